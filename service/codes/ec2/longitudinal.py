"""Limits on longitudinal bars: amount, size, number, spacing and cover (4.4.1, 8.2, 8.9, 9.5.2)."""

import numpy as np

from service.codes.common import clearances
from service.codes.ec2.column import Ec2Column
from service.core.arrays import Floats
from service.core.outline import Polygon
from service.model.customary import mm, mpa
from service.model.findings import Check, at_least, at_most
from service.model.working.figures import Figure, given, greatest

MIN_RATIO, MAX_RATIO = 0.002, 0.04  # 9.12N; 9.5.2(3), outside laps
LEAST_FCK = mpa(12)  # Table 3.1
LEAST_FYK = 400.0  # 3.2.2(3)
USUAL_AGGREGATE = 20.0  # where none is given
DEVIATION = mm(10)  # of the cover (4.4.1.3(1))
AGAINST_GROUND = mm(75)  # the nominal cover of 4.4.1.3(4)
# Table 4.4N, structural class S4: XC1 indoors, XC4 in the weather, XC2 in the ground.
USUAL_DURABILITY_COVER = {"interior": 15.0, "weather": 30.0, "cast_against_ground": 25.0}


def material_checks(column: Ec2Column) -> list[Check]:
    return [at_least("min_fc", "3.1.2", column.fc, LEAST_FCK, "stress")]


def least_ratio_for(NEd: Floats, fyd: float, Ac: float) -> Floats:
    """The least steel ratio under an axial load (9.12N)."""
    return np.maximum(0.10 * NEd / (fyd * Ac), MIN_RATIO)


def least_ratio(column: Ec2Column, NEd: Floats) -> Floats:
    return least_ratio_for(NEd, column.fyd, column.Ag)


def ratio_checks(column: Ec2Column, NEd: float) -> list[Check]:
    """Check the least steel, which grows with the axial load, and the most (9.5.2)."""
    least = float(least_ratio(column, np.array(NEd)))
    return [
        at_least("min_steel_ratio", "9.5.2(2)", column.rho, least),
        at_most("max_steel_ratio", "9.5.2(3)", column.rho, MAX_RATIO),
    ]


def size_check(column: Ec2Column) -> Check:
    least = mm(12 if column.options.is_uk else 8)
    return at_least("bar_size", "9.5.2(1)", float(column.cage.diameter.min()), least, "length")


def count_check(column: Ec2Column) -> Check:
    least = 3 if column.outline.size == 3 else 4
    return at_least("bar_count", "9.5.2(4)", len(column.cage.places), least)


def corner_check(column: Ec2Column, outline: Polygon) -> Check:
    """Check that a bar stands at each corner of 135 degrees or less (9.5.2(4)).

    The nearest bar is at a corner if it is within twice the distance that its cover would give.
    """
    ring, places = outline.rings[0], column.cage.places.position
    edges = np.roll(ring, -1, axis=0) - ring
    bearings = np.arctan2(edges[:, 1], edges[:, 0])
    turns = (bearings - np.roll(bearings, 1) + np.pi) % (2 * np.pi) - np.pi
    turns *= np.sign(turns.sum())  # so that a re-entrant corner's is negative
    sharp = turns > np.radians(44.99)
    distances = np.hypot(*(ring[sharp].T[:, :, None] - places[:, None, :]))
    reach = 2 * outline.clearance(places)[distances.argmin(axis=1)] / np.cos(turns[sharp] / 2)
    return at_most(
        "corners_without_bars", "9.5.2(4)", int((distances.min(axis=1) > reach).sum()), 0
    )


def least_clear_spacing(column: Ec2Column, diameter: Floats) -> Floats:
    """The least clear spacing between bars (8.2(2))."""
    size: float = column.concrete.aggregate or USUAL_AGGREGATE
    if isinstance(diameter, Figure) and not isinstance(size, Figure):
        size = given("d_g", size, "length", "" if column.concrete.aggregate else "assumed")
    floor: float = greatest(size + mm(5), mm(20))
    return np.maximum(diameter, floor)


def durability_cover(column: Ec2Column) -> float:
    """The least cover for durability, cmin,dur (4.4.1.2(5))."""
    return column.options.durability_cover or USUAL_DURABILITY_COVER[column.concrete.exposure]


def nominal_cover(column: Ec2Column, diameter: Floats) -> Floats:
    """The nominal cover to a bar of this diameter (4.1 and 4.2, with Table 4.2 for bond)."""
    for_bond = diameter + (mm(5) if (column.concrete.aggregate or 0) > 32 else 0.0)
    cover: Floats = np.maximum(for_bond, greatest(durability_cover(column), mm(10))) + DEVIATION
    on_ground = column.concrete.exposure == "cast_against_ground"
    return np.maximum(cover, AGAINST_GROUND) if on_ground else cover


def bundle_checks(column: Ec2Column) -> list[Check]:
    """Check the bundles (8.9.1(2)). Four bars are barred, since a column's may be in tension."""
    cage = column.cage
    if cage.largest_bundle == 1:
        return []
    return [
        at_most("bundle_size", "8.9.1(2)", cage.largest_bundle, 3),
        at_most("bundle_diameter", "8.9.1(2)", float(cage.places.diameter.max()), mm(55), "length"),
    ]


def arrangement_checks(column: Ec2Column) -> list[Check]:
    """Check the size, number, spacing and cover of the bars."""
    cage, found = column.cage, [size_check(column), count_check(column)]
    if len(cage.places) > 1:
        found.append(
            clearances.clear_spacing_check(
                cage, "8.2(2)", lambda bar: least_clear_spacing(column, bar)
            )
        )
    to_links = float(nominal_cover(column, np.array(column.transverse.size.diameter)))
    to_bars = nominal_cover(column, clearances.diameters_as_one(cage))
    return (
        found + bundle_checks(column) + clearances.cover_checks(column, "4.4.1", to_links, to_bars)
    )
