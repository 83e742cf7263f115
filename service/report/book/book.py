"""The calculation book: a front sheet, two pages for each cage, and a line for each member."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from service.checks.schedule.results import Schedule
from service.checks.working.in_building import JudgedBuilding
from service.report import text
from service.report.book.assumptions import assumptions
from service.report.book.cage_pages import cage_pages
from service.report.book.outcomes import Findings, left_out, line_of, why_not
from service.report.display import Display
from service.report.document import report
from service.report.fact_tables import InputLine, InputSheet
from service.report.outcome import VERDICTS_IN_A_TABLE


def _without_a_cage(building: JudgedBuilding, display: Display) -> dict[str, list[str]]:
    """The ids of the members that have no cage, by their reason."""
    found = defaultdict(list)
    for case in building.by_cage.get(None, ()):
        building.rules.budget.watchdog()
        why = ": ".join(filter(None, [case.member.type, why_not(case, display)]))
        found[why].append(text.plain(case.member.id))
    return found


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
        checksums=checksums,
        cages=cages,
        without=_without_a_cage(building, display),
        skipped=answer.skipped or (),
        members=[line_of(building, case, display) for case in building.cases],
    )
