"""Eurocode 2 as the checks see it: each question is passed to the rule that answers it."""

from collections.abc import Collection, Mapping
from dataclasses import fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from service.codes.bending import BarBending
from service.codes.common.assumed_fyt import needs_doubting_fyt
from service.codes.ec2 import (
    anchorage,
    combinations,
    laps,
    links,
    longitudinal,
    materials,
    shear,
    shear_check,
    spans,
    warnings,
)
from service.codes.ec2.bending import Ec2Bending
from service.codes.ec2.column import Ec2Column, Options
from service.codes.ec2.language import LANGUAGE
from service.codes.ec2.materials import GREATEST_FYK, RECOMMENDED, UK, USUAL_FYWK
from service.codes.ec2.spelling import NAME
from service.codes.ec2.storey import about_both_axes
from service.codes.ec2.strength import Strength
from service.codes.ec2.working.figures import Ec2Figures
from service.codes.ec2.working.links import transverse_working
from service.codes.ec2.working.section import Ec2Bars, Ec2Section
from service.codes.ec2.working.slenderness import CurvatureSteps
from service.codes.protocol import (
    Clearances,
    ColumnRules,
    Combinations,
    DesignCode,
    MemberRemarks,
)
from service.codes.second_order import AxisMoments, BarTotals
from service.codes.splices import Development, OffsetRules, SpliceDetail, SpliceNeeds, SpliceZone
from service.codes.transverse import TransverseNeeds, TransverseWorking
from service.core.arrays import Floats
from service.core.outline import Polygon
from service.core.surface import FailureSurface
from service.model.building.braced_length import JointStiffness
from service.model.cage import BarSize
from service.model.column import Column, Concrete
from service.model.findings import (
    Check,
    Fault,
    MemberCheck,
    Notice,
    RefusalError,
    each_at_least,
    refuse_any,
)
from service.model.hoop import is_circular, outer_hoop
from service.model.loads import MemberLoads
from service.model.member import Members, Restraint, Span, Spans

_ANNEXES = {annex.name: annex for annex in (RECOMMENDED, UK)}
_CLAUSES = {
    "combinations": "EN 1990 6.10",
    "strain": "6.1(2)",
    "block": "3.1.7",
    "steel": "3.2.7",
    "phi": "2.4.2.4",
    "Po": "6.1(5)",
    "cap": "6.1(4)",
    "tension": "6.1(2)",
    "strength": "6.1",
    "k": "5.8.3.2",
    "neglect": "5.8.3.1",
    "imperfection": "5.2(7)",
    "curvature": "5.8.8.3",
    "design_moment": "5.8.8.2",
    "lap_kind": "8.7",
    "sway": "H.2",
    "stability": "H.2",
    "shear": "6.2",
    "tie_clearance": "8.2(2)",
    "spiral_clearance": "8.2(2)",
}


def _outside_the_code(column: Column) -> list[Fault]:
    faults = [
        (
            column.concrete.lightweight_factor < 1,
            "/column/concrete/lambda",
            f"Lightweight concrete (section 11) is not offered under {NAME}.",
        ),
        (column.oversized, "/options/effective_area", f"{NAME} has no reduced effective area."),
    ]
    return [Fault(pointer, detail) for applies, pointer, detail in faults if applies]


class Eurocode2(DesignCode):
    def __init__(self, options: Options) -> None:
        super().__init__(
            name=NAME,
            metric=True,
            clauses=_CLAUSES,
            language=LANGUAGE,
            steel_modulus=200_000.0,  # 3.2.7(4)
            usual_bars=("Ø12", "Ø16", "Ø20", "Ø25", "Ø32", "Ø40"),
            slenderness_choices=("creep",),
            storey_method=spans.STOREY_METHOD,
            own_options=tuple(part.name for part in fields(Options)),
            has_end_bearing=False,
            has_least_moment=True,
        )
        self.options = options

    def with_options(self, options: Mapping[str, Any]) -> DesignCode:
        own = self.own_options
        super().with_options({key: value for key, value in options.items() if key not in own})
        chosen = dict(options)
        if isinstance(annex := chosen.get("annex"), str):
            chosen["annex"] = _ANNEXES[annex]
        elif annex is not None:
            chosen["annex"] = replace(RECOMMENDED, name="own factors", **annex)
        return Eurocode2(replace(self.options, **chosen))

    def rules_for(self, column: Column) -> ColumnRules:
        refuse_any(_outside_the_code(column))
        return Ec2Rules(self, Ec2Column.under(self.options, column))

    def tie_sizes(self, largest_bar: float, bundle: int, spiral: bool) -> list[BarSize]:
        return links.allowed_sizes(largest_bar, bundle)

    def span(self, restraint: Restraint, greatest_P: float, pointer: str) -> Span:
        return spans.span(restraint, greatest_P, pointer)

    def concrete_modulus(self, concrete: Concrete) -> float:
        return materials.concrete_modulus(concrete)

    def end_flexibility(self, joint: JointStiffness) -> float:
        return spans.end_flexibility(joint)

    def combinations(self, types: Collection[str]) -> Combinations:
        terms = combinations.combinations(self.options, types)
        return Combinations(terms, combinations.warnings_for(self.options, types))


class Ec2Rules(ColumnRules):
    column: Ec2Column
    axis_steps = CurvatureSteps

    @cached_property
    def figures(self) -> Ec2Figures:
        return Ec2Figures(self.column)

    @cached_property
    def section_working(self) -> Ec2Section:
        return Ec2Section(self.figures, self.strength)

    @property
    def bar_working(self) -> Ec2Bars:
        return Ec2Bars(self.figures)

    @cached_property
    def strength(self) -> Strength:
        return Strength(self.column, self.column.options.annex, self.column.stress_block)

    @property
    def fy(self) -> float:
        return min(self.column.steel.fy, GREATEST_FYK)

    @property
    def yield_stress(self) -> float:
        return self.column.fyd

    @property
    def Ec(self) -> float:
        return self.column.Ecm

    def steel_ratio_range(self, P: float = 0.0) -> tuple[float, float]:
        return float(longitudinal.least_ratio(self.column, np.array(P))), longitudinal.MAX_RATIO

    def probable_surface(self) -> FailureSurface:
        raise RefusalError.at("/strength", f"{NAME} has no probable strength.")

    def material_warnings(self) -> list[Notice]:
        return warnings.material_warnings(self.column)

    def section_warnings(self, P: float = 0.0) -> list[Notice]:
        return [*warnings.section_warnings(self.column, P), warnings.LEAST_ECCENTRICITY]

    def member_remarks(self, members: Members) -> MemberRemarks:
        column = self.column
        of_section = warnings.section_warnings(column, float(members.loads.P.max()))
        outside = warnings.materials_outside_the_code(column)
        return MemberRemarks(
            on_strength=of_section + warnings.slenderness_warnings(column, members),
            on_detailing=warnings.member_warnings(column, members),
            not_checked=[*warnings.member_omissions(column, members), *outside],
        )

    def second_order(
        self, loads: MemberLoads, spans: list[Spans], bars: BarTotals | None = None
    ) -> list[AxisMoments]:
        return about_both_axes(self.column, loads, spans, bars or BarTotals.of(self.column.cage))

    def bar_checks(self, P: float = 0.0) -> list[Check]:
        column = self.column
        return longitudinal.ratio_checks(column, P) + longitudinal.arrangement_checks(column)

    def member_checks(self, members: Members) -> list[MemberCheck]:
        column, outline = self.column, self.column.outline
        any_load, *others = self.bar_checks()
        heaviest = members.worst(members.loads.P)
        least = longitudinal.least_ratio(column, members.loads.P[heaviest])
        if isinstance(outline, Polygon):
            others.append(longitudinal.corner_check(column, outline))
        by_load = each_at_least(any_load.name, any_load.clause, column.rho, least)
        return [*longitudinal.material_checks(column), replace(by_load, load=heaviest), *others]

    @property
    def _has_circular_links(self) -> bool:
        return is_circular(self.column.outline, self.column.cage, self.column.transverse.spiral)

    def transverse(self, members: Members, minimum_shear: bool = False) -> TransverseNeeds:
        return needs_doubting_fyt(
            self.column,
            len(members),
            USUAL_FYWK,
            lambda column: links.transverse_needs(column, members, minimum_shear),
        )

    def transverse_working(
        self, member: Members, checks: Mapping[str, Check], minimum_shear: bool = False
    ) -> TransverseWorking:
        return transverse_working(self.figures, member, checks, minimum_shear)

    def crossties_needed(self) -> list[int]:
        return links.crossties_needed(self.column, outer_hoop(self.column))

    def splice(self, detail: SpliceDetail, tension: float) -> SpliceNeeds:
        return laps.splice_needs(self.column, detail, tension)

    def coupler_zone(self, clear_height: float) -> SpliceZone:
        return SpliceZone(0.0, clear_height, "approved for the bar's full strength (8.7.1)")

    @cached_property
    def offsets(self) -> OffsetRules:
        return laps.offset_rules(self.column)

    @cached_property
    def bending(self) -> BarBending:
        return Ec2Bending(self.column)

    def development(self, db: float, fc: float, *, in_footing: bool = False) -> Development:
        return anchorage.development(self.column, db, fc)

    def roof_depth(self, db: float, tension: float, fc: float) -> float:
        return anchorage.roof_depth(self.column, db, tension, fc)

    def least_dowel_area(self, P: float, footing_fc: float | None = None) -> float:
        return anchorage.least_dowel_area(self.column, P, self.footing_fc(footing_fc))

    def checks_whatever_the_bars(self) -> list[Check]:
        return longitudinal.material_checks(self.column)

    def least_clearances(self, diameter: float = 0.0) -> Clearances:
        cover = longitudinal.nominal_cover(self.column, np.array(0.0))
        spacing = longitudinal.least_clear_spacing(self.column, np.array(diameter))
        return Clearances(float(cover), float(spacing))

    def shear_section_use(self, members: Members) -> Floats:
        column, circular = self.column, self._has_circular_links
        shears = shear_check.directions(
            column, shear.webs(column, (2, 2), circular), members.loads, circular
        )
        if not shears:
            return np.zeros(len(members.loads))
        return shear_check.section_use(list(shears.values()))


EDITIONS = [Eurocode2(Options())]
