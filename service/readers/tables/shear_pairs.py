"""Whether a plain table's shears are named as colcheck names them: Vy is the slope of Mx."""

import numpy as np

from schemas.fields import quoted
from service.core.arrays import Floats, Indices, Mask
from service.model.wording import refusal
from service.readers.tables.header import Header

SLACK = 0.1  # of the greater slope: for rounding, and for the moment that sway adds


def _fits(slopes: Floats, least: Floats, greatest: Floats) -> Mask:
    """Whether each run's mean slopes lie within the range of its shears, as they must."""
    slack = SLACK * slopes.max(axis=0)
    fits: Mask = ((least - slack <= slopes) & (slopes <= greatest + slack)).all(axis=0)
    return fits


def refuse_swapped_shears(header: Header, forces: Floats, station: Floats, run: Indices) -> None:
    """Refuse a table whose Vx, and not its Vy, is the slope of Mx.

    Some call the shear that goes with Mx 'Vx'. It would be checked against the wrong depth.

    `forces` are P, Mx, My, Vx and Vy by row, and `run` numbers each member's rows of one case.
    """
    rows = np.lexsort([station, run])
    starts = np.flatnonzero(np.diff(run[rows], prepend=-1))
    first, last = rows[starts], rows[np.append(starts[1:], len(rows)) - 1]
    length = station[last] - station[first]
    # A jump at a repeated station is a beam's moment, and no part of the slope.
    is_stretch = (np.diff(station[rows], prepend=np.nan) > 0) & (
        np.diff(run[rows], prepend=-1) == 0
    )
    steps = np.abs(np.diff(forces[1:3, rows], prepend=0.0))
    rise = np.add.reduceat(np.where(is_stretch, steps, 0.0), starts, axis=1)
    slopes = rise / np.where(length > 0, length, np.nan)
    least, greatest = (
        f.reduceat(np.abs(forces[3:5, rows]), starts, axis=1) for f in (np.minimum, np.maximum)
    )
    as_named, swapped = _fits(slopes[::-1], least, greatest), _fits(slopes, least, greatest)
    size = slopes.max(axis=0)
    if size[swapped & ~as_named].sum() > size[~swapped & (size > 0)].sum():
        Vx, Vy = (header.name(role) for role in ("Vx", "Vy"))
        raise refusal(
            f"The shears seem swapped: {quoted(Vx)} is the slope of {quoted(header.name('Mx'))}. "
            "Vy acts along y, and so goes with Mx. Swap the two names, or give 'table_columns' "
            f'{{"Vx": "{Vy}", "Vy": "{Vx}"}}.'
        )
