"""The levels at which a stack of columns is held in one direction, and how stiffly."""

from cmath import phase
from collections.abc import Callable, Sequence
from itertools import islice
from math import cos, inf, nan, radians
from typing import NamedTuple

import numpy as np

from service.checks.structure.nearby import best_of_each
from service.core.arrays import Floats, rows_in_runs
from service.model.building.connections import TOUCHING, Connections, Junction, Stack
from service.model.building.junction_arrays import Junctions
from service.model.building.structure import SupportKind, Wall
from service.model.column import Concrete

Modulus = Callable[[Concrete], float]

_WITHIN_45_DEGREES = 0.5 - 1e-9  # as the square of the cosine
_SQUARE_ACROSS = 1e-9  # the same
_ALONG_THE_ROW = 0.9  # the same; across a single row of columns, a slab only overhangs
_FAR_END_PINNED = 0.5  # of a beam's stiffness in a frame that sways
# A flat slab acts as a beam a sixth of its span wide for each panel at the column (Hwang and
# Moehle, 2000, less their share for the column's own width).
_SLAB_WIDTH = 1 / 6


class Hold(NamedTuple):
    floor: float  # the level at which the lu above starts
    soffit: float  # at which the lu below ends
    low: float  # the deepest underside
    high: float  # the highest top
    beams: float = 0.0  # the sum of their gross EI / l
    slab: float = 0.0  # the same, where no beam restrains the column
    support: SupportKind | None = None
    by_wall_alone: bool = False


def _lies_along(wall: Wall, heading: float) -> bool:
    run = complex(wall.end.x - wall.start.x, wall.end.y - wall.start.y)
    return cos(phase(run) - radians(heading)) ** 2 >= _WITHIN_45_DEGREES


def _wall_levels(junction: Junction, heading: float) -> list[float]:
    """The levels of the walls' feet and heads. One that passes the column's end holds it there."""
    middle = (junction.low + junction.high) / 2
    ends = (
        min(wall.start.z, wall.start.z + wall.height, key=lambda z: abs(z - middle))
        for wall in junction.walls
        if _lies_along(wall, heading)
    )
    return sorted(min(max(z, junction.low), junction.high) for z in ends)


def _share_along(direction: Floats, heading: Floats) -> Floats:
    return np.cos(np.radians(direction - heading)) ** 2


def _slab_stiffness(at: Junctions, heading: Floats, modulus: Modulus, own_Ec: Floats) -> Floats:
    """By each junction's thinnest slab. One that gives no concrete takes the column's modulus."""
    slabs, found = at.slabs, np.zeros(len(heading))
    thinnest = best_of_each(slabs.junction, slabs.figure(lambda slab: slab.thickness))
    rows, cube = slabs.junction[thinnest], slabs.figure(lambda slab: slab.thickness**3)[thinnest]
    Ec = slabs.figure(lambda slab: modulus(slab.concrete) if slab.concrete else nan)[thinnest]
    found[rows] = np.where(np.isnan(Ec), own_Ec[rows], Ec) * cube / 12 * _SLAB_WIDTH
    overhangs = _share_along(at.slab_row, heading) < _ALONG_THE_ROW
    return np.where(at.has_floor_slab & ~overhangs, found * at.slab_corners, 0.0)


def _by_floors(at: Junctions, heading: Floats, modulus: Modulus, own_Ec: Floats) -> list[Floats]:
    """The figures of `Hold` for the slabs, and the beams along each heading.

    The floor is infinite where none of them holds the column.
    """
    arms, slabs = at.arms, at.slabs
    share, leads_somewhere = _share_along(arms.heading, heading[arms.junction]), arms.span > 0
    Ec = arms.figure(lambda kind: modulus(kind.concrete) if kind.concrete else 0.0)
    stiffness = share * Ec * arms.figure(lambda kind: kind.b) * arms.figure(lambda kind: kind.h**3)
    stiffness = stiffness / 12 / arms.span * np.where(arms.far_end_turns, _FAR_END_PINNED, 1.0)
    beams = arms.total(stiffness, (share >= _SQUARE_ACROSS) & leads_somewhere & ~arms.pinned)

    along, underside = share >= _WITHIN_45_DEGREES, arms.top - arms.figure(lambda kind: kind.h)
    slab_top = slabs.figure(lambda slab: slab.z)
    slab_underside = slabs.figure(lambda slab: slab.z - slab.thickness)
    floor = arms.least(arms.top, along & leads_somewhere)
    by_beam, soffit = floor < inf, arms.greatest(underside, along & leads_somewhere)
    return [
        np.where(at.has_floor_slab, slabs.least(slab_top), floor),
        np.where(by_beam, soffit, slabs.greatest(slab_underside)),
        np.minimum(arms.least(underside, along), slabs.least(slab_underside)),
        np.maximum(arms.greatest(arms.top, along), slabs.greatest(slab_top)),
        beams,
        np.where(by_beam & (beams > 0), 0.0, _slab_stiffness(at, heading, modulus, own_Ec)),
    ]


def _without_a_floor(junction: Junction, heading: float, low: float, high: float) -> Hold | None:
    if junction.support:
        foot = junction.low
        return Hold(foot, foot, foot, junction.high, support=junction.support)
    if levels := _wall_levels(junction, heading):
        first, last = levels[0], levels[-1]
        return Hold(last, last, min(low, first), max(high, last), by_wall_alone=True)
    return None


class Movement(NamedTuple):
    """A way in which one stack may move."""

    stack: int  # its place among the building's
    heading: float
    Ec: float  # the least of its columns'


def holds_against(
    movements: Sequence[Movement], connections: Connections, modulus: Modulus
) -> list[list[Hold]]:
    """For each movement, the supports, slabs, beams and walls that hold it, from the bottom up."""
    stack, heading, Ec = map(np.array, zip(*movements, strict=True))
    first = np.array(connections.first_junctions)
    counts = np.diff(first)[stack]
    at = connections.junctions.take(rows_in_runs(first[stack], counts))
    heading = heading.repeat(counts)
    figures = _by_floors(at, heading, modulus, Ec.repeat(counts))
    junctions = [j for each in movements for j in connections.stacks[each.stack].junctions]
    supports = [junction.support for junction in junctions]
    holds: list[Hold | None] = list(map(Hold, *(each.tolist() for each in figures), supports))
    floor, _, low, high, *_ = figures
    for row in np.flatnonzero(floor == inf).tolist():
        holds[row] = _without_a_floor(junctions[row], *(x.item(row) for x in (heading, low, high)))
    in_turn = iter(holds)
    return [list(filter(None, islice(in_turn, count))) for count in counts.tolist()]


def is_beside_a_wall(stack: Stack, heading: float, low: float, high: float) -> bool:
    return any(
        wall.start.z - TOUCHING <= low
        and high <= wall.start.z + wall.height + TOUCHING
        and _lies_along(wall, heading)
        for wall in stack.walls
    )
