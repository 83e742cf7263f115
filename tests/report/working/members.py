"""Whole reports on seeded members, read as a checker would and held to the JSON answer."""

from collections import Counter
from dataclasses import replace
from random import Random

from schemas.reading import Limits
from service.operations.catalogue import OPERATIONS
from tests.models.aci_member import capacity_comparison as seismic
from tests.models.aci_member import comparison as aci
from tests.models.csa_member import comparison as csa
from tests.models.ec2_member import comparison as ec2
from tests.properties.members import draw_member, times
from tests.report.working.aci_ties import random_tied_member
from tests.report.working.pages import SYSTEMS
from tests.report.working.reading import numbers_in, read_parts


def _of_any_shape(seed):
    """An L, a T, a box or a ring among them, from tension to well past buckling."""
    rng, member = Random(seed), draw_member(seed, loads=2)
    shares = [rng.choice([-0.05, 0.05, 0.15, 0.3, 0.6]) for _ in member.loads]
    loads = [
        times(load, share * member.squash_load)
        for load, share in zip(member.loads, shares, strict=True)
    ]
    return None, replace(member, loads=loads).request()


GENERATORS = {
    "aci": aci.random_member,
    "seismic": seismic.random_frame_member,
    "tied": random_tied_member,
    "csa": csa.random_member,
    "ec2": ec2.random_member,
    "shapes": _of_any_shape,
}


def random_options(rng, code):
    """Choices that change how the section's strength is worked."""
    choices = [{}, {}, {"displaced_concrete": "ignore"}, {"moments_about": "plastic-centroid"}]
    return rng.choice(choices + [{"stress_block": "rectangular"}] * 2 * code.startswith("EN"))


def random_request(kind, seed):
    request = {key: each for key, each in GENERATORS[kind](seed)[1].items() if each is not None}
    options = random_options(Random(seed), request["code"])
    return request | {"options": options | request.get("options", {})}


def answer_and_page(route, body, units=None):
    """The JSON answer, and its report in any of the unit systems."""
    operation = OPERATIONS[route]
    answer = operation.answer(operation.read(body, Limits()))
    if units:
        answer = replace(answer, request=replace(answer.request, units=SYSTEMS[units]))
    return answer.body, operation.render(answer, "html").decode()


def _name_of_load(check):
    return None if "load" not in check else check.get("load_name") or f"Load {check['load'] + 1}"


def _unconcluded(checks, parts):
    """Each check is concluded once, with its own verdict, under the load that it names."""
    wanted = Counter((each["name"], each["ok"], _name_of_load(each)) for each in checks)
    found = Counter((name, ok, part.load) for part in parts for name, ok in part.checks)
    yield from (f"{each} is not concluded" for each in wanted - found)
    yield from (f"{each} is concluded, but is not in the answer" for each in found - wanted)


def _without_a_source(page, parts):
    """A figure that is taken with no word of its source is an input, or was printed before."""
    known = numbers_in(page.partition("<h2>Working</h2>")[0])
    for part in parts:
        for symbol in part.unsourced:
            if numbers_in(part.values[symbol]).isdisjoint(known | {0.0}):
                yield f"{symbol} = {part.values[symbol]} has no source in '{part.title}'"
        known |= part.tabulated


def faults_in(answer, page):
    try:
        parts = read_parts(page)
    except AssertionError as error:
        return [str(error)]
    checks = answer.get("checks", [])
    if "ratio" in answer and "verdict" not in answer:  # a section's strength is not among them
        at = answer["governing"]
        named = {"load": at, "load_name": answer["results"][at]["name"]}
        checks = [*checks, {"name": "strength", "ok": answer["ok"], **named}]
    return [*_unconcluded(checks, parts), *_without_a_source(page, parts)]


def faults_of_member(kind, seed):
    units = list(SYSTEMS)[seed // 3 % len(SYSTEMS)]
    return faults_in(*answer_and_page("column-check", random_request(kind, seed), units))
