"""The working of the stresses under an eccentric load."""

from dataclasses import replace
from math import isclose

import numpy as np

from service.core.arrays import Floats
from service.handbook.eccentric import EccentricStress, elastic_slope, stress_at
from service.model.working.figures import Traced, given, held_to, named, stated
from service.model.working.parts import Line, Part, Remark


def _elastic_steepness(found: EccentricStress, e: Floats) -> Traced:
    ex, ey = (given(f"e_{xy}", each, "length") for xy, each in zip("xy", e, strict=True))
    Ix, Iy, Ixy = (
        given(f"I_{axes}", value, "inertia", "of the section")
        for axes, value in (("x", found.Ix), ("y", found.Iy), ("xy", found.Ixy))
    )
    is_skew = not isclose(found.Ixy, 0.0, abs_tol=1e-9 * min(found.Ix, found.Iy))
    slopes: Traced = elastic_slope(ex, ey, Ix, Iy, Ixy if is_skew else 0.0)
    along_x, along_y = (
        named(f"g_{xy}", slope, f"Rise of stress along {xy}, for a unit load")
        for xy, slope in zip("xy", slopes, strict=True)
    )
    return named("g", np.hypot(along_x, along_y), "Steepest rise")


def work_eccentric_stress(
    found: EccentricStress, load: float, e: Floats, tension: bool
) -> list[Part]:
    P, A = given("P", load, "force"), given("A", found.area, "area", "of the section")
    plane, cracks = found.plane, not (tension or found.inside_kern)
    near = given("c_1", plane.near, "length", "centroid to the edge, up the slope")
    far = given("c_2", plane.far, "length", "and down it")
    at_centroid, steepness = 1 / A, _elastic_steepness(found, e)
    lines: list[Line] = [held_to(named("f_avg", P / A, "Average stress"), found.average_stress)]
    if cracks:
        text = "The load is outside the kern. The stress is solved on the compressed part alone."
        lines.append(Remark("No tension", text))
        at_centroid, steepness = (
            replace(stated(symbol, value, None, meaning, ""), dimension=like.dimension)
            for symbol, value, meaning, like in (
                ("f_0", plane.at_centroid, "At the centroid, for a unit load", at_centroid),
                ("g", plane.steepness, "Steepest rise, for a unit load", steepness),
            )
        )
    low, high = sorted(stress_at(P, at_centroid, steepness, reach) for reach in (near, -far))
    lines.append(held_to(named("f_max", high, "Greatest stress"), found.max_stress))
    if cracks:
        depth = named("c", near + at_centroid / steepness, "Compressed depth")
        lines.append(held_to(depth, found.compressed_depth))
    else:
        lines.append(held_to(named("f_min", low, "Least stress"), found.min_stress))
    return [Part("Stresses, with compression positive", lines)]
