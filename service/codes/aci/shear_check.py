"""Shear in both directions under many loads: the spacing it needs, and the strength provided."""

from dataclasses import replace

import numpy as np

from service.codes.aci import shear
from service.codes.aci.column import AciColumn
from service.codes.aci.shear import Shear
from service.codes.common.webs import Web, sheared_webs
from service.codes.second_order import picked
from service.codes.transverse import (
    LoadShear,
    ShearResult,
    ShearWorking,
    SpacingRule,
    check_each_direction,
    rules_by_direction,
    share_used,
    shear_strength_checks,
    tightest,
)
from service.core.arrays import Floats, Mask
from service.model.findings import each_at_most
from service.model.loads import MemberLoads
from service.model.member import Members


def _working(one_way: Shear, spacing: float | None) -> ShearWorking:
    Vc, Vs = one_way.shares(spacing)
    phiVn, ones, web = one_way.strength(Vc, Vs), np.ones(len(Vc)), one_way.web
    ratio = share_used(one_way.Vu, phiVn)
    return ShearWorking(
        one_way.Vu, web.bw * ones, web.d * ones, web.Av * ones, Vc, Vs * ones, phiVn, ratio
    )


def _weaker(one: ShearWorking, other: ShearWorking) -> ShearWorking:
    return picked([other, one], (one.phiVn <= other.phiVn).astype(np.intp))


def directions(
    column: AciColumn, webs: dict[str, Web], loads: MemberLoads, hinges: Mask | bool
) -> dict[str, Shear]:
    return {
        direction: Shear(column, web, loads.P, Vu, hinges)
        for direction, web, Vu in sheared_webs(webs, loads)
    }


def zones(
    column: AciColumn, webs: dict[str, Web], loads: MemberLoads, *, by_zone: bool
) -> tuple[dict[str, Shear], dict[str, Shear]]:
    """The shear in the end zones, and between them. They are one object where they are alike.

    In a special frame the concrete may count for nothing (18.7.6.2.1). With `by_zone`, that holds
    only within lo and for seismic loads. Otherwise it always holds.
    """
    if column.has_probable_shear and by_zone:
        return directions(column, webs, loads, loads.seismic), directions(
            column, webs, loads, False
        )
    shears = directions(column, webs, loads, column.has_probable_shear)
    return shears, shears


def spacing_for_both(
    shears: dict[str, Shear], rules: list[SpacingRule], members: Members
) -> Floats:
    """Each load's spacing for the two shears together; infinite where the other `rules` will do."""
    widest = tightest(rules, len(members))[members.owner]
    return shear.biaxial_spacing(shears["x"], shears["y"], widest)


def _spacing_rules(
    column: AciColumn, shears: dict[str, Shear], members: Members
) -> list[SpacingRule]:
    rules = rules_by_direction({name: each.spacing_rules(members) for name, each in shears.items()})
    if len(shears) == 2 and column.code.biaxial_shear:
        closest = members.least(spacing_for_both(shears, rules, members))
        rules.append(SpacingRule("biaxial_shear", "22.5.1.11", closest).only_for(closest < np.inf))
    return rules


def check_shear(
    column: AciColumn, webs: dict[str, Web], members: Members, *, by_zone: bool = False
) -> ShearResult:
    """Check the shear in each direction, and in both together."""
    code, ties = column.code, column.transverse
    ends, shears = zones(column, webs, members.loads, by_zone=by_zone)
    end_spacing = [] if ends is shears else _spacing_rules(column, ends, members)
    working = {direction: _working(each, ties.widest_spacing) for direction, each in shears.items()}
    if ends is not shears:
        working = {
            direction: _weaker(_working(ends[direction], ties.spacing), working[direction])
            for direction in shears
        }

    use = np.max([np.zeros(len(members.loads)), *(each.ratio for each in working.values())], axis=0)
    clause = code.clause("22.5.1.2", "11.5.6.9")
    limits = {direction: (each.Vu, each.section_limit) for direction, each in ends.items()}
    section_checks = check_each_direction(members, "shear_section", clause, limits)
    strength_checks = shear_strength_checks(members, code.clause("10.5.1.1", "11.1.1"), working)
    if len(shears) == 2 and code.biaxial_shear:
        total = shear.biaxial_sum(working["x"].ratio, working["y"].ratio)
        use, worst = np.maximum(use, total / shear.BIAXIAL_SUM), members.worst(total)
        check = each_at_most("biaxial_shear", "22.5.1.11", total[worst], shear.BIAXIAL_SUM)
        strength_checks.append(replace(check, applies=total[worst] > 0, load=worst))
    return ShearResult(
        working=LoadShear(**working) if working else None,
        use=use,
        spacing=_spacing_rules(column, shears, members),
        end_spacing=end_spacing,
        section_checks=section_checks,
        strength_checks=strength_checks,
    )
