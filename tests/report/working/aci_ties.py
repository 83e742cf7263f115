"""Seeded members that reach the corners of ACI 318's rules on shear and ties."""

from random import Random

import numpy as np

from tests.model.test_shaped_columns import request as shaped_request
from tests.models.shaped_ties import Shaped
from tests.support import changed, circle, rectangle

YEARS = ("02", "05", "08", "11", "14", "19", "25")
FRAMES = ("ordinary", "intermediate", "special", "special", "gravity", "gravity_elastic")


def _column(rng, seed):
    """A column in inches and ksi, or a shaped one in mm and MPa, and its Ag f'c."""
    fc, fy = rng.choice([4, 5, 8, 12]), rng.choice([60, 60, 80])
    b, h, kind = rng.choice([14, 18, 24]), rng.choice([16, 24, 36]), seed % 4
    if kind == 3:
        shape = Shaped.random(np.random.default_rng(seed), rng.choice(["L", "T", "cross"]))
        turn = np.array([[0.8, -0.6], [0.6, 0.8]]) if rng.random() < 0.3 else None
        return {key: shaped_request(shape, matrix=turn)[key] for key in ("units", "column")}, 15_000
    if kind == 2:
        body = circle(h, "#8", 8, fc, fy)
        if rng.random() < 0.3:
            body = changed(body, column__section={"shape": "rectangle", "b": h, "h": h})
        spiral = {"type": "spiral", "size": "#4"} if rng.random() < 0.5 else {"size": "#4"}
        return changed(body, column__transverse=spiral), 0.8 * h * h * fc
    ties = {"size": rng.choice(["#3", "#4", "#5"])} | rng.choice([{}, {"crossties": "all"}])
    bars = rng.choice(["#6", "#9", "#11"]), rng.randint(2, 3), rng.randint(2, 4)
    return rectangle(b, h, *bars, fc, fy, centres=3, transverse=ties), b * h * fc


def _joint(rng, moment):
    beams = rng.uniform(0.1, 1.5) * moment
    return rng.choice(
        [{}, {"Mnb": beams, "Mprb": 1.25 * beams, "Mnc_other": rng.choice([0, moment])}]
    )


def random_tied_member(seed):
    rng = Random(seed)
    (body, squash), year = _column(rng, seed), YEARS[seed % len(YEARS)]
    year = rng.choice([year, "14", "19"])
    inch, foot = (1, 1) if body["units"] == "US" else (25, 0.3)
    spacings = rng.choice([[], [3], [4], [4, 6], [3, 10], [12], [20]])
    ties = body["column"]["transverse"]
    ties.pop("spacing", None), ties.pop("mid_spacing", None)
    if ties.get("type") == "spiral":
        spacings = spacings[:1] and [rng.choice([2, 3, 4])]
    ties |= {
        name: each * inch for name, each in zip(("spacing", "mid_spacing"), spacings, strict=False)
    }
    if rng.random() < 0.2:
        body["column"]["concrete"] |= {"lambda": 0.75, "Ec": "3000 ksi"}
    loads = [
        {"P": rng.choice([-0.03, 0.02, 0.1, 0.2, 0.4]) * squash, "seismic": rng.random() < 0.7}
        | {name: rng.uniform(-1, 1) * scale * squash for name in ("Vx", "Vy")}
        for scale in rng.choices([0.004, 0.03, 0.06, 0.1], k=3)
    ]
    frame = rng.choice(FRAMES) if year in YEARS[4:] else "ordinary"
    body |= {"code": f"ACI 318{rng.choice(['', 'M'])}-{year}", "frame": frame, "loads": loads}
    body["slenderness"] = {"lu": rng.choice([80, 110, 140]) * inch}
    if year in YEARS[4:] and rng.random() < 0.7:
        moment = 0.1 * squash * foot
        body["capacity_design"] = {
            xy: {end: _joint(rng, moment) for end in ("top", "bottom")}
            for xy in rng.choice(["", "xy", "xy"])
        }
    return None, body


def as_tie_spacing(body, seed):
    """The same member, as /tie-spacing takes it."""
    kept = {key: body[key] for key in ("units", "code", "frame", "column", "loads")}
    asked = kept | {"lu": body["slenderness"]["lu"], "minimum_shear": seed % 2 == 0}
    return changed(asked, **({"loads": None, "lu": None} if seed % 5 == 0 else {}))
