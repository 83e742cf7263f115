"""Where the bars stand at a lap, and the room that is left round them."""

from dataclasses import replace

import numpy as np

from service.codes.splice_steps import measure, numbered, step
from service.codes.splices import SpliceDetail
from service.core.outline import Outline
from service.model.cage import Cage, kept_with_cage
from service.model.column import Column
from service.model.findings import Check, at_least, at_most
from service.model.hoop import has_plain_hoop
from service.model.working.figures import Traced, least, root


def _clear_spacing(cage: Cage) -> float:
    """A listed bundle counts by its own bars or as one bar (25.6.1.6), whichever is closer."""
    places = cage.places
    as_one = Cage(places.position, places.diameter, places.area) if cage.shared_places else cage
    return float(min(cage.nearest_gaps.min(), as_one.nearest_gaps.min()))


@kept_with_cage
def _radial_gap(cage: Cage, other: float) -> float:
    """The least clear spacing once each lapping bar stands a diameter nearer the centroid."""
    move, centres = max(other, float(cage.diameter.max())), cage.places.position
    inward = centres * move / np.maximum(np.hypot(*centres), move)
    lapping = replace(
        cage,
        position=cage.position - inward[:, cage.place_of],
        diameter=np.maximum(cage.diameter, other),
    )
    return min(_clear_spacing(cage), _clear_spacing(lapping), lapping.gaps_to(cage).min())


@kept_with_cage
def _least_cover(cage: Cage, outline: Outline) -> float:
    """The least clear cover to a bar, or to a listed bundle that is taken as one bar."""
    as_one = outline.clearance(cage.places.position) - cage.places.diameter / 2
    return float(min(cage.cover_in(outline).min(), as_one.min()))


class LapLayout:
    """A cage is lapped as its largest bar, at the least cover and spacing of any."""

    bar_symbol, bundle_symbol = "d_b", "d_be"

    def __init__(self, column: Column, detail: SpliceDetail) -> None:
        self.column, self.detail, cage, like = column, detail, column.cage, column.fc
        own, self.bundle = float(cage.diameter.max()), cage.largest_bundle
        other = detail.other_size.diameter if detail.other_size else 0.0
        small, large = sorted([own, other or own])
        self.small = self.large = measure(like, self.bar_symbol, own, "length", "the largest bar")
        if small < large:
            first, second = numbered(self.bar_symbol, "1"), numbered(self.bar_symbol, "2")
            self.small = measure(like, first, small, "length", "the smaller of the lapped bars")
            self.large = measure(like, second, large, "length", "the larger")
        self.own = self.small if own == small else self.large
        self.radial = detail.arrangement == "radial" and has_plain_hoop(column)
        if self.radial:
            where = "the least clear spacing, with each lapping bar inside its own"
            self.gap = measure(like, "s_c", float(_radial_gap(cage, other)), "length", where)
        else:
            gap = measure(like, "s_0", _clear_spacing(cage), "length", "the least clear spacing")
            self.gap = step(like, "s_c", gap - self.large, "Clear spacing, lapped side by side")
        cover = _least_cover(cage, column.outline)
        self.cover = measure(like, "c_c", cover, "length", "the least cover to a bar")

    @property
    def share_at_once(self) -> float:
        share, meaning = self.detail.share_at_once, "the share of the bars whose laps overlap"
        return measure(self.column.fc, "p", share, None, meaning)

    @property
    def _in_bundle(self) -> float:
        return measure(self.column.fc, "n_bu", self.bundle, None, "the bars in a bundle")

    def as_one(self, db: float) -> Traced:
        """The diameter of one bar with a bundle's area."""
        if self.bundle == 1:
            return db
        return step(db, self.bundle_symbol, db * root(self._in_bundle), "A bundle, as one bar")

    def cb(self, db: float) -> float:
        """The distance from a bar's centre to the face, or half way to the next bar."""
        radius = self.as_one(min(db, self.own)) / 2
        # Bars of one size lapped radially share their centre spacing with the bars they lap to.
        same_centres = self.radial and not np.ptp(self.column.cage.diameter)
        half_spacing = self.gap / 2 + (self.as_one(self.large) / 2 if same_centres else radius)
        found: float = max(radius, least(radius + self.cover, half_spacing))
        return found

    def ratio_check(self, clause: str, greatest: float) -> Check:
        column, other, like = self.column, self.detail.other_size, self.column.fc
        own = added = step(like, "ρ", column.rho, "Steel ratio")
        if other:
            area = measure(like, "A_bo", other.area, "area", "a bar that is lapped to")
            count = measure(like, "n_b", column.cage.count, None, "the number of bars")
            added = area * count / column.Ag
        share = measure(like, "p_l", self.detail.share_spliced, None, "the share lapped at a level")
        rho = step(like, "ρ_lap", own + added * share, "Steel ratio at the lap")
        return at_most("lap_steel_ratio", clause, rho, greatest)

    def bundle_checks(self, clause: str) -> list[Check]:
        """Check that the bars of a bundle are lapped one at a time."""
        if self.bundle == 1:
            return []
        one_bar = 1 / self._in_bundle + 0.005  # so that a third may be typed as 0.33
        return [at_most("bundle_share_lapped", clause, self.share_at_once, one_bar)]

    def spacing_checks(self, clause: str, narrowest: float) -> list[Check]:
        if len(self.column.cage.places) == 1:
            return []
        return [at_least("lap_clear_spacing", clause, self.gap, narrowest, "length")]
