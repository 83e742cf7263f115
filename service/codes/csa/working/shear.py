"""The working of shear by the general method, each check and each limit under its own load."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from service.codes.common.shear_parts import ShearParts
from service.codes.common.tie_figures import shear_in_figures, web_in_figures
from service.codes.common.webs import Web
from service.codes.csa.shear import (
    TIED_CRACK_SPACING,
    Shear,
    along_the_shear,
    cracking_stress,
    rule_for_bars,
    rule_for_strength,
)
from service.codes.csa.working.figures import CsaFigures
from service.codes.csa.working.shear_moments import Moments
from service.core.arrays import Floats
from service.model.column import Column
from service.model.findings import Check
from service.model.member import Members
from service.model.working.figures import Traced, given, held_to, least, named, stated
from service.model.working.parts import Line, Remark, compared, concluded

_LEAST_STEEL = "Spacing for the least shear steel"


def _web(figures: CsaFigures, direction: str, web: Web, circular_ties: bool) -> Web:
    is_round = circular_ties or direction == "resultant"
    whole_legs = replace(web, Av=web.Av / along_the_shear(1.0)) if is_round else web
    steel = "the bars in the tension half, with half of any at mid-depth"
    found: Traced = web_in_figures(
        figures, direction, whole_legs, circular_ties=circular_ties, steel=steel, clause="3.2"
    )
    if is_round:
        Av = named("A_v", along_the_shear(found.Av.formula), "Legs of a round tie, along the shear")
        found = replace(found, Av=Av)
    if web.off_centre:
        source = "from the limb's middle to the section's centroid"
        found = replace(found, off_centre=given("e_w", web.off_centre, "length", source))
    return found  # type: ignore[no-any-return]


class ShearInOneDirection(ShearParts):
    """Works the checks and the limits of `plain`, which holds every load of one member."""

    def __init__(
        self,
        figures: CsaFigures,
        column: Column,
        direction: str,
        plain: Shear,
        member: Members,
        moments: Moments,
        checks: Mapping[str, Check],
        circular_ties: bool,
    ) -> None:
        super().__init__(direction, member.loads, checks)
        self._figures, self._column, self._plain, self._moments = figures, column, plain, moments
        self._web = _web(figures, direction, plain.web, circular_ties)
        self._ties_count = plain.ties_count(figures.column.transverse.widest_spacing)
        self._strained: set[int] = set()
        self._under = cache(self._in_figures)
        self._work_checks()
        self._work_limits()

    def _in_figures(self, load: int) -> Shear:
        P = given("P_f", self.loads.P[load], "force")
        Vf = shear_in_figures(self.loads, load, self.direction, self._plain.web, "V_f")
        Mf, at_support = self._moments.on(self.direction, self._web, load, P, Vf)
        Mf = held_to(Mf, self._plain.Mf[load])
        factors = self._figures.phi_c, self._figures.phi_s
        shear = Shear(self._column, self._web, P, Vf, Mf, at_support, factors)
        meaning = "Crack spacing, with ties"
        shear.tied_sze = stated("s_ze", TIED_CRACK_SPACING, "length", meaning, "11.3.6.3")
        return shear

    def _strain(self, load: int) -> Traced:
        """One load's shear in figures, once its part has come as far as the struts' angle."""
        shear: Traced = self._under(load)
        if load not in self._strained:
            self._strained.add(load)
            self._moments.note_use(self.direction, self._web, load)
            self.add(load, shear.dv, shear.Mf, shear.Nf)
            if shear.Nf > 0:
                stress, limit = shear.Nf / self._column.Ag, cracking_stress(self._column)
                outcome = "ε_x is doubled" if stress > limit else "ε_x is not doubled"
                self.add(
                    load, compared("Cracked right through", stress, limit, outcome, "11.3.6.4")
                )
            self.add(load, held_to(shear.eps_x, self._plain.eps_x[load]), shear.cot_theta)
        return shear

    def _whether_ties_count(self, shear: Shear) -> Line:
        if not self._spacing:
            return Remark("The ties in shear", "No spacing is given, so they do not count.")
        least_steel = self.own_spacing("s_Av", shear.least_steel, _LEAST_STEEL)
        widest, spacing = least(shear.widest_spacing, least_steel), self._spacing
        outcome = "they count" if self._ties_count else "too far apart to count"
        return compared("The ties in shear", spacing, widest, outcome, "11.2.8.2, 11.3.8.1")

    @property
    def _spacing(self) -> Traced:
        return self._column.transverse.widest_spacing

    def _Vs(self, shear: Shear) -> Traced:
        return shear.Vs(self._spacing) if self._ties_count else None

    def _conclude_bars(self, check: Check, load: int, *, with_any_ties: bool) -> None:
        symbol, meaning = "F_lt,min" if with_any_ties else "F_lt", "On the tension half's bars"
        if not self._plain.Vf[load] > 0:
            meaning = "None from shear, and bending is the section's check"
            shear, tension = self._under(load), stated(symbol, 0.0, "force", meaning, check.clause)
        else:
            shear = self._strain(load)
            if with_any_ties:
                self.add(load, Remark("The ties at best", "They carry all of V_f."))
            if shear.at_support:
                text = "At a support, so the shear's pull is taken apart from M_f / d_v."
                self.add(load, Remark("Where M_f acts", text, "11.3.9.4"))
            tension = shear.bar_tension(shear.Vf if with_any_ties else self._Vs(shear))
            tension = named(symbol, tension, meaning, check.clause)
        self.add(load, concluded("Tension in the bars", check, tension, shear.bar_resistance))

    def _work_checks(self) -> None:
        for check, load in self.governing("shear_strength"):
            shear = self._strain(load)
            Vr = shear.Vr(shear.Vc(tied=self._ties_count), self._Vs(shear) or 0.0)
            self.add(load, self._whether_ties_count(shear), concluded("Shear", check, shear.Vf, Vr))
        for check, load in self.governing("shear_section"):
            shear = self._under(load)
            self.add(load, concluded("Size of the section", check, shear.Vf, shear.section_limit))
        for check, load in self.governing("shear_bar_tension"):
            self._conclude_bars(check, load, with_any_ties=False)
        for check, load in self.governing("least_bar_tension"):
            self._conclude_bars(check, load, with_any_ties=True)

    def _closest(self, Vs: Floats) -> list[int]:
        """The load that needs the closest ties for a share Vs, if any needs a share."""
        return [int((Vs / self._plain.Vs_times_s).argmax())] if (Vs > 0).any() else []

    def _work_limits(self) -> None:
        plain = self._plain
        for_bars, beyond = plain.Vs_for_the_bars(), plain.beyond_concrete()
        for_strength = self._closest(plain.Vs_for_strength())
        load = int((plain.Vf / plain.Vc(tied=False)).argmax())
        load = next((each for each in for_strength if beyond[each]), load)
        shear, meaning = self._strain(load), "Need of ties for shear"
        outcome = "they are needed" if beyond[load] else "the concrete carries every load's shear"
        self.add(load, compared(meaning, shear.Vf, shear.Vc(tied=False), outcome, "11.2.8.1"))
        if not (beyond | (for_bars > 0)).any():
            return
        for each in self._closest(for_bars):
            own = self._strain(each)
            rule = rule_for_bars(own.Vs_times_s / own.Vs_for_the_bars())
            self.add_limit(each, "s_F", rule, "Spacing that gives it")
        for each in for_strength:
            own = self._strain(each)
            rule = rule_for_strength(own.Vs_times_s / own.Vs_for_strength())
            self.add_limit(each, "s_V", rule, "Spacing for strength")
        self.add_limit(load, "s_Av", shear.least_steel, _LEAST_STEEL)
        heaviest = self._under(load := int(plain.Vf.argmax()))
        is_heavy = heaviest.is_heavy()
        outcome = "the spacing is halved" if is_heavy else "the spacing is not halved"
        web, concrete = self._web, self._column.concrete
        limit = 0.125 * concrete.lightweight_factor * self._figures.phi_c * concrete.fc * web.bw
        limit = held_to(limit * heaviest.dv, heaviest.heavy_shear)
        line = compared("Heavy shear", heaviest.Vf, limit, outcome, "11.3.8.3")
        self.add(load, line)
        self.add_limit(load, "s_d", heaviest.rule_for_depth(is_heavy), "Spacing for the depth")
