"""Members whose forces show that they are pieces of one column, with no floor between them."""

from itertools import compress

import numpy as np

from service.core.arrays import Floats, Indices, Mask
from service.readers.tables.forces import ForceTable

_SAME_P, _SAME_ECCENTRICITY = 1e-5, 0.02  # a share, and mm
_MIXER = np.uint64(0x9E3779B97F4A7C15)
_SPARE_BITS = np.uint64(24)  # so that a member's hashes add up exactly as floats


def _hashes(case: Indices, figures: Floats) -> Floats:
    mixed = (case + 1).astype(np.uint64) * _MIXER
    for each in figures.astype(np.int64).view(np.uint64):
        mixed = (mixed ^ (mixed >> _SPARE_BITS) ^ each) * _MIXER
    return (mixed >> _SPARE_BITS).astype(float)


def _fingerprints(table: ForceTable, station: Floats) -> Floats:
    """A number for each member's P and moments at a station in all cases, and one for their sizes."""
    rows = np.flatnonzero(table.station == station[table.member])
    forces, case = table.forces[:3].take(rows, axis=1), table.case[rows]
    P = np.maximum(np.abs(forces[0]), 1.0)
    figures = np.round([np.log(P) / _SAME_P, *(forces[1:] / P / _SAME_ECCENTRICITY)])
    hashes = (_hashes(case, each) for each in (figures, np.abs(figures)))
    return np.array([np.bincount(table.member[rows], each, len(table.ids)) for each in hashes])


def continuing(table: ForceTable, among: Mask) -> list[str]:
    """The members that end with just the forces that another starts with. A floor would change them.

    One whose own ends are alike shows nothing, since its twin or its mirror image would match it.
    """
    if not among.any() or "station" not in table.units:
        return []
    (foot, at_foot), (head, at_head) = (_fingerprints(table, end) for end in table.ends())
    tells = at_foot != at_head
    joined = np.isin(foot, head[tells]) | np.isin(head, foot[tells])
    return list(compress(table.ids, joined & tells & among))
