"""A joint's shear and its strength (15.4.2, 18.3.4, 18.4.4.7 and 18.8.4)."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from service.codes.aci.edition import Edition
from service.codes.aci.joints import beams, faces
from service.codes.aci.strength import PROBABLE_OVERSTRENGTH
from service.core.arrays import Floats, Mask
from service.model.column import Frame
from service.model.joint import JointSites
from service.model.working.figures import named


class ShearRule(NamedTuple):
    clause: str
    overstrength: float  # of the beams' bars
    phi: float
    gammas: tuple[float, ...]  # from the worst class of joint to the best


def rule_for(code: Edition, frame: Frame) -> ShearRule | None:
    """Before 318-19, only a special frame's joints have a shear strength."""
    fifteen = code.pick(15, code.metric_joint_gamma)
    seismic = code.pick(8, 0.7), code.pick(12, 1.0), fifteen, code.pick(20, 1.7)
    if frame == "special":
        clause = "18.8.4.3" if code.all_joints_carry_shear else "18.8.4.1"
        return ShearRule(clause, PROBABLE_OVERSTRENGTH, 0.85, seismic)
    if not code.all_joints_carry_shear:
        return None
    if frame == "intermediate":
        return ShearRule("18.4.4.7", 1.0, 0.75, seismic)
    return ShearRule(code.clause("15.4.2.3", ""), 1.0, 0.75, (*seismic[1:], code.pick(24, 2.0)))


def confined_both_sides(code: Edition, sites: JointSites) -> Mask:
    """As (axis, joint): whether beams confine both of the faces that are square to the shear."""
    covered = (faces.covered_in_area if code.joint_faces_by_area else faces.covered)(sites)
    return np.asarray(covered.all(axis=0))


def gamma(code: Edition, rule: ShearRule, sites: JointSites) -> Floats:
    """The multiple of sqrt(f'c) in Tables 15.4.2.3 and 18.8.4.3, or in Table 18.8.4.1 of 318-14."""
    opposite = confined_both_sides(code, sites)
    if code.all_joints_carry_shear:
        beam_continues, confined = faces.has_beams(sites).all(axis=0), opposite[::-1]
        merits = sites.column_above.astype(int) + beam_continues + confined
    else:  # any three faces include two opposite ones
        merits = np.broadcast_to(1 + opposite.sum(axis=0), opposite.shape)
    found: Floats = np.array(rule.gammas, dtype=float)[merits]
    return found


def counted_offsets(sites: JointSites) -> Floats:
    """As (axis, beam, joint): how far each beam's axis is from the column's, where that counts."""
    offset: Floats = np.abs(sites.beams.offset) * sites.beams.on_faces * ~sites.is_leg
    return offset


def widths_by_offset(b: Floats, offset: Floats, width: Floats) -> tuple[Floats, Floats]:
    """Twice the distance from a beam's axis to the nearer side, and the same if it were flush."""
    return width - 2 * offset, np.minimum(b, width)


def _widths_by_offset(sites: JointSites) -> tuple[Floats, Floats]:
    return widths_by_offset(sites.beams.b, counted_offsets(sites), sites.width[:, None])


def effective_width(b: Floats, depth: Floats, by_offset: Floats) -> Floats:
    """The joint's width for one beam (15.4.2.4)."""
    return np.minimum(b + depth, by_offset)


def overhanging(sites: JointSites) -> Mask:
    """As (axis, beam, joint): whether a quarter of the beam's width lies beyond the column's side.

    The rule for Aj then gives next to nothing, and such a beam is more likely drawn on a grid line.
    """
    as_drawn, flush = _widths_by_offset(sites)
    return (as_drawn < flush / 2) & sites.beams.bend


def effective_area(sites: JointSites) -> Floats:
    """Aj (15.4.2.4), by the narrowest or most offset beam. One that overhangs is taken as flush."""
    as_drawn, flush = _widths_by_offset(sites)
    by_offset = np.where(overhanging(sites), flush, as_drawn)
    own = effective_width(sites.beams.b, sites.depth[:, None], by_offset)
    area: Floats = sites.depth * np.where(sites.beams.bend, own, sites.width[:, None]).min(axis=1)
    return area


def weakened_root(code: Edition, fc: Floats, light: Floats) -> Floats:
    """Lambda sqrt(f'c), as a stress."""
    unit = code.stress(1, 1)
    return light * named("√f′_cj", np.sqrt(fc / unit) * unit, "Root of the joint's strength")


def lightweight_factor(sites: JointSites) -> Floats:
    return np.where(sites.lightweight, 0.75, 1.0)


def root_fc(code: Edition, sites: JointSites) -> Floats:
    """Lambda sqrt(f'c) of the weaker of the column's concrete and the floor's."""
    return weakened_root(code, np.fmin(sites.fc, sites.floor_fc), lightweight_factor(sites))


def design_strength(phi: float, gamma: Floats, root_fc: Floats, Aj: Floats) -> Floats:
    """The joint's phi Vn (Tables 15.4.2.3 and 18.8.4.3)."""
    return phi * gamma * root_fc * Aj


def column_shear(moments: Floats, height: Floats, given: Floats, strongest: Floats) -> Floats:
    """The beams' moment over the height, or their share of a shear that is given."""
    share = given * moments / strongest
    return np.where(np.isnan(share), moments / height, share)


def net_shear(bar_forces: Floats, V_column: Floats) -> Floats:
    return np.maximum(bar_forces - V_column, 0.0)


def acting_shear(rule: ShearRule, sites: JointSites) -> tuple[Floats, Floats]:
    """Vu at the joint's mid-height in the worse sense of sway, and the column's shear with it.

    Only a column above relieves that plane. A shear that is given goes with the strongest beams,
    and weaker ones get their share of it.
    """
    moments = beams.moments(sites.beams, rule.overstrength, with_slab=False)
    strongest = np.fmax.reduce(moments, axis=(0, 1), initial=1.0)
    V_column = column_shear(moments, sites.height, sites.V_column, strongest) * sites.column_above
    Vu = net_shear(beams.bar_forces(sites.beams, rule.overstrength), V_column)
    return Vu.max(axis=0), np.where(Vu[0] >= Vu[1], V_column[0], V_column[1])


def least_shear(rule: ShearRule, sites: JointSites) -> Floats:
    """Vu from the bars that are known. Any others can only add to it."""
    top, bottom = np.nan_to_num([sites.beams.top_steel, sites.beams.bottom_steel])
    known = replace(sites.beams, top_steel=top, bottom_steel=bottom)
    return acting_shear(rule, replace(sites, beams=known))[0]
