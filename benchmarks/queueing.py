"""A short request on one worker, alone and behind long ones."""

import socket
import sys
import time
from contextlib import ExitStack, contextmanager
from statistics import median
from typing import NamedTuple

import orjson

from benchmarks.harness import column, connect, duration, exchange, loads, table
from benchmarks.towers import framed_tower
from tests.live import serving

CALLS, SCHEDULES = 50, 16
PAUSE = 0.1  # seconds between calls, so that they meet the schedules at every stage


class Times(NamedTuple):
    """In seconds. The first two are medians."""

    alone: float
    behind: float
    worst: float


@contextmanager
def unanswered(port, route, body, count):
    """Post a request many times. The clients hang up at the end, and so stop what is left."""
    content = orjson.dumps(body)
    head = f"POST /{route} HTTP/1.1\r\nHost: x\r\nContent-Length: {len(content)}\r\n\r\n"
    with ExitStack() as clients:
        for _ in range(count):
            client = clients.enter_context(socket.create_connection(("127.0.0.1", port), 30))
            client.sendall(head.encode() + content)
        yield


def _biaxial_times(connection):
    times = []
    for run in range(CALLS):
        body = {"units": "US", "column": column(run), "loads": loads(1)}
        seconds, status, answer = exchange(connection, "biaxial-check", body)
        assert status == 200, answer[:300]
        times.append(seconds)
        time.sleep(PAUSE)
    return times


def biaxial_behind_schedules(kind="gunicorn"):
    """Time `/biaxial-check` of one load, alone and once sixteen schedules of 360 columns are sent."""
    building = framed_tower("ACI 318M-19", 10, 6, 6) | {"by": "line"}
    with serving("--server", kind) as server, connect(server.port) as connection:
        alone = _biaxial_times(connection)
        with unanswered(server.port, "schedule", building, SCHEDULES):
            behind = _biaxial_times(connection)
            assert server.output().count('"/schedule"') < SCHEDULES, "the schedules ended too soon"
    return Times(median(alone), median(behind), max(behind))


if __name__ == "__main__":
    kinds = sys.argv[1:] or ["gunicorn", "waitress"]
    rows = ((kind, *map(duration, biaxial_behind_schedules(kind))) for kind in kinds)
    table(["Server", "Alone", "Behind sixteen schedules", "At worst"], rows)
