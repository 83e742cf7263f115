"""The working of the moment magnifier method, as far as the codes share it."""

from abc import abstractmethod
from functools import cached_property
from math import isclose, isnan, nan
from typing import ClassVar

import numpy as np

from service.codes.axis_steps import AxisSteps, Ends, Source, Worked, by_size
from service.codes.common import magnifier
from service.codes.common.alignment_chart import worked_length_factor
from service.codes.second_order import gyration_radius, inertia_of_bars, reversed_least
from service.model.findings import Check
from service.model.working.figures import Traced, given, greatest, held_to, named, stated, value_of
from service.model.working.parts import Line, Remark, compared, concluded

_NO_MOMENT = 1.0  # N-mm


class MagnifierSteps(AxisSteps):
    """A code supplies its own rules, and the steps that decide whether a load is magnified."""

    bars_symbol: ClassVar[str]
    reduction: ClassVar[Traced] = magnifier.STIFFNESS_REDUCTION

    @property
    @abstractmethod
    def found(self) -> magnifier.MagnifiedMoments:
        """The check's own results, for this one load."""

    @abstractmethod
    def clause(self, step: str) -> str: ...

    @abstractmethod
    def least_eccentricity(self, depth: Traced) -> Traced: ...

    @abstractmethod
    def gradient_factor(self, q: Traced) -> Traced: ...

    @property
    @abstractmethod
    def decisions(self) -> list[Line]:
        """Why a load in compression is magnified between the ends, or is not."""

    @staticmethod
    def length_factor(symbol: str, restraints: Ends, clause: str, *, sway: bool) -> Worked:
        return Worked(*worked_length_factor(symbol, restraints, clause, sway=sway))

    @cached_property
    def exact_radius(self) -> Traced:
        return gyration_radius(self.bent.section.gross, self.figures.Ag)

    @cached_property
    def r(self) -> Traced:
        section, radius = self.bent.section, self.exact_radius
        if self.bent.spans.approximate_radius and section.is_rectangle:
            radius = magnifier.approximate_radius(section.depth)
        r = named("r", radius, "Radius of gyration", self.clause("r"))
        return held_to(r, self.found.working.r)

    @cached_property
    def klu_r(self) -> Traced:
        ratio = self.bent.k * self.bent.lu / self.r
        step = named("k l_u / r", ratio, "Slenderness", self.clause("neglect"))
        return held_to(step, self.found.working.klu_r)

    @property
    def axial_share(self) -> Traced:
        return self.bent.P / (self.figures.fc * self.figures.Ag)

    def against_limit(self, limit: Traced, clause: str) -> Line:
        limit = held_to(limit, self.found.working.limit)
        outcome = "it is slender" if self.found.working.slender else "slenderness is neglected"
        return compared("Is it slender?", self.klu_r, limit, outcome, clause)

    def along_length(self, r: Traced, limit: Traced, clause: str) -> Line:
        outcome = "magnified" if self.found.magnified else "not magnified"
        meaning = "Sway column, along its length"
        return compared(meaning, self.bent.lu / r, limit, f"it is {outcome} there", clause)

    @cached_property
    def ends(self) -> Ends:
        """M2 and M1, with their signs."""
        return by_size(self.bent.swayed)

    @property
    def single_curvature_is_negative(self) -> bool:
        """The sign that the code prints M1 / M2 with."""
        return False

    @cached_property
    def q(self) -> Traced:
        """The ratio of the end moments, as the rules take it: positive in single curvature."""
        return -self._end_ratio if self.single_curvature_is_negative else self._end_ratio

    @cached_property
    def _end_ratio(self) -> Traced:
        (M2, M1), spans, q = self.ends, self.bent.spans, value_of(self.found.q)
        turned = self.single_curvature_is_negative
        if spans.transverse_load:
            why = "with load between the ends"
        elif spans.uniform_moment:
            why = "since k is above 1"
        elif abs(M2) > _NO_MOMENT and isclose(M1.value / M2.value, q, abs_tol=1e-9):
            meaning = f"End ratio, {'−' if turned else '+'} in single curvature"
            return named("M_1 / M_2", -(M1 / M2) if turned else M1 / M2, meaning, self.clause("Cm"))
        else:
            why = "under the least moment"
        return stated("M_1 / M_2", -q if turned else q, None, f"Uniform, {why}", self.clause("Cm"))

    @cached_property
    def Pc(self) -> Traced:
        bent, Ec, Es, working = self.bent, self.figures.Ec, self.figures.Es, self.found.working
        if bent.spans.with_bars:
            column = bent.section.column
            bars = inertia_of_bars(column.cage)[..., 0]
            both = magnifier.stiffness_with_bars(Ec.value, column.outline.spread, Es.value, bars)
            Ig, Ise = bent.section.along_the_weakest(both, self.bars_symbol)
            EI = magnifier.stiffness_with_bars(Ec, Ig, Es, Ise)
        else:
            EI = magnifier.gross_stiffness(Ec, bent.section.gross)
        sustained = given(self.symbols.creep, bent.loads.sustained, None, "the sustained share")
        EI = named("EI", magnifier.after_creep(EI, sustained), "Stiffness", self.clause("EI"))
        Pc = magnifier.critical_load(held_to(EI, working.EI), bent.k_nonsway, bent.lu)
        return held_to(named("P_c", Pc, "Critical load", self.clause("Pc")), working.Pc)

    @cached_property
    def buckling_share(self) -> Traced:
        return magnifier.buckling_share(self.bent.P, self.Pc, self.reduction)

    @cached_property
    def M_min(self) -> Traced:
        least = self.bent.P * self.least_eccentricity(self.bent.section.depth)
        step = self.moment("min", least, "Least moment", self.clause("M_min"))
        return held_to(step, self.found.working.M_min)

    def _Cm_of_ends(self, symbol: str) -> Traced:
        return named(symbol, self.gradient_factor(self.q), "Moment gradient", self.clause("Cm"))

    @property
    def _takes_Cm_of_one(self) -> bool:
        of_ends = value_of(self.gradient_factor(self.found.q))
        return value_of(self.found.working.Cm) != of_ends

    def _delta(self, symbol: str, Cm: Traced, meaning: str) -> Traced:
        delta = magnifier.moment_magnifier(Cm, self.buckling_share)
        return named(f"{symbol}_{self.bent.name}", delta, meaning, self.clause("delta"))

    @cached_property
    def delta(self) -> Traced:
        working, Cm = self.found.working, self._Cm_of_ends("C_m")
        if self._takes_Cm_of_one:
            Cm = stated("C_m", 1.0, None, "With the least moment", self.clause("M_min"))
        return held_to(self._delta("δ", held_to(Cm, working.Cm), "Magnifier"), working.delta)

    @cached_property
    def _delta_of_ends(self) -> Traced:
        if not self._takes_Cm_of_one:
            return self.delta
        return self._delta("δ′", self._Cm_of_ends("C′_m"), "End moment's magnifier")

    @property
    def buckles(self) -> bool:
        return isnan(value_of(self.found.working.Mc))

    @cached_property
    def Mc(self) -> Traced:
        larger = self.M_min if self.found.minimum_governs else abs(self.ends[0])
        Mc = self.moment("c", self.delta * larger, "Design moment", self.clause("Mc"))
        return held_to(Mc, self.found.working.Mc)

    @cached_property
    def to_design_moment(self) -> list[Line]:
        """The steps as far as Mc, or as far as the reason why there is none."""
        bent, found = self.bent, self.found
        if not bent.spans.given:
            return []
        lines = [*bent.storey.lines, *(end for end in bent.swayed if end.formula is not None)]
        if bent.P <= 0:
            return [*lines, Remark("Slenderness", "With no compression, it is neglected.")]
        lines += self.decisions
        if not found.magnified or isnan(bent.storey.delta_s.value):
            return lines
        if self.buckles:
            outcome = "it buckles, and has no design moment"
            limit = self.reduction * self.Pc
            return [*lines, compared("Magnifier", bent.P, limit, outcome, self.clause("delta"))]
        which = "the least moment" if found.minimum_governs else "the end moment"
        sizes = self.M_min, abs(self.ends[0])
        governs = compared("Which governs?", *sizes, f"{which} is magnified", self.clause("M_min"))
        return [*lines, governs, self.Mc]

    def _peaks(self) -> list[Traced]:
        if not self.found.magnified:
            return list(by_size(self.bent.swayed))
        meaning = "End moment, magnified"
        peaks = [
            self.moment("e", self._delta_of_ends * end, meaning, self.clause("Mc"))
            for end in self.ends
        ]
        return peaks if self.found.minimum_governs else [self.Mc, -self.Mc, peaks[1]]

    def _minima(self) -> list[Traced]:
        M2 = self.ends[0]
        eased = self.delta * reversed_least(self.M_min, abs(M2))
        meaning = "Least moment, against the end moment"
        against = self.moment("r", eased if M2 < 0 else -eased, meaning, self.clause("M_min"))
        return [self.Mc, -self.Mc, against]

    def design_moments(self, source: Source) -> list[Worked]:
        if source.kind in ("top", "bottom"):
            moments = [self.bent.swayed[source.kind == "bottom"]]
        else:
            moments = self._peaks() if source.kind == "peak" else self._minima()
        return [Worked(moment, self.to_design_moment) for moment in moments]

    def check(self, name: str, check: Check) -> list[Line]:
        storey = self.bent.storey
        if name == "klu_r":
            return [concluded("Limit of the method", check, self.klu_r, check.limit)]
        if name == "delta_s":
            meaning = "Limit on sway" if storey.load else "Limit on sway: there is none"
            delta_s = storey.delta_s if storey.load else 1.0
            return [*storey.lines, concluded(meaning, check, delta_s, check.limit)]
        share = self.buckling_share
        if storey.load or share < 0:
            share = greatest(share, storey.load)
        return [*storey.lines, self.stability(check, share)]

    def growth(self, place: str | None) -> Worked:
        """The most that a first-order moment grows, which it does at `place`."""
        bent, symbol = self.bent, "M_II / M_I"
        if self.buckles:
            none = stated(symbol, nan, None, "There is no second-order moment", "")
            return Worked(none, self.to_design_moment)
        ends = [place == "bottom"]
        if place == "along_length":
            sizes = np.abs(self.found.ends[:, 0])
            ends = (sizes >= sizes.max()).nonzero()[0].tolist()
        end = min(ends, key=lambda at: abs(bent.first_order[at].value))
        second = self.Mc if place == "along_length" else abs(bent.swayed[end])
        least: Traced = self.M_min if bent.P > 0 else 0.0
        first = magnifier.first_order_size(bent.first_order[end], least)
        lines = self.to_design_moment if place == "along_length" else bent.storey.lines
        if first < _NO_MOMENT:
            ratio = stated(symbol, second / first, None, "From no first-order moment", "")
            return Worked(ratio, [*lines, *second.terms()])
        return Worked(named(symbol, second / first, "Second over first order"), lines)
