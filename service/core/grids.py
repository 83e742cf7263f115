"""Where the states of a surface's tables and mesh are put."""

import numpy as np

from service.core.arrays import Floats, around

DEEPEST = 0.98


def _table_shares(below: int, within: int, above: Floats) -> Floats:
    """Each row's depth, as shares of the two ends of phi's transition and of the deepest."""
    rows = [(share, 0.0, 0.0) for share in (_ramp(below) + 0.5 / below) ** 1.5]
    rows += [(1 - share, share, 0.0) for share in _ramp(within)]
    return np.array(rows + [(0.0, 1 - share, share) for share in above])


def _ramp(count: int) -> Floats:
    return np.arange(count, dtype=np.float64) / count


COARSE_TURNS = around(24)
_COARSE_SHARES = _table_shares(8, 4, _ramp(8) * (0.35 + 0.65 * _ramp(8) ** 3))
COARSE_TRANSITION = slice(8, 13)  # the rows from one end of phi's transition to the other
# The rows stay close up to the axial cap, where a solve from a poor start is slowest.
_FINE_SHARES = _table_shares(12, 6, _ramp(18) * (0.45 + 0.55 * _ramp(18) ** 8))


def table_depths(transition: tuple[float, float], *, fine: bool) -> Floats:
    depths: Floats = (_FINE_SHARES if fine else _COARSE_SHARES) @ np.array([*transition, DEEPEST])
    return depths


def first_quarter(turns: Floats) -> Floats:
    return turns[turns < np.pi / 2 + 1e-6]


def mesh_depths(transition: tuple[float, float]) -> Floats:
    low, high = transition
    return np.concatenate(
        [
            np.linspace(0, low, 32, endpoint=False)[1:],
            np.linspace(low, high, 20, endpoint=False),
            high + (DEEPEST - high) * np.linspace(0, 1, 32) ** 2,
        ]
    )


def fine_turns(creases: Floats) -> Floats:
    return _with_creases(around(48), creases, np.array([0.01, 0.05]))


def mesh_turns(creases: Floats) -> Floats:
    return _with_creases(np.linspace(0, 2 * np.pi, 121), creases, np.array([0.005, 0.02]))


def _with_creases(turns: Floats, creases: Floats, offsets: Floats) -> Floats:
    """Add turns beside each crease, where a shallow block swings quickly from corner to corner."""
    beside = (creases[:, None] + np.concatenate([-offsets, [0.0], offsets])) % (2 * np.pi)
    every = np.concatenate([turns, beside.ravel()])
    return every[np.unique(every.round(6), return_index=True)[1]]
