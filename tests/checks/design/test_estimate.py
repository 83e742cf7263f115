"""The screen's estimate must not make a sound cage look weak."""

import numpy as np
import pytest

from service.checks.design.estimate import estimate
from service.checks.design.screening import DOUBT
from service.core.arrays import length
from service.core.kernel import Materials
from service.core.outline import Circle, Rectangle
from service.core.solvers.newton import frames, nearest
from service.core.steel import Bars, BarSets
from service.core.surface import FailureSurface, NoReduction

C30 = Materials(20.0, 1.0, 0.0035, 435.0, 200e3, True, 0.002, 2.0)
C80 = Materials(53.3, 1.0, 0.0026, 435.0, 200e3, True, 0.0025, 1.4)
CORNERS = np.array([[1.0, 1, -1, -1], [1, -1, 1, -1]])
RING = np.array([np.cos(np.arange(6) * np.pi / 3), np.sin(np.arange(6) * np.pi / 3)])
SECTIONS = {
    "small, with large bars": (Rectangle(250, 250), CORNERS * 70, 804.0),
    "a blade": (
        Rectangle(250, 1000),
        np.hstack([CORNERS * [[80], [y]] for y in (150, 450)]),
        314.0,
    ),
    "light": (Rectangle(800, 800), CORNERS * 340, 314.0),
    "round": (Circle(300), RING * 95, 491.0),
}


@pytest.mark.parametrize("materials", [C30, C80], ids=["C30", "C80"])
@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("ratio", [1.0, 1.3])
def test_a_point_of_the_surface_is_estimated_to_lie_on_it(name, materials, ratio):
    outline, position, area = SECTIONS[name]
    bars = Bars(position, np.full(position.shape[1], area))
    surface = FailureSurface(outline, bars, materials, NoReduction((0.002, 0.002)), np.inf)
    rng, count = np.random.default_rng(1), 2000
    points = surface.nominal_points(rng.uniform(-3.2, 3.2, count), rng.uniform(0.05, 0.9, count))
    size, table = length(points), surface.table(fine=False)
    start = nearest(points / size, table.points / length(table.points))
    state = np.array([table.turn[start], table.depth[start]])
    sets = BarSets.stack([bars]).take(np.zeros(count, dtype=np.intp))

    met, _ = estimate(surface, sets, frames(points / size), state, ratio * size)

    assert met.found.mean() > 0.9
    assert (size[met.found] / met.distance[met.found]).max() < 1 + DOUBT + (ratio - 1) / 20
