"""The working of all that the ties or the spiral of one member must do."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from service.codes.common.spirals import volume_ratio
from service.codes.common.tie_figures import bar_support_lines, column_in_figures, core_in_figures
from service.codes.common.tie_findings import TieFindings, spiral_core
from service.codes.csa import shear, spirals, ties
from service.codes.csa.edition import Edition
from service.codes.csa.materials import aggregate_size
from service.codes.csa.shear_check import directions
from service.codes.csa.shear_moments import shear_moments
from service.codes.csa.transverse import least_spacing
from service.codes.csa.working.figures import CsaFigures
from service.codes.csa.working.shear import Moments, ShearInOneDirection
from service.codes.second_order import AxisMoments
from service.codes.transverse import TransverseWorking
from service.model.column import Column
from service.model.findings import Check, within
from service.model.hoop import Core
from service.model.member import Members
from service.model.working.figures import Traced, given, greatest, named
from service.model.working.parts import Line, Part, Remark, compared, concluded

_SUPPORT = Remark(
    "Bars that are held",
    "Each corner bar and every other bar, with none over 150 mm clear of a held one.",
    ties.SUPPORT_CLAUSE,
)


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


def _spiral_lines(
    edition: Edition, column: Column, core: Core, checks: Mapping[str, Check]
) -> Iterator[Line]:
    diameter, pitch = column.transverse.size.diameter, column.transverse.spacing
    yield concluded("Size of the spiral", checks["spiral_size"], diameter, spirals.LEAST_DIAMETER)
    yield (needed := spirals.required_ratio(edition, column, core))
    if pitch is None:
        return
    ratio = named("ρ_s", volume_ratio(column, core, pitch), "Spiral ratio", spirals.RATIO_CLAUSE)
    clear = named("s_clear", pitch - diameter, "Clear pitch")
    for name, meaning, provided, limit in (
        ("spiral_ratio", "Spiral ratio", ratio, needed),
        ("min_clear_pitch", "Least clear pitch", clear, spirals.LEAST_CLEAR_PITCH),
        ("max_clear_pitch", "Greatest clear pitch", clear, spirals.GREATEST_CLEAR_PITCH),
        ("max_pitch", "Pitch, against the core", pitch, spirals.greatest_pitch(core)),
    ):
        yield concluded(meaning, checks[name], provided, limit)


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
        lines = list(_spiral_lines(edition, column, core, checks))
        title, limits = "The spiral", spirals.pitch_limits(edition, column, core)
    else:
        lines = list(_tie_lines(column, checks))
        title, limits = "The ties", ties.spacing_limits(column)
    needed = ties.crossties_needed(plain, review.hoop)
    lines += bar_support_lines(plain, checks, needed, _SUPPORT)
    if minimum_shear:
        wider: Traced = figures.b if figures.inner_diameter else greatest(figures.b, figures.h)
        limits.append(shear.least_steel_either_way(column, wider, circular))

    webs, parts, moments = shear.webs(plain, review.legs, circular), [], Moments(member, axes)
    for way, each in directions(
        plain, webs, member.loads, shear_moments(member, axes, webs)
    ).items():
        worked = ShearInOneDirection(figures, column, way, each, member, moments, checks, circular)
        parts += worked.parts()
        limits += worked.limits
    return TransverseWorking([*parts, Part(title, lines)], limits, least_spacing(column))
