"""A column's report leads from its inputs to each verdict, under the load that governs it."""

import pytest
from pytest import approx

from tests.report.test_reports import view, words
from tests.report.working.members import GENERATORS, faults_of_member
from tests.report.working.reading import read_parts
from tests.report.working.sections import faults_of_section
from tests.support import SQUARE, changed, example, named, post, rectangle

EC2, CSA = "EN 1992-1-1:2004", "CSA A23.3-19"
METRIC = rectangle(400, 400, "20 mm", 3, 3, fc=30, fy=500, centres=50, units="SI")


def parts_of(route, body):
    return {part.title: part for part in read_parts(view(route, body, "html"))}


@pytest.mark.parametrize("seed", [0, 4, 8])
@pytest.mark.parametrize("kind", GENERATORS)
def test_each_check_of_a_member_is_followed_to_its_verdict(kind, seed):
    assert faults_of_member(kind, seed) == []


@pytest.mark.parametrize("seed", range(12))
def test_a_section_is_followed_to_its_ratio(seed):
    assert faults_of_section(seed) == []


def test_a_published_point_in_the_transition_has_its_figures():
    """StructurePoint's 16 in square column, halfway from the balanced strain to 0.00507."""
    c = 13.5 * 0.003 / (0.003 + 60 / 29_000 + 0.0015)
    top_bars = 4 * min(60, 87 * (c - 2.5) / c)
    concrete = 0.85 * 5 * (16 * 0.8 * c - 4)
    Pn = concrete + top_bars - 240
    Mn = (0.85 * 5 * 16 * 0.8 * c * (8 - 0.4 * c) + (top_bars - 17 + 240) * 5.5) / 12
    body = SQUARE | {"loads": [{"P": Pn / 2, "Mx": Mn / 2}]}
    part = parts_of("uniaxial-check", body)["Strength of the section"]
    expected = {"c": c, "C_c": concrete, "f_s": -60, "P_n": Pn, "M_nx": Mn, "φ": 0.775}
    assert {symbol: part[symbol] for symbol in expected} == approx(expected, rel=1e-3)
    assert part["r_Mx"] == approx(0.5 / 0.775, rel=1e-3)


def test_light_steel_and_a_thin_side_lower_the_cap_under_csa():
    body = changed(METRIC, code=CSA, column__section__b=250, column__bars__size="10M")
    part = parts_of("axial-capacity", body)["Axial resistance"]
    Pro = (0.805 * 0.65 * 30 * (100_000 - 800) + 0.85 * 500 * 800) / 1000
    assert (part["R_ρ"], part["P_r,max"]) == approx((0.9, 0.9 * 0.7 * Pro), rel=1e-3)


def test_a_high_class_of_concrete_has_the_strains_of_table_3_1():
    body = changed(METRIC, code=EC2, column__concrete__fc=70, loads=[{"P": 1000, "Mx": 200}])
    part = parts_of("uniaxial-check", body)["Resistance of the section"]
    found = part["ε_cu2"], part["ε_c2"], part["n_p"]
    assert found == approx((0.0027, 0.0024, 1.45), rel=0.02)  # the table has two digits


def test_a_worked_load_is_added_up_from_its_service_loads():
    parts = read_parts(view("column-check", example("column-check"), "html"))
    sums = [part for part in parts if part.title == "Load combination (5.3.1)"]
    (bare,) = (part for part in parts if part.load == "1.4D")  # it rests on none of that load
    assert bare.conclusions == [("Growth: none under any load", "6.2.5.3", True)]
    assert sorted(part.load for part in sums) == sorted({p.load for p in parts} - {None, "1.4D"})
    (windy,) = (part for part in sums if part.load == "1.2D+1.0W+1.0L")
    assert windy["P_u"] == 1.2 * 220 + 25 + 130
    assert windy["β_dns"] == approx((1.2 * 220 + 0.25 * 130) / 419, rel=1e-3)


def test_each_failing_check_names_its_own_load():
    loads = [
        {"name": "Bent", "P": 500, "Mx": 400, "Vy": 5},
        {"name": "Sheared", "P": 100, "Mx": 10, "Vy": 400},
    ]
    body = changed(METRIC, loads=loads, column__transverse={"size": "10 mm", "spacing": 200})
    checks = post("column-check", body)["checks"]
    assert [named(checks, name)["load_name"] for name in ("strength", "shear_strength_y")] == [
        "Bent",
        "Sheared",
    ]
    page = words(view("column-check", body, "html"))
    assert "Fails: strength, under Bent;" in page
    assert "shear strength y, under Sheared" in page


@pytest.mark.parametrize("route", ["column-check", "axial-capacity"])
def test_the_least_steel_names_the_load_that_sets_it(route):
    body = METRIC | {"code": EC2, "loads": [{"P": 100}, {"name": "Heavy", "P": 3000}]}
    check = named(post(route, body)["checks"], "min_steel_ratio")
    assert (check["load"], check["load_name"]) == (1, "Heavy")
    assert check["limit"] == approx(0.1 * 3e6 / (500 / 1.15 * 160_000))
    assert parts_of(route, body)["Least steel"].load == "Heavy"


def test_a_failing_check_is_never_tabulated_as_equal_to_its_limit():
    body = changed(METRIC, code=CSA, column__concrete__fc=19.99997, loads=[{"P": 100}])
    page = view("column-check", body, "html").replace("><", "> <")
    assert "19.99997 ≥ 20 MPa FAILS" in words(page)


def test_a_load_that_fails_within_both_its_ratios_says_why():
    """Pc = 1,108 kip, so 400 kip magnifies the moment by 1.93, against a limit of 1.4."""
    body = SQUARE | {"slenderness": {"lu": 198}, "loads": [{"P": 400, "Mx": 40}]}
    assert post("column-check", body)["ratio"] < 1
    assert "FAILS: a limit on slenderness" in words(view("column-check", body, "html"))


def test_a_load_is_not_called_ok_where_a_check_fails_under_it():
    """0.1 NEd / fyd is 690 mm², and four 12 mm bars have 452."""
    bars = {"layout": "perimeter", "size": "12 mm", "nx": 2, "ny": 2, "cover": 30}
    body = changed(METRIC, code=EC2, column__bars=bars, loads=[{"P": 3000}])
    body = changed(body, column__concrete__fc=50)
    assert post("column-check", body)["results"][0]["ok"]
    assert "FAILS: a check above" in view("column-check", body, "html")


def test_a_diagram_in_newton_millimetres_has_a_scale():
    units = {"length": "mm", "force": "N", "moment": "N-mm", "stress": "MPa"}
    page = view("column-check", METRIC | {"units": units, "loads": [{"P": 1e6, "Mx": 1e8}]}, "html")
    assert "M (N-mm), in millions" in page
    assert ">100</text>" in page


def test_crossties_that_are_not_needed_are_said_to_be_so():
    body = rectangle(16, 16, "#9", 2, 2, loads=[{"P": 100}])
    assert "<td>Crossties</td><td>No bar needs one." in view("column-check", body, "html")
