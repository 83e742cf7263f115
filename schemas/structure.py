"""Where a building's floors, beams, slabs, walls and supports are."""

from collections.abc import Callable
from functools import cached_property
from math import hypot
from typing import Any

from marshmallow import ValidationError, validates_schema

from schemas.column import Concrete, Steel, dimension
from schemas.fields import (
    Field,
    Flag,
    Items,
    Json,
    Keyword,
    Named,
    Number,
    NumberOr,
    Part,
    Quantity,
    Strict,
    Text,
    positive,
)
from schemas.reading import READING
from schemas.values.units import UnitError

_FARTHEST = 1e11  # mm


def coordinate(doc: str) -> Quantity:
    return Quantity("length", doc, low=-_FARTHEST, high=_FARTHEST, required=True)


class Plain(Strict):
    """A schema with no defaults or hooks, of which a building has thousands.

    A sound object is read field by field, several times as fast. Any other gets its usual messages.
    """

    @cached_property
    def _readers(self) -> dict[str, Callable[[Any], Any]]:
        def reader(field: Any) -> Any:
            if isinstance(field, Part):
                return field.schema.load
            return field.read if isinstance(field, Field) else field.deserialize

        return {key: reader(field) for key, field in self.fields.items()}

    @cached_property
    def _required(self) -> set[str]:
        return {key for key, field in self.fields.items() if field.required}

    def load(self, data: Any, **kwargs: Any) -> Any:
        if type(data) is dict and data.keys() >= self._required:
            readers = self._readers
            try:
                return {key: readers[key](value) for key, value in data.items()}
            except (KeyError, UnitError, ValidationError):
                pass
        return super().load(data, **kwargs)


class Position(Plain):
    """A point in the building's axes."""

    x = coordinate("In plan, along the building's x axis.")
    y = coordinate("In plan, along the building's y axis.")
    z = coordinate("The level, measured upward.")

    def load(self, data: Any, **kwargs: Any) -> Any:
        """Read three bare numbers at once."""
        if (
            type(data) is dict
            and len(data) == 3
            and (unit := READING.get().bare_units.get("length"))
        ):
            get: Any = data.get
            x, y, z, factor = get("x"), get("y"), get("z"), unit.factor
            if {type(x), type(y), type(z)} <= {int, float} and hypot(x, y, z) * factor < _FARTHEST:
                return {"x": x * factor, "y": y * factor, "z": z * factor}
        return super().load(data, **kwargs)


class PlanPoint(Plain):
    x = coordinate("In plan, along the building's x axis.")
    y = coordinate("In plan, along the building's y axis.")
    z = Quantity(
        "length", "Not used, so that a point in space may be sent as it is.", low=-1e11, high=1e11
    )


def pinned(*ends: str) -> Items:
    return Items(
        Keyword(ends), f"The ends that carry no moment: `{ends[0]}`, `{ends[1]}` or both.", most=2
    )


def steel_area(doc: str) -> Quantity:
    return Quantity("area", doc, low=0, high=1e6)


class Level(Strict):
    name = Text("The members under this floor have it as their storey.", required=True)
    z = coordinate("The level of the top of the floor.")


class Grid(Strict):
    name = Text("As on the drawings, such as A or 3.", required=True)
    start = Part(PlanPoint, "One end of the grid line, in plan.", required=True)
    end = Part(PlanPoint, "The other end of the grid line, in plan.", required=True)


class BeamType(Strict):
    b = dimension("The width of the web.", required=True)
    h = dimension("The whole depth, with the slab.", required=True)
    concrete = Part(
        Concrete,
        "What it is cast in. Leave it out for a steel beam, which braces but does not restrain.",
    )
    steel = Part(Steel, "The grade of its bars, for the joints. Default: the column's.")
    d = dimension("The effective depth. Default: h less 2.5 in (65 mm).")
    top_steel = steel_area("The top bars at a column, with the slab bars that act with them.")
    bottom_steel = steel_area("The bottom bars at a column.")

    @validates_schema
    def has_its_bars_inside(self, data: Json, **_: Any) -> None:
        if data.get("d", 0) >= data["h"]:
            raise ValidationError("It must be less than h.", "d")


class EndSteel(Plain):
    top = steel_area("The area of the upper bars at this end. Default: the type's `top_steel`.")
    bottom = steel_area(
        "The area of the lower bars at this end. Default: the type's `bottom_steel`."
    )


class Beam(Plain):
    id = Text("The beam's own name, for messages and for `etabs_design`.", required=True)
    type = Text("Its section, as a key of `beam_types`.", required=True)
    start = Part(Position, "One end, in the middle of its top face.", required=True)
    end = Part(Position, "Its other end, in the middle of its top face.", required=True)
    pinned = pinned("start", "end")
    start_steel = Part(EndSteel, "Its own bars at the `start` point. Default: the type's.")
    end_steel = Part(EndSteel, "Its own bars at the `end` point. Default: the type's.")


def ring(doc: str = "", **kwargs: Any) -> Items:
    return Items(Part(PlanPoint), doc, least=3, limit="max_vertices", **kwargs)


class Slab(Plain):
    outline = ring("Its corners in plan, in either winding, closed or not.", required=True)
    holes = Items(ring(), "Its openings, which may cross its edge.", limit="max_vertices")
    z = coordinate("The level of its top face.")
    thickness = Quantity("length", "Its depth at the columns.", low=0, high=1e4, required=True)
    concrete = Part(Concrete, "What it is cast in, for a floor that is weaker than its columns.")
    continues = Flag(
        "It is a part of a larger floor. Otherwise one that rests on a single column braces nothing."
    )


class Wall(Plain):
    start = Part(Position, "One end of its foot, in the middle of its thickness.", required=True)
    end = Part(Position, "The other end of its foot.", required=True)
    height = Quantity("length", "From its foot up to its top.", low=1, high=1e6, required=True)
    thickness = Quantity(
        "length", "Across the wall, from face to face.", low=1, high=1e4, required=True
    )


class Brace(Plain):
    start = Part(Position, "One end of the diagonal.", required=True)
    end = Part(Position, "The other end of the diagonal.", required=True)


class Support(Plain):
    at = Part(Position, "The end of a column or a beam.", required=True)
    kind = Keyword(
        ("fixed", "pinned"),
        "`fixed` takes moment, and `pinned` does not. Give springs as pinned.",
        required=True,
    )


class BeamSteel(Strict):
    top = Number(
        "The area of the top bars over b d, with the slab's, as in 0.012.",
        low=0,
        high=0.08,
        required=True,
    )
    bottom = Number("The area of the bottom bars over b d.", low=0, high=0.08, required=True)


class StoreyDrift(Strict):
    """From a first-order analysis for one lateral load, with the stiffness of cracked members."""

    storey = Text("The name of the level at its top.", required=True)
    direction = NumberOr(
        {"x": 0.0, "y": 90.0},
        "Of the load: x, y, or degrees anticlockwise from the building's x.",
        low=-360,
        high=360,
        required=True,
    )
    drift = Quantity(
        "length", "How far its top moves past its bottom.", low=0, high=1e4, required=True
    )
    shear = positive("force", "The whole storey's shear under the same load.", required=True)
    sum_Pu = positive(
        "force", "Its greatest factored load, with that on walls. Default: that on its columns."
    )


class _PlainPart(Part):
    def deserialize(self, value: Any, *args: Any, **kwargs: Any) -> Any:
        """Go straight to the schema, which raises the same messages."""
        if type(value) is dict:
            return self.schema.load(value)
        return super().deserialize(value, *args, **kwargs)


def _many(schema: type[Plain], doc: str) -> Items:
    return Items(_PlainPart(schema), doc, limit="max_structure_parts")


class Structure(Strict):
    second_order = Flag(
        "True if sway is already in the forces, as after a P-delta analysis. Otherwise each "
        "storey is judged, and its sway added."
    )
    levels = Items(Part(Level), "The floors, in any order.", most=1000)
    grids = Items(Part(Grid), "The grid lines, which name the columns' places.", most=2000)
    beam_types = Named(BeamType, "The beams' sections, by name.", limit="max_column_types")
    beams = _many(Beam, "They brace and restrain the columns that they meet.")
    slabs = _many(Slab, "A slab braces the columns that it touches, in both directions.")
    walls = _many(Wall, "A wall braces the columns that it touches, along its own length.")
    braces = _many(Brace, "Diagonals. A storey that has them is not held by its columns alone.")
    supports = _many(Support, "Where the building stands on the ground.")
    beam_steel = Part(BeamSteel, "Steel ratios for the beams that give no bars.")
    slab_steel = Number(
        "The slabs' bars over their section, top and bottom together, which add to the beams' top "
        "bars. Give 0 if those already hold them.",
        low=0,
        high=0.04,
    )
    puddled = Flag("Whether the columns' concrete fills each floor to 2 ft (600 mm) round them.")
    storey_drifts = Items(
        Part(StoreyDrift),
        "First-order drifts and shears, which give each storey's stability index Q.",
        most=20_000,
    )
    sustained_lateral = Number(
        "The share of the storey shears that is sustained, as earth pressure is. Default: 0.",
        low=0,
        high=1,
    )
