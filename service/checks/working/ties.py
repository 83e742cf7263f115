"""The working of a member's ties: the code's own parts, then the spacing that they lead to."""

from collections.abc import Callable, Iterator, Mapping
from itertools import count
from math import isfinite, nan

from service.checks.member.tie_check import TieSpacing
from service.checks.member.tie_spacing import TieReview, Zone
from service.codes.common.tie_figures import tie_spacings
from service.codes.transverse import SpacingRule, TransverseWorking
from service.model.findings import Check
from service.model.working.figures import (
    Figure,
    Traced,
    figure_of,
    given,
    held_to,
    least,
    named,
    value_of,
)
from service.model.working.parts import Line, Part, concluded


def _is_derived(limit: Figure) -> bool:
    return (limit.symbol or "").startswith("s_")


class _Spacing:
    """The spacing of each zone, as the least of its rules."""

    def __init__(
        self, review: TieReview, working: TransverseWorking, checks: Mapping[str, Check]
    ) -> None:
        self._review, self._working, self._checks = review, working, checks
        self._ties, self._prose = review.rules.column.transverse, review.rules.code.language.prose
        self._numbers = count(1)
        self._steps: dict[tuple[str, ...], Figure] = {}

    def _figure(self, rule: SpacingRule) -> Figure:
        """The code's figure for a rule: of its name, and the widest that is within its value.

        Two zones may each have their own, and one that a code derives may cover several rules.
        """
        value = value_of(rule.value)
        own = [figure_of(each.value) for each in self._working.limits if each.name == rule.name]
        covering = (each for each in own if each.value <= value * (1 + 1e-6))
        figure = max(covering, key=value_of, default=own[0] if own else figure_of(nan))
        is_cover = _is_derived(figure) and figure.value < value
        held: Figure = figure if is_cover else held_to(figure, value)
        return held

    def _limits(self, rules: list[SpacingRule]) -> Iterator[Figure]:
        """Each limit that a code has derived, and one step for the other rules of each clause."""
        by_clause: dict[str, dict[str, Figure]] = {}
        for rule in rules:
            if isfinite(value_of(rule.value)):
                if _is_derived(figure := self._figure(rule)):
                    yield figure
                else:
                    by_clause.setdefault(rule.clause, {})[rule.name] = figure
        for clause, figures in by_clause.items():
            if (key := (clause, *figures)) not in self._steps:
                symbol = f"s_{next(self._numbers)}"
                self._steps[key] = named(
                    symbol, least(*figures.values()), "Limit on spacing", clause
                )
            yield self._steps[key]

    def _widest(self, zone: Zone, symbol: str, meaning: str) -> Traced:
        needs = self._review.needs
        at_ends = needs.shear.end_spacing if needs.zones and zone is self._review.ends else []
        limits = {(each.symbol, each.value): each for each in self._limits(zone.rules + at_ends)}
        return held_to(named(symbol, least(*limits.values()), meaning), zone.max_spacing)

    def _check(self, name: str, meaning: str, provided: Traced, limit: Traced) -> list[Line]:
        check = self._checks.get(name)
        return [concluded(self._prose(meaning), check, provided, limit)] if check else []

    def lines(self) -> Iterator[Line]:
        review, ties, zones = self._review, self._ties, self._review.needs.zones
        s, s_mid = tie_spacings(ties)
        if zones and self._working.end_length is not None:
            yield held_to(self._working.end_length, zones.length)
        where = " in the end zones" if zones else ""
        yield (widest := self._widest(review.ends, "s_max", f"Widest spacing{where}"))
        yield from self._check("tie_spacing", f"Spacing{where}", s, widest)
        between = widest
        if zones:
            yield (between := self._widest(review.middle, "s_max,mid", "Widest between them"))
        yield from self._check("mid_tie_spacing", "Spacing between the ends", s_mid or s, between)
        spacings = [each for each in (s, s_mid) if each] or [widest]
        closest = self._working.least_spacing
        yield from self._check("room_between_ties", "Room for concrete", least(*spacings), closest)
        for end, place in (("first", ties.first_tie), ("last", ties.last_tie)):
            at = given(f"s_{end}", nan if place is None else place, "length", "from its end")
            yield from self._check(f"{end}_tie", f"Place of the {end} tie", at, (s or widest) / 2)


def work_ties(
    review: TieReview,
    checks: Mapping[str, Check],
    design_moment: Callable[[int, int], list[Part]] = lambda load, axis: [],
) -> list[Part]:
    """Work all that a review of one member checks. `checks` are those of its answer, by name.

    `design_moment` derives one load's magnified moment about an axis, where the shear rests on it.
    """
    rules = review.rules
    working = rules.transverse_working(review.members, checks, review.minimum_shear)
    title = "Pitch of the spiral" if rules.column.transverse.spiral else "Spacing of the ties"
    spacing = list(_Spacing(review, working, checks).lines())
    moments = (part for each in working.magnified for part in design_moment(*each))
    return [*moments, *working.parts, Part(rules.code.language.prose(title), spacing)]


def work_tie_spacing(result: TieSpacing) -> list[Part]:
    return work_ties(result.review, {check.name: check for check in result.checks})
