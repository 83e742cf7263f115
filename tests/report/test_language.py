"""Each code's reports and drawings use its own symbols, and no other code's."""

import html
import re

import pytest

from tests.report.test_reports import VIEWS, view, words
from tests.support import example, send

EC2, CSA, ACI = "EN 1992-1-1:2004", "CSA A23.3-19", "ACI 318-19"
OF_ACI = r"ACI|φ(?![a-z])(?<!Kφ)|\bphi(?![ _]?[cs]\b)|0\.85 f"
OF_ACI += r"|\b[PMV][un][xy]?\b|\bPo\b|[Nn]ominal(?! curvature)|\b(?:18|2[1-5])\.\d\.\d"
OF_EC2 = r"\b[NMV][ER]d\b|\bf(?:ck|cd|yk|yd)\b|\b[Ll]inks?\b|EN 199"
OF_CSA = r"CSA|\b[PMV][fr][xy]?\b|\bPro\b|φ[cs]"
FOREIGN = {
    ACI: f"{OF_EC2}|{OF_CSA}",
    CSA: f"{OF_ACI}|{OF_EC2}",
    EC2: rf"{OF_ACI}|{OF_CSA}|f['\u2032]?c\b|\bcap\b|\bAst\b",
}
MEMBER = {
    "units": "SI",
    "column": {
        "section": {"shape": "rectangle", "b": 400, "h": 400},
        "concrete": {"fc": 30},
        "steel": {"fy": 500},
        "bars": {"layout": "perimeter", "size": "20 mm", "nx": 3, "ny": 3, "cover": 32},
        "transverse": {"size": "8 mm", "spacing": 150},
    },
    "slenderness": {"x": {"lu": "6 m"}, "y": {"lu": "2 m"}},
    "loads": [{"P": 1600, "Mx_top": 100, "Mx_bottom": 0, "Vy": 17}],
}


def under(code, route):
    """The route's example, less the earthquake load that Eurocode 2 does not combine."""
    body = example(route) | {"code": code}
    body.get("service_loads", {}).pop("E", None)
    return body


@pytest.mark.parametrize("code", FOREIGN)
@pytest.mark.parametrize(("route", "form"), VIEWS)
def test_no_view_has_another_codes_symbols(route, form, code):
    response = send(f"{route}?format={form}", under(code, route))
    if response.status_code == 422:  # the route takes no code, or this code refuses it
        assert route not in ("column-check", "biaxial-check", "design", "batch", "schedule")
        return
    assert response.status_code == 200
    joined = re.sub(r"<style>.*?</style>|</?sub>", "", response.text, flags=re.S)
    text = html.unescape(re.sub(r"<[^>]+>", " ", joined))
    assert re.findall(rf".{{0,30}}(?:{FOREIGN[code]}).{{0,20}}", text) == []
    if code == EC2:  # warnings and omissions are the answer's own, and name the request's fields
        assert not re.search(r"\b(?:[Cc]ross)?[Tt]ies?\b", text.partition(" Warnings ")[0])


def test_a_eurocode_report_puts_the_numbers_in():
    body = MEMBER | {"code": EC2, "slenderness": MEMBER["slenderness"] | {"creep": 1}}
    page = words(view("column-check", body, "html"))
    assert "fcd = αcc fck / γc = 1 × 30 MPa / 1.5 = 20 MPa" in page
    assert "fyd = fyk / γs = 500 MPa / 1.15 = 434.8 MPa" in page
    assert "ei = l0 / 400 = 6000 mm / 400 = 15 mm" in page
    assert "max(124 kN-m, 84 kN-m + " in page  # 100 + 1600 x 0.015, and 0.6 x 124 + 0.4 x 24
    page = words(view("axial-capacity", {k: body[k] for k in ("code", "units", "column")}, "html"))
    assert "+ 400 MPa × 2513 mm² = 4155 kN" in page  # 20 (160,000 - 2513) + 400 x 2513


def test_a_csa_report_puts_the_numbers_in():
    page = words(view("column-check", MEMBER | {"code": CSA}, "html"))
    assert "0.805 × 0.65 × 30 MPa × (160,000 mm² − 2513 mm²) + 0.85 × 500 MPa × 2513 mm²" in page
    assert "2513 mm² = 3540 kN" in page
    assert "1600 kN × (15 mm + 0.03 × 400 mm) = 43.2 kN-m" in page


@pytest.mark.parametrize("code", [EC2, CSA])
@pytest.mark.parametrize("P", [-200, 0, 9000])
@pytest.mark.parametrize(
    "span", [{"lu": "6 m"}, {"x": {"lu": "4 m", "k": 1.5, "sway": True, "Q": 0.1}}, None]
)
def test_the_working_holds_from_tension_to_buckling(code, P, span):
    body = MEMBER | {"code": code, "slenderness": span, "loads": [{"P": P, "Vx": 20}]}
    if code == EC2:
        body["options"] = {"stress_block": "rectangular", "annex": "UK"}
    page = words(view("column-check", {key: each for key, each in body.items() if each}, "html"))
    assert ("Resistance of the section" in page) != ("Strength, which buckling sets" in page)
    assert not re.search(r"\bnan\b|\bNone\b(?!\.)", page)


@pytest.mark.parametrize(("code", "heads"), [(EC2, 'NEd (kip),"MEd,x'), (CSA, "Pf (kip),Mfx")])
def test_a_batchs_table_is_headed_in_the_codes_symbols(code, heads):
    assert heads in send("batch?format=csv", under(code, "batch")).text


def test_a_schedule_gives_each_warning_once_with_its_marks():
    answer = send("schedule", under(CSA, "schedule")).json
    (said,) = [w["message"] for w in answer["warnings"] if w["code"] == "unconfirmed_rules"]
    assert len(answer["marks"]) > 1
    assert set(said.partition(": ")[0].split(", ")) == {mark["mark"] for mark in answer["marks"]}
