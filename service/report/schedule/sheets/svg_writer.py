"""Sheets as SVG, on a page that prints one to a leaf."""

from collections import defaultdict
from collections.abc import Iterator

from markupsafe import Markup, escape

from service.report.document import render
from service.report.schedule.lettering import CAPITAL_HEIGHT
from service.report.schedule.sheets.figure import (
    PAPER,
    TEXT,
    Circle,
    Dimension,
    Item,
    Layer,
    Rungs,
    Sheet,
    Stroke,
    Words,
)
from service.report.schedule.sheets.job import Job
from service.report.svg import INK, NAMESPACE, XY
from service.report.text import printable


def _at(point: XY) -> str:
    return f"{round(point[0], 2):g} {round(PAPER[1] - point[1], 2):g}"


def _path(item: Stroke | Rungs) -> str:
    if isinstance(item, Stroke):
        return f"M{' '.join(map(_at, item.points))}{'Z' * item.closed}"
    step = f"h{item.length:.2f}m{-item.length:.2f} {-item.spacing:.3f}"
    return f"M{_at(item.start)}{step * item.rungs}"


def _text(words: Words) -> str:
    x, y = _at(words.at).split()
    look = f'x="{x}" y="{y}"'
    look += f' transform="rotate({-words.angle:g} {x} {y})"' * bool(words.angle)
    look += f' font-size="{words.height / CAPITAL_HEIGHT:.2f}"' * (words.height != TEXT)
    look += ' font-weight="bold"' * words.bold
    look += f' text-anchor="{words.align}"' * (words.align != "start")
    colour = words.layer.value.colour
    look += f' fill="{colour}"' * (colour != INK)
    return f"<text {look}>{escape(printable(words.text))}</text>"


def _lines(layer: Layer, items: list[Item]) -> Iterator[str]:
    pen = layer.value
    dashes = f' stroke-dasharray="{" ".join(map(str, pen.dashes))}"' * bool(pen.dashes)
    yield f'<g class="{layer.name}" stroke="{pen.colour}" stroke-width="{pen.width}"{dashes}>'
    paths = defaultdict(list)
    for item in items:
        if isinstance(item, Circle):
            x, y = _at(item.centre).split()
            fill = f'fill="{pen.colour}" stroke="none"' if item.filled else 'fill="none"'
            yield f'<circle cx="{x}" cy="{y}" r="{item.diameter / 2:.2f}" {fill}/>'
        elif isinstance(item, Stroke):
            width = f' stroke-width="{item.width:.2f}"' * bool(item.width)
            paths[f'fill="{pen.fill if item.closed else "none"}"{width}'].append(_path(item))
        elif isinstance(item, Rungs):
            paths['fill="none"'].append(_path(item))
    yield from (f'<path {look} d="{"".join(runs)}"/>' for look, runs in paths.items())
    yield "</g>"


def as_svg(sheet: Sheet) -> Markup:
    layers: dict[Layer, list[Item]] = defaultdict(list)
    texts = []
    for item in sheet.items:
        for part in (item.stroke, item.words) if isinstance(item, Dimension) else (item,):
            if isinstance(part, Words):
                texts.append(_text(part))
            else:
                layers[part.layer].append(part)
    lines = (tag for layer in Layer if layer in layers for tag in _lines(layer, layers[layer]))
    return Markup(
        f'<svg xmlns="{NAMESPACE}" viewBox="0 0 {PAPER[0]:g} {PAPER[1]:g}" fill="{INK}" '
        f'font-size="{TEXT / CAPITAL_HEIGHT:.2f}" stroke-linejoin="round">'
        f"{''.join(lines)}{' '.join(texts)}</svg>"
    )


def as_html(sheets: list[Sheet], job: Job) -> bytes:
    drawn = [(each.title, as_svg(each)) for each in job.watched(sheets)]
    return render("sheets", job.contents.display, title=job.contents.title, sheets=drawn)
