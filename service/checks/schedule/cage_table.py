"""Which cage can serve which member of one column type, found out no further than is needed."""

from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from service.checks.design.brief import Brief, Pattern
from service.checks.design.dominance import Dominance
from service.checks.design.screening import MARGIN, Screened, screen, steel_for_axial_loads
from service.checks.design.search import same_section
from service.checks.design.tie_choice import (
    beyond_any_ties,
    checks_at_best_spacing,
    is_far_too_strong,
    least_spacing,
    with_every_crosstie,
)
from service.checks.member.member_strength import MemberStrength, member_strength
from service.checks.member.verdicts import Detailing, Verdicts, check_members
from service.codes.protocol import ColumnRules
from service.core.arrays import Floats, Indices, Mask
from service.model.cage import BarSize, Cage
from service.model.findings import CheckEach, any_fails
from service.model.member import Members

STRIDES = 256, 64, 16, 4, 1  # one pattern in so many is screened, in each round
FEW_PAIRS = 150  # of a load and a pattern; a round of fewer is hardly quicker
MOST_PAIRS = 3000  # screened together
LOADS_TOGETHER = 300
KEPT_SOLVED, KEPT_CAGES = 8, 500  # cages whose solved loads are remembered, and whose bars are
OFTEN = 3  # failures of ties, after which they are tried before the loads
SUSPECT = 0.8  # of its member's worst; a load that has come so near is tried before the others


class Candidate(NamedTuple):
    """A pattern with a size of tie, since larger ties push the bars inward."""

    pattern: Pattern
    tie: BarSize


class CageTable:
    """Which cages may serve one brief's members. Each is taken to, until it is shown not to."""

    def __init__(self, brief: Brief, candidates: list[Candidate]) -> None:
        self.brief, self.candidates = brief, candidates
        self._rows: dict[Pattern, list[int]] = {}  # a pattern's rows follow one another
        for row, candidate in enumerate(candidates):
            self._rows.setdefault(candidate.pattern, []).append(row)
        self._patterns = list(self._rows)
        self._first_row = np.array([rows[0] for rows in self._rows.values()], dtype=np.intp)
        self._pattern_of = np.arange(len(self._rows)).repeat(list(map(len, self._rows.values())))
        self._dominance = Dominance(brief, self._patterns)
        self.Ast: Floats = np.array([candidate.pattern.Ast for candidate in candidates])

        own = set(brief.patterns(self.Ast.min(initial=np.inf)))
        is_own = np.array([pattern in own for pattern in self._patterns], dtype=bool)
        self.may_serve: Mask = is_own[self._pattern_of, None].repeat(len(brief.members), axis=1)
        self.require_steel(_least_steel(brief))
        # By row, as few are ever tried: the members whose every load has passed, or every suspect.
        nobody = np.zeros(len(brief.members), dtype=bool).copy
        self._strong: dict[int, Mask] = defaultdict(nobody)
        self._suspects_tried: dict[int, Mask] = defaultdict(nobody)
        self._solved: dict[int, tuple[Indices, MemberStrength]] = {}  # the latest, by row
        self._suspect = np.zeros(len(brief.members.loads), dtype=bool)
        self._ties_tried = np.zeros(len(candidates), dtype=bool)
        self._tie_failures = 0
        self._shear_tried = np.zeros(len(self._patterns), dtype=bool)
        self._screened: set[int] = set()  # loads
        self._cage: Callable[[Pattern], Cage] = lru_cache(KEPT_CAGES)(
            lambda pattern: brief.cage(brief.sizes[pattern.size_index], pattern.nx, pattern.ny)
        )

    def rules(self, row: int) -> ColumnRules:
        return self.brief.column_of(*self.candidates[row])

    def rows_like(self, row: int) -> list[int]:
        """The rows of the same pattern, with the smallest ties first."""
        return self._rows[self.candidates[row].pattern]

    def strike(self, rows: Indices | list[int], members: Indices) -> None:
        self.may_serve[np.ix_(np.asarray(rows), members)] = False

    def require_steel(self, least: Floats) -> None:
        """Rule out, for each member, the cages that have less than this area of bars."""
        self.may_serve &= self.Ast[:, None] >= least

    def try_ties(self, row: int) -> bool:
        """Try the cage's ties once on all the members it may serve. Return whether any failed."""
        if self._ties_tried[row] or not len(members := np.flatnonzero(self.may_serve[row])):
            return False
        self._ties_tried[row], pattern = True, self.candidates[row].pattern
        rules = with_every_crosstie(self.brief, pattern, self.rules(row))
        failures = [
            c
            for c in checks_at_best_spacing(
                rules, self.brief.members.take(members), least_spacing(self.brief)
            )
            if any_fails(c)
        ]
        crushed = np.zeros(len(members), dtype=bool)
        for check in failures:
            fails = (
                check.fails if isinstance(check, CheckEach) else np.ones(len(members), dtype=bool)
            )
            self.strike([row], members[fails])
            crushed |= fails & check.name.removeprefix("biaxial_").startswith("shear_section")
            self.strike(self._rows[pattern], members[fails & beyond_any_ties(check)])
            if (too_strong := fails & is_far_too_strong(check)).any():
                no_weaker = self._dominance.with_no_fewer_bars(self._pattern_of[row])
                self.strike(np.flatnonzero(no_weaker[self._pattern_of]), members[too_strong])
        if crushed.any():
            self._screen_for_shear(row, members[crushed])
        self._tie_failures += bool(failures)
        return bool(failures)

    def _screen_for_shear(self, row: int, members: Indices) -> None:
        """Work up past this cage to one whose depth and tension steel let all carry their shear."""
        every, hoped = self.brief.members, self._by_pattern(members)
        for at in np.flatnonzero(hoped.any(axis=1) & ~self._shear_tried).tolist():
            self.brief.options.budget.watchdog()
            self._shear_tried[at], first = True, self._first_row[at]
            fails = every.any(self.rules(first).shear_section_use(every) > MARGIN)
            self.strike(self.rows_like(first), np.flatnonzero(fails))
            if first > row and hoped[at].all() and not fails[members].any():
                return

    def _by_pattern(self, members: Indices) -> Mask:
        """By pattern and member, whether it may serve with any ties."""
        found: Mask = np.logical_or.reduceat(self.may_serve[:, members], self._first_row, axis=0)
        return found

    def try_suspects(self, row: int, members: Indices) -> bool:
        """Try only what is likely to govern: some loads, or the ties. Return whether any failed."""
        if self._tie_failures >= OFTEN and self.try_ties(row):
            return True
        every, rules = self.brief.members, self.rules(row)
        waiting = np.zeros(len(every), dtype=bool)
        waiting[members] = True
        waiting &= self.may_serve[row] & ~self._suspects_tried[row] & ~self._strong[row]
        self._suspects_tried[row] |= waiting
        loads = np.flatnonzero(self._suspect & waiting[every.owner])
        if not len(loads):
            return False
        found = screen(self.brief, rules, loads, [rules.column.cage], np.zeros_like(loads))
        failing = np.flatnonzero(found.fails)
        failing = failing[np.argsort(-found.use[failing], kind="stable")]
        worst = failing[np.unique(every.owner[loads[failing]], return_index=True)[1]]
        self._learn(row, rules, loads[worst])
        return bool(len(worst))

    def _learn(self, row: int, rules: ColumnRules, loads: Indices) -> None:
        """Note that each of these loads, of different members, fails on this cage."""
        larger_ties = [other for other in self.rows_like(row) if other >= row]
        self.strike(larger_ties, self.brief.members.owner[loads])
        self.screen_with(rules, loads)

    def try_strength(self, row: int, members: Indices) -> bool:
        """Try every load, and return whether any failed. Those then screen the other patterns."""
        members = members[~self._strong[row][members] & self.may_serve[row, members]]
        return bool(len(members)) and self._solve(row, members)

    def _solve(self, row: int, members: Indices) -> bool:
        rules, some = self.rules(row), self.brief.members.take(members)
        found = member_strength(rules, some, every_load=False)
        carried, use = self.brief.carried(found), self.brief.use(found)
        fails = some.any(~carried)
        loads = (self.brief.members.starts[members] - some.starts)[some.owner]
        loads += np.arange(len(loads))
        capped = np.minimum(use, 10.0)
        self._suspect[loads] |= capped >= SUSPECT * some.greatest(capped)[some.owner]
        self._strong[row][members] = ~fails
        if not fails.any():
            self._solved.pop(row, None)
            self._solved[row] = members, found
            if len(self._solved) > KEPT_SOLVED:
                del self._solved[next(iter(self._solved))]
            return False
        worst = some.worst(np.where(carried, 0.0, use))[fails]
        self._learn(row, rules, loads[worst])
        return True

    def try_lightest(self) -> None:
        """Try every load on the lightest cage that may serve any member, for all that any may."""
        if len(members := np.flatnonzero(self.may_serve.any(axis=0))):
            self._solve(int(self.may_serve.any(axis=1).argmax()), members)

    def verdicts(self, row: int, rules: ColumnRules, members: Indices, some: Members) -> Verdicts:
        """Check `members` with the ties that `rules` has. `some` are their arrays."""
        solved, found = self._solved.get(row, (members, None))
        if found and np.array_equal(solved, members) and same_section(rules, self.rules(row)):
            return Verdicts(rules, some, found, Detailing(rules, some))
        return check_members(rules, some, every_load=False)

    def screen_with(self, rules: ColumnRules, loads: Indices) -> None:
        """Rule out the patterns that these loads of different members fail on. `rules` are any's."""
        if self.brief.blank.column.oversized:  # whose concrete differs from cage to cage
            return
        loads = np.array([at for at in loads.tolist() if at not in self._screened], dtype=np.intp)
        self._screened.update(loads.tolist())
        for start in range(0, len(loads), LOADS_TOGETHER):
            self._screen(rules, loads[start : start + LOADS_TOGETHER])

    def _screen(self, rules: ColumnRules, loads: Indices) -> None:
        """Try ever finer samples of the patterns. Each settles many that are weaker or stronger."""
        members = self.brief.members.owner[loads]
        may_serve = self._by_pattern(members)
        P = self.brief.members.loads.P[loads]
        may_serve &= self.Ast[self._first_row, None] >= steel_for_axial_loads(
            self.brief, rules.strength, P
        )
        in_doubt = may_serve.copy()
        for stride in STRIDES:
            pattern, at = np.nonzero(in_doubt)
            sampled = (pattern % stride == stride // 2) | (len(at) <= 2 * FEW_PAIRS)
            if stride > 1 and sampled.sum() < min(len(at), FEW_PAIRS / 4):
                continue
            pattern, at = pattern[sampled], at[sampled]
            for start in range(0, len(at), MOST_PAIRS):
                some, own = pattern[start : start + MOST_PAIRS], at[start : start + MOST_PAIRS]
                use, fails, leeway = self._screen_pairs(rules, some, loads[own])
                may_serve[some[fails], own[fails]] = in_doubt[some, own] = False
                if stride > 1 and in_doubt.any():
                    weak, ample = use > leeway, ~fails & (use < leeway**-0.5)
                    may_serve &= ~self._dominance.within(some[weak], own[weak], len(loads))
                    in_doubt &= ~self._dominance.beyond(some[ample], own[ample], len(loads))
                    in_doubt &= may_serve
        self.may_serve[:, members] &= may_serve[self._pattern_of]

    def _screen_pairs(self, rules: ColumnRules, patterns: Indices, loads: Indices) -> Screened:
        self.brief.options.budget.watchdog()
        tried, cage = np.unique(patterns, return_inverse=True)
        cages = [self._cage(self._patterns[at]) for at in tried.tolist()]
        return screen(self.brief, rules, loads, cages, cage)


def _least_steel(brief: Brief) -> Floats:
    """A floor under each member's steel, from the code's least ratio under its greatest load."""
    P = brief.members.greatest(brief.members.loads.P).tolist()
    rho = np.array([brief.blank.steel_ratio_range(each)[0] for each in P])
    least: Floats = rho * brief.blank.column.Ag / MARGIN
    return least
