"""What a code gives to the working of a section's strength: its symbols, laws and factors."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from service.codes.column_figures import ColumnFigures
from service.codes.strength import SectionStrength, squash_load
from service.core.kernel import Materials
from service.model.working.figures import Traced, held_to, least, named
from service.model.working.parts import Line


class SectionSymbols(NamedTuple):
    strength: str  # the code's word for it
    loads: tuple[str, str, str]  # P, Mx and My
    resultants: tuple[str, str, str]  # the same of the stresses, before any factor on the section
    neutral_depth: str = "c"
    block_depth: str = "a"
    concrete_force: str = "C_c"
    bar_stress: str = "f_s"


class Factor(NamedTuple):
    """A factor on the whole section's strength, and the lines that lead to it."""

    value: Traced
    lines: list[Line]


class SectionWorking(ABC):
    """A `SectionStrength` once more, as figures."""

    symbols: SectionSymbols
    assumptions: str  # in a sentence or two
    steel_factor: Traced = 1.0  # on a bar's force

    def __init__(self, figures: ColumnFigures, strength: SectionStrength) -> None:
        self.figures, self.strength, self.column = figures, strength, figures.column

    @property
    @abstractmethod
    def materials(self) -> list[Line]:
        """The steps that every load shares, beyond the areas."""

    @abstractmethod
    def laws(self, plain: Materials) -> Materials:
        """One surface's laws as figures. Their `fy` and `Es` are without the `steel_factor`."""

    @property
    @abstractmethod
    def squash_load(self) -> Traced: ...

    @property
    def axial_cap(self) -> Traced | None:
        """The greatest design strength in compression, if the code caps it."""
        return None

    @property
    @abstractmethod
    def tension(self) -> Traced:
        """The design strength in pure tension, which is negative."""

    def factor(self, eps_t: Traced, Pn: Traced, Pn_at: Callable[[float], float]) -> Factor:
        """The factor in one strain state. `Pn_at` gives the axial force at another eps_t."""
        return Factor(1.0, [])

    @property
    def least_factor(self) -> Traced:
        """The factor in pure compression."""
        return 1.0

    @cached_property
    def displaced(self) -> Traced:
        return self.figures.Ast if self.column.deduct_displaced else 0.0

    def _squash_load(
        self, symbol: str, clause: str, concrete: Traced, area: Traced, *steel_limits: Traced
    ) -> Traced:
        """The strength in pure compression. The bars' stress is the least of `steel_limits`."""
        stress, *others = steel_limits
        if lower := [each for each in others if each < stress]:
            bars = least(stress, *lower)
            stress = named(
                f"{self.symbols.bar_stress},o", bars, "Bars, in pure compression", clause
            )
        steel = self.steel_factor * stress
        load = squash_load(concrete, area - self.displaced, steel, self.figures.Ast)
        return held_to(named(symbol, load, "Pure compression", clause), self.strength.Po)
