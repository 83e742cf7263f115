"""Where the joints are along each stack of columns, and which columns they join."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from math import cos, radians, sin
from typing import NamedTuple

from service.core.outline import Circle
from service.model.building.building import Building
from service.model.building.connections import DROPPED, TOUCHING, Arm, Junction, Stack
from service.model.building.member import Member
from service.model.joint import JointCore

ASKEW = 0.1  # of a beam's direction, from which it bends a column about an axis


class PlacedJoint(NamedTuple):
    """A joint in a building, in the axes of the column below."""

    junction: Junction
    number: int  # of that among all the building's
    core: JointCore
    below: Member
    above: Member | None  # the same member, where a beam meets it part-way
    turn: float  # radians from the section below to that above
    goes_on: bool  # a column leaves it, if only one that is skipped

    @property
    def is_part_way(self) -> bool:
        return self.above is self.below

    @property
    def has_column_above(self) -> bool:
        """Whether a column that is checked takes moment from above."""
        above = self.above
        return above is not None and (above is self.below or "bottom" not in above.pinned)

    @property
    def pinned(self) -> tuple[bool, bool]:
        """Whether the column below, and the one above, leaves the beams' moment to the other."""
        if not (self.above and (self.above.pinned or self.below.pinned)) or self.is_part_way:
            return False, False
        below, above = "top" in self.below.pinned, "bottom" in self.above.pinned
        return below and not above, above and not below


def _along(arm: Arm, member: Member, axis: int) -> float:
    """How much of the beam's direction bends the member about an axis."""
    angle = radians(arm.heading - member.plan_angle)
    return abs(cos(angle) if axis else sin(angle))


def bends(junction: Junction, member: Member, axis: int) -> bool:
    """Whether anything there can push on the member, so that its moment diagram turns."""
    if junction.slabs or junction.walls or junction.support:
        return True
    return any(_along(arm, member, axis) > ASKEW for arm in junction.arms)


def beams_alone_hold(junction: Junction, member: Member, axis: int) -> bool:
    """Whether concrete beams set the moment there, and nothing of unknown strength does."""
    rigid = [arm for arm in junction.arms if not arm.pinned]
    if junction.walls or junction.support or not all(arm.beam.type.concrete for arm in rigid):
        return False
    return any(_along(arm, member, axis) > 0.7 and not arm.is_cantilever for arm in rigid)


def _turn(building: Building, below: Member, above: Member | None) -> float:
    if not above or above.plan_angle == below.plan_angle:
        return 0.0
    is_round = (kind := building.type_of(above)) and isinstance(kind.outline, Circle)
    return 0.0 if is_round else radians(above.plan_angle - below.plan_angle)


def _along_stack(
    building: Building,
    stack: Stack,
    first_number: int,
    by_id: Mapping[str | None, Member],
    core_of: Callable[[str], JointCore],
) -> Iterator[PlacedJoint]:
    members = [by_id.get(each.id) if each.id else None for each in stack.members]
    tops = [member.top.z for member in stack.members if member.top]
    lows, highs = [j.low for j in stack.junctions], [j.high for j in stack.junctions]
    for position, below in enumerate(members):
        if not below or below.kind == "wall" or below.faults or not building.type_of(below):
            continue
        assert below.bottom
        bottom, top, core = below.bottom.z, tops[position], core_of(below.type or "")
        foot, head = stack.junction_at(bottom), stack.junction_at(top)
        for at in range(bisect_left(highs, bottom - DROPPED), bisect_right(lows, top + TOUCHING)):
            junction = stack.junctions[at]
            if junction is foot or not (junction.arms or junction.slabs):
                continue
            if junction is head or bottom < junction.low < top:
                leaving = bisect_right(tops, highs[at] + TOUCHING, position + (junction is head))
                # A stub under the column's depth is no column above (15.2.6).
                goes_on = leaving < len(tops) and tops[-1] >= highs[at] + max(core.depth) - 1
                above = members[leaving] if goes_on else None
                turn = _turn(building, below, above)
                yield PlacedJoint(junction, first_number + at, core, below, above, turn, goes_on)


def placed_joints(building: Building) -> Iterator[PlacedJoint]:
    """The joints at the top of each sound column, and along its height."""
    by_id, types = {member.id: member for member in building.members}, building.column_types
    core_of, connections = (
        cache(lambda name: JointCore.of(types[name].outline)),
        building.connections,
    )
    for stack, first in zip(connections.stacks, connections.first_junctions, strict=False):
        yield from _along_stack(building, stack, first, by_id, core_of)
