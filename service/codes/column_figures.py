"""A column's basic figures under its code's symbols, which every part of its working starts from."""

from abc import ABC, abstractmethod
from functools import cached_property
from math import pi

from service.core.outline import Circle, Polygon
from service.model.column import Column
from service.model.working.figures import Traced, given, held_to, least, named, value_of


def capped(specified: Traced, cap: float, symbol: str, meaning: str, clause: str) -> Traced:
    """A specified strength as it is, or as a step of its own if the code's cap lowers it."""
    if value_of(specified) <= cap * (1 + 1e-9):
        return specified
    as_specified = given(f"{specified.symbol},spec", specified.value, "stress")
    return named(symbol, least(as_specified, cap), meaning, clause)


class ColumnFigures(ABC):
    """The section's measures, and the materials' strengths within the code's caps."""

    gross_area_symbol, steel_area_symbol = "A_g", "A_st"
    bar_symbol, tie_symbol = "d_b", "d_t"
    axial_symbol = "P_u"

    def __init__(self, column: Column) -> None:
        self.column = column

    @property
    def is_rectangle(self) -> bool:
        return isinstance(self.column.outline, Polygon) and self.column.outline.is_rectangle

    def _extent(self, axis: int) -> Traced:
        outline = self.column.outline
        if isinstance(outline, Circle):
            return given("D", outline.diameter, "length")
        source = "" if self.is_rectangle else f"the section's extent along {'xy'[axis]}"
        return given("bh"[axis], outline.extents[axis], "length", source)

    @cached_property
    def b(self) -> Traced:
        """The size along x. For a circle it is the diameter, D."""
        return self._extent(0)

    @cached_property
    def h(self) -> Traced:
        """The size along y. For a circle it is the diameter, D."""
        return self._extent(1)

    @cached_property
    def inner_diameter(self) -> Traced | None:
        outline = self.column.outline
        hole = isinstance(outline, Circle) and outline.inner_diameter
        return given("D_i", hole, "length") if hole else None

    @cached_property
    def least_dimension(self) -> Traced:
        if self.is_rectangle:
            return least(self.b, self.h)
        if isinstance(self.column.outline, Circle):
            return (self.b - self.inner_diameter) / 2 if self.inner_diameter else self.b
        thinnest = self.column.outline.least_dimension
        return given("b_min", thinnest, "length", "the section's least width, wall or leg")

    @cached_property
    def Ag(self) -> Traced:
        symbol, hole = self.gross_area_symbol, self.inner_diameter
        if isinstance(self.column.outline, Circle):
            area = pi * (self.b**2 - hole**2 if hole else self.b**2) / 4
        elif self.is_rectangle:
            area = self.b * self.h
        else:
            return given(symbol, self.column.Ag, "area", "the drawn section's area")
        return held_to(named(symbol, area, "Gross area"), self.column.Ag)

    @cached_property
    def bar_count(self) -> Traced:
        return given("n_b", self.column.cage.count, None, "the number of bars")

    @cached_property
    def Ast(self) -> Traced:
        cage, symbol = self.column.cage, self.steel_area_symbol
        if cage.area.min() < cage.area.max():
            return given(symbol, self.column.Ast, "area", "the sum of the bars' areas")
        one = given("A_b", cage.area[0] / cage.bundle, "area", "one bar's area")
        return held_to(named(symbol, self.bar_count * one, "Area of the bars"), self.column.Ast)

    @cached_property
    def rho(self) -> Traced:
        return named("ρ", self.Ast / self.Ag, "Steel ratio")

    def _bar_diameter(self, diameter: float, suffix: str, which: str) -> Traced:
        sizes = self.column.cage.diameter
        if sizes.min() == sizes.max():
            return given(self.bar_symbol, diameter, "length", "a bar's diameter")
        return given(self.bar_symbol + suffix, diameter, "length", f"the {which} bar's diameter")

    @cached_property
    def largest_bar(self) -> Traced:
        return self._bar_diameter(self.column.cage.diameter.max(), ",max", "largest")

    @cached_property
    def smallest_bar(self) -> Traced:
        return self._bar_diameter(self.column.cage.diameter.min(), ",min", "smallest")

    @cached_property
    def tie_diameter(self) -> Traced:
        diameter = self.column.transverse.size.diameter
        return given(self.tie_symbol, diameter, "length", "the transverse bar's diameter")

    @cached_property
    def Es(self) -> Traced:
        return given("E_s", self.column.steel.Es, "stress")

    @cached_property
    def fc(self) -> Traced:
        return given("f′_c", self.column.fc, "stress")

    @property
    @abstractmethod
    def fy(self) -> Traced: ...

    @property
    def yield_stress(self) -> Traced:
        return self.fy

    @property
    @abstractmethod
    def Ec(self) -> Traced: ...
