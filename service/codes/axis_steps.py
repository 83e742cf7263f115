"""The working of a code's method for slenderness, for one load about one axis."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple

from service.codes.column_figures import ColumnFigures
from service.codes.inertia_figures import InertiaFigures
from service.model.findings import Check
from service.model.loads import MemberLoads
from service.model.member import Spans
from service.model.working.figures import Traced, named, value_of
from service.model.working.parts import Line, concluded

Ends = tuple[Traced, Traced]  # at the top, and at the bottom


class Source(NamedTuple):
    """Which of the design moments about one axis a section takes."""

    kind: Literal["top", "bottom", "peak", "least"]
    imperfect: bool = False


class Worked(NamedTuple):
    """A figure, with the decisions and the other steps that go before it."""

    figure: Traced
    lines: Sequence[Line] = ()


class Storey(NamedTuple):
    """The sway of the storey under one load."""

    load: Traced  # its share of what buckles the storey; 0 if it does not sway
    delta_s: Traced
    lines: Sequence[Line] = ()


class Symbols(NamedTuple):
    length: str
    restraints: tuple[str, str]  # of the top, and of the bottom
    storey_sums: tuple[str, str]  # its load, and its buckling load
    creep: str = ""  # the sustained share of a load, where the method takes one
    length_factor: str = "k"


@dataclass(frozen=True, kw_only=True)
class BentAxis:
    """One load about one axis: as figures, and as the arrays of one row that the rules take."""

    name: str
    axis: int
    section: InertiaFigures
    loads: MemberLoads
    spans: Spans
    P: Traced
    first_order: Ends
    swayed: Ends  # with the storey's magnifier
    storey: Storey
    lu: Traced
    k: Traced
    k_nonsway: Traced


def by_size(ends: Ends) -> Ends:
    """The larger end moment, and then the smaller."""
    return ends if abs(ends[0].value) >= abs(ends[1].value) else (ends[1], ends[0])


def nearest(options: Iterable[Worked], value: float) -> Worked:
    """The first of the options that has this value, or else the one that comes closest."""

    def gap(option: Worked) -> float:
        apart = abs(value_of(option.figure) - value)
        return max(apart, 1e-9 * abs(value)) if apart >= 0 else float("inf")

    return min(options, key=gap)


class AxisSteps(ABC):
    """A code's steps from the end moments to the design moments, and to its method's checks."""

    symbols: ClassVar[Symbols]

    def __init__(self, figures: ColumnFigures, clauses: Mapping[str, str], bent: BentAxis) -> None:
        self.figures, self.clauses, self.bent = figures, clauses, bent

    @staticmethod
    @abstractmethod
    def length_factor(symbol: str, restraints: Ends, clause: str, *, sway: bool) -> Worked:
        """The effective length factor, from the restraint of each end. A pin's is infinite."""

    @abstractmethod
    def design_moments(self, source: Source) -> list[Worked]:
        """The moment that a section takes, in each sense and each way that it may be found."""

    @abstractmethod
    def check(self, name: str, check: Check) -> list[Line]:
        """The steps to one of the method's checks, which is named without its axis."""

    def moment(self, label: str, figure: Traced, meaning: str, clause: str) -> Traced:
        """Make a step of a moment, with its axis in its symbol."""
        return named(f"M_{label},{self.bent.name}", figure, meaning, clause)

    def stability(self, check: Check, share: Traced) -> Line:
        """Conclude a check of stability, or that of strength where buckling takes its place."""
        meaning = "Strength, which buckling sets" if check.name == "strength" else "Stability"
        return concluded(meaning, check, share, 1.0)
