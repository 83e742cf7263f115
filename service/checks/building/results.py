"""What a check of a building answers."""

from dataclasses import dataclass
from typing import Annotated

from service.checks.building.etabs_design import EtabsSteel
from service.checks.building.geometry import MemberGeometry
from service.checks.building.one_member import LoadsOfMember
from service.checks.building.rules import BuildingRules, Scope
from service.checks.joint.results import JointResult
from service.checks.section.section_check import Governs, LoadResult
from service.codes.transverse import LoadShear
from service.model.building.building import Skipped
from service.model.findings import Check, CodeResult, Fault
from service.model.measures import Force, Length, Lengths, Maybe, Moment, OnWire
from service.model.member import Place
from service.model.table_read import TableRead
from service.model.verdict import Judged, OpenItem, Verdict


@dataclass(frozen=True)
class GoverningLoad:
    """Mx and My are those of the worst section, with any magnification."""

    name: str | None
    P: Force
    Mx: Moment
    My: Moment
    station: Maybe[Length]
    governs: Governs | None


@dataclass(frozen=True, kw_only=True)
class BatchLoadResult(LoadResult):
    location: list[Place]
    station: Maybe[Lengths]
    shear: LoadShear | None = None


@dataclass(frozen=True, kw_only=True)
class MemberResult:
    id: str | None
    guid: Annotated[str | None, "As it was given."] = None
    type: str | None
    ok: bool
    verdict: Verdict
    open: list[OpenItem]
    ratio: Annotated[float | None, "Of axial load and bending."]
    shear_ratio: Annotated[Maybe[float] | None, "At scope member. Null if it has no value."] = None
    failed: Annotated[list[str] | None, "At scope member, the checks that fail."] = None
    failures: Annotated[list[Check] | None, "Those checks with their figures, if any."] = None
    not_checked: Annotated[list[str] | None, "Rules of its frame that lack their input."] = None
    governing: GoverningLoad | None
    slenderness_considered: bool
    geometry: Annotated[MemberGeometry | None, "Where the structure holds the member."] = None
    reason: Annotated[str | None, "Why it fails, where the ratio does not show it."] = None
    errors: Annotated[list[Fault] | None, "Why it was not checked."] = None
    etabs: Annotated[EtabsSteel | None, "Where ETABS's design table has the member."] = None
    results: BatchLoadResult | None = None
    joint: Annotated[JointResult | None, "At scope member, the joint at its top."] = None


@dataclass(frozen=True)
class Summary:
    passed: int
    failed: int
    not_checked: int
    loads: int


def tally(
    verdicts: list[tuple[bool, float | None]], loads: int
) -> tuple[bool, float | None, Summary]:
    """A batch's ok, ratio and summary, from each member's ok and ratio."""
    ratios = [ratio for _, ratio in verdicts if ratio is not None]
    passed = sum(ok for ok, _ in verdicts)
    summary = Summary(passed, len(ratios) - passed, len(verdicts) - len(ratios), loads)
    return 0 < passed == len(verdicts), max(ratios, default=None), summary


@dataclass(frozen=True, kw_only=True)
class Batch(Judged, CodeResult):
    ok: Annotated[bool, "There are members, and every one was checked and passes."]
    ratio: float | None
    scope: Scope
    summary: Summary
    table: TableRead | None = None
    members: list[MemberResult]
    skipped: list[Skipped] | None = None
    member_loads: Annotated[LoadsOfMember | None, "With `loads_of`."] = None
    rules: Annotated[BuildingRules, OnWire.UNSENT]  # so that a report can work any member again
