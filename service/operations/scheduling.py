"""The route that chooses a building's cages."""

from dataclasses import replace

from schemas.request import Request
from schemas.schedule import ScheduleRequest
from service.checks.building.etabs_design import beside_etabs
from service.checks.building.rules import BuildingRules
from service.checks.schedule.bars.bar_list import bar_list, with_bar_list
from service.checks.schedule.lines.answer import with_lines
from service.checks.schedule.lines.search import DesignedRun
from service.checks.schedule.options import ScheduleOptions
from service.checks.schedule.results import Schedule, TypeSchedule
from service.checks.schedule.revisions.changes import with_changes
from service.checks.schedule.revisions.names import with_lasting_names
from service.checks.schedule.schedule import assemble, by_type, choose_cages
from service.model.building.member import Member
from service.operations.builders.building.assembly import build_building
from service.operations.builders.column import work_of
from service.operations.builders.schedule_model import batch_model
from service.operations.builders.schedule_options import schedule_options, too_large_for_lines
from service.operations.operation import Operation
from service.operations.views import SCHEDULE_VIEWS

USUAL_WORK = 20  # vertices and bars of a column whose bars are yet to be chosen
SECONDS_PER_MEMBER = 0.004  # about the least that a schedule takes


def whole_schedule(
    request: Request,
    rules: BuildingRules,
    options: ScheduleOptions,
    types: dict[str, TypeSchedule],
    runs: list[DesignedRun],
) -> Schedule:
    """The types' schedules as one, with its lines and the model that lets /batch check it."""
    found = beside_etabs(rules, assemble(rules, options, types))
    if options.by == "line":
        found = with_lines(found, rules, runs)
    found = replace(
        found, warnings=[*too_large_for_lines(request, rules.building), *found.warnings]
    )
    if previous := options.previous:
        found = with_lasting_names(found, previous, rules.budget)
    if lines := found.designed_lines:
        stock_length = options.design.office.stock_length
        earlier = previous.bar_marks if previous else ()
        bars = bar_list(lines, rules.code, stock_length, options.mass_unit, earlier)
        found = with_bar_list(found, bars)
    if previous:
        found = with_changes(found, previous, rules, options)
    return replace(found, model=batch_model(request, rules.building, found))


def _work(rules: BuildingRules, member: Member) -> float:
    solves = rules.solves_for(member, every_load=False)
    if rules.building.can_check(member):
        return work_of(rules.of(member).column, solves)
    return solves * USUAL_WORK


def schedule(request: Request) -> Schedule:
    """Choose the cages of a building, with the least steel that passes every member.

    Use it for a building whose bars are open. To check bars that are known, use `/batch`, and for
    one column `/design`.

    It takes what `/batch` takes. A type whose `bars` give only a layout and a cover has its cages
    chosen. Any other is kept and checked. With an earlier answer as the part `previous`, each cage
    that still passes is kept.

    `marks` are the cages, and each of the `members` names its own, or gives the `reason` that it
    has none. With a `structure`, each column line is designed whole, with its `splices` and its
    `bars`.
    """
    rules = build_building(request, lenient=True)
    request.limits.expect("max_seconds", SECONDS_PER_MEMBER * len(rules.building.members))
    work = sum(_work(rules, member) for each in by_type(rules.building).values() for member in each)
    request.limits.enforce("max_work", work)
    options = schedule_options(request, rules.building)
    return whole_schedule(request, rules, options, *choose_cages(rules, options))


SCHEDULE = Operation(
    ScheduleRequest(), schedule, SCHEDULE_VIEWS, takes_forces=True, takes_previous=True
)
OPERATIONS = [SCHEDULE]
