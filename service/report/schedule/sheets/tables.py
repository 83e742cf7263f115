"""The sheets of tables: which section stands where, the bar list, and the quantities."""

from collections import defaultdict
from collections.abc import Iterator
from math import inf

from service.model.building.places import in_natural_order
from service.model.detailing.bar_set import BarSet
from service.report.schedule.sheets.figure import Layer, Phrase, Sheet
from service.report.schedule.sheets.flow import Cell, Flow, Picture, TableColumn
from service.report.schedule.sheets.job import UPRIGHT, DrawnLine, Job, named
from service.report.schedule.sheets.shapes import offsets_of, sketch_of, turns_of_spiral
from service.report.text import NOTHING, number
from service.report.text import unit as with_powers

_STOREY, _NARROWEST, _WIDEST = 32.0, 30.0, 60.0
_MOST_NAMED = 24  # lines under one heading
_ROLES = ("main", "dowel", "tie", "crosstie", "spiral")
_SPECIAL = ("X", "99")
_BAR_LIST = [
    TableColumn("Mark", 13),
    TableColumn("Bar", 24),
    TableColumn("Shape", 14),
    TableColumn("Sketch", 50, "middle"),
    TableColumn("Dimensions", 43),
    TableColumn("Cut length", 15, "end"),
    TableColumn("No.", 15, "end"),
    TableColumn("Mass", 18, "end"),
]


def _cells(job: Job, lines: list[DrawnLine]) -> dict[str, list[Phrase]]:
    """What stands in each storey of some equal lines, with the top piece first."""
    found: dict[str, list[Phrase]] = defaultdict(list)
    for position, storey in reversed(list(enumerate(lines[0].storeys))):
        if member := job.members.get(storey.member.id):
            brief = job.brief(member.mark) if member.mark else ()
            found[member.storey or job.level(storey.top.z)] += [
                job.label_of(storey),
                *map(Phrase, brief),
                *job.remarks(lines, position),
            ]
        elif storey.member.storey:
            found[storey.member.storey].append(job.label_of(storey))
    return found


def column_schedule(job: Job) -> list[Sheet]:
    """Storeys down the side, and the lines across."""
    flow = Flow("Sections by storey", columns=1)
    groups = [
        lines[at : at + _MOST_NAMED]
        for lines in job.alike
        for at in range(0, len(lines), _MOST_NAMED)
    ]
    order = {name: at for at, name in enumerate(job.schedule.storeys)}
    across = int((flow.width - _STOREY) // _NARROWEST)
    for start in range(0, len(groups), across):
        some = groups[start : start + across]
        width = min(_WIDEST, (flow.width - _STOREY) / min(across, len(groups)))
        columns = [TableColumn("Storey", _STOREY)]
        for lines in some:
            heading = ": ".join(filter(None, (lines[0].elevation, named(lines))))
            columns.append(TableColumn(heading, width, "middle"))
        cells = [_cells(job, lines) for lines in job.watched(some)]
        names = dict.fromkeys(name for each in cells for name in each)
        rows: list[list[Cell]] = [
            [[Phrase(name, True)], *(each.get(name) or NOTHING for each in cells)]
            for name in sorted(names, key=lambda name: order.get(name, inf))
        ]
        flow.heading(
            "Sections by storey, for each elevation and its lines", keep=16.0 * min(len(rows), 13)
        )
        flow.table(columns, job.watched(rows))
    return flow.sheets if groups else []


def _offsets_in_words(job: Job, bars: BarSet) -> str:
    """What the letters leave unsaid of a main bar that has no standard shape."""
    if bars.role not in UPRIGHT or bars.shape not in _SPECIAL:
        return ""
    legs = [
        f"{job.length(aside)} at {angle}°".replace(" ", "\u00a0")
        for aside, angle in offsets_of(bars)
    ]
    return f"Offsets: {', '.join(legs)}" * bool(legs)


def _bar_rows(job: Job) -> Iterator[list[Cell]]:
    sets, rows = {bars.mark: bars for bars in job.schedule.bar_sets}, defaultdict(list)
    for row in job.schedule.bars or ():
        rows[row.mark].append(row)
    stress = job.contents.display.unit("stress")
    for mark in sorted(
        sets, key=lambda mark: (_ROLES.index(sets[mark].role), in_natural_order(mark))
    ):
        bars, sketch, first = sets[mark], sketch_of(sets[mark]), rows[mark][0]
        figures = [f"{letter}\u00a0{job.length(each)}" for letter, each in bars.dimensions.items()]
        if bars.role == "spiral":
            figures.append(f"{turns_of_spiral(bars):.1f} turns")
        elif len(bars.corners) > 2:
            figures.append(f"r\u00a0{job.length(first.bend_radius * job.factor)}")
        yield [
            [Phrase(mark, True)],
            [
                Phrase(bars.size.name),
                Phrase(job.language(bars.role)),
                Phrase(f"{number(first.fy, 3)} {stress}"),
            ],
            bars.shape,
            Picture(sketch.height, sketch.draw),
            [Phrase(", ".join(figures)), Phrase(_offsets_in_words(job, bars))],
            job.length(bars.length),
            f"{sum(row.count for row in rows[mark]):,}",
            f"{sum(row.mass for row in rows[mark]):,.1f}",
        ]


def bar_list(job: Job) -> list[Sheet]:
    if not (quantities := job.schedule.quantities) or not job.schedule.bar_sets:
        return []
    flow, units = Flow("Bar list and quantities"), quantities.units
    flow.heading("Bar list")
    flow.paragraph(
        f"{'. '.join(job.units_in_words)}. Dimensions are out to out, and r is the radius inside the bends. A "
        "sketch is not to scale, and has an upright bar's lower end on the left. The elevations give "
        "each member's bars, and the workbook lists them by member."
    )
    if any(_offsets_in_words(job, bars) for bars in job.schedule.bar_sets):
        flow.paragraph(
            "Offsets are those of each sloping leg or hook in turn, from the lower end: how far its "
            "centre line goes aside, and which way, anticlockwise from above as the bar stands."
        )
    flow.table(_BAR_LIST, job.watched(_bar_rows(job)))
    flow.heading("Quantities", keep=6.0 * min(len(quantities.by_storey) + 3, 30))
    names = ("steel", "concrete", "formwork")
    columns = [TableColumn("Storey", 60)]
    columns += [
        TableColumn(
            f"{n.capitalize()} ({with_powers(getattr(units, n)).replace('3', '³')})", 40, "end"
        )
        for n in names
    ]
    amounts = [(each.storey or "No storey", each) for each in quantities.by_storey]
    flow.table(
        columns,
        [
            [
                [Phrase(words, each is quantities)]
                for words in (
                    name,
                    f"{each.steel:,.0f}",
                    f"{each.concrete:,.2f}",
                    f"{each.formwork:,.1f}",
                )
            ]
            for name, each in [*amounts, ("All", quantities)]
        ],
    )
    by_size: dict[str, float] = defaultdict(float)
    for row in sorted(job.schedule.bars or (), key=lambda row: in_natural_order(row.size)):
        by_size[row.size] += row.mass
    flow.make_room(6.0 * (len(by_size) + 1))
    flow.table(
        [TableColumn("Bar size", 60), columns[1]],
        [[size, f"{mass:,.0f}"] for size, mass in by_size.items()],
    )
    flow.paragraph(
        "Steel is that of the listed bars, without couplers or waste. Concrete is from floor to "
        "floor, and formwork over the clear height."
    )
    if left_out := sum(member.id not in job.bars_of for member in job.schedule.members):
        warning = (
            f"Left out of the bar list and the quantities: {left_out} of the members. See sheet 1."
        )
        flow.paragraph(Phrase(warning, True, Layer.FAILURES))
    return flow.sheets
