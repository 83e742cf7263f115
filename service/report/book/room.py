"""The room that a mark's tables and working take on paper, in points, by the sizes in book.css."""

from collections.abc import Iterable, Sequence
from math import ceil

from markupsafe import Markup

from service.report.paper import strips
from service.report.schedule.lettering import CAPITAL_HEIGHT, width_of
from service.report.working import PrintedPart, PrintedTable

WIDTH = 515.0  # between the margins of A4, which is the narrower paper
TWO_PAGES = 2 * 700.0  # on Letter, which is the shorter
LINE, HEADING = 9.0, 19.0
_TYPE = 7.5
_CELL = 6.0, 2.3  # a cell's padding and rule: across, and down
_USUAL_WIDTH = 0.86  # of prose and formulas, over the width that no text exceeds
_RAGGED = 0.07  # of a full line, which a break between words leaves empty
_WORKING_COLUMNS = 0.22, 0.68, 0.10


def height_of_text(words: str, share: float = 1.0) -> float:
    """The height of a text that wraps within a share of the page's width."""
    plain = words.striptags() if isinstance(words, Markup) else words
    width = _USUAL_WIDTH * width_of(plain, _TYPE * CAPITAL_HEIGHT)
    room = share * WIDTH - _CELL[0]
    return LINE * (1 + max(0, ceil((width - 0.97 * room) / ((1 - _RAGGED) * room))))


def height_of_rows(rows: Iterable[Sequence[str]], shares: Sequence[float]) -> float:
    return sum(max(map(height_of_text, row, shares)) + _CELL[1] for row in rows)


def _height_of_table(table: PrintedTable) -> float:
    count = len(list(strips([each.striptags() for each in table.head], table.rows)))
    share = [1 / len(table.head)] * len(table.head)
    return count * (height_of_rows([table.head], share) + len(table.rows) * (LINE + _CELL[1]) + 4)


def height_of_part(part: PrintedPart) -> float:
    height = HEADING - LINE + height_of_text(f"{part.title}, under {part.load}", 0.85)
    if part.taken:
        height += height_of_text(Markup("With {}.").format(Markup("; ").join(part.taken))) + 2
    for block in part.blocks:
        if isinstance(block, PrintedTable):
            height += _height_of_table(block)
        else:
            cells = (
                (row.meaning, row.working + ": FAILS" * (row.ok is not None), row.clause)
                for row in block
            )
            height += height_of_rows(cells, _WORKING_COLUMNS) + 2
    return height
