"""Kn-Rn charts of nominal strength, and the steel ratio that a point on one needs."""

from dataclasses import dataclass, replace
from math import pi
from typing import Annotated

import numpy as np

from service.checks.design.sizing import NO_STEEL, least_passing, with_ratio
from service.checks.section.curves import curve_at
from service.codes.protocol import ColumnRules, DesignCode
from service.core.arrays import Floats
from service.core.outline import Circle, Rectangle
from service.core.rays import RayCheck, check_rays
from service.model import layouts, meanings
from service.model.cage import BarSize
from service.model.column import Column, Concrete, SteelGrade, Transverse
from service.model.findings import CodeResult, Notice, within
from service.model.measures import Maybe, Rows

SIZE = 1000.0  # mm; the chart is the same at any
THIN_BAND = 64  # bars
HIGHEST_RATIO = 0.2


@dataclass(frozen=True)
class ChartPoint(Rows):
    Kn: Annotated[Floats, "Pn / (fc Ag), without the cap. Compression is positive."]
    Rn: Annotated[Floats, "The moment strength, as Mn / (fc Ag h)."]
    phi: Annotated[Floats, meanings.PHI]
    eps_t: Annotated[Maybe[Floats], meanings.EPS_T]


@dataclass(frozen=True)
class ChartCurve:
    rho: Annotated[float, meanings.RHO]
    Kn_max: Annotated[float, "The code's axial cap, as Pn,max / (fc Ag)."]
    points: Annotated[ChartPoint, "Along the curve, from pure compression to pure tension."]


@dataclass(frozen=True, kw_only=True)
class DesignChart(CodeResult):
    pattern: Annotated[str, "Where the bars stand, as the request gave it."]
    gamma: Annotated[float, "The distance between the outer bars' centres, over h."]
    Kn: Annotated[
        float | None, "Pn / (fc Ag) of the point that was read. Absent with no point."
    ] = None
    Rn: Annotated[
        float | None, "Mn / (fc Ag h) of the point that was read. Absent with no point."
    ] = None
    rho_required: Annotated[
        float | None,
        "The steel ratio that the point needs, at least the code's minimum. Null with no point, "
        "or above the code's maximum.",
    ]
    rho_for_strength: Annotated[
        float | None, "`rho_required` without those limits. Absent with no point, or above 20 %."
    ] = None
    phi: Annotated[
        Maybe[float] | None,
        "The strength reduction at the point, which Kn and Rn must be made with. Absent where "
        "`rho_required` is null.",
    ] = None
    curves: Annotated[
        list[ChartCurve], "One for each whole per cent of steel, up to the code's maximum."
    ]


def chart_column(
    code: DesignCode,
    concrete: Concrete,
    steel: SteelGrade,
    pattern: str,
    gamma: float,
    count: int | None,
    spiral: bool,
) -> Column:
    count, spread = count or THIN_BAND, gamma * SIZE
    bar = BarSize("", 1.0, pi / 4)
    if pattern == "circular":
        cage = layouts.circular(spread, count, 0.0, bar, 1)
    else:
        nx, ny = (count // 2, 2) if pattern == "two_faces" else (count // 4 + 1,) * 2
        cage = layouts.perimeter(spread, spread, nx, ny, bar, 1)
    outline = Circle(SIZE) if pattern == "circular" else Rectangle(SIZE, SIZE)
    tie = code.tie_sizes(bar.diameter, 1, spiral)[0]
    steel = replace(steel, fyt_given=True)  # a chart checks no spiral, so nothing rests on fyt
    return Column(outline, cage, concrete, steel, Transverse(tie, spiral))


def _curve(rules: ColumnRules, rho: float) -> ChartCurve:
    strength, force = with_ratio(rules, rho).strength, rules.column.fc * rules.column.Ag
    points = curve_at(strength.surface, 0.0, 60).points
    scaled = ChartPoint(points.Pn / force, points.Mn / (force * SIZE), points.phi, points.eps_t)
    return ChartCurve(rho, strength.cap_share * strength.Po / force, scaled)


def design_chart(
    rules: ColumnRules, pattern: str, gamma: float, point: tuple[float, float] | None
) -> DesignChart:
    column, most = rules.column, rules.steel_ratio_range()[1]
    chart = DesignChart(
        pattern=pattern,
        gamma=gamma,
        rho_required=None,
        curves=[_curve(rules, percent / 100) for percent in range(1, round(100 * most) + 1)],
        code=rules.code.name,
        warnings=rules.material_warnings(),
    )
    if point is None:
        return chart
    Kn, Rn = point
    load = column.fc * column.Ag * np.array([[Kn], [Rn * SIZE], [0.0]])

    def solve(rho: float) -> tuple[float, RayCheck]:
        strength = with_ratio(rules, rho).strength
        rays = check_rays(strength.surface, load)
        nominal = float(np.nan_to_num(rays.ratio * rays.states.phi)[0])
        return max(nominal, float(load[0, 0]) / (strength.cap_share * strength.Po)), rays

    rho = least_passing(lambda rho: solve(rho)[0], NO_STEEL, HIGHEST_RATIO)
    chart = replace(chart, Kn=Kn, Rn=Rn, rho_for_strength=0.0 if rho == NO_STEEL else rho)
    if rho is None or not within(rho, most * (1 + 1e-6)):
        message = f"The point needs more than {most:.0%} steel: the section is too small."
        chart.warnings.append(Notice("section_too_small", message))
        return chart
    least = rules.steel_ratio_range(float(load[0, 0]))[0]
    if rho < least:
        chart.warnings.append(
            Notice("minimum_steel_governs", f"Strength needs under {100 * least:.3g}% steel.")
        )
    rho = max(rho, least)
    return replace(chart, rho_required=rho, phi=float(solve(rho)[1].states.phi[0]))
