"""Annotations that say what a result's numbers measure.

Results are held in N and mm. These marks drive both their conversion to the user's units and
their description in the OpenAPI document. A plain string among them documents the field.
"""

from dataclasses import dataclass
from enum import Enum
from typing import Annotated, Self, TypeVar

import numpy as np
from numpy.typing import NDArray

from service.core.arrays import Floats

T = TypeVar("T")


@dataclass(frozen=True)
class Measure:
    dimension: str | None  # None: whatever the record's own `dimension` field names


class OnWire(Enum):
    NULLABLE = "NaN and infinity are sent as null"
    UNSENT = "Not a part of the response"


@dataclass(frozen=True)
class RowOf:
    """Marks a mapping of names to row numbers, which is sent with the rows themselves."""

    field: str


@dataclass(frozen=True)
class Before:
    """Marks a subclass's field that is sent ahead of one that it inherits."""

    field: str


class Rows:
    """A record of parallel arrays that is sent as a list of objects, one a row."""

    def part(self, rows: slice) -> Self:
        columns = {
            name: column.part(rows) if isinstance(column, Rows) else column[rows]
            for name, column in vars(self).items()
            if column is not None
        }
        return type(self)(**columns)


class RowsByCode(Rows):
    """Rows to which each design code adds its own fields, in a subclass. The spec merges those."""


Maybe = Annotated[T, OnWire.NULLABLE]

Length = Annotated[float, Measure("length")]
Area = Annotated[float, Measure("area")]
Stress = Annotated[float, Measure("stress")]
Force = Annotated[float, Measure("force")]
Moment = Annotated[float, Measure("moment")]
Inertia = Annotated[float, Measure("inertia")]
Stiffness = Annotated[float, Measure("stiffness")]
Measured = Annotated[float, Measure(None)]

Lengths = Annotated[Floats, Measure("length")]
Areas = Annotated[Floats, Measure("area")]
Stresses = Annotated[Floats, Measure("stress")]
Forces = Annotated[Floats, Measure("force")]
Moments = Annotated[Floats, Measure("moment")]
Stiffnesses = Annotated[Floats, Measure("stiffness")]
Flags = NDArray[np.bool_]
Triples = NDArray[np.intp]


@dataclass(frozen=True)
class Point:
    x: Annotated[Length, "Its coordinate along the x axis."]
    y: Annotated[Length, "Its coordinate along the y axis."]
