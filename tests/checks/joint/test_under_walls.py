"""Columns that carry a wall which stops above them."""

import pytest

from tests.checks.joint.frames import BEAM, CAGED, HEIGHT, by_id, frame, open_names, point
from tests.support import changed, named, post

WIDER = changed(CAGED, transverse__spacing=3.5)


def wall(foot, height=HEIGHT):
    return {"start": point("A", foot), "end": point("B", foot), "height": height, "thickness": 10}


def left_open(walls, column=WIDER, **top):
    body = frame(column, scope="member") | top
    body["structure"]["walls"] = walls
    found = by_id(post("batch", body))
    return [name for name, member in found.items() if "under_a_wall" in open_names(member)]


# The storeys carry 450, 300 and 150 kip, and Ag f'c / 10 is 288.
@pytest.mark.parametrize(
    ("walls", "names"),
    [
        ([wall(3)], ["1/A", "1/B", "2/A", "2/B"]),
        ([wall(1), wall(2)], ["1/A", "1/B"]),
        ([wall(0), wall(2)], ["2/A", "2/B"]),
        ([wall(0), wall(1), wall(2)], []),
        ([wall(0, HEIGHT - 26), wall(1)], []),
        ([wall(2, 40)], []),
    ],
)
def test_the_heavy_columns_under_it_need_their_end_hoops_all_the_way(walls, names):
    assert left_open(walls) == names


def test_hoops_all_the_way_settle_it_and_an_ordinary_frame_needs_none():
    assert left_open([wall(3)], CAGED) == []
    assert left_open([wall(3)], frame="ordinary") == []
    assert left_open([wall(3)], frame="intermediate")


@pytest.mark.parametrize("code", ["ACI 318-19", "ACI 318-11"])
def test_a_walls_load_passes_through_a_weak_floor(code):
    body = frame(steel=None, scope="member", code=code) | {"frame": "ordinary"}
    body["structure"] |= {"beam_types": {"B": BEAM | {"concrete": {"fc": 3}}}, "walls": [wall(3)]}
    body["members"][7]["loads"] = [{"P": 1300}]
    member = by_id(post("batch", body))["3/B"]
    if code == "ACI 318-11":
        assert open_names(member) == ["weak_floor"]
    else:
        limit = 0.52 * (0.85 * 3 * (576 - 9.48) + 60 * 9.48)
        assert named(member["failures"], "weak_floor")["limit"] == pytest.approx(limit)
