"""A schedule's answer does not rest on the clock, and its search takes few steps."""

import random
from itertools import count
from math import pi
from time import thread_time

import pytest

from schemas.reading import Limits
from service.checks.schedule.cage_table import CageTable
from tests.checks.test_schedule import FEW, OPEN, one, small, steel_by_member
from tests.support import changed, post, send

EC2 = "EN 1992-1-1:2004"
ALLOWED = Limits().max_seconds
METRIC = {
    "concrete": {"fc": 35},
    "steel": {"fy": 500},
    "bars": {"layout": "perimeter", "cover": 40},
}


def under_a_clock(monkeypatch, request, seconds_at):
    """The response, and how often the clock was read. Its nth reading is `seconds_at(n)`."""
    readings, started = count(), thread_time()
    monkeypatch.setattr(
        "service.model.budget.thread_time", lambda: started + seconds_at(next(readings))
    )
    return send("schedule", request), next(readings)


def test_the_clock_refuses_a_schedule_but_never_changes_it(monkeypatch):
    post_type = OPEN | {"section": {"shape": "rectangle", "b": 5, "h": 5}}
    members = one("good", 300), one("heavy", 2600), one("faulty", "much", "post")
    request = small(*members, column_types={"C": OPEN, "post": post_type}, candidates=FEW)
    slow, readings = under_a_clock(monkeypatch, request, lambda n: 0.0)
    assert slow.json["members"][1]["larger_section"]
    fast, _ = under_a_clock(monkeypatch, request, lambda n: 0.999 * ALLOWED * n / readings)
    assert fast.data == slow.data
    for last in (readings // 4, readings // 2, readings - 5, readings - 1):
        late, _ = under_a_clock(
            monkeypatch, request, lambda n, last=last: 2 * ALLOWED * (n >= last)
        )
        assert late.status_code == 413
        assert late.json["limit"] == "max_seconds"


def test_the_least_steel_under_an_axial_load_is_found_in_a_few_steps(monkeypatch):
    """9.12N asks for 0.10 NEd / fyd = 2,530 mm2, which 22 bars of 12 mm and 8 of 20 mm just miss."""
    column = METRIC | {"section": {"shape": "rectangle", "b": 900, "h": 900}}
    request = small(one("A", 11_000), column_types={"C": column}, units="SI")
    request |= {"code": EC2, "candidates": {"sizes": ["12mm", "16mm", "20mm"]}}
    response, steps = under_a_clock(monkeypatch, request, lambda n: 0.0)
    assert response.json["marks"][0]["Ast"] == pytest.approx(24 * pi * 6**2, rel=1e-3)
    assert steps < 200


def pressed(code, seed, squash, lu):
    """Columns of 400 by 450 mm, whose greatest P is up to `squash` times f'c Ag."""
    rng = random.Random(seed)

    def load(P):
        ends = ("Mx_top", "Mx_bottom", "My_top", "My_bottom")
        return {"P": P, "Vx": 40, "Vy": 60} | {end: rng.uniform(-120, 120) for end in ends}

    members = [
        {"id": f"C{n}", "type": "C", "loads": [load(share * squash * 6300) for _ in range(2)]}
        for n, share in enumerate((0.8, 0.9, 1.0))
    ]
    column = METRIC | {"section": {"shape": "rectangle", "b": 400, "h": 450}}
    request = small(*members, column_types={"C": column}, units="SI", code=code)
    return request | {"slenderness": {"lu": lu}}


def designed(request, member, **section):
    """What /design finds for one member. It judges no pattern by another."""
    column = request["column_types"]["C"]
    column = column | {"section": column["section"] | section}
    shared = {key: request[key] for key in ("units", "code", "slenderness")}
    return post("design", shared | {"column": column, "loads": member["loads"]})


@pytest.mark.parametrize(
    ("code", "squash", "lu"), [(EC2, 0.8, 2500), (EC2, 0.5, 5500), ("CSA A23.3-19", 0.65, 2500)]
)
def test_patterns_that_are_settled_by_a_sample_hide_no_lighter_cage(monkeypatch, code, squash, lu):
    monkeypatch.setattr("service.checks.schedule.cage_table.FEW_PAIRS", 8)
    request = pressed(code, 1, squash, lu)
    lightest = [designed(request, member)["Ast"] for member in request["members"]]
    assert steel_by_member(post("schedule", request)) == pytest.approx(lightest)


def test_no_smaller_section_on_offer_would_do_than_the_larger_one_that_is_named():
    request = pressed(EC2, 2, 1.25, 2500) | {"candidates": {"size_step": 50}}
    member = request["members"][-1]
    found = post("schedule", request)["members"][-1]["larger_section"]
    assert designed(request, member, b=found["b"], h=found["h"])["ok"]
    for wider, deeper in ((50, 0), (0, 50), (50, 50)):
        sizes = [(400 + n * wider, 450 + n * deeper) for n in range(12)]
        b, h = max(size for size in sizes if size[0] * size[1] < found["b"] * found["h"])
        assert not designed(request, member, b=b, h=h)["ok"]


def test_a_cage_with_the_tension_steel_for_its_shear_is_found_in_few_checks(monkeypatch):
    """Past Ac fcd the struts carry nothing (6.11.cN), and VRd,c grows with the steel (6.2.a)."""
    request = pressed(EC2, 3, 0.7, 2500)
    member = {"id": "A", "type": "C", "loads": [{"P": 4300, "Mx": 10, "Vy": 215}]}
    checked = []
    try_ties = CageTable.try_ties
    monkeypatch.setattr(CageTable, "try_ties", lambda *both: checked.append(1) or try_ties(*both))
    (Ast,) = steel_by_member(post("schedule", request | {"members": [member]}))
    assert Ast == pytest.approx(designed(request, member)["Ast"])
    assert Ast > designed(request, changed(member, loads__0__Vy=20))["Ast"]
    assert len(checked) < 6
