"""Factored resistance of a section. The materials carry the factors, so phi is 1.

Only a column with under 1 % of steel has a lower phi: the factor of 10.10.5.
"""

from functools import cached_property

from service.codes.csa import spirals
from service.codes.csa.edition import Edition
from service.codes.csa.longitudinal import light_steel_factor
from service.codes.csa.materials import CRUSHING_STRAIN, PHI_S, design_fy, factored_materials
from service.codes.strength import SectionStrength
from service.core.surface import FailureSurface, UniformReduction
from service.model.column import Column
from service.model.customary import MM

TIED_CAP = 0.80  # 10.10.4
SPIRAL_CAP = 0.85  # that of 2004: the 0.90 of later editions is not confirmed


def tied_cap_share(edition: Edition, least_side: float) -> float:
    """Pr,max over Pro (10.10.4). From 2014 it is less for a side under 300 mm."""
    share = 0.2 + 0.002 * (least_side / MM)
    return min(TIED_CAP, share) if edition.thin_columns_capped else TIED_CAP


class Strength(SectionStrength):
    """Po is Pro, the factored resistance at zero eccentricity, and phiPn_max is Pr,max (10.10.4)."""

    def __init__(self, edition: Edition, column: Column) -> None:
        self.edition, self.materials = edition, factored_materials(column)
        self.spiral_faults = spirals.faults(edition, column) if column.transverse.spiral else []
        is_spiral = column.transverse.spiral and not self.spiral_faults
        least_side = column.outline.least_dimension
        super().__init__(
            column,
            concrete_stress=self.materials.block_stress,
            axial_fy=min(design_fy(column), column.steel.Es * CRUSHING_STRAIN),  # 8.5.2
            tension_stress=self.materials.fy,
            steel_factor=PHI_S,
            cap_share=SPIRAL_CAP if is_spiral else tied_cap_share(edition, least_side),
            is_spiral=is_spiral,
        )
        # This factor rests on the bars that are given, so `steel_for` leaves it out.
        self.light_steel_factor = light_steel_factor(column.rho)
        self.phiPn_max *= self.light_steel_factor
        self.phiPnt *= self.light_steel_factor

    @cached_property
    def surface(self) -> FailureSurface:
        yield_strain = design_fy(self.column) / self.column.steel.Es
        phi = UniformReduction((yield_strain, yield_strain), self.light_steel_factor)
        return self._surface_with(self.materials, phi, self.phiPn_max)
