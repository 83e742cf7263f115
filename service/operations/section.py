"""Routes about one cross-section."""

from schemas import section_checks as schemas
from schemas.request import Request
from service.checks.section import axial, curves, point_sets, section_check
from service.checks.section import section_state as states
from service.checks.working.section import work_axial_capacity
from service.operations import views
from service.operations.builders.column import build_column, build_loads, column_for
from service.operations.operation import Operation


def axial_capacity(request: Request) -> axial.AxialCapacity:
    """Concentric strength, with the limits on the bars."""
    rows = request.data.get("loads")
    rules = column_for(request, len(rows or ()))
    return axial.axial_capacity(rules, rows and build_loads(rows), request.data.get("service_load"))


def interaction_curve(request: Request) -> curves.InteractionCurve:
    """The P-M diagram for one direction of moment."""
    data = request.data
    rules = column_for(request, data["points"] * (1 + data["both_sides"]))
    return curves.interaction_curve(
        rules, data["angle"], data["points"], data["both_sides"], data.get("strength") == "probable"
    )


def uniaxial_check(request: Request) -> section_check.SectionCheck:
    """Check loads that each bend about one axis."""
    rows, methods = request.data["loads"], set(request.data.get("methods", ()))
    rules = column_for(request, len(rows) * (2 + len(methods)))
    return section_check.uniaxial_check(rules, build_loads(rows), methods)


def biaxial_check(request: Request) -> section_check.SectionCheck:
    """Check loads that bend about both axes, exactly."""
    rows, methods = request.data["loads"], set(request.data.get("methods", ()))
    rules = column_for(request, len(rows) * (2 + 4 * len(methods)))
    return section_check.biaxial_check(rules, build_loads(rows), methods, request.data["alpha"])


def section_state(request: Request) -> states.SectionState:
    """One strain state, with the working bar by bar."""
    rules = build_column(request)
    return states.section_state(rules, request.data["c"], request.data["neutral_axis_angle"])


def load_contour(request: Request) -> point_sets.Contour:
    """The Mx-My cut of the design surface at one axial load."""
    count = request.data["points"]
    return point_sets.load_contour(column_for(request, 2 * count), request.data["P"], count)


def interaction_surface(request: Request) -> point_sets.InteractionSurface:
    """The whole surface, nominal and design, as a closed triangle mesh."""
    meridians, points = request.data["meridians"], request.data["points"]
    request.limits.enforce("max_surface_points", meridians * points)
    rules = column_for(request, meridians * points / 10)  # a vertex needs no solve
    return point_sets.interaction_surface(rules, meridians, points)


OPERATIONS = [
    Operation(
        schemas.AxialCapacityRequest(),
        axial_capacity,
        views.worked_views("Axial capacity", work_axial_capacity, "axial"),
    ),
    Operation(schemas.InteractionCurveRequest(), interaction_curve, {"svg": views.curve_svg}),
    Operation(
        schemas.UniaxialCheckRequest(),
        uniaxial_check,
        views.check_views("Section check", results_repeat_loads=True),
    ),
    Operation(
        schemas.BiaxialCheckRequest(),
        biaxial_check,
        views.check_views("Section check", results_repeat_loads=True),
    ),
    Operation(schemas.SectionStateRequest(), section_state, {"svg": views.section_svg}),
    Operation(schemas.LoadContourRequest(), load_contour, {"svg": views.contour_svg}),
    Operation(schemas.InteractionSurfaceRequest(), interaction_surface),
]
