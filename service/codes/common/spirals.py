"""The geometry of a spiral, and the test of whether it earns a code's higher factors."""

from collections.abc import Callable, Iterable
from math import inf

from service.model.column import Column
from service.model.findings import Check, at_least, at_most
from service.model.hoop import Core, circular_core
from service.model.working.figures import named


def volume_ratio(column: Column, core: Core, pitch: float) -> float:
    """The spiral's volume over the core's, 4 Asp / (Dc s)."""
    return named("ρ_s", 4 * column.transverse.size.area / (core.diameter * pitch), "Volume ratio")


def pitch_for(column: Column, core: Core, ratio: float) -> float:
    """The pitch that gives a volume ratio."""
    return 4 * column.transverse.size.area / (core.diameter * ratio) if ratio > 0 else inf


def clear_pitch_checks(
    column: Column, pitch: float, clause: str, least: float, greatest: float
) -> list[Check]:
    clear = named("s_clear", pitch - column.transverse.size.diameter, "Clear pitch")
    return [
        at_least("min_clear_pitch", clause, clear, least, "length"),
        at_most("max_clear_pitch", clause, clear, greatest, "length"),
    ]


def faults_at(
    column: Column,
    pitches: Iterable[float | None],
    checks: Callable[[Core, float | None], list[Check]],
) -> list[str]:
    """Name each of a code's `checks` that the spiral fails at any of these pitches."""
    if (core := circular_core(column)) is None:
        return ["no circle round the bars stays inside the concrete"]
    failed = (check for pitch in pitches for check in checks(core, pitch) if not check.ok)
    return list(dict.fromkeys(f"{check.name} ({check.clause}) fails" for check in failed))
