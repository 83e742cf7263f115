"""Joints held to their rules, once the cages below and above them are known."""

from dataclasses import dataclass, replace
from functools import cache, cached_property
from math import inf, isnan

import numpy as np

from service.checks.joint.results import BeamSteelLimit, JointAxis, JointResult, JointTies
from service.codes.capacity import JointStrength
from service.codes.joints import ColumnAtJoint, JointDemand, JointRules
from service.codes.protocol import DesignCode
from service.codes.transverse import SpacingRule
from service.core.arrays import Floats, Indices, Mask
from service.model.findings import Check, CheckEach, Omission, all_ok, each_at_least, each_at_most
from service.model.joint import JointSites
from service.model.verdict import OpenItem, open_for


def not_built(code: DesignCode) -> OpenItem:
    reason = f"Joints are not checked under {code.name}."
    return OpenItem("joints", reason, "Check them by other means.")


def closest_ties(limits: list[SpacingRule], count: int) -> list[JointTies | None]:
    """The limit that governs in each joint; None where there is none."""
    values = np.array([np.broadcast_to(rule.value, count) for rule in limits])
    values = np.where(np.isnan(values), inf, values)
    governing = (limits[at] for at in values.argmin(axis=0).tolist())
    ties = cache(JointTies)
    return [
        ties(spacing, rule.name, rule.clause) if spacing < inf else None
        for spacing, rule in zip(values.min(axis=0).tolist(), governing, strict=True)
    ]


@dataclass(frozen=True)
class JointVerdicts:
    """Joints of one kind of frame. A cage that is not known fails none of them."""

    rules: JointRules
    sites: JointSites
    demand: JointDemand
    below: ColumnAtJoint
    above: ColumnAtJoint

    @cached_property
    def sum_Mnc(self) -> Floats:
        """The strength of the columns whose cages are known."""
        return np.nan_to_num(self.below.Mnc) + np.nan_to_num(self.above.Mnc)

    @property
    def waived(self) -> Mask:
        return self.below.may_be_weak

    @cached_property
    def _strong_column(self) -> tuple[list[CheckEach], Mask]:
        """The checks, and the joints that are strong enough only if an unknown cage helps."""
        checks, undecided = [], np.zeros(len(self.sites), dtype=bool)
        clause, unknown = self.rules.clause("strong_column"), self.below.Mnc + self.above.Mnc
        for axis, needed in enumerate(self.demand.Mnc_needed):
            name, provided = f"joint_strong_column_{'xy'[axis]}", self.sum_Mnc[axis]
            check = each_at_least(name, clause, provided, needed, "moment")
            applies = ~np.isnan(needed) & ~self.waived
            in_doubt = applies & (~check.ok & np.isnan(unknown[axis]) | ~self._has_cage)
            checks.append(replace(check, applies=applies & ~in_doubt))
            undecided |= in_doubt
        return checks, undecided

    @cached_property
    def checks(self) -> list[CheckEach]:
        found, clause = (
            [*self.demand.checks, *self._strong_column[0]],
            self.rules.clause("weak_floor"),
        )
        for name, column in (("weak_floor", self.below), ("weak_floor_above", self.above)):
            check = each_at_most(name, clause, column.P, column.floor_strength, "force")
            found.append(replace(check, applies=np.isfinite(column.floor_strength)))
        return found

    @cached_property
    def ok(self) -> Mask:
        return ~np.asarray(np.any([check.fails for check in self.checks], axis=0))

    @cached_property
    def lack_steel(self) -> Mask:
        """The joints whose shear has a rule, and a beam that gives no steel."""
        beams = self.sites.beams
        lacking = (beams.bend & beams.lack_steel).any(axis=1) & ~np.isnan(self.demand.phiVn)
        return np.asarray(lacking.any(axis=0))

    @cached_property
    def _has_cage(self) -> Mask:
        return ~np.isnan(self.below.P)

    @property
    def omissions(self) -> list[Omission]:
        demand, undecided = self.demand, self._strong_column[1]
        at_most = demand.columns_over_beams * demand.sum_Mnb_at_most
        may_be_weaker = (at_most > np.maximum(self.sum_Mnc, demand.Mnc_needed)).any(axis=0)
        return [
            *demand.omissions,
            *open_for(
                undecided & self._has_cage,
                "column_above",
                "The column above has no cage, and this one alone is weaker than the beams.",
                "Give the column above a cage that passes.",
            ),
            *open_for(
                self.waived & self.sites.may_go_on & (at_most > self.sum_Mnc).any(axis=0),
                "column_above",
                "It may be weaker than its beams only at a roof, and a column whose place is not "
                "known may stand on it.",
                "Give every column its bottom and top, also those in skip.",
            ),
            *open_for(
                may_be_weaker & self._has_cage & self.ok & ~(undecided | self.waived),
                "slab_bars",
                "The slab's bars are not known, and could make the beams stronger than the columns.",
                "Give structure.slab_steel: 0 if the beams' top bars already hold them.",
            ),
        ]

    def _steel_limits(self) -> list[BeamSteelLimit | None]:
        if not (wanted := self.lack_steel & self._has_cage).any():
            return [None] * len(self.sites)
        top, bottom, governs = self.rules.steel_limit(
            self.sites, self.demand.phiVn, np.where(self.waived, inf, self.sum_Mnc)
        )
        limits = map(cache(BeamSteelLimit), top.tolist(), bottom.tolist(), governs)
        return [
            each if lacks else None for each, lacks in zip(limits, wanted.tolist(), strict=True)
        ]

    def _figures_about(self, axis: int) -> Floats:
        """As (figure, joint), what `_about` takes."""
        demand = self.demand
        needs = np.where(self._has_cage, demand.Mnc_needed, np.nan)
        shear = demand.Aj, demand.gamma, demand.V_column, demand.Vu, demand.phiVn
        strengths = demand.sum_Mnb, demand.sum_Mprb, needs, self.sum_Mnc
        figures = *shear, *strengths, demand.largest_bar, self.sites.framed
        return np.array([*(each[axis] for each in figures), self.waived])

    def _checks_of(self, joints: Indices) -> list[list[Check]]:
        found: list[list[Check]] = [[] for _ in joints]
        for each in self.checks:
            places = np.flatnonzero(np.broadcast_to(each.applies, len(self.sites))[joints])
            parts = (part[joints[places]].tolist() for part in (each.provided, each.limit, each.ok))
            name, clause, bound = each.name, str(each.clause), each.bound
            for at, provided, limit, ok in zip(places.tolist(), *parts, strict=True):
                found[at].append(Check(name, clause, provided, limit, ok, bound, each.dimension))
        return found

    def results(self, ties: list[JointTies | None]) -> list[JointResult]:
        """Each joint's result. Those whose figures are all the same share one."""
        x, y, limits = self._figures_about(0), self._figures_about(1), self._steel_limits()
        checked = (np.where(c.applies, [c.provided, c.limit], -inf) for c in self.checks)
        figures = map(bytes, np.vstack([x, y, *checked]).T.copy())
        firsts: dict[object, int] = {}
        keys = zip(figures, map(id, ties), map(id, limits), strict=True)
        like = [firsts.setdefault(key, at) for at, key in enumerate(keys)]
        own = np.array(list(firsts.values()))
        parts = self._checks_of(own), map(_about, x.T[own].tolist()), map(_about, y.T[own].tolist())
        made = {
            at: JointResult(
                ok=all_ok(checks),
                checks=checks,
                x=x,
                y=y,
                ties=ties[at],
                beam_steel_limit=limits[at],
            )
            for at, checks, x, y in zip(firsts.values(), *parts, strict=True)
        }
        return [made[at] for at in like]


def _about(figures: list[float]) -> JointAxis | None:
    Aj, gamma, V_column, Vu, phiVn, Mnb, Mprb, needed, Mnc, bar, is_framed, is_waived = figures
    if not is_framed:
        return None
    strong = None
    if not isnan(needed):
        use = needed / Mnc if Mnc > 0 else inf
        strong = JointStrength(sum_Mnc=Mnc, sum_Mnb=Mnb, ratio=use, waived=bool(is_waived))
    return JointAxis(
        Aj=Aj,
        gamma=gamma,
        V_column=V_column,
        Vu=Vu,
        phiVn=phiVn,
        ratio=Vu / phiVn if phiVn else inf,
        sum_Mnb=Mnb,
        sum_Mprb=Mprb,
        strong_column=strong,
        max_beam_bar=None if isnan(bar) else bar,
    )
