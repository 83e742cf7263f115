"""Designing all the lines of a building. Each is found by itself, though checks are run together."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from service.checks.building.rules import BuildingRules
from service.checks.design.obstacle import OTHER_BARS, Obstacle
from service.checks.joint.in_building import own_cages
from service.checks.member.verdicts import Detailing
from service.checks.schedule.lines.cages import Fit, TiedCage
from service.checks.schedule.lines.choices import Choices
from service.checks.schedule.lines.fitting import given_fit
from service.checks.schedule.lines.inner_bars import InnerBars
from service.checks.schedule.lines.lifts import Lift, runs_of_lifts
from service.checks.schedule.lines.meeting import away_from_faces
from service.checks.schedule.lines.path import PathSearch
from service.checks.schedule.lines.shelf import Shelf
from service.checks.schedule.lines.steps import Detailer, Step
from service.checks.schedule.marks import MarkSearch
from service.checks.schedule.of_a_type import (
    briefs_of,
    in_groups,
    schedule_type,
    set_aside,
    without_mark,
)
from service.checks.schedule.options import ScheduleOptions
from service.checks.schedule.results import TypeSchedule
from service.checks.schedule.revisions.by_type import revise_type
from service.checks.schedule.with_joints import JointSearch, failing_joints
from service.core.surface import NotConvergedError
from service.model.building.column_type import ColumnType
from service.model.building.member import Member, as_arrays
from service.model.cage import BarSize
from service.model.findings import Check, RefusalError, any_fails, checks_of_member

# The cages tried in each lift before the search doubts its hopes. A small building can afford
# to prove its lines the lightest, so the share falls with the square of the members, within these bounds.
WHOLE_EFFORT, LEAST_EFFORT, MOST_EFFORT = 48_000, 2, 300
_NO_TIES = Obstacle(
    "No cage that is strong enough has ties that meet both the code and the office's rules.",
    remedy=f"Lower candidates.min_tie_spacing. {OTHER_BARS}",
    rule="min_tie_spacing",
)


class DesignedRun(NamedTuple):
    """The cages of an unbroken run of lifts, with a step under each and one over the last."""

    fits: list[Fit]
    steps: list[Step]
    excess: float


class LineSearch:
    """Finds `runs`. `found` has, by type, the members that get no cage, and the marks that are kept."""

    def __init__(
        self, rules: BuildingRules, options: ScheduleOptions, types: dict[str, list[Member]]
    ) -> None:
        self._rules, self._options, self._types = rules, options, types
        self._detailer = Detailer(rules.code, options.design.office)
        self._inner = InnerBars(rules.building.loads, self._detailer, options.design.max_ratio)
        self.found = {name: TypeSchedule() for name in types}
        self._going = {member.id: member for members in types.values() for member in members}
        self._shelves: dict[str | None, Shelf] = {}  # by member, as are the next two
        self._given: dict[str | None, list[ColumnType]] = {}
        self._kinds: dict[str | None, object] = {}
        self._apart: set[str | None] = set()
        self._runs: dict[tuple[object, ...], DesignedRun] = {}
        self._starter_failures = cache(self._failures_on_starters)
        share = WHOLE_EFFORT // max(len(self._going), 1) ** 2
        self._effort = min(max(share, LEAST_EFFORT), MOST_EFFORT)
        self.runs: list[DesignedRun] = []

    def run(self) -> None:
        self._stop(failing_joints(self._rules, own_cages(self._rules), self._going.values()))
        for name in self._types:
            self._stock(name)
        limited: set[str] = set()
        while True:
            if not self._design():
                continue
            cages = {
                name: fit.cage.rules
                for run in self.runs
                for fit in run.fits
                for name in fit.lift.ids
            }
            # The last word is the joints' own check.
            failing = failing_joints(self._rules, lambda m: cages.get(m.id), self._going.values())  # noqa: B023
            self._stop(failing)
            if crowded := self._with_too_many_marks() - limited:
                self._limit_marks(crowded)
                limited |= crowded
            elif not failing:
                return

    def _members(self, name: str) -> list[Member]:
        return [member for member in self._types[name] if member.id in self._going]

    def _stop(self, obstacles: dict[str | None, Obstacle]) -> None:
        for name, obstacle in obstacles.items():
            member = self._going.pop(name)
            self.found[member.type or ""].members[name] = without_mark(
                member, obstacle, self._options.design.units
            )

    def _take_marks(self, name: str, scheduled: TypeSchedule) -> None:
        """Let the type's members choose only among these marks. One that has none stops here."""
        members, found = self._members(name), self.found[name]
        found.unserved |= scheduled.unserved
        for group in in_groups(self._rules, members):
            self._kinds |= dict.fromkeys((member.id for member in group), object())
        for member in members:
            self._shelves.pop(member.id, None)
            self._given[member.id] = [mark.column_type for mark in scheduled.marks]
            if not scheduled.members[member.id].mark:
                found.members[member.id] = scheduled.members[member.id]
                del self._going[member.id]

    def _stock(self, name: str) -> None:
        """Find which of a type's members any cage serves, and what may be offered to them."""
        building, found, members = self._rules.building, self.found[name], self._members(name)
        if name in building.undesignable or not building.column_types[name].is_open:
            self._take_marks(name, schedule_type(self._rules, name, members, self._options, {}))
            return
        briefs, groups = briefs_of(self._rules, name, members, self._options.design, found)
        listed = [member for group in groups for member in group]
        try:
            search = MarkSearch(briefs) if briefs else None
            for table, group in zip(search.tables if search else (), groups, strict=True):
                shelf = Shelf(self._rules, table, group)
                self._shelves |= dict.fromkeys((member.id for member in group), shelf)
                self._kinds |= dict.fromkeys((member.id for member in group), shelf)
            for at, obstacle in search.obstacles_of_all().items() if search else ():
                self._stop({listed[at].id: obstacle})
                found.unserved |= (
                    set()
                    if obstacle.outlasts_any_size or _NO_TIES.rule in obstacle.failed
                    else {listed[at].id}
                )
        except (RefusalError, NotConvergedError) as error:
            set_aside(found, listed, error)
        self._going = {key: each for key, each in self._going.items() if key not in found.members}

    def _choices(self, lift: Lift, *, is_top: bool) -> Choices:
        name, design = lift.ids[0], self._options.design
        fits = [given_fit(self._rules, design, lift, each) for each in self._given.get(name, ())]
        preferred = self._options.preferred.get(name)
        if preferred and (fit := given_fit(self._rules, design, lift, preferred)):
            fits.append(replace(fit, preferred=True))
        return Choices(
            lift,
            [self._inner.seated([fit])[0] for fit in fits if fit],
            self._shelves.get(name),
            self._detailer,
            is_top=is_top,
            effort=self._effort,
        )

    def _design(self) -> bool:
        """Design the runs that are not yet known. Return False if a lift has had to be given up."""
        kinds = {name: self._kinds[name] for name in self._going}
        stock_length = self._options.design.office.stock_length
        every = {
            tuple(tuple(lift.ids) for lift in lifts): lifts
            for lifts in runs_of_lifts(self._rules.building, kinds, self._apart, stock_length)
        }
        new = {key: lifts for key, lifts in every.items() if key not in self._runs}
        stocked: dict[Shelf, list[Lift]] = defaultdict(list)
        for lift in (lift for lifts in new.values() for lift in lifts):
            if shelf := self._shelves.get(lift.ids[0]):
                stocked[shelf].append(lift)
        for shelf, lifts in stocked.items():
            shelf.stock(lifts)
        searches = {
            key: PathSearch(
                [self._choices(lift, is_top=lift is lifts[-1]) for lift in lifts],
                self._step,
                self._effort,
            )
            for key, lifts in new.items()
        }
        self._finish(searches.values())
        for key, search in searches.items():
            if search.path:
                self._runs[key] = DesignedRun(search.fits, search.steps, search.excess)
            else:
                self._give_up(own.lift for own in search.choices if own.is_spent)
        self.runs = [self._runs[key] for key in every if key in self._runs]
        return len(self.runs) == len(every)

    def _give_up(self, lifts: Iterable[Lift]) -> None:
        """Part the pieces that no one cage serves, and stop a member that is alone already."""
        for lift in lifts:
            if len(lift.pieces) > 1:
                self._apart.update(lift.ids)
            else:
                self._stop({lift.ids[0]: _NO_TIES})

    def _finish(self, searches: Iterable[PathSearch]) -> None:
        """Advance every search, and verify together the cages that they wait for."""
        waiting = list(searches)
        while waiting:
            asked: dict[tuple[Shelf, int | None], dict[Fit, PathSearch]] = defaultdict(dict)
            for search in waiting:
                self._rules.budget.watchdog()
                for fit in search.advance():
                    asked[self._shelves[fit.lift.ids[0]], fit.cage.row][fit] = search
            for (shelf, _), fits in asked.items():
                for fit, instead in self._verified(shelf, list(fits)).items():
                    if instead is not fit:
                        fits[fit].replace(fit, instead)
            waiting = list(
                dict.fromkeys(search for fits in asked.values() for search in fits.values())
            )

    def _verified(self, shelf: Shelf, fits: list[Fit]) -> dict[Fit, Fit | None]:
        """What each fit turns out to be, after the whole check and that of its lap."""
        try:
            found = {fit: fit for fit in fits} | shelf.verify(fits)
            passed = {fit: now for fit, now in found.items() if now and now.verified}
            found.update(zip(passed, self._inner.seated(list(passed.values())), strict=True))
        except NotConvergedError:  # a cage that cannot be checked is not chosen
            return dict.fromkeys(fits)
        return found

    def _step(self, lower: Fit | None, upper: Fit | None) -> Step:
        self._rules.budget.watchdog()
        P = (
            self._rules.building.loads.P[upper.lift.first.member.rows].max()
            if upper and not lower
            else 0.0
        )
        step = self._detailer.step(lower, upper, float(P))
        if upper and step.splice and (failures := self._inner.far_starters(upper, step.splice)):
            return self._detailer.without_splice(lower, upper, failures)
        if upper and (splice := step.splice) and splice.z > upper.lift.first.floor:
            pairs = zip(splice.bars, upper.cage.sizes, strict=True)
            heavier = [bar.size for bar, own in pairs if bar.size.area > own.area * 1.001]
            size = max(heavier, key=lambda size: size.area, default=None)
            if size and (failures := self._starter_failures(upper.lift, upper.cage, size)):
                return self._detailer.without_splice(lower, upper, failures)
        return step

    def _failures_on_starters(self, lift: Lift, cage: TiedCage, size: BarSize) -> list[Check]:
        """Under a raised splice stand the larger bars from below, whose hinge may induce more shear."""
        own = cage.column.cage
        db, area = (
            np.maximum(own.diameter, size.diameter),
            np.maximum(own.area, size.area * own.bundle),
        )
        position = own.position + away_from_faces(cage.column) * (db - own.diameter) / 2
        rules = cage.rules.changed(
            cage=replace(own, position=position.round(9), diameter=db, area=area)
        )
        members = as_arrays([lift.first.member], self._rules.building.loads)
        failing = list(filter(any_fails, Detailing(rules, members).checks))
        return checks_of_member(failing, 0, members.loads.names, 0)

    def _with_too_many_marks(self) -> set[str]:
        cages: dict[str, set[str]] = defaultdict(set)
        for fit in (fit for run in self.runs for fit in run.fits):
            cages[fit.lift.first.member.type or ""].add(fit.cage.identity)
        most = self._options.marks_per_type
        return {name for name, own in cages.items() if most and len(own) > most}

    def _limit_marks(self, names: set[str]) -> None:
        """Choose these types' few cages as a schedule by type does, and design their lines again."""
        types = {name: self._members(name) for name in self._types}
        if self._rules.joints:
            search = JointSearch(self._rules, self._rules.joints, self._options, types)
            search.run(lambda members: None)
            found = search.found
        else:
            found = {
                name: revise_type(self._rules, name, types[name], self._options, {})
                for name in names
            }
        for name in sorted(names):
            self._take_marks(name, found[name])
        self._runs.clear()
