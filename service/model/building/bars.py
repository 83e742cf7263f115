"""The longitudinal bars of a column type: placed already, or left open for a design."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.core.outline import Circle, Outline, Polygon
from service.model import layouts
from service.model.bar_ring import BarRing, bar_ring
from service.model.cage import BarSize, Cage
from service.model.findings import RefusalError
from service.model.measures import Length


@dataclass(frozen=True, kw_only=True)
class Layout:
    """Where a pattern's bars stand, whatever their size and number."""

    circular: bool  # else round the perimeter
    cover: float
    cover_is_clear: bool  # to the ties, which every bar touches; else to every bar's centre
    bundle: int = 1
    start_angle: float = 0.0

    def room_in(self, outline: Outline, pointer: str) -> tuple[float, float]:
        """The width and depth that the cover is measured from."""
        if not self.circular and not (isinstance(outline, Polygon) and len(outline.rings) == 1):
            detail = "'perimeter' needs a solid rectangle or polygon. Use 'circular' or 'explicit'."
            raise RefusalError.at(f"{pointer}/layout", detail)
        if not self.circular or isinstance(outline, Circle):
            return outline.extents
        inscribed = 2 * float(outline.clearance(np.zeros((2, 1)))[0])
        if inscribed <= 0:
            detail = "'circular' needs concrete at the section's centre. Use 'explicit'."
            raise RefusalError.at(f"{pointer}/layout", detail)
        return inscribed, inscribed

    def centre_cover(self, size: BarSize, tie: BarSize) -> float:
        """The distance from the face to the centre of a bar, or of its bundle."""
        if not self.cover_is_clear:
            return self.cover
        return self.cover + tie.diameter + size.diameter * float(self.bundle**0.5) / 2

    def needs_spacing(self, outline: Outline) -> bool:
        """Whether the bars go round a polygon, whose faces nx and ny cannot describe."""
        return not self.circular and isinstance(outline, Polygon) and not outline.is_rectangle

    def ring_in(self, outline: Outline, size: BarSize, tie: BarSize) -> BarRing | None:
        """The line of these bars round a polygon; None if the cover leaves no room for it."""
        assert isinstance(outline, Polygon)
        return bar_ring(outline, self.centre_cover(size, tie))

    def cage_on(self, ring: BarRing, size: BarSize, spacing: float) -> Cage:
        return Cage.of_size(ring.positions(spacing), size, self.bundle, on_circle=False)

    def no_room(self, pointer: str) -> RefusalError:
        key = "cover" if self.cover_is_clear else "cover_to_center"
        detail = "The cover leaves no room for the bars. Check it, and the section's unit."
        return RefusalError.at(f"{pointer}/{key}", detail)

    def cage(self, width: float, depth: float, size: BarSize, nx: int, ny: int) -> Cage:
        """Bars whose outer centres are `width` and `depth` apart. A circle has `nx` of them."""
        if self.circular:
            return layouts.circular(width, nx, self.start_angle, size, self.bundle)
        return layouts.perimeter(width, depth, nx, ny, size, self.bundle)


def counts_in_a_polygon(pointer: str) -> RefusalError:
    detail = "nx and ny need a solid rectangle. In a polygon, give the bars' greatest 'spacing'."
    return RefusalError.at(f"{pointer}/layout", detail)


@dataclass(frozen=True)
class SpacedBars:
    """Bars in every corner of a polygon, and no more than `spacing` apart along each edge."""

    layout: Layout
    size: BarSize
    spacing: float

    @property
    def largest_diameter(self) -> float:
        return self.size.diameter

    def cage_in(self, outline: Outline, tie: BarSize, pointer: str) -> Cage:
        self.layout.room_in(outline, pointer)  # or refuses
        if not (ring := self.layout.ring_in(outline, self.size, tie)):
            raise self.layout.no_room(pointer)
        if self.spacing < self.size.diameter:
            detail = "The bars would overlap. Check the spacing's unit."
            raise RefusalError.at(f"{pointer}/spacing", detail)
        return self.layout.cage_on(ring, self.size, self.spacing)


@dataclass(frozen=True)
class BarPattern:
    layout: Layout
    size: BarSize
    nx: int  # on a circle, the count
    ny: int
    corner_size: BarSize | None = None

    @property
    def largest_diameter(self) -> float:
        corner = (self.corner_size or self.size).diameter
        return corner if self.nx == self.ny == 2 else max(corner, self.size.diameter)

    def cage_in(self, outline: Outline, tie: BarSize, pointer: str) -> Cage:
        layout, corner = self.layout, self.corner_size or self.size
        to_corner, to_side = (layout.centre_cover(each, tie) for each in (corner, self.size))
        width, depth = (side - 2 * to_corner for side in layout.room_in(outline, pointer))
        if layout.needs_spacing(outline):
            raise counts_in_a_polygon(pointer)
        if min(width, depth) <= 0:
            raise layout.no_room(pointer)
        cage = layout.cage(width, depth, self.size, self.nx, self.ny)
        if corner == self.size:
            return cage
        return layouts.with_corners(cage, self.nx, corner, to_corner - to_side)


@dataclass(frozen=True)
class ListedBar:
    x: Annotated[Length, "The bar's centre, along the section's x axis."]
    y: Annotated[Length, "The bar's centre, along the section's y axis."]
    size: Annotated[str, "The bar's designation, as a request takes it."]


@dataclass(frozen=True)
class PlacedBars:
    """A cage, with the pattern or the list of bars that describes it."""

    cage: Cage
    described_by: BarPattern | SpacedBars | list[ListedBar]


@dataclass(frozen=True)
class OpenBars:
    """Bars that a design is to choose. It keeps any size, count or spacing that is given."""

    layout: Layout
    size: BarSize | None = None
    counts: tuple[int | None, int | None] = (None, None)  # nx and ny, or a circle's count first
    spacing: float | None = None
