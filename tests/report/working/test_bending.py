"""The working from first-order moments to the pair that is checked, against hand calculations."""

import re
from math import pi, sqrt

import pytest
from pytest import approx

from tests.checks.structure.test_sway import K, portal
from tests.checks.structure.test_sway import Pc as sway_Pc
from tests.codes.csa.columns import COLUMN as CSA_SQUARE
from tests.codes.ec2.square import SQUARE as EC2_SQUARE
from tests.properties.members import as_batch
from tests.report.working.bending_members import bending_in, faults_in_bending
from tests.report.working.members import faults_in
from tests.report.working.reading import read_parts
from tests.support import ELL, LOPSIDED, circle, post, rectangle, send

ACI_OBLONG = rectangle(12, 20, "#8", 3, 3, fc=4)
FORCES = "Forces at the section"


def worked(column, *loads, **slenderness):
    """The parts by title, under the first load that each is worked for."""
    request = (
        column | {"loads": list(loads)} | ({"slenderness": slenderness} if slenderness else {})
    )
    answer, page = bending_in(request)
    assert faults_in(answer, page) == []
    return {part.title: part for part in reversed(read_parts(page))}


def figures(part, *symbols):
    return approx([part[symbol] for symbol in symbols], rel=1e-3, abs=1e-9)


def buckling_load(b, h, lu):
    """In kip, with 4 ksi concrete and half of the load sustained."""
    return pi**2 * 0.4 * 57 * sqrt(4000) * b * h**3 / 12 / 1.5 / lu**2


@pytest.mark.parametrize("seed", range(12))
def test_each_line_holds_and_leads_to_the_moments_of_the_answer(seed):
    assert faults_in_bending(seed) == []


@pytest.mark.parametrize("sign", [1, -1])
def test_the_least_moment_acts_about_one_axis_with_the_others_end_moment(sign):
    load = {"P": 400, "Mx_top": sign * 15, "Mx_bottom": sign * 12, "sustained": 0.5}
    parts = worked(ACI_OBLONG, load, lu=168)
    about_x, about_y = (
        1 / (1 - 400 / 0.75 / buckling_load(*b_h, 168)) for b_h in ((12, 20), (20, 12))
    )
    x, y = parts["Design moment about x"], parts["Design moment about y"]
    assert figures(x, "I_g", "k l_u / r", "M_min,x") == [8000, 29.10, 40]
    assert "= 24.4: it is slender" in x.text
    assert figures(x, "M_c,x") == [40 * about_x]
    assert figures(y, "P_c", "M_min,y") == [buckling_load(20, 12, 168), 32]
    assert figures(parts[FORCES], "M_ux", "M_uy") == [sign * 15 * 0.92 * about_x, 32 * about_y]
    assert "governsAlong the length, with the least moment about y." in parts[FORCES].text


@pytest.mark.parametrize(
    ("code", "ratio", "limit", "Cm"),
    [("ACI 318-11", 0.8, "34 − 12", "0.6 + 0.4"), ("ACI 318-14", -0.8, "34 + 12", "0.6 − 0.4")],
)
def test_the_ratio_of_the_end_moments_has_its_editions_sign(code, ratio, limit, Cm):
    load = {"P": 200, "Mx_top": 100, "Mx_bottom": 80}
    x = worked(ACI_OBLONG | {"code": code}, load, lu=168)["Design moment about x"]
    assert figures(x, "M_1 / M_2", "C_m") == [ratio, 0.92]
    assert all(f"{each} (M_1 / M_2)" in x.text for each in (limit, Cm))


def test_each_check_of_the_method_is_worked_under_its_own_load():
    heavy = {"name": "heavy", "P": 300, "sustained": 0.5}
    bent = {"name": "bent", "P": 50, "Mx_top": 200, "Mx_bottom": -200}
    parts = worked(ACI_OBLONG, heavy, bent, y={"lu": 168})
    share, y = 300 / 0.75 / buckling_load(20, 12, 168), parts["Slenderness about y"]
    assert (parts[FORCES].load, y.load) == ("bent", "heavy")
    assert y.checks == [("stability_y", True), ("second_order_ratio_y", False)]
    assert figures(y, "P_u / (0.75 P_c)", "M_II / M_I") == [share, 1 / (1 - share)]


def test_the_storeys_sums_magnify_only_the_sway_part():
    held = {"lu": 80, "k": 1.2, "sum_Pu": 3000, "sum_Pc": 20_000}
    parts = worked(ACI_OBLONG, {"P": 200, "Mx_bottom": -40, "Mx_bottom_sway": -80}, x=held)
    assert figures(parts["Design moment about x"], "δ_s,x", "M′_x,bottom") == [1.25, -140]
    assert figures(parts["Design moment about x"], "M_ns,x,bottom", "M_s,x,bottom") == [-40, -80]
    assert "= M_ns,x,bottom + δ_s,x M_s,x,bottom" in parts["Design moment about x"].text
    assert figures(parts[FORCES], "M_ux", "M_uy") == [-140, 0]


@pytest.mark.parametrize(
    ("load", "held"),
    [
        ({"P": 400, "sustained": 0.5}, {"lu": 240}),  # 0.75 Pc is 355.8 kip
        ({"P": 100, "My": 20}, {"lu": 80, "k": 1.2, "sum_Pu": 3000, "sum_Pc": 3500}),
    ],
)
def test_buckling_takes_the_place_of_strength(load, held):
    parts = worked(ACI_OBLONG, load, y=held)
    assert FORCES not in parts
    assert {("stability_y", False), ("strength", False)} <= set(parts["Slenderness about y"].checks)


@pytest.mark.parametrize(
    ("top", "bottom", "in_sway", "braced"),
    [(1, 1, 1.317, 0.7743), ("pinned", 1, 2.328, 0.8749), ("fixed", "pinned", 2, 0.6992)],
)
def test_k_from_the_alignment_charts(top, bottom, in_sway, braced):
    held = {"lu": 100, "psi_top": top, "psi_bottom": bottom, "Q": 0.1}
    part = worked(ACI_OBLONG, {"P": 100}, x=held)["Effective length about x"]
    assert figures(part, "k", "k_ns") == [in_sway, braced]
    sides = [
        float(n.replace("−", "-")) for n in re.findall(r"side.*= (\S+)6\.6\.4\.4\.3", part.text)
    ]
    assert sides
    assert sides[::2] == approx(sides[1::2], rel=1e-3)


def test_a_circle_is_bent_along_its_load_and_turned_back():
    load = {"P": 300, "Mx": 80, "My": -60, "sustained": 0.5}
    parts = worked(circle(20, "#9", 12, fc=4), load, lu=216)
    EI = 0.4 * 57 * sqrt(4000) * pi * 20**4 / 64 / 1.5
    delta = 1 / (1 - 300 / (0.75 * pi**2 * EI / 216**2))
    assert figures(parts["Design moment about ξ"], "θ", "M_ξ,top") == [-36.87, 100]
    Mx, My = parts[FORCES]["M_ux"], parts[FORCES]["M_uy"]
    assert (0.8 * Mx - 0.6 * My, abs(0.6 * Mx + 0.8 * My)) == approx(
        (100 * delta, 30 * delta), 1e-3
    )


def test_unequal_steel_is_bent_about_its_plastic_centroid():
    parts = worked(LOPSIDED, {"P": 500, "Mx": 110}, x={"lu": 240})
    arm = -9.5 * 3.38 * 55.75 / (4.25 * 288 + 4.62 * 55.75)
    delta = 1 / (1 - 500 / (0.75 * pi**2 * 0.4 * 57 * sqrt(5000) * 12 * 24**3 / 12 / 2 / 240**2))
    centre = 500 * arm / 12
    assert figures(parts[FORCES], "e_py", "M_ux") == [arm, centre + (110 - centre) * delta]


def test_the_magnifier_of_csa():
    load = {"P": 1000, "My_top": 50, "My_bottom": 100, "sustained": 1}
    parts = worked(CSA_SQUARE, load, y={"lu": 7500})
    Pc = pi**2 * 0.4 * 23_400 * 400**4 / 12 / 2 / 7500**2 / 1000
    about_y = parts["Design moment about y"]
    assert figures(about_y, "C_m", "M_min,y", "P_c") == [0.8, 27, Pc]
    assert "= 40: it is slender" in about_y.text
    assert figures(parts[FORCES], "M_fy") == [80 / (1 - 1000 / 0.75 / Pc)]


@pytest.mark.parametrize("sign", [1, -1])
def test_nominal_curvature_with_the_imperfection_about_one_axis(sign):
    load = {"P": 1600, "Mx_top": sign * 100, "My": 10}
    parts = worked(EC2_SQUARE, load, x={"lu": 6000}, creep=1)
    x = parts["Design moment about x"]
    assert figures(x, "e_i", "n", "ω", "A", "B", "r_m") == [
        15,
        0.5,
        0.3415,
        0.8333,
        1.297,
        24 / 124,
    ]
    assert figures(x, "d", "K_r", "K_φ", "M_2", "M_0e") == [329.9, 0.8938, 1.154, 86.97, 84]
    assert figures(parts[FORCES], "M_Ed,x", "M_Ed,y") == [sign * 170.97, 10]
    assert "governsAlong the length, with the imperfection about x." in parts[FORCES].text


def test_a_members_restraint_is_derived_from_what_meets_it():
    building = portal()
    page = send(f"batch?format=html&member={building['members'][0]['id']}", building).text
    parts = {part.title: part for part in read_parts(page)}
    assert figures(parts["Effective length about y"], "ψ_top", "ψ_bottom", "k") == [3.072, 1, K]
    assert figures(parts["Design moment about y"], "δ_s,y") == [1 / (1 - 2000 / 0.75 / sway_Pc())]


def test_a_column_that_may_lie_mirrored_is_worked_with_its_worse_sign():
    load = {"P": 300, "Mx_top": 60, "My_top": 150, "My_bottom": 40}
    column = ELL["column"] | {"either_sign_of_My": True}
    pages = []
    for sign in (1, -1):
        loads = [{key: M * (sign if key.startswith("My") else 1) for key, M in load.items()}]
        member = {"loads": loads, "slenderness": {"lu": 240}}
        building = as_batch(ELL | {"column": column}, [member])
        page = send("batch?format=html&member=0", building).text
        checked = post("batch", building)["members"][0]["governing"]
        (part,) = (each for each in read_parts(page) if each.title == FORCES)
        assert figures(part, "M_ux", "M_uy") == [checked["Mx"], checked["My"]]
        pages.append(page)
    assert sorted("may lie mirrored, so" in page for page in pages) == [False, True]


def test_growth_from_no_first_order_moment_is_not_a_division_by_zero():
    load = {"P": -50, "Mx_top": -20, "Mx_top_sway": 20}
    part = worked(ACI_OBLONG, load, x={"lu": 100, "k": 1.2, "Q": 0.2})["Design moment about x"]
    assert figures(part, "M′_x,top") == [5]
    assert "From no first-order moment" in part.text
