"""Why no cage serves a member: found from a few telling cages, apart from any search."""

from dataclasses import replace
from math import inf, isfinite

import numpy as np

from service.checks.design.brief import Brief, Pattern
from service.checks.design.obstacle import (
    LARGER_SECTION,
    MORE_STEEL,
    OTHER_BARS,
    OTHER_TIES,
    STRONGER,
    Obstacle,
    obstacle_of,
)
from service.checks.design.screening import screen
from service.checks.design.sizing import with_ratio
from service.checks.design.tie_choice import (
    checks_at_best_spacing,
    least_spacing,
    with_every_crosstie,
)
from service.checks.member.member_strength import member_strength
from service.checks.member.verdicts import Verdicts
from service.codes.protocol import ColumnRules
from service.core.arrays import Indices, Mask
from service.model.findings import Check, MemberCheck, any_fails, at_most, checks_of_member
from service.model.member import Members

BANDS = 16  # of steel area, between the lightest pattern and the heaviest
PATIENCE = 4  # heavier cages in a row that come no nearer to passing, after which no more are tried
NEARLY_HEAVIEST = 0.85  # of the most steel
ANY_BARS = "Whatever its bars"
NO_ROOM = Obstacle(
    "No pattern of these bars keeps its clear spacing within the limits on the steel ratio.",
    remedy=OTHER_BARS,
    rule="clear_spacing",
)
_UNEXPLAINED = Obstacle("No cage that was tried passes.", remedy=OTHER_BARS, rule="no_cage")


def _best_for_shear(brief: Brief) -> ColumnRules | None:
    """A column with the greatest depth and more steel than any cage; None if no bars fit."""
    thinnest = min(brief.sizes, key=lambda size: size.diameter)
    if min(brief.spans(thinnest, brief.tie_sizes(thinnest)[0])) <= 0:
        return None
    return with_ratio(brief.column(thinnest, 12 if brief.layout.circular else 2, 2), 0.1)


def too_small_for_shear(brief: Brief) -> Indices:
    """The members whose shear the section cannot carry, whatever its bars and ties."""
    if not (at_best := _best_for_shear(brief)):
        return np.zeros(0, dtype=np.intp)
    return np.flatnonzero(brief.members.any(at_best.shear_section_use(brief.members) > 1))


def _excess(checks: list[Check]) -> float:
    """How many times over its limit the worst of these failing checks is."""
    pairs = ((c.provided, c.limit) if c.bound == "max" else (c.limit, c.provided) for c in checks)
    return max((demand / supply if supply > 0 else inf for demand, supply in pairs), default=1.0)


def whatever_the_loads(brief: Brief) -> Obstacle | None:
    """The obstacle in a section, a material or a cover that no bars can make good, if any."""
    failing = [check for check in brief.blank.checks_whatever_the_bars() if not check.ok]
    lead = ANY_BARS
    if not any(map(brief.sound_ties, brief.sizes)) and (
        faults := [
            (size, each) for size in brief.sizes for each in brief.cover_faults(size).values()
        ]
    ):
        size, short = min(faults, key=lambda each: _excess(each[1]))
        failing += short[:1]
        if not brief.layout.cover_is_clear:
            lead = f"Its cover is given to the bars' centres. Even with {size.name} bars, outside the ties"
    return obstacle_of(lead, failing) if failing else None


def too_small(brief: Brief) -> Obstacle | None:
    """The obstacle, if the section has no room for any cage within the code's limit on steel."""
    known = whatever_the_loads(brief)
    if not (known and "least_dimension" in known.failed):
        if replace(brief, rho_range=(0.0, brief.blank.steel_ratio_range()[1])).has_room:
            return None
        known = replace(NO_ROOM, remedy=LARGER_SECTION)
    return replace(known, lead=f"Its section is too small for any cage. {known.lead}")


def failures_within(verdicts: Verdicts, member: int, max_ratio: float) -> list[Check]:
    """The checks that a member fails, with its strength held to `max_ratio`."""
    failing = [check for check in verdicts.failures(member) if check.name != "strength"]
    load, members = int(verdicts.governing[member]), verdicts.members
    ratio = float(members.greatest(verdicts.strength.ratio)[member])
    if buckling := [check for check in failing if check.name.startswith("stability")]:
        return buckling + [
            check for check in failing if isfinite(check.provided) and check not in buckling
        ]
    if ratio <= max_ratio:
        return failing
    clause = verdicts.rules.code.clauses["strength"] if max_ratio == 1 else "max_ratio"
    strength = replace(
        at_most("strength", clause, ratio, max_ratio),
        ok=False,
        load=load - int(members.starts[member]),
        load_name=members.loads.names[load],
    )
    return [strength, *failing]


def _failing(checks: list[MemberCheck], members: Members) -> list[list[Check]]:
    checks, names = list(filter(any_fails, checks)), members.loads.names
    return [
        [check for check in checks_of_member(checks, at, names, start) if not check.ok]
        for at, start in enumerate(members.starts.tolist())
    ]


def _in_words(brief: Brief, pattern: Pattern) -> str:
    count, size = pattern.positions * brief.layout.bundle, brief.sizes[pattern.size_index].name
    return f"{count} bars of {size}"


def _of_shear(brief: Brief) -> dict[int, Obstacle]:
    members, at_best = too_small_for_shear(brief), _best_for_shear(brief)
    if not (len(members) and at_best):
        return {}
    some = brief.members.take(members)
    checks = checks_at_best_spacing(at_best, some)
    checks = [c for c in checks if c.name.removeprefix("biaxial_").startswith("shear_section")]
    return {
        member: obstacle_of(ANY_BARS, failing)
        for member, failing in zip(members.tolist(), _failing(checks, some), strict=True)
        if failing
    }


def _strongest(patterns: list[Pattern]) -> list[Pattern]:
    """The heaviest pattern, and those nearly as heavy with most steel on either pair of faces."""
    heavy = [each for each in reversed(patterns) if each.Ast >= NEARLY_HEAVIEST * patterns[-1].Ast]
    lopsided = [choose(heavy, key=lambda each: each.nx / max(each.ny, 1)) for choose in (max, min)]
    return list(dict.fromkeys([heavy[0], *lopsided]))


def _is_narrowed(brief: Brief) -> bool:
    """Whether the request rules out heavier cages that the code would allow."""
    few_bars = any(brief.counts) or len(brief.sizes) < len(brief.blank.code.usual_bars)
    return few_bars or brief.rho_range[1] < brief.blank.steel_ratio_range()[1]


def _of_strength(brief: Brief, patterns: list[Pattern], members: Indices) -> dict[int, Obstacle]:
    some, tried = brief.members.take(members), []
    for pattern in (strongest := _strongest(patterns)):
        rules = brief.column_of(pattern)
        tried.append(Verdicts(rules, some, member_strength(rules, some, every_load=False), None))
    best = np.argmin([some.greatest(brief.use(each.strength)) for each in tried], axis=0).tolist()
    found, narrowed = {}, _is_narrowed(brief)
    for at, (member, cage) in enumerate(zip(members.tolist(), best, strict=True)):
        if failing := failures_within(tried[cage], at, brief.options.max_ratio):
            lead = f"With the strongest cage, {_in_words(brief, strongest[cage])}"
            found[member] = replace(
                obstacle_of(lead, failing, MORE_STEEL if narrowed else STRONGER),
                nearest=brief.type_with(strongest[cage], tried[cage].rules.column),
            )
    return found


def ladder(patterns: list[Pattern]) -> list[Pattern]:
    """The patterns with the fewest bars and with the most, from each band of steel areas."""
    Ast = np.log([each.Ast for each in patterns])
    band = ((Ast - Ast[0]) / (Ast[-1] - Ast[0] + 1e-9) * BANDS).astype(int).tolist()
    bands: dict[int, list[Pattern]] = {}
    for number, pattern in zip(band, patterns, strict=True):
        bands.setdefault(number, []).append(pattern)
    rungs = (
        min(some, key=lambda each: (sign * each.positions, each.unevenness))
        for some in bands.values()
        for sign in (1, -1)
    )
    return sorted({*rungs, *_strongest(patterns)})


def _has_beams(brief: Brief, member: int) -> bool:
    """Whether the member's capacity design already knows any of its beams' strengths."""
    axes = brief.members.joints[member] if brief.members.joints else ()
    return any(end.Mprb >= 0 for axis in axes for end in (axis.top, axis.bottom))


def _too_weak(brief: Brief, patterns: list[Pattern], members: Indices) -> Mask:
    """By pattern and member of the brief, whether its greatest axial load is known to fail."""
    found = np.zeros((len(patterns), len(brief.members)), dtype=bool)
    if not brief.blank.column.oversized:  # whose concrete differs from cage to cage
        cages = [brief.cage(brief.sizes[each.size_index], each.nx, each.ny) for each in patterns]
        loads = np.tile(brief.members.worst(brief.members.loads.P)[members], len(cages))
        cage = np.arange(len(cages)).repeat(len(members))
        fails = screen(brief, brief.column_of(patterns[-1]), loads, cages, cage).fails
        found[:, members] = fails.reshape(len(cages), -1)
    return found


def _of_detailing(brief: Brief, patterns: list[Pattern], members: Indices) -> dict[int, Obstacle]:
    """What the nearest cage fails, for members that some cages are strong enough for."""
    given, found = brief.blank.column.transverse, {}
    otherwise = OTHER_TIES if given.spacing or given.size_given else LARGER_SECTION
    nearest, no_nearer = np.full(len(brief.members), inf), np.zeros(len(brief.members), dtype=int)
    rungs = ladder(patterns)
    for pattern, too_weak in zip(rungs, _too_weak(brief, rungs, members), strict=True):
        if not len(members := members[no_nearer[members] < PATIENCE]):
            break
        brief.options.budget.watchdog()
        if not len(hopeful := members[~too_weak[members]]):
            continue
        waiting = brief.members.take(hopeful)
        strength = member_strength(brief.column_of(pattern), waiting, every_load=False)
        if not len(strong := hopeful[~waiting.any(~brief.carried(strength))]):
            continue
        no_nearer[strong] += 1
        some, ties = brief.members.take(strong), brief.ties_with_cover(pattern)
        lead = f"With the nearest cage that is strong enough, {_in_words(brief, pattern)}"
        for tie in dict.fromkeys([ties[0], ties[-1]]):
            rules = with_every_crosstie(brief, pattern, brief.column_of(pattern, tie))
            each = _failing(checks_at_best_spacing(rules, some, least_spacing(brief)), some)
            for member, failing in zip(strong.tolist(), each, strict=True):
                if failing and (member not in found or _excess(failing) < nearest[member]):
                    nearest[member], no_nearer[member] = _excess(failing), 0
                    found[member] = replace(
                        obstacle_of(lead, failing, otherwise, has_beams=_has_beams(brief, member)),
                        nearest=brief.type_with(pattern, rules.column),
                    )
    return found


def obstacles(brief: Brief) -> list[Obstacle]:
    """An obstacle for each of the brief's members, none of which any cage serves."""
    count = len(brief.members)
    if (known := whatever_the_loads(brief)) or not (patterns := brief.patterns()):
        return [too_small(brief) or known or NO_ROOM] * count
    found = _of_shear(brief)
    for explain in (_of_strength, _of_detailing):
        if left := [member for member in range(count) if member not in found]:
            found |= explain(brief, patterns, np.array(left))
    return [found.get(member, _UNEXPLAINED) for member in range(count)]
