"""The quick search for one load, and the rectangle's closed form, against the general kernel."""

import numpy as np
import pytest

from service.codes.aci.strength import Phi
from service.core import grids
from service.core.arrays import around, heading
from service.core.kernel import Materials
from service.core.levels import check_loads
from service.core.outline import Circle, Polygon, Rectangle
from service.core.single.crossings import cross_one
from service.core.single.scout import Scout, can_scout
from service.core.steel import Bars
from service.core.surface import FailureSurface

SEEDS = range(12)


def plain_surface(seed):
    """Rectangles up to a wall's slenderness, and circles with any number of bars."""
    rng = np.random.default_rng(seed)
    b, h, fy = rng.uniform(300, 700), rng.uniform(300, 2000), rng.uniform(280, 690)
    if seed % 3:
        outline = Rectangle(b, h)
        rows = np.linspace(-1, 1, rng.integers(2, 7))
        places = [(x, y) for x in (-1, 1) for y in rows]
        position = np.transpose(places) * [[b / 2 - 60], [h / 2 - 60]]
    else:
        outline, position = Circle(b), heading(around(rng.integers(5, 13))) * (b / 2 - 60)
    count = position.shape[1]
    bars = Bars(position, np.full(count, rng.uniform(0.01, 0.04) * outline.area / count))
    materials = Materials(30.0, rng.uniform(0.65, 0.85), 0.003, fy, 2e5, seed % 4 > 0)
    phi = Phi(0.65, (fy / 2e5, fy / 2e5 + 0.003), 3.5 * outline.area if seed % 2 else None)
    cap = 0.52 * (30 * outline.area + min(fy, 550) * bars.area.sum())
    return FailureSurface(outline, bars, materials, phi, cap), rng


def some_states(rng, count):
    turn = np.concatenate([around(4), rng.uniform(-7, 7, count - 4)])
    return turn, rng.uniform(0.01, 0.7, count)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_scout_has_the_kernels_points(seed):
    surface, rng = plain_surface(seed)
    turn, depth = some_states(rng, 100)
    assert can_scout(surface)
    points = list(map(Scout(surface).design_point, turn.tolist(), depth.tolist()))
    assert np.transpose(points) == pytest.approx(surface.design_points(turn, depth), abs=1e-13)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_load_has_one_answer_alone_and_among_many(seed):
    surface, rng = plain_surface(seed)
    loads = surface.states(*some_states(rng, 100)).forces * rng.uniform(0.3, 0.9, 100)
    rays, moments = check_loads(surface, loads)
    for at in range(20):
        ray, moment = check_loads(surface, loads[:, [at]])
        alone = [ray.ratio[0], ray.states.c[0], ray.states.phi[0], moment[0]]
        among = [rays.ratio[at], rays.states.c[at], rays.states.phi[at], moments[at]]
        assert alone == pytest.approx(among, rel=1e-6, nan_ok=True)
    usual = loads[:, np.isfinite(moments) & ~rays.on_cap].T
    assert np.mean([cross_one(surface, load) is not None for load in usual]) > 0.9


def test_a_load_is_left_to_the_full_solve_where_phi_turns_the_surface_back():
    """With heavy steel in two faces, phi rises by more than Pn falls in the transition."""
    position = np.array([(x, y) for x in (-140.0, 140.0) for y in (-540.0, 540.0)]).T
    bars, materials = Bars(position, np.full(4, 5000.0)), Materials(51, 0.65, 0.003, 280, 2e5, True)
    phi = Phi(0.65, (0.0014, 0.002), None)
    surface = FailureSurface(Rectangle(400, 1200), bars, materials, phi, 1.5e7)
    ends = surface.states(np.full(2, 0.05), np.array(surface.transition))
    ductile, balanced = (ends.forces * ends.phi).T
    assert ductile[0] > balanced[0]
    assert cross_one(surface, (ductile + balanced) * [0.5, 0.2, 0.2]) is None
    assert cross_one(surface, ductile * [0.3, 0.4, 0.4]) is not None


def test_the_rows_searched_for_a_fold_span_the_transition():
    rows = grids.table_depths((0.25, 0.375), fine=False)[grids.COARSE_TRANSITION]
    assert (rows[0], rows[-1]) == (0.25, 0.375)


def test_a_rectangles_zone_is_that_of_its_polygon():
    rng, rectangle = np.random.default_rng(0), Rectangle(300.0, 900.0)
    near_a_face = (around(4)[:, None] + [0, 1e-15, -1e-12, 1e-6]).ravel().repeat(20)
    normal = heading(np.concatenate([near_a_face, rng.uniform(0, 7, 500)]))
    normal[:, :20] = [[0.0], [1.0]]
    level = rng.uniform(-600, 600, normal.shape[1])
    expected = Polygon(rectangle.starts).zone(normal, level)
    assert rectangle.zone(normal, level) == pytest.approx(expected, rel=1e-12, abs=1e-6)
