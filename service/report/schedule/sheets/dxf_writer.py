"""Sheets as a DXF. Each is enlarged by its scale in model space, so what it shows is full size."""

from typing import NamedTuple

from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.graphicsfactory import CreatorInterface

from service.report.schedule.dxf_file import (
    add_circle,
    as_bytes,
    drawing_unit,
    literal,
    new_drawing,
)
from service.report.schedule.sheets.figure import (
    PAPER,
    TEXT,
    Circle,
    Dimension,
    Item,
    Layer,
    Rungs,
    Sheet,
    Stroke,
    Words,
)
from service.report.schedule.sheets.job import Job
from service.report.svg import XY

MOST_LAYOUTS = 255  # that AutoCAD allows
_SHEETS_ACROSS, _APART = 10, 1.1
_RUNG = "TIE"  # a block of one line, one unit long
_LINEAR_WITH_OWN_BLOCK, _TEXT_PLACED = 32, 128
_ALIGNMENTS = {
    "start": TextEntityAlignment.LEFT,
    "middle": TextEntityAlignment.CENTER,
    "end": TextEntityAlignment.RIGHT,
}


class _Placed(NamedTuple):
    """A sheet's place in model space."""

    origin: XY
    factor: float  # drawing units to a mm of paper
    style: str  # of its dimensions

    def at(self, point: XY) -> XY:
        x, y = self.origin
        return round(x + point[0] * self.factor, 4), round(y + point[1] * self.factor, 4)

    def size(self, length: float) -> float:
        return round(length * self.factor, 6)


def _draw(space: CreatorInterface, place: _Placed, item: Item) -> None:
    layer = {"layer": item.layer.name}
    match item:
        case Stroke(points=points, closed=closed, width=width):
            look = layer | ({"const_width": place.size(width)} if width else {})
            look |= {"ltscale": place.factor} if item.layer.value.dashes else {}
            space.add_lwpolyline(map(place.at, points), "xy", close=closed, dxfattribs=look)
        case Circle(centre=centre, diameter=diameter, filled=filled):
            add_circle(space, item.layer.name, place.at(centre), place.size(diameter / 2), filled)
        case Rungs(start=start, length=length, rungs=rungs, spacing=spacing):
            array = {"xscale": place.size(length), "row_count": rungs}
            array["row_spacing"] = place.size(spacing)
            space.add_blockref(_RUNG, place.at(start), dxfattribs=layer | array)
        case Words():
            style = {"style": "SCHEDULE-BOLD" if item.bold else "SCHEDULE"}
            height, turn = place.size(item.height), {"rotation": item.angle} if item.angle else {}
            text = space.add_text(
                literal(item.text), height=height, dxfattribs=layer | style | turn
            )
            text.set_placement(place.at(item.at), align=_ALIGNMENTS[item.align])
        case Dimension():
            _dimension(space, place, item)


def _dimension(space: CreatorInterface, place: _Placed, item: Dimension) -> None:
    """Add a DIMENSION, whose block shows it as the page does until CAD draws it again."""
    block = space.doc.blocks.new_anonymous_block("D")
    _draw(block, place, item.stroke)
    _draw(block, place, item.words)
    attributes = {
        "layer": item.layer.name,
        "dimstyle": place.style,
        "geometry": block.name,
        "dimtype": _LINEAR_WITH_OWN_BLOCK + _TEXT_PLACED * bool(item.words_at),
        "angle": 90 * item.upright,
        "defpoint": place.at(item.line_end),
        "defpoint2": place.at(item.start),
        "defpoint3": place.at(item.end),
        "text_midpoint": place.at(item.words.middle),
        "text": item.wording,
    }
    space.new_entity("DIMENSION", attributes)


def _set_up(document: Drawing) -> None:
    for layer in Layer:
        pen, linetype = layer.value, "Continuous"
        if pen.dashes:
            linetype = layer.name
            pattern = [dash * (-1) ** at for at, dash in enumerate(pen.dashes)]
            document.linetypes.add(linetype, [sum(pen.dashes), *pattern])
        weight = round(100 * pen.width)
        document.layers.add(layer.name, color=pen.cad_colour, linetype=linetype, lineweight=weight)
    document.layers.add("VIEWPORTS", plot=False)
    document.blocks.new(_RUNG).add_line((0, 0), (1, 0), dxfattribs={"layer": Layer.TIES.name})
    document.header["$PSLTSCALE"] = 0  # each dashed line carries its sheet's scale


def _dimension_style(document: Drawing, job: Job, scale: int, factor: float) -> str:
    name = f"SCHEDULE-{scale}"
    if name not in document.dimstyles:
        sizes = {"dimscale": factor, "dimtxt": TEXT, "dimtsz": 0.7, "dimgap": 0.9, "dimexo": 0}
        form = {"dimdec": job.decimals, "dimzin": 8, "dimdsep": ord("."), "dimtad": 1}
        sizes["dimlfac"] = drawing_unit(job.factor) / job.factor
        form |= {"dimtih": 0, "dimtoh": 0}
        document.dimstyles.new(name, dxfattribs=sizes | form | {"dimtxsty": "SCHEDULE"})
    return name


def _add_layout(document: Drawing, number: int, place: _Placed) -> None:
    """Add an A3 layout that shows one sheet at its scale."""
    name, middle = f"Sheet {number}", (PAPER[0] / 2, PAPER[1] / 2)
    if number == 1:
        document.layouts.rename("Layout1", name)
    layout = document.paperspace(name) if number == 1 else document.layouts.new(name)
    layout.page_setup(size=PAPER, margins=(0, 0, 0, 0), units="mm")
    view = place.at(middle), place.size(PAPER[1])
    layout.add_viewport(middle, PAPER, *view, dxfattribs={"layer": "VIEWPORTS"})


def as_dxf(sheets: list[Sheet], job: Job) -> bytes:
    """The sheets in rows from the top down, with a new row for each scale."""
    document, unit = new_drawing(job.factor), drawing_unit(job.factor)
    _set_up(document)
    space, usual = document.modelspace(), job.scale_for(45)
    bottom, right, across, last = 0.0, 0.0, 0, None
    for number, sheet in enumerate(sheets, 1):
        scale = sheet.scale or usual
        width, height = (side * scale / unit for side in PAPER)
        if scale != last or across == _SHEETS_ACROSS:
            bottom, across, last = bottom - height * _APART, 0, scale
        style = _dimension_style(document, job, scale, scale / unit)
        place = _Placed((across * width * _APART, bottom), scale / unit, style)
        across, right = across + 1, max(right, place.origin[0] + width)
        for item in job.watched(sheet.items, 20):
            _draw(space, place, item)
        if number <= MOST_LAYOUTS:
            _add_layout(document, number, place)
    return as_bytes(document, right, bottom, job.contents.display.watchdog)
