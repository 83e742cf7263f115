"""Fitting a cage to lifts: the spacing of its ties, and what it brings to their joints."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from service.checks.building.rules import BuildingRules
from service.checks.design.brief import DesignOptions
from service.checks.joint.in_building import columns_at
from service.checks.joint.layout import JointGroup, group_of
from service.checks.member.bending import possible_bendings
from service.checks.member.member_strength import spans_of
from service.checks.member.tie_spacing import TieReview
from service.checks.member.verdicts import check_members
from service.checks.schedule.lines.cages import NO_JOINT, AtJoint, Fit, TiedCage, mass_of_a_set
from service.checks.schedule.lines.lifts import Lift
from service.checks.schedule.lines.tie_zones import rounded_down
from service.codes.protocol import ColumnRules
from service.codes.transverse import tightest
from service.core.arrays import Floats, Mask
from service.core.rays import states_toward
from service.model.building.column_type import ColumnType
from service.model.building.member import Member, as_arrays
from service.model.column import Transverse
from service.model.findings import ROUNDING, CheckEach, MemberCheck
from service.model.member import Members


def passing(checks: Sequence[MemberCheck], count: int) -> Mask:
    ok = np.ones(count, dtype=bool)
    for check in checks:
        ok &= ~check.fails if isinstance(check, CheckEach) else check.ok
    return ok


class Joined(NamedTuple):
    """What one cage brings to the joints of a lift."""

    at_foot: AtJoint = NO_JOINT
    at_head: AtJoint = NO_JOINT
    shortfall: float = 0.0


class Batch:
    """Lifts whose members can be worked together, with the joints that they touch."""

    def __init__(self, rules: BuildingRules, lifts: list[Lift]) -> None:
        self._rules, self.lifts = rules, lifts
        self.listed = [piece.member for lift in lifts for piece in lift.pieces]
        self.members = as_arrays(self.listed, rules.building.loads)
        self._starts = np.cumsum([0, *(len(lift.pieces) for lift in lifts[:-1])])
        self._joints_ask_strength = True  # until a cage shows that they do not
        self._lift_of = {name: at for at, lift in enumerate(lifts) for name in lift.ids}

    @cached_property
    def extremes(self) -> Members:
        """The members with only their extreme loads, which allow ties no closer than all of them do."""
        members, loads = self.members, self.members.loads
        shears = np.abs(np.nan_to_num(loads.shears))
        figures = [loads.P, -loads.P, *shears, np.hypot(*shears)]
        figures += [np.where(loads.seismic, each, -1e30) for each in figures[:4]]
        rows = np.unique([members.worst(each) for each in figures])
        counts = np.bincount(members.owner[rows], minlength=len(members))
        return replace(members, loads=loads.take(rows), counts=counts)

    def all(self, by_member: Mask) -> list[bool]:
        found: list[bool] = np.logical_and.reduceat(by_member, self._starts).tolist()
        return found

    def least(self, by_member: Floats) -> list[float]:
        found: list[float] = np.minimum.reduceat(by_member, self._starts).tolist()
        return found

    @cached_property
    def _groups(self) -> list[JointGroup]:
        """The building's groups of joints, cut down to those that these lifts touch."""
        found, here = [], self._lift_of
        for group in joints.groups if (joints := self._rules.joints) else ():
            own = [
                j for j in group.joints if j.below.id in here or (j.above and j.above.id in here)
            ]
            found += [group_of(own, self._rules.building, self._rules.code)] if own else []
        return found

    @cached_property
    def _touched(self) -> list[list[tuple[int, int | None, int | None]]]:
        """For each group: a joint's position, and the lifts below and above it that are here."""
        lift_of, found = self._lift_of, []
        for group in self._groups:
            sides = (
                (lift_of.get(j.below.id), j.above and lift_of.get(j.above.id)) for j in group.joints
            )
            found.append([(at, *each) for at, each in enumerate(sides) if each != (None, None)])
        return found

    def joined(self, cage: ColumnRules) -> list[Joined]:
        found = [Joined()] * len(self.lifts)
        if not self._joints_ask_strength:
            return found
        self._joints_ask_strength = False
        for group, touched in zip(self._groups, self._touched, strict=True):
            assert self._rules.joints
            below, above = columns_at(
                self._rules.joints,
                group,
                self._rules.building.loads,
                lambda member: cage if member.id in self._lift_of else None,
            )
            needed = np.nan_to_num(group.demand.Mnc_needed) * ~below.may_be_weak
            self._joints_ask_strength |= bool(
                (group.demand.Mnc_needed > 0).any()
                or np.isfinite([below.floor_strength, above.floor_strength]).any()
            )
            with np.errstate(divide="ignore", invalid="ignore"):
                weak = np.nan_to_num(1 - (below.Mnc + above.Mnc) / needed, neginf=0.0).max(axis=0)
            crushed = [np.nan_to_num(each.P / each.floor_strength - 1) for each in (below, above)]
            for at, lower, upper in touched:
                is_alone = lower == upper or not group.joints[at].above
                for lift, column, lack, end in (
                    (lower, below, crushed[0], "at_head"),
                    (upper, above, crushed[1], "at_foot"),
                ):
                    if lift is None:
                        continue
                    short = max(found[lift].shortfall, lack[at], weak[at] * is_alone)
                    found[lift] = found[lift]._replace(shortfall=float(short) * (short > ROUNDING))
                    if not is_alone:
                        own = AtJoint(
                            *(
                                (x, y)
                                for x, y in (column.Mnc[:, at].tolist(), needed[:, at].tolist())
                            )
                        )
                        found[lift] = found[lift]._replace(**{end: own})  # type: ignore[arg-type]
        return found

    @cached_property
    def _greatest_P(self) -> list[Floats]:
        """At each joint that is touched, in the column below or in that above."""
        P = self._rules.building.loads.P

        def greatest(member: Member | None) -> float:
            return (
                float(P[member.rows.start : member.rows.stop].max(initial=0.0)) if member else 0.0
            )

        return [
            np.array(
                [max(map(greatest, (g.joints[at].below, g.joints[at].above))) for at, _, _ in own]
            )
            for g, own in zip(self._groups, self._touched, strict=True)
        ]

    def joint_spacings(self, cage: ColumnRules) -> list[float]:
        """The widest spacing of the cage's ties that serves all the joints on each lift."""
        found, step = [np.inf] * len(self.lifts), cage.code.length(0.25, 5)
        for group, touched, P in zip(self._groups, self._touched, self._greatest_P, strict=True):
            assert self._rules.joints
            zones = group.demand.tie_zones.take(np.array([at for at, _, _ in touched]))
            limits = tightest(self._rules.joints.rules.tie_limits(cage, P, zones), len(P))
            for (_, lift, _), limit in zip(touched, limits.tolist(), strict=True):
                if lift is not None and limit < found[lift]:
                    found[lift] = rounded_down(limit, step) or limit
        return found

    @cached_property
    def plainly_stretched(self) -> list[bool]:
        """Whether a load stands outside the kern of each lift's section, so that it must crack."""
        column_type, loads = self._rules.building.type_of(self.listed[0]), self.members.loads
        assert column_type
        outline = column_type.outline
        moduli = np.diag(outline.spread)[::-1] / (np.array(outline.extents[::-1]) / 2)
        bending = (np.abs(loads.moments) / moduli[:, None, None]).max(axis=(0, 1))
        cracks = self.members.any(bending > loads.P / outline.area)
        return [not sound for sound in self.all(~cracks)]


def takes_tension(rules: ColumnRules, members: Members) -> bool:
    """Whether a bar is stretched where any load's ray fails, with its end moments or magnified."""
    loads = members.loads
    ends = np.vstack([np.tile(loads.P, 2), loads.moments.reshape(2, -1)])
    bendings = possible_bendings(rules, loads, spans_of(rules, members))
    forces = np.hstack([ends, *(each.sections.forces for each in bendings)])
    forces = forces[:, forces.any(axis=0) & np.isfinite(forces).all(axis=0)]
    return bool(forces.size and (states_toward(rules.strength.surface, forces).eps_t > 0).any())


@dataclass(frozen=True)
class Tied:
    """One arrangement of ties, tried in every lift of a batch. The lists are by lift."""

    rules: ColumnRules
    ok: list[bool]
    ends: list[float]
    middle: list[float]
    end_zone: list[float]
    joint_spacing: list[float]

    @classmethod
    def of(cls, rules: ColumnRules, batch: Batch, members: Members) -> "Tied":
        review, count = TieReview(rules, members), len(members)
        ok = passing([*rules.member_checks(members), *review.checks], count)
        step, zones = review.needs.spacing_step, review.needs.zones
        ok &= (review.rounded_spacing >= review.needs.least_spacing) | bool(
            rules.column.transverse.spacing
        )
        middle = np.floor(review.middle.best_spacing / step * (1 + ROUNDING)) * step
        return cls(
            rules,
            batch.all(ok),
            batch.least(review.rounded_spacing),
            batch.least(middle),
            [-each for each in batch.least(-zones.length if zones else np.zeros(count))],
            batch.joint_spacings(rules) if ok.any() else [],
        )

    def ties(self, at: int) -> Transverse:
        """The ties as they were given, or else at the widest round spacing that the lift allows."""
        given = self.rules.column.transverse
        if given.spacing:
            return _with_end_ties(given)
        return spaced(given, self.ends[at], self.middle[at])

    def fit(self, batch: Batch, at: int, cage: TiedCage, joined: Joined) -> Fit:
        return Fit(
            lift=batch.lifts[at],
            cage=cage,
            end_zone=self.end_zone[at],
            joint_spacing=min(self.joint_spacing[at], cage.column.transverse.spacing or np.inf),
            stretched=batch.plainly_stretched[at],
            **joined._asdict(),
        )


def _with_end_ties(ties: Transverse) -> Transverse:
    half = None if ties.spiral else (ties.spacing or 0.0) / 2
    return replace(ties, first_tie=ties.first_tie or half, last_tie=ties.last_tie or half)


def spaced(ties: Transverse, ends: float, middle: float) -> Transverse:
    wider = middle if middle > ends and not ties.spiral else None
    return _with_end_ties(replace(ties, spacing=ends, mid_spacing=wider))


def given_fit(
    rules: BuildingRules, options: DesignOptions, lift: Lift, given: ColumnType
) -> Fit | None:
    """A cage that is settled already, if it passes in the lift. Ties with no spacing are given one."""
    batch = Batch(rules, [lift])
    cage = rules.code.rules_for(given.column(lift.first.member.framing, rules.budget.watchdog))
    verdicts = check_members(cage, batch.members, every_load=False)
    if (
        not verdicts.ok.all()
        or verdicts.strength.ratio[verdicts.governing].max() > options.max_ratio
    ):
        return None
    if cage.column.transverse.crossties is None and not cage.column.transverse.spiral:
        needed = tuple(cage.transverse(batch.members).crossties)
        cage = cage.changed(transverse=replace(cage.column.transverse, crossties=needed))
    if not (tied := Tied.of(cage, batch, batch.members)).ok[0]:
        return None
    cage = cage.changed(transverse=tied.ties(0))
    fit = tied.fit(batch, 0, TiedCage(cage, given, mass_of_a_set(cage)), batch.joined(cage)[0])
    fit.stretched, fit.verified = fit.stretched or takes_tension(cage, batch.members), True
    return fit
