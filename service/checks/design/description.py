"""A designed column in the form that a request gives one, ready to be posted back."""

import re
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from service.core.outline import Circle, Outline, Polygon, Rectangle
from service.model.building.bars import ListedBar, PlacedBars, SpacedBars
from service.model.building.column_type import ColumnType
from service.model.cage import BarSize
from service.model.column import Exposure, Transverse
from service.model.measures import Length, OnWire, Point, Stress

_DECIMAL = re.compile(r"-?[0-9]+(\.[0-9]+(e-[0-9]+)?|e-[0-9]+)")


@dataclass(frozen=True)
class DesignedSection:
    shape: Annotated[
        Literal["rectangle", "circle", "polygon"],
        "A `rectangle` has b and h, a `circle` a diameter, and a `polygon` an outline.",
    ]
    b: Annotated[Length | None, "A rectangle's width, along x."] = None
    h: Annotated[Length | None, "A rectangle's depth, along y."] = None
    diameter: Annotated[Length | None, "Across the outside of a circle."] = None
    inner_diameter: Annotated[Length | None, "Of the hole, for a ring."] = None
    outline: Annotated[list[Point] | None, "A polygon's corners, in order."] = None
    holes: Annotated[
        list[list[Point]] | None, "The corners of each opening, if a polygon has any."
    ] = None


@dataclass(frozen=True)
class DesignedConcrete:
    fc: Annotated[Stress, "The specified cylinder strength: f'c, or fck."]
    Ec: Annotated[Stress | None, "The modulus of elasticity, if it was given."] = None
    lambda_: Annotated[float | None, "The factor for lightweight concrete. Absent if 1."] = None
    aggregate: Annotated[Length | None, "Its nominal maximum size, if it was given."] = None
    exposure: Annotated[
        Exposure | None,
        "What sets the least cover: `interior`, `weather` or `cast_against_ground`.",
    ] = None


@dataclass(frozen=True)
class DesignedSteel:
    fy: Annotated[Stress, "The yield strength of the longitudinal bars."]
    fyt: Annotated[Stress, "The yield strength of the ties or the spiral."]
    Es: Annotated[Stress, "The bars' modulus of elasticity."]


@dataclass(frozen=True)
class DesignedBars:
    layout: Annotated[
        Literal["perimeter", "circular", "explicit"],
        "`perimeter`: along the faces. `circular`: evenly round a circle. `explicit`: as listed in `bars`.",
    ]
    size: Annotated[str | None, "Of every bar, such as #9. Absent for listed bars."] = None
    nx: Annotated[
        int | None, "In a rectangle: the bars on each face of width b, with both corners."
    ] = None
    ny: Annotated[
        int | None, "In a rectangle: the bars on each face of depth h, with both corners."
    ] = None
    count: Annotated[int | None, "On a circle: the number of bar positions."] = None
    start_angle: Annotated[
        float | None, "On a circle: where the first bar stands, in degrees from +y toward +x."
    ] = None
    bundle: Annotated[int | None, "How many bars stand at each position. Absent if 1."] = None
    cover: Annotated[Length | None, "Clear, to the ties, if the cover was given so."] = None
    cover_to_center: Annotated[
        Length | None, "From the face to the bars' centres, if the cover was given so."
    ] = None
    corner_size: Annotated[str | None, "Of the four corner bars, if they have their own."] = None
    bars: Annotated[list[ListedBar] | None, "With `explicit`: each bar's place and size."] = None
    spacing: Annotated[
        Length | None, "In a polygon: the greatest between bars along each edge."
    ] = None
    positions: Annotated[int | None, OnWire.UNSENT] = None  # that the spacing gives


@dataclass(frozen=True)
class DesignedTies:
    type: Annotated[
        Literal["tied", "spiral"], "`tied` for ties, hoops or links, or a continuous `spiral`."
    ]
    size: Annotated[str, "The bar that they are bent from, such as #3."]
    spacing: Annotated[
        Length | None,
        "Centre to centre; at the ends, if there is a `mid_spacing`. Null for kept ties that give none.",
    ]
    mid_spacing: Annotated[
        Length | None, "Between the end zones. Absent where `spacing` holds throughout."
    ] = None
    crossties: Annotated[
        list[int] | None,
        "The bars, by index from 0, that a crosstie or an inner hoop holds. Absent for a spiral.",
    ] = None
    first_tie: Annotated[Length | None, "From the floor to the lowest tie, if it was given."] = None
    last_tie: Annotated[
        Length | None, "From the highest tie to the slab's steel, if it was given."
    ] = None


@dataclass(frozen=True)
class DesignedColumn:
    section: Annotated[DesignedSection, "The outline of the concrete."]
    concrete: Annotated[DesignedConcrete, "The concrete's strength, as it was given."]
    steel: Annotated[DesignedSteel, "The grades of the bars and of the ties."]
    bars: Annotated[DesignedBars, "The longitudinal bars, with their size and cover."]
    transverse: Annotated[DesignedTies, "The ties or the spiral, with their spacing."]


def describe_section(outline: Outline) -> DesignedSection:
    if isinstance(outline, Circle):
        hole = outline.inner_diameter or None
        return DesignedSection("circle", diameter=outline.diameter, inner_diameter=hole)
    if isinstance(outline, Rectangle) or not isinstance(outline, Polygon):
        return DesignedSection("rectangle", *outline.extents)
    boundary, *holes = (
        [Point(x, y) for x, y in (ring + outline.centroid).round(9).tolist()]
        for ring in outline.rings
    )
    return DesignedSection("polygon", outline=boundary, holes=holes or None)


def _bars(placed: PlacedBars) -> DesignedBars:
    given = placed.described_by
    if isinstance(given, list):
        return DesignedBars("explicit", bars=given)
    layout, size = given.layout, given.size.name
    if isinstance(given, SpacedBars):
        positions = len(placed.cage.area)
        bars = DesignedBars("perimeter", size, spacing=given.spacing, positions=positions)
    elif layout.circular:
        bars = DesignedBars("circular", size, count=given.nx, start_angle=layout.start_angle)
    else:
        corner = given.corner_size.name if given.corner_size else None
        bars = DesignedBars("perimeter", size, given.nx, given.ny, corner_size=corner)
    return replace(
        bars,
        bundle=layout.bundle if layout.bundle > 1 else None,
        cover=layout.cover if layout.cover_is_clear else None,
        cover_to_center=None if layout.cover_is_clear else layout.cover,
    )


def _ties(ties: Transverse) -> DesignedTies:
    if ties.spiral:
        return DesignedTies("spiral", ties.size.name, ties.spacing, ties.mid_spacing)
    crossties, ends = list(ties.crossties or ()), (ties.first_tie, ties.last_tie)
    return DesignedTies("tied", ties.size.name, ties.spacing, ties.mid_spacing, crossties, *ends)


def describe(column: ColumnType) -> DesignedColumn:
    assert isinstance(column.bars, PlacedBars)
    concrete = column.concrete
    light = concrete.lightweight_factor if concrete.lightweight_factor < 1 else None
    return DesignedColumn(
        describe_section(column.outline),
        DesignedConcrete(concrete.fc, concrete.Ec, light, concrete.aggregate, concrete.exposure),
        DesignedSteel(column.steel.fy, column.steel.fyt, column.steel.Es),
        _bars(column.bars),
        _ties(column.transverse),
    )


def identity_of(record: object) -> str:
    """Text that is the same for records whose figures differ only by rounding."""
    return _DECIMAL.sub(lambda figure: f"{round(float(figure[0]), 4) + 0.0}", repr(record))


def bar_sizes(column: ColumnType) -> list[BarSize]:
    """The size of a single bar in each row of the cage, whose first row is at a corner."""
    assert isinstance(column.bars, PlacedBars)
    cage, bars = column.bars.cage, _bars(column.bars)
    areas = (cage.area / cage.bundle).tolist()
    names = [bar.size for bar in bars.bars or ()] or [
        (area == areas[0] and bars.corner_size) or bars.size or "" for area in areas
    ]
    return list(map(BarSize, names, cage.diameter.tolist(), areas))
