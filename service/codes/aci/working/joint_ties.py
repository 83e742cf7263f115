"""The working of the spacing of a column's ties within a joint."""

from collections.abc import Iterator
from dataclasses import replace
from math import isfinite

import numpy as np

from service.codes.aci.detailing import seismic
from service.codes.aci.joints import ties
from service.codes.aci.working.confinement import ConfiningSteel
from service.codes.aci.working.figures import AciFigures
from service.codes.aci.working.transverse import ties_in_figures
from service.codes.joint_figures import JointToWork
from service.codes.transverse import SpacingRule
from service.model.working.figures import Traced, given, greatest, held_to, least, named, value_of
from service.model.working.parts import Line, Remark, concluded

_MEANINGS = {
    "18.4.4.4": "As at the column's ends",
    "18.7.5.3": "As at the column's ends, by 18.8.3.1",
    "18.7.5.4": "For the confining steel",
    "18.8.3.2": "Between four wide beams, which halve that steel",
}


def _by_clause(rules: list[SpacingRule]) -> Iterator[Traced]:
    found: dict[str, list[Traced]] = {}
    for rule in rules:
        if isfinite(value_of(rule.value)):
            found.setdefault(rule.clause, []).append(rule.value)
    for number, (clause, limits) in enumerate(found.items(), 1):
        yield named(f"s_j{number}", least(*limits), _MEANINGS.get(clause, "Limit"), clause)


def joint_ties(joint: JointToWork) -> Iterator[Line]:
    if not (below := joint.columns[0]):
        return
    figures, zones = below.rules.figures, joint.demand.tie_zones
    assert isinstance(figures, AciFigures)
    if joint.max_spacing is None:
        text = "None are needed: the joint is confined on four sides, and resists no earthquake."
        yield Remark("Ties", text, figures.column.code.clause("15.3.1", ""))
        return
    column, lines = ties_in_figures(figures), list[Line]()

    def at_ends() -> list[SpacingRule]:
        P = np.fmax(*(each.P for each in joint.counted))
        heavy = bool(seismic.is_heavily_loaded(figures.column, P)[0])
        Pu = given("P_u", P, "force", "the greatest, below or above")
        steel, held = (
            ConfiningSteel(figures, column, {}, Pu, heavy=heavy),
            ties.hoops_as_given(figures.column),
        )
        lines.extend((*steel.heavy_case(), *steel.lines(held)))
        hx = given("h_x", held.hx, "length", "the widest between held bars")
        return seismic.special_spacings(column, replace(held, hx=hx)).end_limits + steel.limits

    shallowest = given("h_min", zones.shallowest_beam, "length", "the shallowest beam")
    width = figures.b if figures.b.symbol == figures.h.symbol else greatest(figures.b, figures.h)
    rules = ties.limits_with(column, zones._replace(shallowest_beam=shallowest), width, at_ends)
    yield from lines
    widest = named("s_max", least(*_by_clause(rules)), "Widest spacing in the joint")
    yield (widest := held_to(widest, joint.max_spacing))
    if check := joint.checks.get("joint_tie_spacing"):
        yield concluded(
            "Spacing in the joint",
            check,
            given("s_j", check.provided, "length", "as given"),
            widest,
        )
