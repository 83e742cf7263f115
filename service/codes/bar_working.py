"""What a code gives to the working of its limits on bars. A limit that it states needs nothing."""

from abc import ABC, abstractmethod
from dataclasses import replace

from service.codes.column_figures import ColumnFigures
from service.model.column import Concrete
from service.model.working.figures import Traced, given


class BarWorking(ABC):
    """The limits that have a formula, as figures. `as_one` is a bar's diameter, or its bundle's."""

    def __init__(self, figures: ColumnFigures) -> None:
        self.figures = figures

    @property
    def concrete(self) -> Concrete:
        """The concrete, with the size of its aggregate as a figure if that is given."""
        concrete = self.figures.column.concrete
        size = concrete.aggregate and given("d_agg", concrete.aggregate, "length")
        return replace(concrete, aggregate=size)

    def least_ratio(self, P: float) -> Traced | None:
        """The least steel ratio, where it depends on the axial load."""
        return None

    @abstractmethod
    def clear_spacing(self, as_one: Traced) -> Traced: ...

    @abstractmethod
    def cover(self, diameter: Traced, as_one: Traced) -> Traced:
        """The least cover to a bar or a tie."""
