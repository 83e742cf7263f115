"""Hand methods, shown beside the exact answer. They never decide a verdict."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.codes.strength import SectionStrength
from service.core.arrays import Floats, Mask
from service.core.levels import check_loads
from service.core.rays import states_toward
from service.core.surface import FailureSurface, NoReduction
from service.handbook import bresler
from service.model.measures import Flags, Forces, Maybe, Moments, Rows


@dataclass(frozen=True, kw_only=True)
class Approximation(Rows):
    applicable: Annotated[Flags, "Whether the method holds for this section and this load."]
    reason: Annotated[list[str | None], "Why the method does not apply. Null if it does."]
    ok: Annotated[
        list[bool | None],
        "Whether the load passes by this method alone. Null where it does not apply.",
    ]


@dataclass(frozen=True, kw_only=True)
class ReciprocalLoad(Approximation):
    Pnx0: Annotated[
        Maybe[Forces],
        "The axial strength before phi with ey alone, bending about x. Null unless P is compression.",
    ]
    Pny0: Annotated[
        Maybe[Forces],
        "The axial strength before phi with ex alone, bending about y. Null unless P is compression.",
    ]
    Po: Annotated[Forces, "The concentric strength, before phi and the cap."]
    Pn: Annotated[
        Maybe[Forces],
        "The estimate, from 1 / Pn = 1 / Pnx0 + 1 / Pny0 - 1 / Po. Null unless P is compression.",
    ]
    phi: Annotated[
        Maybe[Floats],
        "The lesser strength reduction of the two one-axis states. Null unless P is compression.",
    ]
    phiPn: Annotated[
        Maybe[Forces],
        "The estimated design strength, within the cap. Null unless P is compression.",
    ]


@dataclass(frozen=True, kw_only=True)
class LoadContour(Approximation):
    Pn: Annotated[
        Maybe[Forces],
        "The axial load at which the contour is taken: P / phi, with the exact answer's phi, or 1 "
        "where that is null.",
    ]
    Mnx0: Annotated[
        Maybe[Moments],
        "The size of the moment strength about x alone at Pn, before phi. Null if there is none.",
    ]
    Mny0: Annotated[
        Maybe[Moments],
        "The size of the moment strength about y alone at Pn, before phi. Null if there is none.",
    ]
    alpha: Annotated[Maybe[Floats], "The exponent, as given or computed. Null if none fits."]
    sum: Annotated[
        Maybe[Floats],
        "(Mnx / Mnx0)^alpha + (Mny / Mny0)^alpha; above 1 fails. Null with no moment strength.",
    ]


def verdicts(passes: Mask, *exclusions: tuple[Mask, str]) -> Approximation:
    """A hand method's outcome for each load. The first exclusion that holds gives the reason."""
    reasons = np.full(len(passes), None, dtype=object)
    applicable = np.ones(len(passes), dtype=bool)
    for holds, reason in reversed(exclusions):
        reasons[holds], applicable[holds] = reason, False
    ok = [bool(p) if applies else None for p, applies in zip(passes, applicable, strict=True)]
    return Approximation(applicable=applicable, reason=reasons.tolist(), ok=ok)


def reciprocal_load(strength: SectionStrength, loads: Floats) -> ReciprocalLoad:
    P, Po = loads[0], strength.Po
    compressed = P > 0
    usable = np.where(compressed, loads, [[1.0], [0.0], [0.0]])
    about_x = states_toward(strength.surface, usable * [[1.0], [1.0], [0.0]])
    about_y = states_toward(strength.surface, usable * [[1.0], [0.0], [1.0]])
    Pnx0, Pny0 = (
        np.where(compressed, np.minimum(states.forces[0], Po), np.nan)
        for states in (about_x, about_y)
    )
    with np.errstate(divide="ignore"):
        Pn = bresler.reciprocal_load(Pnx0, Pny0, Po)
    phi = np.where(compressed, np.minimum(about_x.phi, about_y.phi), np.nan)
    phiPn = np.minimum(phi * Pn, strength.phiPn_max)
    verdict = verdicts(
        phiPn >= P,
        (~compressed, "The method needs axial compression; this load has none, or tension."),
        (Pn < bresler.LEAST_AXIAL_SHARE * Po, "Pn is below 0.1 Po."),
    )
    every_Po = np.full(len(P), Po)
    return ReciprocalLoad(
        **vars(verdict), Pnx0=Pnx0, Pny0=Pny0, Po=every_Po, Pn=Pn, phi=phi, phiPn=phiPn
    )


def _nominal_surface(strength: SectionStrength) -> FailureSurface:
    """The failure surface with no strength reduction and no axial cap."""
    exact = strength.surface
    if exact.reduction.least == 1 and np.isinf(exact.axial_cap):
        return exact
    return FailureSurface(
        exact.outline,
        exact.bars,
        exact.materials,
        NoReduction(exact.reduction.strain_limits),
        strength.Po,
        strength.moment_origin,
        exact.watchdog,
    )


def load_contour(
    strength: SectionStrength, loads: Floats, phi: Floats, alpha: float | None
) -> LoadContour:
    """Bresler's load contour. If `alpha` is None, it is fitted to the section at each load's Pn."""
    nominal = _nominal_surface(strength)
    Pn, Mnx, Mny = loads / np.nan_to_num(phi, nan=1.0)
    x_sign, y_sign = np.where(loads[1:] < 0, -1.0, 1.0)

    def moment_strength(x: Floats, y: Floats) -> Floats:
        # Only the moment's direction matters, and rays very near the P axis are slow to solve.
        size = 0.02 * strength.Po * nominal.outline.radius / np.hypot(x, y)
        probe = np.nan_to_num(np.array([Pn, x * size, y * size]))
        return check_loads(nominal, probe)[1]

    Mnx0, Mny0 = moment_strength(x_sign, 0 * Pn), moment_strength(0 * Pn, y_sign)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        if alpha is None:
            diagonal = moment_strength(x_sign * Mnx0, y_sign * Mny0)
            exponent = bresler.contour_exponent(diagonal / np.hypot(Mnx0, Mny0))
        else:
            exponent = np.full(len(Pn), alpha)
        total = bresler.contour_sum(np.abs(Mnx) / Mnx0, np.abs(Mny) / Mny0, exponent)
    verdict = verdicts(
        (total <= 1) & (loads[0] <= strength.phiPn_max),
        (Pn < 0, "The method is not calibrated for axial tension."),
        (~np.isfinite(total), "The section has no moment strength at this axial load."),
        (exponent <= 0, "The section's contour has no such exponent."),
    )
    return LoadContour(**vars(verdict), Pn=Pn, Mnx0=Mnx0, Mny0=Mny0, alpha=exponent, sum=total)
