"""The steps of the moment magnifier method, for many loads at once."""

from dataclasses import dataclass
from math import pi
from typing import Annotated

import numpy as np

from service.codes.second_order import (
    AxisMoments,
    AxisSlenderness,
    MethodLimit,
    for_buckling,
    gyration_radius,
    larger_first,
    reversed_least,
    sway_magnifier,
    with_sway,
)
from service.core.arrays import Floats, Mask
from service.core.outline import Polygon
from service.model.column import Column
from service.model.findings import ROUNDING
from service.model.loads import MemberLoads
from service.model.measures import Before, Forces, Maybe, Stiffnesses
from service.model.member import Spans

CHOICES = (
    "stiffness",
    "radius",
    "minimum_moment_Cm",
)  # the fields of `MethodChoices` that it reads
STIFFNESS_REDUCTION = 0.75  # ACI 318, 6.6.4.5.2; phi_m in CSA A23.3, 10.15.3
_BEFORE_SWAY = Before("delta_s")


@dataclass(frozen=True, kw_only=True)
class MagnifierWorking(AxisSlenderness):
    k_nonsway: Annotated[Floats, "ACI 318, CSA A23.3: the k in Pc.", _BEFORE_SWAY]
    EI: Annotated[
        Stiffnesses,
        "ACI 318, CSA A23.3: the effective stiffness, over 1 + the sustained share.",
        _BEFORE_SWAY,
    ]
    Pc: Annotated[
        Forces, "ACI 318, CSA A23.3: the critical load, pi^2 EI / (k_nonsway lu)^2.", _BEFORE_SWAY
    ]
    Cm: Annotated[
        Floats,
        "ACI 318, CSA A23.3: the factor for the moment's gradient, 1 if uniform.",
        _BEFORE_SWAY,
    ]
    delta: Annotated[
        Maybe[Floats],
        "ACI 318, CSA A23.3: the magnifier between the ends, Cm / (1 - P / 0.75 Pc) and at least "
        "1. It is 1 where it is not applied, and null if the column buckles.",
        _BEFORE_SWAY,
    ]
    second_order_ratio: Annotated[
        Maybe[Floats],
        "ACI 318, CSA A23.3: the most that a first-order moment grows, which ACI 318 holds to 1.4 "
        "from 318-08 on. Null if the column buckles.",
        Before("angle"),
    ]


@dataclass(frozen=True, kw_only=True)
class MagnifiedMoments(AxisMoments):
    """The design moments, with the branches that each load took to them."""

    working: MagnifierWorking
    q: Floats  # M1 / M2, positive in single curvature
    magnified: Mask  # between its ends
    minimum_governs: Mask


def approximate_radius(depth: float) -> float:
    return 0.3 * depth


def gross_stiffness(Ec: float, Ig: Floats) -> Floats:
    return 0.4 * Ec * Ig


def stiffness_with_bars(Ec: float, Ig: Floats, Es: float, Ise: Floats) -> Floats:
    return 0.2 * Ec * Ig + Es * Ise


def after_creep(EI: Floats, sustained: Floats) -> Floats:
    return EI / (1 + sustained)


def critical_load(EI: Floats, k: Floats, lu: Floats) -> Floats:
    return pi**2 * EI / (k * lu) ** 2


def buckling_share(P: Floats, Pc: Floats, reduction: float = STIFFNESS_REDUCTION) -> Floats:
    return P / (reduction * Pc)


def moment_magnifier(Cm: Floats, share: Floats) -> Floats:
    """delta, from the load's share of what buckles the column; NaN where it buckles."""
    margin = 1 - share
    return np.maximum(Cm / np.where(margin > 0, margin, np.nan), 1.0)


def first_order_size(moment: Floats, M_min: Floats) -> Floats:
    """What the growth of a moment is measured from. M_min counts as a first-order moment."""
    return np.maximum(np.abs(moment), np.maximum(M_min, 1e-6))


def radius_of_gyration(column: Column, spans: Spans, axis: int) -> Floats:
    """The exact radius, or 0.3 h for a rectangle where the engineer chooses that."""
    outline = column.outline
    exact = gyration_radius(for_buckling(outline.spread, axis), column.Ag)
    is_rectangle = isinstance(outline, Polygon) and outline.is_rectangle
    approximate = approximate_radius(outline.extents[1 - axis])
    return np.where(spans.approximate_radius & is_rectangle, approximate, exact)


def stiffness(
    column: Column, Ec: float, spans: Spans, axis: int, bars: Floats, sustained: Floats
) -> Floats:
    """EI is 0.4 Ec Ig, or 0.2 Ec Ig + Es Ise, over 1 + the sustained share of the load."""
    Ig = column.outline.spread[..., None]
    with_bars = stiffness_with_bars(Ec, Ig, column.steel.Es, bars)
    EI = np.where(spans.with_bars, with_bars, gross_stiffness(Ec, Ig))
    return after_creep(for_buckling(EI, axis), sustained)


class Magnifier:
    """The steps that the codes share, about x (axis 0) or y (axis 1).

    A code decides which loads are magnified between the ends, and with what Cm.
    """

    def __init__(
        self,
        column: Column,
        loads: MemberLoads,
        axis: int,
        spans: Spans,
        *,
        Ec: float,
        bar_inertia: Floats,
        least_eccentricity: float,
    ) -> None:
        self.P, self.spans = loads.P, spans
        self.axial_share = loads.P / (column.fc * column.Ag)
        # The storey's sway raises the end moments, however stocky the column is.
        self.delta_s = sway_magnifier(spans.storey_load)
        self.ends = with_sway(loads.moments[axis], loads.sway[axis], self.delta_s)
        self.M2, self.M1 = larger_first(self.ends)
        self.M_min = np.maximum(loads.P, 0) * least_eccentricity
        self.first_order = first_order_size(loads.moments[axis], self.M_min)
        self.r = radius_of_gyration(column, spans, axis)
        self.klu_r = spans.k * spans.lu / self.r
        self.EI = stiffness(column, Ec, spans, axis, bar_inertia, loads.sustained)
        self.Pc = critical_load(self.EI, spans.k_nonsway, spans.lu)
        self._buckling_share = buckling_share(loads.P, self.Pc)
        self._storey_buckles = np.isnan(self.delta_s)

    def is_slender(self, limit: Floats) -> Mask:
        return self.klu_r > limit * (1 + ROUNDING)

    def delta(self, Cm: Floats, between_ends: Mask) -> Floats:
        """The magnifier of the loads that peak `between_ends`; NaN where the column buckles."""
        return np.where(between_ends, moment_magnifier(Cm, self._buckling_share), 1.0)

    def design_moment(self, delta: Floats, minimum_governs: Mask) -> Floats:
        """Mc. A storey that buckles leaves no design moment at all."""
        Mc = delta * np.where(minimum_governs, self.M_min, np.abs(self.M2))
        return np.where(self._storey_buckles, np.nan, Mc)

    def working(
        self, *, limit: Floats, Cm: Floats, delta: Floats, Mc: Floats, growth: Floats
    ) -> MagnifierWorking:
        """`growth` holds the second-order over the first-order moment, as (place, load)."""
        M_top, M_bottom = np.where(self._storey_buckles, np.nan, self.ends)
        return MagnifierWorking(
            lu=self.spans.lu,
            r=self.r,
            klu_r=self.klu_r,
            limit=limit,
            slender=self.is_slender(limit),
            sway=self.spans.sway,
            k=self.spans.k,
            k_nonsway=self.spans.k_nonsway,
            EI=self.EI,
            Pc=self.Pc,
            Cm=Cm,
            delta=delta,
            delta_s=self.delta_s,
            M_top=M_top,
            M_bottom=M_bottom,
            M_min=self.M_min,
            Mc=Mc,
            second_order_ratio=np.maximum(growth.max(axis=0), 1.0),
        )

    def moments(
        self,
        working: MagnifierWorking,
        limits: list[MethodLimit],
        *,
        q: Floats,
        between_ends: Mask,
        minimum_governs: Mask,
        delta_of_ends: Floats,
    ) -> MagnifiedMoments:
        """The end moments are magnified by `delta_of_ends`, and M_min by the working's delta."""
        return MagnifiedMoments(
            working=working,
            ends=self.ends,
            between_ends=between_ends | self.spans.transverse_load,
            peaks=delta_of_ends * np.array([self.M2, self.M1]),
            minima=self._least_moments(working.delta, between_ends & ~self._storey_buckles),
            instability=np.maximum(self._buckling_share, self.spans.storey_load),
            may_buckle=self.spans.given,
            limits=limits,
            q=q,
            magnified=between_ends,
            minimum_governs=minimum_governs,
        )

    def _least_moments(self, delta: Floats, magnified: Mask) -> Floats:
        """M_min in M2's sense where it is the larger, and against M2, as (sense, load)."""
        size, M_min = np.abs(self.M2), self.M_min
        along = np.where(M_min * (1 + ROUNDING) > size, M_min, np.nan)
        scale = np.where(magnified, np.where(self.M2 < 0, -delta, delta), np.nan)
        moments: Floats = scale * np.array([along, -reversed_least(M_min, size)])
        return moments
