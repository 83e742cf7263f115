"""Some members of a job, written as a /batch request of their own."""

from math import isnan

import numpy as np

from schemas.fields import Json
from service.checks.building.geometry import slenderness_of
from service.checks.building.one_member import FirstOrderLoad, as_typed
from service.cli.job import Job
from service.model.building.member import Member
from service.model.record_layout import slots
from service.operations.encoding import Encoder

Piece = tuple[int, range]  # a member's position, and some or all of its loads


def _loads(job: Job, member: Member, rows: range) -> list[Json]:
    units, loads = job.request.units, job.building.loads.take(np.array(rows))
    typed, whole = as_typed(loads), not job.rules.is_for_strength_alone(member)
    columns = {
        slot.key: getattr(typed, slot.name) / units[slot.measure.dimension].factor
        for slot in slots(FirstOrderLoad)
        if slot.measure and slot.measure.dimension and (whole or slot.key not in ("Vx", "Vy"))
    }
    columns["station"] = loads.station / units["length"].factor
    if any(member.bracing):
        columns["sustained"] = loads.sustained
    for key in ("storey_share", "lu_share_x", "lu_share_y"):
        if (shares := getattr(typed, key)) is not None:
            columns[key] = shares
    for moment in ("Mx", "My"):
        if np.array_equal(columns[f"{moment}_top"], columns[f"{moment}_bottom"]):
            columns[moment] = columns.pop(f"{moment}_top")
            del columns[f"{moment}_bottom"]
    columns = {key: column for key, column in columns.items() if not np.isnan(column).all()}
    listed: list[Json] = [
        {key: value for key, value in zip(columns, row, strict=True) if not isnan(value)}
        for row in np.array(list(columns.values())).T.tolist()
    ]
    if whole and not loads.seismic.all():
        for load, seismic in zip(listed, loads.seismic.tolist(), strict=True):
            load["seismic"] = seismic
    named = zip(listed, loads.names, strict=True)
    return [load if name is None else load | {"name": name} for load, name in named]


def _member(job: Job, member: Member, rows: range) -> Json:
    own = {} if member.listed_at is None else job.model["members"][member.listed_at]
    body: Json = {"id": member.id, "type": member.type, "loads": _loads(job, member, rows)}
    if not isnan(member.clear_height):
        body["clear_height"] = {"value": member.clear_height, "unit": "mm"}
    if member.framing.resists_earthquake:
        body |= {"frame": member.framing.frame, "resists_earthquake": True}
    if slenderness := slenderness_of(job.building, member):
        body["slenderness"] = Encoder(job.request.units).value(slenderness)
    key = "capacity_design"
    written = job.model.get(key) if own.get(key) is None else own[key]
    if member.joints and written is not None:
        body[key] = written
    return body


def for_strength_alone(job: Job, pieces: list[Piece]) -> bool:
    """Whether one request's pieces, which are alike in this, are checked for strength alone."""
    return job.rules.is_for_strength_alone(job.building.members[pieces[0][0]])


def request_body(job: Job, pieces: list[Piece]) -> Json:
    model = job.model
    members = [_member(job, job.building.members[position], rows) for position, rows in pieces]
    scope = {} if for_strength_alone(job, pieces) else {"scope": "member"}
    return {
        **{key: model[key] for key in ("options", "detail") if key in model},
        **scope,
        "code": job.request.data["code"],
        "units": {dimension: unit.name for dimension, unit in job.request.units.items()},
        "column_types": {m["type"]: model["column_types"][m["type"]] for m in members},
        "members": members,
    }
