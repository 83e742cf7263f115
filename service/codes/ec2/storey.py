"""The second-order effects of a whole storey (5.8.2(6), H.2), beside those of the member alone."""

from dataclasses import replace

import numpy as np

from service.codes.ec2.column import Ec2Column
from service.codes.ec2.curvature import CurvatureWorking, design_moments
from service.codes.second_order import AxisMoments, BarTotals, picked, sway_magnifier, with_sway
from service.core.arrays import Floats
from service.model.loads import MemberLoads
from service.model.member import Spans


def _larger(one: Floats, other: Floats) -> Floats:
    return np.where(np.abs(other) > np.abs(one), other, one)


def _extremes(one: Floats, other: Floats) -> Floats:
    """The farthest in each sense, of two pairs of moments. The larger comes first."""
    both = np.concatenate([one, other])
    high, low = np.fmax.reduce(both), np.fmin.reduce(both)
    return np.where(np.abs(low) > np.abs(high), [low, high], [high, low])


def as_braced(loads: MemberLoads, spans: Spans, delta_s: Floats) -> tuple[MemberLoads, Spans]:
    """The storey's magnified moments, and the spans of a member that is braced under them."""
    sways = spans.storey_load > 0
    return (
        replace(loads, moments=with_sway(loads.moments, loads.sway, delta_s)),
        replace(spans, k=np.where(sways, spans.k_nonsway, spans.k), sway=spans.sway & ~sways),
    )


def _with_storey(
    column: Ec2Column, loads: MemberLoads, axis: int, spans: Spans, bars: BarTotals
) -> AxisMoments:
    """The worse of the member alone, and of a braced one under the storey's magnified moments (H.7).

    An unbraced member's effective length stands for the same sway, so the two are not added.
    """
    alone = design_moments(column, loads, axis, spans, bars)
    sways = spans.storey_load > 0
    delta_s = sway_magnifier(spans.storey_load)
    magnified, braced = as_braced(loads, spans, delta_s)
    swayed = design_moments(column, magnified, axis, braced, bars)
    assert alone.imperfect
    assert swayed.imperfect

    governs = sways & (swayed.working.Mc >= alone.working.Mc)
    working = picked([alone.working, swayed.working], governs.astype(np.intp))
    assert isinstance(working, CurvatureWorking)
    buckles = np.where(np.isnan(delta_s), np.nan, 1.0)
    return replace(
        alone,
        working=replace(
            working,
            sway=spans.sway,
            delta_s=delta_s,
            storey_governs=governs,
            **{name: getattr(working, name) * buckles for name in ("M_top", "M_bottom", "Mc")},
        ),
        ends=_larger(alone.ends, swayed.ends),
        between_ends=alone.between_ends | swayed.between_ends,
        peaks=_extremes(alone.peaks, swayed.peaks),
        instability=spans.storey_load,
        may_buckle=sways,
        imperfect=replace(
            alone.imperfect,
            ends=_extremes(alone.imperfect.ends, swayed.imperfect.ends),
            peaks=_extremes(alone.imperfect.peaks, swayed.imperfect.peaks),
        ),
    )


def about_both_axes(
    column: Ec2Column, loads: MemberLoads, spans: list[Spans], bars: BarTotals
) -> list[AxisMoments]:
    """Design moments about x and about y, with the storey's sway where its data is given."""
    method = _with_storey if any(each.storey_load.any() for each in spans) else design_moments
    return [method(column, loads, axis, each, bars) for axis, each in enumerate(spans)]
