"""The working of a joint of beams and columns, by itself or in a building."""

from service.checks.building.rules import BuildingRules
from service.checks.joint.in_building import CageOf, check_joints, own_cages
from service.model.building.member import Member
from service.model.working.figures import given
from service.model.working.parts import Part, concluded


def work_joint_at_top(
    rules: BuildingRules, member: Member, cage_of: CageOf | None = None
) -> list[Part]:
    """Work the joint that a member answers for. There are no parts if it has none.

    `rules` have their joints. Without `cage_of`, each column has the cage of its type.
    """
    if not rules.joints:
        return []
    checked = check_joints(rules.joints, rules.building.loads, cage_of or own_cages(rules))[0]
    if not ((own := checked.get(member.id)) and own.top):
        return []
    lines = [
        concluded(
            check.name,
            check,
            given("provided", check.provided, check.dimension),
            given("limit", check.limit, check.dimension),
        )
        for check in own.top.checks
    ]
    return [Part("Joint at its top", lines)]
