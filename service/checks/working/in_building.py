"""A building's members with the cages that its answer judged, so that each can be worked again."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from math import inf, isfinite
from typing import NamedTuple

import numpy as np

from service.checks.building.results import Batch, MemberResult
from service.checks.member.tie_spacing import TieReview
from service.checks.member.verdicts import Verdicts, check_members
from service.checks.schedule.results import Schedule, ScheduledMember
from service.checks.working.joint import work_beams_moments, work_joint_at_top
from service.checks.working.laps import work_line_splice
from service.checks.working.member import work_member
from service.codes.protocol import ColumnRules
from service.model.building.column_type import ColumnType
from service.model.building.member import Member, as_arrays
from service.model.detailing.line import LineMember
from service.model.findings import Check, checks_of_member, checks_of_one
from service.model.working.parts import Part, concluded


class Case(NamedTuple):
    """A member, and what the building's answer says of it."""

    member: Member
    found: MemberResult | ScheduledMember
    cage: str | None  # its mark, or in a check its type; None if it has none, or was not checked

    @property
    def joint_checks(self) -> list[Check]:
        """The checks of the joint at its top, and those that a joint along its height fails."""
        joint, own = self.found.joint, self.found.failures or ()
        failing = [each for each in own if each.name.startswith(("joint_", "weak_floor"))]
        names = {each.name for each in failing}
        return [
            each for each in (joint.checks if joint else ()) if each.name not in names
        ] + failing


class Governed(NamedTuple):
    """A check, on the member of a cage that comes nearest its limit."""

    check: Check
    case: Case
    is_of_the_cage: bool  # no load bears on it, and it is the same in every member

    @property
    def is_of_a_load(self) -> bool:
        return _is_of_a_load(self.check)


def _is_of_a_load(check: Check) -> bool:
    return check.load is not None or check.dimension in ("force", "moment")


def use_of(check: Check) -> float:
    """The share of its limit that a check takes up, which is above 1 where it fails."""
    pair = check.provided, check.limit
    demand, supply = pair if check.bound == "max" else reversed(pair)
    if supply > 0 and isfinite(demand):
        return demand / supply
    return 0.0 if check.ok else inf


def _held_lower(part: Part, case: Case) -> Part:
    """The part, with the schedule's own limit on strength if only that is exceeded."""
    limits = [each for each in case.found.failures or () if each.clause == "max_ratio"]
    if not (limits and any(each.name == "strength" and each.ok for each in part.checks)):
        return part
    (check,) = limits
    line = concluded("The limit that was set", check, check.provided, check.limit)
    return replace(part, lines=[*part.lines, line])


def _cage_name(found: MemberResult | ScheduledMember) -> str | None:
    if isinstance(found, ScheduledMember):
        return found.mark
    return None if found.errors else found.type


class JudgedBuilding:
    def __init__(self, answer: Batch | Schedule) -> None:
        self.answer, self._as_given = answer, answer.rules
        building = answer.rules.building
        results: Sequence[MemberResult | ScheduledMember] = answer.members
        self.cases = [
            Case(member, found, _cage_name(found))
            for member, found in zip(building.members, results, strict=True)
        ]
        self.cages: dict[str, ColumnType] = dict(building.column_types)
        self.rules = answer.rules
        if isinstance(answer, Schedule):
            self.cages = {mark.mark: mark.column_type for mark in answer.marks}
            self.rules = replace(self.rules, building=replace(building, column_types=self.cages))

    @cached_property
    def by_cage(self) -> dict[str | None, list[Case]]:
        found = defaultdict(list)
        for case in self.cases:
            found[case.cage].append(case)
        return {name: found[name] for name in (*self.cages, None) if name in found}

    @cached_property
    def _by_id(self) -> dict[str | None, Case]:
        return {case.member.id: case for case in reversed(self.cases)}

    @cached_property
    def in_lines(self) -> dict[str | None, LineMember]:
        lines = self.answer.designed_lines if isinstance(self.answer, Schedule) else ()
        return {member.id: member for line in lines for member in line.members}

    @cached_property
    def open_numbers(self) -> dict[tuple[str, str], int]:
        """The building's open items, numbered from 1, by name and reason."""
        return {(item.name, item.reason): n for n, item in enumerate(self.answer.open, 1)}

    def case_of(self, member_id: str) -> Case:
        return self._by_id[member_id]

    def rules_of(self, case: Case) -> ColumnRules:
        """The rules for a member that has a cage."""
        return self.rules.of(case.member._replace(type=case.cage))

    def _marked_cage(self, member: Member) -> ColumnRules | None:
        case = self._by_id.get(member.id)
        return self.rules_of(case) if case and case.cage else None

    def cage_of(self, case: Case) -> ColumnType | None:
        """The cage that the member has. Without a mark, it is the nearest miss if that is known."""
        if case.cage:
            return self.cages[case.cage]
        if not (isinstance(case.found, ScheduledMember) and case.found.checked):
            return None
        given = self._as_given.building.type_of(case.member)
        if given and not given.is_open:
            return given
        if not (nearest := case.found.nearest) or self._is_too_weak(case, nearest):
            return nearest
        return nearest if nearest.transverse.spacing else self._at_best_spacing(case, nearest)

    def _rules_for(self, case: Case, cage: ColumnType) -> ColumnRules:
        column = cage.column(case.member.framing, self.rules.budget.watchdog)
        return self.rules.code.rules_for(column)

    def _is_too_weak(self, case: Case, cage: ColumnType) -> bool:
        """Whether a search gave this cage up for its strength, before it had any ties."""
        if not isinstance(self.answer, Schedule) or self._as_given.building.can_check(case.member):
            return False
        bare = self._verdicts(self._rules_for(case, cage), [case.member], tied=False)
        return not bare.ok[0] or bare.strength.ratio.max() > self.answer.max_ratio

    def _at_best_spacing(self, case: Case, cage: ColumnType) -> ColumnType:
        """The cage with its ties as close as the member needs them, or as close as they fit."""
        member = as_arrays([case.member], self.rules.building.loads)
        review = TieReview(self._rules_for(case, cage), member)
        spacing = float(np.fmax(review.rounded_spacing[0], review.needs.least_spacing))
        return replace(cage, transverse=replace(cage.transverse, spacing=spacing))

    def _verdicts(self, rules: ColumnRules, members: list[Member], *, tied: bool) -> Verdicts:
        self.rules.budget.watchdog()
        arrays = as_arrays(members, self.rules.building.loads)
        strength_only = not tied or self.rules.is_for_strength_alone(members[0])
        return check_members(
            rules, arrays, strength_only=strength_only, every_load=len(members) == 1
        )

    def verdicts_of(self, case: Case) -> Verdicts | None:
        """The member's own check. The strongest cage that a search tried has no ties to check."""
        member = case.member
        if case.cage:
            return self._verdicts(self.rules_of(case), [member], tied=True)
        if not (cage := self.cage_of(case)):
            return None
        tied = not self._is_too_weak(case, cage)
        return self._verdicts(self._rules_for(case, cage), [member], tied=tied)

    def checks_of(self, case: Case, verdicts: Verdicts | None) -> list[Check]:
        """Every check of a member. Those that kept it from a mark stand in for their namesakes."""
        own = checks_of_one(verdicts.checks, verdicts.members.loads.names) if verdicts else []
        stopping = [] if case.cage else case.found.failures or []
        return list({each.name: each for each in (*own, *case.joint_checks, *stopping)}.values())

    def work_joint(self, case: Case) -> list[Part]:
        if not case.joint_checks:
            return []
        self.rules.budget.watchdog()
        cage_of = self._marked_cage if isinstance(self.answer, Schedule) else None
        return work_joint_at_top(self._as_given, case.member, cage_of)

    def _under(self, case: Case) -> LineMember | None:
        """The member of a designed line that another stands on."""
        stack, at = self.rules.building.connections.places[case.member.id or ""]
        return self.in_lines.get(stack.members[at - 1].id) if at else None

    def work(self, case: Case, verdicts: Verdicts | None) -> list[Part]:
        """The working of a member, of the joint at its top and of the splice at its foot."""
        in_line = self.in_lines.get(case.member.id)
        splice = work_line_splice(self.rules.code, in_line, self._under(case)) if in_line else []
        own = [_held_lower(part, case) for part in work_member(verdicts)] if verdicts else []
        beams = work_beams_moments(self._as_given, case.member) if verdicts else []
        return [*own, *self.work_joint(case), *beams, *splice]

    def _checks(self, cases: Sequence[Case]) -> Iterator[tuple[Case, Check]]:
        for positions in self.rules.groups([case.member for case in cases]):
            group = [cases[at] for at in positions]
            members = [case.member for case in group]
            verdicts = self._verdicts(self.rules_of(group[0]), members, tied=True)
            names, starts = verdicts.members.loads.names, verdicts.members.starts.tolist()
            for at, (case, start) in enumerate(zip(group, starts, strict=True)):
                own = checks_of_member(verdicts.checks, at, names, start)
                yield from ((case, check) for check in (*own, *case.joint_checks))

    def governed(self, name: str) -> list[Governed]:
        """Each check of a cage, on the member that it is worst in."""
        by_name, cases = defaultdict(list), self.by_cage[name]
        for case, check in self._checks(cases):
            by_name[check.name].append((check, case))
        found = []
        for own in by_name.values():
            check, case = max(own, key=lambda each: (not each[0].ok, use_of(each[0])))
            is_shared = len(own) == len(cases) and all(each == check for each, _ in own)
            found.append(Governed(check, case, is_shared and not _is_of_a_load(check)))
        return found
