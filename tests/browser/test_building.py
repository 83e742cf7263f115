"""The building view."""

from io import BytesIO

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.browser.buildings import (
    EXPORT,
    FORCES,
    MARKUP,
    MODEL,
    NO_UNITS,
    SMALL,
    TABLE,
    TOWER,
    table,
)
from tests.browser.workbench import heading_for, upload
from tests.report.ifc import models
from tests.support import changed, send


@pytest.fixture
def tower(bench):
    bench.drop(TOWER)
    bench.press("Make the schedule")
    bench.says("24 passed")
    return bench


def held(bench):
    return bench.page.locator("#held")


def test_the_example_is_scheduled_browsed_and_downloaded(tower):
    page, schedule = tower.page, upload("schedule", export=EXPORT, forces=FORCES).json
    worst = max(schedule["members"], key=lambda each: max(each["ratio"], each["shear_ratio"]))
    ratio = heading_for(worst)[-5:]
    tower.says(f"Worst: {worst['id']}, at {ratio}")
    expect(page.locator("#marks tr", has_text=worst["mark"])).to_contain_text(ratio)
    assert tower.open(worst["id"]) == heading_for(worst)
    expect(tower.field("frame")).to_have_value("intermediate")

    tower.press("Building")
    saved = {}
    for form in ("xlsx", "html", "dxf"):
        with page.expect_download() as download:
            page.click(f"#downloads [value={form}]")
        assert download.value.suggested_filename == f"schedule.{form}"
        saved[form] = download.value.path().read_bytes()
    sheets = load_workbook(BytesIO(saved["xlsx"]))
    assert any(worst["mark"] in row for sheet in sheets for row in sheet.values)
    assert all(worst["mark"].encode() in saved[form] for form in ("html", "dxf"))
    assert tower.fits(375)
    assert not page.locator("#downloads [value=ifc]").count()  # its columns have no places


def test_a_building_with_places_downloads_as_ifc(bench):
    bench.drop({"model.json": models.building(models.member("A", "R", 0))})
    bench.press("Make the schedule")
    bench.says("1 passed")
    with bench.page.expect_download() as download:
        bench.page.click("#downloads [value=ifc]")
    assert download.value.suggested_filename == "schedule.ifc"
    saved = models.opened(download.value.path().read_bytes())
    assert list(models.columns_of(saved)) == ["L1/A"]


def test_back_forward_and_reload_keep_the_building(tower):
    page = tower.page
    tower.open("Story1/C1")
    tower.enter(b=475)
    page.go_back()
    tower.says("24 passed")
    page.reload()
    tower.says("24 passed")
    page.go_forward()
    expect(tower.field("b")).to_have_value("475")
    page.reload()
    tower.press("Building")
    tower.says("24 passed")
    tower.press("Close the building")
    tower.says("No building yet")
    tower.press("Undo")
    tower.says("24 passed")


def test_files_come_in_any_order_and_only_good_ones_replace_others(bench):
    bench.drop({"forces.csv": FORCES})
    assert bench.heading() == "Not checked"  # and not a pass on the example's column
    bench.drop({"tower.e2k": EXPORT})
    bench.says("1 passed")
    broken = FORCES.read_text().rstrip().rpartition("\n")
    broken = f"{broken[0]}\n{broken[2].replace('.', 'x')}\n"
    for name, content in {"notes.txt": "To do\n", "broken.csv": broken}.items():
        bench.drop({name: content})
        expect(bench.notice).to_contain_text(f"{name} was not taken")
        assert bench.heading() == "Not checked"
        expect(held(bench)).to_contain_text("forces.csv")
    bench.drop({"new forces.csv": FORCES})
    bench.drop({"revised.e2k": EXPORT})
    bench.says("1 passed")
    expect(held(bench)).to_contain_text("new forces.csv")


def test_a_file_that_is_saved_again_on_disk_is_still_held(bench, tmp_path):
    forces = tmp_path / "forces.csv"
    forces.write_bytes(FORCES.read_bytes())
    bench.page.set_input_files("#column-files", [EXPORT, forces])
    bench.says("1 passed")
    forces.write_text("Saved again")
    bench.press("Make the schedule")
    bench.says("24 passed")


def test_typed_units_belong_to_their_table(bench):
    bench.drop({"first.csv": table({"L2/B": 80}, NO_UNITS), "model.json": MODEL})
    bench.press("Table's units")
    bench.page.keyboard.type("kN, m")
    bench.says("1 failed")
    bench.drop({"second.csv": table({"L2/B": 90}, NO_UNITS)})
    assert bench.heading() == "Not checked"
    expect(bench.field("given_table_units")).to_have_value("")


def test_the_column_view_s_column_serves_only_when_asked_and_until_a_model_comes(bench):
    bench.drop({"table.csv": table({"L1/A": 700, "L1/B": 9000})})
    bench.press("Use the column view's column")
    bench.says("1 failed")
    bench.drop(TOWER)
    bench.says("23 not checked")
    expect(held(bench)).not_to_contain_text("Every member")


def test_a_click_straight_after_typing_opens_the_member_as_typed(bench):
    bench.drop(SMALL)
    bench.enter(given_fy="500 MPa")
    bench.open("L2/A")
    expect(bench.field("fy")).to_have_value("500")


def test_nothing_stale_stays_under_a_new_schedule(tower):
    page = tower.page
    tower.enter(given_marks="none")
    assert tower.heading() == "Not checked"
    expect(page.locator("#results")).to_be_hidden()
    tower.enter(given_marks=1, given_max_ratio=0.7)
    tower.heading()
    schedule = upload("schedule", tower.model(), export=EXPORT, forces=FORCES).json
    marks = page.locator("#marks tbody td:first-child")
    expect(marks).to_have_text([mark["mark"] for mark in schedule["marks"]])
    expect(page.locator("#needed")).to_be_empty()
    page.route("**/schedule*", lambda route: None)
    tower.enter(given_marks=2)
    expect(page.locator("#record")).to_have_css("opacity", "0.35")
    expect(tower.banner).to_have_class("verdict none")
    page.unroute_all(behavior="ignoreErrors")


@pytest.mark.parametrize("scope", ["member", "strength"])
def test_each_member_opens_with_the_verdict_of_the_grid(bench, scope):
    model = MODEL | {"scope": scope} | ({} if scope == "member" else {"slenderness": None})
    bench.drop(SMALL | {"model.json": model})
    for member in upload("batch", model, forces=TABLE).json["members"]:
        expected = heading_for(member) if member["ratio"] else "Not checked"
        assert bench.open(member["id"]) == expected
        bench.page.go_back()


def test_a_member_with_no_mark_is_worst_and_opens_to_try_a_larger_section(bench):
    bars = {"layout": "perimeter", "cover": 4}
    column = {**MODEL["column_types"]["C"], "bars": bars, "transverse": None}
    model = MODEL | {"column_types": {"C": column}, "members": []}
    bench.drop({"table.csv": table({"L1/A": 700, "L1/B": 6000}), "model.json": model})
    assert bench.open("L1/A").startswith("Incomplete")  # it has no bars in the building
    bench.says("These are the lightest that pass")
    bench.enter(size="32 mm")
    assert bench.heading().startswith("OK")
    bench.press("Building")
    bench.press("Make the schedule")
    expect(bench.page.locator("#worst tbody tr").first).to_contain_text("L1/B✕ no mark")
    assert bench.open("L1/B").startswith("NOT OK")
    bench.press("Try the larger section")
    expect(bench.notice).to_contain_text("The lightest is")
    assert bench.heading().startswith("OK")


def test_what_is_open_in_the_building_comes_along_with_a_member(bench):
    rows = FORCES.read_text().splitlines(keepends=True)
    lacking = (row for row in rows if not ("Story1,C1," in row and "1.2D+1.6L" in row))
    bench.drop(TOWER | {"forces.csv": "".join(lacking)})
    for _ in ("with trial bars", "with its mark"):
        assert bench.open("Story1/C1").startswith("Incomplete")
        bench.enter(fc=31)
        bench.page.reload()
        assert bench.heading().startswith("Incomplete")
        expect(bench.page.locator("#findings")).to_contain_text("From the building")
        assert bench.heading() == bench.expected_heading()  # as curl and the report have it
        report = send("column-check?format=html", bench.sent()).text
        assert "<strong>INCOMPLETE</strong>" in report
        bench.press("Building")
        if bench.heading() and bench.page.is_visible("#schedule"):
            bench.press("Make the schedule")
            expect(bench.cell("Story1/C1")).to_contain_text("?")


def test_verdicts_are_apart_without_colour_and_reached_by_keyboard(bench):
    page = bench.page
    bench.drop(SMALL)
    bench.says("2 failed, 1 not checked, 2 passed, 1 skipped")
    for member, sign in {"L1/A": "✕", "L2/B": "✕", "L1/Lost": "○", "L1/Post": "\u2013"}.items():
        expect(bench.cell(member)).to_contain_text(sign)
    expect(page.locator("#grid thead")).to_contain_text(MARKUP)
    expect(page.locator("img")).to_have_count(0)

    bench.cell("L2/B").focus()
    for key in ("ArrowLeft", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("[name=title]")).to_have_value("L1/A")
    page.keyboard.press("Enter")
    expect(bench.cell("L1/A")).to_be_focused()


def test_members_that_share_no_lines_fit_the_page_and_can_be_found(bench):
    dead = {f"L{n % 3}/C{n}": 9000 if n in (7, 8) else 700 for n in range(150)}
    bench.drop({"table.csv": table(dead), "model.json": changed(MODEL, members=[], skip=[])})
    grid, cells = bench.page.locator("#grid"), bench.page.locator("#grid button")
    for width in (1280, 375):
        assert bench.fits(width)
        assert grid.evaluate("grid => grid.scrollWidth <= grid.clientWidth")
    bench.enter(search="c14")
    expect(cells).to_have_count(11)
    bench.enter(search="", status="fail")
    expect(cells).to_have_count(2)
    bench.enter(storey="L1")
    expect(bench.page.locator("#worst .member")).to_have_text(["L1/C7"])


def test_the_book_and_any_members_report_take_one_click(tower):
    page, member = tower.page, tower.page.locator("#worst .member").first.inner_text()
    with page.expect_download() as download:
        page.click("#downloads [value=book]")
    assert download.value.suggested_filename == "schedule-book.html"
    assert b"Calculation book" in download.value.path().read_bytes()
    with page.expect_popup() as popup:
        page.get_by_role("button", name=f"Report of {member}").click()
    expect(popup.value.locator("h1")).to_have_text(f"Member {member}")
    expect(popup.value.locator(".verdict")).to_contain_text("It has mark")
