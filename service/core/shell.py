"""The whole failure surface as a closed triangle mesh."""

import numpy as np

from service.core.arrays import Floats, Indices, around
from service.core.outline import Circle, Rectangle
from service.core.steel import mirrors_of
from service.core.surface import FailureSurface


def mesh_vertices(surface: FailureSurface, meridians: int, points: int) -> tuple[Floats, Floats]:
    """The nominal forces and phi at the top pole, down each meridian, and at the bottom pole.

    Each meridian has `points` states counting the two poles, which all share.
    """
    rows = points - 2
    image, signs = _mirror_images(surface, meridians)
    turn = around(meridians)[: image.max() + 1]
    states = surface.states(
        np.concatenate([[0.0], turn.repeat(rows), [0.0]]),
        np.concatenate([[1.0], _depths(surface, turn, rows).ravel(), [0.0]]),
    )
    worked = np.concatenate([states.forces, states.phi[None]])
    between = worked[:, 1:-1].reshape(4, -1, rows).take(image, axis=1)
    between[1:3] *= signs[..., None]
    vertices = np.concatenate([worked[:, :1], between.reshape(4, -1), worked[:, -1:]], axis=1)
    return vertices[:3], vertices[3]


def mesh_triangles(meridians: int, points: int) -> Indices:
    """The triangles that join those vertices, anticlockwise from outside with Mx, My, P as x, y, z."""
    count = meridians * (points - 2)
    grid = np.zeros((meridians + 1, points), dtype=np.intp)
    grid[:-1, 1:-1] = np.arange(1, count + 1).reshape(meridians, -1)
    grid[-1], grid[:, -1] = grid[0], count + 1
    here, beside = grid[:-1, 1:-1], grid[1:, 1:-1]
    pairs = np.array([here, beside, grid[1:, :-2], here, grid[:-1, 2:], beside])
    return pairs.reshape(6, -1).T.reshape(-1, 3)


def _mirror_images(surface: FailureSurface, meridians: int) -> tuple[Indices, Floats]:
    """The first meridian that each one mirrors, and the signs that the mirror gives Mx and My."""
    image, signs = np.arange(meridians), np.ones((2, meridians))
    if meridians % 2 == 0 and _is_exactly_mirrored(surface):
        half = meridians // 2
        signs[0, half // 2 + 1 : meridians - half // 2] = signs[1, half + 1 :] = -1.0
        image = np.minimum(image % half, -image % half)
    return image, signs


def _is_exactly_mirrored(surface: FailureSurface) -> bool:
    """Whether the section is symmetric to the answer's last digits, which `is_mirrored` is not."""
    is_plain = isinstance(surface.outline, (Rectangle, Circle)) and not surface.is_off_centre
    return is_plain and all(mirrors_of(1e4 * surface.bars.position, surface.bars.area))


def _depths(surface: FailureSurface, turn: Floats, rows: int) -> Floats:
    """Falling depths for each meridian, with a row at each end of phi's transition."""
    low, high = surface.transition
    upper, middle = max(1, round(0.45 * rows)), max(1, round(0.2 * rows))
    lower = rows - upper - middle
    rise = np.arange(upper - 1, -1, -1) / upper
    depths = np.empty((len(turn), rows))
    depths[:, :upper] = high + np.outer(surface.full_depth(turn) - high, rise * (1 + rise) / 2)
    depths[:, upper : rows - lower] = high + (low - high) * np.arange(1, middle + 1) / middle
    depths[:, rows - lower :] = low * np.arange(lower, 0, -1) / (lower + 1)
    return depths
