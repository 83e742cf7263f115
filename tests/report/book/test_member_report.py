"""One member's report is of the member that the building's answer judged."""

import json
import re

import pytest
from click.testing import CliRunner

import colcheck
from service.checks.working.in_building import JudgedBuilding
from service.cli import main
from tests.checks.joint.frames import by_id, frame
from tests.report.book.buildings import (
    banner,
    designed_frame,
    one_member_unserved,
    overloaded,
    stopped_by_hinges,
    tower_schedule,
    words,
)
from tests.report.working.reading import read_parts
from tests.support import EXAMPLES, changed, example, post, refusal, send

WORDS = {"pass": "OK", "fail": "NOT OK", "incomplete": "INCOMPLETE"}


def report_of(route, body, member):
    response = send(route, body, query_string={"format": "html", "member": member})
    assert response.status_code == 200, response.text
    return response.text


def concluded(page):
    return {name: ok for part in read_parts(page) for name, ok in part.checks}


@pytest.fixture
def tower():
    return tower_schedule()


def assert_judged_alike(answer):
    building = JudgedBuilding(answer)
    for case in building.cases:
        verdicts = building.verdicts_of(case)
        assert verdicts.strength.ratio.max() == pytest.approx(case.found.ratio, rel=1e-9)
        assert verdicts.shear_ratio[0] == pytest.approx(case.found.shear_ratio, rel=1e-9)
        passes = all(check.ok for check in building.checks_of(case, verdicts))
        assert passes == (case.found.verdict != "fail")


def test_every_member_of_the_example_is_worked_to_its_scheduled_ratios(tower):
    assert_judged_alike(tower._answer.result)


@pytest.mark.parametrize("by", ["line", "type"])
def test_so_is_every_member_of_a_special_frame(by):
    assert_judged_alike(colcheck.schedule(**designed_frame(by=by))._answer.result)
    assert_judged_alike(colcheck.batch(**frame(steel=(0.02, 0.01)), scope="member")._answer.result)


def test_the_report_has_the_members_cage_lengths_joint_and_lap(tower, tmp_path):
    member = next(each for each in tower.members if each.id == "Story1/C7")
    lap = next(each for each in tower.splices if each.above == member.id)
    tower.save(tmp_path / "c3.html", member=member.id)
    page = (tmp_path / "c3.html").read_text(encoding="utf-8")
    ratios = f"Ratio {member.ratio:.3f} · Shear ratio {member.shear_ratio:.3f}"
    assert banner(page).startswith(f"OK {ratios} It has mark {member.mark}.")
    assert f"from the structure; l u = {member.geometry.x.lu:g} mm" in words(page)
    assert f"lap of {lap.length:g} mm" in words(page)
    assert concluded(page).keys() >= {"strength", "lap_bar_size", "joint_shear_y"}


@pytest.mark.parametrize("steel", [(0.008, 0.005), (0.03, 0.02), None])
def test_the_verdict_is_the_buildings_with_its_joint_and_open_items(steel):
    body = frame(steel=steel, scope="member")
    member, page = by_id(post("batch", body))["1/B"], report_of("batch", body, "1/B")
    assert banner(page).startswith(f"{WORDS[member['verdict']]} Ratio {member['ratio']:.3f}")
    assert member["verdict"] == {(0.008, 0.005): "pass", None: "incomplete"}.get(steel, "fail")
    assert all(item["reason"] in words(page) for item in member["open"])
    failing = {name for name, ok in concluded(page).items() if not ok}
    assert failing == set(member["failed"])


def test_the_joints_working_names_the_members_loads():
    body = frame(scope="member")
    for member in body["members"]:
        member["loads"] = [load | {"name": f"U{load['P']}"} for load in member["loads"]]
    parts = read_parts(report_of("batch", body, "1/B"))
    assert "U120" in next(part.text for part in parts if part.title.startswith("Strong column"))


def test_a_member_that_no_cage_serves_is_worked_with_the_strongest(tmp_path):
    schedule = one_member_unserved()
    schedule.save(tmp_path / "a.html", member="3/A")
    member, page = by_id(schedule.to_dict())["3/A"], (tmp_path / "a.html").read_text("utf-8")
    assert member["mark"] is None
    assert banner(page).startswith("NOT OK")
    assert member["reason"] in banner(page)
    assert "The working is of the strongest cage" in banner(page)
    strength = next(each for each in member["failures"] if each["name"] == "strength")
    assert f"Heavy {strength['clause']} {strength['provided']:.3f}" in words(page)
    assert concluded(page)["strength"] is False


def test_a_member_that_shear_stops_is_worked_to_the_figures_of_its_reason(tmp_path):
    stopped_by_hinges().save(tmp_path / "a.html", member="Stub")
    (member,), page = stopped_by_hinges().members, (tmp_path / "a.html").read_text("utf-8")
    assert "The working is of the nearest cage" in banner(page)
    assert "capacity_shear_section_x" in member.failed
    for check in member.failures:
        (row,) = re.findall(rf'data-check="{check.name}">.*?</tr>', page)
        figures = [float(each) for each in re.findall(r"= ([\d.]+) kip", words(row))]
        assert figures == pytest.approx([check.provided, check.limit], rel=1e-3)
        assert "FAILS" in row


def test_the_working_fails_a_ratio_that_is_below_one_and_above_the_limit_that_was_set():
    body = overloaded(frame(candidates={"max_ratio": 0.5}, by="type"), "2/C", P=900)
    page = report_of("schedule", body, "2/C")
    # Pu / phi Pn,max = 900 / (0.8 x 0.65 x (0.85 x 5 x (576 - 9.48) + 60 x 9.48))
    assert "The limit that was set 0.5815 > 0.5 : FAILS" in words(page)
    assert concluded(page)["strength"] is False


def test_a_splice_onto_a_member_without_a_mark_says_so():
    body = overloaded(frame(by="line"), "2/C", P=2500)
    assert "2/C has no mark, so the splice is to dowels" in report_of("schedule", body, "3/C")


def test_a_member_that_was_not_checked_gets_its_reason():
    body = frame(scope="member")
    body["members"][0]["type"] = "Unknown"
    page = report_of("batch", body, "1/A")
    assert banner(page).startswith("INCOMPLETE Not checked.")
    assert "Unknown" in banner(page)
    assert read_parts(page) == []


def test_loads_that_govern_nothing_are_listed_by_name_when_they_are_many():
    body = frame(scope="member")
    first = body["members"][0]["loads"][0]
    body["members"][0]["loads"] = [first | {"name": f"U{n}", "P": 100 + n} for n in range(200)]
    page = report_of("batch", body, "1/A")
    assert all(f" U{n} " in words(page) for n in range(200))
    assert page.count('class="figure">12<') < 10  # Vx, in a full row


def test_an_unknown_member_or_another_format_is_refused():
    body = frame()
    assert "Did you mean '1/A'?" in refusal("batch?format=html&member=1/a", body)["detail"]
    assert "format=html" in refusal("batch?format=csv&member=1/A", body, 406)["detail"]
    skipping = changed(body, skip=[{"id": "Post", "reason": "It is steel."}])
    assert "It is steel." in refusal("batch?format=html&member=Post", skipping)["detail"]
    with pytest.raises(colcheck.InputError, match="No member has the id"):
        colcheck.batch(**body).save("unwritten.html", member="4/A")
    with pytest.raises(colcheck.InputError, match="one member of a building"):
        colcheck.column_check(**example("column-check")).save("unwritten.html", member="1/A")


@pytest.mark.parametrize(("command", "route"), [("check", "batch"), ("design", "schedule")])
def test_the_command_writes_the_same_report(command, route, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    body = frame(scope="member")
    (tmp_path / "model.json").write_text(json.dumps(body))

    def run(*arguments):
        return CliRunner().invoke(main, [command, *arguments, "--member", "2/B"])

    assert run("model.json", "-o", "b.html").exit_code == 0
    assert (tmp_path / "b.html").read_text(encoding="utf-8") == report_of(route, body, "2/B")
    assert "needs a page" in run("model.json", "-o", "b.json").output
    assert "one column" in run(str(EXAMPLES / "design.json"), "-o", "b.html").output
