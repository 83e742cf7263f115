"""Finding every crossing of a line with the surface, where there may be more than one.

Each family of lines has a chart in which a line is a point. The surface's mesh, drawn in that
chart, turns over wherever lines meet it more than once.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from service.core.arrays import Floats, Indices, Mask, dot, length

GRAZING = 0.1  # cosine below which a facet counts as turned over
PINCHED = 0.01  # sine below which a facet's corner counts as flat


@dataclass(frozen=True)
class Grid:
    """States in rows of equal depth, flattened meridian by meridian."""

    turn: Floats
    depth: Floats
    points: Floats  # nominal forces, scaled
    phi: Floats
    shape: tuple[int, int]
    is_quarter: bool = False  # only the states with Mx and My above zero, of a mirrored section

    def seen(self, forces: Floats) -> Floats:
        """Mirror the forces into the part of the surface that the grid covers."""
        return np.concatenate([forces[:1], np.abs(forces[1:])]) if self.is_quarter else forces


def least_of_each(groups: Indices, values: Floats) -> Indices:
    """The position of each group's least value, in the groups' order."""
    order = np.lexsort((values, groups))
    return order[np.unique(groups[order], return_index=True)[1]]


def corners(values: Floats, shape: tuple[int, ...]) -> list[Floats]:
    """The values at the four corners of each cell of a grid, in order round the cell."""
    grid = values.reshape(-1, *shape)
    return [
        part.reshape(len(grid), -1)
        for part in (grid[:, :-1, :-1], grid[:, 1:, :-1], grid[:, 1:, 1:], grid[:, :-1, 1:])
    ]


def turned_over(quad: list[Floats], line: Floats) -> Mask:
    """Which cells a line in this direction enters or grazes, when it should leave through them."""
    outward = _cross(quad[2] - quad[0], quad[3] - quad[1])
    size = length(outward)
    return (dot(outward, line) < GRAZING * size * length(line)) & (size > 1e-14)


def _cross(a: Floats, b: Floats) -> Floats:
    return np.array(
        [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
    )


def _pinched(quad: list[Floats]) -> Mask:
    """Which cells have a corner squeezed flat, and so may hide a fold narrower than the mesh."""
    pinched = np.zeros(quad[0].shape[1], dtype=bool)
    for at, corner in enumerate(quad):
        ahead, behind = quad[(at + 1) % 4] - corner, quad[at - 1] - corner
        sides = length(ahead) * length(behind)
        facing = dot(_cross(ahead, behind), corner)
        pinched |= (facing < PINCHED * sides * length(corner)) & (sides > 1e-12)
    return pinched


def level_chart(points: Floats) -> Floats:
    """Map each line of constant P that leaves the P axis to a point on a cylinder."""
    moment = length(points[1:]) + 1e-300
    return np.array([4 * points[0], points[1] / moment, points[2] / moment])


def ray_cells(mesh: Grid, highest: float) -> "Cells":
    """The mesh as rays from the origin see it. Folds above `highest` do not matter."""
    quad = corners(mesh.points, mesh.shape)
    folded = (turned_over(quad, quad[0]) | _pinched(quad)) & (quad[0][0] < highest)
    return Cells(mesh, mesh.points / length(mesh.points), folded)


def level_folds(quad: list[Floats]) -> Mask:
    """Which cells of the design surface are turned over, as lines of constant P see them."""
    outward = quad[0] + quad[2]
    outward[0] = 0.0
    return turned_over(quad, outward)


def folds_near(design_points: Floats, levels: Floats | float) -> bool:
    """Whether these points, (3, meridians, rows), fold near any of the scaled levels of P."""
    quad = corners(design_points, design_points.shape[1:])
    if not (folded := level_folds(quad)).any():
        return False
    heights = np.array(quad)[:, 0, folded]
    return bool(((levels > heights.min() - 0.03) & (levels < heights.max() + 0.03)).any())


class Cells:
    """A mesh's cells in a chart, each bounded by a capsule along its longer diagonal."""

    def __init__(self, mesh: Grid, chart: Floats, folded: Mask) -> None:
        quad = corners(chart, mesh.shape)
        self.turn, self.depth = np.mean(corners(np.array([mesh.turn, mesh.depth]), mesh.shape), 0)
        self.folded = np.flatnonzero(folded)
        self.centre = (quad[0] + quad[1] + quad[2] + quad[3]) / 4
        spokes = np.array(quad) - self.centre
        reach = (spokes * spokes).sum(axis=1)
        first, second = quad[2] - quad[0], quad[3] - quad[1]
        axis = np.where(dot(first, first) > dot(second, second), first, second)
        self.axis = axis / (length(axis) + 1e-300)
        radius = np.sqrt(reach.max(axis=0))
        width = np.sqrt(np.abs(reach - (spokes * self.axis).sum(axis=1) ** 2).max(axis=0))
        self.radius, self.width = 1.3 * radius, 1.2 * width + 0.05 * radius

    def _pairs(self, lines: Floats, cells: Indices, slack: float) -> tuple[Indices, Indices]:
        """Which lines lie in which of the cells' capsules."""
        centre, radius = self.centre[:, cells], self.radius[cells] * slack
        spheres = np.vstack([2 * centre, radius * radius - dot(centre, centre)])
        inside = (
            np.vstack([lines, np.ones(lines.shape[1])]).T @ spheres > dot(lines, lines)[:, None]
        )
        line, cell = np.divmod(np.flatnonzero(inside), len(cells))
        cell = cells[cell]
        offset = lines[:, line] - self.centre[:, cell]
        aside = dot(offset, offset) - dot(offset, self.axis[:, cell]) ** 2
        near = aside < (self.width[cell] * slack) ** 2
        return line[near], cell[near]

    def near_a_fold(self, lines: Floats) -> Indices:
        near = np.zeros(lines.shape[1], dtype=bool)
        if len(self.folded):
            step = 500_000 // len(self.folded)
            for at in range(0, len(near), step):
                near[at + self._pairs(lines[:, at : at + step], self.folded, 2.0)[0]] = True
        return np.flatnonzero(near)

    def starts(self, lines: Floats, rows: Indices) -> Iterator[tuple[Indices, Floats, Floats]]:
        """Yield, in blocks, a line's number and a starting turn and depth for each cell it may cross."""
        every = np.arange(len(self.turn))
        for at in range(0, len(rows), 128):
            block = rows[at : at + 128]
            line, cell = self._pairs(lines[:, block], every, 1.0)
            if len(line):
                yield block[line], self.turn[cell], self.depth[cell]
