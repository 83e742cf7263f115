"""The splice that a cage needs: its lap, its congestion and its offset bends (10.7.4, 10.7.5)."""

from dataclasses import replace

from service.codes.aci.column import AciColumn
from service.codes.aci.detailing import longitudinal, seismic, splices
from service.codes.aci.detailing.ties import crossties_needed
from service.codes.aci.materials import DUCTILE_FRAMES
from service.codes.aci.strength import Strength
from service.codes.common import lap_rules
from service.codes.common.lap_layout import LapLayout
from service.codes.splice_steps import as_number, largest_area, measure, step
from service.codes.splices import (
    PLAIN_LAP,
    Kind,
    LapTies,
    LapWorking,
    OffsetRules,
    SpliceDetail,
    SpliceNeeds,
    SpliceZone,
)
from service.model.customary import mm
from service.model.findings import Check, Omission, at_least, at_most, within
from service.model.hoop import outer_hoop
from service.model.limbs import own_extents
from service.model.tie_set import tie_set
from service.model.verdict import without_remedies
from service.model.working.figures import greatest, least


class _Lap(LapLayout):
    column: AciColumn

    def __init__(self, column: AciColumn, detail: SpliceDetail, kind: Kind, *, is_spiral: bool):
        super().__init__(column, detail)
        self.kind, code, like = kind, column.code, column.fc
        hoop, spacing = outer_hoop(column), column.transverse.widest_spacing
        ties = tie_set(column, hoop, column.transverse.crossties or ())
        # A circular tie crosses a split out to the face, but not one from bar to bar.
        legs, bars = int(hoop.circular and self.cover <= self.gap / 2), 1
        if ties.faces:
            pairs = zip(ties.legs[::-1], ties.faces, strict=True)
            by_face = ((legs, len(face)) for legs, faces in pairs for face in faces)
            legs, bars = min(by_face, key=lambda each: each[0] / each[1])
        Ktr, why, self.reduction = mm(0), "No ties are counted across a split", 1.0
        if spacing:
            spacing = measure(like, "s", spacing, "length", "the ties' widest spacing")
            if legs and not hoop.loose:
                leg = measure(like, "A_t", column.transverse.size.area, "area", "one leg's area")
                crossing = measure(like, "n_l", legs, None, "legs across the weakest split")
                area = leg * (crossing / measure(like, "n", bars, None, "bars along it"))
                Ktr, why = splices.transverse_index(column, area, spacing), "Transverse steel index"
            if is_spiral:
                clause = code.clause("10.7.5.2.1", "12.17.2.5")
                self.reduction = step(like, "k_t", 0.75, "Within a spiral", clause)
            elif ties.faces:
                self.reduction = splices.tie_reduction(column, ties.legs, spacing)
        self.Ktr = step(like, "K_tr", Ktr, why, splices.tension_clause(code))
        coating = 1.0, "Uncoated"
        if detail.coating == "epoxy":
            coating = lap_rules.coating_factor(self.as_one(self.large), self.cover, self.gap)
        self.coating = step(like, "ψ_e", *coating, code.clause("25.4.2.5", "12.2.4"))

    def ld(self, db: float) -> float:
        meaning = "Centre to the face, or half way to the next bar"
        cb = step(db, "c_b", self.cb(db), meaning, self.column.code.clause("25.4.2.4", "12.2.3"))
        confinement = (cb + self.Ktr) / self.as_one(db)
        return splices.tension_development(self.column, db, confinement, self.coating)

    def length(self) -> float:
        """Mixed sizes take the smaller's lap, or the larger's development (25.5.2.2, 25.5.5.4)."""
        column, code, is_mixed = self.column, self.column.code, self.large > self.small
        lengths = [splices.compression_lap(column, self.small) * self.reduction]
        if is_mixed:
            lengths.append(splices.compression_development(column, self.large))
        meaning, clause = "Lap in compression", code.clause("10.7.5.2.1", "12.17.2.1")
        if self.kind != "compression" or not within(column.steel.fy, code.stress(80_000, 550)):
            # Bars that some loads stretch, others squeeze, so a tension lap is never the shorter.
            meaning, clause = "Lap, for tension and compression", code.clause("25.5.2.1", "12.15.1")
            factor, name = (1.0, "Class A lap") if self.kind == "class_a" else (1.3, "Class B lap")
            if self.kind == "compression":
                name = "Bars above Grade 80 (550) take a tension lap"
            lengths.append(step(self.small, "ℓ_st", factor * self.ld(self.small), name, clause))
            lengths += [self.ld(self.large)] if is_mixed else []
        longest = greatest(*lengths) * splices.bundle_factor(column)
        return step(
            column.fc, "ℓ_s", greatest(longest, splices.least_length(code)), meaning, clause
        )

    def working(self) -> LapWorking:
        compression = splices.compression_lap(self.column, self.small)
        cb, ld = self.cb(self.large), self.ld(self.large)
        return LapWorking(self.large, cb, self.Ktr, ld, compression, self.reduction)

    def size_check(self) -> Check:
        """#14 and #18 lap only in compression, and only to #11 or smaller (25.5.1.1, 25.5.5.3)."""
        db = self.small if self.kind == "compression" else self.large
        clause = self.column.code.clause("25.5.1.1", "12.14.2.1")
        return at_most("lap_bar_size", clause, db, splices.NUMBER_11, "length")

    def congestion_checks(self) -> list[Check]:
        column, code, db = self.column, self.column.code, self.as_one(self.large)
        top = longitudinal.ratio_checks(column)[1]
        narrowest = as_number(longitudinal.least_clear_spacing(code, column.concrete, db))
        found = [
            self.ratio_check(top.clause, top.limit),
            *self.bundle_checks(code.clause("25.6.1.7", "12.14.2.2")),
            *self.spacing_checks(code.clause("25.5.1.2", "7.6.4"), narrowest),
        ]
        if column.code.high_strength_rules and within(
            column.code.stress(80_000, 550), column.steel.fy
        ):
            found.append(at_least("lap_Ktr", "10.7.1.3", self.Ktr, self.large / 2, "length"))
        return found


def offset_rules(column: AciColumn) -> OffsetRules:
    """The limits on offset bends, and the ties that restrain them (10.7.4, 10.7.6.4)."""
    code = column.code
    return OffsetRules(
        slope_clause=code.clause("10.7.4.1", "7.8.1.1"),
        face_clause=code.clause("10.7.4.2", "7.8.1.5"),
        thrust_clause=code.clause("10.7.6.4.1", "7.8.1.3"),
        face_offset=code.length(3, 75),
        tie_reach=code.length(6, 150),
        thrust=1.5 * largest_area(column) * column.fy,
        tie_stress=measure(column.fc, "f_yt", column.shear_fyt, "stress", "as counted"),
    )


def lap_zone(column: AciColumn, clear_height: float) -> SpliceZone:
    """A ductile frame's laps lie in the middle half of the height (18.7.4.4, 18.14.3.3)."""
    margin = clear_height / 4 if column.frame in DUCTILE_FRAMES else 0.0
    return SpliceZone(margin, clear_height - margin)


def coupler_zone(column: AciColumn, clear_height: float) -> SpliceZone:
    """Only a ductile coupler may stand within two depths of a ductile frame's joint (18.2.7)."""
    code = column.code
    if column.frame not in DUCTILE_FRAMES:
        clause = code.clause("25.5.7.1", "12.14.3.2")
        return SpliceZone(0.0, clear_height, f"to develop 1.25 fy ({clause})")
    anywhere = code.couples_any_grade_in_hinges or within(column.steel.fy, code.stress(60_000, 420))
    margin = 0.0 if anywhere else 2 * max(own_extents(column.outline))
    return SpliceZone(margin, clear_height - margin, code.ductile_coupler)


def _hoops_round_lap(column: AciColumn) -> LapTies | None:
    """A ductile frame's laps are enclosed by hoops as close as those at its ends (18.7.4.4)."""
    if not column.is_fully_ductile:
        return None
    hoop, held = outer_hoop(column), column.transverse.crossties
    if held is None:  # as a member's check assumes them
        held = tuple(
            crossties_needed(column, hoop, (), seismic.greatest_hx(column, every_bar_held=False))
        )
    ties = tie_set(column, hoop, held)
    ties = replace(ties, hx=measure(column.fc, "h_x", ties.hx, "length", "between held bars"))
    closest = least(*(limit for _, limit in seismic.hoop_spacings(column, ties)))
    spacing = step(column.fc, "s_max", closest, "Hoops all along the lap", "18.7.5.3")
    return LapTies(spacing=spacing, clause="18.7.5.3")


def _omissions(column: AciColumn, detail: SpliceDetail) -> list[Omission]:
    found = lap_rules.usual_omissions(detail)
    if column.frame in DUCTILE_FRAMES:
        reason = "Laps must lie in the middle half of the height, within confining hoops."
        found.append(Omission("lap_location", reason))
    return found + without_remedies(seismic.left_out(column))


def bonding_height(strength: Strength) -> float:
    """A clear height that is sure to develop a special frame's bars (18.7.4.3).

    The bars are taken to stand as close as they do at a lap, which can only lengthen ld.
    """
    code = strength.column.code
    lap = _Lap(strength.column, PLAIN_LAP, "class_b", is_spiral=strength.is_spiral)
    if code.ties_may_secure_bond and within(1.2 * lap.large, lap.Ktr):
        return 0.0
    return 2 * 1.25 * lap.ld(lap.large)


def splice_needs(
    column: AciColumn, detail: SpliceDetail, tension: float, *, is_spiral: bool
) -> SpliceNeeds:
    kind = lap_rules.lap_class(tension, column.fy, detail)
    if column.frame in DUCTILE_FRAMES:  # 18.7.4.4: the bars may yield, whatever the analysis says
        kind = "class_b"
    of_bars = longitudinal.bundle_checks(column) + seismic.grade_checks(column)
    checks = [check for check in of_bars if not check.ok]
    length = working = None
    if detail.type == "lap":
        lap = _Lap(column, detail, kind, is_spiral=is_spiral)
        checks += [size := lap.size_check(), *lap.congestion_checks()]
        length, working = lap.length() if size.ok else None, lap.working()
    else:
        clause = column.code.clause("10.7.5.3.1", "12.17.4")
        barred = column.frame in DUCTILE_FRAMES
        checks += lap_rules.end_bearing_checks(clause, detail, tension, barred=barred)
    offsets, bend = offset_rules(column), detail.offset_bend
    return SpliceNeeds(
        kind=kind,
        length=length,
        lap=working,
        lap_ties=_hoops_round_lap(column) if length else None,
        offset_bend=offsets.restraint(bend.slope) if bend else None,
        checks=checks + (offsets.checks(bend) if bend else []),
        not_checked=_omissions(column, detail),
    )
