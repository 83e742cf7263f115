"""Requests about one cross-section."""

from schemas.column import ColumnRequest
from schemas.fields import Count, Flag, Items, Keyword, Number, NumberOr, Quantity, Text
from schemas.rows import RowSchema, load_list


def angle(doc: str) -> Number:
    return Number(f"{doc}. In degrees from +y toward +x.", load_default=0.0)


class Load(RowSchema):
    """A factored load on a section. What is left out is zero."""

    exclusive: tuple[tuple[str, str], ...] = (("Mx", "ey"), ("My", "ex"))

    name = Text("A label, such as the combination's, which comes back with its result.")
    P = Quantity("force", "The factored axial load (Pu, Pf or NEd). Compression is positive.")
    Mx = Quantity("moment", "The factored moment about x, P ey. Positive compresses the +y face.")
    My = Quantity("moment", "The factored moment about y, P ex. Positive compresses the +x face.")
    ex = Quantity(
        "length", "The eccentricity of P toward +x, in place of My = P ex.", low=-1e9, high=1e9
    )
    ey = Quantity(
        "length", "The eccentricity of P toward +y, in place of Mx = P ey.", low=-1e9, high=1e9
    )


class AxialCapacityRequest(ColumnRequest):
    loads = load_list(
        Load,
        "Factored axial loads to check, without moments. Left out, only the strengths are given.",
    )
    service_load = Quantity(
        "force",
        "An unfactored axial load, for the elastic stresses in `service`. Compression is positive.",
    )


class InteractionCurveRequest(ColumnRequest):
    angle = angle(
        "The direction of the moment, atan2(My, Mx), so that 0 bends about x and 90 about y"
    )
    points = Count(
        "How many points the curve has. The control points are among them.",
        2,
        limit="max_curve_points",
        load_default=100,
    )
    both_sides = Flag("Also give the curve at angle + 180, as `opposite`.", load_default=False)
    strength = Keyword(
        ("design", "probable"),
        "`design` (the default), or ACI 318's `probable`, with 1.25 fy and phi = 1. Never check a "
        "load against the probable curve.",
    )


class UniaxialCheckRequest(ColumnRequest):
    loads = load_list(
        Load, "The factored loads to check. Each bends about x or about y, not both.", required=True
    )
    methods = Items(
        Keyword(["whitney"]),
        "Hand methods to show beside the exact answer: `whitney`, for Whitney's formulas.",
    )


class BiaxialCheckRequest(ColumnRequest):
    loads = load_list(
        Load,
        "The factored loads to check, with any second-order moments already in them.",
        required=True,
    )
    methods = Items(
        Keyword(("reciprocal_load", "load_contour")),
        "Hand methods to show beside the exact answer: Bresler's `reciprocal_load` and `load_contour`.",
    )
    alpha = NumberOr(
        {"computed": None},
        "The exponent of the `load_contour` method, or `computed` to fit it to the section.",
        low=1,
        high=3,
        load_default=1.15,
    )


class LoadContourRequest(ColumnRequest):
    P = Quantity(
        "force",
        "The factored axial load at which the surface is cut. Compression is positive.",
        required=True,
    )
    points = Count(
        "How many points go round the contour.", low=4, limit="max_curve_points", load_default=72
    )


class InteractionSurfaceRequest(ColumnRequest):
    meridians = Count(
        "How many lines of the mesh run from pure compression to pure tension.",
        low=3,
        limit="max_curve_points",
        load_default=36,
    )
    points = Count(
        "How many vertices lie on each meridian, with both poles.",
        5,
        limit="max_curve_points",
        load_default=50,
    )


class SectionStateRequest(ColumnRequest):
    c = Quantity(
        "length",
        "The depth of the neutral axis below the most compressed fibre.",
        low=0,
        high=1e18,
        required=True,
    )
    neutral_axis_angle = angle("The direction of the most compressed side")
