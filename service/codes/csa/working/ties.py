"""The working of all that the ties or the spiral of one member must do."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from service.codes.common.tie_figures import (
    HELD_BY_A_CIRCLE,
    bar_support_lines,
    column_in_figures,
    core_in_figures,
    spiral_lines,
)
from service.codes.common.tie_findings import TieFindings, spiral_core
from service.codes.csa import shear, spirals, ties
from service.codes.csa.edition import Edition
from service.codes.csa.materials import aggregate_size
from service.codes.csa.shear_check import directions
from service.codes.csa.shear_moments import shear_moments
from service.codes.csa.transverse import least_spacing
from service.codes.csa.working.figures import CsaFigures
from service.codes.csa.working.shear import ShearInOneDirection
from service.codes.csa.working.shear_moments import Moments
from service.codes.second_order import AxisMoments
from service.codes.transverse import TransverseWorking
from service.core.outline import Circle
from service.model.column import Column
from service.model.findings import Check, within
from service.model.member import Members
from service.model.working.figures import Traced, given, greatest
from service.model.working.parts import Line, Part, Remark, compared, concluded

_HELD = "Each corner bar and every other bar, with none over 150 mm clear of a held one."


def _in_figures(figures: CsaFigures) -> Column:
    column = figures.column
    source = "the aggregate's size" + ("" if column.concrete.aggregate else ", assumed")
    concrete = replace(
        column.concrete,
        fc=figures.fc,
        aggregate=given("a_g", aggregate_size(column), "length", source),
        lightweight_factor=given("λ", column.concrete.lightweight_factor, None, "density factor"),
    )
    steel = replace(column.steel, fy=figures.fy, fyt=figures.fyt, Es=figures.Es)
    traced: Column = column_in_figures(figures, figures.fyt, concrete=concrete, steel=steel)
    return traced


def _tie_lines(column: Column, checks: Mapping[str, Check]) -> Iterator[Line]:
    diameter = ties.least_diameter(column.largest_bar, column.cage.largest_bundle)
    if isinstance(diameter, float):
        text = "Bundles, and bars larger than 30M, need 10M ties."
        yield Remark("Heavy bars", text, checks["tie_size"].clause)
    yield concluded(
        "Size of the ties", checks["tie_size"], column.transverse.size.diameter, diameter
    )
    if not within(column.fc, ties.CLOSER_TIES_ABOVE):
        outcome = "each limit on the spacing is a quarter less"
        yield compared("Strong concrete", column.fc, ties.CLOSER_TIES_ABOVE, outcome, "7.6.5.2")


def transverse_working(
    edition: Edition,
    figures: CsaFigures,
    member: Members,
    axes: list[AxisMoments],
    checks: Mapping[str, Check],
    minimum_shear: bool,
) -> TransverseWorking:
    plain, column = figures.column, _in_figures(figures)
    review = TieFindings(plain, member)
    circular = review.hoop.circular
    if plain.transverse.spiral:
        core = core_in_figures(figures, spiral_core(plain), "A_c")
        lines = list(
            spiral_lines(spirals.checks(edition, column, core, column.transverse.spacing), checks)
        )
        title, limits = "Spiral", spirals.pitch_limits(edition, column, core)
    else:
        lines = list(_tie_lines(column, checks))
        title, limits = "Ties", ties.spacing_limits(column)
    needed = ties.crossties_needed(plain, review.hoop)
    rule = Remark("Bars to be held", HELD_BY_A_CIRCLE if circular else _HELD, ties.SUPPORT_CLAUSE)
    lines += bar_support_lines(plain, checks, needed, rule)
    if minimum_shear:
        wider: Traced = (
            figures.b if isinstance(plain.outline, Circle) else greatest(figures.b, figures.h)
        )
        limits.append(shear.least_steel_either_way(column, wider, circular))

    webs, parts, moments = shear.webs(plain, review.legs, circular), [], Moments(member, axes)
    for way, each in directions(
        plain, webs, member.loads, shear_moments(member, axes, webs)
    ).items():
        worked = ShearInOneDirection(figures, column, way, each, member, moments, checks, circular)
        parts += worked.parts()
        limits += worked.limits
    return TransverseWorking(
        [Part(title, lines), *parts], limits, least_spacing(column), magnified=moments.magnified
    )
