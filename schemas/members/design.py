"""Requests for a design, whose column is left partly open, and for a design chart."""

from typing import Any

from marshmallow import ValidationError, validates_schema

from schemas import column
from schemas.column import Concrete, Options, Steel, dimension, distance
from schemas.fields import BarSize, Count, Flag, Items, Json, Keyword, Number, Part, Strict, Tagged
from schemas.members.checks import ColumnCheckRequest
from schemas.request import CodeRequestSchema


class OpenRectangle(column.RectangleSection):
    b = dimension(
        "The width, along x. With `rho`, leave out b, or h, or both for a square, to have it found."
    )
    h = dimension("The depth, along y. With `rho`, it may be left out too.")


class OpenCircle(column.CircleSection):
    diameter = dimension(
        "Across the outside of the section. With `rho`, leave it out to have it found."
    )


class OpenPerimeterBars(column.Covered):
    layout = Keyword(
        ["perimeter"],
        "`perimeter`: bars along the faces of a rectangle or a polygon.",
        required=True,
    )
    size = BarSize("Of every longitudinal bar. Left out, it is chosen.")
    nx = Count(f"{column.NX} Left out, it is chosen.", low=2, limit="max_bars")
    ny = Count(f"{column.NY} Left out, it is chosen.", low=2, limit="max_bars")
    spacing = column.bar_spacing()
    bundle = column.bundle()

    @validates_schema
    def is_spaced_or_counted(self, data: Json, **_: Any) -> None:
        column.spaced_or_counted(data)


class OpenCircularBars(column.CircularBars):
    size = BarSize("Of every longitudinal bar. Left out, it is chosen.")
    count = Count(
        "The number of bar positions round the circle. Left out, it is chosen.",
        low=2,
        limit="max_bars",
    )


class OpenColumn(column.Column):
    section = Tagged(
        "shape",
        column.SECTIONS | {"rectangle": OpenRectangle, "circle": OpenCircle},
        "The outline of the concrete. With `rho`, a dimension may be left out.",
        required=True,
    )
    bars = Tagged(
        "layout",
        {"perimeter": OpenPerimeterBars, "circular": OpenCircularBars},
        "A `layout` and a cover. Any size or count that is given is kept, and the rest is chosen.",
        required=True,
    )


class Candidates(Strict):
    sizes = Items(
        BarSize(),
        "The longitudinal bars to choose from. Default: the code's usual ones, such as #5 to #11.",
        least=1,
        most=20,
    )
    rho_min = Number(
        "The least steel ratio Ast / Ag to consider. Default: the code's.", low=0.001, high=0.08
    )
    rho_max = Number(
        "The greatest steel ratio Ast / Ag to consider. Default: the code's.", low=0.01, high=0.08
    )
    max_ratio = Number(
        "The ratio in axial load and bending that a design must stay within. Default: 1.",
        low=0.1,
        high=1,
    )
    equal_faces = Flag("Put as many bars on each face, so that nx equals ny. Default: false.")
    alternatives = Count(
        "How many further designs /design gives, in other bar sizes. Default: 3.", high=10
    )
    size_step = distance(
        "A dimension that is found is rounded up to a multiple of this. Default: 1 in or 25 mm."
    )

    @validates_schema
    def has_a_range(self, data: Json, **_: Any) -> None:
        if data.get("rho_min", 0) > data.get("rho_max", 1):
            raise ValidationError("It must not be more than rho_max.", "rho_min")


class DesignRequest(ColumnCheckRequest):
    column = Part(
        OpenColumn,
        "The column, with its bars, its ties or a dimension left open to be chosen.",
        required=True,
    )
    candidates = Part(Candidates, "Limits on the bars that may be chosen, and on the ratio.")
    rho = Number(
        "The steel ratio Ast / Ag to size the section for, where a dimension is left out.",
        low=0.01,
        high=0.08,
    )


class DesignChartRequest(CodeRequestSchema):
    system_from = (("concrete/fc", "stress"),)

    pattern = Keyword(
        ("two_faces", "four_faces", "circular"),
        "Where the bars stand: on the `two_faces` across the bending, on all `four_faces`, or in "
        "a `circular` section.",
        required=True,
    )
    gamma = Number(
        "The distance between the outer bars' centres, over the depth h.",
        low=0.1,
        high=0.99,
        required=True,
    )
    concrete = Part(
        Concrete, "The concrete's strength, which the chart is drawn for.", required=True
    )
    steel = Part(Steel, "The grade of the bars, which the chart is drawn for.", required=True)
    options = Part(Options, "Choices of method, such as whether displaced concrete is deducted.")
    count = Count(
        "The number of bars. Default: so many that the steel is a thin band.", low=4, high=200
    )
    transverse = Keyword(
        ("tied", "spiral"),
        "`tied` or `spiral`, which sets phi and the axial cap.",
        load_default="tied",
    )
    Kn = Number(
        "A point to read: Pn / (fc Ag), with Pn = Pu / phi. Compression is positive. Default with Rn: 0.",
        low=-100,
        high=100,
    )
    Rn = Number(
        "A point to read: Mn / (fc Ag h), with Mn = Mu / phi. Default with Kn: 0.", low=0, high=100
    )

    @validates_schema
    def fits_the_pattern(self, data: Json, **_: Any) -> None:
        step = {"two_faces": 2, "four_faces": 4, "circular": 1}[data["pattern"]]
        if data.get("count", 0) % step:
            raise ValidationError(f"This pattern needs a multiple of {step}.", "count")
        if data["transverse"] == "spiral" and data["pattern"] != "circular":
            raise ValidationError("A spiral needs the circular pattern.", "transverse")
