"""Ties for a given cage."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from service.checks.design.brief import Brief, Pattern
from service.checks.design.crossties import (
    fewest_on_face,
    needed_on_faces,
    round_rectangle,
    with_mirror_images,
)
from service.checks.design.obstacle import HINGE_SHEAR
from service.checks.member.tie_spacing import TieReview, Ties
from service.checks.member.verdicts import Detailing
from service.codes.bar_support import tie_corners
from service.codes.protocol import ColumnRules
from service.codes.transverse import tightest
from service.core.arrays import Mask
from service.model.cage import BarSize
from service.model.column import Column, Transverse
from service.model.findings import CheckEach, MemberCheck, any_fails, each_at_least, within
from service.model.hoop import outer_hoop
from service.model.member import Members

_WHATEVER_THE_COUNT = {"tie_size", "spiral_size", "spiral_ratio"}


# Larger ties shift the bars a little, and can mend these only if they fail by less than the margin.
_WHATEVER_THE_TIES = ("shear_section", "strong_column", "least_bar_tension")
_MARGIN = 1.05


@dataclass
class Lessons:
    """What a search has learnt of why patterns fail."""

    hopeless: set[tuple[BarSize, BarSize]] = field(default_factory=set)  # bars, with their ties
    # Bar diameters and counts whose hinges induce far more shear than the section can carry.
    too_strong: list[tuple[float, int, int]] = field(default_factory=list)

    def rule_out(self, column: Column, pattern: Pattern) -> bool:
        """Whether a cage with no more and no larger bars already induced too much shear."""
        bar = column.cage.diameter[0]
        return any(
            bar >= db and pattern.nx >= nx and pattern.ny >= ny for db, nx, ny in self.too_strong
        )


def _far_beyond(check: MemberCheck, names: tuple[str, ...], margin: float) -> Mask:
    """For each member, whether the check is one of `names` and `margin` times over its limit."""
    demand, supply = np.atleast_1d(check.provided), np.atleast_1d(check.limit)
    if check.bound == "min":
        demand, supply = supply, demand
    applies = check.applies if isinstance(check, CheckEach) else True
    beyond: Mask = (demand > margin * supply) & applies
    return beyond & any(name in check.name for name in names)


def beyond_any_ties(check: MemberCheck, *, every_bar_held: bool = True) -> Mask:
    return _far_beyond(check, _WHATEVER_THE_TIES + ("hx",) * every_bar_held, _MARGIN)


def is_far_too_strong(check: MemberCheck) -> Mask:
    """Whether the hinges induce so much shear that any stronger cage would fail too."""
    return _far_beyond(check, HINGE_SHEAR, _MARGIN**2)


def least_spacing(brief: Brief) -> float:
    """The office's least spacing of ties, which holds neither a spiral nor a spacing that is given."""
    given = brief.blank.column.transverse
    return 0.0 if given.spiral or given.spacing else brief.options.office.min_tie_spacing


def symmetric(
    brief: Brief, pattern: Pattern, column: Column, needed: Collection[int]
) -> tuple[int, ...]:
    """Crossties that do the work of those `needed`, and are as symmetric as the cage."""
    if brief.is_spaced or brief.layout.circular:
        return with_mirror_images(column.cage, needed)
    counts = pattern.nx, pattern.ny
    on_x, on_y = map(fewest_on_face, counts, needed_on_faces(*counts, needed))
    return round_rectangle(*counts, on_x, on_y)


def is_roomy(brief: Brief, column: Column) -> bool:
    """Whether concrete is easily placed through the ties, or the request has settled them."""
    given = brief.blank.column.transverse
    least = 0.0 if given.spiral or given.spacing else brief.blank.code.length(3, 75)
    return within(least_spacing(brief) or least, column.transverse.spacing or 0.0)


class TiedColumn(NamedTuple):
    rules: ColumnRules
    detailing: Detailing

    @property
    def spacing(self) -> float:
        return self.rules.column.transverse.spacing or 0.0


def tied_columns(brief: Brief, pattern: Pattern, lessons: Lessons) -> Iterator[TiedColumn]:
    """The pattern with each choice of ties that passes every detailing rule, best first.

    Small ties come first, but those too close to place concrete through come last.
    """
    size, crowded = brief.sizes[pattern.size_index], []
    for tie in brief.ties_with_cover(pattern):
        if (size, tie) in lessons.hopeless:
            continue
        bare = _with_ties(brief.column_of(pattern, tie), size_given=True)
        for rules, review, is_last in _crosstie_choices(brief, pattern, bare):
            failing = list(filter(any_fails, review.checks))
            if any(is_far_too_strong(check).any() for check in failing):
                lessons.too_strong.append((size.diameter, pattern.nx, pattern.ny))
            if any(beyond_any_ties(check, every_bar_held=is_last).any() for check in failing):
                return
            if tied := _detailed(rules, review, brief.members, lessons, size):
                if is_roomy(brief, tied.rules.column):
                    yield tied
                else:
                    crowded.append(tied)
    yield from sorted(crowded, key=lambda tied: -tied.spacing)


def _with_ties(rules: ColumnRules, **changes: Any) -> ColumnRules:
    rules.column.watchdog()
    return rules.changed(transverse=replace(rules.column.transverse, **changes))


def _spaced(rules: ColumnRules, ties: Ties) -> ColumnRules:
    middle = ties.mid_zone and ties.mid_zone.recommended_spacing
    wider = middle if middle and middle > (ties.recommended_spacing or 0.0) else None
    return _with_ties(rules, spacing=ties.recommended_spacing, mid_spacing=wider)


def _with_end_ties(rules: ColumnRules) -> ColumnRules:
    """Put the first and last ties half a spacing from each end, unless they are given."""
    ties = rules.column.transverse
    if ties.spiral or not ties.spacing:
        return rules
    half = ties.spacing / 2
    return _with_ties(rules, first_tie=ties.first_tie or half, last_tie=ties.last_tie or half)


def _side_bars(
    brief: Brief, pattern: Pattern, column: Column, needed: Iterable[int]
) -> tuple[int, ...]:
    """The bars that a crosstie could hold, since no hoop's corner does."""
    if brief.is_spaced:
        hoop = outer_hoop(column)
        held = tie_corners(column.cage, hoop)
        if hoop.overlapping:  # so that a re-entrant corner gets one only where it needs it
            held -= set(needed)
        return () if hoop.circular else tuple(sorted(set(range(pattern.positions)) - held))
    half = pattern.positions // 2
    corners = {0, pattern.nx - 1, half, half + pattern.nx - 1}
    return () if brief.layout.circular else tuple(sorted(set(range(pattern.positions)) - corners))


def with_every_crosstie(brief: Brief, pattern: Pattern, rules: ColumnRules) -> ColumnRules:
    every = _side_bars(brief, pattern, rules.column, range(pattern.positions))
    return _with_ties(rules, crossties=every, size_given=True)


def checks_at_best_spacing(
    rules: ColumnRules, members: Members, office_least: float = 0.0
) -> list[MemberCheck]:
    """The checks that closer ties cannot mend, and whether each spacing leaves room."""
    if rules.column.transverse.spacing:
        return Detailing(rules, members).checks
    review = TieReview(rules, members)
    least = review.needs.least_spacing
    room = each_at_least("room_between_ties", "", review.rounded_spacing, least, "length")
    checks = [*rules.member_checks(members), *review.checks, room]
    if office_least > least:
        name = "min_tie_spacing"
        checks.append(each_at_least(name, name, review.rounded_spacing, office_least, "length"))
    return checks


def can_be_tied(brief: Brief, pattern: Pattern, rules: ColumnRules) -> Mask:
    """For each member, whether the cage passes the rules on bars and ties with every bar held."""
    held, passes = with_every_crosstie(brief, pattern, rules), np.ones(len(brief.members), bool)
    for check in checks_at_best_spacing(held, brief.members, least_spacing(brief)):
        passes &= ~check.fails if isinstance(check, CheckEach) else check.ok
    return passes


def ties_for_all(
    brief: Brief, pattern: Pattern, groups: list[tuple[ColumnRules, Members]]
) -> Transverse:
    """One set of ties for members in several frames, with more crossties only if they help."""

    def spaced(crossties: tuple[int, ...]) -> ColumnRules:
        crossed = [_with_ties(rules, crossties=crossties, size_given=True) for rules, _ in groups]
        if crossed[0].column.transverse.spacing:
            return crossed[0]
        each = [
            TieReview(rules, members) for rules, (_, members) in zip(crossed, groups, strict=True)
        ]
        ends = max(
            min(review.rounded_spacing.min() for review in each), each[0].needs.least_spacing
        )
        middle = min(
            (review.ties.mid_zone or review.ties).recommended_spacing or 0.0 for review in each
        )
        return _with_ties(
            crossed[0], spacing=float(ends), mid_spacing=middle if middle > ends else None
        )

    def passes(ties: Transverse) -> bool:
        detailed = (Detailing(rules.changed(transverse=ties), members) for rules, members in groups)
        return not any(any_fails(check) for each in detailed for check in each.checks)

    needed = sorted(
        {bar for rules, members in groups for bar in rules.transverse(members).crossties}
    )
    if brief.options.office.symmetric:
        needed = list(symmetric(brief, pattern, groups[0][0].column, needed))
    fewest = _with_end_ties(spaced(tuple(needed))).column
    if is_roomy(brief, fewest) and passes(fewest.transverse):
        return fewest.transverse
    return _with_end_ties(spaced(_side_bars(brief, pattern, fewest, needed))).column.transverse


def _crosstie_choices(
    brief: Brief, pattern: Pattern, bare: ColumnRules
) -> Iterator[tuple[ColumnRules, TieReview, bool]]:
    """Offer the crossties that the bars need, and then one on every bar if that may help."""
    first = TieReview(bare, brief.members)
    needed = every = tuple(first.needs.crossties)
    needs_legs = bare.column.frame == "special" or first.needs.shear.working or first.needs.capacity
    if needs_legs and not brief.layout.circular:
        every = _side_bars(brief, pattern, bare.column, needed)
    for crossties in dict.fromkeys([needed, every]):
        rules = _with_ties(bare, crossties=crossties)
        review = TieReview(rules, brief.members) if needs_legs and crossties else first
        yield rules, review, crossties == every


def _detailed(
    rules: ColumnRules, review: TieReview, members: Members, lessons: Lessons, bar: BarSize
) -> TiedColumn | None:
    """The column with its given spacings, or the widest that `review` allows; None if it fails."""
    if not rules.column.transverse.spacing:
        if not review.ties.recommended_spacing:
            return None
        rules = _spaced(rules, review.ties)
    rules = _with_end_ties(rules)
    detailing, ties = Detailing(rules, members), rules.column.transverse
    if not (failed := [check.name for check in detailing.checks if any_fails(check)]):
        return TiedColumn(rules, detailing)
    restrained = within(ties.widest_spacing or 0.0, tightest(review.needs.restraint, 1)[0])
    if _WHATEVER_THE_COUNT.intersection(failed) or not restrained:
        lessons.hopeless.add((bar, ties.size))
    return None
