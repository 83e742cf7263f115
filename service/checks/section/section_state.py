"""One strain state with all its working, for checking by hand."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.checks.column_result import ColumnResult
from service.codes.protocol import ColumnRules
from service.core.arrays import Floats
from service.core.discs import disc_segment
from service.core.parabola import bar_shortfall
from service.core.surface import FailureSurface
from service.model import meanings
from service.model.measures import (
    Area,
    Areas,
    Force,
    Forces,
    Length,
    Lengths,
    Maybe,
    Moment,
    Moments,
    Point,
    Rows,
    Stress,
    Stresses,
)


@dataclass(frozen=True)
class ConcreteBlock:
    """The compressed concrete less what the bars displace. Its force and theirs add up to Pn."""

    area: Annotated[Area, "Within depth `a`, less `displaced_area`."]
    stress: Annotated[
        Stress, "The block's uniform compression; under a parabola, the mean over the area."
    ]
    force: Annotated[Force, "The resultant on the concrete. Compression is positive."]
    centroid: Annotated[
        Point | None,
        "Where the force acts, in the section's coordinates. Null with no compressed area.",
    ]
    displaced_area: Annotated[Area, "Of the bars within depth `a`. Zero if the options ignore it."]
    Mx: Annotated[Moment, "Its part of Mnx. Positive compresses the +y face."]
    My: Annotated[Moment, "Its part of Mny. Positive compresses the +x face."]


@dataclass(frozen=True)
class Pivot:
    """The fibre that the strain turns about once c passes the depth, or a flange its limit."""

    top_strain: Annotated[float, "At the most compressed fibre. Compression is positive."]
    strain: Annotated[float, "The limit in uniform compression: eps_c2, or eps_c3."]
    depth: Annotated[Length, "Of the fibre that has that strain, below the most compressed one."]


@dataclass(frozen=True)
class Parabola:
    """A stress that is at its peak down to the pivot's depth, and falls to zero at c."""

    peak_stress: Annotated[Stress, "The design strength of the concrete, fcd."]
    exponent: Annotated[float, "The parabola's n, from Table 3.1 of Eurocode 2."]


@dataclass(frozen=True)
class SteelTotal:
    force: Annotated[Force, "The sum over all the bars. Compression is positive."]
    Mx: Annotated[Moment, "The bars' part of Mnx. Positive compresses the +y face."]
    My: Annotated[Moment, "The bars' part of Mny. Positive compresses the +x face."]


@dataclass(frozen=True)
class BarState(Rows):
    x: Annotated[Lengths, "The bar's centre, along the section's x axis."]
    y: Annotated[Lengths, "The bar's centre, along the section's y axis."]
    area: Annotated[Areas, "Of the bar, or of its whole bundle."]
    depth: Annotated[Lengths, "Below the most compressed fibre."]
    strain: Annotated[
        Maybe[Floats], "At the bar's centre. Compression is positive. Null if c is 0."
    ]
    stress: Annotated[
        Stresses, "Compression is positive. It is before any resistance factor that `force` holds."
    ]
    force: Annotated[Forces, "That this bar carries. Compression is positive."]
    Mx: Annotated[Moments, "Its part of Mnx. Positive compresses the +y face."]
    My: Annotated[Moments, "Its part of Mny. Positive compresses the +x face."]


@dataclass(frozen=True, kw_only=True)
class SectionState(ColumnResult):
    Pn: Annotated[Force, meanings.PN]
    Mn: Annotated[Moment, meanings.MN]
    Mnx: Annotated[Moment, meanings.MNX]
    Mny: Annotated[Moment, meanings.MNY]
    phi: Annotated[float, meanings.PHI]
    phiPn: Annotated[Force, "phi Pn, without the axial cap. Compression is positive."]
    phiMn: Annotated[Moment, meanings.PHI_MN]
    c: Annotated[Length, "The depth of the neutral axis below the most compressed fibre."]
    eps_t: Annotated[Maybe[float], meanings.EPS_T]
    neutral_axis_angle: Annotated[float, meanings.NEUTRAL_AXIS_ANGLE]
    a: Annotated[
        Length,
        "The depth of the stress block: beta1 c, or c under a parabola, but no deeper than the section.",
    ]
    beta1: Annotated[
        float | None, "The block's depth over c (lambda in Eurocode 2). Absent under a parabola."
    ] = None
    pivot: Annotated[
        Pivot | None, "Eurocode 2 only: the fibre that the strain turns about (6.1(5), (6))."
    ] = None
    parabola: Annotated[
        Parabola | None,
        "Eurocode 2 only: the shape of the stress. Absent with a rectangular block.",
    ] = None
    moment_origin: Annotated[Point, "The point that moments are taken about."]
    concrete: Annotated[ConcreteBlock, "The compressed concrete's part of the strength."]
    steel: Annotated[SteelTotal, "All the bars' part of the strength."]
    bars: Annotated[BarState, "Each bar in the order of its index, with its strain and force."]


def _concrete_block(
    surface: FailureSurface, normal: Floats, c: float, a: float
) -> tuple[float, float, Floats]:
    """The net compressed area, the displaced area, and P, Mx and My for a peak stress of 1."""
    outline, bars, materials = surface.outline, surface.bars, surface.materials
    top = outline.reach(normal)
    depth = top - bars.levels(normal)

    def displaced_by_bars(overlap: Floats, moment: Floats) -> Floats:
        if not materials.deduct_displaced:
            return np.zeros((3, 1))
        total = bars.resultant(overlap / np.pi)
        total[1:] += normal[::-1] * bars.disc_moment(moment)
        return total

    displaced = displaced_by_bars(*disc_segment((a - depth) / bars.radius))
    net = outline.zone(normal, top - a) - displaced
    area = float(net[0, 0])
    if materials.exponent and c > 0:
        knee = materials.pivot_depth(np.array([c]), materials.turning_depth(outline, normal))
        band = (depth - knee) / bars.radius, (c - knee) / bars.radius
        net -= outline.shortfall(normal, top - knee, c - knee, materials.exponent)
        net += displaced_by_bars(*bar_shortfall(*band, materials.exponent))
    return area, float(displaced[0, 0]), net[:, 0]


def section_state(rules: ColumnRules, c: float, angle: float) -> SectionState:
    strength, surface = rules.strength, rules.strength.surface.at_angle(angle)
    outline, bars, materials = surface.outline, surface.bars, surface.materials
    turn = surface.turn_of(np.array([angle % 360]))
    normal = surface.normal(turn)
    top = outline.reach(normal)
    depth = (top - bars.levels(normal))[:, 0]
    state = surface.states(turn, np.array([c / (c + depth.max())]))
    (Pn, Mnx, Mny), phi = state.forces[:, 0].tolist(), float(state.phi[0])

    a = min(materials.beta1 * c, float(outline.width(normal)[0]))
    area, displaced, unit_forces = _concrete_block(surface, normal, c, a)
    centroid, mean_stress = None, materials.block_stress
    if area > 1e-12 * outline.area:
        offset = unit_forces[:0:-1] / unit_forces[0]
        centroid = Point(*(outline.centroid + offset).round(9).tolist())
        mean_stress *= float(unit_forces[0]) / area

    top_strain, pivot = materials.crushing_strain, None
    if materials.pivot_strain:
        h = materials.turning_depth(outline, normal)
        if c > h[0]:
            top_strain = float(materials.top_strain(np.array([c]), h)[0])
        pivot_depth = float(materials.pivot_depth(np.array([c]), h)[0])
        pivot = Pivot(top_strain, materials.pivot_strain, pivot_depth)
    parabola = Parabola(materials.block_stress, materials.exponent) if materials.exponent else None

    with np.errstate(divide="ignore", over="ignore"):
        strain, stress = top_strain * (1 - depth / c), materials.steel_stress(depth / c, top_strain)
    x, y = bars.position + outline.centroid[:, None]
    Mn, origin = float(np.hypot(Mnx, Mny)), np.array(strength.moment_origin)
    force = stress * bars.area
    steel_factor = materials.Es / rules.column.steel.Es  # where a code factors the force itself
    bar_forces = np.array([force, *(force * (bars.position - origin[:, None])[::-1])])
    block_forces = materials.block_stress * (
        unit_forces - unit_forces[0] * np.append(0, origin[::-1])
    )
    noise = 1e-13 * surface.force_scale
    Cc, Mcx, Mcy, *steel_total = (
        value if abs(value) > noise * outline.radius ** (at % 3 > 0) else 0.0
        for at, value in enumerate([*block_forces.tolist(), *bar_forces.sum(axis=1).tolist()])
    )
    return SectionState(
        Pn=Pn,
        Mn=Mn,
        Mnx=Mnx,
        Mny=Mny,
        phi=phi,
        phiPn=phi * Pn,
        phiMn=phi * Mn,
        c=c,
        eps_t=float(-strain.min()),
        neutral_axis_angle=angle,
        a=a,
        beta1=None if parabola else materials.beta1,
        pivot=pivot,
        parabola=parabola,
        moment_origin=Point(*(outline.centroid + strength.moment_origin).tolist()),
        concrete=ConcreteBlock(area, mean_stress, Cc, centroid, displaced, Mcx, Mcy),
        steel=SteelTotal(*steel_total),
        bars=BarState(x, y, bars.area, depth, strain, stress / steel_factor, *bar_forces),
        code=rules.code.name,
        rules=rules,
        warnings=rules.section_warnings(),
    )
