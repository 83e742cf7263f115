"""Loads that are marked as seismic put an ordinary column in a frame that resists earthquake."""

import pytest

from tests.checks.joint.frames import CAGED, by_id, frame, open_names
from tests.support import post

SHORT = {"units": "US", "slenderness": {"lu": 100}}  # under five times its 24 in (18.3.3)
MARKS = [
    ([None, None], False),
    ([False, False], False),
    ([True, True], True),
    ([None, True], True),
    ([False, None], True),
]


def loads(marks):
    return [{"P": 300} | ({} if mark is None else {"seismic": mark}) for mark in marks]


@pytest.mark.parametrize(("marks", "resists"), MARKS)
def test_a_short_column_needs_the_shear_of_its_hinges(marks, resists):
    expected = ["capacity_design_shear"] * resists
    alone = post("column-check", SHORT | {"column": CAGED, "loads": loads(marks)})
    assert open_names(alone) == expected
    members = [{"id": "A", "loads": loads(marks)}, {"id": "B", "loads": loads([None])}]
    body = {"column_types": {"C": CAGED}, "default_type": "C", "scope": "member"} | SHORT
    found = post("batch", body | {"members": members, "loads_of": None})["members"]
    assert list(map(open_names, found)) == [expected, []]

    own = post("batch", body | {"members": members, "loads_of": "A"})["member_loads"]["loads"]
    again = loads([load["seismic"] for load in own])
    assert open_names(post("column-check", SHORT | {"column": CAGED, "loads": again})) == expected


def test_a_tall_column_still_passes():
    body = {"units": "US", "slenderness": {"lu": 130}, "column": CAGED, "loads": loads([True])}
    assert post("column-check", body)["verdict"] == "pass"


def test_the_joints_need_their_beams_steel():
    body = frame(steel=None, scope="member", slenderness={"lu": 130}) | {"frame": "ordinary"}
    assert post("batch", body)["verdict"] == "pass"
    for member in body["members"]:
        member["loads"][0]["seismic"] = True
    assert "beam_steel" in open_names(by_id(post("batch", body))["2/B"])
