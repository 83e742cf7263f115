"""A keep-alive client, and the requests that the benchmarks share."""

import http.client
import platform
import random
import re
from contextlib import closing
from math import cos, pi, sin
from pathlib import Path
from time import perf_counter

import orjson
import psutil


def connect(port):
    return closing(http.client.HTTPConnection("127.0.0.1", port, timeout=120))


def exchange(connection, route, body=None, headers=None):
    """Seconds from the first byte sent to the last byte read, the status, and the answer."""
    if isinstance(body, dict):
        body = orjson.dumps(body)
    started = perf_counter()
    connection.request("POST" if body else "GET", f"/{route}", body, headers or {})
    response = connection.getresponse()
    answer = response.read()
    return perf_counter() - started, response.status, answer


def best_round_trip(connection, route, make_body, runs, headers=None):
    """`make_body` gets the run's number, so that no two requests have the same section."""
    times = []
    for run in runs:
        seconds, status, answer = exchange(connection, route, make_body(run), headers)
        assert status == 200, answer[:300]
        times.append(seconds)
    return min(times)


def best_of(runs, job):
    times = []
    for _ in range(runs):
        started = perf_counter()
        job()
        times.append(perf_counter() - started)
    return min(times)


def column(run=0, b=20.0):
    """20 x 24 in with 4 x 4 #9, a hair wider on each run."""
    return {
        "section": {"shape": "rectangle", "b": b + run / 1000, "h": 24},
        "concrete": {"fc": 5},
        "steel": {"fy": 60},
        "bars": {"layout": "perimeter", "size": "#9", "nx": 4, "ny": 4, "cover_to_center": 2.5},
    }


def many_sided(vertices, bars, lobes=0):
    """A 30 ft pier, round or with re-entrant lobes."""

    def ring(count, radius):
        angles = [2 * pi * at / count for at in range(count)]
        radii = [radius * (1 + 0.2 * sin(lobes * angle)) for angle in angles]
        return [{"x": r * cos(a), "y": r * sin(a)} for r, a in zip(radii, angles, strict=True)]

    return column() | {
        "section": {"shape": "polygon", "outline": ring(vertices, 180)},
        "bars": {"layout": "explicit", "bars": [at | {"size": "#3"} for at in ring(bars, 165)]},
    }


def loads(count, seed=0, P=1300, M=500):
    """Biaxial, from tension to near the cap, and on both sides of the surface."""
    rng = random.Random(seed)
    return [
        {
            "name": f"LC{at % 50}",
            "P": round(rng.uniform(-0.2 * P, P), 2),
            "Mx": round(rng.uniform(-M, M), 2),
            "My": round(rng.uniform(-0.8 * M, 0.8 * M), 2),
        }
        for at in range(count)
    ]


def building(members, each, run=0):
    """Twenty types from 18 to 27.5 in wide."""
    every = loads(members * each)
    return {
        "units": "US",
        "column_types": {f"C{n}": column(run, b=18 + n / 2) for n in range(20)},
        "members": [
            {"id": f"L{n // 100}/C{n % 100}", "type": f"C{n % 20}", "loads": every[n::members]}
            for n in range(members)
        ],
    }


def megabytes(process):
    return process.memory_info().rss / 1e6


def peak_megabytes(process):
    status = Path(f"/proc/{process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6


def machine():
    cpuinfo = Path("/proc/cpuinfo")
    model = cpuinfo.exists() and re.search(r"model name\s*: (.*)", cpuinfo.read_text())
    name = model[1] if model else platform.processor()
    return f"{name}, {psutil.cpu_count()} cores, Python {platform.python_version()}"


def table(head, rows):
    for cells in (head, ["---"] * len(head), *rows):
        print(f"| {' | '.join(map(str, cells))} |", flush=True)
    print()


def duration(seconds):
    return f"{seconds:.3g} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"
