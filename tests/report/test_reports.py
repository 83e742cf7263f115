"""Drawings and reports show the result that the JSON gives, and keep users' text as text."""

import html
import re
from xml.etree import ElementTree

import pytest
from pytest import approx

from service.operations.catalogue import OPERATIONS
from tests.cli.test_check import run
from tests.support import ELL, LOPSIDED, SQUARE, changed, circle, client, example, post, send

SVG = "{http://www.w3.org/2000/svg}"
VIEWS = [
    (name, form) for name, op in OPERATIONS.items() for form in op.views if form in ("html", "svg")
]
HOSTILE = '</title></text><script>alert(1)</script>&"\x00{{ 7 * 7 }}'


def view(route, body, form):
    response = send(f"{route}?format={form}", body)
    assert response.status_code == 200, response.text
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]
    return response.text


def words(page):
    return " ".join(
        html.unescape(re.sub(r"<style>.*?</style>|<[^>]+>", "", page, flags=re.S)).split()
    )


@pytest.mark.parametrize(("route", "form"), VIEWS)
def test_every_view_stands_alone_and_keeps_text_as_text(route, form):
    body = example(route) | {"title": HOSTILE}
    if "loads" in body:
        body["loads"][0]["name"] = HOSTILE
    page = view(route, body, form)
    assert not re.search(r"<script|\x00|(?:src|href)=\"(?!data:)|\bnan\b|\bNone\b(?!\.)", page)
    assert "&lt;/title&gt;" in page or (form == "svg" and "&lt;/" in page)
    assert post(route, body)["version"] in page
    if form == "svg":
        assert ElementTree.fromstring(page).tag == f"{SVG}svg"


def test_the_accept_header_picks_the_form():
    def kind(accept):
        return send("biaxial-check", example("biaxial-check"), headers={"Accept": accept}).mimetype

    assert [kind(accept) for accept in ("*/*", "image/svg+xml", "text/html,*/*;q=0.8")] == [
        "application/json",
        "image/svg+xml",
        "text/html",
    ]
    with client.get("/") as page:
        assert "script-src 'self';" in page.headers["Content-Security-Policy"]


def test_a_report_runs_from_the_verdict_to_what_was_not_checked():
    result = post("column-check", example("column-check"))
    text = words(view("column-check", example("column-check"), "html"))
    order = [f"OK Ratio {result['ratio']:.3f}", "Checks", "Inputs", "Edition and assumptions"]
    order += [
        "Drawings",
        "Working",
        "Strength of the section, under 1.2D+1.0W+1.0L",
        "Warnings",
        "Not checked",
    ]
    places = [text.index(heading) for heading in order]
    assert places == sorted(places)
    assert all(f"{load['ratio']:.3f}" in text for load in result["results"])
    assert all(item["reason"] in text for item in result["not_checked"])


def test_the_working_has_the_hand_figures():
    balanced = SQUARE | {"loads": [{"P": 416.8 / 2, "Mx": 385.81 / 2}]}  # StructurePoint's point
    text = words(view("uniaxial-check", balanced, "html"))
    assert (
        "0.85 \u00d7 5 ksi \u00d7 (256 in² \u2212 8 in²) + 60 ksi \u00d7 8 in² = 1534 kip" in text
    )
    assert "c = 7.99 in" in text
    assert "Ratio 0.769" in text


def test_the_workings_parts_add_up():
    body = changed(ELL, c=14, neutral_axis_angle=30, options__moments_about="plastic-centroid")
    state = post("section-state", body)
    for part, total in (("force", "Pn"), ("Mx", "Mnx"), ("My", "Mny")):
        assert sum(bar[part] for bar in state["bars"]) == approx(state["steel"][part])
        assert state["steel"][part] + state["concrete"][part] == approx(state[total])


def test_a_failing_ratio_never_prints_as_one():
    cap = post("axial-capacity", SQUARE)["phiPn_max"]
    page = view("biaxial-check", SQUARE | {"loads": [{"P": cap * 1.0001}]}, "html")
    assert "NOT OK Ratio 1.001" in words(page)


def test_the_section_is_to_scale_with_y_upward():
    drawing = ElementTree.fromstring(view("section-state", LOPSIDED | {"c": 8}, "svg"))
    bars = [circle.attrib for circle in drawing.iter(f"{SVG}circle")][:6]
    (x0, y0), (x3, _), (_, y5) = ((float(bars[n]["cx"]), float(bars[n]["cy"])) for n in (0, 3, 5))
    assert (y0 - y5) / (x3 - x0) == approx(19 / 7, rel=1e-3)
    assert [bar["fill"] == "white" for bar in bars] == [True] * 4 + [False] * 2


@pytest.mark.parametrize("column", [SQUARE, LOPSIDED, ELL, circle(24, "#8", 5)])
@pytest.mark.parametrize(
    "load",
    [{}, {"P": 1e5}, {"P": -1e5}, {"P": -50}, {"P": 300}, {"Mx": 1e9}, {"P": 9, "My": -1e-9}],
)
def test_any_load_can_be_reported(column, load):
    body = column | {"loads": [load], "slenderness": {"x": {"lu": 300}}}
    verdict = "INCOMPLETE" if post("column-check", body)["ok"] else "NOT OK"
    assert f"<strong>{verdict}</strong>" in view("column-check", body, "html")


def test_no_design_is_reported_with_its_reason():
    body = example("design") | {"loads": [{"P": 9000}]}
    said = words(view("design", body, "html"))
    assert "NOT OK" in said
    assert "With the strongest cage" in said
    assert "There is no design" in view("design", body, "svg")


def test_the_command_writes_the_same_report(tmp_path):
    body = changed(example("batch"), members__0__id=HOSTILE, members__1__type="C9")
    run(tmp_path, body, "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert page == view("batch", body, "html")
    assert "There is no column type 'C9'" in words(page)
    assert "<script" not in page
