"""One-way shear with axial load (22.5), and the tie spacing that it needs (10.6.2, 10.7.6.5)."""

from functools import cached_property
from typing import cast

import numpy as np

from service.codes.aci.column import AciColumn
from service.codes.aci.detailing import ties
from service.codes.common.webs import Web, web_geometry
from service.codes.transverse import SpacingRule
from service.core.arrays import Floats, Indices, Mask, clamp
from service.model.findings import ROUNDING, within
from service.model.member import Members
from service.model.working.figures import greatest, least, named, root

PHI = 0.75  # Table 21.2.1
BIAXIAL_SUM = 1.5  # 22.5.1.11
BIAXIAL_FROM = 0.5  # 22.5.1.10


def webs(column: AciColumn, legs: tuple[float, float], circular_ties: bool) -> dict[str, Web]:
    """The webs, with tension steel beyond two thirds of the depth (R22.5.5.1; circles, 22.5.2.2)."""
    return web_geometry(column, legs, circular_ties, beyond=1 / 6, circle_depth=0.8)


def least_P_for_Vc(column: AciColumn) -> float:
    """Under less compression than this, the concrete of a hinge carries no shear (18.7.6.2.1)."""
    return column.Ag * column.fc / 20


class Shear:
    """Shear in one direction and one zone of the height, under many loads."""

    phi = PHI

    def __init__(
        self, column: AciColumn, web: Web, P: Floats, Vu: Floats, hinges: Mask | bool
    ) -> None:
        """`hinges` marks the loads under which the zone may yield to and fro."""
        self.column, self.web, self.P, self.Vu = column, web, P, Vu
        self.loses_Vc = hinges & (
            least_P_for_Vc(column) > P
        )  # the shear is taken as mostly seismic
        if column.code.Vc_follows_steel_and_size:
            tied, bare = self._stresses_by_steel_and_size()
            self.Vc, self.Vc_bare = self._concrete_share(tied), self._concrete_share(bare)
        else:
            self.Vc = self.Vc_bare = self._concrete_share(self._stress_by_axial_load())
        most = self._root(8, 0.66) * web.bw * web.d * column.effective_share
        self.most_Vs = named("V_s,max", most, "Cap on V_s", self.section_clause)

    @property
    def section_clause(self) -> str:
        return self.column.code.clause("22.5.1.2", "11.5.6.9")

    def _root(self, us: float, si: float) -> float:
        return self.column.code.root(us, si, self.column.shear_fc)

    def _stress_by_axial_load(self) -> Floats:
        """Vc over bw d, up to 318-14 (22.5.6.1, and 22.5.7.1 in tension)."""
        column, code = self.column, self.column.code
        per = np.where(
            self.P >= 0, code.stress(2000, 14) * column.Ag, code.stress(500, 1 / 0.29) * column.Ag
        )
        base = column.concrete.lightweight_factor * self._root(2, code.metric_Vc_factor)
        stress: Floats = np.maximum(base * (1 + self.P / per), 0.0)
        return stress

    def _stresses_by_steel_and_size(self) -> tuple[Floats, Floats]:
        """Vc over bw d, with the least shear steel and without it (Table 22.5.5.1)."""
        column, code, light = self.column, self.column.code, self.column.concrete.lightweight_factor
        axial = np.minimum(self.P / (6 * column.Ag), 0.05 * column.fc)
        axial = named("v_N", axial, "Term for axial load", "22.5.5.1.2")
        by_steel = self._root(8, 0.66) * self.web.rho_w ** (1 / 3)
        by_steel = named("v_ρ", by_steel, "Term for tension steel", "22.5.5.1")
        size = least(1.0, root(2 / (1 + self.web.d / code.length(10, 250))))
        size = named("λ_s", size, "Size effect", "22.5.5.1.3")
        floor: Floats | float = 0.0
        if code.Vc_has_floor:
            least_stress = named(
                "v_min", light * self._root(1, 0.083), "Least V_c / b_w d", "22.5.5.1.1"
            )
            floor = np.where(self.P >= 0, least_stress, 0.0)
        cap = named("v_max", light * self._root(5, 0.42), "Cap on V_c / b_w d", "22.5.5.1.1")
        tied = greatest(self._root(2, 0.17), by_steel)
        tied, bare = named("v_ab", tied, "Greater of (a) and (b)", "22.5.5.1"), size * by_steel
        return clamp(light * tied + axial, floor, cap), clamp(light * bare + axial, floor, cap)

    def _concrete_share(self, stress: Floats) -> Floats:
        kept = np.where(self.loses_Vc, 0.0, stress) if self.loses_Vc.any() else stress
        share: Floats = kept * self.web.bw * self.web.d * self.column.effective_share
        return share

    @property
    def most_without_ties(self) -> Floats:
        """The shear above which the least shear steel is needed (10.6.2.1)."""
        return 0.5 * self.phi * self.Vc_bare

    @cached_property
    def needs_ties(self) -> Mask:
        return self.Vu > self.most_without_ties * (1 + ROUNDING)

    @cached_property
    def least_steel_limits(self) -> list[SpacingRule]:
        return ties.minimum_shear_limits(self.column, self.web.Av / self.web.bw)

    @property
    def heavy_Vs(self) -> float:
        """The Vs above which the widest spacing is halved (Table 10.7.6.5.2)."""
        return self._root(4, 0.33) * self.web.bw * self.web.d

    def widest_spacing(self, *, heavy: bool) -> float:
        """The widest spacing of shear steel (Table 10.7.6.5.2)."""
        d, code = self.web.d, self.column.code
        widest: float = (
            least(d / 4, code.length(12, 300)) if heavy else least(d / 2, code.length(24, 600))
        )
        return widest

    @property
    def Vs_times_spacing(self) -> float:
        return self.web.Av * self.column.shear_fyt * self.web.d

    def Vs(self, spacing: float | Floats) -> Floats:
        """The ties' share of the strength (22.5.8.5.3), within its cap."""
        return np.minimum(self.Vs_times_spacing / spacing, self.most_Vs)

    @property
    def Vs_needed(self) -> Floats:
        return self.Vu / self.phi - self.Vc

    def ties_count(self, spacing: float) -> bool:
        """Whether the ties are close enough for every crack to cross one."""
        return within(spacing, self.widest_spacing(heavy=False))

    def has_least_steel(self, spacing: float) -> bool:
        return all(within(spacing, cast(float, rule.value)) for rule in self.least_steel_limits)

    def shares(self, spacing: float | None) -> tuple[Floats, float]:
        """Vc and Vs, with ties at this spacing."""
        if spacing is None or not self.ties_count(spacing):
            return self.Vc_bare, 0.0
        return self.Vc if self.has_least_steel(spacing) else self.Vc_bare, float(self.Vs(spacing))

    def strength(self, Vc: Floats, Vs: Floats | float) -> Floats:
        """phi Vn (22.5.1.1)."""
        return self.phi * (Vc + Vs)

    @property
    def section_limit(self) -> Floats:
        """The most shear that any ties could let the section carry (22.5.1.2)."""
        return self.strength(self.Vc, self.most_Vs)

    def sum_terms(self, rows: Indices) -> tuple[Floats, Floats, Floats]:
        """One direction's terms in `biaxial_spacing`: its demand, its Vc, and its least ratio."""
        one_tie = max(self.Vs_times_spacing, 1e-9)
        demand = self.Vu[rows] / (PHI * BIAXIAL_SUM)
        return demand / one_tie, self.Vc[rows] / one_tie, demand / (self.Vc[rows] + self.most_Vs)

    def spacing_rules(self, members: Members) -> list[SpacingRule]:
        """The limits on spacing, for the members that need ties for shear."""
        if not (needed := members.any(self.needs_ties)).any():
            return []
        code, Vs = self.column.code, members.greatest(self.Vs_needed)
        heavy = Vs > self.heavy_Vs * (1 + ROUNDING)
        by_depth = np.where(
            heavy, self.widest_spacing(heavy=True), self.widest_spacing(heavy=False)
        )
        by_strength = self.Vs_times_spacing / np.where(Vs > 0, Vs, np.nan)
        strength_clause = code.clause("22.5.8.5.3", "11.5.6.2")
        rules = [
            SpacingRule("shear_depth", code.clause("10.7.6.5.2", "11.5.4"), by_depth),
            SpacingRule("shear_strength", strength_clause, by_strength),
            *self.least_steel_limits,
        ]
        return [rule.only_for(needed) for rule in rules]


def biaxial_sum(x_ratio: Floats, y_ratio: Floats) -> Floats:
    """The sum of the two ratios; zero where either is within 0.5, which waives it (22.5.1.10)."""
    return np.where(np.minimum(x_ratio, y_ratio) > BIAXIAL_FROM, x_ratio + y_ratio, 0.0)


def biaxial_spacing(x: Shear, y: Shear, widest: Floats) -> Floats:
    """Each load's spacing at which the ratios add up to 1.5 (22.5.1.11); infinite if `widest` will do.

    With n ties to a unit length the sum is a / (c + n) + b / (d + n), until a cap holds either Vs.
    Each case has its root in closed form, and the closest ties that any of them needs govern.
    """
    found = np.full(len(widest), np.inf)
    rows = np.flatnonzero(x.needs_ties & y.needs_ties & (widest > 0))
    (a, c, x_capped), (b, d, y_capped) = (shear.sum_terms(rows) for shear in (x, y))
    half = (a + b - c - d) / 2
    uncapped = half + np.sqrt(((a - c - b + d) / 2) ** 2 + a * b)
    with np.errstate(divide="ignore"):
        needed = np.max([uncapped, a / (1 - y_capped) - c, b / (1 - x_capped) - d], axis=0)
    needed[x_capped + y_capped > 1] = np.inf
    closer = needed * widest[rows] > 1
    found[rows[closer]] = 1 / needed[closer]
    return found
