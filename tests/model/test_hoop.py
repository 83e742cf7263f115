"""The hoop and the set of ties that are kept with a cage follow the ties that it is tried with."""

from dataclasses import replace

import numpy as np
import pytest

from service.core.outline import Rectangle
from service.model.cage import BarSize, Cage
from service.model.column import Column, Concrete, SteelGrade, Transverse
from service.model.hoop import outer_hoop
from service.model.tie_set import tie_set

TIE = BarSize("10 mm", 10.0, 78.5)


def eight_bars(nudge=0.0):
    """Three on each face, anticlockwise from the lower left, which may stand off its corner."""
    x, y = [-150.0 + nudge, 0, 150, 150, 150, 0, -150, -150], [-1, -1, -1, 0, 1, 1, 1, 0]
    cage = Cage.of_size(np.array([x, 100.0 * np.array(y)]), BarSize("20 mm", 20, 314), 1, False)
    steel = SteelGrade(420, 420, 200_000)
    return Column(Rectangle(500, 500), cage, Concrete(30), steel, Transverse(TIE))


@pytest.mark.parametrize("nudge", [0.0, 1.0])
def test_the_sides_run_from_corner_to_corner_whether_or_not_the_bars_make_a_true_box(nudge):
    hoop = outer_hoop(eight_bars(nudge))
    assert (hoop.sides, hoop.loose) == ([[0, 7, 6], [6, 5, 4], [2, 3, 4], [0, 1, 2]], [])


def test_one_cage_has_a_hoop_for_each_kind_of_tie_and_each_outline():
    tied = eight_bars()
    wound = replace(tied, transverse=Transverse(TIE, spiral=True))
    narrow = replace(wound, outline=Rectangle(400, 300))  # no circle round the bars fits
    columns = tied, wound, narrow, tied
    assert [outer_hoop(each).circular for each in columns] == [False, True, False, False]


def test_one_hoop_has_a_set_for_each_choice_of_crossties():
    hoop = outer_hoop(column := eight_bars())
    sets = [tie_set(column, hoop, tied) for tied in ((), (1, 5), (1, 3, 5, 7), ())]
    assert [each.legs for each in sets] == [(2, 2), (2, 3), (3, 3), (2, 2)]
    assert [each.hx for each in sets] == [300, 200, 150, 300]
