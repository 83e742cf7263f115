"""Shear in both directions under many loads: the spacing it needs, and the resistance provided."""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from service.codes.common.webs import Web, sheared_webs
from service.codes.ec2.column import Ec2Column
from service.codes.ec2.shear import Shear, rule_for_strength
from service.codes.transverse import (
    LoadShear,
    ShearResult,
    ShearWorking,
    SpacingRule,
    check_each_direction,
    rules_by_direction,
    share_used,
    shear_strength_checks,
)
from service.core.arrays import Floats, Mask
from service.model.findings import CheckEach, each_at_most
from service.model.loads import MemberLoads
from service.model.measures import Forces, Lengths, Stresses
from service.model.member import Members

BIAXIAL_CLAUSE = "6.2.1"


@dataclass(frozen=True)
class TrussShear(ShearWorking):
    z: Annotated[Lengths, "Eurocode 2: the lever arm of the truss (6.2.3)."]
    cot_theta: Annotated[Floats, "Eurocode 2: the cotangent of the struts' angle, from 1 to 2.5."]
    VRd_max: Annotated[Forces, "Eurocode 2: the struts' resistance at that angle."]
    rho_l: Annotated[Floats, "Eurocode 2: the ratio of tension steel in VRd,c (6.2.2)."]
    size_factor: Annotated[Floats, "Eurocode 2: the k for depth in VRd,c."]
    sigma_cp: Annotated[Stresses, "Eurocode 2: the axial stress in VRd,c. Compression is positive."]


def directions(
    column: Ec2Column, webs: dict[str, Web], loads: MemberLoads, circular_links: bool
) -> dict[str, Shear]:
    return {
        direction: Shear(column, web, loads.P, Vu, circular_links)
        for direction, web, Vu in sheared_webs(webs, loads)
    }


def _together(shares: list[Floats]) -> Floats:
    """Join the two directions' ratios on an ellipse, since the code has no rule for both at once."""
    both: Floats = np.hypot.reduce(shares, axis=0)
    return both


def _working(shear: Shear, spacing: float | None) -> TrussShear:
    """Work out the resistance, counting the links only if they meet 9.2.2."""
    ones, web = np.ones(len(shear.VEd)), shear.web
    cot_theta, VRd_s, VRd = shear.flattest, 0 * ones, shear.VRd_c
    if spacing and shear.links_count(spacing):
        cot_theta = shear.best_angle(spacing)
        VRd_s, VRd = shear.VRd_s(spacing, cot_theta), shear.with_links(spacing)
    return TrussShear(
        Vu=shear.VEd,
        bw=web.bw * ones,
        effective_depth=web.d * ones,
        Av=web.Av * ones,
        Vc=shear.VRd_c,
        Vs=VRd_s,
        phiVn=VRd,
        ratio=share_used(shear.VEd, VRd),
        z=shear.z * ones,
        cot_theta=cot_theta,
        VRd_max=shear.VRd_max(cot_theta),
        rho_l=shear.rho_l * ones,
        size_factor=shear.k * ones,
        sigma_cp=shear.sigma_cp,
    )


def _spacing_rules(shear: Shear, members: Members) -> list[SpacingRule]:
    """The limits on spacing, for the members that need links for shear."""
    needs_links = shear.needs_links()
    if not (needed := members.any(needs_links)).any():
        return []
    by_strength = members.least(np.where(needs_links, shear.spacing_by_strength, np.inf))
    rules = [shear.rule_for_depth, rule_for_strength(by_strength), shear.rule_for_least_ratio]
    return [rule.only_for(needed) for rule in rules]


def both_act(shears: list[Shear]) -> Mask:
    return (shears[0].VEd > 0) & (shears[1].VEd > 0)


def widest_for_both(shears: list[Shear], acting: Mask) -> Floats | None:
    """The widest spacing at which each load's two shears pass together; None if none needs links.

    It is infinite for a load that needs none, and for one that fails the section with any.
    """

    def passes(spacing: Floats) -> Mask:
        resistances = (
            np.where(spacing <= shear.widest_that_counts, shear.with_links(spacing), shear.VRd_c)
            for shear in shears
        )
        return (
            _together(
                [share_used(shear.VEd, VRd) for shear, VRd in zip(shears, resistances, strict=True)]
            )
            <= 1
        )

    low, high = (
        np.zeros(len(acting)),
        np.full(len(acting), max(shear.widest_that_counts for shear in shears) + 1),
    )
    needs_links = acting & ~passes(high)
    if not needs_links.any():
        return None
    for _ in range(30):
        middle = (low + high) / 2
        low, high = np.where(passes(middle), (middle, high), (low, middle))
    return np.where(needs_links & (low > 0), low, np.inf)


def _biaxial_spacing(shears: list[Shear], acting: Mask, members: Members) -> list[SpacingRule]:
    if (widest := widest_for_both(shears, acting)) is None:
        return []
    closest = members.least(widest)
    return [SpacingRule("biaxial_shear", BIAXIAL_CLAUSE, closest).only_for(closest < np.inf)]


def _biaxial_check(name: str, use: Floats, acting: Mask, members: Members) -> CheckEach:
    worst = members.worst(np.where(acting, use, -1.0))
    check = each_at_most(name, BIAXIAL_CLAUSE, use[worst], 1.0)
    return replace(check, applies=acting[worst], load=worst)


def section_use(shears: list[Shear]) -> Floats:
    """Each load's shear, over the most that any links could let the section carry."""
    return _together([share_used(shear.VEd, shear.section_limit) for shear in shears])


def check_shear(column: Ec2Column, shears: dict[str, Shear], members: Members) -> ShearResult:
    working = {
        direction: _working(shear, column.transverse.widest_spacing)
        for direction, shear in shears.items()
    }
    use = _together([np.zeros(len(members.loads)), *(each.ratio for each in working.values())])
    spacing = rules_by_direction(
        {name: _spacing_rules(each, members) for name, each in shears.items()}
    )
    limits = {direction: (each.VEd, each.section_limit) for direction, each in shears.items()}
    section_checks = check_each_direction(members, "shear_section", "6.2.3(3)", limits)
    strength_checks = shear_strength_checks(members, "6.2.1", working)
    if len(shears) == 2:
        pair = list(shears.values())
        acting = both_act(pair)
        spacing += _biaxial_spacing(pair, acting, members)
        section_checks.append(
            _biaxial_check("biaxial_shear_section", section_use(pair), acting, members)
        )
        strength_checks.append(_biaxial_check("biaxial_shear", use, acting, members))
    return ShearResult(
        working=LoadShear(**working) if working else None,
        use=use,
        spacing=spacing,
        section_checks=section_checks,
        strength_checks=strength_checks,
    )
