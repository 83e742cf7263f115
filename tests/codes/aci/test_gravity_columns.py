"""Columns outside the seismic system (18.14), by hand and on every route that takes a frame."""

import pytest
from pytest import approx

from tests.support import changed, named, post, rectangle, send

HOOPS = {"size": "#13M", "spacing": 100, "mid_spacing": 150, "crossties": "all"}
# 500 mm square with eight 25.4 mm bars: Po = 0.85 * 28 * (250,000 - 4,080) + 420 * 4,080.
PO = 7566.5
both_kinds = pytest.mark.parametrize("frame", ["gravity", "gravity_elastic"])


def member(frame="gravity", P=1500, side=500, code="ACI 318M-19", **hoops):
    column = rectangle(side, side, "#25M", 3, 3, 28, 420, cover=40, units="SI")
    return changed(column, column__transverse=HOOPS | hoops) | {
        "code": code,
        "frame": frame,
        "slenderness": {"lu": 3600},
        "loads": [{"P": P, "Mx_top": 40, "Mx_bottom": -40, "Vx": 5, "Vy": 22}],
    }


def check(*args, **more):
    return post("column-check", member(*args, **more))


def building(request):
    shared = {key: request[key] for key in ("code", "units", "slenderness")}
    return shared | {
        "scope": "member",
        "column_types": {"C": request["column"]},
        "members": [
            {"id": "C1", "type": "C", "frame": request["frame"], "loads": request["loads"]}
        ],
    }


def without_bars(request):
    bars = {"layout": "perimeter", "cover": 40}
    return changed(request, column__bars=bars, column__transverse=None)


@both_kinds
@pytest.mark.parametrize("code", ["ACI 318M-14", "ACI 318M-19", "ACI 318M-25"])
def test_close_hoops_pass_with_no_beams_given_and_wide_ones_fail(frame, code):
    found = check(frame, code=code)
    assert (found["verdict"], found["open"]) == ("pass", [])
    assert named(found["checks"], "capacity_shear_x")["clause"] == "18.7.6.1.1"
    assert named(found["checks"], "max_steel_ratio")["limit"] == 0.06
    wide = named(check(frame, code=code, mid_spacing=400)["checks"], "mid_tie_spacing")
    assert (wide["ok"], wide["limit"]) == (False, 150)


@both_kinds
def test_the_shear_is_that_of_a_special_frame(frame):
    special = post("column-check", member("special") | {"capacity_design": {}})
    assert check(frame)["capacity_design"] == special["capacity_design"]


def test_a_special_frame_s_proportions_do_not_apply():
    special, gravity = (check(frame, 300, 280)["checks"] for frame in ("special", "gravity"))
    assert not named(special, "least_dimension")["ok"]
    assert not {"least_dimension", "aspect_ratio"} & {each["name"] for each in gravity}


@pytest.mark.parametrize(("frame", "least"), [("gravity", 21), ("gravity_elastic", 17)])
def test_only_a_column_that_may_yield_needs_a_special_frame_s_concrete(frame, least):
    assert named(check(frame)["checks"], "min_fc")["limit"] == least


def test_an_elastic_column_above_035_Po_needs_half_the_confinement():
    def needed(frame, P):
        found = check(frame, P)["checks"]
        return [each["limit"] for each in found if each["name"] == "confinement_x"]

    whole = 0.3 * (500**2 / 420**2 - 1) * 28 / 420 * 100 * 420
    assert needed("gravity", 1500) == [approx(whole)]
    assert needed("gravity_elastic", 0.349 * PO) == []
    assert needed("gravity_elastic", 0.351 * PO) == [approx(whole / 2)]


def test_an_elastic_column_needs_the_forces_at_the_design_drift():
    def verdict(frame):
        request = member(frame)
        request["loads"][0]["seismic"] = False
        return post("column-check", request)["verdict"]

    assert [verdict("gravity"), verdict("gravity_elastic")] == ["pass", "incomplete"]


@both_kinds
@pytest.mark.parametrize("code", ["ACI 318M-02", "ACI 318M-05", "ACI 318M-11"])
def test_it_is_open_under_older_editions(frame, code):
    found = check(frame, code=code)
    (item,) = found["open"]
    assert (found["verdict"], item["name"]) == ("incomplete", "seismic_detailing")
    assert "gravity column" in item["reason"]
    assert "'ACI 318M-19'" in item["remedy"]


@pytest.mark.parametrize(
    ("frame", "kind"), [("gravity", "class_b"), ("gravity_elastic", "compression")]
)
def test_bars_that_may_yield_take_a_tension_lap(frame, kind):
    assert post("splice", changed(member(frame), slenderness=None))["kind"] == kind


@pytest.mark.parametrize(("frame", "ends"), [("gravity", 110.4), ("gravity_elastic", 150)])
def test_tie_spacing(frame, ends):
    """Three legs of 129 mm2 over 0.3 (Ag / Ach - 1) fc / fyt of a 420 mm core give 110.4 mm."""
    found = post("tie-spacing", changed(member(frame), slenderness=None, lu=3600))
    assert found["max_spacing"] == approx(ends, abs=0.05)
    assert (found["mid_zone"]["max_spacing"], found["confined_length"]) == (150, 600)


@both_kinds
def test_a_design_has_close_hoops_and_passes(frame):
    request = member(frame)
    column = post("design", without_bars(request))["column"]
    assert max(column["transverse"].get(key, 0) for key in ("spacing", "mid_spacing")) <= 150
    assert post("column-check", request | {"column": column})["verdict"] == "pass"


@both_kinds
def test_a_building_s_member(frame):
    assert post("batch", building(member(frame)))["verdict"] == "pass"
    (found,) = post("batch", building(member(frame, mid_spacing=400)))["members"]
    assert "mid_tie_spacing" in found["failed"]
    (mark,) = post("schedule", building(without_bars(member(frame))))["marks"]
    ties = mark["column"]["transverse"]
    assert max(ties["spacing"], ties.get("mid_spacing", 0)) <= 150


@both_kinds
def test_the_report_names_the_frame_and_works_the_shear(frame):
    page = send("column-check?format=html", member(frame)).text
    assert "gravity column, " in page
    assert "Probable moment" in page
    assert "moment frame" not in page
