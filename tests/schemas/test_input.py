"""Units, spellings, and the errors that bad input gets."""

import json

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from schemas.values.quantities import read_quantity
from schemas.values.units import UNITS, UnitError
from tests.support import (
    SQUARE,
    changed,
    client,
    example,
    explicit,
    faults,
    polygon,
    post,
    rectangle,
    refusal,
)

KIP, KIP_FT = 4448.2216152605, 4448.2216152605 * 304.8
LOADED = SQUARE | {"loads": [{"name": "é", "P": 500, "Mx": 120}]}


def test_every_factor_agrees_with_pint():
    registry = pint.UnitRegistry()
    names = {"lb": "lbf", "tonf": "force_metric_ton", "psf": "lbf/ft**2", "ksf": "kip/ft**2"}
    bases = {
        "length": "mm", "area": "mm**2", "inertia": "mm**4", "warping": "mm**6", "force": "N",
        "moment": "N*mm", "stiffness": "N*mm**2", "stress": "MPa",
    }  # fmt: skip
    for dimension, base in bases.items():
        for unit in set(UNITS[dimension].values()):
            text = ""
            for part in unit.name.replace("-", " * ").replace("/", " / ").split():
                text += f"{part[:-1]}**{part[-1]}" if part[-1].isdigit() else names.get(part, part)
            assert unit.factor == pytest.approx(registry(text).m_as(base), rel=1e-12), unit.name


@pytest.mark.parametrize(
    ("dimension", "value", "spellings"),
    [
        ("force", 2 * KIP, ["2 kips", "2K", "2,000 lb", "2\u00a0kip", "2e3 lbf"]),
        ("force", -1200e3, ["\u22121200 kN", "-1 200 kN", "-1,200.0 kN", "-1.200,0 kn"]),
        ("moment", 3 * KIP_FT, ["3 k-ft", "3 ft-kips", "36 kip*in", "3 KIP-FT", "3 k'"]),
        ("moment", 5e6, ["5 kN.m", "5 kNm", "5 kN·m", "5000 N m"]),
        ("moment", 9806.65e3, ["1 tonf-m", "1000 kgf-m"]),
        ("stress", 30, ["30 N/mm2", "30 N/mm²", "30 Mpa", "30 N/mm^2", "30000 kN/m2"]),
        ("stress", 9.80665, ["100 kgf/cm2"]),
        ("stress", 27.579029172673, ["4,000 psi", "4 ksi"]),
        ("length", 457.2, ["1'-6\"", "1' 6''", "18in", '18"', "1.5 ft", "1 ft 6 in"]),
        ("length", 38.1, ["1 1/2 in", "1-1/2 in", "1½ in", "3/2 in", "3,81 cm"]),
    ],
)
def test_spellings(dimension, value, spellings):
    read = [read_quantity(text, dimension, {})[0] for text in spellings]
    assert read == pytest.approx([value] * len(spellings), rel=1e-12)


@settings(derandomize=True, max_examples=400, deadline=None, database=None)
@given(st.text(alphabet="0123456789.,/ '\"-+eEinftm½\u2212\u0663", max_size=12))
def test_any_text_is_read_or_refused(text):
    try:
        value, _ = read_quantity(text, "length", {})
    except UnitError as error:
        value = len(str(error))
    assert abs(value) < float("inf")


@pytest.mark.parametrize(
    ("path", "value", "words"),
    [
        ("loads/0/P", "1,200 kN", ["1200", "1.2"]),
        ("loads/0/P", "20 ton", ["tonne", "short ton"]),
        ("loads/0/P", "20 kip-ft", ["moment", "force"]),
        ("loads/0/P", True, ["number"]),
        ("loads/0/ey", 3, ["not both"]),
        ("loads/0/Pu", 3, ["Did you mean 'P'"]),
        ("column/concrete/fc", "4000 ksi", ["4000 psi"]),
        ("column/concrete/fc", "5 psi", ["5 ksi"]),
        ("column/concrete/fc", {"value": "5", "unit": "ksi"}, ['"value"']),
        ("column/section/b", "-16 in", ["greater than zero"]),
        ("column/section/shape", "square", ["rectangle"]),
        ("column/bars/nx", 4.7, ["whole"]),
        ("column/bars/size", "#12", ["#11"]),
        ("column/bars/size", 9, ["'#9'"]),
        ("column/bars/cover_to_center", "9 in", ["no room"]),
        ("column/steal", {}, ["Did you mean 'steel'"]),
        ("code", "ACI 318-99", ["ACI 318-14"]),
        ("units", "imperial", ["US", "SI"]),
    ],
)
def test_an_error_names_the_field_and_the_mend(path, value, words):
    found = faults("biaxial-check", changed(LOADED, **{path.replace("/", "__"): value}))
    assert list(found) == [f"/{path}"]
    assert all(word in found[f"/{path}"] for word in words)


def test_all_faults_come_at_once():
    body = changed(LOADED, column__steel=None, column__concrete__fc="5 in", loads__0__P="x")
    assert set(faults("biaxial-check", body)) == {
        "/column/steel",
        "/column/concrete/fc",
        "/loads/0/P",
    }


def test_a_bare_number_needs_units_for_its_dimension():
    body = changed(SQUARE, units={"length": "in"})
    assert set(faults("axial-capacity", body)) == {"/column/concrete/fc", "/column/steel/fy"}


def test_the_units_of_a_response_are_valid_in_a_request():
    body = changed(LOADED, units={"length": "in", "stress": "ksi", "force": "k", "moment": "kNm"})
    result = post("biaxial-check", body)
    assert result["units"]["moment"] == "kN-m"
    assert post("biaxial-check", body | {"units": result["units"]}) == result


def test_bar_ten_has_two_readings_under_a_metric_code():
    body = rectangle(16, 16, "#10", 2, 2, code="aci 318m-19")
    assert "#10US" in faults("axial-capacity", body)["/column/bars/size"]
    areas = [
        post("axial-capacity", changed(body, column__bars__size=size, units=None) | {"units": "US"})
        for size in ("#10US", "#10M", "10M", "#25", "20 mm")
    ]
    expected = [1.27 * 645.16, 71, 100, 510, 314.159]
    assert [area["Ast"] * 645.16 / 4 for area in areas] == pytest.approx(expected, rel=1e-5)


OUTER = [(-8, -8), (8, -8), (8, 8), (-8, 8)]
HOLE = [(-2, -2), (2, -2), (2, 2), (-2, 2)]


@pytest.mark.parametrize(
    ("section", "places", "pointer"),
    [
        (polygon(OUTER), [(5, 5), (7.8, 0)], "bars/bars/1"),
        (polygon(OUTER, HOLE), [(0, 0)], "bars/bars/0"),
        (polygon(OUTER), [(5, 5), (5.5, 5)], "bars/bars/0"),
        (polygon([(-8, -8), (8, 8), (8, -8), (-8, 8)]), [(5, 0)], "section/outline"),
        (polygon([(0, 0), (1, 1), (2, 2)]), [(1, 1)], "section/outline"),
        (polygon(HOLE, OUTER), [(0, 0)], "section/holes/0"),
        (polygon(OUTER, HOLE, HOLE), [(5, 5)], "section/holes"),
    ],
)
def test_impossible_geometry(section, places, pointer):
    bars = explicit((x, y, "#9") for x, y in places)
    body = changed(SQUARE, column__section=section, column__bars=bars)
    assert f"/column/{pointer}" in faults("axial-capacity", body)


def test_an_outline_may_be_closed_and_wound_either_way():
    closed = changed(LOADED, column__section=polygon([*OUTER, OUTER[0]][::-1]))
    assert post("biaxial-check", closed)["ratio"] == post("biaxial-check", LOADED)["ratio"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_any_unicode_encoding_and_content_type(encoding):
    raw = json.dumps(LOADED, ensure_ascii=False).encode(encoding)
    response = client.post(
        "/biaxial-check", data=raw, content_type="application/x-www-form-urlencoded"
    )
    assert response.json == post("biaxial-check", LOADED)


@pytest.mark.parametrize(
    ("raw", "line", "column"),
    [(b'{\n  "a": 1,\n}', 2, 9), (b"", 1, 1), (b'{"a": NaN}', 1, 7), (b'{\n"a": "\xe9"}', 2, 7)],
)
def test_an_unreadable_body_gives_its_line(raw, line, column):
    problem = client.post("/axial-capacity", data=raw).json
    assert (problem["status"], problem["line"], problem["column"]) == (400, line, column)


def test_a_duplicate_key_is_refused():
    raw = json.dumps(LOADED).replace('"P": 500', '"P": 5000, "P": 500')
    problem = client.post("/biaxial-check", data=raw).json
    assert [error["pointer"] for error in problem["errors"]] == ["/loads/0/P"]


@pytest.mark.parametrize("body", [[], 3, "text", None])
def test_a_body_must_be_an_object(body):
    assert "object" in refusal("biaxial-check", body)["detail"]


def test_unknown_keys_are_named_in_the_bodys_order():
    unknown = ["zeta", "alpha_", "omega", "beta", "kappa"]
    body = example("axial-capacity") | dict.fromkeys(unknown, 1)
    assert list(faults("axial-capacity", body)) == [f"/{key}" for key in unknown]
