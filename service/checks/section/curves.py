"""The interaction curve for one direction of moment."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.codes.protocol import ColumnRules
from service.core.arrays import Floats
from service.core.curve import cut_surface
from service.core.surface import FailureSurface, States
from service.model import meanings
from service.model.findings import CodeResult
from service.model.measures import Force, Forces, Lengths, Maybe, Moments, RowOf, Rows

_CONTROL_POINTS = {
    "top": "max_compression",
    "cap": "allowable_compression",
    "full_depth": "full_depth",
    "zero_tension": "zero_tension",
    "half_yield": "half_yield",
    "balanced": "balanced",
    "tension_controlled": "tension_controlled",
    "pure_bending": "pure_bending",
    "bottom": "max_tension",
}


@dataclass(frozen=True)
class CurvePoint(Rows):
    Pn: Annotated[Forces, meanings.PN]
    Mn: Annotated[Moments, meanings.MN]
    Mnx: Annotated[Moments, meanings.MNX]
    Mny: Annotated[Moments, meanings.MNY]
    phi: Annotated[Floats, meanings.PHI]
    phiPn: Annotated[Forces, meanings.PHI_PN]
    phiMn: Annotated[Moments, meanings.PHI_MN]
    c: Annotated[Maybe[Lengths], meanings.C]
    eps_t: Annotated[Maybe[Floats], meanings.EPS_T]
    neutral_axis_angle: Annotated[Floats, meanings.NEUTRAL_AXIS_ANGLE]

    @classmethod
    def of(cls, states: States, cap: float) -> "CurvePoint":
        (Pn, Mnx, Mny), phi = states.forces, states.phi
        Mn, phiPn = np.hypot(Mnx, Mny), np.minimum(phi * Pn, cap)
        return cls(Pn, Mn, Mnx, Mny, phi, phiPn, phi * Mn, states.c, states.eps_t, states.angle)


@dataclass(frozen=True, kw_only=True)
class Curve:
    angle: Annotated[float, "The direction of the moment, in degrees from +y toward +x."]
    control_points: Annotated[
        dict[str, int],
        "The named points that this curve has: `max_compression`; `allowable_compression`, where "
        "it meets the cap; `full_depth`, with the neutral axis at the far face; `zero_tension`, "
        "`half_yield` and `balanced`, with the deepest bar at no strain, half its yield and its "
        "yield; `tension_controlled`, at that limit; `pure_bending`; and `max_tension`.",
        RowOf("points"),
    ]
    points: Annotated[CurvePoint, "Along the curve, from pure compression to pure tension."]


@dataclass(frozen=True, kw_only=True)
class InteractionCurve(Curve, CodeResult):
    phiPn_max: Annotated[Force, meanings.PHI_PN_MAX]
    opposite: Annotated[Curve | None, "Only with `both_sides`: the curve at angle + 180."] = None


def curve_at(surface: FailureSurface, angle: float, count: int) -> Curve:
    surface = surface.at_angle(angle)
    yielding, ductile = surface.reduction.strain_limits
    strains = {
        "zero_tension": 0.0,
        "half_yield": yielding / 2,
        "balanced": yielding,
        "tension_controlled": ductile,
    }
    if ductile == yielding:  # the code has no transition
        del strains["tension_controlled"]
    cut = cut_surface(surface, angle % 360, count, strains)
    rows = cut.landmarks
    return Curve(
        angle=angle,
        control_points={
            name: rows[landmark] for landmark, name in _CONTROL_POINTS.items() if landmark in rows
        },
        points=CurvePoint.of(cut.states, surface.axial_cap),
    )


def interaction_curve(
    rules: ColumnRules, angle: float, count: int, both_sides: bool, probable: bool = False
) -> InteractionCurve:
    surface = rules.probable_surface() if probable else rules.strength.surface
    phiPn_max = rules.strength.phiPn_max
    if probable:
        phiPn_max = min(surface.axial_cap, float(surface.design_poles[0, 1]))
    return InteractionCurve(
        **vars(curve_at(surface, angle, count)),
        opposite=curve_at(surface, (angle + 180) % 360, count) if both_sides else None,
        phiPn_max=phiPn_max,
        code=rules.code.name,
        warnings=rules.section_warnings(),
    )
