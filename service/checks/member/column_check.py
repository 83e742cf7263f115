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
from service.model import meanings
from service.model.column import Exposure, Frame
from service.model.findings import Check, checks_of_one
from service.model.measures import Maybe, OnWire, Rows, Stress
from service.model.member import Bracing, GravitySway, LoadNotes, Members, Place
from service.model.verdict import Judged, judge


@dataclass(frozen=True)
class LoadSlenderness(Rows):
    """By the axis of bending. An axis that the request leaves out is absent."""

    x: Annotated[
        AxisSlenderness | None, "For bending about x. Absent if that axis has no length."
    ] = None
    y: Annotated[
        AxisSlenderness | None, "For bending about y. Absent if that axis has no length."
    ] = None


@dataclass(frozen=True, kw_only=True)
class MemberLoadResult(LoadResult):
    """Mx and My are those of the worst section. `ok` also covers stability and shear."""

    location: Annotated[list[Place], meanings.LOCATION]
    sustained: Annotated[Floats, meanings.SUSTAINED]
    slenderness: Annotated[
        LoadSlenderness | None,
        "The working from first-order to design moments. Absent if no length is given.",
    ] = None
    shear: Annotated[LoadShear | None, meanings.SHEAR] = None


@dataclass(frozen=True, kw_only=True)
class Assumptions:
    frame: Annotated[
        Frame,
        "The frame whose rules were applied: `ordinary`, `intermediate`, `special`, or, outside "
        "the seismic system, `gravity` or `gravity_elastic`.",
    ]
    exposure: Annotated[
        Exposure, "What set the least cover: `interior`, `weather` or `cast_against_ground`."
    ]
    Ec: Annotated[Stress, "The concrete's modulus, as given or by the code."]
    fyt: Annotated[Stress, "The ties' yield strength, before the code's caps."]
    stiffness: Annotated[
        Literal["gross", "with_bars"] | None,
        "EI: `gross` is 0.4 Ec Ig, and `with_bars` is 0.2 Ec Ig + Es Ise. Absent if it is not used.",
    ] = None
    radius: Annotated[
        Literal["exact", "approximate"] | None,
        "The radius of gyration: `exact`, or `approximate` for 0.3 h. Absent if it is not used.",
    ] = None
    minimum_moment_Cm: Annotated[
        Literal["one", "end_moments"] | None,
        "Cm under the minimum moment: `one`, or from the `end_moments`. Absent if it is not used.",
    ] = None
    creep: Annotated[float | None, "Eurocode 2: the effective creep ratio, phi_ef."] = None
    gravity_sway: Annotated[
        GravitySway | None,
        "Only for service loads in a sway frame: how much of gravity's moments is magnified. It "
        "is `none`, their sway parts `as_named`, or the `whole_moment`.",
    ] = None


@dataclass(frozen=True, kw_only=True)
class ColumnCheck(Judged, ColumnResult):
    ok: Annotated[bool, "Every load and every check passes. See `verdict` for the rest."]
    ratio: Annotated[
        float,
        "The worst load's demand over capacity in axial load and bending, or in buckling. Above 1 "
        "fails, but other checks may fail below it.",
    ]
    shear_ratio: Annotated[
        Maybe[float],
        "The greatest shear over strength in one direction, with Ve. Null if no shear is checked, "
        "or none can be carried.",
    ]
    failed: Annotated[list[str], meanings.FAILED]
    governing: Annotated[int, meanings.GOVERNING]
    checks: Annotated[list[Check], meanings.CHECKS]
    assumptions: Annotated[Assumptions, "The choices and the defaults that the check rests on."]
    ties: Annotated[Ties, "What the code needs of the ties: their size, spacing and crossties."]
    capacity_design: Annotated[CapacityDesign | None, meanings.CAPACITY_DESIGN] = None
    results: Annotated[MemberLoadResult, "Each load or combination in order, at its worst section."]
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
