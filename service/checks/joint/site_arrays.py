"""What the rules need to know of a building's joints, worked out for all of them at once."""

from collections.abc import Callable, Sequence
from math import inf, nan

import numpy as np

from service.checks.joint.sites import ASKEW, PlacedJoint
from service.checks.joint.unplaced import UnplacedColumns
from service.core.arrays import Floats, Mask
from service.model.building.building import Building
from service.model.building.column_type import ColumnType
from service.model.building.connections import TOUCHING
from service.model.building.structure import BeamSteel
from service.model.column import Concrete
from service.model.customary import MPA
from service.model.joint import USUAL_BAR_COVER, Beams, JointSites, flange_overhang, usual_depth

MOST_LIKELY_SLAB_STEEL = 0.01  # of the slab's section, top and bottom together
_LEAST_SHARE = 0.5  # since a column that is the less stiff may still take half, once beams yield


def stiffness(fc: Floats, inertia: Floats, length: Floats) -> Floats:
    """A column's stiffness at a joint, in proportion to E I over the length to its inflection."""
    return np.sqrt(fc / MPA) * inertia / length


def safe_share(own: Floats, both: Floats) -> Floats:
    """A column's share of the beams' moment, by its stiffness."""
    return np.maximum(own / both, _LEAST_SHARE)


class SiteArrays:
    """Joints that stand on columns of one kind of frame. Pairs are (axis of bending, joint)."""

    def __init__(self, building: Building, joints: Sequence[PlacedJoint], metric: bool) -> None:
        self._building, self._joints, self._metric = building, joints, metric
        self._rows = np.array([joint.number for joint in joints])
        self._at = building.connections.junctions.take(self._rows)
        self._angle = np.array([joint.below.plan_angle for joint in joints])
        self._type_places = {name: at for at, name in enumerate(building.column_types)}
        self._below = np.array([self._type_places[joint.below.type or ""] for joint in joints])
        self._stack = np.searchsorted(building.connections.first_junctions, self._rows, "right") - 1
        pinned_below = [not j.is_part_way and "top" in j.below.pinned for j in joints]
        self._column_above = np.array([joint.has_column_above for joint in joints])
        self._down = np.where(pinned_below, inf, self._to_inflection(-1))
        self._up = np.where(self._column_above, self._to_inflection(1), inf)

    def _of_types(self, figure: Callable[[ColumnType], float]) -> Floats:
        return np.array(list(map(figure, self._building.column_types.values())), dtype=float)

    def _to_inflection(self, step: int) -> Floats:
        """To mid-height of the next column; the whole height to a pin, and infinite to a free end."""
        every, first = (
            self._building.connections.junctions,
            self._building.connections.first_junctions,
        )
        start, stop = np.array(first)[[self._stack, self._stack + 1]]
        pushes = (every.slabs.counts > 0) | every.has_walls | every.has_support
        is_rigid = every.has_support | every.has_walls | every.arms.any(~every.arms.pinned)
        halves = np.where(is_rigid & ~every.has_pinned_support, 2, 1)
        found = np.full((2, len(self._rows)), inf)
        for heights, part in zip(found, (np.sin, np.cos), strict=True):
            joint, far = np.arange(len(self._rows)), self._rows + step
            while (inside := (start[joint] <= far) & (far < stop[joint])).any():
                joint, far = joint[inside], far[inside]
                bends, rest = pushes[far], np.flatnonzero(~pushes[far])
                arms = every.arms.at(far[rest])
                along = part(np.radians(arms.heading - self._angle[joint[rest]][arms.junction]))
                bends[rest] = arms.any(np.abs(along) > ASKEW)
                height = np.abs(every.high[far] - self._at.high[joint]) / halves[far]
                heights[joint[bends]] = height[bends]
                joint, far = joint[~bends], far[~bends] + step
        return found

    def columns(self) -> tuple[Floats, Floats, Floats]:
        """As (below or above, axis, joint): each column's f'c, its I, and its length to inflection."""
        types = self._building.column_types.values()
        figures = [(kind.concrete.fc, *kind.outline.spread.diagonal()) for kind in types]
        fc, Iy, Ix = np.array([*figures, (0.0, 0.0, 0.0)]).T  # the last for an unknown type
        places, below = self._type_places, self._below
        above = np.array([places.get((j.above and j.above.type) or "", -1) for j in self._joints])
        turn = np.array([joint.turn for joint in self._joints])
        on_x = np.array([np.cos(turn), np.sin(turn)]) ** 2
        inertia = np.array([[Ix[below], Iy[below]], Ix[above] * on_x + Iy[above] * (1 - on_x)])
        return fc[np.array([below, above])][:, None], inertia, np.array([self._down, self._up])

    def shares(self) -> Floats:
        """As (below or above, axis, joint): each column's safe share of the beams' moment."""
        both = (each := stiffness(*self.columns())).sum(axis=0)
        return np.where(both > 0, safe_share(each, np.maximum(both, 1e-9)), 1.0)

    @property
    def have_other_beams(self) -> Mask:
        """The joints with a beam that is not of concrete, and carries moment."""
        arms = self._at.arms
        return arms.any(~(arms.are_concrete | arms.pinned))

    @property
    def slabs(self) -> tuple[Floats, Floats]:
        """Each joint's thickest slab, and the sides of a beam on which its bars count."""
        slabs = self._at.slabs
        thickest = np.maximum(slabs.greatest(slabs.figure(lambda slab: slab.thickness)), 0.0)
        return thickest, np.where(self._at.slab_corners > 1, 2.0, 1.0)

    def _beams(self) -> Beams:
        arms, structure = self._at.arms, self._building.structure
        joint, ratios = arms.junction, structure.beam_steel or BeamSteel()
        slab, sides = (each[joint] for each in self.slabs)
        overhang = flange_overhang(slab, arms.length)
        flanges = overhang * slab * sides
        b, d = arms.figure(lambda kind: kind.b), arms.figure(lambda kind: kind.d)
        d = np.where(np.isnan(d), arms.figure(lambda kind: usual_depth(kind.h, self._metric)), d)
        fy, column = (
            arms.figure(lambda kind: kind.steel.fy if kind.steel else nan),
            self._below[joint],
        )
        angle, (top, bottom) = np.radians(arms.heading - self._angle[joint]), arms.bars.T
        # A ratio is a limit that the beam's design must keep to, with its slab bars.
        slab_in_doubt = ~np.isnan(top) & (structure.slab_steel is None)
        beams = Beams(
            b=b,
            h=arms.figure(lambda kind: kind.h),
            d=d,
            fc=arms.figure(lambda kind: _fc(kind.concrete)),
            fy=np.where(np.isnan(fy), self._of_types(lambda kind: kind.steel.fy)[column], fy),
            top_steel=np.where(np.isnan(top), ratios.top * b * d, top),
            bottom_steel=np.where(np.isnan(bottom), ratios.bottom * b * d, bottom),
            toward_x=np.cos(angle),
            toward_y=np.sin(angle),
            offset=arms.offset,
            slab_steel=(structure.slab_steel or 0.0) * flanges,
            doubtful_steel=MOST_LIKELY_SLAB_STEEL * flanges * slab_in_doubt,
            flange_width=b + 2 * overhang,
            bar_diameter=np.full(len(b), nan),
            length=arms.length - self._of_types(lambda kind: max(kind.outline.extents) / 2)[column],
            pinned=arms.pinned.astype(float),
        )
        return beams.by_joint(np.where(arms.are_concrete, joint, -1), len(self._rows))

    def _least_of_floor(self, figure: Callable[[Concrete | None], float]) -> Floats:
        """The least figure of the concretes in each floor; infinite if there is none."""
        if self._building.structure.puddled:
            return np.full(len(self._rows), inf)
        arms, slabs = self._at.arms, self._at.slabs
        return np.minimum(
            arms.least(arms.figure(lambda kind: figure(kind.concrete))),
            slabs.least(slabs.figure(lambda slab: figure(slab.concrete))),
        )

    def sites(self) -> JointSites:
        building, joints, below = self._building, self._joints, self._below
        _, first, kind = np.unique(below, return_index=True, return_inverse=True)
        cores = zip(*(joints[at].core for at in first.tolist()), strict=True)
        depth, width, is_leg = (np.array(each)[kind].T for each in cores)
        floor_fc = self._least_of_floor(_fc)
        lightest = self._of_types(lambda kind: _lambda(kind.concrete))[below]
        tops = np.array([stack.loaded_top for stack in building.connections.stacks])
        unplaced = UnplacedColumns(building)
        return JointSites(
            framing=joints[0].below.framing,
            beams=self._beams(),
            depth=depth,
            width=width,
            is_leg=is_leg,
            fc=self._of_types(lambda kind: kind.concrete.fc)[below],
            floor_fc=np.where(floor_fc < inf, floor_fc, nan),
            lightweight=np.minimum(lightest, self._least_of_floor(_lambda)) < 1,
            column_above=self._column_above,
            height=self._down + self._up,
            V_column=np.full(len(joints), nan),
            slab_all_round=self._at.slab_corners == 4,
            bar_cover=np.full(len(joints), USUAL_BAR_COVER),
            bears_load=tops[self._stack] > self._at.high + TOUCHING,
            goes_on=np.array([joint.goes_on for joint in joints]),
            may_go_on=np.array(
                [not j.goes_on and unplaced.may_stand_on(j.below, j.junction.high) for j in joints]
            ),
        )


def _fc(concrete: Concrete | None) -> float:
    return concrete.fc if concrete else inf


def _lambda(concrete: Concrete | None) -> float:
    return concrete.lightweight_factor if concrete else inf
