"""Limits on longitudinal bars (amount, number, spacing and cover) and on the concrete's grade."""

from itertools import pairwise
from math import dist

import numpy as np

from service.codes.common import clearances
from service.codes.csa.materials import GREATEST_FC, LEAST_FC
from service.core.arrays import Floats
from service.model.column import Column, Concrete
from service.model.customary import mm
from service.model.findings import Check, at_least, at_most, within
from service.model.hoop import outer_hoop
from service.model.working.figures import greatest

MIN_RATIO, MAX_RATIO = 0.01, 0.08  # 10.9.1, 10.9.2
MIN_LIGHT_RATIO = 0.005  # at a reduced resistance (10.10.5)
# The least cover, and as a multiple of the bar's diameter and of the aggregate's size.
_COVER = {"interior": (mm(30), 1.0), "weather": (mm(40), 1.5), "cast_against_ground": (mm(75), 1.5)}


def concrete_checks(column: Column) -> list[Check]:
    """Check that the concrete is within the range that the code covers (8.6.1.1)."""
    return [
        at_least("min_fc", "8.6.1.1", column.fc, LEAST_FC, "stress"),
        at_most("max_fc", "8.6.1.1", column.fc, GREATEST_FC, "stress"),
    ]


def light_steel_factor(rho: float) -> float:
    """Under 1 % of steel, every axial and flexural resistance is multiplied by this (10.10.5)."""
    return 1.0 if within(MIN_RATIO, rho) else 0.5 * (1 + rho / MIN_RATIO)


def ratio_checks(column: Column) -> list[Check]:
    is_light = light_steel_factor(column.rho) < 1
    clause, least = ("10.10.5", MIN_LIGHT_RATIO) if is_light else ("10.9.1", MIN_RATIO)
    return [
        at_least("min_steel_ratio", clause, column.rho, least),
        at_most("max_steel_ratio", "10.9.2", column.rho, MAX_RATIO),
    ]


def count_check(column: Column) -> Check:
    """A spiral needs six bars, triangular ties three, and other ties four (10.9.3)."""
    least = 6 if column.transverse.spiral else 3 if column.outline.size == 3 else 4
    return at_least("bar_count", "10.9.3", len(column.cage.places), least)


def least_clear_spacing(concrete: Concrete, diameter: Floats) -> Floats:
    """The least clear spacing between bars (CSA A23.1, 6.6.5.2)."""
    floor: float = greatest(1.4 * (concrete.aggregate or 0), mm(30))
    return np.maximum(1.4 * diameter, floor)


def widest_gap(column: Column) -> float:
    """The greatest clear distance between bars that follow one another along the outer tie."""
    hoop, places = outer_hoop(column), column.cage.places
    runs = hoop.sides
    if hoop.circular:
        in_turn = np.argsort(np.arctan2(*places.position)).tolist()
        ring = [bar for bar in in_turn if bar not in hoop.loose]
        runs = [ring + ring[:1]]
    points, radius = places.position.T.tolist(), (places.diameter / 2).tolist()
    pairs = (pair for run in runs for pair in pairwise(run))
    return max((dist(points[a], points[b]) - radius[a] - radius[b] for a, b in pairs), default=0.0)


def spacing_checks(column: Column) -> list[Check]:
    return [
        clearances.clear_spacing_check(
            column.cage, "A23.1 6.6.5.2", lambda db: least_clear_spacing(column.concrete, db)
        ),
        at_most("max_clear_spacing", "7.4.1.3", widest_gap(column), mm(500), "length"),
    ]


def least_cover(concrete: Concrete, diameter: Floats) -> Floats:
    """The least cover in concrete that meets no chlorides (CSA A23.1, Table 17)."""
    least, multiple = _COVER[concrete.exposure]
    size = np.maximum(diameter, concrete.aggregate) if concrete.aggregate else diameter
    return np.maximum(least, multiple * size)


def cover_checks(column: Column) -> list[Check]:
    """Check the cover (7.9). A bundle counts as one bar of its area."""
    of_tie = float(least_cover(column.concrete, np.array(column.transverse.size.diameter)))
    of_bars = least_cover(column.concrete, clearances.diameters_as_one(column.cage))
    return clearances.cover_checks(column, "7.9", of_tie, of_bars)


def checks(column: Column) -> list[Check]:
    found = [*ratio_checks(column), count_check(column)]
    if len(column.cage.places) > 1:
        found += spacing_checks(column)
    if column.cage.largest_bundle > 1:
        found.append(at_most("bundle_size", "7.4.2.1", column.cage.largest_bundle, 4))
    return found + cover_checks(column)
