"""Plans at a member's foot that say which bar stands where, wherever its bars are not all alike."""

from cmath import rect
from collections import defaultdict
from math import radians
from typing import NamedTuple

import numpy as np

from service.model.detailing.bar_set import BarSet
from service.model.detailing.line import LineMember
from service.report.schedule.lettering import width_of
from service.report.schedule.sheets.figure import (
    ROOM,
    TEXT,
    Circle,
    Layer,
    Phrase,
    Sheet,
    Stroke,
    Words,
)
from service.report.schedule.sheets.job import Job
from service.report.section_lines import rings_of
from service.report.svg import Box

_ACROSS, _DOWN, _LABELS = 4, 2, 17.0
_WIDTH, _HEIGHT = (ROOM.right - ROOM.left) / _ACROSS, (ROOM.top - ROOM.bottom - 2) / _DOWN
_MARK = 0.85 * TEXT
_KEY = "Each bar is shown at its lower end, seen from above. A ring is a dowel, whose mark comes second."


class Foot(NamedTuple):
    """The lower end of a bar, in mm from the section's centroid."""

    mark: str
    is_dowel: bool
    x: int
    y: int
    diameter: float

    @property
    def at(self) -> complex:
        return complex(self.x, self.y)


class BarPlan(NamedTuple):
    name: str
    member: LineMember
    feet: tuple[Foot, ...]


def _feet(member: LineMember, sets: list[BarSet]) -> tuple[Foot, ...]:
    found = []
    for bars in sets:
        for x, y, z, _ in bars.placements:
            axis = complex(*member.in_building(np.zeros((2, 1)), z)[:, 0])
            at = (complex(x, y) - axis) / rect(1, radians(member.plan_angle))
            place = round(at.real), round(at.imag)
            found.append(Foot(bars.mark, bars.role == "dowel", *place, bars.size.diameter))
    return tuple(sorted(found))


def bar_plans(job: Job) -> dict[str, BarPlan]:
    """The plan of each member that an elevation draws and that needs one, by the member's id."""
    distinct: dict[object, BarPlan] = {}
    found = {}
    for member in (each.caged for lines in job.alike for each in lines[0].storeys if each.caged):
        sets = job.uprights(member.id)
        mains, dowels = ([s for s in sets if s.role == role] for role in ("main", "dowel"))
        bars, started = (sum(each.count for each in some) for some in (mains, dowels))
        is_mixed = any(len({each.mark for each in some}) > 1 for some in (mains, dowels))
        if mains and (is_mixed or 0 < started < bars):
            plan = BarPlan(f"P{len(distinct) + 1}", member, _feet(member, sets))
            found[member.id] = distinct.setdefault((member.label, plan.feet), plan)
    return found


def _ways_out(plan: BarPlan, foot: Foot) -> list[tuple[complex, float]]:
    """The square directions in which a bar leaves the concrete, with how far that is, nearest first.

    A bar that others hem in is named where it stands.
    """
    ways = np.array([1j, -1j, 1, -1])
    steps = np.arange(0, 2 * plan.member.column.outline.radius + 20, 10.0)
    points = (foot.at + ways[:, None] * steps).ravel()
    room = plan.member.column.outline.clearance(np.array([points.real, points.imag]))
    reach = steps[(room.reshape(4, -1) <= 0).argmax(axis=1)]
    order = (reach + np.array([0, 0, 25, 25])).argsort(kind="stable")  # up or down, in a corner
    others = np.array(
        [each.at - foot.at for each in plan.feet if not each.is_dowel and each != foot]
    )
    along = others / ways[:, None]
    is_crossed = (
        (along.real > 0) & (along.real < reach[:, None]) & (abs(along.imag) < foot.diameter)
    )
    free = [(complex(ways[at]), float(reach[at])) for at in order if not is_crossed[at].any()]
    return free or [(-1j, foot.diameter)]


def _name(
    sheet: Sheet, start: complex, ways: list[tuple[complex, float]], text: str, taken: list[Box]
) -> None:
    """Write a bar's marks at the end of a leader, by the first of the ways that is free."""
    options = []
    for way, reach in ways:
        end = start + way * (reach + 1.5)
        near, far = end + way * 0.5j * _MARK, end + way * (width_of(text, _MARK) - 0.5j * _MARK)
        x, y = sorted((near.real, far.real)), sorted((near.imag, far.imag))
        options.append((Box(x[0], y[0], x[1], y[1]), way, end))
    box, way, end = min(options, key=lambda option: any(map(option[0].meets, taken)))
    taken.append(box)
    sheet.line(Layer.DIMENSIONS, (start.real, start.imag), (end.real, end.imag))
    at = end + way / 2 + (_MARK / 2 if way.imag else -0.5j * _MARK)
    words = Words(Layer.TEXT, (at.real, at.imag), text, _MARK, angle=90 * bool(way.imag))
    sheet.add(words if way.real + way.imag > 0 else words._replace(align="end"))


def _draw(sheet: Sheet, plan: BarPlan, left: float, top: float, scale: int) -> None:
    sheet.box(Layer.TABLES, left, top - _HEIGHT, left + _WIDTH, top)
    heading = Phrase(f"{plan.name}, in section {plan.member.label}", True, height=2.8)
    sheet.write(heading.lines(_WIDTH - 4, 1), left + 2, top - 1)
    rings = [ring @ (1, 1j) / scale for ring in rings_of(plan.member.column.outline)]
    x, y = rings[0].real, rings[0].imag
    origin = (
        complex(2 * left + _WIDTH - x.min() - x.max(), 2 * top - _HEIGHT - y.min() - y.max()) / 2
    )
    for ring in rings:
        sheet.add(
            Stroke(Layer.CONCRETE, [(p.real, p.imag) for p in (ring + origin).tolist()], True)
        )
    mains, names = [foot for foot in plan.feet if not foot.is_dowel], defaultdict(list)
    for foot in sorted(plan.feet, key=lambda foot: foot.is_dowel):
        at, layer = origin + foot.at / scale, Layer.DOWELS if foot.is_dowel else Layer.BARS
        sheet.add(Circle(layer, (at.real, at.imag), foot.diameter / scale, not foot.is_dowel))
        names[min(mains, key=lambda main: abs(main.at - foot.at))].append(foot.mark)
    ways, taken = {foot: _ways_out(plan, foot) for foot in names}, list[Box]()
    for foot in sorted(names, key=lambda foot: ways[foot][0][1]):
        on_paper = [(way, reach / scale) for way, reach in ways[foot]]
        _name(
            sheet, origin + foot.at / scale, on_paper, " ".join(dict.fromkeys(names[foot])), taken
        )
    corner = complex(left + _WIDTH - 12, top - _HEIGHT + 4)
    sheet.arrow(corner, corner + 5)
    sheet.add(Words(Layer.TEXT, (corner.real + 6, corner.imag - 0.8), "x"))


def bar_plan_sheets(job: Job, plans: dict[str, BarPlan]) -> list[Sheet]:
    distinct, sheets = list({plan.name: plan for plan in plans.values()}.values()), []
    for start in range(0, len(distinct), _ACROSS * _DOWN):
        some = distinct[start : start + _ACROSS * _DOWN]
        b, h = np.max([plan.member.column.outline.extents for plan in some], axis=0).tolist()
        scale = job.scale_for(max(b / (_WIDTH - 2 * _LABELS), h / (_HEIGHT - 3 * _LABELS)))
        sheets.append(Sheet(f"Bars in plan: {', '.join(plan.name for plan in some)}", scale))
        sheets[-1].write([Phrase(_KEY)], ROOM.left, ROOM.bottom + 1)
        for at, plan in enumerate(job.watched(some)):
            left, top = ROOM.left + at % _ACROSS * _WIDTH, ROOM.top - at // _ACROSS * _HEIGHT
            _draw(sheets[-1], plan, left, top, scale)
    return sheets
