"""The path of the outer tie round the bars, and the core inside a circular one."""

from dataclasses import dataclass
from itertools import pairwise
from math import dist, pi

import numpy as np
import shapely

from service.core.arrays import Floats, Mask
from service.core.outline import Circle, Outline, Polygon
from service.model.cage import Cage, kept_with_cage
from service.model.column import Column
from service.model.findings import within
from service.model.limb_hoops import LimbHoops, limb_hoops

Side = list[int]  # places along one straight run of the hoop, from corner to corner


@dataclass(frozen=True, eq=False)
class Hoop:
    """The outer tie's path. It numbers the cage's places, so a bundle appears once."""

    circular: bool
    sides: list[Side]
    loose: list[int]  # places that the hoop does not touch
    overlapping: LimbHoops | None = None  # in an L, a T or a cross, whose faces the sides follow


def outer_hoop(column: Column) -> Hoop:
    """The tie stretched round all the bars, or the two that overlap in an L, a T or a cross."""
    return _hoop_round(column.cage, column.outline, column.transverse.spiral)


@kept_with_cage
def _hoop_round(cage: Cage, outline: Outline, spiral: bool) -> Hoop:
    if is_circular(outline, cage, spiral):
        return Hoop(True, [], np.flatnonzero(~_on_outer_circle(cage)).tolist())
    overlapping = limb_hoops(outline, cage)
    sides = overlapping.sides if overlapping else straight_sides(outline, cage)
    touched = {place for side in sides for place in side}
    loose = [place for place in range(len(cage.places)) if place not in touched]
    return Hoop(False, sides, loose, overlapping)


def _on_outer_circle(cage: Cage) -> Mask:
    reach = cage.greatest(reach_of_bars(cage))
    return reach > float(reach.max()) - cage.greatest(cage.diameter) / 2


def is_circular(outline: Outline, cage: Cage, spiral: bool) -> bool:
    """Whether the hoop is a circle about the centroid."""
    if reach_of_bars(cage).max() > room_for_circle(outline):
        return False
    if isinstance(outline, Circle) or spiral or cage.on_circle:
        return True
    return len(cage.places) > 4 and bool(_on_outer_circle(cage).all())


def runs_round(outline: Outline, cage: Cage, spiral: bool) -> bool:
    """Whether the tie bows out between the bars, for its cover.

    A listed bar in each corner of a hexagon or an octagon takes a tie of that shape instead,
    which holds every bar as a circle would.
    """
    if cage.on_circle or not is_circular(outline, cage, spiral):
        return cage.on_circle
    if spiral or not isinstance(outline, Polygon) or not len(cage.places) == outline.size <= 8:
        return True
    centres = cage.places.position.T
    corners = outline.starts / np.hypot(*outline.starts.T)[:, None] * np.hypot(*centres.T).max()
    slack = float(cage.diameter.max()) / 2
    return not all(any(dist(corner, bar) <= slack for bar in centres) for corner in corners)


def straight_sides(outline: Outline, cage: Cage) -> list[Side]:
    points, ring = cage.places.position, _hull(cage)
    # Opposite faces are walked the same way, so that their crossties line up.
    rank = ring @ (1.0, 0.618)
    backward = (rank[1:] < rank[:-1])[:, None]
    first = np.where(backward, ring[1:], ring[:-1])
    along = np.where(backward, ring[:-1], ring[1:]) - first
    along /= np.hypot(*along.T)[:, None]
    x, y = points[:, None] - first.T[:, :, None]
    touching = np.abs(x * along[:, 1:] - y * along[:, :1]) <= cage.places.radius.max()
    in_turn = (along @ points).argsort(kind="stable")
    sides = (order[own[order]].tolist() for order, own in zip(in_turn, touching, strict=True))
    return [side for side in sides if not _spans_notch(outline, points.T, side)]


def _hull(cage: Cage) -> Floats:
    """The places where the hoop turns, as a closed ring; none if the bars stand in one line."""
    places, slack = cage.places, float(cage.diameter.min()) / 2
    sizes = places.radius.round()
    largest, *smaller = sorted(set(sizes.tolist()), reverse=True)
    x, y = places.position.tolist()
    left, right, foot, top = min(x), max(x), min(y), max(y)
    box = [(left, foot), (left, top), (right, top), (right, foot), (left, foot)]
    is_plain = not smaller and min(right - left, top - foot) > 2 * slack
    if is_plain and set(zip(x, y, strict=True)).issuperset(box):  # the usual cage needs no search
        return np.array(box)
    hull = shapely.multipoints(places.position.T[sizes == largest]).convex_hull
    for larger, size in pairwise([largest, *smaller]):
        # A smaller bar against the same straight tie stands further out, yet makes no corner.
        points = shapely.points(places.position.T[sizes == size])
        beyond = points[shapely.distance(hull, points) > larger - size + slack]
        hull = shapely.GeometryCollection([hull, *beyond]).convex_hull
    hull = hull.simplify(slack)
    return shapely.get_coordinates(hull) if isinstance(hull, shapely.Polygon) else np.zeros((0, 2))


def _spans_notch(outline: Outline, points: Floats, side: Side) -> bool:
    """Whether the run leaves the outline, or cuts past a notch that has a bar of its own."""
    if not isinstance(outline, Polygon) or outline.is_convex:
        return False
    ends, face = points[[side[0], side[-1]]], shapely.LinearRing(outline.rings[0])
    run = shapely.LineString(ends)
    if run.intersects(face):
        return True
    at_ends = float(shapely.distance(face, shapely.points(ends)).min())
    if within(at_ends, run.distance(face)):
        return False
    notch = shapely.get_coordinates(shapely.shortest_line(face, run))[0]
    return any(dist(notch, point) <= 2 * at_ends for point in np.delete(points, side, axis=0))


def has_plain_hoop(column: Column) -> bool:
    """Whether one closed tie can follow the outline, which a re-entrant or hollow one defeats."""
    outline = column.outline
    if isinstance(outline, Polygon):
        return outline.is_convex
    return isinstance(outline, Circle) and not outline.inner_diameter


@dataclass(frozen=True)
class Core:
    """The concrete within a spiral or a circular tie, measured to its outside."""

    diameter: float
    area: float


def reach_of_bars(cage: Cage) -> Floats:
    """The distance from the section's centroid to the far side of each row."""
    reach: Floats = np.hypot(*cage.position) + cage.equivalent_diameter / 2
    return reach


def room_for_circle(outline: Outline) -> float:
    """The radius of the largest circle about the centroid that stays inside the faces."""
    if isinstance(outline, Circle):
        return outline.radius
    return float(outline.clearance(np.zeros((2, 1)))[0])


def circular_core(column: Column) -> Core | None:
    """The core, or None where no circle round the bars stays in the concrete."""
    outline = column.outline
    around_bars, room = float(reach_of_bars(column.cage).max()), room_for_circle(outline)
    if around_bars > room:
        return None
    hole = pi / 4 * outline.inner_diameter**2 if isinstance(outline, Circle) else 0.0
    radius = min(room, around_bars + column.transverse.size.diameter)
    return Core(2 * radius, pi * radius**2 - hole)
