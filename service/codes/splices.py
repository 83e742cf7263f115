"""What a design code is told of a splice, and what it answers of splices and anchorage."""

from dataclasses import dataclass
from math import ceil
from typing import Annotated, Literal, NamedTuple

from service.codes.bending import Hook
from service.codes.splice_steps import step
from service.model.cage import BarSize
from service.model.customary import mm
from service.model.findings import ROUNDING, Check, Omission, at_most, within
from service.model.measures import Area, Force, Length, Stress

Kind = Literal["compression", "class_a", "class_b", "tension"]


@dataclass(frozen=True)
class OffsetBend:
    slope: float
    face_offset: float


@dataclass(frozen=True)
class SpliceDetail:
    type: Literal["lap", "end_bearing"] = "lap"
    share_spliced: float = 1.0
    staggered: bool = False
    arrangement: Literal["radial", "side_by_side"] = "radial"
    coating: Literal["uncoated", "epoxy"] = "uncoated"
    other_size: BarSize | None = None
    offset_bend: OffsetBend | None = None

    @property
    def share_at_once(self) -> float:
        """The share of the bars whose laps overlap, which is all unless they are staggered."""
        return self.share_spliced if self.staggered else 1.0


PLAIN_LAP = SpliceDetail()


@dataclass(frozen=True)
class LapWorking:
    """For the largest bar, at the least cover and spacing of any."""

    db: Annotated[Length, "The diameter of the bar that is lapped."]
    cb: Annotated[
        Length, "The lesser of the cover to the bar's centre and half the spacing at the lap."
    ]
    Ktr: Annotated[
        Length, "ACI 318's index of the ties across the lap. Zero under the other codes."
    ]
    ld: Annotated[
        Length,
        "The development length in tension (lb,rqd), before its floor and a bundle's increase.",
    ]
    compression_lap: Annotated[Length, "Its length before `reduction` is applied."]
    reduction: Annotated[
        float, "The factor on a compression lap for ties or a spiral; 1 with none."
    ]
    fbd: Annotated[Stress | None, "Eurocode 2: the design bond strength."] = None
    alpha6: Annotated[float | None, "Eurocode 2: the factor for the share lapped."] = None


@dataclass(frozen=True, kw_only=True)
class LapTies:
    """The ties that a lap needs, where the code asks more than it does elsewhere."""

    spacing: Annotated[Length, "The widest allowed, all along the lap."]
    clause: Annotated[str, "Where that limit stands in the code."]
    tie_beyond: Annotated[
        Length | None,
        "One more tie must stand outside each end of the lap, within this distance. Absent if none must.",
    ] = None


@dataclass(frozen=True)
class OffsetRestraint:
    """For each of the largest bars, within 6 in (150 mm) of the bend."""

    slope: Annotated[float, "The bar's offset over the height that it takes."]
    tie_force: Annotated[
        Force, "The thrust from one bar that the ties must carry, with the code's factor."
    ]
    tie_area: Annotated[Area, "Of the tie legs that each bar needs at the bend."]


@dataclass(frozen=True, kw_only=True)
class OffsetRules:
    """The limits on a column's offset bends. Where a code sets none, those of ACI 318 guide a design."""

    slope_clause: str
    face_clause: str
    thrust_clause: str
    slope: float = 1 / 6  # the steepest
    face_offset: float = mm(75)  # a face that steps in this far, or more, needs dowels
    tie_reach: float = 150.0  # the restraining ties stand within this distance of the bend
    thrust: float  # on the ties from one of the largest bars, for each unit of slope
    tie_stress: float
    free_slope: float = 0.0  # a bend no steeper needs no ties

    def restraint(self, slope: float) -> OffsetRestraint:
        force = 0.0 if within(slope, self.free_slope) else self.thrust * slope
        force = step(slope, "H", force, "Thrust of one bent bar", self.thrust_clause)
        area = step(slope, "A_t,req", force / self.tie_stress, "Leg area for each bar, at the bend")
        return OffsetRestraint(slope, force, area)

    def sets_of_ties(self, slope: float, tie: BarSize, bars_to_a_leg: float = 1.0) -> int:
        """Count the sets of ties at a bend."""
        return ceil(self.restraint(slope).tie_area * bars_to_a_leg / tie.area - ROUNDING)

    def checks(self, bend: OffsetBend) -> list[Check]:
        offset, far = bend.face_offset, self.face_offset
        near = not within(far, offset)
        return [
            at_most("offset_slope", self.slope_clause, bend.slope, self.slope),
            Check("face_offset", self.face_clause, offset, far, near, "max", "length"),
        ]


class SpliceZone(NamedTuple):
    """The levels above the floor between which a splice must lie, from end to end."""

    lowest: float
    highest: float
    coupler: str = ""  # what a drawing must ask of a coupler


@dataclass(frozen=True)
class Development:
    """The lengths that anchor one bar at its full strength."""

    compression: Annotated[Length, "The straight length, since a hook adds nothing in compression."]
    hook: Annotated[Length, "In tension, to the outside of a standard hook."]


class Anchorage(NamedTuple):
    """How a bar ends in a footing or a roof. Its hook turns toward the column's middle."""

    depth: float  # from the face that it enters, to the outside of its hook
    hook: Hook
    fc: float  # that the concrete there is taken to have


@dataclass(frozen=True, kw_only=True)
class SpliceNeeds:
    kind: Kind
    length: float | None
    lap: LapWorking | None
    lap_ties: LapTies | None
    offset_bend: OffsetRestraint | None
    checks: list[Check]
    not_checked: list[Omission]
