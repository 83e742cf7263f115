"""A member's joints as /column-check takes them in `capacity_design`."""

from dataclasses import dataclass
from math import isnan, nan, sin
from typing import Annotated

from service.checks.building.rules import BuildingRules
from service.checks.joint.in_building import columns_at, own_cages
from service.model.building.member import End, Member
from service.model.measures import Force, Moment
from service.model.member import Joint


@dataclass(frozen=True)
class BeamsAtEnd:
    Mnb: Annotated[Moment | None, "The sum of the beams' nominal strengths, where it is known."] = (
        None
    )
    Mprb: Annotated[
        Moment | None, "The sum of the beams' probable strengths, where it limits Ve."
    ] = None
    Mnc_other: Annotated[
        Moment | None, "The next column's nominal strength, where it is known."
    ] = None
    share: Annotated[float | None, "This column's part of Mprb. Absent without Mprb."] = None


@dataclass(frozen=True)
class BeamsAboutAxis:
    top: Annotated[BeamsAtEnd, "The joint at the member's top."]
    bottom: Annotated[BeamsAtEnd, "The joint at the member's foot."]
    overstrength_shear: Annotated[Force | None, "The cap on Ve, if the member gives one."] = None


@dataclass(frozen=True)
class BeamsOfMember:
    x: Annotated[BeamsAboutAxis, "The joints for bending about x."]
    y: Annotated[BeamsAboutAxis, "The joints for bending about y."]


def _strong_column_figures(rules: BuildingRules, member: Member) -> dict[tuple[End, int], Joint]:
    """Mnb and the next column's strength, by end and axis. NaN is what the structure leaves unknown."""
    found: dict[tuple[End, int], Joint] = {}
    assert rules.joints
    for group in rules.joints.groups:
        below, above = columns_at(rules.joints, group, rules.building.loads, own_cages(rules))
        for at, joint in enumerate(group.joints):
            for axis in (0, 1) if not joint.is_part_way else ():
                Mnb = float(group.demand.sum_Mnb[axis, at]) if group.sites.framed[axis, at] else 0.0
                if joint.below.id == member.id:
                    other = float(above.Mnc[axis, at])
                    # A next column of no strength would be taken for a roof.
                    is_alone = joint.goes_on and other == 0
                    found["top", axis] = Joint(
                        Mnb, Mnc_other=nan if is_alone else other, in_structure=is_alone
                    )
                elif joint.above and joint.above.id == member.id:
                    is_square = abs(sin(2 * joint.turn)) < 0.02
                    own = 1 - axis if abs(sin(joint.turn)) > 0.5 else axis
                    other = float(below.Mnc[axis, at])
                    found["bottom", own] = Joint(Mnb, Mnc_other=other) if is_square else Joint()
    return found


def beams_of(rules: BuildingRules, member: Member) -> BeamsOfMember | None:
    """The member's capacity design, where its building's joints have a part in it."""
    if not (rules.joints and member.joints):
        return None
    is_special = member.framing.frame == "special"
    figures = _strong_column_figures(rules, member) if is_special else {}

    def at(own: Joint, end: End, axis: int) -> BeamsAtEnd:
        if is_special and own.in_structure and isnan(own.Mnb):
            found = figures.get((end, axis), Joint(Mnb=0.0))
            if not found.Mnb:
                own = own._replace(Mnb=0.0)
            elif (found.in_structure or found.Mnc_other >= 0) and not own.Mprb < found.Mnb:
                own = own._replace(Mnb=found.Mnb, Mnc_other=found.Mnc_other)
        share = None if isnan(own.Mprb) else own.share
        Mnb, Mprb, Mnc_other = (None if isnan(each) else each for each in own[:3])
        return BeamsAtEnd(Mnb, Mprb, Mnc_other, share)

    x, y = (
        BeamsAboutAxis(
            at(own.top, "top", axis),
            at(own.bottom, "bottom", axis),
            None if isnan(own.overstrength_shear) else own.overstrength_shear,
        )
        for axis, own in enumerate(member.joints)
    )
    return BeamsOfMember(x, y)
