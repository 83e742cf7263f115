"""Force tables in text: comma, semicolon or tab separated, or SAP2000's fixed widths."""

import csv
import json
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from io import StringIO
from itertools import pairwise

from service.tables.header import WANTED, Header, Row, read_header, refusal
from service.tables.sheet import Sheet

_DELIMITERS = {"\t": "tsv", ";": "csv (semicolons)", ",": "csv"}
_CODE_PAGES = [f"cp{n}" for n in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 932, 936, 949)]
_MOMENT = re.compile(r"\bm[ _]?[3x]\b", re.I)
_TITLE = re.compile(r'^[ \t"]*table:[ \t]*([^\n\t",;]*)', re.I | re.M)
_FIXED_NAME = re.compile(r"\S+(?: [(\[][^)\]]{0,20}[)\]])?")
MOST_TRIES = 200  # lines that name a moment and are no header


def decode(raw: bytes, names: Collection[str]) -> tuple[str, str]:
    """The text and its encoding. Of the Windows code pages, the one that spells the `names`."""
    encoding = json.detect_encoding(raw)
    with suppress(UnicodeDecodeError):
        return raw.decode(encoding), encoding
    if not encoding.startswith("utf-8"):
        raise refusal(f"The file is cut short or damaged: it is not whole {encoding.upper()}.")
    accented = [part for name in names for part in name.split("/") if not part.isascii()][:20]

    def spelled(page: str) -> int:
        return sum(name.encode(page, "xmlcharrefreplace") in raw for name in accented)

    page = max(_CODE_PAGES, key=spelled)
    return raw.decode(page, "backslashreplace"), page


def _delimited(lines: Iterator[str], delimiter: str, first: int) -> Iterator[tuple[int, Row]]:
    number = first
    try:
        for number, row in enumerate(csv.reader(lines, delimiter=delimiter, strict=True), first):
            yield number, row
    except csv.Error as error:
        raise refusal(f"The quotes after row {number} do not pair up ({error}).") from None


def _fixed(lines: Iterator[str], header: str, first: int) -> Iterator[tuple[int, Row]]:
    """Cells are right-aligned under their names, and blank ones hold their place."""
    ends = [match.end() for match in _FIXED_NAME.finditer(header)]
    cuts = [slice(*pair) for pair in pairwise([0, *ends, None])]
    for number, line in enumerate(lines, first):
        if any(line[end : end + 1].strip() and line[end - 1].strip() for end in ends):
            raise refusal(f"Row {number} does not line up under the names. Save the table as CSV.")
        yield number, [line[cut].strip() for cut in cuts]


def _as_header(line: str) -> tuple[Header, str | None] | None:
    for delimiter in _DELIMITERS:
        with suppress(csv.Error):
            if header := read_header(next(csv.reader([line], delimiter=delimiter))):
                return header, delimiter
    header = read_header(_FIXED_NAME.findall(line))
    return (header, None) if header else None


def _headers(text: str) -> Iterator[tuple[int, int, Header, str | None]]:
    """Each header line's start and end, its columns, and its delimiter."""
    at = 0
    for _ in range(MOST_TRIES):
        if not (match := _MOMENT.search(text, at)):
            return
        start, at = text.rfind("\n", 0, match.start()) + 1, text.index("\n", match.start()) + 1
        if at - start < 20_000 and (found := _as_header(text[start:at])):
            yield start, at, *found


def find_sheet(raw: bytes, names: Collection[str]) -> Sheet:
    text, encoding = decode(raw, names)
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a") + "\n"
    if not (found := next(_headers(text), None)):
        held = ", ".join(f"'{title.strip()[:80]}'" for title in _TITLE.findall(text)[:20])
        raise refusal(f"No force table{f': the file holds {held}' if held else ''}. {WANTED}")
    start, end, header, delimiter = found
    later = _TITLE.search(text, end) if "table:" in text[end:].lower() else None
    if later and next(_headers(text[later.start() :]), None):
        raise refusal("The file holds more than one force table. Send them one at a time.")
    titles = _TITLE.findall(text, 0, start)
    lines, first = (
        _lines(text, end, later.start() if later else len(text)),
        text.count("\n", 0, end),
    )
    names_line = text[start:end]
    rows = (
        _delimited(lines, delimiter, first + 1)
        if delimiter
        else _fixed(lines, names_line, first + 1)
    )
    kind = _DELIMITERS[delimiter] if delimiter else "fixed-width text"
    return Sheet(kind, None, titles[-1].strip() if titles else None, header, rows, encoding)


def _lines(text: str, start: int, stop: int) -> Iterator[str]:
    """A block at a time, since a StringIO holds four bytes a character."""
    while start < stop:
        end = min(stop, text.find("\n", start + 1_000_000) + 1 or stop)
        yield from StringIO(text[start:end])
        start = end
