"""What fails in a building, rule by rule."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from service.checks.building.results import Batch, MemberResult
from service.checks.schedule.results import Schedule, ScheduledMember
from service.model.check_wording import rule_of
from service.model.findings import Check
from service.report.descriptions import describe_section
from service.report.display import Display
from service.report.text import is_number, ratio


class FailedRule(NamedTuple):
    worst: str  # the id of the member that fails it by most
    check: str  # the name of that member's check
    sentence: str  # its figures, and what to change
    members: list[str]


def _excess(check: Check) -> float:
    """How far a check is past its limit, as a ratio."""
    demand, supply = (check.provided, check.limit)[:: 1 if check.bound == "max" else -1]
    return demand / supply if is_number(demand) and supply else inf


def _failures(member: MemberResult | ScheduledMember) -> Iterator[tuple[str, float, str]]:
    """Each check that a member fails: its name, how far past its limit, and a sentence."""
    for check in member.failures or ():
        yield check.name, _excess(check), check.message or ""
    if member.failures:
        return
    if reason := member.reason:
        yield " ".join(member.failed or [reason]), 0.0, reason
    else:
        sentence = f"The ratio in axial load and bending is {ratio(member.ratio)}."
        yield "strength", member.ratio or inf, sentence


def _what_to_change(member: MemberResult | ScheduledMember, length: str) -> str:
    if not isinstance(member, ScheduledMember):
        return ""
    if member.larger_section:
        return f" A {describe_section(member.larger_section, length)} would work."
    return f" {member.remedy}" if member.failures and member.remedy else ""


def failed_rules(
    result: Batch | Schedule, display: Display, *, by_member: bool = False
) -> Iterator[FailedRule]:
    """Each rule that is failed, the commonest first. The result is in the user's units."""
    by_rule: dict[tuple[str | None, str], dict[str, tuple[float, str, str]]] = {}
    length = display.unit("length")
    for member in (each for each in result.members if each.verdict == "fail"):
        for name, excess, sentence in _failures(member):
            failing = by_rule.setdefault((member.id if by_member else None, rule_of(name)), {})
            own = excess, sentence + _what_to_change(member, length), name
            failing[str(member.id)] = max(own, failing.get(str(member.id), own))
    for failing in sorted(by_rule.values(), key=len, reverse=True):
        worst = max(failing, key=failing.__getitem__)
        _, sentence, name = failing[worst]
        yield FailedRule(worst, name, display.language.prose(sentence), list(failing))
