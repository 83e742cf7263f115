"""Elastic stress under an eccentric load, with or without tension, and the kern."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np
import shapely

from service.core.arrays import Floats, around, bearing, heading
from service.core.outline import Outline, Polygon
from service.model import meanings
from service.model.findings import RefusalError, Result
from service.model.measures import Area, Inertia, Length, OnWire, Point, Stress


class StressPlane(NamedTuple):
    """The stress under a unit load, and the section's reach up and down its slope."""

    at_centroid: float
    steepness: float
    near: float
    far: float


@dataclass(frozen=True, kw_only=True)
class EccentricStress(Result):
    max_stress: Annotated[Stress, "The greatest on the section. Compression is positive."]
    min_stress: Annotated[
        Stress, "The least on the section. Tension is negative, or 0 if it takes none."
    ]
    average_stress: Annotated[Stress, "P over the whole area, with P's sign."]
    compressed_depth: Annotated[Length, "Of the part in compression, square to the neutral axis."]
    neutral_axis_angle: Annotated[float, meanings.NEUTRAL_AXIS_ANGLE]
    inside_kern: Annotated[
        bool, "Whether the load lies so near the centroid that all stress has one sign."
    ]
    kern: Annotated[list[Point], "The corners of that zone, as ex and ey; 72 points for a circle."]
    kern_radius: Annotated[Length, "The least distance from the centroid to the kern's edge."]
    area: Annotated[Area, "Of the whole section, less its holes."]
    centroid: Annotated[Point, "Of the whole section, in its own coordinates."]
    Ix: Annotated[Inertia, "The second moment of area about the centroid's x axis."]
    Iy: Annotated[Inertia, "The second moment of area about the centroid's y axis."]
    plane: Annotated[StressPlane, OnWire.UNSENT]
    Ixy: Annotated[Inertia, "The product of inertia: the integral of x y, from the centroid."]


def _hull_normals(outline: Outline) -> Floats:
    """The outward normals of the convex hull's sides, in order."""
    if not isinstance(outline, Polygon):
        return heading(around(72)).round(15)
    hull = shapely.MultiPoint(outline.starts).convex_hull.simplify(1e-9 * outline.radius)
    runs = np.diff(shapely.get_coordinates(hull), axis=0).T
    normals: Floats = runs[::-1] * [[-1.0], [1.0]] / np.hypot(*runs)  # the hull runs clockwise
    return normals


def _without_tension(outline: Outline, e: Floats, slope: Floats) -> tuple[float, Floats]:
    """The stress under a unit load, as its value at the centroid and its slope.

    Newton's method: solve the elastic problem on the compressed part alone, and repeat.
    """
    at_centroid = 1 / outline.area
    for _ in range(300):
        steepness = float(np.hypot(*slope))
        normal, level = slope / steepness, -at_centroid / steepness
        along_axis = normal[::-1] * (1.0, -1.0)
        products = outline.zone_products(normal[:, None], level, float(e @ along_axis))
        wanted = np.array([1.0, e @ normal - level, 0.0])
        scale = np.sqrt(np.diag(products))
        if np.abs((products[1] * steepness - wanted) * scale[0] / scale).max() < 1e-9:
            return at_centroid, slope
        at_level, rise, tilt = (
            np.linalg.solve(products / scale / scale[:, None], wanted / scale) / scale
        )
        at_centroid, slope = (
            at_level - rise * level - tilt * (e @ along_axis),
            rise * normal + tilt * along_axis,
        )
    raise RefusalError.at("/tension", "The solver did not converge, so no stress is given.")


def elastic_slope(ex: float, ey: float, Ix: float, Iy: float, Ixy: float) -> tuple[float, float]:
    """How the stress under a unit load rises along x and along y."""
    if not Ixy:
        return ex / Iy, ey / Ix
    determinant = Ix * Iy - Ixy**2
    return (ex * Ix - ey * Ixy) / determinant, (ey * Iy - ex * Ixy) / determinant


def stress_at(P: float, at_centroid: float, steepness: float, reach: float) -> float:
    """The stress at `reach` from the centroid, up the slope."""
    return P * (at_centroid + steepness * reach)


def eccentric_stress(outline: Outline, P: float, e: Floats, tension: bool) -> EccentricStress:
    """The stresses and the kern, for a load P at `e` = (ex, ey) from the centroid."""
    area, normals = outline.area, _hull_normals(outline)
    kern = -(outline.spread @ normals) / (area * outline.reach(normals))
    (Iy, Ixy), (_, Ix) = outline.spread.tolist()
    at_centroid, slope = 1 / area, np.array(elastic_slope(e[0], e[1], Ix, Iy, Ixy))
    toward = slope[:, None] / np.hypot(*slope) if slope.any() else np.array([[0.0], [1.0]])
    inside = bool(np.hypot(*slope) * outline.reach(-toward)[0] <= at_centroid * (1 + 1e-9))

    if not tension:
        if P <= 0:
            raise RefusalError.at("/P", "A section that takes no tension needs a P above zero.")
        edges = normals if isinstance(outline, Polygon) else toward
        if (e @ edges > outline.reach(edges) * (1 - 1e-5)).any():
            detail = (
                "The load is on or outside the section's edge, so with no tension it overturns."
            )
            raise RefusalError.at("/ex" if abs(e[0]) >= abs(e[1]) else "/ey", detail)
        if not inside:
            at_centroid, slope = _without_tension(outline, e, slope)
            toward = slope[:, None] / np.hypot(*slope)

    near, far = float(outline.reach(toward)[0]), float(outline.reach(-toward)[0])
    steepness = float(np.hypot(*slope))
    low, high = sorted(stress_at(P, at_centroid, steepness, reach) for reach in (near, -far))
    compressed_share = 1.0 if low > 0 else high / (high - low) if high > 0 else 0.0
    ring = shapely.LinearRing(kern.T)
    kern_radius = (
        ring.distance(shapely.Point(0, 0)) if isinstance(outline, Polygon) else kern[1, 36]
    )
    return EccentricStress(
        max_stress=high,
        min_stress=low if tension else max(low, 0.0),
        average_stress=P / area,
        compressed_depth=compressed_share * (near + far),
        neutral_axis_angle=float(bearing(*(toward if P >= 0 else -toward))[0]),
        inside_kern=inside,
        kern=[Point(x, y) for x, y in (kern.T.round(11) + 0.0).tolist()],
        kern_radius=float(kern_radius),
        area=area,
        centroid=Point(*outline.centroid.tolist()),
        Ix=Ix,
        Iy=Iy,
        Ixy=round(Ixy, 3),
        plane=StressPlane(at_centroid, steepness, near, far),
        warnings=[],
    )
