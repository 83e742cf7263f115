"""Storey sway, against hand calculations and a second-order analysis."""

import json
from math import cos, pi, radians, sin, sqrt

import pytest
from pytest import approx

from tests.checks.structure.parts import beam, column, model, open_names, point, support, wall
from tests.models.space_frame import analyse
from tests.support import changed, faults, post
from tests.sweeps import sway_frames
from tests.sweeps.sway_frames import CODES, WAYS, alone

ACI, CSA, EC2 = CODES
CORNERS = {"A": (0, 0), "B": (6000, 0), "C": (6000, 6000), "D": (0, 6000)}
# Columns of 400 by 600 and 4 m, beams of 300 by 500 and 6 m, and bending about y. At the top,
# psi = (0.7 x 3.2e9 / 4000) / (0.35 x 3.125e9 / 6000) = 3.072. With 1 at the base, k is 1.558.
K, LU, IG = 1.558, 3500, 600 * 400**3 / 12
EC = 4700 * sqrt(30)


def Pc(EI=0.4 * EC * IG, k=K):
    return pi**2 * EI / (k * LU) ** 2 / 1000


def loads(P=2000):
    wind = {"My_top_sway": 40, "My_bottom_sway": -60, "Mx_top_sway": 0}
    return [{"name": "heavy", "P": P} | wind, {"name": "light", "P": P / 2} | wind]


def portal(code=ACI, P=2000, shift=0, prefix="", **structure):
    """One bay each way, and one storey."""
    at = {name: (x + shift, y) for name, (x, y) in CORNERS.items()}
    members = [column(f"L1/{prefix}{n}", 0, 4000, at[n], loads=loads(P)) for n in at]
    parts = {
        "second_order": False,
        "beams": [beam(at[one], at[other], 4000) for one, other in ("AB", "BC", "CD", "DA")],
        "supports": [support(place) for place in at.values()],
    }
    return model(members, {"code": code, "skip": []}, **parts | structure)


def with_more(building, members=(), **parts):
    more = {f"structure__{key}": building["structure"].get(key, []) + v for key, v in parts.items()}
    return changed(building, members=[*building["members"], *members], **more)


def first(building):
    return post("batch", building)["members"][0]


def delta_s(building, axis="y"):
    return first(building)["geometry"][axis]["delta_s"]


def why_open(building):
    (reason,) = (each["reason"] for each in first(building)["open"] if each["name"] == "sway")
    return reason


def drifts(drift=8, **more):
    return [{"storey": "L1", "direction": d, "drift": drift, "shear": 100} | more for d in "xy"]


class TestBySums:
    def test_each_combination_takes_its_own_magnifier(self):
        member, answer = alone(portal(), "L1/A")
        assert member["verdict"] == "pass"
        assert member["geometry"]["y"]["k"] == approx(K, abs=2e-3)
        expected = [1 / (1 - P / (0.75 * Pc())) for P in (2000, 1000)]
        assert member["geometry"]["y"]["delta_s"] == approx(expected[0], rel=1e-3)
        found = [each["slenderness"]["y"]["M_bottom"] for each in answer["results"]]
        assert found == approx([-60 * each for each in expected], rel=1e-3)
        assert (answer["verdict"], answer["ratio"]) == ("pass", approx(member["ratio"]))

    def test_csa_takes_its_own_modulus(self):
        Ec = 3300 * sqrt(30) + 6900
        assert delta_s(portal(CSA)) == approx(1 / (1 - 2000 / (0.75 * Pc(0.4 * Ec * IG))), rel=1e-3)

    def test_eurocode_2_takes_its_nominal_stiffness_and_its_own_length(self):
        k2 = (IG / LU) / (2 * 3.125e9 / 6000)
        geometry = first(portal(EC2))["geometry"]["y"]
        k1 = geometry["psi_bottom"]
        k = max(sqrt(1 + 10 * k1 * k2 / (k1 + k2)), (1 + k1 / (1 + k1)) * (1 + k2 / (1 + k2)))
        EI = 0.3 * 22_000 * 3.8**0.3 / 1.2 * IG
        assert geometry["k"] == approx(k)
        assert geometry["delta_s"] == approx(1 / (1 - 2000 / Pc(EI, k)))

    def test_a_sustained_lateral_load_softens_the_storey(self):
        expected = 1 / (1 - 2000 / (0.75 * Pc() / 1.5))
        assert delta_s(portal(sustained_lateral=0.5)) == approx(expected, rel=1e-3)

    @pytest.mark.parametrize("building", [portal(P=300), portal(second_order=True)])
    def test_none_is_added_where_it_is_slight_or_in_the_forces(self, building):
        member = first(building)
        assert (member["geometry"]["y"]["k"], member["geometry"]["y"]["delta_s"]) == (1, 1)
        assert member["verdict"] == "pass"

    def test_forces_are_first_order_unless_the_model_says_otherwise(self):
        assert delta_s(changed(portal(), structure__second_order=None)) == delta_s(portal())

    def test_a_leaning_column_adds_load_and_no_stiffness(self):
        gravity = [{"name": "heavy", "P": 1500}, {"name": "light", "P": 750}]
        strut = column("L1/E", 0, 4000, (3000, 3000), pinned=["top", "bottom"], loads=gravity)
        slab = {"outline": [{"x": x, "y": y} for x, y in CORNERS.values()], "z": 4000}
        building = with_more(
            portal(), [strut], supports=[support((3000, 3000))], slabs=[slab | {"thickness": 150}]
        )
        members = post("batch", building)["members"]
        expected = 1 / (1 - 9500 / (0.75 * 4 * Pc()))
        assert members[0]["geometry"]["y"]["delta_s"] == approx(expected, rel=1e-3)
        assert (members[-1]["geometry"]["y"]["k"], members[-1]["verdict"]) == (1, "pass")

    def test_a_column_that_lacks_a_combination_brings_its_greatest_load(self):
        building = changed(portal(), members__1__loads=loads()[:1])
        light = alone(building, "L1/A")[1]["results"][1]["slenderness"]["y"]
        assert light["delta_s"] == approx(1 / (1 - 5000 / (0.75 * 4 * Pc())), rel=1e-3)

    def test_a_turned_column_lends_its_other_axis(self):
        turned = changed(portal(), **{f"members__{at}__plan_angle": 90 for at in (1, 3)})
        members = post("batch", turned)["members"]
        strong = Pc(0.4 * EC * 400 * 600**3 / 12, members[1]["geometry"]["x"]["k"])
        expected = 1 / (1 - 8000 / (0.75 * 2 * (Pc() + strong)))
        assert members[0]["geometry"]["y"]["delta_s"] == approx(expected, rel=1e-3)
        assert members[1]["geometry"]["x"]["delta_s"] == approx(expected, rel=1e-3)

    def test_two_towers_sway_apart(self):
        other = portal(P=300, shift=6600, prefix="far ")
        parts = {key: other["structure"][key] for key in ("beams", "supports")}
        members = post("batch", with_more(portal(), other["members"], **parts))["members"]
        assert [members[at]["geometry"]["y"]["delta_s"] for at in (0, 4)] == [delta_s(portal()), 1]

    @pytest.mark.parametrize("code", CODES)
    def test_an_unstable_storey_fails(self, code):
        building = changed(portal(code, P=900), default_type="thin", members__2__loads=loads(6000))
        member = first(building)
        assert (member["verdict"], member["geometry"]["y"]["delta_s"]) == ("fail", None)

    def test_the_engineer_s_own_word_wins(self):
        own = {"lu": 3500, "x": {"sway": False}, "y": {"k": 1.2, "Q": 0.2}}
        members = post("batch", changed(portal(), members__0__slenderness=own))["members"]
        assert [members[0]["geometry"][axis]["delta_s"] for axis in "xy"] == approx([1, 1.25])
        assert members[1]["geometry"]["y"]["delta_s"] > 1

    def test_a_schedule_takes_the_same_sway_whatever_the_cage(self):
        building = changed(
            portal(P=2600),
            column_types__C__bars={"layout": "perimeter", "cover": 40},
            slenderness=None,
        )
        del building["column_types"]["thin"]
        braced = changed(building, structure__second_order=True)
        ratios = [
            post("schedule", each | {"candidates": {"sizes": ["25 mm"]}})["members"][0]["ratio"]
            for each in (building, braced)
        ]
        assert ratios[0] > ratios[1]


class TestByDrifts:
    @pytest.mark.parametrize(("code", "factor"), [(ACI, 1), (CSA, 1.2), (EC2, 1)])
    def test_Q_gives_the_magnifier(self, code, factor):
        Q = 8000 * 8 / (100 * 4000)
        assert delta_s(portal(code, storey_drifts=drifts())) == approx(1 / (1 - factor * Q))

    def test_each_direction_has_its_own(self):
        building = portal(storey_drifts=[drifts(8)[0], drifts(2)[1]])
        assert [delta_s(building, axis) for axis in "xy"] == approx([1, 1 / 0.84])

    def test_walls_need_the_storey_s_whole_load(self):
        walls = [wall((2000, 3000), (4000, 3000), 0, 4000)]
        assert "Walls" in why_open(portal(walls=walls, storey_drifts=drifts()))
        settled = first(portal(walls=walls, storey_drifts=drifts(1, sum_Pu=12_000)))
        assert (settled["verdict"], settled["geometry"]["y"]["delta_s"]) == ("pass", 1)
        swaying = portal(walls=walls, storey_drifts=drifts(sum_Pu=12_000))
        assert delta_s(swaying) == approx(1 / 0.76)
        assert "over 1/3" in why_open(portal(walls=walls, storey_drifts=drifts(20, sum_Pu=12_000)))

    def test_they_settle_a_model_with_no_geometry(self):
        def unplaced(drift, **slenderness):
            member = {"id": "L1/A", "loads": loads(), "slenderness": {"lu": 3500} | slenderness}
            structure = {"second_order": False, "storey_drifts": drifts(drift, sum_Pu=7000)}
            return changed(portal(), members=[member], structure=structure)

        assert first(unplaced(2))["verdict"] == "pass"
        assert "effective length" in why_open(unplaced(8))
        swaying = alone(unplaced(8, k=1.5), "L1/A")[1]["results"][0]["slenderness"]["y"]
        assert swaying["delta_s"] == approx(1 / 0.84)

    def test_an_unknown_storey_is_refused(self):
        building = portal(storey_drifts=drifts(storey="Roof"))
        assert "/structure/storey_drifts/0/storey" in faults("batch", building)


class TestLeftOpen:
    def test_a_skipped_column_hides_its_load(self):
        assert "whole load" in why_open(changed(portal(), skip=[{"id": "L1/C", "reason": "steel"}]))

    def test_so_does_a_column_with_no_forces(self):
        assert "whole load" in why_open(changed(portal(), members__2__loads=[]))

    def test_braces_are_settled_only_if_the_columns_alone_suffice(self):
        braces = [{"start": point(0, 0, 0), "end": point(6000, 0, 4000)}]
        assert "Braces" in why_open(portal(braces=braces))
        assert first(portal(P=300, braces=braces))["verdict"] == "pass"

    def test_a_storey_of_pins_is_held_by_something_unknown(self):
        pins = {f"members__{at}__pinned": ["top", "bottom"] for at in range(4)}
        assert "Nothing is found" in why_open(changed(portal(), **pins))

    def test_a_soft_storey_leaves_the_next_one_open(self):
        upper = [column(f"L2/{n}", 4000, 7000, at, loads=loads(200)) for n, at in CORNERS.items()]
        beams = [
            beam(CORNERS[one], CORNERS[other], 7000) for one, other in ("AB", "BC", "CD", "DA")
        ]
        for P, expected in ((1000, []), (3500, ["sway"])):
            building = with_more(portal(P=P), upper, beams=beams)
            assert open_names(post("batch", building)["members"][-1]) == expected


def factored(names):
    """Gravity bends each column outward by 50 kN-m at its top, and wind by 80 either way."""
    building = portal()
    for member, outward in zip(building["members"], (1, -1, -1, 1), strict=True):
        moments = {"G": 50 * outward, "G+W": 50 * outward + 80, "G-W": 50 * outward - 80}
        member["loads"] = [
            {"name": name, "P": 2000, "My_top": moments[name], "My_bottom": -moments[name] / 2}
            for name in names
        ]
    return building


class TestFactoredCombinations:
    def test_the_gravity_that_the_sway_overcame_is_magnified_too(self):
        member, answer = alone(factored(["G", "G+W", "G-W"]), "L1/A")
        delta = member["geometry"]["y"]["delta_s"]
        found = [each["slenderness"]["y"]["M_top"] for each in answer["results"]]
        assert found == approx([50 * delta, 130 * delta, 50 - 80 * delta])
        assert member["verdict"] == answer["verdict"] == "pass"

    def test_with_no_gravity_combination_it_stays_open(self):
        assert open_names(first(factored(["G+W", "G-W"]))) == ["whole_moment_sways"]

    def test_an_envelope_is_not_taken_for_gravity(self):
        building = portal()
        for member in building["members"]:
            member["loads"] = [{"name": "Envelope", "P": 2000, "My": M} for M in (130, -30)]
        assert open_names(first(building)) == ["whole_moment_sways"]


def turned_in_plan(building, degrees):
    c, s = cos(radians(degrees)), sin(radians(degrees))

    def turned(part):
        if part.keys() == {"x", "y", "z"}:
            return point(c * part["x"] - s * part["y"], s * part["x"] + c * part["y"], part["z"])
        if "direction" in part:
            return part | {"direction": degrees + 90 * (part["direction"] == "y")}
        return part | {"plan_angle": part["plan_angle"] + degrees} if "plan_angle" in part else part

    return json.loads(json.dumps(building), object_hook=turned)


@pytest.mark.parametrize(("seed", "way"), list(zip((1, 4), WAYS[1:], strict=True)))
def test_turning_the_building_changes_nothing(seed, way):
    frame = sway_frames.Frame(seed)
    loadings = (frame.gravity, *frame.lateral)
    cases = [analyse(frame.bars, frame.supports, each, False) for each in loadings]
    building = sway_frames.request(frame, cases, ACI, way)
    one, other = (
        post("batch", each)["members"] for each in (building, turned_in_plan(building, 37))
    )
    assert [each["verdict"] for each in other] == [each["verdict"] for each in one]
    assert [each["ratio"] for each in other] == approx([each["ratio"] for each in one], rel=1e-4)


def test_cutting_a_column_into_pieces_changes_nothing():
    halves = [
        column(name, low, high, loads=[each | moments for each in loads()])
        for name, low, high, moments in (
            ("L1/A", 0, 2000, {"My_top_sway": -10}),
            ("L1/A2", 2000, 4000, {"My_bottom_sway": -10}),
        )
    ]
    member = first(changed(portal(), members=halves + portal()["members"][1:]))
    assert member["geometry"]["y"]["delta_s"] == approx(delta_s(portal()))
    assert member["ratio"] == approx(first(portal())["ratio"])


@pytest.mark.parametrize("seed", range(1, 4))
def test_magnified_moments_are_near_a_second_order_analysis_or_safe(seed):
    trials = [(CODES[seed % 3], way) for way in WAYS]
    assert all(r is None or r > 0.9 for _, r in sway_frames.ratios(seed, analyse, trials, 2))


def test_cantilevers_on_stepped_footings_need_no_floor():
    feet = {"A": ((0, 0), 0), "B": ((6000, 0), 200)}
    members = [column(name, z, 3000, at) for name, (at, z) in feet.items()]
    supports = [support(at, z) for at, z in feet.values()]
    answer = post("batch", model(members, {"skip": []}, second_order=False, supports=supports))
    assert [each["geometry"]["x"]["lu"] for each in answer["members"]] == [3000, 2800]
