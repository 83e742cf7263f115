"""The moment magnifier method (6.6.4), step by step, for many loads at once."""

import numpy as np

from service.codes.aci import slenderness
from service.codes.aci.column import AciColumn
from service.codes.aci.edition import Edition
from service.codes.common.magnifier import MagnifiedMoments, Magnifier
from service.codes.second_order import MethodLimit, end_moment_ratio
from service.core.arrays import Floats
from service.model.findings import ROUNDING
from service.model.loads import MemberLoads
from service.model.member import Spans

_ROUND_OFF = 1e-3  # of the minimum moment: smaller end moments count as none, whatever their signs


def _growth(steps: Magnifier, Mc: Floats) -> Floats:
    """Second-order over first-order moment (6.2.5.3) at the top, the bottom and along the length.

    Mc is compared with the end that it grows from.
    """
    ends = np.abs(steps.ends)
    at_M2 = np.where(ends >= ends.max(axis=0), steps.first_order, np.inf).min(axis=0)
    return np.vstack([ends / steps.first_order, Mc / at_M2])


def _method_limits(code: Edition, steps: Magnifier, growth: Floats) -> list[MethodLimit]:
    if code.limits_moment_growth:
        clause = code.clause("6.2.5.3", "")
        ratio, most = np.maximum(growth.max(axis=0), 1.0), slenderness.SECOND_ORDER_LIMIT
        return [MethodLimit("second_order_ratio", clause, ratio, most, growth.argmax(axis=0))]
    return [
        MethodLimit("klu_r", "10.11.5", steps.klu_r, 100.0),
        MethodLimit("delta_s", "10.13.6", steps.delta_s, 2.5),
    ]


def magnify(
    column: AciColumn, loads: MemberLoads, axis: int, spans: Spans, bar_inertia: Floats
) -> MagnifiedMoments:
    """Work out the design moments about x (axis 0) or y (axis 1)."""
    code = column.code
    e_min = slenderness.least_eccentricity(code, column.outline.extents[1 - axis])
    steps = Magnifier(
        column, loads, axis, spans, Ec=column.Ec, bar_inertia=bar_inertia, least_eccentricity=e_min
    )
    size, M_min = np.abs(steps.M2), steps.M_min
    q = end_moment_ratio(steps.M2, steps.M1, spans.uniform_moment | (size < _ROUND_OFF * M_min))

    # Is the member slender enough for a larger moment between its ends?
    limit = np.where(spans.sway, slenderness.SWAY_LIMIT, slenderness.braced_limit(q))
    between_ends = steps.is_slender(limit) & (loads.P > 0)
    if not code.sway_always_peaks:
        may_peak = spans.lu / steps.r > slenderness.along_length_limit(steps.axial_share)
        between_ends &= may_peak | ~spans.sway

    # If so, M2 is magnified, or the minimum moment if that is at least as large.
    minimum_governs = between_ends & (M_min * (1 + ROUNDING) > size)
    Cm_of_ends = slenderness.moment_gradient_factor(code, q)
    Cm = np.where(minimum_governs & ~spans.minimum_keeps_Cm, 1.0, Cm_of_ends)
    delta = steps.delta(Cm, between_ends)
    Mc = steps.design_moment(delta, minimum_governs)

    growth = _growth(steps, Mc)
    working = steps.working(limit=limit, Cm=Cm, delta=delta, Mc=Mc, growth=growth)
    return steps.moments(
        working,
        _method_limits(code, steps, growth),
        q=q,
        between_ends=between_ends,
        minimum_governs=minimum_governs,
        delta_of_ends=steps.delta(Cm_of_ends, between_ends),
    )
