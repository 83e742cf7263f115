"""The schedule as a workbook. Names stay text, whatever they look like."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from io import BytesIO
from typing import Any, NamedTuple

import xlsxwriter

from service.checks.schedule.bars.results import Quantities, ScheduledBar
from service.checks.schedule.results import ScheduledSplice
from service.model.building.places import in_natural_order
from service.report.descriptions import describe_bars, describe_faces, describe_section, name_ties
from service.report.display import Display
from service.report.outcome import VERDICT_WORDS
from service.report.schedule.contents import MASSES, Contents, why_unmarked
from service.report.schedule.grid import NO_MARK, SKIPPED, facings
from service.report.text import is_number

Row = list[Any]
LONGEST_CELL = 32_767  # characters


class Heading(NamedTuple):
    text: str
    width: int = 12
    number_format: str = "General"


def _marks(contents: Contents) -> tuple[list[Heading], list[Row]]:
    display, language = contents.display, contents.display.language
    length, area = display.unit("length"), display.unit("area")
    head = [
        *(Heading(name, 22) for name in ("mark", "type", "section", "bars")),
        Heading(f"{language('Ast')} ({area})"),
        Heading("rho", 9, "0.00%"),
        Heading(language("ties"), 14),
        *(Heading(f"{name} ({length})", 21) for name in ("spacing", "mid_spacing", "end_zone")),
        *(Heading(language(name), 36) for name in ("crossties", "cover", "materials")),
        Heading("members"),
        Heading("ratio", 9, "0.000"),
        *(Heading(name, 32) for name in ("faces", "facing")),
        Heading("verdict", 28),
        Heading("same_as", 22),
    ]
    rows, by_line = [], contents.schedule.by == "line"
    head += [Heading("label")] * by_line
    for mark in contents.schedule.marks:
        name, column = mark.mark, mark.column
        ties, facts = column.transverse, dict(contents.marks[name].facts)
        row: Row = [name, mark.type, describe_section(column.section, length)]
        row += [describe_bars(column.bars), mark.Ast, mark.rho]
        row += [name_ties(ties, language), ties.spacing, ties.mid_spacing, mark.end_zone]
        row += [facts[language("Crossties")], facts["Cover"], facts["Materials"]]
        row += [mark.count, mark.ratio, describe_faces(column.bars), facts.get("Facing")]
        row += [facts.get("Verdict", "OK"), mark.same_as]
        rows.append(row + [mark.label] * by_line)
    return head, rows


def _members(contents: Contents) -> tuple[list[Heading], list[Row]]:
    length = contents.display.unit("length")
    head = [
        *(Heading(name, 20) for name in ("id", "storey", "line", "type", "mark")),
        *(Heading(name, 13, "0.000") for name in ("ratio", "shear_ratio")),
        Heading(f"{contents.display.language('lu')} ({length})"),
        Heading("problem", 60),
        Heading("verdict", 14),
        Heading("facing", 32),
    ]
    if any(member.etabs for member in contents.schedule.members):
        areas = (f"{name} ({contents.display.unit('area')})" for name in ("Ast", "etabs_As"))
        head += [*(Heading(name, 18) for name in areas), Heading("ratio_at_etabs_As", 18, "0.000")]
    rows, steel = [], {mark.mark: mark.Ast for mark in contents.schedule.marks}
    for member in contents.schedule.members:
        row: Row = [member.id, member.storey, member.line, member.type]
        row += [member.mark or NO_MARK, member.ratio, member.shear_ratio, member.lu]
        unsettled = [f"{item.reason} {item.remedy}" for item in member.open]
        problems = [why_unmarked(member, length), *unsettled * member.checked]
        row += [" ".join(filter(None, problems)), VERDICT_WORDS[member.verdict]]
        row.append("".join(facings([member])))
        if member.etabs:
            row += [steel.get(member.mark or ""), member.etabs.As, member.etabs.ratio_at_As]
        rows.append(row)
    for skipped in contents.schedule.skipped or ():
        rows.append([skipped.id, *[None] * 3, SKIPPED, *[None] * 3, skipped.reason, None, None])
    return head, rows


def _steel(contents: Contents) -> tuple[list[Heading], list[Row]]:
    unit = contents.schedule.steel.unit
    head = [Heading("size"), *(Heading(f"{name} ({unit})", 19, "#,##0") for name in MASSES)]
    return head, [[size, *masses] for size, masses in contents.steel]


def _places(contents: Contents) -> tuple[list[Heading], list[Row]]:
    length = contents.display.unit("length")
    labels = {mark.mark: mark.label for mark in contents.schedule.marks}
    head = [Heading("id", 20), *map(Heading, ("label", "elevation", "grid", "plan_angle"))]
    head += [Heading(f"{end} {axis} ({length})", 16) for end in ("bottom", "top") for axis in "xyz"]
    rows: list[Row] = []
    for each in contents.schedule.members:
        row: Row = [each.id, labels.get(each.mark or "", NO_MARK), each.elevation, each.grid]
        rows.append([*row, each.plan_angle, *(each.bottom or ()), *(each.top or ())])
    return head, rows


def _splices(splices: list[ScheduledSplice], length: str) -> tuple[list[Heading], list[Row]]:
    head = [Heading(name, 20) for name in ("above", "below", "kind")]
    head += map(Heading, (f"length ({length})", f"z ({length})", "offset_bars", "dowels"))
    return head, [
        [s.above, s.below, s.kind, s.length, s.z, s.offset_bars, s.dowels] for s in splices
    ]


def _bars(contents: Contents, bars: list[ScheduledBar]) -> tuple[list[Heading], list[Row]]:
    length, stress = contents.display.unit("length"), contents.display.unit("stress")
    letters = sorted({letter for bar in bars for letter in bar.dimensions}, key=in_natural_order)
    head = [Heading("mark"), Heading("member", 20), *map(Heading, ("role", "size"))]
    head += [Heading(f"{contents.display.language('fy')} ({stress})"), Heading("shape")]
    head += [Heading(f"length ({length})", 14, "0.0#"), Heading("count")]
    head.append(Heading(f"mass ({contents.schedule.steel.unit})", 12, "#,##0.0"))
    head.append(Heading(f"bend_radius ({length})", 19, "0.0#"))
    head += [Heading(f"{letter} ({length})", 10, "0.0#") for letter in letters]
    rows: list[Row] = []
    for bar in bars:
        row: Row = [bar.mark, bar.member, bar.role, bar.size, bar.fy, bar.shape, bar.length]
        rows.append([*row, bar.count, bar.mass, bar.bend_radius, *map(bar.dimensions.get, letters)])
    return head, rows


def _quantities(quantities: Quantities) -> tuple[list[Heading], list[Row]]:
    head = [Heading("storey", 20)]
    head += [
        Heading(f"{name} ({unit})", 18, "#,##0.00") for name, unit in vars(quantities.units).items()
    ]
    named = [*((each.storey, each) for each in quantities.by_storey), ("all", quantities)]
    return head, [[name, each.steel, each.concrete, each.formwork] for name, each in named]


def _add_later_sheets(add_sheet: Callable[..., Any], contents: Contents) -> None:
    """Add the sheets that only a schedule by line, or a revised one, has."""
    schedule = contents.schedule
    if schedule.splices is not None:
        add_sheet("Splices", *_splices(schedule.splices, contents.display.unit("length")))
    if schedule.bars is not None:
        add_sheet("Bar list", *_bars(contents, schedule.bars))
    if schedule.quantities:
        add_sheet("Quantities", *_quantities(schedule.quantities))
    if schedule.by == "line":
        add_sheet("Places", *_places(contents))
    if schedule.changes is not None:
        head = [*(Heading(name, 22) for name in ("id", "was", "now")), Heading("why", 90)]
        add_sheet("Changes", head, ([c.id, c.was, c.now, c.why] for c in schedule.changes))


def _verdict(contents: Contents) -> Iterator[Row]:
    yield [contents.title, contents.basis]
    yield [contents.verdict, contents.summary]
    yield from (["To be settled", item] for item in contents.open_items)


def _notes(contents: Contents) -> Iterator[Row]:
    yield from _verdict(contents)
    for heading in ("Warnings", "Not checked"):
        yield from ([heading, note] for note in contents.notes[heading])
    yield ["Steel", contents.steel_note]
    yield ["colcheck", contents.footer]
    if contents.schedule.by == "line":
        yield ["Source files", ", ".join(contents.display.sources)]


def _add_sheet(
    book: Any, display: Display, name: str, head: list[Heading], rows: Iterable[Row]
) -> Any:
    sheet, count = book.add_worksheet(name), 0
    as_text = book.add_format({"num_format": "@", "text_wrap": True, "valign": "top"})
    as_number = [book.add_format({"num_format": h.number_format, "valign": "top"}) for h in head]
    for at, heading in enumerate(head):
        sheet.set_column(at, at, heading.width)
        sheet.write_string(0, at, heading.text, book.add_format({"bold": True}))
    for count, row in enumerate(display.watched(rows, 50), 1):
        for at, cell in enumerate(row):
            if is_number(cell):
                sheet.write_number(count, at, cell, as_number[at])
            elif cell and isinstance(cell, str):
                sheet.write_string(count, at, cell[:LONGEST_CELL], as_text)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, count, len(head) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    return sheet


def as_xlsx(contents: Contents) -> bytes:
    out = BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        add_sheet = partial(_add_sheet, book, contents.display)
        notes = [Heading("about", 20), Heading("note", 130)]
        add_sheet("Marks", *_marks(contents))
        head, rows = _members(contents)
        members = add_sheet("Members", head, rows)
        for rule, colour in (('=$J2="INCOMPLETE"', "#FFF3D6"), ('=$I2<>""', "#FFD7D7")):
            look = book.add_format({"bg_color": colour, "bold": True})
            shading = {"type": "formula", "criteria": rule, "format": look, "stop_if_true": True}
            members.conditional_format(1, 0, max(1, len(rows)), len(head) - 1, shading)
        if not (contents.schedule.ok or contents.open_items):
            members.activate()
        add_sheet("Steel", *_steel(contents))
        add_sheet("Notes", notes, _notes(contents))
        if contents.open_items:  # after them, so that they keep their places, but shown first
            add_sheet("Verdict", notes, _verdict(contents)).activate()
        _add_later_sheets(add_sheet, contents)
    return out.getvalue()
