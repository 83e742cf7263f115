"""A section's depth and second moments for bending about one axis, as figures."""

from functools import cached_property, reduce
from math import isclose, pi
from operator import add

import numpy as np

from service.codes.column_figures import ColumnFigures
from service.codes.second_order import for_buckling, inertia_of_bars, is_skew
from service.core.arrays import Floats
from service.core.outline import Circle, Polygon
from service.model.column import Column
from service.model.working.figures import Traced, given, held_to, named

TURNED_AXES = "ξη"
_MOST_LAYERS = 4  # of bars that are summed on the page


class InertiaFigures:
    """`column` lies on the axes of bending, which are turned unless it is that of `figures`."""

    def __init__(self, figures: ColumnFigures, column: Column, axis: int) -> None:
        self._figures, self.column, self._axis = figures, column, axis
        self._is_turned = column.outline is not figures.column.outline

    def _extent(self, axis: int) -> Traced:
        if not self._is_turned:
            return self._figures.b if axis else self._figures.h
        name, size = TURNED_AXES[axis], self.column.outline.extents[1 - axis]
        return given(f"h_{name}", size, "length", f"the section's depth in bending about {name}")

    @property
    def depth(self) -> Traced:
        return self._extent(self._axis)

    @property
    def is_rectangle(self) -> bool:
        return isinstance(self.column.outline, Polygon) and self.column.outline.is_rectangle

    @cached_property
    def gross(self) -> Traced:
        """The concrete's second moment. A skew section has its least."""
        outline, h, hole = self.column.outline, self.depth, self._figures.inner_diameter
        symbol = f"I{self._figures.gross_area_symbol[1:]}"
        value = for_buckling(outline.spread, self._axis)
        if isinstance(outline, Circle):
            inertia = pi * (h**4 - hole**4 if hole else h**4) / 64
        elif self.is_rectangle:
            inertia = self._extent(1 - self._axis) * h**3 / 12
        else:
            least = "least " * bool(is_skew(outline.spread))
            return given(symbol, value, "inertia", f"the drawn section's {least}second moment")
        return held_to(named(symbol, inertia, "Section's second moment"), value)

    def of_bars(self, symbol: str) -> Traced:
        """The bars' second moment, by layers where they are few. Skew bars have their least."""
        cage, inertia = self.column.cage, inertia_of_bars(self.column.cage)
        value, arms = for_buckling(inertia, self._axis), np.abs(cage.position[1 - self._axis])
        _, first, layer = np.unique(-arms.round(6), return_index=True, return_inverse=True)
        across = "yx"[self._axis]
        terms = [
            given(f"A_s{at}", area, "area", f"of the drawn bars at ±{across}_{at}")
            * given(f"{across}_{at}", arm, "length", "from the axis") ** 2
            for at, (arm, area) in enumerate(
                zip(arms[first], np.bincount(layer, cage.area), strict=True), 1
            )
            if arm > 1e-6
        ]
        if is_skew(inertia).any() or not 0 < len(terms) <= _MOST_LAYERS:
            least = "least " * bool(is_skew(inertia).any())
            meaning = f"the drawn bars' {least}second moment"
            return given(symbol, np.maximum(value, 0), "inertia", meaning)
        return held_to(named(symbol, reduce(add, terms), "Bars' second moment"), value)

    def along_the_weakest(self, stiffness: Floats, bars_symbol: str) -> tuple[Traced, Traced]:
        """The second moments of the concrete and the bars, about the axis that both buckle about."""
        way = np.eye(2)[1 - self._axis]
        if is_skew(stiffness):
            way = np.linalg.eigh(stiffness)[1][:, 0]

        def about_it(usual: Traced, inertia: Floats) -> Traced:
            if isclose(value := way @ inertia @ way, usual.value, rel_tol=1e-7):
                return usual
            meaning = "as drawn, about the axis that the reinforced section buckles about"
            return given(usual.symbol.replace("I", "I′"), value, "inertia", meaning)

        bars = inertia_of_bars(self.column.cage)[..., 0]
        concrete = about_it(self.gross, self.column.outline.spread)
        return concrete, about_it(self.of_bars(bars_symbol), bars)
