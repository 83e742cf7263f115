"""One member's whole calculation, in the order that a checker would do it."""

from service.checks.member.verdicts import Verdicts
from service.checks.working.ties import work_ties
from service.model.findings import checks_of_one
from service.model.member import LoadNotes
from service.model.working.parts import Part


def work_member(verdicts: Verdicts, notes: LoadNotes | None = None) -> list[Part]:
    """Work each check of a single member, under the load that governs that check."""
    figures = verdicts.rules.figures
    parts = [Part("Section and materials", [figures.rho, figures.fy, figures.Ec])]
    member = verdicts.members
    checks = {each.name: each for each in checks_of_one(verdicts.checks, member.loads.names)}
    ties = work_ties(verdicts.detailing.review, checks) if verdicts.detailing else []
    return [*parts, *ties]
