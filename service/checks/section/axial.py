"""Concentric strength, and elastic stresses under a service load."""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from service.checks.column_result import ColumnResult
from service.codes.protocol import ColumnRules
from service.core.arrays import Floats
from service.core.rays import check_rays
from service.model import meanings
from service.model.findings import Check, Fault, Notice, refuse_any, within
from service.model.loads import Loads
from service.model.measures import Area, Flags, Force, Forces, Maybe, Point, Rows, Stress


@dataclass(frozen=True)
class AxialLoadResult(Rows):
    name: Annotated[list[str | None], meanings.LOAD_NAME]
    P: Annotated[Forces, meanings.P]
    ratio: Annotated[Floats, "P over the design strength under a load on the axis; above 1 fails."]
    ok: Annotated[Flags, "Whether `ratio` is at most 1."]


@dataclass(frozen=True)
class ServiceStresses:
    """Stresses on the transformed section. Under tension the concrete is taken as cracked."""

    n: Annotated[float, "The modular ratio, Es / Ec."]
    concrete_stress: Annotated[Stress, "Compression is positive. It is 0 under tension."]
    steel_stress: Annotated[Stress, "In the bars. Compression is positive."]


@dataclass(frozen=True, kw_only=True)
class AxialCapacity(ColumnResult):
    ok: Annotated[
        bool | None, "Only with loads: whether the section carries them all. It ignores `checks`."
    ] = None
    ratio: Annotated[
        float | None, "Only with loads: the greatest demand over capacity. Above 1 fails."
    ] = None
    Ag: Annotated[Area, "The gross area of the section (Ac in Eurocode 2)."]
    Ast: Annotated[Area, meanings.AST]
    rho: Annotated[float, meanings.RHO]
    Po: Annotated[
        Force,
        "The strength in uniform compression, before phi and the cap: 0.85 f'c (Ag - Ast) + fy "
        "Ast (ACI 318 22.4.2.2). Under CSA A23.3 it is Pro, and under Eurocode 2 NRd, both with "
        "factored materials.",
    ]
    Pn_max: Annotated[
        Force,
        "Po within the code's cap, before phi: in ACI 318, 0.80 Po with ties or 0.85 Po with a spiral.",
    ]
    phi: Annotated[float, meanings.PHI]
    phiPn_max: Annotated[Force, meanings.PHI_PN_MAX]
    phiPnt: Annotated[Force, "The design strength in pure tension, which is negative."]
    centroid: Annotated[Point, "Of the gross concrete, in the section's coordinates."]
    plastic_centroid: Annotated[
        Point, "Where the resultant of uniform compression acts, in the section's coordinates."
    ]
    checks: Annotated[
        list[Check], "The limits on the bars, such as the steel ratio. They do not bear on `ok`."
    ]
    governing: Annotated[
        int | None, "Only with loads: the index in `results`, from 0, of the worst."
    ] = None
    results: Annotated[
        AxialLoadResult | None, "Only with loads: each of them in order, with its ratio."
    ] = None
    Ast_required: Annotated[
        Maybe[Area] | None,
        "Only with loads: the steel that they need if it is concentric, and at least the code's "
        "minimum. Null if no amount will do.",
    ] = None
    service: Annotated[
        ServiceStresses | None, "Only with `service_load`: the elastic stresses under it."
    ] = None


def axial_capacity(
    rules: ColumnRules, loads: Loads | None, service_load: float | None
) -> AxialCapacity:
    column, strength = rules.column, rules.strength
    centroid = column.outline.centroid
    greatest_P = 0.0 if loads is None else float(loads.forces[0].max())
    result = AxialCapacity(
        code=rules.code.name,
        rules=rules,
        Ag=column.Ag,
        Ast=column.Ast,
        rho=column.rho,
        Po=strength.Po,
        Pn_max=strength.cap_share * strength.Po,
        phi=strength.surface.reduction.least,
        phiPn_max=strength.phiPn_max,
        phiPnt=strength.phiPnt,
        centroid=Point(*centroid.tolist()),
        plastic_centroid=Point(*(centroid + strength.plastic_centroid).tolist()),
        checks=rules.bar_checks(greatest_P),
        warnings=rules.section_warnings(greatest_P),
    )
    if any(strength.plastic_centroid):
        message = (
            "The bars are not centred, so a load on the axis bends the section. `ratio` allows "
            "for that; Po, phiPnt, Ast_required and the service stresses do not."
        )
        result.warnings.append(Notice("unsymmetric_steel", message))
    if service_load is not None:
        result = replace(result, service=_service_stresses(rules, service_load, result.warnings))
    return result if loads is None else _with_loads(result, rules, loads)


def _with_loads(result: AxialCapacity, rules: ColumnRules, loads: Loads) -> AxialCapacity:
    bending = np.flatnonzero(loads.forces[1:].any(axis=0)).tolist()
    hint = "This load has a moment. Send it to /uniaxial-check or /biaxial-check."
    refuse_any([Fault(f"/loads/{index}", hint) for index in bending])

    P, strength = loads.forces[0], rules.strength
    least, greatest = rules.steel_ratio_range(float(P.max()))
    ratio = check_rays(strength.surface, loads.forces).ratio
    required = max(strength.steel_for(float(P.max())), strength.steel_for(float(P.min())))
    if not within(required, greatest * result.Ag):
        message = f"The steel required is above the {greatest:.0%} limit: the section is too small."
        result.warnings.append(Notice("section_too_small", message))
    return replace(
        result,
        ok=bool(ratio.max() <= 1),
        ratio=float(ratio.max()),
        governing=int(ratio.argmax()),
        results=AxialLoadResult(loads.names, P, ratio, ratio <= 1),
        checks=[_with_its_load(check, rules, loads) for check in result.checks],
        Ast_required=max(required, least * result.Ag),
    )


def _with_its_load(check: Check, rules: ColumnRules, loads: Loads) -> Check:
    """Name the greatest load in the check of the least steel, where that load sets the limit."""
    at = int(loads.forces[0].argmax())
    grows = rules.steel_ratio_range(float(loads.forces[0, at]))[0] > rules.steel_ratio_range()[0]
    by_load = grows and check.name == "min_steel_ratio"
    return replace(check, load=at, load_name=loads.names[at]) if by_load else check


def _service_stresses(rules: ColumnRules, P: float, warnings: list[Notice]) -> ServiceStresses:
    column = rules.column
    n = column.steel.Es / rules.Ec
    if P < 0:
        stresses = ServiceStresses(n, 0.0, P / column.Ast)
    else:
        concrete = P / (column.Ag + (n - 1) * column.Ast)
        stresses = ServiceStresses(n, concrete, n * concrete)
    if stresses.concrete_stress > column.fc / 2 or abs(stresses.steel_stress) > rules.fy:
        message = "The service load is past the elastic range (fc / 2, or fy)."
        warnings.append(Notice("not_elastic", message))
    if column.concrete.lightweight_factor < 1 and column.concrete.Ec is None:
        message = "Ec is that of normalweight concrete. Give Ec for lightweight concrete."
        warnings.append(Notice("normalweight_modulus", message))
    return stresses
