"""Size and spacing of ties (25.7.2), and of the least shear steel (10.6.2.2)."""

from collections.abc import Collection
from math import inf

from service.codes import bar_support
from service.codes.aci.column import AciColumn
from service.codes.aci.edition import Edition
from service.codes.transverse import SpacingRule
from service.model.cage import BarSize
from service.model.customary import INCH
from service.model.findings import Check, at_least
from service.model.hoop import Hoop

NUMBER_10 = 32.31  # mm, in either system

_US_TIES = (
    BarSize("#3", 0.375 * INCH, 0.11 * INCH**2),
    BarSize("#4", 0.500 * INCH, 0.20 * INCH**2),
    BarSize("#5", 0.625 * INCH, 0.31 * INCH**2),
    BarSize("#6", 0.750 * INCH, 0.44 * INCH**2),
)
_METRIC_TIES = (
    BarSize("#10M", 9.5, 71),
    BarSize("#13M", 12.7, 129),
    BarSize("#16M", 15.9, 199),
    BarSize("#19M", 19.1, 284),
)


def allowed_sizes(code: Edition, largest_bar: float, bundle: int, spiral: bool) -> list[BarSize]:
    """Ties are at least #4 round bundles and bars above #10, else #3 (25.7.2.2, 25.6.1.2)."""
    heavy = bundle > 1 or (largest_bar > NUMBER_10 and not spiral)
    return list((_METRIC_TIES if code.metric else _US_TIES)[int(heavy) :])


def smallest_size(column: AciColumn) -> BarSize:
    bundle, spiral = column.cage.largest_bundle, column.transverse.spiral
    return allowed_sizes(column.code, column.largest_bar, bundle, spiral)[0]


def size_check(column: AciColumn) -> Check:
    provided, least = column.transverse.size.diameter, smallest_size(column).diameter
    if abs(provided - least) < 0.03:  # a #3 and its soft-metric twin are the same bar
        least = provided
    clause = column.code.clause("25.7.2.2", "7.10.5.1")
    return at_least("tie_size", clause, provided, least, "length")


def spacing_limits(column: AciColumn) -> list[SpacingRule]:
    """The limits on tie spacing (25.7.2.1(b)). The smallest bar buckles first."""
    clause = column.code.clause("25.7.2.1", "7.10.5.2")
    return [
        SpacingRule("16_bar_diameters", clause, 16 * column.smallest_bar),
        SpacingRule("48_tie_diameters", clause, 48 * column.transverse.size.diameter),
        SpacingRule("least_dimension", clause, column.least_dimension),
    ]


def aggregate_size(column: AciColumn) -> float:
    return column.concrete.aggregate or column.code.length(0.75, 19)


def least_clear_spacing(column: AciColumn) -> float:
    """The least clear space between ties (25.7.2.1(a))."""
    return 4 / 3 * aggregate_size(column)


def minimum_shear_limits(column: AciColumn, Av_over_bw: float) -> list[SpacingRule]:
    """The spacings at which the ties are Av,min, by each of its two formulas (10.6.2.2)."""
    code, force = column.code, Av_over_bw * column.shear_fyt
    clause = code.clause("10.6.2.2", "11.5.5.3")
    return [
        SpacingRule("minimum_shear_floor", clause, force / code.stress(50, 0.35)),
        SpacingRule("minimum_shear_root_fc", clause, force / code.root(0.75, 0.062, column.fc)),
    ]


def least_shear_steel(column: AciColumn, width: float) -> list[SpacingRule]:
    """The spacings at which a plain hoop is Av,min across this width."""
    return minimum_shear_limits(column, 2 * column.transverse.size.area / width)


def crossties_needed(
    column: AciColumn, hoop: Hoop, given: Collection[int] = (), widest: float = inf
) -> list[int]:
    """Every other bar is held, and none is over 6 in clear of a held one (25.7.2.3)."""
    return bar_support.crossties_needed(column, hoop, column.code.length(6, 150), given, widest)


def support_clause(code: Edition) -> str:
    return code.clause("25.7.2.3", "7.10.5.3")
