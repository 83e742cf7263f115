"""What a design code answers about capacity design."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from service.core.arrays import Floats
from service.model.measures import Force, Length, Maybe, Moment


@dataclass(frozen=True, kw_only=True)
class JointStrength:
    sum_Mnc: Annotated[
        Moment,
        "This column's least nominal strength under the seismic loads, plus the next column's.",
    ]
    sum_Mnb: Annotated[Moment, "The sum of the beams' nominal strengths at the joint."]
    ratio: Annotated[
        Maybe[float],
        "1.2 sum_Mnb over sum_Mnc; above 1 fails unless it is `waived`. Null if sum_Mnc is 0.",
    ]
    waived: Annotated[
        bool, "True for a lightly loaded column that stops here, which need not be the stronger."
    ]


@dataclass(frozen=True)
class StrongColumn:
    """At the joints that give Mnb."""

    top: Annotated[
        JointStrength | None, "At the member's top. Absent if that joint has no Mnb."
    ] = None
    bottom: Annotated[
        JointStrength | None, "At the member's foot. Absent if that joint has no Mnb."
    ] = None


@dataclass(frozen=True, kw_only=True)
class AxisCapacity:
    """The shear is the one that goes with this bending: about x, it acts along y."""

    Mpr: Annotated[
        Moment,
        "The greatest probable moment (1.25 fy, phi = 1) over the seismic loads' range of P. In "
        "ordinary and intermediate frames it is the nominal Mn.",
    ]
    P: Annotated[Force, "The axial load at which Mpr occurs. Compression is positive."]
    M_top: Annotated[Moment, "The hinge's moment at the top: Mpr, or what the beams can deliver."]
    M_bottom: Annotated[
        Moment, "The hinge's moment at the foot: Mpr, or what the beams can deliver."
    ]
    lu: Annotated[
        Maybe[Length],
        "The length that Ve acts over: the lesser of lu and clear_height. Null with neither.",
    ]
    Ve: Annotated[
        Maybe[Force],
        "The design shear (ACI 318 18.7.6.1): (M_top + M_bottom) / lu, within any overstrength "
        "shear, and at least the seismic loads' own. Null with no lu.",
    ]
    Vc: Annotated[
        Maybe[Force],
        "The concrete's share in the weaker zone, under the least seismic P. Null if Ve is not checked.",
    ]
    Vs: Annotated[Maybe[Force], "The hoops' share in that zone. Null if Ve is not checked."]
    phiVn: Annotated[
        Maybe[Force], "The design shear strength of that zone. Null if Ve is not checked."
    ]
    ratio: Annotated[
        Maybe[float], "Ve over phiVn; above 1 fails. Null if Ve is not checked, or phiVn is 0."
    ]
    strong_column: Annotated[
        StrongColumn, "The columns against the beams (18.7.3.2), at the joints that give Mnb."
    ]


@dataclass(frozen=True)
class CapacityDesign:
    """By the axis of bending. An axis that the rules do not reach is absent."""

    x: Annotated[
        AxisCapacity | None,
        "For bending about x, with shear along y. Absent if the rules do not reach it.",
    ] = None
    y: Annotated[
        AxisCapacity | None,
        "For bending about y, with shear along x. Absent if the rules do not reach it.",
    ] = None


@dataclass(frozen=True)
class CapacityResult:
    shear_ratio: Floats  # by member; NaN where it is not checked
    working: Callable[[int], CapacityDesign]  # of one member
