"""The calculation of one column or one formula, as a report or as a sheet of drawings."""

from collections.abc import Sequence
from typing import Any

from service.checks.column_result import ColumnResult
from service.checks.design.answer import Design
from service.checks.member.column_check import ColumnCheck, column_check
from service.checks.member.tie_spacing import Ties
from service.checks.section.section_check import SectionCheck
from service.checks.section.section_state import SectionState
from service.checks.working.member import work_member
from service.model.findings import Result
from service.model.working.parts import Part
from service.report import diagrams, text
from service.report.display import Display, rows
from service.report.document import report
from service.report.fact_tables import FactSheet, InputSheet, figures_of
from service.report.outcome import OUTCOME_FIELDS, VERDICT_WORDS, outcome_of
from service.report.section_drawing import section_drawing
from service.report.svg import Panel, sheet
from service.report.working import printed
from service.report.working_figures import (
    WorkingFigures,
    capacity_working,
    load_working,
    section_working,
)

AnyCheck = SectionCheck | ColumnCheck

_AMONG_THE_INPUTS = ("frame", "stiffness", "radius", "minimum_moment_Cm")


def drawing_sheet(result: Result, display: Display, panels: list[Panel]) -> bytes:
    """Drawings side by side as an SVG file, under a line with the verdict."""
    outcome = outcome_of(result)
    verdict = VERDICT_WORDS[outcome.verdict] if outcome.verdict else ""
    if text.is_number(outcome.ratio):
        verdict += f", ratio {text.ratio(outcome.ratio)}"
    parts = verdict, display.code, f"colcheck {display.version}", display.title
    return sheet(panels, " · ".join(filter(None, parts)))


def _figures(result: Result, display: Display) -> FactSheet:
    return figures_of(display.in_units(result), display, skip={"code", *OUTCOME_FIELDS})


def formula_report(result: Result, display: Display, heading: str, inputs: FactSheet) -> bytes:
    return report("report", heading, result, display, inputs, figures=_figures(result, display))


def _section(result: ColumnResult, display: Display) -> tuple[WorkingFigures, Panel]:
    crossties = result.crossties if isinstance(result, Ties) else None
    working = display.in_units(section_working(result.rules, crossties))
    state = display.in_units(result) if isinstance(result, SectionState) else None
    return working, section_drawing(working.section_lines, state, display)


def section_sheet(result: ColumnResult, display: Display) -> bytes:
    return drawing_sheet(result, display, [_section(result, display)[1]])


def section_report(
    result: ColumnResult,
    display: Display,
    heading: str,
    inputs: InputSheet,
    template: str,
    parts: Sequence[Part] = (),
) -> bytes:
    working, drawing = _section(result, display)
    context = vars(working) | {"figures": _figures(result, display)}
    context["parts"] = printed(parts, display)
    return report(template, heading, result, display, inputs, [drawing], **context)


def _check_in(result: AnyCheck | Design) -> AnyCheck | None:
    """The check itself, or that of the column that a design chose, if it chose one."""
    if isinstance(result, Design):
        return column_check(result.chosen, result.notes) if result.chosen else None
    return result


def _worked(check: AnyCheck, display: Display) -> tuple[WorkingFigures, list[Panel]]:
    crossties = check.ties.crossties if isinstance(check, ColumnCheck) else None
    working = display.in_units(load_working(check.rules, check.results, check.governing, crossties))
    loads = display.in_units(check.results)
    assert working.curve
    return working, [
        section_drawing(working.section_lines, working.state, display),
        diagrams.interaction_diagram(working.curve, display, loads),
        diagrams.contour_diagram(working.contour, display, loads),
    ]


def check_sheet(result: AnyCheck | Design, display: Display) -> bytes:
    check = _check_in(result)
    panels = _worked(check, display)[1] if check else [Panel("section", "There is no design")]
    return drawing_sheet(result, display, panels)


def check_report(
    result: AnyCheck | Design, display: Display, heading: str, inputs: InputSheet
) -> bytes:
    """The results by load, and the working of the load that governs."""
    if not (check := _check_in(result)):
        return report("check", heading, result, display, inputs, check=None)
    (working, panels), shown = _worked(check, display), display.in_units(check)
    loads = rows(shown.results)
    load = loads[check.governing]
    context: dict[str, Any] = vars(working) | {
        "check": shown,
        "loads": loads,
        "load": load,
        "approximations": load.approximations and figures_of(load.approximations, display),
        "whole_member": isinstance(check, ColumnCheck),
    }
    if isinstance(shown, ColumnCheck) and isinstance(check, ColumnCheck):
        context |= {
            "parts": printed(work_member(check.verdicts, check.notes), display),
            "ties": figures_of(shown.ties, display),
            "assumed": figures_of(shown.assumptions, display, _AMONG_THE_INPUTS).facts,
            "capacity": {axis: display.in_units(each) for axis, each in capacity_working(check)},
        }
    return report("check", heading, result, display, inputs, panels, **context)
