"""Shear with axial load, without links (6.2.2) and with them (6.2.3, 9.2.2)."""

from dataclasses import replace
from functools import cached_property, partial
from math import pi
from typing import Any

import numpy as np

from service.codes.common.webs import Web, web_geometry
from service.codes.ec2.column import Ec2Column
from service.codes.ec2.materials import GREATEST_FYK, HIGHEST_CLASS, NORMAL_STRENGTH
from service.codes.transverse import SpacingRule
from service.core.arrays import Floats, Mask, clamp
from service.core.outline import Circle
from service.model.customary import MPA, mm
from service.model.findings import ROUNDING, within
from service.model.working.figures import greatest, least, named, root

FLATTEST_STRUT = 2.5  # cot theta (6.7N)
FLATTEST_STRUT_IN_TENSION_UK = 1.25
_FULL_SIZE_EFFECT = mm(200)  # the depth at which k is 2 (6.2.2(1))

rule_for_strength = partial(SpacingRule, "shear_strength", "6.2.3(3)")


def webs(column: Ec2Column, legs: tuple[float, float], circular_links: bool) -> dict[str, Web]:
    """The web in each direction, with the bars in the outer third of the depth as tension steel."""
    found = web_geometry(column, legs, circular_links, beyond=1 / 6, circle_depth=1.0)
    if isinstance(column.outline, Circle):
        ring = mean_radius(column)
        return {direction: circular_web(web, ring) for direction, web in found.items()}
    return found


def mean_radius(column: Ec2Column) -> float:
    return float(np.hypot(*column.cage.position) @ column.cage.area) / column.Ast


def circular_web(web: Web, ring: float) -> Web:
    """d reaches the centroid of half the ring of bars, and bw d is the concrete above that."""
    radius = named("r", web.h / 2, "Radius")
    below_centre = named("y_s", 2 * ring / pi, "Centre to half the ring's centroid")
    angle = named("α", np.arcsin(below_centre / radius), "Its angle, in radians")
    d = named("d", radius + below_centre, "Effective depth")
    area = radius**2 * (pi / 2 + angle) + below_centre * radius * np.cos(angle)
    bw = least(web.bw, named("A_d", area, "Concrete within that depth") / d)
    return replace(web, d=d, bw=named("b_w", bw, "Width of the web"))


def least_ratio_rule(column: Ec2Column, Asw: float, bw: float) -> SpacingRule:
    """The spacing at which the links are the least shear steel (9.4, 9.5N)."""
    ratio: float = 0.08 * root(column.fc / MPA) * MPA / least(column.steel.fyt, GREATEST_FYK)
    ratio = named("ρ_w,min", ratio, "Least ratio of links", "(9.5N)")
    return SpacingRule("minimum_shear", "9.2.2(5)", Asw / (ratio * bw))


def least_ratio_either_way(column: Ec2Column, bw: float) -> SpacingRule:
    """The spacing at which two legs are the least shear steel across the wider side, bw."""
    return least_ratio_rule(column, 2 * column.transverse.size.area, bw)


def _strengths_in_shear(column: Ec2Column) -> tuple[float, float]:
    """fck and fcd. The UK annex takes alpha_cc as 1, and no concrete as stronger than C50/60."""
    fck, is_uk = column.fc, column.options.is_uk
    if fck > (highest := NORMAL_STRENGTH if is_uk else HIGHEST_CLASS):
        fck = named("f_ck,v", least(fck, highest), "Strength that counts in shear", "3.1.2(2)")
    if is_uk:
        fcd = fck / column.options.annex.gamma_c
        return fck, named("f_cd,v", fcd, "Design strength in shear, with α_cc = 1", "3.1.6(1)")
    return fck, named("f_cd", column.fcd, "Design strength of concrete", "3.1.6(1)")


class Shear:
    """Shear in one direction, under many loads, or under one as figures."""

    def __init__(
        self, column: Ec2Column, web: Web, N: Floats, VEd: Floats, circular_links: bool
    ) -> None:
        self.column, self.web, self.VEd = column, web, VEd
        self.fck, self.fcd = fck, fcd = _strengths_in_shear(column)
        fywd = column.options.annex.fyd(column.steel.fyt)
        self.fywd = named("f_ywd", fywd, "Design strength of the links", "3.2.7(2)")
        self.z = named("z", (0.77 if circular_links else 0.9) * web.d, "Lever arm", "6.2.3(1)")
        k: float = least(1 + root(_FULL_SIZE_EFFECT / web.d), 2.0)
        self.k = named("k", k, "Size factor", "6.2.2(1)")
        rho_l: float = least(web.As / (web.bw * web.d), 0.02)
        self.rho_l = named("ρ_l", rho_l, "Ratio of tension steel", "6.2.2(1)")
        axial = N / column.Ag
        self.sigma_cp = named("σ_cp", np.minimum(axial, 0.2 * fcd), "Axial stress", "6.2.2(1)")
        self._nu = named("ν", 0.6 * (1 - fck / MPA / 250), "Factor on cracked concrete", "(6.6N)")
        self.in_tension_in_uk = column.options.is_uk & (N < 0)
        self.flattest = np.where(
            self.in_tension_in_uk, FLATTEST_STRUT_IN_TENSION_UK, FLATTEST_STRUT
        )
        self.VRd_c = self._without_links()
        self._strut = self._alpha_cw(axial) * web.bw * self.z * self._nu * fcd

    def _alpha_cw(self, axial_stress: Floats) -> Floats:
        """The loss of 6.11.cN under high compression, with none of the gain below it."""
        factor = clamp(2.5 * (1 - axial_stress / self.fcd), 0.0, 1.0)
        return named("α_cw", factor, "Loss under high compression", "(6.11.cN)")

    def _without_links(self) -> Floats:
        """VRd,c (6.2a, 6.2b, 6.3N), within 6.5."""
        fck, k = self.fck / MPA, self.k
        CRd_c = named(
            "C_Rd,c",
            0.18 / self.column.options.annex.gamma_c,
            "Factor on the steel's term",
            "6.2.2(1)",
        )
        by_steel = CRd_c * k * (100 * self.rho_l * fck) ** (1 / 3) * MPA
        by_steel = named("v_l", by_steel, "Shear stress, by the steel", "(6.2.a)")
        vmin = named("v_min", 0.035 * k**1.5 * root(fck) * MPA, "Least shear stress", "(6.3N)")
        stress = greatest(by_steel, vmin) + 0.15 * self.sigma_cp
        stress = clamp(stress, 0.0, 0.5 * self._nu * self.fcd)
        stress = named("v_Rd,c", stress, "With the axial stress", "(6.2), (6.5)")
        return named("V_Rd,c", stress * self.web.bw * self.web.d, "Without links", "6.2.2(1)")

    def VRd_max(self, cot_theta: Floats | float) -> Floats:
        """The struts' resistance (6.9)."""
        return self._strut / (cot_theta + 1 / cot_theta)

    def VRd_s(self, spacing: Floats | float, cot_theta: Floats | float) -> Any:
        """The links' resistance (6.8)."""
        return self.web.Av / spacing * self.z * self.fywd * cot_theta

    def best_angle(self, spacing: Floats | float) -> Floats:
        """cot theta at which the links and the struts fail together, within 6.7N."""
        balanced = self._strut / np.maximum(self.VRd_s(spacing, 1.0), 1e-9) - 1
        cot_theta: Floats = np.minimum(np.sqrt(np.maximum(balanced, 1.0)), self.flattest)
        return named("cotθ", cot_theta, "Angle at which links and struts fail together", "(6.7N)")

    def with_links(self, spacing: Floats | float) -> Floats:
        """VRd. The concrete adds nothing to the links, but may do better alone (6.2.1)."""
        cot_theta = self.best_angle(spacing)
        links = named("V_Rd,s", self.VRd_s(spacing, cot_theta), "The links", "(6.8)")
        struts = named("V_Rd,max", self.VRd_max(cot_theta), "The struts", "(6.9)")
        VRd: Floats = np.maximum(np.minimum(links, struts), self.VRd_c)
        return named("V_Rd", VRd, "Shear resistance", "6.2.1")

    @property
    def section_limit(self) -> Floats:
        """The most shear that any links could let the section carry."""
        limit = np.maximum(self.VRd_max(1.0), self.VRd_c)
        return named("V_Rd,lim", limit, "The most with any links, at θ = 45°", "(6.9)")

    @property
    def rule_for_depth(self) -> SpacingRule:
        """The widest spacing of links that carry shear (9.6N)."""
        return SpacingRule("shear_depth", "9.2.2(6)", 0.75 * self.web.d)

    @property
    def rule_for_least_ratio(self) -> SpacingRule:
        return least_ratio_rule(self.column, self.web.Av, self.web.bw)

    @cached_property
    def widest_that_counts(self) -> float:
        """The widest spacing at which the links meet 9.2.2."""
        return min(float(self.rule_for_depth.value), float(self.rule_for_least_ratio.value))

    def links_count(self, spacing: float) -> bool:
        return within(spacing, self.widest_that_counts)

    def needs_links(self) -> Mask:
        """Whether each load is more than the concrete can carry (6.2.1(5))."""
        return self.VEd > self.VRd_c * (1 + ROUNDING)

    @property
    def spacing_by_strength(self) -> Floats:
        """The spacing that each load needs, at the flattest angle that the struts allow."""
        VEd = np.maximum(self.VEd, 1e-9)
        half = np.maximum(self._strut / (2 * VEd), 1.0)
        half = named("m", half, "Half of cot θ + tan θ, where the struts fail", "(6.9)")
        cot_theta = np.minimum(half + np.sqrt(half**2 - 1), self.flattest)
        cot_theta = named("cotθ_req", cot_theta, "Flattest angle that they allow", "(6.7N)")
        spacing: Floats = self.VRd_s(1.0, cot_theta) / VEd
        return spacing
