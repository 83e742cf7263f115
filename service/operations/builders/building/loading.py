"""A building's loads, and those that a request lists under its members."""

from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise

import numpy as np

from schemas.request import Request
from schemas.rows import Columns
from service.core.arrays import Floats, Mask
from service.model.building.force_rows import ForceRows, TableColumn
from service.model.building.member import Member, Stations
from service.model.findings import Fault, Notice, Omission, RefusalError, refuse_any
from service.model.loads import MemberLoads
from service.model.table_read import TableRead
from service.operations.builders.building.roster import Roster
from service.operations.builders.column import marks_earthquake
from service.operations.builders.member import member_loads
from service.readers.tables.forces import ForceTable
from service.readers.tables.table_loads import TableLoads, mapping, table_loads

TABLE_KEYS = (
    "rotation",
    "cases",
    "case_types",
    "seismic_cases",
    "skip_cases",
    "expected_cases",
    "envelope_cases",
    "self_weight",
    "export_units",
    "sheet",
    "decimal_mark",
    "table_units",
    "table_columns",
)
_NO_TABLE = "It applies to a force table, and none is sent."


@dataclass(frozen=True)
class TableRows:
    """A table's factored rows, with what else it takes to make loads of them."""

    table: ForceTable
    members: list[Member]  # those of its ids
    holds_E: Mask  # by case
    is_combined: bool  # from unfactored cases

    def loads_of(
        self, table: ForceTable, members: list[Member], in_part: Mask
    ) -> tuple[TableLoads, MemberLoads]:
        """The loads of the table, or of one that is cut from it.

        Unfactored cases show their own sustained share, which a given one only raises.
        """
        slender = np.array([any(member.restraints) for member in members])
        read = table_loads(table, slender, np.array([m.rotation for m in members]), in_part)
        usual = float(not self.is_combined)
        given = np.array([usual if m.sustained is None else m.sustained for m in members])
        sustained = np.maximum(given[read.member], read.loads.sustained * self.is_combined)
        return read, replace(read.loads, seismic=self.holds_E[read.case], sustained=sustained)

    def for_reports(self) -> ForceRows:
        table, header = self.table, self.table.sheet.header
        values = dict(zip((*header.forces, *header.shears), table.forces, strict=False))
        columns = {
            role: TableColumn(unit.name, unit.factor, values.get(role, table.station))
            for role, unit in table.units.items()
        }
        return ForceRows(
            ids=[member.id for member in self.members],
            labels=[case.label for case in table.cases],
            bounds=[case.bound for case in table.cases],
            member=table.member,
            case=table.case,
            station=columns.pop("station", None),
            columns=columns,
            mappings={angle: mapping(table, angle) for angle in range(0, 360, 90)},
            is_combined=self.is_combined,
        )


@dataclass(frozen=True)
class Loading:
    """Members with their rows, the loads in those rows, and what reading them has left to say."""

    members: list[Member]
    loads: MemberLoads
    warnings: list[Notice]
    omissions: list[Omission] = field(default_factory=list)
    table: TableRead | None = None
    rows: TableRows | None = None  # of the columns


def _with_rows(roster: Roster, member: Member, rows: range, station: Floats | None) -> Member:
    member = member._replace(rows=rows)
    if rows and station is not None:
        own = station[rows.start : rows.stop]
        length = float(np.fmax.reduce(own) - np.fmin.reduce(own))
        member = member._replace(stations=Stations(length))
    if not (rows or member.faults):
        member = roster.with_fault(member, "loads", "It has no loads.")
    if roster.gives(member, "rotation"):
        member = roster.with_fault(member, "rotation", _NO_TABLE)
    return member


def _with_its_earthquake(member: Member, loads: Columns) -> Member:
    if not marks_earthquake(loads, slice(member.rows.start, member.rows.stop)):
        return member
    return member._replace(framing=member.framing._replace(resists_earthquake=True))


def loads_from_request(request: Request, roster: Roster) -> Loading:
    data, columns, counts = request.data, roster.listed.columns, roster.listed.counts
    refuse_any([Fault(f"/{key}", _NO_TABLE) for key in TABLE_KEYS if key in data])
    if not (counts or data.get("skip")):
        raise RefusalError.at("/members", "Give at least one member, or send a force table.")
    loads = member_loads(columns)
    station = loads.station if "station" in columns.values else None
    bounds = pairwise(accumulate(counts, initial=0))
    members = [
        _with_rows(roster, member, range(*ends), station)
        for member, ends in zip(roster.members(), bounds, strict=True)
    ]
    if "seismic" in columns.values:
        members = [_with_its_earthquake(member, columns) for member in members]
    usual = np.repeat([1.0 if m.sustained is None else m.sustained for m in members], counts)
    sustained = np.where(columns.given("sustained"), columns.get("sustained"), usual)
    warnings = []
    if data["scope"] == "strength" and columns.values.keys() & {"Vx", "Vy"}:
        warnings.append(Notice("shear_not_checked", "Vx and Vy are checked at scope 'member'."))
    return Loading(members, replace(loads, sustained=sustained), warnings)
