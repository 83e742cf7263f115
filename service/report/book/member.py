"""One member's full report, as the building's answer judged it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from service.checks.building.one_member import as_typed
from service.checks.member.member_strength import worst_sections
from service.checks.member.verdicts import Verdicts
from service.checks.schedule.results import Schedule, ScheduledMember
from service.checks.working.in_building import Case, JudgedBuilding
from service.model.findings import Check, Notice
from service.model.loads import MemberLoads, rows_in
from service.model.working.parts import Part
from service.report import diagrams, text
from service.report.book.inputs import Describer
from service.report.book.outcomes import Findings, left_out, limit_of_scope, why_not
from service.report.book.table_rows import with_table_rows
from service.report.display import Display, rows
from service.report.document import report
from service.report.fact_tables import Fact, InputLine, InputSheet, Table, figures_of, table_of
from service.report.load_figures import load_figures
from service.report.section_drawing import section_drawing
from service.report.svg import Panel
from service.report.working import printed

MOST_LISTED = 8  # of the loads that govern nothing, with all their figures


def _own_warnings(building: JudgedBuilding, case: Case) -> list[Notice]:
    """The building's warnings, but for those that begin with the names of other cages."""
    others = {*building.cages, *(each.member.type for each in building.cases)}
    others -= {case.cage, case.member.type}
    warnings = building.answer.warnings
    return [w for w in warnings if not others >= set(w.message.partition(": ")[0].split(", "))]


def _findings(
    building: JudgedBuilding, case: Case, verdicts: Verdicts | None, display: Display
) -> Findings:
    found, checks = case.found, building.checks_of(case, verdicts)
    # Another cage may leave out a check that this member has.
    own = {each.name for each in verdicts.not_checked()} if verdicts else set()
    made = {check.name for check in checks} - own
    return Findings(
        verdict=found.verdict,
        open=found.open,
        ratio=found.ratio,
        shear_ratio=found.shear_ratio,
        reason=why_not(case, display),
        checks=checks,
        warnings=_own_warnings(building, case),
        not_checked=[each for each in left_out(building) if each.name not in made],
    )


def _load_facts(loads: MemberLoads, display: Display) -> list[list[Fact]]:
    """Each load's first-order figures, without the columns that say nothing."""
    listed = [figures_of(row, display).facts for row in rows(display.in_units(as_typed(loads)))]
    told = {
        f.name for row in listed for f in row if f.name != "seismic" and text.is_number(f.value)
    }
    told |= {"seismic"} if not loads.seismic.all() else set()
    return [
        [Fact("name", text.load_name(loads.names[at], at)), *(f for f in row if f.name in told)]
        for at, row in enumerate(listed)
    ]


def _loads(
    loads: MemberLoads, verdicts: Verdicts | None, governing: set[int], display: Display
) -> tuple[list[Table], list[tuple[str, str]]]:
    """Tables of the loads, and for those that are too many to list, each name's greatest ratio."""
    facts = _load_facts(loads, display)
    ratios = verdicts.strength.ratio.tolist() if verdicts else []
    for row, ratio in zip(facts, ratios, strict=False):
        row.append(Fact("ratio", ratio))
    others = [at for at in range(len(loads)) if at not in governing]
    tables = [table_of("Loads that govern", [facts[at] for at in sorted(governing)])]
    greatest: dict[str, float] = {}
    if len(others) <= MOST_LISTED or not ratios:
        tables.append(table_of("Other loads" if governing else "Loads", [facts[n] for n in others]))
    else:
        for at in sorted(others, key=lambda at: -ratios[at]):
            greatest.setdefault(facts[at][0].value, ratios[at])
    brief = [(name, text.ratio(ratio)) for name, ratio in greatest.items()]
    return [table for table in tables if table.rows], brief


def _drawn(
    building: JudgedBuilding, case: Case, verdicts: Verdicts, display: Display
) -> tuple[InputSheet, list[Panel]]:
    cage, rules, names = building.cage_of(case), verdicts.rules, verdicts.members.loads.names
    assert cage
    results = worst_sections(rules, names, verdicts.strength, verdicts.load_ok)
    crossties = verdicts.detailing.review.ties.crossties if verdicts.detailing else None
    working = display.in_units(load_figures(rules, results, int(verdicts.governing[0]), crossties))
    marks = building.answer.marks if isinstance(building.answer, Schedule) else []
    mark = next((each for each in marks if each.mark == case.cage), None)
    return Describer(display).cage(cage, working.section_lines, mark), [
        section_drawing(working.section_lines, working.state, display),
        diagrams.interaction_diagram(working.curve, display, display.in_units(results)),
    ]


def _standing(building: JudgedBuilding, case: Case, verdicts: Verdicts | None) -> str:
    """Which cage the working is of."""
    if case.cage:
        is_mark = isinstance(case.found, ScheduledMember)
        uncovered = " Shear and detailing are not checked." * bool(limit_of_scope(building))
        return f"It has {'mark' if is_mark else 'type'} {case.cage}.{uncovered}"
    if not isinstance(case.found, ScheduledMember):
        return ""
    tried = "the nearest cage" if verdicts and verdicts.detailing else "the strongest cage"
    tried = "its own bars" if building.answer.rules.building.can_check(case.member) else tried
    return "It has no mark." + f" The working is of {tried}." * bool(verdicts)


def _unmarked_below(building: JudgedBuilding, member_id: str) -> Iterator[InputLine]:
    splices = building.answer.splices if isinstance(building.answer, Schedule) else None
    for splice in splices or ():
        if splice.above == member_id and splice.below and not building.case_of(splice.below).cage:
            words = f"{splice.below} has no mark, so the splice is to dowels. It may change with that cage"
            yield InputLine("Below it", words, [])


def _governing(parts: list[Part], checks: list[Check]) -> set[int]:
    loads = [part.load for part in parts] + [check.load for check in checks]
    return {load for load in loads if load is not None}


def member_report(
    building: JudgedBuilding, member_id: str, display: Display, options: list[InputLine]
) -> bytes:
    case, model = building.case_of(member_id), building.rules.building
    verdicts, describer = building.verdicts_of(case), Describer(display)
    findings = _findings(building, case, verdicts, display)
    parts = with_table_rows(building.work(case, verdicts), model, case.member, display)
    inputs, panels = _drawn(building, case, verdicts, display) if verdicts else (InputSheet(), [])
    inputs.lines += describer.member(model, case.member)
    if in_line := building.in_lines.get(member_id):
        inputs.lines += [describer.splice(in_line), *_unmarked_below(building, member_id)]
    inputs.lines += options
    context: dict[str, Any] = {"standing": _standing(building, case, verdicts), "other_loads": []}
    if case.member.rows:
        loads, governing = (
            model.loads.take(rows_in([case.member.rows])),
            _governing(parts, findings.checks),
        )
        tables, context["other_loads"] = _loads(loads, verdicts, governing, display)
        inputs = replace(inputs, tables=inputs.tables + tables)
    context["assumptions"] = verdicts.rules.section_working.assumptions if verdicts else ""
    context["parts"] = printed(parts, display)
    # The closing table repeats no check that passes in the working.
    settled = {check.name for part in parts for check in part.checks if check.ok}
    left = [check for check in findings.checks if not (check.ok and check.name in settled)]
    findings = replace(findings, checks=left)
    context["verdict_in_header"] = "{}" + limit_of_scope(building)
    return report("member", "Member", findings, display, inputs, panels, member_id, **context)
