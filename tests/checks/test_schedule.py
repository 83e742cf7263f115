"""A schedule, held to /batch, to /design and to a search of every choice."""

import io
import json
import random
import re
from itertools import combinations, product
from math import pi

import numpy as np
import pytest

from schemas.reading import Limits
from service.app import create_app
from service.checks.schedule.covering import lightest_cover
from service.settings import Settings
from tests.support import ROOT, changed, client, example, post

OPEN = {
    "section": {"shape": "rectangle", "b": 18, "h": 22},
    "concrete": {"fc": 5},
    "steel": {"fy": 60},
    "bars": {"layout": "perimeter", "cover": 1.5},
}
ROUND = OPEN | {
    "section": {"shape": "circle", "diameter": 22},
    "bars": {"layout": "circular", "cover": 1.5},
}
WHOLE = OPEN | {
    "bars": {"layout": "perimeter", "cover": 1.5, "size": "#9", "nx": 3, "ny": 3},
    "transverse": {"size": "#4", "spacing": 10, "crossties": "all"},
}
FEW = {"sizes": ["#9", "#11"], "size_step": 4}


def building(seed, count, types, frames=("ordinary",), most=1.0, **top):
    rng = random.Random(seed)

    def load(share):
        ends = {
            f"M{w}_{end}": rng.uniform(-330, 330) * share for w in "xy" for end in ("top", "bottom")
        }
        shears = {f"V{way}": rng.uniform(-30, 30) * share for way in "xy"}
        return {"P": rng.uniform(-150, 1000) * share} | ends | shears

    members = [
        {
            "id": f"L{n // 3}/C{n % 3}",
            "type": rng.choice(list(types)),
            "frame": rng.choice(frames),
            "slenderness": {"lu": rng.choice([110, 130, 170])},
            "loads": [load(share) for share in [rng.uniform(0.3, most)] * 4],
        }
        for n in range(count)
    ]
    return {"units": "US", "column_types": types, "members": members} | top


def one(id, P, type="C", **more):
    return {"id": id, "type": type, "loads": [{"P": P, "Mx": 20}]} | more


def small(*members, **top):
    return {"units": "US", "column_types": {"C": OPEN}, "members": list(members)} | top


def checked_again(request, schedule):
    members = zip(schedule["model"]["members"], request["members"], strict=True)
    loaded = [member | {"loads": given["loads"]} for member, given in members]
    return post("batch", schedule["model"] | {"members": loaded})["members"]


def steel_by_member(schedule):
    Ast = {mark["mark"]: mark["Ast"] for mark in schedule["marks"]}
    return [Ast.get(member["mark"]) for member in schedule["members"]]


@pytest.mark.parametrize("seed", range(3))
def test_the_model_passes_batch_for_just_the_members_with_marks(seed):
    frames = [("ordinary",), ("special",), ("ordinary", "intermediate", "special")][seed % 3]
    types = {"A": OPEN, "B": ROUND, "K": WHOLE}
    request = building(seed, 10, types, frames, 0.85, marks_per_type=2, candidates=FEW)
    schedule = post("schedule", request)
    assert schedule["summary"]["marked"] >= 4
    for ours, again in zip(schedule["members"], checked_again(request, schedule), strict=True):
        assert again["ok"] == bool(ours["mark"]) != ("reason" in ours)
        if ours["mark"]:
            assert again["ratio"] == pytest.approx(ours["ratio"])
            assert again["shear_ratio"] == pytest.approx(ours["shear_ratio"])


def test_the_members_order_does_not_matter():
    request = building(
        5, 8, {"A": OPEN}, ("ordinary", "intermediate"), marks_per_type=2, candidates=FEW
    )
    forward = post("schedule", request)
    backward = post("schedule", request | {"members": request["members"][::-1]})
    assert forward["marks"] == backward["marks"]
    assert forward["members"] == backward["members"][::-1]


@pytest.mark.parametrize("seed", range(2))
def test_with_a_mark_each_members_get_the_steel_of_design(seed):
    frame = ["ordinary", "special"][seed % 2]
    request = building(seed, 4, {"A": OPEN}, (frame,), 0.8, marks_per_type=4, candidates=FEW)
    shared = {
        "units": "US",
        "column": OPEN,
        "frame": frame,
        "candidates": FEW | {"alternatives": 0},
    }
    shared |= {"capacity_design": {}} if frame == "special" else {}
    singly = [
        post("design", shared | {key: member[key] for key in ("loads", "slenderness")})["Ast"]
        for member in request["members"]
    ]
    assert len(set(singly)) > 1
    assert steel_by_member(post("schedule", request)) == pytest.approx(singly)


@pytest.mark.parametrize("seed", [7])
def test_no_choice_of_cages_is_lighter(seed):
    """Every cage of two bar sizes goes through /batch, with ample ties."""
    areas, ties = {"#8": 0.79, "#11": 1.56}, {"size": "#4", "spacing": 4}
    column = OPEN | {"transverse": ties}
    request = building(
        seed, 7, {"A": column}, candidates={"sizes": list(areas), "rho_max": 0.04, "size_step": 6}
    )
    cages = {
        f"{size} {nx} {ny}": (Ast, {"size": size, "nx": nx, "ny": ny})
        for size, nx, ny in product(areas, range(2, 10), range(2, 10))
        if 0.01 <= (Ast := areas[size] * 2 * (nx + ny - 2)) / (18 * 22) <= 0.04
    }
    types = {
        name: OPEN | {"bars": OPEN["bars"] | bars, "transverse": ties | {"crossties": "all"}}
        for name, (_, bars) in cages.items()
    }
    pairs = product(cages, request["members"])
    members = [member | {"id": str(n), "type": name} for n, (name, member) in enumerate(pairs)]
    batch = post(
        "batch", {"units": "US", "scope": "member", "column_types": types, "members": members}
    )
    serves = np.array([member["ok"] for member in batch["members"]]).reshape(len(cages), -1)
    lu = np.array([member["slenderness"]["lu"] for member in request["members"]])
    cost = np.where(serves, np.outer([Ast for Ast, _ in cages.values()], lu), 1e6)
    for most in (1, 2, 3):
        least = cost[list(combinations(range(len(cages)), most)), :].min(axis=1).sum(axis=1).min()
        schedule = post("schedule", request | {"marks_per_type": most})
        ours = [
            Ast * n if Ast else 1e6 for Ast, n in zip(steel_by_member(schedule), lu, strict=True)
        ]
        assert (sum(ours), schedule["excess"]) == (pytest.approx(least), 0)


def test_the_covering_matches_brute_force():
    for seed in range(150):
        rng = np.random.default_rng(seed)
        cages, members, most = rng.integers(2, 11), rng.integers(1, 15), rng.integers(1, 5)
        Ast, length = np.sort(rng.uniform(1, 3, cages)), rng.uniform(1, 2, members)
        serves = rng.random((cages, members)) < np.linspace(0.1, 0.8, cages)[:, None]
        cost = np.where(serves, np.outer(Ast, length), 1e6)
        least = min(
            cost[list(c)].min(0).sum() for c in combinations(range(cages), min(most, cages))
        )
        chosen = lightest_cover(Ast, serves, length, most).cage
        assert np.where(chosen >= 0, Ast[chosen] * length, 1e6).sum() == pytest.approx(
            least, abs=1e-6
        )
        assert len(set(chosen) - {-1}) <= most


def test_masses_by_hand():
    """Eight #9 bars and twelve sets of #4 ties, each a hoop and two crossties, over 10 ft."""
    request = small(one("A", 300, slenderness={"lu": 120}), column_types={"C": WHOLE})
    steel, lb_per_in3 = post("schedule", request)["steel"], 0.2836
    between = (18 - 4 - 1.128) + (22 - 4 - 1.128)
    one_set = 2 * between + pi * 1.628 + between + 2 * 1.628
    assert steel["unit"] == "lb"
    assert steel["longitudinal"] == pytest.approx(8 * 120 * lb_per_in3, rel=1e-3)
    assert steel["transverse"] == pytest.approx(12 * one_set * 0.2 * lb_per_in3, rel=1e-3)
    assert [row["size"] for row in steel["by_size"]] == ["#4", "#9"]
    assert post("schedule", small(one("A", 300)))["steel"]["total"] is None


def test_troubled_members_do_not_spoil_the_others():
    types = {
        "C": OPEN,
        "kept": WHOLE,
        "overlapping": changed(WHOLE, bars__nx=40),
        "spiral": OPEN | {"transverse": {"type": "spiral"}},
        "post": OPEN | {"section": {"shape": "rectangle", "b": 5, "h": 5}},
    }
    members = [one("good", 300), one("heavy", 2600), one("faulty", "much"), one("lost", 1, "X")]
    members += [one("weak", 2600, "kept"), *(one(name, 30, name) for name in list(types)[1:])]
    request = small(*members, column_types=types, candidates={"sizes": ["#9"]})
    schedule = post("schedule", request)
    found = {member["id"]: member for member in schedule["members"]}
    assert schedule["summary"] == {"marked": 2, "unmarked": 3, "not_checked": 4}
    assert [m["id"] for m in checked_again(request, schedule) if m["ok"]] == ["good", "kept"]
    assert "strength" in found["weak"]["failed"]
    assert "too small for any cage" in found["post"]["reason"]
    larger = {"C": OPEN | {"section": found["heavy"]["larger_section"]}}
    assert post("schedule", request | {"column_types": larger, "members": members[1:2]})["ok"]


def test_a_type_column_in_the_table_cannot_undo_the_marks():
    table = b"id,name,type,P (kip),Mx (kip-ft),My (kip-ft),Vx (kip),Vy (kip)\n"
    table += b"A,U,C,300,9,0,0,1\nB,U,C-1,300,9,0,0,1\nD,U,C,90000,9,0,0,1\n"

    def send(route, model):
        parts = {"model": json.dumps(model), "forces": (io.BytesIO(table), "forces.csv")}
        return client.post(route, data=parts).json

    schedule = send("/schedule", {"units": "US", "column_types": {"C": OPEN, "C-1": OPEN}})
    assert [member["mark"] for member in schedule["members"]] == ["C-M1", "C-1-M1", None]
    assert [m["ok"] for m in send("/batch", schedule["model"])["members"]] == [True, True, False]


@pytest.mark.parametrize(
    ("ids", "given"),
    [(["L10", "L2", "L9"], {}), (["Roof", "G", "Mezz"], {"storeys": ["Roof", "Mezz", "G"]})],
)
def test_more_steel_above_is_warned_of(ids, given):
    members = [one(f"{storey}/A", P) for storey, P in zip(ids, (1300, 200, 200), strict=True)]
    schedule = post("schedule", small(*members, **given))
    assert schedule["storeys"] == [ids[0], ids[2], ids[1]]
    (warning,) = (w for w in schedule["warnings"] if w["code"] == "more_steel_above")
    assert warning["message"].endswith(f": '{ids[0]}/A'.")


def test_listed_and_corner_bars_are_kept_as_given():
    corners = [{"x": x, "y": y, "size": "#11"} for x in (-6, 6) for y in (-8, 8)]
    listed = WHOLE | {"bars": {"layout": "explicit", "bars": corners}}
    types = {"C": changed(WHOLE, bars__corner_size="#10"), "L": listed}
    request = small(one("A", 300), one("B", 300, "L"), column_types=types, slenderness={"lu": 100})
    mixed, explicit = post("schedule", request)["marks"]
    assert explicit["column"]["bars"] == listed["bars"]
    masses = {row["size"]: row["longitudinal"] for row in mixed["steel"]["by_size"]}
    assert masses["#10"] / masses["#9"] == pytest.approx(1.27)


def test_the_work_limit_holds():
    app = create_app(Settings(limits=Limits(max_work=10)))
    assert app.test_client().post("/schedule", json=example("schedule")).status_code == 413


def test_an_export_gives_the_order_of_its_storeys():
    """Their numbers would put them the other way up."""

    def renumbered(name):
        text = (ROOT / "tests" / "cases" / "plain_tower" / name).read_text()
        text = re.sub(r"Story(\d)", lambda found: f"Story{9 - int(found[1])}", text)
        return io.BytesIO(text.encode()), name

    parts = {"export": renumbered("tower.e2k"), "forces": renumbered("forces.csv")}
    assert client.post("/schedule", data=parts).json["storeys"] == [
        f"Story{n}" for n in range(5, 9)
    ]


def test_one_members_loads_cannot_be_asked_for():
    response = client.post("/schedule", json=small(one("A", 300), loads_of="A"))
    assert response.status_code == 422
    assert [fault["pointer"] for fault in response.json["errors"]] == ["/loads_of"]


@pytest.mark.parametrize(("b", "h"), [(16, 48), (48, 16)])
def test_a_column_too_deep_for_its_height_is_offered_a_square(b, h):
    """28 in is the least even side whose square exceeds 16 x 48 in."""
    blade = OPEN | {"section": {"shape": "rectangle", "b": b, "h": h}}
    member = one("A", 900, frame="special", slenderness={"lu": 80})
    request = small(member, column_types={"C": blade}, candidates={"sizes": ["#9"], "size_step": 2})
    (found,) = post("schedule", request)["members"]
    assert found["failed"] == ["aspect_ratio"]
    assert found["larger_section"] == {"shape": "rectangle", "b": 28, "h": 28}
    square = OPEN | {"section": found["larger_section"]}
    assert post("schedule", request | {"column_types": {"C": square}})["ok"]


def test_a_post_without_forces_is_still_said_to_be_too_small():
    types = {"C": OPEN, "post": OPEN | {"section": {"shape": "rectangle", "b": 5, "h": 5}}}
    model = small(*({"id": name, "type": name} for name in types), column_types=types)
    table = b"id,name,P (kip),Mx (kip-ft),My (kip-ft),Vx (kip),Vy (kip)\nA,U,300,9,0,0,1\n"
    parts = {
        "model": json.dumps(model | {"default_type": "C"}),
        "forces": (io.BytesIO(table), "forces.csv"),
    }
    found = {m["id"]: m for m in client.post("/schedule", data=parts).json["members"]}
    assert not found["C"]["checked"]
    assert "too small" not in found["C"]["reason"]
    assert not found["post"]["checked"]
    assert "too small for any cage" in found["post"]["reason"]
