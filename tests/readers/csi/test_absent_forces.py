"""Forces that hold only a piece of a column, or only some of a model's combinations."""

import random

import pytest

from service.readers.csi.model import Loading, Term
from service.readers.csi.strength_combinations import strength_combinations
from tests.checks.structure.parts import open_names, section
from tests.exports import as_text, upload
from tests.readers.csi.models import E2K, imported

HEADER = ["id", "name", "station [m]", "P [kN]", "Mx [kN-m]", "My [kN-m]"]
MODEL = {
    "units": "SI",
    "column_types": {"C": section(600, 400)},
    "default_type": "C",
    "slenderness": {"lu": "stations"},
}


def rows(name, foot, head, case="U1"):
    return [[name, case, 0, *foot, 0], [name, case, 2.9, *head, 0]]


def answer(table, **more):
    response = upload(MODEL | more, as_text([HEADER, *table]))
    assert response.status_code == 200, response.json
    return response.json


def left_open(table, **more):
    return {each["id"]: open_names(each) for each in answer(table, **more)["members"]}


@pytest.mark.parametrize("weight", [0, 20])
def test_forces_that_run_on_unchanged_show_a_column_in_pieces(weight):
    table = rows("A", (1500 + weight, 0), (1500, 220)) + rows("B", (1500, 220), (1500 - weight, 0))
    table += rows("C", (1400, 0), (1400, 220))
    assert left_open(table) == {"A": ["piece_of_a_column"], "B": ["piece_of_a_column"], "C": []}
    assert answer(table, slenderness={"lu": 2900})["verdict"] == "pass"


@pytest.mark.parametrize(
    "table",
    [
        rows("A", (1520, 0), (1500, 90)) + rows("B", (1490, 90), (1470, 0)),  # a light floor
        rows("A", (1520, 0), (1500, 90)) + rows("B", (1500, 60), (1480, 0)),  # a beam
        rows("A", (1500, 0), (1500, 0)) + rows("B", (1500, 0), (1500, 0)),  # twins
        rows("A", (1500, -90), (1500, 90)) + rows("B", (1500, 90), (1500, -90)),  # mirror images
    ],
)
def test_whole_columns_are_not_taken_for_pieces(table):
    assert left_open(table) == {"A": [], "B": []}


SUMS = {
    "Dead": {"D": 1, "SD": 1},
    "1.4D": {"Dead": 1.4},
    "gravity": {"Dead": 1.2, "L": 1.6},
    "uplift": {"Dead": 0.9, "W": 1},
    "quake": {"Dead": 0.7, "E": -1},
    "favourable": {"Dead": 1, "W": 1.5},
    "for walls": {"W": 1.5, "Dead": 1},
    "unit quake": {"Dead": 1, "L": 0.3, "E": 1},
    "service": {"Dead": 1, "L": 1},
    "allowable wind": {"Dead": 0.6, "W": 0.6},
    "allowable quake": {"Dead": 1.14, "E": 0.7},
    "creep": {"Dead": 3, "L": 1},
    "drift": {"E": 1.4},
    "Some": {"1.4D": 1, "gravity": 1},
    "All": {"Some": 1, "uplift": 1},
}


@pytest.mark.parametrize("unit_earthquake", [False, True])
def test_strength_combinations_are_known_by_their_factors(unit_earthquake):
    kinds = {"D": "Dead", "SD": "Super Dead", "L": "Live", "W": "Wind", "E": "Seismic"}
    loading = Loading(
        pattern_types=kinds,
        case_patterns={name: [Term(name, 1)] for name in kinds},
        combinations={name: [Term(*term) for term in each.items()] for name, each in SUMS.items()},
        combination_types={"Some": "Envelope", "All": "Envelope"},
    )
    assert strength_combinations(loading, unit_earthquake=unit_earthquake) == {
        "1.4D": ["Some", "All"],
        "gravity": ["Some", "All"],
        "uplift": ["All"],
        "quake": [],
        "favourable": ["for walls"],
        "for walls": ["favourable"],
    } | ({"unit quake": []} if unit_earthquake else {})


@pytest.mark.parametrize(
    ("cases", "more", "verdict"),
    [
        (["U1"], {}, "incomplete"),
        (["U2"], {}, "incomplete"),
        (["U1", "U2"], {}, "pass"),
        (["U1", "Worst"], {}, "pass"),
        (["U1"], {"cases": ["U1"]}, "pass"),
        (["U1"], {"skip_cases": ["U2"]}, "pass"),
    ],
)
def test_a_table_must_hold_the_expected_combinations(cases, more, verdict):
    expected = [{"name": "U1"}, {"name": "U2", "within": ["Worst"]}]
    table = [row for case in cases for row in rows("A", (1520, 0), (1500, 90), case)]
    assert answer(table, expected_cases=expected, **more)["verdict"] == verdict


def test_a_model_that_marks_none_expects_its_strength_combinations():
    assert "expected_cases" not in imported(E2K).request
    unmarked = "\n".join(line for line in E2K.splitlines() if 'DESIGN "Concrete"' not in line)
    names = {each["name"] for each in imported(unmarked).request["expected_cases"]}
    assert names == {"U1", "U2"}


def test_many_like_columns_do_not_match_by_chance():
    rng = random.Random(1)

    def forces():
        return round(rng.uniform(1000, 1001), 2), round(rng.uniform(-0.05, 0.05), 3)

    table = [r for m in range(300) for c in "UVW" for r in rows(f"M{m}", forces(), forces(), c)]
    assert answer(table)["verdict"] == "pass"
