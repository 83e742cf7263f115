"""Which bars an outer hoop holds, and which need a crosstie (25.7.2.3, 25.7.2.4)."""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import pairwise
from math import dist, inf

import numpy as np
import shapely

from service.aci import spirals
from service.aci.column import Column
from service.core.outline import Circle, Polygon
from service.findings import within

Side = list[int]  # bars along one straight run of the hoop, from corner to corner


@dataclass(frozen=True)
class Hoop:
    circular: bool
    sides: list[Side]
    loose: list[int]  # bars that the hoop does not touch


def outer_hoop(column: Column) -> Hoop:
    """The tie stretched round all the bars."""
    cage = column.cage
    count = len(cage.area)
    reach = np.hypot(*cage.position) + cage.equivalent_diameter / 2
    on_circle = reach > reach.max() - cage.diameter / 2
    round_section = isinstance(column.outline, Circle) or column.transverse.spiral or cage.on_circle
    if spirals.circular_core(column) and (round_section or (count > 4 and on_circle.all())):
        return Hoop(True, [], np.flatnonzero(~on_circle).tolist())

    points = cage.position.T
    hull = shapely.MultiPoint(points).convex_hull.simplify(float(cage.diameter.min()) / 2)
    if not isinstance(hull, shapely.Polygon):
        return Hoop(False, [], list(range(count)))
    ring = np.array(hull.exterior.coords)
    sides = []
    for start, end in pairwise(ring):
        # Opposite faces are walked the same way, so that their crossties line up.
        first, last = sorted([start, end], key=lambda point: point @ (1.0, 0.618))
        if column.outline.clearance(((first + last) / 2)[:, None])[0] <= 0:
            continue  # it would span a notch
        along = (last - first) / dist(first, last)
        aside = np.abs((points - first) @ (along[1], -along[0]))
        touching = np.flatnonzero(aside <= cage.equivalent_diameter.max() / 2)
        sides.append(touching[np.argsort(points[touching] @ along)].tolist())
    touched = {bar for side in sides for bar in side}
    return Hoop(False, sides, [bar for bar in range(count) if bar not in touched])


def _corners(column: Column, hoop: Hoop) -> set[int]:
    """Bars where the hoop turns through an included angle of 135 degrees or less."""
    directions: dict[int, list[np.ndarray]] = {}
    for side in hoop.sides:
        for corner, other in ((side[0], side[-1]), (side[-1], side[0])):
            away = column.cage.position[:, other] - column.cage.position[:, corner]
            directions.setdefault(corner, []).append(away / np.hypot(*away))
    limit = np.cos(np.radians(135.01))
    return {bar for bar, ways in directions.items() if ways[0] @ ways[-1] >= limit}


def crossties_needed(
    column: Column, hoop: Hoop, given: Collection[int] = (), widest: float = inf
) -> list[int]:
    """The bars, beyond those `given`, that need a tie corner of their own.

    A bar may go without if both its neighbours are held, each within 6 in clear of it, and are
    no further apart than `widest`.
    """
    points = column.cage.position.T.tolist()
    radius = (column.cage.equivalent_diameter / 2).tolist()
    clear_limit = column.code.length(6, 150)

    def is_close(a: int, b: int) -> bool:
        return within(dist(points[a], points[b]) - radius[a] - radius[b], clear_limit)

    held = _corners(column, hoop) | set(given)
    needed = set(hoop.loose)
    for side in hoop.sides:
        needed |= {side[0], side[-1]}
        for before, bar, after in zip(side, side[1:], side[2:], strict=False):
            spanned = is_close(before, bar) and is_close(bar, after)
            spanned &= within(dist(points[before], points[after]), widest)
            if not (spanned and (before in held or before in needed)):
                needed.add(bar)
    return sorted(needed - held)


def has_plain_hoop(column: Column) -> bool:
    """Whether one closed tie can follow the outline, which a re-entrant or hollow one defeats."""
    outline = column.outline
    if isinstance(outline, Polygon):
        return outline.is_convex
    return isinstance(outline, Circle) and not outline.inner_diameter


def clause(column: Column) -> str:
    return column.code.clause("25.7.2.3", "7.10.5.3")
