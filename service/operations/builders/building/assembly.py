"""The steps from a validated request to a building. Each takes members, and gives new ones."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from schemas.fields import Json
from schemas.request import Request
from service.checks.building.joints import with_joints
from service.checks.building.open_input import unknown_clear_heights
from service.checks.building.rules import BuildingRules
from service.checks.structure.diagrams import with_one_diagram
from service.checks.structure.lengths import braced_lengths
from service.checks.structure.sway import with_storey_sway
from service.checks.structure.sway_open import unknown_sway
from service.codes.protocol import DesignCode
from service.model.building.building import Building, Skipped
from service.model.building.column_type import ORDINARY, Framing
from service.model.building.member import Member
from service.model.building.places import levels_from_the_top, lines_of
from service.model.findings import Notice, RefusalError
from service.model.loads import MemberLoads
from service.operations.builders.building.braced_parts import part_by_part
from service.operations.builders.building.column_types import TypeCatalogue
from service.operations.builders.building.etabs_design import (
    with_designed_beams,
    with_required_steel,
)
from service.operations.builders.building.lengths import (
    open_for_other_stations,
    with_clear_heights,
    with_lu_measured,
)
from service.operations.builders.building.loading import loads_from_request
from service.operations.builders.building.placing import placed, stood_upright
from service.operations.builders.building.restraints import (
    notes_on_lengths,
    open_for_missing_pieces,
    open_for_short_default_lu,
    with_lengths,
)
from service.operations.builders.building.roster import Roster
from service.operations.builders.building.storeys import (
    refuse_unknown_storeys,
    storeys_with_unplaced,
)
from service.operations.builders.building.structure import build_structure
from service.operations.builders.building.table import loads_from_table
from service.operations.builders.column import budget_of, code_of
from service.operations.builders.member import (
    NO_BEAMS,
    left_open_by_import,
    refuse_unknown_modulus,
    with_bracing,
)
from service.operations.builders.unsettled import still_unsettled
from service.operations.json_body import pointer_to
from service.operations.member_choice import require_member
from service.readers.tables.labels import normal_form


def build_building(request: Request, *, lenient: bool = False) -> BuildingRules:
    """The request's building, under its code. With `lenient`, a bad type refuses no others."""
    data, roster, types = request.data, Roster(request), TypeCatalogue(request, lenient)
    skipped = {
        normal_form(each["id"]): Skipped(each["id"], each["reason"], "bottom" in each)
        for each in data.get("skip", ())
    }
    if request.forces is None:
        loading = loads_from_request(request, roster)
    else:
        loading = loads_from_table(request, roster, request.forces, skipped)
    code, loads = code_of(request), loading.loads

    members = list(roster.with_type_names_checked(loading.members))
    members, loads = stood_upright(members, loads)
    structure, of_beams = with_designed_beams(data, build_structure(data, code))
    members, of_columns = with_required_steel(data, members, types.built)
    members, connections = placed(roster, members, types.built, structure, skipped)
    members = _in_their_frames(data, members)
    members = [_with_type_faults(roster, types, member) for member in members]
    if structure.holds_columns:
        lengths = braced_lengths(connections, types.built, code)
        members = with_lengths(roster, members, lengths, code)
    of_lengths, doubts = notes_on_lengths(members, loads)
    members, loads, incomplete = with_one_diagram(members, loads)
    doubts += open_for_missing_pieces(incomplete)
    if any(type(data.get("slenderness", {}).get(axis, {}).get("lu")) is float for axis in "xy"):
        doubts += open_for_short_default_lu(roster, members)
    if loading.table:
        doubts += open_for_other_stations(members)
    refuse_unknown_storeys(members, structure)
    unplaced = storeys_with_unplaced(data, members, skipped, structure, connections)
    members, loads, of_sway = with_storey_sway(
        members, loads, types.built, structure, connections, code, unplaced
    )
    members = [_braced(data, roster, code, loads, member) for member in members]
    if loading.rows and any(each.code == "met_part_way" for each in of_lengths):
        members, loads = part_by_part(members, loads, loading.rows, connections, types.built, code)
    warnings = (
        loading.warnings + of_beams + of_columns + of_lengths + _span_warnings(code, loads, members)
    )
    if data["scope"] == "member":
        members, of_heights = with_clear_heights(members)
        warnings += of_heights
    if skipped:
        members = [m for m in members if m.id is None or normal_form(m.id) not in skipped]

    building = Building(
        levels=levels_from_the_top(members, loads, data.get("storeys", [])),
        lines=lines_of(members),
        members=members,
        column_types=types.built,
        structure=structure,
        connections=connections,
        loads=loads,
        undesignable=types.undesignable,
        skipped=list(skipped.values()),
        warnings=warnings,
        omissions=[
            *left_open_by_import(request),
            *still_unsettled(data),
            *loading.omissions,
            *doubts,
        ],
        table=loading.table,
        force_rows=loading.rows.for_reports() if loading.rows else None,
    )
    require_member(building, request.report_of)
    rules = with_joints(BuildingRules(building, code, data["scope"], budget_of(request)))
    building = rules.building
    omissions = [*building.omissions, *unknown_clear_heights(rules)]
    omissions += unknown_sway(building, of_sway)
    return replace(rules, building=replace(building, omissions=omissions))


def _in_their_frames(data: Json, members: Sequence[Member]) -> list[Member]:
    """A seismic frame's columns take capacity design. Walls and faulty members are in no frame."""
    has_E = "E" in data.get("case_types", {}).values() or "seismic_cases" in data

    def framed(member: Member) -> Member:
        frame = member.framing.frame
        hinges = frame != "ordinary" or member.joints is not None
        if member.faults or member.kind == "wall":
            return member._replace(framing=ORDINARY, joints=None)
        if not (hinges or has_E):
            return member
        joints = (member.joints or NO_BEAMS) if hinges and data["scope"] == "member" else None
        return member._replace(framing=Framing(frame, resists_earthquake=True), joints=joints)

    return list(map(framed, members))


def _with_type_faults(roster: Roster, types: TypeCatalogue, member: Member) -> Member:
    if member.faults or not (faults := types.faults(member.type or "", member.framing)):
        return member
    frame = roster.source(member, "frame")
    return member.with_faults(
        *(replace(each, pointer=frame) if each.pointer == "/frame" else each for each in faults)
    )


def _braced(
    data: Json, roster: Roster, code: DesignCode, loads: MemberLoads, member: Member
) -> Member:
    if member.faults or not any(member.restraints):
        return member
    name, pointer = member.type or "", roster.source(member, "slenderness")
    try:
        concrete = data["column_types"][name]["concrete"]
        refuse_unknown_modulus(concrete, pointer_to("column_types", name))
        measured, stated = (
            with_lu_measured(member, pointer),
            "second_order" in data.get("structure", {}),
        )
        return with_bracing(measured, code, loads, pointer, building_states_sway=stated)
    except RefusalError as error:
        return member.with_faults(*error.faults)


def _span_warnings(code: DesignCode, loads: MemberLoads, members: Sequence[Member]) -> list[Notice]:
    warnings = (
        warning
        for member in members
        if any(span and (span.sway or span.k > 1) for span in member.bracing)
        for warning in code.span_warnings(member.bracing, loads.take(np.array(member.rows)))
    )
    return list(dict.fromkeys(warnings))
