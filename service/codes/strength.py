"""A section's design strength, whether the code factors the member or its materials."""

from abc import ABC, abstractmethod
from functools import cached_property
from math import inf

import numpy as np

from service.core.kernel import Materials
from service.core.surface import FailureSurface, Reduction
from service.model.column import Column


def squash_load(concrete_stress: float, net_area: float, steel_stress: float, Ast: float) -> float:
    """The strength in uniform compression."""
    return concrete_stress * net_area + steel_stress * Ast


class SectionStrength(ABC):
    """A code gives its stresses, its factors and its surface. The axial strengths follow."""

    def __init__(
        self,
        column: Column,
        *,
        concrete_stress: float,  # in uniform compression
        axial_fy: float,  # the bars' stress then, before `steel_factor`
        tension_stress: float,  # the bars' design stress in pure tension
        steel_factor: float = 1.0,
        phi: float = 1.0,  # in compression
        cap_share: float = 1.0,  # of Po, that may be used
        is_spiral: bool = False,  # whether a spiral has earned its higher factors
        effective_area: float | None = None,  # where the strength rests on less than Ag
    ) -> None:
        self.column, self.axial_fy = column, axial_fy
        self.cap_share, self.is_spiral = cap_share, is_spiral
        self.effective_area = effective_area or column.Ag
        self._concrete_stress, self._tension_stress = concrete_stress, tension_stress
        self._usable_share = phi * cap_share
        self._net_steel_stress = steel_factor * axial_fy - concrete_stress * column.deduct_displaced
        net_area = self.effective_area - column.Ast * column.deduct_displaced
        self.Po = squash_load(concrete_stress, net_area, steel_factor * axial_fy, column.Ast)
        self.phiPn_max = self._usable_share * self.Po
        self.phiPnt = -tension_stress * column.Ast

    @property
    @abstractmethod
    def surface(self) -> FailureSurface:
        """The material laws, the strength reduction factor (1 if there is none) and the cap."""

    @cached_property
    def plastic_centroid(self) -> tuple[float, float]:
        """Where Po acts, from the centroid of the gross section."""
        cage, radius = self.column.cage, self.column.outline.radius
        offset = cage.position @ cage.area * self._net_steel_stress / self.Po
        x, y = np.where(np.abs(offset) < 1e-12 * radius, 0.0, offset).tolist()
        return x, y

    @property
    def moment_origin(self) -> tuple[float, float]:
        """The plastic centroid if the engineer asks for it, else that of the gross section."""
        return self.plastic_centroid if self.column.about_plastic_centroid else (0.0, 0.0)

    def steel_for(self, P: float) -> float:
        """The bar area that just carries a concentric load; negative if none is needed."""
        if P < 0:
            return -P / self._tension_stress
        beyond_concrete = P / self._usable_share - self._concrete_stress * self.column.Ag
        if self._net_steel_stress <= 0:
            return 0.0 if beyond_concrete <= 0 else inf
        return beyond_concrete / self._net_steel_stress

    def _surface_with(self, materials: Materials, phi: Reduction, cap: float) -> FailureSurface:
        column = self.column
        return FailureSurface(
            column.outline,
            column.cage.bars,
            materials,
            phi,
            cap,
            self.moment_origin,
            column.watchdog,
        )
