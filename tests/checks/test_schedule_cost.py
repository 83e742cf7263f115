"""A schedule's answer does not rest on the clock, and its search takes few steps."""

from itertools import count
from math import pi
from time import thread_time

import pytest

from schemas.reading import Limits
from tests.checks.test_schedule import FEW, OPEN, one, small
from tests.support import send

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
    request |= {"code": "EN 1992-1-1:2004", "candidates": {"sizes": ["12mm", "16mm", "20mm"]}}
    response, steps = under_a_clock(monkeypatch, request, lambda n: 0.0)
    assert response.json["marks"][0]["Ast"] == pytest.approx(24 * pi * 6**2, rel=1e-3)
    assert steps < 200
