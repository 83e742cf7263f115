"""A building's schedule: the marks of each type, and then the whole that they make."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import isnan

import numpy as np

from service.checks.building.joints import open_for_cages
from service.checks.building.open_input import unknown_clear_heights
from service.checks.building.rules import BuildingRules
from service.checks.design.brief import Brief
from service.checks.design.description import identity_of
from service.checks.design.diagnosis import too_small
from service.checks.design.office import OfficeRules
from service.checks.schedule.joint_results import (
    beam_steel_relied_on,
    marks_with_joint_ties,
    members_with_joints,
)
from service.checks.schedule.larger_section import add_larger_sections
from service.checks.schedule.lines.answer import with_marks
from service.checks.schedule.lines.search import DesignedRun, LineSearch
from service.checks.schedule.masses import added_up
from service.checks.schedule.notices import heavier_above, once_each, with_lap_failures
from service.checks.schedule.of_a_type import not_tried
from service.checks.schedule.options import ScheduleOptions
from service.checks.schedule.results import (
    LocalAxes,
    Schedule,
    ScheduledMark,
    ScheduledMember,
    ScheduleSummary,
    TypeSchedule,
)
from service.checks.schedule.revisions.by_type import revise_type
from service.checks.schedule.revisions.offers import offered_cages
from service.checks.schedule.with_joints import JointSearch, marked_cages
from service.model.building.building import Building
from service.model.building.column_type import Framing
from service.model.building.member import Member
from service.model.building.places import in_natural_order, line_at
from service.model.findings import Omission, RefusalError
from service.model.member import Members
from service.model.verdict import (
    OpenInBuilding,
    OpenItem,
    judge_building,
    not_checked_because,
    verdict_of,
)

_WALL = OpenItem(
    "wall_not_scheduled",
    "It is a pier, and walls are not scheduled.",
    "Check its strength with /batch, and design it by other means.",
)
_LOCAL_AXES = {0: ("+3", "+2"), 90: ("+2", "-3"), 180: ("-3", "-2"), 270: ("-2", "+3")}


def by_type(building: Building) -> dict[str, list[Member]]:
    """The members that can be scheduled, in the order of their types' names."""
    found: dict[str, list[Member]] = {}
    for member in building.members:
        if member.kind == "column" and not member.faults:
            found.setdefault(member.type or "", []).append(member)
    return {name: found[name] for name in sorted(found, key=in_natural_order)}


def schedule_types(
    rules: BuildingRules,
    options: ScheduleOptions,
    progress: Callable[[int], None] = lambda members: None,
) -> dict[str, TypeSchedule]:
    """Choose or check each type's cages, and find larger sections for the members that need them."""
    found, types = {}, by_type(rules.building)
    if rules.joints:
        search = JointSearch(rules, rules.joints, options, types)
        search.run(progress)
        found, types = search.found, search.members
    else:
        for name, members in types.items():
            found[name] = revise_type(rules, name, members, options, {})
            progress(len(members) - len(found[name].unserved))
    _add_larger_sections(rules, options, found, types, progress)
    return found


def choose_cages(
    rules: BuildingRules,
    options: ScheduleOptions,
    progress: Callable[[int], None] = lambda members: None,
) -> tuple[dict[str, TypeSchedule], list[DesignedRun]]:
    """Each type's marks, and with `by` line the lines that they were designed in."""
    if options.by == "type":
        return schedule_types(rules, options, progress), []
    options = replace(options, preferred=offered_cages(rules, rules.building.members, options))
    search = LineSearch(rules, options, types := by_type(rules.building))
    search.run()
    found = with_marks(rules, options, search)
    progress(sum(len(part.members) - len(part.unserved) for part in found.values()))
    by_the_code = replace(options, design=replace(options.design, office=OfficeRules()))
    _add_larger_sections(rules, by_the_code, found, types, progress)
    return found, search.runs


def _add_larger_sections(
    rules: BuildingRules,
    options: ScheduleOptions,
    found: dict[str, TypeSchedule],
    types: dict[str, list[Member]],
    progress: Callable[[int], None],
) -> None:
    for name, members in types.items():
        add_larger_sections(found[name], rules, members, options.design)
        progress(len(found[name].unserved))


def assemble(
    rules: BuildingRules, options: ScheduleOptions, types: dict[str, TypeSchedule]
) -> Schedule:
    building, parts, unit = rules.building, types.values(), options.mass_unit
    marks = _labelled(_with_twins([mark for part in parts for mark in part.marks]))
    members = _members(rules, options, types)
    members, of_joints = members_with_joints(rules, types, members)
    marks = marks_with_joint_ties(rules, marks, members)
    omissions = _omissions_with_marks(rules, marks, members)
    omissions += open_for_cages(rules, marked_cages(rules, types))
    shared = OpenInBuilding(omissions)
    members = [_judged(member, shared) for member in members]
    marked, unchecked = sum(m.count for m in marks), sum(not m.checked for m in members)
    storeys = [level.name for level in building.levels]
    warnings = building.warnings + heavier_above(storeys, members, marks)
    warnings += [each for part in parts for each in part.warnings]
    if options.by == "type":
        marks, of_laps = with_lap_failures(rules, marks, members, options.design.units)
        warnings += of_laps
    omissions += [each for part in parts for each in part.omissions]
    if rules.joints:
        omissions = rules.joints.settled(omissions) + of_joints
    return Schedule(
        ok=0 < marked == len(members),
        ratio=max((mark.ratio for mark in marks), default=None),
        summary=ScheduleSummary(marked, len(members) - marked - unchecked, unchecked),
        max_ratio=options.design.max_ratio,
        beam_steel=beam_steel_relied_on(rules),
        excess=max((part.excess for part in parts), default=0.0),
        marks=[replace(mark, steel=added_up([mark.steel], unit)) for mark in marks],
        members=members,
        steel=added_up((mark.steel for mark in marks), unit),
        rules=rules,
        storeys=storeys,
        lines=list(building.lines),
        skipped=building.skipped or None,
        **judge_building([(each.id, each.verdict, each.open) for each in members], omissions),
        table=building.table,
        code=rules.code.name,
        warnings=once_each(warnings, {mark.mark for mark in marks}),
    )


def _with_twins(marks: list[ScheduledMark]) -> list[ScheduledMark]:
    """Point out the marks that repeat a cage, as those of types that differ only in name do."""
    first: dict[str, str] = {}
    twins = [first.setdefault(repr((mark.column, mark.end_zone)), mark.mark) for mark in marks]
    return [
        mark if twin == mark.mark else replace(mark, same_as=twin)
        for mark, twin in zip(marks, twins, strict=True)
    ]


def _labelled(marks: list[ScheduledMark]) -> list[ScheduledMark]:
    labels: dict[str, str] = {}
    return [
        replace(mark, label=labels.setdefault(identity_of(mark.column), f"C{len(labels) + 1}"))
        for mark in marks
    ]


def _members(
    rules: BuildingRules, options: ScheduleOptions, types: dict[str, TypeSchedule]
) -> list[ScheduledMember]:
    """Every member in the building's order, with the reason for each that was not tried."""
    building = rules.building
    has_local_axes = building.table and building.table.layout in ("etabs", "sap2000")

    @cache
    def lack_of_room(name: str, framing: Framing) -> str | None:
        """Why no cage fits an open type. Knowing takes no loads, so a faulty member is told too."""
        if not ((column_type := building.column_types.get(name)) and column_type.is_open):
            return None
        nobody = Members.of(building.loads.take(np.zeros(0, dtype=np.intp)), [], [], None)
        try:
            found = too_small(Brief.of(rules.code, column_type, framing, nobody, options.design))
        except (RefusalError, options.design.budget.error):
            options.design.budget.watchdog()  # the clock refuses, and must not change the answer
            return None
        return found.reason(options.design.units) if found else None

    def scheduled(member: Member) -> ScheduledMember:
        name, reasons = member.type or "", [fault.detail for fault in member.faults]
        if not reasons:
            is_wall = member.kind == "wall"
            return not_tried(member, _WALL) if is_wall else types[name].members[member.id]
        if member.kind == "column" and (no_room := lack_of_room(name, member.framing)):
            reasons.append(no_room)
        return not_tried(member, not_checked_because(" ".join(reasons)))

    return [
        replace(
            scheduled(member),
            local_axes=LocalAxes(*_LOCAL_AXES[member.rotation]) if has_local_axes else None,
            grid=member.bottom and line_at(building.structure.grids, member.bottom),
            bottom=member.bottom,
            top=member.top,
            plan_angle=member.plan_angle if member.bottom else None,
        )
        for member in building.members
    ]


def _omissions_with_marks(
    rules: BuildingRules, marks: list[ScheduledMark], scheduled: list[ScheduledMember]
) -> list[Omission]:
    """The building's omissions. Whether an unknown clear height matters depends on the cage."""
    building, without_cages = rules.building, list(unknown_clear_heights(rules))
    with_cages = replace(
        building,
        column_types={**building.column_types, **{mark.mark: mark.column_type for mark in marks}},
        members=[
            member._replace(type=found.mark or member.type)
            for member, found in zip(building.members, scheduled, strict=True)
            if not isnan(member.least_clear_height)
        ],
    )
    others = [each for each in building.omissions if each not in without_cages]
    return [*others, *unknown_clear_heights(replace(rules, building=with_cages))]


def _judged(member: ScheduledMember, shared: OpenInBuilding) -> ScheduledMember:
    """The member with its share of what the building as a whole leaves open."""
    open_items = shared.of(member.id, member.open) if member.checked else member.open
    verdict = verdict_of(fails=member.verdict == "fail", open_items=open_items)
    return replace(member, verdict=verdict, open=open_items)
