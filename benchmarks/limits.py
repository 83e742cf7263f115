"""Requests at and past each limit, to a worker whose address space and CPU time are capped."""

import gzip
import io
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import chain
from zipfile import ZIP_DEFLATED, ZipFile

import orjson
import psutil

from benchmarks.buildings import multipart
from benchmarks.harness import (
    building,
    column,
    connect,
    duration,
    exchange,
    loads,
    many_sided,
    peak_megabytes,
    table,
)
from benchmarks.towers import tower
from tests.live import serving

ADDRESS_SPACE, CPU_SECONDS = 1500 << 20, 120
ACI, EVERY_LOAD = "ACI 318M-19", {"detail": "all"}


def body(column, **rest):
    return {"units": "US", "column": column, **rest}


def bomb():
    out = io.BytesIO()
    with ZipFile(out, "w", ZIP_DEFLATED) as archive, archive.open("xl/workbook.xml", "w") as part:
        for _ in range(1000):
            part.write(b" " * 1_000_000)
    return out.getvalue()


def junk(size):
    """Bodies of about `size` bytes, each costly to parse in its own way."""

    def many(item, head=b"[", tail=b"0]"):
        return head + item * (size // len(item)) + tail

    yield "empty arrays", many(b"[],")
    yield "small objects", many(b'{"a":1},')
    yield "short strings", many(b'"ab",')
    yield "numbers", many(b"1.5,")
    yield "nested arrays", many(b"[" * 100 + b"]" * 100 + b",")
    yield "nested objects", many(b'{"a":' * 100 + b"0" + b"}" * 100 + b",")
    yield "distinct keys", b"{%s}" % b",".join(b'"%07d":1.5' % n for n in range(size // 14))
    yield "one key repeated", many(b'"ab":"cd",', b"{", b'"e":0}')
    yield "objects that repeat a key", many(b'{"a":1,"a":2},')
    yield "one string", many(b"a", b'["', b'"]')
    yield "one string with an emoji", many(b"a", b'{"a":0,"a":"', '\N{BRICK}"}'.encode())
    yield "UTF-16", ('["' + "\u67f1" * (size // 2) + '\N{BRICK}"]').encode("utf-16")
    yield "gzip of small objects", gzip.compress(many(b'{"a":1},'), 1)


def diagonal(count):
    """A building in which no two members share a storey or a line."""
    model = tower(ACI, 1, 1, 1, loads=1)
    return model | {"members": [model["members"][0] | {"id": f"S{n}/C{n}"} for n in range(count)]}


def crowds():
    """Requests that are all sent at once."""
    overloaded = "schedule", tower(ACI, 10, 6, 6, overload=1.6, sides=[800])
    yield "Twelve schedules of 360 columns, some overloaded", [overloaded] * 12
    largest = "biaxial-check", body(many_sided(1000, 2000), loads=loads(1))
    medium = "interaction-surface", body(column(), meridians=400, points=250)
    short = "biaxial-check", body(many_sided(100, 200), loads=loads(150, 0, 2e5, 5e5))
    mix = [("batch", building(50_000, 5))] * 2 + [largest] * 4 + [medium] * 8 + [short] * 32
    yield "46 of the largest in every lane", mix


def trials():
    check, small, huge = "biaxial-check", column(), many_sided(1000, 2000, lobes=5)
    yield "65 MB body", check, b" " * (65 << 20)
    for kind, content in junk(60 << 20):
        yield f"60 MB of junk: {kind}", "batch", content
    yield "4.9 million values", check, b"[" + b'{"a":1},' * 2_450_000 + b"1]"
    yield "Nested 100,000 deep", check, b"[" * 100_000 + b"]" * 100_000
    yield "1,001 vertices", check, body(many_sided(1001, 8), loads=loads(1))
    yield "2,001 bars", check, body(many_sided(8, 2001), loads=loads(1))
    yield "10^15 points", "interaction-curve", body(small, points=10**15)
    yield "5,000 x 5,000 surface", "interaction-surface", body(small, meridians=5000, points=5000)
    yield "10,001 loads", check, body(small, loads=loads(10_001))
    yield "250,000 loads in a batch", "batch", building(50_000, 5)
    yield "250,001 loads in a batch", "batch", building(1, 250_001)
    yield "Workbook that unpacks to 1 GB", "batch", *multipart(orjson.dumps(building(0, 0)), bomb())
    yield "Past the work budget", check, body(huge, loads=loads(2501, 0, 2e5, 5e5))
    yield "At the work budget", check, body(huge, loads=loads(2500, 0, 2e5, 5e5))
    yield "Largest curve", "interaction-curve", body(huge, angle=30, points=5000)
    yield "Largest surface", "interaction-surface", body(small, meridians=400, points=250)
    methods = ["reciprocal_load", "load_contour"]
    yield "10,000 loads, all methods", check, body(small, loads=loads(10_000), methods=methods)
    yield "16,000 storeys of one column, as HTML", "schedule?format=html", diagonal(16_000)
    yield "50,000 loads, each in a workbook", "batch?format=xlsx", building(1000, 50) | EVERY_LOAD


def _send(port, route, content, headers=None):
    with connect(port) as connection:
        seconds, status, answer = exchange(connection, route, content, headers)
    return seconds, f"{status} {orjson.loads(answer)['limit']}" if status == 413 else str(status)


def run(title, requests):
    with serving() as server, ThreadPoolExecutor(len(requests)) as pool:
        (worker,) = server.workers()
        worker.rlimit(psutil.RLIMIT_AS, (ADDRESS_SPACE,) * 2)
        worker.rlimit(psutil.RLIMIT_CPU, (CPU_SECONDS,) * 2)
        times, statuses = zip(
            *pool.map(lambda each: _send(server.port, *each), requests), strict=True
        )
        assert _send(server.port, "health", None)[1] == "200"
        assert server.workers() == [worker]
        counts = (f"{n} x " * (n > 1) + status for status, n in Counter(statuses).items())
        return title, ", ".join(counts), duration(max(times)), f"{peak_megabytes(worker):.0f} MB"


if __name__ == "__main__":
    every = chain(((title, [request]) for title, *request in trials()), crowds())
    table(["Request", "Answer", "Time", "Worker at peak"], (run(*trial) for trial in every))
