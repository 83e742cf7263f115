"""Steps and measures for the rules on splices, which run on a plain column or on one of figures.

Each takes a number that it is `like`. If that is no figure, the value comes back as it is.
"""

from copy import copy
from dataclasses import replace
from typing import Any

from service.codes.bending import Hook
from service.codes.column_figures import ColumnFigures
from service.model.column import Column
from service.model.working.figures import Figure, figure_of, given, least, named, value_of


def numbered(symbol: str, number: str) -> str:
    """A symbol for the first or the second of two bars."""
    return f"{symbol}{',' if '_' in symbol else '_'}{number}"


def step(
    like: Any,
    symbol: str,
    number: Any,
    meaning: str,
    clause: str = "",
    because: tuple[Any, ...] = (),
) -> float:
    """Name a result, or a factor that a clause picks `because` of other figures.

    One for a numbered bar takes its number.
    """
    if type(like) is Figure:
        if like.symbol and like.symbol[-1].isdigit():
            symbol = numbered(symbol, like.symbol[-1])
        number = replace(named(symbol, figure_of(number), meaning, clause), because=because)
    return number  # type: ignore[no-any-return]


def measure(like: Any, symbol: str, value: Any, dimension: str | None, meaning: str = "") -> float:
    """Name an input, or a measure of the drawn section."""
    return given(symbol, value, dimension, meaning) if type(like) is Figure else value  # type: ignore[no-any-return]


def up_to(strength: float, cap: float) -> float:
    """`min`, which shows the cap only where it governs, and leaves a figure a figure."""
    return least(strength, cap) if strength > cap else strength


def as_number(number: Any) -> float:
    """A figure as it is, or one of numpy's numbers as a float."""
    return number if type(number) is Figure else float(number)  # type: ignore[return-value]


def largest_area(column: Column) -> float:
    area = float(column.cage.places.area.max())
    return measure(column.fc, "A_b,max", area, "area", "the largest bar or bundle")


def hook_radius(db: float, hook: Hook) -> float:
    return measure(db, "r", hook.radius, "length", "inside the bend of a standard hook")


def spliced_in_figures(figures: ColumnFigures) -> Any:
    """The column with figures for its materials and its section. Its cage and ties stay plain."""
    column, fy = figures.column, figures.fy
    if value_of(fy) != column.steel.fy:  # a bar is developed for its whole strength
        fy = given(f"{fy.symbol},spec", column.steel.fy, "stress")
    size, outline = column.concrete.aggregate, copy(column.outline)
    outline.area = figures.Ag
    aggregate = size and given("d_agg", size, "length", "the aggregate's size")
    traced = replace(
        column,
        outline=outline,
        concrete=replace(column.concrete, fc=figures.fc, aggregate=aggregate),
        steel=replace(column.steel, fy=fy),
    )
    vars(traced).update(
        Ast=figures.Ast, smallest_bar=figures.smallest_bar, least_dimension=figures.least_dimension
    )
    return traced
