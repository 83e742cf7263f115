"""Figures that remember their arithmetic, and how it is printed."""

import math
import random
import re

import numpy as np
import pytest

from service.codes import CODES
from service.model.customary import MPA, inches, mm
from service.model.findings import at_most
from service.model.working.figures import given, greatest, held_to, least, named, root, stated
from service.model.working.parts import Part, Remark, Table, compared, concluded
from tests.report.working.pages import SYSTEMS, page_of
from tests.report.working.reading import read_parts

KIP, IN = 4448.2216152605, 25.4


def text_of(*lines, units="SI"):
    (part,) = read_parts(page_of([Part("Trial", lines)], units))
    return re.sub(r"\s+", " ", part.text)


def critical_load(EI, k, lu):
    return named("P_c", math.pi**2 * EI / (k * lu) ** 2, "Critical load", "6.6.4.4.2")


def test_one_rule_serves_arrays_and_figures():
    assert critical_load(np.array([4e13]), 1.0, 4000.0) == pytest.approx([24.674e6], rel=1e-4)
    Pc = critical_load(given("EI", 4e13, "stiffness"), given("k", 1.0), given("l_u", 4e3, "length"))
    assert "P_c = π2 EI / (k l_u)2 = π2 × 40,000 kN-m² / (1 × 4000 mm)2 = 24,670 kN" in text_of(Pc)


def test_an_empirical_formula_keeps_the_units_of_its_code():
    fc, bw, d = (
        given("f_c", 5 * KIP / IN**2, "stress"),
        *(given(s, 20 * IN, "length") for s in "bd"),
    )
    edition = CODES["ACI 318-19"].edition
    Vc = named("V_c", edition.root(2, 0.17, fc) * bw * d, "Concrete")
    printed = text_of(Vc, units="US")
    assert "= 2 √(f_c) psi b d = 2 × √(5000) psi × 20 in × 20 in = 56.57 kip" in printed


def test_an_angle_is_printed_in_degrees():
    slope = named("t", np.tan(np.radians(given("θ", 30.0))), "Slope")
    assert "t = tan(θ) = tan(30°) = 0.5774" in text_of(slope)


def test_a_step_is_derived_again_where_other_figures_reach_the_same_cap():
    def part(d):
        return Part("Trial", [named("k", least(given("d", d), 2.0), "Factor")])

    read = read_parts(page_of([part(3.0), part(4.0), part(3.0)]))
    assert ["min(d, 2)" not in each.text for each in read] == [False, False, True]


def test_guards_and_idle_terms_are_not_printed():
    a = given("a", 3.0)
    found = np.where(a > 0, np.maximum(1.0 * a + 0.0, 1e-9), np.nan) * (1 + 1e-9) * True / 2
    assert "x = a / 2 = 3 / 2 = 1.5" in text_of(named("x", np.minimum(found, np.inf), "Trial"))


def test_a_limit_that_does_not_govern_is_still_shown():
    s = named("s", least(given("d", 500.0, "length") / 2, inches(24)), "Spacing")
    assert "s = min(d / 2, 24 in) = min(500 mm / 2, 24 in) = 250 mm" in text_of(s)


def test_digits_are_added_where_figures_nearly_cancel():
    delta = named("δ", 1 / (1 - given("a", 0.9987654)), "Magnifier")
    assert "1 / (1 − 0.9987654) = 810" in text_of(delta)


def test_a_failing_check_never_looks_equal():
    V, limit = given("V", 403_204.0, "force"), given("R", 403_196.0, "force")
    line = concluded("Shear", at_most("shear", "1.1", V.value, limit.value, "force"), V, limit)
    assert "V = 403.204 kN > R = 403.196 kN: FAILS" in text_of(line)


@pytest.mark.parametrize(
    ("figure", "fault"),
    [
        (held_to(named("x", given("a", 2.0) * 3, "Trial"), 7.0), "it gives 6, and the check 7"),
        (named("x", given("a", 2.0) * math.sqrt(7), "Trial"), "bare number 2.64575"),
        (named("x", given("a", 2.0, "length") + 15, "Trial"), "bare number 15"),
        (named("x", given("a", 2.0, "length") + given("b", 1.0), "Trial"), "unlike dimensions"),
    ],
)
def test_a_formula_that_is_not_the_checks_is_never_printed(figure, fault):
    page = page_of([Part("Trial", [figure])])
    assert re.search(r"<td>x = [\d.]+(\smm)? <span class=\"unworked\"", page)
    with pytest.raises(AssertionError, match=fault):
        read_parts(page)


def test_a_figure_cannot_lose_its_formula_in_silence():
    for losing in (float, math.sqrt, np.asarray, lambda a: np.max([a, 1.0])):
        with pytest.raises(TypeError):
            losing(given("a", 2.0))


def test_a_step_is_derived_once():
    area = named("A", given("b", 300.0, "length") * given("h", 500.0, "length"), "Area")
    first, second = read_parts(
        page_of([Part("One", [area]), Part("Two", [named("B", 2 * area, "Twice")], 0, "<b>")])
    )
    assert (first["A"], second["B"], second.load) == (150_000, 300_000, "<b>")
    assert "With" not in second.text
    assert "b h" not in second.text


def test_a_symbol_that_has_had_another_value_since_names_its_part():
    x, y = (named("I", given("b", size) ** 3, "Inertia") for size in (2.0, 3.0))
    parts = [Part("About x", [x]), Part("About y", [y]), Part("Again", [named("J", 2 * x, "J")])]
    assert "With I = 8 (from 'About x')." in read_parts(page_of(parts))[-1].text


def test_remarks_tables_and_stated_values():
    phi = stated("φ", 0.75, None, "Shear", "21.2.1")
    printed = text_of(
        Remark("Factor", "For V_u:", figures=[phi]),
        compared("Trial", phi, 1, "it is the lesser"),
        Table([("Bar", None), ("F", "force")], [["1", 2500.0], ["Sum", None]], has_total=True),
    )
    assert all(each in printed for each in ("φ = 0.75 ≤ 1: it is the lesser", "F (kN)", "2.5"))


def test_the_reader_finds_a_wrong_result():
    page = page_of([Part("Trial", [named("x", given("a", 3.0, "length") * 2, "Trial")])])
    with pytest.raises(AssertionError, match="the numbers give"):
        read_parts(page.replace("= 6\u00a0mm", "= 6.002\u00a0mm"))


def random_length(rng, names, depth):
    if not depth:
        return given(f"a_{next(names)}", rng.uniform(-900, 900), "length")
    a, b, c = (random_length(rng, names, rng.randrange(depth)) for _ in range(3))
    stress = given(f"f_{next(names)}", rng.uniform(20, 90), "stress")
    return rng.choice(
        [
            *(a + b, a - b, -a, abs(a), a * b / c, a / (b / c), (a - b) * (2 / 3), a**2 / b),
            *(np.hypot(a, b), least(a, b, mm(200)), greatest(a, 0.0), a * abs(b / c) ** (1 / 3)),
            *(
                a * (0.3 * root(stress / MPA) * MPA) / stress,
                a * ((stress / MPA / 3) * MPA / stress),
            ),
        ]
    )


@pytest.mark.parametrize("units", SYSTEMS)
def test_any_printed_expression_gives_its_printed_result(units):
    rng, names = random.Random(units), iter(range(10**6))
    steps = [named(f"x_{n}", random_length(rng, names, 3), "Trial") for n in range(100)]
    (part,) = read_parts(page_of([Part("Trial", steps)], units))
    assert part.evaluated >= 80
