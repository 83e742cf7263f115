"""The forces and moments that yielding beams put on a joint."""

import numpy as np

from service.codes.aci.materials import BLOCK_INTENSITY
from service.core.arrays import Floats
from service.model.joint import Beams
from service.model.working.figures import named

MOST_BEAM_STEEL = 0.025  # of b d (18.6.3.1)
BOTTOM_OVER_TOP = 0.5  # the least that a special frame's beam has at a joint (18.6.3.2)


def moment_strength(force: Floats, d: Floats, width: Floats, fc: Floats, a: str = "a") -> Floats:
    """As fy (d - a / 2), from the bars' force (22.2). It is never taken past its peak, at a = d."""
    per_depth = BLOCK_INTENSITY * fc * np.maximum(width, 1e-9)
    depth = named(a, np.minimum(force / per_depth, d), "Depth of the block", "22.2.2.4")
    moment: Floats = per_depth * depth * (d - depth / 2)
    return moment


def _summed_by_sway(beams: Beams, hogging: Floats, sagging: Floats) -> Floats:
    """As (sense of sway, axis, joint). The beams on one side hog while those on the other sag."""
    along = beams.along
    parts = [np.where(sense * along > 0, hogging, sagging) for sense in (1, -1)]
    total: Floats = np.where(np.abs(along) > 1e-9, np.abs(along) * parts, 0.0).sum(axis=2)
    return total


def bar_forces(beams: Beams, overstrength: float) -> Floats:
    """The top bars' pull on one side and the bottom bars' on the other (18.8.2.1), by sway."""
    stress = overstrength * beams.fy
    return _summed_by_sway(beams, beams.top_steel * stress, beams.bottom_steel * stress)


def moments(beams: Beams, overstrength: float, *, with_slab: bool) -> Floats:
    """The sum of the beams' strengths, by sway. A slab adds its bars and its width (18.7.3.2)."""
    stress = overstrength * beams.fy
    top = beams.top_steel + beams.slab_steel * with_slab
    flange = np.maximum(beams.b, beams.flange_width * with_slab)
    hogging = moment_strength(top * stress, beams.d, beams.b, beams.fc)
    sagging = moment_strength(beams.bottom_steel * stress, beams.d, flange, beams.fc)
    return _summed_by_sway(beams, hogging, sagging)
