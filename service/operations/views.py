"""Each route's drawings and reports. The request's inputs are read here; `report` prints them."""

from collections.abc import Callable, Collection
from typing import Any

from service.checks.working.in_building import JudgedBuilding
from service.model.building.building import Building
from service.model.working.parts import Part
from service.operations.given_inputs import (
    column_inputs,
    formula_inputs,
    option_inputs,
    type_inputs,
)
from service.operations.member_choice import require_member
from service.operations.operation import Answer, View
from service.report import calculation, diagrams, result_tables
from service.report.book.book import calculation_book
from service.report.book.member import member_report
from service.report.ifc.needs import require_ifcopenshell, require_places
from service.report.schedule import page, workbook
from service.report.schedule.contents import Contents
from service.report.schedule.sheets import svg_writer
from service.report.schedule.sheets.issue import sheets_of
from service.report.schedule.sheets.job import Job


def formula_views(heading: str, work: Callable[[Answer], list[Part]]) -> dict[str, View]:
    def html(answer: Answer) -> bytes:
        inputs, parts = formula_inputs(answer), work(answer)
        return calculation.formula_report(answer.result, answer.display, heading, inputs, parts)

    return {"html": html}


def section_svg(answer: Answer) -> bytes:
    return calculation.section_sheet(answer.result, answer.display)


def section_views(heading: str, template: str = "report") -> dict[str, View]:
    def html(answer: Answer) -> bytes:
        inputs = column_inputs(answer)
        return calculation.section_report(answer.result, answer.display, heading, inputs, template)

    return {"html": html, "svg": section_svg}


def worked_views(
    heading: str, work: Callable[[Any], list[Part]], template: str = "worked"
) -> dict[str, View]:
    def html(answer: Answer) -> bytes:
        result, inputs = answer.result, column_inputs(answer)
        parts = work(result)
        return calculation.section_report(result, answer.display, heading, inputs, template, parts)

    return {"html": html, "svg": section_svg}


def check_views(heading: str, *, results_repeat_loads: bool = False) -> dict[str, View]:
    def html(answer: Answer) -> bytes:
        data = answer.request.data
        skip = [] if "methods" in data else ["alpha"]
        # The results repeat a load's moments, but not the eccentricities that gave them.
        if results_repeat_loads and not data["loads"].values.keys() & {"ex", "ey"}:
            skip.append("loads")
        inputs = column_inputs(answer, skip)
        return calculation.check_report(answer.result, answer.display, heading, inputs)

    def svg(answer: Answer) -> bytes:
        return calculation.check_sheet(answer.result, answer.display)

    return {"html": html, "svg": svg}


def curve_svg(answer: Answer) -> bytes:
    display, probable = answer.display, answer.request.data.get("strength") == "probable"
    curve = display.in_units(answer.result)
    diagram = diagrams.interaction_diagram(curve, display, probable=probable)
    return calculation.drawing_sheet(curve, display, [diagram])


def contour_svg(answer: Answer) -> bytes:
    display = answer.display
    contour = display.in_units(answer.result)
    return calculation.drawing_sheet(contour, display, [diagrams.contour_diagram(contour, display)])


def chart_svg(answer: Answer) -> bytes:
    display = answer.display
    chart = display.in_units(answer.result)
    return calculation.drawing_sheet(chart, display, [diagrams.design_chart(chart, display)])


def _member_html(answer: Answer, member_id: str) -> bytes:
    require_member(answer.result.rules.building, member_id)
    options = option_inputs(answer)
    return member_report(JudgedBuilding(answer.result), member_id, answer.display, options)


def _book(answer: Answer) -> bytes:
    building, checksums = JudgedBuilding(answer.result), answer.request.checksums
    return calculation_book(building, answer.display, option_inputs(answer), checksums)


def _batch_html(answer: Answer) -> bytes:
    if (member_id := answer.request.report_of) is not None:
        return _member_html(answer, member_id)
    inputs, types = column_inputs(answer, ("detail", "skip")), type_inputs(answer)
    return result_tables.as_html(answer.result, answer.display, inputs, types)


BATCH_VIEWS: dict[str, View] = {
    "html": _batch_html,
    "book": _book,
    "csv": lambda answer: result_tables.as_csv(answer.result, answer.display),
    "xlsx": lambda answer: result_tables.as_xlsx(answer.result, answer.display),
}


def _schedule_html(answer: Answer) -> bytes:
    if (member_id := answer.request.report_of) is not None:
        return _member_html(answer, member_id)
    contents = Contents(answer.result, answer.display)
    if answer.result.by == "type":
        return page.as_html(contents)
    job = Job(contents)
    return svg_writer.as_html(sheets_of(job), job)


def _schedule_dxf(answer: Answer) -> bytes:
    from service.report.schedule import dxf  # ezdxf is slow to import, and seldom needed
    from service.report.schedule.sheets import dxf_writer

    contents = Contents(answer.result, answer.display)
    if answer.result.by == "type":
        return dxf.as_dxf(contents)
    job = Job(contents)
    return dxf_writer.as_dxf(sheets_of(job), job)


def require_means(forms: Collection[str], building: Building | None = None) -> None:
    """Refuse a format that cannot be written, before any work is spent on it."""
    if "ifc" in forms:
        require_ifcopenshell()
        if building:
            require_places(building)


def _schedule_ifc(answer: Answer) -> bytes:
    require_means(["ifc"], answer.result.building)
    from service.report.ifc.document import as_ifc

    return as_ifc(answer.result, answer.display)


SCHEDULE_VIEWS: dict[str, View] = {
    "html": _schedule_html,
    "book": _book,
    "xlsx": lambda answer: workbook.as_xlsx(Contents(answer.result, answer.display)),
    "dxf": _schedule_dxf,
    "ifc": _schedule_ifc,
}
