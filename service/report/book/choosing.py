"""Which of a mark's working goes into its two pages."""

from collections.abc import Iterator
from dataclasses import replace

from service.checks.working.in_building import Case, Governed, JudgedBuilding, use_of
from service.model.building.member import Member
from service.model.check_wording import rule_of
from service.model.findings import Check
from service.model.working.parts import Comparison, Line, Part, Table
from service.report import text
from service.report.book.room import height_of_part
from service.report.book.table_rows import with_table_rows
from service.report.display import Display
from service.report.working import PrintedPart, printed

MOST_MEMBERS = 3  # that are worked for one mark
LONGEST_NAME = 44  # letters of an id or a load's name
_LONGEST_TABLE = 8  # rows
_TOO_LITTLE = 150.0  # points of room, for any part worth having
_MOST_MISSES = 2  # parts that do not fit, after which no more are tried

Place = tuple[int, int]  # of a part: its member's among those worked, and its own in that working


def _nearness(check: Check) -> float:
    """How near a check is to its limit. A magnifier starts from 1, and not from 0."""
    if rule_of(check.name) in ("second_order_ratio", "delta_s") and check.limit > 1:
        return (check.provided - 1) / (check.limit - 1)
    return use_of(check)


def by_urgency(checks: list[Governed]) -> list[Governed]:
    """Those that fail, those that a load bears on, and the rest; each kind the most used first.

    A limit on detailing is often met exactly, and says little of a design. Strength always says
    much, so only one check that passes may come before it.
    """
    failing, passing = (
        sorted(
            (each for each in checks if each.check.ok == ok),
            key=lambda each: (not each.is_of_a_load, -_nearness(each.check)),
        )
        for ok in (False, True)
    )
    return failing + passing[:1] + sorted(passing[1:], key=lambda e: e.check.name != "strength")


def _leading_to(parts: list[Part], name: str) -> Iterator[list[int]]:
    """The part that concludes a check: first with the steps before it under its load, then alone."""
    for at, part in enumerate(parts):
        if any(check.name == name for check in part.checks):
            first = at
            while first and not parts[first - 1].checks and parts[first - 1].load == part.load:
                first -= 1
            yield from ([list(range(first, at + 1))] if first < at else [])
            yield [at]


def _folded(line: Line) -> Line:
    """A long table of terms with all but the last added up, as a section's bars and its concrete."""
    if not (isinstance(line, Table) and line.has_total and len(line.rows) > _LONGEST_TABLE):
        return line
    *terms, last, total = line.rows
    sums = [
        sum(cell for cell in column if isinstance(cell, float))
        if isinstance(whole, float)
        else None
        for whole, *column in zip(total, *terms, strict=True)
    ]
    return replace(line, rows=[[f"{terms[0][0]} to {terms[-1][0]}", *sums[1:]], last, total])


def _abridged(part: Part, member_id: str | None) -> Part:
    """The part under its member's name, as far as its last conclusion."""
    ends = [
        at for at, line in enumerate(part.lines, 1) if isinstance(line, Comparison) and line.check
    ]
    return Part(
        f"{text.shortened(member_id or '', LONGEST_NAME)}: {part.title}",
        list(map(_folded, part.lines[: max(ends, default=None)])),
        part.load,
        part.load_name and text.shortened(part.load_name, LONGEST_NAME),
    )


def _reuses_a_symbol(part: PrintedPart) -> bool:
    """Whether a part derives one symbol twice, as when it takes over the steps of two zones."""
    rows = [row for block in part.blocks if isinstance(block, list) for row in block]
    steps = [
        str(row.working)
        for row in rows
        if row.working.startswith("<span") and "<b>" not in row.working
    ]
    symbols = [each.partition(" = ")[0] for each in steps]
    return len(set(symbols)) < len(symbols)


class _Choice:
    def __init__(self, building: JudgedBuilding, display: Display) -> None:
        self._building, self._display = building, display
        self._members: list[Member] = []
        self.workings: list[list[Part]] = []

    def worked(self, case: Case) -> int | None:
        """The place of the member's working; None if too many members have been worked."""
        ids = [member.id for member in self._members]
        if case.member.id in ids:
            return ids.index(case.member.id)
        if len(ids) == MOST_MEMBERS:
            return None
        self._members.append(case.member)
        self.workings.append(self._building.work(case, self._building.verdicts_of(case)))
        return len(ids)

    def concludes(self, places: set[Place], each: Governed) -> bool:
        """Whether any of these parts works the check on the member that it is worst in."""
        member_id = each.case.member.id
        own = (self.workings[m][at] for m, at in places if self._members[m].id == member_id)
        return any(check.name == each.check.name for part in own for check in part.checks)

    def _parts(self, places: set[Place]) -> Iterator[Part]:
        for n, member in enumerate(self._members):
            own = [self.workings[n][at] for m, at in sorted(places) if m == n]
            for part in with_table_rows(own, self._building.rules.building, member, self._display):
                yield _abridged(part, member.id)

    def printed(self, places: set[Place]) -> list[PrintedPart]:
        return printed(self._parts(places), self._display)


def chosen_working(
    building: JudgedBuilding, checks: list[Governed], room: float, display: Display
) -> tuple[list[PrintedPart], set[str]]:
    """The working of the most urgent checks that fits the room, and the names of those checks."""
    choice, places, taken, misses = _Choice(building, display), set[Place](), 0.0, 0
    for each in by_urgency(checks):
        if room - taken < _TOO_LITTLE or misses >= _MOST_MISSES:
            break
        if (member := choice.worked(each.case)) is None or choice.concludes(places, each):
            continue
        misses += 1
        for some in _leading_to(choice.workings[member], each.check.name):
            more = {(member, at) for at in some} - places
            parts = choice.printed(places | more)
            if places and any(map(_reuses_a_symbol, parts)):
                continue
            if (height := sum(map(height_of_part, parts))) <= room:
                places, taken, misses = places | more, height, misses - 1
                break
    worked = {each.check.name for each in checks if choice.concludes(places, each)}
    return choice.printed(places), worked
