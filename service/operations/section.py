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
    """How much concentric load a column can carry, with the limits on its bars.

    Use it for a short column with no moment, or to see a section's basic figures. With any moment,
    use `/uniaxial-check` or `/biaxial-check`. For a column that may be slender, use
    `/column-check`.

    Send the `column`. Factored `loads` add a ratio for each and the steel that they need, and a
    `service_load` adds the elastic stresses.

    `phiPn_max` is the design strength in compression, and `phiPnt` that in tension. `ok` comes only
    with loads, and speaks of strength alone: read `checks` for the limits on the bars.
    """
    rows = request.data.get("loads")
    rules = column_for(request, len(rows or ()))
    return axial.axial_capacity(rules, rows and build_loads(rows), request.data.get("service_load"))


def interaction_curve(request: Request) -> curves.InteractionCurve:
    """The P-M diagram for one direction of moment.

    Use it to plot a section's strength, or to compare it with a hand calculation. To learn whether
    a load passes, use `/uniaxial-check` or `/biaxial-check`, which solve for that load and need no
    interpolation. For the Mx-My cut at one axial load, use `/load-contour`.

    Send the `column`, and the moment's `angle`: 0 bends it about x, and 90 about y. The neutral
    axis turns as it must to keep the moment in that direction. For an unsymmetric section, ask for
    `both_sides`.

    `points` run from pure compression to pure tension. Plot `phiPn` against `phiMn` for the design
    curve, and `Pn` against `Mn` for the nominal one. `control_points` names the balanced point and
    its like. `?format=svg` draws the diagram.
    """
    data = request.data
    rules = column_for(request, data["points"] * (1 + data["both_sides"]))
    return curves.interaction_curve(
        rules, data["angle"], data["points"], data["both_sides"], data.get("strength") == "probable"
    )


def uniaxial_check(request: Request) -> section_check.SectionCheck:
    """Whether a section carries loads that each bend it about one axis.

    Use it when your forces are final, with any second-order moments in them. A load with both Mx
    and My is refused: use `/biaxial-check`. For slenderness, shear and detailing too, use
    `/column-check`.

    Send the `column` and its factored `loads`, each with `P` and one of `Mx`, `My`, `ey` and `ex`.
    The solution is that of `/biaxial-check`, so it holds for unsymmetric sections too.

    A load's `ratio` is demand over capacity, with P and the moment scaled together until they reach
    the design strength. Above 1 fails. `phiMn_at_P` is the moment strength with P held. `ok` speaks
    of the section's strength alone. `?format=html` gives the working as a report.
    """
    rows, methods = request.data["loads"], set(request.data.get("methods", ()))
    rules = column_for(request, len(rows) * (2 + len(methods)))
    return section_check.uniaxial_check(rules, build_loads(rows), methods)


def biaxial_check(request: Request) -> section_check.SectionCheck:
    """Whether a section carries loads that bend it about both axes.

    Use it when your forces are final, with any second-order moments in them. It takes loads about
    one axis too. For slenderness, shear and detailing, use `/column-check`, and for many columns
    `/batch`.

    Send the `column` and its factored `loads`, each with `P`, `Mx` and `My`, or with the
    eccentricities `ey` and `ex`. Strain compatibility is solved exactly, for any outline and any
    bars. `methods` adds Bresler's hand methods, which never decide the result.

    A load's `ratio` is demand over capacity, with P and both moments scaled together until they
    reach the design surface. Above 1 fails. The answer's own `ratio` is that of the `governing`
    load, and `ok` speaks of the section's strength alone. `?format=html` gives the working as a
    report.
    """
    rows, methods = request.data["loads"], set(request.data.get("methods", ()))
    rules = column_for(request, len(rows) * (2 + 4 * len(methods)))
    return section_check.biaxial_check(rules, build_loads(rows), methods, request.data["alpha"])


def section_state(request: Request) -> states.SectionState:
    """One strain state, with the working bar by bar.

    Use it to follow a result by hand: send the `c` and the `neutral_axis_angle` of a check or a
    curve. It checks no load. To find the state that a load reaches, use `/biaxial-check`.
    """
    rules = build_column(request)
    return states.section_state(rules, request.data["c"], request.data["neutral_axis_angle"])


def load_contour(request: Request) -> point_sets.Contour:
    """The Mx-My cut of the design surface at one axial load.

    Use it to plot the moments that a section carries with one P. For a load's ratio, use
    `/biaxial-check`, and for a P-M diagram `/interaction-curve`.
    """
    count = request.data["points"]
    return point_sets.load_contour(column_for(request, 2 * count), request.data["P"], count)


def interaction_surface(request: Request) -> point_sets.InteractionSurface:
    """The whole surface, nominal and design, as a closed triangle mesh.

    Use it to draw a section's strength in three dimensions. The mesh is exact only at its vertices,
    so check loads with `/biaxial-check`.
    """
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
