"""A building's joints, as a part of its members' checks and verdicts."""

from dataclasses import replace

from service.checks.building.results import MemberResult
from service.checks.building.rules import BuildingRules
from service.checks.joint.column_shear import with_beams
from service.checks.joint.in_building import JointsOfMember, check_joints, own_cages
from service.checks.joint.layout import find_joints, open_at_planted_feet, open_under_other_codes
from service.checks.joint.weak_floors import open_at_weak_floors
from service.model.findings import Omission
from service.model.verdict import verdict_of


def with_joints(rules: BuildingRules) -> BuildingRules:
    """The building with its joints, and with what their beams deliver to each member."""
    building = rules.building
    if rules.scope != "member":
        return rules
    unchecked = open_at_planted_feet(building) + open_at_weak_floors(rules, own_cages(rules))
    building = replace(building, omissions=[*building.omissions, *unchecked])
    if not (joints := find_joints(building, rules.code)):
        omissions = building.omissions + open_under_other_codes(building, rules.code)
        return replace(rules, building=replace(building, omissions=omissions))
    members = building.members
    if building.structure.beams and any(member.joints for member in members):
        members = with_beams(building, joints)
    return replace(rules, building=replace(building, members=members), joints=joints)


def _with_its_joints(result: MemberResult, own: JointsOfMember | None) -> MemberResult:
    if not own or result.errors:
        return result
    ok, open_items = result.ok and not own.failures, list(dict.fromkeys(result.open + own.open))
    return replace(
        result,
        ok=ok,
        verdict=verdict_of(fails=not ok, open_items=open_items),
        open=open_items,
        failed=list(dict.fromkeys([*(result.failed or ()), *(c.name for c in own.failures)])),
        failures=[*(result.failures or ()), *own.failures] or result.failures,
        joint=own.top,
    )


def judged_with_joints(
    rules: BuildingRules, results: list[MemberResult], omissions: list[Omission]
) -> tuple[list[MemberResult], list[Omission]]:
    """The members' results and omissions, with each member answering for the joint at its top."""
    if not rules.joints:
        return results, omissions
    checked, left_out = check_joints(rules.joints, rules.building.loads, own_cages(rules))
    judged = [_with_its_joints(result, checked.get(result.id)) for result in results]
    return judged, rules.joints.settled(omissions) + left_out
