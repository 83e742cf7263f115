"""What a building's answer says of each member, in words."""

from dataclasses import dataclass, field
from typing import NamedTuple

from service.checks.schedule.results import ScheduledMember
from service.checks.working.in_building import Case, JudgedBuilding
from service.model.findings import Check, Omission, Result
from service.model.verdict import Judged, Verdict
from service.report import text
from service.report.display import Display
from service.report.schedule.contents import why_unmarked


@dataclass(frozen=True, kw_only=True)
class Findings(Judged, Result):
    """What heads and ends a page about a building, or about one of its members."""

    ratio: float | None
    shear_ratio: float | None = None
    reason: str | None = None
    checks: list[Check] = field(default_factory=list)


class MemberLine(NamedTuple):
    id: str
    cage: str
    governing: str
    ratio: str
    shear_ratio: str
    joint_ratio: str
    verdict: Verdict
    remark: str  # what fails, or the numbers of its open items


def limit_of_scope(building: JudgedBuilding) -> str:
    """Words to follow a verdict that leaves out shear and detailing."""
    return "" if building.rules.scope == "member" else " in strength alone"


def left_out(building: JudgedBuilding) -> list[Omission]:
    """What the building's answer leaves out, and holds open against no member."""
    still_open = {Omission(item.name, item.reason) for item in building.answer.open}
    return [each for each in building.answer.not_checked if each not in still_open]


def why_not(case: Case, display: Display) -> str | None:
    """Why a member has no mark, or was not checked."""
    found = case.found
    if isinstance(found, ScheduledMember):
        return None if found.mark else why_unmarked(display.in_units(found), display.unit("length"))
    faults = " ".join(fault.detail for fault in found.errors or ())
    return f"Not checked. {faults}" if faults else found.reason


def open_numbers(building: JudgedBuilding, case: Case) -> list[int]:
    """The numbers of a member's open items, among the building's."""
    return sorted({building.open_numbers[item.name, item.reason] for item in case.found.open})


def joint_ratio(case: Case) -> float | None:
    """The greater ratio in shear of the joint at a member's top."""
    axes = (joint.x, joint.y) if (joint := case.found.joint) else ()
    return max((axis.ratio for axis in axes if axis and text.is_number(axis.ratio)), default=None)


def line_of(building: JudgedBuilding, case: Case, display: Display) -> MemberLine:
    found = case.found
    load = (
        found.governing
        if isinstance(found, ScheduledMember)
        else found.governing and found.governing.name
    )
    numbers = open_numbers(building, case)
    remarks = [*map(display.language.words, found.failed or ())]
    remarks += [f"open: {', '.join(map(str, numbers))}"] * bool(numbers)
    return MemberLine(
        text.plain(found.id),
        text.plain(case.cage),
        text.plain(load),
        text.ratio(found.ratio),
        text.ratio(found.shear_ratio),
        text.ratio(joint_ratio(case)),
        found.verdict,
        "; ".join(remarks),
    )
