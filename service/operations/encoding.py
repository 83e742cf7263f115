"""Results as JSON has them: plain data in the user's units."""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import chain, islice
from math import isfinite
from operator import attrgetter
from types import NoneType
from typing import Any

import msgspec
import numpy as np
import orjson
from msgspec import UNSET

from schemas.fields import Json
from schemas.request import Request
from schemas.values.units import MAIN_DIMENSIONS, Unit
from service.model.check_wording import describe
from service.model.findings import Check, Result
from service.model.measures import Rows
from service.model.record_layout import Slot, slots
from service.model.rounding import tidy, tidy_all

_SENT_AS_THEY_ARE = {str, bool, int, NoneType}
_MANY = 32  # items, from which a list is encoded a field at a time


def _finite_or_null(value: float) -> float | None:
    return tidy(value) if isfinite(value) else None


@cache
def _slots_of_rows(kind: Any) -> list[Slot]:
    return [slot for slot in slots(kind) if slot.row_of]


@cache
def _has_one_layout(kind: Any) -> bool:
    """Whether each field of this kind of record is encoded alike in all the records."""
    if issubclass(kind, (Rows, Check)) or not hasattr(kind, "__dataclass_fields__"):
        return False
    return not any(s.row_of or (s.measure and not s.measure.dimension) for s in slots(kind))


def _is_table_of_figures(value: Any) -> bool:
    return isinstance(value, Rows) and all(
        type(column) is np.ndarray and column.dtype.kind == "f" for column in vars(value).values()
    )


def _as_dicts(columns: Json) -> list[Any]:
    # Filling copies of one row, a column at a time, takes a third less than making each anew.
    blank = dict.fromkeys(columns)
    rows: list[Json] = [blank.copy() for _ in next(iter(columns.values()), ())]
    for key, column in columns.items():
        for row, value in zip(rows, column, strict=True):
            if value is UNSET:
                del row[key]
            else:
                row[key] = value
    return rows


@cache
def _row_type(keys: tuple[str, ...]) -> Any:
    return msgspec.defstruct("Row", keys, gc=False)


def _as_structs(columns: Json) -> list[Any]:
    """Rows as structs, which take half the time of dictionaries and a third of the room."""
    if len(set(map(len, columns.values()))) > 1:  # `map` would drop the last rows in silence
        raise ValueError("A table's columns differ in length.")
    return list(map(_row_type(tuple(columns)), *columns.values())) if columns else []


class Encoder:
    def __init__(self, units: Mapping[str, Unit], *, only_to_write: bool = False) -> None:
        """With `only_to_write`, nothing but `to_json` can read the items of long lists."""
        self.units, self._only_to_write = units, only_to_write
        self._as_rows = _as_structs if only_to_write else _as_dicts
        self.used = dict.fromkeys(MAIN_DIMENSIONS)

    def factor(self, slot: Slot, record: Any) -> float:
        if not slot.measure or not (dimension := slot.measure.dimension or record.dimension):
            return 1.0
        self.used[dimension] = None
        return self.units[dimension].factor

    def value(self, value: Any, factor: float = 1.0) -> Any:
        if isinstance(value, float):
            return _finite_or_null(float(value) / factor)
        if value is None or isinstance(value, (str, int)):
            return (
                _finite_or_null(value / factor) if factor != 1 and isinstance(value, int) else value
            )
        if isinstance(value, (list, tuple)):
            if len(value) >= _MANY and factor == 1:
                return self._each(value)
            return [self.value(item, factor) for item in value]
        if isinstance(value, np.ndarray):
            return tidy_all(value / factor) if value.dtype.kind == "f" else value
        if isinstance(value, dict):
            return {key: self.value(item, factor) for key, item in value.items()}
        return self.rows(value) if isinstance(value, Rows) else self.record(value)

    def record(self, record: Any) -> Json:
        plain = self._fields(record)
        if isinstance(record, Check) and not record.ok:
            plain["message"] = describe(record, self.units)
        return plain

    def _fields(self, record: Any) -> Json:
        plain: Json = {}
        for slot in slots(record.__class__):
            value = getattr(record, slot.name)
            if value is None and slot.omitted:
                continue
            if type(value) is float:
                value = _finite_or_null(
                    value / self.factor(slot, record) if slot.measure else value
                )
            elif slot.measure:
                value = self.value(value, self.factor(slot, record))
            elif type(value) not in _SENT_AS_THEY_ARE:
                value = self.value(value)
            plain[slot.key] = value
        for slot in _slots_of_rows(record.__class__):
            rows = plain[slot.row_of or ""]
            plain[slot.key] = {name: rows[row] for name, row in plain[slot.key].items()}
        return plain

    def _each(self, values: Sequence[Any], factor: float = 1.0) -> list[Any]:
        """Encode many values at once, which takes a third of the time where they are alike."""
        kinds = set(map(type, values))
        if kinds <= _SENT_AS_THEY_ARE and factor == 1:
            return list(values)
        if kinds <= {float, NoneType}:
            figures = tidy_all(np.array(values, dtype=float) / factor)
            plain: list[Any] = figures.tolist()
            for at in np.flatnonzero(~np.isfinite(figures)).tolist():
                plain[at] = None
            return plain
        if NoneType in kinds:
            return self._each_given(values, factor, None)
        if kinds == {list}:
            items = iter(self._each(list(chain.from_iterable(values)), factor))
            return [list(islice(items, len(each))) for each in values]
        if self._only_to_write and 2 * len(once := {id(v): v for v in values}) <= len(values):
            # Thousands of members may share one open item, or one joint's figures.
            texts = map(_WRITER.encode, self._each(list(once.values()), factor))
            written = dict(zip(once, map(msgspec.Raw, texts), strict=True))
            return [written[id(each)] for each in values]
        if len(kinds) == 1 and _has_one_layout(*kinds):
            return self._records(values)
        if len(kinds) == 1 and all(map(_is_table_of_figures, values)):
            return self._tables(values)
        return [self.value(each, factor) for each in values]

    def _each_given(self, values: Sequence[Any], factor: float, blank: Any) -> list[Any]:
        """Encode the values that are not None, and put `blank` for the others."""
        given = self._each([each for each in values if each is not None], factor)
        if len(given) == len(values):
            return given
        in_turn = iter(given)
        return [blank if each is None else next(in_turn) for each in values]

    def _records(self, records: Sequence[Any]) -> list[Any]:
        """Encode records of one kind, a field at a time."""
        columns = {}
        for slot in slots(records[0].__class__):
            column = list(map(attrgetter(slot.name), records))
            if not slot.omitted:
                columns[slot.key] = self._each(column, self.factor(slot, records[0]))
            elif any(each is not None for each in column):
                columns[slot.key] = self._each_given(column, self.factor(slot, records[0]), UNSET)
        return self._as_rows(columns) if columns else [{} for _ in records]

    def _tables(self, tables: Sequence[Rows]) -> list[Any]:
        """Encode tables of one kind as one long table, and then part its rows."""
        own = [vars(table) for table in tables]
        joined = {name: np.concatenate([each[name] for each in own]) for name in own[0]}
        rows, first = iter(self.rows(type(tables[0])(**joined))), next(iter(joined))
        return [list(islice(rows, len(each[first]))) for each in own]

    def rows(self, table: Any) -> list[Any]:
        columns: dict[str, Any] = {}
        factors = {}
        for slot in slots(table.__class__):
            if (column := getattr(table, slot.name)) is None:
                continue
            columns[slot.key] = column
            if isinstance(column, Rows):
                columns[slot.key] = self.rows(column)
            elif isinstance(column, np.ndarray) and column.dtype.kind == "f":
                factors[slot.key] = [self.factor(slot, table)]
            elif isinstance(column, np.ndarray):
                columns[slot.key] = column.tolist()
        if factors:
            numbers = np.array([columns[key] for key in factors]) / list(factors.values())
            columns.update(zip(factors, tidy_all(numbers).tolist(), strict=True))
        return self._as_rows(columns)


def encode(result: Result, request: Request, version: str, *, only_to_write: bool = False) -> Json:
    """The response body. In long tables an undefined figure stays NaN until `to_json`."""
    units, title = request.units, request.data.get("title")
    encoder = Encoder(units, only_to_write=only_to_write)
    body = encoder.record(result)
    verdict = {key: body.pop(key) for key in ("ok", "verdict", "ratio", "code") if key in body}
    named = {dimension: units[dimension].name for dimension in encoder.used}
    return (
        verdict
        | ({"title": title} if title else {})
        | {"units": named}
        | body
        | {"version": version}
    )


def _from_numpy(value: Any) -> msgspec.Raw:
    return msgspec.Raw(orjson.dumps(value, option=orjson.OPT_SERIALIZE_NUMPY))


_WRITER = msgspec.json.Encoder(enc_hook=_from_numpy)


def to_json(body: Any) -> bytes:
    """The body as one line of JSON, in which NaN and infinity are null."""
    return _WRITER.encode_lines([body])
