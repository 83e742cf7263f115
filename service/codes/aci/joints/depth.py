"""The depth that a joint needs for its beams and their bars (15.2.5, 18.8.2.3 and 18.8.5.1)."""

from dataclasses import replace

import numpy as np

from service.codes.aci.edition import Edition
from service.codes.aci.joints import faces
from service.codes.aci.joints.shear import root_fc
from service.core.arrays import Floats, Mask
from service.model.findings import ROUNDING, CheckEach, each_at_least, each_at_most
from service.model.joint import JointSites


def too_shallow(sites: JointSites) -> Mask:
    """Whether a beam is more than twice as deep as the column."""
    return faces.deepest_beam(sites) > 2 * sites.depth * (1 + ROUNDING)


def strongest_bars(sites: JointSites) -> Floats:
    fy: Floats = (sites.beams.fy * sites.beams.bend).max(axis=1)
    return fy


def through_bar_diameters(code: Edition, sites: JointSites) -> Floats:
    """The depth, in bar diameters, for bars that run through the joint (18.8.2.3)."""
    if not code.high_strength_rules:
        return np.where(sites.lightweight, 26.0, 20.0) * np.ones_like(sites.depth)
    strong = strongest_bars(sites) > code.stress(60_000, 420) * (1 + ROUNDING)
    usual = np.where(sites.lightweight, 20 / 0.75, 20.0)
    return np.where(strong, np.maximum(usual, 26.0), usual)


def hook_diameters(code: Edition, fy: Floats, root_fc: Floats, lightweight: Mask | bool) -> Floats:
    """The length of a hooked bar in the joint, in its diameters (18.8.5.1)."""
    return np.maximum(fy / (code.pick(65, 5.4) * root_fc), np.where(lightweight, 10.0, 8.0))


def _hook_diameters(code: Edition, sites: JointSites) -> Floats:
    return hook_diameters(code, strongest_bars(sites), root_fc(code, sites), sites.lightweight)


def shortest_hook(code: Edition, *, lightweight: bool) -> float:
    return code.length(7.5, 190) if lightweight else code.length(6, 150)


def depth_needed(deepest_beam: Floats, for_bars: Floats) -> Floats:
    """Half the depth of the beams, and what any bars that run through need (18.8.2.3)."""
    return np.fmax(deepest_beam / 2, for_bars)


def greatest_lightweight_fy(code: Edition) -> float:
    return code.stress(60_000, 420)


def bars_run_through(sites: JointSites) -> Mask:
    along = sites.beams.along * sites.beams.on_faces
    return np.asarray((along > 0).any(axis=1) & (along < 0).any(axis=1))


def largest_bar(code: Edition, sites: JointSites) -> Floats:
    """The diameter of the largest beam bar that a special frame's joint can anchor."""
    hooked = (sites.depth - sites.bar_cover) / _hook_diameters(code, sites)
    straight = sites.depth / through_bar_diameters(code, sites)
    return np.where(bars_run_through(sites), straight, hooked)


def special_checks(code: Edition, sites: JointSites) -> list[CheckEach]:
    beams, through = sites.beams, bars_run_through(sites)
    bar = np.fmax.reduce(np.where(beams.bend, beams.bar_diameter, np.nan), axis=1)
    for_bars = np.where(through, bar * through_bar_diameters(code, sites), np.nan)
    needed = depth_needed(faces.deepest_beam(sites), for_bars)
    shortest = np.where(
        sites.lightweight, *(shortest_hook(code, lightweight=v) for v in (True, False))
    )
    hook = np.maximum(bar * _hook_diameters(code, sites), shortest)
    has_hooks, room = sites.framed & ~through & ~np.isnan(bar), sites.depth - sites.bar_cover
    found = []
    for axis, way in enumerate("xy"):
        depth = each_at_least(
            f"joint_depth_{way}", "18.8.2.3", sites.depth[axis], needed[axis], "length"
        )
        hooks = each_at_least(f"joint_hook_{way}", "18.8.5.1", room[axis], hook[axis], "length")
        found += [
            replace(depth, applies=sites.framed[axis]),
            replace(hooks, applies=has_hooks[axis]),
        ]
    if code.high_strength_rules:
        fy, most = strongest_bars(sites).max(axis=0), greatest_lightweight_fy(code)
        grade = each_at_most("joint_bar_grade", "18.8.2.3.1", fy, most, "stress")
        found.append(replace(grade, applies=sites.lightweight & (fy > 0)))
    return found
