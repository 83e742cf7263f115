"""Which of thousands of things lie near each other, in a time that grows with their number."""

from typing import Any, NamedTuple

import numpy as np
import shapely

from service.core.arrays import Floats, Indices, rows_in_runs
from service.model.findings import RefusalError

_MOST_LAYERS = 128
_AT_ONCE = 200  # boxes, so that a heap of them is refused before it fills the memory
_MOST_NEIGHBOURS = 200  # of the average box
_HEAPED = "Hundreds of its parts lie in one place. Check the unit of the coordinates."


class Boxes(NamedTuple):
    """Boxes along the building's axes. Each corner is (box, xyz)."""

    low: Floats
    high: Floats

    @classmethod
    def around(
        cls, one: Floats, other: Floats, aside: Floats | float, below: Floats | float = 0.0
    ) -> "Boxes":
        """The boxes of lines between two points, widened in plan and deepened downward."""
        low, high = np.minimum(one, other), np.maximum(one, other)
        low[:, :2] -= np.reshape(aside, (-1, 1))
        high[:, :2] += np.reshape(aside, (-1, 1))
        low[:, 2] -= below
        return cls(low, high)


def _layers(boxes: Boxes, edges: Floats) -> tuple[Indices, Indices]:
    """Each box once for each layer that it reaches, and that layer."""
    first, last = (edges.searchsorted(corner[:, 2]) for corner in boxes)
    return np.arange(len(first)).repeat(last - first + 1), rows_in_runs(first, last - first + 1)


def _laid_out(boxes: Boxes, owner: Indices, shift: Floats) -> Any:
    """The boxes in plan, with the layers side by side."""
    low, high = boxes.low[owner], boxes.high[owner]
    corners = np.stack([low[:, 0] + shift, low[:, 1], high[:, 0] + shift, high[:, 1]], axis=1)
    return shapely.linestrings(corners.reshape(-1, 2, 2))  # only their extents are used


def overlapping(some: Boxes, others: Boxes, gap: float) -> tuple[Indices, Indices]:
    """The pairs of boxes that come within `gap` of each other, in order."""
    count = len(others.low)
    if not (count and len(some.low)):
        return np.zeros(0, np.intp), np.zeros(0, np.intp)
    some = Boxes(some.low - gap, some.high + gap)
    # A tree in plan alone would pair each floor with all the others.
    edges = np.unique(others.high[:, 2]) + 2 * gap + 1
    edges = edges[:: len(edges) // _MOST_LAYERS + 1]
    pitch = 1 + np.ptp(np.concatenate([corner[:, 0] for corner in (*some, *others)]))
    (asker, asked_in), (owner, lies_in) = _layers(some, edges), _layers(others, edges)
    room, wanted = _MOST_NEIGHBOURS * (len(asker) + len(owner)), np.isin(lies_in, asked_in)
    asked, owner = _laid_out(some, asker, asked_in * pitch), owner[wanted]
    tree, found = shapely.STRtree(_laid_out(others, owner, lies_in[wanted] * pitch)), []
    for start in range(0, len(asked), _AT_ONCE):
        one, other = tree.query(asked[start : start + _AT_ONCE])
        if (room := room - len(one)) < 0:
            raise RefusalError.at("/structure", _HEAPED)
        one, other = asker[start + one], owner[other]
        level = (some.low[one, 2] <= others.high[other, 2]) & (
            others.low[other, 2] <= some.high[one, 2]
        )
        found.append((one * count + other)[level])
    one, other = np.divmod(np.unique(np.concatenate(found)), count)
    return one, other


def best_of_each(group: Indices, *costs: Floats | Indices) -> Indices:
    """The place of each group's least cost. A later cost, and then the order, breaks a tie."""
    order = np.lexsort((*reversed(costs), group))
    best: Indices = order[np.diff(group[order], prepend=-1) != 0]
    return best


class Groups:
    """Things that are joined into groups, pair by pair."""

    def __init__(self) -> None:
        self._parent: dict[int, int] = {}

    def group(self, thing: int) -> int:
        parent = self._parent
        while (above := parent.get(thing, thing)) != thing:
            parent[thing] = parent.get(above, above)
            thing = parent[thing]
        return thing

    def join(self, one: int, other: int) -> None:
        self._parent[self.group(other)] = self.group(one)
