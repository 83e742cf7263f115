"""The stretch of column between two things that hold it, for bending about one axis."""

from collections.abc import Callable
from math import nan
from typing import Literal, NamedTuple

PIN = 10.0  # the psi of a real pin, which has some friction

Doubt = Literal[
    "no_support", "unbraced_foot", "loose_cantilever", "hinge_between_floors", "swaying_cantilever"
]


class Piece(NamedTuple):
    """A member within a braced length. Its places are measured along the axis, from the floor."""

    id: str | None  # None for a column that is skipped
    EI: float  # gross; NaN where its section is unknown
    bottom: float = nan  # the places are NaN for a member that is the whole length
    soffit: float = nan  # under whatever meets its top
    top: float = nan


class JointStiffness(NamedTuple):
    """The gross EI / l of what meets at one end of a column, for bending about one axis."""

    column: float  # of this one, over its lu
    columns: float  # of this one and the next, from floor to floor
    beams: float
    slab: float


class BracedLength(NamedTuple):
    lu: float
    clear_height: float
    psi_top: float  # in Eurocode 2, k1 and k2; infinite where nothing restrains the end
    psi_bottom: float
    bottom: float  # the levels of the floors at its ends
    top: float
    pieces: tuple[Piece, ...]  # from the bottom up
    free_top: bool
    doubt: Doubt | None
    parts: tuple["BracedLength", ...] = ()  # of a member that is held part-way; this is the longest
    top_joint: JointStiffness | None = None  # where beams or a slab meet that end
    bottom_joint: JointStiffness | None = None

    @property
    def is_divided(self) -> bool:
        return bool(self.parts)

    def greatest_k(self, k_of: Callable[["BracedLength"], float]) -> float:
        """The k that makes this lu the greatest effective length of any of the member's parts."""
        return max((k_of(part) * part.lu / self.lu for part in self.parts), default=k_of(self))
