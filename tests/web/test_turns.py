"""The order in which a worker calculates. Events hold each request where the test wants it."""

import gc
import gzip
import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from math import inf
from threading import Event

import pytest

from schemas.reading import Limits, TooLargeError
from service.app import create_app
from service.operations.collector import collector_paused
from service.settings import Settings
from service.web import footprint
from service.web import turns as module
from service.web.turns import LANES, Busy, ClientGone, Turns
from tests.live import wait_for
from tests.support import EXAMPLES, SQUARE, circle, example

SHORT, MEDIUM, LONG = 0, 100_000, 10_000_000  # bytes of a body
UNTIMED = [replace(lane, seconds=inf) for lane in LANES]


def stays():
    return False


@pytest.fixture
def pool():
    with ThreadPoolExecutor(8) as threads:
        yield threads


@contextmanager
def held(turns, pool, size):
    """Keep a request of this size running."""
    begun, release = Event(), Event()
    running = pool.submit(turns.run, lambda _: (begun.set(), release.wait(60)), size, stays)
    assert begun.wait(60)
    try:
        yield
    finally:
        release.set()
        running.result()


def queued(turns, pool, work, size=LONG, has_gone=stays):
    before = sum(map(len, turns.waiting))
    future = pool.submit(turns.run, work, size, has_gone)
    wait_for(lambda: sum(map(len, turns.waiting)) > before or future.done())
    return future


def is_idle(turns):
    return not any(turns.running) and not any(turns.waiting)


def app_with(lanes=UNTIMED, **settings):
    app = create_app(Settings(**settings))
    app.extensions["turns"].lanes = lanes
    return app, app.extensions["turns"]


def test_long_requests_run_singly_in_order_and_shorter_ones_pass_them(pool):
    turns, order = Turns(Settings(threads=1), UNTIMED), []
    with held(turns, pool, LONG):
        waiting = [queued(turns, pool, lambda _, n=n: order.append(n)) for n in range(4)]
        turns.run(lambda _: order.append("short"), SHORT, stays)
        turns.run(lambda _: order.append("medium"), MEDIUM, stays)
    for each in waiting:
        each.result()
    assert order == ["short", "medium", 0, 1, 2, 3]
    assert is_idle(turns)


def test_one_that_proves_long_starts_again_and_keeps_its_place(pool):
    turns, order, begun, go_on = Turns(Settings(), UNTIMED), [], Event(), Event()

    def proves_long(limits):
        order.append("start")
        begun.set()
        go_on.wait(60)
        limits.enforce("max_bars", 2000)
        order.append("first")

    with held(turns, pool, LONG):
        first = pool.submit(turns.run, proves_long, SHORT, stays)
        assert begun.wait(60)
        second = queued(turns, pool, lambda _: order.append("second"))
        go_on.set()
        wait_for(lambda: len(turns.waiting[2]) == 2)
        assert turns.running == [0, 0, 1]
    first.result(), second.result()
    assert order == ["start", "start", "first", "second"]


@pytest.mark.parametrize(("used", "lane"), [(0.04, 0), (0.06, 1), (0.6, 2)])
def test_time_moves_a_request_to_a_free_lane_without_a_new_start(monkeypatch, used, lane):
    turns, clock = Turns(Settings()), [100.0]
    monkeypatch.setattr(module, "thread_time", lambda: clock[-1])

    def work(limits):
        clock.append(100 + used)
        limits.check_in()
        return turns.running.index(1)

    assert (turns.run(work, SHORT, stays), len(clock)) == (lane, 2)
    assert is_idle(turns)


def test_only_a_few_wait_with_what_they_have_built(pool):
    turns, starts = Turns(Settings(threads=2), UNTIMED), []

    def work(name, limits):
        starts.append(name)
        limits.enforce("max_loads", 600)

    with held(turns, pool, MEDIUM):
        waiting = [queued(turns, pool, lambda at, n=n: work(n, at), SHORT) for n in "abc"]
    for each in waiting:
        each.result()
    assert starts == ["a", "b", "c", "c"]


def test_long_work_stands_aside_until_a_short_request_ends(monkeypatch, pool):
    monkeypatch.setattr(module, "MOST_ASIDE", 60)
    turns, aside = Turns(Settings(), UNTIMED), Event()
    stand_aside = turns.stand_aside
    turns.stand_aside = lambda *given: (aside.set(), stand_aside(*given))
    with held(turns, pool, SHORT):
        long = pool.submit(turns.run, lambda at: (at.check_in(), turns.running[0])[1], LONG, stays)
        assert aside.wait(60)
    assert long.result() == 0


def test_endless_short_requests_leave_long_work_a_quarter_of_the_time(monkeypatch, pool):
    turns, worked, aside = Turns(Settings(), UNTIMED), [], []
    monkeypatch.setattr(module, "thread_time", lambda: sum(worked))
    monkeypatch.setattr(module, "monotonic", lambda: sum(worked) + sum(aside))
    turns.stand_aside = lambda _, seconds: aside.append(seconds)

    def ten_seconds_of_work(limits):
        for _ in range(100):
            worked.append(0.1)
            limits.check_in()

    with held(turns, pool, SHORT):
        turns.run(ten_seconds_of_work, LONG, stays)
    assert sum(aside) == pytest.approx(30, abs=0.5)


def test_a_client_that_goes_loses_its_place_or_its_turn(monkeypatch, pool):
    monkeypatch.setattr(module, "LOOK_SECONDS", 0.001)
    turns, gone, begun = Turns(Settings(), UNTIMED), Event(), Event()

    def endless(limits):
        begun.set()
        wait_for(limits.check_in)

    running = pool.submit(turns.run, endless, LONG, gone.is_set)
    assert begun.wait(60)
    waiting = queued(turns, pool, pytest.fail, has_gone=gone.is_set)
    patient = queued(turns, pool, lambda _: "done")
    gone.set()
    assert [type(each.exception()) for each in (running, waiting)] == [ClientGone] * 2
    assert (patient.result(), is_idle(turns)) == ("done", True)


def test_a_stopping_worker_refuses_what_it_cannot_finish(pool):
    turns = Turns(Settings(shutdown_timeout=0), UNTIMED)
    jobs = [pool.submit(turns.run, lambda at: wait_for(at.check_in), LONG, stays) for _ in "ab"]
    wait_for(lambda: turns.waiting[2])
    turns.close_soon()
    assert [type(each.exception()) for each in jobs] == [Busy] * 2
    assert is_idle(turns)


@pytest.mark.parametrize("setting", ["queue_length", "queue_timeout"])
def test_the_excess_is_told_when_to_come_back(pool, setting):
    app, turns = app_with(**{setting: 0})
    with held(turns, pool, LONG):
        answer = app.test_client().post("/axial-capacity", data=b" " * LONG)
        assert app.test_client().get("/health").status_code == 200
    assert (answer.status_code, answer.json["status"]) == (503, 503)
    assert (answer.headers["Retry-After"], is_idle(turns)) == ("10", True)


@pytest.mark.parametrize(
    ("route", "body", "status"),
    [
        *((route, example(route), 200) for route in ("batch", "design", "schedule")),
        ("axial-capacity", circle(200, "#3", 700), 503),
        ("biaxial-check", circle(200, "#3", 500) | {"loads": [{"P": 1, "Mx": 1}] * 2500}, 503),
    ],
)
def test_a_request_is_judged_by_its_cost_and_not_its_route(pool, route, body, status):
    app, turns = app_with(queue_length=0)
    with held(turns, pool, LONG):
        assert app.test_client().post(f"/{route}", json=body).status_code == status


def test_a_packed_body_is_judged_as_it_unpacks(pool):
    app, turns = app_with()
    packed = gzip.compress(json.dumps(SQUARE).encode() + b" " * (2 << 20))
    with held(turns, pool, LONG):
        answer = pool.submit(app.test_client().post, "/axial-capacity", data=packed)
        wait_for(lambda: turns.waiting[2])
    assert answer.result().json["Po"] == 1534


@pytest.mark.parametrize("route", ["batch", "column-check", "design", "schedule"])
def test_an_answer_is_the_same_after_a_new_start(pool, route):
    body = (EXAMPLES / f"{route}.json").read_bytes()
    hasty = [replace(lane, most={**lane.most, "max_work": 0}) for lane in UNTIMED[:2]]
    app, turns = app_with([*hasty, UNTIMED[2]])
    with held(turns, pool, LONG):
        answer = pool.submit(app.test_client().post, f"/{route}", data=body)
        wait_for(lambda: turns.waiting[2])
    assert answer.result().data == create_app().test_client().post(f"/{route}", data=body).data


def test_a_request_that_swells_is_ended(monkeypatch):
    monkeypatch.setattr(module, "LOOK_SECONDS", 0)
    turns, resident = Turns(Settings(Limits(max_memory_bytes=500 << 20))), [300 << 20]
    monkeypatch.setattr(footprint, "resident_bytes", lambda: sum(resident))
    monkeypatch.setattr(footprint, "_clear", lambda: sum(resident))

    def swelling(limits):
        for _ in range(20):
            resident.append(100 << 20)
            limits.check_in()

    with pytest.raises(TooLargeError, match="max_memory_bytes"):
        turns.run(swelling, LONG, stays)
    assert sum(resident) == 900 << 20


def test_the_collector_runs_for_a_request_that_overlaps_a_batch():
    with collector_paused():
        assert not gc.isenabled()
        assert Turns(Settings()).run(lambda _: gc.isenabled(), SHORT, stays)
