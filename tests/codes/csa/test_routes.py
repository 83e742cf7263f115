"""Combinations, the routes that build on the member check, and what is not offered."""

import pytest
from pytest import approx

from tests.codes.csa.columns import COLUMN, CSA, member, spiral
from tests.exports import upload
from tests.readers.csi.models import E2K, edited, imported, send_batch
from tests.support import changed, faults, named, post, send, warning_codes

BLANK = changed(
    COLUMN, column__bars={"layout": "perimeter", "cover": 40}, column__transverse=None
) | {"slenderness": {"lu": 4500}}
LOAD = {"P": 1500, "Mx_top": 150, "Mx_bottom": -80, "My_top": 30, "My_bottom": 20, "Vy": 180}


def combinations(year, *types):
    body = COLUMN | {"code": f"A23.3-{year}", "service_loads": {kind: {"P": 100} for kind in types}}
    return {result["name"] for result in post("column-check", body)["results"]}


@pytest.mark.parametrize(("year", "factor"), [("04", 0.5), ("14", 1.0), ("19", 1.0)])
def test_gravity_combinations(year, factor):
    cases = ["1.5L", "1.5S", f"1.5L+{factor}S", f"1.5S+{factor}L"]
    expected = {"1.4D", *(f"{dead}D+{case}" for dead in (1.25, 0.9) for case in cases)}
    assert combinations(year, "D", "L", "S") == expected


def test_lateral_combinations():
    found = combinations("19", "D", "L", "S", "W", "E")
    wind = ["+1.5L~0.4W", "+1.5S~0.4W", "~1.4W", "~1.4W+0.5L", "~1.4W+0.5S"]
    cases = [f"{dead}D{case}" for dead in (1.25, 0.9) for case in wind]
    cases += [f"1.0D~1.0E{rest}" for rest in ("", "+0.5L", "+0.25S", "+0.5L+0.25S")]
    expected = {case.replace("~", sign) for case in cases for sign in "+-"}
    assert found - combinations("19", "D", "L", "S") == expected


def test_roof_live_load_and_rain_are_not_lost():
    found = combinations("19", "D", "L", "Lr", "S", "R")
    assert {"1.25D+1.5Lr", "1.25D+1.5L+1.5Lr+1.0S+1.0R", "1.25D+1.5S+1.5R"} <= found


def test_a_batch_combines_unfactored_cases():
    model = CSA | {"column_types": {"C": COLUMN["column"]}, "default_type": "C"}
    table = b"id,name,P (kN),Mx (kN-m),My (kN-m)\nA,Dead,1000,0,0\nA,Live,500,0,0\n"
    found = upload(model | {"case_types": {"Dead": "D", "Live": "L"}}, table).json
    Pr_max = 0.8 * (13.203125 * 154.4 + 1904)
    assert found["ratio"] == approx(2000 / Pr_max)


@pytest.mark.parametrize("scope", ["strength", "member"])
def test_a_batch_agrees_with_the_member_check(scope):
    held = [{"lu": 6000}, {"x": {"lu": 4000, "k": 1.3, "Q": 0.2}}, None]
    members = [
        {"id": str(at), "type": "C", "loads": [LOAD], "slenderness": each}
        for at, each in enumerate(held)
    ]
    model = CSA | {"column_types": {"C": COLUMN["column"]}, "members": members, "scope": scope}
    batch = post("batch", model)
    assert "unconfirmed_rules" in warning_codes(batch)
    for found, each in zip(batch["members"], held, strict=True):
        alone = member(LOAD, slenderness=each)
        assert found["ratio"] == approx(alone["ratio"])
        if scope == "member":
            assert (found["ok"], found["shear_ratio"]) == (
                alone["ok"],
                approx(alone["shear_ratio"]),
            )


def test_a_design_takes_canadian_bars_and_passes_its_check():
    found = post("design", BLANK | {"loads": [LOAD]})
    column = found["column"]
    assert column["bars"]["size"] in ("15M", "20M", "25M", "30M", "35M")
    assert column["transverse"]["size"] in ("10M", "15M")
    assert "unconfirmed_rules" in warning_codes(found)
    assert member(
        LOAD, BLANK, column__bars=column["bars"], column__transverse=column["transverse"]
    )["ok"]


def test_a_schedule_passes_its_batch():
    loads = {"light": LOAD | {"P": 600, "Vy": 40}, "heavy": LOAD}
    model = CSA | {
        "column_types": {"C": BLANK["column"]},
        "slenderness": {"lu": 4500},
        "members": [{"id": id, "type": "C", "loads": [load]} for id, load in loads.items()],
    }
    found = post("schedule", model)
    assert found["ok"]
    assert "unconfirmed_rules" in warning_codes(found)
    members = [each | {"loads": [loads[each["id"]]]} for each in found["model"]["members"]]
    assert post("batch", found["model"] | {"members": members})["ok"]


@pytest.mark.parametrize("slenderness", [None, {"lu": 6000}])
def test_a_verdict_points_to_the_unconfirmed_rules(slenderness):
    (warning,) = member(slenderness=slenderness)["warnings"]
    assert (warning["code"], "docs/csa.md" in warning["message"]) == ("unconfirmed_rules", True)


@pytest.mark.parametrize("frame", ["intermediate", "special"])
def test_a_seismic_frame_is_checked_for_the_rest(frame):
    plain, found = member(LOAD), member(LOAD, frame=frame, capacity_design={})
    assert found["checks"] == plain["checks"]
    assert {"seismic_not_checked", "capacity_design_not_checked"} <= warning_codes(found)
    assert "Clause 21" in named(found["not_checked"], "seismic_detailing")["reason"]
    assert named(found["not_checked"], "capacity_design")


def test_an_etabs_model_with_special_frames():
    request = imported(edited(E2K, "ACI 318-14", "CSA A23.3-14")).request | {"frame": "special"}
    found = send_batch(request).json
    assert named([each | {"name": each["id"]} for each in found["members"]], "L1/C1")["ratio"] > 0
    assert "seismic_not_checked" in warning_codes(found)


@pytest.mark.parametrize(
    ("route", "more", "pointer"),
    [
        ("interaction-curve", {"strength": "probable"}, "/strength"),
        ("axial-capacity", {"options": {"effective_area": True}}, "/options/effective_area"),
    ],
)
def test_what_is_not_offered_is_refused(route, more, pointer):
    assert "not offered under CSA A23.3-19" in faults(route, COLUMN | more)[pointer]


def test_whitneys_nominal_formulas_give_no_verdict():
    body = COLUMN | {"loads": [{"P": 1500, "Mx": 150}], "methods": ["whitney"]}
    found = post("uniaxial-check", body)["results"][0]["approximations"]["whitney"]
    assert (found["applicable"], found["ok"], found["phiPn"]) == (False, None, None)


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("axial-capacity", spiral(60)),
        ("biaxial-check", COLUMN | {"loads": [{"P": 1500, "Mx": 150, "My": 40}]}),
        ("uniaxial-check", COLUMN | {"loads": [{"P": 3000}]}),
        ("column-check", COLUMN | {"loads": [LOAD], "slenderness": {"lu": 6000}}),
        ("column-check", COLUMN | {"loads": [LOAD], "slenderness": {"lu": 11_000}}),
        ("column-check", COLUMN | {"loads": [LOAD], "frame": "special", "capacity_design": {}}),
    ],
)
def test_a_report_shows_no_other_codes_formulas(route, body):
    page = send(f"{route}?format=html", body)
    assert page.status_code == 200
    assert "P<sub>r,max</sub>" in page.text
    assert not [
        word for word in ("ACI", "0.85 f\u2032", "φP<sub>n", "φV<sub>n") if word in page.text
    ]
