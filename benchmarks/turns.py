"""Requests timed side by side, each on a worker of its own."""

from contextlib import ExitStack
from typing import NamedTuple

import orjson

from benchmarks.harness import connect, exchange, peak_megabytes
from tests.live import serving


class Measured(NamedTuple):
    seconds: float  # the best of its turns
    peak: float  # of the worker's memory, in MB
    answer: bytes


def in_turns(requests, runs):
    """Each request is a route and a body. They take turns, so that a slow spell falls on all."""
    bodies, tries = [orjson.dumps(body) for _, body in requests], [[] for _ in requests]
    with ExitStack() as started:
        servers = [started.enter_context(serving()) for _ in requests]
        for _ in range(runs):
            for server, (route, _), body, own in zip(servers, requests, bodies, tries, strict=True):
                with connect(server.port) as connection:
                    seconds, status, answer = exchange(connection, route, body)
                assert status == 200, answer[:300]
                own.append(Measured(seconds, peak_megabytes(server.workers()[0]), answer))
    return [own[-1]._replace(seconds=min(own).seconds) for own in tries]
