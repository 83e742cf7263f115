"""Where rays from the origin meet the surface, and the demand-over-capacity ratio that gives."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial, reduce

import numpy as np

from service.core.arrays import Floats, Indices, Mask, dot, heading, length
from service.core.folds import Grid, least_of_each
from service.core.solvers.broyden import Start, cross_lines
from service.core.solvers.newton import (
    STEPS,
    TOLERANCE,
    Crossings,
    Evaluate,
    frames,
    newton,
)
from service.core.solvers.roots import find_roots, solve_between
from service.core.solvers.starts import ray_starts
from service.core.surface import FailureSurface, NotConvergedError, States

FINE_TABLE_FROM = 300  # rays; with fewer, the whole finer table costs more than it saves
BLOCK = 8192  # rays solved together, which bounds memory
ACCEPTED_MISS = 1e-8  # radians, for the bracketing fallback

Solver = Callable[[Start], Crossings]


@dataclass(frozen=True)
class RayCheck:
    ratio: Floats
    on_cap: Mask
    states: States  # NaN for a zero load; and on the cap, which is no strain state, all but phi

    def __getitem__(self, rows: Indices | slice) -> "RayCheck":
        return RayCheck(self.ratio[rows], self.on_cap[rows], self.states[rows])

    def joined(self, other: "RayCheck") -> "RayCheck":
        ratio, on_cap = np.append(self.ratio, other.ratio), np.append(self.on_cap, other.on_cap)
        return RayCheck(ratio, on_cap, self.states.joined(other.states))


def by_surface(
    surface: FailureSurface, loads: Floats
) -> tuple[list[tuple[FailureSurface, Indices]], Indices]:
    """Split the loads among a section's surfaces, and give the order that puts them back."""
    parts = [(surface, np.arange(loads.shape[1]))]
    if surface.square_on and (served := surface.square_on.serves(loads)).any():
        parts = [(surface.square_on.surface, np.flatnonzero(served))]
        if not served.all():
            parts.append((surface, np.flatnonzero(~served)))
    return parts, np.argsort(np.concatenate([rows for _, rows in parts]))


def cross_rays(
    surface: FailureSurface, direction: Floats, solver: Solver | None = None
) -> Crossings:
    """The state on each ray, the weakest if there are several. Directions are scaled and unit."""
    result = _any_crossing(surface, direction, solver or partial(cross_lines, _nominal(surface)))
    if surface.may_fold and len(result.turn):
        _take_weakest_sheet(surface, direction, result)
    return result


def states_toward(surface: FailureSurface, loads: Floats) -> States:
    """Where each load's ray meets the surface with no cap. No load may be zero."""
    parts, order = by_surface(surface, loads)
    states = (_states_toward(part, loads[:, rows]) for part, rows in parts)
    return reduce(States.joined, states)[order]


def _states_toward(surface: FailureSurface, loads: Floats) -> States:
    scaled = surface.scale @ (loads / np.abs(loads).max(axis=0))
    crossings = cross_rays(surface, scaled / length(scaled))
    return surface.states(crossings.turn, crossings.depth)


def _take_weakest_sheet(surface: FailureSurface, direction: Floats, result: Crossings) -> None:
    """Replace each crossing near a fold by the weakest one on its ray.

    Re-entrant and lopsided sections have folds, where one ray meets the surface three times.
    """
    cells = surface.ray_cells
    doubtful = cells.near_a_fold(direction)
    for rows, turn, depth in cells.starts(direction, doubtful):
        tried = newton_on_rays(surface, direction[:, rows], turn, depth, steps=9)
        rows, tried = rows[tried.found], tried[np.flatnonzero(tried.found)]
        strength = length(surface.design_points(tried.turn, tried.depth))
        weakest = least_of_each(rows, strength)
        known = result[rows[weakest]]
        weaker = strength[weakest] < length(surface.design_points(known.turn, known.depth))
        result.update(rows[weakest[weaker]], tried[weakest[weaker]])


def _any_crossing(surface: FailureSurface, direction: Floats, solver: Solver) -> Crossings:
    result = Crossings.none(direction.shape[1])
    pole_distance = length(surface.poles)
    poles = surface.poles / pole_distance
    tension, compression = length(direction[:, None] - poles[..., None]) < TOLERANCE
    result.depth[compression], result.found[:] = 1.0, tension | compression
    result.distance[tension], result.distance[compression] = pole_distance

    # A surface that may fold needs its mesh anyway, which is then quicker than bracketing.
    attempts: list[Callable[[FailureSurface, Floats], Crossings]] = [partial(_from_table, solver)]
    attempts += [_from_mesh, _by_bracketing] if surface.may_fold else [_by_bracketing, _from_mesh]
    for attempt in attempts:
        left = np.flatnonzero(~result.found)
        if not len(left):
            return result
        for at in range(0, len(left), BLOCK):
            rows = left[at : at + BLOCK]
            result.update(rows, attempt(surface, direction.take(rows, axis=1)))
    if not result.found.all():
        raise NotConvergedError
    return result


def _nominal(surface: FailureSurface) -> Evaluate:
    return lambda turn, depth, _: surface.nominal_points(turn, depth)


def newton_on_rays(
    surface: FailureSurface, direction: Floats, turn: Floats, depth: Floats, steps: int = STEPS
) -> Crossings:
    return newton(_nominal(surface), frames(direction), turn, depth, steps)


def start_table(surface: FailureSurface, lines: int) -> Grid:
    quarters = 4 if surface.is_mirrored else 1  # that one state of the table serves
    return surface.table(fine=lines * quarters >= FINE_TABLE_FROM, whole=False)


def _from_table(solver: Solver, surface: FailureSurface, direction: Floats) -> Crossings:
    return solver(ray_starts(start_table(surface, direction.shape[1]), direction))


def _from_mesh(surface: FailureSurface, direction: Floats) -> Crossings:
    """Start again from every cell of the dense mesh that the ray passes near."""
    result = Crossings.none(direction.shape[1])
    for rows, turn, depth in surface.ray_cells.starts(direction, np.arange(direction.shape[1])):
        tried = newton_on_rays(surface, direction[:, rows], turn, depth, steps=20)
        result.update(rows[tried.found], tried[np.flatnonzero(tried.found)])
    return result


def _resolved(points: Floats, turn: Floats) -> tuple[Floats, Floats, Floats]:
    """Resolve points about a neutral axis, into the elevation and size of (P, M) and the other moment."""
    sin, cos = heading(turn)
    moment = points[1] * cos + points[2] * sin
    leftover = points[2] * cos - points[1] * sin
    return np.arctan2(points[0], moment), np.hypot(points[0], moment), leftover


def _by_bracketing(surface: FailureSurface, direction: Floats) -> Crossings:
    """Find the crossings by two nested bracketed solves, which need no starting point.

    For one neutral-axis angle, the plain P-M diagram gives the depth that matches the load's
    eccentricity. The moment left over about the other axis changes sign when the angle goes half
    way round, since that is the same diagram seen from behind: so it has a root.
    """

    def match_eccentricity(turn: Floats, ray: Floats) -> tuple[Floats, Floats]:
        def elevations(turn: Floats) -> list[Floats]:
            tension, compression = surface.poles[:, :1], surface.poles[:, 1:]
            return [_resolved(points, turn)[0] for points in (tension, ray, compression)]

        low, wanted, high = elevations(turn)
        turn = turn + np.pi * ((wanted < low) | (wanted > high))
        low, wanted, high = elevations(turn)

        def miss(depth: Floats, rows: Indices) -> Floats:
            points = surface.nominal_points(turn[rows], depth)
            return _resolved(points, turn[rows])[0] - wanted[rows]

        ends = np.zeros(len(turn)), np.ones(len(turn))
        return turn, find_roots(miss, *ends, low - wanted, high - wanted, 1e-13)

    def twist(turn: Floats, rows: Indices) -> Floats:
        ray = direction[:, rows]
        point = surface.nominal_points(*match_eccentricity(turn, ray))
        _, size, leftover = _resolved(point / length(point), turn)
        _, ray_size, ray_leftover = _resolved(ray, turn)
        return leftover * ray_size - ray_leftover * size

    toward_moment = np.arctan2(direction[2], direction[1])
    turn = solve_between(twist, toward_moment - 1.5, toward_moment - 1.5 + np.pi, TOLERANCE)
    turn, depth = match_eccentricity(turn, direction)
    point = surface.nominal_points(turn, depth)
    size = length(point)
    return Crossings(turn, depth, size, length(point / size - direction) < ACCEPTED_MISS)


def _surely_on_cap(surface: FailureSurface, loads: Floats) -> Mask:
    """Which scaled loads are so nearly axial that the cap is sure to govern.

    One state above the cap on each meridian makes a loop round the P axis. Rays well inside it
    need no solve, which spares Newton the top of the surface, where many states share a point.
    """
    table = start_table(surface, loads.shape[1])
    meridians, rows = table.shape
    above = table.points[0].reshape(meridians, rows) >= surface.cap_level
    first = np.arange(meridians) * rows + above.argmax(axis=1)
    outward = heading(table.turn[first])[::-1]
    room = dot(table.points[1:, first], outward) / table.points[0, first]
    if room.min() <= 0 or not above[:, -1].all():
        return np.zeros(loads.shape[1], dtype=bool)
    moments = table.seen(loads)[1:]
    inside: Mask = np.maximum.reduce((outward / room).T @ moments, axis=0) < 0.85 * loads[0]
    return inside


def check_rays(surface: FailureSurface, loads: Floats) -> RayCheck:
    """Demand over capacity along each load's ray, on the design surface with its cap."""
    if not surface.square_on:
        return check_rays_on(surface, loads)
    parts, order = by_surface(surface, loads)
    checks = (check_rays_on(part, loads[:, rows]) for part, rows in parts)
    return reduce(RayCheck.joined, checks)[order]


def check_rays_on(surface: FailureSurface, loads: Floats, solver: Solver | None = None) -> RayCheck:
    """Check the loads along their rays on this one surface, even those that `square_on` serves.

    phi scales a point along its own ray, so the solve is on the nominal surface.
    """
    scaled = surface.scale @ loads
    size = np.hypot(scaled[0], np.hypot(scaled[1], scaled[2]))
    rows = np.flatnonzero((size > 1e-200) & ~_surely_on_cap(surface, scaled))
    direction = scaled.take(rows, axis=1) / size[rows]
    crossings = cross_rays(surface, direction, solver)
    forces = loads.take(rows, axis=1) / size[rows] * crossings.distance
    found = surface.states_with(crossings.turn, crossings.depth, forces)
    return rated(surface, loads, size, rows, found)


def rated(
    surface: FailureSurface, loads: Floats, size: Floats, rows: Indices, found: States
) -> RayCheck:
    """Work out the ratios from the loads' scaled sizes and the states found for some `rows` of them."""
    ratio = np.zeros(len(size))
    ratio[rows] = size[rows] / (found.phi * length(surface.scale @ found.forces))
    cap_ratio = loads[0] / surface.axial_cap
    on_cap = cap_ratio > ratio
    ratio = np.maximum(ratio, cap_ratio) + 0.0
    ratio[np.abs(ratio - 1) < 1e-9] = 1.0  # a capacity posted back as a load passes
    if len(rows) == len(size) and not np.count_nonzero(on_cap):
        return RayCheck(ratio, on_cap, found)

    table = np.full((7, len(size)), np.nan)
    table[:, rows] = np.array([*found.forces, found.phi, found.c, found.eps_t, found.angle])
    table[:, on_cap] = np.nan
    table[3, on_cap] = surface.reduction.least
    return RayCheck(ratio, on_cap, States(table[:3], *table[3:]))
