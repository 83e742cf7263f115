"""Force tables in Excel workbooks."""

import re
import zlib
from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from io import BytesIO
from xml.etree.ElementTree import ParseError, fromstring
from zipfile import BadZipFile, ZipFile

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from schemas.fields import quoted
from schemas.reading import Limits
from service.tables.header import WANTED, Row, may_hold_forces, read_header, refusal, title_of
from service.tables.sheet import Sheet

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
HEAD_ROWS = 50
_FAR_CELL = re.compile(rb'r="([A-Z]{2,3}\d+|[A-Z]\d{6,})"[^>/]*>')
_ROW = re.compile(rb'<row r="(\d{1,9})"[^>/]*>')
_BROKEN_CELL = re.compile(
    rb'<c r="[A-Z]+(\d{1,9})"(?:[^>]*t="e"|(?![^>]*t="str")[^>]*><f[^<]*</f>(?:</c>|<v ?/>|<v></v>))'
)
_DAMAGE = (
    BadZipFile,
    zlib.error,
    EOFError,
    RuntimeError,
    ValueError,
    OSError,
    KeyError,
    ParseError,
)
_UNREADABLE = "The workbook cannot be opened: it is damaged, locked, or not .xlsx or .xls."


def _spanned_cells(xml: bytes) -> int:
    """A sheet is loaded as a full grid, so one stray far cell could exhaust memory."""
    width, height = 26, max(map(int, _ROW.findall(xml)), default=0)
    for match in _FAR_CELL.finditer(xml):
        letters = match[1].rstrip(b"0123456789")
        if len(letters) > 1:
            width = max(width, sum((c - 64) * 26**at for at, c in enumerate(letters[::-1])))
        height = max(height, int(match[1][len(letters) :][:12]))
    return width * height


def _broken_rows(xml: bytes) -> set[int]:
    """Those with an error, or a formula that was never calculated. Both read as blank."""
    if b'"e"' not in xml and b"</f>" not in xml:
        return set()
    return {int(match[1]) for match in _BROKEN_CELL.finditer(xml)}


def _sheet_parts(archive: ZipFile) -> dict[str, str]:
    """Each worksheet's name, by its file's."""
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    files = {link.get("Id"): link.get("Target", "").rpartition("/")[2] for link in links}
    return {
        files.get(value, ""): sheet.get("name", "")
        for sheet in fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id")
    }


def _inspect(raw: bytes, limits: Limits) -> dict[str | None, set[int]]:
    """Refuses what is too large to load, and gives each sheet's broken rows."""
    try:
        with ZipFile(BytesIO(raw)) as archive:
            parts, broken = archive.infolist(), {}
            limits.enforce("max_body_bytes", sum(part.file_size for part in parts))
            names = _sheet_parts(archive)
            for part in map(copy, parts):
                part.file_size += 1  # a part that is longer than it says then fails its checksum
                xml = archive.read(part)
                limits.enforce("max_sheet_cells", _spanned_cells(xml))
                broken[names.get(part.filename.rpartition("/")[2])] = _broken_rows(xml)
            return broken
    except _DAMAGE:
        raise refusal(_UNREADABLE) from None


def _numbered(rows: Iterator[Row], last: int, broken: set[int]) -> Iterator[tuple[int, Row]]:
    complaint = "Row {} holds only errors, or formulas that were never calculated."
    for number, row in enumerate(rows, last + 1):
        if number in broken and not any(row):
            raise refusal(complaint.format(number))
        last = number
        yield number, row
    if beyond := [number for number in broken if number > last]:
        raise refusal(complaint.format(min(beyond)))


def _search(
    raw: bytes, only: str | None, broken: dict[str | None, set[int]]
) -> tuple[list[Sheet], dict[str, str | None]]:
    """The force tables, and the title of each sheet that holds anything. Hidden ones are not read."""
    book, kind = CalamineWorkbook.from_filelike(BytesIO(raw)), "xlsx" if broken else "xls"
    found, titles = [], {}
    for about in book.sheets_metadata:
        name, title = about.name, None
        if name == only or (only is None and about.visible == SheetVisibleEnum.Visible):
            if not (sheet := book.get_sheet_by_name(name)).start:
                continue
            rows = iter(sheet.iter_rows())
            for number, row in zip(range(1, HEAD_ROWS), rows, strict=False):
                title = title_of(row) or title
                if (header := read_header(row)) and may_hold_forces(title, header):
                    below: Iterator[tuple[int, Row]] = enumerate(rows, number + 1)
                    if broken.get(name):
                        below = _numbered(rows, number, broken[name])
                    found.append(Sheet(kind, name, title, header, below))
                    break
        titles[name] = title
    return found, titles


def find_sheet(raw: bytes, only: str | None, limits: Limits) -> Sheet:
    broken = _inspect(raw, limits) if raw.startswith(ZIP) else {}
    try:
        found, titles = _search(raw, only, broken)
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # the reader is in Rust, and its panics are no Exception
        raise refusal(_UNREADABLE) from None
    if not found:
        where = f"on a sheet {quoted(only)}" if only else "on a visible sheet"
        listed = ", ".join(f"'{(title or name)[:80]}'" for name, title in list(titles.items())[:20])
        raise refusal(f"No force table {where}: the workbook holds {listed or 'nothing'}. {WANTED}")
    if len(found) > 1:
        names = ", ".join(quoted(sheet.name) for sheet in found[:20])
        raise refusal(f"Several sheets hold forces: {names}. Name one as the model's 'sheet'.")
    unread = [name for name in titles if name != found[0].name]
    untitled = [name for name in unread if not titles[name] and only is None]
    return replace(found[0], unread=unread, untitled=untitled)
