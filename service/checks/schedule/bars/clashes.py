"""A last look at a line's main bars and dowels as they stand: none may clash or lose its cover."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from service.checks.schedule.bars.uprights import Shaft, Upright
from service.core.arrays import Floats, Indices, clamp
from service.model.verdict import OpenItem

_TOUCHING = 0.5  # mm
_BY_OTHER_MEANS = "Detail its splice by other means, or change the section, its place or its bars."
CLASH = OpenItem("bars_clash", "Two of the bars that stand in it would overlap.", _BY_OTHER_MEANS)
NO_HEIGHT = OpenItem(
    "bends_overlap", "It is too short for the lap and the bends of its bars.", _BY_OTHER_MEANS
)
COVER = OpenItem(
    "bar_outside_ties", "A main bar or a dowel would stand outside its ties.", _BY_OTHER_MEANS
)


Plan = NDArray[np.complex128]


class _Courses:
    """The stems of a line's bars, laid end to end so that one interpolation serves them all."""

    def __init__(self, bars: Sequence[Upright]) -> None:
        plan, z = zip(*(corner for bar in bars for corner in bar.stem), strict=True)
        counts = np.array([len(bar.stem) for bar in bars])
        self._plan, self._z = np.array(plan), np.array(z)
        self._owner, self._rounded = np.arange(len(bars)).repeat(counts), self._z.round(3)
        self._ends = counts.cumsum() - [counts, np.ones_like(counts)]
        self._shift = np.arange(len(bars)) * np.ceil(np.ptp(self._z) + 1)
        self._along = self._rounded + self._shift[self._owner]

    @property
    def falling(self) -> list[int]:
        """The bars that go down anywhere."""
        falls = (np.diff(self._z) < 0) & (np.diff(self._owner) == 0)
        return sorted(set(self._owner[1:][falls].tolist()))

    def between(self, low: float, high: float) -> tuple[Indices, Floats, Plan]:
        """The bars that stand between two levels, the levels at which any bends, and their places.

        The places are (bar, level), and NaN beyond a bar.
        """
        lowest, highest = self._z[self._ends]
        stands = (lowest < high) & (highest > low)
        bends = self._rounded[stands[self._owner] & (low < self._z) & (self._z < high)]
        bars, levels = stands.nonzero()[0], np.array(sorted({low, high, *bends.tolist()}))
        lowest, highest = self._rounded[self._ends[:, bars, None]]
        plan = np.interp(self._shift[bars, None] + levels, self._along, self._plan)
        return bars, levels, np.where((levels < lowest) | (levels > highest), np.nan, plan)


def _overlap(plan: Plan, radius: Floats) -> bool:
    """Whether two bars meet between levels, where `plan` is (bar, level) and NaN beyond a bar."""
    near = np.tri(len(radius), k=-1, dtype=bool)
    for part in (plan.real, plan.imag):  # only bars whose boxes overlap in plan can meet
        low, high = np.fmin.reduce(part, axis=1) - radius, np.fmax.reduce(part, axis=1) + radius
        near &= (reaches := low[:, None] < high) & reaches.T
    one, other = near.nonzero()
    apart = plan[one] - plan[other]
    start, step = apart[:, :-1], apart[:, 1:] - apart[:, :-1]
    share = clamp(-(start * step.conj()).real / np.maximum(np.abs(step) ** 2, 1e-12), 0, 1)
    least = (radius[one] + radius[other] - _TOUCHING)[:, None]
    return bool((np.abs(start + share * step) < least).any())


def faults_of(shafts: Sequence[Shaft], bars: Sequence[Upright]) -> Iterator[tuple[int, OpenItem]]:
    """Yield each member's position with what is wrong between its floor and the next."""
    if not bars:
        return
    courses, radii = _Courses(bars), np.array([bar.size.diameter / 2 for bar in bars])
    yield from ((bars[at].member, NO_HEIGHT) for at in courses.falling)
    covers = [shaft.member.column.least_bar_cover for shaft in shafts]
    for at, shaft in enumerate(shafts):
        member, low = shaft.member, shaft.member.bottom.z
        member.column.watchdog()
        within, levels, plan = courses.between(low, member.top.z)
        if not len(within) or member.column.cage.bundle > 1:
            continue
        plan = (plan - shaft.axis(low) - shaft.lean * (levels - low)) / shaft.turn
        if _overlap(plan, radius := radii[within]):
            yield at, CLASH
        there = ~np.isnan(plan)
        room = member.column.outline.clearance(np.array([plan[there].real, plan[there].imag]))
        if (room - radius[there.nonzero()[0]]).min() < min(covers[at : at + 2]) - _TOUCHING:
            yield at, COVER
