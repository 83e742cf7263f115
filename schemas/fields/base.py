"""The base schema and the base field, and the wording that their messages share."""

from collections.abc import Collection
from difflib import get_close_matches
from functools import cached_property
from typing import Any, ClassVar

from marshmallow import Schema, ValidationError, fields

from schemas.fields import nulls
from schemas.values.units import UnitError

Json = dict[str, Any]

MOST_KEYS = 64  # no schema has as many, so a larger object is not worth listing key by key
LONGEST_TEXT = 500
MESSAGES: Json = {
    "required": "This field is required.",
    "null": "Give a value, not null.",
}


def quoted(text: object) -> str:
    text = str(text)
    return f"'{text[:40]}…'" if len(text) > 40 else f"'{text}'"


def nearest_name(name: str, valid: Collection[str]) -> str | None:
    lowered = {choice.lower(): choice for choice in valid}
    close = get_close_matches(name[:40].lower(), lowered, n=1, cutoff=0.5)
    return lowered[close[0]] if close else None


def unknown_key(key: str, valid: Collection[str]) -> str:
    close = nearest_name(key, valid)
    hint = f"Did you mean '{close}'? " if close else ""
    return f"Unknown key {quoted(key)}. {hint}The keys here are {', '.join(valid)}."


class Strict(Schema):
    error_messages: ClassVar[dict[str, str]] = {"type": "Give an object, in braces."}  # type: ignore[misc]

    def load(self, data: Any, **kwargs: Any) -> Any:
        if isinstance(data, dict):
            if len(data) > MOST_KEYS:
                raise ValidationError({"_schema": [f"Too many keys: use {', '.join(self.keys)}."]})
            # In place, so that validators and whoever keeps the body see what was read.
            if None in data.values():
                for key in [key for key in data if data[key] is None and self._left_out(key, data)]:
                    del data[key]
        return super().load(data, **kwargs)

    @cached_property
    def keys(self) -> list[str]:
        return [field.data_key or name for name, field in self.fields.items()]

    @cached_property
    def load_keys(self) -> set[str]:
        """The optional forces, moments and eccentricities, whose null is refused."""
        declared = zip(self.keys, self.fields.values(), strict=True)
        return {key for key, field in declared if nulls.is_load(key, field) and not field.required}

    def _left_out(self, key: str, data: Json) -> bool:
        """Whether a null under this key stands for a field that was left out."""
        if key in self.load_keys:
            return any(data.get(other) is not None for other in nulls.alternatives(key, self.keys))
        return key in self.keys

    def handle_error(self, error: ValidationError, data: Any, **_: Any) -> None:
        if isinstance(data, dict) and isinstance(error.messages, dict):
            # In the body's order, since marshmallow's own differs from one process to the next.
            for key in (key for key in data if key not in self.keys):
                error.messages.pop(key, None)
                error.messages[key] = [unknown_key(key, self.keys)]
            for key in data:
                if key in self.load_keys and data[key] is None:
                    error.messages[key] = [nulls.null_load(key, self.keys)]


class Field(fields.Field[Any]):
    """A field that describes itself in JSON Schema."""

    default_error_messages = MESSAGES

    def __init__(self, doc: str = "", **kwargs: Any) -> None:
        super().__init__(metadata={"description": doc} if doc else None, **kwargs)

    def _deserialize(self, value: Any, attr: str | None, data: Any, **_: Any) -> Any:
        try:
            return self.read(value)
        except UnitError as error:
            raise ValidationError(str(error)) from None

    def read(self, value: Any) -> Any:
        raise NotImplementedError

    def json_schema(self) -> Json:
        raise NotImplementedError


def component(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}
