"""Strain compatibility: the forces on a section for many strain states at once."""

from dataclasses import dataclass

import numpy as np

from service.core.arrays import Floats
from service.core.discs import disc_segment
from service.core.flanges import flange_centres
from service.core.outline import Outline
from service.core.parabola import bar_shortfall
from service.core.steel import Steel


@dataclass(frozen=True)
class Materials:
    """A rectangular stress block or a parabola-rectangle, and elastic-perfectly plastic steel."""

    block_stress: float  # or the parabola's peak
    beta1: float  # the depth of stressed concrete over c: 1 for the parabola
    crushing_strain: float
    fy: float
    Es: float
    deduct_displaced: bool
    # The strain in uniform compression, where a code holds it below the crushing strain. Once c
    # passes `turning_depth`, the strain turns about the fibre that then has this value.
    pivot_strain: float | None = None
    exponent: float | None = None  # of the parabola, which peaks at the pivot strain

    @property
    def uniform_strain(self) -> float:
        return self.pivot_strain or self.crushing_strain

    def turning_depth(self, outline: Outline, normal: Floats) -> Floats:
        """The depth c past which the strain turns about a pivot. Other methods take it as their `h`.

        It is the section's depth, unless the middle of a flange reaches the uniform strain first.
        """
        h, share = outline.width(normal), 1.0 - self.uniform_strain / self.crushing_strain
        if share <= 0 or not len(flanges := flange_centres(outline)):
            return h
        depth: Floats = np.minimum(h, (outline.reach(normal) - (flanges @ normal).max(0)) / share)
        return depth

    def pivot_depth(self, c: Floats, h: Floats) -> Floats:
        """The depth of the fibre that is at the uniform strain."""
        return (1.0 - self.uniform_strain / self.crushing_strain) * np.minimum(c, h)

    def top_strain(self, c: Floats, h: Floats) -> Floats:
        """The strain at the most compressed fibre. c must be finite and above zero."""
        return np.where(c > h, self.turned_strain(c, self.pivot_depth(c, h)), self.crushing_strain)

    def turned_strain(self, c: Floats, pivot_depth: Floats) -> Floats:
        """The same strain, once it turns about the pivot."""
        return self.uniform_strain * c / (c - pivot_depth)

    def steel_stress(self, depth_over_c: Floats, top_strain: Floats | float) -> Floats:
        """Stress at a depth below the most compressed fibre; compression is positive."""
        stress = 1.0 - depth_over_c
        stress *= self.Es * top_strain
        return stress.clip(-self.fy, self.fy, out=stress)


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
    concrete = outline.zone(normal, top - block)

    top_strain: Floats | float = materials.crushing_strain
    if materials.pivot_strain:
        h = materials.turning_depth(outline, normal)
        top_strain, knee = materials.top_strain(c, h), materials.pivot_depth(c, h)
        if materials.exponent:
            concrete -= outline.shortfall(normal, top - knee, c - knee, materials.exponent)

    stress = materials.steel_stress(depth / c, top_strain)
    if materials.deduct_displaced:
        overlap, overlap_moment = disc_segment((block - depth) / steel.radius)
        if materials.exponent:
            band = (depth - knee) / steel.radius, (c - knee) / steel.radius
            short, short_moment = bar_shortfall(*band, materials.exponent)
            overlap, overlap_moment = overlap - short, overlap_moment - short_moment
        stress -= overlap * (materials.block_stress / np.pi)
        concrete[1:] -= normal[::-1] * steel.disc_moment(overlap_moment)

    result = np.empty((4, len(c)))
    result[:3] = materials.block_stress * concrete + steel.resultant(stress)
    result[3] = c
    return result
