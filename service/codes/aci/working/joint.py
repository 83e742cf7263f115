"""The working of one joint, in the order that a checker would do it."""

from collections.abc import Iterator
from math import atan2, degrees, isnan

from service.codes.aci.edition import Edition
from service.codes.aci.joints import depth, faces, shear
from service.codes.aci.joints.beams import BOTTOM_OVER_TOP
from service.codes.aci.working.joint_beams import WorkedBeams
from service.codes.aci.working.joint_columns import (
    SIDES,
    beams_to_outlast,
    strong_column,
    sum_of_columns,
    weak_floor,
)
from service.codes.aci.working.joint_shear import WorkedShear
from service.codes.aci.working.joint_ties import joint_ties
from service.codes.joint_figures import JointFigures, JointToWork
from service.model.joint import JointBeam
from service.model.working.figures import given, named, stated
from service.model.working.parts import Line, Part, Remark, Table, compared, concluded

_FACES = {0: "+x", 90: "+y", 180: "−x", 270: "−y"}


def _heading(beam: JointBeam) -> str:
    angle = round(degrees(atan2(beam.toward_y, beam.toward_x))) % 360
    return _FACES.get(angle, f"{angle}° from +x") + ", pinned" * bool(beam.pinned)


def _beams(code: Edition, figures: JointFigures) -> Iterator[Line]:
    """List the beams, with the share of its face that each covers."""
    if not figures.plain_beams:
        return
    by_area = code.joint_faces_by_area
    shares = (faces.share_of_area if by_area else faces.share_of_width)(figures.sites)[..., 0]
    measure = "area, to the depth of the deepest crossing beam" if by_area else "width"
    text = (
        f"A beam confines a face if it covers 0.75 of its {measure}, is within 15° of square to "
        "it, and projects its own depth. Beams that are alike share a number."
    )
    if figures.sites.is_leg[0]:
        text = "No face of a shaped or hollow column is taken as confined."
    yield Remark("Confinement", text, code.clause("15.2.8", ""))
    head = [("Beam", None), ("Toward", None), ("b", "length"), ("h", "length")]
    head += [("Offset", "length"), ("Covers", None), ("Projects its depth", None)]
    rows: list[list[str | float | None]] = []
    for at, (n, beam) in enumerate(zip(figures.numbers, figures.plain_beams, strict=True)):
        covers = float(shares[int(abs(beam.toward_x) > abs(beam.toward_y)), at])
        projects = "yes" if beam.length >= beam.h else "no"
        rows.append([n, _heading(beam), beam.b, beam.h, beam.offset, covers, projects])
    yield Table(head, rows)


def _steel_limit(code: Edition, rule: shear.ShearRule, joint: JointToWork) -> Iterator[Line]:
    """Show the limit that the most steel reaches, about the axis that comes nearest to it."""
    if not (limit := joint.steel_limit):
        return
    if limit.governs == "steel_ratio":
        meaning = "The most that a beam may have, which the joint can take"
        yield stated("ρ_top", limit.top, None, meaning, "18.6.3.1")
        return
    top = stated("ρ_top", limit.top, None, "The most in top bars, found by trial", "")
    bottom = named("ρ_bot", BOTTOM_OVER_TOP * top, "And in bottom bars", "18.6.3.2")
    tried, beams = joint.figures.with_steel(top, bottom), joint.figures.sites.beams
    sides = {}
    for axis in (0, 1):
        if not (beams.bend & beams.lack_steel)[axis].any():
            continue
        if limit.governs == "joint_shear":
            worked = WorkedShear(code, rule, tried, axis)
            sides[f"Shear, about {'xy'[axis]}"] = worked.Vu, worked.strength(joint.demand)
        else:
            needed = beams_to_outlast(WorkedBeams(tried), axis)
            sides[f"Strong column, about {'xy'[axis]}"] = needed, sum_of_columns(joint, axis)[1]
    meaning = max(sides, key=lambda key: sides[key][0].value / max(sides[key][1].value, 1.0))
    yield compared(meaning, *sides[meaning], "this sets the limit")


def _grade(code: Edition, joint: JointToWork) -> Iterator[Line]:
    if check := joint.checks.get("joint_bar_grade"):
        fy = given("f_yb,max", check.provided, "stress", "the beams' strongest bars")
        yield concluded(
            "Bars in a lightweight joint", check, fy, depth.greatest_lightweight_fy(code)
        )


def work_joint(code: Edition, joint: JointToWork) -> list[Part]:
    figures, demand, checks = joint.figures, joint.demand, joint.checks
    rule = shear.rule_for(code, figures.sites.framing.frame)
    parts = [Part("Beams at the joint", [*_beams(code, figures), *_grade(code, joint)])]
    for axis, xy in enumerate("xy"):
        if not (rule and figures.sites.framed[axis, 0]):
            continue
        worked = WorkedShear(code, rule, figures, axis)
        lines = list(worked.lines(demand, checks.get(f"joint_shear_{xy}")))
        if not isnan(demand.columns_over_beams):
            lines += worked.anchorage(demand, checks)
        parts.append(Part(f"The joint, for bending about {xy}", lines))
        if not isnan(demand.columns_over_beams):
            parts.append(Part(f"Strong column about {xy}", list(strong_column(joint, axis))))
    for at, side in enumerate(SIDES):
        parts.append(Part(f"The column {side}, through the floor", list(weak_floor(joint, at))))
    parts.append(Part("Ties in the joint", list(joint_ties(joint))))
    if rule:
        title = "The most steel for the beams that give none"
        parts.append(Part(title, list(_steel_limit(code, rule, joint))))
    return [part for part in parts if part.lines]
