"""Rules out many bar patterns at once, with a load that one of them has already failed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from service.checks.design.brief import Brief
from service.checks.design.estimate import estimate
from service.checks.member.bending import possible_bendings
from service.checks.member.critical_sections import Sections, critical_sections
from service.checks.member.member_strength import method_use, spans_of
from service.codes.protocol import ColumnRules
from service.codes.second_order import AxisMoments, BarTotals, inertia_of_bars
from service.codes.strength import SectionStrength
from service.core.arrays import Floats, Indices, Mask, dot, length
from service.core.folds import least_of_each
from service.core.outline import Polygon
from service.core.solvers.newton import TOLERANCE, Crossings, frames, nearest, newton
from service.core.steel import BarSets
from service.core.surface import UniformReduction
from service.model.cage import Cage

MARGIN = 1 + 1e-6  # anything closer goes to the full check
STEPS = 12
ROUGH, EXACT = 1e-3, 1e-7  # radians by which a first solve may miss the load's line, and a last
BLOCK = 40_000  # bars times sections, solved together; it bounds memory
DOUBT = 0.005  # a ratio from such a solve is solved again exactly if it is over 1 by less
MANY = 10  # sections; with more, each load's likeliest is solved before its others
# More steel can be the weaker where it lowers phi, or happens to stand worse round a ring. Else it
# is so only by raising a slender member's curvature, so the leeway grows with k lu / r.
WIDE_LEEWAY, NARROW_LEEWAY = 1.1, 1.01
SLENDER = 60  # k lu / r, from which it is wide


class Screened(NamedTuple):
    use: Floats  # of the strength that a design may use, roughly; zero where a solve gave up
    fails: Mask  # for certain
    leeway: Floats | float = WIDE_LEEWAY  # how much stronger a pattern within the one tried may be


def steel_for_axial_loads(brief: Brief, strength: SectionStrength, P: Floats) -> Floats:
    """A floor under the steel that each load needs, from its axial force alone."""
    forces, which = np.unique(P / brief.options.max_ratio, return_inverse=True)
    least: Floats = np.array(list(map(strength.steel_for, forces.tolist())))[which] / MARGIN
    return least


def screen(
    brief: Brief, rules: ColumnRules, loads: Indices, cages: Sequence[Cage], cage: Indices
) -> Screened:
    """Try each of the `loads` on its own `cage` of the `cages`, under the rules of any one."""
    members, strength, count = brief.members, rules.strength, len(loads)
    acting, axes = members.loads.take(loads), []
    Ast = np.array([each.area.sum() for each in cages])[cage]
    fails = Ast < steel_for_axial_loads(brief, strength, acting.P)
    spans, outline = spans_of(rules, members), rules.column.outline
    if isinstance(outline, Polygon) and not outline.is_rectangle:
        if rules.column.about_plastic_centroid:  # which moves from cage to cage
            return Screened(np.zeros(count), fails)
        sections, beyond_the_method = _about_own_axes(brief, rules, loads, cages, cage)
        return _screened(brief, strength, sections, cages, cage, fails | beyond_the_method)
    if spans:
        inertia = np.concatenate([inertia_of_bars(each) for each in cages], axis=-1)[..., cage]
        axes = rules.second_order(
            acting, [each.take(loads) for each in spans], BarTotals(inertia, Ast)
        )
        fails |= _beyond_the_method(axes, count)
    sections = _without_lesser(critical_sections(acting, axes, symmetric=True), count)
    found = _screened(brief, strength, sections, cages, cage, fails)
    if not (brief.is_rectangular and isinstance(strength.surface.reduction, UniformReduction)):
        return found
    slenderness = np.max([np.zeros(count), *(axis.working.klu_r for axis in axes)], axis=0)
    share = np.fmin(slenderness / SLENDER, 1.0) ** 4
    return found._replace(leeway=NARROW_LEEWAY + share * (WIDE_LEEWAY - NARROW_LEEWAY))


def _without_lesser(sections: Sections, count: int) -> Sections:
    """Leave out those with less moment about both axes than their load's greatest has."""
    moments, greatest = np.abs(sections.forces[1:]), np.zeros(count, dtype=np.intp)
    first = least_of_each(sections.load, -length(moments))
    greatest[sections.load[first]] = first
    kept = np.asarray((moments > moments[:, greatest[sections.load]]).any(axis=0))
    kept[first] = True
    return sections.take(kept)


def _beyond_the_method(axes: list[AxisMoments], count: int) -> Mask:
    """Whether each load buckles the column, or passes a limit of the method for slenderness."""
    shares = [method_use(axes, count), *(axis.instability for axis in axes)]
    beyond: Mask = np.max(shares, axis=0) > MARGIN
    return beyond


def _about_own_axes(
    brief: Brief, rules: ColumnRules, loads: Indices, cages: Sequence[Cage], cage: Indices
) -> tuple[Sections, Mask]:
    """The very sections that the full check of a polygon solves, since each cage has its own axes."""
    members, found, beyond = brief.members, [], np.zeros(len(loads), dtype=bool)
    spans = spans_of(rules, members)
    for at in np.unique(cage).tolist():
        brief.options.budget.watchdog()
        own = loads[rows := np.flatnonzero(cage == at)]
        caged = rules.changed(cage=cages[at]) if spans else rules
        for bending in possible_bendings(
            caged, members.loads.take(own), [each.take(own) for each in spans]
        ):
            beyond[rows] |= _beyond_the_method(bending.axes, len(rows))
            found.append(replace(bending.sections, load=rows[bending.sections.load]))
    return Sections.joined(found), beyond


def _screened(
    brief: Brief,
    strength: SectionStrength,
    sections: Sections,
    cages: Sequence[Cage],
    cage: Indices,
    fails: Mask,
) -> Screened:
    """Solve the sections of the loads that are not yet known to fail."""
    use, bars = np.zeros(len(fails)), np.array([len(each.area) for each in cages])
    sections = sections.take(~fails[sections.load] & sections.forces[1:].any(axis=0))
    is_first = np.ones(len(sections.load), dtype=bool)
    if len(is_first) > MANY:
        moment = length((strength.surface.scale @ sections.forces)[1:])
        is_first[:] = False
        is_first[least_of_each(sections.load, -moment)] = True
    for turn in (is_first, ~is_first):
        some = sections.take(turn & (use[sections.load] <= MARGIN))
        for rows in _blocks(bars[cage[some.load]]):
            brief.options.budget.watchdog()
            used, own = np.unique(cage[some.load[rows]], return_inverse=True)
            sets = BarSets.stack([cages[at].bars for at in used.tolist()]).take(own)
            raised = some.forces[:, rows] / brief.options.max_ratio
            np.maximum.at(use, some.load[rows], _ratios(brief, strength, sets, raised))
    return Screened(use, fails | (use > MARGIN))


def _blocks(bars: Indices) -> Iterator[Indices]:
    """Group sections by their number of bars, since a block pads each to its greatest."""
    waiting = np.argsort(-bars, kind="stable")
    while len(waiting):
        block, waiting = np.split(waiting, [max(1, BLOCK // bars[waiting[0]])])
        yield block


def _ratios(brief: Brief, strength: SectionStrength, sets: BarSets, forces: Floats) -> Floats:
    """Each load's ratio on its own bars, without the cap; zero where Newton's method gives up."""
    surface = strength.surface.concentric  # the strongest, so that nothing sound is ruled out
    table = surface.table(fine=False, whole=not brief.is_rectangular)
    scaled = table.seen(surface.scale @ forces)
    size = length(scaled)
    start = nearest(scaled / size, table.points / length(table.points))

    frame, ratios = frames(scaled / size), np.zeros(len(size))

    def solve(rows: Indices, turn: Floats, depth: Floats, tolerance: float) -> Crossings:
        own = sets.take(rows)

        def evaluate(turn: Floats, depth: Floats, lines: Indices) -> Floats:
            return surface.nominal_points(turn, depth, own.take(lines))

        # The miss is measured along the frame's last two axes, so shorter ones allow a larger miss.
        shrunk = frame[..., rows]
        shrunk[1:] *= TOLERANCE / tolerance
        met = newton(evaluate, shrunk, turn, depth, STEPS)
        phi: Floats | float = surface.reduction.least
        if not isinstance(surface.reduction, UniformReduction):
            phi = surface.states(met.turn, met.depth, own).phi
        ratios[rows] = size[rows] / np.where(met.found, phi * met.distance, np.inf)
        return met

    def in_doubt() -> Indices:
        return np.flatnonzero((ratios > 1) & (ratios < 1 + DOUBT))

    state, reduction = np.array([table.turn[start], table.depth[start]]), surface.reduction
    if (
        surface.materials.exponent
        and isinstance(reduction, UniformReduction)
        and not surface.is_off_centre
    ):
        needed = size / reduction.factor
        met, planes = estimate(surface, sets, frame, state, needed)
        ratios[:] = needed / np.where(met.found, met.distance, np.inf)
        if len(close := in_doubt()):  # one state of the true kernel settles most
            points = surface.nominal_points(met.turn[close], met.depth[close], sets.take(close))
            along, *across = np.einsum("ijn,jn->in", frame[..., close], points)
            distance = dot(planes[:, close], points)
            error = 2 * np.hypot(*across) + np.abs(distance - along)
            ratios[close] = needed[close] / distance
            close = close[(needed[close] > distance) & (needed[close] < MARGIN * distance + error)]
    else:
        met = solve(np.arange(len(size)), state[0], state[1], ROUGH)
        close = in_doubt()
    if len(close):
        solve(close, met.turn[close], met.depth[close], EXACT)
    return ratios
