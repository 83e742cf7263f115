"""A member's loads: factored, or by type and yet to be combined."""

from math import inf
from typing import Any

from marshmallow import ValidationError, validates_schema

from schemas.fields import Flag, Json, Number, OneOrMany, Part, Quantity, Strict, Text
from schemas.section_checks import Load

ENDS = ("top", "bottom")


def end_moment() -> Quantity:
    return Quantity("moment", "Of the moment diagram: equal signs mean single curvature.")


def sway_moment() -> Quantity:
    return Quantity("moment", "From sidesway. It is added to the end's other moment.")


def shear(axis: str) -> Quantity:
    return Quantity("force", f"Shear along {axis}. Service loads are added with their signs.")


def lu_share(axis: str) -> Number:
    doc = f"For a load on one braced part of the member: its lu about {axis}, over the member's."
    return Number(f"{doc} Default: 1.", low=1e-4, high=1)


class EndForces(Strict):
    Mx_top = end_moment()
    Mx_bottom = end_moment()
    My_top = end_moment()
    My_bottom = end_moment()
    Mx_top_sway = sway_moment()
    Mx_bottom_sway = sway_moment()
    My_top_sway = sway_moment()
    My_bottom_sway = sway_moment()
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

    sustained = Number("The share of P that is sustained. Default: 1.", low=0, high=1)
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
    name = Text("Tells alternatives apart, as Wx from Wy.")
    P = Quantity("force", "Compression is positive.")
    P_min = Quantity("force", "The least P that comes with the same moments.")
    Mx = Quantity("moment", "At both ends.")
    My = Quantity("moment", "At both ends.")


class ServiceLoad(EndForces, ServiceForces):
    """Unfactored. The moments of W and E are sway moments, unless the load names a sway part."""

    sustained = Number("Its sustained share. Default: 1 for D and L, else 0.", low=0, high=1)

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
    D = Part(ServiceLoad, "Dead.", required=True)
    L = Part(ServiceLoad, "Live.")
    Lr = Part(ServiceLoad, "Roof live.")
    S = Part(ServiceLoad, "Snow.")
    R = Part(ServiceLoad, "Rain.")
    W = OneOrMany(ServiceLoad, "Wind, or a list of its directions.")
    E = OneOrMany(ServiceLoad, "Earthquake, or a list of its directions.")
