"""How a result is shown: in the user's units, and in the symbols and words of its code."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, is_dataclass, replace
from typing import Any, TypeVar

import numpy as np

from schemas.values.units import Unit
from service import __version__
from service.codes import CODES
from service.codes.language import PLAIN, Language
from service.model.check_wording import describe
from service.model.findings import Check
from service.model.measures import Rows
from service.model.record_layout import slots
from service.model.rounding import tidy, tidy_all

Record = TypeVar("Record")
Item = TypeVar("Item")


@dataclass(frozen=True)
class Display:
    units: Mapping[str, Unit]  # by dimension
    code: str | None = None  # the handbook's formulas have none
    title: str | None = None
    version: str = __version__
    sources: tuple[str, ...] = ()  # the names of the files that were read
    watchdog: Callable[[], None] = lambda: None  # may raise, to end a long rendering

    @property
    def language(self) -> Language:
        return CODES[self.code].language if self.code else PLAIN

    def unit(self, dimension: str) -> str:
        return self.units[dimension].name

    def watched(self, items: Iterable[Item], every: int = 1) -> Iterator[Item]:
        """Pass the items on, and call the watchdog after every so many."""
        for count, item in enumerate(items, 1):
            yield item
            if not count % every:
                self.watchdog()

    def in_units(self, record: Record) -> Record:
        """A copy of a record in the user's units, in which each failed check has its message.

        A field that is marked as unsent stays in N and mm.
        """
        changed = {}
        kind: Any = type(record)
        for slot in slots(kind):
            value = getattr(record, slot.name)
            if value is None or isinstance(value, (str, bool)):
                continue
            dimension = slot.measure and (slot.measure.dimension or vars(record)["dimension"])
            factor = self.units[dimension].factor if dimension else 1.0
            changed[slot.name] = self._converted(value, factor)
        if isinstance(record, Check) and not record.ok:
            changed["message"] = describe(record, self.units)
        return replace(record, **changed) if changed else record  # type: ignore[type-var]

    def _converted(self, value: Any, factor: float) -> Any:
        if isinstance(value, float) or (isinstance(value, int) and factor != 1):
            return tidy(float(value) / factor)
        if isinstance(value, np.ndarray):
            return tidy_all(value / factor) if value.dtype.kind == "f" else value
        if isinstance(value, list):
            items = self.watched(value, 50) if len(value) >= 50 else value
            return [self._converted(item, factor) for item in items]
        if isinstance(value, dict) and factor != 1:
            return {key: self._converted(item, factor) for key, item in value.items()}
        return self.in_units(value) if is_dataclass(value) else value


def present(record: object) -> dict[str, Any]:
    """A record's fields that are not None, by name. A record that is None has none."""
    return {} if record is None else {k: v for k, v in vars(record).items() if v is not None}


def rows(table: Rows) -> list[Any]:
    """A record of arrays as a list of the same records, each with one row's plain values."""
    columns = present(table)
    for name, column in columns.items():
        if isinstance(column, Rows | np.ndarray):
            columns[name] = rows(column) if isinstance(column, Rows) else column.tolist()
    return [
        type(table)(**dict(zip(columns, row, strict=True)))
        for row in zip(*columns.values(), strict=True)
    ]
