"""Where many loads' lines meet the surfaces of many cages, roughly, under the parabola-rectangle."""

import numpy as np
from numpy.typing import NDArray

from service.core.arrays import Floats, clamp
from service.core.solvers.newton import Crossings
from service.core.steel import BarSets
from service.core.surface import FailureSurface

STEPS = 12
NEAR, FAR = 0.003, 0.03  # radians by which a state may miss the line: at a ratio of 1, and at most
SHARE = 1 / 8  # of the ratio's distance from 1, that the miss may be between those
PROBE = 1e-3  # of the longest step; single precision allows no finer difference
LONGEST = np.array([[0.3], [0.06]])  # first step in turn and in depth
_OFFSETS = np.array([[0.0, PROBE, 0.0], [0.0, 0.0, PROBE]])[..., None] * LONGEST[..., None]


def _points(surface: FailureSurface, bars: NDArray[np.float32], states: Floats) -> Floats:
    """The kernel's scaled forces, with the concrete that a bar displaces stressed as at its centre.

    `states` is (turn and depth, probe, line), and `bars` is (x, y and area, bar, line).
    """
    outline, materials, shape = surface.outline, surface.materials, states.shape[1:]
    exponent = materials.exponent or 1.0

    def single(values: Floats) -> NDArray[np.float32]:
        return values.astype(np.float32).reshape(shape)

    turn, depth = states.reshape(2, -1)
    normal, depth = surface.normal(turn), depth.clip(1e-6, 1 - 1e-6)
    level = bars[0, :, None] * single(normal[0])
    level += bars[1, :, None] * single(normal[1])
    top, h = outline.reach(normal), materials.turning_depth(outline, normal)
    c = (top - level.min(axis=0).ravel()) * depth / (1 - depth)
    knee = materials.pivot_depth(c, h)
    forces = outline.zone(normal, top - np.minimum(c, top + outline.radius))
    forces -= outline.shortfall(normal, top - knee, c - knee, exponent)
    forces *= materials.block_stress

    level -= single(top - c)
    level /= single(c - knee)  # now each bar's strain, over that at the parabola's peak
    stress = level * np.float32(materials.Es * materials.uniform_strain)
    stress.clip(-materials.fy, materials.fy, out=stress)
    if materials.deduct_displaced:
        short = (1 - level.clip(0.0, 1.0, out=level)) ** exponent
        stress -= (1 - short) * np.float32(materials.block_stress)
    stress *= bars[2, :, None]
    forces[0] += stress.sum(axis=0).ravel()
    forces[1] += np.einsum("bkn,bn->kn", stress, bars[1]).ravel()
    forces[2] += np.einsum("bkn,bn->kn", stress, bars[0]).ravel()
    scaled: Floats = (surface.scale @ forces).reshape(3, *shape)
    return scaled


def estimate(
    surface: FailureSurface, sets: BarSets, frame: Floats, state: Floats, size: Floats
) -> tuple[Crossings, Floats]:
    """Take Newton's steps until it is plain how each line's crossing compares with its `size`.

    The distance is to the tangent plane, so its error falls with the square of the miss. The second
    result is that plane's normal, scaled so that its product with a point gives such a distance.
    """
    met, planes = Crossings.none(len(size)), np.zeros((3, len(size)))
    rows, bars = np.arange(len(size)), np.array([sets.x, sets.y, sets.area], dtype=np.float32)
    last, limit = np.zeros_like(state), np.ones_like(state)
    for _ in range(STEPS):
        local = np.einsum("ijn,jkn->ikn", frame, _points(surface, bars, state[:, None] + _OFFSETS))
        here = local[:, 0]
        (p, q), (a, b), (c, d) = (local[:, 1:] - here[:, None]) / PROBE
        determinant = a * d - b * c
        inverse = determinant / (determinant * determinant + 1e-90)
        tilt = np.array([q * c - p * d, p * b - q * a]) * inverse
        distance = here[0] + tilt[0] * here[1] + tilt[1] * here[2]

        # As in `newton`: limit the turn, then take the depth that leaves the least miss.
        step = np.empty_like(state)
        step[0] = (b * here[2] - d * here[1]) * inverse
        limit[0] *= np.where(step[0] * last[0] < 0, 0.55, 1.15)
        step[0] = clamp(step[0], -limit[0], limit[0])
        step[1] = b * (here[1] + a * step[0]) + d * (here[2] + c * step[0])
        step[1] /= -1e-90 - b * b - d * d
        limit[1] *= np.where(step[1] * last[1] < 0, 0.55, 1.15)
        step[1] = clamp(step[1], -limit[1], limit[1])
        last, depth, state = step, state[1], state + step * LONGEST
        state[1] = clamp(state[1], 0.3 * depth, 0.5 * depth + 0.5)

        miss = np.maximum(np.hypot(here[1], here[2]), np.abs(distance - here[0]))
        allowed = clamp(SHARE * np.abs(size - distance), NEAR * here[0], FAR * here[0])
        if (found := (miss < allowed) & (here[0] > 0)).any():
            met.update(
                rows[found], Crossings(state[0], state[1], distance, found)[found.nonzero()[0]]
            )
            planes[:, rows[found]] = (frame[0] + tilt[0] * frame[1] + tilt[1] * frame[2])[:, found]
            if not len(left := np.flatnonzero(~found)):
                break
            rows, bars = rows[left], bars.take(left, -1)
            size, state, last, limit, frame = (
                each.take(left, -1) for each in (size, state, last, limit, frame)
            )
    return met, planes
