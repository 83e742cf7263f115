"""The garbage collector runs again after a batch, however that ends."""

import gc

import pytest

from service.operations.collector import collector_paused
from tests.checks.structure.parts import column, model
from tests.support import client


@pytest.mark.parametrize(("more", "status"), [({}, 200), ({"loads_of": "none such"}, 422)])
def test_it_runs_after_a_batch(more, status):
    answer = client.post("/batch", json=model([column("A", 0, 3000)], more))
    assert (answer.status_code, gc.isenabled()) == (status, True)


def test_a_request_that_overlaps_another_does_not_prolong_the_pause():
    first, second = collector_paused(), collector_paused()
    with first:
        assert not gc.isenabled()
        second.__enter__()
    assert gc.isenabled()
    second.__exit__(None, None, None)
    assert gc.isenabled()
