"""The splice that a cage needs: its lap, its congestion and its offset bends (7.5.1, 12.14 to 12.17)."""

from math import pi

from service.codes.common import lap_rules
from service.codes.common.lap_layout import LapLayout
from service.codes.csa import anchorage, longitudinal, ties
from service.codes.csa.materials import design_fy, design_fyt
from service.codes.splice_steps import as_number, largest_area, measure, step
from service.codes.splices import Kind, LapWorking, OffsetRules, SpliceDetail, SpliceNeeds
from service.model.column import Column
from service.model.customary import MPA, mm
from service.model.findings import Check, at_most, within
from service.model.working.figures import greatest, value_of

LEAST_LENGTH = mm(300)  # 12.2.1, 12.15.1, 12.16.1


def _has_least_ties(column: Column) -> bool:
    spacing = column.transverse.widest_spacing
    widest = min(value_of(rule.value) for rule in ties.spacing_limits(column))
    return bool(spacing and within(spacing, widest) and ties.size_check(column).ok)


class _Lap(LapLayout):
    def ld(self, db: float) -> float:
        """ld before its floor (12.2.3). Crowded bars take 12.2.2 if it is longer, without Ktr."""
        column, as_one = self.column, self.as_one(db)
        tied = (
            (0.45, "With the least ties")
            if _has_least_ties(column)
            else (0.6, "Without the least ties")
        )
        factor = step(column.fc, "k", *tied, "12.2.3", because=(self.cover, self.gap))
        if not (within(as_one, self.cover) and within(1.4 * as_one, self.gap)):
            dcs = step(db, "d_cs", self.cb(db), "Centre to the face, or half way to the next bar")
            crowded = greatest(factor, 1.15 * (pi / 4 * as_one) / dcs)
            why = "Cover under d_b, or clear spacing under 1.4 d_b"
            factor = step(db, "k_cs", crowded, why, "12.2.2")
        coating = 1.0, "Uncoated"
        if self.detail.coating == "epoxy":
            coating = lap_rules.coating_factor(self.as_one(self.large), self.cover, self.gap)
        size = (
            (0.8, "Bars up to 20M") if within(db, anchorage.SIZE_20M) else (1.0, "Bars above 20M")
        )
        factor = factor * step(column.fc, "k_2", *coating, "12.2.4")
        factor = factor * (anchorage.density_factor(column) * step(db, "k_4", *size, "12.2.4"))
        length = factor * anchorage.over_root_fc(column, column.fc) * db
        return step(
            db, "ℓ_d", length, "Development in tension; k_1 is 1 in vertical bars", "12.2.3"
        )

    def compression_lap(self) -> float:
        """The smaller bar's lap in compression (12.16.1), with no reduction for ties (12.17)."""
        fy, db = self.column.steel.fy / MPA, self.small
        length = greatest((0.073 * fy if within(fy, 400) else 0.133 * fy - 24) * db, LEAST_LENGTH)
        return step(db, "ℓ_sc", length, "Compression lap", "12.16.1")

    def length(self, kind: Kind) -> float:
        """Mixed sizes take the smaller's lap, or the larger's development (12.15.1, 12.16.2)."""
        column, is_mixed = self.column, self.large > self.small
        lengths = [self.compression_lap()]  # bars that some loads stretch, others squeeze
        if is_mixed:
            lengths.append(anchorage.compression_development(column, self.large, column.fc))
        meaning, clause = "Lap in compression", "12.16"
        if kind != "compression":
            meaning, clause = "Lap, for tension and compression", "12.15.1"
            factor, name = (1.0, "Class A lap") if kind == "class_a" else (1.3, "Class B lap")
            lap = factor * greatest(self.ld(self.small), LEAST_LENGTH)
            lengths.append(step(self.small, "ℓ_st", lap, name, clause))
            lengths += [self.ld(self.large)] if is_mixed else []
        longest = greatest(*lengths) * anchorage.bundle_factor(column)
        return step(column.fc, "ℓ_s", longest, meaning, clause)

    def working(self) -> LapWorking:
        db = self.large
        return LapWorking(db, self.cb(db), 0.0, self.ld(db), self.compression_lap(), 1.0)

    def checks(self, kind: Kind) -> list[Check]:
        """Check the size first: 45M and 55M lap only in compression, to 35M or less (12.16.2)."""
        db, as_one = self.small if kind == "compression" else self.large, self.as_one(self.large)
        least = as_number(longitudinal.least_clear_spacing(self.column.concrete, as_one))
        return [
            at_most("lap_bar_size", "12.14.2.1", db, anchorage.SIZE_35M, "length"),
            self.ratio_check("10.9.2", longitudinal.MAX_RATIO),
            *self.bundle_checks("12.14.2.2"),
            *self.spacing_checks("A23.1 6.6.5.2", least),
        ]


def offset_rules(column: Column) -> OffsetRules:
    """The limits on offset bends, and the ties that restrain them (7.5.1)."""
    return OffsetRules(
        slope_clause="7.5.1",
        face_clause="7.5.1",
        thrust_clause="7.5.1",
        thrust=1.5 * largest_area(column) * design_fy(column),
        tie_stress=measure(column.fc, "f_yt", design_fyt(column), "stress", "as counted"),
    )


def splice_needs(column: Column, detail: SpliceDetail, tension: float) -> SpliceNeeds:
    kind = lap_rules.lap_class(tension, design_fy(column), detail)
    if column.is_seismic:  # the bars may yield, whatever the analysis says
        kind = "class_b"
    length = working = None
    if detail.type == "lap":
        lap = _Lap(column, detail)
        checks, working = lap.checks(kind), lap.working()
        length = lap.length(kind) if checks[0].ok else None
    else:
        checks = lap_rules.end_bearing_checks("12.17", detail, tension, barred=column.is_seismic)
    offsets, bend = offset_rules(column), detail.offset_bend
    return SpliceNeeds(
        kind=kind,
        length=length,
        lap=working,
        lap_ties=None,
        offset_bend=offsets.restraint(bend.slope) if bend else None,
        checks=checks + (offsets.checks(bend) if bend else []),
        not_checked=lap_rules.usual_omissions(detail)
        + lap_rules.seismic_laps_omitted(column, "clause 21"),
    )
