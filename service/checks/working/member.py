"""One member's whole calculation, in the order that a checker would do it."""

from collections.abc import Iterator, Mapping

from service.checks.member.verdicts import Verdicts
from service.checks.working.bars import work_bars, work_materials
from service.checks.working.bending import BendingWorking
from service.checks.working.combinations import work_combination
from service.checks.working.section import work_strength
from service.checks.working.ties import work_ties
from service.model.findings import Check, checks_of_one
from service.model.member import LoadNotes
from service.model.working.parts import Part


def _checks(verdicts: Verdicts, checks: Mapping[str, Check]) -> Iterator[Part]:
    rules, member, load = verdicts.rules, verdicts.members, int(verdicts.governing[0])
    yield work_materials(rules)
    if verdicts.detailing:
        of_bars = checks_of_one(rules.member_checks(member), member.loads.names)
        yield from work_bars(rules, of_bars, float(member.loads.P.max()))
    bending = BendingWorking(verdicts, load)
    yield from bending.to_forces
    if not bending.buckles:
        yield work_strength(rules, bending.forces, checks["strength"])
    yield from bending.other_checks
    if verdicts.detailing:
        yield from work_ties(verdicts.detailing.review, checks, bending.for_shear)


def work_member(verdicts: Verdicts, notes: LoadNotes | None = None) -> list[Part]:
    """Work each check of a single member, under the load that governs that check.

    A load that comes from the service loads in `notes` is added up before its first use.
    """
    loads, service = verdicts.members.loads, notes and notes.service_loads
    checks = {each.name: each for each in checks_of_one(verdicts.checks, loads.names)}
    parts: list[Part] = []
    for part in _checks(verdicts, checks):
        if service and part.load is not None and all(part.load != each.load for each in parts):
            parts.append(work_combination(verdicts.rules, service, verdicts.members, part.load))
        parts.append(part)
    return parts
