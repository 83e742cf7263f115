"""Slenderness by the moment magnifier method (10.13 to 10.16), for many loads at once.

`q` is M1 / M2, positive in single curvature. `axial_share` is Pf / (f'c Ag).
"""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.codes.common import spans as storeys
from service.codes.common.magnifier import MagnifiedMoments, Magnifier, MagnifierWorking
from service.codes.csa.materials import concrete_modulus
from service.codes.second_order import (
    AxisMoments,
    BarTotals,
    MethodLimit,
    end_moment_ratio,
    for_buckling,
    gyration_radius,
)
from service.core.arrays import Floats
from service.model.column import Column
from service.model.customary import mm
from service.model.findings import ROUNDING, RefusalError
from service.model.loads import MemberLoads
from service.model.measures import Maybe
from service.model.member import Restraint, Span, Spans

GREATEST_KLU_R = 100.0  # 10.13.2
GREATEST_DELTA_S = 2.5  # 10.16.5
STOREY_RULE = storeys.StoreyRule(  # 10.14.4, 10.16.3
    nonsway_Q=0.05,
    greatest_Q=1 / 3,
    beyond_greatest_Q="1 / (1 - 1.2 Q) holds only up to a Q of 1/3.",
    Q_factor=1.2,
)


@dataclass(frozen=True, kw_only=True)
class CsaSlenderness(MagnifierWorking):
    lu_r: Annotated[Maybe[Floats] | None, "CSA A23.3, in a sway frame: lu over the exact r."] = None
    lu_r_limit: Annotated[
        Maybe[Floats] | None,
        "CSA A23.3, in a sway frame: the lu_r past which `delta` applies too (10.16.4).",
    ] = None


def span(given: Restraint, greatest_P: float, pointer: str) -> Span:
    if given.choices.minimum_moment_Cm != "one":
        detail = "Under CSA A23.3 the least moment acts in single curvature, with Cm = 1."
        raise RefusalError.at(f"{pointer.rpartition('/')[0]}/minimum_moment_Cm", detail)
    return storeys.span(STOREY_RULE, given, greatest_P, pointer)


def _over_root(numerator: Floats | float, axial_share: Floats) -> Floats:
    """Divide by the root of the axial share, up to the method's own bound on k lu / r."""
    root = np.sqrt(np.maximum(axial_share, 1e-12))
    limit: Floats = np.minimum(numerator / root, GREATEST_KLU_R)
    return limit


def braced_limit(q: Floats, axial_share: Floats) -> Floats:
    """The k lu / r up to which a braced column's slenderness may be neglected (10.15.2)."""
    return _over_root(25 - 10 * np.maximum(q, -0.5), axial_share)


def along_length_limit(axial_share: Floats) -> Floats:
    """The lu / r past which a sway column is also magnified between its ends (10.16.4)."""
    return _over_root(35.0, axial_share)


def moment_gradient_factor(q: Floats) -> Floats:
    """Cm, from the ratio of the end moments (10.15.3.2)."""
    return np.maximum(0.6 + 0.4 * q, 0.4)


def least_eccentricity(depth: float) -> float:
    """The least M2 over Pf (10.15.3.1)."""
    return mm(15) + 0.03 * depth


def magnify(
    column: Column, loads: MemberLoads, axis: int, spans: Spans, bar_inertia: Floats
) -> MagnifiedMoments:
    """Work out the design moments about x (axis 0) or y (axis 1)."""
    Ec = concrete_modulus(column.concrete)
    e_min = least_eccentricity(column.outline.extents[1 - axis])
    steps = Magnifier(
        column, loads, axis, spans, Ec=Ec, bar_inertia=bar_inertia, least_eccentricity=e_min
    )
    below_minimum = steps.M_min > np.abs(steps.M2)
    q = np.where(below_minimum, 1.0, end_moment_ratio(steps.M2, steps.M1, spans.uniform_moment))

    # Is there a larger moment between the ends? A k above 1 shows that the column is not braced.
    unbraced = spans.sway | (spans.k > 1 + ROUNDING)
    limit = np.where(unbraced, 0.0, braced_limit(q, steps.axial_share))
    lu_r = spans.lu / gyration_radius(for_buckling(column.outline.spread, axis), column.Ag)
    lu_r_limit = along_length_limit(steps.axial_share)
    may_peak = np.where(spans.sway, lu_r > lu_r_limit * (1 + ROUNDING), steps.is_slender(limit))
    between_ends = may_peak & (loads.P > 0)

    # If so, M2 is magnified, or the least moment if that is larger.
    Cm = moment_gradient_factor(q)
    delta = steps.delta(Cm, between_ends)
    minimum_governs = between_ends & below_minimum
    Mc = steps.design_moment(delta, minimum_governs)

    # The code sets no limit on this growth, which is only reported.
    growth = np.vstack([np.abs(steps.ends) / steps.first_order, Mc / steps.first_order.max(axis=0)])
    working = CsaSlenderness(
        **vars(steps.working(limit=limit, Cm=Cm, delta=delta, Mc=Mc, growth=growth)),
        lu_r=lu_r if spans.sway.any() else None,
        lu_r_limit=lu_r_limit if spans.sway.any() else None,
    )
    limits = [
        MethodLimit("klu_r", "10.13.2", steps.klu_r, GREATEST_KLU_R),
        MethodLimit("delta_s", "10.16.5", steps.delta_s, GREATEST_DELTA_S),
    ]
    return steps.moments(
        working,
        limits,
        q=q,
        between_ends=between_ends,
        minimum_governs=minimum_governs,
        delta_of_ends=delta,
    )


def about_both_axes(
    column: Column, loads: MemberLoads, spans: list[Spans], bars: BarTotals
) -> list[AxisMoments]:
    return [magnify(column, loads, axis, each, bars.inertia) for axis, each in enumerate(spans)]
