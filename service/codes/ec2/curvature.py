"""The nominal curvature method (5.8.8), step by step, for many loads at once."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.codes.ec2 import slenderness
from service.codes.ec2.column import Ec2Column
from service.codes.second_order import (
    AxisMoments,
    AxisSlenderness,
    BarTotals,
    Imperfect,
    end_moment_ratio,
    for_buckling,
    gyration_radius,
    is_skew,
    larger_first,
    reversed_least,
)
from service.core.arrays import Floats, heading
from service.model.findings import ROUNDING
from service.model.loads import MemberLoads
from service.model.measures import Flags, Lengths, Moments
from service.model.member import Spans

_OFF_CENTRE = 0.01  # of the depth: a section within it counts as symmetrical


@dataclass(frozen=True, kw_only=True)
class CurvatureWorking(AxisSlenderness):
    l0: Annotated[Lengths, "Eurocode 2: the effective length, k lu (5.8.3.2)."]
    creep: Annotated[Floats, "Eurocode 2: the effective creep ratio, phi_ef (5.8.4)."]
    n: Annotated[Floats, "Eurocode 2: the relative axial force, NEd / (Ac fcd)."]
    omega: Annotated[Floats, "Eurocode 2: the mechanical steel ratio, As fyd / (Ac fcd)."]
    rm: Annotated[
        Floats, "Eurocode 2: M01 / M02 in `limit`; 1 if unbraced, or if imperfection governs."
    ]
    e_i: Annotated[Lengths, "Eurocode 2: the imperfection, l0 / 400 (5.2)."]
    M01: Annotated[
        Moments,
        "Eurocode 2: the lesser end moment, with the imperfection. Negative in double curvature.",
    ]
    M02: Annotated[Moments, "Eurocode 2: the size of the larger end moment, with the imperfection."]
    M0e: Annotated[Moments, "Eurocode 2: the first-order moment that M2 is added to (5.8.8.2)."]
    effective_depth: Annotated[Lengths, "Eurocode 2: the d in the curvature, h / 2 + is."]
    Kr: Annotated[Floats, "Eurocode 2: the curvature's factor for axial load (5.8.8.3)."]
    Kphi: Annotated[Floats, "Eurocode 2: the curvature's factor for creep (5.8.8.3)."]
    curvature_factor: Annotated[Floats, "Eurocode 2: the c in e2 = (1/r) l0^2 / c, from 8 to 10."]
    e2: Annotated[Lengths, "Eurocode 2: the deflection. Zero unless it is slender."]
    M2: Annotated[Moments, "Eurocode 2: the second-order moment, NEd e2 (5.8.8.2)."]
    storey_governs: Annotated[
        Flags | None,
        "Eurocode 2, with a storey's sway: whether these figures are those of a braced member "
        "under moments magnified by delta_s, and not of an unbraced one.",
    ] = None


def is_symmetrical(column: Ec2Column, axis: int) -> bool:
    """Whether the concrete's centroid and the steel's both lie at mid-depth (5.8.8.3(1))."""
    outline, cage = column.outline, column.cage
    one_face, other_face = outline.reach(np.eye(2)[:, [1 - axis] * 2] * (1, -1)).tolist()
    of_steel = float(cage.position[1 - axis] @ cage.area) / column.Ast
    off_centre = max(abs(one_face - other_face) / 2, abs(of_steel))
    return off_centre <= _OFF_CENTRE * (one_face + other_face) and not is_skew(outline.spread)


def bending_depth(column: Ec2Column, axis: int) -> float:
    """The depth in bending. A skew section deflects the way it is thinnest, about either axis."""
    outline = column.outline
    if is_skew(outline.spread):
        return float(outline.width(heading(np.radians(np.arange(180.0)))).min())
    return outline.extents[1 - axis]


def _equivalent(M02: Floats, M01: Floats, spans: Spans) -> Floats:
    """The equivalent moment (5.32) of a braced member with no load between its ends; else M02."""
    return np.where(spans.sway | spans.uniform_moment, M02, slenderness.equivalent_moment(M02, M01))


def _peaks(larger: Floats, smaller: Floats, added: Floats, M2: Floats, spans: Spans) -> Floats:
    """The peak moments, as (sense, load), each positive in its own sense, as `larger` is."""
    M02, M01, against = larger + added, smaller + added, added - smaller
    along = slenderness.greatest_moment(M02, M01, _equivalent(M02, M01, spans), M2)
    M0e = _equivalent(against, added - larger, spans)
    return np.array([along, slenderness.greatest_reversed(against, added, M0e, M2)])


def imperfect_end(size: Floats, added: Floats, least: Floats) -> tuple[Floats, Floats]:
    """The size of an end moment with the imperfection along it, and with that against it."""
    return np.maximum(size + added, least), np.maximum(added - size, reversed_least(least, size))


def _imperfect_ends(ends: Floats, sense: Floats, added: Floats, least: Floats) -> Floats:
    """The end moments, as (sense, end, load), with the imperfection along each and against it."""
    own = np.where(ends == 0, sense, np.sign(ends))
    along, against = imperfect_end(np.abs(ends), added, least)
    return np.array([own * along, -own * against])


def design_moments(
    column: Ec2Column, loads: MemberLoads, axis: int, spans: Spans, bars: BarTotals
) -> AxisMoments:
    """Work out the design moments about x (axis 0) or y (axis 1)."""
    N, ends, ones = np.maximum(loads.P, 0.0), loads.moments[axis], np.ones(len(loads))
    larger, smaller = larger_first(ends)
    sense = np.where(larger < 0, -1.0, 1.0)
    larger, smaller = sense * larger, sense * smaller

    # The imperfection adds to both end moments, in the sense of the larger.
    l0 = spans.k * spans.lu
    e_i = np.where(spans.given, slenderness.imperfection(l0), 0.0)
    M02, M01 = larger + N * e_i, smaller + N * e_i
    moment_ratio = end_moment_ratio(M02, M01, spans.uniform_moment)

    # Is the member slender? The moments' gradient earns nothing if imperfection is most of them.
    i = gyration_radius(for_buckling(column.outline.spread, axis), column.Ag) * ones
    n = slenderness.relative_force(loads.P, column.Ag, column.fcd)
    omega = slenderness.relative_force(bars.area * column.fyd, column.Ag, column.fcd) * ones
    rm = np.where(spans.sway | (N * e_i > larger), 1.0, moment_ratio)
    limit = slenderness.slenderness_limit(n, omega, spans.creep, rm)
    slender = l0 / i > limit * (1 + ROUNDING)

    # If so, it deflects by e2.
    i_s = gyration_radius(np.maximum(for_buckling(bars.inertia, axis), 0), bars.area)
    d = slenderness.effective_depth(bending_depth(column, axis), i_s * ones)
    Kr = slenderness.axial_load_factor(n, omega) if is_symmetrical(column, axis) else ones
    Kphi = slenderness.creep_factor(column.fc, l0 / i, spans.creep)
    c = slenderness.curvature_factor(moment_ratio)
    curvature = Kr * Kphi * slenderness.basic_curvature(column.fyd / column.steel.Es, d)
    e2 = np.where(slender, slenderness.deflection(curvature, l0, c), 0.0)
    M2 = N * e2

    # The design moments, with the imperfection and without it.
    M_min = N * slenderness.least_eccentricity(column.outline.extents[1 - axis])
    senses = np.array([sense, -sense])
    floors = [M_min, reversed_least(M_min, smaller)]
    peaks = np.maximum(_peaks(larger, smaller, N * e_i, M2, spans), floors)
    at_ends = M2 * spans.sway  # where an unbraced member takes it
    imperfect_ends = _imperfect_ends(ends, sense, N * e_i + at_ends, M_min)
    working = CurvatureWorking(
        lu=spans.lu,
        r=i,
        klu_r=l0 / i,
        limit=limit,
        slender=slender,
        sway=spans.sway,
        k=spans.k,
        M_top=imperfect_ends[0, 0],
        M_bottom=imperfect_ends[0, 1],
        M_min=M_min,
        Mc=peaks[0],
        l0=l0,
        creep=spans.creep,
        n=n,
        omega=omega,
        rm=rm,
        e_i=e_i,
        M01=M01,
        M02=M02,
        M0e=_equivalent(M02, M01, spans),
        effective_depth=d,
        Kr=Kr,
        Kphi=Kphi,
        curvature_factor=c,
        e2=e2,
        M2=M2,
    )
    return AxisMoments(
        working=working,
        ends=ends + np.where(ends == 0, sense, np.sign(ends)) * at_ends,
        between_ends=slender | spans.transverse_load,
        peaks=senses * _peaks(larger, smaller, 0 * N, M2, spans),
        minima=np.full(senses.shape, np.nan),
        instability=0 * N,
        may_buckle=np.zeros(len(N), dtype=bool),
        limits=[],
        imperfect=Imperfect(ends=imperfect_ends, peaks=senses * peaks, least=M_min),
    )
