"""A report reads as an engineer's sheet, and its working can be followed by hand."""

import re

import pytest
from pytest import approx

from service.checks.design.description import DesignedBars, DesignedTies
from service.model.building.bars import ListedBar
from service.report.descriptions import describe_cage
from tests.report.test_reports import view, words
from tests.report.working.reading import read_parts
from tests.support import changed, circle, example, post, rectangle

JOINT = {"Mnb": 400, "Mprb": 500, "Mnc_other": 450, "share": 0.5}
SPECIAL = changed(
    rectangle(24, 24, "#9", 4, 4, cover=1.5),
    frame="special",
    column__transverse={"size": "#4", "spacing": 4, "mid_spacing": 6, "crossties": "all"},
    slenderness={"lu": 120},
    capacity_design={"x": {"top": JOINT, "bottom": JOINT | {"Mprb": 700}}},
    loads=[{"P": 50, "Mx": 200, "Vy": 20}, {"P": 900, "Mx": 50, "seismic": False}],
)
PERIMETER = {"layout": "perimeter", "size": "#8", "nx": 4, "ny": 4}


def report(body, route="column-check"):
    return words(view(route, body, "html")).replace("\u00d7", "x").replace("\u2212", "-")


def parts_of(body):
    return {part.title: part for part in read_parts(view("column-check", body, "html"))}


@pytest.mark.parametrize(
    ("bars", "ties", "line"),
    [
        (PERIMETER, {"size": "#3", "spacing": 7}, "12 #8, #3 ties at 7 in"),
        (PERIMETER | {"corner_size": "#10"}, {}, "4 #10 + 8 #8, ties at no stated spacing"),
        (
            PERIMETER | {"bundle": 2},
            {"size": "#4", "spacing": 4, "mid_spacing": 6},
            "12 bundles of 2 #8, #4 ties at 4 in (ends) and 6 in (middle)",
        ),
        (
            {"layout": "circular", "size": "#9", "count": 6},
            {"type": "spiral", "size": "#3", "spacing": 2.25},
            "6 #9, #3 spiral at 2.25 in pitch",
        ),
        (
            {"layout": "explicit", "bars": [{"size": "#9"}, {"size": "#6"}, {"size": "#9"}]},
            {"spacing": 9},
            "2 #9 + 1 #6, ties at 9 in",
        ),
    ],
)
def test_a_cage_in_one_line(bars, ties, line):
    listed = [ListedBar(0, 0, bar["size"]) for bar in bars.get("bars", ())]
    unstated = {"type": "tied", "size": "", "spacing": None}
    cage = DesignedBars(**bars | {"bars": listed}), DesignedTies(**unstated | ties)
    assert describe_cage(*cage, "in") == line


@pytest.mark.parametrize("code", ["ACI 318M-19", "CSA A23.3-19", "EN 1992-1-1:2004"])
def test_a_slender_section_with_turned_axes_has_a_report(code):
    """Bars that are symmetric about the centroid alone turn the axes, with no eccentricity."""
    corners = [(0, 0), (400, 0), (600, 400), (200, 400)]
    bars = [(90, 60), (360, 60), (510, 340), (240, 340)]
    column = {
        "section": {"shape": "polygon", "outline": [{"x": x, "y": y} for x, y in corners]},
        "concrete": {"fc": 30},
        "steel": {"fy": 400},
        "bars": {
            "layout": "explicit",
            "bars": [{"x": x, "y": y, "size": "25 mm"} for x, y in bars],
        },
    }
    body = {"units": "SI", "code": code, "column": column, "slenderness": {"lu": 6000}}
    parts = parts_of(body | {"loads": [{"P": 600, "Mx": 40}]})
    assert {"Design moment about ξ", "Design moment about η"} <= set(parts)
    assert parts["Forces at the section"]["θ"] == 26.57  # tan 2θ = 2 Ixy / (Iy - Ix) = 4 / 3
    assert not any("plastic centroid" in part.text for part in parts.values())


def test_the_inputs_are_in_words():
    text = report(example("column-check"))
    for phrase in ("18 x 18 in rectangle", "8 #9, #3 ties at 7 in", "crossties on bars 1, 3, 5, 7"):
        assert phrase in text
    assert "Cm = 1 where the minimum moment governs" in text
    assert "service loads D" not in text


def test_no_input_is_left_out():
    figures = iter(range(101, 200))

    def marked(base):
        """A figure near `base` that no other input has."""
        given.append(f"{base * next(figures) / 100:.5g}")
        return float(given[-1])

    given = []
    moments = [
        f"M{w}_{end}{part}" for w in "xy" for end in ("top", "bottom") for part in ("", "_sway")
    ]
    ties = {"spacing": 4, "mid_spacing": 5, "first_tie": 2, "last_tie": 2.1}
    span = {"lu": 100, "psi_top": 1, "psi_bottom": 2, "sum_Pu": 3000, "sum_Pc": 30000}
    joint = {"Mnb": 300, "Mprb": 400, "Mnc_other": 210, "share": 0.5}
    parts = {
        "column__concrete": {"fc": 4, "Ec": 3500, "aggregate": 0.7, "lambda": 0.8},
        "column__steel": {"fy": 55, "fyt": 50, "Es": 26000},
        "column__transverse": ties,
        "slenderness__y": span,
        "capacity_design__x__top": joint,
        "service_loads__E": dict.fromkeys(["P_min", "P", "Vx", "Vy", *moments], 11),
    }
    body = changed(
        example("column-check"),
        frame="special",
        capacity_design={"x": {}},
        **{path: {key: marked(base) for key, base in part.items()} for path, part in parts.items()},
    )
    page = view("column-check", body, "html").split("Edition and assumptions")[0]
    shown = re.findall(r"\d+(?:\.\d+)?", words(page.replace("<td", " <td")).replace(",", ""))
    assert set(given) - set(shown) == set()


def test_capacity_design_has_the_hand_figures():
    parts = parts_of(SPECIAL)
    hinges = parts["Shear from hinges about x"]
    assert [hinges[each] for each in ("M_top", "M_bottom", "V_e")] == [0.5 * 500, 0.5 * 700, 60]
    assert "1.2 x 400 kip-ft = 480 kip-ft" in report(SPECIAL)
    d = 24 - 1.5 - 0.5 - 1.128 / 2
    for xy in "xy":
        ties = parts[f"Strength for the hinges about {xy}, between the end zones"]
        assert (ties["A_v"], ties["V_s"]) == approx((4 * 0.2, 0.8 * 60 * d / 6), rel=1e-3)


@pytest.mark.parametrize("frame", ["ordinary", "intermediate", "special"])
@pytest.mark.parametrize(
    "change",
    [
        {"slenderness": {"x": {"lu": 200}}},
        {"column": circle(24, "#9", 10)["column"]},
        {"capacity_design": {"y": {"overstrength_shear": 30}}, "slenderness": {"lu": 130}},
    ],
)
def test_any_capacity_design_can_be_reported(frame, change):
    body = SPECIAL | change | {"frame": frame}
    body = changed(body, column__transverse={"spacing": 4})
    parts = parts_of(body).values()
    for xy, axis in post("column-check", body)["capacity_design"].items():
        if axis["ratio"]:
            own = [part for part in parts if f"hinges about {xy}" in part.title]
            assert own[-1]["r_Ve"] == approx(axis["ratio"], abs=5e-4)
    assert any("Probable moment" in part.text for part in parts) == (frame == "special")


def test_a_reduced_area_is_in_the_working():
    pedestal = changed(
        rectangle(30, 30, "#8", 3, 3, cover=1.5),
        column__concrete={"fc": 4},
        options={"effective_area": True},
        loads=[{"P": 300, "Mx": 300}],
    )
    strength = parts_of(pedestal)["Strength of the section"]
    assert strength["A_e"] == 632
    assert strength["P_o"] == 2507  # 0.85 x 4 x (632 - 6.32) + 60 x 6.32
    assert strength["f_e"] == 2.38  # 0.85 x 4 x (632 - 6.32) / (900 - 6.32)


def test_the_probable_curve_is_not_called_a_design_curve():
    drawing = view(
        "interaction-curve", example("interaction-curve") | {"strength": "probable"}, "svg"
    )
    assert "Probable P-M diagram" in drawing
    assert not re.search(r">(design|nominal|cap \d|tension-controlled)", drawing)


def test_a_design_shows_the_working_of_its_choice():
    body = changed(
        SPECIAL, column__bars={"layout": "perimeter", "cover": 1.5}, column__transverse={}
    )
    page = view("design", body, "html")
    assert "bars to be chosen" in words(page)
    (hinges,) = [part for part in read_parts(page) if part.title == "Shear from hinges about x"]
    assert [hinges[each] for each in ("M_top", "M_bottom", "l_u", "V_e")] == [250, 350, 120, 60]


def test_an_eccentricity_is_among_the_inputs():
    body = example("biaxial-check") | {"loads": [{"P": "100 kip", "ey": "7.25 in"}]}
    assert "7.25" in report(body, "biaxial-check").split("Edition and assumptions")[0]
