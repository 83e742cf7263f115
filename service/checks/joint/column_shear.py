"""The moments that a building's beams can deliver to its columns, which limit their shear Ve."""

from collections.abc import Mapping, Sequence
from math import isnan, radians, sin
from typing import NamedTuple

from service.checks.joint.layout import BuildingJoints
from service.checks.joint.sites import beams_alone_hold, bends
from service.model.building.building import Building
from service.model.building.connections import Junction, Stack
from service.model.building.member import End, Member
from service.model.member import Joint, Joints

_SQUARE = 0.01  # radians


class _Limits(NamedTuple):
    """What a joint's beams deliver to one of its columns, in the axes of the column below."""

    Mprb: Sequence[float]
    share: Sequence[float]
    plan_angle: float


def limiting_junction(stack: Stack, member: Member, end: End, axis: int) -> Junction | None:
    """Where beams alone hold the end of the whole column that the member is a piece of."""
    point = member.top if end == "top" else member.bottom
    assert point
    here, upward = stack.junction_at(point.z), end == "top"
    beyond = (
        junction
        for junction in (stack.junctions if upward else reversed(stack.junctions))
        if (junction is here or (junction.low > point.z) == upward)
        and bends(junction, member, axis)
    )
    junction = next(beyond, None)
    return junction if junction and beams_alone_hold(junction, member, axis) else None


def axes_of_joint(member: Member, axis: int, plan_angle: float) -> tuple[int, ...]:
    """The axis of a joint that is the member's own axis, or both if they stand askew."""
    turn = abs(sin(radians(member.plan_angle - plan_angle)))
    if turn < _SQUARE or turn > 1 - _SQUARE**2 / 2:
        return (axis if turn < 0.5 else 1 - axis,)
    return 0, 1


def _beams_limit(
    stack: Stack, member: Member, end: End, axis: int, limits: Mapping[tuple[int, End], _Limits]
) -> Joint:
    if not (found := limits.get((id(limiting_junction(stack, member, end, axis)), end))):
        return Joint()
    if len(axes := axes_of_joint(member, axis, found.plan_angle)) == 1:
        return Joint(Mprb=found.Mprb[axes[0]], share=found.share[axes[0]])
    return Joint(Mprb=sum(found.Mprb), share=max(found.share))


def _is_met_along_its_height(stack: Stack, member: Member, axis: int) -> bool:
    """Whether a wall or a beam may make the member hinge short of its ends."""
    assert member.bottom
    assert member.top
    low, high = member.bottom.z, member.top.z
    if any(wall.start.z < high and wall.start.z + wall.height > low for wall in stack.walls):
        return True
    ends = stack.junction_at(low), stack.junction_at(high)
    inner = (j for j in stack.junctions if low < j.low < high and all(j is not e for e in ends))
    return any(bends(junction, member, axis) for junction in inner)


def _is_answered_for(junction: Junction | None, special: set[int]) -> bool:
    """Whether the strong column is checked there, or has no beams to be checked against."""
    return not (junction and junction.arms) or bool(junction.support) or id(junction) in special


def with_beams(building: Building, joints: BuildingJoints) -> list[Member]:
    """The members, with their beams' strengths in capacity design. A member's own figures win."""
    limits: dict[tuple[int, End], _Limits] = {}
    special: set[int] = set()
    for group in joints.groups:
        figures = (each.T.tolist() for each in (group.demand.sum_Mprb, *group.shares))
        for joint, Mprb, below, above in zip(group.joints, *figures, strict=True):
            key, angle = id(joint.junction), joint.below.plan_angle
            limits[key, "top"] = _Limits(Mprb, below, angle)
            limits[key, "bottom"] = _Limits(Mprb, above, angle)
            if group.sites.framing.frame == "special":
                special.add(key)

    def framed(member: Member) -> Member:
        place = building.connections.places.get(member.id or "")
        hinges = member.framing.frame not in ("ordinary", "intermediate")
        if not (hinges and place and member.joints and member.top and member.bottom):
            return member
        stack, ends = place[0], {"top": member.top, "bottom": member.bottom}
        answered = {
            end: _is_answered_for(stack.junction_at(point.z), special)
            for end, point in ends.items()
        }

        def at(own: Joint, end: End, axis: int, is_met: bool) -> Joint:
            if isnan(own.Mprb) and not is_met:
                found = _beams_limit(stack, member, end, axis, limits)
                own = own if isnan(found.Mprb) else own._replace(Mprb=found.Mprb, share=found.share)
            return own._replace(in_structure=answered[end])

        def about(own: Joints, axis: int) -> Joints:
            is_met = _is_met_along_its_height(stack, member, axis)
            top, bottom = at(own.top, "top", axis, is_met), at(own.bottom, "bottom", axis, is_met)
            return Joints(top, bottom, own.overstrength_shear)

        return member._replace(joints=(about(member.joints[0], 0), about(member.joints[1], 1)))

    return list(map(framed, building.members))
