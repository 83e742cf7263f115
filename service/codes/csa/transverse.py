"""All that the ties or the spiral of a member must do: restraint and shear."""

from functools import partial

import numpy as np

from service.codes.common.tie_findings import TieFindings, spiral_core
from service.codes.csa import shear, spirals, ties
from service.codes.csa.edition import Edition
from service.codes.csa.materials import aggregate_size
from service.codes.csa.shear_check import BIAXIAL_SUM, check_shear, directions
from service.codes.csa.shear_moments import shear_moments, unknown_moments
from service.codes.csa.warnings import UNCONFIRMED, materials_outside_the_code
from service.codes.second_order import AxisMoments
from service.codes.transverse import ShearResult, ShearWorking, SpacingRule, TransverseNeeds
from service.model.column import Column
from service.model.customary import mm
from service.model.member import Members
from service.model.working.figures import greatest

_LEAST_GAP = mm(30)


class _CsaTies(TieFindings):
    rho_s: float | None = None

    def spiral(self, edition: Edition) -> list[SpacingRule]:
        """Check the spiral, and give the limits on its pitch (7.6.4, 10.9.4)."""
        column = self.column
        core = spiral_core(column)
        self.rho_s = spirals.required_ratio(edition, column, core)
        self.checks += spirals.checks(edition, column, core, column.transverse.spacing)
        self.omit("spiral_ends", "The spiral's extent, end turns and laps are not checked.")
        return spirals.pitch_limits(edition, column, core)

    def tied(self) -> list[SpacingRule]:
        """Check the ties, and give the limits on their spacing (7.6.5)."""
        self.checks.append(ties.size_check(self.column))
        self.review_layout(ties.SUPPORT_CLAUSE)
        return ties.spacing_limits(self.column)

    def shear(self, axes: list[AxisMoments], minimum_shear: bool) -> ShearResult:
        column = self.column
        webs = shear.webs(column, self.legs, self.hoop.circular)
        self.omit_unchecked_shear(has_web=bool(webs))
        moments = shear_moments(self.members, axes, webs)
        self.not_checked += unknown_moments(self.members, webs, moments)
        found = check_shear(
            column, directions(column, webs, self.members.loads, moments), self.members
        )
        if (working := found.working) and working.x and working.y:
            self._omit_biaxial_shear(working.x, working.y)
        self.add_shear_checks(found)
        if not minimum_shear:
            return found
        least = shear.least_steel_either_way(
            column, max(column.outline.extents), self.hoop.circular
        )
        return found.with_least_steel([least])

    def _omit_biaxial_shear(self, x: ShearWorking, y: ShearWorking) -> None:
        """Leave two shears together open past ACI 318-19's limit (22.5.1.11), since CSA has none."""
        if ((x.Vu > 0) & (y.Vu > 0)).any():
            doubted = (x.ratio + y.ratio > BIAXIAL_SUM) & (np.maximum(x.ratio, y.ratio) <= 1)
            self.leave_open(
                "biaxial_shear",
                "Vx and Vy are each checked alone, and not together.",
                "Close the ties until the two shear ratios add up to at most 1.5, "
                "or check the shears together by other means.",
                members=self.members.any(doubted) & bool(self.column.transverse.spacing),
            )

    def omit_seismic_rules(self) -> None:
        column = self.column
        if column.is_seismic or self.members.joints:
            reason = (
                "The frame resists earthquake, but Clause 21 of CSA A23.3 is not checked: "
                "confinement, and the seismic limits on size, bars and materials."
            )
            remedy = "Check Clause 21 by other means."
            self.leave_open("seismic_detailing", reason, remedy, "seismic_not_checked")
        else:
            self.omit("seismic_detailing", "Clause 21 is not checked.")
        self.omit_capacity_design(
            "Capacity design is not offered under CSA A23.3: shear is checked as sent."
        )


def least_spacing(column: Column) -> float:
    """The spacing that leaves the room for concrete that bars must (7.6.4; CSA A23.1, 6.6.5.2)."""
    if column.transverse.spiral:
        return spirals.LEAST_CLEAR_PITCH + column.transverse.size.diameter
    gap: float = greatest(_LEAST_GAP, 1.4 * aggregate_size(column))
    return gap + column.transverse.size.diameter


def transverse_needs(
    edition: Edition, column: Column, members: Members, axes: list[AxisMoments], minimum_shear: bool
) -> TransverseNeeds:
    review, spiral = _CsaTies(column, members), column.transverse.spiral
    restraint = review.spiral(edition) if spiral else review.tied()
    unheld = partial(ties.crossties_needed, column, review.hoop)
    crossties = unheld(())
    review.review_crossties(ties.SUPPORT_CLAUSE, crossties, unheld)
    in_shear = review.shear(axes, minimum_shear)
    review.omit_seismic_rules()
    review.review_proportions(
        lambda length: length >= 6,
        "A section six or more times as long as it is thick is a wall: Clause 14 is not checked.",
    )
    review.not_checked += materials_outside_the_code(column)
    return TransverseNeeds(
        least_size=ties.SIZES[0],
        least_spacing=least_spacing(column),
        spacing_step=5.0 if spiral else 25.0,
        restraint=restraint,
        shear=in_shear,
        crossties=crossties,
        rho_s=review.rho_s,
        checks=review.checks,
        not_checked=review.not_checked,
        # With slenderness, the warnings on strength already hold it.
        warnings=review.warnings + ([] if members.spans else [UNCONFIRMED]),
    )
