"""The lap that a cage needs, with its links and its cranks (8.7, 8.8, 8.9.3, 9.5.3)."""

from math import pi

import numpy as np

from service.codes.common import lap_rules
from service.codes.common.lap_layout import LapLayout
from service.codes.ec2 import bond, links, longitudinal
from service.codes.ec2.anchorage import design_stress
from service.codes.ec2.column import Ec2Column
from service.codes.ec2.materials import GREATEST_FYK
from service.codes.ec2.spelling import NAME
from service.codes.splice_steps import as_number, largest_area, measure, step, up_to
from service.codes.splices import LapTies, LapWorking, OffsetRules, SpliceDetail, SpliceNeeds
from service.model.customary import mm
from service.model.findings import ROUNDING, Check, Omission, RefusalError, at_most, within
from service.model.working.figures import greatest, least

MAX_LAP_RATIO = 0.08  # 9.5.2(3)


class _Lap(LapLayout):
    """Bars are lapped for their full design strength, and a bundle as one bar of its area."""

    column: Ec2Column
    bar_symbol, bundle_symbol = "Ø_l", "Ø_n"

    def basic(self, db: float) -> float:
        column, stress = self.column, design_stress(self.column)
        return bond.basic_length(column.options.annex, column.fc, self.as_one(db), stress)

    def length(self) -> float:
        """Mixed sizes take the smaller's lap, or the larger's anchorage."""
        lap = bond.lap_length(self.basic(self.small), self.as_one(self.small), self.share_at_once)
        if not self.large > self.small:
            return lap
        anchorage = bond.anchorage_length(self.basic(self.large), self.as_one(self.large))
        return step(self.column.fc, "l_0", greatest(lap, anchorage), "Lap of the two sizes")

    def working(self) -> LapWorking:
        column, db = self.column, self.large
        fbd = bond.bond_strength(column.options.annex, column.fc, self.as_one(db))
        alpha6 = bond.share_factor(self.detail.share_at_once)
        return LapWorking(db, self.cb(db), 0.0, self.basic(db), self.length(), 1.0, fbd, alpha6)

    def ties(self, length: float) -> LapTies | None:
        """Links are closer at a lap (9.5.3(4)), and its outer thirds carry a bar's force (8.7.4).

        One leg of each link counts, and the spacing serves wherever the first link falls.
        """
        column, db = self.column, self.as_one(self.large)
        if within(db, 14):
            return None
        like, usual = column.fc, least(*(rule.value for rule in links.spacing_limits(column)))
        usual = step(like, "s_cl,tmax", usual, "Links elsewhere", "9.5.3(3)")
        spacing, clause, beyond = least(links.END_FACTOR * usual, length / 3), "9.5.3(4)", None
        spacing = step(like, "s_lap", spacing, "Links at a lap, three at least", clause)
        if within(20, db) and within(0.25, self.detail.share_at_once):
            lapped = step(like, "A_sl", pi / 4 * self.as_one(self.small) ** 2, "One lapped bar")
            leg = measure(like, "A_t", column.transverse.size.area, "area", "one leg's area")
            count = as_number(np.ceil(lapped / 2 / leg - ROUNDING))
            count = step(like, "n_t", count, "Links in each outer third", "8.7.4.1(3)")
            in_thirds = least(length / 3 / count, mm(150))
            clause = "8.7.4.1" if in_thirds <= spacing else clause
            spacing = least(spacing, in_thirds)
            spacing = step(like, "s_max", spacing, "Links all along the lap", clause)
            beyond = step(like, "s_out", 4 * db, "One more beyond each end, within", "8.7.4.2")
        return LapTies(spacing=spacing, clause=clause, tie_beyond=beyond)

    def checks(self) -> list[Check]:
        """Check the size first: large bars are not lapped (8.8(4))."""
        column, db = self.column, self.as_one(self.large)
        largest = mm(40 if column.options.is_uk else 32)
        narrowest = greatest(2 * db, as_number(longitudinal.least_clear_spacing(column, db)))
        light_pair = self.bundle == 2 and db < 32
        return [
            at_most("lap_bar_size", "8.8(4)", self.large, largest, "length"),
            *(check for check in longitudinal.bundle_checks(column) if not check.ok),
            self.ratio_check("9.5.2(3)", MAX_LAP_RATIO),
            *([] if light_pair else self.bundle_checks("8.9.3")),
            *self.spacing_checks("8.7.2(3)", narrowest),
        ]


def offset_rules(column: Ec2Column) -> OffsetRules:
    """Links carry the thrust of a crank that is steeper than 1 in 12 (9.5.3(5))."""
    fywk = up_to(measure(column.fc, "f_ywk", column.steel.fyt, "stress"), GREATEST_FYK)
    return OffsetRules(
        slope_clause="9.5.3(5)",
        face_clause="9.5.3(5)",
        thrust_clause="9.5.3(5)",
        thrust=largest_area(column) * design_stress(column),
        tie_stress=step(
            column.fc, "f_ywd", column.options.annex.fyd(fywk), "Strength of the links"
        ),
        free_slope=1 / 12,
    )


def _omissions(column: Ec2Column, detail: SpliceDetail, ties: LapTies | None) -> list[Omission]:
    found = lap_rules.usual_omissions(detail) + lap_rules.seismic_laps_omitted(column, "EN 1998-1")
    if ties:
        reason = "The closer links must run the whole length of the lap."
        if ties.tie_beyond:
            reason += " One more must stand within four bar diameters outside each end."
        found.append(Omission("links_at_laps", reason))
    return found


def splice_needs(column: Ec2Column, detail: SpliceDetail, tension: float) -> SpliceNeeds:
    if detail.type != "lap":
        raise RefusalError.at("/type", f"{NAME} has no end-bearing splice.")
    if detail.coating != "uncoated":
        raise RefusalError.at("/coating", f"{NAME} has no bond rules for coated bars (8.1(1)).")
    lap, bend = _Lap(column, detail), detail.offset_bend
    checks = lap.checks()
    length = lap.length() if checks[0].ok else None
    ties = lap.ties(length) if length else None
    return SpliceNeeds(
        kind="tension" if tension > 0 else "compression",
        length=length,
        lap=lap.working(),
        lap_ties=ties,
        offset_bend=offset_rules(column).restraint(bend.slope) if bend else None,
        checks=checks,
        not_checked=_omissions(column, detail, ties),
    )
