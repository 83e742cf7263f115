"""Inputs and figures as names, values and units, ready to be printed."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, is_dataclass
from math import isfinite
from typing import Any, NamedTuple

from service.model.measures import Rows
from service.model.record_layout import slots
from service.report import text
from service.report.display import Display, rows


class Fact(NamedTuple):
    name: str
    value: Any
    unit: str = ""


class Table(NamedTuple):
    name: str
    head: list[tuple[str, str]]  # each column's name and unit
    rows: list[list[Any]]

    def in_words(self) -> list[list[str]]:
        writers = [text.ratio if name == "ratio" else text.plain for name, _ in self.head]
        return [[write(c) for write, c in zip(writers, row, strict=True)] for row in self.rows]


class InputLine(NamedTuple):
    label: str
    words: str
    facts: list[Fact]  # which the template puts into words, after those


@dataclass
class FactSheet:
    facts: list[Fact] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)

    def extend(self, more: "FactSheet") -> None:
        self.facts += more.facts
        self.tables += more.tables


@dataclass
class InputSheet:
    """The inputs of a column, grouped as an engineer would write them down."""

    lines: list[InputLine] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)


def table_of(name: str, facts_by_row: list[list[Fact]], order: Sequence[str] = ()) -> Table:
    """A table with a column for each fact that any row has, sorted by `order` if that is given."""
    head = list(dict.fromkeys((fact.name, fact.unit) for row in facts_by_row for fact in row))
    if order:
        head.sort(key=lambda column: order.index(column[0]))
    values = [{fact.name: fact.value for fact in row} for row in facts_by_row]
    return Table(name, head, [[row.get(key) for key, _ in head] for row in values])


def figures_of(
    record: Any, display: Display, skip: Collection[str] = (), path: str = ""
) -> FactSheet:
    """Every figure of a record, or of one row of a table, that is in the user's units already."""
    sheet, in_a_row = FactSheet(), isinstance(record, Rows)
    for slot in slots(record.__class__):
        name, value = f"{path} {slot.key}".strip(), getattr(record, slot.name)
        if slot.key in skip or (value is None and slot.omitted):
            continue
        if isinstance(value, Rows) and not in_a_row:
            value = rows(value)
        if is_dataclass(value):
            sheet.extend(figures_of(value, display, path=name))
        elif isinstance(value, list) and value and is_dataclass(value[0]):
            sheet.tables.append(table_of(name, [figures_of(each, display).facts for each in value]))
        else:
            dimension = slot.measure and slot.measure.dimension
            shown = value if in_a_row else _readable(value)
            sheet.facts.append(Fact(name, shown, display.unit(dimension) if dimension else ""))
    return sheet


def _readable(value: Any) -> Any:
    if isinstance(value, list):
        return ", ".join(map(str, value)) or "none"
    if isinstance(value, float) and not isfinite(value):
        return None
    return value.replace("_", " ") if isinstance(value, str) else value
