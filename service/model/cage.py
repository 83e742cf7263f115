"""The longitudinal bars of a column, in mm."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, wraps
from typing import Any, TypeVar, TypeVarTuple

import numpy as np

from service.core.arrays import Floats
from service.core.outline import Outline
from service.core.steel import Bars

Given = TypeVarTuple("Given")
Found = TypeVar("Found")


@dataclass(frozen=True)
class BarSize:
    name: str
    diameter: float
    area: float


@dataclass(frozen=True)
class Places:
    """Where steel stands, as the detailing rules count it: a lone bar or a whole bundle at each."""

    rows: list[list[int]]  # of the cage, at each place
    position: Floats
    area: Floats
    diameter: Floats  # of one bar of that area
    radius: Floats  # of a circle about the position that holds the steel

    def __len__(self) -> int:
        return len(self.rows)


@dataclass(frozen=True)
class Cage:
    """Longitudinal bars about the section's centroid, a row for each bar that the request numbers.

    A pattern's bundle is one row. Listed bars that touch keep a row each, and share a place.
    """

    position: Floats
    diameter: Floats  # of a single bar
    area: Floats  # of all that the row stands for
    bundle: int = 1  # bars in each row
    on_circle: bool = False  # laid out on one, whatever the section
    shared_places: tuple[int, ...] = ()  # each row's place, if any rows share one

    @classmethod
    def of_size(cls, position: Floats, size: BarSize, bundle: int, on_circle: bool) -> "Cage":
        ones = np.ones(position.shape[1])
        return cls(position, size.diameter * ones, size.area * bundle * ones, bundle, on_circle)

    @property
    def count(self) -> int:
        return len(self.area) * self.bundle

    @cached_property
    def equivalent_diameter(self) -> Floats:
        """Each row's diameter, where a pattern's bundle counts as one bar of its area."""
        diameter: Floats = self.diameter * self.bundle**0.5
        return diameter

    @cached_property
    def bars(self) -> Bars:
        return Bars(self.position, self.area)

    @cached_property
    def place_of(self) -> list[int]:
        return list(self.shared_places or range(len(self.area)))

    @cached_property
    def places(self) -> Places:
        diameter = self.equivalent_diameter
        if not self.shared_places:
            alone = [[row] for row in self.place_of]
            return Places(alone, self.position, self.area, diameter, diameter / 2)
        member = np.arange(max(self.place_of) + 1)[:, None] == self.place_of
        area = member @ self.area
        position = (self.position * self.area) @ member.T / area
        reach = np.hypot(*(self.position - position[:, self.place_of])) + diameter / 2
        rows = [np.flatnonzero(each).tolist() for each in member]
        return Places(rows, position, area, np.sqrt(member @ diameter**2), self.greatest(reach))

    def greatest(self, by_row: Floats) -> Floats:
        """The greatest value at each place."""
        if not self.shared_places:
            return by_row
        found = np.full(max(self.place_of) + 1, -np.inf)
        np.maximum.at(found, self.place_of, by_row)
        return found

    @cached_property
    def largest_bundle(self) -> int:
        return self.bundle * max(map(len, self.places.rows), default=1)

    def gaps_to(self, other: "Cage") -> Floats:
        """The clear distance from each row to each row of `other`; infinite within one place."""
        (x, y), (other_x, other_y) = self.position, other.position
        gaps: Floats = np.hypot(x[:, None] - other_x, y[:, None] - other_y)
        gaps -= other.equivalent_diameter / 2
        gaps -= self.equivalent_diameter[:, None] / 2
        gaps[np.array(self.place_of)[:, None] == other.place_of] = np.inf
        return gaps

    @cached_property
    def nearest_gaps(self) -> Floats:
        """Each row's clear distance to the nearest bar outside its bundle."""
        nearest: Floats = self.gaps_to(self).min(axis=1)
        return nearest

    def cover_in(self, outline: Outline) -> Floats:
        """The clear cover to each row."""
        return outline.clearance(self.position) - self.equivalent_diameter / 2

    @cached_property
    def _worked_out(self) -> dict[object, Any]:
        return {}


def kept_with_cage(work: Callable[[Cage, *Given], Found]) -> Callable[[Cage, *Given], Found]:
    """Remember a function's results for as long as the cage lives, whatever ties it is tried with.

    The results are shared, so no caller may change one.
    """

    @wraps(work)
    def kept(cage: Cage, /, *given: *Given) -> Found:
        known, key = cage._worked_out, (work, given)
        if key not in known:
            known[key] = work(cage, *given)
        found: Found = known[key]
        return found

    return kept
