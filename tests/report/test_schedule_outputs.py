"""A schedule as a workbook, a printed page and a DXF."""

import re
import subprocess
import sys
from dataclasses import replace
from html import unescape
from io import BytesIO, StringIO
from math import pi
from types import SimpleNamespace

import ezdxf
import openpyxl
import pytest
from ezdxf import bbox
from pytest import approx

from service.checks.design.description import DesignedBars
from service.model.building.building import Skipped
from service.report.descriptions import describe_bars
from service.report.schedule.dxf_file import literal
from service.report.schedule.grid import Cell, blocks
from service.report.schedule.lettering import wrapped
from tests.support import ROOT, changed, example, post, rectangle, send

MATERIALS = {"concrete": {"fc": "5 ksi"}, "steel": {"fy": "60 ksi"}}
GIVEN = MATERIALS | {
    "section": {"shape": "rectangle", "b": "18 in", "h": "24 in"},
    "bars": {"layout": "perimeter", "size": "#9", "nx": 3, "ny": 4, "cover": "1.5 in"},
    "transverse": {"size": "#4", "spacing": "4 in", "mid_spacing": "6 in", "crossties": "all"},
}


def building(ids=("L1/A", "L2/A", "L2/B"), column=GIVEN, name="T", crushed=(), **more):
    def member(id):
        load = {"P": "9000 kip" if id in crushed else "200 kip", "Mx": "10 kip-ft"}
        return {"id": id, "type": name, "loads": [load]}

    members = list(map(member, ids))
    shared = {"units": "US", "slenderness": {"lu": "8 ft"}, "storeys": ["L2", "L1"]}
    return shared | {"column_types": {name: column}, "members": members} | more


def made(form, body):
    response = send(f"schedule?format={form}", body)
    assert response.status_code == 200, response.text
    return response.data


def drawing(body):
    document = ezdxf.read(StringIO(made("dxf", body).decode()))
    audit = document.audit()
    assert not audit.errors
    assert not audit.fixes
    return document


def on(document, kind, layer):
    return list(document.modelspace().query(f'{kind}[layer=="{layer}"]'))


def words(form, body):
    if form == "dxf":
        return " ".join(text.dxf.text for text in on(drawing(body), "TEXT", "TEXT"))
    if form == "html":
        return " ".join(unescape(re.sub("<[^>]*>", " ", made(form, body).decode())).split())
    book = openpyxl.load_workbook(BytesIO(made(form, body)))
    return " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)


@pytest.mark.parametrize(
    ("accept", "start", "name"),
    [
        ("image/vnd.dxf", b"0\nSECTION", "schedule.dxf"),
        (
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            b"PK",
            "schedule.xlsx",
        ),
        ("text/html", b"<!doctype", None),
    ],
)
def test_accept_chooses_the_form(accept, start, name):
    response = send("schedule", example("schedule"), headers={"Accept": accept})
    assert response.mimetype == accept
    assert response.data.lstrip().startswith(start)
    assert response.headers.get("Content-Disposition") == (
        name and f'attachment; filename="{name}"'
    )


@pytest.mark.parametrize(
    ("length", "per_inch", "code"),
    [("in", 1, 1), ("ft", 1 / 12, 2), ("mm", 25.4, 4), ("m", 0.0254, 6)],
)
def test_the_dxf_is_at_full_size(length, per_inch, code):
    document = drawing(building(units={"length": length}, code="ACI 318-19"))
    assert document.header["$INSUNITS"] == code
    box = bbox.extents(on(document, "LWPOLYLINE", "CONCRETE"))
    assert (box.size.x, box.size.y) == approx((18 * per_inch, 24 * per_inch))
    bars = on(document, "CIRCLE", "BARS")
    assert [bar.dxf.radius / per_inch for bar in bars] == approx([0.564] * 10, abs=1e-3)
    # Cover, tie and half a bar: 1.5 + 0.5 + 0.564 in from each face.
    centres = [(bar.dxf.center - box.extmin) / per_inch for bar in bars]
    assert sorted({round(at.x, 2) for at in centres}) == [2.56, 9, 15.44]
    assert sorted({round(at.y, 2) for at in centres}) == [2.56, 8.85, 15.15, 21.44]
    hoop, *crossties = on(document, "LWPOLYLINE", "TIES")
    assert bbox.extents([hoop]).size.x / per_inch == approx(18 - 3, abs=0.01)  # outside
    assert len(crossties) == 3


def test_the_page_prints_a_section_at_its_stated_scale():
    page = made("html", building()).decode()
    scale = int(re.search(r"Section at 1:(\d+)", page)[1])
    shown, on_paper = re.search(r'viewBox="\S+ \S+ (\S+) .*? width="(.*?)mm"', page).groups()
    assert float(shown) / float(on_paper) == approx(scale, rel=1e-3)
    assert "457.2 -609.6" in page
    assert page.count("<circle") == 10


@pytest.mark.parametrize("form", ["html", "dxf"])
def test_a_mark_states_its_ties(form):
    said = words(form, building(frame="intermediate", slenderness={"lu": "11 ft"}))
    assert "#4 ties @ 4/6" in said
    assert "2 along x and 1 along y" in said
    assert "24 in at each end" in said  # the section's depth, which exceeds 18 in and lu / 6


@pytest.mark.parametrize("form", ["html", "dxf", "xlsx"])
@pytest.mark.parametrize("crushed", [["L2/B"], ["L1/A", "L2/A", "L2/B"]])
def test_nothing_left_out_goes_unsaid(form, crushed):
    body = building(crushed=crushed)
    answer, said = post("schedule", body), words(form, body)
    assert answer["not_checked"]
    expected = ["NOT OK", "NO MARK", *crushed, answer["members"][2]["reason"]]
    expected += [each["reason"] for each in answer["not_checked"]]
    expected += [each["message"] for each in answer["warnings"]]
    assert [each for each in expected if each not in said] == []


@pytest.mark.parametrize("form", ["html", "dxf"])
def test_members_without_a_storey_are_listed_by_mark(form):
    body = changed(building(ids=["10", "9", "2"]), storeys=None)
    said = words(form, body)
    assert "Members by mark" in said
    assert "2, 9, 10" in said
    assert "Storey" not in said
    assert "Members without a storey" in words(form, building(ids=["L1/A", "L2/A", "7"]))


def test_the_workbook_has_the_figures():
    book = openpyxl.load_workbook(BytesIO(made("xlsx", building())))
    assert book.sheetnames == ["Marks", "Members", "Steel", "Notes"]
    (mark,) = (
        dict(zip(next(book["Marks"].values), row, strict=True))
        for row in [*book["Marks"].values][1:]
    )
    assert (mark["bars"], mark["Ast (in2)"], mark["members"]) == ("10 #9", approx(10), 3)
    assert [row[:3] for row in book["Members"].values][1] == ("L1/A", "L1", "A")
    steel = {row[0]: row[1] for row in book["Steel"].values}
    assert steel["#9"] == approx(3 * 10 * 8 * 3.4, rel=0.002)  # a #9 weighs 3.4 lb/ft


@pytest.mark.parametrize("name", ["=1+1", "<b>&amp;", "{\\C1;a}\\P", "柱 Колонна عمود"])
def test_names_stay_text(name):
    body = building(ids=[f"{name}/{name}"], name=name, title=name, storeys=[name])
    book = openpyxl.load_workbook(BytesIO(made("xlsx", body)))
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert [*book["Members"].values][1][1:4] == (name, name, name)
    assert words("html", body).count(name) >= 6
    document = drawing(body)
    assert not document.modelspace().query("MTEXT")
    assert [text.plain_text() for text in on(document, "TEXT", "TEXT")].count(name) == 3


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("1 %", "1 %"),
        ("%%c20", "%%%%%%c20"),
        ("a^Jb", "a^ Jb"),
        ("\\U+00D8", "\\U+005CU+00D8"),
        ("a\n0\nEOF", "a\ufffd0\ufffdEOF"),
    ],
)
def test_codes_of_cad_text_are_escaped(typed, written):
    assert literal(typed) == written


def test_long_text_is_wrapped_and_none_is_lost():
    lines = list(wrapped("short " + "W" * 300 + " end", 30, 2))
    assert max(map(len, lines)) <= 15
    assert "".join(lines).replace(" ", "") == "short" + "W" * 300 + "end"


def test_a_count_is_parted_from_a_size_in_mm():
    bars = DesignedBars("perimeter", "20 mm", nx=3, ny=3)
    assert describe_bars(replace(bars, corner_size="25 mm")) == "4 \u00d7 25 mm + 4 \u00d7 20 mm"
    assert describe_bars(replace(bars, size="#9")) == "8 #9"


@pytest.mark.parametrize(
    "shape",
    [
        {
            "section": {"shape": "circle", "diameter": "24 in"},
            "bars": {"layout": "circular", "cover": "1.5 in"},
            "transverse": {"type": "spiral"},
        },
        {
            "section": {"shape": "rectangle", "b": "12 in", "h": "12 in"},
            "bars": {
                "layout": "explicit",
                "bars": [{"x": x, "y": y, "size": "#8"} for x in (-3.5, 3.5) for y in (-3.5, 3.5)],
            },
        },
    ],
)
def test_other_cages_are_drawn_with_all_their_steel(shape):
    body = building(column=MATERIALS | shape)
    (mark,) = post("schedule", body)["marks"]
    drawn = sum(pi * bar.dxf.radius**2 for bar in on(drawing(body), "CIRCLE", "BARS"))
    assert drawn == approx(mark["Ast"], rel=0.02)
    assert "None" not in words("html", body).replace("None.", "")


def placed(storey, line, mark):
    return SimpleNamespace(storey=storey, line=line, mark=mark, open=[], local_axes=None)


def test_the_grid_of_a_tower_holds_every_member_once():
    storeys = [f"S{number}" for number in range(40, 0, -1)]
    members = [placed(s, f"C{n}", f"{s}-{n % 47}") for s in storeys[::-1] for n in range(60)]
    found = blocks(SimpleNamespace(storeys=storeys, members=members, open=[], skipped=None), 10)
    assert [len(block.headings) for block in found] == [9, 9, 10, 9, 10]
    assert found[0].headings[:3] == ["C0, C47", "C1, C48", "C2, C49"]
    assert all([storey for storey, _ in block.rows] == storeys for block in found)
    shown = [
        placed(storey, line, cell.mark)
        for block in found
        for storey, places in block.rows
        for heading, (cell,) in zip(block.headings, places, strict=True)
        for line in heading.split(", ")
    ]
    assert sorted(shown, key=str) == sorted(members, key=str)


def test_a_skipped_member_is_not_an_empty_place():
    members = [placed("2", "A", "M"), placed("2", "B", "M"), placed("1", "C", None)]
    skipped = [Skipped("1/A", "It is steel.")]
    schedule = SimpleNamespace(storeys=["2", "1"], members=members, open=[], skipped=skipped)
    (block,) = blocks(schedule, 10)
    assert block.rows[1] == ("1", [(Cell(None, "SKIPPED"),), (), (Cell(None, "NO MARK"),)])


def test_ezdxf_is_imported_only_for_a_dxf():
    code = "import sys, service.app; sys.exit('ezdxf' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0


def test_a_spiral_lacks_no_crossties():
    circle = {"shape": "circle", "diameter": "24 in"}
    column = MATERIALS | {"section": circle, "bars": {"layout": "circular", "cover": "1.5 in"}}
    body = building(column=column | {"transverse": {"type": "spiral"}})
    assert "Crossties none" in words("html", body)


def test_a_cell_counts_the_crossties_and_a_strength_has_three_figures():
    ties = {"size": "#4", "spacing": 4, "crossties": "all"}
    column = rectangle(24, 20, "#8", 4, 3, fc="280 kgf/cm2", cover=2, transverse=ties)["column"]
    body = {"units": {"length": "in", "stress": "MPa"}, "column_types": {"C": column}}
    column["steel"]["fy"] = "60 ksi"
    members = [{"id": "L1/A", "type": "C", "loads": [{"P": "100 kip"}]}]
    page = send("schedule?format=html", body | {"members": members}).text
    assert "<div>#4 ties @ 4 + crossties: 1 along x and 2 along y</div>" in page
    assert "fc 27.5, fy 414" in page
