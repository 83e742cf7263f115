"""ACI 318 as the checks see it: each question is passed to the rule that answers it."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cached_property, reduce
from typing import Any

import numpy as np

from service.codes.aci import (
    combinations,
    materials,
    omissions,
    shear,
    shear_check,
    slenderness,
    warnings,
)
from service.codes.aci.column import AciColumn
from service.codes.aci.detailing import anchorage, laps, longitudinal, seismic, ties
from service.codes.aci.detailing.bending import AciBending
from service.codes.aci.detailing.transverse import transverse_needs
from service.codes.aci.edition import Edition
from service.codes.aci.editions import RECORDS
from service.codes.aci.joints.rules import AciJoints
from service.codes.aci.language import LANGUAGE
from service.codes.aci.magnification import magnify
from service.codes.aci.strength import Envelopes, Strength
from service.codes.aci.unconfirmed import unconfirmed_rules
from service.codes.aci.working.figures import AciFigures
from service.codes.aci.working.section import AciBars, AciSection
from service.codes.aci.working.slenderness import AciSlendernessSteps
from service.codes.aci.working.transverse import transverse_working
from service.codes.bending import BarBending
from service.codes.common import magnifier
from service.codes.common.spans import span, span_warnings
from service.codes.joints import JointRules
from service.codes.protocol import Clearances, ColumnRules, Combinations, DesignCode, MemberRemarks
from service.codes.second_order import AxisMoments, BarTotals
from service.codes.splices import Development, OffsetRules, SpliceDetail, SpliceNeeds, SpliceZone
from service.codes.transverse import TransverseNeeds, TransverseWorking
from service.core.arrays import Floats
from service.core.surface import FailureSurface
from service.model.cage import BarSize
from service.model.column import Column, Concrete, Frame
from service.model.findings import Check, MemberCheck, Notice, RefusalError
from service.model.hoop import is_circular, outer_hoop
from service.model.loads import MemberLoads
from service.model.member import Bracing, Members, Restraint, Span, Spans

_US_BARS = ("#5", "#6", "#7", "#8", "#9", "#10", "#11")
_METRIC_BARS = ("#16M", "#19M", "#22M", "#25M", "#29M", "#32M", "#36M")
_CLAUSES = {  # today's, and 318-02's
    "combinations": ("5.3.1", "9.2.1"),
    "strain": ("22.2.1", "10.2.2"),
    "block": ("22.2.2.4", "10.2.7"),
    "steel": ("20.2.2.1", "10.2.4"),
    "phi": ("21.2.2", "9.3.2"),
    "Po": ("22.4.2.2", "10.3.6"),
    "cap": ("22.4.2.1", "10.3.6"),
    "tension": ("22.4.3.1", "9.3.2.1"),
    "strength": ("10.5.1.1", "9.1.1"),
    "neglect": ("6.2.5", "10.12.2"),
    "k": ("6.6.4.4.3", "10.12.1"),
    "EI": ("6.6.4.4", "10.12.3"),
    "delta": ("6.6.4.5", "10.12.3"),
    "sway": ("6.6.4.6", "10.13"),
    "lap_kind": ("10.7.5.2", "12.17.2"),
    "shear": ("22.5", "11.1"),
    "stability": ("6.6.4.5.2", "10.12.3"),
    "tie_clearance": ("25.7.2.1", "7.10"),
    "spiral_clearance": ("25.7.3.1", "7.10"),
    "first_tie": ("10.7.6.2", "7.10.5.4"),
    "effective_area": ("10.3.1.2", "10.8.4"),
    "phi_limit": ("21.2.2.3", ""),
}


class Aci(DesignCode):
    def __init__(self, edition: Edition) -> None:
        super().__init__(
            name=edition.name,
            metric=edition.metric,
            clauses={topic: edition.clause(*numbers) for topic, numbers in _CLAUSES.items()},
            language=LANGUAGE,
            steel_modulus=materials.steel_modulus(edition),
            usual_bars=_METRIC_BARS if edition.metric else _US_BARS,
            slenderness_choices=magnifier.CHOICES,
            storey_method=slenderness.STOREY_RULE.method,
            weak_footing_fc=edition.stress(3000, 21),
            weak_floor_share=edition.weak_floor_share,
            sway_covers_braced=edition.sway_always_peaks,
            has_seismic_categories=True,
            uses_whitney_block=True,
        )
        self.edition = edition

    def is_usual_modulus(self, Ec: float, fc: float) -> bool:
        return materials.is_usual_modulus(Ec, fc)

    def rules_for(self, column: Column) -> ColumnRules:
        if column.frame in ("intermediate", "special") and self.edition.seismic_rules == "refused":
            raise RefusalError.at("/frame", "Seismic detailing is offered from ACI 318-14 on.")
        if column.oversized and column.is_seismic:
            clause = self.clauses["effective_area"]
            detail = f"A reduced area is barred in frames that resist earthquake ({clause})."
            raise RefusalError.at("/options/effective_area", detail)
        return AciRules(self, AciColumn.under(self.edition, column))

    def tie_sizes(self, largest_bar: float, bundle: int, spiral: bool) -> list[BarSize]:
        return ties.allowed_sizes(self.edition, largest_bar, bundle, spiral)

    @property
    def joint_rules(self) -> JointRules | None:
        return AciJoints(self.edition) if self.edition.seismic_rules == "checked" else None

    def least_side(self, frame: Frame, other_side: float) -> float:
        applies = frame == "special" and self.edition.seismic_rules == "checked"
        return seismic.least_side(self.edition, other_side) if applies else 0.0

    def span(self, restraint: Restraint, greatest_P: float, pointer: str) -> Span:
        return span(slenderness.STOREY_RULE, restraint, greatest_P, pointer)

    def concrete_modulus(self, concrete: Concrete) -> float:
        return concrete.Ec or materials.concrete_modulus(self.edition, concrete.fc)

    def span_warnings(self, bracing: Bracing, loads: MemberLoads) -> list[Notice]:
        return span_warnings(bracing, loads)

    def combinations(self, types: Collection[str]) -> Combinations:
        terms = combinations.combinations(self.edition, types)
        return Combinations(terms, combinations.warnings_for(self.edition, types))


class AciRules(ColumnRules):
    code: Aci
    column: AciColumn
    axis_steps = AciSlendernessSteps

    def __init__(self, code: Aci, column: AciColumn, envelopes: Envelopes | None = None) -> None:
        super().__init__(code, column)
        self._envelopes = {} if envelopes is None else envelopes

    @cached_property
    def figures(self) -> AciFigures:
        return AciFigures(self.column)

    @cached_property
    def section_working(self) -> AciSection:
        return AciSection(self.figures, self.strength)

    @property
    def bar_working(self) -> AciBars:
        return AciBars(self.figures)

    @cached_property
    def strength(self) -> Strength:
        return Strength(self.column, self._envelopes)

    def changed(self, **parts: Any) -> ColumnRules:
        if parts.keys() == {"transverse"}:
            return AciRules(self.code, replace(self.column, **parts), self._envelopes)
        return super().changed(**parts)

    def probable_surface(self) -> FailureSurface:
        return self.strength.probable_surface

    def steel_ratio_range(self, P: float = 0.0) -> tuple[float, float]:
        return longitudinal.least_ratio(self.column), longitudinal.greatest_ratio(self.column)

    @property
    def fy(self) -> float:
        return self.column.fy

    @property
    def Ec(self) -> float:
        return self.column.Ec

    def material_warnings(self) -> list[Notice]:
        return warnings.material_warnings(self.column)

    def section_warnings(self, P: float = 0.0) -> list[Notice]:
        return warnings.section_warnings(self.strength)

    def member_remarks(self, members: Members) -> MemberRemarks:
        column = self.column
        return MemberRemarks(
            on_strength=self.section_warnings(),
            on_detailing=warnings.member_warnings(column) + unconfirmed_rules(column, members),
            not_checked=omissions.member_omissions(self.strength, members),
        )

    def second_order(
        self, loads: MemberLoads, spans: list[Spans], bars: BarTotals | None = None
    ) -> list[AxisMoments]:
        inertia = (bars or BarTotals.of(self.column.cage)).inertia
        return [magnify(self.column, loads, axis, each, inertia) for axis, each in enumerate(spans)]

    def bar_checks(self, P: float = 0.0) -> list[Check]:
        return longitudinal.checks(self.column)

    def member_checks(self, members: Members) -> list[MemberCheck]:
        column = self.column
        circular = is_circular(column.outline, column.cage, column.transverse.spiral)
        # A seismic frame's grade is among the rules of its hoops, which /tie-spacing gives too.
        grade = seismic.grade_checks(column) if column.checked_as == "ordinary" else []
        bars = longitudinal.checks(column, circular_hoops=circular)
        return [longitudinal.concrete_check(column), *bars, *grade]

    def transverse(self, members: Members, minimum_shear: bool = False) -> TransverseNeeds:
        column = self.column
        if members.joints and column.code.seismic_rules == "refused" and not column.is_gravity:
            detail = "Capacity design is offered from ACI 318-14 on."
            raise RefusalError.at("/capacity_design", detail)
        return transverse_needs(self.strength, members, minimum_shear)

    def transverse_working(
        self, member: Members, checks: Mapping[str, Check], minimum_shear: bool = False
    ) -> TransverseWorking:
        return transverse_working(self.strength, self.figures, member, checks, minimum_shear)

    def crossties_needed(self) -> list[int]:
        return ties.crossties_needed(self.column, outer_hoop(self.column))

    def splice(self, detail: SpliceDetail, tension: float) -> SpliceNeeds:
        return laps.splice_needs(self.column, detail, tension, is_spiral=self.strength.is_spiral)

    def lap_zone(self, clear_height: float) -> SpliceZone:
        return laps.lap_zone(self.column, clear_height)

    def coupler_zone(self, clear_height: float) -> SpliceZone:
        return laps.coupler_zone(self.column, clear_height)

    @cached_property
    def offsets(self) -> OffsetRules:
        return laps.offset_rules(self.column)

    @cached_property
    def bending(self) -> BarBending:
        return AciBending(self.column)

    def development(self, db: float, fc: float, *, in_footing: bool = False) -> Development:
        return anchorage.development(self.column, db, fc, in_footing=in_footing)

    def roof_depth(self, db: float, tension: float, fc: float) -> float:
        return anchorage.roof_depth(self.column, db, fc)

    def least_dowel_area(self, P: float, footing_fc: float | None = None) -> float:
        return anchorage.least_dowel_area(self.column, P, self.footing_fc(footing_fc))

    def checks_whatever_the_bars(self) -> list[Check]:
        return [longitudinal.concrete_check(self.column), *seismic.frame_checks(self.column)]

    def least_clearances(self, diameter: float = 0.0) -> Clearances:
        column = self.column
        spacing = longitudinal.least_clear_spacing(column.code, column.concrete, np.array(diameter))
        return Clearances(float(longitudinal.least_cover(column, np.array(0.0))), float(spacing))

    def shear_section_use(self, members: Members) -> Floats:
        webs = shear.webs(self.column, (2, 2), self.column.cage.on_circle)
        shears = shear_check.directions(
            self.column, webs, members.loads, hinges=self.column.has_probable_shear
        ).values()
        uses = (each.Vu / each.section_limit for each in shears)
        return reduce(np.fmax, uses, np.zeros(len(members.loads)))


EDITIONS = [Aci(edition) for edition in RECORDS]
