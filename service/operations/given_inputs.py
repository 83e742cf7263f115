"""A request's inputs as a report lists them.

They are found by walking the request's schema, so that none can be left out: an input that has no
line of its own is still shown, under its name in the request.
"""

from collections.abc import Callable, Collection
from math import isinf, isnan
from typing import Any, NamedTuple

from schemas import fields
from schemas.fields import Json
from schemas.joint import ColumnOrNone
from schemas.members.loads import ENDS
from schemas.rows import Columns
from schemas.values.bar_sizes import Size
from schemas.values.units import Unit
from service.checks.design.description import DesignedBars, DesignedSection, DesignedTies
from service.model.building.bars import ListedBar
from service.model.column import FRAME_NAMES
from service.model.measures import Point
from service.operations.operation import Answer
from service.report.descriptions import describe_cage, describe_section
from service.report.display import Display
from service.report.fact_tables import Fact, FactSheet, InputLine, InputSheet, Table, table_of

_SHOWN_ELSEWHERE = ("units", "code", "title", "members", "column_types")
# What the descriptions of a section and a cage say, so that no fact need repeat it.
_IN_THE_SECTION = ("shape", "b", "h", "diameter", "inner_diameter")
_IN_THE_BARS = ("size", "corner_size", "count", "bundle")
_IN_THE_TIES = ("type", "size", "spacing", "mid_spacing")
_TABLE_NAMES = {"outline": "Corners of the outline", "loads": "Factored loads"}


class _Part(NamedTuple):
    """An object of the request, with its schema."""

    schema: Any
    data: Json

    def part(self, key: str) -> "_Part":
        return _part_of(self.schema.fields[key], self.data.get(key, {}))

    def without(self, *keys: str) -> "_Part":
        return _Part(self.schema, {key: each for key, each in self.data.items() if key not in keys})

    def facts(self, display: Display, path: str = "") -> FactSheet:
        sheet = FactSheet()
        for key, declared in self.schema.fields.items():
            if key in self.data:
                name = f"{path} {declared.data_key or key}".strip()
                sheet.extend(_facts(declared, self.data[key], name, display))
        return sheet


def _part_of(declared: Any, data: Json) -> _Part:
    if isinstance(declared, fields.Tagged):
        return _Part(declared.variants[data[declared.tag]], data)
    return _Part(declared.schema, data)


def _facts(declared: Any, value: Any, name: str, display: Display) -> FactSheet:
    sheet = FactSheet()
    if isinstance(declared, fields.Tagged | fields.Part) or (
        isinstance(declared, ColumnOrNone) and isinstance(value, dict)
    ):
        sheet = _part_of(declared, value).facts(display, name)
    elif isinstance(value, Columns):
        sheet.tables.append(_table_of_loads(declared.row, value, name, display))
    elif isinstance(value, list) and value and isinstance(value[0], list):
        for number, each in enumerate(value, 1):
            sheet.extend(_facts(declared.inner, each, f"{name} {number}", display))
    elif isinstance(value, list) and value and isinstance(value[0], dict):
        rows = [
            [Fact("no.", number), *_part_of(declared.inner, each).facts(display).facts]
            for number, each in enumerate(value)
        ]
        sheet.tables.append(table_of(" ".join(dict.fromkeys(name.split())), rows))
    elif isinstance(declared, fields.Quantity) and not isinstance(value, str):
        unit = display.units[declared.dimension]
        sheet.facts.append(Fact(name, value / unit.factor, unit.name))
    else:
        sheet.facts.append(Fact(name, _plain(value)))
    return sheet


def _plain(value: Any) -> Any:
    if isinstance(value, Size | Unit):
        return value.name
    if isinstance(value, dict):
        return ", ".join(f"{key}: {_plain(each)}" for key, each in value.items())
    if isinstance(value, list):
        return ", ".join(str(_plain(item)) for item in value) or "none"
    return "pinned" if isinstance(value, float) and isinf(value) else value


def _table_of_loads(schema: Any, loads: Columns, name: str, display: Display) -> Table:
    head, values = [("name", "")], []
    for key, column in loads.values.items():
        unit = display.units.get(getattr(schema.fields[key], "dimension", ""))
        head.append((key, unit.name if unit else ""))
        cells = (column / (unit.factor if unit else 1)).tolist()
        if isinstance(schema.fields[key], fields.Flag):
            cells = [None if isnan(cell) else bool(cell) for cell in cells]
        values.append(cells)
    names = [name or f"Load {row}" for row, name in enumerate(loads.names, 1)]
    return Table(name, head, [list(row) for row in zip(names, *values, strict=True)])


def _in_shorthand(column: Json, display: Display) -> tuple[str, str]:
    """A column's section and its cage in words. Their sizes and bars may be yet to be designed."""

    def given(part: str, *keys: str) -> Json:
        return {key: _plain(each) for key, each in column.get(part, {}).items() if key in keys}

    holes = [[Point(**corner) for corner in hole] for hole in column["section"].get("holes", ())]
    listed = [ListedBar(b["x"], b["y"], b["size"].name) for b in column["bars"].get("bars", ())]
    section = DesignedSection(**given("section", *_IN_THE_SECTION), holes=holes)
    bars = DesignedBars(
        **given("bars", "layout", "nx", "ny", "spacing", *_IN_THE_BARS), bars=listed
    )
    unstated: Json = {"type": "tied", "size": "", "spacing": None}
    ties = DesignedTies(**unstated | given("transverse", *_IN_THE_TIES))
    length = display.unit("length")
    return (
        describe_section(display.in_units(section), length),
        describe_cage(bars, display.in_units(ties), length, display.language),
    )


class _SheetWriter:
    def __init__(self, display: Display) -> None:
        self.display, self.sheet = display, InputSheet()

    def add(self, label: str, part: _Part, words: str = "") -> None:
        found = part.facts(self.display)
        if words or found.facts:
            self.sheet.lines.append(InputLine(label, words, found.facts))
        self.sheet.tables += [
            t._replace(name=_TABLE_NAMES.get(t.name, t.name)) for t in found.tables
        ]

    def add_request(self, request: _Part) -> None:
        writers: dict[str, Callable[[_Part], None]] = {
            "slenderness": self.add_bracing,
            "capacity_design": self.add_joints,
            "service_loads": self.add_service_loads,
            "beams": self.add_beams,
            "floor": lambda part: self.add("Floor", part),
            "options": lambda part: self.add("Options", part),
            "candidates": lambda part: self.add("Search", part),
        }
        if "column" in request.data:
            self.add_column(request.part("column"))
        if (frame := request.data.get("frame")) and self.display.language.has(frame):
            self.sheet.lines.append(InputLine("Frame", FRAME_NAMES[frame], []))
        for key, write in writers.items():
            if key in request.data:
                write(request.part(key))
        self.add("Other inputs", request.without("column", "frame", *writers))

    def add_column(self, column: _Part) -> None:
        section, cage = _in_shorthand(column.data, self.display)
        self.add("Section", column.part("section").without(*_IN_THE_SECTION), section)
        self.add("Concrete", column.part("concrete"))
        self.add("Steel", column.part("steel"))
        self.add("Cage", column.without("section", "concrete", "steel", "bars", "transverse"), cage)
        self.add("Bars", column.part("bars").without(*_IN_THE_BARS))
        self.add("Ties", column.part("transverse").without(*_IN_THE_TIES))

    def add_bracing(self, slenderness: _Part) -> None:
        for axis in "xy":
            self.add(f"Bracing about {axis}", slenderness.part(axis))
        self.add("Slenderness", slenderness.without("x", "y"))

    def add_joints(self, capacity_design: _Part) -> None:
        lines, before = self.sheet.lines, len(self.sheet.lines)
        for axis in "xy":
            joints = capacity_design.part(axis)
            for end in ENDS:
                self.add(f"{end.capitalize()} joint, about {axis}", joints.part(end))
            self.add(f"Capacity design about {axis}", joints.without(*ENDS))
        if len(lines) == before:
            lines.append(InputLine("Capacity design", "from the column's own strength", []))

    def add_beams(self, beams: _Part) -> None:
        rows = [
            [Fact("name", declared.data_key), *beams.part(key).facts(self.display).facts]
            for key, declared in beams.schema.fields.items()
            if key in beams.data
        ]
        self.sheet.tables += [table_of("Beams, by face", rows)] if rows else []

    def add_service_loads(self, loads: _Part) -> None:
        rows, order = [], ["name"]
        for kind, declared in loads.schema.fields.items():
            schema = getattr(declared, "one", declared).schema
            order += schema.fields
            given = loads.data.get(kind, [])
            cases = given if isinstance(given, list) else [given]
            for at, case in enumerate(cases, 1):
                numbered = f"{kind}{at}" if len(cases) > 1 else kind
                name = f"{kind}: {case['name']}" if "name" in case else numbered
                rows.append(_Part(schema, case | {"name": name}).facts(self.display).facts)
        self.sheet.tables.append(table_of("Service loads", rows, order))


def _request_of(answer: Answer) -> _Part:
    return _Part(answer.schema, answer.request.data).without(*_SHOWN_ELSEWHERE)


def formula_inputs(answer: Answer) -> FactSheet:
    return _request_of(answer).facts(answer.display)


def column_inputs(answer: Answer, skip: Collection[str] = ()) -> InputSheet:
    """The inputs of a request about a column, or those that a building's members share."""
    writer = _SheetWriter(answer.display)
    writer.add_request(_request_of(answer).without(*skip))
    return writer.sheet


def option_inputs(answer: Answer) -> list[InputLine]:
    """The options that a building's members share."""
    writer = _SheetWriter(answer.display)
    writer.add("Options", _request_of(answer).part("options"))
    return writer.sheet.lines


def type_inputs(answer: Answer) -> dict[str, InputSheet]:
    """The inputs of each of a building's column types, by its name."""
    declared: Any = answer.schema.fields["column_types"]
    sheets = {}
    for name, column in answer.request.data["column_types"].items():
        writer = _SheetWriter(answer.display)
        writer.add_column(_Part(declared.column, column))
        sheets[name] = writer.sheet
    return sheets
