"""The working of shear, ties and capacity design under ACI 318, against hand calculations."""

import pytest
from pytest import approx

from tests.report.working.aci_ties import as_tie_spacing, random_tied_member
from tests.report.working.members import answer_and_page, faults_in
from tests.report.working.pages import SYSTEMS
from tests.report.working.reading import read_parts
from tests.support import LOPSIDED, changed, circle, explicit, named, post, rectangle

SHEARED = rectangle(16, 16, "#9", 4, 2, transverse={"size": "#3", "spacing": 6}) | {
    "loads": [
        {"name": "bending", "P": 400, "Mx_top": 150, "Vy": 10},
        {"name": "shear", "P": 50, "Vy": -60},
    ]
}
HOOPS = {"size": "#4", "spacing": 3.5, "mid_spacing": 6, "crossties": "all"}
BEAMS = {"Mnb": 500, "Mprb": 600, "Mnc_other": 400, "share": 0.5}
SPECIAL = rectangle(24, 24, "#9", 4, 4, centres=3, transverse=HOOPS) | {
    "frame": "special",
    "slenderness": {"lu": 144},
    "loads": [{"name": "heavy", "P": 1000}, {"name": "light", "P": 100}],
    "capacity_design": {"x": {"top": BEAMS, "bottom": BEAMS}},
}


def parts_of(body, route="column-check"):
    return {part.title: part for part in read_parts(answer_and_page(route, body)[1])}


def figures(part, expected):
    assert {symbol: part[symbol] for symbol in expected} == approx(expected, rel=1e-3)


def test_a_failing_shear_is_worked_under_its_own_load():
    """Vc = (8 x 0.01852^(1/3) x 70.71 + 50,000 / 1536) x 216, and Vs = 0.22 x 60 x 13.5 / 6."""
    answer, part = post("column-check", SHEARED), parts_of(SHEARED)["Shear along y"]
    check = named(answer["checks"], "shear_strength_y")
    assert (answer["governing"], check["load"], check["load_name"]) == (0, 1, "shear")
    assert part.load == "shear"
    figures(part, {"d": 13.5, "V_c": 39.36, "V_s": 29.7, "φV_n": 51.79, "r_Vy": 1.158})
    figures(part, {"V_s,req": 40.64, "s_V": 4.385, "s_d": 6.75, "s_Av": 15.56, "s_y": 4.385})
    assert ("shear_strength_y", False) in part.checks


@pytest.mark.parametrize(
    ("code", "P", "Vc", "clause"),
    [("14", 50, 33.53, "22.5.6.1"), ("14", -50, 18.61, "22.5.7.1"), ("08", 50, 33.53, "11.2.1.2")],
)
def test_the_older_Vc_follows_the_axial_load(code, P, Vc, clause):
    """2 x 70.71 x 216 = 30.55 kip, times 1 + 195.3 / 2000, or 1 - 195.3 / 500 in tension."""
    body = changed(SHEARED, code=f"ACI 318-{code}", loads__1__P=P)
    part = parts_of(body)["Shear along y"]
    assert part["V_c"] == approx(Vc, rel=1e-3)
    assert clause in part.text


def test_a_textbook_spiral():
    """A #3 spiral in a 24 in column of 4 ksi concrete needs a ratio of 0.00918, so 2.28 in."""
    body = circle(24, "#8", 6, fc=4, transverse={"type": "spiral", "size": "#3"})
    parts = parts_of(body, "tie-spacing")
    figures(parts["Pitch of the spiral"], {"D_c": 21, "ρ_s,min": 0.009184, "s_max": 2.281})
    assert "No bar needs one" in parts["Spiral"].text


def test_a_special_frame():
    """bc = 18 + 1.128 + 1 in. The beams give 300 kip-ft at each end, and 100 kip is below 144."""
    parts = parts_of(SPECIAL)
    steel, ends = parts["Confinement"], parts["Strength for the hinges about x, in the end zones"]
    assert (steel.load, ends.load) == ("heavy", "light")
    figures(steel, {"A_ch": 405.1, "k_f": 1, "k_n": 1.2, "ρ_sh": 0.01054, "s_c,x": 3.77})
    figures(parts["Shear from hinges about x"], {"M_top": 300, "V_e": 50, "V_φ": 62.5})
    figures(ends, {"V_c": 0, "V_e": 50})
    figures(parts["Spacing of the ties"], {"l_o": 24, "s_o": 6, "s_max": 3.77, "s_max,mid": 6})
    assert parts["Strong column, bending about x"].load == "light"


@pytest.mark.parametrize("seed", range(9))
def test_every_check_is_followed_to_its_verdict(seed):
    body, units = random_tied_member(seed)[1], list(SYSTEMS)[seed % len(SYSTEMS)]
    asked = ("tie-spacing", as_tie_spacing(body, seed)) if seed % 3 == 2 else ("column-check", body)
    assert faults_in(*answer_and_page(*asked, units)) == []


TIES = {"size": "#4", "spacing": 6, "first_tie": 2, "last_tie": 4}
BOTH_WAYS = [{"P": 100, "Vx": 30, "Vy": -20}, {"P": -300, "Vx": 0, "Vy": 0}]
ODD = {
    "reduced area": rectangle(30, 30, "#8", 2, 2) | {"options": {"effective_area": True}},
    "bundles": changed(rectangle(24, 24, "#8", 2, 2, centres=4), column__bars__bundle=2),
    "unlike bars": LOPSIDED | {"frame": "intermediate", "capacity_design": {}},
    "bars in a line": changed(LOPSIDED, column__bars=explicit([(0, -9, "#9"), (0, 9, "#9")])),
    "a ring": changed(circle(36, "#8", 12), column__section__inner_diameter=20, frame="special"),
}


@pytest.mark.parametrize("name", ODD)
def test_an_odd_column_is_followed_too(name):
    body = changed(ODD[name], column__transverse=TIES, loads=BOTH_WAYS)
    assert faults_in(*answer_and_page("column-check", body)) == []


@pytest.mark.parametrize("code", ["CSA A23.3-19", "EN 1992-1-1"])
def test_tie_spacing_is_worked_under_the_other_codes(code):
    body = changed(SHEARED, code=code, column__transverse__spacing=None, minimum_shear=True)
    assert faults_in(*answer_and_page("tie-spacing", body)) == []
