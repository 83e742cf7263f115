"""Force tables in Excel workbooks."""

import re
import zlib
from copy import copy
from io import BytesIO
from zipfile import BadZipFile, ZipFile

from python_calamine import CalamineWorkbook

from schemas.fields import quoted
from schemas.reading import Limits
from service.tables.header import WANTED, read_header, refusal, title_of
from service.tables.sheet import Sheet

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
HEAD_ROWS = 50
_FAR_CELL = re.compile(rb'r="([A-Z]{2,3}\d+|[A-Z]\d{6,})"[^>/]*>')
_ROW = re.compile(rb'<row r="(\d{1,9})"[^>/]*>')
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


def _refuse_oversize(raw: bytes, limits: Limits) -> None:
    try:
        with ZipFile(BytesIO(raw)) as archive:
            parts, total = archive.infolist(), 0
            limits.enforce("max_body_bytes", sum(part.file_size for part in parts))
            if "xl/workbook.xml" not in archive.namelist():
                raise refusal(_UNREADABLE)
            for part in map(copy, parts):
                part.file_size += 1  # a part that is longer than it says then fails its checksum
                xml = archive.read(part)
                total += len(xml)
                limits.enforce("max_body_bytes", total)
                limits.enforce("max_sheet_cells", _spanned_cells(xml))
    except (BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise refusal(_UNREADABLE) from None


def _search(raw: bytes, only: str | None) -> tuple[list[Sheet], list[str]]:
    book = CalamineWorkbook.from_filelike(BytesIO(raw))
    found, seen = [], []
    for name in book.sheet_names:
        title = None
        if only in (None, name):
            sheet = book.get_sheet_by_name(name)
            rows = iter(sheet.iter_rows() if sheet.start else ())
            for number, row in zip(range(1, HEAD_ROWS), rows, strict=False):
                title = title or title_of(row)
                if header := read_header(row):
                    kind = "xlsx" if raw.startswith(ZIP) else "xls"
                    found.append(Sheet(kind, name, title, header, enumerate(rows, number + 1)))
                    break
        seen.append(title or name)
    return found, seen


def find_sheet(raw: bytes, only: str | None, limits: Limits) -> Sheet:
    if raw.startswith(ZIP):
        _refuse_oversize(raw, limits)
    try:
        found, seen = _search(raw, only)
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # the reader is in Rust, and its panics are no Exception
        raise refusal(_UNREADABLE) from None
    if not found:
        where = f"There is no force table on a sheet {quoted(only)}" if only else "No force table"
        listed = ", ".join(f"'{name[:80]}'" for name in seen[:20])
        raise refusal(f"{where}: the workbook holds {listed}. {WANTED}")
    if len(found) > 1:
        names = ", ".join(quoted(sheet.name) for sheet in found[:20])
        raise refusal(f"Several sheets hold forces: {names}. Name one as the model's 'sheet'.")
    return found[0]
