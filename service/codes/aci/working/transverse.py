"""The working of all that ACI 318 asks of a member's ties or spiral, in a checker's order."""

from collections.abc import Mapping
from dataclasses import replace

from service.codes.aci.column import AciColumn, effective_share
from service.codes.aci.detailing import spirals, ties
from service.codes.aci.detailing.transverse import AciTies, least_spacing
from service.codes.aci.strength import Strength
from service.codes.aci.working.capacity import CapacityParts
from service.codes.aci.working.confinement import ConfinementParts, greatest_side
from service.codes.aci.working.figures import AciFigures
from service.codes.aci.working.shear import ShearParts
from service.codes.column_figures import capped
from service.codes.common.tie_figures import (
    HELD_BY_A_CIRCLE,
    bar_support_lines,
    column_in_figures,
    core_in_figures,
    spiral_lines,
)
from service.codes.common.tie_findings import spiral_core
from service.codes.transverse import TransverseWorking
from service.model.findings import Check
from service.model.member import Members
from service.model.working.figures import given, named, stated, value_of
from service.model.working.parts import Line, Part, Remark, concluded


def ties_in_figures(figures: AciFigures) -> AciColumn:
    """The column with figures for all that the rules on its ties and its shear read."""
    plain, clause = figures.column, figures.column.code.clause("22.5.3.1", "11.1.2")
    share = named("k_e", effective_share(figures.rho), "Share of the area that counts")
    column: AciColumn = column_in_figures(
        figures,
        figures.fyt,
        shear_fyt=figures.shear_fyt,
        confining_fyt=figures.confining_fyt,
        shear_fc=capped(figures.fc, plain.shear_fc, "f′_c,v", "Under a root, capped", clause),
        effective_share=share if plain.effective_share < 1 else 1.0,
    )
    light, aggregate = plain.concrete.lightweight_factor, plain.concrete.aggregate
    meaning = "the aggregate" if aggregate else "the aggregate, assumed"
    aggregate = aggregate if plain.transverse.spiral else ties.aggregate_size(plain)
    vars(column)["concrete"] = replace(
        column.concrete,
        lightweight_factor=1.0 if light == 1 else given("λ", light, None, "lightweight concrete"),
        aggregate=aggregate and given("d_agg", aggregate, "length", meaning),
    )
    return column


def _size(plain: AciColumn, column: AciColumn, check: Check) -> Line:
    reach = "above" if plain.largest_bar > ties.NUMBER_10 else "up to"
    bars = f"bars {reach} {'#32M' if plain.code.metric else '#10'}"
    meaning = f"Least size for {'bundles' if plain.cage.largest_bundle > 1 else bars}"
    least = stated("d_t,min", check.limit, "length", meaning, check.clause)
    return concluded("Size of the tie", check, column.transverse.size.diameter, least)


def _support_rule(review: AciTies) -> Remark:
    column, (heavy,) = review.column, review.loadings
    reach = "150 mm" if column.code.metric else "6 in"
    text = f"Each corner bar and every other bar, with none over {reach} clear of a held one."
    if review.hoop.circular:
        text = HELD_BY_A_CIRCLE
    elif column.has_probable_shear:
        text = (
            "Every bar, in this heavy case."
            if heavy
            else f"{text} They must also keep h_x within its limit."
        )
    return Remark("Bars to be held", text, review.support_clause)


def transverse_working(
    strength: Strength,
    figures: AciFigures,
    member: Members,
    checks: Mapping[str, Check],
    minimum_shear: bool,
) -> TransverseWorking:
    review, plain, column = AciTies(strength, member), strength.column, ties_in_figures(figures)
    lines = [_size(plain, column, checks["tie_size"])] if "tie_size" in checks else []
    if plain.transverse.spiral:
        core = core_in_figures(figures, spiral_core(plain))
        limits, title = spirals.pitch_limits(column, core), "Spiral"
        lines += spiral_lines(spirals.checks(column, core, column.transverse.spacing), checks)
    else:
        limits, title = ties.spacing_limits(column), "Ties"
    (needed,) = review.needed.values()
    lines += bar_support_lines(plain, checks, needed, _support_rule(review))
    parts, end_length = [Part(title, lines)], None

    shears = ShearParts(review, figures, column, checks)
    if plain.checked_as != "ordinary":
        hoops = ConfinementParts(review, figures, column, checks)
        depths = (shears.web(*each).d for each in review.webs.items())
        parts = [hoops.loading(), *parts, *hoops.parts(min(depths, key=value_of, default=None))]
        limits, end_length = limits + hoops.limits, hoops.end_length()

    shears.conclude_loads()
    axes = [CapacityParts(each, figures, column, checks, shears) for each in review.capacity]
    limits += shears.spacing_limits(review.shear(minimum_shear=False))
    parts += [*shears.parts_of_loads(), *(part for axis in axes for part in axis.parts())]
    if minimum_shear:
        limits += ties.least_shear_steel(column, greatest_side(figures))
    clause = plain.code.clause("25.7.3.1" if plain.transverse.spiral else "25.7.2.1", "7.10")
    closest = named("s_min", least_spacing(column), "Closest spacing", clause)
    return TransverseWorking([each for each in parts if each.lines], limits, closest, end_length)
