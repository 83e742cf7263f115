"""All that the ties or the spiral of a member must do: restraint, shear and confinement."""

from collections.abc import Collection
from dataclasses import replace
from functools import cached_property, partial
from math import inf

from service.codes.aci import capacity_design, capacity_gaps, omissions, shear
from service.codes.aci.capacity_design import CapacityCheck
from service.codes.aci.column import AciColumn
from service.codes.aci.detailing import seismic, spirals, ties
from service.codes.aci.shear_check import check_shear
from service.codes.aci.skew_limbs import along_the_limbs
from service.codes.aci.strength import Strength
from service.codes.capacity import CapacityResult
from service.codes.common.tie_findings import TieFindings, spiral_core
from service.codes.transverse import (
    EndZones,
    ShearResult,
    SpacingRule,
    TransverseNeeds,
)
from service.core.arrays import Mask
from service.model.findings import (
    ROUNDING,
    CheckEach,
    MemberCheck,
    Notice,
    only_for,
    within,
)
from service.model.hoop import has_plain_hoop
from service.model.member import Members
from service.model.tie_set import TieSet, greatest_tie_cover, tie_set
from service.model.verdict import OpenItem

_UNKNOWN_HOOPS = OpenItem(
    "seismic_detailing",
    "A seismic frame's hoops and proportions are checked only in a solid rectangle, circle, L, T or "
    "cross, with its bars round a circle or in the corners of rectangular hoops.",
    "Check them by other means.",
)


class AciTies(TieFindings):
    """ACI 318's findings on the ties, gathered topic by topic."""

    column: AciColumn

    def __init__(self, strength: Strength, members: Members) -> None:
        super().__init__(column := strength.column, members)
        self.rho_s: float | None = None
        self.webs = shear.webs(column, self.legs, self.hoop.circular)
        axes = (0, 1) if members.joints and column.code.seismic_rules == "checked" else ()
        hinging = along_the_limbs(strength, self.webs, members) if axes else None
        self.capacity = [CapacityCheck(*hinging, axis) for axis in axes] if hinging else []
        self.Pu, self.strength = members.greatest(members.loads.P), strength
        # Heavily loaded members of a special frame need more crossties than the rest.
        heavy = seismic.is_heavily_loaded(column, self.Pu)
        self.loadings = {key: heavy == key for key in (False, True) if (heavy == key).any()}
        self.needed = {key: self._unheld_bars((), heavy=key) for key in self.loadings}

    def spiral(self) -> list[SpacingRule]:
        """Check the spiral, and give the limits on its pitch (25.7.3)."""
        column, transverse = self.column, self.column.transverse
        core = spiral_core(column)
        self.rho_s = spirals.required_ratio(column, core)
        self.checks += spirals.checks(column, core, transverse.spacing)
        if column.cage.largest_bundle > 1:
            self.checks.append(ties.size_check(column))
        self.omit("spiral_ends", "The spiral's extent, end turns and laps are not checked.")
        return spirals.pitch_limits(column, core)

    def tied(self) -> list[SpacingRule]:
        """Check the ties, and give the limits on their spacing (25.7.2)."""
        self.checks.append(ties.size_check(self.column))
        self.review_layout(ties.support_clause(self.column.code))
        return ties.spacing_limits(self.column)

    def _unheld_bars(self, given: Collection[int], *, heavy: bool) -> list[int]:
        """List the bars that still need a crosstie (25.7.2.3, and 18.7.5.2 in special frames)."""
        widest = inf
        if self.column.has_probable_shear:
            widest = 0.0 if heavy else seismic.greatest_hx(self.column, every_bar_held=False)
        return ties.crossties_needed(self.column, self.hoop, given, widest)

    @property
    def support_clause(self) -> str:
        column = self.column
        return "18.7.5.2" if column.has_probable_shear else ties.support_clause(column.code)

    def bar_support(self) -> None:
        for heavy, members in self.loadings.items():
            unheld = partial(self._unheld_bars, heavy=heavy)
            self.review_crossties(self.support_clause, self.needed[heavy], unheld, members)

    def shear(self, minimum_shear: bool) -> ShearResult:
        column = self.column
        self.omit_unchecked_shear(has_web=bool(self.webs))
        found = check_shear(column, self.webs, self.members, by_zone=bool(self.capacity))
        for more in (result for axis in self.capacity for result in axis.shear_results):
            found = found.joined(more)
        self.add_shear_checks(found)
        if not minimum_shear:
            return found
        return found.with_least_steel(ties.least_shear_steel(column, max(column.outline.extents)))

    def omit_seismic_rules(self) -> None:
        column = self.column
        self.not_checked += seismic.left_out(column)
        if not self.capacity:
            self.not_checked += capacity_gaps.without_capacity_design(column, self.members)
        asked = column.frame != "ordinary" or self.members.joints
        if asked and column.code.seismic_rules != "checked":
            message = (
                f"No seismic rule of {column.code.name} is checked: the verdict is that of a "
                "column in an ordinary frame. See not_checked, or name ACI 318-14 or later."
            )
            self.warnings.append(Notice("seismic_not_checked", message))

    def capacity_design(self) -> CapacityResult:
        omitted, warnings = capacity_gaps.in_capacity_design(self.capacity)
        self.not_checked += omitted
        self.warnings += warnings
        self.checks += [check for axis in self.capacity for check in axis.strong_column_checks()]
        return capacity_design.capacity_result(self.capacity)

    @cached_property
    def tie_sets(self) -> dict[bool, TieSet]:
        """The sets of ties, by whether they are for a heavy load; none if their shape is unknown."""
        column, stated = self.column, self.column.transverse.crossties
        found = {
            heavy: tie_set(column, self.hoop, needed if stated is None else stated)
            for heavy, needed in self.needed.items()
        }
        is_round = self.hoop.circular and has_plain_hoop(column)
        known = self.webs and (is_round or next(iter(found.values())).is_rectilinear)
        return found if known else {}

    @property
    def confined(self) -> Mask:
        """The members that need confining steel: all but elastic gravity columns under a light load."""
        loaded = self.Pu > seismic.CONFINED_FROM * self.strength.Po * (1 + ROUNDING)
        return loaded | (self.column.checked_as != "gravity_elastic")

    def _under_greatest_P(self, check: MemberCheck) -> MemberCheck:
        """Name the load that sets the confining steel in the heavy case."""
        members = self.members
        if isinstance(check, CheckEach) and members.loads_given:
            return replace(check, load=members.worst(members.loads.P))
        return check

    def confinement(self) -> EndZones | None:
        """Check the hoops of a seismic frame, and give its end zones (18.4.3, 18.7.5, 18.14.3)."""
        column, members = self.column, self.members
        if not (tie_sets := self.tie_sets):
            self.checks += seismic.grade_checks(column)
            self.not_checked.append(_UNKNOWN_HOOPS)
            return None
        self.not_checked += omissions.unknown_confined_length(column, members)
        zones = EndZones(seismic.confined_length(column, members), [], [])
        if column.checked_as == "intermediate":
            found = seismic.intermediate(column, min(web.d for web in self.webs.values()))
            self.checks += found.checks
            return replace(zones, ends=found.end_limits, middle=found.mid_limits)

        elastic, confined = column.checked_as == "gravity_elastic", self.confined
        if not members.loads_given:
            self.not_checked.append(item := omissions.unknown_axial_load(column))
            self.warnings.append(Notice("axial_load_assumed", item.reason))
        if not within(greatest_tie_cover(column, self.hoop), column.code.length(4, 100)):
            self.not_checked += omissions.thick_cover(confined)
        hoops = partial(seismic.elastic_gravity, confined=confined) if elastic else seismic.special
        for heavy, alike in self.loadings.items():
            found = hoops(column, tie_sets[heavy], self.Pu, heavy=heavy)
            checks = map(self._under_greatest_P, found.checks) if heavy else found.checks
            self.checks += [only_for(alike, check) for check in checks]
            zones.ends.extend(rule.only_for(alike) for rule in found.end_limits)
            zones.middle.extend(rule.only_for(alike) for rule in found.mid_limits)
            self.rho_s = None if found.rho_s is None else float(found.rho_s[alike].max())
        return zones


def least_spacing(column: AciColumn) -> float:
    """The spacing that leaves room for the concrete (25.7.2.1, 25.7.3.1)."""
    spiral = column.transverse.spiral
    gap = spirals.clear_pitch_range(column)[0] if spiral else ties.least_clear_spacing(column)
    return gap + column.transverse.size.diameter


def transverse_needs(strength: Strength, members: Members, minimum_shear: bool) -> TransverseNeeds:
    column = strength.column
    review, spiral = AciTies(strength, members), column.transverse.spiral
    restraint = review.spiral() if spiral else review.tied()
    review.bar_support()
    review.omit_seismic_rules()
    in_shear = review.shear(minimum_shear)
    zones = None if column.checked_as == "ordinary" else review.confinement()
    review.not_checked += omissions.assumed_tie_grade(
        column, len(members), restraint, in_shear, zones
    )
    return TransverseNeeds(
        least_size=ties.smallest_size(column),
        least_spacing=least_spacing(column),
        spacing_step=column.code.length(0.25, 5) if spiral else column.code.length(1, 25),
        restraint=restraint,
        shear=in_shear,
        zones=zones,
        crossties=review.needed[max(review.needed)],
        rho_s=review.rho_s,
        capacity=review.capacity_design() if review.capacity else None,
        checks=review.checks,
        not_checked=review.not_checked,
        warnings=review.warnings,
    )
