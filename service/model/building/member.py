"""One member of a building: where it stands, how it is held, and which loads are its own."""

from collections.abc import Sequence
from math import dist, nan
from typing import Literal, NamedTuple

from service.model.building.braced_length import BracedLength
from service.model.building.column_type import ORDINARY, Framing
from service.model.building.required_steel import RequiredSteel
from service.model.building.structure import Position
from service.model.findings import Fault
from service.model.loads import MemberLoads
from service.model.member import Bracing, Joints, Members, Restraint

Kind = Literal["column", "wall"]
End = Literal["bottom", "top"]


class Stations(NamedTuple):
    """What the stations of a member's loads show of its length."""

    length: float = nan  # from the first to the last
    pieces: Sequence[float] = ()  # their lengths, if a beam or a wall meets the member part-way
    run_into_joints: bool = False  # they give lu, and leave out no beam's depth


class Member(NamedTuple):
    """A member is never changed: each step that learns more of it makes another.

    It is a tuple because a building has thousands, and a tuple is the quickest record to copy.
    """

    id: str | None
    type: str | None = None  # the name of its column type
    kind: Kind = "column"
    listed_at: int | None = None  # its position in the model; None if only a force table has it
    guid: str | None = None

    # Where it stands.
    storey: str | None = None
    line: str | None = None
    bottom: Position | None = None
    top: Position | None = None
    plan_angle: float = 0.0  # degrees from the building's x to the section's, anticlockwise
    height: float = nan  # from joint to joint

    # How it is held. Pairs are for bending about x and about y.
    framing: Framing = ORDINARY
    pinned: tuple[End, ...] = ()  # the ends that carry no moment
    restraints: tuple[Restraint | None, Restraint | None] = (None, None)
    lengths: tuple[BracedLength, BracedLength] | None = None  # as the structure shows them
    bracing: Bracing = (None, None)  # the restraints, as the design code reads them
    joints: tuple[Joints, Joints] | None = None  # where it takes capacity design
    clear_height: float = nan  # where it is not lu
    least_clear_height: float = nan  # that it may have, where that is in doubt

    # Its loads, and how the analysis gave them.
    rows: range = range(0)  # of the building's loads
    stations: Stations = Stations()
    sustained: float | None = None  # the share, for loads that give none
    rotation: int = 0  # degrees from a force table's local axes to the section's
    weight_modifier: float = 1.0
    required_steel: RequiredSteel | None = None  # by the analysis program's own design

    faults: tuple[Fault, ...] = ()  # any of them keeps it from being checked

    @property
    def lu(self) -> float | None:
        """The greater of its two unsupported lengths."""
        if self.lengths and all(given and given.from_structure for given in self.restraints):
            return max(each.lu for each in self.lengths)  # a stepped column's spans are longer
        return max((span.lu for span in self.bracing if span), default=None)

    @property
    def length_of_cage(self) -> float | None:
        """Its lu, or its own length where lu runs over more or less than the member."""
        if self.is_in_parts and self.bottom and self.top:
            return dist(self.bottom, self.top)
        return self.lu

    @property
    def is_in_parts(self) -> bool:
        """Whether it is a piece of a longer column, or is braced part-way."""
        if not self.lengths:
            return False
        x, y = self.lengths
        return len(x.pieces) > 1 or len(y.pieces) > 1 or bool(x.parts or y.parts)

    @property
    def takes_lu_from_structure(self) -> bool:
        return any(given and given.from_structure for given in self.restraints)

    @property
    def sway_is_stated(self) -> list[bool]:
        """Whether the engineer has said if it sways, about x and about y."""
        return [
            bool(span and given and (span.sway or given.speaks_of_sway))
            for span, given in zip(self.bracing, self.restraints, strict=True)
        ]

    def with_faults(self, *faults: Fault) -> "Member":
        return self._replace(faults=self.faults + faults) if faults else self


def as_arrays(members: Sequence[Member], loads: MemberLoads) -> Members:
    """The form that the checks work on. All of the members have joints, or none has."""
    return Members.of(
        loads.take_runs([member.rows for member in members]),
        [len(member.rows) for member in members],
        [member.bracing for member in members],
        [member.joints for member in members if member.joints] or None,
        [member.clear_height for member in members],
    )
