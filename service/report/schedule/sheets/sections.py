"""The sheets of sections: one for each label, with its bars, and its ties as they are bent."""

from cmath import phase, rect
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from math import ceil, radians, tan

import numpy as np

from service.checks.schedule.results import ScheduledMark
from service.model.building.places import in_natural_order
from service.model.detailing.bar_set import BarSet
from service.model.detailing.line import LineMember
from service.report import text
from service.report.schedule.detail import Detail, shared_scales
from service.report.schedule.lettering import width_of
from service.report.schedule.sheets.figure import (
    HEADING,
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
)
from service.report.schedule.sheets.job import Job
from service.report.schedule.sheets.shapes import bars_in_building
from service.report.svg import XY, Box

_ACROSS, _DOWN = 4, 2
_WIDTH, _HEIGHT = (ROOM.right - ROOM.left) / _ACROSS, (ROOM.top - ROOM.bottom) / _DOWN
_WIDEST, _TALLEST = 66.0, 50.0  # of a section, on paper
_GAP, _CAPTIONS = 6.0, 22.0
_FACTS = ("Section", "Bars", "Faces", "Crossties", "Cover", "Materials")
_CHORD = radians(22.5)


def rounded(corners: list[complex], radius: float) -> Iterator[complex]:
    """A flat bar's centre line, with short chords round its bends."""
    yield corners[0]
    for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False):
        heading = (corner - before) / abs(corner - before)
        turn = phase((after - corner) / heading)
        start = corner - heading * radius * tan(abs(turn) / 2)
        centre, chords = (
            start + heading * radius * (1j if turn > 0 else -1j),
            ceil(abs(turn) / _CHORD),
        )
        for at in range(chords + 1):
            yield centre + (start - centre) * rect(1, turn * at / max(chords, 1))
    yield corners[-1]


def _one_set(member: LineMember, bars: BarSet) -> Iterator[list[complex]]:
    """The centre lines of the pieces of this mark in one set of ties, about the centroid."""
    each = bars.count // sum(zone.sets for zone in member.ties)
    for path in bars_in_building(bars, each):
        axis = member.in_building(np.zeros((2, 1)), float(path[0, 2]))[:, 0]
        flat = (path[:, :2] - axis) @ (1, 1j) / rect(1, radians(member.plan_angle))
        yield list(rounded(flat.tolist(), bars.bend_radius))


class _Card:
    """The marks that share a label, with a member that shows how their ties are bent."""

    def __init__(
        self, job: Job, label: str, marks: list[ScheduledMark], member: LineMember | None
    ) -> None:
        self.job, self.label, self.marks, self.member = job, label, marks, member
        self.detail: Detail = job.contents.marks[marks[0].mark].detail
        self.least_scale = job.scale_for(max(self.detail.b / _WIDEST, self.detail.h / _TALLEST))
        own = job.bars_of.get(member.id, []) if member else []
        self.ties = [bars for bars in own if bars.role in ("tie", "crosstie")]

    def _facts(self) -> Iterator[tuple[str, str]]:
        job, contents = self.job, self.job.contents
        facts = [dict(contents.marks[mark.mark].facts) for mark in self.marks]
        for name in map(job.language, _FACTS):
            if words := dict.fromkeys(each[name] for each in facts if name in each):
                yield name, "; or ".join(words)
            if name == "Bars":
                yield job.language("Ties"), self._ties_in_words()
        members = [member for mark in self.marks for member in contents.members_of[mark.mark]]
        worst = max(mark.ratio for mark in self.marks)
        yield "Serves", f"{text.counted(len(members), 'member')}, ratio {text.ratio(worst)}"
        yield "Marks", ", ".join(mark.mark for mark in self.marks)

    def _ties_in_words(self) -> str:
        size = self.marks[0].column.transverse.size
        if not (self.member and self.ties):
            own = dict(self.job.contents.marks[self.marks[0].mark].facts)
            return own[self.job.language("Ties")]
        sets = sum(zone.sets for zone in self.member.ties)
        pieces = " + ".join(f"{bars.count // sets} {bars.mark}" for bars in self.ties)
        return f"{size}, each set {pieces}"

    def draw(self, sheet: Sheet, box: Box, scale: int) -> None:
        sheet.box(Layer.TABLES, box.left, box.bottom, box.right, box.top)
        heading = Phrase(f"Section {self.label}", True, height=HEADING).lines(_WIDTH - 4, 1)
        top = sheet.write(heading, box.left + 2, box.top - 1)
        b, h = self.detail.b / scale, self.detail.h / scale
        corner = complex((box.left + box.right - b) / 2, top - 6 - (_TALLEST + h) / 2)
        self._section(sheet, corner, scale)
        self._dimensions(sheet, corner, scale)
        y = top - _TALLEST - _GAP - 8
        for name, words in self._facts():
            sheet.write([Phrase(name, layer=Layer.TABLES)], box.left + 2, y)
            room = max(1, min(2, int((y - box.bottom) / 4)))
            y = sheet.write(
                broken([Phrase(words)], _WIDTH - _CAPTIONS - 2, room), box.left + _CAPTIONS, y
            )

    def _section(self, sheet: Sheet, corner: complex, scale: int) -> None:
        detail, tie = self.detail, self.detail.tie_diameter / scale

        def on_paper(point: XY) -> XY:
            return corner.real + point[0] / scale, corner.imag + point[1] / scale

        for at, ring in enumerate(
            detail.concrete
        ):  # a hole winds the other way, and stays unfilled
            points = list(map(on_paper, ring))
            is_anticlockwise = (
                sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise([*ring, ring[0]])) > 0
            )
            sheet.add(
                Stroke(Layer.CONCRETE, points[:: 1 if is_anticlockwise != bool(at) else -1], True)
            )
        if not any(bars.role == "tie" for bars in self.ties):
            sheet.add(
                *(Stroke(Layer.TIES, list(map(on_paper, each)), True, tie) for each in detail.hoops)
            )
        if not self.ties:
            sheet.add(
                *(
                    Stroke(Layer.TIES, list(map(on_paper, each)), False, tie)
                    for each in detail.crossties
                )
            )
        if member := self.member:
            centroid = complex(*member.column.outline.reach(-np.eye(2)).tolist())
            for path in (path for bars in self.ties for path in _one_set(member, bars)):
                points = [on_paper(((at + centroid).real, (at + centroid).imag)) for at in path]
                sheet.add(Stroke(Layer.TIES, points, False, tie))
        sheet.add(
            *(Circle(Layer.BARS, on_paper(at), size / scale, True) for at, size in detail.bars)
        )

    def _dimensions(self, sheet: Sheet, corner: complex, scale: int) -> None:
        """Dimension the whole below and on the left, and a polygon's steps on the other sides."""
        detail, (x, y) = self.detail, (corner.real, corner.imag)
        right, top = x + detail.b / scale, y + detail.h / scale
        column = self.marks[0].column
        wording = "Ø <>" if column.section.shape == "circle" else "<>"
        b, h = self.job.length(detail.b), self.job.length(detail.h)
        sheet.add(Dimension((x, y - 1), (right, y - 1), False, y - _GAP, b, wording))
        sheet.add(Dimension((x - 1, y), (x - 1, top), True, x - _GAP + 2, h, wording))
        if column.section.shape == "polygon":
            for axis in (0, 1):
                steps = sorted({round(point[axis], 3) for point in detail.concrete[0]})
                for low, high in pairwise(steps if len(steps) > 2 else ()):
                    figure = self.job.length(high - low)
                    ends = [
                        (right + 1, y + at / scale) if axis else (x + at / scale, top + 1)
                        for at in (low, high)
                    ]
                    if width_of(figure, TEXT) < (high - low) / scale:
                        line = right + _GAP if axis else top + 3
                        sheet.add(Dimension(ends[0], ends[1], bool(axis), line, figure))
        elif (nx := column.bars.nx) and (ny := column.bars.ny):
            things = "bundles" if (column.bars.bundle or 1) > 1 else "bars"
            sheet.add(
                Words(Layer.TEXT, ((x + right) / 2, top + 1.5), f"{nx} {things}", align="middle")
            )
            at = right + 1.5 + TEXT, (y + top) / 2
            sheet.add(Words(Layer.TEXT, at, f"{ny} {things}", align="middle", angle=90))
        tip, level = right + 9, y - _GAP
        sheet.arrow(complex(tip - 5, level), complex(tip, level))
        sheet.add(Words(Layer.TEXT, (tip + 0.8, level - 0.8), "x"))


def sections(job: Job) -> list[Sheet]:
    """The sections at one scale, except those so large that the rest would be hard to read."""
    marks = defaultdict(list)
    for mark in job.schedule.marks:
        marks[job.labels[mark.mark]].append(mark)
    members = {each.mark: each for line in job.schedule.designed_lines for each in line.members}
    cards = [
        _Card(job, label, marks[label], members.get(marks[label][0].mark))
        for label in job.watched(sorted(marks, key=in_natural_order))
    ]
    by_scale = defaultdict(list)
    for card, scale in zip(cards, shared_scales([card.least_scale for card in cards]), strict=True):
        by_scale[scale].append(card)
    sheets = []
    for scale, same in sorted(by_scale.items()):
        for start in range(0, len(same), _ACROSS * _DOWN):
            some = same[start : start + _ACROSS * _DOWN]
            sheets.append(Sheet(f"Sections: {', '.join(card.label for card in some)}", scale))
            for at, card in enumerate(job.watched(some)):
                left, top = ROOM.left + at % _ACROSS * _WIDTH, ROOM.top - at // _ACROSS * _HEIGHT
                card.draw(sheets[-1], Box(left, top, left + _WIDTH, top - _HEIGHT), scale)
    return sheets
