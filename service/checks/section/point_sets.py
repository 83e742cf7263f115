"""The cut of the design surface at one axial load, and the whole surface as a mesh."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.codes.protocol import ColumnRules
from service.core import levels
from service.core.arrays import Floats, bearing
from service.core.rays import states_toward
from service.core.shell import mesh_triangles, mesh_vertices
from service.model import meanings
from service.model.findings import CodeResult, Notice, RefusalError, within
from service.model.measures import Force, Forces, Lengths, Maybe, Moments, Rows, Triples


@dataclass(frozen=True)
class ContourPoint(Rows):
    angle: Annotated[Floats, "The direction of the moment, in degrees from +y toward +x."]
    phiMnx: Annotated[Moments, meanings.PHI_MNX]
    phiMny: Annotated[Moments, meanings.PHI_MNY]
    phiMn: Annotated[Moments, meanings.PHI_MN]
    phi: Annotated[Floats, meanings.PHI]
    c: Annotated[Maybe[Lengths], meanings.C]
    eps_t: Annotated[Maybe[Floats], meanings.EPS_T]
    neutral_axis_angle: Annotated[Floats, meanings.NEUTRAL_AXIS_ANGLE]


@dataclass(frozen=True, kw_only=True)
class Contour(CodeResult):
    P: Annotated[Force, meanings.P]
    points: Annotated[ContourPoint, "Once round the cut: the last point joins the first."]


@dataclass(frozen=True)
class Vertices:
    """The mesh's vertices, as parallel arrays. phiPn is capped at phiPn_max, if there is a cap."""

    Pn: Annotated[Forces, meanings.PN]
    Mnx: Annotated[Moments, meanings.MNX]
    Mny: Annotated[Moments, meanings.MNY]
    phi: Annotated[Floats, meanings.PHI]
    phiPn: Annotated[Forces, meanings.PHI_PN]
    phiMnx: Annotated[Moments, meanings.PHI_MNX]
    phiMny: Annotated[Moments, meanings.PHI_MNY]


@dataclass(frozen=True, kw_only=True)
class InteractionSurface(CodeResult):
    phiPn_max: Annotated[Force, meanings.PHI_PN_MAX]
    vertices: Annotated[
        Vertices, "The mesh's points, as parallel arrays: before phi, and for design."
    ]
    triangles: Annotated[
        Triples,
        "Each is three indices into `vertices`, anticlockwise from outside, with Mx, My, P as x, y, z.",
    ]


def load_contour(rules: ColumnRules, P: float, count: int) -> Contour:
    strength = rules.strength
    surface, warnings = strength.surface, rules.section_warnings(P)
    if not (within(P, strength.phiPn_max) and within(strength.phiPnt, P)):
        limit = strength.phiPn_max if P > 0 else strength.phiPnt
        name = "phiPn_max" if P > 0 else "phiPnt"
        detail = f"P is {P / limit:.4g} times {name}, so the column has no moment strength there."
        raise RefusalError.at("/P", detail)
    P = min(max(P, strength.phiPnt), strength.phiPn_max)
    cut = levels.load_contour(surface, P, count)
    tension, compression = levels.axial_limits(surface.concentric)
    if not (within(tension, P) and within(P, compression)):
        message = "The cut does not enclose the P axis: at this P the column fails with no moment."
        warnings.append(Notice("axis_outside_contour", message))
    states, (_, Mx, My) = states_toward(surface, cut), cut
    working = states.phi, states.c, states.eps_t, states.angle
    points = ContourPoint(bearing(My, Mx), Mx, My, np.hypot(Mx, My), *working)
    return Contour(P=P, points=points, code=rules.code.name, warnings=warnings)


def interaction_surface(rules: ColumnRules, meridians: int, points: int) -> InteractionSurface:
    strength = rules.strength
    (Pn, Mnx, Mny), phi = mesh_vertices(strength.surface, meridians, points)
    phiPn = np.minimum(phi * Pn, strength.surface.axial_cap)
    return InteractionSurface(
        phiPn_max=strength.phiPn_max,
        vertices=Vertices(Pn, Mnx, Mny, phi, phiPn, phi * Mnx, phi * Mny),
        triangles=mesh_triangles(meridians, points),
        code=rules.code.name,
        warnings=rules.section_warnings(),
    )
