"""The handbook's reports, followed with a calculator."""

import json
from pathlib import Path

import pytest

from schemas.handbook import BUCKLING_METHODS
from tests.report.working.members import answer_and_page
from tests.report.working.reading import read_parts
from tests.support import ELL, LOPSIDED, SQUARE, changed, circle

REQUESTS = Path(__file__).parents[2] / "examples" / "requests"
STRUT = {"units": "US", "area": 14.4, "r": 2.54, "length": 180, "E": 29000, "Fy": 50, "P": 200}
ROUND_BAR = {"section": {"shape": "circle", "diameter": 4}, "area": None, "r": None}
TUBE = {"units": "US", "concrete": {"fc": 5}, "length": 168, "P": 300, "bearing_area": 10}


def example(route, **changes):
    return changed(json.loads((REQUESTS / f"{route}.json").read_text()), **changes)


def followed(route, request, units="US"):
    """The report's parts, once each formula has given its result and each check is concluded."""
    answer, page = answer_and_page(route, request, units)
    parts = read_parts(page)
    concluded = sorted(check for part in parts for check in part.checks)
    assert concluded == sorted((each["name"], each["ok"]) for each in answer.get("checks", []))
    assert parts[0].evaluated >= 2
    return parts[0]


@pytest.mark.parametrize("method", BUCKLING_METHODS)
def test_each_buckling_formula_is_worked(method):
    more = {"alloy": "24S-T3", "eccentricity_ratio": 0.25, "G": 11200, "J": 1.4, "Ip": 365}
    request = STRUT | more | {"method": method, "Cw": "2070 in6", "ends": "fixed-pinned"}
    assert followed("buckling", request, "SI")["P / P_r"] > 0


@pytest.mark.parametrize(
    "changes",
    [
        {"method": "aisc_360", "length": 600},
        {"method": "secant", "e": 0.5} | ROUND_BAR,
        {"method": "secant", "eccentricity_ratio": 0, "length": 400},
        {"material": "wrought_iron", "E": None, "Fy": None},
        {"method": "chicago", "length": 900},  # no stress is left
        {"method": "torsional", "r": None, "G": 11200, "J": 1.4, "Ip": 365},
    ],
)
def test_the_other_branches_of_buckling(changes):
    read_parts(answer_and_page("buckling", changed(STRUT, **changes), "odd")[1])


def test_a_steel_column_by_hand():
    # 180 / 2.54 = 70.87; Fe = 56.99 ksi; 0.658^(50 / 56.99) x 50 = 34.634 ksi; x 0.9 x 14.4 = 448.86 kip
    part = followed("buckling", example("buckling"))
    assert (part["λ"], part["F_e"], part["F_n"], part["P_r"]) == (70.87, 56.99, 34.63, 448.9)


@pytest.mark.parametrize("method", ["lrfd", "asd", "lrfd_1999", "asd_1989"])
@pytest.mark.parametrize("changes", [{}, {"A2": None, "B": 14, "N": 15, "thickness": 1}])
def test_a_base_plate_is_worked(method, changes):
    followed("base-plate", example("base-plate", method=method, units="US", **changes), "SI")


def test_a_base_plate_by_hand():
    # 0.65 x 0.85 x 3 x 22 x 22 x sqrt(576 / 484) = 875.2 kip
    part = followed("base-plate", example("base-plate", B="22 in", N="22 in"))
    assert (part["P_p"], part["n"], part["f_p"]) == (875.2, 6.12, 1.426)


@pytest.mark.parametrize("P", ["450 kN", "-450 kN"])
def test_elastic_stress_by_hand(P):
    # 450 / 0.96 x (1 + 6 x 0.3 / 1.2 + 6 x 0.1 / 0.8) = 1,523 kPa
    part = followed("eccentric-stress", example("eccentric-stress", P=P, tension=True), "SI")
    assert max(part["f_max"], -part["f_min"]) == 1.523


def test_stress_without_tension_by_hand():
    # The compressed length is 3 x (600 - 300) mm, and the stress 2 P / (900 x 800).
    part = followed("eccentric-stress", example("eccentric-stress", ey=None), "SI")
    assert (part["c"], part["f_max"]) == (900, 1.25)


def test_stress_on_a_skew_section():
    request = {"units": "US", "section": ELL["column"]["section"], "P": 300, "ex": -4, "ey": 2.5}
    assert "I_xy" in followed("eccentric-stress", request, "odd").values


@pytest.mark.parametrize("method", ["aisc_360", "lrfd_1999"])
@pytest.mark.parametrize("changes", [{}, {"concrete__fc": 12, "length": "90 ft"}])
def test_an_encased_shape_is_worked(method, changes):
    followed("composite-column", example("composite-column", method=method, **changes))


@pytest.mark.parametrize("method", ["aisc_360", "lrfd_1999"])
@pytest.mark.parametrize(
    ("section", "wall"),
    [
        ({"shape": "rectangle", "b": 6, "h": 10}, 0.349),
        ({"shape": "rectangle", "b": 24, "h": 24}, 0.375),  # noncompact
        ({"shape": "circle", "diameter": 30}, 0.2),  # slender
    ],
)
def test_a_filled_tube_is_worked(method, section, wall):
    core = {"type": "filled", "thickness": wall, "Fy": 46}
    followed("composite-column", TUBE | {"method": method, "section": section, "core": core}, "SI")


def hand_methods(route, request, *methods):
    answer, page = answer_and_page(route, request | {"methods": list(methods)}, "US")
    return answer["results"][0]["approximations"], {part.title: part for part in read_parts(page)}


@pytest.mark.parametrize("code", ["ACI 318-19", "CSA A23.3-19", "EN 1992-1-1:2004"])
def test_bresler_is_worked(code):
    request = SQUARE | {"code": code, "loads": [{"P": 300, "Mx": 90, "My": -60}]}
    _, parts = hand_methods("biaxial-check", request, "reciprocal_load", "load_contour")
    assert parts["Bresler's reciprocal load"].evaluated == 1
    assert parts["Bresler's load contour"].evaluated == 1


@pytest.mark.parametrize("column", [SQUARE, circle(20, "#9", 8, 4, 60), LOPSIDED])
@pytest.mark.parametrize("M", [60, -60, 400, -150])
def test_whitney_is_worked(column, M):
    found, parts = hand_methods(
        "uniaxial-check", column | {"loads": [{"P": 200, "Mx": M}]}, "whitney"
    )
    assert parts["Whitney's formulas"]["P_n,W"] == pytest.approx(found["whitney"]["Pn"], rel=1e-3)
