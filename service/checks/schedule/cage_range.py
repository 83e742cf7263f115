"""The weakest and the strongest cages that a member could be given."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from service.checks.building.rules import BuildingRules
from service.checks.design.brief import Brief, DesignOptions
from service.checks.design.diagnosis import NEARLY_HEAVIEST, ladder
from service.checks.design.tie_choice import (
    can_be_tied,
    with_every_crosstie,
)
from service.checks.joint.in_building import own_cages
from service.checks.member.member_strength import member_strength
from service.checks.schedule.of_a_type import in_groups
from service.codes.protocol import ColumnRules
from service.model.building.column_type import Framing
from service.model.building.member import Member, as_arrays
from service.model.findings import RefusalError
from service.model.member import Members


class CageRange:
    """A type with bars has only those. An open type's strongest is a hope until it is tried."""

    def __init__(self, rules: BuildingRules, options: DesignOptions) -> None:
        self._rules, self._options, self._own = rules, options, own_cages(rules)
        self._ends = cache(self._lightest_and_heaviest)
        self._tried: dict[str | None, ColumnRules | None] = {}

    def lightest(self, member: Member) -> ColumnRules | None:
        return self._end(member, 0)

    def strongest(self, member: Member) -> ColumnRules | None:
        return self._tried.get(member.id) or self._end(member, 1)

    def lower_hopes(self, members: list[Member], fallback: dict[str | None, ColumnRules]) -> None:
        """Find the heaviest cage that does serve each member. The second time, take its fallback."""
        untried = [member for member in members if member.id not in self._tried]
        self._tried |= {member.id: fallback[member.id] for member in members}
        for group in in_groups(self._rules, untried):
            arrays = as_arrays(group, self._rules.building.loads)
            for at, cage in _heaviest_serving(
                self._brief(group[0].type or "", group[0].framing, arrays)
            ):
                if cage.column.Ast > fallback[group[at].id].column.Ast:
                    self._tried[group[at].id] = cage

    def _brief(self, name: str, framing: Framing, members: Members) -> Brief:
        column_type = self._rules.building.column_types[name]
        return Brief.of(self._rules.code, column_type, framing, members, self._options)

    def _end(self, member: Member, end: int) -> ColumnRules | None:
        building, name = self._rules.building, member.type or ""
        if not ((column_type := building.type_of(member)) and column_type.is_open):
            return self._own(member)
        if member.faults or member.kind == "wall" or name in building.undesignable:
            return None
        ends = self._ends(name, member.framing)
        return ends[end] if ends else None

    def _lightest_and_heaviest(self, name: str, framing: Framing) -> list[ColumnRules]:
        nobody = Members.of(self._rules.building.loads.take(np.zeros(0, dtype=np.intp)), [], [])
        try:
            brief = self._brief(name, framing, nobody)
        except RefusalError:
            return []
        if not (patterns := brief.patterns()):
            return []
        heavy = [each for each in patterns if each.Ast >= NEARLY_HEAVIEST * patterns[-1].Ast]
        even = min(reversed(heavy), key=lambda each: abs(each.nx - each.ny))
        return [brief.column_of(patterns[0]), brief.column_of(even)]


def _heaviest_serving(brief: Brief) -> Iterator[tuple[int, ColumnRules]]:
    """Yield each member's position as a cage is found that serves it, from the heaviest down."""
    waiting = np.arange(len(brief.members))
    for pattern in reversed(ladder(brief.patterns())):
        for tie in brief.ties_with_cover(pattern):
            brief.options.budget.watchdog()
            cage, some = brief.column_of(pattern, tie), brief.only_for(waiting)
            serves = can_be_tied(some, pattern, cage)
            if serves.any():
                serves &= ~some.members.any(
                    ~brief.carried(member_strength(cage, some.members, every_load=False))
                )
            held = with_every_crosstie(brief, pattern, cage)
            yield from ((at, held) for at in waiting[serves].tolist())
            if not len(waiting := waiting[~serves]):
                return
