"""Sections that are drawn on the skew, and those that bow about an off-centre plastic centroid."""

import random
from math import cos, pi, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx

from tests.report.working.reading import read_parts
from tests.support import explicit, polygon, post, request, send

ACI, CSA, EC2 = "ACI 318M-19", "CSA A23.3-19", "EN 1992-1-1:2004"
under_every_code = pytest.mark.parametrize("code", [ACI, CSA, EC2])


def box(b, h):
    return [(-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2)]


def bars(db, places):
    return [(x, y, f"{db} mm") for x, y in places]


OBLONG = box(250, 700), bars(20, [*box(140, 590), (-70, 0), (70, 0)])
LOPSIDED = (
    box(400, 400),
    bars(32, [(x, 140) for x in (-140, -47, 47, 140)]) + bars(16, box(280, 280)[:2]),
)
SHAPES = {
    "oblong": OBLONG,
    "square": (box(400, 400), bars(25, box(290, 290))),
    "lopsided": LOPSIDED,
    "heavy_diagonal": (box(400, 400), bars(36, box(280, 280)[::2]) + bars(12, box(280, 280)[1::2])),
    "ell": (
        [(0, 0), (700, 0), (700, 250), (250, 250), (250, 550), (0, 550)],
        bars(20, [(55, 55), (645, 55), (645, 195), (195, 195), (195, 495), (55, 495)]),
    ),
    "tee": (
        [(0, 0), (750, 0), (750, 250), (500, 250), (500, 500), (250, 500), (250, 250), (0, 250)],
        bars(20, [(55, 55), (695, 55), (695, 195), (445, 445), (305, 445), (55, 195)]),
    ),
}


def turned(x, y, degrees):
    """Anticlockwise."""
    angle = radians(degrees)
    return x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle)


def column(code, shape, degrees=0):
    outline, steel = shape
    section = polygon([turned(x, y, degrees) for x, y in outline])
    placed = explicit((*turned(x, y, degrees), size) for x, y, size in steel)
    return request(section, placed, 30, 500 if code == EC2 else 400, units="SI", code=code)


def turned_load(load, degrees):
    found = dict(load)
    for end in {key[2:] for key in load if key.startswith("M")}:
        My, Mx = turned(load.get(f"My{end}", 0), load.get(f"Mx{end}", 0), degrees)
        found |= {f"Mx{end}": Mx, f"My{end}": My}
    return found


def check(code, shape, slenderness, loads, degrees=0):
    body = {"slenderness": slenderness, "loads": [turned_load(load, degrees) for load in loads]}
    return post("column-check", column(code, shape, degrees) | body)


def ratios(answer):
    return np.array([result["ratio"] for result in answer["results"]])


def random_loads(rng, ends=("_top", "_bottom")):
    keys = [f"M{way}{end}" for way in "xy" for end in ends]
    return [
        {"P": rng.uniform(-200, 2200)} | {key: rng.uniform(-most, most) for key in keys}
        for most in (0, 20, 60, 120)
    ]


@under_every_code
@pytest.mark.parametrize("name", SHAPES)
def test_turning_a_drawing_with_its_loads_changes_nothing(code, name):
    rng = random.Random(code + name)
    span = {"lu": rng.uniform(3000, 5500)} | rng.choice([{}, {"sway": True, "k": 1.2, "Q": 0.15}])
    ends = ["_top", "_bottom", *["_top_sway", "_bottom_sway"] * ("Q" in span)]
    given = {"x": span, "y": span} | ({} if code == EC2 else {"stiffness": "with_bars"})
    loads = random_loads(rng, ends)
    square = check(code, SHAPES[name], given, loads)
    for degrees in (45, rng.uniform(0, 360)):
        skew = check(code, SHAPES[name], given, loads, degrees)
        assert ratios(skew) == approx(ratios(square), rel=1e-5)


@under_every_code
@pytest.mark.parametrize("lengths", [(6000, 2500), (2500, 5000)])
def test_with_unequal_lengths_a_skew_drawing_is_never_the_better(code, lengths):
    given = {way: {"lu": lu} for way, lu in zip("xy", lengths, strict=True)}
    loads = random_loads(random.Random(1))
    square = ratios(check(code, OBLONG, given, loads))
    for degrees in (10, 45, 70, -60):
        assert (ratios(check(code, OBLONG, given, loads, degrees)) >= square - 1e-6).all()


def test_a_skew_oblong_takes_the_least_moment_about_its_weak_axis():
    load = {"P": 1900, "Mx": 104.8, "sustained": 0.6}
    answer = check(CSA, OBLONG, {"lu": 4000}, [load], 30)
    EI = 0.4 * (3300 * sqrt(30) + 6900) * 700 * 250**3 / 12 / 1.6
    Mc = 1.9 * (15 + 0.03 * 250) / (1 - 1900e3 / (0.75 * pi**2 * EI / 4000**2))
    weak = answer["results"][0]["slenderness"]["y"]
    assert (weak["angle"], weak["Mc"], abs(weak["M_checked"])) == approx((60, Mc, Mc))
    assert answer["verdict"] == "fail"


def test_a_skew_oblong_deflects_the_way_it_is_thinnest():
    # Kr = 0.7993, Kphi = 1 and d = 195 mm give e2 = 96.2 mm with c = 8. ei is 15 mm.
    answer = check(EC2, OBLONG, {"lu": 6000, "creep": 1.5}, [{"P": 1800, "Mx": 99}], 40)
    omega = 6 * 100 * pi * (500 / 1.15) / (175_000 * 20)
    Kr = (1 + omega - 1800 / 3500) / (0.6 + omega)
    e2 = Kr * (500 / 1.15 / 200_000) / (0.45 * 195) * 6000**2 / 8
    assert answer["results"][0]["slenderness"]["y"]["Mc"] == approx(1.8 * (e2 + 15))
    assert answer["ratio"] == approx(1.533, abs=1e-3)


def test_a_storey_sways_along_x_and_y_however_the_section_is_turned():
    given = {"x": {"lu": 1000, "k": 1, "Q": 0.25}, "y": {"lu": 1000}}
    body = column(ACI, OBLONG, 45)
    loads = [{"P": 500, "Mx_top_sway": 90, "My_top": -90}]
    answer = post("column-check", body | {"slenderness": given, "loads": loads})
    assert [answer["results"][0][key] for key in ("Mx", "My")] == approx([120, -90])


def test_a_square_with_a_heavy_diagonal_is_bent_about_that_diagonal():
    given = {"lu": 6000, "stiffness": "with_bars"}
    answer = check(ACI, SHAPES["heavy_diagonal"], given, [{"P": 900, "Mx": 60, "My": -60}])
    EI = 0.2 * 4700 * sqrt(30) * 400**4 / 12 + 200_000 * 2 * 36 * pi * 2 * 140**2
    M = 60 / (1 - 900e3 / (0.75 * pi**2 * EI / 2 / 6000**2))
    assert [answer["results"][0][key] for key in ("Mx", "My")] == approx([M, -M])


def test_a_load_inside_the_plastic_centroid_bows_the_column_the_other_way():
    given = {"x": {"lu": 4500}, "y": {"lu": 2000}, "creep": 1.5}
    (result,) = check(EC2, LOPSIDED, given, [{"P": 3600, "Mx": 74}])["results"]
    assert result["Mx"] == approx(3.6 * (20.6 - 11.3 - 48.9), abs=0.3)
    assert result["ratio"] == approx(1.31, abs=0.01)


@pytest.mark.parametrize(("code", "P"), [(ACI, 2300), (CSA, 2300), (EC2, 3600)])
@pytest.mark.parametrize("degrees", [0, 90, 180])
def test_unequal_steel_has_no_cliff_as_the_moment_grows(code, P, degrees):
    loads = [{"P": P, "Mx": M} for M in range(-100, 200, 2)]
    found = ratios(check(code, LOPSIDED, {"lu": 4500}, loads, degrees))
    assert np.abs(np.diff(np.log(found))).max() < 0.06


@pytest.mark.parametrize(
    ("code", "concrete", "steel"),
    [(ACI, 0.85 * 30, 400), (CSA, 0.805 * 0.65 * 30, 0.85 * 400), (EC2, 30 / 1.5, 0.002 * 200_000)],
)
def test_a_report_says_which_axes_and_which_centre(code, concrete, steel):
    top, bottom = 4 * pi * 16**2, 2 * pi * 8**2
    squash = concrete * 400**2 + (steel - concrete) * (top + bottom)
    e = (steel - concrete) * (top - bottom) * 140 / squash
    body = column(code, LOPSIDED, 30) | {"slenderness": {"lu": 4500}, "loads": [{"P": 1500}]}
    page = send("column-check?format=html", body).text
    parts = {part.title: part for part in read_parts(page)}
    forces = parts["Forces at the section"]
    assert {"Design moment about ξ", "Design moment about η"} <= set(parts)
    assert forces["θ"] == -30
    assert (forces["e_px"], forces["e_py"]) == approx(turned(0, e, 30), abs=0.01)
