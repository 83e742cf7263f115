"""Limits on longitudinal bars: amount, number, spacing and cover."""

from functools import partial

import numpy as np

from service.codes.aci.column import AciColumn
from service.codes.aci.edition import Edition
from service.codes.aci.materials import MAX_RATIO, MIN_RATIO, least_fc
from service.codes.common import clearances
from service.core.arrays import Floats
from service.model.column import Concrete
from service.model.findings import Check, at_least, at_most
from service.model.working.figures import greatest

NUMBER_5 = 16.01  # mm; a 15M or 16 mm bar falls with it


def concrete_check(column: AciColumn) -> Check:
    clause, least = (
        column.code.clause("19.2.1.1", "5.1.1"),
        least_fc(column.code, column.checked_as),
    )
    return at_least("min_fc", clause, column.fc, least, "stress")


def least_ratio(column: AciColumn) -> float:
    """The least steel ratio (10.6.1.1). An oversized column may count half its area (10.3.1.2)."""
    return MIN_RATIO / 2 if column.oversized else MIN_RATIO


def greatest_ratio(column: AciColumn) -> float:
    """The greatest steel ratio: 10.6.1.1, or 18.7.4.1 in special frames and gravity columns."""
    return 0.06 if column.has_probable_shear else MAX_RATIO


def ratio_checks(column: AciColumn) -> list[Check]:
    """Check the least and the greatest steel ratio (10.6.1.1, 18.7.4.1)."""
    clause = column.code.clause("10.6.1.1", "10.9.1")
    top_clause = "18.7.4.1" if column.has_probable_shear else clause
    return [
        at_least("min_steel_ratio", clause, column.rho, least_ratio(column)),
        at_most("max_steel_ratio", top_clause, column.rho, greatest_ratio(column)),
    ]


def count_check(column: AciColumn, *, circular_hoops: bool) -> Check:
    """A spiral or a special frame's circular hoops need six bars, and other ties four (10.7.3.1).

    Three will do in triangular ties, which only a triangular section is taken to have.
    """
    six = column.transverse.spiral or (circular_hoops and column.is_fully_ductile)
    least = 6 if six else 3 if column.outline.size == 3 else 4
    clause = column.code.clause("10.7.3.1", "10.9.2")
    return at_least("bar_count", clause, len(column.cage.places), least)


def least_clear_spacing(code: Edition, concrete: Concrete, diameter: Floats) -> Floats:
    """The least clear spacing between bars (25.2.3)."""
    floor: float = greatest(code.length(1.5, 40), 4 / 3 * (concrete.aggregate or 0))
    return np.maximum(1.5 * diameter, floor)


def spacing_check(column: AciColumn) -> Check:
    """Check the gaps between bars. A bundle's limit follows its equivalent diameter (25.6.1.6)."""
    clause = column.code.clause("25.2.3", "7.6.3")
    least = partial(least_clear_spacing, column.code, column.concrete)
    return clearances.clear_spacing_check(column.cage, clause, least)


def tabulated_covers(column: AciColumn) -> tuple[float, float]:
    """The least cover to a bar up to a No. 5, and to a larger one (Table 20.5.1.3.1)."""
    code = column.code
    return {
        "interior": (code.length(1.5, 40),) * 2,
        "weather": (code.length(1.5, 40), code.length(2, 50)),
        "cast_against_ground": (code.length(3, 75),) * 2,
    }[column.concrete.exposure]


def least_cover(column: AciColumn, diameter: Floats) -> Floats:
    return np.where(diameter <= NUMBER_5, *tabulated_covers(column))


def bundle_cover(code: Edition, as_one: Floats) -> Floats:
    """The least cover to a bundle with this equivalent diameter (20.5.1.3.5)."""
    return np.minimum(as_one, code.length(2, 50))


def cover_checks(column: AciColumn) -> list[Check]:
    """Check the cover to the ties, and to the bars where they need more (20.5.1.3.1, 20.5.1.3.5)."""
    code, cage, tie = column.code, column.cage, column.transverse.size.diameter
    clause = code.clause("20.5.1.3.1", "7.7.1")
    tie_limit = float(least_cover(column, np.array(tie)))
    limits = least_cover(column, cage.diameter)
    if cage.largest_bundle > 1:
        as_one = clearances.diameters_as_one(cage)
        bundled = as_one > cage.diameter * 1.001
        limits = np.maximum(limits, bundle_cover(code, as_one) * bundled)
    return clearances.cover_checks(column, clause, tie_limit, limits)


def bundle_checks(column: AciColumn) -> list[Check]:
    """A bundle has at most four bars (25.6.1.1)."""
    bars, clause = column.cage.largest_bundle, column.code.clause("25.6.1.1", "7.6.6.1")
    return [at_most("bundle_size", clause, bars, 4)] if bars > 1 else []


def checks(column: AciColumn, *, circular_hoops: bool = False) -> list[Check]:
    found = [*ratio_checks(column), count_check(column, circular_hoops=circular_hoops)]
    if len(column.cage.places) > 1:
        found.append(spacing_check(column))
    return found + bundle_checks(column) + cover_checks(column)
