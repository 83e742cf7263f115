"""The loads that a table's rows stand for: rows, envelope corners, and slender members' ends."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from service.checks.loads import MemberLoads
from service.core.arrays import Floats, Indices, Mask
from service.tables.forces import ForceTable

# By quarter turns of the section: the source, and the sign, of Mx and of My.
_TURNS = (((1, 1), (2, 1)), ((2, -1), (1, 1)), ((1, -1), (2, -1)), ((2, 1), (1, -1)))
OFF_THE_LINE = 1e-3  # of a member's largest moment; less is the file's rounding


@dataclass(frozen=True)
class TableLoads:
    member: Indices  # in the table's `ids`
    loads: MemberLoads
    station: Floats
    lopsided: dict[int, str]  # by member, an envelope that lacks its Max or its Min


@dataclass(frozen=True)
class _Part:
    rows: Indices  # that give each load its member and its name
    top: Floats  # P, Mx, My
    bottom: Floats
    at_station: bool


def mapping(table: ForceTable, rotation: int) -> dict[str, str]:
    roles = table.sheet.header.forces
    Mx, My = (f"{'-' * (sign < 0)}{roles[source]}" for source, sign in _TURNS[rotation // 90])
    return {"P": "P" if table.sheet.header.layout == "plain" else "-P", "Mx": Mx, "My": My}


def _in_section_axes(table: ForceTable, rotation: Indices) -> Floats:
    """CSI's P is positive in tension."""
    forces = table.forces.copy()
    if table.sheet.header.layout != "plain":
        forces[0] = 0.0 - forces[0]
    for turns, axes in enumerate(_TURNS):
        rows = rotation[table.member] == 90 * turns
        for axis, (source, sign) in enumerate(axes, 1):
            forces[axis, rows] = sign * table.forces[source, rows]
    return forces


def _runs(rows: Indices, keys: list[Floats | Indices], by: Floats) -> tuple[Indices, Indices]:
    """The rows sorted by their keys and then `by`, and where each run of equal keys starts."""
    rows = rows[np.lexsort([by[rows], *(key[rows] for key in reversed(keys))])]
    changes = np.any([np.diff(key[rows]) != 0 for key in keys], axis=0)
    return rows, np.flatnonzero(np.concatenate([[True], changes]))


def _corners(forces: Floats, rows: Indices, starts: Indices, at_station: bool) -> _Part:
    """Max and Min bound each force by itself, so any of the eight corners may occur."""
    bounds = np.array(
        [f.reduceat(forces[:, rows], starts, axis=1) for f in (np.maximum, np.minimum)]
    )
    picks = np.array(list(product((0, 1), repeat=3)))
    corners = bounds[picks, np.arange(3)].transpose(1, 2, 0).reshape(3, -1)
    return _Part(rows[starts].repeat(8), corners, corners, at_station)


def _ends(forces: Floats, rows: Indices, starts: Indices) -> list[_Part]:
    """The end moments with the greatest and the least P.

    A station whose moment lies beyond both ends' shows a load between them, and is taken as
    acting along the whole member.
    """
    counts = np.diff(starts, append=len(rows))
    first, last = rows[starts], rows[starts + counts - 1]
    most, least = (f.reduceat(forces[0, rows], starts) for f in (np.maximum, np.minimum))
    top, bottom = forces[1:, last], forces[1:, first]
    parts = [
        _Part(first[take], np.vstack([P, top])[:, take], np.vstack([P, bottom])[:, take], False)
        for P, take in ((most, most == most), (least, least < most))
    ]
    slack = OFF_THE_LINE * np.maximum.reduceat(np.abs(forces[1:, rows]).max(axis=0), starts)
    high = (np.maximum(top, bottom) + slack).repeat(counts, axis=1)
    low = (np.minimum(top, bottom) - slack).repeat(counts, axis=1)
    beyond = rows[((forces[1:, rows] > high) | (forces[1:, rows] < low)).any(axis=0)]
    return [*parts, _Part(beyond, forces[:, beyond], forces[:, beyond], True)]


def table_loads(table: ForceTable, slender: Mask, rotation: Indices) -> TableLoads:
    """`slender` and `rotation` are by member. The loads come out in the members' order."""
    forces, station = _in_section_axes(table, rotation), np.nan_to_num(table.station)
    bound = np.array([case.bound for case in table.cases])[table.case]
    states: dict[tuple[str, str], int] = {}
    numbered = [states.setdefault((case.name, case.step), len(states)) for case in table.cases]
    keys: list[Floats | Indices] = [table.member, np.array(numbered)[table.case], table.piece]
    whole = slender[table.member]
    # Rows with no name, or no station, are not known to belong together.
    linked = np.array([bool(case.name) for case in table.cases])[table.case]
    linked &= whole & ~np.isnan(table.station)

    single = np.flatnonzero((bound == 0) & ~linked)
    parts, lopsided = [_Part(single, forces[:, single], forces[:, single], True)], {}
    if len(rows := np.flatnonzero((bound == 0) & linked)):
        parts += _ends(forces, *_runs(rows, keys, station))
    place: list[Floats | Indices] = [station, table.element]
    for chosen, more in ((~whole, place), (whole, [])):
        if len(rows := np.flatnonzero((bound != 0) & chosen)):
            rows, starts = _runs(rows, keys + more, station)
            parts.append(_corners(forces, rows, starts, bool(more)))
            for row in rows[starts[np.add.reduceat(bound[rows], starts) != 0]].tolist():
                lopsided[int(table.member[row])] = table.cases[table.case[row]].name

    rows = np.concatenate([part.rows for part in parts])
    order = np.lexsort((rows, table.member[rows]))
    top, bottom = (
        np.hstack([getattr(p, end) for p in parts])[:, order] for end in ("top", "bottom")
    )
    placed = np.concatenate([np.full(len(part.rows), part.at_station) for part in parts])[order]
    rows = rows[order]
    labels = [f"{case.name} ({case.step})" if case.step else case.name for case in table.cases]
    names = np.array([label or None for label in labels], dtype=object)[table.case[rows]].tolist()
    loads = MemberLoads.of_ends(names, top[0], np.stack([top[1:], bottom[1:]], axis=1))
    stations = np.where(placed & ("station" in table.units), table.station[rows], np.nan)
    return TableLoads(table.member[rows], loads, stations, lopsided)
