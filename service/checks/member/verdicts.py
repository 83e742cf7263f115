"""The one member check: slenderness, strength, shear and detailing, for many members at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from service.checks.member.member_strength import (
    SAME_RATIO,
    MemberStrength,
    member_strength,
    strength_checks,
)
from service.checks.member.missing_input import missing_lengths, with_spacing_open
from service.checks.member.open_slenderness import open_slenderness
from service.checks.member.service_loads import SOME_SHEARS
from service.checks.member.statics import missing_moments, missing_shears
from service.checks.member.tie_spacing import TieReview
from service.codes.capacity import CapacityDesign
from service.codes.protocol import ColumnRules, MemberRemarks
from service.codes.second_order import is_skew
from service.core.arrays import Floats, Indices, Mask
from service.model.findings import (
    ROUNDING,
    Check,
    CheckEach,
    MemberCheck,
    Notice,
    Omission,
    any_fails,
    checks_of_member,
)
from service.model.member import Members

_NEVER_CHECKED = [
    Omission("torsion", "Torsion is not checked."),
    Omission("joints", "Joints, and the transfer of load through floors, are not checked."),
    Omission("splices", "Laps and anchorage are not checked here."),
    Omission("fire_and_service", "Fire, durability and drift are not checked."),
]


class Detailing:
    """The checks that do not rest on bending strength: the bars, the ties and shear."""

    def __init__(self, rules: ColumnRules, members: Members) -> None:
        self.review = review = TieReview(rules, members)
        self.checks = [*rules.member_checks(members), *review.checks]
        if not rules.column.transverse.spacing:  # the concrete must then do alone
            self.checks += review.needs.shear.strength_checks


@dataclass(frozen=True)
class Verdicts:
    """The verdicts on members of one column type. Without `detailing`, they cover strength alone."""

    rules: ColumnRules
    members: Members
    strength: MemberStrength
    detailing: Detailing | None

    @cached_property
    def checks(self) -> list[MemberCheck]:
        found = strength_checks(self.rules.code, self.members, self.strength, self.governing)
        return found + self.detailing.checks if self.detailing else found

    @cached_property
    def load_ok(self) -> Mask:
        if not self.detailing:
            return self.strength.ok
        return self.strength.ok & (self.detailing.review.needs.shear.use <= 1 + ROUNDING)

    @cached_property
    def governing(self) -> Indices:
        """Each member's worst load in axial load and bending, among all the loads."""
        return self.members.worst(self.strength.ratio, within=SAME_RATIO)

    @cached_property
    def shear_ratio(self) -> Floats:
        """Each member's greatest shear ratio in one direction, Ve included; NaN if none is checked."""
        ratio = np.full(len(self.members), np.nan)
        if not self.detailing:
            return ratio
        needs = self.detailing.review.needs
        if needs.shear.working:
            ratios = [
                direction.ratio for direction in vars(needs.shear.working).values() if direction
            ]
            given = np.logical_or(*self.members.any(~np.isnan(self.members.loads.shears)))
            ratio[given] = self.members.greatest(np.max(ratios, axis=0))[given]
        return np.fmax(ratio, needs.capacity.shear_ratio) if needs.capacity else ratio

    @cached_property
    def failed(self) -> list[list[str]]:
        """The names of the checks that each member fails."""
        names: list[list[str]] = [[] for _ in range(len(self.members))]
        for check in filter(any_fails, self.checks):
            fails = check.fails if isinstance(check, CheckEach) else True
            for member in np.flatnonzero(np.broadcast_to(fails, len(names))).tolist():
                names[member].append(check.name)
        return names

    def failures(self, member: int) -> list[Check]:
        """The checks that one member fails, with their figures."""
        names, members = self.failed[member], self.members
        failing = [check for check in self.checks if check.name in names]
        own = checks_of_member(failing, member, members.loads.names, int(members.starts[member]))
        return [check for check in own if not check.ok]

    @cached_property
    def ok(self) -> Mask:
        passes: Mask = np.array([not names for names in self.failed])
        return passes & ~self.members.any(~self.load_ok)

    @cached_property
    def _remarks(self) -> MemberRemarks:
        return self.rules.member_remarks(self.members)

    def capacity_design(self, member: int) -> CapacityDesign | None:
        found = self.detailing and self.detailing.review.needs.capacity
        return found.working(member) if found else None

    def not_checked(self, of_loads: Sequence[Omission] = ()) -> list[Omission]:
        """All that the verdicts leave out. Those that are open items keep them from passing."""
        rules, members = self.rules, self.members
        takes_least_moment = rules.code.has_least_moment and bool(self.strength.axes)
        found = [*missing_lengths(members, takes_least_moment=takes_least_moment), *of_loads]
        found += open_slenderness(rules, members, self.strength)
        if self.detailing:
            found += map(with_spacing_open, self.detailing.review.not_checked)
            partly_given = any(each.name == SOME_SHEARS for each in of_loads)
            found += missing_shears(rules, members, self.ok, partly_given=partly_given)
            found += missing_moments(rules, members, self.ok)
        return [*found, *self._remarks.not_checked, *_NEVER_CHECKED]

    def warnings(self, of_loads: Sequence[Notice] = ()) -> list[Notice]:
        found = [*self._remarks.on_strength, *of_loads]
        if not self.detailing:
            return found
        found += self.detailing.review.needs.warnings
        if self.members.spans and is_skew(self.rules.column.outline.spread):
            message = (
                "x and y are not principal axes, so it is bent about those that are. "
                "The length and restraint given for x, and for y, are tried about each."
            )
            found.append(Notice("skew_section", message))
        return found + self._remarks.on_detailing


def check_members(
    rules: ColumnRules, members: Members, *, strength_only: bool = False, every_load: bool = True
) -> Verdicts:
    detailing = None if strength_only else Detailing(rules, members)
    strength = member_strength(rules, members, every_load=every_load)
    return Verdicts(rules, members, strength, detailing)
