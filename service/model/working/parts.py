"""A calculation as a checker reads it: parts, each of which leads to its conclusions."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from service.model.findings import Check
from service.model.working.figures import DIMENSIONS, Figure, figure_of, held_to


@dataclass(frozen=True)
class Comparison:
    """Two figures side by side, and what follows from which is the greater."""

    meaning: str
    left: Figure
    right: Figure
    outcome: str = ""
    clause: str = ""
    check: Check | None = None  # where it is a check's last line


@dataclass(frozen=True)
class Remark:
    """A line of words, which may hold symbols such as M_c. Its figures are printed after it."""

    meaning: str
    text: str
    clause: str = ""
    figures: Sequence[Figure] = ()


@dataclass(frozen=True)
class Table:
    """Figures in rows, such as each bar's force. Floats are in N and mm, and None is a blank."""

    head: Sequence[tuple[str, str | None]]  # each column's symbol or name, and its dimension
    rows: Sequence[Sequence[str | float | None]]
    has_total: bool = False  # in its last row


Line = Figure | Comparison | Remark | Table


@dataclass(frozen=True)
class Part:
    """The working of one subject, under one load.

    It lists only its conclusions. The steps that lead to each are printed before it, once.
    """

    title: str
    lines: Sequence[Line]
    load: int | None = None  # among the member's own
    load_name: str | None = None

    @property
    def checks(self) -> list[Check]:
        return [line.check for line in self.lines if isinstance(line, Comparison) and line.check]

    @property
    def takes_forces(self) -> bool:
        """Whether any line rests on a force or a moment, as it must if it rests on its load."""
        return any(_rests_on_forces(figure) for line in self.lines for figure in _figures_in(line))


def _figures_in(line: Line) -> Sequence[Figure]:
    if isinstance(line, Comparison):
        return line.left, line.right
    if isinstance(line, Remark):
        return line.figures
    return [line] if isinstance(line, Figure) else []


def _rests_on_forces(figure: Figure) -> bool:
    return any(
        term.dimension in (DIMENSIONS["force"], DIMENSIONS["moment"])
        or (term.formula is not None and _rests_on_forces(term.formula))
        for term in figure.terms()
    )


def _side(number: Any, dimension: Any) -> Figure:
    figure = figure_of(number)
    return replace(figure, dimension=dimension) if figure.is_constant else figure


def compared(meaning: str, left: Any, right: Any, outcome: str, clause: str = "") -> Comparison:
    """A decision on the way, such as whether a member is slender."""
    sides = [figure_of(left), figure_of(right)]
    dimension = next((each for each in sides if not each.is_constant), sides[0]).dimension
    return Comparison(meaning, _side(left, dimension), _side(right, dimension), outcome, clause)


def concluded(meaning: str, check: Check, provided: Any, limit: Any) -> Comparison:
    """A check's last line. Both figures are held to the check's own, and the verdict is its own."""
    dimension = DIMENSIONS[check.dimension]
    left = held_to(_side(provided, dimension), check.provided)
    right = held_to(_side(limit, dimension), check.limit)
    return Comparison(meaning, left, right, clause=check.clause, check=check)
