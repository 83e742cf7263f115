"""The working of a composite column's axial strength."""

from copy import copy
from dataclasses import replace

import numpy as np

from service.handbook import composite_section
from service.handbook.composite import CompositeColumn, composite_column
from service.handbook.composite_section import Composite, Rebar, Wall
from service.handbook.working.buckling import on_the_column_curve
from service.model.working.figures import Traced, given, held_to, named
from service.model.working.parts import Line, Part, Remark, concluded

_CHECKS = {
    "strength": "Strength",
    "min_fc": "Least f′_c",
    "max_fc": "Greatest f′_c",
    "max_Fy": "Greatest F_y",
    "max_bar_fy": "Greatest F_ysr",
    "core_ratio": "Share of the steel core",
    "bar_ratio": "Share of the bars",
}


def _part(part: composite_section.Part, of: str, source: str) -> composite_section.Part:
    inertias = (
        given(f"I_{of},{xy}", inertia, "inertia", source)
        for xy, inertia in zip("xy", part.inertia, strict=True)
    )
    area = given(f"A_{of}", part.area, "area", source)
    return composite_section.Part(area, np.fromiter(inertias, object))


def _rebar(bars: Rebar) -> Rebar:
    return Rebar(
        part=_part(bars.part, "sr", "of the bars"),
        fy=given("F_ysr", bars.fy, "stress"),
        least_area=given("A_b", bars.least_area, "area", "the smallest bar's area"),
        widest_spacing=given("s_b", bars.widest_spacing, "length", "the bars' widest spacing"),
        cover=given("c", bars.cover, "length", "clear to the ties"),
        tie_area=given("A_t", bars.tie_area, "area", "the tie's area"),
        tie_spacing=bars.tie_spacing and given("s", bars.tie_spacing, "length"),
    )


def _in_figures(section: Composite, k: float, length: float) -> Composite:
    outline, wall = copy(section.outline), section.wall
    sides = [
        given("D" if section.is_round else name, side, "length")
        for name, side in zip("bh", outline.extents, strict=True)
    ]
    vars(outline).update(extents=tuple(sides), least_dimension=min(sides))
    fc, Ec = given("f′_c", section.fc, "stress"), given("E_c", section.Ec, "stress")
    if section.Ec == composite_section.concrete_modulus(section.density, section.fc):
        pcf = given("w_c", section.density / composite_section.PCF, None, "in lb/ft³")
        Ec = composite_section.modulus_by_weight(pcf, fc)
    Lc = named("L_c", given("k", k) * given("L", length, "length"), "Effective length")
    return replace(
        section,
        outline=outline,
        gross=_part(section.gross, "g", "of the outline"),
        steel=_part(section.steel, "s", "of the steel core"),
        wall=wall
        and Wall(
            given("t", wall.thickness, "length"),
            given("b_f", wall.flat, "length", "the widest flat, or the diameter"),
        ),
        rebar=section.rebar and _rebar(section.rebar),
        Fy=given("F_y", section.Fy, "stress"),
        Es=given("E_s", section.Es, "stress"),
        fc=fc,
        Ec=Ec,
        effective_length=Lc,
    )


def work_composite(
    section: Composite,
    found: CompositeColumn,
    *,
    k: float,
    length: float,
    P: float | None,
    bearing_area: float | None,
) -> list[Part]:
    traced: Traced = composite_column(
        found.method,
        _in_figures(section, k, length),
        P and given("P_u", P, "force"),
        bearing_area and given("A_B", bearing_area, "area"),
    )
    strength: list[Line] = [held_to(traced.Pno, found.Pno)]
    if found.wall:
        strength.append(Remark("Class of the wall", f"It is {found.wall}.", "Table I1.1a"))
    strength.append(on_the_column_curve(traced.Pno, held_to(traced.Pe, found.Pe)))
    for name in ("phiPn", "Pn_over_omega", "phiPnt", "direct_bearing"):
        if (value := getattr(found, name)) is not None:
            strength.append(held_to(getattr(traced, name), value))
    limits: list[Line] = []
    for check, own in zip(found.checks, traced.checks, strict=True):
        meaning = _CHECKS.get(check.name, check.name.replace("_", " ").capitalize())
        line = concluded(meaning, check, own.provided, own.limit)
        (strength if check.name == "strength" else limits).append(line)
    return [Part("Axial strength", strength), Part("Limits on a composite column", limits)]
