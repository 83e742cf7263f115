"""A table of one column's loads, as text."""

from typing import Any

from marshmallow import ValidationError

from schemas.fields import Field, Items, Json, Keyword
from schemas.members.loads import MemberLoad
from schemas.request import RequestSchema

_LONGEST = 1_000_000  # characters


class Cells(Field):
    def read(self, value: Any) -> str:
        if not isinstance(value, str) or len(value) > _LONGEST:
            raise ValidationError(f"Give a text of up to {_LONGEST:,} characters.")
        return value

    def json_schema(self) -> Json:
        return {"type": "string", "maxLength": _LONGEST}


class LoadTableRequest(RequestSchema):
    text = Cells("A load on each line, with tabs or semicolons between its cells.", required=True)
    columns = Items(
        Keyword(MemberLoad().keys),
        "The fields of a table that has no headings. Default: name, P, Mx, My.",
        least=1,
    )
    decimal_mark = Keyword(
        ("point", "comma"),
        "`point` or `comma`, for a table whose numbers do not show which it uses.",
    )
