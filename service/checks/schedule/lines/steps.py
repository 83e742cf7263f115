"""The step from one lift's cage to the next: the splice between them, and the steel that it adds."""

from dataclasses import dataclass, field, replace
from functools import cache
from math import degrees, inf

from service.checks.design.office import OfficeRules
from service.checks.schedule.lines.cages import Fit, TiedCage
from service.checks.schedule.lines.lifts import Lift, is_floor
from service.checks.schedule.lines.meeting import Meeting, Placing, on_cage, on_dowels
from service.checks.schedule.lines.tie_zones import TieDemand, rounded_down, rounded_up
from service.checks.schedule.masses import DENSITY
from service.codes.protocol import DesignCode
from service.codes.splices import LapTies
from service.model.cage import BarSize
from service.model.column import Column
from service.model.detailing.line import BarEnds, LineSplice, SpliceKind, Stretch, Support
from service.model.findings import Check, at_least, at_most

GENTLE_SLOPE = 12  # of a bend that has the height of a storey to stand in
LEAST_RISE = 8  # bar diameters, over which a bar slopes where the floor is thinner than that


@dataclass(frozen=True)
class Seat:
    """Where a splice stands, before the bars under it are known."""

    kind: SpliceKind
    z: float
    length: float
    ties: list[TieDemand]
    failures: list[Check]
    in_place: bool  # the starters hold the cage's own places, as they must above the floor


@dataclass
class Step:
    """`mass` is what the step adds to both cages, each taken from its bottom to its top."""

    mass: float = 0.0
    splice: LineSplice | None = None
    ends: BarEnds | None = None  # of the cage below
    ties: list[TieDemand] = field(default_factory=list)  # on both lifts
    unspliced: list[Check] = field(default_factory=list)  # why there is no splice
    unanchored: list[Check] = field(default_factory=list)  # why the ends below fall short
    dowels_in_hinge: bool = False  # they lap where the frame of the column below allows no lap
    support: Support = field(default_factory=Support)


def _failing(*checks: Check) -> list[Check]:
    return [check for check in checks if not check.ok]


class Detailer:
    """Details splices and ends under one code and one office's rules. Plans are worked out once."""

    def __init__(self, code: DesignCode, office: OfficeRules) -> None:
        self.code, self.office, self.inch = code, office, code.length(1, 25)
        self.top_cover = code.length(1.5, 40)  # the least, over the bars that end
        self.lapped = office.splices == "lap"
        self._on_cage, self._on_dowels = cache(on_cage), cache(on_dowels)
        self._first_with: dict[int, TiedCage] = {}  # by its bars
        self._roof_depth = cache(
            lambda rules, db, stretched: rules.roof_anchorage(db, rules.fy * stretched).depth
        )

    def _untied(self, cage: TiedCage) -> TiedCage:
        """One cage for all that differ only in their ties' spacing, so that they share their plans."""
        return self._first_with.setdefault(id(cage.column.cage), cage)

    def seat(self, fit: Fit, starter: BarSize, *, pulled: bool = False) -> Seat:
        """Place the splice of a cage onto bars of this size, as low as the frame allows.

        Bars that are `pulled` in the column below need a tension lap to anchor them.
        """
        lift, rules = fit.lift, fit.cage.rules
        tallest = lift.tallest
        if not self.lapped:
            zone = rules.coupler_zone(tallest.length)
            handy = min(self.code.length(20, 500), tallest.length / 2)
            up = rounded_up(max(zone.lowest, handy), self.inch)
            room = at_most("coupler_height", "", up, zone.highest, "length")
            return Seat("coupler", tallest.low + up, 0.0, [], _failing(room), True)
        needs, zone = (
            fit.cage.lap(starter, stretched=fit.stretched or pulled),
            rules.lap_zone(tallest.length),
        )
        length = rounded_up(needs.length or 0.0, self.inch)
        z, highest = lift.first.floor, lift.last.soffit
        if zone.lowest:
            z, highest = (
                tallest.low + rounded_up(zone.lowest, self.inch),
                tallest.low + zone.highest,
            )
        checks = [*needs.checks, at_most("lap_length", "", length, highest - z, "length")]
        checks += filter(None, [fit.weak_lap])
        ties = self._lap_ties(needs.lap_ties, Stretch(z, z + length))
        if (own := needs.lap_ties) and fit.cage.row is not None:  # /splice must pass it as listed
            given = fit.cage.column.transverse.spacing or 0.0
            checks.append(at_most("lap_tie_spacing", own.clause, given, own.spacing, "length"))
        kind: SpliceKind = "compression_lap" if needs.kind == "compression" else "tension_lap"
        return Seat(kind, z, length, ties, _failing(*checks), bool(zone.lowest) or fit.inverted)

    def _lap_ties(self, needed: LapTies | None, lap: Stretch) -> list[TieDemand]:
        if not needed:
            return []
        spacing = rounded_down(needed.spacing, self.inch) or needed.spacing
        beyond = self.inch * bool(needed.tie_beyond)
        ties = [TieDemand("lap", lap.low - beyond, lap.high + beyond, spacing)]
        if needed.tie_beyond and needed.tie_beyond < spacing + beyond:
            edges = (lap.low - needed.tie_beyond / 2, lap.high + needed.tie_beyond / 2)
            ties += [TieDemand("lap", at, at, needed.tie_beyond) for at in edges]
        return ties

    def _bend_ties(self, cage: TiedCage, bend: Stretch, offset: float) -> list[TieDemand]:
        """The ties near both ends of an offset bend. Bars that no tie holds load their neighbours'."""
        limits, column = cage.rules.offsets, cage.column
        bars, crossties = len(cage.sizes), column.transverse.crossties or ()
        held = bars if column.cage.on_circle else min(bars, 4 + len(crossties))
        sets = limits.sets_of_ties(offset / bend.length, column.transverse.size, bars / held)
        if not sets:
            return []
        spacing = (
            rounded_down(2 * limits.tie_reach / sets, self.inch) or 2 * limits.tie_reach / sets
        )
        reach = (sets - 1) * spacing / 2
        return [TieDemand("bend", z - reach, z + reach, spacing) for z in bend]

    def _top_of_bars(self, lift: Lift, column: Column) -> float:
        return lift.last.top.z - max(self.top_cover, column.least_bar_cover)

    def gain_by_ending(self, fit: Fit) -> float:
        """The length that a bar gains by its hook, less the cover over it."""
        piece, top = fit.lift.last, self._top_of_bars(fit.lift, fit.cage.column)
        return top - piece.top.z + fit.cage.hook_length * (piece.head is not None)

    def room_for_hooks(self, lift: Lift) -> float:
        """The depth of the floor that must anchor the bars that end; infinite if none must."""
        head = lift.last.head
        if not (head and is_floor(head)) or "top" in lift.last.member.pinned:
            return inf
        return lift.last.top.z - head.low

    def short_hooks(self, fit: Fit, db: float) -> list[Check]:
        """Check that a bar which ends is anchored in the floor over it, unless that end is pinned."""
        if (room := self.room_for_hooks(fit.lift)) == inf:
            return []
        depth = room - max(self.top_cover, fit.cage.column.least_bar_cover)
        needed = self._roof_depth(fit.cage.rules, db, fit.stretched)
        return _failing(at_least("hook_depth", "", depth, needed, "length"))

    def _end_bars(self, step: Step, fit: Fit, rows: list[int]) -> None:
        """Stop these bars under the top, with hooks wherever something may pull on them."""
        lift, cage = fit.lift, fit.cage
        step.ends = BarEnds(rows, self._top_of_bars(lift, cage.column), lift.last.head is not None)
        if rows:
            added, db = self.gain_by_ending(fit), max(cage.sizes[row].diameter for row in rows)
            step.mass += float(cage.column.cage.area[rows].sum()) * added * DENSITY
            step.unanchored = self.short_hooks(fit, db)
            step.unanchored += self._too_long(fit, lift.last.top.z + added)

    def _too_long(self, fit: Fit, top: float) -> list[Check]:
        length, stock = top - fit.lift.first.bottom.z, self.office.stock_length
        if length > stock:
            length = top - self.seat(fit, fit.cage.largest).z
        return _failing(at_most("bar_length", "stock_length", length, stock, "length"))

    def _into_support(
        self, step: Step, fit: Fit, seat: Seat, greatest_P: float
    ) -> tuple[float, bool, list[Check]]:
        """The level of the dowels' feet, whether they are hooked, and what they fail."""
        piece, cage = fit.lift.first, fit.cage
        db, tension = cage.largest.diameter, cage.rules.fy * fit.stretched
        if fit.lift.stands_on and fit.lift.stands_on.id:  # a column that has no cage yet
            length = cage.lap(cage.largest, stretched=fit.stretched).length or 0.0
            return piece.bottom.z - rounded_up(max(length, seat.length), self.inch), False, []
        foot = piece.foot
        if foot and is_floor(foot) and not (foot.support or foot.walls):  # a transfer column
            concretes = [arm.beam.type.concrete for arm in foot.arms]
            concretes += [slab.concrete for slab in foot.slabs]
            fc = min((each.fc for each in concretes if each), default=None)
            step.support = Support(fc=fc)
            depth = rounded_up(cage.rules.footing_anchorage(db, tension, fc).depth, self.inch)
            room = piece.floor - foot.low - self.code.length(1.5, 40)
            return (
                piece.floor - depth,
                True,
                _failing(at_least("dowel_depth", "", room, depth, "length")),
            )
        step.support = Support(P=greatest_P)
        depth = rounded_up(cage.rules.footing_anchorage(db, tension).depth, self.inch)
        area = at_least(
            "dowel_area", "", cage.column.Ast, cage.rules.least_dowel_area(greatest_P), "area"
        )
        return piece.bottom.z - depth, True, _failing(area)

    def _into_column(
        self, step: Step, lower: Fit, upper: Fit, met: Meeting
    ) -> tuple[float, list[Check]]:
        """Tie the dowels' lap with the bars below. Return their feet's level, and what they fail."""
        dowels, column = [bar.size for bar in met.bars if bar.below is None], lower.cage.column
        size = max(dowels, key=lambda size: size.diameter)
        below, above = (fit.cage.lap(size, stretched=upper.stretched) for fit in (lower, upper))
        stronger = max(upper.cage.column.steel.fy / column.steel.fy, 1.0)
        lengths = [(below.length or 0.0) * stronger, above.length or 0.0]
        length = rounded_up(max(lengths), self.inch)
        top = self._top_of_bars(lower.lift, column)
        rho = (column.Ast + sum(size.area for size in dowels)) / column.Ag
        barred = [] if all(lengths) else below.checks
        step.dowels_in_hinge = lower.cage.rules.lap_zone(lower.lift.tallest.length).lowest > 0
        step.ties += self._lap_ties(below.lap_ties, Stretch(top - length, top))
        return top - length, _failing(
            *barred,
            at_most("dowel_steel_ratio", "", rho, lower.cage.rules.steel_ratio_range()[1]),
            at_least("dowel_depth", "", top - lower.lift.first.floor, length, "length"),
        )

    def _splice(self, step: Step, lower: Fit | None, upper: Fit, greatest_P: float) -> None:
        cage, piece = upper.cage, upper.lift.first
        seat = self.seat(upper, cage.largest)
        if seat.failures:
            step.unspliced = seat.failures
            return
        floor_bend = own_bend = dowel_foot = None
        if not lower:
            met = self._on_dowels(self._untied(cage), in_place=seat.in_place, lapped=self.lapped)
            dowel_foot, hooked, failures = self._into_support(step, upper, seat, greatest_P)
        else:
            under, top, hooked = lower.lift.last, piece.floor - self.inch, False
            rise = round(max(top - under.soffit, LEAST_RISE * lower.cage.largest.diameter), 3)
            placing = Placing.of(under, piece)
            both = self._untied(lower.cage), self._untied(cage)
            met = self._on_cage(*both, placing, rise, in_place=seat.in_place, lapped=self.lapped)
            largest = max((bar.size for bar in met.bars), key=lambda size: size.diameter)
            goes_on = any(bar.below is not None for bar in met.bars)
            seat = self.seat(upper, largest, pulled=lower.stretched and goes_on)
            failures = _failing(at_most("kink", "", degrees(piece.kink_from(under)), 0.0))
            if met.offset:
                floor_bend = Stretch(top - rise, top)
                step.ties += self._bend_ties(lower.cage, floor_bend, met.offset)
            if any(bar.below is None for bar in met.bars):
                dowel_foot, short = self._into_column(step, lower, upper, met)
                failures += short
            failures += self._too_long(lower, seat.z + seat.length)
        if met.own_offset > 1e-6:
            start = seat.z + seat.length + self.inch
            own_bend = Stretch(start, start + rounded_up(GENTLE_SLOPE * met.own_offset, self.inch))
            step.ties += self._bend_ties(cage, own_bend, met.own_offset)
            room = seat.length + upper.lift.last.soffit - own_bend.high
            failures += _failing(at_most("lap_length", "", seat.length, room, "length"))
        step.ties += seat.ties
        closest = min((each.spacing for each in step.ties if each.kind == "bend"), default=inf)
        failures += _failing(
            at_least("bend_tie_spacing", "", closest, self.code.length(2, 50), "length")
        )
        step.unspliced = [*filter(None, [met.failure]), *seat.failures, *failures]
        step.splice = LineSplice(
            kind=seat.kind,
            z=seat.z,
            length=seat.length,
            bars=met.bars,
            floor_bend=floor_bend,
            own_bend=own_bend,
            dowel_foot=dowel_foot,
            dowels_hooked=hooked,
        )

    def step(self, lower: Fit | None, upper: Fit | None, greatest_P: float = 0.0) -> Step:
        """Detail a step. With no cage below it is onto dowels, and with none above it is a roof."""
        step = Step()
        if upper and upper.lift.first.is_placed:
            self._splice(step, lower, upper, greatest_P)
        return self._weighed(step, lower, upper)

    def without_splice(self, lower: Fit | None, upper: Fit, failures: list[Check]) -> Step:
        return self._weighed(Step(unspliced=failures), lower, upper)

    def _weighed(self, step: Step, lower: Fit | None, upper: Fit | None) -> Step:
        if step.unspliced:
            step = replace(step, splice=None, ties=[])
        going_on = set()
        if upper and (splice := step.splice):
            bottom, top = upper.lift.first.bottom.z, splice.z + splice.length
            dowel = top - (splice.dowel_foot or 0.0) + upper.cage.hook_length * splice.dowels_hooked
            volume = sum(
                b.size.area * (dowel if b.below is None else top - bottom) for b in splice.bars
            )
            column = upper.cage.column
            step.mass += (volume * column.cage.bundle - column.Ast * (splice.z - bottom)) * DENSITY
            going_on = {bar.below for bar in splice.bars}
        if lower:
            self._end_bars(
                step, lower, [at for at in range(len(lower.cage.sizes)) if at not in going_on]
            )
        if step.ties:
            step.mass += sum(f.tie_mass(step.ties) - f.plain_tie_mass for f in (lower, upper) if f)
        return step
