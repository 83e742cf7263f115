"""What a schedule answers."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from service.checks.building.etabs_design import EtabsSteel
from service.checks.building.geometry import MemberGeometry
from service.checks.building.rules import BuildingRules
from service.checks.design.description import DesignedColumn, DesignedSection
from service.checks.joint.results import JointResult
from service.checks.schedule.bars.results import Quantities, ScheduledBar
from service.checks.schedule.revisions.results import Change, RetiredNames
from service.model.building.building import Building, Skipped
from service.model.building.column_type import ColumnType
from service.model.detailing.bar_set import BarSet
from service.model.detailing.line import DesignedLine, SpliceKind
from service.model.findings import Check, CodeResult, Notice, Omission
from service.model.measures import Area, Length, Measure, OnWire
from service.model.table_read import TableRead
from service.model.verdict import Judged, OpenItem, Verdict

Place = Annotated[tuple[float, float, float], Measure("length")]


@dataclass(frozen=True)
class SizeMass:
    size: str
    longitudinal: float | None
    transverse: float | None
    total: float | None


@dataclass(frozen=True)
class SteelMasses:
    """Of the members that have a mark. Null where one has no lu, or its ties no spacing."""

    unit: Literal["kg", "lb"]
    longitudinal: float | None
    transverse: float | None
    total: float | None
    by_size: list[SizeMass]
    note: str


@dataclass(frozen=True, kw_only=True)
class ScheduledMark:
    mark: str
    label: Annotated[str, "A short name for drawings. Equal cages of equal sections share one."] = (
        ""
    )
    type: str
    kept: Annotated[bool, "Its bars were given, and were only checked."]
    column: DesignedColumn
    Ast: Area
    rho: float
    ratio: Annotated[float, "The greatest of its members', in axial load and bending."]
    count: Annotated[int, "Of its members."]
    end_zone: Annotated[Length | None, "The longest over which `spacing` holds, at each end."]
    steel: SteelMasses
    same_as: Annotated[str | None, "An earlier mark, of another type, that is built alike."] = None
    joint_spacing: Annotated[Length | None, "Of its ties, through the joints on its members."] = (
        None
    )
    lap_failures: Annotated[
        list[Check] | None, "By type: why its bars cannot all be lapped at one level."
    ] = None
    column_type: Annotated[ColumnType, OnWire.UNSENT]  # what `column` describes


@dataclass(frozen=True)
class LocalAxes:
    """Which way a section faces: the analysis program's local axes that its own lie along."""

    x: Annotated[str, "Along b, as in +3."]
    y: Annotated[str, "Along h, as in +2."]


@dataclass(frozen=True, kw_only=True)
class ScheduledMember:
    id: str | None
    guid: Annotated[str | None, "As it was given."] = None
    type: str | None
    mark: str | None
    verdict: Annotated[Verdict, "Without a mark it fails, or is incomplete if it was not tried."]
    open: list[OpenItem]
    ratio: Annotated[float | None, "Of axial load and bending."]
    shear_ratio: float | None
    lu: Annotated[Length | None, "The greater of its two."]
    geometry: Annotated[MemberGeometry | None, "Where the structure holds the member."] = None
    storey: Annotated[str | None, "Where its id is Storey/Line."]
    line: str | None
    grid: Annotated[str | None, "The grid lines that cross at its foot, as in B-3."] = None
    bottom: Annotated[Place | None, "Its foot's x, y and z."] = None
    top: Annotated[Place | None, "Its head's x, y and z."] = None
    plan_angle: Annotated[
        float | None, "Degrees from the building's x to the section's, anticlockwise."
    ] = None
    elevation: Annotated[str | None, "By line: the name that equal lines share."] = None
    governing: Annotated[str | None, "The load that gives `ratio`."] = None
    checked: Annotated[bool, "False if a fault kept it from being designed or checked."]
    local_axes: Annotated[LocalAxes | None, "Where a program's table gave its forces."] = None
    reason: Annotated[str | None, "Why it has no mark, and what to do."] = None
    failed: Annotated[list[str] | None, "The names of the rules that stand in its way."] = None
    failures: Annotated[list[Check] | None, "Those checks, on the cage that came nearest."] = None
    nearest: Annotated[ColumnType | None, OnWire.UNSENT] = None  # where no cage is strong enough
    remedy: Annotated[str | None, "The last part of `reason`: what to do."] = None
    larger_section: Annotated[DesignedSection | None, "The least in which a cage serves it."] = None
    joint: Annotated[
        JointResult | None, "The joint at its top, with the cages that were chosen."
    ] = None
    etabs: Annotated[EtabsSteel | None, "Where ETABS's design table has the member."] = None


@dataclass
class TypeSchedule:
    """One type's part of a schedule. Masses are in kg."""

    marks: list[ScheduledMark] = field(default_factory=list)
    members: dict[str | None, ScheduledMember] = field(default_factory=dict)  # by id
    unserved: set[str | None] = field(default_factory=set)  # by any cage in this section
    excess: float = 0.0
    warnings: list[Notice] = field(default_factory=list)
    omissions: list[Omission] = field(default_factory=list)


@dataclass(frozen=True)
class BeamSteelRatios:
    top: Annotated[float, "The top bars over b d, with the slab bars that act with them."]
    bottom: Annotated[float, "The bottom bars over b d."]


@dataclass(frozen=True, kw_only=True)
class ScheduledSplice:
    above: Annotated[str, "The id of the member at whose foot it is."]
    below: Annotated[str | None, "The id of the member under that. Null at a footing."]
    kind: Annotated[SpliceKind, "`continuous` where the bars below run on unbroken."]
    length: Annotated[Length, "Of the lap; zero if there is none."]
    z: Annotated[Length, "The level at which the lap starts, or the couplers stand."]
    offset_bars: Annotated[int, "How many bars from below reach it through an offset bend."]
    dowels: Annotated[int, "How many of the member's bars have a dowel, and no bar from below."]


@dataclass(frozen=True)
class ScheduleSummary:
    marked: int
    unmarked: int
    not_checked: int


@dataclass(frozen=True, kw_only=True)
class Schedule(Judged, CodeResult):
    ok: Annotated[bool, "There are members, and every one has a mark."]
    by: Annotated[Literal["line", "type"], "How the cages were chosen."] = "type"
    ratio: Annotated[float | None, "The greatest among the members that have a mark."]
    max_ratio: Annotated[float, "That every mark had to stay within."]
    summary: ScheduleSummary
    excess: Annotated[
        float, "The most, as a share, by which a type's or a line's steel may exceed the least."
    ]
    marks: list[ScheduledMark]
    members: list[ScheduledMember]
    steel: SteelMasses
    storeys: Annotated[list[str], "From the top down."]
    lines: Annotated[list[str], "The column lines."]
    splices: Annotated[list[ScheduledSplice] | None, "By line: one at each member's foot."] = None
    bars: Annotated[list[ScheduledBar] | None, "By line: the bar list."] = None
    quantities: Annotated[Quantities | None, "By line: of the members that have a mark."] = None
    changes: Annotated[list[Change] | None, "With `previous`: each member whose mark differs."] = (
        None
    )
    retired: Annotated[RetiredNames | None, "With `previous`, for the next revision."] = None
    designed_lines: Annotated[Sequence[DesignedLine], OnWire.UNSENT] = ()  # empty by type
    rules: Annotated[BuildingRules, OnWire.UNSENT]  # so that a report can work any member again
    bar_sets: Annotated[Sequence[BarSet], OnWire.UNSENT] = ()
    skipped: list[Skipped] | None = None
    beam_steel: Annotated[
        BeamSteelRatios | None, "The most that the beams which give no bars may have at a column."
    ] = None
    table: TableRead | None = None
    model: Annotated[dict[str, Any], "For /batch: the marks as types, and no loads."] = field(
        default_factory=dict
    )

    @property
    def building(self) -> Building:
        return self.rules.building
