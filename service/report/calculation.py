"""The calculation of one column or one formula, as a report or as a sheet of drawings."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from service.checks.column_result import ColumnResult
from service.checks.design.answer import Design
from service.checks.member.column_check import ColumnCheck, column_check
from service.checks.member.tie_spacing import Ties
from service.checks.section.section_check import SectionCheck
from service.checks.section.section_state import SectionState
from service.checks.working.approximations import work_approximations
from service.checks.working.member import work_member
from service.checks.working.section import work_section_check
from service.model.findings import Result
from service.model.working.parts import Part
from service.report import diagrams, text
from service.report.display import Display, present, rows
from service.report.document import report
from service.report.fact_tables import Fact, FactSheet, InputSheet, figures_of
from service.report.load_figures import load_figures
from service.report.outcome import OUTCOME_FIELDS, VERDICT_WORDS, outcome_of
from service.report.section_drawing import section_drawing
from service.report.section_lines import section_lines
from service.report.svg import Panel, sheet
from service.report.working import printed

AnyCheck = SectionCheck | ColumnCheck

_SAID_ELSEWHERE = ("frame", "Ec", "fyt", "stiffness", "radius", "minimum_moment_Cm")
_NOT_FIGURES = {"code", "failed", "governing", *OUTCOME_FIELDS}  # a page names its loads and checks


def drawing_sheet(result: Result, display: Display, panels: list[Panel]) -> bytes:
    """Drawings side by side as an SVG file, under a line with the verdict."""
    outcome = outcome_of(result)
    verdict = VERDICT_WORDS[outcome.verdict] if outcome.verdict else ""
    if text.is_number(outcome.ratio):
        verdict += f", ratio {text.ratio(outcome.ratio)}"
    parts = verdict, display.code, f"colcheck {display.version}", display.title
    return sheet(panels, " · ".join(filter(None, parts)))


def _figures(result: Result, display: Display) -> FactSheet:
    return figures_of(display.in_units(result), display, skip=_NOT_FIGURES)


def formula_report(
    result: Result, display: Display, heading: str, inputs: FactSheet, parts: list[Part]
) -> bytes:
    figures, working = _figures(result, display), printed(parts, display)
    return report("formula", heading, result, display, inputs, figures=figures, parts=working)


def _assumed(result: ColumnResult, display: Display) -> dict[str, Any]:
    """What a page says under its edition, with the inputs that a request may leave out."""
    rules, column, stress = result.rules, result.rules.column, display.units["stress"]
    centre = (
        text.number(each / display.units["length"].factor) for each in column.outline.centroid
    )
    facts = [
        Fact("Es", column.steel.Es / stress.factor, stress.name),
        Fact("fyt", column.steel.fyt / stress.factor, stress.name),
        Fact("tie size", column.transverse.size.name),
        Fact("centroid", f"({', '.join(centre)})", display.unit("length")),
    ]
    if isinstance(result, ColumnCheck):
        chosen = display.in_units(result.assumptions)
        facts += figures_of(chosen, display, _SAID_ELSEWHERE).facts
    return {"column": column, "assumptions": rules.section_working.assumptions, "assumed": facts}


def _section(result: ColumnResult, display: Display) -> Panel:
    crossties = result.crossties if isinstance(result, Ties) else None
    lines = display.in_units(section_lines(result.rules, crossties))
    state = display.in_units(result) if isinstance(result, SectionState) else None
    return section_drawing(lines, state, display)


def section_sheet(result: ColumnResult, display: Display) -> bytes:
    return drawing_sheet(result, display, [_section(result, display)])


def section_report(
    result: ColumnResult,
    display: Display,
    heading: str,
    inputs: InputSheet,
    template: str,
    parts: Sequence[Part] = (),
) -> bytes:
    context: dict[str, Any] = _assumed(result, display) | {"figures": _figures(result, display)}
    context["parts"] = printed(parts, display)
    return report(
        template, heading, result, display, inputs, [_section(result, display)], **context
    )


def _check_in(result: AnyCheck | Design) -> AnyCheck | None:
    """The check itself, or that of the column that a design chose, if it chose one."""
    if isinstance(result, Design):
        return column_check(result.chosen, result.notes) if result.chosen else None
    return result


def _drawings(check: AnyCheck, display: Display) -> list[Panel]:
    crossties = check.ties.crossties if isinstance(check, ColumnCheck) else None
    working = display.in_units(load_figures(check.rules, check.results, check.governing, crossties))
    loads = display.in_units(check.results)
    return [
        section_drawing(working.section_lines, working.state, display),
        diagrams.interaction_diagram(working.curve, display, loads),
        diagrams.contour_diagram(working.contour, display, loads),
    ]


def check_sheet(result: AnyCheck | Design, display: Display) -> bytes:
    check = _check_in(result)
    panels = _drawings(check, display) if check else [Panel("section", "There is no design")]
    return drawing_sheet(result, display, panels)


def _shear_ratios(check: ColumnCheck) -> list[float]:
    """Each load's greater shear ratio in one direction; none if no shear is checked."""
    ratios = [direction.ratio for direction in present(check.results.shear).values()]
    return list(np.fmax.reduce(ratios)) if ratios else []


def _other_causes(check: ColumnCheck, shear_ratios: list[float]) -> dict[int, str]:
    """Why each load fails, or a check of the member under it, where neither ratio shows it."""
    strength = check.verdicts.strength
    shown = (strength.ratio > 1) | (np.array(shear_ratios or 0.0) > 1)
    failed = {each.load for each in check.checks if each.load is not None and not each.ok}
    of_member = {at: "a check above" for at in failed if check.verdicts.load_ok[at]}
    return of_member | {
        at: "a rule for shear" if strength.ok[at] else "a limit on slenderness"
        for at in np.flatnonzero(~check.verdicts.load_ok & ~shown).tolist()
    }


def check_report(
    result: AnyCheck | Design, display: Display, heading: str, inputs: InputSheet
) -> bytes:
    """The results by load, and the working of each check under the load that governs it."""
    if not (check := _check_in(result)):
        return report("check", heading, result, display, inputs, check=None)
    shown = display.in_units(check)
    loads = rows(shown.results)
    load = loads[check.governing]
    context: dict[str, Any] = _assumed(check, display) | {
        "check": shown,
        "loads": loads,
        "load": load,
        "approximations": load.approximations and figures_of(load.approximations, display),
        "whole_member": isinstance(check, ColumnCheck),
        "shear_ratios": [],
        "causes": {},
    }
    if isinstance(check, ColumnCheck):
        parts = work_member(check.verdicts, check.notes)
        context["shear_ratios"] = _shear_ratios(check)
        context["causes"] = _other_causes(check, context["shear_ratios"])
    else:
        parts = [*work_section_check(check), *work_approximations(check, check.governing)]
    context["parts"], panels = printed(parts, display), _drawings(check, display)
    return report("check", heading, result, display, inputs, panels, **context)
