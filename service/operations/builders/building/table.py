"""A building's loads from a force table."""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import compress, pairwise

import numpy as np

from schemas.fields import quoted
from schemas.request import Request
from service.model.building.member import Kind, Member, Stations
from service.model.findings import Fault, Notice, Omission, RefusalError
from service.model.verdict import OpenItem
from service.model.wording import listed as in_words
from service.operations.builders.building.cases import (
    factored_loads,
    notes_on_combining,
    open_for_absent_cases,
    with_envelopes,
)
from service.operations.builders.building.lengths import (
    open_for_continuing,
    open_for_pieces,
    open_for_short_stations,
    pieces_of_columns,
    stations_with_joints,
)
from service.operations.builders.building.loading import Loading, TableRows
from service.operations.builders.building.reconciling import compare_with_model
from service.operations.builders.building.roster import Roster
from service.operations.builders.column import budget_of
from service.readers.tables import notes
from service.readers.tables.cells import why_unreadable
from service.readers.tables.doubts import doubts, peaks_between_stations
from service.readers.tables.forces import ForceTable
from service.readers.tables.header import SHEARS, NoTableError, Search
from service.readers.tables.labels import normal_form
from service.readers.tables.options import TableOptions
from service.readers.tables.reading import read_table
from service.readers.tables.table_loads import TableLoads

_UNIT_KEYS = ("table_units", "export_units")  # shears show the unit of their moments
_LIKE_AN_ERROR = re.compile(r"#\D{2,}")  # as #N/A is in any language; #8 is a bar
_NO_SHEARS = (
    "The table lacks a shear, which scope 'member' needs. Give it V2 and V3, or Vx and Vy in a "
    "plain table, or check at scope 'strength'."
)
_LACKS_A_CASE = "It lacks a case of 'case_types' at some station, so they cannot be combined."
_WALL_RULES = Omission(
    "wall_rules",
    "Piers are checked for axial load and bending alone, as columns. The rules for walls, such as "
    "those on shear, least steel and boundary elements, are not checked.",
)


def _why_no_type(text: str) -> str | None:
    guess = f"{quoted(text)} looks like an error" if _LIKE_AN_ERROR.fullmatch(text) else None
    return why_unreadable(text) or guess


def _with_table_type(roster: Roster, member: Member, names: set[str]) -> Member:
    """The member with the type that the table names, which must agree with any of its own."""
    own = [member.type or ""] if roster.gives(member, "type") else []
    if len(every := sorted(names.union(own))) > 1:
        count = "two" if len(every) == 2 else len(every)
        return roster.with_fault(member, "type", f"It has {count} types: {in_words(every)}.")
    return member._replace(type=every[0]) if every else member


def _with_table_types(
    roster: Roster, table: ForceTable, members: dict[str, Member]
) -> tuple[dict[str, Member], list[Notice], list[OpenItem]]:
    """Read a plain table's `type` column, unless it names no column type and means something else."""
    known, members = {normal_form(name): name for name in roster.type_names}, dict(members)
    names_types = any(cells & known.keys() for cells in table.types.values())
    for name, cells in table.types.items():
        if why := next(filter(None, map(_why_no_type, sorted(cells - known.keys()))), None):
            fault = Fault("/forces", f"Its type cannot be read: {why}.")
            members[name] = members[name].with_faults(fault)
        if names_types:
            named = {known.get(cell, cell) for cell in cells}
            members[name] = _with_table_type(roster, members[name], named)
    if names_types or not table.types:
        return members, [], []
    message = "The table's type column names none of the column_types, and is not read."
    reason = "The table's type column names none of the column_types, so default_type is used."
    remedy = "Spell the types as the model does, or give that column another name."
    in_table = (members[name] for name in table.types)
    at_default = tuple(each.id or "" for each in in_table if not roster.gives(each, "type"))
    in_doubt = at_default and len(roster.type_names) > 1
    open_items = [OpenItem("unread_types", reason, remedy, at_default)] if in_doubt else []
    return members, [Notice("unread_columns", message)], open_items


def _options(request: Request) -> TableOptions:
    data = request.data
    tests_units = "self_weight" in data and not data.keys().isdisjoint(_UNIT_KEYS)
    shears, skipped = data["scope"] == "member" or tests_units, data.get("skip_cases")
    to_try = data.get("export_units", {})
    names = data.get("case_types") or data.get("cases")
    columns = {
        "case" if role == "name" else role: name
        for role, name in data.get("table_columns", {}).items()
        if shears or role not in SHEARS
    }
    return TableOptions(
        cases=dict.fromkeys(map(normal_form, names)) if names else None,
        sheet=data.get("sheet"),
        decimal_mark={"point": ".", "comma": ","}.get(data.get("decimal_mark", "")),
        watchdog=budget_of(request).watchdog,
        units=data.get("table_units", {}),
        search=Search(columns, shears),
        unfactored="case_types" in data,
        skip_cases=None if skipped is None else set(map(normal_form, skipped)),
        units_to_try=to_try if to_try.keys() >= {"force", "length"} else {},
    )


def _as_listed(item: OpenItem, ids: dict[str, str]) -> OpenItem:
    """The item with its members' ids as the model spells them."""
    return replace(item, members=item.members and tuple(ids[name] for name in item.members))


def _with_stations(table: ForceTable, members: list[Member], scope: str) -> list[Member]:
    """The members as the kind that the table holds, with what its stations show of each."""
    header = table.sheet.header
    if scope == "member" and header.layout != "piers":
        stations = stations_with_joints(table, members)
        faults = () if header.shears else (Fault("/forces", _NO_SHEARS),)
    else:
        stations, faults = list(map(Stations, table.lengths().tolist())), ()
    kind: Kind = "wall" if header.layout == "piers" else "column"
    return [
        member._replace(kind=kind, stations=own, faults=member.faults + faults)
        for member, own in zip(members, stations, strict=True)
    ]


def _with_rows(
    members: list[Member], read: TableLoads, incomplete: Collection[int], first_row: int
) -> list[Member]:
    bounds = (first_row + read.member.searchsorted(np.arange(len(members) + 1))).tolist()
    found = [
        m._replace(rows=range(*ends)) for m, ends in zip(members, pairwise(bounds), strict=True)
    ]
    for at, case in read.unpaired_envelopes.items():
        detail = f"Its Max and Min rows of {quoted(case)} do not pair up. Export both."
        found[at] = found[at].with_faults(Fault("/forces", detail))
    for at in incomplete:
        found[at] = found[at].with_faults(Fault("/forces", _LACKS_A_CASE))
    return found


def _load(
    request: Request, table: ForceTable, members: list[Member], first_row: int = 0
) -> Loading:
    """Give rows to `members`, which are those of the table's ids."""
    data, rows_used = request.data, len(table.member)
    table, of_envelopes = with_envelopes(data, table)
    agreement = compare_with_model(data, table, members)
    if data["scope"] != "member" and table.sheet.header.shears:
        table = table.without_shears()
    factored, header = factored_loads(request, table), table.sheet.header
    members = _with_stations(table, members, data["scope"])
    rotation = np.array([member.rotation for member in members])
    in_part = pieces_of_columns(members)
    rows = TableRows(factored.table, members, factored.holds_E, "case_types" in data)
    read, loads = rows.loads_of(factored.table, members, in_part)
    members = _with_rows(members, read, factored.incomplete, first_row)

    warnings, omissions = notes_on_combining(request, table)
    doubted = doubts(factored.table) + peaks_between_stations(factored.table, read, rotation)
    warnings = notes.warnings(factored.table, read.loaded_between_ends, doubted) + warnings
    if header.chosen.get("P", "").startswith(("+", "-")):  # which says what is compression
        doubted = [item for item in doubted if item.name != "mostly_tension"]
    doubted += open_for_pieces(tuple(compress(table.ids, in_part[0] | in_part[1])))
    doubted += open_for_short_stations(table, members) + open_for_continuing(table, members)
    if header.layout == "piers":
        warnings.append(Notice(_WALL_RULES.name, _WALL_RULES.reason))
        if data["scope"] == "member":
            remedy = "Check the walls' shear and detailing by other means."
            doubted.append(OpenItem(**vars(_WALL_RULES), remedy=remedy, members=tuple(table.ids)))
        else:
            omissions.append(_WALL_RULES)
    else:
        doubted += open_for_absent_cases(data, table)
    ids = {name: member.id or "" for name, member in zip(table.ids, members, strict=True)}
    how = notes.how_it_was_read(table, data.get("rotation", 0))
    return Loading(
        members,
        loads,
        agreement.warnings + of_envelopes + warnings,
        [*agreement.open, *(_as_listed(item, ids) for item in doubted), *omissions],
        replace(how, rows_used=rows_used, reconciled=agreement.reconciled),
        rows,
    )


def _with_piers(
    request: Request, raw: bytes, columns: Loading, absent: dict[str, Member]
) -> Loading:
    """Add those of the `absent` members that the file has among its pier forces."""
    options = replace(_options(request), search=Search(piers=True))
    try:
        table = read_table(raw, options, request.limits, list(absent))
        if absent.keys().isdisjoint(table.ids):
            return columns
        members = [absent.get(name) or Member(name) for name in table.ids]
        piers = _load(request, table, members, len(columns.loads))
    except NoTableError:
        return columns
    except RefusalError as error:
        message = f"The pier forces cannot be read. {error.faults[0].detail}"
        return replace(columns, warnings=[*columns.warnings, Notice("unread_tables", message)])
    assert columns.table
    read = (table.sheet.name, table.sheet.title)
    unread = [name for name in columns.table.unread_tables if name not in read]
    return Loading(
        columns.members + [member for member in piers.members if member.listed_at is not None],
        columns.loads.followed_by(piers.loads),
        columns.warnings + piers.warnings,
        columns.omissions + piers.omissions,
        replace(columns.table, unread_tables=unread),
        columns.rows,
    )


def _with_source_checked(roster: Roster, member: Member) -> Member:
    """A member's loads must come from the table, and from nowhere else."""
    if member.listed_at is not None and roster.listed.counts[member.listed_at]:
        detail = "Its loads come from the force table. Leave these out."
        return roster.with_fault(member, "loads", detail)
    if not (member.rows or member.faults):
        return member.with_faults(Fault("/forces", "The table has no usable rows for this member."))
    return member


def loads_from_table(
    request: Request, roster: Roster, raw: bytes, skip: Collection[str]
) -> Loading:
    """The listed members with their rows, followed by those that only the table has."""
    listed, options = roster.members(), _options(request)
    names = [*(member.id or "" for member in listed), *skip, *(options.cases or ())]
    table = read_table(raw, options, request.limits, names)

    members = {normal_form(member.id or ""): member for member in listed}
    new = [name for name in table.ids if name not in members]
    members |= zip(new, roster.unlisted(new), strict=True)
    members, of_types, unread_types = _with_table_types(roster, table, members)
    loading = _load(request, table, [members.pop(name) for name in table.ids])
    absent = {name: member for name, member in members.items() if name not in skip}
    if absent and not options.sheet and table.unread:
        loading = _with_piers(request, raw, loading, absent)

    latest = {member.listed_at: member for member in (*members.values(), *loading.members)}
    in_order = [latest.get(member.listed_at, member) for member in listed]
    in_order += [member for member in loading.members if member.listed_at is None]
    return replace(
        loading,
        members=[_with_source_checked(roster, member) for member in in_order],
        warnings=loading.warnings + of_types,
        omissions=[*loading.omissions, *unread_types],
    )
