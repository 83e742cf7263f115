"""Whitney's formulas beside the exact answer, with their error against it."""

from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from service.checks.section.approximations import Approximation, verdicts
from service.codes.protocol import SectionRules
from service.core.arrays import Floats, Indices
from service.core.outline import Circle, Polygon
from service.core.rays import states_toward
from service.handbook.whitney import OnCircle, TwoFaces, straight_line
from service.model.findings import Notice
from service.model.measures import Forces, Lengths, Maybe

SUPERSEDED = Notice(
    "superseded_method", "Whitney's formulas are superseded, and can be over 20% unsafe."
)
Formula = Literal["tension", "compression", "straight_line"]
_SHAPES = (
    "The formulas are for rectangles with bars in the two faces across the bending, and for "
    "circles and squares with bars on a circle."
)
_OTHER_CODES = "The formulas rest on ACI 318's stress block and phi, which this code does not use."


@dataclass(frozen=True, kw_only=True)
class Whitney(Approximation):
    formula: Annotated[
        list[Formula | None],
        "Which gave Pn: for failure in `tension` or in `compression`, or the `straight_line` from "
        "Po to the balanced point. Null if none applies.",
    ]
    e: Annotated[
        Maybe[Lengths],
        "The size of the load's eccentricity from the plastic centroid. Null unless P is compression.",
    ]
    eb: Annotated[
        Maybe[Lengths],
        "The balanced eccentricity, past which tension governs. Null if no formula applies.",
    ]
    Pn: Annotated[Maybe[Forces], "The formula's nominal strength at e. Null if none applies."]
    phiPn: Annotated[Maybe[Forces], "Pn with the exact answer's phi, within the cap. Null with Pn."]
    exact_Pn: Annotated[
        Maybe[Forces],
        "The nominal strength at e by strain compatibility. Null unless P is compression.",
    ]
    error: Annotated[Maybe[Floats], "Pn over exact_Pn, less 1. Positive is unsafe. Null with Pn."]
    straight_line_Pn: Annotated[
        Maybe[Forces], "On the line from Po to the balanced point. Null unless compression governs."
    ]
    straight_line_error: Annotated[
        Maybe[Floats],
        "`straight_line_Pn` over `exact_Pn`, less 1, and null with it. Positive is unsafe.",
    ]


def _shape(rules: SectionRules, toward: Floats) -> TwoFaces | OnCircle | None:
    """The section as the formulas see it, compressed on the side that `toward` points at."""
    column, strength = rules.column, rules.strength
    outline, cage, materials = column.outline, column.cage, (column.fc, rules.fy)
    solid_circle = isinstance(outline, Circle) and not outline.inner_diameter
    if not (solid_circle or (isinstance(outline, Polygon) and outline.is_rectangle)):
        return None
    h, b = np.abs([toward, toward[::-1]]) @ outline.extents
    depth, slack = h / 2 - toward @ cage.position, cage.diameter.max() / 2
    top, bottom = depth < depth.min() + slack, depth > depth.max() - slack
    if not solid_circle and (top | bottom).all() and depth[bottom].min() > h / 2:
        top &= ~bottom
        d = float(np.average(depth[bottom], weights=cage.area[bottom]))
        d_top = float(np.average(depth[top], weights=cage.area[top])) if top.any() else 0.0
        arm = d - h / 2 + float(toward @ strength.plastic_centroid)
        return TwoFaces(
            b, h, d, d_top, cage.area[bottom].sum(), cage.area[top].sum(), arm, *materials
        )
    radii = np.hypot(*cage.position)
    even = len(radii) > 3 and np.ptp(radii) < slack and not any(strength.plastic_centroid)
    if even and np.isclose(b, h):
        return OnCircle(h, 2 * radii.mean(), column.Ag, column.Ast, *materials, not solid_circle)
    return None


def _eccentricities(rules: SectionRules, loads: Floats) -> tuple[Indices, Floats, Floats]:
    """Each load's main axis, with its offsets from the plastic centroid along that and across it."""
    strength, each = rules.strength, np.arange(loads.shape[1])
    shift = np.subtract(strength.moment_origin, strength.plastic_centroid)[:, None]
    offset = loads[:0:-1] / np.where(loads[0] > 0, loads[0], np.inf) + shift  # rows ex, ey
    axis = (np.abs(offset[1]) >= np.abs(offset[0])).astype(int)
    return axis, offset[axis, each], offset[1 - axis, each]


def shape_under(rules: SectionRules, load: Floats) -> TwoFaces | OnCircle | None:
    """The section as the formulas see it under one load."""
    axis, along, _ = _eccentricities(rules, load)
    return _shape(rules, (-1 if along[0] < 0 else 1) * np.eye(2)[axis[0]])


def _estimates(
    rules: SectionRules, shape: TwoFaces | OnCircle, toward: Floats, e: Floats
) -> tuple[Floats, Floats, float, list[Formula]]:
    strength = rules.strength
    surface, yielding = strength.surface, strength.surface.reduction.strain_limits[0]
    if isinstance(shape, TwoFaces):
        Pb, eb = shape.balanced(surface.materials.beta1, yielding)
        switch, symmetric = eb, not any(strength.plastic_centroid)
    else:  # the handbook gives no Pb for these, and no eb for the square
        Pb, *Mb = surface.evaluate(toward[:, None], np.array([surface.depth_at(yielding)]))[:3, 0]
        eb = float(np.hypot(*Mb) / Pb) if Pb > 0 else 0.0
        switch, symmetric = eb if shape.square else shape.eb, True
    with np.errstate(divide="ignore", invalid="ignore"):
        line = np.where(e < eb, straight_line(strength.Po, Pb or np.nan, eb, e), np.nan)
        Pn = np.where(e >= switch, shape.tension(e), shape.compression(e) if symmetric else line)
    other: Formula = "compression" if symmetric else "straight_line"
    return Pn, line, switch, ["tension" if far else other for far in e >= switch]


def whitney(rules: SectionRules, loads: Floats) -> Whitney:
    """Apply Whitney's formulas to loads that each bend about one axis."""
    strength, P, count = rules.strength, loads[0], loads.shape[1]
    compressed, applies = P > 0, rules.code.uses_whitney_block
    exact = states_toward(strength.surface, np.where(compressed, loads, [[1.0], [0.0], [0.0]]))
    axis, along, across = _eccentricities(rules, loads)
    in_plane = np.abs(across) < 1e-6 * rules.column.outline.radius

    e, (Pn, line, eb) = np.abs(along), np.full((3, count), np.nan)
    formula = np.full(count, None, dtype=object)
    for tried_axis, sense in ((0, 1), (0, -1), (1, 1), (1, -1)):
        rows = applies & compressed & in_plane & (axis == tried_axis) & ((along < 0) == (sense < 0))
        toward = sense * np.eye(2)[tried_axis]
        if rows.any() and (shape := _shape(rules, toward)):
            Pn[rows], line[rows], eb[rows], formula[rows] = _estimates(
                rules, shape, toward, e[rows]
            )
    exact_Pn = np.where(compressed, exact.forces[0], np.nan)
    phiPn = np.minimum(exact.phi * Pn, strength.phiPn_max)
    verdict = verdicts(
        phiPn >= P,
        (np.full(count, not applies), _OTHER_CODES),
        (~compressed, "The formulas need axial compression."),
        (~in_plane, "The load is off the plastic centroid in both directions."),
        (~(Pn > 0), _SHAPES),
    )
    return Whitney(
        **vars(verdict),
        formula=formula.tolist(),
        e=np.where(compressed, e, np.nan),
        eb=eb,
        Pn=Pn,
        phiPn=phiPn,
        exact_Pn=exact_Pn,
        error=Pn / exact_Pn - 1,
        straight_line_Pn=line,
        straight_line_error=line / exact_Pn - 1,
    )
