"""The rules of imperfection, slenderness and nominal curvature (5.2, 5.8.3, 5.8.8, 6.1(4))."""

import numpy as np

from service.core.arrays import Floats, clamp
from service.model.customary import MPA, mm
from service.model.working.figures import greatest, named


def least_eccentricity(h: float) -> float:
    """The least eccentricity, e0 (6.1(4))."""
    e0: float = greatest(h / 30, mm(20))
    return e0


def imperfection(l0: Floats) -> Floats:
    """The imperfection ei, at the greatest inclination that 5.2(5) can give (5.2(7), 5.2(9))."""
    return l0 / 400


def relative_force(force: Floats, Ac: float, fcd: float) -> Floats:
    """n of the axial force, or omega of the bars' yield force (5.8.3.1(1))."""
    return force / (Ac * fcd)


def slenderness_limit(n: Floats, omega: Floats, creep: Floats, rm: Floats) -> Floats:
    """The slenderness up to which it is neglected (5.13N); infinite without compression."""
    A = named("A", 1 / (1 + 0.2 * creep), "For creep", "5.8.3.1(1)")
    B = named("B", np.sqrt(1 + 2 * omega), "For the bars", "5.8.3.1(1)")
    C = named("C", 1.7 - rm, "For the moment ratio", "5.8.3.1(1)")
    return np.where(n > 0, 20 * A * B * C / np.sqrt(np.maximum(n, 1e-300)), np.inf)


def equivalent_moment(M02: Floats, M01: Floats) -> Floats:
    """M0e (5.32). If both ends oppose the deflection, it is the one that does so less."""
    return np.maximum(0.6 * M02 + 0.4 * M01, np.minimum(0.4 * M02, M02))


def axial_load_factor(n: Floats, omega: Floats) -> Floats:
    """The curvature's correction for axial load, Kr (5.36), with nbal = 0.4."""
    return clamp((1 + omega - n) / (0.6 + omega), 0.0, 1.0)


def creep_factor(fck: float, slenderness: Floats, creep: Floats) -> Floats:
    """The curvature's correction for creep, Kphi (5.37)."""
    beta = named("β", 0.35 + fck / MPA / 200 - slenderness / 150, "Weight of creep", "5.8.8.3(4)")
    return np.maximum(1 + beta * creep, 1.0)


def effective_depth(h: float, i_s: Floats) -> Floats:
    """The d of bars that are spread over the depth, from their radius of gyration (5.35)."""
    return h / 2 + i_s


def basic_curvature(yield_strain: float, d: Floats) -> Floats:
    """The curvature at which the bars yield, 1/r0 (5.8.8.3(1))."""
    return yield_strain / (0.45 * d)


def curvature_factor(moment_ratio: Floats) -> Floats:
    """c (5.8.8.2(4)): 10, and 8 under a constant moment.

    The code gives nothing between them. It falls from M01 = M02 / 2 on, so that there is no step.
    """
    return clamp(10 - 4 * (moment_ratio - 0.5), 8.0, 10.0)


def deflection(curvature: Floats, l0: Floats, c: Floats) -> Floats:
    """e2 (5.8.8.2(3))."""
    return curvature * l0**2 / c


def greatest_moment(M02: Floats, M01: Floats, M0e: Floats, M2: Floats) -> Floats:
    """The design moment of 5.31, and at least the lesser end's with half of M2."""
    return np.maximum(np.maximum(M02, M0e + M2), np.abs(M01) + M2 / 2)


def greatest_reversed(lesser_end: Floats, added: Floats, M0e: Floats, M2: Floats) -> Floats:
    """The design moment against the larger end moment. The end holds an `added` imperfection.

    Half of M2 comes with the lesser end as `greatest_moment` has it, which that imperfection eases.
    """
    return np.maximum(np.maximum(lesser_end, M0e + M2), lesser_end - 2 * added + M2 / 2)
