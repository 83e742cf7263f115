"""The cages that one lift may take.

The lightest offers are in view, each with hopes that need no working. The search opens those that
its path takes: their ties are spaced, and their hopes give way to facts.
"""

from typing import NamedTuple

import numpy as np

from service.checks.schedule.lines.cages import Fit
from service.checks.schedule.lines.let_downs import LetDowns
from service.checks.schedule.lines.lifts import Lift
from service.checks.schedule.lines.shelf import Shelf
from service.checks.schedule.lines.steps import Detailer
from service.checks.schedule.masses import DENSITY
from service.core.arrays import Floats, Indices, Mask
from service.model.findings import ROUNDING

# In kg. Each outweighs all those before it, so that steel is saved only among equals.
CHANGED, NOT_DETAILED, JOINT_FAILS = 1e5, 1e7, 1e10

IN_VIEW = 24  # offers at first, and as many more whenever the search asks
_PATIENCE = 16  # offers that are opened before any is passed over
_PATIENCE_WITH_NO_CAGE = 160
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


class Choices:
    """A lift's cages, by position: those that were given, and the offers that have come into view.

    `effort` is how many offers are opened before the hopes of the rest are doubted.
    """

    def __init__(
        self,
        lift: Lift,
        given: list[Fit],
        shelf: Shelf | None,
        detailer: Detailer,
        *,
        is_top: bool,
        effort: int,
    ) -> None:
        self.lift, self._shelf, self._detailer, self._is_top = lift, shelf, detailer, is_top
        self.fits: list[Fit | None] = []  # None until it is opened
        self.revision = 0  # of the figures
        self._offers = np.zeros(0, dtype=np.intp)  # -1 where a cage did not come from the view
        self._set_table(np.zeros((len(Figures._fields), 0)))
        self._effort, self._opened, self._let_downs = effort, 0, LetDowns(effort)
        self._skipped = np.inf  # the best hope of any offer that was passed over
        self._surcharge = CHANGED * any(fit.preferred for fit in given)
        self._hoped = np.zeros((len(Figures._fields), 0))  # the figures of every offer
        self._hopes = np.zeros(0)  # each offer's own cost, with its splice and any hooks at a roof
        self._unseen = np.zeros(0, dtype=np.intp)  # best hope first
        self._costs: Floats | None = None
        for fit in given:
            self.add(fit)
        self.least_mass = min((fit.mass for fit in given), default=np.inf)
        if shelf:
            self._stock(shelf)

    def _stock(self, shelf: Shelf) -> None:
        lift, bounds = self.lift, shelf.offers.bounds
        stretched = shelf.is_plainly_stretched(lift)
        clear = sum(each.length for piece in lift.pieces for each in piece.clear)
        self._hoped = np.zeros((len(Figures._fields), len(bounds.Ast)))
        hoped, cover = Figures(*self._hoped), np.maximum(bounds.cover, self._detailer.top_cover)
        hoped.lap[:] = bounds.laps(stretched=stretched) * self._is_lapped
        hoped.foot[:] = bounds.Ast * hoped.lap * DENSITY
        hoped.reach[:] = np.maximum(hoped.lap, 1.0) * lift.first.is_placed
        hoped.cost[:], hoped.bars[:] = bounds.masses(lift.height, clear), bounds.bars
        hoped.thinnest[:] = hoped.thickest[:] = bounds.bar_area
        hoped.hook[:] = bounds.hook * (lift.last.head is not None) - cover
        depth = (bounds.roof_depths(stretched=stretched) + cover) * (1 - ROUNDING)
        hoped.unanchored[depth > self._detailer.room_for_hooks(lift)] = NOT_DETAILED
        hoped.foot_x[:] = hoped.foot_y[:] = hoped.head_x[:] = hoped.head_y[:] = _STRONG
        self._unseen = np.flatnonzero(shelf.may_serve(lift)[shelf.offers.row])
        self.least_mass = (hoped.cost + hoped.foot)[self._unseen].min(initial=self.least_mass)
        hoped.cost[:] += self._surcharge
        self._give_up_laps(shelf.cannot_be_lapped(lift) & self._is_lapped)
        self._widen_view()

    def _give_up_laps(self, offers: Mask) -> None:
        """Note that these offers cannot be lapped, which puts them behind the others."""
        hoped = Figures(*self._hoped)
        hoped.foot[offers], hoped.reach[offers], hoped.lap[offers] = NOT_DETAILED, 0.0, 0.0
        self._hopes = hoped.cost + hoped.foot + hoped.unanchored * self._is_top
        self._unseen = self._unseen[np.argsort(self._hopes[self._unseen], kind="stable")]
        if len(closed := self._closed):
            self.table[:, closed] = self._hoped[:, self._offers[closed]]
            self._set_table(self.table)

    @property
    def _is_lapped(self) -> bool:
        return self._detailer.lapped and self.lift.first.is_placed

    def _set_table(self, table: Floats) -> None:
        self.table, self.figures, self._costs = table, Figures(*table), None
        self.revision += 1

    def _figures_of(self, fit: Fit) -> list[float]:
        cage, detailer, foot, reach, lap = fit.cage, self._detailer, 0.0, 0.0, 0.0
        if self.lift.first.is_placed:
            seat, foot = detailer.seat(fit, cage.largest), NOT_DETAILED
            if not seat.failures:
                foot = cage.column.Ast * seat.length * DENSITY
                foot += fit.tie_mass(seat.ties) - fit.plain_tie_mass if seat.ties else 0.0
                reach, lap = seat.z + seat.length - self.lift.first.bottom.z, seat.length
        own = fit.mass + self._surcharge * (not fit.preferred)
        own += JOINT_FAILS * (1 + fit.shortfall) * (fit.shortfall > 0)
        thinnest = cage.thinnest
        short = detailer.short_hooks(fit, thinnest.diameter)
        bars = len(cage.sizes), thinnest.area, cage.largest.area
        lengths = reach, lap, detailer.gain_by_ending(fit)
        joints = *fit.at_foot.Mnc, *fit.at_head.Mnc, *fit.at_head.needed
        return [own, foot, *bars, *lengths, NOT_DETAILED * bool(short), *joints]

    def _append(self, fits: list[Fit | None], offers: Indices, figures: Floats) -> None:
        self.fits += fits
        self._offers = np.append(self._offers, offers)
        self._set_table(np.hstack([self.table, figures]))

    def add(self, fit: Fit) -> None:
        self._append([fit], np.array([-1]), np.array([self._figures_of(fit)]).T)

    def _rule_out(self, at: int | Indices) -> None:
        self.figures.cost[at], self._costs = np.inf, None

    def drop(self, fit: Fit) -> None:
        self._rule_out(self.fits.index(fit))

    def prune(self) -> None:
        """Forget the cages that have been ruled out since."""
        if self._shelf:
            serves = self._shelf.may_serve(self.lift)
            serves_offer = serves[self._shelf.offers.row]
            self._unseen = self._unseen[serves_offer[self._unseen]]
            self._rule_out(np.flatnonzero(~np.append(serves_offer, True)[self._offers]))
            for at in np.flatnonzero(self._offers < 0).tolist():
                if (row := self.fit(at).cage.row) is not None and not serves[row]:
                    self._rule_out(at)

    @property
    def _stride(self) -> int:
        """One in how many offers is tried. It grows once many have been opened in vain."""
        patience = max(self._effort, _PATIENCE if self._has_a_cage else _PATIENCE_WITH_NO_CAGE)
        beyond = self._opened - patience
        return 1 if beyond < 0 else int(2 ** min(1 + beyond / 3, 9))

    def _widen_view(self) -> None:
        offers, self._unseen = self._unseen[:IN_VIEW], self._unseen[IN_VIEW:]
        self._append([None] * len(offers), offers, self._hoped[:, offers])

    def _pass_over(self, count: int) -> None:
        """Give up so many of the best offers that are not yet opened."""
        closed = self._closed[:count]
        unseen, self._unseen = np.split(self._unseen, [count - len(closed)])
        self._skipped = self._hopes[np.append(self._offers[closed], unseen)].min(
            initial=self._skipped
        )
        self._rule_out(closed)

    @property
    def _is_closed(self) -> Mask:
        return np.array([fit is None for fit in self.fits], dtype=bool)

    @property
    def _closed(self) -> Indices:
        """The positions of the offers in view that are still to be opened."""
        return np.flatnonzero(self._is_closed & np.isfinite(self.figures.cost))

    @property
    def _has_a_cage(self) -> bool:
        return bool(np.isfinite(self.figures.cost[~self._is_closed]).any())

    @property
    def is_spent(self) -> bool:
        return not (np.isfinite(self.figures.cost).any() or len(self._unseen))

    def costs(self, *, doubting: bool) -> Floats:
        """By cage, and then the hope for all that are out of view."""
        if doubting and self._costs is not None:
            return self._costs
        rest = self._hopes[self._unseen[0]] if len(self._unseen) else np.inf
        if not doubting:
            return np.append(self.figures.cost, min(rest, self._skipped))
        self._costs = np.append(self.figures.cost, rest)
        if doubt := self._let_downs.doubt:
            self._costs += doubt * np.append(self._is_closed, True)
        return self._costs

    def is_open(self, at: int) -> bool:
        return at < len(self.fits) and self.fits[at] is not None

    def fit(self, at: int) -> Fit:
        fit = self.fits[at]
        assert fit
        return fit

    def open(self, at: int) -> None:
        """Space the ties of an offer in view. One past the last brings more into view."""
        assert self._shelf
        if at == len(self.fits):
            self._widen_view()
            return
        offer = int(self._offers[at])
        hopes_to_lap = self._is_lapped and self.figures.foot[at] < NOT_DETAILED
        if hopes_to_lap and self._shelf.is_too_crowded(self.lift, offer):
            self._give_up_laps(self._shelf.offers.no_roomier_than(offer))
            return
        self._opened += 1
        if fit := self._shelf.fit(self.lift, offer):
            hoped = self.table[:2, at].sum()
            self.fits[at], self.table[:, at] = fit, self._figures_of(fit)
            self._set_table(self.table)
            # A flaw says nothing of the others' mass, and is worth any search to avoid.
            if (let_down := self.table[:2, at].sum() - hoped) < CHANGED:
                self._let_downs.add(let_down)
        else:
            self._rule_out(at)
        if self._opened > _PATIENCE and (stride := self._stride) > 1:
            self._pass_over(stride - 1)
