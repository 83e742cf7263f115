"""Routes for the handbook's formulas."""

from dataclasses import fields

import numpy as np

from schemas import handbook as schemas
from schemas.fields import Json
from schemas.request import Request
from service.core.arrays import Floats, around, heading
from service.handbook import base_plate as plates
from service.handbook import buckling as struts
from service.handbook import composite, eccentric
from service.handbook.working.base_plate import work_base_plate
from service.handbook.working.buckling import inputs_in_figures, work_buckling
from service.handbook.working.composite import work_composite
from service.handbook.working.eccentric import work_eccentric_stress
from service.model.customary import INCH
from service.model.findings import Fault, Notice, refuse_any
from service.model.working.parts import Part
from service.operations.builders.composite import STEEL_MODULUS, build_composite
from service.operations.builders.geometry import build_outline
from service.operations.operation import Answer, Operation
from service.operations.views import formula_views

_ALTERNATIVE_INPUTS = {
    "area": ", or a 'section'",
    "r": ", or 'I', or a 'section'",
    "eccentricity_ratio": ", or 'e' and 'c'",
}


def _strut_inputs(data: Json) -> Json:
    """The strut's values that the request gives, with the defaults and the section's measures."""
    known = {"k": struts.ENDS[data.get("ends", "pinned-pinned")]} | data
    if "section" in data:
        outline = build_outline(data["section"], "/section")
        inertias, axes = np.linalg.eigh(outline.spread)
        fibre = float(outline.reach(axes[:, [0, 0]] * (1, -1)).max())
        found = {"area": outline.area, "inertia": inertias[0], "Ip": inertias.sum(), "c": fibre}
        known = {key: float(value) for key, value in found.items()} | known
        areas = outline.zone(heading(around(24) + 0.1), np.full(24, outline.radius / 9))[0]
        known["twists_about_centroid"] = np.allclose(areas[:12], areas[12:], rtol=1e-4)
    return {"E": STEEL_MODULUS} | known if data["method"] == "aisc_360" else known


def _strut(known: Json) -> tuple[struts.Strut, set[str]]:
    """The strut, and the names of the values that its method uses. One that it lacks is refused."""
    known = struts.with_derived(known)
    name, method = known["method"], struts.METHODS[known["method"]]
    needs = {"area", *method.needs, *["E"] * (name == "torsional" and "Cw" in known)}
    if name == "euler" and "material" in known:
        needs.remove("E")
    missing = sorted(needs - known.keys())
    refuse_any(
        [Fault(f"/{key}", f"{name} needs it{_ALTERNATIVE_INPUTS.get(key, '')}.") for key in missing]
    )
    used = {"length", "k", *needs, *method.may_use}
    return struts.Strut(**{key: known[key] for key in used & known.keys()}), used


def buckling(request: Request) -> struts.Buckling:
    """Buckling of a steel, aluminum, iron or timber column, by one formula.

    Use it for a plain strut under axial load. For a reinforced-concrete column, use
    `/column-check`, and for steel with concrete `/composite-column`.
    """
    data, name = request.data, request.data["method"]
    strut, used = _strut(_strut_inputs(data))
    found = struts.buckling(name, strut, data.get("P"))
    optional = {field.name for field in fields(strut)} | (set() if name == "secant" else {"e", "c"})
    if unused := sorted((optional - used) & data.keys()):
        found.warnings.append(Notice("unused_input", f"{name} does not use {', '.join(unused)}."))
    if not data.keys() & {"k", "ends"}:
        found.warnings.append(Notice("pinned_ends_assumed", "No k or ends are given, so k is 1."))
    return found


def _work_buckling(answer: Answer) -> list[Part]:
    data = answer.request.data
    strut, _ = _strut(inputs_in_figures(_strut_inputs(data), typed=data.keys()))
    return work_buckling(strut, answer.result, data.get("P"))


def _eccentricities(data: Json) -> Floats:
    return np.array([data.get("ex", 0.0), data.get("ey", 0.0)]).round(12)


def eccentric_stress(request: Request) -> eccentric.EccentricStress:
    """Elastic stress and the kern of any section, with or without tension.

    Use it for a footing, masonry or any plain section under a service load. It takes no bars and
    checks no limit. For a reinforced section's strength, use `/biaxial-check`.
    """
    data = request.data
    outline = build_outline(data["section"], "/section")
    return eccentric.eccentric_stress(outline, data["P"], _eccentricities(data), data["tension"])


def _work_eccentric_stress(answer: Answer) -> list[Part]:
    data = answer.request.data
    return work_eccentric_stress(answer.result, data["P"], _eccentricities(data), data["tension"])


def _column_base(data: Json) -> plates.ColumnBase:
    return plates.ColumnBase(
        **{key: data[key] for key in data.keys() - {"method", "units", "code", "title"}}
    )


def base_plate(request: Request) -> plates.BasePlate:
    """Size or check a base plate under a wide-flange column.

    Use it for a concentric load on a concrete support. Moment, shear and anchors are not checked.
    For the steel column itself, use `/buckling`.
    """
    data, step = request.data, 10.0 if request.units["length"].metric else INCH
    return plates.base_plate(data["method"], _column_base(data), step)


def _work_base_plate(answer: Answer) -> list[Part]:
    return work_base_plate(_column_base(answer.request.data), answer.result)


def composite_column(request: Request) -> composite.CompositeColumn:
    """Axial strength of an encased shape, or of a filled tube or pipe.

    Use it for structural steel that acts with concrete, with no bending. For concrete with bars
    alone, use `/axial-capacity`, and for bare steel `/buckling`.
    """
    data, section = request.data, build_composite(request)
    return composite.composite_column(
        data["method"], section, data.get("P"), data.get("bearing_area")
    )


def _work_composite(answer: Answer) -> list[Part]:
    inputs: Json = {
        key: answer.request.data.get(key) for key in ("k", "length", "P", "bearing_area")
    }
    return work_composite(build_composite(answer.request), answer.result, **inputs)


OPERATIONS = [
    Operation(schemas.BucklingRequest(), buckling, formula_views("Buckling", _work_buckling)),
    Operation(
        schemas.EccentricStressRequest(),
        eccentric_stress,
        formula_views("Eccentric stress", _work_eccentric_stress),
    ),
    Operation(
        schemas.BasePlateRequest(), base_plate, formula_views("Base plate", _work_base_plate)
    ),
    Operation(
        schemas.CompositeColumnRequest(),
        composite_column,
        formula_views("Composite column", _work_composite),
    ),
]
