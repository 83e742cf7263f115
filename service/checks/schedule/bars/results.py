"""The bar list and the quantities, as a schedule answers them."""

from dataclasses import dataclass
from typing import Annotated, Literal

from service.core.arrays import Floats
from service.model.detailing.bar_set import Role
from service.model.measures import Length, Lengths, Measure, Rows, Stress


@dataclass(frozen=True)
class BarCorners(Rows):
    x: Annotated[Lengths, "From the bar's origin, along its own x."]
    y: Annotated[Lengths, "From the bar's origin, along its own y."]
    z: Annotated[Lengths, "Upward from the bar's origin."]


@dataclass(frozen=True)
class BarPlaces(Rows):
    x: Annotated[Lengths, "Along the section's x, from the member's centroid."]
    y: Annotated[Lengths, "Along the section's y, from the member's centroid."]
    z: Annotated[Lengths, "Above the level. Ties that cross lie one under another."]
    angle: Annotated[Floats, "Degrees from the section's x to the bar's, anticlockwise."]


@dataclass(frozen=True)
class BarLevels:
    z: Annotated[Length, "The lowest level of the run, in the building."]
    spacing: Annotated[Length, "From each level of the run up to the next."]
    count: Annotated[int, "How many levels the run has."]


@dataclass(frozen=True, kw_only=True)
class ScheduledBar:
    mark: Annotated[
        str, "Its name on the drawings, such as V1. Equal bars share one, in every member."
    ]
    member: Annotated[str, "The id of the member in which it starts; for a dowel, the one above."]
    role: Annotated[
        Role, "A `main` bar, a `dowel` that starts one, a closed `tie`, a `crosstie` or a `spiral`."
    ]
    size: Annotated[str, "The bar's designation, such as #9 or 20 mm."]
    fy: Annotated[Stress, "The yield strength of its steel."]
    shape: Annotated[str, "Its BS 8666 shape under Eurocode 2, and else its ACI bend type."]
    dimensions: Annotated[
        dict[str, float], Measure("length"), "Out to out, by the shape's letters."
    ]
    length: Annotated[Length, "Of one bar as it is cut, along its centre line."]
    count: Annotated[int, "How many such bars the member has."]
    mass: Annotated[float, "Of all `count`, in the steel's unit of `quantities`."]
    bend_radius: Annotated[Length, "Measured to the inside of each of its bends."]
    corners: Annotated[
        BarCorners | None, "Of its centre line, as if bent sharp. A circle or a spiral has none."
    ] = None
    places: Annotated[BarPlaces, "Where its origin stands, at each of `levels`."]
    levels: Annotated[
        list[BarLevels], "The heights at which it stands, as runs that are evenly spaced."
    ]


@dataclass(frozen=True)
class QuantityUnits:
    steel: Annotated[Literal["kg", "lb"], "Of mass: `kg` if lengths are metric, else `lb`."]
    concrete: Annotated[Literal["m3", "yd3"], "Of volume: `m3` if lengths are metric, else `yd3`."]
    formwork: Annotated[Literal["m2", "ft2"], "Of area: `m2` if lengths are metric, else `ft2`."]


@dataclass(frozen=True, kw_only=True)
class Amounts:
    steel: Annotated[float, "The mass of the listed bars, without couplers or waste."]
    concrete: Annotated[float, "The gross volume from floor to floor, so with the joints."]
    formwork: Annotated[float, "The area of the faces over the clear height."]


@dataclass(frozen=True, kw_only=True)
class StoreyQuantities(Amounts):
    storey: Annotated[str | None, "The storey's name. Null for the members that have none."]


@dataclass(frozen=True, kw_only=True)
class Quantities(Amounts):
    units: Annotated[
        QuantityUnits, "What the steel, the concrete and the formwork are measured in."
    ]
    by_storey: Annotated[
        list[StoreyQuantities], "The same amounts for each storey, from the top down."
    ]
