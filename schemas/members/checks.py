"""Requests to check a member and its ties."""

from typing import Any

from marshmallow import ValidationError, validates_schema

from schemas.column import ColumnRequest
from schemas.fields import Flag, Items, Json, Part, Strict, Text
from schemas.members.capacity_design import CapacityDesignRequest
from schemas.members.frames import frame_field
from schemas.members.loads import MemberLoad, ServiceLoads
from schemas.members.slenderness import Slenderness, height
from schemas.request import CodeRequestSchema
from schemas.rows import load_list


class FrameRequest(CodeRequestSchema):
    frame = frame_field(load_default="ordinary")


class TieSpacingRequest(ColumnRequest, FrameRequest):
    minimum_shear = Flag(
        "Add the limits that make the ties the code's least shear steel, whatever the loads.",
        load_default=False,
    )
    loads = load_list(
        MemberLoad,
        "Factored loads, for shear and confinement: P, Vx and Vy, and under CSA A23.3 the end "
        "moments too. Left out, shear is not checked.",
    )
    lu = height(
        "The clear height, for the confined length, and for CSA's least moment with a shear."
    )


class OpenElsewhere(Strict):
    name = Text("The item's stable key, as `open` gave it.", required=True)
    reason = Text("What is in doubt, in words for the engineer.", required=True)
    remedy = Text("What to give, or do, to settle it.", required=True)


class ColumnCheckRequest(ColumnRequest, FrameRequest):
    slenderness = Part(
        Slenderness,
        "The member's lengths, end restraint and sway. Left out, no moment is magnified, and the "
        "verdict cannot be `pass`.",
    )
    loads = load_list(
        MemberLoad,
        "Factored first-order loads, one for each combination. Give these or `service_loads`.",
    )
    service_loads = Part(
        ServiceLoads,
        "Unfactored loads by type, which are combined by the code. In place of `loads`.",
    )
    capacity_design = Part(
        CapacityDesignRequest,
        "ACI 318: check the shear Ve that hinges induce, and the strong column. It may be {}, "
        "which a gravity column takes by default.",
    )
    clear_height = height(
        "Between hinges, where it is less than lu: the shear Ve acts over it. Default: lu."
    )
    unsettled = Items(
        Part(OpenElsewhere),
        "What is open in the building or the file that the column came from. It stays open here.",
        most=200,
    )

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def has_loads(self, _data: Json, original: Any, **_: Any) -> None:
        if isinstance(original, dict) and ("loads" in original) == ("service_loads" in original):
            raise ValidationError("Give exactly one of 'loads' and 'service_loads'.", "loads")
