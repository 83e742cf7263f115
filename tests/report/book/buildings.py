"""Buildings for the book and for members' reports, and those pages read as text."""

import re
from functools import cache
from html import unescape

import colcheck
from tests.checks.joint.frames import OPEN, frame
from tests.support import ROOT, changed

TOWER = {
    "export": ROOT / "examples" / "building" / "tower.e2k",
    "forces": ROOT / "examples" / "building" / "forces.csv",
}
FEW = {"sizes": ["#8", "#10"], "equal_faces": True}


def designed_frame(**top):
    return frame(OPEN, candidates=FEW, **top)


def overloaded(body, member_id, **load):
    """The building with one more load, named Heavy, on one member."""
    body = changed(body)
    (member,) = (each for each in body["members"] if each["id"] == member_id)
    member["loads"].append(member["loads"][0] | {"name": "Heavy"} | load)
    return body


@cache
def tower_schedule():
    return colcheck.schedule(**TOWER)


@cache
def one_member_unserved():
    """A schedule in which no cage is strong enough for 3/A, and the beams give no steel."""
    body = designed_frame(steel=None, by="type") | {
        "candidates": {"sizes": ["#8"], "rho_max": 0.02}
    }
    return colcheck.schedule(**overloaded(body, "3/A", P=1700))


@cache
def stopped_by_hinges():
    """A schedule of one stub, whose hinges give more shear than its section can carry."""
    member = {"id": "Stub", "type": "T", "loads": [{"P": 600, "Mx_top": 10, "Vx": 5, "Vy": 5}]}
    return colcheck.schedule(
        units="US",
        frame="special",
        slenderness={"lu": 40},
        column_types={"T": OPEN},
        members=[member],
        candidates=FEW,
    )


def words(html):
    text = re.sub(r"<style>.*?</style>|<svg.*?</svg>|<[^>]+>", " ", html, flags=re.DOTALL)
    return " ".join(unescape(text).split())


def banner(page):
    return words(re.search(r'<div class="verdict.*?</div>', page, re.DOTALL)[0])


def cages(book):
    """The pages of each mark or type, by its name."""
    found = re.findall(r'<article class="cage".*?</article>', book, re.DOTALL)
    return {unescape(re.search(r"<h2>\w+ (\S+)", each)[1]): each for each in found}


def table_rows(html, kind):
    table = re.search(rf'<table class="[^"]*{kind}">.*?</thead>(.*?)</table>', html, re.DOTALL)[1]
    rows = re.findall(r"<tr>(.*?)</tr>", table, re.DOTALL)
    return [list(map(words, re.findall(r"<td[^>]*>(.*?)</td>", row))) for row in rows]
