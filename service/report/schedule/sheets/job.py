"""What a schedule's sheets share: its stacks, each member's bars and remarks, and its units."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from math import ceil, log10
from typing import NamedTuple

from service.core.outline import Outline
from service.model.building.connections import Stack
from service.model.building.member import Member
from service.model.building.places import in_natural_order
from service.model.building.structure import Position, Structure
from service.model.detailing.bar_set import BarSet
from service.model.detailing.line import LineMember
from service.report.descriptions import TIMES
from service.report.schedule.contents import Contents
from service.report.schedule.grid import NO_MARK, SKIPPED, Cells
from service.report.schedule.sheets.figure import TEXT, Layer, Phrase

NO_BREAK = "\u00a0"
UPRIGHT = ("main", "dowel")
_METRIC_SCALES = (5, 10, 15, 20, 25, 50, 75, 100, 125, 150, 200, 250, 500, 1000, 5000)
_US_SCALES = (4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 240, 480, 960, 4800)
_VERDICT_LAYERS = {"pass": Layer.TEXT, "fail": Layer.FAILURES, "incomplete": Layer.INCOMPLETE}


class Storey(NamedTuple):
    """One member of a stack, which has a cage or not."""

    member: Member
    bottom: Position
    top: Position
    caged: LineMember | None


class DrawnLine(NamedTuple):
    name: str
    elevation: str  # empty if no member has a cage
    stack: Stack
    storeys: list[Storey]  # upward


def named(lines: Sequence[DrawnLine]) -> str:
    return f"Line{'s' * (len(lines) > 1)} {', '.join(line.name for line in lines)}"


class Job:
    def __init__(self, contents: Contents) -> None:
        self.contents, self.schedule = contents, contents.schedule
        self.watched = contents.display.watched
        self.language, unit = contents.display.language, contents.display.units["length"]
        self.unit, self.factor, self.metric = unit.name, unit.factor, unit.metric
        self.decimals = max(0, ceil(log10(unit.factor) - 1e-9))  # to a millimetre or finer
        self.scales = _METRIC_SCALES if unit.metric else _US_SCALES
        self.members = {member.id: member for member in self.schedule.members}
        self.labels = {mark.mark: mark.label or mark.mark for mark in self.schedule.marks}
        self.changed = {change.id for change in self.schedule.changes or ()}
        self._cells = Cells(self.schedule)

    def length(self, mm: float) -> str:
        figure = f"{mm / self.factor:z.{self.decimals}f}"
        return figure.rstrip("0").rstrip(".") if self.decimals else figure

    def level(self, z: float) -> str:
        figure = self.length(z)
        return figure if figure.startswith("-") else f"+{figure}"

    def scale_for(self, least: float) -> int:
        """The first usual scale that is at least so small."""
        return next((scale for scale in self.scales if scale >= least), ceil(least))

    @property
    def units_in_words(self) -> tuple[str, str]:
        return (
            f"Lengths in {self.contents.length_in_words}",
            f"Masses in {self.schedule.steel.unit}",
        )

    def verdict(self, height: float = TEXT) -> Phrase:
        return Phrase(self.contents.verdict, True, _VERDICT_LAYERS[self.schedule.verdict], height)

    @property
    def structure(self) -> Structure:
        return self.schedule.building.structure

    @cached_property
    def bars_of(self) -> dict[str | None, list[BarSet]]:
        found: dict[str | None, list[BarSet]] = defaultdict(list)
        for bars in self.schedule.bar_sets:
            found[bars.member].append(bars)
        return found

    def uprights(self, member: str | None) -> list[BarSet]:
        """The main bars and the dowels that are listed under a member."""
        return [bars for bars in self.bars_of.get(member, ()) if bars.role in UPRIGHT]

    @cached_property
    def lines(self) -> list[DrawnLine]:
        """Every stack of the building that has a member of the schedule, in the order of names."""
        designed = self.schedule.designed_lines
        caged = {each.id: (line, each) for line in designed for each in line.members}
        building, found = self.schedule.building, []
        for stack in building.connections.stacks:
            storeys = [
                Storey(each, each.bottom, each.top, caged[each.id][1] if each.id in caged else None)
                for each in stack.members
                if each.bottom and each.top
            ]
            named = [each for each in stack.members if each.id is not None]
            line = next((caged[each.id][0] for each in named if each.id in caged), None)
            if line:
                found.append(DrawnLine(line.name, line.elevation, stack, storeys))
            elif named:
                found.append(DrawnLine(named[0].line or str(named[0].id), "", stack, storeys))
        return sorted(found, key=lambda line: in_natural_order(line.name))

    @cached_property
    def alike(self) -> list[list[DrawnLine]]:
        """The lines that share an elevation. One with a gap in it is drawn by itself."""
        found = defaultdict(list)
        for at, line in enumerate(self.lines):
            is_whole = all(storey.caged for storey in line.storeys)
            found[line.elevation, None if is_whole else at].append(line)
        return sorted(found.values(), key=lambda lines: in_natural_order(lines[0].elevation))

    def outline_of(self, storey: Storey) -> Outline | None:
        if storey.caged:
            return storey.caged.column.outline
        column_type = self.schedule.building.type_of(storey.member)
        return column_type.outline if column_type else None

    def brief(self, mark: str) -> tuple[str, str]:
        """A mark's overall size and its bars."""
        entry = self.contents.marks[mark]
        size, bars = entry.brief[:2]
        if size == "polygon":
            kind = dict(entry.facts)["Section"].split()[0].rstrip(",")
            size = f"{kind} {self.length(entry.detail.b)} {TIMES} {self.length(entry.detail.h)}"
        return size, bars

    def label_of(self, storey: Storey) -> Phrase:
        """The name of the member's section, or else what is printed in its place."""
        member = self.members.get(storey.member.id)
        if member and member.mark:
            return Phrase(self.labels[member.mark], True)
        return Phrase(NO_MARK if member else SKIPPED, True, Layer.FAILURES)

    def remarks(self, lines: Sequence[DrawnLine], position: int) -> list[Phrase]:
        """What is open or has changed in one storey of these lines, and in which if not in all."""
        said: dict[Phrase, list[str]] = defaultdict(list)
        for line in lines:
            member = self.members.get(line.storeys[position].member.id)
            if member and (numbers := self._cells.of(member).open):
                doubt = f"INCOMPLETE: see{NO_BREAK}{', '.join(map(str, numbers))}"
                said[Phrase(doubt, True, Layer.INCOMPLETE)].append(line.name)
            if member and member.id in self.changed:
                said[Phrase("CHANGED", True, Layer.REVISIONS)].append(line.name)
        return [
            each
            if len(names) == len(lines)
            else each._replace(text=f"{each.text} ({', '.join(names)})")
            for each, names in said.items()
        ]
