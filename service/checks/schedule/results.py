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
from service.model import meanings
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
    size: Annotated[str, "The bar's designation, such as #9 or 20 mm."]
    longitudinal: Annotated[
        float | None, "The mass of main bars of this size. Null if it is unknown."
    ]
    transverse: Annotated[float | None, "The mass of ties of this size. Null if it is unknown."]
    total: Annotated[float | None, "The two masses together. Null if either is."]


@dataclass(frozen=True)
class SteelMasses:
    """Of the members that have a mark. Null where one has no lu, or its ties no spacing."""

    unit: Annotated[Literal["kg", "lb"], "What these masses are in: `kg` or `lb`."]
    longitudinal: Annotated[
        float | None, "The mass of the main bars over lu. Null where a member has no lu."
    ]
    transverse: Annotated[
        float | None, "The mass of the ties over lu. Null where lu or a spacing is unknown."
    ]
    total: Annotated[float | None, "The two masses together. Null if either is."]
    by_size: Annotated[list[SizeMass], "The same masses for each bar size."]
    note: Annotated[str, "What the masses leave out, in words to print beside them."]


@dataclass(frozen=True, kw_only=True)
class ScheduledMark:
    mark: Annotated[str, "The cage's name, after its type's, such as `C450-1`."]
    label: Annotated[str, "A short name for drawings. Equal cages of equal sections share one."] = (
        ""
    )
    type: Annotated[str, "The key of `column_types` that it was chosen for."]
    kept: Annotated[bool, "Its bars were given, and were only checked."]
    column: Annotated[
        DesignedColumn, "Its section, materials, bars and ties, as /column-check takes them."
    ]
    Ast: Annotated[Area, meanings.AST]
    rho: Annotated[float, meanings.RHO]
    ratio: Annotated[
        float, "The greatest demand over capacity among its members, in axial load and bending."
    ]
    count: Annotated[int, "How many members have this mark."]
    end_zone: Annotated[
        Length | None,
        "The longest length over which `spacing` holds, at each end. Null with no end zones.",
    ]
    steel: Annotated[SteelMasses, "The masses in its members, without laps or hooks."]
    same_as: Annotated[
        str | None, "An earlier mark, of another type, that is built alike, if there is one."
    ] = None
    joint_spacing: Annotated[
        Length | None,
        "Of its ties through the joints on its members. Absent where no joint limits it.",
    ] = None
    lap_failures: Annotated[
        list[Check] | None,
        "By type: why its bars cannot all be lapped at one level. Absent if they can.",
    ] = None
    column_type: Annotated[ColumnType, OnWire.UNSENT]  # what `column` describes


@dataclass(frozen=True)
class LocalAxes:
    """Which way a section faces: the analysis program's local axes that its own lie along."""

    x: Annotated[str, "The local axis that lies along b, as in +3."]
    y: Annotated[str, "The local axis that lies along h, as in +2."]


@dataclass(frozen=True, kw_only=True)
class ScheduledMember:
    id: Annotated[str | None, meanings.MEMBER_ID]
    guid: Annotated[str | None, meanings.GUID] = None
    type: Annotated[str | None, meanings.MEMBER_TYPE]
    mark: Annotated[str | None, "Its cage, as named in `marks`. Null if it has none: see `reason`."]
    verdict: Annotated[
        Verdict,
        "`pass`: it has a mark, and nothing is open. `fail`: it was tried, and has no mark. "
        "`incomplete`: something is open, or it could not be tried.",
    ]
    open: Annotated[list[OpenItem], meanings.OPEN]
    ratio: Annotated[
        float | None,
        "Demand over capacity in axial load and bending. Null if no cage was checked in it.",
    ]
    shear_ratio: Annotated[
        float | None, "Its greatest shear over strength in one direction. Null if none was checked."
    ]
    lu: Annotated[Length | None, "The greater of its two unsupported lengths. Null if it has none."]
    geometry: Annotated[MemberGeometry | None, meanings.GEOMETRY] = None
    storey: Annotated[
        str | None, "From an id such as `Story2/C1`, or from the levels. Null if neither tells."
    ]
    line: Annotated[
        str | None, "The stack of columns that it is in, such as C1. Null if that is unknown."
    ]
    grid: Annotated[str | None, "The grid lines that cross at its foot, as in B-3, if any do."] = (
        None
    )
    bottom: Annotated[
        Place | None, "Its foot's x, y and z in the building, if it gives its ends."
    ] = None
    top: Annotated[Place | None, "Its head's x, y and z in the building, if it gives its ends."] = (
        None
    )
    plan_angle: Annotated[
        float | None,
        "Degrees from the building's x to the section's, anticlockwise, if it gives its ends.",
    ] = None
    elevation: Annotated[str | None, "By line: the name that equal lines share."] = None
    governing: Annotated[str | None, "The name of the load that gives `ratio`, if it has one."] = (
        None
    )
    checked: Annotated[bool, "False if a fault kept it from being designed or checked."]
    local_axes: Annotated[
        LocalAxes | None, "Which way its section faces, where ETABS or SAP2000 gave its forces."
    ] = None
    reason: Annotated[str | None, "Only without a mark: why it has none, and what to do."] = None
    failed: Annotated[
        list[str] | None, "Only without a mark: the names of the rules in its way."
    ] = None
    failures: Annotated[
        list[Check] | None, "Only without a mark: those checks, on the cage that came nearest."
    ] = None
    nearest: Annotated[ColumnType | None, OnWire.UNSENT] = None  # the cage of the `failures`
    remedy: Annotated[
        str | None, "Only without a mark: the last part of `reason`, which says what to do."
    ] = None
    larger_section: Annotated[
        DesignedSection | None,
        "Only without a mark: the least section in which a cage serves it, if one was found.",
    ] = None
    joint: Annotated[
        JointResult | None,
        "The joint at its top, with the chosen cages, where the `structure` makes one.",
    ] = None
    etabs: Annotated[EtabsSteel | None, meanings.ETABS] = None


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
    bottom: Annotated[float, "The area of the bottom bars over b d."]


@dataclass(frozen=True, kw_only=True)
class ScheduledSplice:
    above: Annotated[str, "The id of the member at whose foot it is."]
    below: Annotated[str | None, "The id of the member under that. Null at a footing."]
    kind: Annotated[
        SpliceKind,
        "A `compression_lap`, where no load stretches a bar; a `tension_lap`; a `coupler`; or "
        "`continuous`, where the bars below run on unbroken.",
    ]
    length: Annotated[Length, "Of the lap, as it is detailed; zero if there is none."]
    z: Annotated[Length, "The level at which the lap starts, or the couplers stand."]
    offset_bars: Annotated[int, "How many bars from below reach it through an offset bend."]
    dowels: Annotated[int, "How many of the member's bars have a dowel, and no bar from below."]


@dataclass(frozen=True)
class ScheduleSummary:
    marked: Annotated[int, "How many members have a cage."]
    unmarked: Annotated[int, "How many members were tried, and have no cage."]
    not_checked: Annotated[int, "How many members a fault kept from being tried."]


@dataclass(frozen=True, kw_only=True)
class Schedule(Judged, CodeResult):
    ok: Annotated[bool, "There are members, and every one has a mark."]
    by: Annotated[
        Literal["line", "type"],
        "How the cages were chosen: each `line` of columns with its splices, or a few for each `type`.",
    ] = "type"
    ratio: Annotated[
        float | None,
        "The greatest in axial load and bending among the members that have a mark. Null if none has.",
    ]
    max_ratio: Annotated[float, "The limit that every marked member's `ratio` had to stay within."]
    summary: Annotated[
        ScheduleSummary, "How many members have a mark, have none, and were not tried."
    ]
    excess: Annotated[
        float,
        "The most, as a share, by which a type's or a line's steel may exceed the least. It is 0 "
        "if the search proved its choice the lightest.",
    ]
    marks: Annotated[list[ScheduledMark], "Each cage of bars and ties that some member has."]
    members: Annotated[
        list[ScheduledMember], "Each member that is not skipped, with its mark or why it has none."
    ]
    steel: Annotated[
        SteelMasses,
        "The masses in the marked members, without laps or hooks. `quantities` has those too.",
    ]
    storeys: Annotated[list[str], "The storeys' names, from the top down."]
    lines: Annotated[list[str], "The names of the stacks of columns."]
    splices: Annotated[list[ScheduledSplice] | None, "By line: one at each member's foot."] = None
    bars: Annotated[
        list[ScheduledBar] | None,
        "By line: the bar list, with a row for the equal bars of each member.",
    ] = None
    quantities: Annotated[
        Quantities | None,
        "By line: the steel, concrete and formwork of the members that have a mark.",
    ] = None
    changes: Annotated[list[Change] | None, "With `previous`: each member whose mark differs."] = (
        None
    )
    retired: Annotated[
        RetiredNames | None,
        "With `previous`: the names that have dropped out, which the next revision reads.",
    ] = None
    designed_lines: Annotated[Sequence[DesignedLine], OnWire.UNSENT] = ()  # empty by type
    rules: Annotated[BuildingRules, OnWire.UNSENT]  # so that a report can work any member again
    bar_sets: Annotated[Sequence[BarSet], OnWire.UNSENT] = ()
    skipped: Annotated[list[Skipped] | None, meanings.SKIPPED] = None
    beam_steel: Annotated[
        BeamSteelRatios | None,
        "The request's `structure.beam_steel`, if the joints rest on it: the most that the beams "
        "which give no bars may have at a column.",
    ] = None
    table: Annotated[TableRead | None, meanings.TABLE] = None
    model: Annotated[
        dict[str, Any],
        "A request for /batch, to check the schedule again: the marks as types, and no loads.",
    ] = field(default_factory=dict)

    @property
    def building(self) -> Building:
        return self.rules.building
