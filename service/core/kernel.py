"""Strain compatibility: the forces on a section for many strain states at once."""

from dataclasses import dataclass

import numpy as np

from service.core.arrays import Floats, clamp
from service.core.outline import Outline, disc_segment
from service.core.steel import Steel


@dataclass(frozen=True)
class Materials:
    """A rectangular stress block, and elastic-perfectly plastic steel."""

    block_stress: float
    beta1: float
    crushing_strain: float
    fy: float
    Es: float
    deduct_displaced: bool

    def steel_stress(self, depth_over_c: Floats) -> Floats:
        """Stress at a depth below the most compressed fibre; compression is positive."""
        return clamp((1.0 - depth_over_c) * (self.Es * self.crushing_strain), -self.fy, self.fy)


def section_forces(
    outline: Outline, steel: Steel, materials: Materials, normal: Floats, c_over_dt: Floats
) -> Floats:
    """Pn, Mnx, Mny about the centroid, and c, as the rows of a (4, n) array.

    `normal` points at the most compressed side. dt is the depth of the deepest bar.
    """
    top = outline.reach(normal)
    depth = top - steel.levels(normal)
    c = np.maximum.reduce(depth, axis=0) * c_over_dt
    # A block deeper than the section adds nothing, and would cost precision.
    block = np.minimum(materials.beta1 * c, top + outline.radius)

    stress = materials.steel_stress(depth / c)
    concrete = outline.zone(normal, top - block)
    if materials.deduct_displaced:
        overlap, overlap_moment = disc_segment((block - depth) / steel.radius)
        stress -= overlap * (materials.block_stress / np.pi)
        concrete[1:] -= normal[::-1] * steel.disc_moment(overlap_moment)

    result = np.empty((4, len(c)))
    result[:3] = materials.block_stress * concrete + steel.resultant(stress)
    result[3] = c
    return result
