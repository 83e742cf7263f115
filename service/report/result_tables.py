"""A building's check as a page, a CSV file and a workbook. Names stay text, whatever they look like."""

import csv
from collections.abc import Iterator
from dataclasses import asdict, astuple
from io import BytesIO, StringIO
from itertools import islice
from math import inf, isfinite
from typing import Any, NamedTuple

import xlsxwriter

from service.checks.building.results import Batch, MemberResult
from service.model.table_read import TableRead
from service.model.wording import listed
from service.report.display import Display
from service.report.document import report
from service.report.fact_tables import InputSheet
from service.report.text import is_number

SHEET_ROWS = 1_048_575
FORCES = {"P": "force", "Mx": "moment", "My": "moment"}
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")
_WIDTHS = (22, 14, 8, 8, 26, 12, 13, 13, 12, 23, 13, 60, 12, 60)


class _LoadCells(NamedTuple):
    ok: bool
    ratio: float | None = None
    name: str | None = None
    P: float | None = None
    Mx: float | None = None
    My: float | None = None
    station: float | None = None
    governs: str | None = None


def worst_first(batch: Batch) -> list[MemberResult]:
    """The members that were checked: those that fail, then by the greater of their two ratios."""

    def rank(member: MemberResult) -> tuple[bool, float]:
        ratios = [each for each in (member.ratio, member.shear_ratio) if is_number(each)]
        return member.ok, -max(ratios, default=inf)

    return sorted((member for member in batch.members if member.governing), key=rank)


def _as_read(table: TableRead | None) -> dict[str, Any]:
    return {name: each for name, each in asdict(table).items() if each is not None} if table else {}


def as_html(
    batch: Batch, display: Display, inputs: InputSheet, types: dict[str, InputSheet]
) -> bytes:
    context: dict[str, Any] = {
        "types": types,
        "worst_first": worst_first,
        "table": _as_read(batch.table),
    }
    return report("batch", "Building check", batch, display, inputs, **context)


def _has_etabs(batch: Batch) -> bool:
    return any(member.etabs for member in batch.members)


def _head(batch: Batch, display: Display) -> list[str]:
    forces = [f"{display.language(name)} ({display.unit(kind)})" for name, kind in FORCES.items()]
    after = [f"station ({display.unit('length')})", "governs", "slenderness", "problem"]
    if batch.scope == "member":
        after += ["shear_ratio", "failed"]
    of_etabs = [f"etabs_As ({display.unit('area')})", "ratio_at_etabs_As"] * _has_etabs(batch)
    return ["id", "type", "ok", "ratio", "name", *forces, *after, "verdict", *of_etabs]


def _loads(member: MemberResult) -> list[_LoadCells]:
    """Every load of a member, if the result keeps them, or else the one that governs."""
    loads = [_LoadCells(member.ok, member.ratio)]
    if each := member.results:
        figures = (column.tolist() for column in (each.P, each.Mx, each.My, each.station))
        loads = list(
            map(
                _LoadCells, each.ok.tolist(), each.ratio.tolist(), each.name, *figures, each.governs
            )
        )
    elif worst := member.governing:
        forces = worst.P, worst.Mx, worst.My
        loads = [
            _LoadCells(member.ok, member.ratio, worst.name, *forces, worst.station, worst.governs)
        ]
    if not member.ok and all(load.ok for load in loads):
        loads.append(_LoadCells(ok=False))  # it fails a rule that belongs to no load
    return loads


def _rows(batch: Batch, display: Display) -> Iterator[list[Any]]:
    """A row for each member, or for each load. Skipped members come last, with no verdict."""
    has_etabs = _has_etabs(batch)
    for member in map(display.in_units, display.watched(batch.members, 10)):
        faults = " ".join(f"{fault.pointer}: {fault.detail}" for fault in member.errors or ())
        slender = "considered" if member.slenderness_considered else "not checked"
        shear_ratio = member.shear_ratio if is_number(member.shear_ratio) else None
        failed = ", ".join(member.failed or ()) or None
        last: list[Any] = (
            [shear_ratio, failed, member.verdict] if batch.scope == "member" else [member.verdict]
        )
        if has_etabs:
            last += astuple(member.etabs) if member.etabs else (None, None)
        still_open = " ".join(f"Open: {item.reason}" for item in member.open) or None
        for load in display.watched(_loads(member), 100):
            cells = [None if type(c) is float and not isfinite(c) else c for c in load]
            problem = faults or (still_open if load.ok else member.reason)
            yield [member.id, member.type, *cells, slender, problem, *last]
    head = _head(batch, display)
    for skipped in batch.skipped or ():
        known = {"id": skipped.id, "problem": f"Skipped: {skipped.reason}"}
        yield [known.get(name) for name in head]


def _csv_cell(cell: Any) -> Any:
    if isinstance(cell, bool):
        return str(cell).lower()
    risky = isinstance(cell, str) and cell.lstrip(" ").startswith(_FORMULA_STARTS)
    return f"'{cell}" if risky else cell


def as_csv(batch: Batch, display: Display) -> bytes:
    out = StringIO()
    writer = csv.writer(out)
    writer.writerow(_head(batch, display))
    writer.writerows(map(_csv_cell, row) for row in _rows(batch, display))
    text = out.getvalue()
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")  # Excel needs the mark


def _notes(batch: Batch, display: Display) -> Iterator[tuple[str, str]]:
    yield "verdict", batch.verdict
    for item in batch.open:
        yield "open", f"{item.reason} {item.remedy}"
    yield "colcheck", display.version
    yield "code", batch.code
    yield "members", ", ".join(f"{key}: {count}" for key, count in vars(batch.summary).items())
    for key, value in _as_read(batch.table).items():
        if isinstance(value, dict):
            value = ", ".join(f"{name}: {each}" for name, each in value.items())
        elif isinstance(value, list):
            value = listed(value, 300)  # a cell holds 32,767 characters
        yield f"table {key}", str(value)
    for warning in batch.warnings:
        yield "warning", warning.message
    for omission in batch.not_checked:
        yield "not checked", omission.reason


def as_xlsx(batch: Batch, display: Display) -> bytes:
    out, head, rows = BytesIO(), _head(batch, display), _rows(batch, display)
    text_is_text = {"strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(out, {"constant_memory": True, **text_is_text}) as book:
        bold, red = book.add_format({"bold": True}), {"bg_color": "#FFD7D7", "bold": True}
        amber = {"bg_color": "#FFE9B3", "italic": True}
        numbers = {3: "0.000", 5: "0.00", 6: "0.00", 7: "0.00", 8: "0.00", 12: "0.000"}
        verdict = head.index("verdict")
        numbers |= {verdict + 1: "0.00", verdict + 2: "0.000"}
        red_row, amber_row, plain_row = (
            [
                book.add_format(look | {"num_format": numbers.get(at, "@")})
                for at in range(len(head))
            ]
            for look in (red, amber, {})
        )
        count, number = SHEET_ROWS, 0
        while count == SHEET_ROWS:
            number, count = number + 1, 0
            sheet = book.add_worksheet("Results" if number == 1 else f"Results {number}")
            sheet.freeze_panes(1, 1)
            for at, width in enumerate([*_WIDTHS[:verdict], 12, 18, 18][: len(head)]):
                sheet.set_column(at, at, width)
            sheet.write_row(0, 0, head, bold)
            write = {str: sheet.write_string, bool: sheet.write_boolean}
            for count, row in enumerate(islice(rows, SHEET_ROWS), 1):
                passing = amber_row if row[verdict] == "incomplete" else plain_row
                styles = red_row if row[2] is False else passing
                for at, (cell, style) in enumerate(zip(row, styles, strict=True)):
                    if cell is not None:
                        write.get(type(cell), sheet.write_number)(count, at, cell, style)
            sheet.autofilter(0, 0, count, len(head) - 1)
        notes = book.add_worksheet("Notes")
        notes.set_column(0, 0, 20)
        for at, (label, text) in enumerate(_notes(batch, display)):
            notes.write_string(at, 0, label, bold)
            notes.write_string(at, 1, text)
    return out.getvalue()
