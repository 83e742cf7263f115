"""A section's nominal moment strength about one axis, as a function of its axial force."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from service.core.arrays import Floats, heading
from service.core.curve import cut_path, meridian_path
from service.core.outline import Polygon
from service.core.surface import FailureSurface

TOLERANCE = 3e-6  # of the greatest moment, between the curve and its chords
FIRST_POINTS, PIECES, ROUNDS = 200, 8, 5
# Rays this near uniform compression are slow to solve, and far above what any column may carry.
POLAR_CAP = 0.15  # radians
_SHARES = np.arange(1, PIECES)[:, None] / PIECES


class MomentCurve:
    """The moment strength in one sense of bending. It is zero beyond the axial strength.

    It is traced coarsely, and refined only over the range of axial force that has been asked for.
    """

    def __init__(self, surface: FailureSurface, angle: float, *, by_rays: bool) -> None:
        path = cut_path if by_rays else meridian_path
        self._locate, places = path(surface, angle, FIRST_POINTS, [])
        self._toward = heading(np.radians([angle]))[::-1, 0]
        self._coarse = self._trace(places[(places <= 0) | (places > POLAR_CAP)])
        self._allowed = 2 * TOLERANCE * float(self._coarse[2].max())
        self._low, self._high = np.inf, -np.inf
        self._P = self._M = np.zeros(2)

    def at(self, P: Floats) -> Floats:
        self._cover(P)
        moment: Floats = np.interp(P, self._P, self._M, left=0.0, right=0.0)
        return moment

    def summits(self, within: Floats) -> Floats:
        """The axial forces of the peaks, with all of those that lie within these forces' range."""
        self._cover(within)
        rise = np.diff(self._M)
        return self._P[1:-1][(rise[:-1] > 0) & (rise[1:] <= 0)]

    def _trace(self, places: Floats) -> Floats:
        forces = self._locate(places).forces
        return np.array([places, forces[0], self._toward @ forces[1:]])

    def _cover(self, forces: Floats) -> None:
        low = np.fmin.reduce(forces, axis=None, initial=self._low)
        high = np.fmax.reduce(forces, axis=None, initial=self._high)
        if low == self._low and high == self._high:
            return
        falling = self._coarse[1]
        bounds = np.concatenate([[np.inf], falling, [-np.inf]])
        first, last = 0, len(bounds) - 1
        if (falling[1:] <= falling[:-1]).all():
            first, last = int((falling > high).sum()), int((falling >= low).sum()) + 1
        self._low, self._high = bounds[last], bounds[first]
        # A round looks one chord further, so this margin gives what the whole curve would.
        _, P, M = self._refined(self._coarse[:, max(first - 1 - ROUNDS, 0) : last + ROUNDS])[
            :, ::-1
        ]
        rising = np.concatenate([[True], P[1:] > np.maximum.accumulate(P)[:-1]])
        self._P, self._M = P[rising], M[rising]

    def _refined(self, traced: Floats) -> Floats:
        """Split the chords that may stray from the curve, as at the kink where a bar yields."""
        for _ in range(ROUNDS):
            places, P, M = traced
            rough = np.concatenate([[False], _off_chord(P, M) > self._allowed, [False]])
            # The one chord that starts at zero crosses the rays' polar cap.
            chords = ((rough[:-1] | rough[1:]) & (places[:-1] != 0)).nonzero()[0]
            if not len(chords):
                break
            added = places[chords] + _SHARES * (places[chords + 1] - places[chords])
            traced = np.concatenate([traced, self._trace(added.ravel())], axis=1)
            traced = traced.take(traced[0].argsort(kind="stable"), axis=1)
        return traced


@dataclass(frozen=True)
class MomentEnvelope:
    """The moment strength in both senses of bending, which differ unless the section is symmetric."""

    trace_senses: Callable[[], list[MomentCurve]]  # with no moment about the other axis
    strongest: list[MomentCurve]  # which include those that are kept from bending about it

    @cached_property
    def senses(self) -> list[MomentCurve]:
        return self.trace_senses()

    def least_at(self, P: Floats) -> Floats:
        least: Floats = np.min([curve.at(P) for curve in self.senses], axis=0)
        return least

    def greatest_between(self, low: Floats, high: Floats) -> tuple[Floats, Floats]:
        """The greatest moment in each range of axial force, and the force that gives it."""
        curves, ends = self.strongest, np.array([low, high])
        summits = np.concatenate([curve.summits(ends) for curve in curves])
        tried = np.vstack([ends, np.clip(summits[:, None], low, high)])
        moments = np.max([curve.at(tried) for curve in curves], axis=0)
        best = moments.argmax(axis=0), np.arange(len(low))
        return moments[best], tried[best]


def moment_envelope(surface: FailureSurface, axis: int) -> MomentEnvelope:
    """The moment strength about x (axis 0) or y (axis 1).

    Rays cost five times as much as a meridian, so a symmetric section does without them.
    """
    senses_alike = surface.mirrors[1 - axis]
    angles = [90.0 * axis] if senses_alike else [90.0 * axis, 90.0 * axis + 180]
    meridians = [MomentCurve(surface, angle, by_rays=False) for angle in angles]
    if surface.mirrors[axis] and (senses_alike or not surface.may_fold):
        return MomentEnvelope(lambda: meridians, meridians)  # the neutral axis does not turn

    def by_rays() -> list[MomentCurve]:
        return [MomentCurve(surface, angle, by_rays=True) for angle in angles]

    if isinstance(surface.outline, Polygon) and not surface.outline.is_convex:
        return MomentEnvelope(by_rays, meridians)  # an L is strongest where it is restrained
    senses = by_rays()
    return MomentEnvelope(lambda: senses, senses + meridians)


def _off_chord(P: Floats, M: Floats) -> Floats:
    """How far each inner point's moment lies from the line between its neighbours."""
    span = P[2:] - P[:-2]
    share = (P[1:-1] - P[:-2]) / np.where(span != 0, span, np.inf)
    off: Floats = np.abs(M[1:-1] - M[:-2] - share * (M[2:] - M[:-2]))
    return off
