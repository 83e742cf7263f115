"""The working of shear in one direction, gathered into a part for each load that governs any of it."""

from collections.abc import Mapping

from service.codes.transverse import SpacingRule, named_for
from service.model.findings import Check
from service.model.loads import MemberLoads
from service.model.working.figures import Traced, named
from service.model.working.parts import Line, Part


class ShearParts:
    """The lines of one direction by their load, and the limits on spacing that they derive."""

    def __init__(self, direction: str, loads: MemberLoads, checks: Mapping[str, Check]) -> None:
        self.direction, self.loads, self._checks = direction, loads, checks
        self.limits: list[SpacingRule] = []
        self._lines: dict[int, list[Line]] = {}

    def governing(self, name: str) -> list[tuple[Check, int]]:
        """This direction's check of that name with its load, if it was made."""
        check = self._checks.get(named_for(self.direction, name))
        return [(check, check.load or 0)] if check else []

    def add(self, load: int, *lines: Line) -> None:
        self._lines.setdefault(load, []).extend(lines)

    def own_spacing(self, symbol: str, rule: SpacingRule, meaning: str) -> Traced:
        """A rule's spacing as a step whose symbol names this direction."""
        suffix = "" if self.direction == "resultant" else f",{self.direction}"
        return named(symbol + suffix, rule.value, meaning, rule.clause)

    def add_limit(self, load: int, symbol: str, rule: SpacingRule, meaning: str) -> None:
        spacing = self.own_spacing(symbol, rule, meaning)
        self.limits.append(SpacingRule(named_for(self.direction, rule.name), rule.clause, spacing))
        self.add(load, spacing)

    def parts(self) -> list[Part]:
        way = self.direction
        title = "Resultant shear" if way == "resultant" else f"Shear along {way}"
        return [Part(title, own, load, self.loads.names[load]) for load, own in self._lines.items()]
