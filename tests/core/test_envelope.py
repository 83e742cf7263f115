"""A section with one plane of symmetry has the moments that it has when no symmetry is used."""

import random

import numpy as np
import pytest

from service.core.arrays import around, heading
from service.core.envelope import moment_envelope
from service.core.kernel import Materials
from service.core.outline import Circle, Rectangle
from service.core.steel import Bars
from service.core.surface import FailureSurface, NoReduction


def odd_ring(rng, start):
    count = rng.choice([5, 7, 9])
    position = heading(around(count) + start).round(15) * rng.uniform(170, 240)
    return Circle(600.0), Bars(position, np.full(count, rng.uniform(300, 1000)))


def two_rows(rng, along_x):
    position = np.array([[-150.0, 0, 150, -150, 150], [-200, -200, -200, 200, 200]])
    area = np.array([rng.uniform(500, 1400)] * 3 + [200.0] * 2)
    if along_x:
        return Rectangle(420.0, 520.0), Bars(position, area)
    return Rectangle(520.0, 420.0), Bars(position[::-1], area)


def surface_of(outline, bars):
    materials = Materials(25.5, 0.84, 0.003, 525.0, 200_000.0, deduct_displaced=True)
    return FailureSurface(outline, bars, materials, NoReduction((0.0026, 0.0056)), 2e7)


@pytest.mark.parametrize("axis", [0, 1])
@pytest.mark.parametrize("seed", range(8))
def test_symmetry_spares_work_and_changes_no_moment(seed, axis):
    rng = random.Random(seed)
    section = odd_ring(rng, np.pi / 2 * (seed % 4)) if seed < 6 else two_rows(rng, seed == 6)
    symmetric, plain = surface_of(*section), surface_of(*section)
    plain.mirrors = (False, False)
    assert sum(symmetric.mirrors) == 1
    quick, full = moment_envelope(symmetric, axis), moment_envelope(plain, axis)

    tension, compression = symmetric.design_poles[0]
    P = np.linspace(0.5 * tension, 0.7 * compression, 60)
    assert quick.least_at(P) == pytest.approx(full.least_at(P), rel=1e-4)
    greatest, expected = (each.greatest_between(P[:-5], P[5:])[0] for each in (quick, full))
    assert greatest == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("axis", [0, 1])
@pytest.mark.parametrize("seed", range(4))
def test_a_moment_does_not_depend_on_what_was_asked_before(seed, axis):
    rng = random.Random(seed)
    surface = surface_of(*(odd_ring(rng, 0.0) if seed < 2 else two_rows(rng, seed == 2)))
    tension, compression = surface.design_poles[0]
    whole, in_turn = moment_envelope(surface, axis), moment_envelope(surface, axis)
    beyond = np.array([1.01 * tension, 1.01 * compression])
    assert whole.least_at(beyond).tolist() == [0, 0]

    for _ in range(4):
        low = np.array([rng.uniform(0.9 * tension, 0.7 * compression)])
        high = low + rng.uniform(0, 0.1 * compression)
        for asked in (moment_envelope(surface, axis), in_turn):
            assert asked.least_at(low) == pytest.approx(whole.least_at(low), rel=1e-8)
            greatest, expected = (each.greatest_between(low, high)[0] for each in (asked, whole))
            assert greatest == pytest.approx(expected, rel=1e-8)
