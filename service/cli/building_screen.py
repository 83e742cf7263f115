"""What `colcheck check` and `colcheck design` show of a building."""

from collections import Counter
from collections.abc import Iterator

from rich.table import Table

from schemas.request import Request
from service.checks.building.results import Batch, MemberResult
from service.checks.schedule.results import Schedule
from service.cli import screen
from service.cli.change_notes import change_notes
from service.cli.summary import (
    Summary,
    cautions,
    headline,
    name_members,
    open_lines,
    ratio_or_dash,
    verbose_lines,
)
from service.model.table_read import TableRead
from service.model.wording import listed
from service.operations.operation import Answer
from service.report.descriptions import (
    abbreviate_ties,
    describe_bars,
    describe_faces,
    describe_facing,
)
from service.report.display import Display
from service.report.failures import failed_rules
from service.report.outcome import VERDICTS_IN_A_TABLE, outcome_of
from service.report.result_tables import FORCES, worst_first
from service.report.schedule.contents import limit_for_beams
from service.report.text import counted, ratio

WORST_SHOWN = 8


def _members_table(members: list[MemberResult], display: Display, with_shear: bool) -> Table:
    table = Table(box=None, pad_edge=False)
    for name in ("Member", "Type", "Result", "Ratio", *["Shear"] * with_shear, "Load"):
        table.add_column(name, overflow="fold")
    for name, dimension in FORCES.items():
        heading = f"{display.language(name)} {display.unit(dimension)}"
        table.add_column(heading, justify="right", overflow="fold")
    for member in members:
        load = member.governing
        assert load
        cells = [
            member.id,
            member.type,
            VERDICTS_IN_A_TABLE[member.verdict],
            ratio_or_dash(member.ratio),
        ]
        cells += [*[ratio_or_dash(member.shear_ratio)] * with_shear, load.name or ""]
        cells += [f"{force:.1f}" for force in (load.P, load.Mx, load.My)]
        table.add_row(*map(screen.printable, cells), style=None if member.ok else "bold red")
    return table


def _marks_table(schedule: Schedule, display: Display) -> Table:
    table = Table(box=None, pad_edge=False)
    for name in ("Mark", "Bars", f"{display.language('Ties')}, {display.unit('length')}"):
        table.add_column(name, overflow="fold")
    for name in ("Steel", "Ratio", "Members"):
        table.add_column(name, justify="right", overflow="fold")
    for mark in schedule.marks:
        bars = filter(None, [describe_bars(mark.column.bars), describe_faces(mark.column.bars)])
        ties = abbreviate_ties(mark.column.transverse, display.language, under_heading=True)
        cells = [mark.mark, ", ".join(bars), ties]
        cells += [f"{mark.rho:.2%}", ratio(mark.ratio), f"{mark.count:,}"]
        table.add_row(*map(screen.printable, cells))
    return table


def _failing_lines(result: Batch | Schedule, display: Display, verbose: bool) -> Iterator[str]:
    """A line for each rule that is failed, with the figures of the member that fails it worst."""
    for rule in failed_rules(result, display, by_member=verbose):
        others = f", and {len(rule.members) - 1:,} more like it" * (len(rule.members) > 1)
        name = f"Member {rule.worst}" if rule.worst.isdigit() else rule.worst
        yield f"{name}{others}: {rule.sentence}"


def _table_notes(read: TableRead) -> Iterator[str]:
    units = ", ".join(dict.fromkeys(read.units.values()))
    cases = f" Cases checked: {listed(read.cases, 4)}." if read.cases else ""
    yield f"Read {read.rows_used:,} rows of forces, in {units}.{cases}"
    if (fit := read.reconciled) and fit.members:
        yield f"The forces fit the model in {fit.agree:,} of {counted(fit.members, 'member')}."


def _table_details(read: TableRead) -> Iterator[str]:
    mapping = ", ".join(f"{force} = {source}" for force, source in read.mapping.items())
    source = f"{read.layout} forces" + (f" on {read.sheet}" if read.sheet else "")
    units = ", ".join(f"{name} in {unit}" for name, unit in read.units.items())
    yield f"The table holds {source}: {mapping}; {units}."
    if read.cases:
        yield f"Cases checked: {listed(read.cases, len(read.cases))}."
    for reason, count in read.skipped.items():
        yield f"Rows skipped ({reason}): {count:,}."


def _beside_etabs(result: Batch | Schedule) -> Iterator[str]:
    designs = [(each.etabs.ratio_at_As, each.id) for each in result.members if each.etabs]
    if found := [(figure, name) for figure, name in designs if figure is not None]:
        worst, name = max(found, key=lambda each: each[0])
        over = sum(figure > 1 for figure, _ in found)
        yield (
            f"With the steel that ETABS requires, {over:,} of {counted(len(found), 'member')} "
            f"would exceed a ratio of 1. The greatest is {ratio(worst)}, in {name}."
        )


def _notes(result: Batch | Schedule) -> Iterator[str]:
    yield from _beside_etabs(result)
    if result.table:
        yield from _table_notes(result.table)
    if skipped := [each.id for each in result.skipped or ()]:
        yield f"Skipped, as no concrete columns: {name_members(skipped, verbose=False)}."
    marks = result.marks if isinstance(result, Schedule) else []
    yield from cautions(outcome_of(result), {mark.mark for mark in marks})


def _details(result: Batch | Schedule, request: Request) -> Iterator[str]:
    if result.table:
        yield from _table_details(result.table)
    yield from screen.skipped_lines(result.skipped or ())
    yield from verbose_lines(outcome_of(result), request)


def _to_do(result: Batch | Schedule, display: Display, verbose: bool) -> list[str]:
    return [*_failing_lines(result, display, verbose), *open_lines(outcome_of(result), verbose)]


def batch_summary(answer: Answer, verbose: bool) -> Summary:
    display = answer.display
    batch: Batch = display.in_units(answer.result)
    counts, shown = batch.summary, worst_first(batch)[: None if verbose else WORST_SHOWN]
    verdicts: Counter[str] = Counter(member.verdict for member in batch.members)
    parts = [
        f"{verdicts[verdict]:,} {verdict}" for verdict in VERDICTS_IN_A_TABLE if verdicts[verdict]
    ]
    left_open = counts.passed - verdicts["pass"]
    incomplete = f"{left_open:,} incomplete, " if left_open else ""
    scope = [] if batch.scope == "member" else ["Not covered: shear, detailing."]
    return Summary(
        headline=headline(
            outcome_of(batch),
            f"{counted(len(batch.members), 'member')}: {', '.join(parts) or 'none'}.",
        ),
        to_do=_to_do(batch, display, verbose),
        table=_members_table(shown, display, batch.scope == "member") if shown else None,
        table_lines=len(shown) + 1,
        notes=[*scope, *_notes(batch)],
        details=list(_details(batch, answer.request)),
        closing=(
            f"{batch.code}. Loads: {counts.loads:,}. Members: {verdicts['pass']:,} passed, "
            f"{incomplete}{counts.failed:,} failed, {counts.not_checked:,} not checked."
        ),
    )


def _steel_notes(schedule: Schedule, display: Display) -> Iterator[str]:
    marked = (each.local_axes for each in schedule.members if each.mark and each.local_axes)
    if facings := dict.fromkeys(map(describe_facing, marked)):
        yield f"The columns face with {', or '.join(facings)}."
    if schedule.quantities and schedule.quantities.steel:
        total = f"{schedule.quantities.steel:,.0f} {schedule.steel.unit}"
        yield display.language.prose(f"Steel: {total}, with its ties, laps, dowels and hooks.")
    elif (steel := schedule.steel).total:
        yield display.language.prose(
            f"Steel: {steel.longitudinal:,.0f} {steel.unit} of bars and "
            f"{steel.transverse:,.0f} {steel.unit} of ties, without laps and hooks."
        )
    if schedule.excess:
        yield f"A {schedule.by}'s steel may be up to {schedule.excess:.2%} above the least possible."


def schedule_summary(answer: Answer, verbose: bool) -> Summary:
    display = answer.display
    schedule: Schedule = display.in_units(answer.result)
    counts, members = schedule.summary, schedule.members
    marked = f"{counts.marked:,} of {counted(len(members), 'member')} have a mark"
    if schedule.marks and schedule.max_ratio != 1:
        marked += f", within a ratio of {schedule.max_ratio:g}"
    limits = [limit_for_beams(schedule.beam_steel)] if schedule.beam_steel else []
    return Summary(
        headline=headline(outcome_of(schedule), f"{marked}."),
        to_do=_to_do(schedule, display, verbose),
        table=_marks_table(schedule, display) if schedule.marks else None,
        notes=[
            *change_notes(schedule.changes, verbose),
            *_steel_notes(schedule, display),
            *limits,
            *_notes(schedule),
        ],
        details=list(_details(schedule, answer.request)),
        closing=(
            f"{schedule.code}. Marks: {len(schedule.marks):,}. Members: {counts.marked:,} "
            f"with a mark, {counts.unmarked:,} without, {counts.not_checked:,} not checked."
        ),
    )
