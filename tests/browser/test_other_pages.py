"""The API's viewer and the drawings, as a browser lays them out."""

from itertools import combinations

import pytest
from playwright.sync_api import expect

from tests.support import ELL, ROOT, changed, example, send


def test_the_api_viewer_works_under_the_policy(page, url):
    page.goto(f"{url}/docs")
    page.get_by_text("/axial-capacity").first.click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("phiPn_max")


def test_the_api_viewer_shows_what_fields_mean(page, url):
    page.goto(f"{url}/docs")
    expect(page.locator(".opblock-tag-section").first.locator(".opblock")).to_have_count(5)
    page.locator('[data-path="/axial-capacity"]').click()
    expect(page.get_by_text("Where the resultant of uniform compression acts")).to_be_visible()
    page.get_by_role("tab", name="Schema").first.click()
    expect(page.get_by_text("The cross-section, with its materials")).to_be_visible()  # of a $ref
    page.get_by_text("Fields of Column").click()
    page.get_by_text("Fields of RectangleSection").click()
    expect(page.get_by_text("The width of the section, along x")).to_be_visible()


def test_the_api_viewer_sends_only_the_parts_that_are_filled_in(page, url):
    page.goto(f"{url}/docs")
    page.locator('[data-path="/import"]').click()
    page.locator("input[type=file]").set_input_files(ROOT / "examples/files/C12.cti")
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("/biaxial-check")


CROWD = [{"name": f"1.2D+1.6L+{n}", "P": 300 + n, "Mx": 500 - 900 * (n == 5)} for n in range(9)]


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("biaxial-check", ELL | {"loads": CROWD}),
        ("column-check", example("column-check")),
        ("interaction-curve", changed(example("interaction-curve"), units={"moment": "N-mm"})),
        ("design-chart", example("design-chart")),
    ],
)
def test_no_labels_overlap(page, route, body):
    page.goto("about:blank")
    page.set_content(send(f"{route}?format=svg", body).text)
    boxes = page.locator("text").evaluate_all(
        "all => all.map(text => [text.textContent, text.getBoundingClientRect().toJSON()])"
    )
    clashes = [
        (one, other)
        for (one, a), (other, b) in combinations(boxes, 2)
        if min(a["right"], b["right"]) - max(a["left"], b["left"]) > 1
        and min(a["bottom"], b["bottom"]) - max(a["top"], b["top"]) > 2
    ]
    assert len(boxes) > 15
    assert clashes == []
