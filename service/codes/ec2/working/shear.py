"""The working of shear, each check and each limit under its own load."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache

import numpy as np

from service.codes.common.shear_parts import ShearParts
from service.codes.common.tie_figures import shear_in_figures, web_in_figures
from service.codes.common.webs import Web
from service.codes.ec2.column import Ec2Column
from service.codes.ec2.shear import Shear, circular_web, mean_radius, rule_for_strength
from service.codes.ec2.shear_check import BIAXIAL_CLAUSE, both_act, widest_for_both
from service.codes.ec2.working.figures import Ec2Figures
from service.codes.transverse import SpacingRule, share_used
from service.model.findings import Check
from service.model.loads import MemberLoads
from service.model.working.figures import Traced, given, held_to, least, stated
from service.model.working.parts import Line, Part, Remark, compared, concluded

_LEAST_RATIO = "Spacing for that ratio"
_BY_DEPTH = "Spacing for the depth"


def _web(figures: Ec2Figures, direction: str, web: Web, circular_links: bool) -> Web:
    steel = "the bars in the outer third of the depth"
    found: Traced = web_in_figures(
        figures, direction, web, circular_ties=circular_links, steel=steel, clause="6.2.2(1)"
    )
    if direction == "resultant":
        ring = given("r_s", mean_radius(figures.column), "length", "the bars' mean radius")
        found = circular_web(replace(found, bw=found.bw.formula), ring)
    return replace(  # type: ignore[no-any-return]
        found,
        bw=held_to(found.bw, web.bw),
        d=held_to(found.d, web.d),
        As=replace(found.As, symbol="A_sl"),
        Av=replace(found.Av, symbol="A_sw"),
    )


class ShearInOneDirection(ShearParts):
    """Works the checks and the limits of `plain`, which holds every load of one member."""

    def __init__(
        self,
        figures: Ec2Figures,
        column: Ec2Column,
        direction: str,
        plain: Shear,
        loads: MemberLoads,
        checks: Mapping[str, Check],
        circular_links: bool,
    ) -> None:
        super().__init__(direction, loads, checks)
        self._column, self.plain, self._circular_links = column, plain, circular_links
        self._web = _web(figures, direction, plain.web, circular_links)
        spacing = figures.column.transverse.widest_spacing
        self._links_count = bool(spacing and plain.links_count(spacing))
        self.under = cache(self._in_figures)
        self._work_checks()
        self._work_limits()

    def _in_figures(self, load: int) -> Shear:
        """One load's shear in figures. Its part begins with the resistance without links."""
        N = given("N_Ed", self.loads.P[load], "force")
        VEd = shear_in_figures(self.loads, load, self.direction, self.plain.web, "V_Ed")
        shear = Shear(self._column, self._web, N, VEd, self._circular_links)
        self.add(load, held_to(shear.VRd_c, self.plain.VRd_c[load]))
        if shear.in_tension_in_uk:
            self.add(load, Remark("Tension", "The UK annex limits cot θ to 1.25.", "6.2.3(2)"))
        return shear

    def resistance(self, load: int) -> Traced:
        """VRd under one load, with the links if they count."""
        shear, spacing = self.under(load), self._column.transverse.widest_spacing
        return shear.with_links(spacing) if spacing and self._links_count else shear.VRd_c

    def _whether_links_count(self, shear: Shear) -> Line:
        meaning, spacing = "The links in shear", self._column.transverse.widest_spacing
        if not spacing:
            return Remark(meaning, "No spacing is given, so they do not count.")
        widest = least(
            self.own_spacing("s_d", shear.rule_for_depth, _BY_DEPTH),
            self.own_spacing("s_ρ", shear.rule_for_least_ratio, _LEAST_RATIO),
        )
        outcome = "they count" if self._links_count else "too far apart to count"
        return compared(meaning, spacing, widest, outcome, "9.2.2")

    def _work_checks(self) -> None:
        for check, load in self.governing("shear_strength"):
            shear = self.under(load)
            self.add(load, self._whether_links_count(shear))
            self.add(load, concluded("Shear", check, shear.VEd, self.resistance(load)))
        for check, load in self.governing("shear_section"):
            shear = self.under(load)
            self.add(load, concluded("Size of the section", check, shear.VEd, shear.section_limit))

    def _work_limits(self) -> None:
        plain = self.plain
        if is_needed := (needs_links := plain.needs_links()).any():
            load = int(np.where(needs_links, plain.spacing_by_strength, np.inf).argmin())
        else:
            load = int(share_used(plain.VEd, plain.VRd_c).argmax())
        shear, meaning = self.under(load), "Need of links for shear"
        outcome = "they are needed" if is_needed else "the concrete carries every load's shear"
        self.add(load, compared(meaning, shear.VEd, shear.VRd_c, outcome, "6.2.1(5)"))
        if is_needed:
            by_strength = rule_for_strength(shear.spacing_by_strength)
            self.add_limit(load, "s_V", by_strength, "Spacing for strength")
            self.add_limit(load, "s_d", shear.rule_for_depth, _BY_DEPTH)
            self.add_limit(load, "s_ρ", shear.rule_for_least_ratio, _LEAST_RATIO)


class BothShears:
    """Works the two shears together. Each resistance is derived in its own direction's part."""

    def __init__(self, pair: list[ShearInOneDirection], checks: Mapping[str, Check]) -> None:
        self._pair, self._lines = pair, dict[int, list[Line]]()
        self.limits: list[SpacingRule] = []
        if check := checks.get("biaxial_shear"):
            load = check.load or 0
            self._conclude("Both shears", check, [each.resistance(load) for each in pair])
        if check := checks.get("biaxial_shear_section"):
            limits = [each.under(check.load or 0).section_limit for each in pair]
            self._conclude("Size of the section", check, limits)
        plain = [each.plain for each in pair]
        if (
            widest := widest_for_both(plain, both_act(plain))
        ) is not None and widest.min() < np.inf:
            meaning = "Widest spacing at which both pass, by trial"
            spacing = stated("s_xy", widest.min(), "length", meaning, BIAXIAL_CLAUSE)
            self._lines.setdefault(int(widest.argmin()), []).append(spacing)
            self.limits.append(SpacingRule("biaxial_shear", BIAXIAL_CLAUSE, spacing))

    def _shares(self, load: int, resistances: list[Traced]) -> Iterator[Traced]:
        for each, VRd in zip(self._pair, resistances, strict=True):
            each.add(load, VRd)
            way, VEd = each.direction, each.under(load).VEd
            source = f"along {way}, above"
            force = given(f"V_Ed,{way}" + ",w" * bool(each.plain.web.shares), VEd, "force", source)
            yield force / given(f"{VRd.symbol},{way}", VRd, "force", source)

    def _conclude(self, meaning: str, check: Check, resistances: list[Traced]) -> None:
        load = check.load or 0
        use = np.hypot(*self._shares(load, resistances))
        self._lines.setdefault(load, []).append(concluded(meaning, check, use, check.limit))

    def parts(self) -> list[Part]:
        rule = Remark("The rule", "The code has none, so the two ratios are joined on an ellipse.")
        names = self._pair[0].loads.names
        return [
            Part("Both shears together", [rule, *lines] if at == 0 else lines, load, names[load])
            for at, (load, lines) in enumerate(self._lines.items())
        ]
