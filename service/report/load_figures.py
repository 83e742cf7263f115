"""The figures that a check's drawings show."""

from dataclasses import dataclass, replace
from math import atan2, degrees, isfinite

from service.checks.section.curves import InteractionCurve, interaction_curve
from service.checks.section.point_sets import Contour, load_contour
from service.checks.section.section_check import LoadResult
from service.checks.section.section_state import SectionState, section_state
from service.codes.protocol import ColumnRules
from service.report.section_lines import SectionLines, section_lines


@dataclass(frozen=True, kw_only=True)
class LoadFigures:
    section_lines: SectionLines
    curve: InteractionCurve
    state: SectionState | None = None
    contour: Contour | None = None


def load_figures(
    rules: ColumnRules, results: LoadResult, row: int, crossties: list[int] | None = None
) -> LoadFigures:
    """The section, with the surface's cuts through one load, and its strain state."""
    P, Mx, My, c = (float(values[row]) for values in (results.P, results.Mx, results.My, results.c))
    both_sides = bool((results.Mx * Mx + results.My * My < 0).any())
    angle = round(degrees(atan2(My + 0.0, Mx + 0.0)), 9) % 360
    curve = interaction_curve(rules, angle, 80, both_sides)
    found = LoadFigures(section_lines=section_lines(rules, crossties), curve=curve)
    if isfinite(c):
        state = section_state(rules, c, float(results.neutral_axis_angle[row]))
        found = replace(found, state=state)
    if rules.strength.phiPnt < P <= rules.strength.phiPn_max:
        found = replace(found, contour=load_contour(rules, P, 72))
    return found
