"""For members that no cage serves: the least larger section in which one would."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from math import floor, sqrt

import numpy as np

from service.checks.building.rules import BuildingRules
from service.checks.design.brief import Brief, DesignOptions, Pattern
from service.checks.design.description import describe_section
from service.checks.design.diagnosis import NEARLY_HEAVIEST
from service.checks.design.screening import MARGIN, screen, steel_for_axial_loads
from service.checks.design.tie_choice import can_be_tied, checks_at_best_spacing
from service.checks.member.member_strength import member_strength
from service.checks.schedule.marks import MarkSearch
from service.checks.schedule.of_a_type import in_groups
from service.checks.schedule.results import TypeSchedule
from service.codes.protocol import ColumnRules
from service.core.arrays import Floats, Indices, Mask
from service.core.outline import Circle, Rectangle
from service.core.surface import NotConvergedError
from service.model.building.column_type import ColumnType, Framing
from service.model.building.member import Member, as_arrays
from service.model.column import Column
from service.model.findings import CheckEach, Notice, RefusalError

MOST_GROWTH = 600.0  # mm, or the section's own size if that is more
HOPELESS = 1.05  # of the heaviest pattern's strength; past it, no lighter one is tried
NEARLY_LIGHTEST = 1.05  # of the least steel
_SHARES = np.array([1.0, 0.96])  # of the most steel, that are tried at the corners
CUT_SHORT = Notice(
    "larger_sections_cut_short",
    "A limit on work ended the search for larger sections. Choose those that are missing by hand.",
)

Dimensions = dict[str, float]  # b and h, or the diameter


def _squares(b: float, h: float, step: float) -> list[tuple[float, float]]:
    """The squares with more area than b by h, up to the longer side."""
    first, last = (floor(side / step + 1e-6) for side in (sqrt(b * h), max(b, h)))
    return [(n * step, n * step) for n in range(first + 1, last + 1)]


def _larger(column: Column, step: float) -> list[Dimensions]:
    """The sections that are wider, deeper or both by whole steps, the least area first.

    The shear that hinges induce grows with the depth squared, and the section's limit only with
    the depth. No width mends a column that is too deep for its height, so squares are tried too.
    """
    outline = column.outline
    b, h = outline.extents
    growth = np.arange(1, max(MOST_GROWTH, b, h) // step + 1).tolist()
    wider, deeper = ([step * (floor(side / step + 1e-6) + n) for n in growth] for side in (b, h))
    if isinstance(outline, Circle):
        return [{"diameter": diameter} for diameter in wider]
    if not isinstance(outline, Rectangle):
        return []
    sizes = {*zip(wider, deeper, strict=True), *product(wider, [h]), *product([b], deeper)}
    if column.is_seismic:
        sizes.update(_squares(b, h, step))
    # A blade is seldom what is wanted, and has very many bar patterns to try.
    most_oblong = max(2.0, b / h, h / b) * (1 + 1e-9)
    kept = [size for size in sizes if max(size) / min(size) <= most_oblong]
    return [
        {"b": b, "h": h}
        for b, h in sorted(kept, key=lambda size: (round(size[0] * size[1]), max(size), size))
    ]


def _hinges_too_strong(brief: Brief) -> Mask:
    """For each member, whether even the weakest cages induce more shear than the section carries.

    Those have about the least steel, and most of it along the faces that bending strains least.
    """
    beyond = np.zeros(len(brief.members), dtype=bool)
    if not brief.blank.column.is_seismic:
        return beyond
    patterns = brief.patterns()
    light = [each for each in patterns if each.Ast <= NEARLY_LIGHTEST * patterns[0].Ast]
    light.sort(key=lambda each: each.nx / max(each.ny, 1))
    weakest = [("x", light[0]), ("y", light[-1])]
    b, h = brief.blank.column.outline.extents
    for axis, pattern in weakest if h >= b else reversed(weakest):  # the deeper side fails first
        if beyond.all():
            break
        rules = brief.column_of(pattern)
        for check in checks_at_best_spacing(rules, brief.members):
            if check.name == f"capacity_shear_section_{axis}" and isinstance(check, CheckEach):
                beyond |= check.fails
    return beyond


def _may_carry(brief: Brief, rules: ColumnRules, Ast: float) -> Indices:
    """The members whose greatest axial load so much steel could carry, if it had no moment."""
    P = brief.members.greatest(brief.members.loads.P)
    return np.flatnonzero(steel_for_axial_loads(brief, rules.strength, P) <= Ast)


def _by_heaviest_loads(brief: Brief, rules: ColumnRules) -> tuple[Floats, Floats]:
    """Screen each member's greatest axial load: its use of this cage, and a floor under its steel.

    No pattern has its steel further out than the four corners, so each needs more than fails there.
    """
    loads, areas = brief.members.worst(brief.members.loads.P), _SHARES * rules.column.Ast
    corners = brief.cage(min(brief.sizes, key=lambda size: size.diameter), 2, 2)
    cages = [rules.column.cage, *(replace(corners, area=np.full(4, each / 4)) for each in areas)]
    cage = np.arange(len(cages)).repeat(len(loads))
    found = screen(brief, rules, np.tile(loads, len(cages)), cages, cage)
    use = np.where(found.fails, np.fmax(found.use, MARGIN), 0.0)[: len(loads)]
    too_little = (found.use > np.sqrt(found.leeway)).reshape(len(cages), -1)[1:]
    return use, (too_little * areas[:, None]).max(axis=0)


def _served_from(brief: Brief, heaviest: Pattern, rules: ColumnRules) -> Mask:
    """Which members some cage serves. The heaviest serves most, and shows which others may be."""
    members, served = brief.members, np.zeros(len(brief.members), dtype=bool)
    worst = members.worst(members.loads.P) - members.starts
    use, least = np.zeros((2, len(members)))
    if brief.is_rectangular and rules.strength.cap_share == 1:  # a cap makes P alone a close guide
        use, least = _by_heaviest_loads(brief, rules)
    if len(hopeful := np.flatnonzero(use == 0)):
        some = members.take(hopeful)
        found = member_strength(rules, some, every_load=False)
        loads = some.worst(brief.use(found))
        use[hopeful], worst[hopeful] = brief.use(found)[loads], loads - some.starts
        if len(strong := hopeful[~some.any(~brief.carried(found))]):
            served[strong] = can_be_tied(brief.only_for(strong), heaviest, rules)
    least = np.maximum(least, NEARLY_HEAVIEST * heaviest.Ast * (use > 1))
    if len(left := np.flatnonzero(~served & (use < HOPELESS) & (least < rules.column.Ast))):
        search = MarkSearch([near := brief.only_for(left)], least[left].min())
        search.require_steel(least[left])
        search.tables[0].screen_with(rules, near.members.starts + worst[left])
        served[left] = search.served()
    return served


def _served(brief: Brief) -> Indices:
    """The members that some cage serves. Most sections are too small at a glance."""
    blank, nobody = brief.blank, np.zeros(0, dtype=np.intp)
    most = brief.rho_range[1] * blank.column.Ag * MARGIN
    # What a spiral adds to the strength is known only once there are bars within it.
    if not (blank.column.transverse.spiral or len(_may_carry(brief, blank, most))):
        return nobody
    if not all(check.ok for check in blank.checks_whatever_the_bars()):
        return nobody
    if not (heaviest := brief.heaviest_pattern()):
        return nobody
    rules = brief.column_of(heaviest, brief.ties_with_cover(heaviest)[0])
    if len(hopeful := _may_carry(brief, rules, heaviest.Ast)):
        hopeful = hopeful[~_hinges_too_strong(brief.only_for(hopeful))]
    if not len(hopeful):
        return nobody
    return hopeful[_served_from(brief.only_for(hopeful), heaviest, rules)]


def _least_sections(brief: Brief, framing: Framing) -> Iterator[tuple[int, ColumnType]]:
    """Yield each member's position as a section is found that serves it. Some may find none."""
    waiting, options = np.arange(len(brief.members)), brief.options
    for size in _larger(brief.blank.column, options.size_step):
        options.budget.watchdog()
        larger, members = brief.column_type.resized(**size), brief.members.take(waiting)
        resized = Brief.of(brief.blank.code, larger, framing, members, options)
        if brief.is_rectangular:  # whose cover is the same at any size
            resized = replace(resized, known_covers=brief.known_covers)
        served = _served(resized)
        yield from ((at, larger) for at in waiting[served].tolist())
        if not len(waiting := np.delete(waiting, served)):
            break


def add_larger_sections(
    found: TypeSchedule, rules: BuildingRules, members: list[Member], options: DesignOptions
) -> None:
    """Tell each unserved member of a type the least section that a cage would serve it in."""
    building = rules.building
    for group in in_groups(rules, [member for member in members if member.id in found.unserved]):
        column_type, framing = building.column_types[group[0].type or ""], group[0].framing
        try:
            arrays = as_arrays(group, building.loads)
            brief = Brief.of(rules.code, column_type, framing, arrays, options)
            for at, larger in _least_sections(brief, framing):
                result, section = found.members[group[at].id], describe_section(larger.outline)
                found.members[result.id] = replace(result, larger_section=section)
        except options.budget.error:
            options.budget.watchdog()  # the clock refuses, and must not change the answer
            found.warnings.append(CUT_SHORT)
        except (RefusalError, NotConvergedError):
            continue
