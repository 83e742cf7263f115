"""Reports of sections alone, under the loads and the choices that a member's generator seldom has."""

from random import Random

from tests.properties.members import draw_member
from tests.report.working.members import answer_and_page, faults_in, random_options
from tests.report.working.pages import SYSTEMS
from tests.support import changed, circle, rectangle


def _in_a_pattern(rng, code):
    """Light steel, bundles, spirals, thin sides, coarse aggregate and every exposure."""
    size, common = rng.choice(["12 mm", "20 mm", "32 mm"]), {"units": "SI", "code": code}
    if rng.random() < 0.6:
        b, h = rng.choice([250, 400, 700]), rng.choice([400, 900])
        body = rectangle(b, h, size, 2, rng.choice([2, 3]), centres=75, **common)
    else:
        spiral = {"type": "spiral", "size": "12 mm", "spacing": rng.choice([50, 200])}
        ties = rng.choice([spiral, None])
        body = circle(rng.choice([450, 800]), size, rng.randint(5, 8), cover=40, **common)
        body = changed(body, column__transverse=ties)
    return changed(
        body,
        column__bars__bundle=rng.choice([None, None, 2]),
        column__concrete__aggregate=rng.choice([None, 14, 40]),
        column__concrete__exposure=rng.choice(["interior", "weather", "cast_against_ground"]),
    )


def random_section(seed):
    rng, member = Random(seed), draw_member(seed, loads=0)
    body = {key: member.request()[key] for key in ("code", "units", "column")}
    if rng.random() < 0.6:
        body = _in_a_pattern(rng, member.code)
    reduced = {"effective_area": True} if member.family == "ACI" and rng.random() < 0.5 else {}
    return changed(
        body,
        column__concrete__fc=rng.choice([20, 35, 55, 70, 90, 100]),
        column__steel__fy=rng.choice([400, 500, 690]),
        options=random_options(rng, member.code) | reduced,
    )


def faults_of_section(seed):
    rng, body = Random(-seed), random_section(seed)
    units = list(SYSTEMS)[seed // 3 % len(SYSTEMS)]
    load = {"P": rng.choice([0, -300, 100, 600, 3000, 20_000])}
    if seed % 4 == 0:
        return faults_in(*answer_and_page("axial-capacity", body | {"loads": [load]}, units))
    load |= {name: rng.choice([0, 0, 0.01, -30, 300]) for name in ("Mx", "My")}
    return faults_in(*answer_and_page("biaxial-check", body | {"loads": [load]}, units))
