"""Bending square to a face, for a stress block that is weaker whenever it narrows to a corner.

Such a rule makes strength jump as the neutral axis leaves a face. So the section has two smooth
surfaces, and a load's own moments say which one it is solved on.
"""

from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from service.core.arrays import Floats, Mask
from service.core.outline import Outline, Polygon
from service.core.steel import Bars, mirrors_of, on_grid

NO_MOMENT = 1e-9  # of the other moment: rounding error

Surface = TypeVar("Surface")


@dataclass(frozen=True)
class SquareOn(Generic[Surface]):
    """The surface for a moment about x alone or about y alone, and which of those it serves."""

    surface: Surface
    about_x: bool
    about_y: bool

    def serves(self, loads: Floats) -> Mask:
        Mx, My = np.abs(loads[1:])
        served: Mask = (self.about_x & (My <= NO_MOMENT * Mx)) | (
            self.about_y & (Mx <= NO_MOMENT * My)
        )
        return served

    def serves_angle(self, degrees: float) -> bool:
        return (self.about_x and degrees % 180 == 0) or (self.about_y and degrees % 180 == 90)


def square_axes(outline: Outline, bars: Bars) -> tuple[bool, bool]:
    """Whether a moment about x alone, and about y alone, keeps the neutral axis along a face.

    It does in a rectangle or a box that is symmetric, with its bars, about the plane of bending.
    """
    if not (isinstance(outline, Polygon) and Polygon(outline.rings[0]).is_rectangle):
        return False, False
    middle = (outline.starts.min(axis=0) + outline.starts.max(axis=0)) / 2
    edges = np.vstack([(outline.starts + outline.ends).T / 2, np.zeros(outline.size)])
    parts = np.vstack([bars.position, bars.area])
    if len(outline.rings) > 1:
        parts = np.hstack([parts, edges])
    in_x, in_y = mirrors_of(parts[:2], on_grid(parts[2]))
    off_x, off_y = np.abs(middle).tolist()
    return in_x and off_x < 1e-6, in_y and off_y < 1e-6
