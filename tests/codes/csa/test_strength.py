"""Section resistance, by hand figures and against the independent model."""

import pytest
from pytest import approx

from tests.codes.csa.columns import COLUMN, CSA, check, member, spiral
from tests.report.working.reading import read_parts
from tests.support import changed, faults, post, rectangle, send, warning_codes
from tests.sweeps.csa_sections import sweep


@pytest.mark.parametrize("seed", range(14))
def test_the_ratio_is_that_of_the_independent_model(seed):
    outcomes = sweep(seed, 40)
    assert not outcomes["too low"] + outcomes["too high"]
    assert outcomes["k"] > 15


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("CSA A23.3:19", "CSA A23.3-19"),
        ("csa a23.3-2014", "CSA A23.3-14"),
        ("CAN/CSA-A23.3-04 (R2010)", "CSA A23.3-04"),
        ("A23.3-14", "CSA A23.3-14"),
    ],
)
def test_spellings(typed, name):
    assert post("axial-capacity", COLUMN | {"code": typed})["code"] == name


@pytest.mark.parametrize("typed", ["CSA A23.3-94", "CSA A23.3:24", "CSA A23.3"])
def test_other_editions_are_refused(typed):
    assert "/code" in faults("axial-capacity", COLUMN | {"code": typed})


@pytest.mark.parametrize(
    ("fc", "alpha1", "beta1"), [(25, 0.8125, 0.9075), (110, 0.685, 0.695), (130, 0.67, 0.67)]
)
def test_the_block(fc, alpha1, beta1):
    state = post("section-state", changed(COLUMN, column__concrete__fc=fc, c=200))
    assert (state["concrete"]["stress"], state["beta1"]) == approx((alpha1 * 0.65 * fc, beta1))


def test_a_state_shows_true_stresses_and_factored_forces():
    # At c = 240, the strains are 0.0035 x 180 / 240 = 0.002625, and -0.0035 x 100 / 240.
    state = post("section-state", COLUMN | {"c": 240})
    bars = sorted({(round(bar["stress"], 2), round(bar["force"], 2)) for bar in state["bars"]})
    assert bars == [(-291.67, -173.54), (400, 238)]
    concrete = 13.203125 * (400 * 217.8 - 2800) / 1000
    assert (state["phi"], state["phiPn"]) == approx((1, concrete + 4 * (238 - 173.5417)), abs=1e-3)


def test_bars_yield_at_fy_over_Es():
    balanced = post("interaction-curve", COLUMN)["control_points"]["balanced"]
    assert (balanced["eps_t"], balanced["c"]) == approx((0.002, 340 * 35 / 55))


@pytest.mark.parametrize(
    ("year", "b", "share"),
    [("04", 250, 0.8), ("14", 250, 0.7), ("19", 299, 0.798), ("19", 300, 0.8), ("19", 301, 0.8)],
)
def test_the_cap_of_a_tied_column(year, b, share):
    body = rectangle(b, 500, "25M", 2, 2, 30, 400, centres=60, **CSA) | {"code": f"A23.3-{year}"}
    found, Pro = post("axial-capacity", body), (15.6975 * (b * 500 - 2000) + 340 * 2000) / 1000
    assert (found["Po"], found["phiPn_max"], found["phiPnt"]) == approx((Pro, share * Pro, -680))


@pytest.mark.parametrize(("pitch", "share"), [(67, 0.85), (68, 0.8)])
def test_only_a_spiral_that_complies_raises_the_cap(pitch, share):
    # 0.45 (500² / 420² - 1) 30 / 400 = 0.01408, which a 10M gives at 67.6 mm.
    found = post("axial-capacity", spiral(pitch))
    assert found["phiPn_max"] / found["Po"] == approx(share)
    assert ("spiral_noncompliant" in warning_codes(found)) == (share == 0.8)


@pytest.mark.parametrize(("fy", "used"), [(499, 499), (501, 500)])
def test_fy_is_capped(fy, used):
    found = post("axial-capacity", changed(COLUMN, column__steel__fy=fy))
    assert found["phiPnt"] == approx(-0.85 * used * 5.6)
    assert ("fy_capped" in warning_codes(found)) == (fy > used)


@pytest.mark.parametrize(
    ("name", "fc", "ok"),
    [("min_fc", 20, True), ("min_fc", 19.9, False), ("max_fc", 80, True), ("max_fc", 80.1, False)],
)
def test_the_range_of_fc(name, fc, ok):
    assert check(name, column__concrete__fc=fc)["ok"] is ok
    assert bool(post("axial-capacity", changed(COLUMN, column__concrete__fc=fc))["warnings"]) != ok


def test_the_steel_that_a_concentric_load_needs():
    found = post("axial-capacity", COLUMN | {"loads": [{"P": 3000}]})
    assert found["Ast_required"] == approx((3.75e6 - 13.203125 * 160_000) / (340 - 13.203125))


LIGHT = rectangle(700, 700, "25M", 3, 3, 30, 400, cover=40, **CSA)  # 4,000 mm², or 0.816 %
LIGHT_FACTOR = 0.5 * (1 + 4000 / 4900)


def test_under_one_percent_of_steel_lowers_the_resistance():
    Pr_max = LIGHT_FACTOR * 0.8 * (15.6975 * 486_000 + 340 * 4000) / 1000
    found = post("axial-capacity", LIGHT)
    assert (found["phiPn_max"], found["phiPnt"]) == approx((Pr_max, -LIGHT_FACTOR * 1360))
    assert warning_codes(found) == {"light_steel"}
    ties = {"size": "10M", "spacing": 400, "crossties": "all"}
    whole = member({"P": 3000}, LIGHT, column__transverse=ties, slenderness={"lu": 3000})
    assert (whole["verdict"], whole["ratio"]) == ("pass", approx(3000 / Pr_max))


def test_a_report_shows_that_factor():
    page = send("biaxial-check?format=html", LIGHT | {"loads": [{"P": 1000, "Mx": 400}]}).text
    assert "10.10.5" in page
    strength = read_parts(page)[-1]
    assert strength["R_ρ"] == round(LIGHT_FACTOR, 4)
    assert strength["r_P"] == approx(1000 / (LIGHT_FACTOR * strength["P_r"]), rel=1e-3)
    assert strength["r_Mx"] == approx(400 / (LIGHT_FACTOR * strength["M_rx"]), rel=1e-3)


def test_whitney_does_not_take_that_factor_for_a_phi():
    body = LIGHT | {"loads": [{"P": 5000, "Mx": 200}], "methods": ["whitney"]}
    assert not post("uniaxial-check", body)["results"][0]["approximations"]["whitney"]["applicable"]


def test_a_design_keeps_to_one_percent():
    bars = {"layout": "perimeter", "cover": 40}
    found = post("design", changed(LIGHT, column__bars=bars, loads=[{"P": 1000}]))
    assert post("axial-capacity", LIGHT | {"column": found["column"]})["rho"] >= 0.01
