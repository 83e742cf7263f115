"""For members that no cage serves: the least larger section in which one would."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from math import floor, sqrt

import numpy as np

from service.checks.building.rules import BuildingRules
from service.checks.design.brief import Brief, DesignOptions, Pattern
from service.checks.design.description import describe_section
from service.checks.design.diagnosis import whatever_the_loads
from service.checks.design.tie_choice import checks_at_best_spacing
from service.checks.member.member_strength import member_strength
from service.checks.schedule.marks import MarkSearch
from service.checks.schedule.of_a_type import in_groups
from service.checks.schedule.results import TypeSchedule
from service.core.arrays import Mask
from service.core.outline import Circle, Rectangle
from service.core.surface import NotConvergedError
from service.model.building.column_type import ColumnType, Framing
from service.model.building.member import Member, as_arrays
from service.model.column import Column
from service.model.findings import CheckEach, Notice, RefusalError

MOST_GROWTH = 600.0  # mm, or the section's own size if that is more
HOPELESS = 1.05  # of the heaviest pattern's strength; past it, no lighter one is tried
NEARLY_LIGHTEST = 1.05  # of the least steel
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


def _hinges_too_strong(brief: Brief, patterns: list[Pattern]) -> Mask:
    """For each member, whether even the weakest cages induce more shear than the section carries.

    Those have about the least steel, and most of it along the faces that bending strains least.
    """
    beyond = np.zeros(len(brief.members), dtype=bool)
    if not brief.blank.column.is_seismic:
        return beyond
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


def _served(brief: Brief) -> Mask:
    """Which members some cage serves. The heaviest pattern shows which are worth a search."""
    served = np.zeros(len(brief.members), dtype=bool)
    if whatever_the_loads(brief) or not (patterns := brief.patterns()):
        return served
    if (too_strong := _hinges_too_strong(brief, patterns)).all():
        return served
    rules = brief.column_of(patterns[-1])
    use = brief.members.greatest(brief.use(member_strength(rules, brief.members, every_load=False)))
    least, most = brief.rho_range
    nearly_as_heavy = max(least, 0.85 * rules.column.rho)
    for hopeful, rho in ((use <= 1, least), ((use > 1) & (use < HOPELESS), nearly_as_heavy)):
        if len(some := np.flatnonzero(hopeful & ~too_strong)):
            narrowed = replace(brief, members=brief.members.take(some), rho_range=(rho, most))
            served[some] = MarkSearch([narrowed]).served()
    return served


def _least_sections(brief: Brief, framing: Framing) -> Iterator[tuple[int, ColumnType]]:
    """Yield each member's position as a section is found that serves it. Some may find none."""
    waiting, options = np.arange(len(brief.members)), brief.options
    for size in _larger(brief.blank.column, options.size_step):
        options.budget.watchdog()
        larger, members = brief.column_type.resized(**size), brief.members.take(waiting)
        served = _served(Brief.of(brief.blank.code, larger, framing, members, options))
        yield from ((at, larger) for at in waiting[served].tolist())
        if not len(waiting := waiting[~served]):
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
