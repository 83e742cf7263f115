"""Members that are braced part-way, judged part by part where a table's stations allow it.

Each is cut into the members that the engineer could have sent. It then takes all of their loads,
and each load takes its own part's share of the member's lu.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from math import dist
from typing import NamedTuple

import numpy as np

from service.checks.structure.diagrams import with_one_diagram
from service.checks.structure.lengths import braced_lengths
from service.codes.protocol import DesignCode
from service.core.arrays import Floats, Indices
from service.model.building.column_type import ColumnType
from service.model.building.connections import TOUCHING, Connections, Junction, Stack
from service.model.building.member import Member
from service.model.building.structure import Position
from service.model.loads import MemberLoads, rows_in
from service.operations.builders.building.loading import TableRows
from service.operations.builders.building.placing import stood_upright
from service.readers.tables.cutting import rows_of_parts, with_members
from service.readers.tables.doubts import peaks_between_stations


class _Cut(NamedTuple):
    position: int  # among the building's members
    drawn: Member  # as the table's stations run, and with the restraints that were given
    parts: list[Member]  # upward
    rows: list[Indices]  # of the table, for each part


def _is_braced_in_parts(member: Member) -> bool:
    """Whether it is a whole column, held part-way, whose parts differ in nothing but lu."""
    if member.faults or not (member.lengths and any(each.is_divided for each in member.lengths)):
        return False
    parts = [part for length in member.lengths for part in length.parts or [length]]
    return (
        all(len(part.pieces) == 1 and not part.free_top for part in parts)
        and all(given and given.from_structure for given in member.restraints)
        and all(s and not (s.sway or s.storey_load) and s.k <= 1 for s in member.bracing)
    )


def _joints_within(member: Member, stack: Stack) -> list[Junction]:
    levels = {part.top for length in member.lengths or () for part in length.parts[:-1]}
    found = {joint.high: joint for z in levels if (joint := stack.junction_at(z))}
    return [found[z] for z in sorted(found)]


def _parts(member: Member, levels: Sequence[float]) -> list[Member]:
    low, high = member.bottom, member.top
    assert low
    assert high
    shares = ((z - low.z) / (high.z - low.z) for z in levels)
    cuts = [Position(*(a + t * (b - a) for a, b in zip(low, high, strict=True))) for t in shares]
    return [
        member._replace(
            id=f"{member.id}\n{at}",
            bottom=bottom,
            top=top,
            pinned=tuple(e for e in member.pinned if at == (len(cuts) if e == "top" else 0)),
        )
        for at, (bottom, top) in enumerate(pairwise([low, *cuts, high]))
    ]


def _cuts(members: Sequence[Member], connections: Connections, source: TableRows) -> Iterator[_Cut]:
    in_table = {member.id: at for at, member in enumerate(source.members)}
    order = source.table.member.argsort(kind="stable")
    bounds = source.table.member[order].searchsorted(np.arange(len(source.members) + 1))
    for position, member in enumerate(members):
        if not _is_braced_in_parts(member) or (at := in_table.get(member.id)) is None:
            continue
        drawn, joints = (
            source.members[at],
            _joints_within(member, connections.places[member.id or ""][0]),
        )
        start, end = drawn.bottom, drawn.top
        assert start
        assert end
        if not joints or joints[-1].high > max(start.z, end.z) - TOUCHING:
            continue
        per_rise, sense = dist(start, end) / (end.z - start.z), 1 if end.z > start.z else -1
        levels = [(j.low - TOUCHING - start.z, j.high + TOUCHING - start.z) for j in joints]
        reach = [(low * per_rise, high * per_rise) for low, high in levels[::sense]]
        windows = [(min(each), max(each)) for each in reach]
        if rows := rows_of_parts(source.table, order[bounds[at] : bounds[at + 1]], windows):
            yield _Cut(position, drawn, _parts(member, [j.high for j in joints]), rows[::sense])


def _cut_stacks(cuts: Sequence[_Cut], connections: Connections) -> Connections:
    parts = {cut.drawn.id: cut.parts for cut in cuts}
    stacks = {id(stack): stack for stack, _ in (connections.places[name or ""] for name in parts)}
    return Connections(
        [
            stack._replace(members=[p for m in stack.members for p in parts.get(m.id, [m])])
            for stack in stacks.values()
        ]
    )


def _loaded_parts(
    cuts: Sequence[_Cut], source: TableRows
) -> tuple[list[Member], MemberLoads, set[str]]:
    """The parts with their loads, and those whose moment may peak unseen between two stations."""
    rows = {p.id or "": own for cut in cuts for p, own in zip(cut.parts, cut.rows, strict=True)}
    as_drawn = [
        part
        if cut.drawn.bottom == cut.parts[0].bottom
        else part._replace(bottom=part.top, top=part.bottom)
        for cut in cuts
        for part in cut.parts
    ]
    table = with_members(source.table, rows)
    read, loads = source.loads_of(table, as_drawn, np.zeros((2, len(as_drawn)), bool))
    bounds = read.member.searchsorted(np.arange(len(as_drawn) + 1)).tolist()
    parts = [
        p._replace(rows=range(*ends)) for p, ends in zip(as_drawn, pairwise(bounds), strict=True)
    ]
    doubts = peaks_between_stations(table, read, np.array([part.rotation for part in parts]))
    return *stood_upright(parts, loads), {name for each in doubts for name in each.members or ()}


def _with_gradient(member: Member, drawn: Member) -> Member:
    """The member without the uniform moment that stood in for its parts' diagrams."""
    restraints, spans = [], []
    for given, own, span in zip(drawn.restraints, member.restraints, member.bracing, strict=True):
        assert own
        assert span
        loaded = bool(given and given.transverse_load)
        restraints.append(replace(own, transverse_load=loaded))
        spans.append(span._replace(uniform_moment=loaded, transverse_load=loaded))
    return member._replace(restraints=(restraints[0], restraints[1]), bracing=(spans[0], spans[1]))


def part_by_part(
    members: Sequence[Member],
    loads: MemberLoads,
    source: TableRows,
    connections: Connections,
    types: Mapping[str, ColumnType],
    code: DesignCode,
) -> tuple[list[Member], MemberLoads]:
    found = list(members)
    if not (cuts := list(_cuts(members, connections, source))):
        return found, loads
    lengths = braced_lengths(_cut_stacks(cuts, connections), types, code)
    parts, of_parts, doubtful = _loaded_parts(cuts, source)
    for at, part in enumerate(parts):
        x, y = lengths[part.id or ""]
        if x and y and not (x.is_divided or y.is_divided):
            parts[at] = part._replace(lengths=(x, y))
        else:
            parts[at] = part._replace(lengths=None)
            doubtful.add(part.id or "")
    parts, of_parts, _ = with_one_diagram(parts, of_parts)

    by_id, taken = {part.id: part for part in parts}, []
    shares: list[Floats] = []
    for cut in cuts:
        own, member = [by_id[part.id] for part in cut.parts], members[cut.position]
        if not doubtful.isdisjoint(part.id for part in own):
            continue
        first, whole = len(loads) + len(shares), np.array([e.lu for e in member.lengths or ()])
        for part in own:
            taken.append(part.rows)
            shares += [[each.lu for each in part.lengths or ()] / whole] * len(part.rows)
        rows = range(first, len(loads) + len(shares))
        found[cut.position] = _with_gradient(member, cut.drawn)._replace(rows=rows)
    if not taken:
        return found, loads
    new = replace(of_parts.take(rows_in(taken)), lu_share=np.array(shares).T.clip(max=1))
    return found, loads.followed_by(new)
