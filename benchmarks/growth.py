"""Time and memory of /biaxial-check at ten times the loads, the bars and the vertices."""

from benchmarks.harness import (
    best_round_trip,
    connect,
    duration,
    loads,
    many_sided,
    megabytes,
    peak_megabytes,
    table,
)
from tests.live import serving

SIZES = [(1000, 100, 100), (10_000, 100, 100), (1000, 1000, 100), (1000, 100, 1000)]


def measure(count, bars, vertices):
    body = {"units": "US", "column": many_sided(vertices, bars), "loads": loads(count, 0, 2e5, 5e5)}
    with serving() as server, connect(server.port) as connection:
        best_round_trip(connection, "health", lambda _: None, range(3))
        (worker,) = server.workers()
        idle = megabytes(worker)
        seconds = best_round_trip(connection, "biaxial-check", lambda _: body, range(3))
        return duration(seconds), f"{idle:.0f} MB", f"{peak_megabytes(worker):.0f} MB"


if __name__ == "__main__":
    rows = ([*(f"{n:,}" for n in size), *measure(*size)] for size in SIZES)
    table(["Loads", "Bars", "Vertices", "Time", "Worker idle", "Worker at peak"], rows)
