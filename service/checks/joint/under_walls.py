"""Columns of a seismic frame that carry a wall which stops short of the ground."""

from collections.abc import Iterator
from math import atan2, degrees

from service.checks.building.rules import BuildingRules
from service.checks.joint.in_building import CageOf
from service.model.building.connections import DROPPED, TOUCHING, Stack
from service.model.building.member import Member
from service.model.loads import MemberLoads
from service.model.verdict import OpenItem

_DEEPEST_FLOOR = 1200.0  # mm; a wall goes on across a lesser gap
_HIGHEST_PARAPET = 2000.0  # mm

_REASON = (
    "It carries a wall that stops above it, and its load is over Ag f'c / 10. The hoops of its ends "
    "may then be needed over its whole height (18.7.5.6, 18.4.3.6)."
)
_REMEDY = (
    "Give its type those hoops all the way, with none wider apart, and continue them into the wall. "
    "Or show by other means that the earthquake's share of its load is less."
)


def _gaps_under_walls(stack: Stack) -> Iterator[tuple[float, float]]:
    """The levels between which the stack stands free under a wall, for each direction of wall."""
    foot = stack.members[0].bottom
    assert foot
    runs: dict[int, list[list[float]]] = {}
    for wall in sorted(stack.walls, key=lambda wall: wall.start.z):
        heading = degrees(atan2(wall.end.y - wall.start.y, wall.end.x - wall.start.x))
        own = runs.setdefault(round(heading / 15) % 12, [[foot.z, foot.z]])
        if wall.start.z > own[-1][1] + _DEEPEST_FLOOR:
            own.append([wall.start.z, wall.start.z])
        own[-1][1] = max(own[-1][1], wall.start.z + wall.height)
    for own in runs.values():
        low = own[0][1]
        for start, end in own[1:]:
            if end - start > _HIGHEST_PARAPET:
                yield low, start
                low = end


def _greatest_seismic_P(member: Member, loads: MemberLoads) -> float:
    rows = slice(member.rows.start, member.rows.stop)
    P, seismic = loads.P[rows], loads.seismic[rows]
    return float((P[seismic] if seismic.any() else P).max())


def open_under_walls(rules: BuildingRules, cage_of: CageOf) -> list[OpenItem]:
    """Leave open those whose hoops are wider between their ends (ACI 318 18.7.5.6 and 18.4.3.6).

    The whole load stands in for the earthquake's share of it, which the loads do not give.
    """
    building = rules.building
    if not (rules.code.joint_rules and building.structure.walls):
        return []
    under = {
        member.id
        for stack in building.connections.stacks
        if stack.walls
        for low, high in _gaps_under_walls(stack)
        for member in stack.members
        if member.bottom and member.top
        if member.top.z > low + DROPPED and member.bottom.z < high - TOUCHING
    }

    def is_open(member: Member) -> bool:
        if member.framing.frame in ("ordinary", "gravity_elastic") or not (cage := cage_of(member)):
            return False
        column, ties = cage.column, cage.column.transverse
        is_heavy = _greatest_seismic_P(member, building.loads) > column.Ag * column.fc / 10
        return is_heavy and ties.widest_spacing != ties.spacing

    ids = tuple(m.id for m in building.members if m.id and m.id in under and is_open(m))
    return [OpenItem("under_a_wall", _REASON, _REMEDY, ids)] if ids else []
