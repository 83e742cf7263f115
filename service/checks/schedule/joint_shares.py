"""How the strength that a joint needs is shared between the column below and the column above.

Once each member has its share as a least strength, any two cages that keep theirs satisfy the joint
between them. So each type's marks can still be chosen by themselves.
"""

from collections.abc import Iterator
from math import isnan
from typing import NamedTuple

import numpy as np

from service.checks.joint.layout import JointGroup
from service.codes.joints import ColumnAtJoint
from service.core.arrays import Floats, Mask
from service.model.building.member import End, Member
from service.model.member import Joint

_SOME_STRENGTH = 1.0  # N-mm; a next column of none at all would be taken for a roof


class Share(NamedTuple):
    member: Member
    axis: int
    end: End
    least: float  # of the member's own strength
    joint: Joint  # that asks the member's check for just that


def least_strengths(
    group: JointGroup, below: ColumnAtJoint, above: ColumnAtJoint, most: Floats
) -> tuple[Floats, Mask]:
    """Each column's share as (below or above, axis, joint), and the joints that no cages satisfy.

    What the usual cages lack is shared by how much more each column could give. A hopeless joint
    asks all the rest of the column below, whose reason then shows the figures.
    """
    usual = np.array([below.Mnc, above.Mnc])
    needed = np.where(below.may_be_weak, np.nan, group.demand.Mnc_needed)
    room = np.maximum(most - usual, 0.0)
    lacking, spare = needed - usual.sum(axis=0), room.sum(axis=0)
    hopeless = np.asarray((lacking > spare).any(axis=0))
    raised = usual + lacking * room / np.maximum(spare, 1.0)
    eased = usual * needed / np.maximum(usual.sum(axis=0), 1.0)
    alone = np.array([needed - usual[1] - room[1], np.zeros_like(needed)])
    return np.where(hopeless, alone, np.where(lacking > 0, raised, eased)), hopeless


def shares(group: JointGroup, least: Floats) -> Iterator[Share]:
    """The shares in each member's own axes."""
    needed, beams = group.demand.Mnc_needed.T.tolist(), group.demand.sum_Mnb.T.tolist()
    for joint, total, Mnb, (lower, upper) in zip(
        group.joints, needed, beams, least.transpose(2, 0, 1).tolist(), strict=True
    ):
        along, across = abs(np.cos(joint.turn)), abs(np.sin(joint.turn))
        for axis in (0, 1):
            asked: list[tuple[Member, int, End, float]] = [(joint.below, axis, "top", lower[axis])]
            if joint.above:
                own_axes = [axis] * int(along > 0.01) + [1 - axis] * int(across > 0.01)
                skew = along + across if len(own_axes) == 2 else 1.0
                asked += [(joint.above, own, "bottom", upper[axis] * skew) for own in own_axes]
            for member, own, end, share in asked:
                if share > 0:
                    other = max(total[axis] - share, _SOME_STRENGTH * joint.goes_on)
                    yield Share(member, own, end, share, Joint(Mnb[axis], Mnc_other=other))


def with_share(member: Member, share: Share) -> Member:
    """The member held to its share, unless it gives the beams at that end itself."""
    if not member.joints:
        return member
    about = list(member.joints)
    own: Joint = getattr(about[share.axis], share.end)
    if isnan(own.Mnb):
        held = own._replace(Mnb=share.joint.Mnb, Mnc_other=share.joint.Mnc_other)
        about[share.axis] = about[share.axis]._replace(**{share.end: held})  # type: ignore[arg-type]
    return member._replace(joints=(about[0], about[1]))
