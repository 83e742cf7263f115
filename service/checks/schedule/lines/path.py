"""The lightest path up one run of lifts, found with no more checks than it takes to prove it.

Every cost starts as a hope that is no more than the truth. The lightest path is looked into, its
hopes give way to facts, and the search repeats until a path has nothing left to hope for.
"""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from service.checks.schedule.lines.cages import Fit
from service.checks.schedule.lines.choices import Choices
from service.checks.schedule.lines.hopes import (
    CHANGED,
    JOINT_FAILS,
    NOT_DETAILED,
    Figures,
    LetDowns,
)
from service.checks.schedule.lines.steps import Step
from service.checks.schedule.masses import DENSITY
from service.core.arrays import Floats
from service.model.findings import ROUNDING

FLAWED_STEPS = 16  # that are tried at a floor, at least, before a flaw is put up with

StepOf = Callable[[Fit | None, Fit | None], Step]
Pair = tuple[int, int]  # the positions of a cage below and a cage above, among their lifts' choices


def _cost_of(step: Step) -> float:
    # Such dowels are at least listed, so they are preferred to no splice at all.
    flaws = 1.0 if step.unspliced else 0.5 * step.dowels_in_hinge
    return step.mass + NOT_DETAILED * (flaws + bool(step.unanchored))


def _hoped(low: Figures, up: Figures) -> Floats:
    """The least that a step costs, by cage below and above."""
    joins = (low.thickest >= up.thinnest * (1 - 1e-6)) & (up.reach > 0)
    going_on = np.minimum(low.bars, up.bars) * joins
    ending = low.bars - going_on
    volume = (up.bars - going_on) * (up.thinnest * up.lap) + ending * (low.thinnest * low.hook)
    volume += going_on * np.maximum(low.thinnest - up.thickest, 0) * up.reach
    cost: Floats = up.foot + volume * DENSITY + low.unanchored * (ending > 0)
    return cost


def _of_failing_joints(low: Figures, up: Figures) -> Floats:
    """What a joint adds where its columns are too weak, by cage below and above."""
    lack = np.maximum(
        (low.needed_x - (low.head_x + up.foot_x) * (1 + ROUNDING)) / np.maximum(low.needed_x, 1.0),
        (low.needed_y - (low.head_y + up.foot_y) * (1 + ROUNDING)) / np.maximum(low.needed_y, 1.0),
    )
    return np.where(lack > 0, JOINT_FAILS * (1 + lack), 0.0)


class _Floor:
    """The steps between two lifts, or under the first, or over the last.

    Its costs are by cage below and above. After each lift's cages comes one for all that are out of view.
    """

    def __init__(self, lower: Choices | None, upper: Choices | None, effort: int) -> None:
        self._lower, self._upper = lower, upper
        self.steps: dict[Pair, Step] = {}
        self._in_mass = LetDowns(effort, upper.mass if upper else 0.0)
        self._in_flaws = LetDowns(max(effort, FLAWED_STEPS))
        self._revisions = (-1, -1)
        self._hopes = self._costs = np.zeros((0, 0))
        self._joints: Floats | None = None
        self._doubt: float | None = None  # that `_costs` have in them

    def _hope(self) -> None:
        lower, upper = self._lower, self._upper
        self._hopes = np.zeros([len(each.fits) + 1 if each else 1 for each in (lower, upper)])
        if upper:  # after an unknown cage, a step costs at least the splice on its own size
            self._hopes[:, :-1] = upper.figures.foot
        if lower and upper:
            low = Figures(*lower.table[:, :, None])
            self._hopes[:-1, :-1] = _hoped(low, upper.figures)
            self._joints = _of_failing_joints(low, upper.figures) if lower.needs_strength else None
        elif lower:
            own = lower.figures
            self._hopes[:-1, 0] = own.bars * own.thinnest * own.hook * DENSITY + own.unanchored

    def costs(self, *, doubting: bool) -> Floats:
        revisions = tuple(each.revision if each else 0 for each in (self._lower, self._upper))
        if revisions != self._revisions:
            self._revisions, self._doubt = (revisions[0], revisions[1]), None
            self._hope()
        if (doubt := (self._in_mass.doubt + self._in_flaws.doubt) * doubting) != self._doubt:
            self._doubt, self._costs = doubt, self._hopes + doubt
            for pair, step in self.steps.items():
                self._costs[pair] = _cost_of(step)
            if self._joints is not None:
                self._costs[:-1, :-1] += self._joints
        return self._costs

    def detail(self, pair: Pair, step_of: StepOf) -> None:
        lower = self._lower.fit(pair[0]) if self._lower else None
        upper = self._upper.fit(pair[1]) if self._upper else None
        step = self.steps[pair] = step_of(lower, upper)
        let_down = _cost_of(step) - self._hopes[pair]
        (self._in_mass if let_down < CHANGED else self._in_flaws).add(let_down)
        self._doubt = None


class PathSearch:
    """`effort` is how many steps are tried at each floor before it doubts the hopes of the rest."""

    def __init__(self, choices: list[Choices], step_of: StepOf, effort: int) -> None:
        self.choices, self._step_of = choices, step_of
        self._floors = [_Floor(*pair, effort) for pair in pairwise([None, *choices, None])]
        self.path: list[int] = []

    def _lightest(self, *, doubting: bool = True) -> tuple[float, list[int]]:
        """The least cost, and each lift's cage. One past its last stands for those out of view."""
        total, ways = np.zeros(1), []
        for floor, own in zip(self._floors, self.choices, strict=False):
            ways.append(through := floor.costs(doubting=doubting) + total[:, None])
            total = np.minimum.reduce(through) + own.costs(doubting=doubting)
        total = total + self._floors[-1].costs(doubting=False)[:, 0]
        path = [int(total.argmin())]
        for through in ways[:0:-1]:
            path.append(int(through[:, path[-1]].argmin()))
        return float(total[path[0]]), path[::-1]

    def advance(self) -> list[Fit]:
        """Search until cages must be verified, and return those. With none, the search is over.

        It has then set `path`, unless some lift has no cage at all.
        """
        for own in self.choices:
            own.prune()
        while (found := self._lightest())[0] < np.inf:
            taken = list(zip(self.choices, path := found[1], strict=True))
            steps = zip(self._floors, pairwise([0, *path, 0]), strict=True)
            if closed := [(own, at) for own, at in taken if not own.is_open(at)]:
                for own, at in closed:
                    own.open(at)
            elif unknown := [(floor, pair) for floor, pair in steps if pair not in floor.steps]:
                for floor, pair in unknown:
                    floor.detail(pair, self._step_of)
            elif unverified := [own.fit(at) for own, at in taken if not own.fit(at).verified]:
                return unverified
            else:
                self.path = path
                break
        return []

    def replace(self, fit: Fit, instead: Fit | None) -> None:
        next(own for own in self.choices if own.lift is fit.lift).replace(fit, instead)

    @property
    def fits(self) -> list[Fit]:
        return [own.fit(at) for own, at in zip(self.choices, self.path, strict=True)]

    @property
    def steps(self) -> list[Step]:
        pairs = pairwise([0, *self.path, 0])
        return [floor.steps[pair] for floor, pair in zip(self._floors, pairs, strict=True)]

    @property
    def excess(self) -> float:
        """The most, as a share, by which the path's steel may exceed the least."""
        mass = sum(step.mass for step in self.steps) + sum(fit.mass for fit in self.fits)
        floor = sum(own.least_mass for own in self.choices)
        saving = self._lightest()[0] - self._lightest(doubting=False)[0]
        if saving < CHANGED / 2:  # else the hope is for fewer flaws, and says nothing of mass
            floor = max(floor, mass - saving)
        return mass / floor - 1 if 0 < floor < mass * (1 - 1e-6) else 0.0
