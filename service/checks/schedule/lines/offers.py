"""The cages that an open type offers, each with a floor under the mass that it could come to."""

from dataclasses import replace
from functools import cache, cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from service.checks.design.brief import Pattern
from service.checks.design.crossties import fewest_on_face, needed_on_faces, round_rectangle
from service.checks.design.tie_choice import least_spacing, symmetric, with_every_crosstie
from service.checks.member.tie_spacing import TieReview
from service.checks.schedule.cage_table import CageTable
from service.checks.schedule.lines.cages import cut_length_of_a_set, mass_of_a_set
from service.checks.schedule.masses import DENSITY
from service.codes.protocol import ColumnRules
from service.codes.splices import PLAIN_LAP
from service.core.arrays import Floats, Indices, Mask
from service.model.cage import BarSize
from service.model.loads import MemberLoads
from service.model.member import Members

_CLOSE_TIES = 25.0  # mm, with which a lap is as short as it can be


class _Limits(NamedTuple):
    """What no cage of one size of bar and of tie can better, whatever its loads."""

    ends: float  # the widest spacing
    ends_by_leg: tuple[float, float]  # the same for each leg along x, and along y, that confines
    middle: float
    end_zone: float
    step: float
    cover: float  # to the bars
    hoop: float  # the length of a set without crossties
    crossties: tuple[float, float]  # and of one that holds a face along x, or along y


class _BarLengths(NamedTuple):
    """The least lengths that one size of bar can have, without tension and with it."""

    hook: float  # that it adds to a bar
    plain_lap: float
    tension_lap: float
    plain_roof_depth: float
    tension_roof_depth: float


class Bounds(NamedTuple):
    """What is known of offers before their ties are spaced. Each is an array by offer."""

    Ast: Floats
    bars: Floats
    bar_area: Floats
    set_volume: Floats
    ends: Floats
    middle: Floats
    end_zone: Floats
    cover: Floats
    hook: Floats
    plain_lap: Floats
    tension_lap: Floats
    plain_roof_depth: Floats
    tension_roof_depth: Floats

    def masses(self, height: float, clear: float) -> Floats:
        """The least mass of each in a lift, without its splice."""
        between = np.maximum(clear - 2 * (self.end_zone + self.ends), 0.0)
        sets = (height - between) / self.ends + between / self.middle
        return (self.Ast * height + self.set_volume * sets) * DENSITY

    def laps(self, *, stretched: bool) -> Floats:
        return self.tension_lap if stretched else self.plain_lap

    def roof_depths(self, *, stretched: bool) -> Floats:
        return self.tension_roof_depth if stretched else self.plain_roof_depth


class Offers:
    """Each pair of faces has either the fewest crossties that hold its bars, or one on every bar.

    The arrays are by offer. Ties are weighed at the widest spacing that the code allows with no load.
    """

    def __init__(self, table: CageTable) -> None:
        self._table, self._brief = table, table.brief
        self._limits, self._fewest = cache(self._find_limits), cache(self._find_fewest)
        self._round = cache(round_rectangle)  # every size of bar and of tie repeats these
        self._is_rectangle = not (self._brief.is_spaced or self._brief.layout.circular)
        self.crossties: list[tuple[int, ...] | None] = []  # None stands for the fewest in a polygon
        figures, lengths = [], cache(self._find_lengths)
        least = least_spacing(self._brief) * (1 - 1e-9)
        for row in np.flatnonzero(table.may_serve.any(axis=1)).tolist():
            pattern, tie = table.candidates[row]
            own = self._limits(pattern.size_index, tie)
            for crossties, on_x, on_y in self._choices(pattern):
                by_legs = own.ends_by_leg[0] * (2 + on_y), own.ends_by_leg[1] * (2 + on_x)
                ends = (min(own.ends, *by_legs) * (1 + 1e-6)) // own.step * own.step
                if ends and ends >= least:
                    length = own.hoop + on_x * own.crossties[0] + on_y * own.crossties[1]
                    zones = ends, max(ends, own.middle), own.end_zone
                    bars = (
                        pattern.Ast,
                        pattern.positions,
                        self._brief.sizes[pattern.size_index].area,
                    )
                    of_ends = own.cover, *lengths(pattern.size_index)
                    figures.append((row, *bars, length * tie.area, *zones, *of_ends))
                    self.crossties.append(crossties)
        rows, *columns = np.array(figures).reshape(-1, 1 + len(Bounds._fields)).T
        self.row: Indices = rows.astype(np.intp)
        self.bounds = Bounds(*columns)

    def mass_of_a_set(self, offer: int, crossed: ColumnRules) -> float:
        """A rectangle's ties are all known, so they need not be bent to be weighed."""
        known = float(self.bounds.set_volume[offer]) * DENSITY
        return known if self._is_rectangle else mass_of_a_set(crossed)

    def no_roomier_than(self, offer: int) -> Mask:
        """The offers of the same bar, with no fewer on any face, inside ties that are no smaller."""
        own = self._shapes[offer]
        found: Mask = (self._shapes >= own).all(axis=1) & (self._shapes[:, 0] == own[0])
        return found

    def no_stronger_than(self, offer: int) -> Mask:
        """The offers with no larger bars and no more on any face, inside ties that are no smaller."""
        own = self._shapes[offer]
        found: Mask = (self._shapes[:, :3] <= own[:3]).all(axis=1) & (self._shapes[:, 3] >= own[3])
        return found

    @cached_property
    def _shapes(self) -> Floats:
        sizes, candidates = self._brief.sizes, self._table.candidates
        rows = [(sizes[p.size_index].diameter, p.nx, p.ny, tie.diameter) for p, tie in candidates]
        return np.array(rows)[self.row]

    def crossed(self, offer: int, bare: ColumnRules) -> tuple[int, ...]:
        """The rows that have a crosstie, in the offer's cage."""
        pattern = self._table.candidates[self.row[offer]].pattern
        if (known := self.crossties[offer]) is None:
            return symmetric(self._brief, pattern, bare.column, bare.crossties_needed())
        if self._brief.is_spaced:
            return with_every_crosstie(self._brief, pattern, bare).column.transverse.crossties or ()
        return known

    def _choices(self, pattern: Pattern) -> list[tuple[tuple[int, ...] | None, int, int]]:
        if not self._is_rectangle:
            return [((), 0, 0)] if self._brief.layout.circular else [(None, 0, 0), ((), 0, 0)]
        faces = (
            dict.fromkeys([self._fewest(pattern.size_index, axis, bars), tuple(range(1, bars - 1))])
            for axis, bars in enumerate((pattern.nx, pattern.ny))
        )
        return [
            (self._round(pattern.nx, pattern.ny, on_x, on_y), len(on_x), len(on_y))
            for on_x, on_y in product(*faces)
        ]

    def _find_fewest(self, size_index: int, axis: int, bars: int) -> tuple[int, ...]:
        """With the largest ties, which draw the bars closest. A choice that is too few fails later."""
        if bars == 2:
            return ()
        size, counts = self._brief.sizes[size_index], (2, bars) if axis else (bars, 2)
        ties = self._brief.sound_ties(size)
        needed = self._brief.column(size, *counts, ties[-1]).crossties_needed()
        return tuple(fewest_on_face(bars, needed_on_faces(*counts, needed)[axis]))

    @cached_property
    def _patterns(self) -> dict[int, dict[BarSize, list[Pattern]]]:
        """By the bar and the tie, lightest first."""
        found: dict[int, dict[BarSize, list[Pattern]]] = {}
        for pattern, tie in self._table.candidates:
            found.setdefault(pattern.size_index, {}).setdefault(tie, []).append(pattern)
        return found

    def _find_lengths(self, size_index: int) -> _BarLengths:
        """Those of the fewest bars, within the largest ties at a very close spacing."""
        brief, db = self._brief, self._brief.sizes[size_index].diameter
        tie, (fewest, *_) = max(self._patterns[size_index].items(), key=lambda each: each[0].area)
        rules = with_every_crosstie(brief, fewest, brief.column_of(fewest, tie))
        close = replace(rules.column.transverse, spacing=_CLOSE_TIES, mid_spacing=None)
        rules, tensions = rules.changed(transverse=close), (0.0, rules.fy)
        return _BarLengths(
            rules.bending.main_hook(db).added_length,
            *(rules.splice(PLAIN_LAP, each).length or 0.0 for each in tensions),
            *(rules.roof_anchorage(db, each).depth for each in tensions),
        )

    def _find_limits(self, size_index: int, tie: BarSize) -> _Limits:
        brief = self._brief
        own = self._patterns[size_index][tie]
        most = max(own, key=lambda p: (min(p.nx, p.ny), p.positions))
        if self._is_rectangle:
            nx, ny = max(p.nx for p in own), max(p.ny for p in own)
            most = most._replace(positions=2 * (nx + ny - 2), nx=nx, ny=ny)
        held = with_every_crosstie(brief, most, brief.column_of(most, tie))
        review = TieReview(held, _unloaded())
        named = dict(
            zip(
                (rule.name for rule in review.ends.rules),
                review.ends.limits[:, 0].tolist(),
                strict=True,
            )
        )
        by_leg = (
            named.get(f"confinement_{xy}", np.inf) / legs if self._is_rectangle else np.inf
            for xy, legs in zip("xy", (most.ny, max(most.nx, 1)), strict=True)
        )
        zones, given = review.needs.zones, brief.blank.column.transverse
        limits = _Limits(
            ends=float(review.ends.max_spacing[0]),
            ends_by_leg=(next(by_leg), next(by_leg)),
            middle=float(review.middle.max_spacing[0]) * (not given.spiral),
            end_zone=float(np.nan_to_num(zones.length[0])) if zones else 0.0,
            step=1e-6 if given.spacing else review.needs.spacing_step,
            cover=held.column.least_bar_cover,
            hoop=cut_length_of_a_set(brief.column_of(own[0], tie)),
            crossties=(0.0, 0.0),
        )
        if not self._is_rectangle:
            return limits
        size = brief.sizes[size_index]
        width, depth = (span + size.diameter + 2 * tie.diameter for span in brief.spans(size, tie))
        across = (held.bending.crosstie(tie.diameter, each).length for each in (depth, width))
        return limits._replace(crossties=(next(across), next(across)))


def _unloaded() -> Members:
    return Members.of(
        MemberLoads.of_ends([None], np.zeros(1), np.zeros((2, 2, 1))), [1], [(None, None)]
    )
