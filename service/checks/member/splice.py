"""The splice that a column's bars need under its loads."""

from dataclasses import dataclass, replace
from typing import Annotated, NamedTuple

import numpy as np

from service.checks.column_result import ColumnResult
from service.codes.protocol import ColumnRules
from service.codes.splices import (
    Development,
    Kind,
    LapTies,
    LapWorking,
    OffsetRestraint,
    SpliceDetail,
)
from service.core.arrays import Floats, length
from service.core.rays import states_toward
from service.model import meanings
from service.model.findings import Check, Omission, all_ok, at_most
from service.model.loads import MemberLoads
from service.model.measures import Length, OnWire, Stress


class EndOfLoad(NamedTuple):
    """The end of a load that gives the most of something, and how much that is."""

    load: int
    name: str | None
    forces: list[float]  # P, Mx and My
    most: float


class SpliceBasis(NamedTuple):
    """What a splice was worked from."""

    detail: SpliceDetail
    strain: EndOfLoad  # of the bar that is most stretched
    ratio: EndOfLoad  # in axial load and bending


@dataclass(frozen=True, kw_only=True)
class Splice(ColumnResult):
    ok: Annotated[bool, "Whether every one of `checks` is met."]
    kind: Annotated[
        Kind,
        "The lap that the bars' stress calls for: `compression`; in tension, `class_a` or the "
        "longer `class_b`; or Eurocode 2's `tension`.",
    ]
    length: Annotated[
        Length | None,
        "The lap that is needed, unrounded. Null for end bearing, and for bars that may not be lapped.",
    ]
    tension_stress: Annotated[
        Stress,
        "The greatest in any bar, where a load, scaled up, meets the failure surface. Tension is "
        "positive, and it is 0 with none.",
    ]
    governing: Annotated[int, "The index, from 0, of the load that stretches a bar the most."]
    end_bearing_allowed: Annotated[
        bool, "Whether the code offers end bearing, and every bar stays compressed."
    ]
    lap: Annotated[
        LapWorking | None, "The figures behind `length`. Absent where there is no lap."
    ] = None
    lap_ties: Annotated[
        LapTies | None, "The closer ties that the lap needs. Absent if the code asks for none."
    ] = None
    development: Annotated[
        Development, "The lengths that anchor the largest bar, uncoated, in the column's concrete."
    ]
    offset_bend: Annotated[
        OffsetRestraint | None,
        "The thrust of a cranked bar on its ties. Only if the request gives a bend.",
    ] = None
    checks: Annotated[list[Check], meanings.CHECKS]
    not_checked: Annotated[list[Omission], meanings.NOT_CHECKED]
    basis: Annotated[SpliceBasis, OnWire.UNSENT]


def splice(rules: ColumnRules, loads: MemberLoads, detail: SpliceDetail) -> Splice:
    """Work out the splice, with the bars' stress where each end's ray meets the surface (safe)."""
    surface = rules.strength.surface
    forces = np.vstack([np.tile(loads.P, 2), loads.moments.reshape(2, -1)])
    loaded, strain = forces.any(axis=0), np.full(forces.shape[1], -1.0)
    ratios = np.maximum(forces[0] / surface.axial_cap, 0.0)
    if loaded.any():
        states = states_toward(surface, forces[:, loaded])
        strain[loaded] = states.eps_t
        demand, capacity = (length(surface.scale @ f) for f in (forces[:, loaded], states.forces))
        ratios[loaded] = np.maximum(ratios[loaded], demand / (states.phi * capacity))

    def worst(by_end: Floats) -> EndOfLoad:
        load = (end := int(by_end.argmax())) % len(loads)
        return EndOfLoad(load, loads.names[load], forces[:, end].tolist(), float(by_end[end]))

    basis = SpliceBasis(detail, worst(strain), worst(ratios))
    tension = min(rules.yield_stress, max(0.0, basis.strain.most * rules.column.steel.Es))
    needs = rules.splice(detail, tension)
    strength = at_most("strength", rules.code.clauses["strength"], basis.ratio.most, 1.0)
    checks = [replace(strength, load=basis.ratio.load, load_name=basis.ratio.name), *needs.checks]
    ties, spacing = needs.lap_ties, rules.column.transverse.spacing
    if ties and spacing:
        checks.append(at_most("lap_tie_spacing", ties.clause, spacing, ties.spacing, "length"))
    return Splice(
        **vars(replace(needs, checks=checks)),
        ok=all_ok(checks),
        tension_stress=tension,
        governing=basis.strain.load,
        end_bearing_allowed=needs.kind == "compression" and rules.code.has_end_bearing,
        development=rules.development(float(rules.column.cage.diameter.max()), rules.column.fc),
        code=rules.code.name,
        rules=rules,
        basis=basis,
        warnings=rules.section_warnings(),
    )
