"""What a structure adds to a batch of whole members, and how that grows with the building."""

from itertools import product

from benchmarks.harness import duration, table
from benchmarks.turns import in_turns
from benchmarks.whole_members import slender_building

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


def trials():
    for members in (500, 5000):
        model = slender_building(members) | {"scope": "member", "structure": {"second_order": True}}
        bare, whole = in_turns([("batch", model), ("batch", framed(model))], 5)
        times = duration(bare.seconds), duration(whole.seconds)
        peaks = f"{bare.peak:.0f} MB", f"{whole.peak:.0f} MB"
        yield f"{members:,}", *times, f"{whole.seconds / bare.seconds:.2f}", *peaks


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
