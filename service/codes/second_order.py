"""What a design code answers about slenderness, and the section properties that all of them use."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple, TypeVar

import numpy as np

from service.core.arrays import Floats, Indices, Mask
from service.model.cage import Cage
from service.model.measures import Flags, Lengths, Maybe, Moments, RowsByCode

Record = TypeVar("Record")

_SKEW = 1e-3  # a smaller product of inertia, over the polar moment, comes from rounded coordinates


@dataclass(frozen=True, kw_only=True)
class AxisSlenderness(RowsByCode):
    """The figures of a moment magnifier, or those of nominal curvature."""

    lu: Annotated[Lengths, "The unsupported length (l in Eurocode 2)."]
    r: Annotated[Lengths, "The radius of gyration (i in Eurocode 2)."]
    klu_r: Annotated[Floats, "The slenderness ratio, k lu / r (lambda in Eurocode 2)."]
    limit: Annotated[
        Maybe[Floats],
        "The klu_r up to which slenderness is neglected (ACI 318 6.2.5, CSA A23.3 10.15.2, "
        "Eurocode 2 5.8.3.1). Null if there is no bound, as under tension in Eurocode 2.",
    ]
    slender: Annotated[Flags, "Whether `klu_r` is above `limit`."]
    sway: Annotated[Flags, "Whether the column is taken as unbraced about this axis."]
    k: Annotated[Floats, "The effective length factor in `klu_r`."]
    delta_s: Annotated[
        Maybe[Floats] | None,
        "The magnifier of the sway moments: 1 if braced, and null if the storey buckles. Under "
        "Eurocode 2 it is absent without a storey's sway.",
    ] = None
    M_top: Annotated[
        Maybe[Moments],
        "The signed moment at the top, with its sway part magnified. Eurocode 2 adds its "
        "imperfection and least eccentricity. Null if the storey buckles.",
    ]
    M_bottom: Annotated[
        Maybe[Moments], "The signed moment at the foot, made as `M_top` is, and null with it."
    ]
    M_min: Annotated[
        Moments,
        "P times the code's least eccentricity (M2,min; NEd e0). It acts about one axis at a time.",
    ]
    Mc: Annotated[
        Maybe[Moments],
        "The size of the design moment about this axis (MEd in Eurocode 2). Null if the column or "
        "its storey buckles.",
    ]
    angle: Annotated[
        Floats | None,
        "Only where the axes are turned, as in a skew section: the direction of the moments that "
        "these figures are for, in degrees from +y toward +x.",
    ] = None
    e_plastic: Annotated[
        Lengths | None,
        "Only with unequal steel: the eccentricity of the plastic centroid, about which the "
        "column is bent as well.",
    ] = None
    M_checked: Annotated[
        Moments | None,
        "Only with `angle` or `e_plastic`: the worst section's moment about this axis.",
    ] = None


@dataclass(frozen=True)
class MethodLimit:
    """A bound beyond which the code's method for slenderness may not be used."""

    name: str
    clause: str
    values: Floats
    limit: float
    place: Indices | None = None  # of each value, in PLACES


@dataclass(frozen=True, kw_only=True)
class Imperfect:
    """Design moments with an imperfection, which acts about one axis at a time.

    Each comes in two senses, first that which is worse for a symmetric section. NaN does not act.
    """

    ends: Floats  # (sense, end, load)
    peaks: Floats  # (sense, load): the greatest anywhere along the member
    least: Floats  # the size that the least eccentricity has raised them to


@dataclass(frozen=True, kw_only=True)
class AxisMoments:
    """Each load's design moments about one axis."""

    working: AxisSlenderness
    ends: Floats  # at the top and at the bottom
    between_ends: Mask  # where the moment along the length is checked too
    peaks: Floats  # along the length: in the larger end moment's sense, and in the smaller's
    minima: Floats  # (sense, load): least moments, which act about one axis at a time; else NaN
    instability: Floats  # the load over what buckles the column or its storey
    may_buckle: Mask  # where the method has such a load
    limits: list[MethodLimit]
    imperfect: Imperfect | None = None  # in place of `minima`


def inertia_of_bars(cage: Cage) -> Floats:
    """The bars' second moments, shaped (2, 2, 1) and laid out as an outline's `spread`."""
    inertia: Floats = ((cage.position * cage.area) @ cage.position.T)[..., None]
    return inertia


class BarTotals(NamedTuple):
    """The bars as slenderness sees them: one cage for all the loads, or one for each load."""

    inertia: Floats
    area: Floats

    @classmethod
    def of(cls, cage: Cage) -> "BarTotals":
        return cls(inertia_of_bars(cage), cage.area.sum(keepdims=True))


def is_skew(inertia: Floats) -> Mask:
    """Whether there is a product of inertia, so that x and y are not principal axes."""
    skew: Mask = np.abs(inertia[0, 1]) > _SKEW * (inertia[0, 0] + inertia[1, 1])
    return skew


def for_buckling(inertia: Floats, axis: int) -> Floats:
    """The inertia about x (axis 0) or y (axis 1). A skew section takes its weakest for both."""
    half_gap = np.hypot((inertia[0, 0] - inertia[1, 1]) / 2, inertia[0, 1])
    least = (inertia[0, 0] + inertia[1, 1]) / 2 - half_gap
    about: Floats = np.where(is_skew(inertia), least, inertia[1 - axis, 1 - axis])
    return about


def gyration_radius(inertia: Floats, area: Floats | float) -> Floats:
    radius: Floats = np.sqrt(inertia / area)
    return radius


def larger_first(ends: Floats) -> Floats:
    """Order the end moments as M2 and M1, keeping their signs."""
    return np.where(np.abs(ends[0]) >= np.abs(ends[1]), ends, ends[::-1])


def end_moment_ratio(M2: Floats, M1: Floats, uniform: Mask) -> Floats:
    """M1 / M2, positive in single curvature. It is 1 with no moment, or with transverse load."""
    ratio: Floats = np.divide(M1, M2, out=np.ones(len(M2)), where=(M2 != 0) & ~uniform)
    return ratio


def reversed_least(least: Floats, moment: Floats) -> Floats:
    """The least moment that acts against a first-order `moment` of the other sense.

    It fades by as much as that moment passes it, so that it does not vanish in one step.
    """
    return np.minimum(least, 2 * least - moment)


def sway_magnifier(storey_load: Floats) -> Floats:
    """delta_s, from the storey's share of its buckling load; NaN where the storey buckles."""
    return 1 / np.where(storey_load < 1, 1 - storey_load, np.nan)


def sway_moments(first_order: Floats, sway_part: Floats) -> Floats:
    """The sway moments Ms. A moment that names no sway part sways whole."""
    return np.where(np.isnan(sway_part), first_order, sway_part)


def with_sway(first_order: Floats, sway_part: Floats, delta_s: Floats) -> Floats:
    """Mns + delta_s Ms at each end."""
    gain = np.where(np.isnan(delta_s), 1.0, delta_s) - 1
    ends: Floats = first_order + gain * sway_moments(first_order, sway_part)
    return ends


def picked(records: Sequence[Record], choice: Indices) -> Record:
    """Merge records of arrays, taking each load's row from the record that `choice` numbers."""
    rows, columns = np.arange(len(choice)), {}
    for name in vars(records[0]):
        options = [getattr(record, name) for record in records]
        if any(each is not None for each in options):
            stacked = [np.full(len(rows), np.nan) if each is None else each for each in options]
            columns[name] = np.array(stacked)[choice, rows]
    return type(records[0])(**columns)
