"""The working of a joint's shear, its strength, and the depth that its beams' bars need."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from math import isfinite, isnan, nan

import numpy as np

from service.codes.aci.edition import Edition
from service.codes.aci.joints import depth, faces, shear
from service.codes.aci.working.joint_beams import SENSES, WorkedBeams
from service.codes.joint_figures import JointFigures
from service.codes.joints import JointDemand
from service.model.findings import Check
from service.model.working.figures import (
    Traced,
    figure_of,
    given,
    greatest,
    held_to,
    least,
    named,
    stated,
    value_of,
)
from service.model.working.parts import Line, Remark, concluded


def _distinct(figures: list[Traced]) -> list[Traced]:
    return list({round(value_of(each), 6): each for each in figures}.values())


class WorkedShear:
    """One joint, bent about one axis."""

    def __init__(
        self, code: Edition, rule: shear.ShearRule, figures: JointFigures, axis: int
    ) -> None:
        self._code, self._rule, self._figures, self._axis = code, rule, figures, axis
        self._sites, self._beams = figures.sites, WorkedBeams(figures)
        (self._depth, self._width), self._xy = figures.core(axis), "xy"[axis]
        self._framing = np.flatnonzero(self._sites.beams.bend[axis, :, 0]).tolist()

    def _moments(self, axis: int, sense: int) -> Traced:
        def of_beam(at: int, hogs: bool) -> Traced:
            return self._beams.moment(at, self._rule.overstrength, hogs=hogs, with_slab=False)

        return self._beams.summed(axis, sense, of_beam)

    def _column_shear(self, sense: int) -> Traced:
        sites, moments = self._sites, self._moments(self._axis, sense)
        height = given("H", sites.height[self._axis], "length", "between the columns' mid-heights")
        V = given("V_given", sites.V_column, "force", "the column's shear")
        if not sites.column_above[0]:
            return stated("V_col", 0, "force", "No column above relieves the joint", "")
        if not value_of(moments) or (isnan(V.value) and not isfinite(height.value)):
            return stated("V_col", 0, "force", "No shear in the column above is counted", "")
        sums = [self._moments(axis, each) for axis in (0, 1) for each in SENSES]
        strongest = max(sums, key=value_of)
        found = shear.column_shear(moments, height, V, strongest)
        meaning = "Shear in the column above" + ", as these beams' share" * bool(found < V)
        return named("V_col", V if found >= V * (1 - 1e-9) else found, meaning)

    def _acting_in(self, sense: int) -> Traced:
        def of_beam(at: int, hogs: bool) -> Traced:
            return self._beams.force(at, self._rule.overstrength, hogs=hogs)

        forces, V = self._beams.summed(self._axis, sense, of_beam), self._column_shear(sense)
        Vu = forces - V if forces > V else shear.net_shear(forces, V)
        return named(
            f"V_u,{self._xy}",
            Vu,
            "Shear in the joint, in the worse sense of sway",
            self._rule.clause,
        )

    @cached_property
    def Vu(self) -> Traced:
        return max(map(self._acting_in, SENSES), key=value_of)

    def _width_for(self, at: int) -> Traced:
        sites, beam, n = self._sites, self._figures.beams[at], self._figures.numbers[at]
        offset = shear.counted_offsets(sites)[self._axis, at, 0]
        e: Traced = given(f"e_{n}", offset, "length", "the beam's offset") if offset else 0.0
        as_drawn, flush = shear.widths_by_offset(beam.b, e, self._width)
        if shear.overhanging(sites)[self._axis, at, 0]:
            as_drawn = named(f"b_e{n}", flush, f"Beam {n} overhangs, and is taken as flush")
        return shear.effective_width(beam.b, self._depth, as_drawn)

    def _class_of_joint(self) -> Remark:
        code, sites, axis = self._code, self._sites, self._axis
        confined = shear.confined_both_sides(code, sites)[:, 0]
        if not code.all_joints_carry_shear:
            words = ("no two opposite faces", "two opposite faces, or three", "all four faces")
            return Remark("Class of joint", f"Beams confine {words[confined.sum()]}.", "18.8.4.2")
        merits = {
            "The column continues": sites.column_above[0],
            "The beam continues": faces.has_beams(sites)[:, axis, 0].all(),
            "Transverse beams confine both sides": confined[1 - axis],
        }
        text = " ".join(f"{merit}: {'yes' if has else 'no'}." for merit, has in merits.items())
        return Remark("Class of joint", text, code.clause("15.2.6 to 15.2.8", ""))

    @cached_property
    def _root_fc(self) -> Traced:
        sites, fc = self._sites, given("f′_c", self._sites.fc, "stress", "the column's")
        if sites.floor_fc[0] < sites.fc[0]:
            fc = given("f′_c,floor", sites.floor_fc, "stress", "weaker than the column's")
        words = "Lightweight concrete" if sites.lightweight[0] else "Normalweight"
        light = stated("λ", shear.lightweight_factor(sites), None, words, "")
        return shear.weakened_root(self._code, fc, light)

    def strength(self, demand: JointDemand) -> Traced:
        code, rule, axis = self._code, self._rule, self._axis
        clause = code.clause("15.4.2.4", "") if code.all_joints_carry_shear else "18.8.4.3"
        widths = _distinct(list(map(self._width_for, self._framing)))
        bj = named("b_j", least(*widths), "Effective width", clause)
        Aj = held_to(named("A_j", bj * self._depth, "Effective area", clause), demand.Aj[axis])
        table = "18.8.4.3" if rule.clause == "18.4.4.7" else rule.clause
        gamma = stated("γ", demand.gamma[axis], None, "For this class", f"Table {table}")
        phi = stated(
            "φ", rule.phi, None, "Strength reduction", "21.2.4" if rule.phi > 0.8 else "21.2.1"
        )
        phiVn = shear.design_strength(phi, gamma, self._root_fc, Aj)
        return held_to(
            named(f"φV_n,{self._xy}", phiVn, "Design strength", table), demand.phiVn[axis]
        )

    def lines(self, demand: JointDemand, check: Check | None) -> Iterator[Line]:
        if check:
            yield self.Vu
        yield self._class_of_joint()
        yield (phiVn := self.strength(demand))
        if isnan(demand.Vu[self._axis, 0]):
            outcome = "The bars that are given fail it by themselves" if check else "Not checked"
            yield Remark("Shear", f"A beam gives no steel. {outcome}.")
        if check:
            yield concluded("Shear in the joint", check, self.Vu, phiVn)

    def _of_beams(self, name: str) -> Traced:
        """The greatest of a figure among the beams that frame this way; NaN if none has it."""
        each = [getattr(self._figures.beams[at], name) for at in self._framing]
        known = _distinct([figure for figure in each if not isnan(figure.value)])
        return greatest(*known) if known else figure_of(nan)

    def anchorage(self, demand: JointDemand, checks: Mapping[str, Check]) -> Iterator[Line]:
        """A special frame's depth for its beams, and for their bars (18.8.2.3, 18.8.5.1)."""
        code, sites, axis, xy = self._code, self._sites, self._axis, self._xy
        bar, room, light = self._of_beams("bar_diameter"), self._depth, bool(sites.lightweight[0])
        if through := depth.bars_run_through(sites)[axis, 0]:
            diameters = depth.through_bar_diameters(code, sites)[axis]
            k = stated("k_d", diameters, None, "Diameters, for bars that run through", "18.8.2.3")
        else:
            diameters = depth.hook_diameters(code, self._of_beams("fy"), self._root_fc, light)
            k = named("k_h", diameters, "Diameters, for bars that end in hooks", "18.8.5.1")
            room = room - given("c", sites.bar_cover, "length", "the far face to the hooks")
        for_bars: Traced = k * bar if through and not isnan(bar.value) else nan
        needed = depth.depth_needed(self._of_beams("h"), for_bars)
        yield concluded("Depth of the joint", checks[f"joint_depth_{xy}"], self._depth, needed)
        if check := checks.get(f"joint_hook_{xy}"):
            hook = greatest(k * bar, depth.shortest_hook(code, lightweight=light))
            yield concluded(
                "Room for the hooks", check, room, named("ℓ_dh", hook, "Hook", "18.8.5.1")
            )
        elif isnan(bar.value):
            largest = named("d_b,beam", room / k, "The largest beam bar that it anchors")
            yield held_to(largest, demand.largest_bar[axis])
