"""A building's joints, with all that can be worked out before its cages are known."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from service.checks.joint.site_arrays import SiteArrays
from service.checks.joint.sites import PlacedJoint, placed_joints
from service.checks.joint.verdicts import not_built
from service.codes.joints import JointDemand, JointRules
from service.codes.protocol import DesignCode
from service.core.arrays import Floats, Mask
from service.model.building.building import Building
from service.model.building.column_type import Framing
from service.model.findings import Omission
from service.model.joint import JointSites
from service.model.verdict import OpenItem

_DETAILS = Omission(
    "joint_details",
    "The anchorage of beam bars is not checked. Continue the ties through each joint, within its "
    "ties.max_spacing.",
)


class JointGroup(NamedTuple):
    """The joints that stand on columns of one kind of frame."""

    joints: list[PlacedJoint]
    sites: JointSites
    demand: JointDemand
    shares: Floats  # of the beams' moment, as (the column below or above, axis, joint)
    have_other_beams: Mask  # that are not of concrete, and carry moment


@dataclass(frozen=True)
class BuildingJoints:
    rules: JointRules
    groups: list[JointGroup]
    reach_all: bool  # every member has its place in the structure

    def settled(self, omissions: Iterable[Omission]) -> list[Omission]:
        """The omissions of members' own checks, without the one that says joints are not checked."""
        kept = (each for each in omissions if each.name != "joints" or not self.reach_all)
        return [*kept, _DETAILS]


def group_of(joints: list[PlacedJoint], building: Building, code: DesignCode) -> JointGroup:
    assert code.joint_rules
    arrays = SiteArrays(building, joints, code.metric)
    demand = code.joint_rules.demand(sites := arrays.sites())
    return JointGroup(joints, sites, demand, arrays.shares(), arrays.have_other_beams)


def find_joints(building: Building, code: DesignCode) -> BuildingJoints | None:
    """The joints of a building; None if it has none, or if the code's rules for them are not built."""
    if not (rules := code.joint_rules):
        return None
    by_frame: dict[Framing, list[PlacedJoint]] = defaultdict(list)
    for joint in placed_joints(building):
        by_frame[joint.below.framing].append(joint)
    groups = [group_of(joints, building, code) for _, joints in sorted(by_frame.items())]
    reach_all = all(member.id in building.connections.places for member in building.members)
    return BuildingJoints(rules, groups, reach_all) if groups else None


def open_under_other_codes(building: Building, code: DesignCode) -> list[OpenItem]:
    """Leave open the joints of a seismic frame, under a code whose rules for them are not built."""
    seismic = tuple(
        member.id or ""
        for member in building.members
        if member.id in building.connections.places and member.framing.frame != "ordinary"
    )
    return [replace(not_built(code), members=seismic)] if seismic and not code.joint_rules else []


def open_at_planted_feet(building: Building) -> list[OpenItem]:
    """Leave open the foot of a seismic column that stands on a floor, or on a skipped column.

    A joint belongs to the column below it, and these have none that is checked.
    """
    planted = []
    for member in building.members:
        if member.framing.frame == "ordinary" or member.faults:
            continue
        foot = building.connections.at(member, "bottom")
        if foot and not (foot.support or foot.walls or (foot.next_column and foot.next_column.id)):
            planted += [member.id or ""] * bool(foot.slab or any(foot.beams.values()))
    reason = (
        "It stands on a floor or on a skipped column, and the joint at its foot is not checked."
    )
    remedy = "Check that joint, and what carries the column, by other means."
    return [OpenItem("planted_column", reason, remedy, tuple(planted))] if planted else []
