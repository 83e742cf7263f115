"""One member's whole calculation, in the order that a checker would do it."""

from collections.abc import Iterator

from service.checks.member.verdicts import Verdicts
from service.checks.working.bars import work_bars, work_materials
from service.checks.working.bending import BendingWorking
from service.checks.working.combinations import work_combination
from service.checks.working.section import work_axial_strength, work_strength
from service.checks.working.ties import work_ties
from service.codes.protocol import ColumnRules
from service.model.findings import Check, checks_of_one
from service.model.member import LoadNotes
from service.model.working.parts import Part


def _strength(rules: ColumnRules, bending: BendingWorking, strength: Check) -> Iterator[Part]:
    yield from bending.to_forces
    if bending.buckles:
        yield work_axial_strength(rules)
    else:
        yield work_strength(rules, bending.forces, strength)
    yield from bending.other_checks


def work_member(verdicts: Verdicts, notes: LoadNotes | None = None) -> list[Part]:
    """Work each check of a single member, under the load that governs that check.

    A load that comes from the service loads in `notes` is added up before its first use.
    """
    rules, member, names = verdicts.rules, verdicts.members, verdicts.members.loads.names
    checks = {each.name: each for each in checks_of_one(verdicts.checks, names)}
    bending = BendingWorking(verdicts, int(verdicts.governing[0]))
    worked = list(_strength(rules, bending, checks["strength"]))
    bent = {part.load for part in worked if part.takes_forces}

    def moments_for_shear(load: int, axis: int) -> list[Part]:
        bent.add(load)
        return bending.for_shear(load, axis)

    if verdicts.detailing:
        of_bars = checks_of_one(rules.member_checks(member), names)
        bars = work_bars(rules, of_bars, float(member.loads.P.max()))
        worked = [*bars, *worked, *work_ties(verdicts.detailing.review, checks, moments_for_shear)]
    parts, service = [work_materials(rules)], notes and notes.service_loads
    added_up: set[int] = set()
    for part in worked:
        load = part.load
        if service and load is not None and load not in added_up and part.takes_forces:
            added_up.add(load)
            parts.append(work_combination(rules, service, member, load, is_bent=load in bent))
        parts.append(part)
    return parts
