"""The two pages of one mark, or in a check of one column type."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from service.checks.schedule.results import ScheduledMark
from service.checks.working.in_building import Case, Governed, JudgedBuilding, use_of
from service.model.check_wording import rule_of
from service.model.verdict import Verdict
from service.report import text
from service.report.book import room
from service.report.book.choosing import LONGEST_NAME, by_urgency, chosen_working
from service.report.book.inputs import Describer
from service.report.book.outcomes import open_numbers
from service.report.display import Display
from service.report.fact_tables import InputLine, InputSheet
from service.report.outcome import side_by_side
from service.report.section_drawing import section_drawing
from service.report.section_lines import section_lines
from service.report.working import PrintedPart

_LETTERS_OF_IDS = 480  # in the list of members
_MOST_OPEN = 6  # that are named
_DRAWING = 130.0  # its height, in points
_INPUT_COLUMNS = 0.12, 0.61
_CHECK_COLUMNS = 0.19, 0.16, 0.19, 0.11, 0.22, 0.065, 0.065
_SET_ASIDE = 60.0  # points, for the headings and notes, and for what a page's end leaves empty


class CheckLine(NamedTuple):
    rule: str
    member: str
    load: str
    clause: str
    figures: str
    use: str
    result: str


@dataclass(frozen=True)
class CagePages:
    name: str
    label: str
    verdict: Verdict
    count: int
    governing: CheckLine
    drawing: Markup
    inputs: InputSheet
    checks: list[tuple[CheckLine, bool]]  # each with whether it is worked
    of_the_cage: list[CheckLine]  # the limits that it meets whatever the member
    parts: list[PrintedPart]


def _short(name: str | None) -> str:
    return text.shortened(name or "", LONGEST_NAME)


def _members_in_words(cases: Sequence[Case]) -> str:
    ids, letters = list[str](), 0
    for case in cases:
        if letters > _LETTERS_OF_IDS:
            return f"{', '.join(ids)} and {len(cases) - len(ids):,} more, in the list at the end"
        ids.append(_short(case.member.id))
        letters += len(ids[-1]) + 2
    return ", ".join(ids)


def _open_in_words(building: JudgedBuilding, cases: Sequence[Case], display: Display) -> str:
    """The members' open items, each with its number, its subject and whom it holds."""
    held = defaultdict(list)
    for case in cases:
        for number in open_numbers(building, case):
            held[number].append(case.member.id)
    named = [
        f"{number}, {display.language.words(building.answer.open[number - 1].name)} "
        f"({_short(ids[0])}{f' and {len(ids) - 1:,} more' * (len(ids) > 1)})"
        for number, ids in sorted(held.items())
    ]
    more = [f"and {len(named) - _MOST_OPEN} more"] * (len(named) > _MOST_OPEN)
    return "; ".join(named[:_MOST_OPEN] + more)


def _line(each: Governed, display: Display) -> CheckLine:
    check = display.in_units(each.check)
    provided, limit = side_by_side(check)
    sign = {"max": "≤>", "min": "≥<"}[check.bound][not check.ok]
    unit = f" {text.unit(display.unit(check.dimension))}" if check.dimension else ""
    return CheckLine(
        display.language.words(check.name),
        "any" if each.is_of_the_cage else _short(each.case.member.id),
        "" if check.load is None else _short(text.load_name(check.load_name, check.load)),
        check.clause,
        f"{provided} {sign} {limit}{unit}",
        text.ratio(use_of(each.check)),
        "ok" if check.ok else "FAILS",
    )


def _height_of_inputs(lines: list[InputLine]) -> float:
    """The template words each fact, in no more letters than this allows for it."""
    rows = [
        (
            line.label,
            line.words
            + "".join(f"{fact.name} {fact.value!s:.8} {fact.unit}, is a" for fact in line.facts),
        )
        for line in lines
    ]
    return max(_DRAWING, room.height_of_rows(rows, _INPUT_COLUMNS))


def _worse_of_each_rule(checks: list[Governed]) -> list[Governed]:
    """All that fail, and of each other rule its worse axis and end."""
    worse: dict[str, Governed] = {}
    for each in checks:
        key = rule_of(each.check.name) if each.check.ok else f"failing {each.check.name}"
        worse[key] = max(worse.get(key, each), each, key=lambda one: use_of(one.check))
    return list(worse.values())


def _worst(cases: Sequence[Case]) -> Verdict:
    order: tuple[Verdict, ...] = ("fail", "incomplete", "pass")
    return min((case.found.verdict for case in cases), key=order.index)


def cage_pages(
    building: JudgedBuilding, name: str, mark: ScheduledMark | None, display: Display
) -> CagePages:
    cases, governed = building.by_cage[name], _worse_of_each_rule(building.governed(name))
    lines = display.in_units(section_lines(building.rules_of(cases[0])))
    inputs = Describer(display).cage(building.cages[name], lines, mark)
    if inputs.tables:
        inputs.lines.append(InputLine("Places", "as drawn, and listed in a member's report", []))
    in_brief = [each for each in governed if each.is_of_the_cage and each.check.ok]
    in_table = [each for each in governed if not (each.is_of_the_cage and each.check.ok)]
    table, brief = ([_line(each, display) for each in some] for some in (in_table, in_brief))
    inputs.lines.append(InputLine(f"Members ({len(cases)})", _members_in_words(cases), []))
    if mark and mark.lap_failures:
        words = "its bars cannot all be lapped at one level. See the warnings"
        inputs.lines.append(InputLine("Laps", words, []))
    if still_open := _open_in_words(building, cases, display):
        inputs.lines.append(InputLine("Open items", f"{still_open}. See the front sheet", []))
    taken = (
        _height_of_inputs(inputs.lines)
        + room.height_of_rows(
            (line._replace(rule=f"{line.rule} *") for line in table), _CHECK_COLUMNS
        )
        + room.height_of_text("; ".join(f"{c.rule} {c.figures} ({c.clause})" for c in brief))
    )
    parts, worked = chosen_working(building, governed, room.TWO_PAGES - _SET_ASIDE - taken, display)
    return CagePages(
        name=_short(name),
        label=mark.label if mark else "",
        verdict=_worst(cases),
        count=len(cases),
        governing=_line(by_urgency(governed)[0], display),
        drawing=Markup(section_drawing(lines, None, display).markup()),
        inputs=InputSheet(inputs.lines),
        checks=[
            (line, each.check.name in worked) for line, each in zip(table, in_table, strict=True)
        ],
        of_the_cage=brief,
        parts=parts,
    )
