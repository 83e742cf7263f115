"""Published and textbook figures, through HTTP."""

import pytest

from tests import verification
from tests.cases import GROUPS

CASES = [case for cases in GROUPS.values() for case in cases]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.title[-48:])
def test_every_figure(case):
    wrong = [
        (figure.label, figure.compute(), figure.expected)
        for figure in case.figures
        if abs(figure.compute() - figure.expected) > figure.tolerance
    ]
    assert case.figures
    assert not wrong


def test_the_verification_page_is_current():
    assert verification.PAGE.read_text(encoding="utf-8") == verification.page(), "make generated"
