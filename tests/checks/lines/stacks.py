"""Small column lines in mm and kN, with beams both ways at every floor, and what must hold of any."""

from tests.support import points, post

HEIGHT, DEPTH = 3400, 600
MATERIALS = {"concrete": {"fc": 30}, "steel": {"fy": 420}}
ELL = [(0, 0), (700, 0), (700, 350), (350, 350), (350, 700), (0, 700)]


def open_type(section, layout="perimeter", **parts):
    return {"section": section, **MATERIALS, "bars": {"layout": layout, "cover": 40}} | parts


def oblong(b, h, **parts):
    return open_type({"shape": "rectangle", "b": b, "h": h}, **parts)


def round_type(diameter, **parts):
    return open_type({"shape": "circle", "diameter": diameter}, "circular", **parts)


def ell():
    return open_type({"shape": "polygon", "outline": points(ELL)})


def loads(P, Mx=40, My=20):
    """Double curvature, with the shears that go with it."""
    ends = {"Mx_top": Mx, "Mx_bottom": -Mx, "My_top": My, "My_bottom": -My}
    shears = {"Vx": 2000 * My / HEIGHT, "Vy": 2000 * Mx / HEIGHT}
    return [
        {"name": name, "P": share * P} | ends | shears for name, share in (("A", 1), ("B", 0.6))
    ]


def building(*lines, height=HEIGHT, **top):
    """Each line lists its storeys upward, as (type, loads) or (type, loads, further fields)."""
    types, members, beams, supports = {}, [], [], []
    # The beams are cantilevers, which brace nothing, so each member gives its own length.
    length = {"slenderness": top.pop("slenderness", {"lu": height - DEPTH})}
    for number, line in enumerate(lines):
        x, name = 20_000 * number, "ABCDEFGH"[number]
        supports.append({"at": {"x": x, "y": 0, "z": 0}, "kind": "fixed"})
        for storey, (column, own, *more) in enumerate(line, 1):
            known = next((key for key, each in types.items() if each == column), f"T{len(types)}")
            types[known], fields, z = column, dict(*more), storey * height
            plan = {"x": x + fields.pop("shift", 0), "y": 0}
            ends = {"bottom": plan | {"z": z - height}, "top": plan | {"z": z}}
            member = {"id": f"{storey}/{name}", "type": known, "loads": own}
            members.append(member | length | ends | fields)
            for dx, dy in ((4000, 0), (0, 4000)):
                start, end = ({"x": x + s * dx, "y": s * dy, "z": z} for s in (-1, 1))
                beams.append({"id": f"B{len(beams)}", "type": "B", "start": start, "end": end})
    structure = {
        "second_order": True,
        "beam_types": {"B": {"b": 300, "h": DEPTH} | MATERIALS},
        "beams": beams,
        "supports": supports,
        "beam_steel": {"top": 0.004, "bottom": 0.002},
    }
    return {
        "units": "SI",
        "code": "ACI 318M-19",
        "column_types": types,
        "members": members,
        "structure": structure,
    } | top


def by_id(answer):
    return {member["id"]: member for member in answer["members"]}


def column_of(answer, member):
    return answer["model"]["column_types"][by_id(answer)[member]["mark"]]


def splice_at(answer, member):
    return next(each for each in answer["splices"] if each["above"] == member)


def designed(body):
    """The schedule, once /batch has passed its members and joints, and /splice each of its laps."""
    answer, given = post("schedule", body), {each["id"]: each for each in body["members"]}
    assert answer["by"] == "line"
    listed = [each | {"loads": given[each["id"]]["loads"]} for each in answer["model"]["members"]]
    again = by_id(post("batch", answer["model"] | {"members": listed}))
    for member in (member for member in answer["members"] if member["mark"]):
        assert again[member["id"]]["ok"]
        assert again[member["id"]].get("joint", {"ok": True})["ok"]
    for splice in (each for each in answer["splices"] if each["kind"].endswith("_lap")):
        name, column = splice["above"], column_of(answer, splice["above"])
        request = {key: body[key] for key in ("units", "code", "frame") if key in body}
        request |= {"column": column, "loads": given[name]["loads"]}
        if splice["offset_bars"]:
            request["other_size"] = column_of(answer, splice["below"])["bars"]["size"]
        lap = post("splice", request)
        assert lap["ok"], lap["checks"]
        assert splice["length"] >= lap["length"] - 1e-6
    return answer
