"""The route that reads cells copied from a spreadsheet."""

from dataclasses import dataclass
from typing import Annotated, Any

from schemas.load_table import LoadTableRequest
from schemas.request import Request
from service.model.findings import RefusalError, Result
from service.operations.operation import Operation
from service.readers.tables.pasted import read_pasted

_USUAL_COLUMNS = ("name", "P", "Mx", "My")
_MARKS = {"point": ".", "comma": ","}


@dataclass(frozen=True, kw_only=True)
class LoadTable(Result):
    columns: Annotated[list[str], "The fields of a load that the table gives, in its order."]
    loads: Annotated[
        list[dict[str, Any]],
        "One for each row, as /column-check takes them. An empty cell's field is left out.",
    ]


def load_table(request: Request) -> LoadTable:
    """Read one column's loads from cells copied out of a spreadsheet.

    Use it for text that a user pastes. Headings such as `Combo`, `Pu (kip)` or `Mx top` place the
    columns, and their units may stand beside them or in a second row. Nothing is checked: send the
    `loads` to a route that does. A building's force table goes to `/batch`.
    """
    data = request.data
    fields = data.get("columns", _USUAL_COLUMNS)
    if len(set(fields)) < len(fields):
        raise RefusalError.at("/columns", "Name each field once.")
    request.limits.enforce("max_loads", len(data["text"].splitlines()) - 2)  # headings and units
    mark = _MARKS.get(data.get("decimal_mark", ""))
    columns, loads = read_pasted(data["text"], fields, mark, request.reading.bare_units)
    return LoadTable(columns=columns, loads=loads, warnings=[])


OPERATIONS = [Operation(LoadTableRequest(), load_table)]
