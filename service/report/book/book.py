"""The calculation book: a front sheet, two pages for each cage, and a line for each member."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from service.checks.schedule.results import Schedule
from service.checks.working.in_building import Governed, JudgedBuilding
from service.report import text
from service.report.book import room
from service.report.book.assumptions import assumptions
from service.report.book.cage_pages import cage_pages
from service.report.book.choosing import chosen_working
from service.report.book.outcomes import (
    Findings,
    joint_ratio,
    left_out,
    limit_of_scope,
    line_of,
    why_not,
)
from service.report.display import Display
from service.report.document import report
from service.report.fact_tables import InputLine, InputSheet
from service.report.failures import FailedRule, failed_rules
from service.report.outcome import VERDICTS_IN_A_TABLE
from service.report.working import PrintedPart

_MOST_WORKED = 6  # of the rules that keep members from a mark


def _without_a_cage(building: JudgedBuilding, display: Display) -> dict[str, list[str]]:
    """The ids of the members that have no cage, by their reason."""
    found = defaultdict(list)
    for case in building.by_cage.get(None, ()):
        building.rules.budget.watchdog()
        why = ": ".join(filter(None, [case.member.type, why_not(case, display)]))
        found[why].append(text.plain(case.member.id))
    return found


def _greatest_ratios(building: JudgedBuilding) -> dict[str, float]:
    """By kind of check, the greatest ratio among the members that have one."""
    kinds = {
        "axial load and bending": [case.found.ratio for case in building.cases],
        "shear": [case.found.shear_ratio for case in building.cases],
        "joint shear": list(map(joint_ratio, building.cases)),
    }
    known = {kind: list(filter(text.is_number, ratios)) for kind, ratios in kinds.items()}
    return {kind: max(ratios) for kind, ratios in known.items() if ratios}


def _working_of_failures(
    building: JudgedBuilding, failed: list[FailedRule], display: Display
) -> Iterator[PrintedPart]:
    """Work each rule on the member that fails it worst, unless that has a cage's pages."""
    by_member = defaultdict[str, list[Governed]](list)
    for rule in failed[:_MOST_WORKED]:
        case = building.case_of(rule.worst)
        checks = [each for each in case.found.failures or () if each.name == rule.check]
        by_member[rule.worst] += [Governed(each, case, False) for each in checks if not case.cage]
    for governed in by_member.values():
        yield from chosen_working(building, governed, room.TWO_PAGES, display)[0]


def calculation_book(
    building: JudgedBuilding,
    display: Display,
    options: list[InputLine],
    checksums: Sequence[tuple[str, str]],
) -> bytes:
    answer = building.answer
    marks = {mark.mark: mark for mark in answer.marks} if isinstance(answer, Schedule) else {}
    cages = [
        cage_pages(building, name, marks.get(name), display) for name in building.by_cage if name
    ]
    failed = list(failed_rules(display.in_units(answer), display))
    whole = Findings(
        verdict=answer.verdict,
        open=answer.open,
        ratio=answer.ratio,
        warnings=answer.warnings,
        not_checked=left_out(building),
    )
    return report(
        "book",
        "Calculation book",
        whole,
        display,
        InputSheet(assumptions(building, display) + options),
        kind="Mark" if isinstance(answer, Schedule) else "Type",
        verdicts=Counter(case.found.verdict for case in building.cases),
        verdict_cells=VERDICTS_IN_A_TABLE,
        verdict_in_header=f"Building: {{}}{limit_of_scope(building)}",
        limit_of_scope=limit_of_scope(building),
        ratios=_greatest_ratios(building),
        failed=failed,
        failures_worked=list(_working_of_failures(building, failed, display)),
        checksums=checksums,
        cages=cages,
        without=_without_a_cage(building, display),
        skipped=answer.skipped or (),
        members=[line_of(building, case, display) for case in building.cases],
    )
