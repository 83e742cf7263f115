"""What a design is given, and the bar patterns that it may choose from."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import asin, inf, pi, sqrt
from typing import NamedTuple, Self

import numpy as np

from service.checks.design.office import OfficeRules
from service.checks.member.member_strength import MemberStrength
from service.codes.protocol import ColumnRules, DesignCode
from service.core.arrays import Floats, Indices, Mask
from service.model.budget import Budget
from service.model.building.bars import (
    BarPattern,
    Layout,
    OpenBars,
    PlacedBars,
    SpacedBars,
    counts_in_a_polygon,
)
from service.model.building.column_type import ColumnType, Framing
from service.model.cage import BarSize, Cage
from service.model.check_wording import ShownUnit
from service.model.column import Column
from service.model.findings import ROUNDING, Check, within
from service.model.member import Members

_SAME_SIZE = 0.99  # #3 and #10M differ only by rounding


class Pattern(NamedTuple):
    """A cage on offer. It sorts lightest first, then by the fewest bars, then by the most even spacing."""

    Ast: float
    positions: int
    unevenness: float
    size_index: int
    nx: int  # on a circle or round a polygon, the count
    ny: int


def _as_patterns(rows: Floats) -> list[Pattern]:
    Ast, unevenness = rows[:, [0, 2]].T.tolist()
    positions, size_index, nx, ny = rows[:, [1, 3, 4, 5]].T.astype(int).tolist()
    return list(map(Pattern, Ast, positions, unevenness, size_index, nx, ny))


@dataclass(frozen=True, kw_only=True)
class DesignOptions:
    """What a design may choose from, and what it may spend on choosing."""

    sizes: list[BarSize]
    rho_range: tuple[float, float]  # the code's own limits hold too
    max_ratio: float  # in axial load and bending; every other limit is the code's own
    equal_faces: bool
    size_step: float  # that a section's dimension is rounded up to
    units: Mapping[str, ShownUnit]  # of the figures in a reason
    budget: Budget
    office: OfficeRules = field(default_factory=OfficeRules)


@dataclass(frozen=True, kw_only=True)
class Brief:
    """An open column type, the members that its cage must serve, and the choices on offer."""

    column_type: ColumnType
    blank: ColumnRules  # of the column without its bars
    members: Members
    options: DesignOptions
    layout: Layout
    room: tuple[float, float]  # that the cover is measured from
    sizes: list[BarSize]
    counts: tuple[int | None, int | None]  # nx and ny, or the count, if fixed
    spacing: float | None  # of the bars round a polygon, if fixed
    rho_range: tuple[float, float]
    known_covers: dict[tuple[BarSize, BarSize], list[Check]] = field(default_factory=dict)

    @classmethod
    def of(
        cls,
        code: DesignCode,
        column_type: ColumnType,
        framing: Framing,
        members: Members,
        options: DesignOptions,
    ) -> Self:
        bars = column_type.bars
        assert isinstance(bars, OpenBars)
        if any(bars.counts) and bars.layout.needs_spacing(column_type.outline):
            raise counts_in_a_polygon("/column/bars")
        blank = code.rules_for(column_type.column(framing, options.budget.watchdog))
        least, most = zip(options.rho_range, blank.steel_ratio_range(), strict=True)
        return cls(
            column_type=column_type,
            blank=blank,
            members=members,
            options=options,
            layout=bars.layout,
            room=bars.layout.room_in(column_type.outline, "/column/bars"),
            sizes=[bars.size] if bars.size else options.sizes,
            counts=bars.counts,
            spacing=bars.spacing,
            rho_range=(max(least), min(most)),
        )

    def only_for(self, members: Indices) -> Self:
        """The brief for some of its members. It keeps what has been found of the cages."""
        some = copy(self)
        vars(some)["members"] = self.members.take(members)
        return some

    def type_with(self, pattern: Pattern, column: Column) -> ColumnType:
        """The type with the bars and ties of a column that was chosen for it."""
        size, ties = self.sizes[pattern.size_index], column.transverse
        bars: BarPattern | SpacedBars = BarPattern(self.layout, size, pattern.nx, pattern.ny)
        if self.is_spaced:
            bars = SpacedBars(self.layout, size, self._spacings(size, ties.size)[pattern.nx])
        crossties = None if ties.spiral else ties.crossties or ()
        return replace(
            self.column_type,
            bars=PlacedBars(column.cage, bars),
            transverse=replace(ties, size_given=True, crossties=crossties),
        )

    def use(self, found: MemberStrength) -> Floats:
        """Each load's share of what a design may take, which is above 1 where it fails."""
        return np.maximum(found.ratio / self.options.max_ratio, found.method_use)

    def carried(self, found: MemberStrength) -> Mask:
        """Whether each load passes, and stays within `max_ratio`."""
        return found.ok & (found.ratio <= self.options.max_ratio)

    def tie_sizes(self, size: BarSize) -> list[BarSize]:
        given = self.blank.column.transverse
        if given.size_given:
            return [given.size]
        allowed = self.blank.code.tie_sizes(size.diameter, self.layout.bundle, given.spiral)
        least = allowed[0].diameter * _SAME_SIZE
        stocked = [tie for tie in self.options.office.tie_sizes if tie.diameter >= least]
        # Ties that are all too small stay on offer, so that the reason can give their figures.
        return stocked or list(self.options.office.tie_sizes[-1:]) or allowed

    @cached_property
    def is_spaced(self) -> bool:
        """Whether a spacing places the bars, as it must round a polygon."""
        return bool(self.spacing) or self.layout.needs_spacing(self.column_type.outline)

    @property
    def is_rectangular(self) -> bool:
        """Whether the bars stand in four rows, which nx and ny count."""
        return not (self.is_spaced or self.layout.circular)

    def _least_pitch(self, size: BarSize) -> float:
        diameter = size.diameter * sqrt(self.layout.bundle)
        return (diameter + self.blank.least_clearances(diameter).spacing) * (1 - ROUNDING)

    @cached_property
    def _known_spacings(self) -> dict[tuple[BarSize, BarSize], dict[int, float]]:
        return {}

    def _spacings(self, size: BarSize, tie: BarSize) -> dict[int, float]:
        """The spacing that gives each count of these bars that fits round the polygon."""
        if (size, tie) not in self._known_spacings:
            found, pitch = {}, self._least_pitch(size)
            if ring := self.layout.ring_in(self.column_type.outline, size, tie):
                self.options.budget.afford("max_work", (ring.stretches.sum() / pitch) ** 2)
                if not self.spacing:
                    found = ring.spacings(pitch, self.blank.code.length(0.25, 5))
                elif (ring.stretches / (parts := ring.divisions(self.spacing))).min() >= pitch:
                    found = {int(parts.sum()): self.spacing}
            self._known_spacings[size, tie] = found
        return self._known_spacings[size, tie]

    def spans(self, size: BarSize, tie: BarSize) -> tuple[float, float]:
        """The width and depth between the outer bars' centres."""
        if self.is_spaced and not self.layout.ring_in(self.column_type.outline, size, tie):
            return 0.0, 0.0
        cover = self.layout.centre_cover(size, tie)
        return self.room[0] - 2 * cover, self.room[1] - 2 * cover

    def cage(self, size: BarSize, nx: int, ny: int, tie: BarSize | None = None) -> Cage:
        """The cage with these counts. Round a polygon, one that no spacing gives has only corners."""
        tie = tie or self.tie_sizes(size)[0]
        if not self.is_spaced:
            return self.layout.cage(*self.spans(size, tie), size, nx, ny)
        ring = self.layout.ring_in(self.column_type.outline, size, tie)
        assert ring
        return self.layout.cage_on(ring, size, self._spacings(size, tie).get(nx, inf))

    def column(self, size: BarSize, nx: int, ny: int, tie: BarSize | None = None) -> ColumnRules:
        tie = tie or self.tie_sizes(size)[0]
        transverse = replace(self.blank.column.transverse, size=tie)
        return self.blank.changed(cage=self.cage(size, nx, ny, tie), transverse=transverse)

    def column_of(self, pattern: Pattern, tie: BarSize | None = None) -> ColumnRules:
        return self.column(self.sizes[pattern.size_index], pattern.nx, pattern.ny, tie)

    def cover_faults(self, size: BarSize) -> dict[BarSize, list[Check]]:
        """The cover checks that these bars fail however many there are, by each tie that fits."""
        fitting = [t for t in self.tie_sizes(size) if min(self.spans(size, t)) > size.diameter]
        fewest = (self.counts[0] or 4, 0) if self.layout.circular else (2, 2)
        for tie in fitting:
            if (size, tie) not in self.known_covers:
                self.known_covers[size, tie] = [
                    check
                    for check in self.column(size, *fewest, tie).bar_checks()
                    if check.name in ("cover", "bar_cover") and not check.ok
                ]
        return {tie: self.known_covers[size, tie] for tie in fitting}

    @cached_property
    def _sound_ties(self) -> dict[BarSize, list[BarSize]]:
        return {}

    def sound_ties(self, size: BarSize) -> list[BarSize]:
        """The ties that fit round these bars and leave cover enough, smallest first."""
        if size not in self._sound_ties:
            self._sound_ties[size] = [
                t for t, faults in self.cover_faults(size).items() if not faults
            ]
        return self._sound_ties[size]

    def ties_with_cover(self, pattern: Pattern) -> list[BarSize]:
        """The sound ties that the pattern can be built with."""
        ties = self.sound_ties(size := self.sizes[pattern.size_index])
        if self.is_spaced:  # larger ties shorten some faces, and then no spacing may give the count
            return [tie for tie in ties if pattern.nx in self._spacings(size, tie)]
        return ties

    def patterns(self, least_Ast: float = 0.0) -> list[Pattern]:
        """The patterns that fit, and have cover enough with some size of tie, lightest first."""
        rows = self._fitting[self._fitting[:, 0] >= least_Ast]
        sound = [at for at in np.unique(rows[:, 3]) if self.sound_ties(self.sizes[int(at)])]
        found = _as_patterns(rows[np.isin(rows[:, 3], sound)])
        return list(filter(self.ties_with_cover, found)) if self.is_spaced else found

    def heaviest_pattern(self) -> Pattern | None:
        """The last of `patterns`, without the cost of listing the others."""
        by_weight = (_as_patterns(row[None])[0] for row in self._fitting[::-1])
        return next(filter(self.ties_with_cover, by_weight), None)

    @property
    def has_room(self) -> bool:
        """Whether any pattern is within the steel ratios and keeps its clear spacing."""
        return bool(len(self._fitting))

    @cached_property
    def _fitting(self) -> Floats:
        """The figures of each such pattern as a row, in the order that patterns sort in."""
        rows = np.vstack([self._patterns_of(at) for at in range(len(self.sizes))])
        return rows[np.lexsort(rows.T[::-1])]

    def _within_ratios(self, Ast: Floats) -> Mask:
        low, high = (rho * self.blank.column.Ag for rho in self.rho_range)
        return (Ast >= low * (1 - ROUNDING)) & (Ast <= high * (1 + ROUNDING))

    def _spaced_patterns(self, size_index: int) -> Floats:
        size = self.sizes[size_index]
        tie, widest = self.tie_sizes(size)[0], self.options.office.max_bar_spacing
        ring, spacings = (
            self.layout.ring_in(self.column_type.outline, size, tie),
            self._spacings(size, tie),
        )
        counts = np.array(
            [
                count
                for count, spacing in spacings.items()
                if self.spacing
                or (ring and within((ring.stretches / ring.divisions(spacing)).max(), widest))
            ]
        )
        area = size.area * self.layout.bundle
        found = [
            Pattern(round(count * area, 6), count, 0.0, size_index, count, 0)
            for count in counts[self._within_ratios(counts * area)].tolist()
        ]
        return np.array(found).reshape(-1, len(Pattern._fields))

    def _within_office_rules(self, counts: Indices, span: float) -> Indices:
        """The counts of bars along a face, or round a circle, that the office allows."""
        office = self.options.office
        if not counts.any():  # a circle has no second count
            return counts
        if not self.layout.circular:
            return counts[span / (counts - 1) <= office.max_bar_spacing * (1 + ROUNDING)]
        close = span * np.sin(pi / counts) <= office.max_bar_spacing * (1 + ROUNDING)
        allowed: Indices = counts[close & ((counts % 2 == 0) | (not office.symmetric))]
        return allowed

    def _patterns_of(self, size_index: int) -> Floats:
        if self.is_spaced:
            return self._spaced_patterns(size_index)
        blank, size = self.blank.column, self.sizes[size_index]
        width, depth = self.spans(size, self.tie_sizes(size)[0])
        pitch = self._least_pitch(size)
        if min(width, depth) < pitch:
            return np.zeros((0, len(Pattern._fields)))
        if self.layout.circular:
            ranges = [(6 if blank.transverse.spiral else 4, pi / asin(pitch / width)), (0, 0)]
        else:
            ranges = [(2, width / pitch + 1), (2, depth / pitch + 1)]
        choices = [np.arange(low, int(high) + 1) for low, high in ranges]
        choices = [
            c[c == n] if n else self._within_office_rules(c, span)
            for c, n, span in zip(choices, self.counts, (width, depth), strict=True)
        ]
        along_x, along_y = map(len, choices)
        self.options.budget.afford(
            "max_work", along_x * along_y * sum(high for _, high in ranges) * 4
        )

        nx, ny = np.tile(choices[0], along_y), choices[1].repeat(along_x)
        positions = nx if self.layout.circular else 2 * (nx + ny - 2)
        Ast = positions.astype(np.float64) * (size.area * self.layout.bundle)
        fits, unevenness = self._within_ratios(Ast), np.zeros(len(nx))
        if not self.layout.circular:
            unevenness = np.abs(width / (nx - 1) - depth / (ny - 1))
            fits &= (nx == ny) | (not self.options.equal_faces)
        columns = Ast.round(6), positions, unevenness, np.full(len(nx), size_index), nx, ny
        return np.array(columns).T[fits]
