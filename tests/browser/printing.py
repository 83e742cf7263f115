"""A report as Chromium prints it, read back from the PDF with poppler."""

import re
import subprocess
from html import unescape
from typing import NamedTuple

PAPERS = {"A4": (210.0, 297.0), "Letter": (215.9, 279.4)}  # mm
SIDE_MARGIN = 14.0
_WORD = re.compile(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>')
# Chromium shrinks a page that is too wide before it cuts it, so the layout is asked as well.
_PAST_THE_EDGE = """() => [...document.querySelectorAll("body *:not(svg *)")]
    .filter(each => each.getBoundingClientRect().right > innerWidth + 0.5
        || (each.matches("td, th") && each.scrollWidth > each.clientWidth + 1))
    .map(each => each.outerHTML.slice(0, 200))"""


class Leaf(NamedTuple):
    text: str
    spare: float  # mm between its words and the nearer side of the paper


def open_report(page, response):
    """Show a response under its own headers, so that the policy that it was sent with holds."""
    assert response.status_code == 200, response.text
    headers = {name: response.headers[name] for name in ("Content-Type", "Content-Security-Policy")}
    address = "http://127.0.0.1/report"  # answered here, and never sent
    page.route(address, lambda route: route.fulfill(body=response.data, headers=headers))
    page.goto(address)


def too_wide(page, width):
    """The elements that do not fit a sheet of this width in mm."""
    page.set_viewport_size({"width": int((width - 2 * SIDE_MARGIN) * 96 / 25.4), "height": 900})
    page.emulate_media(media="print")
    found = page.evaluate(_PAST_THE_EDGE)
    page.emulate_media(media="null")
    return found


def leaves(page, paper, *, landscape=False):
    pdf = page.pdf(format=paper, landscape=landscape)
    command = ["pdftotext", "-bbox", "-", "-"]
    boxes = subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()
    found = []
    for width, leaf in re.findall(r'<page width="(.*?)".*?>(.*?)</page>', boxes, re.DOTALL):
        words = _WORD.findall(leaf)
        spare = min(min(float(word[0]), float(width) - float(word[2])) for word in words)
        found.append(Leaf(unescape(" ".join(word[4] for word in words)), spare * 25.4 / 72))
    return found
