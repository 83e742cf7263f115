"""The working of a section's strength under one load, and of the routes about a section alone."""

from collections.abc import Iterator, Sequence
from math import inf

import numpy as np

from service.checks.section.axial import AxialCapacity
from service.checks.section.section_check import SectionCheck
from service.checks.working.bars import work_bars, work_materials
from service.checks.working.strain_state import FORCES, StateWorking
from service.codes.protocol import ColumnRules
from service.core.arrays import Floats, bearing, length
from service.core.rays import cross_rays, states_toward
from service.core.surface import FailureSurface, NotConvergedError
from service.model.findings import Check
from service.model.working.figures import Traced, given, greatest, named, value_of
from service.model.working.parts import Line, Part, Remark, concluded

_MEANING = "Axial load and bending"
_COMPONENTS = ("axial load", "bending about x", "bending about y")
_TOO_SMALL_TO_SHOW = 1e-4  # of the load's greatest component


def _in_one_state(
    rules: ColumnRules, forces: Sequence[Traced], c: float, angle: float
) -> tuple[list[Line], Traced]:
    """The lines that lead to the ratio along the load's ray, and that ratio."""
    state = StateWorking(rules, c, angle)
    factor, to_factor = state.factor()
    sizes = np.abs([value_of(each) for each in forces])
    sizes[0] *= rules.column.outline.radius
    shown = np.flatnonzero(sizes > _TOO_SMALL_TO_SHOW * sizes.max()).tolist()
    of = rules.section_working.symbols.loads[0][0], "Mx", "My"
    ratios = {
        at: named(f"r_{of[at]}", forces[at] / (factor * state.resultants[at]), f"Ratio in {what}")
        for at, what in enumerate(_COMPONENTS)
        if at in shown
    }
    sums = [state.resultants[at] for at in shown]
    return [*state.lines(), *sums, *to_factor, *ratios.values()], ratios[int(sizes.argmax())]


def _neutral_axis(surface: FailureSurface, load: Floats) -> tuple[float, float]:
    """The depth and the angle at which the load's ray meets the surface, with no cap."""
    state = states_toward(surface, load)
    angle = state.angle
    if not (surface.is_mirrored or surface.square_on):  # an answer rounds a slight tilt away
        scaled = surface.scale @ load
        normal = surface.normal(cross_rays(surface, scaled / length(scaled)).turn)
        angle = bearing(normal[0], normal[1]).round(6) % 360
    return float(state.c[0]), float(angle[0])


def _lines(rules: ColumnRules, forces: Sequence[Traced], check: Check) -> Iterator[Line]:
    working, P = rules.section_working, forces[0]
    load = np.array([[value_of(each)] for each in forces])
    if not check.provided:
        yield concluded(_MEANING, check, given("r", 0.0, None, "there is no load"), 1)
        return
    cap = working.axial_cap if P > 0 else None
    try:
        c, angle = _neutral_axis(rules.strength.surface, load)
    except NotConvergedError:  # only so near the top of the surface that the cap needs no solve
        c, angle = inf, 0.0
    if 0 < c < inf:
        lines, ratio = _in_one_state(rules, forces, c, angle)
        yield from lines
        ratio = greatest(ratio, P / cap) if cap else ratio
    else:
        yield Remark("Strain", f"The whole section is {'compressed' if c else 'stretched'} alike.")
        ratio = P / ((cap or working.squash_load) if c else working.tension)
    yield concluded(_MEANING, check, ratio, 1)


def work_strength(rules: ColumnRules, forces: Sequence[Traced], check: Check) -> Part:
    """Work the check of P, Mx and My: where their ray meets the surface, and the axial cap."""
    title = f"{rules.section_working.symbols.strength.capitalize()} of the section"
    return Part(title, list(_lines(rules, forces, check)), check.load, check.load_name)


def _under_its_load(
    rules: ColumnRules, forces: Sequence[float], ratio: float, load: int, name: str | None
) -> Part:
    symbols, clause = rules.section_working.symbols.loads, rules.code.clauses["strength"]
    figures = [given(*each) for each in zip(symbols, forces, FORCES, strict=True)]
    check = Check("strength", clause, ratio, 1.0, ratio <= 1, "max", None, load, name)
    return work_strength(rules, figures, check)


def work_section_check(check: SectionCheck) -> list[Part]:
    loads, at = check.results, check.governing
    forces = loads.P[at], loads.Mx[at], loads.My[at]
    strength = _under_its_load(check.rules, forces, check.ratio, at, loads.name[at])
    return [work_materials(check.rules), strength]


def work_axial_strength(rules: ColumnRules) -> Part:
    """Work the section's strengths in pure compression and tension, which no load changes."""
    working = rules.section_working
    strengths = [working.squash_load, working.axial_cap, working.tension]
    return Part(
        f"Axial {working.symbols.strength}", [each for each in strengths if each is not None]
    )


def work_axial_capacity(found: AxialCapacity) -> list[Part]:
    rules, loads = found.rules, found.results
    parts = [
        work_materials(rules),
        *work_bars(rules, found.checks, float(loads.P.max()) if loads else 0.0),
        work_axial_strength(rules),
    ]
    if loads and (at := found.governing) is not None:
        forces, ratio = (loads.P[at], 0.0, 0.0), float(loads.ratio[at])
        parts.append(_under_its_load(rules, forces, ratio, at, loads.name[at]))
    return parts
