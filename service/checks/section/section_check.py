"""The exact check of a section under axial load and bending about one or both axes."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np

from service.checks.column_result import ColumnResult
from service.checks.section import approximations
from service.checks.section.whitney import SUPERSEDED, Whitney, whitney
from service.codes.protocol import ColumnRules
from service.codes.strength import SectionStrength
from service.core.arrays import Floats
from service.core.levels import check_loads
from service.core.rays import RayCheck
from service.model import meanings
from service.model.findings import Fault, refuse_any
from service.model.loads import Loads
from service.model.measures import Flags, Forces, Lengths, Maybe, Moments, Rows

Governs = Literal[
    "axial_cap", "compression_controlled", "transition", "tension_controlled", "instability"
]
_ZONES = np.array([None, "axial_cap", "compression_controlled", "transition", "tension_controlled"])


@dataclass(frozen=True)
class Capacity(Rows):
    """Where the load's ray meets the design surface. Null for a zero load."""

    phiPn: Annotated[
        Maybe[Forces],
        "P over `ratio` (Pr, NRd). Compression is positive. Null for a zero or a buckling load.",
    ]
    phiMnx: Annotated[
        Maybe[Moments], "Mx over `ratio`, with the sign of Mx. Null for a zero or a buckling load."
    ]
    phiMny: Annotated[
        Maybe[Moments], "My over `ratio`, with the sign of My. Null for a zero or a buckling load."
    ]


@dataclass(frozen=True)
class Approximations(Rows):
    reciprocal_load: Annotated[
        approximations.ReciprocalLoad | None,
        "Bresler's estimate of the axial strength, if `methods` asks for it.",
    ] = None
    load_contour: Annotated[
        approximations.LoadContour | None,
        "Bresler's sum of the two moments' shares, if `methods` asks for it.",
    ] = None
    whitney: Annotated[
        Whitney | None, "Whitney's formulas for the axial strength, if `methods` asks for them."
    ] = None


@dataclass(frozen=True, kw_only=True)
class LoadResult(Rows):
    name: Annotated[list[str | None], meanings.LOAD_NAME]
    P: Annotated[Forces, meanings.P]
    Mx: Annotated[Moments, meanings.MX]
    My: Annotated[Moments, meanings.MY]
    ratio: Annotated[
        Floats,
        "Demand over capacity, with P and both moments scaled together; above 1 fails. For a load "
        "that buckles a member, it is the load over what buckles it.",
    ]
    ok: Annotated[
        Flags, "Whether `ratio` is at most 1. In a member, it also covers stability and shear."
    ]
    governs: Annotated[list[Governs | None], meanings.GOVERNS]
    capacity: Annotated[Capacity, "The design strength at the load's own eccentricities."]
    phi: Annotated[
        Maybe[Floats],
        "The strength reduction factor at `capacity` (ACI 318 21.2.2); usually 1 under the other "
        "codes. Null for a zero or a buckling load.",
    ]
    c: Annotated[
        Maybe[Lengths],
        "The depth of the neutral axis at `capacity`, below the most compressed fibre. Null where "
        "there is no such state, as on the axial cap.",
    ]
    eps_t: Annotated[
        Maybe[Floats],
        "The strain of the deepest bar at `capacity`. Tension is positive. Null in pure tension, "
        "and where there is no such state, as on the axial cap.",
    ]
    neutral_axis_angle: Annotated[
        Maybe[Floats],
        "The direction of the most compressed side at `capacity`, in degrees from +y toward +x. "
        "Null where there is no such state, as on the axial cap.",
    ]
    phiMn_at_P: Annotated[
        Maybe[Moments],
        "The design moment strength in the load's direction, with P held. Null with no moment, or "
        "if P alone is unsafe.",
    ]
    moment_ratio: Annotated[
        Maybe[Floats],
        "The resultant moment over `phiMn_at_P`, and null with it. It does not decide `ok`.",
    ]
    approximations: Annotated[
        Approximations | None,
        "The hand methods that a section check's `methods` ask for. They never decide `ok`.",
    ] = None


@dataclass(frozen=True, kw_only=True)
class SectionCheck(ColumnResult):
    ok: Annotated[bool, "Whether the section carries every load. It speaks of strength alone."]
    ratio: Annotated[float, "The worst load's demand over capacity. Above 1 fails."]
    governing: Annotated[int, meanings.GOVERNING]
    results: Annotated[LoadResult, "Each load in the order that it was sent, with its strength."]


def zones(strength: SectionStrength, rays: RayCheck) -> list[Governs | None]:
    """What governs each load: the axial cap or a strain zone. A zero load has neither."""
    yielding, ductile = strength.surface.reduction.strain_limits
    eps_t = rays.states.eps_t
    yielded = eps_t > yielding * (1 + 1e-8)
    zone = 2 + yielded + (yielded & (eps_t >= ductile * (1 - 1e-8)))
    names: list[Governs | None] = _ZONES[np.where(rays.on_cap, 1, zone * (rays.ratio > 0))].tolist()
    return names


def load_results(
    strength: SectionStrength, loads: Loads, rays: RayCheck | None = None
) -> LoadResult:
    """Check each load on the design surface. Pass `rays` if they have been solved already."""
    rays, phiMn_at_P = check_loads(strength.surface, loads.forces, rays)
    (P, Mx, My), states = loads.forces, rays.states
    with np.errstate(divide="ignore", invalid="ignore"):
        capacity, moment_ratio = loads.forces / rays.ratio, np.hypot(Mx, My) / phiMn_at_P
    return LoadResult(
        name=loads.names,
        P=P,
        Mx=Mx,
        My=My,
        ratio=rays.ratio,
        ok=rays.ratio <= 1,
        governs=zones(strength, rays),
        capacity=Capacity(*capacity),
        phi=states.phi,
        c=states.c,
        eps_t=states.eps_t,
        neutral_axis_angle=states.angle,
        phiMn_at_P=phiMn_at_P,
        moment_ratio=moment_ratio,
    )


def biaxial_check(
    rules: ColumnRules, loads: Loads, methods: Collection[str] = (), alpha: float | None = None
) -> SectionCheck:
    strength = rules.strength
    results = load_results(strength, loads)
    warnings = rules.section_warnings(float(loads.forces[0].max()))
    if methods:
        hand_methods = Approximations()
        if "whitney" in methods:
            hand_methods = replace(hand_methods, whitney=whitney(rules, loads.forces))
            warnings.append(SUPERSEDED)
        if "reciprocal_load" in methods:
            reciprocal = approximations.reciprocal_load(strength, loads.forces)
            hand_methods = replace(hand_methods, reciprocal_load=reciprocal)
        if "load_contour" in methods:
            contour = approximations.load_contour(strength, loads.forces, results.phi, alpha)
            hand_methods = replace(hand_methods, load_contour=contour)
        results = replace(results, approximations=hand_methods)
    governing = int(results.ratio.argmax())
    return SectionCheck(
        ok=bool(results.ok[governing]),
        ratio=float(results.ratio[governing]),
        governing=governing,
        results=results,
        code=rules.code.name,
        rules=rules,
        warnings=warnings,
    )


def uniaxial_check(rules: ColumnRules, loads: Loads, methods: Collection[str] = ()) -> SectionCheck:
    """Check loads that each bend about one axis.

    They are solved as biaxial, since one moment turns an unsymmetric section's neutral axis.
    """
    both = np.flatnonzero(loads.forces[1:].all(axis=0)).tolist()
    hint = "This load bends about both axes. Send it to /biaxial-check."
    refuse_any([Fault(f"/loads/{index}", hint) for index in both])
    return biaxial_check(rules, loads, methods)
