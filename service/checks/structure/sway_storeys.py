"""The storeys of a building that sway as one: each floor, with the columns that stand under it.

A floor is whatever beams and slabs join together, so two towers have a storey each at one level.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from service.checks.structure.connecting import SHORTEST_CLEAR
from service.checks.structure.nearby import Boxes, Groups, overlapping
from service.model.building.connections import TOUCHING, Junction, Stack
from service.model.building.structure import Line, Position, Structure

ONE_LEVEL = 1200.0  # mm; floors that are nearer than this are steps of one level
_GROUND = -1
_JOINED = 2 * TOUCHING  # mm in plan between the centre lines of beams, or the edges of slabs
_BESIDE = 1500.0  # mm in plan, within which a wall or a brace may hold a floor


class Stretch(NamedTuple):
    """A stack of columns from one floor to the next."""

    ids: tuple[str | None, ...]  # from the bottom up; None for a column that is skipped
    bottom: float
    top: Position
    base: int  # the floor that it stands on

    @property
    def height(self) -> float:
        return self.top.z - self.bottom


@dataclass(eq=False)
class Storey:
    z: float  # of its floor
    holding: list[Stretch] = field(default_factory=list)  # from the floor below to its own
    # Those that pass a floor, or stand on a landing. They bring their load and no stiffness.
    leaning: list[Stretch] = field(default_factory=list)
    adjoining: list["Storey"] = field(default_factory=list)  # the storeys above and below it
    has_walls: bool = False
    has_braces: bool = False  # or supports at its floor
    is_tangled: bool = False  # a ramp joins its floor to the one below


def _is_floor(junction: Junction) -> bool:
    return junction.has_floor_slab or any(not arm.is_cantilever for arm in junction.arms)


def _join_touching(sets: Groups, structure: Structure) -> None:
    """Join the beams and slabs that touch one another away from any column."""
    if not (parts := [*structure.beams, *structure.slabs]):
        return
    shapes = np.array(
        [shapely.LineString([beam.start[:2], beam.end[:2]]) for beam in structure.beams]
        + [shapely.make_valid(shapely.Polygon(slab.outline)) for slab in structure.slabs]
    )
    levels = np.array(
        [sorted((beam.start.z, beam.end.z)) for beam in structure.beams]
        + [[slab.z, slab.z] for slab in structure.slabs]
    )
    plan = shapely.bounds(shapes)
    boxes = Boxes(
        np.column_stack([plan[:, :2], levels[:, 0] - SHORTEST_CLEAR]),
        np.column_stack([plan[:, 2:], levels[:, 1]]),
    )
    one, other = overlapping(boxes, boxes, _JOINED)
    one, other = one[one < other], other[one < other]
    near = shapely.distance(shapes[one], shapes[other]) <= _JOINED
    for first, second in zip(one[near].tolist(), other[near].tolist(), strict=True):
        sets.join(id(parts[first]), id(parts[second]))


def _floors(held: Sequence[Sequence[Junction]], structure: Structure) -> dict[int, int]:
    """The number of each junction's floor, by the junction's identity."""
    sets, junctions = Groups(), [junction for each in held for junction in each]
    for junction in junctions:
        for part in (*(arm.beam for arm in junction.arms), *junction.slabs):
            sets.join(id(junction), id(part))
    levels = sorted({sets.group(id(each)): each.high for each in junctions}.values())
    if any(upper - lower < 2 * ONE_LEVEL for lower, upper in pairwise(levels)):
        _join_touching(sets, structure)

    # A stair or a ramp joins floors that still sway one over the other.
    groups = ([sets.group(id(junction)) for junction in each] for each in held)
    stacked = {group for each in groups for group, count in Counter(each).items() if count > 1}
    floors, number, last = {}, -1, (-1, 0.0)
    for group, z, key in sorted((sets.group(id(j)), j.high, id(j)) for j in junctions):
        number += group != last[0] or (group in stacked and z - last[1] > ONE_LEVEL)
        floors[key], last = number, (group, z)
    return floors


def _stretches(
    stack: Stack, junctions: Sequence[Junction], floors: dict[int, int]
) -> Iterator[tuple[Junction, Stretch]]:
    ends = [(m.id, m.bottom, m.top) for m in stack.members if m.bottom and m.top]
    bottom, base, first = ends[0][1].z, _GROUND, 0
    for junction in junctions:
        floor = floors[id(junction)]
        while first < len(ends) - 1 and ends[first][2].z <= bottom + TOUCHING:
            first += 1
        last = first
        while last < len(ends) - 1 and ends[last + 1][1].z < junction.high - TOUCHING:
            last += 1
        is_step = floor == base and junction.high - bottom <= ONE_LEVEL
        if junction.low > bottom + TOUCHING and not is_step:
            ids = tuple(name for name, _, _ in ends[first : last + 1])
            yield junction, Stretch(ids, bottom, ends[last][2]._replace(z=junction.high), base)
        bottom, base = junction.high, _GROUND if junction.support else floor


def _share_out(storey: Storey, stretches: list[Stretch], storeys: dict[int, Storey]) -> None:
    """Sort a floor's columns into those that stand on the floor below it, and the others.

    The floor below is the one that most of them stand on.
    """
    counts = Counter(each.base for each in stretches)
    below = max(stretches, key=lambda each: (counts[each.base], -each.bottom))
    if below.base in storeys:
        storey.adjoining.append(storeys[below.base])
        storeys[below.base].adjoining.append(storey)
    for each in stretches:
        passes = below.base != _GROUND and each.bottom < below.bottom - ONE_LEVEL
        passes &= each.top.z > below.bottom + SHORTEST_CLEAR  # else it is under a step of the floor
        on_landing = each.base != _GROUND and each.bottom > below.bottom + ONE_LEVEL
        (storey.leaning if passes or on_landing else storey.holding).append(each)
        if on_landing and each.base in storeys:
            storeys[each.base].leaning.append(each)
        under = storeys.get(below.base) if passes else None
        while under and under.holding and under.z > each.bottom + ONE_LEVEL:
            # In the storeys that it passes, it leans as if it were hinged at each floor.
            base = under.holding[0]
            under.leaning.append(
                each._replace(bottom=base.bottom, top=each.top._replace(z=under.z))
            )
            lower = storeys.get(base.base)
            under = lower if lower and lower.z < under.z else None
        if passes:
            storey.leaning[-1] = each._replace(bottom=below.bottom)


def _beside(storeys: Sequence[Storey], lines: Sequence[Line]) -> Iterator[Storey]:
    """The storeys that a wall or a brace may hold, each given from its foot to its head.

    A core may stand away from every column, so one that is beside no storey counts for all at its level.
    """
    if not (lines and storeys):
        return
    ends = np.array(lines)
    foot, head = np.sort(ends[..., 2]).T
    shapes, within = np.asarray(shapely.linestrings(ends[..., :2])), []
    is_placed = np.zeros(len(lines), bool)
    for storey in storeys:
        bottom = min(each.bottom for each in storey.holding)
        level = np.flatnonzero(
            (head > bottom + SHORTEST_CLEAR) & (foot < storey.z - SHORTEST_CLEAR)
        )
        plan = shapely.MultiPoint([each.top[:2] for each in storey.holding]).convex_hull
        near = level[shapely.distance(plan, shapes[level]) <= _BESIDE]
        is_placed[near] = True
        within.append((level, near))
    for storey, (level, near) in zip(storeys, within, strict=True):
        if len(near) or not is_placed[level].all():
            yield storey


def find_storeys(stacks: Sequence[Stack], structure: Structure) -> list[Storey]:
    held = [[j for j in stack.junctions if j.support or _is_floor(j)] for stack in stacks]
    floors = _floors(held, structure)
    under: dict[int, list[Stretch]] = defaultdict(list)
    supported = set()
    for stack, junctions in zip(stacks, held, strict=True):
        for junction, stretch in _stretches(stack, junctions, floors):
            under[floor := floors[id(junction)]].append(stretch)
            if junction.support:
                supported.add(floor)

    storeys: dict[int, Storey] = {}
    levels = {floor: max(each.top.z for each in own) for floor, own in under.items()}
    for floor in sorted(under, key=levels.__getitem__):
        tangled = any(each.base == floor for each in under[floor])
        storey = Storey(levels[floor], has_braces=floor in supported, is_tangled=tangled)
        _share_out(storey, under[floor], storeys)
        storeys[floor] = storey

    found = list(storeys.values())
    walls = [Line(w.start, w.end._replace(z=w.start.z + w.height)) for w in structure.walls]
    for storey in _beside(found, walls):
        storey.has_walls = True
    for storey in _beside(found, structure.braces):
        storey.has_braces = True
    return found
