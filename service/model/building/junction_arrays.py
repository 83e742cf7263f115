"""Many junctions as arrays, for the rules that are worked at all of them at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar

import numpy as np

from service.core.arrays import Floats, Indices, Mask, rows_in_runs
from service.model.building.structure import BeamType, Slab

if TYPE_CHECKING:
    from service.model.building.connections import Arm, Junction

Kind = TypeVar("Kind")


def _distinct(things: Sequence[Kind]) -> tuple[list[Kind], Indices]:
    """The distinct objects, and the place of each thing among them."""
    ids = np.fromiter(map(id, things), np.uintp, len(things))
    _, first, places = np.unique(ids, return_index=True, return_inverse=True)
    return [things[at] for at in first.tolist()], places


@dataclass(frozen=True)
class Parts(Generic[Kind]):
    """Things that meet junctions. Those of one junction follow one another."""

    counts: Indices  # by junction
    junction: Indices  # by part, as are all the other arrays
    kinds: list[Kind]
    kind: Indices

    def figure(self, of_kind: Callable[[Kind], float]) -> Floats:
        """A figure of each part's kind, which is worked out once for each kind."""
        return np.array([of_kind(kind) for kind in self.kinds], dtype=float)[self.kind]

    def at(self, junctions: Indices) -> Self:
        counts = self.counts[junctions]
        rows = rows_in_runs((self.counts.cumsum() - self.counts)[junctions], counts)
        own = {k: each[rows] for k, each in vars(self).items() if k not in ("counts", "kinds")}
        own["junction"] = _owners(counts)
        return replace(self, counts=counts, **own)

    def least(self, values: Floats, where: Mask | slice = slice(None)) -> Floats:
        """Each junction's least value; infinite if it has none."""
        found = np.full(len(self.counts), np.inf)
        np.minimum.at(found, self.junction[where], values[where])
        return found

    def greatest(self, values: Floats, where: Mask | slice = slice(None)) -> Floats:
        return -self.least(-values, where)

    def total(self, values: Floats, where: Mask) -> Floats:
        return np.bincount(self.junction[where], values[where], len(self.counts)).astype(float)

    def any(self, where: Mask) -> Mask:
        return np.bincount(self.junction[where], minlength=len(self.counts)) > 0


def _owners(counts: Indices) -> Indices:
    return np.arange(len(counts)).repeat(counts)


@dataclass(frozen=True)
class Arms(Parts[BeamType]):
    """The fields of `Arm`, and what the rules ask of its beam."""

    heading: Floats
    offset: Floats
    top: Floats
    span: Floats
    pinned: Mask
    far_end_turns: Mask
    bars: Floats  # (arm, top or bottom)
    length: Floats  # its span, or a cantilever's own length

    @classmethod
    def of(cls, by_junction: Sequence[Sequence["Arm"]]) -> Self:
        arms, counts = list(chain(*by_junction)), np.array(list(map(len, by_junction)), np.intp)
        columns: list[Any] = list(zip(*arms, strict=True)) or [()] * 8
        beams, *figures, bars = columns
        heading, offset, top, span, pinned, turns = np.array(figures, dtype=float)
        length, loose = span.copy(), np.flatnonzero(np.isnan(span))
        length[loose] = [beams[at].length for at in loose.tolist()]
        steel = np.fromiter(chain.from_iterable(bars), float).reshape(-1, 2)
        parts = counts, _owners(counts), *_distinct([beam.type for beam in beams])
        return cls(*parts, heading, offset, top, span, pinned > 0, turns > 0, steel, length)

    @property
    def are_concrete(self) -> Mask:
        return self.figure(lambda kind: kind.concrete is not None) > 0


@dataclass(frozen=True)
class Junctions:
    """The fields of `Junction`. `slab_row` is NaN where there is no row."""

    arms: Arms
    slabs: Parts[Slab]
    high: Floats
    slab_corners: Floats
    has_floor_slab: Mask
    slab_row: Floats
    has_walls: Mask
    has_support: Mask
    has_pinned_support: Mask

    @classmethod
    def of(cls, junctions: Sequence["Junction"]) -> Self:
        counts = np.array([len(each.slabs) for each in junctions], np.intp)
        slabs = _distinct([slab for each in junctions for slab in each.slabs])
        return cls(
            Arms.of([each.arms for each in junctions]),
            Parts(counts, _owners(counts), *slabs),
            np.array([each.high for each in junctions], float),
            np.array([each.slab_corners for each in junctions], float),
            np.array([each.has_floor_slab for each in junctions], bool),
            np.array([each.slab_row for each in junctions], float),
            np.array([bool(each.walls) for each in junctions], bool),
            np.array([each.support is not None for each in junctions], bool),
            np.array([each.support == "pinned" for each in junctions], bool),
        )

    def take(self, rows: Indices) -> Self:
        arms, slabs, *arrays = vars(self).values()
        return type(self)(arms.at(rows), slabs.at(rows), *(each[rows] for each in arrays))
