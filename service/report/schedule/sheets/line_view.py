"""A column line as an elevation sees it, with what is said of each storey."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import accumulate
from math import cos, dist, radians, sin

import numpy as np

from service.core.arrays import Floats, heading
from service.model.building.connections import Junction
from service.model.detailing.bar_set import BarSet
from service.model.detailing.line import Stretch
from service.report.schedule.sheets.bar_plans import BarPlan
from service.report.schedule.sheets.figure import (
    LINE,
    Layer,
    Phrase,
    broken,
    height_of,
)
from service.report.schedule.sheets.job import UPRIGHT, DrawnLine, Job, Storey

NOTES = 38.0  # their width on paper
MARGIN = 300.0  # mm of the building that a strip shows beyond its ends
_SPLICES = {
    "compression_lap": "Compression lap",
    "tension_lap": "Tension lap",
    "coupler": "Couplers",
    "continuous": "No splice",
}


def levels_of(bars: BarSet) -> Stretch:
    z, heights = bars.placements[0].z, bars.corners[:, 2]
    return Stretch(z + float(heights.min()), z + float(heights.max()))


class LineView:
    """A line as it is seen with its lowest section's x to the right. One that leans is set upright."""

    def __init__(self, job: Job, lines: list[DrawnLine], plans: Mapping[str, BarPlan]) -> None:
        self._plans = plans
        self.job, self.lines, self.storeys = job, lines, lines[0].storeys
        self.angle = self.storeys[0].member.plan_angle
        self.right = np.array([cos(radians(self.angle)), sin(radians(self.angle))])
        runs = (self._along(each.top) - self._along(each.bottom) for each in self.storeys)
        self._lean = list(accumulate(runs, initial=self._along(self.storeys[0].bottom)))
        self._levels = [self.storeys[0].bottom.z, *(each.top.z for each in self.storeys)]

    def _along(self, point: Sequence[float]) -> float:
        return float(self.right @ point[:2])

    def across(self, points: Floats) -> Floats:
        """How far points of the building, as rows of x, y and z, are right of the line's axis."""
        found: Floats = points[..., :2] @ self.right
        found -= np.interp(points[..., 2], self._levels, self._lean)
        return found

    @cached_property
    def faces(self) -> list[tuple[float, float]]:
        """The left and right faces of each storey's column."""
        found = []
        for storey in self.storeys:
            turn, outline = storey.member.plan_angle - self.angle, self.job.outline_of(storey)
            both_ways = heading(np.array([turn - 90, turn + 90]))
            left, right = outline.reach(both_ways).tolist() if outline else (150.0, 150.0)
            axis = float(self.across(np.array(storey.bottom)))
            found.append((axis - left, axis + right))
        return found

    @cached_property
    def extent(self) -> tuple[float, float]:
        return min(left for left, _ in self.faces), max(right for _, right in self.faces)

    def uprights(self, position: int) -> list[BarSet]:
        return self.job.uprights(self.storeys[position].member.id)

    @cached_property
    def bar_tops(self) -> Floats:
        """The level that each storey's bars reach."""
        storeys = map(self.uprights, range(len(self.storeys)))
        return np.array(
            [max((levels_of(s).high for s in sets), default=-np.inf) for sets in storeys]
        )

    def span(self, positions: range) -> Stretch:
        """The levels that a strip of these storeys shows."""
        first, last = self.storeys[positions[0]], self.storeys[positions[-1]]
        splice = first.caged and first.caged.splice
        foot = splice.dowel_foot if splice and splice.dowel_foot is not None else first.bottom.z
        bend = splice.floor_bend.low if splice and splice.floor_bend else first.bottom.z
        return Stretch(min(foot, bend, first.bottom.z) - MARGIN, last.top.z + MARGIN)

    @cached_property
    def notes(self) -> list[list[Phrase]]:
        positions = range(len(self.storeys))
        return [broken(self._notes(position), NOTES - 1, 3) for position in positions]

    def _notes(self, position: int) -> Iterator[Phrase]:
        job, storey = self.job, self.storeys[position]
        label = job.label_of(storey)
        if not (member := storey.caged):
            yield from (label, Phrase(storey.member.id or ""), Phrase("See sheet 1"))
            return
        size, bars = job.brief(member.mark)
        yield from self._floor_over(storey)
        yield from (Phrase(f"Section {label.text}", True), Phrase(size))
        plan = self._plans.get(member.id)
        yield Phrase(f"{bars}, as in {plan.name}" if plan else bars)
        ties = [each for each in job.bars_of.get(member.id, ()) if each.role not in UPRIGHT]
        listed = ", ".join(f"{each.count}\u00a0{each.mark}" for each in ties)
        name = job.language("spiral" if member.column.transverse.spiral else "ties")
        yield Phrase(f"{member.column.transverse.size.name} {name}{': ' * bool(ties)}{listed}")
        if member.splice:
            lap = job.length(member.splice.length) if member.splice.length else ""
            yield Phrase(f"{_SPLICES[member.splice.kind]} {lap}".strip())
        else:
            yield Phrase("SPLICE NOT DETAILED", True, Layer.INCOMPLETE)
        if turn := round(member.plan_angle - self.angle, 1) % 360:
            yield Phrase(f"Turned {turn:g}° anticlockwise", True)
        if (lean := dist(member.bottom[:2], member.top[:2])) > 1:
            yield Phrase(f"Leans {job.length(lean)}; drawn upright", True)
        yield from job.remarks(self.lines, position)

    def _floor_over(self, storey: Storey) -> Iterator[Phrase]:
        """The depths of the beams that are drawn at a storey's top, and the slab's thickness."""
        if junction := self.lines[0].stack.junction_at(storey.top.z):
            parts = floor_parts(junction, self.angle)
            for name, is_slab in (("Slab", True), ("Beam", False)):
                depths = sorted({high - low for side, low, high in parts if is_slab == (not side)})
                if figures := ", ".join(dict.fromkeys(map(self.job.length, depths))):
                    yield Phrase(f"{name} {figures} deep", layer=Layer.FLOORS)

    def room_for_words(self, position: int) -> float:
        """The height of paper that a storey's labels need, with its level's."""
        member = self.storeys[position].caged
        zones = len(member.ties) if member else 0
        return max(height_of(self.notes[position]) + 2 * LINE, zones * LINE)


def floor_parts(junction: Junction, angle: float) -> list[tuple[int, float, float]]:
    """The side, the underside and the top of each beam that runs across the view, and of the slab."""
    parts = {(0, slab.z - slab.thickness, slab.z) for slab in junction.slabs}
    for arm in junction.arms:
        if side := {"+x": 1, "-x": -1}.get(arm.face(angle)):
            parts.add((side, arm.top - arm.beam.type.h, arm.top))
    return sorted(parts)
