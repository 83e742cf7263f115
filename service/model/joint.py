"""Joints of beams and columns, as far as they are known before any cage is chosen."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import combinations
from math import inf, nan, sqrt
from typing import NamedTuple

import numpy as np
import shapely

from service.core.arrays import Floats, Indices, Mask
from service.core.outline import Circle, Outline, Polygon
from service.model.building.column_type import Framing
from service.model.customary import inches, mm

USUAL_BAR_COVER = 75.0  # mm
_METRIC_COVER, _US_COVER = mm(65), inches(2.5)  # to the centres of a beam's bars
_NEARLY_ACROSS = 0.09  # the sine of 5 degrees; such a beam alone does not make a frame this way


def usual_depth(h: float, metric: bool) -> float:
    """A beam's effective depth with one layer of bars."""
    return max(h - (_METRIC_COVER if metric else _US_COVER), h / 2)


def flange_overhang(slab: Floats, span: Floats) -> Floats:
    """The slab that acts with a beam, on each side of it (6.3.2 of ACI 318)."""
    return np.minimum(8 * slab, span / 8)


class JointBeam(NamedTuple):
    """One end of a beam. Steel that is not known is NaN."""

    b: float
    h: float
    d: float
    fc: float
    fy: float
    top_steel: float
    bottom_steel: float
    toward_x: float  # its direction away from the column, in the section's axes
    toward_y: float
    offset: float = 0.0  # of its axis from the column's
    slab_steel: float = 0.0  # within its effective flange
    doubtful_steel: float = 0.0  # that may lie there too, where the slab's is not known
    flange_width: float = 0.0
    bar_diameter: float = nan  # of its largest bar
    length: float = inf  # beyond the column's face
    pinned: bool = False


class JointCore(NamedTuple):
    """The rectangle that carries a joint's shear, for bending about x and about y."""

    depth: tuple[float, float]  # along the shear
    width: tuple[float, float]
    is_leg: bool = False  # of a shaped column, which the beams may not be in line with

    @classmethod
    def of(cls, outline: Outline) -> "JointCore":
        """A circle counts as the square of its area, and a polygon as its largest leg each way."""
        if isinstance(outline, Polygon) and outline.is_rectangle:
            b, h = outline.extents
            return cls((h, b), (b, h))
        if isinstance(outline, Circle):
            side = sqrt(outline.area)
            return cls((side, side), (side, side), is_leg=outline.inner_diameter > 0)
        assert isinstance(outline, Polygon)
        x, y = _leg(outline, 0), _leg(outline, 1)
        return cls((x[0], y[0]), (x[1], y[1]), is_leg=True)


def _leg(outline: Polygon, axis: int) -> tuple[float, float]:
    """The depth and width of the rectangle within a polygon that best resists bending about an axis."""
    outer, *holes = (ring[:, [axis, 1 - axis]] for ring in outline.rings)
    shape = shapely.Polygon(outer, holes).buffer(1e-6, join_style="mitre")
    across, along = (_grid_lines(np.vstack([outer, *holes])[:, at]) for at in (0, 1))
    spans = [(*x, *y) for x in combinations(across, 2) for y in combinations(along, 2)]
    left, right, low, high = np.array(spans).T
    inside = np.asarray(shapely.covers(shape, shapely.box(left, low, right, high)))
    best = ((right - left) * (high - low) ** 2 * inside).argmax()
    return float((high - low)[best]), float((right - left)[best] * inside[best])


def _grid_lines(corners: Floats) -> list[float]:
    """Where a rectangle's sides are tried: at the corners, or evenly if they are many or very few."""
    lines = np.unique(corners.round(6))
    even = np.linspace(lines[0], lines[-1], 9)
    found: list[float] = (even if len(lines) > 8 else np.union1d(lines, even[2:-2:2])).tolist()
    return found


class JointSite(NamedTuple):
    """One joint, in the axes of the column below it."""

    core: JointCore
    beams: Sequence[JointBeam]
    fc: float  # of the column below
    floor_fc: float = nan  # NaN where the column's concrete is placed through the floor
    lightweight: bool = False
    column_above: bool = True
    height: tuple[float, float] = (inf, inf)  # between the columns' mid-heights, by axis
    V_column: float = nan  # in place of the shear that `height` gives
    slab_all_round: bool = False
    bar_cover: float = USUAL_BAR_COVER  # from the column's face to its bars, where beam hooks end
    bears_load: bool = False  # something stands on it, even if that is no continuing column
    goes_on: bool = False  # as a column that is skipped or pinned, if not as `column_above`
    may_go_on: bool = False  # as a column whose place is not known


_NO_BEAM = JointBeam(0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, pinned=True)


@dataclass(frozen=True)
class Beams:
    """The fields of `JointBeam` as (beam, joint). Beams of no size fill the spare places."""

    b: Floats
    h: Floats
    d: Floats
    fc: Floats
    fy: Floats
    top_steel: Floats
    bottom_steel: Floats
    toward_x: Floats
    toward_y: Floats
    offset: Floats
    slab_steel: Floats
    doubtful_steel: Floats
    flange_width: Floats
    bar_diameter: Floats
    length: Floats
    pinned: Floats

    def by_joint(self, joint: Indices, count: int) -> "Beams":
        """Lay a plain row of beams out by their joints, which are in order. -1 leaves one out."""
        kept = np.flatnonzero(joint >= 0)
        place = np.arange(len(kept)) - joint[kept].searchsorted(joint[kept])
        rows = np.full((place.max(initial=0) + 1, count), -1)
        rows[place, joint[kept]] = kept
        fields = zip(JointBeam._fields, _NO_BEAM, strict=True)
        return Beams(*(np.append(getattr(self, name), spare)[rows] for name, spare in fields))

    @cached_property
    def along(self) -> Floats:
        """(axis, beam, joint): the signed part of each beam's forces that bends the column so."""
        return np.where(self.pinned == 0, [self.toward_y, self.toward_x], 0.0)

    @cached_property
    def on_faces(self) -> Mask:
        """(axis, beam, joint): the beams that carry moment into the faces square to the shear."""
        found: Mask = np.abs(self.along) > sqrt(0.5) - 1e-6
        return found

    @cached_property
    def bend(self) -> Mask:
        """(axis, beam, joint): the beams that make a frame for bending about the axis."""
        found: Mask = np.abs(self.along) > _NEARLY_ACROSS
        return found

    @cached_property
    def lack_steel(self) -> Mask:
        found: Mask = np.isnan(self.top_steel + self.bottom_steel) & (self.pinned == 0)
        return found

    def with_steel(self, top: Floats, bottom: Floats) -> "Beams":
        """Give these ratios of b d to the beams that lack their steel."""
        lacking, area = self.lack_steel, self.b * self.d
        return replace(
            self,
            top_steel=np.where(lacking, top * area, self.top_steel),
            bottom_steel=np.where(lacking, bottom * area, self.bottom_steel),
        )


@dataclass(frozen=True)
class JointSites:
    """Joints of one kind of frame as arrays, by joint or as (axis, joint)."""

    framing: Framing
    beams: Beams
    depth: Floats
    width: Floats
    is_leg: Mask
    fc: Floats
    floor_fc: Floats
    lightweight: Mask
    column_above: Mask
    height: Floats
    V_column: Floats
    slab_all_round: Mask
    bar_cover: Floats
    bears_load: Mask
    goes_on: Mask
    may_go_on: Mask

    @classmethod
    def of_one(cls, framing: Framing, site: JointSite) -> "JointSites":
        core, beams, *others = site
        by_field = np.array(beams or [_NO_BEAM], dtype=float).T[..., None]
        return cls(framing, Beams(*by_field), *(np.array([each]).T for each in (*core, *others)))

    def only(self, at: int) -> "JointSites":
        beams = Beams(*(getattr(self.beams, name)[:, [at]] for name in JointBeam._fields))
        others = (getattr(self, each.name)[..., [at]] for each in fields(self)[2:])
        return JointSites(self.framing, beams, *others)

    def __len__(self) -> int:
        return len(self.fc)

    @cached_property
    def framed(self) -> Mask:
        """(axis, joint): whether any beam bends the column about the axis."""
        return np.asarray(self.beams.bend.any(axis=1))
