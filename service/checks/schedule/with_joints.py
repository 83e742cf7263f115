"""Choosing cages again until they satisfy the joints, each of which ties two members together."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

import numpy as np

from service.checks.building.rules import BuildingRules
from service.checks.design.obstacle import Obstacle, obstacle_of_joint
from service.checks.joint.in_building import CageOf, by_cage, check_joints, columns_at, own_cages
from service.checks.joint.layout import BuildingJoints, JointGroup
from service.checks.schedule.cage_range import CageRange
from service.checks.schedule.joint_shares import Share, least_strengths, shares, with_share
from service.checks.schedule.of_a_type import without_mark
from service.checks.schedule.options import ScheduleOptions
from service.checks.schedule.results import ScheduledMember, TypeSchedule
from service.checks.schedule.revisions.by_type import revise_type
from service.codes.joints import ColumnAtJoint, cages_satisfy
from service.codes.protocol import ColumnRules
from service.core.arrays import Floats
from service.model.building.member import Member
from service.model.findings import ROUNDING

_ROUNDS = 6  # of sharing out, each with what the last has shown to be too much to ask


def marked_cages(rules: BuildingRules, types: Mapping[str, TypeSchedule]) -> CageOf:
    """The cage of each member that has a mark."""
    marks = {mark.mark: mark.column_type for part in types.values() for mark in part.marks}
    marked = replace(rules, building=replace(rules.building, column_types=marks))

    def cage_of(member: Member) -> ColumnRules | None:
        part = types.get(member.type or "")
        mark = (found := part and part.members.get(member.id)) and found.mark
        return marked.of(member._replace(type=mark)) if mark else None

    return cage_of


def failing_joints(
    rules: BuildingRules, cage_of: CageOf, members: Iterable[Member]
) -> dict[str | None, Obstacle]:
    """The obstacle of each of these members whose joint fails with these cages, by its id."""
    checked = check_joints(rules.joints, rules.building.loads, cage_of)[0] if rules.joints else {}
    found = {}
    for member in (member for member in members if member.id in checked):
        own = checked[member.id].failures
        if failures := [check for check in own if cage_of(member) or "above" not in check.name]:
            found[member.id] = obstacle_of_joint(failures)
    return found


class JointSearch:
    """Schedules the types, and again those whose cages must change for a joint."""

    def __init__(
        self,
        rules: BuildingRules,
        joints: BuildingJoints,
        options: ScheduleOptions,
        types: dict[str, list[Member]],
    ) -> None:
        self._rules, self._joints, self._options = rules, joints, options
        self._as_given, self._loads = types, rules.building.loads
        self.members = dict(types)  # by type, each held to its share of its joints
        self.found: dict[str, TypeSchedule] = {}
        self._stopped: dict[str | None, ScheduledMember] = {}
        self._range = CageRange(rules, options.design)
        self._least_steel = self._steel_for_floors()

    def run(self, progress: Callable[[int], None]) -> None:
        self._stop_failing(own_cages(self._rules))
        for name, members in self.members.items():
            self._schedule(name)
            progress(len(members) - len(self.found[name].unserved))
        self._share_out_strength()
        # The last word is the joints' own check, whatever the shares have missed.
        while changed := self._stop_failing(marked_cages(self._rules, self.found)):
            for name in changed:
                self._schedule(name)

    def _schedule(self, name: str) -> None:
        members, stopped = self.members[name], self._stopped
        going = [member for member in members if member.id not in stopped]
        found = revise_type(self._rules, name, going, self._options, self._least_steel)
        found.members |= {
            member.id: stopped[member.id] for member in members if member.id in stopped
        }
        self.found[name] = found

    def _stop_failing(self, cage_of: CageOf) -> list[str]:
        """Take out each member whose joint fails with these cages, and name their types."""
        going = {
            m.id: m for some in self.members.values() for m in some if m.id not in self._stopped
        }
        failing, units = (
            failing_joints(self._rules, cage_of, going.values()),
            self._options.design.units,
        )
        self._stopped |= {
            key: without_mark(going[key], each, units) for key, each in failing.items()
        }
        return list(dict.fromkeys(going[key].type or "" for key in failing))

    def _steel_for_floors(self) -> dict[str | None, float]:
        """The steel that members need to pass through weak floors, where some cage has that much."""
        found: dict[str | None, float] = {}
        for joints, _, demand, *_ in self._joints.groups:
            weak = demand.floors.fc > 0
            for side in ([j.below for j in joints], [j.above for j in joints]):
                members = [
                    each if is_weak else None for each, is_weak in zip(side, weak, strict=True)
                ]
                for cage, at in by_cage(members, self._range.strongest):
                    own = [each for n in at.tolist() if (each := members[n])]
                    P = np.array([self._loads.P[m.rows.start : m.rows.stop].max() for m in own])
                    floors = demand.floors.take(at)
                    areas = self._joints.rules.least_steel(cage, P, floors).tolist()
                    for member, area in zip(own, areas, strict=True):
                        if found.get(member.id, 0.0) < area <= cage.column.Ast:
                            found[member.id] = area
        return found

    def _columns(self, group: JointGroup, cage_of: CageOf) -> tuple[ColumnAtJoint, ColumnAtJoint]:
        return columns_at(self._joints, group, self._loads, cage_of)

    def _strengths(self, group: JointGroup, cage_of: CageOf) -> Floats:
        """The columns' strengths, as (below or above, axis, joint)."""
        return np.array([each.Mnc for each in self._columns(group, cage_of)])

    def _share_out_strength(self) -> None:
        """Hold each member to its share of its joints, starting from the cages that ignore them."""
        groups = [g for g in self._joints.groups if not np.isnan(g.demand.Mnc_needed).all()]
        marked, types = marked_cages(self._rules, self.found), self._rules.building.column_types
        free = [m for name, some in self._as_given.items() if types[name].is_open for m in some]
        first = {member.id: cage for member in free if (cage := marked(member))}

        def usual_cage(member: Member) -> ColumnRules | None:
            return first.get(member.id) or self._range.lightest(member)

        usual = [self._columns(group, usual_cage) for group in groups]
        pairs = list(zip(groups, usual, strict=True))
        if all(cages_satisfy(group.demand.Mnc_needed, *each).all() for group, each in pairs):
            return
        given_up: set[str | None] = set()
        for _ in range(_ROUNDS):
            lost = [m for m in free if m.id in first and m.id not in given_up and not marked(m)]
            self._range.lower_hopes(lost, first)
            asked: list[Share] = []
            changed, given_up = {member.type or "" for member in lost}, set()
            for group, columns in pairs:
                now = self._strengths(group, marked)
                most = np.fmax(self._strengths(group, self._range.strongest), now)
                least, hopeless = least_strengths(group, *columns, most)
                asked += shares(group, least)
                given_up |= {group.joints[at].below.id for at in np.flatnonzero(hopeless)}
                for side, at in np.argwhere((least > now * (1 + ROUNDING)).any(axis=1)).tolist():
                    member = group.joints[at].above if side else group.joints[at].below
                    changed.add((member and member.type) or "")
            self._hold_to(free, asked)
            if not (again := [n for n in self.members if n in changed and types[n].is_open]):
                return
            for name in again:
                self._schedule(name)
            marked = marked_cages(self._rules, self.found)

    def _hold_to(self, free: list[Member], asked: list[Share]) -> None:
        """Give each member of an open type its greatest share at each end."""
        held = {member.id: member for member in free}
        for share in sorted(asked, key=lambda share: -share.least):
            if (name := share.member.id) in held:
                held[name] = with_share(held[name], share)
        self.members = {
            name: [held.get(member.id, member) for member in members]
            for name, members in self._as_given.items()
        }
