"""Size, spacing and arrangement of ties or a spiral."""

from dataclasses import dataclass
from typing import Annotated, Literal

from service.aci import bar_support, spirals, ties
from service.aci.column import Column
from service.aci.ties import SpacingLimit
from service.checks.cautions import material_warnings
from service.findings import Check, CodeResult, RefusalError, all_ok, at_least, at_most, within
from service.measures import Length


@dataclass(frozen=True, kw_only=True)
class TieSpacing(CodeResult):
    ok: bool
    type: Literal["tied", "spiral"]
    size: Annotated[str, "The size that the limits are for."]
    min_size: str
    max_spacing: Length
    governs: Annotated[str, "The name of the least limit."]
    recommended_spacing: Annotated[Length | None, "Null if no spacing of this size will do."]
    limits: list[SpacingLimit]
    crossties: Annotated[list[int] | None, "Bars that need a tie corner beyond the hoop's."] = None
    rho_s_min: float | None = None
    checks: list[Check]


def tie_spacing(column: Column, minimum_shear: bool) -> TieSpacing:
    code, transverse = column.code, column.transverse
    ratio = crossties = None
    if transverse.spiral:
        core = spirals.circular_core(column)
        if core is None:
            detail = "No circle round these bars stays in the concrete. Use ties, or circular bars."
            raise RefusalError.at("/column/transverse/type", detail)
        ratio = spirals.required_ratio(column, core)
        least, greatest = (g + transverse.size.diameter for g in spirals.clear_pitch_range(column))
        pitch = spirals.pitch_for(column, core, ratio)
        limits = [
            SpacingLimit("spiral_ratio", code.clause("25.7.3.3", "10.9.3"), pitch),
            SpacingLimit("clear_pitch", code.clause("25.7.3.1", "7.10.4.3"), greatest),
        ]
        checks = spirals.checks(column, core, transverse.spacing)
    else:
        least = ties.least_clear_spacing(column) + transverse.size.diameter
        limits, checks = ties.spacing_limits(column), [ties.size_check(column)]
        crossties = bar_support.crossties_needed(column, bar_support.outer_hoop(column))
    if minimum_shear:
        widest = max(column.outline.extents)
        limits += ties.minimum_shear_limits(column, 2 * transverse.size.area / widest)
    top = min(limits, key=lambda limit: limit.value)
    recommended = ties.rounded_down(code, top.value, spiral=transverse.spiral)
    checks.append(at_least("room_between_ties", top.clause, top.value, least, "length"))
    if transverse.spacing:
        checks.append(at_most("tie_spacing", top.clause, transverse.spacing, top.value, "length"))
    return TieSpacing(
        type="spiral" if transverse.spiral else "tied",
        size=transverse.size.name,
        min_size=ties.smallest_size(column).name,
        max_spacing=top.value,
        governs=top.name,
        recommended_spacing=recommended if within(least, recommended) else None,
        limits=limits,
        crossties=crossties,
        rho_s_min=ratio,
        ok=all_ok(checks),
        checks=checks,
        code=code.name,
        warnings=material_warnings(column),
    )
