"""What a response says of how a force table was read."""

import numpy as np

from schemas.fields import quoted
from service.checks.batch import TableRead
from service.findings import Notice
from service.tables.forces import ForceTable
from service.tables.table_loads import mapping


def echo(table: ForceTable, rotation: int) -> TableRead:
    sheet = table.sheet
    return TableRead(
        layout=sheet.header.layout,
        format=sheet.format,
        title=sheet.title,
        sheet=sheet.name,
        encoding=sheet.encoding,
        decimal_mark="point" if table.decimal_mark == "." else "comma",
        mapping=mapping(table, rotation),
        units={role: unit.name for role, unit in table.units.items()},
        rows_used=len(table.member),
        rows_skipped=table.skipped.total(),
        skipped=dict(table.skipped),
        unread_columns=sheet.header.unread,
        unread_tables=table.unread,
    )


def _listed(names: list[str]) -> str:
    return ", ".join(map(quoted, names[:5])) + (", ..." if names[5:] else "")


def _short_of_cases(table: ForceTable) -> list[str]:
    """Members that lack a case which others have, as when an export is cut off."""
    names = np.unique([case.name for case in table.cases], return_inverse=True)[1][table.case]
    pairs = np.unique(table.member * len(table.cases) + names)
    counts = np.bincount(pairs // len(table.cases), minlength=len(table.ids))
    return [table.ids[at] for at in np.flatnonzero((counts > 0) & (counts < len(np.unique(names))))]


def warnings(table: ForceTable) -> list[Notice]:
    """An analysis program's other columns and tables are expected; a hand-made file's are not."""
    used, found = [table.cases[at] for at in np.unique(table.case)], []
    header = table.sheet.header
    if any(case.type and not case.is_combination for case in used):
        message = "Cases that are not combinations are checked as they are, with no load factors."
        found.append(Notice("unfactored_cases", message))
    if any(case.bound for case in used):
        message = "Max and Min rows are checked at all eight corners, which may not all occur."
        found.append(Notice("envelope_corners", message))
    if header.layout == "plain" and header.unread:
        found.append(Notice("unread_columns", f"These are not read: {_listed(header.unread)}."))
    if strays := table.unread if header.layout == "plain" else table.sheet.untitled:
        found.append(Notice("unread_tables", f"These are not read: {_listed(strays)}."))
    if header.layout != "plain" and (short := _short_of_cases(table)):
        message = f"These members lack combinations that others have: {_listed(short)}."
        found.append(Notice("missing_combinations", message))
    return found
