"""A force table's rows: which are used, which are skipped, and what they say."""

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass
from itertools import compress, islice
from operator import itemgetter, not_
from typing import Any

import numpy as np

from schemas.fields import quoted
from schemas.reading import Limits
from schemas.units import Unit
from service.core.arrays import Floats, Indices
from service.tables import text_file, workbook
from service.tables.header import Row, refusal
from service.tables.labels import Case, Labels, with_named_envelopes
from service.tables.numbers import read_numbers
from service.tables.rows import RowSorter
from service.tables.sheet import Sheet


@dataclass(frozen=True)
class TableOptions:
    cases: Collection[str] | None = None
    sheet: str | None = None
    decimal_mark: str | None = None
    watchdog: Callable[[], None] = lambda: None  # may end the reading of endless unused rows


@dataclass(frozen=True)
class ForceTable:
    sheet: Sheet
    units: dict[str, Unit]  # by role
    decimal_mark: str
    skipped: Counter[str]
    unread: list[str]  # other sheets and tables
    ids: list[str]  # of every member, also those with no usable row
    types: dict[str, set[str]]  # by member, from a plain table's `type` column
    cases: list[Case]
    member: Indices  # from here on, one for each used row
    case: Indices
    element: Indices  # tells apart the meshed elements that share a station
    station: Floats  # NaN without a column
    forces: Floats  # P, M3, M2 or P, Mx, My as the file signs them, in N and mm


class _Reader:
    def __init__(self, sheet: Sheet, options: TableOptions, limits: Limits) -> None:
        self.sheet, self.header, self.options, self.limits = sheet, sheet.header, options, limits
        self.sorter, header = RowSorter(sheet), sheet.header
        naming = ["id"] if header.layout == "plain" else ["story", "column", "frame"]
        self.members = Labels(header, naming, required=naming)
        required = ["case_type"] if header.layout == "plain" else ["case", "case_type"]
        self.cases = Labels(header, ["case", "case_type", "step_type", "step"], Case.read, required)
        self.elements = Labels(header, ["element"])
        self.typed = Labels(header, ["id", "type"], lambda texts: tuple(texts.values()))

    def _why_skipped(self, case: Case) -> str:
        if (named := self.options.cases) is not None:
            return "" if case.name in named or case.as_envelope.name in named else "case not named"
        header = self.header
        combined = header.layout == "plain" or header.name("case").lower() == "combo"
        if case.is_combination or (combined and not case.type):
            return ""
        return f"case type {case.type}" if case.type else "no case type"

    def _other_numbers(self, rows: list[Row]) -> list[str]:
        """Shears, torsion and skipped rows may show the decimal mark where used forces do not."""
        header = self.header
        places = [header.places[role] for role in header.measured] + header.other_forces
        return [row[at] for row in rows[:500] for at in places if type(row[at]) is str]

    def read(self) -> ForceTable:
        header = self.header
        cells: dict[str, list[Any]] = {role: [] for role in header.measured}
        codes = []
        used: list[int] = []  # row numbers
        reasons: list[str] = []  # for skipping, by case
        samples: list[str] = []
        for numbers, rows in self.sorter.chunks():
            self.options.watchdog()
            member, case, element = (
                labels.number(rows, numbers) for labels in (self.members, self.cases, self.elements)
            )
            if "type" in header.places:
                self.typed.number(rows, numbers)
            reasons += map(self._why_skipped, islice(self.cases.values, len(reasons), None))
            why = list(map(reasons.__getitem__, case.tolist()))
            self.sorter.skipped.update(filter(None, why))
            keep = list(map(not_, why))
            codes.append(np.array([member, case, element])[:, np.array(keep, dtype=bool)])
            used += compress(numbers, keep)
            samples = samples or self._other_numbers(rows)
            self.limits.enforce("max_batch_loads", len(used))
            self.limits.enforce("max_members", len(self.members.values))
            for role, column in cells.items():
                column += map(itemgetter(header.places[role]), compress(rows, keep))
        self._refuse_what_is_missing(len(used))

        named = {header.name(role): column for role, column in cells.items()}
        hints = self.options.decimal_mark, samples
        values, mark = read_numbers(named, used, self.sheet.format, *hints)
        units = self.sorter.units
        types: dict[str, set[str]] = {}
        scaled = np.array(values) * [[units[r].factor if r in units else 1.0] for r in cells]
        for name, kind in self.typed.values:
            types.setdefault(name, set()).update(filter(None, [kind]))
        member, case, element = np.concatenate(codes, axis=1)
        return ForceTable(
            sheet=self.sheet,
            units=units,
            decimal_mark=mark,
            skipped=+self.sorter.skipped,
            unread=[*self.sheet.unread, *self.sorter.other_tables][:100],
            ids=list(self.members.values),
            types=types,
            cases=with_named_envelopes(list(self.cases.values), header),
            member=member,
            case=case,
            element=element,
            station=scaled[3] if len(scaled) > 3 else np.full(len(used), np.nan),
            forces=scaled[:3],
        )

    def _refuse_what_is_missing(self, used: int) -> None:
        cases: Collection[Case] = self.cases.values
        if not cases:
            raise refusal("The table has no rows of forces.")
        if bare := [self.header.name(r) for r in self.header.forces if r not in self.sorter.units]:
            raise refusal(
                f"The table gives no units for {', '.join(bare)}. Write them beside the names, "
                "as in 'P (kN)', or in a row below."
            )
        types = {case.name: case.type for case in cases}
        for case in cases:
            if case.type.lower() != types[case.name].lower():
                both = f"{quoted(case.type)} and {quoted(types[case.name])}"
                raise refusal(f"The case {quoted(case.name)} has two types, {both}.")
        listed = ", ".join(map(quoted, islice(types, 30)))
        known = {*types, *(case.as_envelope.name for case in cases)}
        if absent := [name for name in self.options.cases or () if name not in known]:
            raise refusal(f"The table has no case {quoted(absent[0])}. It has {listed}.")
        if not used:
            kinds = ", ".join(islice(dict.fromkeys(types.values()), 30))
            found = f"Its case types are {kinds}" if kinds else "It has no Case Type column"
            raise refusal(
                f"The table shows no load combination. {found}. Export the factored combinations, "
                f"or name those that are factored as the model's 'cases', from {listed}."
            )


def read_table(
    raw: bytes, options: TableOptions, limits: Limits, known_names: Collection[str] = ()
) -> ForceTable:
    """`known_names` are those the file should hold, which tell its code page."""
    if raw.startswith((workbook.ZIP, workbook.OLD_EXCEL)):
        sheet = workbook.find_sheet(raw, options.sheet, limits)
    else:
        sheet = text_file.find_sheet(raw, known_names)
    if repeated := sheet.header.repeated:
        raise refusal(f"The columns {', '.join(map(quoted, repeated))} compete. Keep one.")
    return _Reader(sheet, options, limits).read()
