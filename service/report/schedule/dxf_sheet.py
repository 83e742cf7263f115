"""The one long sheet on which a schedule by type is drawn."""

from collections.abc import Sequence

from ezdxf.enums import TextEntityAlignment

from service.report.display import Display
from service.report.schedule.detail import LETTERING, Detail
from service.report.schedule.dxf_file import (
    add_circle,
    as_bytes,
    drawing_unit,
    literal,
    new_drawing,
)
from service.report.schedule.lettering import wrapped
from service.report.svg import XY

Row = list[list[tuple[str, bool]]]  # each cell's lines, and whether they are bold

LAYERS = {"CONCRETE": 7, "BARS": 1, "TIES": 5, "TEXT": 7, "DIMENSIONS": 7, "GRID": 8}  # colours

# On paper, in mm.
_CELL, _NOTES, PADDING, GAP = 46.0, 250.0, 1.5, 8.0
HEADING, _LINE_SPACING = 3.0, 1.7


class Sheet:
    """A drawing, laid out from the top down in mm of paper, and drawn `scale` times as large."""

    def __init__(self, scale: int, display: Display) -> None:
        unit, self._watchdog = display.units["length"].factor, display.watchdog
        self.document = new_drawing(unit)
        for name, colour in LAYERS.items():
            self.document.layers.add(name, color=colour)
        self.space = self.document.modelspace()
        self.scale, self.factor = scale, scale / drawing_unit(unit)
        self.y, self.right = 0.0, _NOTES

    def _at(self, point: XY) -> XY:
        return point[0] * self.factor, point[1] * self.factor

    def line(self, layer: str, points: Sequence[XY], closed: bool = False, pen: float = 0) -> None:
        look = {"layer": layer, "const_width": pen * self.factor}
        self.space.add_lwpolyline(map(self._at, points), close=closed, dxfattribs=look)

    def box(self, left: float, top: float, width: float, bottom: float) -> None:
        corners = (left, top), (left + width, top), (left + width, bottom), (left, bottom)
        self.line("GRID", corners, closed=True)
        self.right = max(self.right, left + width)

    def circle(self, layer: str, at: XY, diameter: float, filled: bool = False) -> None:
        add_circle(self.space, layer, self._at(at), diameter / 2 * self.factor, filled)

    def text(
        self, text: str, at: XY, width: float, height: float = LETTERING, bold: bool = False
    ) -> float:
        """Write text from its top left corner, and return the level below it."""
        x, y = at
        look = {"layer": "TEXT", "style": "SCHEDULE-BOLD" if bold else "SCHEDULE"}
        for line in wrapped(text, width, height):
            self._watchdog()
            y -= height * _LINE_SPACING
            entity = self.space.add_text(
                literal(line), height=height * self.factor, dxfattribs=look
            )
            entity.set_placement(self._at((x, y + height * (_LINE_SPACING - 1) / 2)))
        return y

    def paragraph(self, text: str, height: float = LETTERING, bold: bool = False) -> None:
        self.y = self.text(text, (0, self.y), _NOTES, height, bold) - PADDING

    def heading(self, text: str) -> None:
        self.y -= GAP
        self.paragraph(text, HEADING, bold=True)

    def _row(self, cells: Row) -> None:
        bottom = self.y
        for at, lines in enumerate(cells):
            y = self.y - PADDING
            for text, bold in lines:
                y = self.text(text, (at * _CELL + PADDING, y), _CELL - 2 * PADDING, bold=bold)
            bottom = min(bottom, y - PADDING)
        self.y = bottom

    def table(self, rows: list[Row]) -> None:
        top, across = self.y, len(rows[0])
        for at, row in enumerate(rows):
            if at:
                self.line("GRID", [(0, self.y), (across * _CELL, self.y)])
            self._row(row)
        for at in range(1, across):
            self.line("GRID", [(at * _CELL, top), (at * _CELL, self.y)])
        self.box(0, top, across * _CELL, self.y)

    def section(self, detail: Detail, corner: XY) -> None:
        scale = self.scale

        def on_paper(point: XY) -> XY:
            return corner[0] + point[0] / scale, corner[1] + point[1] / scale

        tie = detail.tie_diameter / scale
        for layer, lines, closed, pen in (
            ("CONCRETE", detail.concrete, True, 0),
            ("TIES", detail.hoops, True, tie),
            ("TIES", detail.crossties, False, tie),
            ("DIMENSIONS", detail.dimensions, False, 0),
        ):
            for line in lines:
                self.line(layer, list(map(on_paper, line)), closed, pen)
        for centre, diameter in detail.bars:
            self.circle("BARS", on_paper(centre), diameter / scale, filled=True)
        for centre, diameter in detail.ringed:
            self.circle("TIES", on_paper(centre), diameter / scale)
        height = LETTERING * detail.scale / scale * self.factor
        look = {"layer": "DIMENSIONS", "style": "SCHEDULE"}
        for at, text, angle in detail.labels:
            label = self.space.add_text(text, height=height, rotation=angle, dxfattribs=look)
            label.set_placement(self._at(on_paper(at)), align=TextEntityAlignment.CENTER)

    def file(self) -> bytes:
        return as_bytes(self.document, *self._at((self.right, self.y)), self._watchdog)
