"""Routes about a whole member."""

from dataclasses import replace

from schemas.members.checks import ColumnCheckRequest, TieSpacingRequest
from schemas.members.design import DesignChartRequest, DesignRequest
from schemas.members.splices import SpliceRequest
from schemas.request import Request
from service.checks.design import answer
from service.checks.design import chart as charts
from service.checks.design.brief import Brief
from service.checks.member import column_check as whole
from service.checks.member import splice as splices
from service.checks.member import tie_check as ties
from service.checks.member.verdicts import check_members
from service.checks.working.laps import work_splice
from service.checks.working.ties import work_tie_spacing
from service.codes.splices import OffsetBend, SpliceDetail
from service.model.cage import BarSize
from service.model.column import Concrete
from service.operations import views
from service.operations.builders.column import (
    build_column,
    code_of,
    column_for,
    framing_in,
    steel_grade,
)
from service.operations.builders.design import design_options, missing_dimensions, type_to_design
from service.operations.builders.member import build_member, member_loads
from service.operations.operation import Operation

SOLVES_PER_LOAD = 8  # two ends, up to four sections between them, and the working of the worst


def tie_spacing(request: Request) -> ties.TieSpacing:
    """What ties or spiral a column needs: their size, spacing and arrangement.

    Use it to detail the ties of a column whose bars are chosen. To check them with the whole
    member, or for the shear that hinges induce, use `/column-check`. To have bars and ties chosen
    together, use `/design`.

    Send the `column`. Its `transverse` may name a size or a spiral, and a `spacing` there is
    checked. `loads` add the limits for shear. A seismic `frame` adds those for confinement, and
    needs `loads` and `lu`.

    `max_spacing` is the least of `limits`, `governs` names it, and `recommended_spacing` is a round
    figure within it. `crossties` lists the bars that need one. Where the ends are tied more
    closely, those figures hold over `confined_length`, and `mid_zone` has the rest.
    """
    data = request.data
    loads = member_loads(data["loads"]) if "loads" in data else None
    return ties.tie_spacing(build_column(request), loads, data.get("lu"), data["minimum_shear"])


def column_check(request: Request) -> whole.ColumnCheck:
    """One verdict on slenderness, strength, shear and detailing.

    Use it to sign off one column. For a section's strength alone, use `/biaxial-check`. To have the
    bars chosen, use `/design`, and for many columns `/batch`.

    Send the `column` with its ties, its `slenderness`, and either first-order factored `loads` or
    `service_loads` to be combined. The moments are magnified as the code asks.

    Test `verdict`. If it is `fail`, `failed` names the checks. If it is `incomplete`, `open` says
    what to give. `ratio` covers only axial load, bending and buckling. `?format=html` works each
    check as a report.
    """
    member, notes = build_member(request)
    rules = column_for(request, SOLVES_PER_LOAD * len(member.loads))
    return whole.column_check(check_members(rules, member), notes)


def design(request: Request) -> answer.Design:
    """The lightest bars and ties that pass, or the section's size for a steel ratio.

    Use it for one column whose bars are open. It takes the request of `/column-check`, with only a
    `layout` and a cover in `bars`, and its answer's `column` passes that check. For a building, use
    `/schedule`.
    """
    data, code, options = request.data, code_of(request), design_options(request)
    member, notes = build_member(request)
    missing = missing_dimensions(request)
    column_type = type_to_design(request, missing)

    def brief_at(dimension: float) -> Brief:
        sized = column_type.resized(**dict.fromkeys(missing, dimension))
        return Brief.of(code, sized, framing_in(data), member, options)

    alternatives = data.get("candidates", {}).get("alternatives", 3)
    if not missing:
        return answer.design(brief_at(0.0), notes, alternatives)
    section = data["column"]["section"]
    least = code.length(8, 200) + section.get("inner_diameter", 0.0)
    least = code.least_side(data["frame"], section.get("b") or section.get("h", 0.0)) or least
    step = options.size_step
    return answer.design_with_size(brief_at, notes, data["rho"], least, step, alternatives)


def design_chart(request: Request) -> charts.DesignChart:
    """Kn-Rn curves for 1% to 8% steel, and the ratio that a point needs.

    Use it in place of a textbook's chart, before a section is chosen. It is for bending about one
    axis, with no slenderness. For real bars, use `/design`.
    """
    data = request.data
    code, spiral = code_of(request), data["transverse"] == "spiral"
    materials = code, Concrete(**data["concrete"]), steel_grade(data["steel"], code)
    column = charts.chart_column(
        *materials, data["pattern"], data["gamma"], data.get("count"), spiral
    )
    deduct = data.get("options", {}).get("displaced_concrete") != "ignore"
    point = (data.get("Kn", 0.0), data.get("Rn", 0.0)) if data.keys() & {"Kn", "Rn"} else None
    rules = code.rules_for(replace(column, deduct_displaced=deduct))
    return charts.design_chart(rules, data["pattern"], data["gamma"], point)


def splice(request: Request) -> splices.Splice:
    """The class and length of a lap, with the rules on congestion, offsets and end bearing.

    Use it for a column whose bars are chosen, since `/column-check` leaves laps out. For every
    splice of a building, use `/schedule`.
    """
    data, bend = request.data, None
    if given := data.get("offset_bend"):
        slope = given.get("slope") or given["offset"] / given["length"]
        bend = OffsetBend(slope, given.get("face_offset", given["offset"]))
    choices = ("type", "share_spliced", "staggered", "arrangement", "coating")
    detail = SpliceDetail(
        **{key: data[key] for key in choices},
        other_size=BarSize(*data["other_size"]) if "other_size" in data else None,
        offset_bend=bend,
    )
    rules = column_for(request, 4 * len(data["loads"]))
    return splices.splice(rules, member_loads(data["loads"]), detail)


OPERATIONS = [
    Operation(
        TieSpacingRequest(), tie_spacing, views.worked_views("Transverse steel", work_tie_spacing)
    ),
    Operation(ColumnCheckRequest(), column_check, views.check_views("Column check")),
    Operation(DesignRequest(), design, views.check_views("Column design")),
    Operation(DesignChartRequest(), design_chart, {"svg": views.chart_svg}),
    Operation(SpliceRequest(), splice, views.worked_views("Splice", work_splice)),
]
