"""The standard bar patterns."""

import numpy as np

from service.aci.column import BarSize, Cage
from service.core.arrays import heading


def centre_cover(clear_cover: float, tie: BarSize, size: BarSize, bundle: int) -> float:
    return clear_cover + tie.diameter + size.diameter * float(bundle**0.5) / 2


def perimeter(width: float, depth: float, nx: int, ny: int, size: BarSize, bundle: int) -> Cage:
    """Round a rectangle of centres, anticlockwise from the corner at (-x, -y)."""
    xs = [width * (2 * at - (nx - 1)) / (2 * (nx - 1)) for at in range(nx - 1)]
    ys = [depth * (2 * at - (ny - 1)) / (2 * (ny - 1)) for at in range(ny - 1)]
    half = np.array([xs + [width / 2] * len(ys), [-depth / 2] * len(xs) + ys])
    return Cage.of_size(np.concatenate([half, 0.0 - half], axis=1), size, bundle, on_circle=False)


def circular(diameter: float, count: int, start_angle: float, size: BarSize, bundle: int) -> Cage:
    """Clockwise from `start_angle`, in degrees from +y toward +x."""
    angles = np.radians(start_angle % 360 + np.arange(count) * (360 / count))
    return Cage.of_size(heading(angles).round(15) * (diameter / 2), size, bundle, on_circle=True)
