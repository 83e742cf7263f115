"""Trying an open type's cages: their ties first, which are cheap, and the whole check last."""

from dataclasses import replace
from functools import cache, lru_cache, partial

import numpy as np

from service.checks.building.rules import BuildingRules
from service.checks.design.tie_choice import least_spacing
from service.checks.member.verdicts import Detailing
from service.checks.schedule.cage_table import CageTable
from service.checks.schedule.lines.cages import Fit, TiedCage
from service.checks.schedule.lines.fitting import (
    Batch,
    Tied,
    passing,
    spaced,
    takes_tension,
)
from service.checks.schedule.lines.hopes import Room, outlook
from service.checks.schedule.lines.lifts import Lift
from service.checks.schedule.lines.offers import Offers
from service.checks.schedule.lines.steps import Detailer
from service.checks.schedule.lines.tie_zones import rounded_down
from service.codes.protocol import ColumnRules
from service.codes.splices import PLAIN_LAP
from service.core.arrays import Indices, Mask
from service.model.building.member import Member
from service.model.column import Transverse
from service.model.findings import ROUNDING, within

LIFTS_TOGETHER = 250  # that a cage's ties are tried in at once
ROOMS_KEPT = 8  # whose hopes are remembered
_ROOMY = 4  # bar diameters of clear space


class Shelf:
    """The cages on offer to the lifts of one table's members, and what has been found of each."""

    def __init__(self, rules: BuildingRules, table: CageTable, members: list[Member]) -> None:
        self._rules, self._table, self._brief = rules, table, table.brief
        self.offers = Offers(table)
        table.may_serve[np.setdiff1d(np.arange(len(table.candidates)), self.offers.row)] = False
        self._position = {member.id: at for at, member in enumerate(members)}
        self._places: dict[Lift, tuple[Batch, int]] = {}
        self._offer_of: dict[Fit, int] = {}
        self.outlook = lru_cache(ROOMS_KEPT)(partial(outlook, self.offers.bounds))
        self.bare_cage = cache(table.rules)
        self._crossed, self._cage = cache(self._with_crossties), cache(self._with_ties)
        self._set_mass = cache(lambda offer: self.offers.mass_of_a_set(offer, self._crossed(offer)))
        self._tied = cache(
            lambda batch, offer: Tied.of(self._crossed(offer), batch, batch.extremes)
        )
        self._joined = cache(lambda batch, row: batch.joined(self.bare_cage(row)))
        self._too_crowded = cache(self._is_too_crowded)

    def stock(self, lifts: list[Lift]) -> None:
        for start in range(0, len(lifts), LIFTS_TOGETHER):
            batch = Batch(self._rules, lifts[start : start + LIFTS_TOGETHER])
            self._places |= {lift: (batch, at) for at, lift in enumerate(batch.lifts)}

    def _positions(self, lift: Lift) -> Indices:
        return np.array([self._position[name] for name in lift.ids])

    def may_serve(self, lift: Lift) -> Mask:
        """By the table's row."""
        return np.asarray(self._table.may_serve[:, self._positions(lift)].all(axis=1))

    def is_plainly_stretched(self, lift: Lift) -> bool:
        batch, at = self._places[lift]
        return batch.plainly_stretched[at]

    def _is_too_crowded(self, row: int, stretched: bool) -> bool:
        rules = self.bare_cage(row)
        if rules.column.cage.nearest_gaps.min() > _ROOMY * rules.column.largest_bar:
            return False  # at a glance; opening it would still find any fault
        checks = rules.splice(PLAIN_LAP, rules.fy * stretched).checks
        return any(not check.ok and check.name != "lap_Ktr" for check in checks)

    def is_too_crowded(self, lift: Lift, offer: int) -> bool:
        """Whether the offer's bars are too close for any ties to let them be lapped."""
        return self._too_crowded(int(self.offers.row[offer]), self.is_plainly_stretched(lift))

    def room(self, lift: Lift, detailer: Detailer, *, is_top: bool) -> Room:
        blank = self._brief.blank
        zone = blank.lap_zone(lift.tallest.length)
        return Room(
            height=round(lift.height, 6),
            clear=round(sum(each.length for piece in lift.pieces for each in piece.clear), 6),
            is_placed=lift.first.is_placed,
            is_lapped=detailer.lapped and lift.first.is_placed,
            is_top=is_top,
            stretched=self.is_plainly_stretched(lift),
            longest_lap=round(zone.highest - zone.lowest, 6) if zone.lowest else np.inf,
            most_steel=blank.steel_ratio_range()[1] * blank.column.Ag / 2,
            for_hooks=lift.last.head and round(detailer.room_for_hooks(lift), 6),
            top_cover=detailer.top_cover,
        )

    def _with_crossties(self, offer: int) -> ColumnRules:
        self._brief.options.budget.watchdog()
        bare = self.bare_cage(int(self.offers.row[offer]))
        crossties = self.offers.crossed(offer, bare)
        return bare.changed(
            transverse=replace(bare.column.transverse, crossties=crossties, size_given=True)
        )

    def _with_ties(self, offer: int, ties: Transverse) -> TiedCage:
        rules = self.bare_cage(row := int(self.offers.row[offer])).changed(transverse=ties)
        column_type = self._brief.type_with(self._table.candidates[row].pattern, rules.column)
        return TiedCage(rules, column_type, self._set_mass(offer), row)

    def _fit(self, offer: int, tied: Tied, batch: Batch, at: int) -> Fit | None:
        brief, ties = self._brief, tied.ties(at)
        if not (tied.ok[at] and within(least_spacing(brief), ties.spacing or 0.0)):
            return None
        cage = self._cage(offer, ties)
        if brief.options.office.splices == "lap" and not brief.blank.column.transverse.spacing:
            for_lap = cage.lap(cage.largest, stretched=True).lap_ties
            ends = (
                rounded_down(for_lap.spacing, brief.blank.code.length(1, 25)) if for_lap else np.inf
            )
            if 0 < ends < tied.ends[at]:  # the ends' spacing is the one that /splice reads
                if not within(least_spacing(brief), ends):
                    return None
                middle = tied.middle[at] * bool(tied.end_zone[at])
                cage = self._cage(offer, spaced(tied.rules.column.transverse, ends, middle))
        shared, place = self._places[batch.lifts[at]]
        fit = tied.fit(batch, at, cage, self._joined(shared, cage.row)[place])
        self._offer_of[fit] = offer
        return fit

    def fit(self, lift: Lift, offer: int) -> Fit | None:
        """The offer with its ties spaced for the lift's extreme loads; None if no spacing will do."""
        batch, at = self._places[lift]
        return self._fit(offer, self._tied(batch, offer), batch, at)

    def verify(self, fits: list[Fit]) -> dict[Fit, Fit | None]:
        """Run the whole check on cages of one row. Return what each that is not as hoped has become."""
        row, table = fits[0].cage.row, self._table
        assert row is not None
        table.try_strength(
            row, np.sort(np.concatenate([self._positions(fit.lift) for fit in fits]))
        )
        found: dict[Fit, Fit | None] = {
            fit: None for fit in fits if not self.may_serve(fit.lift)[row]
        }
        for cage in dict.fromkeys(fit.cage for fit in fits if fit not in found):
            alike = [fit for fit in fits if fit.cage is cage and fit not in found]
            batch = Batch(self._rules, [fit.lift for fit in alike])
            detailing, ties = Detailing(cage.rules, batch.members), cage.column.transverse
            ok = passing(detailing.checks, len(batch.members))
            if not self._brief.blank.column.transverse.spacing:  # some limits are only advised
                review = detailing.review
                ok &= review.ends.best_spacing * (1 + ROUNDING) >= (ties.spacing or 0.0)
                ok &= review.middle.best_spacing * (1 + ROUNDING) >= (ties.mid_spacing or 0.0)
            for fit, passes in zip(alike, batch.all(ok), strict=True):
                if not passes:
                    found[fit] = self._respaced(fit)
                elif not fit.stretched and takes_tension(
                    cage.rules, self._brief.members.take(self._positions(fit.lift))
                ):
                    found[fit] = replace(fit, stretched=True, verified=True)
                else:
                    fit.verified = True
        return found

    def _respaced(self, fit: Fit) -> Fit | None:
        """The cage with its ties spaced for all of the lift's loads, if that changes them."""
        offer, batch = self._offer_of[fit], Batch(self._rules, [fit.lift])
        again = self._fit(offer, Tied.of(self._crossed(offer), batch, batch.members), batch, 0)
        return again if again and again.cage is not fit.cage else None
