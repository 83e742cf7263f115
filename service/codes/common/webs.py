"""The section as shear sees it: its width, its depth, its tension steel and its legs."""

from dataclasses import dataclass, replace
from math import pi

import numpy as np

from service.codes.transverse import shear_forces
from service.core.arrays import Floats, heading
from service.core.outline import Circle, Polygon
from service.model.cage import Cage, kept_with_cage
from service.model.column import Column
from service.model.limb_hoops import LimbHoops, limb_hoops
from service.model.loads import MemberLoads
from service.model.working.figures import named


@dataclass(frozen=True)
class Web:
    """The section under shear in one direction, taken in its weaker sense."""

    bw: float
    d: float
    h: float
    As: float  # the tension steel
    Av: float  # the legs of one set of ties
    bars: Cage  # those within it, about its own middle and on its own axes
    off_centre: float = 0.0  # along it, from its middle to the section's centroid
    shares: tuple[float, float] | None = None  # of x and of y, if it lies along neither

    @property
    def rho_w(self) -> float:
        return named("ρ_w", self.As / (self.bw * self.d), "Ratio of tension steel")


def _where_a_bar_drops_out(cage: Cage, level: float) -> Floats:
    """The directions in which a bar lies just at `level`. The fewest lie beyond it in one of them."""
    towards, reach = np.arctan2(*cage.position), np.hypot(*cage.position)
    turn = np.arccos(level / np.maximum(reach, max(level, 1e-9)))
    return heading(np.concatenate([towards - turn, towards + turn]))


def tension_steel(cage: Cage, normals: Floats, level: float) -> tuple[float, float]:
    """The least area, and the least centroid, of the bars beyond `level` along any of `normals`."""
    levels = cage.bars.levels(normals)
    deep = levels > max(level * (1 + 1e-9), 1e-6)  # a bar just at the level does not count
    areas = cage.area @ deep
    centroids = cage.area @ (levels * deep) / np.maximum(areas, 1e-9)
    return float(areas.min()), float(np.where(areas > 0, centroids, levels.max(axis=0)).min())


def _web_of_limb(column: Column, hoops: LimbHoops, axis: int, legs: float, beyond: float) -> Web:
    """The limb that lies along an axis, as a rectangle with its own bars. The other adds nothing."""
    limbs, cage = hoops.limbs, column.cage
    middle, rows = limbs.boxes[axis].mean(axis=0), np.isin(cage.place_of, hoops.within(axis))
    position = limbs.axes @ cage.position[:, rows] - middle[:, None]
    bars = replace(
        cage,
        position=position,
        diameter=cage.diameter[rows],
        area=cage.area[rows],
        shared_places=(),
    )
    h, Av = limbs.lengths[axis], legs * column.transverse.size.area
    steel, reach = _steel_along(bars, axis, beyond * h)
    of_x, of_y = np.abs(limbs.axes[axis]).tolist()
    shares, off_centre = (of_x, of_y) if limbs.is_skew else None, abs(float(middle[axis]))
    return Web(limbs.thicknesses[axis], h / 2 + reach, h, steel, Av, bars, off_centre, shares)


@kept_with_cage
def _steel_along(cage: Cage, axis: int, level: float) -> tuple[float, float]:
    """The tension steel for a shear along x or y, in either sense."""
    return tension_steel(cage, np.eye(2)[:, [axis, axis]] * (1, -1), level)


def half_ring_depth(side: float, radius: float) -> float:
    """The depth to the centroid of half a ring of bars, within the square that it stands in."""
    return side / 2 + 2 * radius / pi


def web_geometry(
    column: Column,
    legs: tuple[float, float],
    circular_ties: bool,
    *,
    beyond: float,
    circle_depth: float,
) -> dict[str, Web]:
    """The web in each direction; none but in a solid rectangle, a circle, an L, a T or a cross.

    Tension steel lies more than `beyond` times h past the centroid: 0 takes the tension half.
    A circle's d is `circle_depth` times its diameter.
    """
    outline, cage, leg = column.outline, column.cage, column.transverse.size.area
    if isinstance(outline, Circle):
        h = outline.diameter
        steel, _ = tension_steel(cage, _where_a_bar_drops_out(cage, beyond * h), beyond * h)
        bw = h - outline.inner_diameter
        return {"resultant": Web(bw, circle_depth * h, h, steel, 2 * leg, cage)}
    if not circular_ties and (hoops := limb_hoops(outline, cage)):
        return {
            name: _web_of_limb(column, hoops, axis, legs[axis], beyond)
            for axis, name in enumerate("xy")
        }
    if not (isinstance(outline, Polygon) and outline.is_rectangle):
        return {}
    found = {}
    for axis, name in enumerate("xy"):
        h, bw = outline.extents[axis], outline.extents[1 - axis]
        steel, reach = _steel_along(cage, axis, beyond * h)
        d = h / 2 + reach
        if circular_ties:
            d = half_ring_depth(min(outline.extents), float(np.hypot(*cage.position).max()))
        found[name] = Web(bw, d, h, steel, legs[axis] * leg, cage)
    return found


def sheared_webs(webs: dict[str, Web], loads: MemberLoads) -> list[tuple[str, Web, Floats]]:
    """List each direction that has both a web and a shear, with that web and that shear.

    A factored shear has no sign, so a skew web takes its shares of Vx and Vy as adding up.
    """
    forces = shear_forces(loads)
    if forces and any(web.shares for web in webs.values()):
        sizes = np.abs(np.nan_to_num(loads.shears))
        forces |= {name: np.array(web.shares) @ sizes for name, web in webs.items() if web.shares}
    return [
        (direction, web, forces[direction])
        for direction, web in webs.items()
        if direction in forces
    ]
