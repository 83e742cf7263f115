"""The section routes under Eurocode 2, against hand figures and the independent model."""

import random
from dataclasses import replace
from math import hypot

import pytest
from pytest import approx

from service.checks.design import screening
from tests.cases.ec2_sections import CASES, on_a_circle, rectangle, round_the_faces
from tests.models.ec2_section import Section
from tests.support import post, request
from tests.sweeps.ec2_sections import random_section, random_state, resistance, sweep

AS = 8 * 314.159265359
PLAIN = rectangle(400, 600, round_the_faces(400, 600, 50, 3, 3, 20), 30)
BLOCK = replace(PLAIN, block=True)
ROUND = Section(on_a_circle(200, 8, AS / 8), 30, diameters=[500])
TOP_HEAVY = rectangle(
    400, 400, [(50, 50, 100), (350, 50, 100), (50, 350, 1200), (350, 350, 1200)], 30
)
SECTIONS = [PLAIN, BLOCK, replace(ROUND, fck=90), TOP_HEAVY, replace(BLOCK, fyk=400)]


def check(section, points, route="biaxial-check", **rest):
    loads = [dict(zip(("P", "Mx", "My"), point, strict=True)) for point in points]
    return post(route, section.request(loads=loads, **rest))["results"]


def ratios(section, points):
    return [result["ratio"] for result in check(section, points)]


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 4, 6, 7, 8, 9, 11, 12, 13])
def test_a_share_of_the_sweep(seed):
    assert set(sweep(seed, count=7)) <= {"k", "weaker crossing"}


@pytest.mark.parametrize("seed", range(14))
def test_a_state_and_its_working_are_the_models(seed):
    section, rng = random_section(seed), random.Random(seed)
    for _ in range(2):
        angle, c = random_state(section, rng)
        state = post("section-state", section.request(c=c, neutral_axis_angle=angle))
        expected = resistance(section, angle, c)
        close = approx(expected, abs=1e-8 * hypot(*expected))
        assert [state["Pn"], state["Mnx"], state["Mny"]] == close
        assert [
            state["concrete"][key] + state["steel"][key] for key in ("force", "Mx", "My")
        ] == close
        top = section.extent(angle)[0]
        assert state["pivot"]["top_strain"] == approx(section.strain(angle, c, top))
        strains = [section.strain(angle, c, top - bar["depth"]) for bar in state["bars"]]
        assert [bar["strain"] for bar in state["bars"]] == approx(strains)


def test_the_parabola_has_the_textbook_factors():
    """17/21 of b c fcd, acting 99/238 c below the top."""
    body = replace(PLAIN, deduct=False).request(c=300, neutral_axis_angle=0)
    state = post("section-state", body)
    concrete = state["concrete"]
    assert concrete["force"] == approx(17 / 21 * 400 * 300 * 20 / 1e3)
    assert concrete["stress"] == approx(17 / 21 * 20)
    assert concrete["centroid"]["y"] == approx(600 - 99 / 238 * 300)
    assert state["parabola"] == approx({"peak_stress": 20, "exponent": 2})
    assert "beta1" not in state


@pytest.mark.parametrize(
    ("section", "concrete", "steel"),
    [
        (PLAIN, 20, 400),
        (replace(PLAIN, fyk=400), 20, 400 / 1.15),
        (replace(PLAIN, fck=90), 60, 500 / 1.15),
        (replace(PLAIN, alpha_cc=0.85), 17, 400),
        (BLOCK, 20, 350),
        (replace(BLOCK, fck=70), 0.9 * 70 / 1.5, 405),
        (replace(ROUND, block=True), 18, 350),
    ],
)
def test_uniform_compression(section, concrete, steel):
    NRd = (concrete * (section.gross[0] - AS) + steel * AS) / 1e3
    answer = post("axial-capacity", section.request(loads=[{"P": 0.999 * NRd}]))
    assert [answer[key] for key in ("Po", "Pn_max", "phiPn_max")] == approx([NRd] * 3)
    assert (answer["phi"], answer["ratio"]) == approx((1, 0.999))
    assert answer["phiPnt"] == approx(-section.fyk / 1.15 * AS / 1e3)


def test_the_strain_turns_about_the_pivot():
    (result,) = check(PLAIN, [PLAIN.forces(0, 1200)])
    assert result["c"] == approx(1200)
    assert result["eps_t"] == approx(-0.002 * (1200 - 550) / (1200 - 600 * 3 / 7))
    assert result["governs"] == "compression_controlled"


def test_nothing_caps_a_state_that_carries_more_than_uniform_compression():
    """Bars above the pivot gain stress as the strain turns."""
    load = TOP_HEAVY.forces(0, 2500)
    assert load[0] > post("axial-capacity", TOP_HEAVY.request())["Po"]
    assert ratios(TOP_HEAVY, [load]) == approx([1])


def test_the_block_is_cut_as_soon_as_it_narrows():
    square = [BLOCK.forces(angle, 250, narrowing=False) for angle in (0, 90, 180, 270)]
    skew = [BLOCK.forces(angle, 250) for angle in (0.01, 45, 269.99)]
    results = check(BLOCK, [skew[0], *square, *skew[1:]])
    assert [result["ratio"] for result in results] == approx([1] * 7)
    assert [result["moment_ratio"] for result in results] == approx([1] * 7)


@pytest.mark.parametrize("section", SECTIONS)
@pytest.mark.parametrize("angle", [0, 35])
def test_a_curve_lies_on_the_surface(section, angle):
    curve = post("interaction-curve", section.request(angle=angle, points=20))
    marks, points = curve["control_points"], curve["points"]
    assert not {"allowable_compression", "tension_controlled"} & set(marks)
    assert marks["balanced"]["eps_t"] == approx(section.fyk / 1.15 / 200_000)
    for point in points[1:-1]:
        expected = resistance(section, point["neutral_axis_angle"], point["c"])
        assert [point["phiPn"], point["Mnx"], point["Mny"]] == approx(expected, abs=1e-3)


@pytest.mark.parametrize("section", SECTIONS)
@pytest.mark.parametrize("share", [0.3, 0.85, 0.99, 1.0])
def test_a_contour_is_never_outside_the_surface(section, share):
    P = share * post("axial-capacity", section.request())["Po"]
    contour = post("load-contour", section.request(P=P, points=12))["points"]
    found = ratios(section, [(P, point["phiMnx"], point["phiMny"]) for point in contour])
    assert max(found) == approx(1)
    assert share > 0.9 or min(found) == approx(1)


@pytest.mark.parametrize("section", [PLAIN, TOP_HEAVY, replace(ROUND, block=True)])
def test_the_mesh_lies_on_the_surface(section):
    vertices = post("interaction-surface", section.request())["vertices"]
    points = list(zip(vertices["phiPn"], vertices["phiMnx"], vertices["phiMny"], strict=True))[::7]
    assert ratios(section, points) == approx([1] * len(points), rel=1e-6)


def test_whitney_does_not_apply():
    two_faces = rectangle(400, 600, round_the_faces(400, 600, 50, 3, 2, 20), 30)
    (result,) = check(two_faces, [(2000, 200, 0)], "uniaxial-check", methods=["whitney"])
    whitney = result["approximations"]["whitney"]
    assert (whitney["applicable"], whitney["ok"], whitney["Pn"]) == (False, None, None)
    assert "ACI 318" in whitney["reason"]


@pytest.mark.parametrize("section", [PLAIN, BLOCK])
def test_breslers_methods_use_the_design_resistances(section):
    P, Mx, _ = section.forces(0, 400, narrowing=False)
    (result,) = check(section, [(P, Mx, 50)], methods=["reciprocal_load", "load_contour"])
    assert result["approximations"]["reciprocal_load"]["Pnx0"] == approx(P)
    assert result["approximations"]["load_contour"]["Mnx0"] == approx(Mx)


def test_published_figures_that_were_read_roughly_are_near():
    figures = [figure for case in CASES for figure in case.figures if figure.exact]
    assert [f.compute() for f in figures] == approx([f.printed for f in figures], rel=0.04)


def chart(Kn, Rn, **rest):
    materials = {"concrete": {"fc": 30}, "steel": {"fy": 500}, "code": "EN 1992-1-1:2004"}
    body = {"units": "SI", "pattern": "four_faces", "gamma": 0.8, "count": 4, "Kn": Kn, "Rn": Rn}
    return post("design-chart", body | materials | rest)


@pytest.mark.parametrize("c", [300, 1500])
def test_a_chart_gives_back_the_models_steel(c):
    bars = [(x, y, 5000) for x in (100, 900) for y in (100, 900)]
    P, Mx, _ = rectangle(1000, 1000, bars, 30).forces(0, c)
    assert chart(P / 30_000, Mx / 30_000)["rho_required"] == approx(0.02, rel=1e-5)


def test_a_chart_ends_in_pure_tension_though_its_bars_stand_out_of_the_face():
    """What stands out is still deducted, which is worth about 1 %."""
    for curve in chart(0.5, 0.1, gamma=0.95)["curves"]:
        assert curve["points"][-1]["Kn"] == approx(-curve["rho"] * 500 / 1.15 / 30, rel=0.02)


def test_the_least_steel_grows_with_the_load():
    """0.10 NEd / fyd (9.12N)."""
    answer = post("axial-capacity", PLAIN.request(loads=[{"P": 4000}]))
    assert answer["Ast_required"] == approx(0.1 * 4e6 / (500 / 1.15))
    assert chart(0.6, 0)["rho_required"] == approx(0.1 * 0.6 * 30 / (500 / 1.15))


@pytest.mark.parametrize("stress_block", ["parabola_rectangle", "rectangular"])
def test_screening_rules_out_only_what_the_full_check_fails(stress_block, monkeypatch):
    bars = {"layout": "perimeter", "cover": 35}
    body = request({"shape": "rectangle", "b": 400, "h": 500}, bars, 30, 500, units="SI")
    body |= {"code": "EN 1992-1-1:2004", "options": {"stress_block": stress_block}}
    body["loads"] = [{"P": 3800, "Mx": 200}, {"P": 1000, "Mx": 330}]
    body["candidates"] = {"sizes": ["20 mm", "25 mm"], "alternatives": 0}
    screened = post("design", body)["column"]
    monkeypatch.setattr(screening, "_ratios", lambda *given: 0 * given[-1][0])
    assert post("design", body)["column"] == screened
