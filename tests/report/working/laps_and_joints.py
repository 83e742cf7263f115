"""Seeded splices, joints and frames, whose working is read as a checker would."""

from random import Random

from schemas.reading import Limits
from service.checks.working.joint import work_beams_moments, work_joint_at_top
from service.checks.working.laps import work_line_splice
from service.operations.catalogue import OPERATIONS
from tests.checks.joint import frames
from tests.models.aci_joint import Joint
from tests.report.working.members import answer_and_page, faults_in, random_request
from tests.report.working.pages import SYSTEMS, page_of
from tests.report.working.reading import read_parts

_OF_A_LOAD = ("P", "Mx", "My", "Mx_top", "Mx_bottom", "My_top", "My_bottom")


def _units(seed):
    return list(SYSTEMS)[seed % len(SYSTEMS)]


def random_splice(seed):
    rng = Random(seed)
    member = random_request(rng.choice(["aci", "seismic", "csa", "ec2", "shapes"]), seed)
    body = {key: member[key] for key in member.keys() & {"code", "units", "column", "frame"}}
    bending = rng.choice([0.02, 1])
    body["loads"] = [
        {key: load[key] * (bending if key != "P" else 1) for key in load.keys() & _OF_A_LOAD}
        for load in member.get("loads", [{"P": 100, "Mx": 50}])
    ]
    body |= {
        "share_spliced": rng.choice([0.2, 0.5, 1]),
        "staggered": rng.random() < 0.6,
        "arrangement": rng.choice(["radial", "side_by_side"]),
    }
    if not body["code"].startswith("EN"):
        body["type"] = rng.choice(["lap"] * 7 + ["end_bearing"])
        body["coating"] = rng.choice(["uncoated", "uncoated", "epoxy"])
    if rng.random() < 0.3:
        body["other_size"] = rng.choice(["16 mm", "#8", "40 mm"])
    if rng.random() < 0.3:
        body["offset_bend"] = {
            "offset": f"{rng.choice([30, 90])} mm",
            "slope": rng.uniform(0.05, 0.2),
        }
    return body


def faults_of_splice(seed):
    return faults_in(*answer_and_page("splice", random_splice(seed), _units(seed)))


def random_joint(seed):
    rng, joint = Random(seed), Joint(seed)
    body = joint.request()
    body["column"]["transverse"] = {"size": "#4", "spacing": "100 mm", "crossties": "all"}
    if rng.random() < 0.2:
        body["column"]["transverse"] = {"size": "#4"}
    for beam in body["beams"].values():
        if rng.random() < 0.12:
            del beam["top_steel"], beam["bottom_steel"]
    if rng.random() < 0.2:
        del body["height"]
        body["V_column"] = "150 kN"
    return body


def faults_of_joint(seed):
    return faults_in(*answer_and_page("joint-check", random_joint(seed), _units(seed)))


def answer_to(route, body):
    return OPERATIONS[route].answer(OPERATIONS[route].read(body, Limits()))


def worked_joint(answer, member_id, units="US"):
    rules = answer.result.rules
    (member,) = (each for each in rules.building.members if each.id == member_id)
    parts = work_joint_at_top(rules, member) + work_beams_moments(rules, member)
    return read_parts(page_of(parts, units))


def unconcluded(member, parts):
    wanted = [(each["name"], each["ok"]) for each in member.get("joint", {}).get("checks", [])]
    found = [check for part in parts for check in part.checks]
    return [] if sorted(wanted) == sorted(found) else [f"{found} is concluded, and not {wanted}"]


def random_frame(seed):
    """Columns that are turned, and beams that differ, stand off centre or carry a slab."""
    rng = Random(seed)
    body = frames.frame(steel=rng.choice([None, (0.008, 0.005), (0.008, 0.005), (0.02, 0.012)]))
    body["code"] = f"ACI 318-{rng.choice([14, 19, 25])}"
    body["frame"] = rng.choice(["special", "special", "intermediate", "gravity"])
    upper = {"section": {"shape": "rectangle", "b": 20, "h": 24}}
    body["column_types"]["High"] = frames.CAGED | upper
    for member in body["members"]:
        member["plan_angle"] = rng.choice([0, 0, 90, 30])
    structure = body["structure"]
    structure["beam_types"] = {"B": frames.BEAM | {"concrete": {"fc": rng.choice([3, 5])}}}
    if rng.random() < 0.6:
        corners = [{"x": x, "y": y} for x, y in ((-12, -99), (492, -99), (492, 99), (-12, 99))]
        structure["slabs"] = [
            {"z": level * frames.HEIGHT, "thickness": 6, "outline": corners} for level in (1, 2, 3)
        ]
        structure |= rng.choice([{}, {"slab_steel": 0.004}])
    return body


def faults_of_frame(seed):
    answer = answer_to("batch", random_frame(seed) | {"scope": "member"})
    member = Random(seed).choice(answer.body["members"])
    try:
        return unconcluded(member, worked_joint(answer, member["id"], _units(seed)))
    except AssertionError as error:
        return [str(error)]


def worked_splices(answer, units="US"):
    """Each member's parts, by its id."""
    code = answer.result.rules.code
    return {
        member.id: read_parts(page_of(work_line_splice(code, member, below), units))
        for line in answer.result.designed_lines
        for below, member in zip([None, *line.members], line.members, strict=False)
    }


def random_lines(seed):
    rng = Random(seed)
    body = frames.frame(frames.OPEN, frame="ordinary")
    body["code"] = rng.choice(
        ["ACI 318-08", "ACI 318-14", "ACI 318M-25", "CSA A23.3-19", "EN 1992-1-1"]
    )
    if body["code"][-2:] in ("14", "25") and rng.random() < 0.5:
        body["frame"] = "special"
    side = rng.choice([24, 24, 22, 16])
    body["column_types"]["High"] = frames.OPEN | {
        "section": {"shape": "rectangle", "b": side, "h": side}
    }
    bending = rng.choice([0.05, 1, 3])
    for load in (load for member in body["members"] for load in member["loads"]):
        load |= {key: load[key] * bending for key in load if key[0] == "M"} | {"P": load["P"] + 100}
    return body | {"candidates": {"splices": rng.choice(["lap", "lap", "coupler"])}}


def faults_of_lines(seed):
    try:
        worked = worked_splices(answer_to("schedule", random_lines(seed)), _units(seed))
    except AssertionError as error:
        return [str(error)]
    parts = ((name, part) for name, own in worked.items() for part in own)
    return [f"{name} fails in '{part.title}'" for name, part in parts if "FAILS" in part.text]


FAULTS = {
    "splice": faults_of_splice,
    "joint": faults_of_joint,
    "frame": faults_of_frame,
    "lines": faults_of_lines,
}
