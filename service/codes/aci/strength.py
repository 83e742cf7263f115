"""Axial strength, the strength reduction factor, and the design surface that they define."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from service.codes.aci.column import AciColumn
from service.codes.aci.detailing import spirals
from service.codes.aci.edition import Edition
from service.codes.aci.materials import (
    BLOCK_INTENSITY,
    CRUSHING_STRAIN,
    MIN_RATIO,
    section_materials,
)
from service.codes.strength import SectionStrength
from service.core.arrays import Floats, clamp
from service.core.envelope import MomentEnvelope, moment_envelope
from service.core.surface import FailureSurface, NoReduction
from service.model.working.figures import named

TENSION_PHI = 0.90  # Table 21.2.2
PROBABLE_OVERSTRENGTH = 1.25  # of fy (2.2, Mpr)


@dataclass(frozen=True)
class Phi:
    """The strength reduction factor of Table 21.2.2, with the limit that 318-25 adds (21.2.2.3)."""

    least: float
    strain_limits: tuple[float, float]
    limited_from: float | None  # 0.1 f'c Ag, in the editions that have the limit
    greatest: float = TENSION_PHI

    def phi(self, eps_t: Floats, Pn: Floats, Pn_at: Callable[[float], Floats]) -> Floats:
        by_strain: Floats = np.interp(eps_t, self.strain_limits, (self.least, self.greatest))
        if self.limited_from is None:
            return by_strain
        # The clause is silent on biaxial bending: Pn,bal is taken at the state's own angle.
        return self.limited(by_strain, Pn, Pn_at(self.strain_limits[0]))

    def limited(self, by_strain: Floats, Pn: Floats, Pn_bal: Floats) -> Floats:
        """The factor within the limit of 21.2.2.3, which falls as Pn rises to Pn,bal."""
        assert self.limited_from is not None
        span = Pn_bal - self.limited_from
        share = clamp((Pn - self.limited_from) / np.where(span > 0, span, np.inf), 0.0, 1.0)
        return np.minimum(by_strain, self.greatest - (self.greatest - self.least) * share)


Envelopes = dict[tuple[int, float], MomentEnvelope]  # by axis and by yield stress


def ductile_strain(code: Edition, yield_strain: float) -> float:
    """The net tensile strain from which a section is tension-controlled (Table 21.2.2)."""
    # Only an unusually low Es puts the yield strain near the older editions' fixed limit.
    fixed = max(0.005, yield_strain + 0.001)
    return yield_strain + 0.003 if code.ductile_strain_follows_fy else fixed


def limit_on_phi_from(fc: float, area: float) -> float:
    """The axial force at which the limit of 21.2.2.3 begins."""
    return named("P_φ", 0.1 * fc * area, "Axial force that limits φ", "21.2.2.3")


def reduction_factor(column: AciColumn, *, is_spiral: bool) -> Phi:
    code, yield_strain = column.code, column.fy / column.steel.Es
    strains = yield_strain, ductile_strain(code, yield_strain)
    start = limit_on_phi_from(column.fc, column.effective_area)
    limited_from = start if code.axial_load_limits_phi else None
    return Phi(code.spiral_phi if is_spiral else 0.65, strains, limited_from)


def thinning(effective_area: float, Ag: float, displaced: float) -> float:
    """A reduced area keeps the outline, and thins its concrete until Po is that of the area."""
    return (effective_area - displaced) / (Ag - displaced)


def limits_on_axial_fy(code: Edition, fy: float, Es: float) -> tuple[float, float, float]:
    """In Po, fy counts up to 80 ksi (22.4.2.1), and up to the concrete's crushing strain."""
    return fy, code.stress(80_000, 550), Es * CRUSHING_STRAIN


class Strength(SectionStrength):
    """Po (22.4.2.2), its cap for accidental eccentricity (22.4.2.1), and tension (22.4.3.1)."""

    column: AciColumn

    def __init__(self, column: AciColumn, envelopes: Envelopes | None = None) -> None:
        """Columns that differ only in their ties may share their `envelopes`."""
        self.envelopes = {} if envelopes is None else envelopes
        self.spiral_faults = spirals.faults(column) if column.transverse.spiral else []
        is_spiral = column.transverse.spiral and not self.spiral_faults
        self.phi = reduction_factor(column, is_spiral=is_spiral)
        super().__init__(
            column,
            concrete_stress=BLOCK_INTENSITY * column.fc,
            axial_fy=min(limits_on_axial_fy(column.code, column.fy, column.steel.Es)),
            tension_stress=TENSION_PHI * column.fy,
            phi=self.phi.least,
            cap_share=0.85 if is_spiral else 0.80,
            is_spiral=is_spiral,
            effective_area=column.effective_area,
        )

    @cached_property
    def surface(self) -> FailureSurface:
        column = self.column
        materials = section_materials(
            column.code, column.fc, column.fy, column.steel.Es, column.deduct_displaced
        )
        thinned = thinning(column.effective_area, column.Ag, column.Ast * column.deduct_displaced)
        materials = replace(materials, block_stress=materials.block_stress * thinned)
        return self._surface_with(materials, self.phi, self.phiPn_max)

    def unreduced_surface(self, fy: float) -> FailureSurface:
        """The surface with phi = 1 and no cap, and bars that yield at `fy`."""
        column, yielding = self.column, fy / self.column.steel.Es
        no_phi = NoReduction((yielding, yielding + 0.003))
        ceiling = BLOCK_INTENSITY * column.fc * column.Ag + fy * column.Ast
        return self._surface_with(replace(self.surface.materials, fy=fy), no_phi, ceiling)

    @cached_property
    def probable_surface(self) -> FailureSurface:
        """The surface with 1.25 times the specified fy, which no cap lowers (18.7.6.1.1)."""
        return self.unreduced_surface(PROBABLE_OVERSTRENGTH * self.column.steel.fy)

    def moment_envelope(self, axis: int, fy: float) -> MomentEnvelope:
        """Nominal strength, with the bars yielding at `fy`."""
        if (axis, fy) not in self.envelopes:
            self.envelopes[axis, fy] = moment_envelope(self.unreduced_surface(fy), axis)
        return self.envelopes[axis, fy]

    def steel_for(self, P: float) -> float:
        on_gross_area = super().steel_for(P)
        if P < 0 or not self.column.oversized or self._net_steel_stress <= 0:
            return on_gross_area
        # On a reduced area, each unit of steel brings a hundred of concrete with it.
        per_unit = self._concrete_stress / MIN_RATIO + self._net_steel_stress
        on_reduced_area = min(P / self._usable_share / per_unit, MIN_RATIO * self.column.Ag)
        return max(on_gross_area, on_reduced_area)
