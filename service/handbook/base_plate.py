"""A concentrically loaded base plate under a wide-flange column (AISC 360 J8, Manual part 14)."""

from dataclasses import dataclass
from math import ceil
from typing import Annotated, NamedTuple

from service.model import meanings
from service.model.findings import (
    Check,
    Fault,
    Omission,
    RefusalError,
    Result,
    all_ok,
    at_least,
    at_most,
    refuse_any,
    superseded,
    within,
)
from service.model.measures import Area, Force, Length, Stress
from service.model.working.figures import greatest, least, named, root


class Method(NamedTuple):
    source: str
    bearing: float  # the usable share of f'c, with no confinement
    bending: float  # t = l sqrt(bending * pressure / Fy)
    factors: str  # where those two come from
    is_current: bool
    has_lambda: bool = True


METHODS = {
    "lrfd": Method(
        "AISC 360-22",
        0.65 * 0.85,
        2 / 0.9,
        "0.5525 is 0.85 φ_c, with φ_c = 0.65; 20/9 is 2 / 0.90.",
        True,
    ),
    "asd": Method(
        "AISC 360-22", 0.85 / 2.31, 2 * 1.67, "85/231 is 0.85 / 2.31, and 3.34 is 2 × 1.67.", True
    ),
    "lrfd_1999": Method(
        "AISC LRFD 1999",
        0.60 * 0.85,
        2 / 0.9,
        "0.51 is 0.85 φ_c, with φ_c = 0.60; 20/9 is 2 / 0.90.",
        False,
    ),
    "asd_1989": Method(
        "AISC ASD 1989",
        0.35,
        4.0,
        "Bearing is 0.35 f′_c; 4 is 3 / 0.75, for bending.",
        False,
        has_lambda=False,
    ),
}


@dataclass(frozen=True, kw_only=True)
class ColumnBase:
    d: float
    bf: float
    P: float
    fc: float
    Fy: float
    B: float | None = None
    N: float | None = None
    A2: float | None = None
    thickness: float | None = None


@dataclass(frozen=True, kw_only=True)
class BasePlate(Result):
    ok: Annotated[
        bool, "Whether the concrete bears the load, and any thickness that is given will do."
    ]
    ratio: Annotated[float, "P over `bearing_capacity`; above 1 fails."]
    method: Annotated[str, "The one that was applied, as a request names it."]
    B: Annotated[Length, "The plate's side along the flanges, as given or found."]
    N: Annotated[Length, "The plate's side along the web, as given or found."]
    A1_required: Annotated[Area, "The least plate that the concrete can bear P on."]
    bearing_capacity: Annotated[
        Force,
        "Of the concrete under the plate: the design strength for LRFD, the allowable load for ASD.",
    ]
    pressure: Annotated[Stress, "Under the plate: P / (B N)."]
    m: Annotated[Length, "The plate's overhang along the web, (N - 0.95 d) / 2."]
    n: Annotated[Length, "The plate's overhang along the flanges, (B - 0.8 bf) / 2."]
    n_prime: Annotated[Length, "The yield-line cantilever between the flanges, sqrt(d bf) / 4."]
    X: Annotated[
        float | None, "4 d bf / (d + bf)^2 times `ratio`, which gives lambda. Null for `asd_1989`."
    ]
    lambda_: Annotated[float, "The factor on `n_prime`, at most 1."]
    thickness: Annotated[Length, "The least that will do in bending, unrounded."]
    checks: Annotated[list[Check], meanings.CHECKS]
    not_checked: Annotated[list[Omission], meanings.NOT_CHECKED]


def _plan_size(base: ColumnBase, area: float, step: float) -> tuple[float, float]:
    """Choose B and N for about equal cantilevers, rounded up to `step` if the support has room."""

    def sized(step: float) -> tuple[float, float]:
        def rounded_up(length: float) -> float:
            return ceil(length / step - 1e-9) * step if step else length

        balanced_N = min(root(area) + (0.95 * base.d - 0.8 * base.bf) / 2, area / base.bf)
        N = base.N or rounded_up(max(base.d, area / base.B if base.B else balanced_N))
        return base.B or rounded_up(max(base.bf, area / N)), N

    B, N = sized(step)
    return (B, N) if within(B * N, base.A2 or B * N) else sized(0.0)


def base_plate(name: str, base: ColumnBase, step: float) -> BasePlate:
    method, d, bf, P = METHODS[name], base.d, base.bf, base.P
    refuse_any(
        [
            Fault(f"/{side}", f"The plate is smaller than its column: it must be at least {key}.")
            for side, given, key, column in (("B", base.B, "bf", bf), ("N", base.N, "d", d))
            if given and not within(column, given)
        ]
    )
    unconfined_area = named("A_0", P / (method.bearing * base.fc), "Area needed, unconfined")
    required = (
        greatest(unconfined_area / 2, least(unconfined_area, unconfined_area**2 / base.A2))
        if base.A2
        else unconfined_area
    )
    B, N = _plan_size(base, min(required, base.A2 or required), step)
    if not within(A1 := named("A_1", B * N, "Area of the plate"), base.A2 or A1):
        raise RefusalError.at("/A2", "The support is smaller than the plate or its column.")

    confinement = least(root(base.A2 / A1), 2.0) if base.A2 else 1.0
    capacity = named("P_p", method.bearing * base.fc * A1 * confinement, "Bearing strength", "J8")
    pressure = named("f_p", P / A1, "Pressure")
    m = named("m", (N - 0.95 * d) / 2, "Cantilever beyond the flanges")
    n = named("n", (B - 0.8 * bf) / 2, "Cantilever beyond their tips")
    n_prime = named("n′", root(d * bf) / 4, "Span between the flanges")
    X = named("X", 4 * d * bf / (d + bf) ** 2 * (P / capacity), "Use of the bearing under them")
    lambda_ = 1.0
    if method.has_lambda and X < 1:
        lambda_ = named("λ", least(2 * root(X) / (1 + root(1 - X)), 1.0), "Factor on n′")
    span = named("l", greatest(m, n, lambda_ * n_prime), "Longest span")
    thickness = named("t_min", span * root(method.bending * pressure / base.Fy), "Least thickness")
    checks = [at_most("bearing", f"{method.source}, bearing", P, capacity, "force")]
    omitted = [
        Omission("other_actions", "Moment, shear, uplift, anchors and welds are not checked.")
    ]
    if base.thickness:
        clause = f"{method.source}, plate bending"
        checks.append(at_least("thickness", clause, base.thickness, thickness, "length"))
    if base.A2:
        reason = "A2 is taken to be concentric with the plate, and similar to it in shape."
        omitted.append(Omission("support_shape", reason))
    return BasePlate(
        ok=all_ok(checks),
        ratio=P / capacity,
        method=name,
        B=B,
        N=N,
        A1_required=named("A_1,req", required, "Area needed, on this support")
        if base.A2
        else required,
        bearing_capacity=capacity,
        pressure=pressure,
        m=m,
        n=n,
        n_prime=n_prime,
        X=X if method.has_lambda else None,
        lambda_=lambda_,
        thickness=thickness,
        checks=checks,
        not_checked=omitted,
        warnings=[] if method.is_current else [superseded(method.source, "lrfd or asd")],
    )
