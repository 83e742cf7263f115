"""What the check of a joint answers."""

from dataclasses import dataclass
from typing import Annotated

from service.codes.capacity import JointStrength
from service.model import meanings
from service.model.findings import Check
from service.model.measures import Area, Force, Length, Maybe, Moment


@dataclass(frozen=True, kw_only=True)
class JointAxis:
    """A joint bent about one axis. A figure is null if it lacks beam steel, or the code has none."""

    Aj: Annotated[
        Maybe[Area], "The joint's effective area in shear. Null where the code has no rule for it."
    ]
    gamma: Annotated[
        Maybe[float],
        "The multiple of sqrt(f'c) in Vn, for psi or MPa as the edition has it. Null with no rule.",
    ]
    V_column: Annotated[
        Maybe[Force],
        "The column's shear, which is taken off the bars' force to give Vu. Null with Vu.",
    ]
    Vu: Annotated[
        Maybe[Force],
        "The shear at the joint's mid-height when the beams yield. Null with no beam steel, or no rule.",
    ]
    phiVn: Annotated[
        Maybe[Force],
        "The joint's design strength in shear. Null where the code has no rule for it.",
    ]
    ratio: Annotated[Maybe[float], "Vu over phiVn; above 1 fails. Null if either is."]
    sum_Mnb: Annotated[
        Maybe[Moment],
        "The beams' nominal strengths, in the worse sense of sway. Null with no beam steel.",
    ]
    sum_Mprb: Annotated[
        Maybe[Moment], "The beams' probable strengths, with 1.25 fy. Null with no beam steel."
    ]
    strong_column: Annotated[
        JointStrength | None,
        "The columns against the beams (ACI 318 18.7.3.2). Only in a special frame, with beam steel.",
    ] = None
    max_beam_bar: Annotated[
        Length | None, "In a special frame, the diameter of the largest beam bar that it anchors."
    ] = None


@dataclass(frozen=True)
class JointTies:
    max_spacing: Annotated[Length, "The widest spacing of the column's ties within the joint."]
    governs: Annotated[str, "The name of the limit that sets `max_spacing`."]
    clause: Annotated[str, "Where that limit stands in the code."]


@dataclass(frozen=True)
class BeamSteelLimit:
    """The most steel that the beams which give none may have, with half as much below as on top."""

    top: Annotated[float, "The top bars over b d, with the slab bars that act with them."]
    bottom: Annotated[float, "The area of the bottom bars over b d."]
    governs: Annotated[
        str, "What sets it: `joint_shear`, `strong_column`, or the beams' own `steel_ratio`."
    ]


@dataclass(frozen=True, kw_only=True)
class JointResult:
    ok: Annotated[bool, "No check of the joint fails."]
    checks: Annotated[list[Check], meanings.CHECKS]
    x: Annotated[
        JointAxis | None,
        "For bending about x, from the beams on the y faces. Absent if there are none.",
    ] = None
    y: Annotated[
        JointAxis | None,
        "For bending about y, from the beams on the x faces. Absent if there are none.",
    ] = None
    ties: Annotated[
        JointTies | None,
        "The spacing that the ties need within the joint. Absent where it needs none.",
    ] = None
    beam_steel_limit: Annotated[
        BeamSteelLimit | None,
        "The most beam steel that the joint can take. Only where a beam gives none.",
    ] = None
