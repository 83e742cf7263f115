"""One set of ties: its legs against shear and bursting, the core inside and the cover outside."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import pairwise
from math import dist

import numpy as np
import shapely

from service.core.arrays import Floats
from service.core.outline import Outline, Polygon
from service.model.cage import Cage, kept_with_cage
from service.model.column import Column, Transverse
from service.model.hoop import (
    Hoop,
    Side,
    reach_of_bars,
    room_for_circle,
    runs_round,
    straight_sides,
)
from service.model.limb_hoops import LimbHoops, limb_hoops
from service.model.limbs import area_of_union


@dataclass(frozen=True)
class ConfinedCore:
    """The concrete within rectilinear hoops, measured to their outside. Pairs are along x, then y."""

    area: float
    legs: tuple[int, int]  # that run each way, in the limb that has the fewest for its width
    widths: tuple[float, float]  # of the core, square to those legs


@dataclass(frozen=True)
class TieSet:
    """The legs of one set of ties and the bars that they hold. Pairs are along x, then y."""

    legs: tuple[int, int]  # that run each way
    held: int  # perimeter bars in a tie corner
    hx: float  # the widest distance between held bars
    faces: tuple[list[Side], list[Side]] | None  # of a rectangular hoop, by the way they run
    limbs_core: ConfinedCore | None = None  # of an L, a T or a cross

    @property
    def is_rectilinear(self) -> bool:
        return bool(self.faces or self.limbs_core)


def tie_set(column: Column, hoop: Hoop, crossties: Collection[int]) -> TieSet:
    """The set that a hoop and crossties make. A leg needs a crosstie on both opposite faces."""
    ties = _set_round(column.cage, hoop, tuple(crossties))
    if not hoop.overlapping:
        return ties
    tied = {column.cage.place_of[bar] for bar in crossties}
    return replace(ties, limbs_core=_core_of_limbs(column, hoop.overlapping, tied))


@kept_with_cage
def _set_round(cage: Cage, hoop: Hoop, crossties: tuple[int, ...]) -> TieSet:
    position = cage.places.position
    if hoop.circular:
        ring = [bar for bar in np.argsort(np.arctan2(*position)).tolist() if bar not in hoop.loose]
        runs, faces = [[*ring, ring[0]]], None
    else:
        tied = {cage.place_of[bar] for bar in crossties}
        runs = [[s[0], *(bar for bar in s[1:-1] if bar in tied), s[-1]] for s in hoop.sides]
        faces = _faces(cage, hoop.sides)
    points = position.T.tolist()
    hx = max((dist(points[a], points[b]) for run in runs for a, b in pairwise(run)), default=0.0)
    held = len({bar for run in runs for bar in run})
    if hoop.overlapping:
        x, y = (hoop.overlapping.legs(axis, axis, tied) for axis in (0, 1))
        return TieSet((x, y), held, hx, None)
    held_faces = None if faces is None else _faces(cage, runs)
    if held_faces is None:
        return TieSet((2, 2), held, hx, None)
    along_y, along_x = (min(map(len, pair)) for pair in held_faces)
    return TieSet((along_x, along_y), held, hx, faces)


def _core_of_limbs(column: Column, hoops: LimbHoops, tied: set[int]) -> ConfinedCore:
    tie, (low, high) = column.transverse.size.diameter, hoops.limbs.boxes.swapaxes(0, 1)
    boxes = np.clip(hoops.inside + np.array([[-tie], [tie]]), low[:, None], high[:, None])
    (along_x, for_x), (along_y, for_y) = (
        min(
            (
                (hoops.legs(limb, axis, tied), float(np.ptp(boxes[limb, :, 1 - axis])))
                for limb in (0, 1)
            ),
            key=lambda each: each[0] / each[1],
        )
        for axis in (0, 1)
    )
    return ConfinedCore(area_of_union(boxes), (along_x, along_y), (for_x, for_y))


def _faces(cage: Cage, sides: list[Side]) -> tuple[list[Side], list[Side]] | None:
    slack = max(cage.places.radius.tolist())
    along_x, along_y = (
        [side for side in sides if abs(across[side[-1]] - across[side[0]]) <= slack]
        for across in cage.places.position[::-1].tolist()
    )
    return (along_x, along_y) if len(sides) == 4 and len(along_x) == len(along_y) == 2 else None


def shear_legs(column: Column, hoop: Hoop, ties: TieSet) -> tuple[float, float]:
    """A slanting leg counts by its share along the shear, as an inclined stirrup does."""
    if hoop.circular or hoop.overlapping or ties.faces:
        return ties.legs
    position = column.cage.places.position
    runs = np.abs([position[:, side[-1]] - position[:, side[0]] for side in hoop.sides])
    shares = runs.reshape(-1, 2).T / np.hypot(*runs.reshape(-1, 2).T)
    x, y = (2 * min(share[share > 0.1].tolist(), default=0.0) for share in shares)
    return x, y


def confined_core(column: Column, ties: TieSet) -> ConfinedCore:
    """The core of a rectangular hoop, or of overlapping ones."""
    if ties.limbs_core:
        return ties.limbs_core
    cage = column.cage
    radius = cage.equivalent_diameter / 2
    inside = (cage.position + radius).max(axis=1) - (cage.position - radius).min(axis=1)
    x, y = np.minimum(inside + 2 * column.transverse.size.diameter, column.outline.extents).tolist()
    return ConfinedCore(x * y, ties.legs, (y, x))


def least_tie_cover(outline: Outline, cage: Cage, ties: Transverse) -> float:
    """Clear concrete outside the tie, at the bars and all the way between them."""
    tie = ties.size.diameter
    covers = [float(cage.cover_in(outline).min()) - tie]
    if runs_round(outline, cage, ties.spiral):
        outside = float(reach_of_bars(cage).max()) + tie
        covers.append(room_for_circle(outline) - outside)
    elif isinstance(outline, Polygon) and (overlapping := limb_hoops(outline, cage)):
        # A leg passes nearer to a re-entrant corner than the bar in that corner stands.
        places, ends = cage.places, [[side[0], side[-1]] for side in overlapping.sides]
        legs = shapely.linestrings(places.position.T[ends])
        to_faces = shapely.distance(shapely.LinearRing(outline.rings[0]), legs)
        covers.append(float((to_faces - places.radius[ends].min(axis=1)).min()) - tie)
    elif isinstance(outline, Polygon) and not outline.is_convex:
        # Only a notch or a hole can come nearer to a straight run than to the bars at its ends.
        faces = shapely.Polygon(outline.rings[0], outline.rings[1:]).boundary
        for side in straight_sides(outline, cage):
            covers.append(faces.distance(shapely.LineString(_run(cage, side, tie))) - tie / 2)
    return min(covers)


def _run(cage: Cage, side: Side, tie: float) -> Floats:
    """The points where the tie's centre line passes outside each place of a side."""
    centres = cage.places.position.T[side]
    (dx, dy), middle = centres[-1] - centres[0], cage.places.position.mean(axis=1)
    outward = np.array([dy, -dx]) / np.hypot(dx, dy)
    if outward @ (centres[0] - middle) < 0:
        outward = -outward
    edge = cage.greatest(outward @ cage.position + cage.equivalent_diameter / 2)[side]
    points: Floats = centres + np.outer(edge + tie / 2 - centres @ outward, outward)
    return points


def greatest_tie_cover(column: Column, hoop: Hoop) -> float:
    """The thickest concrete outside a circular hoop, a rectangular one, or overlapping ones."""
    outline, cage, tie = column.outline, column.cage, column.transverse.size.diameter
    if hoops := hoop.overlapping:
        return float(np.abs(hoops.limbs.boxes - hoops.inside).max()) - tie
    if hoop.circular:
        return outline.radius - float(reach_of_bars(cage).max()) - tie
    faces = np.array([[1.0, -1.0, 0.0, 0.0], [0.0, 0.0, 1.0, -1.0]])
    edges = (faces.T @ cage.position + cage.equivalent_diameter / 2).max(axis=1)
    return float((outline.reach(faces) - edges).max()) - tie
