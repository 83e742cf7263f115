"""What else carries the slab at a column. One that rests on that column alone holds nothing."""

from cmath import phase
from collections import defaultdict
from collections.abc import Sequence
from math import degrees

import numpy as np
import shapely

from service.checks.structure.nearby import Boxes, Groups, overlapping
from service.checks.structure.solids import Strips
from service.model.building.connections import TOUCHING, Junction, Stack
from service.model.building.structure import Structure

_APART = 600.0  # mm in plan; carriers that are nearer to each other, or to a line, act as one


def _spread(points: Sequence[complex]) -> tuple[int, float]:
    """Whether the points are at one place (0), in one row (1) or neither (2), and the row's heading."""
    start = max(points, key=lambda each: abs(each - points[0]))
    run = max((each - start for each in points), key=abs)
    if abs(run) < _APART:
        return 0, 0.0
    aside = [((each - start) / run).imag * abs(run) for each in points]
    return 1 + (max(aside) - min(aside) >= _APART), degrees(phase(run))


def _pooled(
    carriers: dict[int, list[complex]], structure: Structure, shapes: np.ndarray, walls: Strips
) -> dict[int, tuple[int, float]]:
    """By slab's identity, the spread of the columns, walls and supports under all that it adjoins."""
    slabs, plan = structure.slabs, np.nan_to_num(shapely.bounds(shapes))
    under, top = np.array([(slab.z - slab.thickness, slab.z) for slab in slabs]).T
    boxes = Boxes(np.column_stack([plan[:, :2], under]), np.column_stack([plan[:, 2:], top]))
    one, other = overlapping(boxes, boxes, TOUCHING)
    one, other = one[one < other], other[one < other]
    meet, groups = shapely.distance(shapes[one], shapes[other]) <= TOUCHING, Groups()
    for first, second in zip(one[meet].tolist(), other[meet].tolist(), strict=True):
        groups.join(first, second)
    points: dict[int, list[complex]] = defaultdict(list)
    for at, slab in enumerate(slabs):
        points[groups.group(at)] += carriers.get(id(slab), ())

    held = np.array([each.at for each in structure.supports]).reshape(-1, 3)
    for start, end, half, near in (
        (walls.start, walls.end, walls.width / 2, walls.boxes),
        (held, held, np.zeros(len(held)), Boxes(held, held)),
    ):
        slab_at, line = overlapping(boxes, near, TOUCHING)
        ends = np.stack([start[line, :2], end[line, :2]], axis=1)
        meet = shapely.distance(shapes[slab_at], shapely.linestrings(ends)) <= half[line] + TOUCHING
        for at, pair in zip(slab_at[meet].tolist(), (ends[meet] @ [1, 1j]).tolist(), strict=True):
            points[groups.group(at)] += pair
    spreads = {group: _spread(own) for group, own in points.items() if own}
    return {id(slab): spreads.get(groups.group(at), (0, 0.0)) for at, slab in enumerate(slabs)}


def _place(stack: Stack, junction: Junction) -> complex:
    ends = (end for member in stack.members for end in (member.bottom, member.top) if end)
    return complex(*min(ends, key=lambda end: abs(end.z - junction.high))[:2])


def mark_lone_slabs(
    stacks: Sequence[Stack], structure: Structure, shapes: np.ndarray, walls: Strips
) -> None:
    """Mark each junction whose slab rests on its column alone, or on one row of columns."""
    floors = [
        (stack, at, junction)
        for stack in stacks
        for at, junction in enumerate(stack.junctions)
        if junction.slabs and not _is_framed_both_ways(junction)
    ]
    if not floors:
        return
    carriers: dict[int, list[complex]] = defaultdict(list)
    for stack in stacks:
        for junction in stack.junctions:
            for slab in junction.slabs:
                carriers[id(slab)].append(_place(stack, junction))
    spreads = _pooled(carriers, structure, shapes, walls)
    for stack, at, junction in floors:
        ways, heading = max(spreads[id(slab)] for slab in junction.slabs)
        if ways < 2 and not any(slab.continues for slab in junction.slabs):
            row = heading if ways else None
            stack.junctions[at] = junction._replace(slab_is_lone=not ways, slab_row=row)


def _is_framed_both_ways(junction: Junction) -> bool:
    """Whether rigid concrete beams hold the column every way, so that its slab does not matter."""
    first = None
    for arm in junction.arms:
        if arm.span > 0 and arm.beam.type.concrete and not arm.pinned:
            if first is None:
                first = arm.heading
            elif abs((arm.heading - first) % 180 - 90) < 1:
                return True
    return False
