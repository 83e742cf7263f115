"""A column as an engineer describes it, in N and mm."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from service.core.arrays import Floats
from service.core.outline import Outline
from service.model.cage import BarSize, Cage

# The last two are outside the seismic system. One is shown to stay elastic at the design drift.
Frame = Literal["ordinary", "intermediate", "special", "gravity", "gravity_elastic"]
GRAVITY_FRAMES: tuple[Frame, ...] = ("gravity", "gravity_elastic")
FRAME_NAMES: dict[Frame, str] = {
    "ordinary": "ordinary moment frame",
    "intermediate": "intermediate moment frame",
    "special": "special moment frame",
    "gravity": "gravity column, outside the seismic system",
    "gravity_elastic": "gravity column, within its strength at the design drift",
}
Exposure = Literal["interior", "weather", "cast_against_ground"]


@dataclass(frozen=True)
class Transverse:
    size: BarSize
    spiral: bool = False
    size_given: bool = False
    spacing: float | None = None
    mid_spacing: float | None = None  # between the confined end zones, where it differs
    crossties: tuple[int, ...] | None = None  # bars held by a crosstie; None if not stated
    first_tie: float | None = None
    last_tie: float | None = None

    @property
    def widest_spacing(self) -> float | None:
        return self.spacing and max(self.spacing, self.mid_spacing or 0.0)


@dataclass(frozen=True)
class Concrete:
    fc: float
    Ec: float | None = None
    lightweight_factor: float = 1.0
    aggregate: float | None = None
    exposure: Exposure = "interior"
    unit_weight: float | None = None  # kg/m3; no rule uses it


@dataclass(frozen=True)
class SteelGrade:
    fy: float
    fyt: float
    Es: float
    fyt_given: bool = True


@dataclass(frozen=True)
class Column:
    outline: Outline
    cage: Cage
    concrete: Concrete
    steel: SteelGrade  # as specified, before any code's caps
    transverse: Transverse
    frame: Frame = "ordinary"
    resists_earthquake: bool = False  # an ordinary frame may too
    deduct_displaced: bool = True
    about_plastic_centroid: bool = False
    oversized: bool = False  # so that its steel and strength may rest on a reduced area
    either_sign_of_My: bool = False  # for it may lie mirrored about y
    watchdog: Callable[[], None] = lambda: None  # lets the caller end a long solve

    @property
    def is_seismic(self) -> bool:
        return self.frame != "ordinary" or self.resists_earthquake

    @property
    def fc(self) -> float:
        return self.concrete.fc

    @property
    def Ag(self) -> float:
        return self.outline.area

    @cached_property
    def Ast(self) -> float:
        return float(self.cage.area.sum())

    @cached_property
    def smallest_bar(self) -> float:
        return float(self.cage.diameter.min())

    @cached_property
    def largest_bar(self) -> float:
        return float(self.cage.diameter.max())

    @cached_property
    def least_dimension(self) -> float:
        return self.outline.least_dimension

    @property
    def rho(self) -> float:
        return self.Ast / self.Ag

    @cached_property
    def bar_cover(self) -> Floats:
        """Clear concrete outside each longitudinal bar."""
        return self.cage.cover_in(self.outline)

    @cached_property
    def least_bar_cover(self) -> float:
        return float(self.bar_cover.min())
