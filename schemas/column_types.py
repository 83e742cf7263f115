"""A building's kinds of column. An open one gives its bars only a layout and a cover."""

from typing import Any

from marshmallow import ValidationError, validates_schema

from schemas import column
from schemas.fields import BarSize, Count, Field, Flag, Json, Tagged, Text
from schemas.reading import READING
from schemas.rows import MOST_FAULTS

NO_TYPES = 'Give columns by name, as in {"C1": {"section": ...}}.'
_OPEN = "Of every bar. Leave it out, with the counts or the spacing, for /schedule to choose."


def is_open(column_type: Json) -> bool:
    return not column_type["bars"].keys() & {"size", "bars"}


def _all_or_none(given: Json, *keys: str) -> None:
    if any(given.get(key) is not None for key in (*keys, "corner_size")):
        column.all_given(given, *keys)


class TypePerimeterBars(column.PerimeterBars):
    size = BarSize(_OPEN)

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def is_complete(self, _data: Json, original: Json, **_: Any) -> None:
        column.spaced_or_counted(original)
        placing = ("nx", "ny") if original.get("spacing") is None else ("spacing",)
        _all_or_none(original, "size", *placing)


class TypeCircularBars(column.CircularBars):
    size = BarSize(_OPEN)
    count = Count(
        "The number of bar positions round the circle. Give it with `size`, or leave out both.",
        low=2,
        limit="max_bars",
    )

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def is_whole_or_open(self, _data: Json, original: Json, **_: Any) -> None:
        _all_or_none(original, "size", "count")


class ColumnType(column.Column):
    bars = Tagged(
        "layout",
        column.LAYOUTS | {"perimeter": TypePerimeterBars, "circular": TypeCircularBars},
        "The longitudinal bars. With only a `layout` and a cover, /schedule chooses them and "
        "/batch cannot check the type.",
        required=True,
    )
    either_sign_of_My = Flag(
        "Check each load with My of both signs, where the section may lie mirrored about y. Default: false."
    )


class ColumnTypes(Field):
    def __init__(self, doc: str = "", **kwargs: Any) -> None:
        super().__init__(doc, **kwargs)
        self.column = ColumnType()

    def read(self, value: Any) -> dict[str, Json]:
        if not isinstance(value, dict):
            raise ValidationError(NO_TYPES)
        READING.get().limits.enforce("max_column_types", len(value))
        types, faults = {}, {}
        for name, given in value.items():
            try:
                types[Text().read(name)] = self.column.load(given)
            except ValidationError as error:
                faults[name] = error.messages
                if len(faults) >= MOST_FAULTS:
                    break
        if faults:
            raise ValidationError(faults)
        return types
