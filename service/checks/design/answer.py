"""A design, as it is reported."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import ceil
from typing import Annotated, Literal

from service.checks.design.brief import Brief
from service.checks.design.description import DesignedColumn, describe
from service.checks.design.diagnosis import obstacles, too_small_for_shear, whatever_the_loads
from service.checks.design.obstacle import Obstacle
from service.checks.design.search import Choice, Search
from service.checks.design.sizing import dimension_for, ratio_for_strength
from service.checks.member.verdicts import Verdicts
from service.codes.capacity import CapacityDesign
from service.model import meanings
from service.model.findings import Check, CodeResult, checks_of_one
from service.model.measures import Area, Length, OnWire
from service.model.member import LoadNotes
from service.model.verdict import Judged, judge

LARGEST_DIMENSION = 5000.0  # mm
MOST_STEPS = 12  # past the dimension that strength needs, to find room for the bars
_NO_DIMENSION = Obstacle(
    "No dimension up to 5 m carries the loads at this ratio.",
    remedy="Give more steel, stronger materials or a larger other side.",
    rule="strength",
)


@dataclass(frozen=True, kw_only=True)
class Alternative:
    column: Annotated[
        DesignedColumn, "The whole column with these bars and ties, as a request takes it."
    ]
    Ast: Annotated[Area, meanings.AST]
    rho: Annotated[float, meanings.RHO]
    ratio: Annotated[float, "Its demand over capacity in axial load and bending."]


@dataclass(frozen=True, kw_only=True)
class Design(Judged, CodeResult):
    ok: Annotated[
        bool, "Whether a design was found that passes every check. See `verdict` for the rest."
    ]
    ratio: Annotated[
        float | None, "Its demand over capacity in axial load and bending. Null with no design."
    ]
    max_ratio: Annotated[float, "The limit that `ratio` had to stay within."]
    column: Annotated[
        DesignedColumn | None,
        "The column that was chosen. Post it back with this `units` and `code`. Null with no design.",
    ]
    reason: Annotated[str | None, "Only with no design: why there is none, and what to do."] = None
    failed: Annotated[
        list[str] | None, "Only with no design: the names of the rules in its way."
    ] = None
    Ast: Annotated[Area | None, "The area of all the longitudinal bars. Null with no design."]
    rho: Annotated[float | None, "The steel ratio Ast / Ag. Null with no design."]
    rho_required: Annotated[
        float | None,
        "The steel ratio at which this pattern just passes, but at least the code's minimum. Null with no design.",
    ]
    rho_for_strength: Annotated[
        float | None, "`rho_required` without that minimum. Absent with no design."
    ] = None
    governs: Annotated[
        Literal["strength", "minimum_steel"] | None,
        "What sets `rho_required`: `strength`, or the code's `minimum_steel`. Absent with no design.",
    ] = None
    dimension_required: Annotated[
        Length | None, "With `rho`: the side or diameter that is needed, before it is rounded up."
    ] = None
    alternatives: Annotated[list[Alternative], "The next lightest designs, in other bar sizes."]
    capacity_design: Annotated[CapacityDesign | None, meanings.CAPACITY_DESIGN] = None
    checks: Annotated[
        list[Check],
        "The rules that the design was held to. With no design: those that the best cage fails.",
    ]
    chosen: Annotated[Verdicts | None, OnWire.UNSENT] = None  # for the report's working
    notes: Annotated[LoadNotes, OnWire.UNSENT]


def _nothing(brief: Brief, notes: LoadNotes, obstacle: Obstacle) -> Design:
    return Design(
        ok=False,
        ratio=None,
        column=None,
        max_ratio=brief.options.max_ratio,
        reason=obstacle.reason(brief.options.units),
        failed=obstacle.failed,
        Ast=None,
        rho=None,
        rho_required=None,
        alternatives=[],
        checks=obstacle.checks,
        **judge(fails=True, omissions=notes.not_checked),
        code=brief.blank.code.name,
        warnings=notes.warnings,
        notes=notes,
    )


def _alternative(brief: Brief, choice: Choice) -> Alternative:
    column = choice.verdicts.rules.column
    return Alternative(
        column=describe(brief.type_with(choice.pattern, column)),
        Ast=column.Ast,
        rho=column.rho,
        ratio=choice.ratio,
    )


def _choices(brief: Brief, alternatives: int) -> list[Choice]:
    if whatever_the_loads(brief) or len(too_small_for_shear(brief)):
        return []
    return Search(brief).lightest(1 + alternatives)


def design(brief: Brief, notes: LoadNotes, alternatives: int) -> Design:
    return _answer(brief, notes, _choices(brief, alternatives))


def _answer(brief: Brief, notes: LoadNotes, choices: list[Choice]) -> Design:
    if not choices:
        return _nothing(brief, notes, *obstacles(brief))
    verdicts = choices[0].verdicts
    rules = verdicts.rules
    rho = ratio_for_strength(brief, rules)
    least, _ = rules.steel_ratio_range(float(brief.members.loads.P.max()))
    return Design(
        **vars(_alternative(brief, choices[0])),
        ok=bool(verdicts.ok.all()),
        max_ratio=brief.options.max_ratio,
        rho_required=max(rho, least),
        rho_for_strength=rho,
        governs="strength" if rho > least else "minimum_steel",
        alternatives=[_alternative(brief, choice) for choice in choices[1:]],
        checks=checks_of_one(verdicts.checks, brief.members.loads.names),
        **judge(fails=not verdicts.ok.all(), omissions=verdicts.not_checked(notes.not_checked)),
        code=rules.code.name,
        warnings=verdicts.warnings(notes.warnings),
        capacity_design=verdicts.capacity_design(0),
        chosen=verdicts,
        notes=notes,
    )


def design_with_size(
    brief_at: Callable[[float], Brief],
    notes: LoadNotes,
    rho: float,
    least: float,
    step: float,
    alternatives: int,
) -> Design:
    """The least dimension that carries the loads with `rho`, rounded up until real bars pass."""
    needed = dimension_for(brief_at, rho, least, max(LARGEST_DIMENSION, 2 * least))
    if needed is None:
        return _nothing(brief_at(least), notes, _NO_DIMENSION)
    first = ceil(needed / step - 1e-6)
    for steps in range(first, first + MOST_STEPS):
        if choices := _choices(brief := brief_at(steps * step), alternatives):
            break
    return replace(_answer(brief, notes, choices), dimension_required=needed)
