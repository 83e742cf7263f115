"""The calculation book says what the building's answer says, and its working can be followed."""

import json
from hashlib import sha256
from pathlib import Path

import pytest
from click.testing import CliRunner

from service import __version__
from service.checks.working import in_building
from service.cli import main
from service.cli.files import named_format
from service.model import budget
from tests.checks.joint.frames import CAGED, by_id, frame
from tests.report.book.buildings import (
    TOWER,
    banner,
    cages,
    one_member_unserved,
    overloaded,
    stopped_by_hinges,
    table_rows,
    tower_schedule,
    words,
)
from tests.report.working.reading import read_parts
from tests.support import changed, client, post, refusal, send


def book_of(route, body):
    response = send(f"{route}?format=book", body)
    assert (response.status_code, response.mimetype) == (200, "text/html"), response.text
    return response.text


@pytest.fixture(scope="module")
def tower(tmp_path_factory):
    schedule, path = tower_schedule(), tmp_path_factory.mktemp("tower") / "book.html"
    schedule.save(path)
    return schedule, path.read_text(encoding="utf-8")


def test_the_front_sheet_has_the_verdict_the_assumptions_and_the_sources(tower):
    schedule, book = tower
    front = words(book.partition("<article")[0])
    shear = max(each.shear_ratio for each in schedule.members)
    assert banner(book).startswith("OK Members: 36 pass")
    assert f"{schedule.ratio:.3f} in axial load and bending, {shear:.3f} in shear" in banner(book)
    assert "What fails" not in front
    expected = [f"colcheck {__version__}", schedule.code, "intermediate moment frame", "fc 30 MPa"]
    expected += [*schedule.table.cases, "already in the forces", "Torsion is not checked."]
    expected += [f"{path.name} {sha256(path.read_bytes()).hexdigest()}" for path in TOWER.values()]
    assert [each for each in expected if each not in front] == []


def test_each_mark_names_the_member_and_the_load_that_govern_it(tower):
    schedule, book = tower
    pages = cages(book)
    assert list(pages) == [mark.mark for mark in schedule.marks]
    for mark in schedule.marks:
        members = [each for each in schedule.members if each.mark == mark.mark]
        worst = max(members, key=lambda each: each.ratio)
        rows = {row[0].removesuffix(" *"): row for row in table_rows(pages[mark.mark], "governing")}
        assert rows["strength"][1:3] == [worst.id, worst.governing]
        assert rows["strength"][5] == f"{mark.ratio:.3f}"
        joints = [each.joint for each in members if each.joint is not None]
        most = max(
            axis.ratio for joint in joints for axis in (joint.x, joint.y) if axis is not None
        )
        assert (rows.get("joint shear x") or rows["joint shear y"])[5] == f"{most:.3f}"
        assert all(each.id in words(pages[mark.mark]) for each in members)


def test_the_checks_that_are_starred_are_worked_on_their_members(tower):
    for page in list(cages(tower[1]).values())[::2]:
        worked = {
            (part.title.partition(":")[0], name.replace("_", " "))
            for part in read_parts(page)
            for name, _ in part.checks
        }
        starred = {(row[1], row[0][:-2]) for row in table_rows(page, "governing") if "*" in row[0]}
        assert "strength" in {name for _, name in starred}
        assert starred <= worked


def test_what_governs_a_mark_is_on_the_front_sheet_and_is_worked(tower):
    schedule, book = tower
    listed = table_rows(book, "cages")
    for mark, (*_, rule, use, _) in zip(schedule.marks, listed, strict=True):
        rows = table_rows(cages(book)[mark.mark], "governing")
        assert [f"{rule} *", use] in [[row[0], row[5]] for row in rows]
        ratios = [max(m.ratio, m.shear_ratio) for m in schedule.members if m.mark == mark.mark]
        assert float(use) >= round(max(ratios), 3)


def test_each_member_has_one_line(tower):
    schedule, book = tower
    assert [row[:5] for row in table_rows(book, "members")] == [
        [each.id, each.mark, each.governing, f"{each.ratio:.3f}", f"{each.shear_ratio:.3f}"]
        for each in schedule.members
    ]


def test_a_type_that_fails_has_the_working_of_what_fails():
    body = overloaded(frame(scope="member"), "2/C", Vy=900)
    member, book = by_id(post("batch", body))["2/C"], book_of("batch", body)
    assert banner(book).startswith("NOT OK")
    high = cages(book)["High"]
    failing = [row for row in table_rows(high, "governing") if row[-1] == "FAILS"]
    assert {row[1] for row in failing} == {"2/C"}
    assert {row[0].removesuffix(" *").replace(" ", "_") for row in failing} == set(member["failed"])
    under_heavy = [part for part in read_parts(high) if part.load == "Heavy"]
    assert ("shear_strength_y", False) in [check for part in under_heavy for check in part.checks]
    assert "FAILS" not in cages(book)["Low"]
    front = words(book.partition("<article")[0])
    assert all(f"2/C. {each['message']}" in front for each in member["failures"])
    assert f"{member['shear_ratio']:.3f} in shear" in banner(book)
    assert 'data-verdict="Building: NOT OK"' in book  # above the pages of a type that passes too


def test_open_items_and_members_without_a_mark_are_on_the_page(tmp_path):
    one_member_unserved().save(tmp_path / "a.html", format="book")
    answer, book = one_member_unserved().to_dict(), (tmp_path / "a.html").read_text("utf-8")
    assert all(f"{item['reason']} {item['remedy']}" in words(book) for item in answer["open"])
    assert f"3/A. High: {by_id(answer)['3/A']['reason']}" in words(book)
    lines = {row[0]: row for row in table_rows(book, "members")}
    assert (lines["3/A"][-2], lines["1/B"][-2]) == ("FAILS", "incomplete")
    assert lines["1/B"][-1].startswith("open: 1")
    assert all("INCOMPLETE" in page for page in cages(book).values())
    assert "Open items 1, beam steel (1/A and 2 more)" in words(cages(book)["Low-1"])


@pytest.mark.parametrize(
    ("schedule", "check"),
    [(one_member_unserved, "strength"), (stopped_by_hinges, "capacity_shear_section_y")],
)
def test_what_keeps_a_member_from_a_mark_is_worked(schedule, check, tmp_path):
    schedule().save(tmp_path / "book.html")
    after_the_marks = (tmp_path / "book.html").read_text("utf-8").partition('class="lists"')[2]
    assert (check, False) in [each for part in read_parts(after_the_marks) for each in part.checks]


@pytest.mark.parametrize("code", ["CSA A23.3-19", "EN 1992-1-1:2004"])
@pytest.mark.parametrize("scope", ["strength", "member"])
def test_the_other_codes_have_books_too(code, scope):
    body = changed(frame(), code=code, scope=scope, frame=None)
    parts = read_parts(cages(book_of("batch", body))["Low"])
    assert "strength" in {name for part in parts for name, _ in part.checks}


def test_a_pass_that_leaves_out_shear_says_so_wherever_it_stands():
    body = overloaded(frame(scope="strength"), "2/C", Vy=900)
    book = book_of("batch", body)
    report = send("batch", body, query_string={"format": "html", "member": "2/C"}).text
    assert banner(book).startswith("OK in strength alone")
    assert all("OK in strength alone" in page for page in cages(book).values())
    assert all('OK in strength alone" data-basis' in page for page in (book, report))
    assert "Shear and detailing are not checked." in banner(report)


def test_a_mark_whose_bars_cannot_be_lapped_says_so_on_its_page():
    crowded = CAGED | {"bars": CAGED["bars"] | {"size": "#11", "nx": 6, "ny": 6}}  # 5.4 % of steel
    book = book_of("schedule", changed(frame(crowded, by="type"), frame=None))
    assert "cannot all be lapped at one level" in words(cages(book)["Low-1"])


def test_names_stay_text():
    name = '"><script>x_1</script>'
    body = overloaded(frame(scope="member", title=name), "1/A", P=1500, name=name)
    body["members"][0] |= {"id": name, "type": name}
    body["column_types"][name] = body["column_types"]["Low"]
    report = send("batch", body, query_string={"format": "html", "member": name}).text
    for page in (book_of("batch", body), report):
        assert "<script" not in page
        assert "x<sub>1" not in page
        assert name in words(page)


def test_the_service_and_the_command_give_one_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("model.json").write_text(json.dumps(frame(scope="member")))
    outputs = ["-o", "tower-book.html", "-o", "notebook.html"]
    assert CliRunner().invoke(main, ["check", "model.json", *outputs]).exit_code == 0
    with Path("model.json").open("rb") as model:
        sent = client.post("/batch?format=book", data={"model": (model, "model.json")})
    assert Path("tower-book.html").read_bytes() == sent.data
    assert "Building check" in Path("notebook.html").read_text(encoding="utf-8")
    assert named_format(Path("book.html"), ["json", "html"]) == "html"  # one column has no book


def test_the_book_ends_when_its_time_is_up(monkeypatch):
    work = in_building.work_member

    def slowly(verdicts):
        monkeypatch.setattr(budget, "thread_time", lambda: float("inf"))
        return work(verdicts)

    monkeypatch.setattr(in_building, "work_member", slowly)
    assert "max_seconds" in refusal("batch?format=book", frame(), 413)["detail"].lower()
