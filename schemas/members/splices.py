"""The request for a splice, with its offset bend."""

from typing import Any

from marshmallow import validates_schema

from schemas.column import ColumnRequest, distance
from schemas.fields import BarSize, Flag, Json, Keyword, Number, Part, Quantity, Strict, exactly_one
from schemas.members.checks import FrameRequest
from schemas.members.loads import MemberLoad
from schemas.rows import load_list


class OffsetBend(Strict):
    offset = distance("How far the bar moves sideways.", required=True)
    length = distance("The height over which the bar slopes. Give this or `slope`.")
    slope = Number("In place of length: offset over height.", low=1e-3, high=10)
    face_offset = Quantity(
        "length",
        "How far the face of the column above steps in. Default: `offset`.",
        low=0,
        high=1e5,
    )

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def has_a_slope(self, _data: Json, original: Any, **_: Any) -> None:
        if isinstance(original, dict):
            exactly_one(original, "length", "slope")


class SpliceRequest(ColumnRequest, FrameRequest):
    loads = load_list(
        MemberLoad,
        "Factored loads, which set the bars' stress and so the kind of lap. Both ends are tried.",
        required=True,
    )
    type = Keyword(
        ("lap", "end_bearing"),
        "`lap`, or `end_bearing` for bars that are always compressed and bear end to end.",
        load_default="lap",
    )
    share_spliced = Number(
        "The part of all the bars that is lapped at one level.", low=0.01, high=1, load_default=1.0
    )
    staggered = Flag(
        "Whether the laps are staggered by at least the development length.", load_default=False
    )
    arrangement = Keyword(
        ("radial", "side_by_side"),
        "Where a lapping bar stands: `radial`, a diameter nearer the centroid, or `side_by_side`.",
        load_default="radial",
    )
    coating = Keyword(
        ("uncoated", "epoxy"),
        "`uncoated` bars, or `epoxy` ones, which need longer laps in tension.",
        load_default="uncoated",
    )
    other_size = BarSize("Of the bars that are lapped to. Default: the column's own.")
    offset_bend = Part(
        OffsetBend, "A crank in the bars at the splice, to have its slope and its ties checked."
    )
