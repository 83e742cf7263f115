"""Every joint of a building, held to its rules with the cages that its columns have."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from service.checks.building.rules import BuildingRules
from service.checks.joint.layout import BuildingJoints, JointGroup
from service.checks.joint.results import JointResult, JointTies
from service.checks.joint.verdicts import JointVerdicts, closest_ties
from service.codes.joints import ColumnAtJoint
from service.codes.protocol import ColumnRules
from service.core.arrays import Floats, Indices
from service.core.surface import NotConvergedError
from service.model.building.column_type import Framing
from service.model.building.member import Member
from service.model.findings import Check, Omission, RefusalError
from service.model.loads import MemberLoads, rows_in
from service.model.member import Members
from service.model.verdict import OpenItem, open_by_position, open_for

CageOf = Callable[[Member], ColumnRules | None]  # None for a member whose cage is not known

_NO_STEEL = "A beam gives no steel, so its joint's shear is not checked"
_GIVE_STEEL = (
    "Give the beams' steel as ratios, with --beam-steel 0.012,0.008 or structure.beam_steel. Each "
    "joint's beam_steel_limit is the most that it can take."
)


class JointsOfMember(NamedTuple):
    """What a member answers for: the joint at its top, and any along its height."""

    top: JointResult | None
    failures: list[Check]
    open: list[OpenItem]


def own_cages(rules: BuildingRules) -> CageOf:
    known: dict[tuple[str | None, Framing], ColumnRules | None] = {}

    def cage_of(member: Member) -> ColumnRules | None:
        if member.faults or member.kind != "column":
            return None
        if (key := (member.type, member.framing)) not in known:
            known[key] = rules.of(member) if rules.building.can_check(member) else None
        return known[key]

    return cage_of


def by_cage(members: Sequence[Member | None], cage_of: CageOf) -> list[tuple[ColumnRules, Indices]]:
    """Each cage, with the positions of the members that have it."""
    found: dict[ColumnRules, list[int]] = defaultdict(list)
    for at, member in enumerate(members):
        if member and (cage := cage_of(member)):
            found[cage].append(at)
    return [(cage, np.array(positions)) for cage, positions in found.items()]


def _turned(Mnc: Floats, turn: Floats) -> Floats:
    """Strengths about turned axes: exact at right angles, and the straight line between them."""
    along, across = np.abs([np.cos(turn), np.sin(turn)]).round(9)
    least = np.maximum(Mnc, 1e-9)
    return np.where(Mnc.any(axis=0), 1 / (along / least + across / least[::-1]), 0.0)


def under_axial_loads(members: list[Member], loads: MemberLoads) -> Members:
    """The members with no more than a joint asks of them, which is a tenth of the copying."""
    runs, count = [member.rows for member in members], len(members)
    own, counts = loads.axial_parts(rows_in(runs)), np.array(list(map(len, runs)))
    return Members(own, counts, [(None, None)] * count, np.full(count, np.nan))


def columns_at(
    joints: BuildingJoints, group: JointGroup, loads: MemberLoads, cage_of: CageOf
) -> tuple[ColumnAtJoint, ColumnAtJoint]:
    """The columns below and above each joint, both in the axes of the one below."""

    def side(members: list[Member | None]) -> ColumnAtJoint:
        found = ColumnAtJoint.filled(len(members), np.nan)
        absent = np.array([member is None for member in members])
        found.Mnc[:, absent] = found.P[absent] = 0.0
        for cage, at in by_cage(members, cage_of):
            arrays = under_axial_loads([each for n in at.tolist() if (each := members[n])], loads)
            try:
                own = joints.rules.column(cage, arrays, group.demand, at)
            except (NotConvergedError, RefusalError):  # the member's own check tells of it
                continue
            for whole, part in zip(found, own, strict=True):
                whole[..., at] = part
        return found

    below, above = side([j.below for j in group.joints]), side([j.above for j in group.joints])
    turn = np.array([joint.turn for joint in group.joints])
    for column, is_pinned in zip(
        (below, above), np.array([j.pinned for j in group.joints]).T, strict=True
    ):
        column.Mnc[:, is_pinned] = 0.0
    return below, above._replace(Mnc=_turned(above.Mnc, turn))


def ties_in(verdicts: JointVerdicts, group: JointGroup, cage_of: CageOf) -> list[JointTies | None]:
    found: dict[int, JointTies | None] = {}
    P = np.fmax(verdicts.below.P, verdicts.above.P)
    for cage, at in by_cage([joint.below for joint in group.joints], cage_of):
        try:
            limits = verdicts.rules.tie_limits(cage, P[at], group.demand.tie_zones.take(at))
        except RefusalError:
            continue
        found.update(zip(at.tolist(), closest_ties(limits, len(at)), strict=True))
    return [found.get(at) for at in range(len(P))]


def _lacking_input(verdicts: JointVerdicts, group: JointGroup) -> list[Omission]:
    framing, lacking = group.sites.framing, verdicts.lack_steel
    if not (framing.resists_earthquake or framing.frame != "ordinary"):
        return [Omission("joint_shear", f"{_NO_STEEL}.")] if lacking.any() else []
    also = ", nor the strong column" * (framing.frame == "special")
    return [
        *open_for(lacking, "beam_steel", f"{_NO_STEEL}{also}.", _GIVE_STEEL),
        *open_for(
            group.have_other_beams,
            "other_beams",
            "A beam that is not of concrete puts a moment on the joint, and is left out of its check.",
            "Pin the beam's end, or check the joint by other means.",
        ),
    ]


def check_joints(
    joints: BuildingJoints, loads: MemberLoads, cage_of: CageOf
) -> tuple[dict[str | None, JointsOfMember], list[Omission]]:
    """The joints by the id of the member below each, and all that their checks leave out."""
    found: dict[str | None, JointsOfMember] = {}
    left_out: list[Omission] = []
    for group in joints.groups:
        columns = columns_at(joints, group, loads, cage_of)
        verdicts = JointVerdicts(joints.rules, group.sites, group.demand, *columns)
        left_out += (omissions := verdicts.omissions + _lacking_input(verdicts, group))
        results = verdicts.results(ties_in(verdicts, group, cage_of))
        open_items = open_by_position(omissions, len(results))
        for joint, result, items in zip(group.joints, results, open_items, strict=True):
            failures = [] if result.ok else [check for check in result.checks if not check.ok]
            top = None if joint.is_part_way else result
            if lower := found.get(joint.below.id):
                top, failures, items = (
                    top or lower.top,
                    lower.failures + failures,
                    lower.open + items,
                )
            found[joint.below.id] = JointsOfMember(top, failures, items)
    return found, left_out
