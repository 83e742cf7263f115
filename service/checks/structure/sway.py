"""Storey sway for first-order forces. Each storey is judged in each direction and combination.

What is found becomes the restraint that the engineer could have typed, and each load's share of it.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from math import isinf, isnan
from typing import NamedTuple

import numpy as np

from service.checks.structure.sway_index import Setting, StoreyIndex, Sway, SwayDoubt
from service.checks.structure.sway_loads import combination_numbers
from service.checks.structure.sway_stiffness import SwayColumns, drift_per_shear, heading_of
from service.checks.structure.sway_storeys import ONE_LEVEL, Storey, find_storeys
from service.codes.protocol import DesignCode
from service.core.arrays import Mask
from service.model.building.braced_length import PIN
from service.model.building.column_type import ColumnType
from service.model.building.connections import Connections
from service.model.building.member import Member
from service.model.building.structure import StoreyDrift, Structure
from service.model.loads import MemberLoads, rows_in
from service.model.member import Restraint

_GREATEST_K = 100.0  # as for one that is typed

Drifts = Mapping[str | None, Sequence[StoreyDrift]]  # by storey
Indexed = Mapping[str | None, list[StoreyIndex]]  # the storeys that each member runs through


class Swayed(NamedTuple):
    members: list[Member]
    loads: MemberLoads
    doubts: dict[str | None, SwayDoubt]  # by id, why a member's sway about an axis stays unknown


def _name_of(storey: Storey, structure: Structure, setting: Setting) -> str | None:
    level = min(structure.levels, key=lambda level: abs(level.z - storey.z), default=None)
    if level and abs(level.z - storey.z) <= ONE_LEVEL:
        return level.name
    tops = (setting.by_id.get(each.ids[-1]) for each in storey.holding)
    return next((member.storey for member in tops if member and member.storey), None)


def _indexed(
    structure: Structure,
    connections: Connections,
    setting: Setting,
    drifts: Drifts,
    unplaced: Collection[str | None],
) -> Indexed:
    storeys = find_storeys(connections.stacks, structure) if structure.holds_columns else []
    names = [_name_of(storey, structure, setting) for storey in storeys]
    towers, of_id, indices = Counter(names), defaultdict(list), {}
    for storey, name in zip(storeys, names, strict=True):
        # A drift and a shear of two towers together say nothing of either.
        own = drifts.get(name, ()) if towers[name] == 1 else ()
        has_strangers = bool(unplaced) and (name is None or name in unplaced or None in unplaced)
        index = indices[storey] = StoreyIndex(storey, setting, own, has_strangers)
        for each in {i for stretch in (*storey.holding, *storey.leaning) for i in stretch.ids}:
            of_id[each].append(index)
    for storey, index in indices.items():
        index.adjoining = [indices[each] for each in storey.adjoining]
    return of_id


def _storeys_of(member: Member, axis: int, of_id: Indexed) -> list[StoreyIndex]:
    """The storeys of the whole column between the things that brace it about an axis."""
    ids = [piece.id for piece in member.lengths[axis].pieces] if member.lengths else [member.id]
    return [index for each in ids if each is not None for index in of_id.get(each, ())]


def _is_to_be_judged(member: Member, axis: int) -> bool:
    """The engineer's word on sway wins, and a cantilever sways by itself."""
    given, length = member.restraints[axis], member.lengths and member.lengths[axis]
    stands_alone = bool(length and length.free_top)
    return not (given is None or member.faults or given.speaks_of_sway or stands_alone)


def _overhangs_a_swaying_storey(member: Member, axis: int, of_id: Indexed) -> bool:
    given, length = member.restraints[axis], member.lengths and member.lengths[axis]
    if not (length and length.free_top and length.is_divided and given and given.from_structure):
        return False
    found = (each.along(heading_of(member, axis)) for each in _storeys_of(member, axis, of_id))
    return given.sway is None and any(isinstance(each, str) or each.matters for each in found)


def _worst(found: Sequence[Sway | SwayDoubt]) -> Sway | SwayDoubt:
    for each in found:
        if not isinstance(each, Sway):
            return each
    return max(
        (each for each in found if isinstance(each, Sway)),
        key=lambda each: (each.matters, each.storey_load),
    )


def _by_name_alone(
    member: Member, axis: int, drifts: Sequence[StoreyDrift], setting: Setting
) -> Sway | SwayDoubt:
    """The sway of a member with no known place, whose storey's drifts are given."""
    given = member.restraints[axis]
    lengths = (member.height, given.lu if given else np.nan, member.stations.length)
    height = next((each for each in lengths if each > 0), None)
    sums = [each.sum_Pu for each in drifts if not isnan(each.sum_Pu)]
    flexibility = drift_per_shear(drifts, heading_of(member, axis) if member.top else None)
    if not (sums and flexibility is not None and height):
        return "unknown_load"
    sway = setting.by_drift(max(sums) / height, flexibility)
    return sway if (sway.Q or 0) <= setting.method.greatest_Q else "great_Q"


def _with_storey_data(given: Restraint, sway: Sway, member: Member, setting: Setting) -> Restraint:
    if sway.Q is not None or not sway.storey_load:
        return replace(given, Q=sway.Q or 0.0, storey_from_structure=True)
    sum_Pu = max(sway.sum_Pu, float(setting.loads.P[member.rows.start : member.rows.stop].max()))
    sum_Pc = sum_Pu * setting.method.Pc_factor / sway.storey_load
    return replace(given, sum_Pu=sum_Pu, sum_Pc=sum_Pc, storey_from_structure=True)


def _restraint(
    member: Member, axis: int, sway: Sway, storeys: Sequence[StoreyIndex], setting: Setting
) -> Restraint | SwayDoubt:
    given = member.restraints[axis]
    assert given
    k = setting.columns.k(member, axis) if sway.matters or given.k else 1.0
    moments = setting.loads.moments[axis, :, member.rows.start : member.rows.stop]
    is_a_strut = isinf(k) and bool(member.lengths) and not moments.any()
    if (is_a_strut or not sway.matters) and (given.k or 1) <= 1:
        return replace(given, sway=False, k_nonsway=None)
    given = _with_storey_data(given, sway, member, setting)
    is_held = isinf(k) or not all(storey.is_held_by(member) for storey in storeys)
    if setting.method.magnifies_braced and storeys and is_held:
        return replace(given, sway=False, k_nonsway=None)
    if given.psi_top is not None and not isinf(k):
        return replace(given, sway=True)
    if given.k is not None and given.k >= 1:
        k = given.k
    elif not member.lengths:
        return "no_k"
    elif isinf(k):  # it leans on the others
        k = setting.columns.k_from(PIN, PIN)
    braced_k = given.k_nonsway or min(given.k or 1.0, 1.0)
    return replace(
        given, sway=True, k=min(k, _GREATEST_K), k_nonsway=braced_k, psi_top=None, psi_bottom=None
    )


def _takes_whole_load(member: Member) -> bool:
    """One share serves both axes, so it must not ease what the engineer gave for one of them."""
    return any(each and (each.Q or each.sum_Pu) for each in member.restraints)


def _with_shares_and_parts(
    loads: MemberLoads, swaying: Mapping[StoreyIndex, dict[int, Member]], sways: Mask
) -> MemberLoads:
    """Give each load its combination's share of the storey's load, and the sway parts that it lacks.

    `sways` is by axis and load.
    """
    shares, parts = np.full(len(loads), np.nan), loads.sway.copy()
    for storey, by_position in swaying.items():
        if not storey.loads:
            continue
        members = list(by_position.values())
        rows, counts = rows_in([m.rows for m in members]), [len(m.rows) for m in members]
        whole = np.repeat(list(map(_takes_whole_load, members)), counts) | storey.lacks_loads
        shares[rows] = np.fmax(shares[rows], np.where(whole, 1.0, storey.loads.shares(rows)))
        if (lacking := np.isnan(parts[..., rows]) & sways[:, None, rows]).any():
            parts[..., rows] = np.where(lacking, storey.loads.sway_parts(members), parts[..., rows])
    shares = np.where(np.isnan(shares), loads.storey_share, shares)
    return replace(loads, sway=parts, storey_share=shares)


def with_storey_sway(
    members: Sequence[Member],
    loads: MemberLoads,
    types: Mapping[str, ColumnType],
    structure: Structure,
    connections: Connections,
    code: DesignCode,
    unplaced: Collection[str | None],
) -> Swayed:
    """`unplaced` are the storeys of the members whose places are not known; None may be any."""
    if structure.second_order or not (connections.stacks or structure.storey_drifts):
        return Swayed(list(members), loads, {})
    setting = Setting(
        by_id={member.id: member for member in members if member.id is not None},
        loads=loads,
        numbers=combination_numbers(loads),
        columns=SwayColumns(types, code),
        method=code.storey_method,
        softening=1 + code.storey_method.creep * structure.sustained_lateral,
    )
    drifts: dict[str | None, list[StoreyDrift]] = defaultdict(list)
    for drift in structure.storey_drifts:
        drifts[drift.storey].append(drift)
    of_id = _indexed(structure, connections, setting, drifts, unplaced)

    found, sways = list(members), np.zeros((2, len(loads)), bool)
    doubts: dict[str | None, SwayDoubt] = {}
    swaying: dict[StoreyIndex, dict[int, Member]] = defaultdict(dict)
    for at, member in enumerate(members):
        restraints = list(member.restraints)
        if any(_overhangs_a_swaying_storey(member, axis, of_id) for axis in (0, 1)):
            doubts[member.id] = "overhang"
        for axis in (axis for axis in (0, 1) if _is_to_be_judged(member, axis)):
            sway: Sway | SwayDoubt = "no_floor"
            if storeys := _storeys_of(member, axis, of_id):
                sway = _worst([storey.along(heading_of(member, axis)) for storey in storeys])
            elif member.storey in drifts:
                sway = _by_name_alone(member, axis, drifts[member.storey], setting)
            elif not member.lengths:
                continue
            held = (
                sway if isinstance(sway, str) else _restraint(member, axis, sway, storeys, setting)
            )
            if isinstance(held, str):
                doubts[member.id] = held
                continue
            restraints[axis] = held
            if any(storey.adjoins_a_softer(heading_of(member, axis)) for storey in storeys):
                doubts.setdefault(member.id, "soft_neighbour")
            if held.Q or held.sum_Pu:
                sways[axis, member.rows.start : member.rows.stop] = True
                for storey in storeys:
                    swaying[storey][at] = member
        found[at] = member._replace(restraints=(restraints[0], restraints[1]))
    return Swayed(found, _with_shares_and_parts(loads, swaying, sways), doubts)
