"""What meets each column of a building, and where."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from math import isnan, nan
from typing import Literal, NamedTuple

from service.model.building.junction_arrays import Junctions
from service.model.building.member import End, Member
from service.model.building.structure import Beam, BeamSteel, Slab, SupportKind, Wall

Face = Literal["+x", "+y", "-x", "-y"]
FACES: tuple[Face, ...] = ("+x", "+y", "-x", "-y")  # anticlockwise from above
TOUCHING = 50.0  # mm; things that are nearer than this meet
DROPPED = 300.0  # mm, by which a floor's beams may lie below its level


class Arm(NamedTuple):
    """A beam as it leaves a column. One that passes through the column has two arms."""

    beam: Beam
    heading: float  # away from the column, in degrees anticlockwise from the building's x
    offset: float  # of its axis from the column's: to the left, looking along the heading
    top: float  # the level of its top face at the column
    span: float  # centre to centre, to whatever carries its far end; NaN for a cantilever
    pinned: bool  # at this column
    far_end_turns: bool  # it is pinned there, or rests on a wall or on another beam
    bars: BeamSteel  # at this column

    @property
    def is_cantilever(self) -> bool:
        return isnan(self.span)

    def face(self, plan_angle: float) -> Face:
        """The face that it frames into, of a section that is turned by `plan_angle`."""
        return FACES[int((round(self.heading - plan_angle, 6) + 45) // 90) % 4]

    def skew(self, plan_angle: float) -> float:
        """Its angle from square to that face, within 45 degrees either way."""
        return (round(self.heading - plan_angle, 6) + 45) % 90 - 45


class Junction(NamedTuple):
    """All that meets a stack of columns at about one level."""

    low: float  # the lowest underside
    high: float  # the highest top
    arms: Sequence[Arm] = ()
    slabs: Sequence[Slab] = ()
    slab_corners: int = 0  # how many of the column's four corners have slab beyond them
    walls: Sequence[Wall] = ()  # whose foot or head is here
    support: SupportKind | None = None
    slab_is_lone: bool = False  # nothing but this column carries it
    slab_row: float | None = None  # the heading of all that carries it, if that is in one row

    @property
    def has_floor_slab(self) -> bool:
        return bool(self.slabs) and not self.slab_is_lone


class Stack(NamedTuple):
    """Columns that stand on one another. Both lists run upward."""

    members: Sequence[Member]  # a column that is skipped has no id
    junctions: list[Junction]
    walls: Sequence[Wall]  # all that touch it

    @property
    def top(self) -> float:
        end = self.members[-1].top
        assert end
        return end.z

    @property
    def loaded_top(self) -> float:
        """Its top, or that of a wall which stands on it."""
        return max([self.top, *(wall.start.z + wall.height for wall in self.walls)])

    def junction_at(self, z: float) -> Junction | None:
        """The junction at a floor's level."""
        at = bisect_left(self.junctions, z, key=_highest_floor)
        is_there = at < len(self.junctions) and self.junctions[at].low - TOUCHING <= z
        return self.junctions[at] if is_there else None


def _highest_floor(junction: Junction) -> float:
    return junction.high + DROPPED


class Connection(NamedTuple):
    """What meets one end of one column."""

    beams: Mapping[Face, Sequence[Arm]]  # every face has an entry
    slab: Slab | None  # the thickest
    slab_corners: int  # 4 where the slab surrounds the column
    walls: Sequence[Wall]
    support: SupportKind | None
    next_column: Member | None  # above a top, or below a bottom; it has no id if it is skipped


@dataclass(frozen=True)
class Connections:
    """The connections of the members that have ends.

    A stack holds its members as they were placed: look one up by id for its bracing and loads.
    """

    stacks: Sequence[Stack] = ()
    places: Mapping[str, tuple[Stack, int]] = field(default_factory=dict)  # by member's id

    @cached_property
    def junctions(self) -> Junctions:
        """The junctions of all the stacks, one stack after another."""
        return Junctions.of([junction for stack in self.stacks for junction in stack.junctions])

    @cached_property
    def first_junctions(self) -> list[int]:
        """Where each stack's junctions start among those, and where the last stack's end."""
        return list(accumulate((len(stack.junctions) for stack in self.stacks), initial=0))

    def at(self, member: Member, end: End) -> Connection | None:
        """What meets the member's end; None if the member has no place."""
        point = member.top if end == "top" else member.bottom
        if point is None or member.id is None or member.id not in self.places:
            return None
        stack, position = self.places[member.id]
        junction = stack.junction_at(point.z) or Junction(nan, nan)
        beams: dict[Face, list[Arm]] = {face: [] for face in FACES}
        for arm in junction.arms:
            beams[arm.face(member.plan_angle)].append(arm)
        beyond = position + (1 if end == "top" else -1)
        return Connection(
            beams,
            max(junction.slabs, key=lambda slab: slab.thickness, default=None),
            junction.slab_corners,
            junction.walls,
            junction.support,
            stack.members[beyond] if 0 <= beyond < len(stack.members) else None,
        )

    def storeys(self) -> list[tuple[float, float, list[str]]]:
        """The bottom, the top and the columns' ids of each slice between two members' ends."""
        placed = [
            (member.bottom.z, member.top.z, member.id)
            for stack in self.stacks
            for member in stack.members
            if member.id is not None and member.bottom and member.top
        ]
        levels: list[float] = []
        for z in sorted({z for low, high, _ in placed for z in (low, high)}):
            if not levels or z > levels[-1] + TOUCHING:
                levels.append(z)
        ids: list[list[str]] = [[] for _ in levels[1:]]
        for low, high, name in placed:
            for at in range(bisect_right(levels, low) - 1, bisect_right(levels, high) - 1):
                ids[at].append(name)
        return list(zip(levels, levels[1:], ids, strict=False))
