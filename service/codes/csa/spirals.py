"""Spirals (7.6.4, 10.9.4)."""

from functools import partial

from service.codes.common.spirals import clear_pitch_checks, faults_at, pitch_for, volume_ratio
from service.codes.csa.edition import Edition
from service.codes.csa.materials import design_fyt
from service.codes.transverse import SpacingRule
from service.model.column import Column
from service.model.customary import mm
from service.model.findings import Check, at_least, at_most
from service.model.hoop import Core
from service.model.working.figures import greatest, named

LEAST_DIAMETER = mm(6)
LEAST_CLEAR_PITCH, GREATEST_CLEAR_PITCH = mm(25), mm(75)
CLAUSE, RATIO_CLAUSE = "7.6.4", "10.9.4"


def required_ratio(edition: Edition, column: Column, core: Core) -> float:
    """The least spiral ratio (10.9.4). That of 2014 is unconfirmed, so the older one is a floor."""
    shell = max(column.Ag / core.area - 1, 0.0)
    factor: float = 0.45 * shell
    if edition.spiral_power_law:
        factor = greatest(factor, 0.5 * shell**1.4)
    return named("ρ_s,min", factor * column.fc / design_fyt(column), "Least ratio", RATIO_CLAUSE)


def greatest_pitch(core: Core) -> float:
    return core.diameter / 6


def pitch_limits(edition: Edition, column: Column, core: Core) -> list[SpacingRule]:
    size = column.transverse.size
    by_ratio = pitch_for(column, core, required_ratio(edition, column, core))
    return [
        SpacingRule("spiral_ratio", RATIO_CLAUSE, by_ratio),
        SpacingRule("clear_pitch", CLAUSE, GREATEST_CLEAR_PITCH + size.diameter),
        SpacingRule("sixth_of_core", CLAUSE, greatest_pitch(core)),
    ]


def checks(edition: Edition, column: Column, core: Core, pitch: float | None) -> list[Check]:
    size = column.transverse.size
    found = [at_least("spiral_size", CLAUSE, size.diameter, LEAST_DIAMETER, "length")]
    if pitch is None:
        return found
    ratio = volume_ratio(column, core, pitch)
    return [
        *found,
        *clear_pitch_checks(column, pitch, CLAUSE, LEAST_CLEAR_PITCH, GREATEST_CLEAR_PITCH),
        at_most("max_pitch", CLAUSE, pitch, greatest_pitch(core), "length"),
        at_least("spiral_ratio", RATIO_CLAUSE, ratio, required_ratio(edition, column, core)),
    ]


def faults(edition: Edition, column: Column) -> list[str]:
    """Say why the spiral, as far as it is given, does not earn the higher Pr,max (10.10.4)."""
    given = column.transverse
    closest = LEAST_CLEAR_PITCH + given.size.diameter if given.size_given else None
    pitches = given.spacing or closest, given.widest_spacing
    return faults_at(column, pitches, partial(checks, edition, column))
