"""One strip of an elevation: some storeys of a line, with its bars drawn again beside it."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import count

import numpy as np
import shapely

from service.model.building.connections import TOUCHING
from service.model.detailing.bar_set import BarSet
from service.model.detailing.line import LineMember, LineSplice, Stretch, TieZone
from service.report.descriptions import TIMES
from service.report.schedule.lettering import width_of
from service.report.schedule.sheets.figure import (
    LINE,
    TEXT,
    Dimension,
    Layer,
    Phrase,
    Rungs,
    Sheet,
    Stroke,
    Words,
    height_of,
)
from service.report.schedule.sheets.job import Storey
from service.report.schedule.sheets.line_view import MARGIN, NOTES, LineView, floor_parts, levels_of
from service.report.schedule.sheets.shapes import Leg, bars_in_building, legs_of
from service.report.svg import XY

# On paper, from the left: the storeys' heights, the tie zones, the column, laps, bars and notes.
_HEIGHTS, _ZONES, _STUB, _LAPS, _LANE = 4.0, 30.0, 5.0, 8.0, 6.9
_ALL_LANES = 220.0
_CRANK, _HOOK, _STAGGER = 1.3, 1.5, 0.7  # of the bars beside the column, which are not to scale
_SCALLOP = 4.0


def spread(wanted: Sequence[float], heights: Sequence[float], within: Stretch) -> list[float]:
    """The middles of labels that are stacked upward, moved as little as keeps them apart."""
    found, floor, ceiling = [], within.low, within.high
    for middle, height in zip(wanted, heights, strict=True):
        found.append(max(middle, floor + height / 2))
        floor = found[-1] + height / 2
    for at, height in reversed(list(enumerate(heights))):
        found[at] = min(found[at], ceiling - height / 2)
        ceiling = found[at] - height / 2
    return found


class Strip:
    def __init__(self, view: LineView, positions: range, scale: int) -> None:
        self.view, self.job, self.positions, self.scale = view, view.job, positions, scale
        self.span, (left, right) = view.span(positions), view.extent
        texts = (
            self._zone_in_words(zone, member).replace("<>", self.job.length(zone.last - zone.first))
            for zone, member in self._tied
        )
        self._zones = _HEIGHTS + max([_ZONES, *(width_of(text, TEXT) + 2 for text in texts)])
        self._axis = self._zones + _STUB + 2 - left / scale
        self._laps = self._axis + right / scale + _STUB + _LAPS / 2 + 1
        roles = [[bars.role for bars, _ in self._by_mark(at)] for at in self._with_bars]
        self._mains = max(1, *(each.count("main") for each in roles))
        lanes = self._mains + max(each.count("dowel") for each in roles)
        self._lane = min(_LANE, _ALL_LANES / lanes)
        self._notes = self._laps + _LAPS / 2 + lanes * self._lane + 1
        self.width = self._notes + NOTES
        words = sum(map(view.room_for_words, positions)) + LINE
        self.height = max(self.span.length / scale, words)
        self._left = self._bottom = 0.0

    @cached_property
    def _with_bars(self) -> list[int]:
        """Its own storeys, and those under it whose bars reach into it."""
        (below,) = np.nonzero(self.view.bar_tops[: self.positions[0]] > self.span.low)
        return [*below.tolist(), *self.positions]

    @cached_property
    def _tied(self) -> list[tuple[TieZone, LineMember]]:
        members = (self.view.storeys[position].caged for position in self.positions)
        return [(zone, each) for each in members if each for zone in each.ties if zone.sets]

    def _by_mark(self, position: int) -> list[tuple[BarSet, int]]:
        """One set for each mark and level of a storey's bars, with the number of all such bars."""
        alike = defaultdict(list)
        for bars in self.view.uprights(position):
            alike[bars.mark, bars.placements[0].z].append(bars)
        return [(sets[0], sum(each.count for each in sets)) for sets in alike.values()]

    def _y(self, z: float) -> float:
        return self._bottom + (z - self.span.low) / self.scale

    def _x(self, across: float) -> float:
        return self._left + self._axis + across / self.scale

    def draw(self, sheet: Sheet, left: float, bottom: float) -> None:
        self._left, self._bottom = left, bottom
        self._floors(sheet)
        for position in self.positions:
            self._column(sheet, position)
        for position in self._with_bars:
            self._bars_in_place(sheet, position)
            lanes = {"main": count(), "dowel": count(self._mains)}
            for bars, number in self._by_mark(position):
                self._bar_beside(sheet, bars, number, position, next(lanes[bars.role]))
        self._tie_zones(sheet)
        self._labels(sheet)

    def _floors(self, sheet: Sheet) -> None:
        view = self.view
        for junction in view.lines[0].stack.junctions:
            for side, low, high in floor_parts(junction, view.angle):
                low, high = max(low, self.span.low), min(high, self.span.high)
                left, right = self._x(view.extent[0]) - _STUB, self._x(view.extent[1]) + _STUB
                faces = self._faces_at((low + high) / 2)
                stubs = [(left, faces[0])] * (side <= 0) + [(faces[1], right)] * (side >= 0)
                for start, end in stubs if low < high else ():
                    sheet.box(Layer.FLOORS, start, self._y(low), end, self._y(high))
        first = view.storeys[0]
        if not self.positions[0] and first.caged and _stands_on_dowels(first.caged):
            left, right = self._x(view.extent[0]) - _STUB, self._x(view.extent[1]) + _STUB
            low, top = self._y(self.span.low + MARGIN / 2), self._y(first.bottom.z)
            sheet.line(Layer.FLOORS, (left, low), (left, top), (right, top), (right, low))

    def _faces_at(self, z: float) -> list[float]:
        position = sum(storey.top.z < z for storey in self.view.storeys[:-1])
        return list(map(self._x, self.view.faces[position]))

    def _column(self, sheet: Sheet, position: int) -> None:
        storey, (left, right) = self.view.storeys[position], map(self._x, self.view.faces[position])
        low, high = self._y(storey.bottom.z), self._y(storey.top.z)
        line, figure = self._left + _HEIGHTS, self.job.length(storey.top.z - storey.bottom.z)
        if width_of(figure, TEXT) < high - low:
            sheet.add(Dimension((line + 1.5, low), (line + 1.5, high), True, line, figure))
        if any(each.storeys[position].member.id in self.job.changed for each in self.view.lines):
            sheet.add(_cloud(left - 2, low + 1, right + 2, high - 1))
        if not (member := storey.caged):
            sheet.box(Layer.FAILURES, left, low, right, high)
            sheet.line(Layer.FAILURES, (left, low), (right, high), (right, low), (left, high))
            return
        sheet.box(Layer.CONCRETE, left, low, right, high)
        ties = member.column.transverse.size.diameter
        cover = (float(member.column.bar_cover.min()) - ties) / self.scale
        for zone in member.ties:
            start, length = (left + cover, self._y(zone.first)), right - left - 2 * cover
            sheet.add(Rungs(Layer.TIES, start, length, zone.sets, zone.spacing / self.scale))
        if member.splice:
            self._splice(sheet, member.splice, storey, right)

    def _splice(self, sheet: Sheet, splice: LineSplice, storey: Storey, face: float) -> None:
        """Dimension a lap, its height above the floor, and the dowels' depth below the floor."""
        floor, line = storey.bottom.z, self._left + self._laps
        stretches = [(splice.z, splice.z + splice.length), (floor, splice.z)]
        if splice.dowel_foot is not None:
            stretches.append((splice.dowel_foot, floor))
        for low, high in stretches if splice.kind != "continuous" else ():
            if high - low < 1:
                continue
            figure, y0, y1 = self.job.length(high - low), self._y(low), self._y(high)
            is_tight = width_of(figure, TEXT) > y1 - y0 + 1.5
            at = line - 3.2 * is_tight  # clear of the figures next to it
            sheet.add(Dimension((face + 1, y0), (face + 1, y1), True, at, figure))

    def _clipped(self, sheet: Sheet, layer: Layer, points: Sequence[XY]) -> None:
        low, high = self._y(self.span.low), self._y(self.span.high)
        if all(low <= y <= high for _, y in points):
            sheet.add(Stroke(layer, points))
            return
        inside = shapely.clip_by_rect(shapely.LineString(points), -1e9, low, 1e9, high)
        for part in shapely.get_parts(inside):
            sheet.line(layer, *map(tuple, shapely.get_coordinates(part).tolist()))

    def _bars_in_place(self, sheet: Sheet, position: int) -> None:
        """Draw each bar that does not hide behind another."""
        seen = set()
        for bars in self.view.uprights(position):
            points = bars_in_building(bars)
            x = self._left + self._axis + self.view.across(points) / self.scale
            y = self._bottom + (points[..., 2] - self.span.low) / self.scale
            for path in np.stack([x, y], axis=-1).round(2):
                if (key := path.round(1).tobytes()) not in seen:
                    seen.add(key)
                    self._clipped(sheet, _layer(bars), list(map(tuple, path.tolist())))

    def _bar_beside(
        self, sheet: Sheet, bars: BarSet, number: int, position: int, lane: int
    ) -> None:
        """Draw a bar at its true levels, with its cranks and hooks enlarged, and name it."""
        beside = self._left + self._laps + _LAPS / 2 + (lane + 0.5) * self._lane
        x, levels = beside + _STAGGER * (position % 2), bars.corners[:, 2] + bars.placements[0].z
        offsets = _enlarged_offsets(legs_of(bars))
        points = [(x + dx, self._y(z)) for dx, z in zip(offsets, levels.tolist(), strict=True)]
        self._clipped(sheet, _layer(bars), points)
        member = self.view.storeys[position].caged
        splice = member.splice if member and position in self.positions else None
        if splice and splice.kind == "coupler" and bars.role == "main":
            sheet.box(Layer.BARS, x - 1.2, self._y(splice.z) - 1, x + 1.2, self._y(splice.z) + 1)
        if position in self.positions:
            low, high = levels_of(bars)
            text = f"{number} {TIMES} {bars.size.name} {bars.mark}"
            low, high = self._y(max(low, self.span.low)), self._y(min(high, self.span.high))
            if width_of(text, TEXT) > 0.95 * (high - low):
                text = f"{number} {bars.mark}"
            at = beside - 0.9, (low + high) / 2
            sheet.add(Words(_layer(bars), at, text, align="middle", angle=90))

    def _tie_zones(self, sheet: Sheet) -> None:
        """Dimension each zone from its first set to its last."""
        zones = self._tied
        middles = [self._y((zone.first + zone.last) / 2) for zone, _ in zones]
        line = self._left + self._zones
        within = Stretch(self._bottom, self._bottom + self.height)
        placed = spread(middles, [LINE] * len(zones), within)
        for (zone, member), middle, y in zip(zones, middles, placed, strict=True):
            ends = ((line + 1.5, self._y(z)) for z in (zone.first, zone.last))
            at, wording = (line - 3, y - TEXT / 2), self._zone_in_words(zone, member)
            sheet.line(Layer.DIMENSIONS, (line - 2.6, y), (line, middle))
            if zone.sets > 1:
                figure = self.job.length(zone.last - zone.first)
                sheet.add(Dimension(next(ends), next(ends), True, line, figure, wording, at))
            else:
                sheet.line(Layer.DIMENSIONS, (line, middle), next(ends))
                sheet.add(Words(Layer.DIMENSIONS, at, wording, align="end"))

    def _zone_in_words(self, zone: TieZone, member: LineMember) -> str:
        start = self.job.level(zone.first - member.bottom.z)
        if zone.sets == 1:
            return f"{start}: 1"
        return f"{start}: {zone.sets} @ {self.job.length(zone.spacing)} (<>)"

    def _labels(self, sheet: Sheet) -> None:
        """Draw the levels, and write their names and each storey's notes in one column."""
        storeys = [self.view.storeys[position] for position in self.positions]
        left, right = self._left + self._zones + 2, self._left + self._notes
        blocks: list[tuple[float, list[Phrase]]] = []
        levels = [storeys[0].bottom.z, *(each.top.z for each in storeys)]
        for z, position in zip(levels, [*self.positions, None], strict=True):
            for start, end in ((left, self._left + self._laps), (right, right + NOTES - 4)):
                sheet.line(Layer.LEVELS, (start, self._y(z)), (end, self._y(z)))
            figure = self.job.level(z)
            (name,) = Phrase(self._level_name(z), True).lines(NOTES - 4 - width_of(figure, TEXT), 1)
            blocks.append(
                (self._y(z) + LINE / 2, [name._replace(text=f"{name.text}  {figure}".strip())])
            )
            if position is not None:
                middle = self._y((z + self.view.storeys[position].top.z) / 2) + LINE / 2
                blocks.append((middle, self.view.notes[position]))
        heights = [height_of(lines) for _, lines in blocks]
        within = Stretch(self._bottom, self._bottom + self.height)
        placed = spread([middle for middle, _ in blocks], heights, within)
        for (_, lines), middle, height in zip(blocks, placed, heights, strict=True):
            sheet.write(lines, right, middle + height / 2)

    def _level_name(self, z: float) -> str:
        levels = self.job.structure.levels
        return next((level.name for level in levels if abs(level.z - z) <= TOUCHING), "")


def _enlarged_offsets(legs: list[Leg]) -> list[float]:
    """How far right each corner of a bar is drawn. A second crank comes back, to keep in its lane."""
    stem = legs.index(Leg.STEM)
    offsets = [*(_HOOK * (Leg.HOOK in legs[at:stem]) for at in range(stem)), 0.0]
    for leg in legs[stem:]:
        last = offsets[-1]
        offsets.append({Leg.CRANK: _CRANK - last, Leg.HOOK: last + _HOOK}.get(leg, last))
    return offsets


def _cloud(left: float, bottom: float, right: float, top: float) -> Stroke:
    """A revision cloud round a rectangle."""
    ring = shapely.segmentize(shapely.box(left, bottom, right, top).exterior, _SCALLOP)
    corners, arc = shapely.get_coordinates(ring) @ (1, 1j), np.linspace(0, 1, 6)[:-1]
    points = corners[:-1, None] + np.diff(corners)[:, None] * (arc - 0.3j * np.sin(np.pi * arc))
    return Stroke(Layer.REVISIONS, [(at.real, at.imag) for at in points.ravel().tolist()], True)


def _layer(bars: BarSet) -> Layer:
    return Layer.DOWELS if bars.role == "dowel" else Layer.BARS


def _stands_on_dowels(member: LineMember) -> bool:
    return bool(member.splice and member.splice.dowel_foot is not None)
