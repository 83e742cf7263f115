"""All that a member's links must do: hold the bars (9.5.3), and carry shear. A helix is a link."""

from collections.abc import Collection
from math import dist, pi, sqrt
from typing import Any

import numpy as np

from service.codes.common.tie_findings import TieFindings, spiral_core
from service.codes.ec2 import longitudinal, shear
from service.codes.ec2.column import Ec2Column
from service.codes.ec2.materials import NORMAL_STRENGTH
from service.codes.ec2.shear_check import check_shear, directions
from service.codes.ec2.warnings import materials_outside_the_code
from service.codes.transverse import EndZones, SpacingRule, TransverseNeeds, tightest
from service.model.cage import BarSize, Cage, kept_with_cage
from service.model.customary import mm
from service.model.findings import at_least, within
from service.model.hoop import Hoop, Side
from service.model.limbs import own_extents
from service.model.member import Members
from service.model.working.figures import greatest

REACH = 150.0  # of a held bar, centre to centre (9.5.3(6))
END_FACTOR = 0.6  # on the spacing, next to a beam or a slab (9.5.3(4))
_THINNEST, _WIDEST = mm(6), mm(400)
_SIZES = [BarSize(f"{d:g} mm", d, pi / 4 * d**2) for d in (6.0, 8.0, 10.0, 12.0, 16.0)]


def least_diameter(largest_bar: float) -> float:
    """The thinnest link that may hold this bar (9.5.3(1))."""
    diameter: float = greatest(_THINNEST, largest_bar / 4)
    return diameter


def allowed_sizes(largest_bar: float, bundle: int) -> list[BarSize]:
    """List the links allowed, smallest first. A bundle counts as one bar of its area (8.9.1(2))."""
    least = least_diameter(largest_bar * sqrt(bundle))
    return [size for size in _SIZES if within(least, size.diameter)] or _SIZES[-1:]


def spacing_limits(column: Ec2Column) -> list[SpacingRule]:
    """The limits on the spacing of links, scl,tmax (9.5.3(3))."""
    return [
        SpacingRule("20_bar_diameters", "9.5.3(3)", 20 * column.smallest_bar),
        SpacingRule("least_dimension", "9.5.3(3)", column.least_dimension),
        SpacingRule("400_mm", "9.5.3(3)", _WIDEST),
    ]


def least_spacing(column: Ec2Column) -> Any:
    """The spacing that leaves the room for concrete that bars must (8.2(2))."""
    diameter: Any = column.transverse.size.diameter
    return diameter + longitudinal.least_clear_spacing(column, diameter)


def end_zone_rule(usual_spacing: float) -> SpacingRule:
    """The closer spacing next to a beam or a slab (9.5.3(4))."""
    return SpacingRule("end_zone", "9.5.3(4)", END_FACTOR * usual_spacing)


def end_zones(column: Ec2Column, count: int) -> EndZones:
    """Links are closer at each end, over a length of the section's larger side (9.5.3(4))."""
    closer = end_zone_rule(float(tightest(spacing_limits(column), 1)[0]))
    length = np.full(count, max(own_extents(column.outline)))
    return EndZones(length, [closer], [])


def _bars_to_restrain(side: Side, points: list[list[float]], restrained: set[int]) -> set[int]:
    """The fewest more bars of one side that leave none out of reach of a held one."""

    def near(one: int, other: int) -> bool:
        return within(dist(points[one], points[other]), REACH)

    def chosen(*, look_ahead: bool) -> set[int]:
        covering = restrained.intersection(side)
        for at, bar in enumerate(side):
            if not any(near(bar, other) for other in covering):
                ahead = [other for other in side[at:] if near(bar, other)]
                covering.add(ahead[-1] if look_ahead else bar)
        return covering - restrained

    return min(chosen(look_ahead=False), chosen(look_ahead=True), key=len)


def crossties_needed(column: Ec2Column, hoop: Hoop, given: Collection[int] = ()) -> list[int]:
    """The bars, beyond those `given`, that need a link of their own. Any bar may be compressed."""
    return list(_unlinked(column.cage, hoop, tuple(given)))


@kept_with_cage
def _unlinked(cage: Cage, hoop: Hoop, given: tuple[int, ...]) -> list[int]:
    points = cage.places.position.T.tolist()
    restrained = {cage.place_of[bar] for bar in given}
    restrained |= {corner for side in hoop.sides for corner in (side[0], side[-1])}
    needed = set(hoop.loose).union(
        *(_bars_to_restrain(side, points, restrained) for side in hoop.sides)
    )
    return sorted(cage.places.rows[place][0] for place in needed - restrained)


def _omit_what_is_not_offered(review: TieFindings, column: Ec2Column) -> None:
    if column.is_seismic:
        reason = (
            "Seismic detailing (EN 1998-1) is not checked, though the frame resists earthquake."
        )
        remedy = "Check EN 1998-1 by other means."
        review.leave_open("seismic_detailing", reason, remedy, "seismic_not_checked")
    else:
        review.omit("seismic_detailing", "EN 1998-1 is not applied.")
    review.omit_capacity_design("Capacity design (EN 1998-1) is not checked.")
    if column.options.is_uk and column.fc > NORMAL_STRENGTH:
        reason = "The UK annex's own rule for links above C50/60 (9.5.3(3)) is not checked."
        remedy = "Check the links' spacing against the annex by other means."
        review.leave_open("high_strength_links", reason, remedy, "high_strength_links")
    review.review_proportions(
        lambda length: length > 4,
        "A section over four times as deep as it is wide is a wall: 9.6 is not checked.",
    )
    review.not_checked += materials_outside_the_code(column)
    review.omit("links_at_laps", "Links at laps and at cranks (9.5.3(4), (5)) are not checked.")


def transverse_needs(column: Ec2Column, members: Members, minimum_shear: bool) -> TransverseNeeds:
    links, largest = column.transverse, float(column.cage.places.diameter.max())
    if links.spiral:
        spiral_core(column)  # or refuses
    review = TieFindings(column, members)
    hoop = review.hoop
    review.checks.append(
        at_least("tie_size", "9.5.3(1)", links.size.diameter, least_diameter(largest), "length")
    )
    review.review_layout("9.5.3(6)")
    needed = crossties_needed(column, hoop)
    review.review_crossties("9.5.3(6)", needed, lambda given: crossties_needed(column, hoop, given))

    webs = shear.webs(column, review.legs, hoop.circular)
    review.omit_unchecked_shear(has_web=bool(webs))
    in_shear = check_shear(column, directions(column, webs, members.loads, hoop.circular), members)
    review.add_shear_checks(in_shear)
    if minimum_shear:
        least = shear.least_ratio_either_way(column, max(column.outline.extents))
        in_shear = in_shear.with_least_steel([least])
    _omit_what_is_not_offered(review, column)
    return TransverseNeeds(
        least_size=allowed_sizes(largest, 1)[0],
        least_spacing=float(least_spacing(column)),
        spacing_step=25.0,
        restraint=spacing_limits(column),
        shear=in_shear,
        zones=end_zones(column, len(members)),
        crossties=needed,
        places_end_ties=False,
        checks=review.checks,
        not_checked=review.not_checked,
        warnings=review.warnings,
    )
