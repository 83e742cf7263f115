"""Which faces of a joint its beams confine."""

from math import cos, radians

import numpy as np

from service.core.arrays import Floats, Mask
from service.model.findings import ROUNDING
from service.model.joint import JointSites

_SQUARE_ON = cos(radians(15))  # a beam that is more skew is given no credit
_ENOUGH = 0.75 * (1 - ROUNDING)


def _by_face(sites: JointSites, qualifies: Mask | bool) -> Mask:
    """As (side, axis, joint): whether a beam that qualifies projects its depth from the face."""
    beams = sites.beams
    counts = qualifies & (beams.length >= beams.h)
    return np.array([((side * beams.along > _SQUARE_ON) & counts).any(axis=1) for side in (1, -1)])


def share_of_width(sites: JointSites) -> Floats:
    """As (axis, beam, joint): how much of its face's width each beam covers."""
    beams, half = sites.beams, np.maximum(sites.width[:, None], 1.0) / 2
    edges = (np.clip(beams.offset + side * beams.b / 2, -half, half) for side in (-1, 1))
    share: Floats = np.abs(np.subtract(*edges)) / (2 * half)
    return share


def deepest_beam(sites: JointSites) -> Floats:
    """As (axis, joint): the depth of the deepest beam that shears the joint."""
    deepest: Floats = (sites.beams.h * sites.beams.bend).max(axis=1)
    return deepest


def has_beams(sites: JointSites) -> Mask:
    """As (side, axis, joint): whether a beam, or a stub as long as it is deep, is there (15.2.7)."""
    return _by_face(sites, qualifies=True)


def covered(sites: JointSites) -> Mask:
    """As (side, axis, joint): whether a beam covers three quarters of the face's width (15.2.8)."""
    return _by_face(sites, share_of_width(sites) >= _ENOUGH) & ~sites.is_leg


def share_of_area(sites: JointSites) -> Floats:
    """The share of its face's area, down to the deepest beam that crosses it (318-25, 15.5.2.5)."""
    crossing = np.maximum(deepest_beam(sites)[::-1, None], 1.0)
    share: Floats = share_of_width(sites) * np.minimum(1.0, sites.beams.h / crossing)
    return share


def covered_in_area(sites: JointSites) -> Mask:
    """As `covered`, by three quarters of the face's area."""
    return _by_face(sites, share_of_area(sites) >= _ENOUGH) & ~sites.is_leg
