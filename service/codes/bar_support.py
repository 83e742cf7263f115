"""Which bars need a crosstie, under the rule that every other bar is held."""

from cmath import phase
from collections.abc import Collection
from itertools import product
from math import dist, inf, radians

from service.model.cage import Cage, kept_with_cage
from service.model.column import Column
from service.model.findings import within
from service.model.hoop import Hoop


def tie_corners(cage: Cage, hoop: Hoop) -> set[int]:
    """Find the bars where the hoop turns through an included angle of 135 degrees or less."""
    if hoop.overlapping:  # two legs that cross at a bar make a corner round it too
        return hoop.overlapping.hoop_corners.union(hoop.overlapping.crossings)
    points = [complex(x, y) for x, y in cage.places.position.T.tolist()]
    directions: dict[int, list[complex]] = {}
    for side in hoop.sides:
        for corner, other in ((side[0], side[-1]), (side[-1], side[0])):
            directions.setdefault(corner, []).append(points[other] - points[corner])
    angles = {bar: phase(sides[0] * sides[-1].conjugate()) for bar, sides in directions.items()}
    return {bar for bar, angle in angles.items() if abs(angle) <= radians(135.01)}


def crossties_needed(
    column: Column, hoop: Hoop, clear_limit: float, given: Collection[int] = (), widest: float = inf
) -> list[int]:
    """List the bars, beyond those `given`, that need a tie corner of their own.

    A bar may go without if both its neighbours are held, each within `clear_limit` of it, and
    are no further apart than `widest`. Any bar of a bundle stands for it; the answer names the first.
    """
    return list(_unheld(column.cage, hoop, clear_limit, tuple(given), widest))


@kept_with_cage
def _unheld(
    cage: Cage, hoop: Hoop, clear_limit: float, given: tuple[int, ...], widest: float
) -> list[int]:
    rows = cage.places.rows
    points, bars = cage.places.position.T.tolist(), cage.position.T.tolist()
    radius = (cage.equivalent_diameter / 2).tolist()

    def is_close(one: int, other: int) -> bool:
        pairs = product(rows[one], rows[other])
        return any(
            within(dist(bars[a], bars[b]) - radius[a] - radius[b], clear_limit) for a, b in pairs
        )

    restrained = tie_corners(cage, hoop)
    if hoop.overlapping and not widest:  # where every bar must be held, only a real corner will do
        restrained = hoop.overlapping.hoop_corners
    restrained |= {cage.place_of[bar] for bar in given}
    needed = set(hoop.loose)
    for side in hoop.sides:
        needed |= {side[0], side[-1]}
        for before, bar, after in zip(side, side[1:], side[2:], strict=False):
            if bar not in restrained and not (
                (before in restrained or before in needed)
                and within(dist(points[before], points[after]), widest)
                and is_close(before, bar)
                and is_close(bar, after)
            ):
                needed.add(bar)
    return sorted(rows[place][0] for place in needed - restrained)
