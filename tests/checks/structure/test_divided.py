"""A member that is braced part-way is never better off than its parts, sent one by one."""

import random
from itertools import accumulate, pairwise

import pytest

from tests.checks.structure.parts import (
    EAST,
    NORTH,
    ORIGIN,
    beam,
    checked,
    column,
    model,
    open_names,
    section,
    support,
)
from tests.exports import as_text, upload
from tests.support import post

PLACES = [(0, 0), (6000, 0), (6000, 6000), (0, 6000)]


def ring(z, kind):
    return [beam(a, b, z, kind) for a, b in zip(PLACES, PLACES[1:] + PLACES[:1], strict=True)]


def whole_and_parts(code, z, top, beams, base, P=500, **more):
    """The first column of a first-order frame as one member, and as two."""
    loads = [{"name": "U", "P": P, "Mx_top": 40, "Mx_bottom": 40, "My_top": 20, "My_bottom": 20}]
    cut = [
        column(f"{n}{part}", *ends, at, loads=loads)
        for n, at in enumerate(PLACES)
        for part, ends in zip("ab", ((0, z), (z, top)), strict=True)
    ]
    given = {"code": code, "skip": [], "column_types": {"C": section(400, 400)}} | more
    supports = [support(at, 0, base) for at in PLACES]
    whole, parts = (
        checked(members, given, beams=beams, supports=supports, second_order=False)
        for members in ([column("0", 0, top, loads=loads), *cut[2:]], cut)
    )
    return whole["0"], [parts["0a"], parts["0b"]]


@pytest.mark.parametrize("code", ["ACI 318M-19", "CSA A23.3-19", "EN 1992-1-1"])
@pytest.mark.parametrize(("z", "base"), [(2800, "pinned"), (3600, "fixed")])
@pytest.mark.parametrize(
    "more",
    [{}, {"slenderness": {axis: {"lu": "structure", "sway": True, "Q": 0.15} for axis in "xy"}}],
)
def test_in_a_sway_frame_it_takes_the_greatest_effective_length(code, z, base, more):
    beams = ring(z, "B400") + ring(6000, "B800")
    whole, parts = whole_and_parts(code, z, 6000, beams, base, 800, **more)
    assert whole["ratio"] >= 0.999 * max(part["ratio"] for part in parts)


def test_a_free_top_does_not_hide_the_sway_of_the_storey_under_it():
    whole, parts = whole_and_parts("ACI 318M-19", 4000, 6000, ring(4000, "B400"), "pinned", P=600)
    assert parts[0]["geometry"]["x"]["delta_s"] > 1.3
    assert "sway" in open_names(whole)


HEADER = ["id", "name", "station [mm]", "P [kN]", "Mx [kN-m]", "My [kN-m]"]
CODES = ["ACI 318M-19", "CSA A23.3-19", "EN 1992-1-1"]


def by_station(members, rows, beams, code="ACI 318M-19", top=None, **structure):
    members = [{key: each[key] for key in each if key != "loads"} for each in members]
    given = {"code": code, "column_types": {"C": section(300, 350, "20 mm")}} | (top or {})
    response = upload(model(members, given, beams=beams, **structure), as_text([HEADER, *rows]))
    assert response.status_code == 200, response.json
    return response.json


def cross(z, ways=(EAST, NORTH)):
    return [beam(ORIGIN, far, z, "B400") for far in ways]


def random_column(seed):
    """Its levels, its beams and, for each part, the rows of two loads from the foot of the whole."""
    rng = random.Random(seed)
    levels = [0, *accumulate(rng.randrange(1800, 3900, 100) for _ in range(rng.choice([2, 2, 3])))]
    ways = [[EAST], [NORTH], [EAST, NORTH]]
    beams = [each for z in levels[1:-1] for each in cross(z, rng.choice(ways))] + cross(levels[-1])
    parts = []
    for low, high in pairwise(levels):
        rows = []
        for name in ("U1", "U2"):
            P = rng.uniform(200, 900)
            foot, head = ([rng.uniform(-60, 60) for _ in "xy"] for _ in range(2))
            for t in (0, 0.5, 1):
                moments = (a + t * (b - a) for a, b in zip(foot, head, strict=True))
                rows.append([name, low + t * (high - low), P - 10 * t, *moments])
        parts.append(rows)
    return levels, beams, parts


@pytest.mark.parametrize("seed", range(18))
def test_with_stations_it_is_judged_as_its_parts(seed):
    (levels, beams, parts), code = random_column(seed), CODES[seed % 3]
    members = [column(f"P{n}", *ends) for n, ends in enumerate(pairwise(levels))]
    rows = [
        [f"P{n}", name, z - levels[n], *forces]
        for n, part in enumerate(parts)
        for name, z, *forces in part
    ]
    cut = by_station(members, rows, beams, code)
    rows = [["A", *row] for part in parts for row in part]
    downward = [["A", name, levels[-1] - z, *forces] for _, name, z, *forces in reversed(rows)]
    for ends, table in (((0, levels[-1]), rows), ((levels[-1], 0), downward)):
        whole = by_station([column("A", *ends)], table, beams, code)
        assert (whole["verdict"], whole["ratio"]) == (cut["verdict"], pytest.approx(cut["ratio"]))


# Double curvature over 3,800 mm, under a short part with the greater moment.
LANDING = [
    ["A", "U", station, 900, 0, My]
    for station, My in ((0, -30), (4200, 30), (4200, -80), (6000, 40))
]


def at_a_landing(rows=LANDING, **more):
    return by_station([column("A", 0, 6000)], rows, cross(4200) + cross(6000), **more)


def test_the_short_parts_moment_is_not_magnified_over_the_long_one():
    # 1,400 / 86.6 is under 40, so its 80 kN-m stands as sent. With no stations at the landing, it is
    # magnified over 3,800 mm with Cm = 1, where Pc is 2,771 kN.
    (member,) = at_a_landing()["members"]
    assert member["governing"]["My"] == pytest.approx(-80)
    (member,) = at_a_landing([["A", "U", 0, 900, 0, -80], LANDING[-1]])["members"]
    assert member["governing"]["My"] == pytest.approx(-80 / (1 - 900 / (0.75 * 2771)), rel=1e-3)


def test_an_opened_member_keeps_its_parts():
    own = at_a_landing(top={"loads_of": "A"})
    loads = [
        {key: value for key, value in load.items() if value is not None}
        for load in own["member_loads"]["loads"]
    ]
    assert sorted({round(load["lu_share_y"] * 3800) for load in loads}) == [1400, 3800]
    request = {"units": "SI", "column": section(300, 350, "20 mm"), "loads": loads}
    alone = post("column-check", request | {"slenderness": own["member_loads"]["slenderness"]})
    assert alone["ratio"] == pytest.approx(own["ratio"])


def test_a_beams_moment_does_not_make_the_shears_seem_swapped():
    # From end to end, Mx changes by 60 kN-m in 6 m, as if by Vx. All of that is the beam's.
    stations = ((0, 0, -15), (3000, 0, 15), (3000, 60, -45), (6000, 60, -15))
    rows = [["A", "U", station, 500, Mx, My, 10, 0] for station, Mx, My in stations]
    body = model([{"id": "A"}], {"scope": "member", "slenderness": {"lu": 3000}})
    assert upload(body, as_text([[*HEADER, "Vx [kN]", "Vy [kN]"], *rows])).status_code == 200


@pytest.mark.parametrize("levels", [(0, 7000), (0, 3500, 7000)])
def test_the_models_lu_does_not_hide_a_double_height(levels):
    def names(beams, **own):
        members = [column(f"P{n}", *ends, **own) for n, ends in enumerate(pairwise(levels))]
        return open_names(checked(members, {"slenderness": {"lu": 3100}}, beams=beams)["P0"])

    assert names(cross(7000)) == ["longer_than_lu"]
    assert names(cross(7000), slenderness={"lu": 3100}) == []
    assert names(cross(3500) + cross(7000)) == []
