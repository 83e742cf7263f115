"""Buckling of a straight, prismatic column."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from math import inf, nan, pi
from typing import Annotated, Any, Literal, NamedTuple

import numpy as np

from service.model.customary import PSI
from service.model.findings import Notice, Result, superseded
from service.model.measures import Force, Maybe, OnWire, Stress
from service.model.working.figures import Figure, given, named, root, value_of

Kind = Literal["critical", "allowable", "design"]

ENDS = {"pinned-pinned": 1.0, "fixed-pinned": 0.7, "fixed-fixed": 0.5, "fixed-free": 2.0}
BLOCK_SLENDERNESS = 30  # below it nothing buckles
INELASTIC_UP_TO = 2.25  # the squash load over the elastic one, on AISC's curve


class Material(NamedTuple):
    allowable: float  # psi, like E
    E: float
    safety: float


MATERIALS = {  # table 3.1
    "cast_iron": Material(7_100, 14.2e6, 8),
    "wrought_iron": Material(15_400, 28.4e6, 5),
    "low_carbon_steel": Material(17_000, 30.6e6, 5),
    "medium_carbon_steel": Material(20_000, 31.3e6, 5),
}
ALLOYS = {  # table 3.5: the column yield stress in psi, and the exponent
    "14S-T4": (39_800, 1),
    "24S-T3": (48_000, 1),
    "24S-T4": (48_000, 1),
    "61S-T6": (41_100, 1),
    "14S-T6": (61_300, 2),
    "75S-T6": (74_200, 2),
}


class Empirical(NamedTuple):
    """An empirical column formula: stress = intercept - slope * slenderness ** power, in psi."""

    intercept: float
    slope: float
    power: int
    slenderness_range: tuple[float, float]
    kind: Kind


EMPIRICAL = {  # table 3.2
    "aisc_parabolic": Empirical(17_000, 0.485, 2, (0, 120), "allowable"),
    "chicago": Empirical(16_000, 70, 1, (0, 120), "allowable"),
    "area_railway": Empirical(15_000, 50, 1, (0, 150), "allowable"),
    "american_bridge": Empirical(19_000, 100, 1, (60, 120), "allowable"),
    "nyc_cast_iron": Empirical(9_000, 40, 1, (0, 70), "allowable"),
    "anc_steel_tube": Empirical(135_000, 15.9, 2, (0, 65), "critical"),
    "anc_aluminum": Empirical(34_500, 245, 1, (0, 94), "critical"),
    "anc_spruce": Empirical(5_000, 0.5, 2, (0, 70.7), "critical"),
}


@dataclass(frozen=True, kw_only=True)
class Strut:
    """A column's properties. Those that its method does not need may be NaN."""

    area: float
    length: float
    k: float
    r: float = nan
    E: float = nan
    Fy: float = nan
    eccentricity_ratio: float = nan  # e c / r^2
    G: float = nan
    J: float = nan
    Ip: float = nan
    Cw: float = 0.0
    twists_about_centroid: bool = True
    material: str = ""
    alloy: str = ""

    @property
    def slenderness(self) -> float:
        return named("λ", self.k * self.length / self.r, "Slenderness")

    @property
    def Fe(self) -> float:
        return named("F_e", pi**2 * self.E / self.slenderness**2, "Euler's stress")

    @property
    def transition_slenderness(self) -> float:
        """The slenderness at which Euler's stress is half the yield stress."""
        slenderness: float = pi * root(2 * self.E / self.Fy)
        return named("λ_t", slenderness, "Where Euler's stress is F_y / 2")

    def tabulated(self, symbol: str, value: float, dimension: str | None, source: str) -> float:
        """A table's value, which is a figure if the strut's own are."""
        return given(symbol, value, dimension, source) if isinstance(self.area, Figure) else value

    def peak_stress(self, stress: float) -> float:
        """The extreme fibre's stress under an average stress, by the secant formula."""
        peak: float = stress * (
            1 + self.eccentricity_ratio / np.cos(pi / 2 * root(stress / self.Fe))
        )
        return peak


def with_derived(known: dict[str, Any]) -> dict[str, Any]:
    """Add r and e c / r^2 to a strut's values, where they follow from the others."""
    known = dict(known)
    if known.keys() >= {"inertia", "area"}:
        known["r"] = named("r", root(known["inertia"] / known["area"]), "Radius of gyration")
    if known.keys() >= {"e", "c", "r"}:
        ratio = known["e"] * known["c"] / known["r"] ** 2
        known["eccentricity_ratio"] = named("m", ratio, "Eccentricity ratio")
    return known


@dataclass(frozen=True, kw_only=True)
class Buckling(Result):
    ok: Annotated[
        bool | None,
        "Only with P: whether the formula applies and P is within `load`. A critical load never "
        "gives true: it is then absent.",
    ] = None
    ratio: Annotated[Maybe[float] | None, "Only with P: P over `load`, and null with it."] = None
    method: Annotated[str, "The formula that was applied, as a request names it."] = ""
    kind: Annotated[
        Kind,
        "What `stress` and `load` are: `critical` is failure itself, and needs a factor of "
        "safety; `allowable` is for service loads; `design` is for factored loads.",
    ]
    applicable: Annotated[bool, "Whether the column lies within the formula's range."]
    reason: Annotated[str | None, "Why the formula does not apply. Absent if it does."] = None
    k: Annotated[float, "The effective length factor that was used."]
    slenderness: Annotated[Maybe[float], "k times the length, over r. Null with no r."]
    stress: Annotated[
        Maybe[Stress], "The mean compression that the formula gives. Null if it gives none above 0."
    ]
    load: Annotated[Maybe[Force], "`stress` times the area, and null with it."]
    nominal_stress: Annotated[
        Stress | None,
        "`stress` before phi or the factor of safety: for `aisc_360`, or with a `material`.",
    ] = None
    nominal_load: Annotated[
        Force | None, "`nominal_stress` times the area, and absent with it."
    ] = None
    allowable_load: Annotated[
        Force | None, "For `aisc_360`: the nominal load over 1.67, for ASD."
    ] = None
    slenderness_range: Annotated[tuple[float, float], OnWire.UNSENT]


def _result(
    strut: Strut,
    stress: float,
    kind: Kind,
    slenderness_range: tuple[float, float],
    *warnings: Notice,
) -> Buckling:
    low, high, slenderness = map(value_of, (*slenderness_range, strut.slenderness))
    reason = None
    if slenderness < low * (1 - 1e-9):
        reason = f"The slenderness is {slenderness:.1f}; the formula holds above {low:.1f}."
    elif slenderness > high * (1 + 1e-9):
        reason = f"The slenderness is {slenderness:.1f}; the formula holds below {high:.1f}."
    stress = named("F", stress, f"{kind.capitalize()} stress") if stress > 0 else nan
    return Buckling(
        kind=kind,
        applicable=reason is None,
        reason=reason,
        k=strut.k,
        slenderness=strut.slenderness,
        slenderness_range=slenderness_range,
        stress=stress,
        load=named("P_r", stress * strut.area, f"{kind.capitalize()} load"),
        warnings=list(warnings),
    )


def _nominal_load(stress: float, strut: Strut) -> float:
    return named("P_n", stress * strut.area, "Nominal load")


_RANGE_NOT_CHECKED = Notice(
    "range_not_checked", "Give Fy to check that the column buckles elastically."
)


def euler(strut: Strut) -> Buckling:
    if strut.material:
        material, table = MATERIALS[strut.material], "Table 3.1"
        allowable = strut.tabulated("F_a", material.allowable * PSI, "stress", table)
        E = strut.tabulated("E", material.E * PSI, "stress", table)
        safety = strut.tabulated("n", material.safety, None, f"the factor of safety, {table}")
        Fe, shortest = replace(strut, E=E).Fe, pi * root(E / (safety * allowable))
        slenderness_range = named("λ_min", shortest, "Where the stress reaches F_a"), inf
        found = _result(
            strut, Fe / safety, "allowable", slenderness_range, superseded(table, "aisc_360")
        )
        return replace(found, nominal_stress=Fe, nominal_load=_nominal_load(Fe, strut))
    if strut.Fy > 0:
        return _result(strut, strut.Fe, "critical", (strut.transition_slenderness, inf))
    return _result(strut, strut.Fe, "critical", (BLOCK_SLENDERNESS, inf), _RANGE_NOT_CHECKED)


def johnson(strut: Strut) -> Buckling:
    stress = strut.Fy * (1 - strut.Fy / (4 * strut.Fe))
    return _result(strut, stress, "critical", (0, strut.transition_slenderness))


def secant(strut: Strut) -> Buckling:
    """The average stress at which the extreme fibre first yields."""
    low, high = 0.0, min(strut.Fy, strut.Fe)
    for _ in range(60):
        stress = (low + high) / 2
        low, high = (stress, high) if strut.peak_stress(stress) < strut.Fy else (low, stress)
    return _result(strut, float(low), "critical", (0, inf))


def torsional(strut: Strut) -> Buckling:
    """Elastic torsional buckling of a section whose shear centre is its centroid."""
    warping = strut.Cw and pi**2 * strut.E * strut.Cw / (strut.k * strut.length) ** 2
    stress = (strut.G * strut.J + warping) / strut.Ip
    note = Notice(
        "torsion_only", "The shear centre is taken at the centroid. Flexure may buckle it first."
    )
    notes = [note] if strut.Fy > 0 else [note, _RANGE_NOT_CHECKED]
    found = _result(strut, stress, "critical", (0, inf), *notes)
    if not strut.twists_about_centroid:
        return replace(found, applicable=False, reason="The shear centre is not the centroid.")
    if stress > strut.Fy / 2:
        return replace(found, applicable=False, reason="Above Fy / 2 buckling is not elastic.")
    return found


def aluminum(strut: Strut) -> Buckling:
    """Johnson's generalized curve, up to where it touches Euler's."""
    column_yield, n = ALLOYS[strut.alloy]
    Fce = strut.tabulated("F_ce", column_yield * PSI, "stress", "Table 3.5")
    tangent_point = 1 + 2 / n  # the table's k; its K follows
    K = strut.tabulated("K", (1 - 1 / tangent_point) / tangent_point ** (n / 2), None, "Table 3.5")
    B = named("B", root(Fce / strut.Fe), "Relative slenderness")
    stress = Fce * (1 - K * B**n) if B * B < tangent_point else strut.Fe
    warning = superseded("Table 3.5", "the Aluminum Design Manual")
    return _result(strut, stress, "critical", (0, inf), warning)


def column_curve(squash: float, elastic: float) -> float:
    """The nominal strength on AISC's column curve, as a stress or a load (AISC 360 E3, I2.1b)."""
    if squash > INELASTIC_UP_TO * elastic:
        return 0.877 * elastic
    share: float = 0.658 ** (squash / elastic)
    return share * squash


def aisc_360(strut: Strut) -> Buckling:
    Fn = named("F_n", column_curve(strut.Fy, strut.Fe), "Nominal stress", "E3")
    notes = [Notice("flexural_only", "Slender elements (E7) and twisting (E4) are not checked.")]
    if strut.slenderness > 200:
        notes.append(Notice("very_slender", "AISC 360 advises a slenderness of at most 200."))
    found, Pn = _result(strut, 0.9 * Fn, "design", (0, inf), *notes), _nominal_load(Fn, strut)
    allowable = named("P_a", Pn / 1.67, "Allowable load, for ASD", "E1")
    return replace(found, nominal_stress=Fn, nominal_load=Pn, allowable_load=allowable)


def empirical(name: str, strut: Strut) -> Buckling:
    intercept, slope, power, slenderness_range, kind = EMPIRICAL[name]
    # An allowable stress is fitted to columns as built, so their end restraint is already in it.
    if kind == "allowable" and strut.k < 1:
        strut = replace(
            strut, k=strut.tabulated("k", 1.0, None, "the least that the formula takes")
        )
    stress = (intercept - slope * strut.slenderness**power) * PSI
    return _result(
        strut, stress, kind, slenderness_range, superseded(name, "the material's current code")
    )


class Method(NamedTuple):
    formula: Callable[[Strut], Buckling]
    needs: tuple[str, ...]
    may_use: tuple[str, ...] = ()


METHODS = {
    "euler": Method(euler, ("r", "E"), ("Fy", "material")),
    "johnson": Method(johnson, ("r", "E", "Fy")),
    "secant": Method(secant, ("r", "E", "Fy", "eccentricity_ratio")),
    "torsional": Method(
        torsional, ("G", "J", "Ip"), ("r", "E", "Cw", "Fy", "twists_about_centroid")
    ),
    "aluminum": Method(aluminum, ("r", "E", "alloy")),
    "aisc_360": Method(aisc_360, ("r", "E", "Fy")),
} | {name: Method(partial(empirical, name), ("r",)) for name in EMPIRICAL}


def buckling(method: str, strut: Strut, P: float | None) -> Buckling:
    found = replace(METHODS[method].formula(strut), method=method)
    if P is None:
        return found
    ratio = P / found.load
    passes = found.applicable and ratio <= 1
    return replace(found, ratio=ratio, ok=None if passes and found.kind == "critical" else passes)
