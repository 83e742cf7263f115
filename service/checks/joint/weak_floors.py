"""Floors of weaker concrete than their columns, where no joint is checked."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from math import inf

from service.checks.building.rules import BuildingRules
from service.checks.joint.in_building import CageOf
from service.codes.protocol import ColumnRules
from service.model.building.connections import TOUCHING, Junction, Stack
from service.model.building.member import Member
from service.model.findings import ROUNDING, RefusalError
from service.model.verdict import OpenItem

_REASON = (
    "Its load passes through a floor of weaker concrete, and is more than it could carry with that "
    "concrete. What the floor's restraint adds is not checked."
)
_REMEDY = (
    "Place the column's concrete through the floor, and give structure.puddled. Or add steel, "
    "strengthen the floor, or check it by other means."
)


def _floor_fc(junction: Junction) -> float:
    of_beams = (arm.beam.type.concrete for arm in junction.arms)
    concretes = (*of_beams, *(slab.concrete for slab in junction.slabs))
    return min((each.fc for each in concretes if each), default=inf)


def _through_floors(stack: Stack) -> Iterator[tuple[Junction, list[Member]]]:
    """Each floor that the stack passes through, with the members that reach it, upward."""
    ends = [(m.bottom.z, m.top.z, m) for m in stack.members if m.bottom and m.top]
    foot, highest = stack.junction_at(ends[0][0]), stack.loaded_top
    for junction in stack.junctions:
        low, high = junction.low - TOUCHING, junction.high + TOUCHING
        if junction is not foot and highest > high:
            yield (
                junction,
                [member for bottom, top, member in ends if bottom <= high and top >= low],
            )


def _cap_within(cage: ColumnRules, fc: float) -> float:
    try:
        concrete = replace(cage.column.concrete, fc=fc)
        return cage.changed(concrete=concrete).strength.phiPn_max
    except RefusalError:
        return 0.0


def open_at_weak_floors(rules: BuildingRules, cage_of: CageOf) -> list[OpenItem]:
    """Leave open the members that would not carry their load if they were of the floor's concrete.

    No code allows less than that. Under one whose joints are built, only the floors on top of a
    skipped column are left to try.
    """
    building, structure = rules.building, rules.building.structure
    checks_joints, share = bool(rules.code.joint_rules), rules.code.weak_floor_share
    if structure.puddled or (checks_joints and not building.skipped):
        return []
    strongest = max((each.concrete.fc for each in building.column_types.values()), default=0.0)
    concretes = [
        *(b.type.concrete for b in structure.beams),
        *(s.concrete for s in structure.slabs),
    ]
    if not any(each and each.fc < share * strongest for each in concretes):
        return []
    cap_within = cache(_cap_within)
    members = {member.id: member for member in building.members}
    found: dict[str, None] = {}
    for stack in building.connections.stacks:
        if checks_joints and all(member.id for member in stack.members):
            continue
        for junction, reaching in _through_floors(stack):
            if checks_joints and reaching and reaching[0].id:
                continue
            fc = _floor_fc(junction)
            for member in (members.get(each.id) for each in reaching if each.id):
                if not (member and (cage := cage_of(member))):
                    continue
                if fc < share * cage.column.fc * (1 - ROUNDING):
                    P = building.loads.P[member.rows.start : member.rows.stop].max()
                    if cap_within(cage, fc) * (1 + ROUNDING) < P:
                        found[member.id or ""] = None
    return [OpenItem("weak_floor", _REASON, _REMEDY, tuple(found))] if found else []
