"""Requests for the handbook's formulas."""

from typing import Any

from marshmallow import ValidationError, validates_schema

from schemas import column
from schemas.column import LAYOUTS, SECTIONS, concrete_strength, dimension, distance, steel_strength
from schemas.fields import (
    BarSize,
    Flag,
    Json,
    Keyword,
    Number,
    Part,
    Quantity,
    Strict,
    Tagged,
    positive,
)
from schemas.request import RequestSchema

BUCKLING_METHODS = (
    *("euler", "johnson", "secant", "torsional", "aluminum", "aisc_360"),
    *("aisc_parabolic", "chicago", "area_railway", "american_bridge", "nyc_cast_iron"),
    *("anc_steel_tube", "anc_aluminum", "anc_spruce"),
)
_ENDS = ("pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-free")
_OTHER_WORDS = {
    "pinned": "pinned-pinned",
    "pinned-fixed": "fixed-pinned",
    "fixed": "fixed-fixed",
    "free-fixed": "fixed-free",
    "aluminium": "aluminum",
}


class Spelled(Keyword):
    """A keyword, some of whose choices have a second spelling."""

    def read(self, value: Any) -> str:
        return super().read(
            _OTHER_WORDS.get(value.lower(), value) if isinstance(value, str) else value
        )


def modulus(doc: str) -> Quantity:
    return Quantity("stress", doc, low=300, high=1e6)


def length_factor(**kwargs: Any) -> Number:
    return Number("The effective length factor. Default: 1.", low=0.5, high=100, **kwargs)


class BucklingRequest(RequestSchema):
    system_from = (
        ("Fy", "stress"),
        ("E", "stress"),
        ("G", "stress"),
        ("P", "force"),
        ("length", "length"),
    )

    method = Spelled(
        BUCKLING_METHODS,
        "The formula. `aisc_360` gives today's design strength of steel. Critical loads: `euler` "
        "(elastic), `johnson` (inelastic), `secant` (eccentric load), `torsional` (twisting), "
        "`aluminum` (by `alloy`), and the aircraft formulas `anc_steel_tube`, `anc_aluminum` and "
        "`anc_spruce`. Superseded allowable loads: `aisc_parabolic`, `chicago`, `area_railway` "
        "and `american_bridge` for steel, and `nyc_cast_iron`.",
        load_default="euler",
    )
    length = Quantity(
        "length", "Between the points that brace the column.", low=0.1, high=1e6, required=True
    )
    k = length_factor()
    ends = Spelled(
        _ENDS,
        "In place of `k`: `pinned-pinned` (k = 1), `fixed-pinned` (0.7), `fixed-fixed` (0.5) or `fixed-free` (2).",
    )
    area = positive(
        "area", "Of the gross cross-section. Give it with `r` or `I`, or give a `section`."
    )
    r = positive("length", "The least radius of gyration.")
    inertia = positive("inertia", "The least second moment of area, in place of `r`.", data_key="I")
    section = Tagged("shape", SECTIONS, "A shape to work `area`, `r`, `c` and `Ip` out from.")
    E = modulus("Modulus of elasticity. Default for `aisc_360`: 29,000 ksi.")
    Fy = Quantity(
        "stress",
        "The material's yield stress. It also bounds the range of the elastic formulas.",
        low=3,
        high=3000,
    )
    material = Keyword(
        ("cast_iron", "wrought_iron", "low_carbon_steel", "medium_carbon_steel"),
        "For `euler`, in place of `E`, to give an allowable load: `cast_iron` (factor of safety "
        "8), or `wrought_iron`, `low_carbon_steel` or `medium_carbon_steel` (5).",
    )
    alloy = Keyword(
        ("14S-T4", "24S-T3", "24S-T4", "61S-T6", "14S-T6", "75S-T6"),
        "For `aluminum`: the old designation, which sets the column yield stress.",
    )
    e = Quantity("length", "For secant: the load's eccentricity.", low=0, high=1e6)
    c = positive(
        "length", "For secant: from the centroid to the extreme fibre. Default: the section's."
    )
    eccentricity_ratio = Number("For secant: e c / r^2, in place of e and c.", low=0)
    G = modulus("For torsional: the shear modulus.")
    J = positive("inertia", "For torsional: the torsional constant.")
    Ip = positive("inertia", "For torsional: Ix + Iy. Default: the section's.")
    Cw = Quantity("warping", "For torsional: the warping constant. Default: 0.", low=0, high=1e30)
    P = positive(
        "force", "A compressive load to compare with the answer's `load`, for `ratio` and `ok`."
    )

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def says_each_thing_once(self, _data: Json, original: Any, **_: Any) -> None:
        rivals = [("k", "ends"), ("r", "I"), ("E", "material"), ("Fy", "material")]
        rivals += [(key, "section") for key in ("area", "r", "I", "Ip")]
        rivals += [(key, "eccentricity_ratio") for key in "ec"]
        given = original if isinstance(original, dict) else {}
        both = {
            a: [f"Give '{a}' or '{b}', not both."] for a, b in rivals if a in given and b in given
        }
        if both:
            raise ValidationError(both)


class EccentricStressRequest(RequestSchema):
    system_from = (("P", "force"),)

    section = Tagged(
        "shape",
        SECTIONS,
        "The outline that is stressed. Its `shape` says which fields it takes.",
        required=True,
    )
    P = Quantity("force", "The axial load on the section. Compression is positive.", required=True)
    ex = Quantity(
        "length",
        "The eccentricity of P from the centroid, toward +x. Default: 0.",
        low=-1e9,
        high=1e9,
    )
    ey = Quantity(
        "length",
        "The eccentricity of P from the centroid, toward +y. Default: 0.",
        low=-1e9,
        high=1e9,
    )
    tension = Flag(
        "Whether the section can take tension. Give false for a footing or for masonry.",
        load_default=True,
    )


class BasePlateRequest(RequestSchema):
    system_from = (("fc", "stress"),)

    method = Keyword(
        ("lrfd", "asd", "lrfd_1999", "asd_1989"),
        "`lrfd` or `asd` of AISC 360-22, or the superseded `lrfd_1999` or `asd_1989`.",
        load_default="lrfd",
    )
    d = dimension("The overall depth of the wide-flange column.", required=True)
    bf = dimension("The width of the column's flanges.", required=True)
    P = positive("force", "Compression: factored for LRFD, service for ASD.", required=True)
    fc = concrete_strength(required=True)
    Fy = steel_strength("The yield stress of the plate.", required=True)
    B = dimension("The plate's side along the flanges. Left out, it is found.")
    N = dimension("The plate's side along the web. Left out, it is found.")
    A2 = positive(
        "area",
        "The part of the support that is concentric with the plate and similar to it. Default: the plate's own.",
    )
    thickness = distance("Of a plate to check. Left out, only the least thickness is given.")


class Core(Strict):
    Fy = steel_strength("The yield stress of the steel shape or tube.", required=True)
    Es = Quantity(
        "stress", "Its modulus of elasticity. Default: 29,000 ksi.", low=150_000, high=250_000
    )


class EncasedCore(Core):
    """A doubly symmetric shape at the centre, with its depth along y."""

    type = Keyword(["encased"], "A steel shape that is `encased` in the concrete.", required=True)
    As = positive("area", "The cross-section of the steel shape.", required=True)
    Ix = positive(
        "inertia", "The shape's second moment of area about x, across its depth.", required=True
    )
    Iy = positive(
        "inertia", "The shape's second moment of area about y, across its width.", required=True
    )
    d = dimension("The shape's overall depth, along y.", required=True)
    bf = dimension("The shape's flange width, along x.", required=True)


class FilledCore(Core):
    """A tube or pipe whose outside is the section."""

    type = Keyword(
        ["filled"], "A steel tube or pipe that is `filled` with the concrete.", required=True
    )
    thickness = distance("The wall's design thickness.", required=True)
    corner_radius = Quantity(
        "length",
        "At the outside of a rectangular tube. Default: twice the thickness.",
        low=0,
        high=1e5,
    )


class CompositeConcrete(Strict):
    fc = concrete_strength(required=True)
    wc = Quantity(
        "density",
        "The concrete's unit weight, which gives Ec. Default: 145 pcf.",
        low=1440,
        high=2500,
    )
    Ec = Quantity(
        "stress", "Its modulus of elasticity. Default: from `wc` and `fc`.", low=3000, high=100_000
    )


class BarSteel(Strict):
    fy = steel_strength("The yield strength of the longitudinal bars.", required=True)


class CompositeTies(Strict):
    size = BarSize("The bar that the ties are bent from.", required=True)
    spacing = distance("Centre to centre, along the column.", required=True)


class CompositeColumnRequest(RequestSchema):
    system_from = (("concrete/fc", "stress"),)

    method = Keyword(
        ("aisc_360", "lrfd_1999"),
        "`aisc_360` (AISC 360-22 I2), or the superseded `lrfd_1999`.",
        load_default="aisc_360",
    )
    section = Tagged(
        "shape",
        {"rectangle": column.RectangleSection, "circle": column.CircleSection},
        "The outside of the whole column: of the encasement, or of the tube.",
        required=True,
    )
    core = Tagged(
        "type",
        {"encased": EncasedCore, "filled": FilledCore},
        "The structural steel. Its `type` says which fields it takes.",
        required=True,
    )
    concrete = Part(
        CompositeConcrete, "The encasement or the fill, with its strength.", required=True
    )
    bars = Tagged("layout", LAYOUTS, "Longitudinal bars in the concrete. Default: none.")
    steel = Part(BarSteel, "The grade of the bars. It is needed with `bars`.")
    transverse = Part(
        CompositeTies, "The ties round an encased shape. Left out, they are not checked."
    )
    length = Quantity(
        "length",
        "Between the points that brace the column, about both axes.",
        low=10,
        high=1e6,
        required=True,
    )
    k = length_factor(load_default=1.0)
    P = positive("force", "A factored compressive load to check.")
    bearing_area = positive(
        "area", "Of a connection that bears on the concrete. It gives `direct_bearing`."
    )

    @validates_schema
    def is_whole(self, data: Json, **_: Any) -> None:
        if "bars" in data and "steel" not in data:
            raise ValidationError('Give the bars\' strength, as in {"fy": "60 ksi"}.', "steel")
        if data["section"].get("inner_diameter"):
            raise ValidationError({"section": {"inner_diameter": ["The section must be solid."]}})
