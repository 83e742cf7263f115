"""The working of a buckling formula."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from math import isfinite
from typing import Any

from service.handbook.buckling import INELASTIC_UP_TO, METHODS, Buckling, Strut
from service.model.working.figures import (
    Dimension,
    Figure,
    Traced,
    given,
    held_to,
    least,
    named,
    stated,
)
from service.model.working.parts import Line, Part, Remark, compared

_INPUTS = {
    "length": ("L", "length"),
    "k": ("k", None),
    "area": ("A", "area"),
    "inertia": ("I", "inertia"),
    "r": ("r", "length"),
    "E": ("E", "stress"),
    "Fy": ("F_y", "stress"),
    "e": ("e", "length"),
    "c": ("c", "length"),
    "eccentricity_ratio": ("m", None),
    "G": ("G", "stress"),
    "J": ("J", "inertia"),
    "Ip": ("I_p", "inertia"),
}
_SOURCES = {"k": "for its ends", "E": "the default"}


def inputs_in_figures(known: dict[str, Any], typed: Collection[str]) -> dict[str, Any]:
    """Make figures of a strut's values. Those that were not `typed` say where they come from."""
    figures = {
        key: given(
            symbol,
            known[key],
            dimension,
            "" if key in typed else _SOURCES.get(key, "of the section"),
        )
        for key, (symbol, dimension) in _INPUTS.items()
        if key in known
    }
    if known.get("Cw"):
        figures["Cw"] = Figure(known["Cw"], Dimension(length=6), symbol="C_w")
    return known | figures


def on_the_column_curve(squash: Traced, elastic: Traced) -> Line:
    """Say which branch of AISC's column curve applies."""
    outcome = "elastic" if squash > INELASTIC_UP_TO * elastic else "inelastic"
    return compared("Column curve", squash / elastic, INELASTIC_UP_TO, f"buckling is {outcome}")


def _by_secant(strut: Strut, found: Buckling) -> tuple[Traced, list[Line]]:
    """The stress is solved for, so it is shown to be right by putting it in."""
    if strut.eccentricity_ratio:
        stress = stated("F", found.stress, "stress", "Critical stress, found by trial", "")
        step: Traced = named("f_max", strut.peak_stress(stress), "At the extreme fibre: F_y")
    else:
        stress = step = named("F", least(strut.Fy, strut.Fe), "With no eccentricity")
    load = named("P_r", stress * strut.area, "Critical load")
    return replace(found, slenderness=strut.slenderness, stress=stress, load=load), [step]


def _range_lines(traced: Traced) -> Iterator[Line]:
    slenderness, (low, high) = traced.slenderness, traced.slenderness_range
    if not isfinite(slenderness.value):
        return
    yield slenderness
    for limit, meaning in ((low, "Least slenderness"), (high, "Greatest slenderness")):
        if 0 < limit < float("inf"):
            outcome = "the formula holds" if traced.applicable else "see the reason below"
            yield compared(meaning, slenderness, limit, outcome)


def work_buckling(strut: Strut, found: Buckling, P: float | None) -> list[Part]:
    """Work the formula that gave `found`, for a strut whose values are figures."""
    if found.method == "secant":
        traced, steps = _by_secant(strut, found)
    else:
        traced, steps = METHODS[found.method].formula(strut), []
    lines = [*_range_lines(traced), *steps]
    if found.method == "aisc_360":
        lines.append(on_the_column_curve(strut.Fy, strut.Fe))
    for name in ("nominal_stress", "nominal_load", "stress", "load", "allowable_load"):
        if isinstance(figure := getattr(traced, name), Figure) and isfinite(figure.value):
            lines.append(held_to(figure, getattr(found, name)))
    if P is not None and isfinite(found.load):
        ratio = given("P", P, "force") / traced.load
        lines.append(held_to(named("P / P_r", ratio, "Ratio"), found.ratio))
    if found.reason:
        lines.append(Remark("It does not apply", found.reason))
    return [Part("Buckling", lines)]
