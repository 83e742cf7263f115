"""The schedule as a page to print."""

from xml.etree.ElementTree import Element, SubElement, tostring

from markupsafe import Markup

from service.report.document import render
from service.report.paper import running_head
from service.report.schedule.contents import OPEN_HEADING, Contents
from service.report.schedule.detail import LETTERING, MARGIN, Detail
from service.report.schedule.grid import blocks
from service.report.schedule.lettering import CAPITAL_HEIGHT
from service.report.svg import BLUE, GREY, INK, NAMESPACE, XY, path_of

LINES_ACROSS = 10  # of a landscape A4 or Letter page


def _drawing(detail: Detail) -> Markup:
    """A section as an SVG that is sized in mm, so that it prints at its scale."""
    scale = detail.scale
    width, height = detail.b / scale + MARGIN + 2, detail.h / scale + MARGIN + 1
    box = f"{-MARGIN * scale} {-detail.h - scale:.1f} {width * scale:.1f} {height * scale:.1f}"
    root = Element("svg", xmlns=NAMESPACE, viewBox=box, role="img")
    root.attrib |= {"width": f"{width:.2f}mm", "height": f"{height:.2f}mm"}
    SubElement(root, "title").text = f"Section at 1:{scale}"

    def draw(lines: list[list[XY]], ink: str, pen: float, closed: bool, fill: str = "none") -> None:
        path = path_of(([(x, -y) for x, y in line] for line in lines), closed)
        style = {"stroke-width": f"{pen:.1f}", "fill-rule": "evenodd"}
        SubElement(root, "path", style, d=path, stroke=ink, fill=fill)

    draw(detail.concrete, INK, 0.35 * scale, True, "#f1f1ee")
    draw(detail.hoops, BLUE, detail.tie_diameter, True)
    draw(detail.crossties, BLUE, detail.tie_diameter, False)
    draw(detail.dimensions, GREY, 0.15 * scale, False)
    ring = {"fill": "none", "stroke": BLUE, "stroke-width": f"{0.2 * scale:.1f}"}
    for circles, style in ((detail.ringed, ring), (detail.bars, {"fill": INK})):
        for (x, y), diameter in circles:
            SubElement(
                root, "circle", style, cx=f"{x:.1f}", cy=f"{-y:.1f}", r=f"{diameter / 2:.2f}"
            )
    font = {"font-size": f"{LETTERING * scale / CAPITAL_HEIGHT:.1f}", "text-anchor": "middle"}
    for (x, y), text, angle in detail.labels:
        place = f"translate({x:.1f} {-y:.1f}) rotate({-angle})"
        SubElement(root, "text", font, transform=place).text = text
    return Markup(tostring(root, encoding="unicode"))


def as_html(contents: Contents) -> bytes:
    marks = contents.display.watched(contents.marks.values())
    return render(
        "schedule",
        contents.display,
        contents=contents,
        running=running_head(contents.display, contents.verdict, "Column schedule"),
        open_heading=OPEN_HEADING,
        blocks=blocks(contents.schedule, LINES_ACROSS),
        sections={mark.name: _drawing(mark.detail) for mark in marks},
    )
