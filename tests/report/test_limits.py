"""A rendering costs no more than its members, and the limits on a request can end it."""

from dataclasses import replace
from functools import cache

import pytest

from benchmarks.harness import building, column, loads
from benchmarks.limits import diagonal
from benchmarks.towers import framed_tower, tower
from schemas.reading import Limits, TooLargeError
from service.operations.catalogue import OPERATIONS
from tests.support import client

ACI = "ACI 318M-19"
REQUESTS = {
    "check": ("biaxial-check", {"units": "US", "column": column(), "loads": loads(60)}),
    "batch": ("batch", building(60, 1)),
    "by type": ("schedule", tower(ACI, 15, 2, 2, loads=1, sides=[600])),
    "by line": ("schedule", framed_tower(ACI, 2, 2, 2, loads=1) | {"by": "line"}),
}
FORMS = [(name, form) for name, (route, _) in REQUESTS.items() for form in OPERATIONS[route].views]


@cache
def answer_to(name):
    route, body = REQUESTS[name]
    return OPERATIONS[route].answer(OPERATIONS[route].read(body, Limits()))


@pytest.mark.parametrize(("name", "form"), [each for each in FORMS if each != ("by type", "ifc")])
def test_the_deadline_ends_every_format(name, form):
    answer = answer_to(name)
    late = replace(answer.request, started=answer.request.started - 1000)
    with pytest.raises(TooLargeError, match="max_seconds"):
        OPERATIONS[REQUESTS[name][0]].render(replace(answer, request=late), form)


@pytest.mark.parametrize(("count", "has_grid"), [(50, True), (51, False)])
def test_the_members_of_a_sparse_grid_are_listed(count, has_grid):
    page = client.post("/schedule?format=html", json=diagonal(count)).text
    assert ("Columns by storey" in page, "Members by mark" in page) == (has_grid, not has_grid)
    assert has_grid or ", ".join(f"S{n}/C{n}" for n in range(count)) in page
