"""Axial strength of encased shapes and filled tubes, by AISC 360-22 I2 and by LRFD 1999."""

from dataclasses import dataclass, replace
from math import pi
from typing import Annotated, Literal

from service.handbook.buckling import column_curve
from service.handbook.composite_section import Composite, Wall
from service.model import meanings
from service.model.customary import INCH, KSI, inches, mpa
from service.model.findings import (
    Check,
    Omission,
    RefusalError,
    Result,
    all_ok,
    at_least,
    at_most,
    superseded,
)
from service.model.measures import Area, Force, Length, Stiffness, Stress
from service.model.working.figures import because, greatest, least, named, root

WallClass = Literal["compact", "noncompact", "slender"]
# Limits in ksi, with the rounded MPa figures that are printed beside them. Either will do.
_IN_MPA = {6: 41, 8: 55.2, 10: 69, 60: 420, 75: 525, 80: 550}
_WALLS = "Table I1.1a"


@dataclass(frozen=True, kw_only=True)
class CompositeColumn(Result):
    ok: Annotated[bool, "It qualifies as composite, and carries P if one is given."] = False
    ratio: Annotated[float | None, "Only with P: P over phiPn. Above 1 fails."] = None
    method: Annotated[str, "The one that was applied, as a request names it."] = ""
    Pno: Annotated[Force, "The nominal strength of the section, with no length effect."]
    Pe: Annotated[Force, "The elastic buckling load, about the weaker axis."]
    Pn: Annotated[Force, "The nominal strength in compression, on AISC's column curve."]
    phi: Annotated[float, "The resistance factor: 0.75, or 0.85 for `lrfd_1999`."]
    phiPn: Annotated[Force, "The design strength in compression, for LRFD."]
    Pn_over_omega: Annotated[
        Force | None, "For `aisc_360`: the allowable load for ASD, Pn / 2."
    ] = None
    phiPnt: Annotated[
        Force | None, "For `aisc_360`: the design strength in tension, which is negative."
    ] = None
    As: Annotated[Area, "Of the steel shape or the tube."]
    Asr: Annotated[Area, "Of all the longitudinal bars."]
    Ac: Annotated[Area, "Of the concrete, without the steel and the bars."]
    Ec: Annotated[Stress, "The concrete's modulus, as given or from its weight."]
    C: Annotated[float | None, "For `aisc_360`: C1 or C3, the concrete's share of stiffness."] = (
        None
    )
    EI_eff: Annotated[
        Stiffness | None, "For `aisc_360`: the effective EI about the weaker axis."
    ] = None
    wall: Annotated[
        WallClass | None,
        "For a tube by `aisc_360`: its class in local buckling (Table I1.1a), which lowers Pno "
        "from `compact` through `noncompact` to `slender`.",
    ] = None
    Fmy: Annotated[Stress | None, "For `lrfd_1999`: the modified yield stress."] = None
    Em: Annotated[Stress | None, "For `lrfd_1999`: the modified modulus of elasticity."] = None
    rm: Annotated[Length | None, "For `lrfd_1999`: the modified radius of gyration."] = None
    direct_bearing: Annotated[
        Force | None, "Only with `bearing_area`: the concrete's design strength over it."
    ] = None
    checks: Annotated[list[Check], meanings.CHECKS]
    not_checked: Annotated[list[Omission], meanings.NOT_CHECKED]


def _result(
    section: Composite, Pno: float, Pe: float, phi: float, checks: list[Check]
) -> CompositeColumn:
    Pno, Pe = named("P_no", Pno, "Squash load"), named("P_e", Pe, "Elastic buckling load")
    Pn = named("P_n", column_curve(Pno, Pe), "Nominal strength")
    omitted = [Omission("other_actions", "Bending, shear and load transfer are not checked.")]
    if not section.wall and not (section.rebar and section.rebar.tie_spacing):
        omitted.append(Omission("ties", "No transverse size and spacing are given."))
    return CompositeColumn(
        Pno=Pno,
        Pe=Pe,
        Pn=Pn,
        phi=phi,
        phiPn=named("φP_n", phi * Pn, "Design strength"),
        As=section.steel.area,
        Asr=section.bars.area,
        Ac=section.concrete.area,
        Ec=section.Ec,
        checks=checks,
        not_checked=omitted,
        warnings=[],
    )


def _capped_strengths(
    section: Composite, clause: str, fc_range: tuple[int, int], Fy: int, fy: int
) -> tuple[tuple[float, float, float], list[Check]]:
    """Cap f'c, Fy and the bars' fy at their limits, given in ksi, and check those limits."""
    bars = section.rebar.fy if section.rebar else 0.0
    given = (("fc", section.fc, fc_range[1]), ("Fy", section.Fy, Fy), ("bar_fy", bars, fy))
    limited = [(name, value, max(limit * KSI, _IN_MPA[limit])) for name, value, limit in given]
    checks = [at_least("min_fc", clause, section.fc, fc_range[0] * KSI, "stress")]
    checks += [
        at_most(f"max_{name}", clause, v, limit, "stress") for name, v, limit in limited if v
    ]
    concrete, steel, rebar = (
        value if value <= limit else named(symbol, least(value, mpa(limit)), "Capped", clause)
        for (_, value, limit), symbol in zip(limited, ("f′_c,e", "F_y,e", "F_ysr,e"), strict=True)
    )
    return (concrete, steel, rebar), checks


def _filled_strength(
    section: Composite, wall: Wall, fc: float, Fy: float
) -> tuple[float, WallClass, Check]:
    """A filled tube's Pno, wall class and wall slenderness check (I2.2b, Table I1.1a)."""
    Es, As, ratio = section.Es, section.steel.area, wall.flat / wall.thickness
    ratio, Ac = named("λ", ratio, "Slenderness of the wall"), section.concrete.area
    if section.rebar:
        Ac = named("A_c,e", Ac + section.bars.area * Es / section.Ec, "With the bars as concrete")
    if section.is_round:
        compact, slender, most = (factor * Es / Fy for factor in (0.15, 0.19, 0.31))
        C2, Fn = 0.95, 0.72 * Fy / (ratio * Fy / Es) ** 0.2
    else:
        compact, slender, most = (factor * root(Es / Fy) for factor in (2.26, 3.0, 5.0))
        C2, Fn = 0.85, 9 * Es / ratio**2
    check = at_most("wall_slenderness", _WALLS, ratio, most)
    compact = named("λ_p", compact, "Limit of a compact wall", _WALLS)
    slender = named("λ_r", slender, "Limit of a noncompact wall", _WALLS)
    Pp = named("P_p", Fy * As + C2 * fc * Ac, "Plastic strength", "I2.2b")
    Py = named("P_y", Fy * As + 0.7 * fc * Ac, "Strength at yield", "I2.2b")
    if ratio <= compact:
        return because(Pp, ratio, compact), "compact", check
    if ratio <= slender:
        return Pp - (Pp - Py) * ((ratio - compact) / (slender - compact)) ** 2, "noncompact", check
    Fn = because(named("F_n", least(Fn, Fy), "Buckling stress of the wall", "I2.2b"), slender)
    return Fn * As + 0.7 * fc * Ac, "slender", check


def _encased_checks(section: Composite) -> list[Check]:
    """Check the bars and ties around an encased shape (I2.1a)."""
    rebar = section.rebar
    checks = [at_least("bar_ratio", "I2.1a", section.bars.area / section.gross.area, 0.004)]
    if rebar and rebar.tie_spacing:
        by_size = inches(16 if rebar.tie_area >= 0.199 * INCH**2 else 12)
        widest = least(by_size, section.outline.least_dimension / 2)
        checks += [
            at_least("tie_area", "I2.1a", rebar.tie_area, 0.11 * INCH**2, "area"),
            at_most("tie_spacing", "I2.1a", rebar.tie_spacing, widest, "length"),
        ]
    return checks


def aisc_360(section: Composite) -> CompositeColumn:
    (fc, Fy, fy), checks = _capped_strengths(
        section, "I1.3", (3, 6 if section.is_light else 10), 75, 80
    )
    steel, bars, concrete, Ag = section.steel, section.bars, section.concrete, section.gross.area
    checks.append(
        at_least("core_ratio", "I2.2a" if section.wall else "I2.1a", steel.area / Ag, 0.01)
    )
    share, wall_class = 3 * (steel.area + bars.area) / Ag, None
    yielding = Fy * steel.area + fy * bars.area
    if section.wall:
        Pno, wall_class, check = _filled_strength(section, section.wall, fc, Fy)
        C, checks = least(0.45 + share, 0.9), [*checks, check]
    else:
        Pno = yielding + 0.85 * fc * concrete.area
        C, checks = least(0.25 + share, 0.7), checks + _encased_checks(section)
    C = named("C", C, "The concrete's share of stiffness", "I2.2b" if section.wall else "I2.1b")
    EI = min(
        section.Es * (steel.inertia[axis] + bars.inertia[axis])
        + C * section.Ec * concrete.inertia[axis]
        for axis in (0, 1)
    )
    EI = named("EI_eff", EI, "Stiffness about the weaker axis")
    found = _result(section, Pno, pi**2 * EI / section.effective_length**2, 0.75, checks)
    allowable = named("P_a", found.Pn / 2, "Allowable load, for ASD")
    tension = named("φP_nt", -(0.9 * yielding), "Design strength in tension")
    return replace(found, Pn_over_omega=allowable, phiPnt=tension, C=C, EI_eff=EI, wall=wall_class)


def _checks_1999(section: Composite, clause: str) -> list[Check]:
    checks = [at_least("core_ratio", clause, section.steel.area / section.gross.area, 0.04)]
    if wall := section.wall:
        share = root(section.Fy / ((8 if section.is_round else 3) * section.Es))
        thinnest = max(section.outline.extents) * share
        return [*checks, at_least("wall_thickness", clause, wall.thickness, thinnest, "length")]
    if not (rebar := section.rebar):
        return [*checks, at_least("bar_count", clause, 0, 4)]
    per_spacing = inches(0.007)
    checks += [
        at_least("cover", clause, rebar.cover, 1.5 * INCH, "length"),
        at_least("bar_area", clause, rebar.least_area, per_spacing * rebar.widest_spacing, "area"),
    ]
    if spacing := rebar.tie_spacing:
        checks += [
            at_least("tie_area", clause, rebar.tie_area, per_spacing * spacing, "area"),
            at_most(
                "tie_spacing", clause, spacing, section.outline.least_dimension * 2 / 3, "length"
            ),
        ]
    return checks


def lrfd_1999(section: Composite) -> CompositeColumn:
    """Strength on the steel's column curve, with a modified Fy, E and r (LRFD 1999 I2.2)."""
    clause = "LRFD 1999 I2.1"
    (fc, Fy, fy), checks = _capped_strengths(
        section, clause, (4 if section.is_light else 3, 8), 60, 60
    )
    c1, c2, c3 = (1.0, 0.85, 0.4) if section.wall else (0.7, 0.6, 0.2)
    As, Ac = section.steel.area, section.concrete.area
    Fmy = Fy + (c1 * fy * section.bars.area + c2 * fc * Ac) / As
    Fmy = named("F_my", Fmy, "Modified yield stress", "I2.2")
    Em = named("E_m", section.Es + c3 * section.Ec * Ac / As, "Modified modulus", "I2.2")
    radii = [root(inertia / As) for inertia in section.steel.inertia]
    if not section.wall:
        depths = section.outline.extents[::-1]
        radii = [greatest(r, 0.3 * depth) for r, depth in zip(radii, depths, strict=True)]
    rm = named("r_m", least(*radii), "Least radius of gyration", "I2.2")
    Pe = As * pi**2 * Em / (section.effective_length / rm) ** 2
    found = _result(section, As * Fmy, Pe, 0.85, checks + _checks_1999(section, clause))
    return replace(found, Fmy=Fmy, Em=Em, rm=rm, warnings=[superseded("LRFD 1999", "aisc_360")])


METHODS = {"aisc_360": aisc_360, "lrfd_1999": lrfd_1999}


def composite_column(
    method: str, section: Composite, P: float | None, bearing_area: float | None
) -> CompositeColumn:
    if (bearing_area or 0) > section.gross.area - section.steel.area:
        raise RefusalError.at("/bearing_area", "It is more than the area of the concrete.")
    found = METHODS[method](section)
    if P is not None:
        found.checks.insert(0, at_most("strength", "I2", P, found.phiPn, "force"))
    return replace(
        found,
        ok=all_ok(found.checks),
        ratio=P and P / found.phiPn,
        method=method,
        direct_bearing=bearing_area
        and named("φR_n", 0.65 * (1.7 * section.fc) * bearing_area, "Direct bearing"),
    )
