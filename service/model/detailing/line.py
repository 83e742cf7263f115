"""A designed column line, in mm. Levels are in the building's z, and every list runs upward."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import cos, radians, sin
from typing import Literal, NamedTuple

import numpy as np

from service.core.arrays import Floats
from service.model.building.structure import Position
from service.model.cage import BarSize
from service.model.column import Column
from service.model.tie_layout import XY

# At a `continuous` one, the bars of the member below run on unbroken, in the same cage.
SpliceKind = Literal["compression_lap", "tension_lap", "coupler", "continuous"]
ZoneKind = Literal["end", "middle", "lap", "bend", "joint"]


class Stretch(NamedTuple):
    low: float
    high: float

    @property
    def length(self) -> float:
        return self.high - self.low


class TieZone(NamedTuple):
    """Sets of the member's ties, evenly spaced from `first` upward. A spiral's count is its turns."""

    kind: ZoneKind
    first: float
    spacing: float
    sets: int

    @property
    def levels(self) -> list[float]:
        return [self.first + self.spacing * at for at in range(self.sets)]

    @property
    def last(self) -> float:
        return self.first + self.spacing * (self.sets - 1)


class BarSplice(NamedTuple):
    """How one row of a member's cage is joined to the steel under it. Points are in its section."""

    how: Literal["straight", "offset", "dowel"]  # `offset` if the bar below slopes in the floor
    below: int | None  # the row of the cage below; None for a dowel
    size: BarSize  # of that bar, or of the dowel
    starter: XY  # where that bar or the dowel stands, from the floor to the top of the lap
    foot: XY  # where the member's own bar stands in the lap: its place, unless it has `own_bend`


@dataclass(frozen=True, kw_only=True)
class LineSplice:
    """The splice at a member's foot. The member's own bars start at `z`.

    The bars from below and the dowels end at `z + length`. A lap that starts at the floor has them
    just inside the member's bars. In a higher one they hold the cage's places, and the member's own
    bars stand inside them, and slope out to their places over `own_bend`.
    """

    kind: SpliceKind
    z: float
    length: float  # zero unless it is a lap
    bars: Sequence[BarSplice]  # one for each row of the member's cage
    floor_bend: Stretch | None = None  # over which the `offset` bars slope, under the floor's top
    own_bend: Stretch | None = None
    dowel_foot: float | None = None  # the level of the dowels' lower ends, outside any hook
    dowels_hooked: bool = False  # at 90 degrees, toward the section's middle


class BarEnds(NamedTuple):
    """The rows of a cage that do not go on into a member above: all of them, at a roof."""

    rows: Sequence[int]
    z: float  # of their upper ends, outside any hook
    hooked: bool  # at 90 degrees, toward the section's middle


class Support(NamedTuple):
    """What hooked dowels were detailed for. A footing has no `fc`, and a floor no `P`."""

    P: float | None = None  # the column's greatest load
    fc: float | None = None


@dataclass(frozen=True, kw_only=True)
class LineMember:
    id: str
    guid: str | None
    storey: str | None
    mark: str
    label: str
    column: Column  # with its bars, and the size and the crossties of its ties
    size_names: Sequence[str]  # of each row of the cage
    bottom: Position
    top: Position
    plan_angle: float  # degrees from the building's x to the section's, anticlockwise
    clear: Stretch  # from the floor under it to the underside of the floor over it
    ties: Sequence[TieZone]  # up to its top, so with those in the joint there
    splice: LineSplice | None  # None if none can be detailed: its bars then start at its bottom
    ends: BarEnds
    stretched: bool = True  # whether any of its bars takes tension
    support: Support = Support()  # noqa: RUF009

    def in_building(self, points: Floats, z: float) -> Floats:
        """Turn points of the section, as (x or y, point), into the building's plan at a level."""
        angle, (low, high) = radians(self.plan_angle), np.array([self.bottom, self.top])
        centre = low + (high - low) * (z - low[2]) / (high[2] - low[2])
        turned = np.array([[cos(angle), -sin(angle)], [sin(angle), cos(angle)]]) @ points
        found: Floats = turned + centre[:2, None]
        return found


@dataclass(frozen=True, kw_only=True)
class DesignedLine:
    """The members of one stack that have a cage. One that has none leaves a gap."""

    name: str  # no other line has it
    grid: str | None
    elevation: str  # such as E2, which the lines that are built alike share
    members: Sequence[LineMember]
