"""The route for one joint."""

from math import inf, nan

import numpy as np

from schemas.fields import Json
from schemas.joint import JointCheckRequest
from schemas.request import Request
from service.checks.joint import one_joint
from service.checks.working.joint import work_joint_check
from service.codes.joint_figures import LoadedColumn
from service.codes.protocol import ColumnRules
from service.core.arrays import Floats
from service.model.cage import BarSize
from service.model.findings import Fault, refuse_any
from service.model.joint import JointBeam, JointCore, JointSite, usual_depth
from service.model.loads import MemberLoads
from service.model.member import Members
from service.operations import views
from service.operations.builders.column import (
    build_column_type,
    checked_rules,
    column_for,
    framing_in,
)
from service.operations.operation import Operation

_SOLVES = 2000  # for a column's moment strength about both axes
_FACES = {
    "plus_x": ("+x", 1.0, 0.0),
    "minus_x": ("-x", -1.0, 0.0),
    "plus_y": ("+y", 0.0, 1.0),
    "minus_y": ("-y", 0.0, -1.0),
}


def _beam(face: str, given: Json, below: ColumnRules, floor: Json) -> JointBeam:
    concrete = given.get("concrete") or floor.get("concrete") or {"fc": below.column.fc}
    _, toward_x, toward_y = _FACES[face]
    return JointBeam(
        b=given["b"],
        h=given["h"],
        d=given.get("d", usual_depth(given["h"], below.code.metric)),
        fc=concrete["fc"],
        fy=given["steel"]["fy"] if "steel" in given else below.column.steel.fy,
        top_steel=given.get("top_steel", nan),
        bottom_steel=given.get("bottom_steel", nan),
        toward_x=toward_x,
        toward_y=toward_y,
        bar_diameter=BarSize(*given["bar_size"]).diameter if "bar_size" in given else nan,
        **{k: given[k] for k in given.keys() & {"offset", "slab_steel", "flange_width", "length"}},
    )


def _refuse_missing_beams(beams: Json, core: JointCore) -> None:
    refuse_any(
        [
            Fault(f"/beams/{_FACES[face][0]}/offset", "The beam would miss the column.")
            for face, beam in beams.items()
            if not core.is_leg
            and 2 * abs(beam.get("offset", 0.0)) >= core.width[face.endswith("x")] + beam["b"]
        ]
    )


def _site(data: Json, below: ColumnRules, above: ColumnRules | None) -> JointSite:
    column, floor = below.column, data.get("floor", {})
    _refuse_missing_beams(data["beams"], core := JointCore.of(column.outline))
    parts = [] if floor.get("puddled") else [floor, *data["beams"].values()]
    concretes = [part["concrete"] for part in parts if "concrete" in part]
    lambdas = [each.get("lightweight_factor", 1.0) for each in concretes]
    # With nothing said of the floor, it is as strong as the column below.
    usual = nan if floor.get("puddled") else column.fc
    return JointSite(
        core=core,
        beams=[_beam(face, given, below, floor) for face, given in data["beams"].items()],
        fc=column.fc,
        floor_fc=min((each["fc"] for each in concretes), default=usual),
        lightweight=min([column.concrete.lightweight_factor, *lambdas]) < 1,
        column_above=above is not None,
        height=(data.get("height", inf),) * 2,
        V_column=data.get("V_column", nan),
        slab_all_round=floor.get("slab_all_round", False),
        bar_cover=float(column.bar_cover.min()),
    )


def _column_above(request: Request, below: ColumnRules) -> ColumnRules | None:
    given, pointer = request.data.get("column_above"), "/column_above"
    if not isinstance(given, dict):
        return None if given == "none" else below
    column_type = build_column_type(request, given, pointer)
    return checked_rules(request, column_type, framing_in(request.data), pointer)


def joint_check(request: Request) -> one_joint.JointCheck:
    """A joint's shear, depth and ties, the strong column, and a floor weaker than its column.

    Use it for one joint of beams and columns, under ACI 318-14 or later. Under any other code the
    verdict is `incomplete`. For the columns themselves, use `/column-check`. With a `structure`,
    `/batch` at scope `member` checks every joint.
    """
    data, rows = request.data, request.data["loads"]

    def loaded(rules: ColumnRules, P: Floats) -> LoadedColumn:
        loads = MemberLoads.of_ends(rows.names, P, np.zeros((2, 2, len(P))))
        loads.seismic[:] = rows.get("seismic", 1.0) > 0
        return LoadedColumn(rules, Members.of(loads, [len(P)], [(None, None)]))

    below, P = column_for(request, _SOLVES), rows.get("P")
    above, P_above = _column_above(request, below), rows.get("P_above", nan)
    return one_joint.joint_check(
        _site(data, below, above),
        loaded(below, P),
        loaded(above, np.where(np.isnan(P_above), P, P_above)) if above else None,
        data.get("tie_spacing"),
    )


OPERATIONS = [
    Operation(JointCheckRequest(), joint_check, views.worked_views("Joint check", work_joint_check))
]
