"""The effective length of a column in a frame, from the restraint at its ends."""

from collections.abc import Callable
from math import cos, isinf, pi, sin

import numpy as np

from service.model.working.figures import Traced, named, stated
from service.model.working.parts import Line, Remark

_AS_GOOD_AS_PINNED = 1e6  # psi; its inverse is as good as fixed


def effective_length_factor(psi_top: float, psi_bottom: float, *, sway: bool) -> float:
    """Solve the equations behind the alignment charts for k. A pinned end has infinite psi."""
    # Both equations are divided through by (1 + psi) at each end, so that pins need no limit.
    a, b = (1.0 if isinf(psi) else psi / (1 + psi) for psi in (psi_top, psi_bottom))
    product, total, one = a * b, a * (1 - b) + b * (1 - a), (1 - a) * (1 - b)

    def swaying(x: float) -> float:
        return (product * x * x - 36 * one) * sin(x) - 6 * total * x * cos(x)

    def braced(x: float) -> float:
        bending = product * x * x * sin(x) / 4 + total * (sin(x) - x * cos(x)) / 2
        return -bending - one * (2 * (1 - cos(x)) / x - sin(x))

    return pi / (_root(swaying, 0.0, pi) if sway else _root(braced, pi, 2 * pi))


def _root(rising: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(52):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return (low + high) / 2


def _sides(psi: list[Traced], x: Traced, *, sway: bool) -> tuple[Traced, Traced]:
    """The two sides of a chart's equation as it is published. `psi` leaves out a pinned end."""
    if len(psi) == 1:
        return psi[0] * x**2 / 6 if sway else psi[0] * x**2 / 2 + 1, x / np.tan(x)
    product, total = psi[0] * psi[1] * x**2, psi[0] + psi[1]
    if sway:
        return (product - 36) / (6 * total), x / np.tan(x)
    return product / 4 + total / 2 * (1 - x / np.tan(x)), 1 - 2 * np.tan(x / 2) / x


def worked_length_factor(
    symbol: str, restraints: tuple[Traced, Traced], clause: str, *, sway: bool
) -> tuple[Traced, list[Line]]:
    """k, with the lines that put it into its chart's equation."""
    top, bottom = (end.value for end in restraints)
    k = effective_length_factor(top, bottom, sway=sway)
    frame = "in sway" if sway else "if braced"
    if max(top, bottom) < 1 / _AS_GOOD_AS_PINNED or min(top, bottom) > _AS_GOOD_AS_PINNED:
        ends = "fixed" if top < 1 else "pinned"
        return stated(symbol, k, None, f"Length factor {frame}, with both ends {ends}", clause), []
    held = [end for end in restraints if end.value <= _AS_GOOD_AS_PINNED]
    pin = ", with one end pinned" * (len(held) == 1)
    if sway and max(end.value for end in held) < 1 / _AS_GOOD_AS_PINNED:
        return stated(symbol, k, None, f"Length factor {frame}{pin} and one fixed", clause), []
    root = stated(symbol, k, None, f"Alignment chart, {frame}", clause)
    x = named("u" if sway else "v", pi / root, "For the chart's equation")
    left, right = _sides(held, x, sway=sway)
    return root, [
        Remark(f"Its left side{pin}", "", clause, [left]),
        Remark("Its right side, the same", "", clause, [right]),
    ]
