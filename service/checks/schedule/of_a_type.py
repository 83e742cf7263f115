"""One type's marks and members, whether its cages are chosen or were given."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import isfinite

import numpy as np

from service.checks.building.geometry import geometry_of
from service.checks.building.rules import BuildingRules
from service.checks.design.brief import Brief, DesignOptions
from service.checks.design.description import bar_sizes, describe
from service.checks.design.diagnosis import failures_within
from service.checks.design.obstacle import Obstacle, obstacle_of_own_bars
from service.checks.member.verdicts import Verdicts, check_members
from service.checks.schedule.marks import MarkSearch
from service.checks.schedule.masses import DENSITY, masses, transverse_mass
from service.checks.schedule.options import USUAL_MARKS, ScheduleOptions
from service.checks.schedule.results import ScheduledMark, ScheduledMember, TypeSchedule
from service.core.surface import NotConvergedError
from service.model.building.column_type import ColumnType
from service.model.building.member import Member, as_arrays
from service.model.check_wording import ShownUnit
from service.model.findings import Notice, RefusalError
from service.model.verdict import (
    OpenItem,
    not_checked_because,
    open_by_position,
    verdict_of,
    without_remedies,
)

Checked = list[tuple[list[Member], Verdicts]]
Units = Mapping[str, ShownUnit]
LeastSteel = Mapping[
    str | None, float
]  # by member's id, where a weak floor asks for an area of bars


def _placed(member: Member, *, fails: bool, open_items: list[OpenItem]) -> ScheduledMember:
    return ScheduledMember(
        id=member.id,
        type=member.type,
        mark=None,
        verdict=verdict_of(fails=fails, open_items=open_items),
        open=open_items,
        ratio=None,
        shear_ratio=None,
        lu=member.lu,
        guid=member.guid,
        geometry=geometry_of(member),
        storey=member.storey,
        line=member.line,
        checked=True,
    )


def not_tried(member: Member, why: OpenItem) -> ScheduledMember:
    return replace(_placed(member, fails=False, open_items=[why]), checked=False, reason=why.reason)


def _stopped(member: ScheduledMember, obstacle: Obstacle, units: Units) -> ScheduledMember:
    return replace(
        member,
        reason=obstacle.reason(units),
        failed=obstacle.failed,
        failures=obstacle.checks,
        remedy=obstacle.remedy,
        nearest=obstacle.nearest,
    )


def without_mark(member: Member, obstacle: Obstacle, units: Units) -> ScheduledMember:
    return _stopped(_placed(member, fails=True, open_items=[]), obstacle, units)


def in_groups(rules: BuildingRules, members: list[Member]) -> Iterator[list[Member]]:
    """Group the members in order of id, so that nothing depends on the order they came in."""
    members = sorted(members, key=lambda member: member.id or "")
    return ([members[at] for at in group] for group in rules.groups(members))


def set_aside(found: TypeSchedule, members: list[Member], error: Exception) -> None:
    reason = "The solver did not converge on this member's type."
    if isinstance(error, RefusalError):
        reason = " ".join(fault.detail for fault in error.faults)
    found.members |= {
        member.id: not_tried(member, not_checked_because(reason)) for member in members
    }


def _end_zone(verdicts: Verdicts) -> float:
    assert verdicts.detailing
    return verdicts.detailing.review.ties.confined_length or 0.0


def add_members(found: TypeSchedule, name: str, checked: Checked, options: DesignOptions) -> None:
    """Give the mark to each member that passes with its cage."""
    max_ratio = options.max_ratio
    for members, verdicts in checked:
        options.budget.watchdog()
        ratios = verdicts.strength.ratio[verdicts.governing].tolist()
        omissions = verdicts.not_checked()
        open_items = open_by_position(omissions, len(members))
        for at, member in enumerate(members):
            shear = float(verdicts.shear_ratio[at])
            fails = not verdicts.ok[at] or ratios[at] > max_ratio
            result = replace(
                _placed(member, fails=fails, open_items=open_items[at]),
                mark=None if fails else name,
                ratio=ratios[at],
                governing=verdicts.members.loads.names[verdicts.governing[at]],
                shear_ratio=shear if isfinite(shear) else None,
            )
            if fails:
                obstacle = obstacle_of_own_bars(failures_within(verdicts, at, max_ratio))
                result = _stopped(result, obstacle, options.units)
            found.members[member.id] = result
        found.warnings += [Notice(w.code, f"{name}: {w.message}") for w in verdicts.warnings()]
        found.omissions += without_remedies(omissions)


def add_mark(
    found: TypeSchedule, name: str, column_type: ColumnType, checked: Checked, *, kept: bool
) -> None:
    """List the mark, if any member has it."""
    results = (found.members[member.id] for members, _ in checked for member in members)
    if not (marked := [each for each in results if each.mark]):
        return
    column, described = checked[0][1].rules.column, describe(column_type)
    end_zone = max(_end_zone(verdicts) for _, verdicts in checked) or None
    placed = (each for members, _ in checked for each in members if found.members[each.id].mark)
    lu = np.array([member.length_of_cage for member in placed], dtype=float)
    steel = masses(
        [
            *(
                (size.name, size.area * column.cage.bundle * lu.sum() * DENSITY, 0.0)
                for size in bar_sizes(column_type)
            ),
            (column.transverse.size.name, 0.0, transverse_mass(column, lu, end_zone)),
        ]
    )
    found.marks.append(
        ScheduledMark(
            mark=name,
            type=checked[0][0][0].type or "",
            kept=kept,
            column=described,
            column_type=column_type,
            Ast=column.Ast,
            rho=column.rho,
            ratio=max(member.ratio or 0.0 for member in marked),
            count=len(marked),
            end_zone=end_zone,
            steel=steel,
        )
    )


def _keep(
    rules: BuildingRules, name: str, members: list[Member], options: ScheduleOptions
) -> TypeSchedule:
    """Check the type's own cage, which is its one mark."""
    found, checked, mark = TypeSchedule(), [], f"{name}{options.separator}1"
    for group in in_groups(rules, members):
        try:
            arrays = as_arrays(group, rules.building.loads)
            checked.append((group, check_members(rules.of(group[0]), arrays, every_load=False)))
        except (RefusalError, NotConvergedError) as error:
            set_aside(found, group, error)
    if checked:
        add_members(found, mark, checked, options.design)
        add_mark(found, mark, rules.building.column_types[name], checked, kept=True)
    return found


def briefs_of(
    rules: BuildingRules,
    name: str,
    members: list[Member],
    options: DesignOptions,
    found: TypeSchedule,
) -> tuple[list[Brief], list[list[Member]]]:
    """A brief for each group of an open type's members. A group that is refused is set aside."""
    briefs, groups = [], []
    column_type, loads = rules.building.column_types[name], rules.building.loads
    for group in in_groups(rules, members):
        try:
            framing, arrays = group[0].framing, as_arrays(group, loads)
            briefs.append(Brief.of(rules.code, column_type, framing, arrays, options))
            groups.append(group)
        except RefusalError as error:
            set_aside(found, group, error)
    return briefs, groups


def _choose(
    rules: BuildingRules,
    name: str,
    members: list[Member],
    options: ScheduleOptions,
    least_steel: LeastSteel,
) -> TypeSchedule:
    """Choose an open type's marks, which are numbered from the lightest."""
    briefs, groups = briefs_of(rules, name, members, options.design, found := TypeSchedule())
    in_order = [member for group in groups for member in group]
    if not briefs:
        return found
    lengths = [member.length_of_cage for member in in_order]
    usual = float(np.mean([lu for lu in lengths if lu] or 1.0))
    try:
        search = MarkSearch(briefs)
        search.require_steel(np.array([least_steel.get(member.id, 0.0) for member in in_order]))
        chosen = search.marks(
            np.array([lu or usual for lu in lengths]), options.marks_per_type or USUAL_MARKS
        )
    except (RefusalError, NotConvergedError) as error:
        set_aside(found, in_order, error)
        return found
    for number, mark in enumerate(chosen.marks, 1):
        own = (in_order[at] for at in mark.members.tolist())
        checked = [([next(own) for _ in range(len(v.members))], v) for v in mark.verdicts]
        label = f"{name}{options.separator}{number}"
        add_members(found, label, checked, options.design)
        add_mark(found, label, briefs[0].type_with(mark.pattern, mark.column), checked, kept=False)
    for at, obstacle in chosen.obstacles.items():
        options.design.budget.watchdog()
        found.members[in_order[at].id] = without_mark(in_order[at], obstacle, options.design.units)
    found.unserved, found.excess = {in_order[at].id for at in chosen.unserved}, chosen.excess
    return found


def schedule_type(
    rules: BuildingRules,
    name: str,
    members: list[Member],
    options: ScheduleOptions,
    least_steel: LeastSteel,
) -> TypeSchedule:
    if faults := rules.building.undesignable.get(name):
        set_aside(found := TypeSchedule(), members, RefusalError(*faults))
        return found
    if rules.building.column_types[name].is_open:
        return _choose(rules, name, members, options, least_steel)
    return _keep(rules, name, members, options)
