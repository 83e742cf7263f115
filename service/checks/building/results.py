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
from service.model import meanings
from service.model.building.building import Skipped
from service.model.findings import Check, CodeResult, Fault
from service.model.measures import Force, Length, Lengths, Maybe, Moment, OnWire
from service.model.member import Place
from service.model.table_read import TableRead
from service.model.verdict import Judged, OpenItem, Verdict


@dataclass(frozen=True)
class GoverningLoad:
    """Mx and My are those of the worst section, with any magnification."""

    name: Annotated[str | None, meanings.LOAD_NAME]
    P: Annotated[Force, meanings.P]
    Mx: Annotated[Moment, meanings.MX]
    My: Annotated[Moment, meanings.MY]
    station: Annotated[Maybe[Length], meanings.STATION]
    governs: Annotated[Governs | None, meanings.GOVERNS]


@dataclass(frozen=True, kw_only=True)
class BatchLoadResult(LoadResult):
    location: Annotated[list[Place], meanings.LOCATION]
    station: Annotated[Maybe[Lengths], meanings.STATION]
    shear: Annotated[LoadShear | None, meanings.SHEAR] = None


@dataclass(frozen=True, kw_only=True)
class MemberResult:
    id: Annotated[str | None, meanings.MEMBER_ID]
    guid: Annotated[str | None, meanings.GUID] = None
    type: Annotated[str | None, meanings.MEMBER_TYPE]
    ok: Annotated[bool, "It was checked, and nothing fails in it or in its joints."]
    verdict: Annotated[Verdict, meanings.VERDICT]
    open: Annotated[list[OpenItem], meanings.OPEN]
    ratio: Annotated[
        float | None,
        "Demand over capacity in axial load and bending; above 1 fails. Null if it was not checked.",
    ]
    shear_ratio: Annotated[
        Maybe[float] | None,
        "At scope `member`: its greatest shear over strength in one direction. Null if no shear "
        "is checked, or none can be carried.",
    ] = None
    failed: Annotated[list[str] | None, "At scope `member`: the names of the checks that fail."] = (
        None
    )
    failures: Annotated[
        list[Check] | None, "Those checks, with their figures. Absent if none fails."
    ] = None
    not_checked: Annotated[
        list[str] | None,
        "The names of its frame's rules that lack their input. Absent if there are none.",
    ] = None
    governing: Annotated[
        GoverningLoad | None, "The load that gives `ratio`. Null if the member was not checked."
    ]
    slenderness_considered: Annotated[bool, "Whether it has a length about at least one axis."]
    geometry: Annotated[MemberGeometry | None, meanings.GEOMETRY] = None
    reason: Annotated[
        str | None, "At scope `strength`: why it fails, where its `ratio` is under 1."
    ] = None
    errors: Annotated[
        list[Fault] | None, "The faults that kept it from being checked. Absent if it was."
    ] = None
    etabs: Annotated[EtabsSteel | None, meanings.ETABS] = None
    results: Annotated[
        BatchLoadResult | None, 'With `"detail": "all"`: each of its loads, at its worst section.'
    ] = None
    joint: Annotated[
        JointResult | None,
        "The joint at its top: at scope `member`, where the `structure` makes one.",
    ] = None


@dataclass(frozen=True)
class Summary:
    passed: Annotated[int, "How many members are `ok`, with those that are incomplete."]
    failed: Annotated[int, "How many members were checked and are not `ok`."]
    not_checked: Annotated[
        int, "How many members a fault, or a lack of bars, kept from being checked."
    ]
    loads: Annotated[
        int, "How many loads the members have in all, without those of faulty members."
    ]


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
    ratio: Annotated[
        float | None,
        "The greatest among the members, in axial load and bending. Null if none was checked.",
    ]
    scope: Annotated[
        Scope,
        "`strength`: axial load, bending and slenderness. `member`: also shear, detailing and joints.",
    ]
    summary: Annotated[Summary, "How many members pass, fail and were not checked."]
    table: Annotated[TableRead | None, meanings.TABLE] = None
    members: Annotated[list[MemberResult], "The result of each member that is not skipped."]
    skipped: Annotated[list[Skipped] | None, meanings.SKIPPED] = None
    member_loads: Annotated[
        LoadsOfMember | None,
        "With `loads_of`: that member's loads and lengths, as /column-check takes them.",
    ] = None
    rules: Annotated[BuildingRules, OnWire.UNSENT]  # so that a report can work any member again
