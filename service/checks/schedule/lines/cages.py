"""A cage with its ties, and all that it brings to the lift that takes it."""

from dataclasses import dataclass, field
from functools import cached_property
from math import pi
from typing import NamedTuple

from service.checks.design.description import bar_sizes, describe, identity_of
from service.checks.schedule.bars.ties import TieCage
from service.checks.schedule.lines.lifts import Lift
from service.checks.schedule.lines.tie_zones import TieDemand, tie_zones
from service.checks.schedule.masses import DENSITY
from service.codes.protocol import ColumnRules
from service.codes.splices import SpliceDetail, SpliceNeeds
from service.model.building.column_type import ColumnType
from service.model.cage import BarSize
from service.model.column import Column
from service.model.detailing.line import TieZone
from service.model.findings import Check
from service.model.hoop import reach_of_bars


def cut_length_of_a_set(rules: ColumnRules) -> float:
    """The length of bar in one set of ties as the bar list has them, or in one turn of a spiral."""
    column = rules.column
    if column.transverse.spiral:
        return pi * (2 * float(reach_of_bars(column.cage).max()) + column.transverse.size.diameter)
    pieces = TieCage(column, rules.bending).pieces([TieZone("middle", 0.0, 0.0, 1)])
    return sum(piece.bent.length * len(piece.places) for piece in pieces)


def mass_of_a_set(rules: ColumnRules) -> float:
    return cut_length_of_a_set(rules) * rules.column.transverse.size.area * DENSITY


@dataclass(eq=False)
class TiedCage:
    """A cage whose ties have their spacing. Lifts share it, and what has been worked out of it."""

    rules: ColumnRules
    column_type: ColumnType
    set_mass: float
    row: int | None = None  # of its type's table; None for one that was given
    _laps: dict[tuple[BarSize | None, bool], SpliceNeeds] = field(default_factory=dict)

    @property
    def column(self) -> Column:
        return self.rules.column

    @cached_property
    def identity(self) -> str:
        """The same for cages that are built alike."""
        return identity_of(describe(self.column_type))

    @cached_property
    def sizes(self) -> list[BarSize]:
        return bar_sizes(self.column_type)

    @cached_property
    def largest(self) -> BarSize:
        return max(self.sizes, key=lambda size: size.diameter)

    @cached_property
    def thinnest(self) -> BarSize:
        return min(self.sizes, key=lambda size: size.area)

    @cached_property
    def hook_length(self) -> float:
        return self.rules.bending.main_hook(self.largest.diameter).added_length

    def lap(self, other: BarSize, *, stretched: bool) -> SpliceNeeds:
        """The lap of all its bars at one level, onto bars of this size."""
        key = None if other == self.largest else other, stretched
        if key not in self._laps:
            detail = SpliceDetail(other_size=key[0])
            self._laps[key] = self.rules.splice(detail, self.rules.fy * stretched)
        return self._laps[key]


class AtJoint(NamedTuple):
    """A column's strengths about the axes of the joint at one of its ends."""

    Mnc: tuple[float, float]
    needed: tuple[float, float]  # of both columns together; zero where none is


NO_JOINT = AtJoint((0.0, 0.0), (0.0, 0.0))


@dataclass(eq=False, kw_only=True)
class Fit:
    """A cage in one lift, whose ties suit it. Its strength is a hope until it is `verified`."""

    lift: Lift
    cage: TiedCage
    end_zone: float
    joint_spacing: float
    at_foot: AtJoint
    at_head: AtJoint
    shortfall: float  # the share that it lacks at joints that no other lift can help with
    stretched: bool  # whether any of its bars is known to take tension
    verified: bool = False
    preferred: bool = False
    inverted: bool = False  # its foot needs its full lever arm, so its own bars bend at the lap
    weak_lap: Check | None = None  # failed by its own bars, where they stand inside their starters

    def zones(self, demands: list[TieDemand]) -> list[list[TieZone]]:
        """The ties of each piece."""
        ties, cover = self.cage.column.transverse, self.cage.column.least_bar_cover
        return [
            tie_zones(
                piece, ties, self.end_zone, self.joint_spacing, demands, cover * piece.is_highest
            )
            for piece in self.lift.pieces
        ]

    def tie_mass(self, demands: list[TieDemand]) -> float:
        return self.cage.set_mass * sum(zone.sets for own in self.zones(demands) for zone in own)

    @cached_property
    def plain_tie_mass(self) -> float:
        return self.tie_mass([])

    @cached_property
    def mass(self) -> float:
        """Of its bars from bottom to top, and of the ties that it has whatever its splices."""
        return self.cage.column.Ast * self.lift.height * DENSITY + self.plain_tie_mass
