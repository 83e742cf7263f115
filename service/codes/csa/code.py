"""CSA A23.3 as the checks see it: each question is passed to the rule that answers it."""

from collections.abc import Collection, Mapping
from functools import cached_property, reduce

import numpy as np

from service.codes.bending import BarBending
from service.codes.common import magnifier
from service.codes.common.assumed_fyt import needs_doubting_fyt
from service.codes.common.spans import span_warnings
from service.codes.common.warnings import lap_warnings
from service.codes.common.webs import sheared_webs
from service.codes.csa import (
    anchorage,
    combinations,
    edition,
    laps,
    longitudinal,
    materials,
    shear,
    slenderness,
    ties,
    warnings,
)
from service.codes.csa.bending import CsaBending
from service.codes.csa.edition import Edition
from service.codes.csa.language import LANGUAGE
from service.codes.csa.strength import Strength
from service.codes.csa.transverse import transverse_needs
from service.codes.csa.working.figures import CsaFigures
from service.codes.csa.working.section import CsaBars, CsaSection
from service.codes.csa.working.slenderness import CsaSlendernessSteps
from service.codes.csa.working.ties import transverse_working
from service.codes.protocol import Clearances, ColumnRules, Combinations, DesignCode, MemberRemarks
from service.codes.second_order import AxisMoments, BarTotals
from service.codes.splices import Development, OffsetRules, SpliceDetail, SpliceNeeds, SpliceZone
from service.codes.transverse import TransverseNeeds, TransverseWorking, shear_forces
from service.core.arrays import Floats
from service.model.cage import BarSize
from service.model.column import Column, Concrete
from service.model.findings import Check, MemberCheck, Notice, RefusalError
from service.model.hoop import outer_hoop
from service.model.loads import MemberLoads
from service.model.member import Bracing, Members, Restraint, Span, Spans

_CLAUSES = {
    "combinations": "NBC 4.1.3.2",
    "strain": "10.1.2",
    "block": "10.1.7",
    "steel": "8.5.3.2",
    "phi": "8.4",
    "Po": "10.10.4",
    "cap": "10.10.4",
    "tension": "8.4.3",
    "strength": "8.1.3",
    "neglect": "10.15.2",
    "k": "10.15.1",
    "EI": "10.15.3",
    "delta": "10.15.3",
    "sway": "10.16",
    "lap_kind": "12.17",
    "shear": "11.3",
    "stability": "10.15.3",
    "tie_clearance": "A23.1 6.6.5.2",
    "spiral_clearance": "7.6.4",
    "first_tie": "7.6.5.3",
}


class Csa(DesignCode):
    def __init__(self, edition: Edition) -> None:
        super().__init__(
            name=edition.name,
            metric=True,
            clauses=_CLAUSES,
            language=LANGUAGE,
            steel_modulus=materials.STEEL_MODULUS,
            usual_bars=("15M", "20M", "25M", "30M", "35M"),
            slenderness_choices=magnifier.CHOICES,
            storey_method=slenderness.STOREY_RULE.method,
        )
        self.edition = edition

    def rules_for(self, column: Column) -> ColumnRules:
        if column.oversized:
            detail = f"A reduced area is not offered under {self.name}."
            raise RefusalError.at("/options/effective_area", detail)
        return CsaRules(self, column)

    def tie_sizes(self, largest_bar: float, bundle: int, spiral: bool) -> list[BarSize]:
        return list(ties.SIZES)

    def span(self, restraint: Restraint, greatest_P: float, pointer: str) -> Span:
        return slenderness.span(restraint, greatest_P, pointer)

    def concrete_modulus(self, concrete: Concrete) -> float:
        return materials.concrete_modulus(concrete)

    def span_warnings(self, bracing: Bracing, loads: MemberLoads) -> list[Notice]:
        return span_warnings(bracing, loads)

    def combinations(self, types: Collection[str]) -> Combinations:
        terms = combinations.combinations(self.edition, types)
        return Combinations(terms, combinations.warnings_for(self.edition, types))


class CsaRules(ColumnRules):
    code: Csa
    axis_steps = CsaSlendernessSteps
    _last_magnified: tuple[MemberLoads, list[Spans], list[AxisMoments]] | None = None

    @cached_property
    def figures(self) -> CsaFigures:
        return CsaFigures(self.column)

    @cached_property
    def section_working(self) -> CsaSection:
        return CsaSection(self.figures, self.strength)

    @property
    def bar_working(self) -> CsaBars:
        return CsaBars(self.figures)

    @cached_property
    def strength(self) -> Strength:
        return Strength(self.code.edition, self.column)

    @property
    def fy(self) -> float:
        return materials.design_fy(self.column)

    @property
    def Ec(self) -> float:
        return materials.concrete_modulus(self.column.concrete)

    def steel_ratio_range(self, P: float = 0.0) -> tuple[float, float]:
        return longitudinal.MIN_RATIO, longitudinal.MAX_RATIO

    def material_warnings(self) -> list[Notice]:
        return warnings.material_warnings(self.column)

    def section_warnings(self, P: float = 0.0) -> list[Notice]:
        return warnings.section_warnings(self.strength)

    def member_remarks(self, members: Members) -> MemberRemarks:
        return MemberRemarks(
            on_strength=self.section_warnings() + ([warnings.UNCONFIRMED] if members.spans else []),
            on_detailing=lap_warnings(self.column, longitudinal.MAX_RATIO),
            not_checked=warnings.member_omissions(self.strength, members),
        )

    def second_order(
        self, loads: MemberLoads, spans: list[Spans], bars: BarTotals | None = None
    ) -> list[AxisMoments]:
        if bars:
            return slenderness.about_both_axes(self.column, loads, spans, bars)
        # Shear and strength ask in turn for the same members' moments.
        last = self._last_magnified
        if not (last and last[0] is loads and last[1] is spans):
            own = BarTotals.of(self.column.cage)
            last = loads, spans, slenderness.about_both_axes(self.column, loads, spans, own)
            self._last_magnified = last
        return last[2]

    def bar_checks(self, P: float = 0.0) -> list[Check]:
        return longitudinal.checks(self.column)

    def member_checks(self, members: Members) -> list[MemberCheck]:
        return [*longitudinal.concrete_checks(self.column), *longitudinal.checks(self.column)]

    def _magnified_for_shear(self, members: Members) -> list[AxisMoments]:
        """Shear resistance falls as the moment rises, so it needs the magnified one."""
        loads = members.loads
        return self.second_order(loads, members.spans) if shear_forces(loads) else []

    def transverse(self, members: Members, minimum_shear: bool = False) -> TransverseNeeds:
        axes = self._magnified_for_shear(members)
        return needs_doubting_fyt(
            self.column,
            len(members),
            materials.USUAL_FYT,
            lambda tied: transverse_needs(self.code.edition, tied, members, axes, minimum_shear),
        )

    def transverse_working(
        self, member: Members, checks: Mapping[str, Check], minimum_shear: bool = False
    ) -> TransverseWorking:
        edition, axes = self.code.edition, self._magnified_for_shear(member)
        return transverse_working(edition, self.figures, member, axes, checks, minimum_shear)

    def crossties_needed(self) -> list[int]:
        return ties.crossties_needed(self.column, outer_hoop(self.column))

    def splice(self, detail: SpliceDetail, tension: float) -> SpliceNeeds:
        return laps.splice_needs(self.column, detail, tension)

    def coupler_zone(self, clear_height: float) -> SpliceZone:
        return SpliceZone(0.0, clear_height, "to develop 1.2 fy (12.14.3.4)")

    @cached_property
    def offsets(self) -> OffsetRules:
        return laps.offset_rules(self.column)

    @cached_property
    def bending(self) -> BarBending:
        return CsaBending(self.column)

    def development(self, db: float, fc: float, *, in_footing: bool = False) -> Development:
        return anchorage.development(self.column, db, fc, in_footing=in_footing)

    def least_dowel_area(self, P: float, footing_fc: float | None = None) -> float:
        return anchorage.least_dowel_area(self.column, P, self.footing_fc(footing_fc))

    def checks_whatever_the_bars(self) -> list[Check]:
        return longitudinal.concrete_checks(self.column)

    def least_clearances(self, diameter: float = 0.0) -> Clearances:
        concrete = self.column.concrete
        spacing = longitudinal.least_clear_spacing(concrete, np.array(diameter))
        return Clearances(float(longitudinal.least_cover(concrete, np.array(0.0))), float(spacing))

    def shear_section_use(self, members: Members) -> Floats:
        column = self.column
        webs = shear.webs(column, (2, 2), column.cage.on_circle)
        uses = (
            Vf / shear.crushing_limit(column, web)
            for _, web, Vf in sheared_webs(webs, members.loads)
        )
        return reduce(np.fmax, uses, np.zeros(len(members.loads)))


EDITIONS = [Csa(each) for each in edition.EDITIONS]
