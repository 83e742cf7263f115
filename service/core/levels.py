"""Moment capacity with the axial load held: where level lines meet the design surface."""

from functools import reduce

import numpy as np

from service.core.arrays import Floats, Indices, around, heading, length
from service.core.folds import Cells, corners, folds_near, least_of_each, level_chart, level_folds
from service.core.grids import COARSE_TRANSITION
from service.core.rays import BLOCK, RayCheck, by_surface, check_rays_on, rated, start_table
from service.core.single.crossings import cross_one
from service.core.single.scout import can_scout
from service.core.solvers.broyden import Start, cross_lines
from service.core.solvers.newton import Crossings, Evaluate, frames, newton
from service.core.solvers.roots import solve_between
from service.core.solvers.starts import level_starts
from service.core.surface import FailureSurface

SHARED_UP_TO = 2000  # loads whose rays and levels are solved together
_AXIAL = np.array([[1.0], [0.0], [0.0]])


def check_loads(
    surface: FailureSurface, loads: Floats, rays: RayCheck | None = None
) -> tuple[RayCheck, Floats]:
    """Check each load along its ray, and find the design moment in its direction at its own P.

    Of several crossings, that moment is the first beyond a safe load or the last before an unsafe
    one, so it never contradicts the ratio. It is NaN for a load with no moment, or where (P, 0, 0)
    is itself unsafe. `rays` are the loads' own, if they have been solved already.
    """
    if not surface.square_on:
        return _check_loads(surface, loads, rays)
    parts, order = by_surface(surface, loads)
    solved = [_check_loads(part, loads[:, rows], rays and rays[rows]) for part, rows in parts]
    checks, moments = zip(*solved, strict=True)
    return reduce(RayCheck.joined, checks)[order], np.concatenate(moments)[order]


def _check_loads(
    surface: FailureSurface, loads: Floats, rays: RayCheck | None
) -> tuple[RayCheck, Floats]:
    if loads.shape[1] == 1 and not rays and (quick := _check_one(surface, loads)):
        return quick
    moment = np.hypot(loads[1], loads[2])
    tension, compression = axial_limits(surface)
    rows = np.flatnonzero((moment > 0) & (loads[0] >= tension) & (loads[0] <= compression))
    blocks = []
    for at in range(0, len(rows), BLOCK):
        block = rows[at : at + BLOCK]
        some = loads.take(block, axis=1)
        origin = some * _AXIAL
        blocks.append((block, _Levels(surface, origin, (some - origin) / moment[block])))

    shared = blocks[0][1].solve_with_rays if blocks and len(moment) <= SHARED_UP_TO else None
    rays = rays or check_rays_on(surface, loads, shared)
    capacity = np.full(len(moment), np.nan)
    for block, lines in blocks:
        capacity[block] = lines.reach(moment[block], rays.ratio[block])
    return rays, capacity


def _check_one(surface: FailureSurface, load: Floats) -> tuple[RayCheck, Floats] | None:
    """Check a single load by the quick search of `single`. None unless it is a plain case."""
    if load[0, 0] > surface.axial_cap or not can_scout(surface):
        return None
    if not (crossed := cross_one(surface, load[:, 0])):
        return None
    state, reserve = crossed
    rays = rated(surface, load, length(surface.scale @ load), np.arange(1), state)
    ratio = rays.ratio.item()
    if ratio == 1 or (ratio < 1) != (reserve > 1):
        return None
    return rays, reserve * np.hypot(load[1], load[2])


def axial_limits(surface: FailureSurface) -> tuple[float, float]:
    """The design surface's two ends on the P axis, tension first."""
    if surface.is_mirrored:
        tension, compression = surface.design_poles[0].tolist()
        return tension, compression if np.isinf(surface.axial_cap) else surface.axial_cap
    ratio = check_rays_on(surface, np.array([[-1.0, 1.0], [0.0, 0.0], [0.0, 0.0]])).ratio
    return -1 / float(ratio[0]), 1 / float(ratio[1])


def load_contour(surface: FailureSurface, P: float, count: int) -> Floats:
    """Points (P, Mx, My) round the design surface's cut at P, which must lie between pole and cap.

    The points are evenly spaced in direction about the P axis, or, where the cut does not enclose
    that axis, about the line from the origin to the nearer pole, which it always does.
    """
    cut = _contour(surface, P, count)
    if square_on := surface.square_on:
        stronger = _contour(square_on.surface, P, count)
        cut = np.where(square_on.serves(stronger), stronger, cut)
    return cut


def _contour(surface: FailureSurface, P: float, count: int) -> Floats:
    tension, compression = axial_limits(surface)
    centre = np.array([P, 0.0, 0.0])
    if not tension < P <= compression:
        pole = surface.design_poles[:, int(P > 0)]
        centre = pole * (P / pole[0])
    origin = centre[:, None].repeat(count, axis=1)
    My, Mx = heading(around(count)).round(15)
    direction = np.array([np.zeros(count), Mx, My])
    bottom, top = surface.design_poles[0] * (1 - 1e-9)
    if P <= bottom or (P >= top and np.isinf(surface.axial_cap)):
        return origin
    cut: Floats = origin + direction * _Levels(surface, origin, direction).reach(
        *np.zeros((2, count))
    )
    return cut


def _seen_from(surface: FailureSurface, origin: Floats) -> Evaluate:
    """A function that gives points of the design surface, measured from each line's own origin."""
    return lambda turn, depth, lines: (
        surface.design_points(turn, depth) - origin.take(lines, axis=1)
    )


class _Levels:
    """Lines of constant P, each from a safe origin."""

    def __init__(self, surface: FailureSurface, origin: Floats, direction: Floats) -> None:
        self.surface, self.origin, self.direction = surface, origin, direction
        stretched = surface.scale @ direction
        self.stretch = length(stretched)
        self.start, self.unit = surface.scale @ origin, stretched / self.stretch
        self._from = level_starts(start_table(surface, origin.shape[1]), self.start, self.unit)
        self._solved: Crossings | None = None

    def solve_with_rays(self, rays: Start) -> Crossings:
        """Solve these lines with the rays, to halve the calls, and return the rays' crossings.

        A ray is a line from the origin, with no phi.

        The lines must start on the P axis.
        """
        count = rays.state.shape[1]
        level = np.concatenate([np.zeros(count), self.start[0]])

        def evaluate(turn: Floats, depth: Floats, lines: Indices) -> Floats:
            points = self.surface.design_points(turn, depth, reduced=lines >= count)
            points[0] -= level.take(lines)
            return points

        both = cross_lines(evaluate, rays.joined(self._from))
        self._solved = both[count:]
        return both[:count]

    def reach(self, demand: Floats, ratio: Floats) -> Floats:
        """How far each line runs to the crossing next to its demand."""
        surface, origin, direction = self.surface, self.origin, self.direction
        side = np.where(ratio <= 1, 1.0, -1.0)

        def gaps(rows: Indices | slice, tried: Crossings) -> Floats:
            """The distance from the demand to each crossing; infinite for one of no use."""
            gap = (tried.distance / self.stretch[rows] - demand[rows]) * side[rows]
            return np.where(tried.found & (gap >= 0), gap, np.inf)

        first = self._solved or cross_lines(_seen_from(surface, self.start), self._from)
        gap = gaps(slice(None), first)
        if not origin[1:].any() and _may_cross_again(surface, self.start[0]):
            mesh = surface.mesh
            design = mesh.points * mesh.phi
            cells = Cells(mesh, level_chart(design), level_folds(corners(design, mesh.shape)))
            chart = level_chart(np.concatenate([self.start[:1], self.unit[1:]]))
            doubtful = np.union1d(cells.near_a_fold(chart), np.flatnonzero(np.isinf(gap)))
            for rows, turn, depth in cells.starts(chart, doubtful):
                lines = _seen_from(surface, self.start[:, rows]), frames(self.unit[:, rows])
                others = gaps(rows, newton(*lines, turn, depth, steps=9))
                best = least_of_each(rows, others)
                gap[rows[best]] = np.minimum(gap[rows[best]], others[best])

        gap[ratio == 1] = 0.0
        reach = demand + gap * side
        if (lost := np.isinf(gap)).any():
            reach[lost] = np.where(side > 0, 4 / self.stretch, demand)[lost]
        if surface.may_fold:  # a crossing behind a fold is one that a growing load never reaches
            lost |= check_rays_on(surface, origin + direction * reach).ratio > 1 + 1e-7
        if lost.any():
            safe = np.where(side > 0, demand, 0.0)
            unsolved = origin[:, lost], direction[:, lost]
            reach[lost] = _by_bracketing(surface, *unsolved, safe[lost], reach[lost])
        return reach


def _may_cross_again(surface: FailureSurface, levels: Floats) -> bool:
    """Whether phi, rising faster than Pn falls, may turn the design surface back on itself."""
    if surface.may_fold:
        return True
    if surface.reduction.least == surface.reduction.greatest:
        return False
    table = surface.table(fine=False, whole=False)
    design = (table.points * table.phi).reshape(3, *table.shape)
    return folds_near(design[:, :, COARSE_TRANSITION], levels)


def _by_bracketing(
    surface: FailureSurface, origin: Floats, direction: Floats, near: Floats, far: Floats
) -> Floats:
    """Where the ratio along rays passes 1, between a safe and an unsafe point of each line."""

    def excess(distance: Floats, rows: Indices) -> Floats:
        return check_rays_on(surface, origin[:, rows] + direction[:, rows] * distance).ratio - 1

    def excess_off_the_cap(distance: Floats, rows: Indices) -> Floats:
        # A line along the cap has ratio 1 all the way to its edge, and only the edge will do.
        value = excess(distance, rows)
        return np.where(
            (value == 0) & (origin[0, rows] > surface.axial_cap * (1 - 1e-8)), -1, value
        )

    return solve_between(excess_off_the_cap, near, far, 1e-12)
