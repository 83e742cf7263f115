"""What a structure adds to a batch of whole members, and how that grows with the building."""

from contextlib import ExitStack
from itertools import product

import orjson

from benchmarks.harness import connect, duration, exchange, peak_megabytes, table
from benchmarks.whole_members import slender_building
from tests.live import serving

BAY, STOREY, LINES = 240, 168, 10  # in; a hundred columns to a storey


def point(i, j, level):
    return {"x": BAY * i, "y": BAY * j, "z": STOREY * level}


def framed(model):
    """The same members on a grid, with a beam in every bay and a slab at every floor."""
    grid = list(product(range(LINES), repeat=2))
    members = []
    for number, member in enumerate(model["members"]):
        level, (i, j) = number // len(grid), grid[number % len(grid)]
        ends = {"bottom": point(i, j, level), "top": point(i, j, level + 1)}
        members.append({key: member[key] for key in ("id", "type", "loads")} | ends)
    floors, last = range(1, len(members) // len(grid) + 1), LINES - 1
    bays = [((i, j), (i + 1, j)) for i, j in grid if i < last]
    bays += [(start[::-1], end[::-1]) for start, end in bays]
    corners = [(0, 0), (last, 0), (last, last), (0, last)]
    structure = {
        "beam_types": {f"B{h}": {"b": 14, "h": h, "concrete": {"fc": 4}} for h in (20, 24, 28)},
        "beams": [
            {"id": n, "type": f"B{20 + n % 3 * 4}", "start": point(*a, z), "end": point(*b, z)}
            for n, (z, (a, b)) in enumerate(product(floors, bays))
        ],
        "slabs": [
            {"outline": [point(*at, z) for at in corners], "z": STOREY * z, "thickness": 7}
            for z in floors
        ],
        "supports": [{"at": point(*at, 0), "kind": "fixed"} for at in grid],
    }
    return model | {"members": members, "structure": model["structure"] | structure}


def in_turns(models, runs):
    """Each model's best time and peak memory, on a server of its own.

    They take turns, so that a slow spell of the machine falls on both.
    """
    bodies, times = list(map(orjson.dumps, models)), [[] for _ in models]
    with ExitStack() as started:
        servers = [started.enter_context(serving()) for _ in models]
        for _ in range(runs):
            for server, body, own in zip(servers, bodies, times, strict=True):
                with connect(server.port) as connection:
                    seconds, status, answer = exchange(connection, "batch", body)
                assert status == 200, answer[:300]
                own.append(seconds)
        peaks = [f"{peak_megabytes(server.workers()[0]):.0f} MB" for server in servers]
    return zip(map(min, times), peaks, strict=True)


def trials():
    for members in (500, 5000):
        model = slender_building(members) | {"scope": "member", "structure": {"second_order": True}}
        (bare, bare_peak), (whole, peak) = in_turns([model, framed(model)], 5)
        yield (
            f"{members:,}",
            duration(bare),
            duration(whole),
            f"{whole / bare:.2f}",
            bare_peak,
            peak,
        )


if __name__ == "__main__":
    head = [
        "Columns",
        "Given lu",
        "With a structure",
        "Ratio",
        "Peak, given lu",
        "With a structure",
    ]
    table(head, trials())
