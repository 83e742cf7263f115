"""Spirals (25.7.3), and the circular core that a spiral or a circular tie encloses."""

from functools import partial

from service.codes.aci.column import AciColumn
from service.codes.common.spirals import clear_pitch_checks, faults_at, pitch_for, volume_ratio
from service.codes.transverse import SpacingRule
from service.model.customary import mm
from service.model.findings import Check, at_least
from service.model.hoop import Core
from service.model.working.figures import greatest, named

LEAST_DIAMETER = mm(9.5)  # 25.7.3.2; a #3 bar in either system


def minimum_ratio(gross_area: float, core_area: float, fc: float, fyt: float) -> float:
    """Spiral steel that makes up for a spalled shell (25.7.3.3)."""
    return 0.45 * (gross_area / core_area - 1) * fc / fyt


def required_ratio(column: AciColumn, core: Core) -> float:
    ratio = minimum_ratio(column.Ag, core.area, column.fc, column.confining_fyt)
    return named("ρ_s,min", ratio, "Least spiral ratio", column.code.clause("25.7.3.3", "10.9.3"))


def clear_pitch_range(column: AciColumn) -> tuple[float, float]:
    """The least and the greatest clear space between turns (25.7.3.1)."""
    least = greatest(column.code.length(1, 25), 4 / 3 * (column.concrete.aggregate or 0))
    return least, column.code.length(3, 75)


def pitch_limits(column: AciColumn, core: Core) -> list[SpacingRule]:
    """The limits on the pitch, by the spiral's ratio (25.7.3.3) and its clear space (25.7.3.1)."""
    code, by_ratio = column.code, pitch_for(column, core, required_ratio(column, core))
    by_clearance = clear_pitch_range(column)[1] + column.transverse.size.diameter
    return [
        SpacingRule("spiral_ratio", code.clause("25.7.3.3", "10.9.3"), by_ratio),
        SpacingRule("clear_pitch", code.clause("25.7.3.1", "7.10.4.3"), by_clearance),
    ]


def checks(column: AciColumn, core: Core, pitch: float | None) -> list[Check]:
    code, size = column.code, column.transverse.size
    size_clause = code.clause("25.7.3.2", "7.10.4.2")
    found = [at_least("spiral_size", size_clause, size.diameter, LEAST_DIAMETER, "length")]
    if pitch is None:
        return found
    clause, ratio_clause = code.clause("25.7.3.1", "7.10.4.3"), code.clause("25.7.3.3", "10.9.3")
    ratio = volume_ratio(column, core, pitch)
    return [
        *found,
        *clear_pitch_checks(column, pitch, clause, *clear_pitch_range(column)),
        at_least("spiral_ratio", ratio_clause, ratio, required_ratio(column, core)),
    ]


def faults(column: AciColumn) -> list[str]:
    """Say why the spiral, as far as it is given, does not earn the spiral factors (22.4.2.5)."""
    given = column.transverse
    closest = clear_pitch_range(column)[0] + given.size.diameter if given.size_given else None
    return faults_at(
        column, (given.widest_spacing or closest, given.spacing), partial(checks, column)
    )
