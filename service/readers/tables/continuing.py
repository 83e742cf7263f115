"""Members whose forces show that they are pieces of one column, with no floor between them."""

import numpy as np

from service.core.arrays import Floats, Mask
from service.readers.tables.forces import ForceTable

_SAME_P, _SAME_ECCENTRICITY = 1e-5, 0.02  # a share, and mm

Key = tuple[float, ...]


def _keys(table: ForceTable, station: Floats) -> list[Key]:
    """Each member's P and eccentricities at a station, as rounded sums over the cases."""
    rows = np.flatnonzero(table.station == station[table.member])
    weights = 1 + np.sqrt(2) * table.case[rows] % 1  # so that no two cases can stand for each other
    P, *moments = table.forces[:3, rows] * weights
    size, *sums = (
        np.bincount(table.member[rows], each, len(table.ids)) for each in (np.abs(P), *moments)
    )
    with np.errstate(divide="ignore", invalid="ignore"):
        keys = [np.log(size) / _SAME_P, *(each / size / _SAME_ECCENTRICITY for each in sums)]
    return list(map(tuple, np.round(keys).T.tolist()))


def continuing(table: ForceTable, among: Mask) -> list[str]:
    """The members that end with just the forces that another starts with. A floor would change them.

    One whose own ends are alike shows nothing, since its twin or its mirror image would match it.
    """
    if not among.any() or "station" not in table.units:
        return []
    ends = zip(table.ids, among.tolist(), *(_keys(table, z) for z in table.ends()), strict=True)
    telling = [
        (name, is_wanted, foot, head)
        for name, is_wanted, foot, head in ends
        if np.isfinite(foot[0] + head[0]) and list(map(abs, foot)) != list(map(abs, head))
    ]
    shared = {foot for *_, foot, _ in telling} & {head for *_, head in telling}
    return [name for name, is_wanted, *keys in telling if is_wanted and not shared.isdisjoint(keys)]
