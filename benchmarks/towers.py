"""Ordinary buildings to schedule: a grid of columns whose loads add up from the roof."""

import random
from itertools import product

BAY, STOREY = 7000, 3400  # mm
SIDES = range(450, 901, 50)
_COMBINATIONS = ((1.0, 0.0), (0.85, 1.0), (0.85, -1.0), (0.55, 1.0), (0.55, -1.0))  # gravity, wind


def _loads(rng, count, side, squash):
    """Gravity moments, with wind about x and y in turn. `squash` is the greatest P over f'c Ag."""
    P, loads = squash * 35 * side**2 / 1000, []
    M = 35 * side**3 / 1e6
    gravity = [rng.uniform(-0.025, 0.025) * M for _ in "xy"]
    for number in range(count):
        share, wind = _COMBINATIONS[number % len(_COMBINATIONS)]
        top = [share * each * rng.uniform(0.8, 1) for each in gravity]
        top[number // len(_COMBINATIONS) % 2] += wind * rng.uniform(0.03, 0.06) * M
        bottom = [-each * rng.uniform(0.6, 1) for each in top]
        shears = [(one - other) / STOREY * 1000 for one, other in zip(top, bottom, strict=True)]
        forces = P * share * rng.uniform(0.9, 1), *top, *bottom, *shears
        names = "P", "Mx_top", "My_top", "Mx_bottom", "My_bottom", "Vy", "Vx"
        rounded = (round(each, 1) for each in forces)
        loads.append({"name": f"U{number + 1}", **dict(zip(names, rounded, strict=True))})
    return loads


def tower(code, storeys, across, along, loads=20, overload=1.0, sides=SIDES, cover=None):
    """Sections step down with height, and no two members have the same loads. It has no geometry."""
    rng, members = random.Random(1), []
    for level, (i, j) in product(range(storeys), product(range(across), range(along))):
        on_edges = (i in (0, across - 1)) + (j in (0, along - 1))
        carried = (1 - level / storeys) * (1, 0.6, 0.35)[on_edges]  # of the heaviest column's load
        needed = sides[-1] * carried**0.5
        side = next(each for each in sides if each >= needed)
        squash = 0.56 * (needed / side) ** 2 * rng.uniform(0.85, 1.05) * overload
        own = _loads(rng, loads, side, squash)
        members.append({"id": f"L{level + 1}/C{i}-{j}", "type": f"S{side}", "loads": own})
    bars = {"layout": "perimeter"} | (cover or {"cover": 40})
    materials = {"concrete": {"fc": 35}, "steel": {"fy": 420 if "ACI" in code else 500}}
    types = {
        f"S{side}": {"section": {"shape": "rectangle", "b": side, "h": side}, "bars": bars}
        | materials
        for side in sides
    }
    return {
        "units": "SI",
        "code": code,
        "column_types": types,
        "members": members,
        "slenderness": {"lu": STOREY - 600},
        "structure": {"second_order": True},
    }


def framed_tower(code, storeys, across, along, **options):
    """The same, standing on a grid with a beam in every bay and a slab at every floor."""
    model = tower(code, storeys, across, along, **options)
    del model["slenderness"]
    model["by"] = "line"
    grid = list(product(range(across), range(along)))

    def at(i, j, level):
        return {"x": BAY * i, "y": BAY * j, "z": STOREY * level}

    for member, (level, place) in zip(model["members"], product(range(storeys), grid), strict=True):
        member |= {"bottom": at(*place, level), "top": at(*place, level + 1)}
    bays = [((i, j), (i + 1, j)) for i, j in grid if i < across - 1]
    bays += [((i, j), (i, j + 1)) for i, j in grid if j < along - 1]
    floors = range(1, storeys + 1)
    corners = [(0, 0), (across - 1, 0), (across - 1, along - 1), (0, along - 1)]
    model["structure"] |= {
        "beam_types": {"B": {"b": 350, "h": 600, "concrete": {"fc": 35}}},
        "beams": [
            {"id": n, "type": "B", "start": at(*a, z), "end": at(*b, z)}
            for n, (z, (a, b)) in enumerate(product(floors, bays))
        ],
        "slabs": [
            {"outline": [at(*each, z) for each in corners], "z": STOREY * z, "thickness": 200}
            for z in floors
        ],
        "supports": [{"at": at(*each, 0), "kind": "fixed"} for each in grid],
    }
    return model


def _as_a_batch(model):
    return {key: value for key, value in model.items() if key != "by"} | {"scope": "member"}


def with_bars(model, schedule):
    """The model as a batch of whole members, each with the cage that the schedule gave it."""
    marks = {member["id"]: member["mark"] for member in schedule["members"]}
    return _as_a_batch(model) | {
        "column_types": {mark["mark"]: mark["column"] for mark in schedule["marks"]},
        "members": [member | {"type": marks[member["id"]]} for member in model["members"]],
    }


def with_one_cage_to_a_type(model, schedule):
    """The model as a batch of whole members, in which each type has the last of its marks."""
    types = {mark["type"]: mark["column"] for mark in schedule["marks"]}
    return _as_a_batch(model) | {"column_types": types}
