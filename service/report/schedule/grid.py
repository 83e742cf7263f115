"""Which member stands where: storeys down the side, top first, and column lines across."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from service.checks.schedule.results import Schedule, ScheduledMember
from service.model.building.places import in_natural_order, place_of
from service.report.descriptions import describe_facing

NO_MARK, SKIPPED = "NO MARK", "SKIPPED"
MOST_ALIKE = 6  # column lines under one heading
MOST_CELLS_PER_MEMBER = 50  # the members of an emptier grid are listed instead


class Cell(NamedTuple):
    """A member's mark, or else what is printed in its place."""

    mark: str | None
    instead: str = ""
    open: tuple[int, ...] = ()  # the numbers of the schedule's open items that bear on it
    facing: str = ""  # where the members do not all face one way

    @property
    def remarks(self) -> list[str]:
        """What is said of the member, beside its cage."""
        doubt = f"INCOMPLETE: see {', '.join(map(str, self.open))}" * bool(self.open)
        return list(filter(None, (self.facing, doubt)))


class Cells:
    """Makes the cell of each of a schedule's members."""

    def __init__(self, schedule: Schedule) -> None:
        items = enumerate(schedule.open, 1)
        self._numbers = {(item.name, item.reason): number for number, item in items}
        self._facings_differ = len(facings(schedule.members)) > 1

    def of(self, member: ScheduledMember) -> Cell:
        if not member.mark:
            return Cell(None, NO_MARK)
        numbers = {self._numbers[item.name, item.reason] for item in member.open}
        facing = "".join(facings([member])) if self._facings_differ else ""
        return Cell(member.mark, "", tuple(sorted(numbers)), facing)


def facings(members: list[ScheduledMember]) -> list[str]:
    """The ways in which these members face, in words, each once."""
    known = (member.local_axes for member in members if member.local_axes)
    return sorted(set(map(describe_facing, known)))


@dataclass(frozen=True)
class Block:
    """As much of the grid as goes across a page. Lines that are alike share a heading."""

    headings: list[str]
    rows: list[tuple[str, list[tuple[Cell, ...]]]]  # by storey


def has_place(member: ScheduledMember) -> bool:
    return bool(member.storey and member.line)


def _storeys(schedule: Schedule) -> list[str]:
    named = (member.storey for member in schedule.members if member.storey and member.line)
    return list(dict.fromkeys([*schedule.storeys, *named]))


def is_sparse(schedule: Schedule) -> bool:
    """Whether a grid would be nearly all empty, as when each member has its own storey and line."""
    lines = [member.line for member in schedule.members if has_place(member)]
    return len(_storeys(schedule)) * len(set(lines)) > MOST_CELLS_PER_MEMBER * len(lines)


def _stacks(schedule: Schedule, storeys: set[str]) -> dict[str, dict[str, list[Cell]]]:
    stacks: dict[str, dict[str, list[Cell]]] = defaultdict(lambda: defaultdict(list))
    cells = Cells(schedule)
    for member in schedule.members:
        if member.storey and member.line:
            stacks[member.line][member.storey].append(cells.of(member))
    # An empty cell would say that no column stands there.
    for skipped in schedule.skipped or ():
        storey, line = place_of(skipped.id)
        if storey in storeys and line in stacks:
            stacks[line][storey].append(Cell(None, SKIPPED))
    return stacks


def blocks(schedule: Schedule, most_across: int) -> list[Block]:
    """The grid in blocks that each fit across a page; none if it is empty or sparse."""
    if is_sparse(schedule):
        return []
    storeys = _storeys(schedule)
    stacks = _stacks(schedule, set(storeys))
    alike = defaultdict(list)
    for line in sorted(stacks, key=in_natural_order):
        alike[tuple(tuple(stacks[line].get(storey, ())) for storey in storeys)].append(line)
    columns = [
        (", ".join(lines[at : at + MOST_ALIKE]), stack)
        for stack, lines in alike.items()
        for at in range(0, len(lines), MOST_ALIKE)
    ]
    count, found = -(-len(columns) // most_across), []
    for page in range(count):
        some = columns[len(columns) * page // count : len(columns) * (page + 1) // count]
        rows = [(name, [stack[at] for _, stack in some]) for at, name in enumerate(storeys)]
        found.append(Block([heading for heading, _ in some], [row for row in rows if any(row[1])]))
    return found
