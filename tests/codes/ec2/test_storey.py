"""A storey's sway (5.8.2(6), H.2), by hand. Under 800 kN, the imperfection of 2 m adds 4 kN-m."""

import pytest
from pytest import approx

from tests.codes.ec2.square import SQUARE, check
from tests.report.working.reading import read_parts
from tests.support import faults, named, send

UNBRACED = {"lu": 2000, "k": 1.2, "sway": True}


def swaying(load, way="x", **span):
    other = "xy".replace(way, "")
    return check({"P": 800} | load, slenderness={way: span, other: {"lu": 2000}, "creep": 1})


@pytest.mark.parametrize("way", "xy")
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("end", ["top", "bottom"])
@pytest.mark.parametrize("storey", [{"Q": 0.25}, {"sum_Pu": 5000, "sum_Pc": 20_000}])
def test_the_sway_part_is_magnified(way, sign, end, storey):
    load = {f"M{way}_{end}": -20 * sign, f"M{way}_{end}_sway": 150 * sign}
    answer = swaying(load, way, **UNBRACED, **storey)
    assert answer["results"][0][f"M{way}"] == approx(sign * (150 / 0.75 - 20 + 4))
    assert answer["open"] == []


@pytest.mark.parametrize(("Q", "M"), [(0.09, 204), (0.1, 200 / 0.9 + 4)])
def test_a_braced_column_may_ignore_less_than_a_tenth(Q, M):
    answer = swaying({"Mx_top_sway": 200}, lu=2000, sway=False, Q=Q)
    assert answer["results"][0]["Mx"] == approx(M)


def test_the_effective_length_and_the_storey_are_not_counted_twice():
    span = {"lu": 3000, "k": 2, "sway": True}
    alone, in_storey = (swaying({"Mx_top_sway": 100}, **span, Q=Q) for Q in (0, 0.1))
    assert in_storey["ratio"] == approx(alone["ratio"])


@pytest.mark.parametrize("storey", [{"Q": 1.25}, {"sum_Pu": 5000, "sum_Pc": 4000}])
def test_a_storey_that_buckles_fails(storey):
    answer = swaying({}, **UNBRACED, **storey)
    assert (answer["verdict"], answer["ratio"]) == ("fail", approx(1.25))
    assert answer["results"][0]["governs"] == "instability"
    assert not named(answer["checks"], "stability_x")["ok"]


def test_a_storey_that_carries_less_than_this_column_is_refused():
    span = UNBRACED | {"sum_Pu": 1000, "sum_Pc": 9000}
    body = SQUARE | {"slenderness": {"x": span}}
    assert set(faults("column-check", body)) == {"/slenderness/x/sum_Pu"}


def storey_page(Q):
    body = SQUARE | {"slenderness": {"x": UNBRACED | {"Q": Q}}, "loads": [{"P": 800, "Mx": 90}]}
    return send("column-check?format=html", body).text


def test_the_report_shows_the_storey():
    assert "= 1.333" in storey_page(0.25)


def test_the_report_shows_that_the_storey_buckles():
    (part,) = [
        each for each in read_parts(storey_page(1.25)) if ("stability_x", False) in each.checks
    ]
    assert part["Q_x"] == 1.25
    assert ("Stability", "H.2", False) in part.conclusions
    assert ("strength", False) in part.checks
