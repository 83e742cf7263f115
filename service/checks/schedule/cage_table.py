"""Which cage can serve which member of one column type, found out no further than is needed."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from service.checks.design.brief import Brief, Pattern
from service.checks.design.screening import MARGIN, screen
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

SAMPLE = 4  # one pattern in so many is screened before the others
WINDOW = 12  # of those, screened together
MOST_PAIRS = 20_000  # of a load and a pattern, screened together
AMPLE = 0.95  # a load that uses less of two patterns running is not screened on heavier ones
FAR_TOO_WEAK = 1.1  # a load that uses more of a pattern also fails on fewer or smaller bars
SUSPECT = 0.8  # of its member's worst; a load that has come so near is tried before the others


class Candidate(NamedTuple):
    """A pattern with a size of tie, since larger ties push the bars inward."""

    pattern: Pattern
    tie: BarSize


class CageTable:
    """Which cages may serve one brief's members. Each is taken to, until it is shown not to."""

    def __init__(self, brief: Brief, candidates: list[Candidate]) -> None:
        self.brief, self.candidates = brief, candidates
        shape = len(candidates), len(brief.members)
        self.may_serve = np.ones(shape, dtype=bool)
        self._strong = np.zeros(shape, dtype=bool)  # where every load has been checked
        self._solved: dict[int, tuple[Indices, MemberStrength]] = {}  # the latest, by cage
        self._suspect = np.zeros(len(brief.members.loads), dtype=bool)
        self._suspects_tried = np.zeros(shape, dtype=bool)
        self._ties_tried = np.zeros(len(candidates), dtype=bool)
        self._rows: dict[Pattern, list[int]] = {}
        for row, candidate in enumerate(candidates):
            self._rows.setdefault(candidate.pattern, []).append(row)
        own = set(brief.patterns())
        for pattern in self._rows.keys() - own:
            self.may_serve[self._rows[pattern]] = False
        self._patterns = [pattern for pattern in self._rows if pattern in own]
        number = {pattern: at for at, pattern in enumerate(self._patterns)}
        self._pattern_of = np.array([number.get(each.pattern, -1) for each in candidates])
        self._cage: Callable[[Pattern], Cage] = cache(
            lambda pattern: brief.cage(brief.sizes[pattern.size_index], pattern.nx, pattern.ny)
        )
        self._screened: set[int] = set()  # loads
        self.require_steel(_least_steel(brief))
        self._shapes = np.array(
            [(brief.sizes[p.size_index].diameter, p.nx, p.ny) for p, _ in candidates]
        )

    def rules(self, row: int) -> ColumnRules:
        return self.brief.column_of(*self.candidates[row])

    def strike(self, rows: Indices | list[int], members: Indices) -> None:
        self.may_serve[np.ix_(np.asarray(rows), members)] = False

    def require_steel(self, least: Floats) -> None:
        """Rule out, for each member, the cages that have less than this area of bars."""
        Ast = np.array([candidate.pattern.Ast for candidate in self.candidates])
        self.may_serve &= Ast[:, None] >= least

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
        for check in failures:
            fails = (
                check.fails if isinstance(check, CheckEach) else np.ones(len(members), dtype=bool)
            )
            self.strike([row], members[fails])
            self.strike(self._rows[pattern], members[fails & beyond_any_ties(check)])
            if (too_strong := fails & is_far_too_strong(check)).any():
                no_weaker = np.flatnonzero((self._shapes >= self._shapes[row]).all(axis=1))
                self.strike(no_weaker, members[too_strong])
        return bool(failures)

    def try_suspects(self, row: int, members: Indices) -> bool:
        """Try only the loads that are likely to govern. Return whether any failed."""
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
        self._learn(row, loads[worst])
        return bool(len(worst))

    def _learn(self, row: int, loads: Indices) -> None:
        """Note that each of these loads, of different members, fails on this cage."""
        larger_ties = [other for other in self._rows[self.candidates[row].pattern] if other >= row]
        self.strike(larger_ties, self.brief.members.owner[loads])
        if not self.brief.blank.column.oversized:  # whose concrete differs from cage to cage
            self._screen(loads)

    def try_strength(self, row: int, members: Indices) -> bool:
        """Try every load, and return whether any failed. Those then screen the other patterns."""
        members = members[~self._strong[row, members] & self.may_serve[row, members]]
        if not len(members):
            return False
        rules, some = self.rules(row), self.brief.members.take(members)
        found = member_strength(rules, some, every_load=False)
        carried, use = self.brief.carried(found), self.brief.use(found)
        fails = some.any(~carried)
        loads = (self.brief.members.starts[members] - some.starts)[some.owner]
        loads += np.arange(len(loads))
        capped = np.minimum(use, 10.0)
        self._suspect[loads] |= capped >= SUSPECT * some.greatest(capped)[some.owner]
        self._strong[row, members] = ~fails
        if not fails.any():
            self._solved[row] = members, found
            return False
        worst = some.worst(np.where(carried, 0.0, use))[fails]
        self._learn(row, loads[worst])
        return True

    def verdicts(self, row: int, rules: ColumnRules, members: Indices, some: Members) -> Verdicts:
        """Check `members` with the ties that `rules` has. `some` are their arrays."""
        solved, found = self._solved.get(row, (members, None))
        if found and np.array_equal(solved, members) and same_section(rules, self.rules(row)):
            return Verdicts(rules, some, found, Detailing(rules, some))
        return check_members(rules, some, every_load=False)

    def _screen(self, loads: Indices) -> None:
        """Try each load on the patterns that may serve its member, as far up as it might fail.

        A sample of them comes first. It shows how far that is, and rules out many of the rest.
        """
        loads = np.array([at for at in loads.tolist() if at not in self._screened], dtype=np.intp)
        self._screened.update(loads.tolist())
        count = len(self._patterns)
        reach, sample = np.full(len(loads), count), np.arange(count)[SAMPLE - 1 :: SAMPLE]
        for start in range(0, len(sample), WINDOW):
            window, waiting = sample[start : start + WINDOW], np.flatnonzero(reach == count)
            cage, at = np.nonzero(self._open(window, loads[waiting]))
            use = self._screen_pairs(window[cage], loads[waiting[at]])
            last_doubt = np.full(len(waiting), start - 1)
            np.maximum.at(last_doubt, at[use > AMPLE], start + cage[use > AMPLE])
            ample = np.bincount(at[start + cage > last_doubt[at]], minlength=len(waiting)) >= 2
            reach[waiting[ample]] = (last_doubt[ample] + 2) * SAMPLE
        rest = np.setdiff1d(np.arange(count), sample)
        cage, at = np.nonzero(self._open(rest, loads) & (rest[:, None] < reach))
        for start in range(0, len(cage), MOST_PAIRS):
            some = slice(start, start + MOST_PAIRS)
            self._screen_pairs(rest[cage[some]], loads[at[some]])

    def _open(self, patterns: Indices, loads: Indices) -> Mask:
        """Whether a pattern may serve a load's member with any ties, by pattern and load."""
        members = self.brief.members.owner[loads]
        of_pattern = patterns[:, None] == self._pattern_of
        found: Mask = _any_shared(of_pattern, self.may_serve[:, members])
        return found

    def _screen_pairs(self, patterns: Indices, loads: Indices) -> Floats:
        """Each load's use of its own pattern, which is infinite if it fails."""
        if not len(loads):
            return np.zeros(0)
        self.brief.options.budget.watchdog()
        tried, cage = np.unique(patterns, return_inverse=True)
        first_rows = [self._rows[self._patterns[at]][0] for at in tried.tolist()]
        cages = [self._cage(self._patterns[at]) for at in tried.tolist()]
        members = self.brief.members
        found = screen(self.brief, self.rules(first_rows[len(tried) // 2]), loads, cages, cage)

        def rule_out(pairs: Mask, rows_by_cage: Mask) -> None:
            failed = np.zeros((len(tried), len(members)), dtype=bool)
            failed[cage[pairs], members.owner[loads[pairs]]] = True
            self.may_serve &= ~_any_shared(rows_by_cage, failed)

        rule_out(found.fails, np.equal.outer(self._pattern_of, tried))
        no_stronger = np.asarray((self._shapes[:, None] <= self._shapes[first_rows]).all(axis=2))
        rule_out(found.use > FAR_TOO_WEAK, no_stronger)
        return np.where(found.fails, np.inf, found.use)


def _least_steel(brief: Brief) -> Floats:
    """A floor under each member's steel, from the code's least ratio under its greatest load."""
    P = brief.members.greatest(brief.members.loads.P).tolist()
    rho = np.array([brief.blank.steel_ratio_range(each)[0] for each in P])
    return rho * brief.blank.column.Ag / MARGIN


def _any_shared(left: Mask, right: Mask) -> Mask:
    """The product of two boolean matrices, which numpy works much faster in floats."""
    product: Mask = left.astype(np.float32) @ right.astype(np.float32) > 0
    return product
