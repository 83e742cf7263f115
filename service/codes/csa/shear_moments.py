"""The moment Mf that the general method for shear takes, and where along the member it acts."""

from typing import NamedTuple

import numpy as np

from service.codes.common.webs import Web, sheared_webs
from service.codes.csa.shear import shear_depth
from service.codes.second_order import AxisMoments
from service.core.arrays import Floats, Mask
from service.model.findings import ROUNDING
from service.model.member import Members
from service.model.verdict import OpenItem, open_for


class ShearMoment(NamedTuple):
    """The moment that goes with a shear, for each load."""

    Mf: Floats  # the greatest anywhere along the member
    at_support: Mask  # whether it acts at an end, where 11.3.9.4 relieves the bars


def by_statics(V: Floats, lu: Floats) -> Floats:
    """The least moment that a shear V leaves at one end, if it runs the length lu."""
    return V * lu / 2


def shear_length(axis: int, members: Members, sent: Floats) -> Floats:
    """The length that each load's shear runs; NaN if it is unknown, or the shear varies along it.

    Under a transverse load the shear varies, so the moments that are `sent` stand.
    """
    span = members.spans_or_stocky[axis]
    length = np.where(span.given, span.lu, members.clear_height[members.owner])
    return np.where(span.transverse_load & (sent > 0), np.nan, length)


def moment_about(axis: int, members: Members, magnified: AxisMoments | None) -> ShearMoment:
    """The greatest of the moments that are sent, that statics calls for, and that are magnified."""
    loads, span = members.loads, members.spans_or_stocky[axis]
    sent = np.abs(loads.moments[axis]).max(axis=0)
    least = by_statics(np.abs(loads.shears[1 - axis]), shear_length(axis, members, sent))
    Mf = at_ends = np.fmax(sent, least)
    if magnified:  # a column that buckles has no Mc
        at_ends = np.fmax(at_ends, np.abs(magnified.ends).max(axis=0))
        Mf = np.fmax(Mf, magnified.working.Mc)
    return ShearMoment(Mf, (Mf <= at_ends * (1 + ROUNDING)) & ~span.transverse_load)


def on_web(direction: str, web: Web, x: ShearMoment, y: ShearMoment, P: Floats) -> ShearMoment:
    """The moment on a web, from those about x and y.

    On one limb of an L, a T or a cross it is taken about the middle, where 11.3.6.4 puts Nf.
    """
    if web.shares:
        own = ShearMoment(web.shares[0] * y.Mf + web.shares[1] * x.Mf, x.at_support & y.at_support)
    elif direction == "resultant":
        own = ShearMoment(np.hypot(x.Mf, y.Mf), x.at_support & y.at_support)
    else:
        own = y if direction == "x" else x
    return own._replace(Mf=own.Mf + np.abs(P) * web.off_centre)


def shear_moments(
    members: Members, axes: list[AxisMoments], webs: dict[str, Web]
) -> dict[str, ShearMoment]:
    """The moments, by the direction of their shear. `axes` are empty without slenderness."""
    x, y = (moment_about(axis, members, axes[axis] if axes else None) for axis in (0, 1))
    return {name: on_web(name, web, x, y, members.loads.P) for name, web in webs.items()}


def unknown_moments(
    members: Members, webs: dict[str, Web], moments: dict[str, ShearMoment]
) -> list[OpenItem]:
    """Leave a shear open if no length is given and its moment is under Vf dv (11.3.6.4)."""
    unknown = np.zeros(len(members.loads), dtype=bool)
    for direction, web, Vf in sheared_webs(webs, members.loads):
        unknown |= (
            moments[direction].Mf < Vf * shear_depth(web) + np.abs(members.loads.P) * web.off_centre
        )
    return open_for(
        members.any(unknown) & np.isnan(members.clear_height),
        "moment_with_shear",
        "A shear comes with no length and with little or no moment, "
        "but the shear resistance falls as the moment rises (11.3.6.4).",
        "Give the clear height lu, or the end moments that act with the shear.",
    )
