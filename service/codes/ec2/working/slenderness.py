"""The working of imperfection, slenderness and nominal curvature (5.2, 5.8.3, 5.8.8, H.2)."""

from dataclasses import replace
from functools import cached_property
from math import inf, isinf

from service.codes.axis_steps import AxisSteps, Ends, Source, Symbols, Worked, by_size
from service.codes.ec2 import slenderness, spans
from service.codes.ec2.column import Ec2Column
from service.codes.ec2.curvature import (
    CurvatureWorking,
    bending_depth,
    design_moments,
    imperfect_end,
    is_symmetrical,
)
from service.codes.ec2.storey import as_braced
from service.codes.ec2.working.figures import Ec2Figures
from service.codes.second_order import (
    BarTotals,
    gyration_radius,
    is_skew,
    reversed_least,
    sway_magnifier,
)
from service.model.findings import Check
from service.model.working.figures import (
    Figure,
    Traced,
    given,
    greatest,
    held_to,
    named,
    stated,
    value_of,
)
from service.model.working.parts import Line, Remark, compared

_DESIGN_MOMENT = "5.8.8.2"


def _signed(sense: float, moment: Traced) -> Traced:
    return moment if sense > 0 else -moment


class CurvatureSteps(AxisSteps):
    """The member alone, under `first_order`. Where its storey sways, it is also worked as braced."""

    figures: Ec2Figures
    symbols = Symbols("l", ("k_2", "k_1"), ("F_V,Ed", "F_V,B"), length_factor="k_l")

    @staticmethod
    def length_factor(symbol: str, restraints: Ends, clause: str, *, sway: bool) -> Worked:
        def flexibility(end: Traced) -> Traced:
            if end >= spans.LEAST_FLEXIBILITY:
                return inf if isinf(end.value) else end
            least = greatest(end, spans.LEAST_FLEXIBILITY)
            return named(end.symbol.replace("k", "k′"), least, "No end is fully fixed", clause)

        k2, k1 = map(flexibility, restraints)
        k = (spans.unbraced_length_factor if sway else spans.braced_length_factor)(k1, k2)
        meaning = f"l_0 / l, {'unbraced (5.16)' if sway else 'braced (5.15)'}"
        if not isinstance(k, Figure):
            return Worked(stated(symbol, k, None, "l_0 / l, with both ends pinned", clause))
        pin = ", with one end pinned" * (inf in (k1, k2))
        return Worked(named(symbol, k, meaning + pin, clause))

    @property
    def _column(self) -> Ec2Column:
        column = self.bent.section.column
        assert isinstance(column, Ec2Column)
        return column

    @cached_property
    def _found(self) -> CurvatureWorking:
        """The check's own results, for this one load."""
        bent, bars = self.bent, BarTotals.of(self._column.cage)
        working = design_moments(self._column, bent.loads, bent.axis, bent.spans, bars).working
        assert isinstance(working, CurvatureWorking)
        return working

    def _step(self, symbol: str, figure: Traced, meaning: str, clause: str, field: str) -> Traced:
        return held_to(named(symbol, figure, meaning, clause), getattr(self._found, field))

    @cached_property
    def _l0(self) -> Traced:
        return self._step("l_0", self.bent.k * self.bent.lu, "Effective length", "5.8.3.2", "l0")

    @cached_property
    def _added(self) -> Traced:
        """The moment of the imperfection; zero without a length or without compression."""
        if not (self.bent.spans.given and self.bent.P > 0):
            return 0.0
        e_i = self._step("e_i", slenderness.imperfection(self._l0), "Imperfection", "5.2(7)", "e_i")
        return named("M_i", self.bent.P * e_i, "Its moment", "5.2(7)")

    @cached_property
    def _least(self) -> Traced:
        if self.bent.P <= 0:
            return 0.0
        least = slenderness.least_eccentricity(self.bent.section.depth)
        e0 = named("e_0", least, "Least eccentricity", "6.1(4)")
        return self._step("M_min", self.bent.P * e0, "Least moment", "6.1(4)", "M_min")

    @property
    def _sense(self) -> float:
        return -1.0 if by_size(self.bent.first_order)[0] < 0 else 1.0

    @cached_property
    def _sizes(self) -> Ends:
        """The larger and the smaller end moment, each positive in the sense of the larger."""
        larger, smaller = by_size(self.bent.first_order)
        return _signed(self._sense, larger), _signed(self._sense, smaller)

    @cached_property
    def _imperfect(self) -> Ends:
        larger, smaller = (end + self._added for end in self._sizes)
        return (
            self._step("M_02", larger, "Larger end moment", _DESIGN_MOMENT, "M02"),
            self._step("M_01", smaller, "The other, in that sense", _DESIGN_MOMENT, "M01"),
        )

    @cached_property
    def _moment_ratio(self) -> Traced:
        M02, M01 = self._imperfect
        return 1.0 if self.bent.spans.uniform_moment else M01 / M02

    @cached_property
    def _rm(self) -> Traced:
        held = self.bent.spans
        if held.sway or held.uniform_moment:
            why = "unbraced" if held.sway else "with load between the ends"
        elif self._added > self._sizes[0]:
            why = "as the imperfection is most of M_02"
        else:
            return self._step("r_m", self._moment_ratio, "Moment ratio", "5.8.3.1(1)", "rm")
        return stated("r_m", self._found.rm, None, f"Moment ratio, {why}", "5.8.3.1(1)")

    @cached_property
    def _ratios(self) -> tuple[Traced, Traced, Traced]:
        """n, omega and the creep ratio."""
        figures, held = self.figures, self.bent.spans
        n, omega = (
            slenderness.relative_force(force, figures.Ag, figures.fcd)
            for force in (self.bent.P, figures.Ast * figures.fyd)
        )
        creep = given("φ_ef", held.creep, None, "the effective creep ratio")
        if held.greatest_creep > held.creep:
            meaning = "Creep ratio, assumed so that A is 0.7"
            creep = stated("φ_ef", held.creep, None, meaning, "5.8.3.1(1)")
        return (
            self._step("n", n, "Relative axial force", "5.8.3.1(1)", "n"),
            self._step("ω", omega, "Mechanical steel ratio", "5.8.3.1(1)", "omega"),
            creep,
        )

    @cached_property
    def _slenderness(self) -> Traced:
        radius = gyration_radius(self.bent.section.gross, self.figures.Ag)
        i = self._step("i", radius, "Radius of gyration", "5.8.3.2(1)", "r")
        return self._step("λ", self._l0 / i, "Slenderness", "5.8.3.2(1)", "klu_r")

    @cached_property
    def _curvature(self) -> Traced:
        figures, section, axis = self.figures, self.bent.section, self.bent.axis
        (n, omega, creep), depth = self._ratios, section.depth
        if is_skew(self._column.outline.spread):
            thinnest = bending_depth(self._column, axis)
            depth = given("h_min", thinnest, "length", "the drawn section's least depth")
        radius = gyration_radius(section.of_bars("I_s"), figures.Ast)
        i_s = named("i_s", radius, "The bars' radius of gyration", "5.8.8.3(2)")
        d = slenderness.effective_depth(depth, i_s)
        d = self._step("d", d, "Effective depth", "5.8.8.3(2)", "effective_depth")
        Kr = stated("K_r", 1.0, None, "No relief for a section that is not symmetrical", "5.8.8.3")
        if is_symmetrical(self._column, axis):
            Kr = slenderness.axial_load_factor(n, omega)
            Kr = self._step("K_r", Kr, "Factor for axial load", "5.8.8.3(3)", "Kr")
        Kphi = slenderness.creep_factor(figures.fc, self._slenderness, creep)
        Kphi = self._step("K_φ", Kphi, "Factor for creep", "5.8.8.3(4)", "Kphi")
        basic = slenderness.basic_curvature(figures.fyd / figures.Es, d)
        basic = named("1/r_0", basic, "Curvature at yield", "5.8.8.3(1)")
        return named("1/r", Kr * Kphi * basic, "Curvature", "5.8.8.3(1)")

    @cached_property
    def _M2(self) -> Traced:
        if not self._found.slender:
            return 0.0
        c = stated("c", 8.0, None, "Under a constant moment", "5.8.8.2(4)")
        if not self.bent.spans.uniform_moment:
            c = slenderness.curvature_factor(self._moment_ratio)
            meaning = "Between 10 and, for a constant moment, 8"
            c = self._step("c", c, meaning, "5.8.8.2(4)", "curvature_factor")
        e2 = slenderness.deflection(self._curvature, self._l0, c)
        e2 = self._step("e_2", e2, "Deflection", "5.8.8.2(3)", "e2")
        return self._step("M_2", self.bent.P * e2, "Second-order moment", "5.8.8.2(3)", "M2")

    def _equivalent(self, symbol: str, M02: Traced, M01: Traced, case: str = "") -> Traced:
        if self.bent.spans.sway or self.bent.spans.uniform_moment:
            why = "unbraced" if self.bent.spans.sway else "loaded between its ends"
            return named(symbol, M02, f"The whole of it, being {why}", _DESIGN_MOMENT)
        M0e: Traced = slenderness.equivalent_moment(M02, M01)
        if M02 >= 0:  # the rule's inner limit is for ends that both oppose the deflection
            M0e = held_to(greatest(M0e.operands[0], 0.4 * M02), M0e)
        return named(symbol, M0e, f"Equivalent moment{case}", "5.8.8.2(2)")

    def _greatest(self, M02: Traced, M01: Traced, symbol: str, case: str = "") -> Traced:
        if not self._found.slender:
            return M02
        M0e = self._equivalent(symbol, M02, M01, case)
        return slenderness.greatest_moment(M02, M01, M0e, self._M2)

    def _reversed(self, added: Traced) -> Traced:
        """The greatest moment against the larger end moment."""
        larger, smaller = (added - end if added else -end for end in self._sizes)
        if not self._found.slender:
            return smaller
        case = ", if it bows the other way"
        lesser_end = named("M_02,r", smaller, f"End moment{case}", _DESIGN_MOMENT)
        other = named("M_01,r", larger, "The other, in that sense", _DESIGN_MOMENT)
        M0e = self._equivalent("M_0e,r", lesser_end, other, case)
        return slenderness.greatest_reversed(lesser_end, added, M0e, self._M2)

    @cached_property
    def _design_moment(self) -> Traced:
        peak = greatest(self._greatest(*self._imperfect, "M_0e"), self._least)
        symbol, meaning = f"M_max,{self.bent.name}", "Greatest design moment, M_Ed"
        return self._step(symbol, peak, meaning, _DESIGN_MOMENT, "Mc")

    @cached_property
    def _to_design_moment(self) -> list[Line]:
        if not self.bent.spans.given:
            return []
        if self.bent.P <= 0:
            return [Remark("Slenderness", "With no compression, it has no effect.", "5.8.3.1")]
        limit = slenderness.slenderness_limit(*self._ratios, self._rm)
        limit = self._step("λ_lim", limit, "Its limit", "5.8.3.1(1)", "limit")
        outcome = "it is slender" if self._found.slender else "second-order effects are ignored"
        decision = compared("Is it slender?", self._slenderness, limit, outcome, "5.8.3.1(1)")
        second_order = [self._M2] if self._M2 else []
        steps = [*self._imperfect, self._slenderness, *self._ratios[:2], self._rm]
        return [*steps, decision, *second_order, self._design_moment]

    def _peaks(self, *, imperfect: bool) -> list[Traced]:
        if not (self._found.slender or (imperfect and self.bent.P > 0)):
            return list(by_size(self.bent.first_order))
        sense, meaning = self._sense, "Greatest moment the other way"
        if imperfect:
            against = self._reversed(self._added)
            against = greatest(against, reversed_least(self._least, self._sizes[1]))
            along = self._design_moment
        else:
            case = ", without the imperfection"
            along, against = self._greatest(*self._sizes, "M_0e,ni", case), self._reversed(0.0)
            along = self.moment("ni", along, f"Greatest moment{case}", _DESIGN_MOMENT)
            meaning += case
        against = self.moment("r", against, meaning, _DESIGN_MOMENT)
        return [_signed(sense, along), _signed(-sense, against)]

    def _at_end(self, end: str, *, imperfect: bool) -> list[Traced]:
        moment = self.bent.first_order[end == "bottom"]
        sense = self._sense if moment.value == 0 else moment.value
        added = self._M2 if self.bent.spans.sway else 0.0  # an unbraced member's is at its ends
        if not imperfect or self.bent.P <= 0:
            with_M2 = moment + added if sense > 0 else moment - added
            meaning = f"At the {end}, without the imperfection"
            return [self.moment("ni", with_M2, meaning, _DESIGN_MOMENT) if added else moment]
        along, against = imperfect_end(abs(moment), self._added + added, self._least)
        return [
            _signed(sense, self.moment("d", along, f"Design moment at the {end}", "6.1(4)")),
            _signed(-sense, self.moment("r", against, f"The other way, at the {end}", "6.1(4)")),
        ]

    def _options(self, source: Source, before: list[Line]) -> list[Worked]:
        if source.kind == "peak":
            moments = self._peaks(imperfect=source.imperfect)
        else:
            moments = self._at_end(source.kind, imperfect=source.imperfect)
        return [Worked(moment, [*before, *self._to_design_moment]) for moment in moments]

    @cached_property
    def _braced(self) -> "CurvatureSteps":
        bent = self.bent
        loads, held = as_braced(bent.loads, bent.spans, sway_magnifier(bent.spans.storey_load))
        braced = replace(bent, loads=loads, spans=held, first_order=bent.swayed, k=bent.k_nonsway)
        return CurvatureSteps(self.figures, self.clauses, braced)

    def design_moments(self, source: Source) -> list[Worked]:
        storey = self.bent.storey
        if not value_of(storey.load):
            return self._options(source, list(storey.lines))

        def governs(case: str) -> list[Line]:
            words = (
                "It is worked alone, and as a braced member under the storey's magnified moments."
            )
            return [*storey.lines, Remark("Two cases", f"{words} The {case} governs here.", "H.2")]

        magnified = [end for end in self.bent.swayed if end.formula is not None]
        return [
            *self._options(source, governs("first")),
            *self._braced._options(source, [*governs("second"), *magnified]),
        ]

    def check(self, name: str, check: Check) -> list[Line]:
        return [self.stability(check, self.bent.storey.load)]
