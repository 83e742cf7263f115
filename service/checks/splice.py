"""The splice that a column's bars need under its loads."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np

from service.aci import bar_support, hoops, longitudinal, splices
from service.aci.column import BarSize, Column
from service.aci.strength import Strength
from service.checks.cautions import column_warnings
from service.checks.loads import MemberLoads
from service.core.rays import check_rays, states_toward
from service.findings import Check, CodeResult, Omission, all_ok, at_least, at_most, within
from service.measures import Area, Force, Length, Stress


@dataclass(frozen=True)
class OffsetBend:
    slope: float
    face_offset: float


@dataclass(frozen=True)
class SpliceDetail:
    type: Literal["lap", "end_bearing"]
    share_spliced: float
    staggered: bool
    arrangement: Literal["radial", "side_by_side"]
    coating: Literal["uncoated", "epoxy"]
    other_size: BarSize | None
    offset_bend: OffsetBend | None


@dataclass(frozen=True)
class LapWorking:
    """For the largest bar, at the least cover and spacing of any."""

    db: Length
    cb: Length
    Ktr: Length
    ld: Annotated[Length, "Before its own floor, and before a bundle's increase."]
    compression_lap: Annotated[Length, "Before the reduction."]
    reduction: Annotated[float, "Of a compression lap, for ties or a spiral."]


@dataclass(frozen=True)
class OffsetRestraint:
    """For each of the largest bars, within 6 in (150 mm) of the bend."""

    slope: float
    tie_force: Force
    tie_area: Area


@dataclass(frozen=True, kw_only=True)
class Splice(CodeResult):
    ok: bool
    kind: splices.Kind
    length: Annotated[Length | None, "Null for end bearing, and for bars that may not be lapped."]
    tension_stress: Annotated[Stress, "The greatest in any bar, where a load's ray fails."]
    governing: int
    end_bearing_allowed: bool
    lap: LapWorking | None = None
    offset_bend: OffsetRestraint | None = None
    checks: list[Check]
    not_checked: list[Omission]


class _Lap:
    def __init__(self, strength: Strength, detail: SpliceDetail, kind: splices.Kind) -> None:
        self.column = column = strength.column
        self.detail, self.kind = detail, kind
        cage, spacing = column.cage, column.transverse.widest_spacing
        own = float(cage.diameter.max())
        self.small, self.large = sorted([own, (detail.other_size or BarSize("", own, 0)).diameter])
        self.radial = detail.arrangement == "radial" and bar_support.has_plain_hoop(column)
        self.gap = float(cage.nearest_gaps.min()) - (0 if self.radial else self.large)

        hoop = bar_support.outer_hoop(column)
        ties = hoops.tie_set(column, hoop, column.transverse.crossties or ())
        cover, radius = float(column.bar_cover.min()), own * cage.bundle**0.5 / 2
        self.cb = radius + max(0.0, min(cover, self.gap / 2))
        legs_per_bar = float(hoop.circular and cover <= self.gap / 2)
        if ties.faces:
            pairs = zip(ties.legs[::-1], ties.faces, strict=True)
            legs_per_bar = min(legs / len(face) for legs, faces in pairs for face in faces)
        area = column.transverse.size.area * legs_per_bar * (not hoop.loose)
        self.Ktr = splices.transverse_index(column, area, spacing) if spacing else 0.0
        epoxy = detail.coating == "epoxy"
        as_one = self.large * cage.bundle**0.5  # 25.6.1.6
        self.coating = splices.coating_factor(as_one, cover, self.gap) if epoxy else 1.0
        self.reduction = 1.0
        if spacing and strength.is_spiral:
            self.reduction = 0.75  # 10.7.5.2.1(b)
        elif spacing and ties.faces:
            self.reduction = splices.tie_reduction(column, ties.legs, spacing)

    def ld(self, db: float) -> float:
        confinement = (self.cb + self.Ktr) / (db * self.column.cage.bundle**0.5)
        return splices.tension_development(self.column, db, confinement, self.coating)

    def length(self) -> float:
        """Mixed sizes take the smaller's lap, or the larger's development (25.5.2.2, 25.5.5.4)."""
        column, code = self.column, self.column.code
        tension = self.ld(self.small) * (1.0 if self.kind == "class_a" else 1.3)
        length = max(tension, self.ld(self.large))
        if self.kind == "compression" and within(column.steel.fy, code.stress(80_000, 550)):
            length = 0.0
        # Bars that some loads stretch, others squeeze, so a tension lap is never the shorter.
        length = max(length, splices.compression_lap(column, self.small) * self.reduction)
        if self.large > self.small:
            length = max(length, splices.compression_development(column, self.large))
        return max(length * splices.bundle_factor(column.cage.bundle), splices.least_length(code))

    def working(self) -> LapWorking:
        compression = splices.compression_lap(self.column, self.small)
        ld = self.ld(self.large)
        return LapWorking(self.large, self.cb, self.Ktr, ld, compression, self.reduction)

    def size_check(self) -> Check:
        """#14 and #18 lap only in compression, and only to #11 or smaller (25.5.1.1, 25.5.5.3)."""
        db = self.small if self.kind == "compression" else self.large
        clause = self.column.code.clause("25.5.1.1", "12.14.2.1")
        return at_most("lap_bar_size", clause, db, splices.NUMBER_11, "length")

    def congestion_checks(self) -> list[Check]:
        column, cage, other = self.column, self.column.cage, self.detail.other_size
        added = other.area * cage.count / column.Ag if other else column.rho
        rho = column.rho + added * self.detail.share_spliced
        top = longitudinal.ratio_checks(column)[1]
        found = [at_most("lap_steel_ratio", top.clause, rho, top.limit)]
        if cage.bundle > 1:  # one bar of a bundle at a time
            share = self.detail.share_spliced if self.detail.staggered else 1.0
            clause = column.code.clause("25.6.1.7", "12.14.2.2")
            found.append(at_most("bundle_share_lapped", clause, share, 1 / cage.bundle + 0.005))
        if len(cage.area) > 1:
            gap = self.gap
            if self.radial:
                reach = np.maximum(np.hypot(*cage.position), self.large)
                inner = replace(cage, position=cage.position * (1 - self.large / reach))
                gap = float(inner.nearest_gaps.min()) - (self.large - float(cage.diameter.max()))
            db = np.array(self.large * cage.bundle**0.5)
            least = float(longitudinal.least_clear_spacing(column.code, column.concrete, db))
            clause = column.code.clause("25.5.1.2", "7.6.4")
            found.append(at_least("lap_clear_spacing", clause, gap, least, "length"))
        if column.code.year >= 2019 and within(column.code.stress(80_000, 550), column.steel.fy):
            found.append(at_least("lap_Ktr", "10.7.1.3", self.Ktr, self.large / 2, "length"))
        return found


def _offset(column: Column, bend: OffsetBend) -> tuple[OffsetRestraint, list[Check]]:
    code = column.code
    force = splices.OFFSET_RESTRAINT * float(column.cage.area.max()) * column.fy * bend.slope
    clause, far = code.clause("10.7.4.2", "7.8.1.5"), code.length(3, 75)
    near = not within(far, bend.face_offset)
    checks = [
        at_most(
            "offset_slope", code.clause("10.7.4.1", "7.8.1.1"), bend.slope, splices.GREATEST_SLOPE
        ),
        Check("face_offset", clause, bend.face_offset, far, near, "max", "length"),
    ]
    return OffsetRestraint(bend.slope, force, force / column.shear_fyt), checks


def _end_bearing_checks(column: Column, detail: SpliceDetail, tension: float) -> list[Check]:
    clause = column.code.clause("10.7.5.3.1", "12.17.4")
    least = 1.0 if column.frame == "special" else splices.CONTINUING_SHARE
    return [
        at_most("end_bearing_tension", clause, tension, 0.0, "stress"),
        at_least("continuing_bars", clause, 1 - detail.share_spliced, least),
    ]


def _omissions(column: Column, detail: SpliceDetail) -> list[Omission]:
    found = [Omission("second_order_moments", "Moments are used as sent, without magnification.")]
    if detail.type == "end_bearing":
        reason = "Each face must keep its share of continuing bars, and the ends be cut square."
        found.append(Omission("end_bearing_layout", reason))
    if detail.offset_bend is None:
        found.append(Omission("offset_bend", "No offset_bend is given."))
    if column.frame == "special":
        reason = "Laps must lie in the middle half of the height, within confining hoops."
        found.append(Omission("lap_location", reason))
    return found


def splice(column: Column, loads: MemberLoads, detail: SpliceDetail) -> Splice:
    """Bar stress is read where each load's ray meets the surface, as in Fig. R10.7.5.2."""
    strength = Strength(column)
    forces = np.vstack([np.tile(loads.P, 2), loads.moments.reshape(2, -1)])
    loaded, strain = forces.any(axis=0), np.full(forces.shape[1], -1.0)
    if loaded.any():
        strain[loaded] = states_toward(strength.surface, forces[:, loaded]).eps_t
    tension = min(column.fy, max(0.0, float(strain.max()) * column.steel.Es))
    kind = splices.lap_kind(tension, column.fy, detail.share_spliced, detail.staggered)
    if column.frame == "special":  # 18.7.4.4: the bars may yield, whatever the analysis says
        kind = "class_b"
    ratio = float(check_rays(strength.surface, forces).ratio.max())
    checks = [at_most("strength", column.code.clause("10.5.1.1", "9.1.1"), ratio, 1.0)]

    length = working = restraint = None
    if detail.type == "lap":
        lap = _Lap(strength, detail, kind)
        checks += [size := lap.size_check(), *lap.congestion_checks()]
        length, working = lap.length() if size.ok else None, lap.working()
    else:
        checks += _end_bearing_checks(column, detail, tension)
    if detail.offset_bend:
        restraint, bend_checks = _offset(column, detail.offset_bend)
        checks += bend_checks
    return Splice(
        ok=all_ok(checks),
        kind=kind,
        length=length,
        tension_stress=tension,
        governing=int(strain.argmax()) % len(loads),
        end_bearing_allowed=kind == "compression",
        lap=working,
        offset_bend=restraint,
        checks=checks,
        not_checked=_omissions(column, detail),
        code=column.code.name,
        warnings=column_warnings(strength),
    )
