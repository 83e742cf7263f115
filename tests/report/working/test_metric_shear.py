"""The working of shear and ties under CSA A23.3 and Eurocode 2, followed with a calculator."""

import pytest

from tests.codes.csa.columns import COLUMN, spiral
from tests.codes.ec2.square import SQUARE
from tests.report.working.members import answer_and_page, faults_in
from tests.report.working.reading import read_parts
from tests.support import changed, circle, named, rectangle

EUROCODE = {key: SQUARE[key] for key in ("units", "code")}


def followed(request, route="column-check"):
    """The answer, and its report's parts by title and load, once the whole report holds."""
    answer, page = answer_and_page(route, request, "SI")
    assert not faults_in(answer, page)
    return answer, {(part.title, part.load): part for part in read_parts(page)}


def figures(part, symbols):
    return [part[symbol] for symbol in symbols.split()]


def csa_load(name, P, M, V):
    return {"name": name, "P": P, "Mx_top": M, "Mx_bottom": -M / 2, "Vy": V}


def test_the_general_method_by_hand():
    # eps_x = (153 / 0.306 + 200 - 140) kN / (2 x 200,000 x 2,800); beta = 0.4 / 1.75
    # Vc = 0.65 x 0.22857 x 5 x 400 x 306; Vs = 0.85 x 400 x 400 x 306 x cot 32.5 / 200
    _, parts = followed(changed(COLUMN, loads=[csa_load("wind", 280, -153, -200)]))
    part = parts["Shear along y", "wind"]
    assert figures(part, "d_v M_f N_f ε_x θ s_ze β") == [306, 153, -280, 0.0005, 32.5, 300, 0.2286]
    by_hand = [90.93, 326.6, 417.5, 497.25, 360, 952]
    assert figures(part, "V_c V_s V_r V_r,max F_lt F_r") == pytest.approx(by_hand, rel=2e-4)


def test_each_csa_check_is_worked_for_its_own_load():
    loads = [
        csa_load("squat", 1500, 10, 330),  # the greatest shear, but no strain
        csa_load("uplift", -300, 100, 300),
        csa_load("bent", 0, 260, 20),
    ]
    answer, parts = followed(changed(COLUMN, loads=loads))
    names = "shear_section_y", "shear_strength_y", "shear_bar_tension_y"
    assert [named(answer["checks"], n)["load_name"] for n in names] == ["squat", "uplift", "bent"]
    assert "ε_x is doubled" in parts["Shear along y", "uplift"].text
    assert parts["Shear along y", "bent"]["F_lt"] == 849.7  # 260 / 0.306


def test_the_magnified_moment_of_the_shears_own_load_is_derived():
    # delta_s = 1 / (1 - 1.2 x 0.25), so the shear's Mf is 107.1 / 0.7.
    loads = [csa_load("bent", 280, 200, 1), csa_load("sheared", 280, 107.1, 200)]
    held = {"x": {"lu": 1000, "k": 1.2, "Q": 0.25}}
    _, parts = followed(changed(COLUMN, loads=loads, slenderness=held))
    assert parts["Design moment about x", "sheared"]["M′_x,top"] == 153
    assert figures(parts["Shear along y", "sheared"], "M_f ε_x") == [153, 0.0005]


def test_a_spiral_by_hand():
    # The core is 420 across: 0.45 (500^2 / 420^2 - 1) x 30 / 400, and 4 x 100 / (420 x 60).
    _, parts = followed(spiral(60) | {"loads": [{"P": 1000, "Vx": 60, "Vy": 80}]})
    assert figures(parts["Spiral", None], "ρ_s,min ρ_s") == [0.01408, 0.01587]
    assert figures(parts["Resultant shear", "Load 1"], "V_f d A_v") == [100, 400, 157.1]


def test_the_truss_by_hand():
    # VRd,c = (0.57382 + 0.15 x 2) x 400 x 350; VRd,s = 100.53 / 150 x 315 x 434.78 x 2.5
    _, parts = followed(changed(SQUARE, loads=[{"P": 320, "Vy": -200}]))
    part = parts["Shear along y", "Load 1"]
    assert figures(part, "d z k σ_cp v_min ν α_cw") == [350, 315, 1.756, 2, 0.4461, 0.528, 1]
    assert figures(part, "V_Rd,c cotθ V_Rd,s V_Rd,max") == [122.3, 2.5, 229.5, 458.8]


def test_the_concrete_centres_beam():
    """Worked Examples to Eurocode 2, 4.1.6: Asw / s = 0.429, at least 0.263, and s up to 294."""
    links = {"size": "8 mm", "spacing": 200}
    beam = rectangle(300, 450, "20 mm", 2, 2, 30, 500, centres=58, transverse=links, **EUROCODE)
    _, parts = followed(changed(beam, loads=[{"P": 0, "Vy": 164.5}], options={"annex": "UK"}))
    Asw, by_strength, by_ratio, by_depth = figures(
        parts["Shear along y", "Load 1"], "A_sw s_V,y s_ρ,y s_d,y"
    )
    assert (Asw / by_strength, Asw / by_ratio) == pytest.approx((0.429, 0.263), abs=1e-3)
    assert by_depth == 294


def test_both_shears_name_their_own_load():
    loads = [
        {"name": "x", "P": 500, "Vx": 220, "Vy": 0},
        {"name": "skew", "P": 500, "Vx": 170, "Vy": -170},
        {"name": "y", "P": 500, "Vx": 10, "Vy": 200},
    ]
    answer, parts = followed(changed(SQUARE, loads=loads))
    both = named(answer["checks"], "biaxial_shear")
    assert (both["load"], both["load_name"], both["ok"]) == (1, "skew", False)
    assert "1.048 > 1" in parts["Both shears together", "skew"].text  # 170 sqrt(2) / 229.47


def test_a_circle_under_eurocode_by_hand():
    # The bars' radius is 250 - 40 - 8 - 10 = 192, so d = 250 + 2 x 192 / pi, and z = 0.77 d.
    column = circle(500, "20 mm", 8, 30, 500, 40, transverse={"size": "8 mm"}, **EUROCODE)
    _, parts = followed(column | {"loads": [{"P": 0, "Vx": 120, "Vy": 160}]})
    assert figures(parts["Resultant shear", "Load 1"], "V_Ed d z") == [200, 372.2, 286.6]


@pytest.mark.parametrize(
    ("column", "shear"),
    [(COLUMN, 0), (COLUMN, 250), (SQUARE, None), (SQUARE, 250), (spiral(60), 250)],
)
def test_the_spacing_that_is_asked_for(column, shear):
    loads = None if shear is None else [{"P": 100, "Vy": shear}]
    request = changed(column, loads=loads, minimum_shear=True, column__transverse__spacing=None)
    answer, parts = followed(request, "tie-spacing")
    assert list(parts.values())[-1]["s_max"] == pytest.approx(answer["max_spacing"], rel=1e-3)
