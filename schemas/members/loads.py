"""A member's loads: factored, or by type and yet to be combined."""

from math import inf
from typing import Any

from marshmallow import ValidationError, validates_schema

from schemas.fields import Flag, Json, Number, OneOrMany, Part, Quantity, Strict, Text
from schemas.section_checks import Load

ENDS = ("top", "bottom")


def end_moment(axis: str, end: str) -> Quantity:
    face = "+y" if axis == "x" else "+x"
    doc = f"The first-order moment about {axis} at the {end}. Positive compresses the {face} face"
    return Quantity("moment", f"{doc}, so equal signs at the two ends mean single curvature.")


def sway_moment(axis: str, end: str) -> Quantity:
    doc = f"The moment from sidesway, which is magnified and then added to `M{axis}_{end}`."
    return Quantity("moment", f"{doc} It has the same sign rule.")


def shear(axis: str) -> Quantity:
    doc = f"The shear along {axis}, which goes with {'My' if axis == 'x' else 'Mx'}."
    return Quantity("force", f"{doc} Its sign matters only where service loads are added.")


def lu_share(axis: str) -> Number:
    doc = f"For a load on one braced part of the member: its lu about {axis}, over the member's."
    return Number(f"{doc} Default: 1.", low=1e-4, high=1)


class EndForces(Strict):
    Mx_top = end_moment("x", "top")
    Mx_bottom = end_moment("x", "bottom")
    My_top = end_moment("y", "top")
    My_bottom = end_moment("y", "bottom")
    Mx_top_sway = sway_moment("x", "top")
    Mx_bottom_sway = sway_moment("x", "bottom")
    My_top_sway = sway_moment("y", "top")
    My_bottom_sway = sway_moment("y", "bottom")
    Vx = shear("x")
    Vy = shear("y")


class MemberLoad(EndForces, Load):
    """Factored. Mx and My, or ey and ex, stand for the same moment at both ends."""

    exclusive = Load.exclusive + tuple(
        (whole, f"M{axis}_{end}")
        for axis, eccentricity in (("x", "ey"), ("y", "ex"))
        for whole in (f"M{axis}", eccentricity)
        for end in ENDS
    )

    sustained = Number(
        "The share of P that is sustained (beta_dns), which lowers EI. Eurocode 2 takes `creep` "
        "instead. Default: 1.",
        low=0,
        high=1,
    )
    storey_share = Number(
        "The storey's sum Pu under this load, as a share of that in Q or sum_Pu. Default: 1.",
        low=0,
        high=1,
    )
    lu_share_x = lu_share("x")
    lu_share_y = lu_share("y")
    seismic = Flag(
        "Whether it holds earthquake, for capacity design. Default: true. If it is given, and any "
        "load holds earthquake, an ordinary frame resists it."
    )


class ServiceForces(Strict):
    name = Text("A label for the combinations, which tells alternatives apart, as Wx from Wy.")
    P = Quantity("force", "The unfactored axial load. Compression is positive.")
    P_min = Quantity(
        "force",
        "The least P that comes with the same moments. It adds combinations marked `(least P)`.",
    )
    Mx = Quantity(
        "moment", "The same moment about x at both ends. Positive compresses the +y face."
    )
    My = Quantity(
        "moment", "The same moment about y at both ends. Positive compresses the +x face."
    )


class ServiceLoad(EndForces, ServiceForces):
    """Unfactored. The moments of W and E are sway moments, unless the load names a sway part."""

    sustained = Number(
        "The share of this load that is sustained. Default: 1 for D and L, else 0.", low=0, high=1
    )

    @validates_schema
    def is_consistent(self, data: Json, **_: Any) -> None:
        faults = {
            f"{whole}_{end}": [f"Give '{whole}' or its end values, not both."]
            for whole in ("Mx", "My")
            for end in ENDS
            if whole in data and f"{whole}_{end}" in data
        }
        if data.get("P_min", -inf) > data.get("P", 0):
            faults["P_min"] = ["It must not be more than P."]
        if faults:
            raise ValidationError(faults)


class ServiceLoads(Strict):
    D = Part(
        ServiceLoad, "The dead or permanent load, with the column's own weight.", required=True
    )
    L = Part(ServiceLoad, "The live or imposed load from floors.")
    Lr = Part(ServiceLoad, "The live or imposed load from a roof.")
    S = Part(ServiceLoad, "The snow load. ACI 318-25 takes it at strength level.")
    R = Part(ServiceLoad, "The rain load. Eurocode 2 does not combine it.")
    W = OneOrMany(
        ServiceLoad,
        "The wind load, or a list of its directions. Each acts in both senses. ACI 318-11 and "
        "later take it at strength level.",
    )
    E = OneOrMany(
        ServiceLoad,
        "The earthquake load, or a list of its directions. Each acts in both senses. Eurocode 2 "
        "does not combine it.",
    )
