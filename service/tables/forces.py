"""A force table's rows: which are used, which are skipped, and what they say."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import compress, islice
from operator import itemgetter
from typing import Any

import numpy as np

from schemas.fields import quoted
from schemas.reading import Limits
from schemas.units import Unit, UnitError, find_unit
from service.core.arrays import Floats, Indices
from service.tables import text_file, workbook
from service.tables.header import Header, Row, read_header, refusal, text_of
from service.tables.numbers import read_numbers
from service.tables.sheet import Sheet

CHUNK = 20_000  # rows
_HAS_DIGIT_FIRST = re.compile(r"[\s+\-\u2212.,]*\d")
_BOUND_IN_NAME = re.compile(r"(.*\S)\s+(max|min)", re.I | re.S)


@dataclass(frozen=True)
class TableOptions:
    cases: Collection[str] | None = None
    sheet: str | None = None
    decimal_mark: str | None = None


@dataclass(frozen=True)
class Case:
    name: str
    type: str
    step: str
    bound: int  # +1 for an envelope's Max, -1 for its Min, else 0


@dataclass(frozen=True)
class ForceTable:
    sheet: Sheet
    units: dict[str, Unit]  # by role
    decimal_mark: str
    skipped: Counter[str]
    ids: list[str]  # of every member, also those with no usable row
    cases: list[Case]
    member: Indices  # from here on, one for each used row
    case: Indices
    piece: Indices  # tells apart the objects that share a label
    element: Indices  # and the meshed elements that share a station
    station: Floats  # NaN without a column
    forces: Floats  # P, M3, M2 or P, Mx, My as the file signs them, in N and mm


class _Labels:
    """Numbers the distinct values of some columns. Each is looked at once, on its first row."""

    def __init__(self, header: Header, roles: list[str], read: Callable[[dict[str, str]], Any]):
        self._roles = [role for role in roles if role in header.places]
        self._places = [header.places[role] for role in self._roles]
        self._header, self._read = header, read
        self._codes: dict[Any, int] = {}
        self.values: dict[Any, int] = {}

    def number(
        self, rows: list[Row], numbers: list[int], required: Collection[str] = ()
    ) -> Indices:
        if not self._roles:
            self.values.setdefault(self._read({}), 0)
            return np.zeros(len(rows), dtype=np.intp)
        keys = list(map(itemgetter(*self._places), rows))
        for key in dict.fromkeys(keys):
            if key not in self._codes:
                cells = key if len(self._roles) > 1 else [key]
                texts = dict(zip(self._roles, map(text_of, cells), strict=True))
                for role, text in texts.items():
                    if len(text) > 500 or (role in required and not text):
                        where = f"Row {numbers[keys.index(key)]}, column {self._header.name(role)}"
                        raise refusal(f"{where}: it is {'too long' if text else 'empty'}.")
                self._codes[key] = self.values.setdefault(self._read(texts), len(self.values))
        return np.fromiter(map(self._codes.__getitem__, keys), np.intp, len(keys))


def _case(texts: dict[str, str]) -> Case:
    name, step = texts.get("case", ""), texts.get("step_type", "")
    if "step_type" not in texts and (older := _BOUND_IN_NAME.fullmatch(name)):
        name, step = older[1], older[2]
    bound = {"max": 1, "min": -1}.get(step.lower(), 0)
    step = "" if bound else f"{step} {texts.get('step', '')}".strip()
    return Case(name, texts.get("case_type", ""), step, bound)


def _member(texts: dict[str, str]) -> str:
    return "/".join(texts.values())


class _Reader:
    def __init__(self, sheet: Sheet, options: TableOptions, limits: Limits) -> None:
        self.sheet, self.header, self.options, self.limits = sheet, sheet.header, options, limits
        header = sheet.header
        self.measured = [role for role in (*header.forces, "station") if role in header.places]
        self.units: dict[str, Unit] = {}
        self.skipped: Counter[str] = Counter()
        self.members = _Labels(header, ["story", "column", "frame", "id"], _member)
        read_case = _case if header.layout != "plain" else _plain_case
        self.cases = _Labels(header, ["case", "case_type", "step_type", "step"], read_case)
        self.pieces = _Labels(header, ["unique"], _member)
        self.elements = _Labels(header, ["element"], _member)
        self._take_units(header.units, "the header")

    def _take_units(self, spellings: dict[str, str], where: str) -> None:
        for role in self.measured:
            if not (spelling := spellings.get(role, "").strip("()[] ")):
                continue
            dimension = {"P": "force", "station": "length"}.get(role, "moment")
            place = f"In {where}, column {self.header.name(role)}"
            try:
                unit = find_unit(spelling[:80], dimension)
            except UnitError as error:
                raise refusal(f"{place}: {error}") from None
            if self.units.setdefault(role, unit) != unit:
                raise refusal(f"{place}: {unit.name} contradicts {self.units[role].name} above it.")

    def _is_data(self, number: int, row: Row) -> bool:
        """Looks closely at a row that does not plainly hold forces."""
        header, texts = self.header, [text_of(cell) for cell in row]
        filled = sum(map(bool, texts))
        if not filled:
            self.skipped["empty"] += 1
            return False
        if (again := read_header(row)) and again.places == header.places:
            self._take_units(again.units, f"row {number}")
            self.skipped["repeated header"] += 1
            return False
        if any(texts[len(header.cells) :]):
            raise refusal(
                f"Row {number} has more cells than the header has names. "
                "Look for a separator inside a name or a number."
            )
        if missing := [role for role, at in header.places.items() if at >= len(row)]:
            if {*self.measured, "case", "case_type"}.intersection(missing) and filled > 1:
                raise refusal(f"Row {number} ends before column {header.name(missing[0])}.")
            texts += [""] * len(header.cells)
        cells = {role: texts[header.places[role]] for role in self.measured}
        if all(
            cells[role][:1].isalpha() or cells[role][:1] in ("(", "[") for role in header.forces
        ):
            self._take_units(cells, f"row {number}")
            return False
        return True

    def _data_rows(self) -> Iterator[tuple[int, Row]]:
        width, P = len(self.header.cells), self.header.places["P"]
        for number, row in self.sheet.rows:
            if len(row) == width and (type(row[P]) is float or _HAS_DIGIT_FIRST.match(str(row[P]))):
                yield number, row
            elif self._is_data(number, row):
                yield number, [*row, *[""] * (width - len(row))]

    def _why_skipped(self, case: Case) -> str:
        if self.options.cases is not None:
            return "" if case.name in self.options.cases else "case not named in 'cases'"
        header = self.header
        combined = header.layout == "plain" or header.name("case").lower() == "combo"
        if case.type.lower().startswith("comb") or (combined and not case.type):
            return ""
        return f"case type {case.type}" if case.type else "no case type"

    def read(self) -> ForceTable:
        header, source = self.header, self._data_rows()
        cells: dict[str, list[Any]] = {role: [] for role in self.measured}
        codes = []
        used: list[int] = []  # row numbers
        reasons: list[str] = []  # for skipping, by case
        while chunk := list(islice(source, CHUNK)):
            numbers, rows = [pair[0] for pair in chunk], [pair[1] for pair in chunk]
            member = self.members.number(rows, numbers, header.places)
            required = () if header.layout == "plain" else ("case", "case_type")
            case = self.cases.number(rows, numbers, required)
            reasons += map(self._why_skipped, islice(self.cases.values, len(reasons), None))
            why = [reasons[code] for code in case.tolist()]
            self.skipped.update(filter(None, why))
            keep = [not reason for reason in why]
            others = self.pieces.number(rows, numbers), self.elements.number(rows, numbers)
            codes.append(np.array([member, case, *others])[:, keep])
            used += compress(numbers, keep)
            self.limits.enforce("max_batch_loads", len(used))
            self.limits.enforce("max_members", len(self.members.values))
            for role, column in cells.items():
                column += map(itemgetter(header.places[role]), compress(rows, keep))
        self._refuse_what_is_missing(len(used))

        named = {header.name(role): column for role, column in cells.items()}
        values, mark = read_numbers(named, used, self.sheet.format, self.options.decimal_mark)
        factors = [self.units[role].factor if role in self.units else 1.0 for role in self.measured]
        scaled = np.array(values) * np.array(factors)[:, None]
        station = scaled[3] if len(scaled) > 3 else np.full(len(used), np.nan)
        ids, cases = list(self.members.values), list(self.cases.values)
        member, case, piece, element = np.concatenate(codes, axis=1)
        labels = ids, cases, member, case, piece, element
        return ForceTable(self.sheet, self.units, mark, self.skipped, *labels, station, scaled[:3])

    def _refuse_what_is_missing(self, used: int) -> None:
        cases: Collection[Case] = self.cases.values
        if not cases:
            raise refusal("The table has no rows of forces.")
        if bare := [self.header.name(r) for r in self.header.forces if r not in self.units]:
            raise refusal(
                f"The table gives no units for {', '.join(bare)}. Write them beside the names, "
                "as in 'P (kN)', or in a row below."
            )
        names = dict.fromkeys(case.name for case in cases)
        listed = ", ".join(map(quoted, islice(names, 30)))
        if absent := [name for name in self.options.cases or () if name not in names]:
            raise refusal(f"The table has no case {quoted(absent[0])}. It has {listed}.")
        if not used:
            types = ", ".join(islice(dict.fromkeys(case.type for case in cases), 30))
            found = f"Its case types are {types}" if types else "It has no Case Type column"
            raise refusal(
                f"The table shows no load combination. {found}. Export the factored combinations, "
                f"or name those that are factored as the model's 'cases', from {listed}."
            )


def _plain_case(texts: dict[str, str]) -> Case:
    return Case(texts.get("case", ""), "", "", 0)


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
