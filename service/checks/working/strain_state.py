"""The working of one strain state: the concrete's force, each bar's, and their sums."""

from collections.abc import Iterator
from functools import cached_property
from math import pi

import numpy as np

from service.checks.section.section_state import section_state
from service.codes.protocol import ColumnRules
from service.core.arrays import heading
from service.core.outline import Circle
from service.model.working.figures import (
    Traced,
    given,
    greatest,
    held_to,
    least,
    named,
    root,
    stated,
    value_of,
)
from service.model.working.parts import Line, Remark, Table

FORCES = ("force", "moment", "moment")


class StateWorking:
    """The section with its neutral axis at a depth c above zero, and an angle in degrees."""

    def __init__(self, rules: ColumnRules, c: float, angle: float) -> None:
        self._rules, self._code = rules, rules.section_working
        self._clauses, self._symbols = rules.code.clauses, self._code.symbols
        self._state = section_state(rules, c, angle)
        self._surface = rules.strength.surface.at_angle(angle)
        self._laws: Traced = self._code.laws(self._surface.materials)
        self._normal = heading(np.radians([angle]))
        self._deepest = int(self._state.bars.depth.argmax())

        symbol, clause = self._symbols.neutral_depth, self._clauses["strain"]
        self._c = stated(symbol, c, "length", "Neutral axis, as solved", clause)
        self._angle = stated("θ_c", angle, None, "Its angle, in degrees", "")

    @cached_property
    def _is_square_on(self) -> bool:
        """Whether it is a rectangle with its neutral axis along a face."""
        return self._rules.figures.is_rectangle and self._state.neutral_axis_angle % 90 == 0

    @cached_property
    def _sides(self) -> tuple[Traced, Traced]:
        """The section's size along the neutral axis, if it is square on, and its depth across it."""
        figures, outline = self._rules.figures, self._surface.outline
        if self._is_square_on or isinstance(outline, Circle):
            about_x = self._state.neutral_axis_angle % 180 == 0
            return (figures.b, figures.h) if about_x else (figures.h, figures.b)
        depth = outline.width(self._normal)
        return None, given("h_θ", depth, "length", "the section's depth across the neutral axis")

    @cached_property
    def _block_depth(self) -> Traced:
        depth, whole = self._laws.beta1 * self._c, self._sides[1]
        if depth.symbol and depth <= whole:  # a parabola reaches the neutral axis
            return depth
        depth = least(depth, whole) if depth > whole else depth
        step = named(self._symbols.block_depth, depth, "Stressed depth", self._clauses["block"])
        return held_to(step, self._state.a)

    @cached_property
    def _stressed_area(self) -> Traced:
        figures, a, block = self._rules.figures, self._block_depth, self._state.concrete
        gross, outline = block.area + block.displaced_area, self._surface.outline
        if a >= self._sides[1]:
            return figures.Ag
        if self._is_square_on:
            area = self._sides[0] * a
        elif isinstance(outline, Circle) and not outline.inner_diameter and a > 1e-3 * figures.b:
            u = named("u_c", 2 * a / figures.b - 1, "Edge of the segment")
            area = figures.b**2 / 4 * (pi / 2 + np.arcsin(u) + u * root(1 - u**2))
        else:
            source = f"of the drawn section, within {a.symbol} of its most compressed fibre"
            return given("A_cc", gross, "area", source)
        return held_to(named("A_cc", area, "Stressed concrete"), gross)

    @cached_property
    def _pivot_depth(self) -> Traced:
        """The depth of the fibre that is at the strain of uniform compression."""
        laws, plain, whole = self._laws, self._surface.materials, self._sides[1]
        turning = value_of(plain.turning_depth(self._surface.outline, self._normal))
        if turning < whole.value * (1 - 1e-9):
            whole = given("h_f", turning, "length", "the depth x at which a flange is at its limit")
        depth = laws.pivot_depth(self._c, whole)
        return named("x_p", depth, f"Depth of the fibre at {laws.pivot_strain.symbol}", "6.1(5)")

    def _uniform_force(self, stress: Traced) -> Traced:
        area, displaced = self._stressed_area, self._state.concrete.displaced_area
        if displaced:
            area = area - given("A_sc", displaced, "area", "of the bars, within that depth")
        return stress * area

    def _force_of_parabola(self) -> Traced:
        """A rectangle that holds the whole parabola has a formula. Any other is integrated."""
        laws, block, c = self._laws, self._state.concrete, self._c
        if not self._is_square_on or c > self._sides[1]:
            meaning, clause = "Mean stress, integrated", self._clauses["block"]
            return self._uniform_force(stated("σ_cm", block.stress, "stress", meaning, clause))
        depth = c - (c - self._pivot_depth) / (laws.exponent + 1)
        gross = laws.block_stress * self._sides[0] * depth
        if not block.displaced_area:
            return gross
        source = "the concrete's stress on the bars' own areas"
        return gross - given("F_sc", gross.value - block.force, "force", source)

    def _concrete(self) -> Iterator[Line]:
        laws, block, clause = self._laws, self._state.concrete, self._clauses["block"]
        yield self._block_depth
        if laws.exponent:
            yield from (self._pivot_depth, laws.exponent)
            law = "f_cd down to x_p, then falling on the parabola to 0 at the neutral axis."
            yield Remark("Concrete's stress", law, clause)
        force = (
            self._force_of_parabola() if laws.exponent else self._uniform_force(laws.block_stress)
        )
        step = named(self._symbols.concrete_force, force, "Concrete's force", clause)
        yield held_to(step, block.force) if block.force else step

    @cached_property
    def _top_strain(self) -> Traced:
        laws, pivot = self._laws, self._state.pivot
        if not pivot or pivot.top_strain >= value_of(laws.crushing_strain):
            return laws.crushing_strain
        strain = laws.turned_strain(self._c, self._pivot_depth)
        return named("ε_c", strain, "At the most compressed fibre", "6.1(5)")

    @cached_property
    def _places(self) -> Traced:
        """Each bar's x and y from the point that moments are taken about."""
        origin = np.array(self._rules.strength.moment_origin)[:, None]
        places = self._surface.bars.position - origin
        return np.where(np.abs(places) < 1e-9 * self._surface.outline.radius, 0.0, places)

    @cached_property
    def _bar_depth(self) -> Traced:
        """The depth of the deepest bar, which shows how each one's is found."""
        at, normal = self._deepest, self._normal[:, 0]
        depth, source = self._state.bars.depth[at], f"of bar {at}, the deepest"
        if self._state.neutral_axis_angle % 90 == 0:
            return given(f"d_{at}", depth, "length", f"the depth {source}")
        x, y = (
            given(f"{xy}_{at}", self._places[row, at], "length", source)
            for row, xy in enumerate("xy")
        )
        reach = depth + normal @ self._places[:, at]
        top = given("d_ref", reach, "length", "the depth of the point x_i = y_i = 0")
        turn = np.radians(self._angle)
        below = top - x * np.sin(turn) - y * np.cos(turn)
        return held_to(named(f"d_{at}", below, f"Depth of bar {at}"), depth)

    @cached_property
    def _bar_strain(self) -> Traced:
        at, c = self._deepest, self._c
        strain = self._top_strain * (c - self._bar_depth) / c
        step = named("ε_s", strain, f"Strain of bar {at}", self._clauses["strain"])
        return held_to(step, self._state.bars.strain[at])

    def _bar_force(self) -> Traced:
        laws, at, bars = self._laws, self._deepest, self._state.bars
        elastic = laws.Es * self._bar_strain
        within = greatest(elastic, -laws.fy) if elastic < 0 else least(elastic, laws.fy)
        stress = named(self._symbols.bar_stress, within, "Its stress", self._clauses["steel"])
        area = given(f"A_{at}", bars.area[at], "area", f"of bar {at}")
        force = self._code.steel_factor * stress * area
        return held_to(named("F_s", force, "Its force"), bars.force[at])

    def _table(self) -> Table:
        state, bars, block = self._state, self._state.bars, self._state.concrete
        head = [("Bar", None), ("x_i", "length"), ("y_i", "length"), ("A", "area"), ("d", "length")]
        head += [("ε_s", None), ("Stress", "stress"), ("F", "force")]
        head += [("F y_i", "moment"), ("F x_i", "moment")]
        columns = *self._places, bars.area, bars.depth, bars.strain, bars.stress, bars.force
        moments = bars.force * self._places[::-1]
        rows: list[list[str | float | None]] = [
            [str(at), *row] for at, row in enumerate(np.array([*columns, *moments]).T.tolist())
        ]
        x, y = (M / block.force if block.force else None for M in (block.My, block.Mx))
        forces = block.force, block.Mx, block.My
        rows.append(["Concrete", x, y, block.area, None, None, block.stress, *forces])
        rows.append(["Sum", *[None] * 6, state.Pn, state.Mnx, state.Mny])
        return Table(head, rows, has_total=True)

    def lines(self) -> list[Line]:
        solved = (
            f"The neutral axis is solved so that the {self._symbols.strength} lies on the load's "
            "ray. The compressed side is at θ_c from +y toward +x, and compression is positive."
        )
        tabulated = (
            "x_i and y_i are from the point that moments are taken about, and d from the most "
            "compressed fibre. The concrete's are those of its force."
        )
        steps = self._c, self._angle, *self._concrete(), self._bar_force()
        return [
            Remark("Method", solved),
            *steps,
            Remark("All the forces", tabulated),
            self._table(),
        ]

    @cached_property
    def resultants(self) -> list[Traced]:
        state, sums = self._state, ("F", "F y_i", "F x_i")
        values = state.Pn, state.Mnx, state.Mny
        return [
            stated(symbol, value, dimension, f"Sum of {column}", "")
            for symbol, value, dimension, column in zip(
                self._symbols.resultants, values, FORCES, sums, strict=True
            )
        ]

    def factor(self) -> tuple[Traced, list[Line]]:
        """The factor on the section's strength in this state, and the lines that lead to it."""

        def Pn_at(strain: float) -> float:
            depth = np.array([self._surface.depth_at(strain)])
            return float(self._surface.evaluate(self._normal, depth)[0, 0])

        eps_t = named("ε_t", -self._bar_strain, "Net tensile strain")
        factor, lines = self._code.factor(eps_t, self.resultants[0], Pn_at)
        return held_to(factor, self._state.phi), lines
