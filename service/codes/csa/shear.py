"""Shear by the general method (11.3.6.4), and the tension that it adds to the bars (11.3.9)."""

from dataclasses import replace
from functools import partial
from math import pi

import numpy as np

from service.codes.common.webs import Web, web_geometry
from service.codes.csa.materials import PHI_C, PHI_S, aggregate_size, design_fy, design_fyt
from service.codes.transverse import SpacingRule
from service.core.arrays import Floats, Mask, clamp, heading
from service.core.discs import disc_segment
from service.model.cage import Cage
from service.model.column import Column
from service.model.customary import MM, MPA, mm, mpa
from service.model.findings import ROUNDING, within
from service.model.member import Members
from service.model.working.figures import greatest, least, named, root

TIED_CRACK_SPACING = mm(300)  # sze, with at least the least shear steel
_GREATEST_SPACING = mm(600)  # 11.3.8.1
_COARSE_UP_TO = mpa(60)  # above it, cracks pass through the aggregate (11.3.6.4)
GREATEST_STRAIN = 0.003
_EVERY_WAY = heading(np.radians(np.arange(0.0, 360.0, 1.0)))
_SENSES = {"x": np.array([[1.0, -1.0], [0.0, 0.0]]), "y": np.array([[0.0, 0.0], [1.0, -1.0]])}

rule_for_strength = partial(SpacingRule, "shear_strength", "11.3.5.1")
rule_for_bars = partial(SpacingRule, "shear_bar_tension", "11.3.9.2")


def _tension_half(cage: Cage, normals: Floats) -> tuple[float, float]:
    """The least area of steel in a half of the section, and its least lever from the middle.

    A bar on the middle line has half of its area there.
    """
    levels = cage.bars.levels(normals)
    shares = disc_segment(levels / cage.bars.radius)[0] / pi
    areas = np.maximum(cage.area @ shares, 1e-6)
    return float(areas.min()), float((cage.area @ (shares * levels) / areas).min())


def along_the_shear(Av: float) -> float:
    """The share of a round tie's legs that acts along Vf, since they cross a crack at a slant."""
    return Av * (pi / 4)


def webs(column: Column, legs: tuple[float, float], circular_ties: bool) -> dict[str, Web]:
    """The web in each direction. A circle's bw is its diameter, and its d is 0.8 of that."""
    found = web_geometry(column, legs, circular_ties, beyond=0.0, circle_depth=0.8)
    for direction, web in found.items():
        As, lever = _tension_half(web.bars, _SENSES.get(direction, _EVERY_WAY))
        is_round = circular_ties or direction == "resultant"
        Av, d = (along_the_shear(web.Av), web.d) if is_round else (web.Av, web.h / 2 + lever)
        found[direction] = replace(web, As=As, Av=Av, d=d)
    return found


def shear_depth(web: Web) -> float:
    """The effective shear depth, dv (3.2)."""
    dv: float = greatest(0.9 * web.d, 0.72 * web.h)
    return named("d_v", dv, "Shear depth", "3.2")


def crushing_limit(column: Column, web: Web, phi_c: float = PHI_C) -> float:
    """The shear that crushes the struts, Vr,max (11.3.3)."""
    limit = 0.25 * phi_c * column.fc * web.bw * shear_depth(web)
    return named("V_r,max", limit, "Crushing of the struts", "11.3.3")


def bare_crack_spacing(column: Column, dv: float) -> float:
    """sze without shear steel (11.3.6.3). From 60 to 70 MPa, the aggregate ceases to count."""
    aggregate = aggregate_size(column)
    if column.fc > _COARSE_UP_TO:
        counted = aggregate * greatest((70 - column.fc / MPA) / 10, 0.0)
        aggregate = named("a_g,e", counted, "Aggregate that counts", "11.3.6.4")
    sze: float = greatest(35 * dv / (15 + aggregate / MM), 0.85 * dv)
    return named("s_ze,0", sze, "Crack spacing, without ties", "11.3.6.3")


def least_steel_spacing(column: Column, Av: float, bw: float) -> SpacingRule:
    """The spacing at which the ties are the least shear steel (11.2.8.2)."""
    spacing = Av * design_fyt(column) / (0.06 * root(column.fc / MPA) * MPA * bw)
    return SpacingRule("minimum_shear_root_fc", "11.2.8.2", spacing)


def least_steel_either_way(column: Column, bw: float, circular_ties: bool) -> SpacingRule:
    """The spacing at which two legs are the least shear steel across the wider side, bw."""
    two_legs = 2 * column.transverse.size.area
    return least_steel_spacing(column, along_the_shear(two_legs) if circular_ties else two_legs, bw)


def cracking_stress(column: Column) -> float:
    """The tension that is taken to crack the whole section: half the modulus of rupture (8.6.4)."""
    stress: float = 0.3 * column.concrete.lightweight_factor * root(column.fc / MPA) * MPA
    return stress


def longitudinal_strain(column: Column, web: Web, Nf: Floats, Vf: Floats, Mf: Floats) -> Floats:
    """eps_x at mid-depth (11.3.6.4). Nf is positive in tension.

    It is doubled where tension may crack the whole section, whatever the moment.
    """
    chord = np.maximum(Mf / shear_depth(web), Vf) + Vf + 0.5 * Nf
    cracked = Nf / column.Ag > cracking_stress(column)
    strain = np.where(cracked, 2.0, 1.0) * chord / (2 * column.steel.Es * web.As)
    return named("ε_x", clamp(strain, 0.0, GREATEST_STRAIN), "Strain at mid-depth", "11.3.6.4")


class Shear:
    """Shear in one direction, under many loads, or under one as figures.

    `at_support` is where Mf acts at a member's end.
    """

    tied_sze = TIED_CRACK_SPACING

    def __init__(
        self,
        column: Column,
        web: Web,
        P: Floats,
        Vf: Floats,
        Mf: Floats,
        at_support: Mask,
        factors: tuple[float, float] = (PHI_C, PHI_S),
    ) -> None:
        self.column, self.web, self.Vf, self.dv = column, web, Vf, shear_depth(web)
        self._phi_c, phi_s = factors
        self.Mf, self.at_support = Mf, at_support
        self.Nf = Nf = named("N_f", -P, "Axial force, tension positive", "11.3.6.4")
        self.eps_x = longitudinal_strain(column, web, Nf, Vf, Mf)
        self.theta = named("θ", 29 + 7000 * self.eps_x, "Struts' angle, in degrees", "11.3.6.4")
        self.cot_theta = named("cotθ", 1 / np.tan(np.radians(self.theta)), "Its cotangent")
        self._bare_sze = bare_crack_spacing(column, self.dv)
        self.section_limit = crushing_limit(column, web, self._phi_c)
        self.widest_spacing: float = least(0.7 * self.dv, _GREATEST_SPACING)
        self.least_steel = least_steel_spacing(column, web.Av, web.bw)
        self.bar_resistance = named(
            "F_r", phi_s * design_fy(column) * web.As, "Resistance of those bars", "11.3.9.1"
        )
        self._chord = Mf / self.dv + 0.5 * Nf
        self._chord_beside_shear = np.where(at_support, 0.5 * Nf, self._chord)
        self.Vs_times_s = phi_s * web.Av * design_fyt(column) * self.dv * self.cot_theta

    def beta(self, *, tied: bool) -> Floats:
        """The factor on the concrete's share (11.3.6.4), with or without the least shear steel."""
        sze = self.tied_sze if tied else self._bare_sze
        beta = 0.4 / (1 + 1500 * self.eps_x) * (1300 / (1000 + sze / MM))
        if tied:
            return named("β", beta, "Concrete's factor", "11.3.6.4")
        return named("β_0", beta, "Concrete's factor, without ties", "11.3.6.4")

    def Vc(self, *, tied: bool) -> Floats:
        """The concrete's share (11.3.4), in which sqrt(f'c) counts up to 8 MPa."""
        column = self.column
        factor = self._phi_c * column.concrete.lightweight_factor * self.beta(tied=tied)
        Vc: Floats = factor * (least(root(column.fc / MPA), 8.0) * MPA) * self.web.bw * self.dv
        if tied:
            return named("V_c", Vc, "Concrete's share", "11.3.4")
        return named("V_c,0", Vc, "Concrete alone", "11.3.4")

    def ties_count(self, spacing: float | None) -> bool:
        """Whether the ties are the least shear steel, and cross every crack (11.2.8.2, 11.3.8.1)."""
        widest = min(self.widest_spacing, float(self.least_steel.value))
        return spacing is not None and within(spacing, widest)

    def Vs(self, spacing: float) -> Floats:
        """The ties' share (11.3.5.1)."""
        return named("V_s", self.Vs_times_s / spacing, "Ties' share", "11.3.5.1")

    def Vr(self, Vc: Floats, Vs: Floats | float) -> Floats:
        """The resistance (11.3.3)."""
        return named("V_r", np.minimum(Vc + Vs, self.section_limit), "Shear resistance", "11.3.3")

    def _tension_with_shear(self, Vs: Floats | None) -> Floats:
        """Flt (11.3.9.2), with Vs no more than Vf, at the worst section that 11.3.9.4 leaves it."""
        unrelieved = self.Vf if Vs is None else self.Vf - 0.5 * np.minimum(Vs, self.Vf)
        return self._chord_beside_shear + unrelieved * self.cot_theta

    def bar_tension(self, Vs: Floats | None) -> Floats:
        """The greatest force on the bars. With no shear, bending is the section's check.

        Beside a support that holds the greatest moment, shear adds nothing (11.3.9.4). Beyond that
        fan the moment has fallen by more than shear adds, which leaves the point of no moment.
        """
        tension = np.maximum(self._chord, self._tension_with_shear(Vs))
        return np.where(self.Vf > 0, np.maximum(tension, 0.0), 0.0)

    def Vs_for_strength(self) -> Floats:
        """The Vs that makes up the shear (11.3.1)."""
        return self.Vf - self.Vc(tied=True)

    def Vs_for_the_bars(self) -> Floats:
        """The Vs that brings Flt within the bars' resistance, or as near as any ties can."""
        excess = self._tension_with_shear(None) - self.bar_resistance
        Vs = np.minimum(2 * excess / self.cot_theta, self.Vf)
        return named("V_s,F", Vs, "Ties' share that would relieve the bars", "11.3.9.2")

    @property
    def heavy_shear(self) -> float:
        """The shear above which the widest spacing is halved (11.3.8.3)."""
        return 0.5 * self.column.concrete.lightweight_factor * self.section_limit

    def is_heavy(self) -> Mask:
        return self.Vf > self.heavy_shear * (1 + ROUNDING)

    def beyond_concrete(self) -> Mask:
        """Whether each load needs ties for shear (11.2.8.1)."""
        return self.Vf > self.Vc(tied=False) * (1 + ROUNDING)

    def rule_for_depth(self, is_heavy: Mask) -> SpacingRule:
        return SpacingRule(
            "shear_depth", "11.3.8", self.widest_spacing / np.where(is_heavy, 2.0, 1.0)
        )

    def spacing_rules(self, members: Members) -> list[SpacingRule]:
        """The limits on spacing, where ties are needed for shear or to relieve the bars."""
        for_bars = self.Vs_for_the_bars()
        if not (needed := members.any(self.beyond_concrete() | (for_bars > 0))).any():
            return []

        def spacing_for(Vs: Floats) -> Floats:
            density = members.greatest(Vs / self.Vs_times_s)
            return 1 / np.where(density > 0, density, np.nan)

        rules = [
            self.rule_for_depth(members.any(self.is_heavy())),
            rule_for_strength(spacing_for(self.Vs_for_strength())),
            rule_for_bars(spacing_for(for_bars)),
            self.least_steel,
        ]
        return [rule.only_for(needed) for rule in rules]
