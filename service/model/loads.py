"""Factored loads on a section or on a whole member, held as arrays."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from service.core.arrays import Floats, Indices, Mask, rows_in_runs

LATERAL = ("W", "E")  # the types of load that act in either sense

Term = tuple[float, str]  # of a combination: a factor and a load type


def rows_in(runs: Sequence[range]) -> Indices:
    starts, counts = np.array([run.start for run in runs]), np.array([len(run) for run in runs])
    return rows_in_runs(starts, counts)


@dataclass(frozen=True)
class ServiceLoad:
    label: str
    P: float
    P_min: float | None  # the least axial force that comes with the same moments
    moments: Floats  # (axis, end), with their sway part
    sway: Floats  # that part; NaN about an axis where the load names none
    shears: Floats  # NaN where not given
    sustained: float


ServiceLoads = Mapping[str, list[ServiceLoad]]  # by type; a list holds alternatives


@dataclass(frozen=True)
class Loads:
    names: list[str | None]
    forces: Floats  # rows P, Mx, My


@dataclass(frozen=True)
class MemberLoads:
    """Loads on whole members.

    Moments are by axis, end and load, top first. Equal signs mean single curvature.
    """

    names: list[str | None]
    P: Floats
    moments: Floats  # first-order, with their sway part
    sway: Floats  # that part; NaN where the load does not split it off
    shears: Floats  # rows Vx, Vy; NaN where not given
    sustained: Floats
    seismic: Mask  # whether the load holds the effects of earthquake
    station: Floats  # where along its member the load was found; NaN if at no one place
    storey_share: Floats  # the storey's load in this combination, over that in its worst
    lu_share: Floats | None = None  # by axis, the part of lu that the load acts on; None if all

    @classmethod
    def of_ends(cls, names: list[str | None], P: Floats, moments: Floats) -> "MemberLoads":
        unknown = np.full(moments.shape, np.nan)
        sustained, seismic = np.ones(len(P)), np.ones(len(P), bool)
        parts = unknown, unknown[0], sustained, seismic, unknown[0, 0]
        return cls(names, P, moments, *parts, np.ones(len(P)))

    def __len__(self) -> int:
        return len(self.P)

    @property
    def shares_of_lu(self) -> Floats:
        return np.ones((2, len(self))) if self.lu_share is None else self.lu_share

    def followed_by(self, more: "MemberLoads") -> "MemberLoads":
        arrays = {
            name: np.concatenate([values, getattr(more, name)], axis=-1)
            for name, values in vars(self).items()
            if name not in ("names", "lu_share")
        }
        if self.lu_share is not None or more.lu_share is not None:
            arrays["lu_share"] = np.hstack([self.shares_of_lu, more.shares_of_lu])
        return MemberLoads(self.names + more.names, **arrays)

    def take(self, rows: Indices) -> "MemberLoads":
        names = self.names
        return self._with_names([names[row] for row in rows.tolist()], rows)

    def take_runs(self, runs: Sequence[range]) -> "MemberLoads":
        """Take whole runs of rows. Slicing the names is several times as fast as `take`."""
        names: list[str | None] = []
        for run in runs:
            names += self.names[run.start : run.stop]
        return self._with_names(names, rows_in(runs))

    def axial_parts(self, rows: Indices) -> "MemberLoads":
        """The rows' P, and whether they are seismic. All else is NaN, and takes no memory."""
        unknown = np.broadcast_to(np.nan, (2, 2, len(rows)))
        by_load = unknown[0, 0]
        parts = unknown, unknown, unknown[0], by_load, self.seismic[rows], by_load, by_load
        return MemberLoads([None] * len(rows), self.P[rows], *parts)

    def _with_names(self, names: list[str | None], rows: Indices) -> "MemberLoads":
        arrays = {
            key: each.take(rows, axis=-1)
            for key, each in vars(self).items()
            if key != "names" and each is not None
        }
        return MemberLoads(names, **arrays)
