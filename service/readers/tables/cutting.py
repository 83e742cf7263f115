"""A member's rows, shared out among the parts between the things that meet it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from service.core.arrays import Indices
from service.readers.tables.forces import ForceTable

Window = tuple[float, float]  # the least and the greatest station at which a joint may lie


def rows_of_parts(
    table: ForceTable, rows: Indices, joints: Sequence[Window]
) -> list[Indices] | None:
    """One member's rows by part, or None unless they give the forces on both sides of each joint.

    Each case must list its stations in rising order, and repeat just one within each joint.
    """
    rows = rows[table.case[rows].argsort(kind="stable")]
    case, station = table.case[rows], table.station[rows]
    starts, step = np.append(True, np.diff(case) != 0), np.diff(station, prepend=np.nan)
    if not (starts | (step >= 0)).all() or not all(table.cases[at].name for at in case[starts]):
        return None
    run, part = starts.cumsum() - 1, np.zeros(len(rows), np.intp)
    for low, high in joints:
        is_past = ~starts & (step == 0) & (low <= station) & (station <= high)
        if not np.array_equal(case[is_past], case[starts]):
            return None
        part += is_past.cumsum() > run
    found = [rows[part == at] for at in range(len(joints) + 1)]
    # A part needs a station at each of its ends, in every case.
    ends = (
        {*zip(table.case[own].tolist(), table.station[own].tolist(), strict=True)} for own in found
    )
    counts = (np.unique([at for at, _ in each], return_counts=True)[1] for each in ends)
    return found if all(len(n) == starts.sum() and (n > 1).all() for n in counts) else None


def with_members(table: ForceTable, parts: dict[str, Indices]) -> ForceTable:
    """A table of these rows alone, with each set of them as a member."""
    rows = np.concatenate(list(parts.values()))
    return replace(
        table,
        ids=list(parts),
        in_pieces=np.zeros(0, np.intp),
        member=np.arange(len(parts)).repeat(list(map(len, parts.values()))),
        case=table.case[rows],
        element=table.element[rows],
        station=table.station[rows],
        forces=table.forces[:, rows],
    )
