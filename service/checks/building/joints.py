"""A building's joints, and what they bring to its members' checks."""

from dataclasses import replace

from service.checks.building.rules import BuildingRules
from service.checks.joint.column_shear import with_beams
from service.checks.joint.in_building import CageOf, own_cages
from service.checks.joint.layout import find_joints, open_at_planted_feet, open_under_other_codes
from service.checks.joint.under_walls import open_under_walls
from service.checks.joint.weak_floors import open_at_weak_floors
from service.model.verdict import OpenItem


def open_for_cages(rules: BuildingRules, cage_of: CageOf) -> list[OpenItem]:
    """What the structure leaves open for the members that have these cages."""
    return open_at_weak_floors(rules, cage_of) + open_under_walls(rules, cage_of)


def with_joints(rules: BuildingRules) -> BuildingRules:
    """The building with its joints, and with what their beams deliver to each member."""
    building = rules.building
    if rules.scope != "member":
        return rules
    unchecked = open_at_planted_feet(building) + open_for_cages(rules, own_cages(rules))
    building = replace(building, omissions=[*building.omissions, *unchecked])
    if not (joints := find_joints(building, rules.code)):
        omissions = building.omissions + open_under_other_codes(building, rules.code)
        return replace(rules, building=replace(building, omissions=omissions))
    members = building.members
    if building.structure.beams and any(member.joints for member in members):
        members = with_beams(building, joints)
    return replace(rules, building=replace(building, members=members), joints=joints)
