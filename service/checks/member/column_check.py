"""The verdict on one member, with all its working."""

from dataclasses import dataclass
from typing import Annotated, Literal

from service.checks.column_result import ColumnResult
from service.checks.member.member_strength import (
    worst_sections,
)
from service.checks.member.tie_spacing import Ties
from service.checks.member.verdicts import Verdicts
from service.checks.section.section_check import LoadResult
from service.codes.capacity import CapacityDesign
from service.codes.protocol import SectionRules
from service.codes.second_order import AxisSlenderness
from service.codes.transverse import LoadShear
from service.core.arrays import Floats
from service.model.column import Exposure, Frame
from service.model.findings import Check, checks_of_one
from service.model.measures import Maybe, OnWire, Rows, Stress
from service.model.member import Bracing, GravitySway, LoadNotes, Members, Place
from service.model.verdict import Judged, judge


@dataclass(frozen=True)
class LoadSlenderness(Rows):
    """By the axis of bending. An axis that the request leaves out is absent."""

    x: AxisSlenderness | None = None
    y: AxisSlenderness | None = None


@dataclass(frozen=True, kw_only=True)
class MemberLoadResult(LoadResult):
    """Mx and My are those of the worst section. `ok` also covers stability and shear."""

    location: list[Place]
    sustained: Floats
    slenderness: LoadSlenderness | None = None
    shear: LoadShear | None = None


@dataclass(frozen=True, kw_only=True)
class Assumptions:
    frame: Frame
    exposure: Exposure
    Ec: Stress
    fyt: Annotated[Stress, "Of the ties, before the code's caps."]
    stiffness: Literal["gross", "with_bars"] | None = None
    radius: Literal["exact", "approximate"] | None = None
    minimum_moment_Cm: Literal["one", "end_moments"] | None = None
    creep: Annotated[float | None, "The effective creep ratio, phi_ef."] = None
    gravity_sway: Annotated[
        GravitySway | None,
        "Of service loads in a sway frame. `none`: gravity causes no sway, so it is not magnified.",
    ] = None


@dataclass(frozen=True, kw_only=True)
class ColumnCheck(Judged, ColumnResult):
    ok: Annotated[bool, "Every load and every check passes. See `verdict` for the rest."]
    ratio: Annotated[float, "Of axial load and bending, or of buckling."]
    shear_ratio: Annotated[Maybe[float], "Null if no shear is checked, or none can be carried."]
    failed: Annotated[list[str], "The names of the checks that fail."]
    governing: int
    checks: list[Check]
    assumptions: Assumptions
    ties: Ties
    capacity_design: CapacityDesign | None = None
    results: MemberLoadResult
    member: Annotated[Members, OnWire.UNSENT]
    verdicts: Annotated[Verdicts, OnWire.UNSENT]
    notes: Annotated[LoadNotes, OnWire.UNSENT]


def _assumptions(rules: SectionRules, bracing: Bracing, notes: LoadNotes) -> Assumptions:
    column, span = rules.column, bracing[0] or bracing[1]
    chosen = vars(span.choices) if span else {}
    return Assumptions(
        frame=column.frame,
        exposure=column.concrete.exposure,
        Ec=rules.Ec,
        fyt=column.steel.fyt,
        gravity_sway=notes.gravity_sway,
        **{key: chosen[key] for key in chosen.keys() & rules.code.slenderness_choices},
    )


def column_check(verdicts: Verdicts, notes: LoadNotes) -> ColumnCheck:
    """Report the `verdicts` on a single member, which must include its detailing."""
    rules, loads, found = verdicts.rules, verdicts.members.loads, verdicts.strength
    assert verdicts.detailing
    review, (bracing,) = verdicts.detailing.review, verdicts.members.bracing
    axes = {xy: found.axes[at].working for at, xy in enumerate("xy") if bracing[at]}
    results = MemberLoadResult(
        **vars(worst_sections(rules, loads.names, found, verdicts.load_ok)),
        location=found.locations,
        sustained=loads.sustained,
        slenderness=LoadSlenderness(**axes) if axes else None,
        shear=review.needs.shear.working,
    )
    governing = int(verdicts.governing[0])
    return ColumnCheck(
        ok=bool(verdicts.ok[0]),
        ratio=float(found.ratio[governing]),
        shear_ratio=float(verdicts.shear_ratio[0]),
        failed=verdicts.failed[0],
        governing=governing,
        checks=checks_of_one(verdicts.checks, loads.names),
        **judge(fails=not verdicts.ok[0], omissions=verdicts.not_checked(notes.not_checked)),
        assumptions=_assumptions(rules, bracing, notes),
        ties=review.ties,
        capacity_design=verdicts.capacity_design(0),
        results=results,
        member=verdicts.members,
        verdicts=verdicts,
        notes=notes,
        code=rules.code.name,
        rules=rules,
        warnings=verdicts.warnings(notes.warnings),
    )
