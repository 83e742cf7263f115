"""Shear in both directions under many loads: the spacing it needs, and the resistance provided."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.codes.common.webs import Web, sheared_webs
from service.codes.csa.shear import Shear
from service.codes.csa.shear_moments import ShearMoment
from service.codes.transverse import (
    LoadShear,
    ShearResult,
    ShearWorking,
    SpacingRule,
    check_each_direction,
    rules_by_direction,
)
from service.core.arrays import Floats, Mask
from service.model.column import Column
from service.model.findings import CheckEach
from service.model.loads import MemberLoads
from service.model.measures import Forces, Lengths, Moments
from service.model.member import Members

BIAXIAL_SUM = 1.5  # of the two ratios. The code has no rule, so this is ACI 318-19's (22.5.1.11)
_ROUND_SPACINGS = np.arange(75.0, 601.0, 25.0)


@dataclass(frozen=True)
class GeneralMethodShear(ShearWorking):
    dv: Annotated[Lengths, "CSA A23.3: the effective shear depth."]
    Mf: Annotated[
        Moments, "CSA A23.3: the size of the moment in eps_x, as a rule at least Vf lu / 2."
    ]
    eps_x: Annotated[Floats, "CSA A23.3: the strain at mid-depth (11.3.6.4). Tension is positive."]
    beta: Annotated[Floats, "CSA A23.3: the factor on the concrete's share, Vc."]
    theta: Annotated[Floats, "CSA A23.3: the struts' angle to the axis, in degrees."]
    bar_tension: Annotated[
        Forces, "CSA A23.3: the pull on one side's bars, from P, M and V together (11.3.9)."
    ]
    bar_resistance: Annotated[Forces, "CSA A23.3: the factored resistance of those bars."]


def _working(shear: Shear, spacing: float | None) -> GeneralMethodShear:
    tied, ones, web = shear.ties_count(spacing), np.ones(len(shear.Vf)), shear.web
    Vc, Vs = shear.Vc(tied=tied), shear.Vs(spacing) if spacing and tied else np.zeros(len(ones))
    Vr = shear.Vr(Vc, Vs)
    return GeneralMethodShear(
        Vu=shear.Vf,
        bw=web.bw * ones,
        effective_depth=web.d * ones,
        Av=web.Av * ones,
        Vc=Vc,
        Vs=Vs,
        phiVn=Vr,
        ratio=shear.Vf / Vr,
        dv=shear.dv * ones,
        Mf=shear.Mf,
        eps_x=shear.eps_x,
        beta=shear.beta(tied=tied),
        theta=shear.theta,
        bar_tension=shear.bar_tension(Vs),
        bar_resistance=shear.bar_resistance * ones,
    )


def _spacing_for_both(shears: dict[str, Shear], members: Members) -> list[SpacingRule]:
    """The widest round spacing that keeps the two ratios within their sum, where one does."""
    if not shears.keys() >= {"x", "y"}:
        return []

    def too_wide(spacing: float | None) -> Mask:
        total = _working(shears["x"], spacing).ratio + _working(shears["y"], spacing).ratio
        return members.any(total > BIAXIAL_SUM)

    if not too_wide(None).any():
        return []
    first_too_wide = np.array([too_wide(each) for each in _ROUND_SPACINGS.tolist()]).argmax(axis=0)
    rule = SpacingRule("biaxial_shear", "11.3", _ROUND_SPACINGS[first_too_wide - 1])
    return [rule.only_for(first_too_wide > 0)]


def directions(
    column: Column, webs: dict[str, Web], loads: MemberLoads, moments: dict[str, ShearMoment]
) -> dict[str, Shear]:
    return {
        direction: Shear(column, web, loads.P, Vu, *moments[direction])
        for direction, web, Vu in sheared_webs(webs, loads)
    }


def check_shear(column: Column, shears: dict[str, Shear], members: Members) -> ShearResult:
    loads, spacing = members.loads, column.transverse.widest_spacing
    working = {direction: _working(each, spacing) for direction, each in shears.items()}

    def check(
        direction: str, name: str, clause: str, force: Floats, limit: Floats | float
    ) -> list[CheckEach]:
        return check_each_direction(members, name, clause, {direction: (force, limit)})

    use, of_section, as_tied = np.zeros(len(loads)), [], []
    for direction, each in shears.items():
        found = working[direction]
        tension, bars = each.bar_tension(found.Vs), each.bar_resistance
        use = np.max([use, found.ratio, tension / bars], axis=0)
        of_section += check(direction, "shear_section", "11.3.3", each.Vf, each.section_limit)
        if spacing is None:
            at_best = each.bar_tension(each.Vf)
            of_section += check(direction, "least_bar_tension", "11.3.9.2", at_best, bars)
        as_tied += check(direction, "shear_strength", "11.3.1", each.Vf, found.phiVn)
        as_tied += check(direction, "shear_bar_tension", "11.3.9.2", tension, bars)
    return ShearResult(
        working=LoadShear(**working) if working else None,
        use=use,
        spacing=rules_by_direction(
            {name: each.spacing_rules(members) for name, each in shears.items()}
        ),
        advised=_spacing_for_both(shears, members),
        section_checks=of_section,
        strength_checks=as_tied,
    )
