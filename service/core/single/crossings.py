"""Where one load's ray, and its line of constant P, meet the surface."""

from math import atan2, hypot, pi

import numpy as np

from service.core import grids
from service.core.arrays import Floats
from service.core.folds import folds_near
from service.core.single.scout import Scout
from service.core.single.search import Line, search
from service.core.surface import FailureSurface, States


def _first_depth(ray: Line) -> float:
    """Guess the depth from the ray's elevation. In ordinary columns it is good to about one step."""
    elevation = atan2(ray.rise, ray.run) / (pi / 2)
    return 0.18 + elevation * (0.38 if elevation > 0 else 0.17)


def _transition_grid(surface: FailureSurface) -> tuple[Floats, Floats]:
    """The turns and depths of the coarse table's states between which phi varies."""
    turns = grids.first_quarter(grids.COARSE_TURNS) if surface.is_mirrored else grids.COARSE_TURNS
    return turns, grids.table_depths(surface.transition, fine=False)[grids.COARSE_TRANSITION]


def cross_one(surface: FailureSurface, load: Floats) -> tuple[States, float] | None:
    """The kernel's state on the load's ray, and the design moment at its P over its own moment.

    None if either is not found, if the kernel does not confirm it, or if phi may fold the surface
    near that P.
    """
    P, Mx, My = (surface.scale @ load).tolist()
    if hypot(Mx, My) < max(1e-100, 1e-6 * abs(P)):
        return None
    scout, ray, level = Scout(surface), Line(0.0, (P, Mx, My)), Line(P, (0.0, Mx, My))
    on_ray = search(scout.nominal_point, ray, atan2(My, Mx), _first_depth(ray))
    if not on_ray or not (on_level := search(scout.design_point, level, *on_ray)):
        return None
    # Calls to the kernel cost more than their states do, so one serves both purposes.
    meridians, rows = _transition_grid(surface)
    turn, depth = zip(on_ray, on_level, strict=True)
    states = surface.states(
        np.concatenate([turn, meridians.repeat(len(rows))]),
        np.concatenate([depth, *[rows] * len(meridians)]),
    )
    points = surface.scale @ states.forces * states.phi
    ray_point, level_point = points[:, :2].T.tolist()
    if not (ray.holds(ray_point) and level.holds(level_point)):
        return None
    if folds_near(points[:, 2:].reshape(3, len(meridians), -1), P):
        return None
    return states[:1], level.local(level_point)[0] / hypot(Mx, My)
