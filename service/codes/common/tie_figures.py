"""The figures that the working of shear and ties starts from, under any code."""

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import replace
from math import pi
from typing import Any

import numpy as np

from service.codes.column_figures import ColumnFigures
from service.codes.common.webs import Web, half_ring_depth
from service.codes.language import PLAIN, Language
from service.core.outline import Circle
from service.model.column import Column, Transverse
from service.model.findings import Check
from service.model.hoop import Core
from service.model.loads import MemberLoads
from service.model.working.figures import Traced, given, held_to, named
from service.model.working.parts import Line, Remark, concluded

HELD_BY_A_CIRCLE = "The circle holds each bar that stands against it."
_SPIRAL_CHECKS = {
    "spiral_size": "Size of the spiral",
    "min_clear_pitch": "Least clear pitch",
    "max_clear_pitch": "Greatest clear pitch",
    "max_pitch": "Pitch, against the core",
    "spiral_ratio": "Ratio of the spiral",
}


def tie_spacings(ties: Transverse) -> tuple[Traced, Traced]:
    """The spacing, and that between the end zones; each is None if it is not given."""
    return (
        ties.spacing and given("s", ties.spacing, "length", "spacing"),
        ties.mid_spacing and given("s_mid", ties.mid_spacing, "length", "between the end zones"),
    )


def tie_area(column: Column) -> Traced:
    return given("A_t", column.transverse.size.area, "area", "the transverse bar's area")


def column_in_figures(figures: ColumnFigures, fyt: Traced, **properties: Traced) -> Any:
    """The column with figures for what the rules on ties read, so that they give their working.

    Those are fc, steel.fyt, Ag, Ast, the tie's size and spacings, the smallest and largest bars,
    the least dimension, and any more of its cached `properties`. Measure the cage and its hoops on
    the plain column.
    """
    column = figures.column
    ties, outline = column.transverse, copy(column.outline)
    outline.area = figures.Ag
    size = replace(ties.size, diameter=figures.tie_diameter, area=tie_area(column))
    spacing, mid_spacing = tie_spacings(ties)
    traced = replace(
        column,
        outline=outline,
        concrete=replace(column.concrete, fc=figures.fc),
        steel=replace(column.steel, fyt=fyt),
        transverse=replace(ties, size=size, spacing=spacing, mid_spacing=mid_spacing),
    )
    shared = "Ast", "smallest_bar", "largest_bar", "least_dimension"
    vars(traced).update({name: getattr(figures, name) for name in shared}, **properties)
    return traced


def web_in_figures(
    figures: ColumnFigures,
    direction: str,
    web: Web,
    *,
    circular_ties: bool,
    steel: str,
    clause: str,
) -> Web:
    """A web with figures for its bw, d, h, As and Av.

    `steel` says which bars As holds, and `clause` is the one that defines bw and d.
    """
    column, hole = figures.column, figures.inner_diameter
    legs = given("n_t", web.Av / column.transverse.size.area, None, "legs along the shear")
    Av = named("A_v", legs * tie_area(column), "Area of the legs")
    h, across = (figures.b, figures.h) if direction == "x" else (figures.h, figures.b)
    if isinstance(column.outline, Circle):
        bw = named("b_w", h - hole if hole else h, "Width of the web", clause)
        d = named("d", round(web.d / web.h, 9) * h, "Effective depth", clause)
    else:
        bw = named("b_w", across, "Width of the web", clause)
        if not figures.is_rectangle:
            bw = given("b_w", web.bw, "length", "the width of the limb along the shear")
            h = given("h_w", web.h, "length", "that limb's length")
        if circular_ties:
            ring = given("r_s", np.hypot(*column.cage.position).max(), "length", "the bars' radius")
            depth = half_ring_depth(figures.least_dimension, ring)
        else:
            symbol, source = "x_s" if direction == "x" else "y_s", "mid-depth to the tension bars"
            depth = h / 2 + given(symbol, web.d - web.h / 2, "length", f"{source}' centroid")
        d = named("d", depth, "Effective depth", clause)
    As = given("A_s", web.As, "area", steel)
    return replace(web, bw=held_to(bw, web.bw), d=held_to(d, web.d), h=h, As=As, Av=Av)


def shear_in_figures(
    loads: MemberLoads, load: int, direction: str, web: Web, symbol: str = "V_u"
) -> Traced:
    """The size of one load's shear on a web, as `sheared_webs` takes it."""
    sizes = np.abs(np.nan_to_num(loads.shears[:, load]))
    if direction != "resultant" and not web.shares:
        return given(symbol, sizes["xy".index(direction)], "force", f"along {direction}")
    x, y = (
        given(f"{symbol},{xy}", size, "force", f"along {xy}")
        for xy, size in zip("xy", sizes, strict=True)
    )
    if not web.shares:
        return named(symbol, np.hypot(x, y), "Resultant shear")
    of_x, of_y = (
        given(f"c_{xy}", share, None, f"cosine from the limb to {xy}")
        for xy, share in zip("xy", web.shares, strict=True)
    )
    return named(symbol, of_x * x + of_y * y, "Shear along the limb")


def core_in_figures(figures: ColumnFigures, core: Core, area: str = "A_ch") -> Core:
    """The core within a spiral or a circular tie, as figures."""
    diameter = given("D_c", core.diameter, "length", "the core, to the outside of the turns")
    hole = figures.inner_diameter
    squared = diameter**2 - hole**2 if hole else diameter**2
    return Core(diameter, held_to(named(area, pi * squared / 4, "Area of the core"), core.area))


def spiral_lines(in_figures: list[Check], checks: Mapping[str, Check]) -> Iterator[Line]:
    """Conclude a spiral's `checks`, from the same ones made on figures."""
    for each in in_figures:
        yield concluded(_SPIRAL_CHECKS[each.name], checks[each.name], each.provided, each.limit)


def bar_support_lines(
    column: Column,
    checks: Mapping[str, Check],
    needed: list[int],
    rule: Remark,
    language: Language = PLAIN,
) -> Iterator[Line]:
    """State the `rule` on which bars must be held, list those `needed`, and check those given."""
    say, stated = language.prose, column.transverse.crossties
    if check := checks.get("tie_corners"):
        corners = given("n_c", check.provided, None, "the bars stand in one line")
        yield concluded(say("Corners of the tie"), check, corners, check.limit)
    yield rule
    text = f"Needed at bars {', '.join(map(str, needed))}." if needed else "No bar needs one."
    if stated and len(set(stated)) == len(column.cage.area):
        text += " Every bar is given one."
    elif stated:
        text += f" Given at bars {', '.join(map(str, sorted(stated)))}."
    elif needed:
        text += " None are given." if stated is not None else " They are taken as provided."
    yield Remark(say("Crossties"), text, rule.clause)
    if check := checks.get("unsupported_bars"):
        unheld = given("n_u", check.provided, None, say("bars that lack a crosstie"))
        yield concluded("Bars left unsupported", check, unheld, check.limit)
