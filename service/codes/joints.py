"""What a design code answers about joints. Arrays are by joint, or (axis of bending, joint)."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from service.codes.transverse import SpacingRule
from service.core.arrays import Floats, Indices, Mask
from service.model.findings import ROUNDING, CheckEach, Omission
from service.model.joint import JointSites
from service.model.member import Members
from service.model.working.figures import Traced
from service.model.working.parts import Part

if TYPE_CHECKING:
    from service.codes.joint_figures import JointFigures, JointToWork
    from service.codes.protocol import ColumnRules


class Floors(NamedTuple):
    """The floors that columns pass through."""

    fc: Floats  # NaN where none weakens the column
    surround: Mask  # whether the floor restrains the joint on all four sides

    def take(self, at: Indices) -> "Floors":
        return Floors(self.fc[at], self.surround[at])


class TieZones(NamedTuple):
    """What the beams round each joint mean for its ties."""

    shallowest_beam: Floats  # infinite with none
    four_wide_beams: Mask
    slab_all_round: Mask

    def take(self, at: Indices) -> "TieZones":
        return TieZones(self.shallowest_beam[at], self.four_wide_beams[at], self.slab_all_round[at])


@dataclass(frozen=True, kw_only=True)
class JointDemand:
    """All that does not depend on the columns' cages. A figure that is void or unknown is NaN."""

    Aj: Floats
    gamma: Floats
    V_column: Floats
    Vu: Floats
    phiVn: Floats
    sum_Mnb: Floats
    sum_Mprb: Floats
    sum_Mnb_at_most: Floats  # with the slab bars that are in doubt
    columns_over_beams: float  # by which sum_Mnc must exceed sum_Mnb; NaN if it need not
    largest_bar: Floats  # the diameter of the largest beam bar that the joint can anchor
    at_roof: Mask  # no column of any kind goes on above
    floors: Floors
    tie_zones: TieZones
    checks: list[CheckEach]
    omissions: list[Omission]

    @property
    def Mnc_needed(self) -> Floats:
        return self.columns_over_beams * self.sum_Mnb


class ColumnAtJoint(NamedTuple):
    """What one cage brings to a joint. A column that is absent has zeros, and an unknown one NaN."""

    Mnc: Floats  # its least nominal strength under the seismic loads
    P: Floats  # its greatest load
    floor_strength: Floats  # its axial strength within a weak floor; infinite in any other
    may_be_weak: Mask  # whether it need not outlast its beams, being lightly loaded at a roof

    @classmethod
    def filled(cls, count: int, value: float) -> "ColumnAtJoint":
        Mnc, P = np.full((2, count), value), np.full(count, value)
        return cls(Mnc, P, np.full(count, np.inf), np.zeros(count, dtype=bool))


def cages_satisfy(Mnc_needed: Floats, below: ColumnAtJoint, above: ColumnAtJoint) -> Mask:
    """Whether a cage below and a cage above pass all of a joint's checks that depend on cages.

    It only adds and compares, and its arrays broadcast behind their leading axis of bending. So one
    call can try every pair of cages at a joint. `above` is in the axes of `below`.
    """
    slack = 1 + ROUNDING
    too_weak = (Mnc_needed > (below.Mnc + above.Mnc) * slack).any(axis=0)
    crushed = (below.P > below.floor_strength * slack) | (above.P > above.floor_strength * slack)
    satisfied: Mask = (below.may_be_weak | ~too_weak) & ~crushed
    return satisfied


class JointRules(ABC):
    """One edition's rules for joints."""

    @abstractmethod
    def clause(self, topic: str) -> str:
        """The clause for `strong_column` or `weak_floor`."""

    @abstractmethod
    def demand(self, sites: JointSites) -> JointDemand: ...

    @abstractmethod
    def steel_limit(
        self, sites: JointSites, phiVn: Floats, sum_Mnc: Floats
    ) -> tuple[Floats, Floats, list[str]]:
        """The greatest top and bottom ratios for the beams that lack steel, and what sets them."""

    @abstractmethod
    def column(
        self, rules: "ColumnRules", members: Members, demand: JointDemand, at: Indices
    ) -> ColumnAtJoint:
        """Work out what one cage brings to these joints, each of which has one of the members."""

    @abstractmethod
    def least_steel(self, rules: "ColumnRules", P: Floats, floors: Floors) -> Floats:
        """The area of bars with which a column just carries each load through its floor."""

    @abstractmethod
    def tie_limits(self, rules: "ColumnRules", P: Floats, zones: TieZones) -> list[SpacingRule]:
        """List the limits on the spacing of a column's ties in each joint above it."""

    @abstractmethod
    def working(self, joint: "JointToWork") -> list[Part]:
        """Work each check of one joint."""

    @abstractmethod
    def probable_moment(self, figures: "JointFigures", axis: int) -> Traced:
        """Work one joint's `sum_Mprb`."""
