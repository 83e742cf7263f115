"""The cages that one lift may take.

The lightest offers are in view, each with hopes that need no working. The search opens those that
its path takes: their ties are spaced, and their hopes give way to facts.
"""

import numpy as np

from service.checks.schedule.lines.cages import NO_JOINT, Fit
from service.checks.schedule.lines.hopes import (
    CHANGED,
    JOINT_FAILS,
    NOT_DETAILED,
    Figures,
    Lesson,
    LetDowns,
    Outlook,
)
from service.checks.schedule.lines.lifts import Lift
from service.checks.schedule.lines.shelf import Shelf
from service.checks.schedule.lines.steps import Detailer
from service.checks.schedule.masses import DENSITY
from service.core.arrays import Floats, Indices, Mask

IN_VIEW = 24  # offers at first, and as many more whenever the search asks
_WIDEST_WITH_NO_CAGE = 400  # offers in view, past which it samples all the same
_WHOLE_VIEWS = 2  # at least, before only a sample of the offers comes into view
_SEEN_FOR_A_TRY = 6  # offers that come into view for the price of opening one
_PATIENCE = 16  # offers that are opened, at least, before any is passed over
_PATIENCE_WITH_NO_CAGE = 160
_BEST_PLACED = 0.8  # of a cage's steel, which could be as strong if it stood in other places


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
        self.lift, self._shelf, self._detailer = lift, shelf, detailer
        self._room = shelf and shelf.room(lift, detailer, is_top=is_top)
        self._effort = effort
        self._opened = self._views = 0
        self._surcharge = CHANGED * any(fit.preferred for fit in given)
        self.fits: list[Fit | None] = []  # None until it is opened
        self.revision = 0  # of the figures
        self.needs_strength = False  # of the columns at the joint on its head
        self._set_table(np.zeros((len(Figures._fields), 0)))
        self._offers = self._unseen = np.zeros(0, dtype=np.intp)  # -1 for a cage that was added
        self._lessons: list[Lesson] = []
        self._penalties = np.zeros((2, 0))  # by offer, once any is learnt: for its lap, and a joint
        self._skipped = np.inf  # the best hope of any offer that was passed over
        self._hope_of_the_rest = np.inf
        for fit in given:
            self._add(fit)
        self.least_mass = min((fit.mass for fit in given), default=np.inf)
        if shelf:
            self._unseen = self._outlook.order
            self.prune()
            self.least_mass = self._outlook.masses[self._unseen].min(initial=self.least_mass)
            self._widen_view()
        self._let_downs = LetDowns(effort, self.mass)

    @property
    def mass(self) -> float:
        """About what the lift's steel weighs."""
        return self.least_mass if self.least_mass < np.inf else 0.0

    @property
    def _outlook(self) -> Outlook:
        assert self._shelf
        return self._shelf.outlook(self._room)

    def _set_table(self, table: Floats) -> None:
        self.table, self.figures = table, Figures(*table)
        self._costs: Floats | None = None
        self.revision += 1

    def _hopes(self, offers: Indices) -> Floats:
        hopes: Floats = self._outlook.hopes[offers] + self._surcharge
        return hopes + self._penalties[:, offers].sum(axis=0) if self._penalties.size else hopes

    def _set_unseen(self, offers: Indices) -> None:
        self._unseen, self._costs = offers, None
        self._hope_of_the_rest = self._hopes(offers[:1])[0] if len(offers) else np.inf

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
        short = detailer.short_hooks(fit, cage.thinnest.diameter)
        bars = len(cage.sizes), cage.thinnest.area, cage.largest.area
        lengths = reach, lap, detailer.gain_by_ending(fit)
        joints = *fit.at_foot.Mnc, *fit.at_head.Mnc, *fit.at_head.needed
        self.needs_strength |= any(fit.at_head.needed)
        return [own, foot, *bars, *lengths, NOT_DETAILED * bool(short), *joints]

    def _append(self, fits: list[Fit | None], offers: Indices, figures: Floats) -> None:
        self.fits += fits
        self._offers = np.append(self._offers, offers)
        self._set_table(np.hstack([self.table, figures]))

    def _add(self, fit: Fit) -> None:
        self._append([fit], np.array([-1]), np.array([self._figures_of(fit)]).T)

    def _rule_out(self, at: int | Indices) -> None:
        self.figures.cost[at], self._costs = np.inf, None

    def replace(self, fit: Fit, instead: Fit | None) -> None:
        """Give up a cage that was not as hoped, for what it has turned out to be."""
        self._rule_out(at := self.fits.index(fit))
        if instead:
            self._add(instead)
        if instead and instead.weak_lap and self._shelf and (offer := self._offers[at]) >= 0:
            self._give_up_laps(self._shelf.offers.no_stronger_than(offer))

    def prune(self) -> None:
        """Forget the cages that have been ruled out since."""
        if self._shelf:
            serves = self._shelf.may_serve(self.lift)
            serves_offer = serves[self._shelf.offers.row]
            self._set_unseen(self._unseen[serves_offer[self._unseen]])
            self._rule_out(np.flatnonzero(~np.append(serves_offer, True)[self._offers]))
            for at in np.flatnonzero(self._offers < 0).tolist():
                if (row := self.fit(at).cage.row) is not None and not serves[row]:
                    self._rule_out(at)

    def _skip(self, offers: Indices) -> None:
        self._skipped = self._hopes(offers).min(initial=self._skipped)

    def _widen_view(self) -> None:
        """Bring the best offers that are left into view. After many, they are ever further apart."""
        self._views += self._has_a_cage or len(self.fits) > _WIDEST_WITH_NO_CAGE
        stride = 2 ** max(self._views - max(_WHOLE_VIEWS, 4 * self._effort // IN_VIEW), 0)
        offers = self._unseen[: IN_VIEW * stride : stride]
        if stride > 1:
            self._skip(self._unseen[1:2])
        self._set_unseen(self._unseen[IN_VIEW * stride :])
        self._append([None] * len(offers), offers, self._hoped_figures(offers))

    def _hoped_figures(self, offers: Indices) -> Floats:
        hoped = Figures(*(table := self._outlook.table[:, offers]))
        hoped.cost[:] += self._surcharge + (
            self._penalties[1, offers] if self._penalties.size else 0
        )
        for lesson in self._lessons:
            lesson.amend(hoped, np.flatnonzero(lesson.offers[offers]))
        return table

    @property
    def _closed(self) -> Indices:
        """The positions of the offers in view that are still to be opened."""
        is_closed = np.array([fit is None for fit in self.fits], dtype=bool)
        return np.flatnonzero(is_closed & np.isfinite(self.figures.cost))

    def _learn(self, lesson: Lesson) -> None:
        self._lessons.append(lesson)
        closed = self._closed
        lesson.amend(self.figures, closed[lesson.offers[self._offers[closed]]])
        self._set_table(self.table)

    def _penalize(self, offers: Mask, *, lap: float = 0.0, joint: float = 0.0) -> None:
        """Put these offers behind the others, in view or not."""
        if not self._penalties.size:
            self._penalties = np.zeros((2, len(offers)))
        closed, before = self._closed, self._penalties[1].copy()
        self._penalties[:, offers] = np.maximum(self._penalties[:, offers], [[lap], [joint]])
        self.figures.cost[closed] += (self._penalties[1] - before)[self._offers[closed]]
        self._set_unseen(self._unseen[np.argsort(self._hopes(self._unseen), kind="stable")])

    def _give_up_laps(self, offers: Mask) -> None:
        self._penalize(offers, lap=NOT_DETAILED)
        self._learn(Lesson(offers, Figures.give_up_laps))

    def _learn_of_joints(self, offer: int, at: int) -> None:
        """No weaker cage does better at a joint, and none makes up a lack without more steel."""
        assert self._shelf
        fit, offers = self.fit(at), self._shelf.offers
        if fit.at_foot != NO_JOINT or fit.at_head != NO_JOINT:
            known = Figures(*self.table[:, at])
            self._learn(Lesson(offers.no_stronger_than(offer), known.bound_at_joints))
        if fit.shortfall:
            self._penalize(offers.no_stronger_than(offer), joint=JOINT_FAILS * (1 + fit.shortfall))
            least = _BEST_PLACED * fit.cage.column.Ast * (1 + fit.shortfall)
            self._penalize(offers.bounds.Ast < least, joint=JOINT_FAILS)

    @property
    def _has_a_cage(self) -> bool:
        """Whether any cage that is open may serve, at its joints too."""
        costs = self.figures.cost.tolist()
        return any(fit and cost < JOINT_FAILS for fit, cost in zip(self.fits, costs, strict=True))

    def _pass_some_over(self) -> None:
        """Once many offers have been opened in vain, give up ever more of the next."""
        patience = max(self._effort, _PATIENCE if self._has_a_cage else _PATIENCE_WITH_NO_CAGE)
        if (beyond := self._opened - patience) >= 0:
            closed = self._closed
            count = int(2 ** min(1 + beyond / 3, 9)) - 1
            unseen, rest = np.split(self._unseen, [max(count - len(closed), 0)])
            self._skip(np.append(self._offers[closed[:count]], unseen))
            self._rule_out(closed[:count])
            self._set_unseen(rest)

    @property
    def is_spent(self) -> bool:
        return not (np.isfinite(self.figures.cost).any() or len(self._unseen))

    def costs(self, *, doubting: bool) -> Floats:
        """By cage, and then the hope for all that are out of view."""
        if not doubting:
            return np.append(self.figures.cost, min(self._hope_of_the_rest, self._skipped))
        if self._costs is None:
            self._costs = np.append(self.figures.cost, self._hope_of_the_rest)
            if doubt := self._let_downs.doubt:
                self._costs[np.append(self._closed, -1)] += doubt
            if self._effort < IN_VIEW:  # then a wider view must be worth its work too
                self._costs[-1] += self._let_downs.price * len(self.fits) / _SEEN_FOR_A_TRY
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
        assert self._room
        if at == len(self.fits):
            self._widen_view()
            return
        offer, hoped = int(self._offers[at]), self.table[:2, at].sum()
        hopes_to_lap = self._room.is_lapped and self.figures.foot[at] < NOT_DETAILED
        if hopes_to_lap and self._shelf.is_too_crowded(self.lift, offer):
            self._give_up_laps(self._shelf.offers.no_roomier_than(offer))
            return
        self._opened += 1
        if fit := self._shelf.fit(self.lift, offer):
            self.fits[at], self.table[:, at] = fit, self._figures_of(fit)
            self._set_table(self.table)
            # A flaw says nothing of the others' mass, and is worth any search to avoid.
            if (let_down := self.table[:2, at].sum() - hoped) < CHANGED:
                self._let_downs.add(let_down)
            self._learn_of_joints(offer, at)
        else:
            self._rule_out(at)
        self._pass_some_over()
