"""Columns of intermediate (18.4.3) and special (18.7) frames, and gravity columns (18.14)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.codes.aci import materials
from service.codes.aci.column import AciColumn
from service.codes.aci.edition import Edition
from service.codes.aci.heights import unsupported_lengths
from service.codes.common.spirals import pitch_for, volume_ratio
from service.codes.transverse import SpacingRule
from service.core.arrays import Floats, Mask
from service.model.findings import (
    ROUNDING,
    Check,
    MemberCheck,
    Omission,
    at_least,
    at_most,
    each_at_least,
    only_for,
    within,
)
from service.model.hoop import circular_core
from service.model.limbs import limbs_of, own_extents
from service.model.member import Members
from service.model.tie_set import TieSet, confined_core
from service.model.verdict import OpenItem
from service.model.working.figures import greatest, least, named

LEAST_ASPECT = 0.4  # 18.7.2.1
CONFINED_FROM = 0.35  # of Po, in a gravity column that stays elastic (18.14.3.2)


@dataclass(frozen=True)
class Confinement:
    end_limits: list[SpacingRule]
    mid_limits: list[SpacingRule]
    checks: Sequence[MemberCheck] = ()
    rho_s: Floats | None = None  # by member


def later_edition(code: Edition) -> str:
    """The remedy for a seismic rule that this edition is checked without."""
    example = f"ACI 318{'M' * code.metric}-19"
    return f"Name ACI 318-14 or later as the code, such as '{example}'."


def chapter_21(code: Edition, what: str) -> str:
    return f"{what} in chapter 21 of {code.name} are not checked."


def left_out(column: AciColumn) -> list[Omission]:
    """List a seismic frame's rules, under an edition that is offered without them. One is open."""
    if column.frame == column.checked_as:
        return []
    code, owner = column.code, "gravity column" if column.is_gravity else f"{column.frame} frame"
    hoops = chapter_21(code, f"The {owner}'s hoops and confined length")
    topics = {"capacity_design_shear": "The rules for seismic shear"}
    if column.frame == "special":
        topics["strong_column"] = "Strong column and weak beam"
        topics["special_frame"] = "The limits on proportions, materials and steel ratio"
    return [
        OpenItem("seismic_detailing", hoops, later_edition(code)),
        *(Omission(name, chapter_21(code, what)) for name, what in topics.items()),
    ]


def end_zone_length(code: Edition, depth: float, height: Floats) -> Floats:
    """lo (18.4.3.3, 18.7.5.1). A height that is not known is NaN."""
    lo: Floats = np.fmax(greatest(depth, code.length(18, 450)), height / 6)
    return lo


def greatest_height(members: Members) -> Floats:
    """The longest of each member's heights that are known."""
    height: Floats = np.fmax.reduce([members.clear_height, *unsupported_lengths(members)])
    return height


def confined_length(column: AciColumn, members: Members) -> Floats:
    return end_zone_length(column.code, max(own_extents(column.outline)), greatest_height(members))


def _above_grade_60(column: AciColumn) -> bool:
    return column.code.high_strength_rules and not within(
        column.fy, column.code.stress(60_000, 420)
    )


def grade_checks(column: AciColumn) -> list[Check]:
    """Stronger bars are barred, not just capped (18.2.6.1; from 318-19, Table 20.2.2.4(a))."""
    code = column.code
    if column.is_fully_ductile:
        clause, grade = "18.2.6.1", materials.greatest_fy(code, "special")
    elif code.high_strength_rules and column.is_seismic:
        clause, grade = "20.2.2.4", materials.greatest_fy(code, "intermediate")
    else:
        return []
    return [at_most("bar_grade", clause, column.steel.fy, grade, "stress")]


def intermediate(column: AciColumn, d: float) -> Confinement:
    """An intermediate frame's hoops (18.4.3.3, 18.4.3.5). A spiral needs nothing more (18.4.3.2)."""
    if column.transverse.spiral:
        return Confinement([], [], grade_checks(column))
    code, bar = column.code, column.smallest_bar
    if not code.intermediate_hoops_follow_grade:
        values = {
            "8_bar_diameters": 8 * bar,
            "24_hoop_diameters": 24 * column.transverse.size.diameter,
            "hoop_spacing_cap": code.length(12, 300),
        }
    else:
        times = 6 if _above_grade_60(column) else 8
        values = {
            f"{times}_bar_diameters": times * bar,
            "hoop_spacing_cap": code.length(times, 25 * times),
        }
    values["half_least_dimension"] = column.least_dimension / 2
    beyond = SpacingRule("half_depth", "18.4.3.5", least(d / 2, code.length(24, 600)))
    ends = [SpacingRule(name, "18.4.3.3", spacing) for name, spacing in values.items()]
    return Confinement(ends, [beyond], grade_checks(column))


def heavy_case(column: AciColumn) -> tuple[float, float] | None:
    """The Pu and the f'c above which more hoops are needed, if any (18.7.5.2(f), Table 18.7.5.4)."""
    eased = column.checked_as == "gravity_elastic" and column.code.eases_gravity_hoops
    if eased or not column.has_probable_shear:
        return None
    return 0.3 * column.Ag * column.fc, column.code.stress(10_000, 70)


def is_heavily_loaded(column: AciColumn, Pu: Floats) -> Mask:
    """Whether a high load or a strong concrete calls for more hoops."""
    if not (limits := heavy_case(column)):
        return np.zeros(len(Pu), dtype=bool)
    return (Pu > limits[0] * (1 + ROUNDING)) | (not within(column.fc, limits[1]))


def greatest_hx(column: AciColumn, *, every_bar_held: bool) -> float:
    """The widest spacing of the bars that hoops and crossties hold (18.7.5.2(e), (f))."""
    return column.code.length(8, 200) if every_bar_held else column.code.length(14, 350)


def least_side(code: Edition, other_side: float) -> float:
    """The least side of a special frame's column (18.7.2.1)."""
    return max(code.length(12, 300), LEAST_ASPECT * other_side)


def frame_checks(column: AciColumn) -> list[Check]:
    """A special frame's proportions (18.7.2.1), and each frame's materials (18.2.5, 18.2.6).

    Each limb of an L, a T or a cross is held to the proportions of a rectangle.
    """
    code, (short, long), found = column.code, sorted(column.outline.extents), []
    aspect, of = short / long, ""
    if limbs := limbs_of(column.outline):
        short, aspect, of = min(limbs.thicknesses), 1 / limbs.oblongness, "_of_limb"
    if column.checked_as == "special":
        found += [
            at_least("least_dimension", "18.7.2.1", short, least_side(code, 0.0), "length"),
            at_least(f"aspect_ratio{of}", "18.7.2.1", aspect, LEAST_ASPECT),
        ]
    found += grade_checks(column)
    if column.is_fully_ductile and column.concrete.lightweight_factor < 1:
        top = code.stress(5000, 35)
        found.append(at_most("max_lightweight_fc", "19.2.1.1", column.fc, top, "stress"))
    return found


def layout_check(column: AciColumn, ties: TieSet, *, heavy: bool) -> Check:
    widest = greatest_hx(column, every_bar_held=heavy and ties.is_rectilinear)
    return at_most("hx", "18.7.5.2", ties.hx, widest, "length")


def confining_ratio(
    column: AciColumn, core_area: float, held: int | None, Pu: Floats | None
) -> Floats:
    """Table 18.7.5.4: Ash / (s bc) of hoops that hold so many bars, or with none `held`, rho_s.

    `Pu` is None where its third expressions are void.
    """
    shell, floor, axial = (0.45, 0.12, 0.35) if held is None else (0.3, 0.09, 0.2)
    fc, fyt = column.fc, column.confining_fyt
    ratio: Floats = greatest(shell * (column.Ag / core_area - 1) * fc / fyt, floor * fc / fyt)
    if Pu is None:
        return ratio
    kf = greatest(fc / column.code.stress(25_000, 175) + 0.6, 1.0)
    factor = axial * named("k_f", kf, "Factor for the concrete", "18.7.5.4")
    if held is not None:
        factor = factor * named("k_n", held / (held - 2), "Factor for held bars", "18.7.5.4")
    heavy: Floats = np.maximum(ratio, factor * Pu / (fyt * core_area))
    return heavy


def Ash_needed(ratio: Floats, spacing: float, bc: float) -> Floats:
    return ratio * spacing * bc


def spacing_for_Ash(Ash: float, ratio: Floats, bc: float) -> Floats:
    return Ash / (ratio * bc)


def confining_terms(column: AciColumn) -> tuple[float, str, float | None]:
    """The share of Table 18.7.5.4 that is needed, its clause, and the spacing that is held to it."""
    ties = column.transverse
    if column.checked_as != "gravity_elastic":
        return 1, "18.7.5.4", ties.spacing
    return (
        0.5,
        "18.14.3.2",
        ties.spacing if column.code.eases_gravity_hoops else ties.widest_spacing,
    )


def _confining_steel(column: AciColumn, ties: TieSet, Pu: Floats, *, heavy: bool) -> Confinement:
    share, clause, spacing = confining_terms(column)
    shares, load = np.full(len(Pu), share), Pu if heavy else None
    ends, checks = [], []
    if not ties.is_rectilinear and (core := circular_core(column)):
        rho_s = shares * confining_ratio(column, core.area, None, load)
        pitch = pitch_for(column, core, 1.0) / rho_s
        if spacing:
            provided = volume_ratio(column, core, spacing)
            checks.append(each_at_least("confinement", clause, provided, rho_s))
        return Confinement([SpacingRule("confinement", clause, pitch)], [], checks, rho_s)

    inside = confined_core(column, ties)
    ratio = shares * confining_ratio(column, inside.area, ties.held, load)
    for xy, legs, bc in zip("xy", inside.legs, inside.widths, strict=True):
        name, Ash = f"confinement_{xy}", legs * column.transverse.size.area
        ends.append(SpacingRule(name, clause, spacing_for_Ash(Ash, ratio, bc)))
        if spacing:
            checks.append(each_at_least(name, clause, Ash, Ash_needed(ratio, spacing, bc), "area"))
    return Confinement(ends, [], checks)


def _by_bar_diameters(column: AciColumn) -> tuple[str, float]:
    times = 5 if _above_grade_60(column) else 6
    return f"{times}_bar_diameters", times * column.smallest_bar


def hoop_spacings(column: AciColumn, ties: TieSet) -> list[tuple[str, float]]:
    """Name the limits on the spacing of a special frame's hoops, at its ends and laps (18.7.5.3)."""
    code = column.code
    shortest, longest = code.length(4, 100), code.length(6, 150)
    so = least(greatest(shortest + (code.length(14, 350) - ties.hx) / 3, shortest), longest)
    so = named("s_o", so, "Limit by h_x", "18.7.5.3")
    quarter = column.least_dimension / 4
    return [("quarter_least_dimension", quarter), _by_bar_diameters(column), ("so", so)]


def special_spacings(column: AciColumn, ties: TieSet) -> Confinement:
    """The limits on a special frame's spacing within lo (18.7.5.3), and beyond it (18.7.5.5)."""
    name, by_bar = _by_bar_diameters(column)
    return Confinement(
        [SpacingRule(each, "18.7.5.3", limit) for each, limit in hoop_spacings(column, ties)],
        [
            SpacingRule(name, "18.7.5.5", by_bar),
            SpacingRule("hoop_spacing_cap", "18.7.5.5", column.code.length(6, 150)),
        ],
    )


def special(column: AciColumn, ties: TieSet, Pu: Floats, *, heavy: bool) -> Confinement:
    """A special frame's hoops (18.7.5.2 to 18.7.5.5), which a gravity column needs too (18.14.3.3)."""
    steel, limits = _confining_steel(column, ties, Pu, heavy=heavy), special_spacings(column, ties)
    checks = [*frame_checks(column), layout_check(column, ties, heavy=heavy), *steel.checks]
    return Confinement(limits.end_limits + steel.end_limits, limits.mid_limits, checks, steel.rho_s)


def elastic_gravity_spacings(column: AciColumn) -> list[SpacingRule]:
    """The limits on an elastic gravity column's spacing, over its whole height (18.14.3.2)."""
    return [
        SpacingRule("6_bar_diameters", "18.14.3.2", 6 * column.smallest_bar),
        SpacingRule("hoop_spacing_cap", "18.14.3.2", column.code.length(6, 150)),
    ]


def elastic_gravity(
    column: AciColumn, ties: TieSet, Pu: Floats, *, heavy: bool, confined: Mask
) -> Confinement:
    """An elastic gravity column's hoops (18.14.3.2). Members above 0.35 Po are `confined`."""
    anywhere = elastic_gravity_spacings(column)
    checks = [*frame_checks(column), layout_check(column, ties, heavy=heavy)]
    if not confined.any():
        return Confinement(anywhere, anywhere, checks)
    steel = _confining_steel(column, ties, Pu, heavy=heavy)
    ends = anywhere + [rule.only_for(confined) for rule in steel.end_limits]
    return Confinement(
        ends,
        anywhere if column.code.eases_gravity_hoops else ends,
        [*checks, *(only_for(confined, check) for check in steel.checks)],
        steel.rho_s,
    )
