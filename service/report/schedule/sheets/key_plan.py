"""The key plan: the grids, and each line's lowest column at its true size and angle."""

from cmath import rect
from collections import defaultdict
from itertools import pairwise
from math import ceil, radians
from typing import NamedTuple

import numpy as np
import shapely

from service.model.building.structure import Grid
from service.report.schedule.grid import NO_MARK
from service.report.schedule.lettering import fitted, width_of
from service.report.schedule.sheets.figure import (
    LINE,
    ROOM,
    TEXT,
    Circle,
    Dimension,
    Layer,
    Phrase,
    Sheet,
    Stroke,
    Words,
    broken,
    height_of,
)
from service.report.schedule.sheets.job import DrawnLine, Job
from service.report.section_lines import rings_of
from service.report.svg import XY, Box

_FIELD = Box(ROOM.left + 36, ROOM.top - 32, ROOM.right - 36, ROOM.bottom + 30)  # for columns
_ACROSS, _UP = _FIELD.right - _FIELD.left, _FIELD.top - _FIELD.bottom
_LEAST_APART = 15.0  # on paper, between most columns and their nearest neighbours
_ARROW, _BUBBLE, _OVERRUN, _NAME = 4.0, 7.0, 22.0, 26.0
_NOTE = (
    "Each line's lowest column is drawn, with the line's name and its elevation. The arrow is the x "
    "of its section, to the right in the sections and the elevations."
)


class _View(NamedTuple):
    """A part of the plan, whose points are complex numbers."""

    centre: complex
    scale: int

    def paper(self, point: complex) -> XY:
        at = (point - self.centre) / self.scale
        return at.real + (_FIELD.left + _FIELD.right) / 2, at.imag + (
            _FIELD.top + _FIELD.bottom
        ) / 2


def _foot(line: DrawnLine) -> complex:
    return complex(*line.storeys[0].bottom[:2])


def _extent(lines: list[DrawnLine]) -> tuple[complex, complex]:
    feet = np.array(list(map(_foot, lines)))
    return complex(feet.real.min(), feet.imag.min()), complex(feet.real.max(), feet.imag.max())


def _scale(job: Job) -> int:
    """The scale that fits one sheet, unless the columns would then be too close to name."""
    low, high = _extent(job.lines)
    whole = job.scale_for(max((high - low).real / _ACROSS, (high - low).imag / _UP, 45))
    feet = shapely.points(sorted({(at.real, at.imag) for at in map(_foot, job.lines)}))
    if len(feet) < 2:
        return whole
    _, apart = shapely.STRtree(feet).query_nearest(feet, return_distance=True, exclusive=True)
    most = max(float(np.median(apart)) / _LEAST_APART, 100)
    return min(whole, max(scale for scale in job.scales if scale <= most))


def _grids(sheet: Sheet, job: Job, view: _View, window: Box) -> list[Box]:
    """Draw and name the grids right across the window. Return the square ones, which it dimensions."""
    frame = shapely.box(window.left, window.bottom, window.right, window.top)
    bubbles: list[complex] = []
    square: dict[bool, set[float]] = defaultdict(set)
    for grid in job.watched(job.structure.grids, 20):
        if not (ends := _across(grid, view, frame)):
            continue
        start, end = ends
        outward = (end - start) / abs(end - start)
        places = (end + outward * _BUBBLE / 2, start - outward * _BUBBLE / 2)
        at = next((p for p in places if all(abs(p - b) >= _BUBBLE for b in bubbles)), None)
        sheet.line(Layer.GRIDS, (start.real, start.imag), (end.real, end.imag))
        if at is not None:
            bubbles.append(at)
            height = TEXT if width_of(grid.name, TEXT) <= _BUBBLE else 0.75 * TEXT
            (name,) = fitted(grid.name, 1.2 * _BUBBLE, height)
            sheet.add(Circle(Layer.TEXT, (at.real, at.imag), _BUBBLE))
            sheet.add(
                Words(Layer.TEXT, (at.real, at.imag - height / 2), name, height, align="middle")
            )
        if min(abs(outward.real), abs(outward.imag)) < 1e-6:
            is_level = abs(outward.imag) < 1e-6
            square[is_level].add(round(end.imag if is_level else end.real, 6))
    boxes = [Box(window.left, y, window.right, y) for y in square[True]]
    boxes += [Box(x, window.bottom, x, window.top) for x in square[False]]
    for is_level, positions in square.items():
        at_line = window.left + 5 if is_level else window.top - 5
        for one, other in pairwise(sorted(positions)):
            figure = job.length((other - one) * view.scale)
            first, last = ((at_line, p) if is_level else (p, at_line) for p in (one, other))
            if width_of(figure, TEXT) < other - one:
                sheet.add(Dimension(first, last, is_level, at_line, figure))
    return boxes


def _across(grid: Grid, view: _View, frame: shapely.Polygon) -> tuple[complex, complex] | None:
    """The ends of a grid line on paper, with its upper or its left end last."""
    start, end = (complex(*view.paper(complex(*at))) for at in (grid.start, grid.end))
    drawn = shapely.LineString([(start.real, start.imag), (end.real, end.imag)])
    if start == end or frame.distance(drawn) > _OVERRUN:
        return None
    reach = (end - start) / abs(end - start) * frame.length
    start, end = start - reach, end + reach
    inside = frame & shapely.LineString([(start.real, start.imag), (end.real, end.imag)])
    if inside.length < _BUBBLE:
        return None
    ends = (complex(x, y) for x, y in shapely.get_coordinates(inside).tolist())
    first, last = sorted(ends, key=lambda at: at.imag - 0.99 * at.real)
    return first, last


def _column(sheet: Sheet, job: Job, view: _View, line: DrawnLine) -> Box:
    """Draw a column with its arrow, and return the box that holds its outline."""
    lowest, (x, y) = line.storeys[0], view.paper(_foot(line))
    along_x, is_whole = rect(1, radians(lowest.member.plan_angle)), _is_marked(job, line)
    outline = job.outline_of(lowest)
    rings = [ring @ (1, 1j) / view.scale for ring in rings_of(outline)] if outline else []
    for ring in rings:
        points = [(x + at.real, y + at.imag) for at in (ring * along_x).tolist()]
        sheet.add(Stroke(Layer.CONCRETE if is_whole else Layer.FAILURES, points, True))
    if not rings:
        sheet.add(Circle(Layer.FAILURES, (x, y), 2.0))
        return Box(x - 1, y - 1, x + 1, y + 1)
    sheet.arrow(complex(x, y), complex(x, y) + along_x * (float(rings[0].real.max()) + _ARROW))
    turned = rings[0] * along_x + complex(x, y)
    return Box(turned.real.min(), turned.imag.min(), turned.real.max(), turned.imag.max())


def _is_marked(job: Job, line: DrawnLine) -> bool:
    return all(job.label_of(storey).text != NO_MARK for storey in line.storeys)


def _name(sheet: Sheet, job: Job, line: DrawnLine, column: Box, taken: list[Box]) -> None:
    """Write a line's name in the nearest free corner. These boxes have y up: `top` is the least."""
    phrases = [Phrase(f"Line {line.name}", True), Phrase(line.elevation)]
    if not _is_marked(job, line):
        phrases.append(Phrase(NO_MARK, True, Layer.FAILURES))
    if any(storey.member.id in job.changed for storey in line.storeys):
        phrases.append(Phrase("CHANGED", True, Layer.REVISIONS))
    lines = broken(phrases, _NAME, 2)
    width, height = 1.06 * max(width_of(each.text, TEXT) for each in lines), height_of(lines)
    options = []
    for gap in (0.6, 4.0, 8.0, 13.0, 19.0):
        for right, up in ((True, True), (False, True), (True, False), (False, False)):
            x = column.right + gap if right else column.left - gap - width
            y = column.bottom + gap / 2 if up else column.top - gap / 2 - height
            box = Box(x, y, x + width, y + height)
            inside = ROOM.left <= box.left and box.right <= ROOM.right
            options.append((sum(map(box.meets, taken)) + 9 * (not inside), gap, box, right, up))
        if not (best := min(options, key=lambda option: option[:2]))[0]:
            break
    _, gap, box, right, up = best
    taken.append(box)
    sheet.write(lines, box.left if right else box.right, box.bottom, "start" if right else "end")
    if gap > 1:
        middle = (column.left + column.right) / 2, (column.top + column.bottom) / 2
        corner = box.left if right else box.right, box.top if up else box.bottom
        sheet.line(Layer.DIMENSIONS, middle, corner)


def _axes(sheet: Sheet) -> None:
    x, y = ROOM.left + 2, ROOM.bottom + 1
    sheet.line(Layer.TEXT, (x, y + 8), (x, y), (x + 8, y))
    sheet.add(Words(Layer.TEXT, (x + 9, y - 1), "X"), Words(Layer.TEXT, (x - 1, y + 9), "Y"))
    sheet.write([Phrase(_NOTE)], x + 18, y + LINE - 2)


def _part(job: Job, lines: list[DrawnLine], scale: int, title: str) -> Sheet:
    sheet, (low, high) = Sheet(title, scale), _extent(lines)
    view = _View((low + high) / 2, scale)
    (left, bottom), (right, top) = view.paper(low), view.paper(high)
    window = Box(left - _OVERRUN, top + _OVERRUN, right + _OVERRUN, bottom - _OVERRUN + 4)
    grids = _grids(sheet, job, view, window)
    columns = [_column(sheet, job, view, line) for line in lines]
    taken = [*columns, *grids]
    for line, column in zip(job.watched(lines), columns, strict=True):
        _name(sheet, job, line, column, taken)
    _axes(sheet)
    return sheet


def key_plan(job: Job) -> list[Sheet]:
    if not job.lines:
        return []
    scale, (low, high) = _scale(job), _extent(job.lines)
    size = high - low + 1 + 1j
    across, up = ceil(size.real / (_ACROSS * scale + 1)), ceil(size.imag / (_UP * scale + 1))
    parts = defaultdict(list)
    for line in job.lines:
        at = _foot(line) - low
        parts[-int(at.imag / size.imag * up), int(at.real / size.real * across)].append(line)
    titles = [f"Key plan, part {at} of {len(parts)}" for at in range(1, len(parts) + 1)]
    return [
        _part(job, parts[key], scale, title if len(parts) > 1 else "Key plan")
        for key, title in zip(sorted(parts), titles, strict=True)
    ]
