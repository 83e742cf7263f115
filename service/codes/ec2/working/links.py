"""The working of all that the links of one member must do."""

from collections.abc import Mapping
from dataclasses import replace

from service.codes.common.tie_figures import HELD_BY_A_CIRCLE, bar_support_lines, column_in_figures
from service.codes.common.tie_findings import TieFindings
from service.codes.ec2 import links, shear
from service.codes.ec2.column import Ec2Column
from service.codes.ec2.language import LANGUAGE
from service.codes.ec2.shear_check import directions
from service.codes.ec2.working.figures import Ec2Figures
from service.codes.ec2.working.shear import BothShears, ShearInOneDirection
from service.codes.transverse import TransverseWorking
from service.core.outline import Circle
from service.model.findings import Check
from service.model.hoop import Hoop
from service.model.limbs import own_extents
from service.model.member import Members
from service.model.working.figures import Traced, given, greatest, least, named
from service.model.working.parts import Part, Remark, concluded

_HELD = "Each corner bar, with no bar over 150 mm from a held one."


def _in_figures(figures: Ec2Figures) -> Ec2Column:
    options = replace(figures.column.options, annex=figures.annex)
    traced: Ec2Column = column_in_figures(figures, figures.fyt, options=options)
    return traced


def _wider_side(figures: Ec2Figures) -> Traced:
    return (
        figures.b if isinstance(figures.column.outline, Circle) else greatest(figures.b, figures.h)
    )


def _end_length(figures: Ec2Figures) -> Traced:
    outline, side = figures.column.outline, _wider_side(figures)
    if not (figures.is_rectangle or isinstance(outline, Circle)):
        side = given("h_max", max(own_extents(outline)), "length", "the section's larger side")
    return named("l_end", side, "Length of each end zone", "9.5.3(4)")


def _links_part(figures: Ec2Figures, hoop: Hoop, checks: Mapping[str, Check]) -> Part:
    column, largest = figures.column, figures.largest_bar
    if column.cage.largest_bundle > 1:
        source = "one bar of the largest bundle's area"
        largest = given("Ø_n", column.cage.places.diameter.max(), "length", source)
    thinnest = links.least_diameter(largest)
    size = concluded("Size of the links", checks["tie_size"], figures.tie_diameter, thinnest)
    needed = links.crossties_needed(column, hoop)
    rule = Remark("Bars to be held", HELD_BY_A_CIRCLE if hoop.circular else _HELD, "9.5.3(6)")
    return Part("Links", [size, *bar_support_lines(column, checks, needed, rule, LANGUAGE)])


def transverse_working(
    figures: Ec2Figures, member: Members, checks: Mapping[str, Check], minimum_shear: bool
) -> TransverseWorking:
    plain, column, loads = figures.column, _in_figures(figures), member.loads
    review = TieFindings(plain, member)
    circular = review.hoop.circular

    usual = links.spacing_limits(column)
    limits = [*usual, links.end_zone_rule(least(*(rule.value for rule in usual)))]
    if minimum_shear:
        limits.append(shear.least_ratio_either_way(column, _wider_side(figures)))

    shears = directions(plain, shear.webs(plain, review.legs, circular), loads, circular)
    ways = [
        ShearInOneDirection(figures, column, way, each, loads, checks, circular)
        for way, each in shears.items()
    ]
    worked: list[ShearInOneDirection | BothShears] = [*ways]
    if len(ways) == 2:
        worked.append(BothShears(ways, checks))
    return TransverseWorking(
        [
            _links_part(figures, review.hoop, checks),
            *(part for each in worked for part in each.parts()),
        ],
        [*limits, *(rule for each in worked for rule in each.limits)],
        links.least_spacing(column),
        _end_length(figures),
    )
