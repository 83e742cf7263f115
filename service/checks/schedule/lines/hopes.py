"""What the search hopes of cages before it has tried them, and how it comes to doubt that."""

from bisect import insort
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from service.checks.schedule.lines.offers import Bounds
from service.checks.schedule.masses import DENSITY
from service.core.arrays import Floats, Indices, Mask
from service.model.findings import ROUNDING

# In kg. Each outweighs all those before it, so that steel is saved only among equals.
CHANGED, NOT_DETAILED, JOINT_FAILS = 1e5, 1e7, 1e10
_WORTH_A_TRY = 0.02
_STRONG = 1e30  # the hope for a strength at a joint


class Figures(NamedTuple):
    """What the hope for a step is made from. Each is an array by cage."""

    cost: Floats  # infinite for a cage that has failed
    foot: Floats  # the cost of its splice onto bars of its own size
    bars: Floats
    thinnest: Floats  # the area of a bar
    thickest: Floats
    reach: Floats  # of the starters, above its bottom
    lap: Floats
    hook: Floats  # the length that a bar gains by ending
    unanchored: Floats  # the cost of ending any
    foot_x: Floats  # its strengths at the joints, and what the joint at its head needs
    foot_y: Floats
    head_x: Floats
    head_y: Floats
    needed_x: Floats
    needed_y: Floats

    def give_up_laps(self, cages: Indices) -> None:
        self.foot[cages], self.reach[cages], self.lap[cages] = NOT_DETAILED, 0.0, 0.0

    def bound_at_joints(self, others: "Figures", weaker: Indices) -> None:
        """Hope for no more of weaker cages at their joints than this one cage gives."""
        for name in ("foot_x", "foot_y", "head_x", "head_y"):
            hoped = getattr(others, name)
            hoped[weaker] = np.minimum(hoped[weaker], getattr(self, name))
        others.needed_x[weaker], others.needed_y[weaker] = self.needed_x, self.needed_y


class Lesson(NamedTuple):
    """What one offer has shown of others."""

    offers: Mask
    amend: Callable[[Figures, Indices], None]


class Room(NamedTuple):
    """All of a lift that its hopes rest on. Most lifts of a type have one of a few."""

    height: float
    clear: float
    is_placed: bool
    is_lapped: bool
    is_top: bool
    stretched: bool
    longest_lap: float
    most_steel: float  # that may be lapped
    for_hooks: float | None  # the depth that must anchor them; None where bars end without
    top_cover: float


class Outlook(NamedTuple):
    """The hopes for every offer in one room."""

    table: Floats  # of `Figures`
    masses: Floats  # with the splice at its foot
    hopes: Floats  # the same, with any flaw that it is sure to have
    order: Indices  # best first


def outlook(bounds: Bounds, room: Room) -> Outlook:
    table = np.zeros((len(Figures._fields), len(bounds.Ast)))
    hoped, cover = Figures(*table), np.maximum(bounds.cover, room.top_cover)
    hoped.lap[:] = bounds.laps(stretched=room.stretched) * room.is_lapped
    hoped.foot[:] = bounds.Ast * hoped.lap * DENSITY
    hoped.reach[:] = np.maximum(hoped.lap, 1.0) * room.is_placed
    hoped.cost[:], hoped.bars[:] = bounds.masses(room.height, room.clear), bounds.bars
    hoped.thinnest[:] = hoped.thickest[:] = bounds.bar_area
    hoped.hook[:] = bounds.hook * (room.for_hooks is not None) - cover
    depth = (bounds.roof_depths(stretched=room.stretched) + cover) * (1 - ROUNDING)
    hoped.unanchored[depth > (room.for_hooks or np.inf)] = NOT_DETAILED
    hoped.foot_x[:] = hoped.foot_y[:] = hoped.head_x[:] = hoped.head_y[:] = _STRONG
    masses = hoped.cost + hoped.foot
    if room.is_lapped:
        too_much = bounds.Ast > room.most_steel * (1 + ROUNDING)
        hoped.give_up_laps(np.flatnonzero(too_much | (hoped.lap > room.longest_lap)))
    hopes = hoped.cost + hoped.foot + hoped.unanchored * room.is_top
    return Outlook(table, masses, hopes, np.argsort(hopes, kind="stable").astype(np.int32))


class LetDowns:
    """By how much each thing that was tried has cost more than was hoped."""

    def __init__(self, effort: int, mass: float = 0.0) -> None:
        """Each try beyond the `effort` must promise to save a further share of this `mass`."""
        self._effort, self.price = effort, _WORTH_A_TRY * mass
        self._ranked: list[float] = []
        self.doubt = 0.0  # to add to every hope that is left

    def add(self, let_down: float) -> None:
        """After `effort` tries the doubt is the least let-down, and after half as many again the greatest."""
        insort(self._ranked, let_down)
        if (beyond := (count := len(self._ranked)) / self._effort - 1) >= 0:
            self.doubt = max(0.0, self._ranked[min(int(2 * beyond * count), count - 1)])
            self.doubt += self.price * (count - self._effort + 1)
