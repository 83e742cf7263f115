"""/load-contour and /interaction-surface."""

from collections import Counter

import numpy as np
import pytest

from tests.sections import random_model
from tests.support import (
    ELL,
    LOPSIDED,
    OBLONG,
    SQUARE,
    explicit,
    faults,
    polygon,
    post,
    request,
    warning_codes,
)


def ratios_at(column, P, points):
    loads = [{"P": P, "Mx": point["phiMnx"], "My": point["phiMny"]} for point in points]
    return [
        result["ratio"] for result in post("biaxial-check", column | {"loads": loads})["results"]
    ]


def test_a_contour_passes_through_the_one_axis_capacities():
    points = post("load-contour", OBLONG | {"P": 300})["points"]
    assert [point["angle"] for point in points] == pytest.approx(list(range(0, 360, 5)))
    on_axes = [points[0]["phiMnx"], points[18]["phiMny"], points[9]["phiMn"]]
    assert on_axes == pytest.approx([850.9, 251.4, 288.35], rel=1e-3)


@pytest.mark.parametrize("seed", range(7))
@pytest.mark.parametrize("share", [0.0, 0.3, 0.999])
def test_a_contour_lies_on_the_independent_surface(seed, share):
    model = random_model(seed)
    P = share * model.cap
    for point in post("load-contour", model.request(P=P, points=12))["points"]:
        forces = model.design(point["neutral_axis_angle"], point["c"])
        assert forces == pytest.approx([P, point["phiMnx"], point["phiMny"]], 1e-6, 1e-2)


def test_a_contour_need_not_enclose_the_axis():
    contour = post("load-contour", LOPSIDED | {"P": -150})
    assert warning_codes(contour) == {"axis_outside_contour"}
    assert min(point["phiMnx"] for point in contour["points"]) > 0
    assert ratios_at(LOPSIDED, -150, contour["points"]) == pytest.approx([1] * 72, abs=1e-6)


@pytest.mark.parametrize(("P", "limit"), [(797.68, 798), (-432, -433)])
def test_a_contour_exists_up_to_each_axial_limit_and_not_past_it(P, limit):
    points = post("load-contour", SQUARE | {"P": P, "points": 8})["points"]
    assert ratios_at(SQUARE, P, points) == pytest.approx([1] * 8, abs=1e-6)
    assert list(faults("load-contour", SQUARE | {"P": limit})) == ["/P"]


@pytest.mark.parametrize("column", [SQUARE, LOPSIDED, ELL], ids="SUL")
@pytest.mark.parametrize(("meridians", "points"), [(36, 50), (3, 5)])
def test_the_mesh_is_closed_and_faces_outward(column, meridians, points):
    mesh = post("interaction-surface", column | {"meridians": meridians, "points": points})
    vertices = np.array([mesh["vertices"][key] for key in ("Mnx", "Mny", "Pn")]).T
    assert len(vertices) == meridians * (points - 2) + 2
    edges = Counter((t[at], t[at - 1]) for t in mesh["triangles"] for at in range(3))
    assert set(edges.values()) == {1}
    assert all((b, a) in edges for a, b in edges)
    assert np.linalg.det(vertices[mesh["triangles"]]).sum() > 0


@pytest.mark.parametrize("meridians", [4, 6, 7, 10, 36])
@pytest.mark.parametrize("stray", [0, 1e-6])
def test_a_rectangles_mesh_is_that_of_its_polygon(meridians, stray):
    """Only the rectangle's is mirrored from one quarter, and only if no bar strays."""
    places = [(x, y) for x in (-3.5, 3.5) for y in (-15, -5, 5, 15)]
    bars = explicit((x + stray * (x > 0), y, "#9") for x, y in places)
    drawn = polygon([(-6, -18), (6, -18), (6, 18), (-6, 18)])
    mirrored, whole = (
        post("interaction-surface", request(section, bars, 5, 60, meridians=meridians, points=12))
        for section in ({"shape": "rectangle", "b": 12, "h": 36}, drawn)
    )
    for key, values in whole["vertices"].items():
        assert mirrored["vertices"][key] == pytest.approx(values, rel=1e-9, abs=1e-8)


def test_design_vertices_lie_on_the_design_surface():
    vertices = post("interaction-surface", OBLONG | {"meridians": 8, "points": 20})["vertices"]
    forces = zip(vertices["phiPn"], vertices["phiMnx"], vertices["phiMny"], strict=True)
    loads = [{"P": P, "Mx": Mx, "My": My} for P, Mx, My in forces]
    results = post("biaxial-check", OBLONG | {"loads": loads})["results"]
    assert [result["ratio"] for result in results] == pytest.approx([1] * len(loads), abs=1e-6)
