"""Centre lines of bent bars, as corners that are then rounded. A point in plan is x + iy."""

from cmath import phase, rect
from collections.abc import Sequence
from itertools import pairwise
from math import atan2, hypot, radians, tan
from typing import NamedTuple

import numpy as np

from service.codes.bending import BentBar, Hook
from service.core.arrays import Floats
from service.model.cage import BarSize
from service.model.detailing.bar_set import Placement, Role

IN_LINE = 0.05  # mm by which a point may stand off a straight leg, and make no bend

Vector = tuple[float, float, float]


class Corner(NamedTuple):
    plan: complex
    z: float


class Run(NamedTuple):
    """Evenly spaced levels."""

    first: float
    spacing: float = 0.0
    levels: int = 1


class Piece(NamedTuple):
    """Equal bars of one member: one for each of `places` in its section, at each level of `runs`."""

    role: Role
    size: BarSize
    bent: BentBar
    corners: Floats
    places: list[Placement]
    runs: Sequence[Run]
    bend_radius: float  # of the centre line
    is_round: bool = False  # a round tie or a spiral, whose corners only trace its curve


def as_array(corners: Sequence[tuple[complex, float]]) -> Floats:
    return np.array([(plan.real, plan.imag, z) for plan, z in corners])


def without_straight_corners(corners: Sequence[Corner]) -> list[Corner]:
    """Drop the corners of a rising bar at which it does not bend."""
    kept = [corners[0]]
    for corner, following in pairwise(corners[1:]):
        last = kept[-1]
        share = (corner.z - last.z) / (following.z - last.z) if following.z > last.z else 0.0
        aside = abs(last.plan + (following.plan - last.plan) * share - corner.plan)
        if aside > IN_LINE or not 0 <= share <= 1:
            kept.append(corner)
    return [*kept, corners[-1]]


def flat_hook(corner: complex, heading: complex, turn: float, hook: Hook) -> list[complex]:
    """The corners after this one, where a bar turns anticlockwise by `turn` and then hooks.

    `heading` is the unit direction in which it arrives. A negative `turn` goes clockwise.
    """
    radius, way = hook.radius + hook.db / 2, 1 if turn > 0 else -1
    further = max(radians(hook.angle) - abs(turn), 0.0)
    first, second = radius * tan(abs(turn) / 2), radius * tan(further / 2)
    heading *= rect(1, turn)
    if further < 1e-6:
        return [corner + heading * (first + hook.tail)]
    bend = corner + heading * (first + second)
    return [bend, bend + heading * rect(second + hook.tail, way * further)]


def along_bends(path: Sequence[complex], radius: float) -> list[complex]:
    """The ends of a flat bar, and points round each of its bends."""
    points = [path[0], path[-1]]
    for before, corner, after in zip(path, path[1:], path[2:], strict=False):
        heading = (corner - before) / abs(corner - before)
        turn = phase((after - corner) / heading)
        spoke = heading * radius * (-1j if turn > 0 else 1j)
        centre = corner - heading * radius * tan(abs(turn) / 2) - spoke
        points += [centre + spoke * rect(1, turn * step / 4) for step in range(5)]
    return points


def legs_of(corners: Floats) -> list[Vector]:
    """The step from each corner to the next."""
    return [(x - a, y - b, z - c) for (a, b, c), (x, y, z) in pairwise(corners.tolist())]


# numpy takes twenty times as long as these two over a single pair of vectors.
def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def direction(leg: Vector) -> Vector:
    length = hypot(*leg) or 1.0
    return leg[0] / length, leg[1] / length, leg[2] / length


def turns_of(legs: Sequence[Vector]) -> list[float]:
    """The angle through which a bar turns from each leg to the next."""
    return [atan2(hypot(*cross(a, b)), dot(a, b)) for a, b in pairwise(legs)]
