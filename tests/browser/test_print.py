"""Reports on paper: every page says what it belongs to, and nothing is cut off."""

import re
from collections import Counter

import pytest

from tests.browser.printing import PAPERS, SIDE_MARGIN, leaves, open_report, too_wide
from tests.checks.joint.frames import frame
from tests.support import changed, example, send

SMALL_UNITS = {"length": "mm", "area": "mm2", "stress": "Pa", "force": "N", "moment": "N-mm"}
HOSTILE = '"; } body { display: none } </style> \\'
LONG = "1.2D+1.0L+0.2S+1.0EQX_with_eccentricity_" * 3
MOMENTS = [f"M{axis}_{end}" for axis in "xy" for end in ("top", "bottom")]


def heavy_column(count):
    section = {"shape": "rectangle", "b": "1200 mm", "h": "1500 mm"}
    bars = {"layout": "perimeter", "size": "32 mm", "nx": 8, "ny": 9, "cover": "40 mm"}
    column = {"section": section, "concrete": {"fc": "40 MPa"}, "steel": {"fy": "420 MPa"}}
    column |= {"bars": bars, "transverse": {"size": "12 mm", "spacing": "150 mm"}}
    loads = [
        {"name": f"{LONG}{n}", "P": 2.2e7 + n, "Vx": -1.2e6, "Vy": 1.3e6, "sustained": 0.6}
        | dict.fromkeys(MOMENTS, -1.234e9 - n)
        | {f"{moment}_sway": -2.345e9 for moment in MOMENTS}
        for n in range(count)
    ]
    slenderness = {"lu": "12 m", "k": 1.3} | {axis: {"sway": True, "Q": 0.1} for axis in "xy"}
    return {"units": SMALL_UNITS, "column": column, "slenderness": slenderness, "loads": loads}


def heavy_building():
    one = heavy_column(2)
    members = [{"id": f"Storey {n}/{LONG}", "loads": one["loads"]} for n in range(40)]
    return {key: one[key] for key in ("units", "slenderness")} | {
        "column_types": {LONG: one["column"]},
        "default_type": LONG,
        "scope": "member",
        "members": members,
    }


def assert_prints_whole(page, *words, landscape=False, papers=PAPERS):
    """Check each paper, and return the pages of the last."""
    assert too_wide(page, 279.4 if landscape else 210) == []
    for paper in papers:
        printed = leaves(page, paper, landscape=landscape)
        for number, leaf in enumerate(printed, 1):
            for each in (*words, f"page {number} of {len(printed)}"):
                assert each in leaf.text, (paper, number)
            assert leaf.spare > (11 if landscape else SIDE_MARGIN) - 0.5
    return printed


def test_a_column_with_300_long_loads_in_small_units_fits_the_paper(page):
    body = heavy_column(300) | {"title": HOSTILE}
    open_report(page, send("column-check?format=html", body))
    printed = assert_prints_whole(
        page, HOSTILE, "ACI 318M-19", "mm, Pa, N, N-mm", "NOT OK", papers=["A4"]
    )
    assert len(printed) > 10
    assert " 0.6 " in " ".join(leaf.text for leaf in printed)


@pytest.mark.parametrize("code", ["CSA A23.3-19", "EN 1992-1-1:2004"])
def test_the_other_codes_fit_too(page, code):
    body = changed(heavy_column(2), code=code, title=LONG, slenderness={"lu": "12 m"})
    for load in body["loads"]:
        for moment in MOMENTS:
            del load[f"{moment}_sway"]
    open_report(page, send("column-check?format=html", body))
    assert_prints_whole(page, code, "…")


@pytest.mark.parametrize("route", ["biaxial-check", "design", "splice", "joint-check"])
def test_each_kind_of_report_has_its_header(page, route):
    open_report(page, send(f"{route}?format=html", example(route) | {"title": "Tower C3"}))
    assert_prints_whole(page, "Tower C3", "ACI 318", papers=["Letter"])


def test_a_buildings_report_fits(page):
    open_report(page, send("batch?format=html", heavy_building()))
    assert len(assert_prints_whole(page, "Building check", "N-mm")) > 1


def test_a_schedules_later_pages_have_its_title_code_and_units(page):
    body = heavy_building() | {"title": "Tower", "by": "type"}
    open_report(page, send("schedule?format=html", body))
    printed = assert_prints_whole(page, "Tower", "ACI 318M-19", "mm, Pa", landscape=True)
    assert len(printed) > 1


def pages_of_each_cage(printed):
    return Counter(found[0] for leaf in printed if (found := re.search(r"Type \S+", leaf.text)))


def long_named_frame():
    body = frame(scope="member", title=LONG)
    for member in body["members"]:
        member["id"] += LONG
        member["loads"] = [load | {"name": f"{load['P']}{LONG}"} for load in member["loads"]]
    return body


@pytest.mark.parametrize("body", [long_named_frame(), heavy_building()], ids=["frame", "heavy"])
@pytest.mark.parametrize("paper", PAPERS)
def test_the_book_gives_each_cage_two_pages_at_most(page, body, paper):
    open_report(page, send("batch?format=book", body))
    printed = assert_prints_whole(page, "Calculation book", "ACI 318", papers=[paper])
    counts = pages_of_each_cage(leaf for leaf in printed if "Verdict" not in leaf.text)
    assert list(counts.values()) == [2] * len(body["column_types"])


def test_a_members_report_names_it_on_every_page(page):
    open_report(page, send("batch?format=html&member=1/B", frame(scope="member")))
    assert 2 < len(assert_prints_whole(page, "Member 1/B", "ACI 318-19", "OK")) <= 9
