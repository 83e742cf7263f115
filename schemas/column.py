"""A column: its section, materials, bars and ties."""

from typing import Any

from marshmallow import ValidationError, pre_load, validates_schema

from schemas.fields import (
    BarSize,
    Count,
    Field,
    Flag,
    Items,
    Json,
    Keyword,
    Number,
    Part,
    Quantity,
    Strict,
    Tagged,
    exactly_one,
)
from schemas.fields.base import MESSAGES
from schemas.reading import READING
from schemas.request import CodeRequestSchema

NX = "The bars on each face of width b, with both corners."
NY = "The bars on each face of depth h, with both corners."


def dimension(doc: str, **kwargs: Any) -> Quantity:
    return Quantity("length", doc, low=10, high=1e5, **kwargs)


def distance(doc: str, **kwargs: Any) -> Quantity:
    return Quantity("length", doc, low=1, high=1e5, **kwargs)


def concrete_strength(**kwargs: Any) -> Quantity:
    doc = (
        "The specified cylinder strength: f'c, or fck in Eurocode 2. It may be a class, as C30/37."
    )
    return Quantity("stress", doc, low=3, high=250, **kwargs)


def steel_strength(doc: str, **kwargs: Any) -> Quantity:
    return Quantity("stress", doc, low=130, high=2000, **kwargs)


class Vertex(Strict):
    x = Quantity(
        "length", "Its coordinate along the section's x axis.", low=-1e11, high=1e11, required=True
    )
    y = Quantity(
        "length", "Its coordinate along the section's y axis.", low=-1e11, high=1e11, required=True
    )


class RectangleSection(Strict):
    shape = Keyword(["rectangle"], "A solid `rectangle`, centred on the origin.", required=True)
    b = dimension("The width of the section, along x.", required=True)
    h = dimension("The depth of the section, along y. Mx bends it over this depth.", required=True)


class CircleSection(Strict):
    shape = Keyword(["circle"], "A `circle` or a ring, centred on the origin.", required=True)
    diameter = dimension("Across the outside of the section.", required=True)
    inner_diameter = Quantity(
        "length", "Of the concentric hole, for a ring. Default: no hole.", low=0, high=1e5
    )

    @validates_schema
    def has_a_wall(self, data: Json, **_: Any) -> None:
        if data.get("inner_diameter", 0) > data.get("diameter", 1e6) * (1 - 1e-4):
            raise ValidationError("It must be less than the diameter.", "inner_diameter")


class PolygonSection(Strict):
    shape = Keyword(
        ["polygon"], "Any `polygon` that does not cross itself. It may lie anywhere.", required=True
    )
    outline = Items(
        Part(Vertex),
        "The corners of the concrete in order, in either winding, closed or not.",
        least=3,
        limit="max_vertices",
        required=True,
    )
    holes = Items(
        Items(Part(Vertex), least=3, limit="max_vertices"),
        "The corners of each opening within the outline. Default: none.",
        limit="max_vertices",
    )

    @pre_load
    def count_vertices(self, data: Json, **_: Any) -> Json:
        holes = data.get("holes")
        rings = [data.get("outline"), *(holes if isinstance(holes, list) else [])]
        total = sum(len(ring) for ring in rings if isinstance(ring, list))
        READING.get().limits.enforce("max_vertices", total)
        return data


SECTIONS = {"rectangle": RectangleSection, "circle": CircleSection, "polygon": PolygonSection}


class Covered(Strict):
    cover = distance(
        "Clear, from the face to the outside of the ties. Give this or `cover_to_center`."
    )
    cover_to_center = distance("From the face to the bars' centres, in place of `cover`.")

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def has_one_cover(self, _data: Json, original: Json, **_: Any) -> None:
        exactly_one(original, "cover", "cover_to_center")


def bundle() -> Count:
    return Count("How many bars are bundled at each position.", low=1, high=4, load_default=1)


def bar_spacing() -> Quantity:
    doc = "The greatest between bars along each edge, with one in every corner. In place of nx and ny."
    return dimension(f"{doc} A polygon needs it.")


def spaced_or_counted(given: Json) -> None:
    """Refuse a spacing beside the fields that suit only bars counted on a rectangle's faces."""
    if given.get("spacing") is not None:
        clashing = [key for key in ("nx", "ny", "corner_size") if given.get(key) is not None]
        if clashing:
            raise ValidationError({key: ["Give this or 'spacing', not both."] for key in clashing})


def all_given(given: Json, *keys: str) -> None:
    if missing := [key for key in keys if given.get(key) is None]:
        raise ValidationError({key: [MESSAGES["required"]] for key in missing})


class PerimeterBars(Covered):
    layout = Keyword(
        ["perimeter"],
        "`perimeter`: bars along the faces, numbered from 0 anticlockwise from the corner at (-x, -y).",
        required=True,
    )
    size = BarSize("Of every longitudinal bar, unless `corner_size` is given.", required=True)
    corner_size = BarSize("Of the four corner bars of a rectangle. Default: `size`.")
    nx = Count(NX, low=2, limit="max_bars")
    ny = Count(NY, low=2, limit="max_bars")
    spacing = bar_spacing()
    bundle = bundle()

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def is_complete(self, _data: Json, original: Json, **_: Any) -> None:
        spaced_or_counted(original)
        if original.get("spacing") is None:
            all_given(original, "nx", "ny")

    @validates_schema
    def count_bars(self, data: Json, **_: Any) -> None:
        if "nx" in data and "ny" in data:
            READING.get().limits.enforce("max_bars", 2 * (data["nx"] + data["ny"] - 2))


class CircularBars(Covered):
    layout = Keyword(
        ["circular"],
        "`circular`: bars evenly spaced on a circle, numbered from 0 clockwise from the first.",
        required=True,
    )
    size = BarSize("Of every longitudinal bar.", required=True)
    count = Count(
        "The number of bar positions round the circle.", low=2, limit="max_bars", required=True
    )
    start_angle = Number(
        "Where the first bar stands, in degrees from +y toward +x.", load_default=0.0
    )
    bundle = bundle()


class Bar(Vertex):
    size = BarSize("Of this longitudinal bar, whose centre is at x and y.", required=True)


class ExplicitBars(Strict):
    layout = Keyword(
        ["explicit"], "`explicit`: each bar has its own place and size.", required=True
    )
    bars = Items(
        Part(Bar),
        "In the section's coordinates, numbered from 0 as listed. Bars that touch are a bundle.",
        least=1,
        limit="max_bars",
        required=True,
    )


LAYOUTS = {"perimeter": PerimeterBars, "circular": CircularBars, "explicit": ExplicitBars}


class Concrete(Strict):
    fc = concrete_strength(required=True)
    Ec = Quantity(
        "stress",
        "Modulus of elasticity. Default: the code's, for normal weight. A slender lightweight column needs it.",
        low=3000,
        high=100_000,
    )
    lightweight_factor = Number(
        "The factor on sqrt(f'c) for lightweight concrete. Default: 1, for normal weight.",
        low=0.75,
        high=1,
        data_key="lambda",
    )
    aggregate = Quantity(
        "length",
        "Its nominal maximum size, which sets the least clear spacings. Left out, about 20 mm "
        "(3/4 in) is assumed.",
        low=2,
        high=160,
    )
    exposure = Keyword(
        ("interior", "weather", "cast_against_ground"),
        "It sets the least cover: `interior` (the default), exposed to the `weather`, or `cast_against_ground`.",
    )
    unit_weight = Quantity(
        "density",
        "As in 24 kN/m3. It only holds a force table against its model, and adds no load.",
        low=0,
        high=1e5,
    )


class Steel(Strict):
    fy = steel_strength(
        "Yield strength of the longitudinal bars: fy, or fyk in Eurocode 2. Above the code's cap "
        "it is used at the cap.",
        required=True,
    )
    fyt = steel_strength(
        "Yield strength of the ties or spiral: fyt, or fywk in Eurocode 2. Default: `fy`, within the code's caps."
    )
    Es = Quantity(
        "stress",
        "The bars' modulus of elasticity. Default: 29,000 ksi or 200,000 MPa.",
        low=150_000,
        high=250_000,
    )


class Crossties(Field):
    _WORDS, _BARS = Keyword(("all", "none")), Items(Count(), limit="max_bars")

    def read(self, value: Any) -> Any:
        return self._BARS.deserialize(value) if isinstance(value, list) else self._WORDS.read(value)

    def json_schema(self) -> Json:
        indices = {"type": "array", "items": Count().json_schema()}
        return {"oneOf": [self._WORDS.json_schema(), indices]}


class Transverse(Strict):
    type = Keyword(
        ("tied", "spiral"),
        "`tied`: ties, hoops or links. `spiral`: a continuous spiral, which earns its own factors "
        "only if it meets the code.",
        load_default="tied",
    )
    size = BarSize(
        "The bar that the ties or the spiral are bent from. Default: the smallest allowed."
    )
    spacing = distance(
        "Centre to centre along the column; the pitch, for a spiral. Left out, the ties carry no "
        "shear, and the answer gives the widest spacing allowed."
    )
    mid_spacing = distance(
        "Between the end zones of a seismic frame, or of Eurocode 2. Default: `spacing`."
    )
    crossties = Crossties(
        "The bars, by index from 0, that a crosstie or an inner hoop holds; or `all` or `none`. "
        "Left out, those that the code needs are assumed, but carry no shear."
    )
    first_tie = distance(
        "From the top of the slab or footing to the lowest tie. Left out, it is not checked."
    )
    last_tie = distance(
        "From the highest tie to the lowest steel of the slab above. Left out, it is not checked."
    )

    @validates_schema
    def has_both_spacings(self, data: Json, **_: Any) -> None:
        if "mid_spacing" in data and "spacing" not in data:
            raise ValidationError("Give the end zones' 'spacing' too.", "mid_spacing")


class Column(Strict):
    section = Tagged(
        "shape",
        SECTIONS,
        "The outline of the concrete. Its `shape` says which fields it takes.",
        required=True,
    )
    concrete = Part(
        Concrete, "The concrete's strength, and what else is known of it.", required=True
    )
    steel = Part(Steel, "The grades of the bars and of the ties.", required=True)
    bars = Tagged(
        "layout",
        LAYOUTS,
        "The longitudinal bars. Their `layout` says which fields they take.",
        required=True,
    )
    transverse = Part(
        Transverse,
        "The ties or the spiral. Default: ties of the smallest size allowed, with no spacing.",
    )


class AnnexFactors(Strict):
    """Each that is left out takes its recommended value."""

    alpha_cc = Number(
        "The factor on fck for long-term effects (3.1.6). Default: 1.", low=0.8, high=1
    )
    gamma_c = Number("The partial factor for concrete (2.4.2.4). Default: 1.5.", low=1, high=2)
    gamma_s = Number("The partial factor for steel (2.4.2.4). Default: 1.15.", low=1, high=1.5)


class Annex(Field):
    _NAMES, factors = Keyword(("recommended", "UK")), Part(AnnexFactors)

    def read(self, value: Any) -> Any:
        return (
            self.factors.deserialize(value) if isinstance(value, dict) else self._NAMES.read(value)
        )

    def json_schema(self) -> Json:
        factors = {
            name: {**factor.metadata, **Number(low=0.8, high=2).json_schema()}
            for name, factor in AnnexFactors().fields.items()
        }
        own = {"type": "object", "properties": factors, "additionalProperties": False}
        return {"oneOf": [self._NAMES.json_schema(), own]}


class CombinationFactors(Strict):
    L = Number("For imposed load on floors. Default: 0.7. Storage takes 1.", low=0, high=1)
    Lr = Number("For imposed load on a roof. Default: 0, or 0.7 with the UK annex.", low=0, high=1)
    S = Number("For the snow load. Default: 0.5. Above 1,000 m it takes 0.7.", low=0, high=1)
    W = Number("For the wind load. Default: 0.6.", low=0, high=1)


class Options(Strict):
    displaced_concrete = Keyword(
        ("deduct", "ignore"),
        "`deduct` the concrete that the bars displace from the compressed zone, or `ignore` it, "
        "as many hand calculations do.",
        load_default="deduct",
    )
    moments_about = Keyword(
        ("centroid", "plastic-centroid"),
        "The point that all moments are about: the gross section's `centroid`, or the "
        "`plastic-centroid`, where the resultant of uniform compression acts.",
        load_default="centroid",
    )
    effective_area = Flag(
        "ACI 318 (10.3.1.2): rest an oversized column's least steel and its strength on a reduced "
        "area. Default: false."
    )
    annex = Annex(
        "Eurocode 2's national choices: `recommended` (the default), `UK`, or your own factors."
    )
    stress_block = Keyword(
        ("parabola_rectangle", "rectangular"),
        "Eurocode 2's law for concrete: `parabola_rectangle` (3.1.7(1), the default) or `rectangular` (3.1.7(3)).",
    )
    psi0 = Part(
        CombinationFactors,
        "Eurocode 2: the combination factors on a variable load that does not lead.",
    )
    durability_cover = Quantity(
        "length",
        "Eurocode 2: cmin,dur (4.4.1.2). Default: 15 mm indoors, 30 in the weather and 25 in the ground.",
        low=10,
        high=150,
    )


class ColumnRequest(CodeRequestSchema):
    system_from = (("column/concrete/fc", "stress"),)

    column = Part(Column, "The cross-section, with its materials, bars and ties.", required=True)
    options = Part(Options, "Choices of method that hold for the whole request. All have defaults.")
