"""The sections along a member that its loads must be checked at."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from service.codes.axis_steps import Source
from service.codes.second_order import AxisMoments
from service.core.arrays import Floats, Indices, Mask
from service.model.loads import MemberLoads
from service.model.member import PLACES

_TOP, _BOTTOM, _ALONG = (PLACES.index(place) for place in ("top", "bottom", "along_length"))
_LEAST_X, _LEAST_Y = PLACES.index("minimum_moment_x"), PLACES.index("minimum_moment_y")


@dataclass(frozen=True)
class Sections:
    """Sections to check, several for each load."""

    load: Indices
    place: Indices  # in PLACES
    forces: Floats

    @classmethod
    def joined(cls, parts: list["Sections"]) -> "Sections":
        if len(parts) == 1:
            return parts[0]
        columns = zip(*(vars(part).values() for part in parts), strict=True)
        return cls(*(np.concatenate(column, axis=-1) for column in columns))

    def take(self, rows: Mask) -> "Sections":
        return Sections(self.load[rows], self.place[rows], self.forces[:, rows])


class Trial(NamedTuple):
    """One section that may have to be checked. Its arrays are by load."""

    acts: Mask
    place: Indices | int  # in PLACES
    Mx: Floats
    My: Floats
    sources: tuple[Source, Source]


_AT_TOP, _AT_BOTTOM = Source("top"), Source("bottom")
_PEAK, _LEAST = Source("peak"), Source("least")


def _with_imperfection(axes: list[AxisMoments], symmetric: bool) -> Iterator[Trial]:
    """Apply the imperfection about each axis in turn, and never about both.

    Where the moment may peak between the ends, the greatest about both axes act together. On a
    symmetric section they then cover the ends.
    """
    between = axes[0].between_ends | axes[1].between_ends
    at_ends = ~(between & symmetric)
    ends_differ = np.any([axis.ends[0] != axis.ends[1] for axis in axes], axis=0)
    for at, (axis, other) in enumerate((axes, axes[::-1])):
        own = axis.imperfect
        assert own
        least_place = _LEAST_Y if at else _LEAST_X
        for sense in range(1 if symmetric else 2):
            (top, bottom), peak = own.ends[sense], own.peaks[sense]
            peak_place = np.select([peak == top, peak == bottom], [_TOP, _BOTTOM], _ALONG)
            options: list[tuple[Mask, Indices | int, Floats, Floats, Source]] = [
                (at_ends, _TOP, top, other.ends[0], _AT_TOP),
                (at_ends & ends_differ, _BOTTOM, bottom, other.ends[1], _AT_BOTTOM),
            ]
            options += [
                (between, peak_place, peak, M, _PEAK) for M in other.peaks[: 1 if symmetric else 2]
            ]
            for acts, place, M, M_other, source in options:
                named = np.where((np.abs(M) <= own.least) & (own.least > 0), least_place, place)
                Mx, My = (M_other, M) if at else (M, M_other)
                sources = Source(source.kind, not at), Source(source.kind, bool(at))
                yield Trial(acts & np.isfinite(Mx + My), named, Mx, My, sources)


def _with_least_moment(
    loads: MemberLoads, axes: list[AxisMoments], symmetric: bool
) -> Iterator[Trial]:
    """Take both ends, and between them the peaks about both axes together.

    The minimum moment acts about one axis at a time.
    """
    (x_top, x_bottom), (y_top, y_bottom) = [axis.ends for axis in axes] or loads.moments
    yield Trial(np.ones(len(loads), dtype=bool), _TOP, x_top, y_top, (_AT_TOP, _AT_TOP))
    ends_differ = (x_top != x_bottom) | (y_top != y_bottom)
    yield Trial(ends_differ, _BOTTOM, x_bottom, y_bottom, (_AT_BOTTOM, _AT_BOTTOM))
    if not axes:
        return
    (x, y), senses = axes, 1 if symmetric else 2  # the first sense is a symmetric section's worse
    between = x.between_ends | y.between_ends
    for place, about_x, about_y, sources in (
        (_ALONG, x.peaks, y.peaks, (_PEAK, _PEAK)),
        (_LEAST_X, x.minima, y.peaks, (_LEAST, _PEAK)),
        (_LEAST_Y, x.peaks, y.minima, (_PEAK, _LEAST)),
    ):
        for Mx, My in product(about_x[:senses], about_y[:senses]):
            yield Trial(between & np.isfinite(Mx) & np.isfinite(My), place, Mx, My, sources)


def trials(loads: MemberLoads, axes: list[AxisMoments], *, symmetric: bool) -> Iterator[Trial]:
    """The sections to try. Unless the section is symmetric, it is bent in both senses."""
    if axes and axes[0].imperfect:
        return _with_imperfection(axes, symmetric)
    return _with_least_moment(loads, axes, symmetric)


def critical_sections(loads: MemberLoads, axes: list[AxisMoments], *, symmetric: bool) -> Sections:
    """List the forces at each section that is tried, for each load that it acts under."""
    *columns, _ = zip(*trials(loads, axes, symmetric=symmetric), strict=True)
    wanted, places, about_x, about_y = map(np.array, columns)
    option, load = np.nonzero(wanted)
    forces = np.array([loads.P[load], about_x[option, load], about_y[option, load]])
    return Sections(load, places[option] if places.ndim == 1 else places[option, load], forces)
