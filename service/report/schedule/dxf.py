"""The schedule as a DXF. Sections are at full size in model space, in the user's length unit."""

from collections.abc import Iterator
from statistics import median_low

from service.report.schedule.contents import MASSES, OPEN_HEADING, Contents, MarkEntry
from service.report.schedule.detail import MARGIN
from service.report.schedule.dxf_sheet import GAP, HEADING, PADDING, Sheet
from service.report.schedule.grid import Block, blocks
from service.report.text import number

MOST_IN_FULL = 5_000  # members. Beyond them a cell leaves out its cage, to keep the file quick.
_LINES_ACROSS, _CARDS_ACROSS = 20, 4
_CARD, _LABEL = 90.0, 20.0  # widths on paper, in mm


def _grid(sheet: Sheet, contents: Contents, block: Block) -> None:
    sheet.heading("Columns by storey")
    in_full = len(contents.schedule.members) <= MOST_IN_FULL
    rows = [[[(heading, True)] for heading in ("Storey", *block.headings)]]
    for storey, places in block.rows:
        row = [[(storey, True)]]
        for cells in places:
            row.append([])
            for cell in cells:
                first, rest = contents.cell_lines(cell)
                shown = rest if in_full else cell.remarks
                row[-1] += [(first, True), *((line, False) for line in shown)]
        rows.append(row)
    sheet.table(rows)


def _sections(sheet: Sheet, marks: list[MarkEntry]) -> None:
    """Draw one row of sections, each in a frame under its name."""
    top, frames, left, bottom = sheet.y, [], 0.0, sheet.y
    margins = [MARGIN * mark.detail.scale / sheet.scale for mark in marks]
    for mark, margin in zip(marks, margins, strict=True):
        width = max(_CARD, mark.detail.b / sheet.scale + 2 * margin + 2 * PADDING)
        at = left + PADDING, top - PADDING
        bottom = min(bottom, sheet.text(mark.name, at, width - 2 * PADDING, HEADING, bold=True))
        frames.append((left, width))
        left += width
    base = bottom - PADDING - max(mark.detail.h for mark in marks) / sheet.scale
    for mark, (left, width) in zip(marks, frames, strict=True):
        sheet.section(mark.detail, (left + (width - mark.detail.b / sheet.scale) / 2, base))
        y, indent = base - max(margins), _LABEL
        for label, words in mark.facts:
            sheet.text(label, (left + PADDING, y), indent)
            y = sheet.text(words, (left + indent, y), width - indent - PADDING)
        bottom = min(bottom, y - PADDING)
    for left, width in frames:
        sheet.box(left, top, width, bottom)
    sheet.y = bottom


def _steel(sheet: Sheet, contents: Contents) -> None:
    sheet.heading(f"Steel ({contents.schedule.steel.unit})")
    rows = [[[(name.capitalize(), True)] for name in ("size", *MASSES)]]
    for size, masses in contents.steel:
        rows.append([[(size, True)], *([(number(mass, 3), False)] for mass in masses)])
    sheet.table(rows)
    sheet.y -= PADDING
    sheet.paragraph(contents.steel_note)


def _lists(contents: Contents) -> Iterator[tuple[str, list[str]]]:
    for heading, groups in contents.left_out.items():
        yield heading, [f"{reason} Members: {', '.join(ids)}" for reason, ids in groups.items()]
    yield from contents.notes.items()


def as_dxf(contents: Contents) -> bytes:
    marks = list(contents.marks.values())
    scale = median_low([mark.detail.scale for mark in marks] or [20])
    sheet = Sheet(scale, contents.display)
    sheet.paragraph(contents.title, 5, bold=True)
    sheet.paragraph(f"{contents.basis} · drawn at full size, with text for plotting at 1:{scale}")
    sheet.paragraph(f"{contents.verdict}. {contents.summary}", HEADING, bold=True)
    if contents.open_items:
        sheet.heading(OPEN_HEADING)
    for number_of_item, item in enumerate(contents.open_items, 1):
        sheet.paragraph(f"{number_of_item}. {item}")
    for block in (grid := blocks(contents.schedule, _LINES_ACROSS)):
        _grid(sheet, contents, block)
    if contents.unplaced:
        sheet.heading("Members without a storey" if grid else "Members by mark")
    for cell, ids in contents.unplaced.items():
        remarks = "".join(f" ({remark})" for remark in cell.remarks)
        sheet.paragraph(f"{cell.mark or cell.instead}{remarks}: {', '.join(ids)}")
    if marks:
        sheet.heading("Sections")
    across = max(_CARDS_ACROSS, int(sheet.right // _CARD))
    for at in range(0, len(marks), across):
        _sections(sheet, marks[at : at + across])
    if marks:
        _steel(sheet, contents)
    for heading, notes in _lists(contents):
        sheet.heading(heading)
        for note in notes or ["None."]:
            sheet.paragraph(note)
    sheet.y -= GAP
    sheet.paragraph(contents.footer)
    return sheet.file()
