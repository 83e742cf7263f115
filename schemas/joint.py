"""The request to check one joint of beams and columns."""

from typing import Any

from marshmallow import ValidationError, validates_schema

from schemas.column import Column, ColumnRequest, Concrete, Steel, dimension, distance
from schemas.fields import (
    BarSize,
    Field,
    Flag,
    Json,
    Keyword,
    Part,
    Quantity,
    Strict,
    Text,
    component,
)
from schemas.members.checks import FrameRequest
from schemas.members.slenderness import height
from schemas.rows import RowSchema, load_list
from schemas.structure import steel_area

_MOST_STEEL = 0.08  # of a beam's section


class JointBeam(Strict):
    b = dimension("The width of the web.", required=True)
    h = dimension("The whole depth, with the slab.", required=True)
    d = dimension("The effective depth. Default: h less 2.5 in (65 mm).")
    top_steel = steel_area(
        "The area of the top bars at the joint. Give it with `bottom_steel`; without both, the "
        "answer has `beam_steel_limit`."
    )
    bottom_steel = steel_area("The area of the bottom bars at the joint.")
    slab_steel = steel_area("The slab bars within its flange, unless top_steel holds them.")
    flange_width = dimension("The effective width of the slab that is cast with it.")
    bar_size = BarSize("Its largest bar, which a special frame's joint must anchor.")
    offset = Quantity(
        "length", "In plan, from the column's axis to the beam's. Default: 0.", low=-1e5, high=1e5
    )
    length = distance("From the column's face, if it is a stub that may be shorter than its depth.")
    concrete = Part(Concrete, "The beam's own concrete. Default: the floor's, else the column's.")
    steel = Part(Steel, "The grade of the beam's bars. Default: the column's.")

    @validates_schema
    def is_a_beam(self, data: Json, **_: Any) -> None:
        if data.get("d", 0) >= data["h"]:
            raise ValidationError("It must be less than h.", "d")
        for given, other in (("top_steel", "bottom_steel"), ("bottom_steel", "top_steel")):
            if given in data and other not in data:
                raise ValidationError(f"Give it with '{given}', or leave out both.", other)
            if data.get(given, 0) > _MOST_STEEL * data["b"] * data["h"]:
                raise ValidationError(
                    "It is over 8 % of the beam's section. Check its unit.", given
                )


class JointBeams(Strict):
    plus_x = Part(JointBeam, "The beam that runs from the +x face.", data_key="+x")
    minus_x = Part(JointBeam, "The beam that runs from the -x face.", data_key="-x")
    plus_y = Part(JointBeam, "The beam that runs from the +y face.", data_key="+y")
    minus_y = Part(JointBeam, "The beam that runs from the -y face.", data_key="-y")


class Floor(Strict):
    concrete = Part(
        Concrete, "What the floor is cast in. Default: the weakest beam's, else the column's."
    )
    puddled = Flag(
        "Whether the column's concrete fills the floor to 2 ft (600 mm) beyond its faces."
    )
    slab_all_round = Flag("Whether a slab surrounds the joint on all four sides.")


class ColumnOrNone(Field):
    _NONE, schema = Keyword(["none"]), Column()

    def read(self, value: Any) -> Any:
        return self.schema.load(value) if isinstance(value, dict) else self._NONE.read(value)

    def json_schema(self) -> Json:
        return {"oneOf": [self._NONE.json_schema(), component("Column")]}


class JointLoad(RowSchema):
    name = Text("A label, such as the combination's.")
    P = Quantity("force", "The factored axial load in the column below. Compression is positive.")
    P_above = Quantity("force", "The factored axial load in the column above. Default: `P`.")
    seismic = Flag("Whether it holds earthquake, for the strong column. Default: true.")


class JointCheckRequest(ColumnRequest, FrameRequest):
    column_above = ColumnOrNone(
        "The column on top of the joint, in the same axes, or `none` at a roof. Default: the same "
        "as `column`, which is the one below."
    )
    beams = Part(JointBeams, "By the face of `column` that each frames into.", required=True)
    floor = Part(
        Floor,
        "The floor at the joint, where its concrete differs from the column's, or it has a slab.",
    )
    height = height(
        "Between the mid-heights of the columns below and above. Give this or `V_column`."
    )
    V_column = Quantity(
        "force", "In place of height: the column's shear as the beams yield.", low=0
    )
    tie_spacing = distance("Of the column's ties within the joint. Default: their own spacing.")
    loads = load_list(JointLoad, "The columns' factored axial loads.", required=True)

    @validates_schema
    def has_a_column_shear(self, data: Json, **_: Any) -> None:
        given = len(data.keys() & {"height", "V_column"})
        if given > 1 or (not given and data["beams"] and data.get("column_above") != "none"):
            raise ValidationError("Give exactly one of 'height' and 'V_column'.", "height")
