"""The strong column is waived only where the column really stops (ACI 318 18.7.3.1)."""

import pytest

from tests.checks.joint.frames import CAGED, by_id, frame, open_names, point
from tests.support import post

# The beams give 375.2 + 239.7 kip-ft, so the columns need 738. One column has about 550, and
# carries 150 kip, under Ag f'c / 10 = 288.
NEEDED = 1.2 * (375.2 + 239.7)
ON_THE_ROOF = {"id": "4/B", "bottom": point("B", 3), "top": point("B", 4)}
COLUMN = {"type": "High", "loads": [{"P": 10}]}


def roofed(members=(), **top):
    body = frame(scope="member", **top)
    return body | {"members": [*body["members"], *members]}


def roof_column(body):
    return by_id(post("batch", body))["3/B"]


def test_it_is_waived_at_a_bare_roof():
    member = roof_column(roofed())
    strong = member["joint"]["y"]["strong_column"]
    assert (member["verdict"], strong["waived"]) == ("pass", True)
    assert strong["sum_Mnc"] < NEEDED


@pytest.mark.parametrize(
    "body",
    [
        roofed(skip=[ON_THE_ROOF | {"reason": "steel"}]),
        roofed([ON_THE_ROOF | COLUMN], skip=[{"id": "4/B", "reason": "by others"}]),
        roofed([ON_THE_ROOF | COLUMN | {"pinned": ["bottom"]}]),
    ],
)
def test_it_is_not_waived_under_a_skipped_or_pinned_column(body):
    (failure,) = roof_column(body)["failures"]
    assert failure["name"] == "joint_strong_column_y"
    assert failure["limit"] == pytest.approx(NEEDED, rel=2e-3)


def test_an_opened_member_is_not_waived_either():
    body = roofed(skip=[ON_THE_ROOF | {"reason": "steel"}], loads_of="3/B")
    own = post("batch", body)["member_loads"]
    request = {key: body[key] for key in ("units", "frame", "slenderness")} | {"column": CAGED}
    request |= {"loads": [{"P": 40}, {"P": 150}], "capacity_design": own["capacity_design"]}
    assert "strong_column_y_top" in post("column-check", request)["failed"]


@pytest.mark.parametrize(("by", "effort"), [("type", 48_000), ("line", 48_000), ("line", 1)])
def test_a_schedule_makes_the_column_strong_enough_alone(by, effort, monkeypatch):
    """An effort of 1 searches as in the largest buildings."""
    monkeypatch.setattr("service.checks.schedule.lines.search.WHOLE_EFFORT", effort)
    open_type = {key: CAGED[key] for key in ("section", "concrete", "steel")}
    open_type["bars"] = {"layout": "perimeter", "cover": 1.5}
    body = frame(open_type, skip=[ON_THE_ROOF | {"reason": "steel"}], by=by)
    member = by_id(post("schedule", body))["3/B"]
    assert member["mark"]
    assert member["joint"]["y"]["strong_column"]["sum_Mnc"] >= NEEDED


@pytest.mark.parametrize(
    ("body", "is_open"),
    [
        (roofed([ON_THE_ROOF | COLUMN | {"top": point("B", 3)}]), True),  # it has no length
        (roofed([ON_THE_ROOF | COLUMN | {"type": "unknown"}]), True),
        (roofed([{"id": "4/B"} | COLUMN]), True),
        (roofed([{"id": "anywhere"} | COLUMN]), True),
        (roofed(skip=[{"id": "4/B", "reason": "steel"}]), True),
        (roofed([{"id": "4/A"} | COLUMN]), False),
        (roofed(skip=[{"id": "1/B", "reason": "steel"}]), False),
    ],
)
def test_it_is_open_where_a_column_of_unknown_place_or_cage_may_stand_there(body, is_open):
    member = roof_column(body)
    assert (member["ok"], open_names(member)) == (True, ["column_above"] * is_open)
