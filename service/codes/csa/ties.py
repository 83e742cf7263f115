"""Size, spacing and arrangement of ties (7.6.5)."""

from collections.abc import Collection

from service.codes import bar_support
from service.codes.transverse import SpacingRule
from service.model.cage import BarSize
from service.model.column import Column
from service.model.customary import mm, mpa
from service.model.findings import Check, at_least, within
from service.model.hoop import Hoop

SUPPORT_CLAUSE = "7.6.5.5"
_10M = BarSize("10M", 11.3, 100)
SIZES = (_10M, BarSize("15M", 16.0, 200), BarSize("20M", 19.5, 300))  # each holds any bar
_LARGEST_LIGHT_BAR = mm(30)  # a 30M, or a 30 mm bar
CLOSER_TIES_ABOVE = mpa(50)


def least_diameter(largest_bar: float, bundle: int) -> float:
    """Ties are 30 % of the largest bar up to 30M, and 10M round larger bars or bundles (7.6.5.1)."""
    heavy = bundle > 1 or not within(largest_bar, _LARGEST_LIGHT_BAR)
    return mm(_10M.diameter) if heavy else 0.3 * largest_bar


def size_check(column: Column) -> Check:
    least = least_diameter(column.largest_bar, column.cage.largest_bundle)
    return at_least("tie_size", "7.6.5.1", column.transverse.size.diameter, least, "length")


def spacing_limits(column: Column) -> list[SpacingRule]:
    """The limits on tie spacing (7.6.5.2). Above 50 MPa, each is a quarter less."""
    limits = {
        "16_bar_diameters": 16 * column.smallest_bar,
        "48_tie_diameters": 48 * column.transverse.size.diameter,
        "least_dimension": column.least_dimension,
    }
    if column.cage.largest_bundle > 1:
        limits["bundled_bars"] = mm(300)
    if not within(column.fc, CLOSER_TIES_ABOVE):
        limits = {name: 0.75 * limit for name, limit in limits.items()}
    return [SpacingRule(name, "7.6.5.2", limit) for name, limit in limits.items()]


def crossties_needed(column: Column, hoop: Hoop, given: Collection[int] = ()) -> list[int]:
    """Every other bar is held, and none is over 150 mm clear of a held one (7.6.5.5)."""
    return bar_support.crossties_needed(column, hoop, 150.0, given)
