"""A schedule made in this process, or a type at a time by a service."""

from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from dataclasses import replace

from schemas.fields import Json
from service.checks.building.geometry import geometry_of
from service.checks.schedule.larger_section import CUT_SHORT
from service.checks.schedule.lines.search import DesignedRun
from service.checks.schedule.masses import added_up
from service.checks.schedule.results import ScheduledMark, ScheduledMember, TypeSchedule
from service.checks.schedule.schedule import by_type, choose_cages, schedule_types
from service.cli.job import Advance, Job
from service.cli.pieces import request_body
from service.cli.remote import Service, TooLargeError
from service.model.building.column_type import ColumnType
from service.model.building.member import Member
from service.model.findings import Notice, Omission
from service.operations.builders.column import build_column_type
from service.operations.builders.schedule_model import column_of_mark, separator
from service.operations.builders.schedule_options import schedule_options
from service.operations.decoding import decode
from service.operations.operation import Answer
from service.operations.scheduling import SCHEDULE, whole_schedule

_SAID_OF_THE_WHOLE = ("more_steel_above", "cannot_be_lapped")  # when the types are put together


def _request(job: Job, members: list[Member], positions: dict[str | None, int]) -> Json:
    body = request_body(job, [(positions[member.id], member.rows) for member in members])
    if separator(job.model["column_types"]) != separator(()):  # the others bear on marks' names
        body["column_types"] = job.model["column_types"]
    body["by"] = "type"
    return body | {k: job.model[k] for k in ("candidates", "marks_per_type") if k in job.model}


def _type_of_mark(job: Job, answer: Json, mark: str) -> ColumnType:
    given = column_of_mark(answer["model"], mark, job.request).data["column"]
    return build_column_type(job.request, given)


def _from_answer(job: Job, answer: Json) -> TypeSchedule:
    units = job.request.units
    marks = [
        decode(ScheduledMark, mark, units, column_type=_type_of_mark(job, answer, mark["mark"]))
        for mark in answer["marks"]
    ]
    return TypeSchedule(
        marks=[replace(mark, steel=added_up([mark.steel], "kg")) for mark in marks],
        members={each["id"]: decode(ScheduledMember, each, units) for each in answer["members"]},
        excess=answer["excess"],
        warnings=[Notice(**w) for w in answer["warnings"] if w["code"] not in _SAID_OF_THE_WHOLE],
        omissions=[Omission(**each) for each in answer["not_checked"]],
    )


def _placed(found: ScheduledMember, member: Member) -> ScheduledMember:
    """Add what the structure says of the member, which the service saw nothing of."""
    geometry, storey, line = geometry_of(member), member.storey, member.line
    return replace(found, guid=member.guid, geometry=geometry, storey=storey, line=line)


def _one_type(
    job: Job, service: Service, members: list[Member], positions: dict[str | None, int]
) -> TypeSchedule:
    """Have the service schedule a type. One past its limits cannot be halved, and is done here.

    So is one with columns in pieces, whose steel the service would weigh over their lu.
    """
    if not any(member.is_in_parts for member in members):
        with suppress(TooLargeError):
            found = _from_answer(job, service.check(_request(job, members, positions), "schedule"))
            if CUT_SHORT not in found.warnings:
                placed = {each.id: _placed(found.members[each.id], each) for each in members}
                return replace(found, members=placed)
    options = schedule_options(job.request, job.building)
    (found,) = schedule_types(job.rules.for_only(members), options).values()
    return found


def _spread(job: Job, service: Service, jobs: int, advance: Advance) -> dict[str, TypeSchedule]:
    positions = {member.id: at for at, member in enumerate(job.building.members)}
    pool = ThreadPoolExecutor(jobs)
    try:
        sent = {
            name: pool.submit(_one_type, job, service, members, positions)
            for name, members in by_type(job.building).items()
        }
        for future in as_completed(sent.values()):
            advance(len(future.result().members), len(job.building.members))
    finally:
        pool.shutdown(cancel_futures=True)
    return {name: future.result() for name, future in sent.items()}


def run(job: Job, service: Service | None, jobs: int, advance: Advance) -> Answer:
    request, total = job.request, len(job.building.members)
    options = schedule_options(request, job.building)
    types_are_apart = options.by == "type" and not (job.rules.joints or options.previous)
    if service and types_are_apart:
        # An import's covers and utilization limit are set for a schedule as it is read.
        job = replace(job, model=request.data["sent"])
        types, runs = _spread(job, service, jobs, advance), list[DesignedRun]()
    else:
        types, runs = choose_cages(job.rules, options, lambda done: advance(done, total))
    return SCHEDULE.answer_with(request, whole_schedule(request, job.rules, options, types, runs))
