"""Seeded members that are held in every way, and their reports followed to the checked moments."""

import re
from dataclasses import replace
from math import isclose
from random import Random

from tests.properties.members import draw_member, times
from tests.report.working.members import answer_and_page, faults_in
from tests.report.working.pages import SYSTEMS
from tests.report.working.reading import read_parts

_CHECKED = {"ACI": "M_u", "CSA": "M_f", "EN": "M_Ed,"}
_OWN_CHECKS = ("strength", "stability_", "second_order_ratio_", "klu_r_", "delta_s_")
_OTHER_PARTS = re.compile(
    r'<section class="part">\s*<h3>(?!(Effective length|Design moment|Slenderness) about'
    r"|Forces at the section|\w+ of the section).*?</section>",
    re.DOTALL,
)


def _held_otherwise(rng, span, squash_load):
    """A restraint that the plain generator does not draw: pins, a weak storey, load on the span."""
    span = dict(span)
    if rng.random() < 0.4 and span.get("k") != 2:
        ends = [rng.choice(["fixed", 0.04, 0.7, 3, 25]), rng.choice(["pinned", "fixed", 1.5])]
        rng.shuffle(ends)
        span.pop("k", None)
        span |= {"psi_top": ends[0], "psi_bottom": ends[1]}
    if "sum_Pu" in span and rng.random() < 0.25:
        span |= {"sum_Pu": 20 * squash_load, "sum_Pc": rng.uniform(15, 35) * squash_load}
    return span | ({"transverse_load": True} if rng.random() < 0.15 else {})


def request_for(seed):
    rng, member = Random(f"bending {seed}"), draw_member(seed, loads=3)
    held = dict(member.slenderness)
    for axis in "xy":
        held[axis] = _held_otherwise(rng, held[axis], member.squash_load)
    if member.family == "EN" and rng.random() < 0.3:
        del held["creep"]
    if member.family != "EN":
        held["radius"] = rng.choice(["exact", "approximate"])
    if member.family == "ACI":
        held["minimum_moment_Cm"] = rng.choice(["one", "end_moments"])
    if rng.random() < 0.15:
        del held[rng.choice("xy")]
    level = rng.choice([-0.05, 0.03, 0.1, 0.2, 0.3, 0.5]) * member.squash_load
    shares = [{}, {}, {"storey_share": 0.7}, {"lu_share_x": 0.6, "lu_share_y": 0.8}]
    loads = [times(load, level * rng.uniform(0.5, 1)) | rng.choice(shares) for load in member.loads]
    request = replace(member, loads=loads, slenderness=held).request()
    if rng.random() < 0.1:
        del request["slenderness"]
    if rng.random() < 0.2:
        request["options"] = {"moments_about": "plastic-centroid"}
    return request


def bending_in(request, units=None):
    """The answer and its report, with only the checks and the parts of axial load and bending."""
    answer, page = answer_and_page("column-check", request, units)
    checks = [each for each in answer["checks"] if each["name"].startswith(_OWN_CHECKS)]
    return answer | {"checks": checks}, _OTHER_PARTS.sub("", page)


def _other_moments(answer, page, symbol):
    """The page must arrive at the moments of the answer, unless the column buckles."""
    result = answer["results"][answer["governing"]]
    if result["governs"] == "instability":
        return
    (part,) = (each for each in read_parts(page) if each.title == "Forces at the section")
    for axis in "xy":
        printed, checked = part[symbol + axis], result[f"M{axis}"]
        if not isclose(printed, checked, rel_tol=1e-3, abs_tol=1e-4):
            yield f"M{axis} is {printed} on the page and {checked} in the answer"


def faults_in_bending(seed):
    request, units = request_for(seed), list(SYSTEMS)[seed % len(SYSTEMS)]
    answer, page = bending_in(request, units)
    faults = faults_in(answer, page)
    if faults or units != "SI":
        return faults
    return list(_other_moments(answer, page, _CHECKED[request["code"].split()[0]]))
