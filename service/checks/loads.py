"""Factored loads on a section, held as arrays."""

from dataclasses import dataclass

from service.core.arrays import Floats


@dataclass(frozen=True)
class Loads:
    names: list[str | None]
    forces: Floats  # rows P, Mx, My
