"""Whole HTTP round trips to one worker, beside the peers timed in their own process."""

from functools import partial
from importlib.metadata import version
from itertools import count

from benchmarks import peers
from benchmarks.harness import (
    best_of,
    best_round_trip,
    building,
    column,
    connect,
    duration,
    loads,
    machine,
    table,
)
from tests.live import serving


def request(**rest):
    return lambda run: {"units": "US", "column": column(run), **rest}


BUILDING = building(2000, 50)


def batch(run):
    return BUILDING | {"column_types": building(0, 0, run)["column_types"]}


def design(run):
    bars = {"layout": "perimeter", "cover": 1.5}
    return request(loads=loads(50))(run) | {"column": column(run) | {"bars": bars}}


SECONDS = 20  # for each job. The contestants take turns, so that a noisy spell hurts them alike
TURN = 0.25  # seconds, so that each runs with warm caches
ONE_LOAD = [{"P": 500, "Mx": 300, "My": 150}]
JOBS = [
    ("100-point curve", "interaction-curve", request(), "curve", 1),
    ("36 x 50 surface", "interaction-surface", request(), "surface", 1),
    ("1 biaxial load", "biaxial-check", request(loads=ONE_LOAD), "load", 1),
    ("1,000 biaxial loads", "biaxial-check", request(loads=loads(1000)), "load", 1000),
    ("100,000 loads in a batch", "batch", batch, "load", 100_000),
]


def race(ours, theirs):
    """The best time of each, given equal time to run in."""
    runs, times = count(), ([], [])
    while min(map(sum, times)) < SECONDS / 2 or min(map(len, times)) < 3:
        for own, job in zip(
            times, (lambda: ours([next(runs)]), lambda: best_of(1, theirs)), strict=True
        ):
            until = max(map(sum, times)) + TURN * (own is times[0])
            while sum(own) < until:
                own.append(job())
    return map(min, times)


def main():
    fibre, mesh = peers.structuralcodes_jobs(), peers.concreteproperties_jobs()
    rows = []
    with serving() as server, connect(server.port) as connection:
        floor = best_round_trip(connection, "health", lambda _: None, range(1000))
        rows.append(["Empty round trip (`/health`)", duration(floor), "", ""])
        for title, route, body, job, calls in JOBS:
            ours, theirs = race(partial(best_round_trip, connection, route, body), fibre[job])
            slowest = best_of(2, mesh[job]) if job in mesh else None
            beside = [
                f"{duration(calls * each)} ({calls * each / ours:,.1f}x)" if each else ""
                for each in (theirs, slowest)
            ]
            rows.append([title, duration(ours), *beside])
        designing = best_round_trip(connection, "design", design, range(20))
        rows.append(["A design for 50 loads", duration(designing), "", ""])
    print(machine(), end="\n\n")
    names = [f"{peer} {version(peer)}" for peer in ("structuralcodes", "concreteproperties")]
    table(["Job", "colcheck", *names], rows)


if __name__ == "__main__":
    main()
