"""The joints along one stack of columns, read from what meets it."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from functools import cache, cached_property
from math import cos, inf, isnan, nan, radians, sin, sqrt
from typing import NamedTuple

from service.checks.joint.unplaced import UnplacedColumns
from service.core.outline import Circle
from service.model.building.building import Building
from service.model.building.column_type import ColumnType
from service.model.building.connections import TOUCHING, Arm, Junction, Stack
from service.model.building.member import End, Member
from service.model.building.structure import BeamSteel
from service.model.joint import JointBeam, JointCore, JointSite, usual_depth

MOST_LIKELY_SLAB_STEEL = 0.01  # of the slab's section, top and bottom together
_LEAST_SHARE = 0.5  # since a column that is the less stiff may still take half, once beams yield


class PlacedJoint(NamedTuple):
    """A joint in a building. Pairs are for bending about the x and the y of the column below."""

    site: JointSite
    junction: Junction
    below: Member
    above: Member | None  # the same member, where a beam meets it part-way
    turn: float  # radians from the section below to that above
    share_below: tuple[float, float]  # of the beams' moment, on the safe side for each column
    share_above: tuple[float, float]
    has_other_beams: bool  # that are not of concrete, and carry moment

    @property
    def is_part_way(self) -> bool:
        return self.above is self.below

    @property
    def pinned(self) -> tuple[bool, bool]:
        """Whether the column below, and the one above, leaves the beams' moment to the other."""
        if not (self.above and (self.above.pinned or self.below.pinned)) or self.is_part_way:
            return False, False
        below, above = "top" in self.below.pinned, "bottom" in self.above.pinned
        return below and not above, above and not below


def _along(arm: Arm, member: Member, axis: int) -> float:
    """How much of the beam's direction bends the member about an axis."""
    angle = radians(arm.heading - member.plan_angle)
    return abs(cos(angle) if axis else sin(angle))


def bends(junction: Junction, member: Member, axis: int) -> bool:
    """Whether anything there can push on the member, so that its moment diagram turns."""
    if junction.slabs or junction.walls or junction.support:
        return True
    return any(_along(arm, member, axis) > 0.1 for arm in junction.arms)


def beams_alone_hold(junction: Junction, member: Member, axis: int) -> bool:
    """Whether concrete beams set the moment there, and nothing of unknown strength does."""
    rigid = [arm for arm in junction.arms if not arm.pinned]
    if junction.walls or junction.support or not all(arm.beam.type.concrete for arm in rigid):
        return False
    return any(_along(arm, member, axis) > 0.7 and not arm.is_cantilever for arm in rigid)


class SiteReader:
    def __init__(self, building: Building, members: Mapping[str | None, Member], metric: bool):
        self._building, self._members, self._metric = building, members, metric
        self._core = cache(lambda name: JointCore.of(building.column_types[name].outline))
        self._stiffness = cache(self._EI)
        self._described: dict[object, JointBeam] = {}
        self._unplaced = UnplacedColumns(building)

    @cached_property
    def _ratios(self) -> BeamSteel:
        return self._building.structure.beam_steel or BeamSteel()

    def _beams(self, below: Member, junction: Junction) -> list[JointBeam]:
        """The concrete beams. A building has few that differ, and each is described once."""
        slab, found = max((slab.thickness for slab in junction.slabs), default=0.0), []
        sides = 2 if junction.slab_corners > 1 else 1
        place = below.type, below.plan_angle, slab, sides
        for arm in junction.arms:
            if (kind := arm.beam.type).concrete:
                span = arm.beam.length if arm.is_cantilever else arm.span
                key = place, kind.name, arm.heading, arm.offset, span, arm.pinned, arm.bars
                if not (beam := self._described.get(key)):
                    beam = self._described[key] = self._beam(arm, below, span, slab, sides)
                found.append(beam)
        return found

    def _beam(self, arm: Arm, below: Member, span: float, slab: float, sides: int) -> JointBeam:
        kind, column = arm.beam.type, self._building.column_types[below.type or ""]
        assert kind.concrete
        d = usual_depth(kind.h, self._metric) if isnan(kind.d) else kind.d
        angle, (top, bottom) = radians(arm.heading - below.plan_angle), arm.bars
        overhang = min(8 * slab, span / 8)  # 6.3.2 of ACI 318, on each side that may have slab
        flanges = overhang * slab * sides
        slab_steel = self._building.structure.slab_steel
        return JointBeam(
            b=kind.b,
            h=kind.h,
            d=d,
            fc=kind.concrete.fc,
            fy=(kind.steel or column.steel).fy,
            top_steel=self._ratios.top * kind.b * d if isnan(top) else top,
            bottom_steel=self._ratios.bottom * kind.b * d if isnan(bottom) else bottom,
            toward_x=cos(angle),
            toward_y=sin(angle),
            offset=arm.offset,
            slab_steel=(slab_steel or 0.0) * flanges,
            # A ratio is a limit that the beam's design must keep to, with its slab bars.
            doubtful_steel=MOST_LIKELY_SLAB_STEEL
            * flanges
            * (slab_steel is None and not isnan(top)),
            flange_width=kind.b + 2 * overhang,
            length=span - max(column.outline.extents) / 2,
            pinned=arm.pinned,
        )

    def _EI(self, name: str | None, turn: float, axis: int) -> float:
        """A type's stiffness, in proportion to E I; zero if the type is unknown."""
        if not (column := self._building.column_types.get(name or "")):
            return 0.0
        (Iy, _), (_, Ix) = column.outline.spread.tolist()
        on_x = sin(turn) ** 2 if axis else cos(turn) ** 2
        return sqrt(column.concrete.fc) * float(Ix * on_x + Iy * (1 - on_x))

    def _joint(
        self, stack: Stack, at: int, below: Member, above: Member | None, goes_on: bool
    ) -> PlacedJoint:
        junction, building = stack.junctions[at], self._building
        column = building.column_types[below.type or ""]
        turn = radians(above.plan_angle - below.plan_angle) if above else 0.0
        if above and _is_round(building.type_of(above)):
            turn = 0.0
        heights, shares = [], []
        for axis in (0, 1):
            down = _to_inflection(stack, at, below, axis, "bottom")
            up = _to_inflection(stack, at, below, axis, "top") if above else inf
            if above is not below:
                down = inf if "top" in below.pinned else down
                up = inf if above and "bottom" in above.pinned else up
            own = self._stiffness(below.type, 0.0, axis) / down
            other = self._stiffness(above.type, turn, axis) / up if above else 0.0
            heights.append(down + up)
            below_takes, above_takes = (
                (own / both, other / both) if (both := own + other) else (1.0, 1.0)
            )
            shares.append((max(_LEAST_SHARE, below_takes), max(_LEAST_SHARE, above_takes)))
        concretes = [arm.beam.type.concrete for arm in junction.arms]
        floor = [each for each in (*concretes, *(s.concrete for s in junction.slabs)) if each]
        floor = [] if building.structure.puddled else floor
        site = JointSite(
            core=self._core(below.type or ""),
            beams=self._beams(below, junction),
            fc=column.concrete.fc,
            floor_fc=min((each.fc for each in floor), default=nan),
            lightweight=any(each.lightweight_factor < 1 for each in (column.concrete, *floor)),
            column_above=above is not None and (above is below or "bottom" not in above.pinned),
            height=(heights[0], heights[1]),
            slab_all_round=junction.slab_corners == 4,
            bears_load=_top_of(stack.members[-1]) > junction.high + TOUCHING,
            goes_on=goes_on,
            may_go_on=not goes_on and self._unplaced.may_stand_on(below, junction.high),
        )
        others = any(not (arm.beam.type.concrete or arm.pinned) for arm in junction.arms)
        (below_x, above_x), (below_y, above_y) = shares
        return PlacedJoint(
            site, junction, below, above, turn, (below_x, below_y), (above_x, above_y), others
        )

    def joints(self, stack: Stack) -> Iterator[PlacedJoint]:
        """The joints at the top of each sound column of the stack, and along its height."""
        members = [self._members.get(each.id) if each.id else None for each in stack.members]
        tops = list(map(_top_of, stack.members))

        def above(junction: Junction, first: int, depth: float) -> tuple[Member | None, bool]:
            """The piece that leaves the joint, and whether one does: it is None too if skipped.

            A stub under the column's depth is no such piece (15.2.6).
            """
            leaving = bisect_right(tops, junction.high + TOUCHING, first)
            goes_on = leaving < len(tops) and tops[-1] >= junction.high + depth - 1
            return members[leaving] if goes_on else None, goes_on

        for position, below in enumerate(members):
            if (
                not below
                or below.kind == "wall"
                or below.faults
                or not self._building.type_of(below)
            ):
                continue
            assert below.bottom
            assert below.top
            foot, head = stack.junction_at(below.bottom.z), stack.junction_at(below.top.z)
            depth = max(self._core(below.type or "").depth)
            for at, junction in enumerate(stack.junctions):
                if junction is foot or not (junction.arms or junction.slabs):
                    continue
                if junction is head:
                    yield self._joint(stack, at, below, *above(junction, position + 1, depth))
                elif below.bottom.z < junction.low < below.top.z:
                    yield self._joint(stack, at, below, *above(junction, position, depth))


def _top_of(member: Member) -> float:
    assert member.top
    return member.top.z


def _is_round(column_type: ColumnType | None) -> bool:
    return bool(column_type and isinstance(column_type.outline, Circle))


def _to_inflection(stack: Stack, at: int, member: Member, axis: int, toward: End) -> float:
    """From a junction to mid-height of the next column; the whole height to a pin, and infinite to a free end."""
    junctions, step = stack.junctions, 1 if toward == "top" else -1
    here, at = junctions[at].high, at + step
    while 0 <= at < len(junctions) and not bends(junctions[at], member, axis):
        at += step
    if not 0 <= at < len(junctions):
        return inf
    far = junctions[at]
    is_pin = far.support == "pinned" or not (
        far.support or far.walls or any(not arm.pinned for arm in far.arms)
    )
    return abs(far.high - here) / (1 if is_pin else 2)
