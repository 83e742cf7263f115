"""Newton's method for where lines meet a surface, on all lines at once."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from service.core.arrays import Floats, Indices, Mask, clamp

TOLERANCE = 1e-10  # radians between a line and the point found for it
PROBE = 1e-8  # the finite difference in turn and in depth
FIRST_LIMITS = np.array([[0.3], [0.06]]) / PROBE  # on a step in turn and in depth

# (turn, depth, the line each state belongs to) -> scaled points
Evaluate = Callable[[Floats, Floats, Indices], Floats]


@dataclass(frozen=True)
class Crossings:
    turn: Floats
    depth: Floats
    distance: Floats  # along the line, scaled
    found: Mask

    @classmethod
    def none(cls, count: int) -> "Crossings":
        return cls(np.zeros(count), np.zeros(count), np.zeros(count), np.zeros(count, dtype=bool))

    def __getitem__(self, rows: Indices) -> "Crossings":
        return Crossings(self.turn[rows], self.depth[rows], self.distance[rows], self.found[rows])

    def update(self, rows: Indices, other: "Crossings") -> None:
        self.turn[rows], self.depth[rows] = other.turn, other.depth
        self.distance[rows], self.found[rows] = other.distance, other.found


def frames(direction: Floats) -> Floats:
    """For each unit direction, itself and two unit vectors square to it: (3, 3, n)."""
    P, Mx, My = direction
    moment = np.hypot(Mx, My)
    axial = moment == 0
    cos, sin = (Mx + axial) / (moment + axial), My / (moment + axial)
    return np.array([direction, [moment, -P * cos, -P * sin], [0 * P, -sin, cos]])


def nearest(wanted: Floats, features: Floats) -> Indices:
    """For each column of `wanted`, the column of `features` with the greatest product."""
    step = max(1, 60_000 // features.shape[1])
    blocks = (wanted.T[at : at + step] @ features for at in range(0, wanted.shape[1], step))
    return np.concatenate([products.argmax(axis=1) for products in blocks])


def newton(evaluate: Evaluate, frame: Floats, turn: Floats, depth: Floats, steps: int) -> Crossings:
    """Move each state until its point lies on the positive first axis of its frame.

    The surface is creased, so plain Newton can hop back and forth over a root. Each coordinate's
    step is therefore limited, and the limit halves when the step reverses, as in bisection.
    """
    result = Crossings.none(len(turn))
    rows = np.arange(len(turn))
    last = np.zeros((2, len(turn)))
    limit = last + FIRST_LIMITS
    for _ in range(steps):
        points = evaluate(
            np.concatenate([turn, turn + PROBE, turn]),
            np.concatenate([depth, depth, depth + PROBE]),
            np.concatenate([rows, rows, rows]),
        )
        local = np.einsum("ijn,jkn->ikn", frame, points.reshape(3, 3, -1))
        found = np.hypot(local[1, 0], local[2, 0]) < TOLERANCE * local[0, 0]
        if count := np.count_nonzero(found):
            done = rows[found]
            result.turn[done], result.depth[done] = turn[found], depth[found]
            result.distance[done], result.found[done] = local[0, 0, found], True
            if count == len(rows):
                break
            left = np.flatnonzero(~found)
            rows, turn, depth = rows[left], turn[left], depth[left]
            frame, local, last, limit = (a.take(left, -1) for a in (frame, local, last, limit))

        miss = local[1:, 0]
        by_turn, by_depth = local[1:, 1] - miss, local[1:, 2] - miss
        determinant = by_turn[0] * by_depth[1] - by_depth[0] * by_turn[1]
        wanted = by_depth[0] * miss[1] - by_depth[1] * miss[0]
        _limit(wanted * determinant / (determinant * determinant + 1e-90), last[0], limit[0])

        # Given that turn, the depth that leaves the least miss: Newton's own, if not limited.
        gain = by_depth[0] * by_depth[0] + by_depth[1] * by_depth[1]
        left_over = (miss + by_turn * last[0]) * by_depth
        wanted = (left_over[0] + left_over[1]) / (-1e-90 - gain)
        # With the block full and one bar elastic the surface is only a line: step off it.
        wanted[(np.abs(determinant) <= 1e-5 * gain) & (depth > 0.5)] = -1 / PROBE
        _limit(wanted, last[1], limit[1])

        turn = turn + PROBE * last[0]
        depth = clamp(depth + PROBE * last[1], 0.3 * depth, 0.5 * depth + 0.5)
    return result


def _limit(wanted: Floats, last: Floats, limit: Floats) -> None:
    """Overwrite `last` with the step to take, and `limit` with its new value."""
    limit[:] = np.where(wanted * last < 0, 0.55 * limit, 1.15 * limit)
    last[:] = clamp(wanted, -limit, limit)
