"""The marks of one column type: at most so many cages, with the least steel."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from service.checks.design.brief import Brief, Pattern
from service.checks.design.diagnosis import obstacles, too_small_for_shear, whatever_the_loads
from service.checks.design.obstacle import Obstacle
from service.checks.design.tie_choice import is_roomy, ties_for_all
from service.checks.member.verdicts import Verdicts
from service.checks.schedule.cage_table import CageTable, Candidate
from service.checks.schedule.covering import Cover, lightest_cover
from service.core.arrays import Floats, Indices, Mask
from service.model.column import Column, Transverse


@dataclass(frozen=True)
class ChosenCage:
    """A cage and the members that take it, numbered through all the briefs in order."""

    pattern: Pattern
    column: Column
    members: Indices
    verdicts: list[Verdicts]  # of those members in order, some at a time


@dataclass(frozen=True)
class TypeMarks:
    marks: list[ChosenCage]  # lightest first
    obstacles: dict[int, Obstacle]  # for the members that have none
    unserved: list[int]  # of those, the ones that only another section might serve
    excess: float  # how far the steel may be above the least possible, as a share


class MarkSearch:
    """Chooses as if every cage served that is not known to fail, checks the choice, and repeats.

    The last choice is the lightest of a hopeful table and is true, so it is the lightest of all.
    The briefs differ only in their members and in those members' frame.
    """

    def __init__(self, briefs: list[Brief], least_Ast: float = 0.0) -> None:
        self.briefs = briefs
        hopeless = [whatever_the_loads(brief) for brief in briefs]
        hopeful = [b for b, failed in zip(briefs, hopeless, strict=True) if not failed]
        patterns = sorted({pattern for brief in hopeful for pattern in brief.patterns(least_Ast)})
        self.candidates = [
            Candidate(each, tie) for each in patterns for tie in hopeful[0].ties_with_cover(each)
        ]
        self.tables = [CageTable(brief, self.candidates) for brief in briefs]
        for table, failed in zip(self.tables, hopeless, strict=True):
            table.may_serve &= not failed
            if self.candidates and not failed:
                every_cage = np.arange(len(self.candidates))
                table.strike(every_cage, too_small_for_shear(table.brief))
        self.starts = np.cumsum([0, *(len(brief.members) for brief in briefs)])

    def require_steel(self, least: Floats) -> None:
        """Rule out, for each member, the cages that have less than this area of bars."""
        for table, (start, end) in zip(self.tables, pairwise(self.starts), strict=True):
            table.require_steel(least[start:end])

    def _by_table(self, members: Indices) -> Iterator[tuple[CageTable, Indices]]:
        for table, (start, end) in zip(self.tables, pairwise(self.starts), strict=True):
            if len(own := members[(members >= start) & (members < end)] - start):
                yield table, own

    @property
    def may_serve(self) -> Mask:
        return np.hstack([table.may_serve for table in self.tables])

    def _passes(self, row: int, members: Indices) -> bool:
        learnt = [
            table.try_strength(row, own) or table.try_ties(row)
            for table, own in self._by_table(members)
        ]
        return not any(learnt)

    def cover(self, length: Floats, most: int) -> Cover:
        """The lightest choice of at most `most` cages, each checked on its members."""
        while True:
            self.briefs[0].options.budget.watchdog()
            cover = lightest_cover(self.tables[0].Ast, self.may_serve, length, most)
            assigned = _assigned(cover)
            learnt = [
                table.try_suspects(row, own)
                for row, members in assigned
                for table, own in self._by_table(members)
            ]
            if any(learnt):
                continue
            passed = [self._passes(row, members) for row, members in assigned]
            if all(passed):
                return cover

    def served(self) -> Mask:
        """Which members any cage serves."""
        return self._settle(np.arange(self.starts[-1]))

    def obstacles_of_all(self) -> dict[int, Obstacle]:
        """The obstacle of each member that no cage serves.

        The lightest cage is tried first, so that the table learns which are too weak for whom.
        """
        for table in self.tables:
            table.try_lightest()
        unserved = np.flatnonzero(~self.served())
        return dict(zip(unserved.tolist(), self._obstacles(unserved), strict=True))

    def marks(self, length: Floats, most: int) -> TypeMarks:
        while True:
            cover = self.cover(length, most)
            marks = [self._mark(row, members) for row, members in _assigned(cover)]
            if all(marks):
                break
        left = np.flatnonzero(cover.cage < 0)
        unserved = left[~self._settle(left)[left]]
        found = dict(zip(unserved.tolist(), self._obstacles(unserved), strict=True))
        return TypeMarks(
            marks=_each_cage_once(filter(None, marks)),
            obstacles=dict.fromkeys(left.tolist(), too_few_marks(most)) | found,
            unserved=[member for member, each in found.items() if not each.outlasts_any_size],
            excess=cover.excess,
        )

    def _settle(self, members: Indices) -> Mask:
        """Check cages until each member has one that serves it, or none that may. Flag the former."""
        served = np.zeros(self.starts[-1], dtype=bool)
        is_seismic = any(brief.members.joints for brief in self.briefs)
        while (hoped := self.may_serve[:, members]).any():
            self.briefs[0].options.budget.watchdog()
            # Where hinges induce shear, a cage that is too strong rules out only the heavier ones.
            row = int((hoped.any(axis=1) if is_seismic else hoped.sum(axis=1)).argmax())
            if self._passes(row, members[hoped[row]]):
                served[members[hoped[row]]] = True
                members = members[~hoped[row]]
        return served

    def _mark(self, row: int, members: Indices) -> ChosenCage | None:
        """The pattern with the smallest ties that serve all and leave room for the concrete."""
        found = []
        for other in self.tables[0].rows_like(row):
            hoped = all(table.may_serve[other, own].all() for table, own in self._by_table(members))
            if hoped and (mark := self._tied(other, members)):
                if is_roomy(self.briefs[0], mark.column):
                    return mark
                found.append(mark)
        return max(found, key=lambda mark: mark.column.transverse.spacing or 0.0, default=None)

    def _tied(self, row: int, members: Indices) -> ChosenCage | None:
        """Tie the cage and run the whole member check, which has the last word."""
        pattern, parts = self.candidates[row].pattern, list(self._by_table(members))
        groups = [(table.rules(row), table.brief.members.take(own)) for table, own in parts]
        brief = self.briefs[0]
        ties = ties_for_all(brief, pattern, groups)
        verdicts = [
            table.verdicts(row, rules.changed(transverse=ties), own, some)
            for (table, own), (rules, some) in zip(parts, groups, strict=True)
        ]
        passes = [each.ok & ~each.members.any(~brief.carried(each.strength)) for each in verdicts]
        if all(each.all() for each in passes):
            return ChosenCage(pattern, verdicts[0].rules.column, members, verdicts)
        for (table, own), ok in zip(parts, passes, strict=True):
            table.strike([row], own[~ok])
        return None

    def _obstacles(self, unserved: Indices) -> list[Obstacle]:
        return [
            obstacle
            for table, own in self._by_table(unserved)
            for obstacle in obstacles(table.brief.only_for(own))
        ]


def _each_cage_once(marks: Iterable[ChosenCage]) -> list[ChosenCage]:
    """Merge equal cages: two with different ties may have moved up to the same roomier ones."""
    found: dict[tuple[Pattern, Transverse], ChosenCage] = {}
    for mark in marks:
        first = found.setdefault(cage := (mark.pattern, mark.column.transverse), mark)
        if first is not mark:
            members = np.append(first.members, mark.members)
            found[cage] = replace(first, members=members, verdicts=first.verdicts + mark.verdicts)
    return list(found.values())


def too_few_marks(most: int) -> Obstacle:
    lead = (
        "The type's one mark does not serve"
        if most == 1
        else f"None of the type's {most} marks serves"
    )
    return Obstacle(f"{lead} it.", remedy="Allow more with marks_per_type.", rule="marks_per_type")


def _assigned(cover: Cover) -> list[tuple[int, Indices]]:
    return [
        (row, np.flatnonzero(cover.cage == row))
        for row in np.unique(cover.cage).tolist()
        if row >= 0
    ]
