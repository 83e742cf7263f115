"""The joints at a column's ends, for capacity design."""

from math import inf
from typing import Any

from marshmallow import ValidationError, validates_schema

from schemas.fields import Json, Number, Part, Quantity, Strict, positive


def joint_moment(doc: str) -> Quantity:
    return Quantity("moment", doc, low=0)


class Joint(Strict):
    """What frames into one end of the column."""

    Mnb = joint_moment(
        "The sum of the beams' nominal strengths, for strong column and weak beam (ACI 318 "
        "18.7.3.2). Left out, that is not checked."
    )
    Mprb = joint_moment(
        "The sum of the beams' probable strengths, which limits the column's shear (18.7.6.1.1). "
        "Left out, the column's own Mpr acts."
    )
    Mnc_other = joint_moment(
        "The nominal strength of the other column at this joint. Give 0 where there is none. Left "
        "out, it adds nothing."
    )
    share = Number("This column's part of Mprb. Default: 1.", low=0.01, high=1)

    @validates_schema
    def is_consistent(self, data: Json, **_: Any) -> None:
        if data.get("Mprb", inf) < data.get("Mnb", 0):
            raise ValidationError("A probable strength is never below the nominal, Mnb.", "Mprb")
        if data.get("Mnc_other") == 0 and data.get("share", 1) < 1:
            raise ValidationError("With no other column at the joint, this one takes all.", "share")


class Joints(Strict):
    top = Part(Joint, "In a special frame: the beams and the next column at the member's top.")
    bottom = Part(Joint, "In a special frame: the beams and the next column at the member's foot.")
    overstrength_shear = positive(
        "force",
        "The greatest shear of the combinations with overstrength. It caps Ve in ordinary and "
        "intermediate frames.",
    )


class CapacityDesignRequest(Strict):
    """With no joints, the column's own strength sets its shear."""

    x = Part(Joints, "The joints for bending about x, which goes with shear along y.")
    y = Part(Joints, "The joints for bending about y, which goes with shear along x.")
