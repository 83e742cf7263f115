"""A member's loads and bracing from a validated request, refusing what contradicts itself."""

from dataclasses import replace

import numpy as np

from schemas.batch import STATIONS, STRUCTURE
from schemas.fields import Json
from schemas.members.loads import ENDS
from schemas.request import Request
from schemas.rows import Columns
from service.checks.member import service_loads
from service.codes.protocol import DesignCode
from service.core.arrays import Floats
from service.model.building.member import Member, as_arrays
from service.model.building.places import place_of
from service.model.building.structure import Position
from service.model.column import GRAVITY_FRAMES
from service.model.findings import Notice, Omission, RefusalError
from service.model.loads import MemberLoads, ServiceLoad
from service.model.member import (
    Joint,
    Joints,
    LoadNotes,
    Members,
    MethodChoices,
    Restraint,
    Span,
)
from service.model.verdict import OpenItem
from service.operations.builders.column import build_loads, code_of, framing_in

_NAN = float("nan")
_LU_SHARES = ("lu_share_x", "lu_share_y")
NO_BEAMS = (Joints(), Joints())  # so that the column's own strength sets its shear


def _at_both_ends(sway: Floats) -> Floats:
    """Take a sway part that is given at one end only as zero at the other."""
    return np.where(np.isnan(sway).all(axis=1, keepdims=True), _NAN, np.nan_to_num(sway))


def member_loads(rows: Columns) -> MemberLoads:
    P, *uniform = build_loads(rows).forces
    keys = [[f"M{axis}_{end}" for end in ENDS] for axis in "xy"]
    steady = (
        np.array([[rows.get(key) for key in pair] for pair in keys]) + np.array(uniform)[:, None]
    )
    moments, sway = steady, np.full(steady.shape, _NAN)
    if any(key.endswith("_sway") for key in rows.values):
        given = np.array([[rows.get(f"{key}_sway", _NAN) for key in pair] for pair in keys])
        moments, sway = steady + np.nan_to_num(given), _at_both_ends(given)
    shears = np.array([rows.get("Vx", _NAN), rows.get("Vy", _NAN)])
    parts = moments, sway, shears, rows.get("sustained", 1.0)
    seismic, station = rows.get("seismic", 1.0) > 0, rows.get("station", _NAN)
    loads = MemberLoads(rows.names, P, *parts, seismic, station, rows.get("storey_share", 1.0))
    if rows.values.keys().isdisjoint(_LU_SHARES):
        return loads
    return replace(loads, lu_share=np.array([rows.get(key, 1.0) for key in _LU_SHARES]))


def _service_load(kind: str, given: Json, number: int, among: int) -> ServiceLoad:
    moments = [
        [given.get(f"M{axis}_{end}", given.get(f"M{axis}", 0.0)) for end in ENDS] for axis in "xy"
    ]
    sway = np.array([[given.get(f"M{axis}_{end}_sway", _NAN) for end in ENDS] for axis in "xy"])
    return ServiceLoad(
        label=given.get("name", f"{kind}{number}" if among > 1 else kind),
        P=given.get("P", 0.0),
        P_min=given.get("P_min"),
        moments=np.array(moments) + np.nan_to_num(sway),
        sway=_at_both_ends(sway),
        shears=np.array([given.get("Vx", _NAN), given.get("Vy", _NAN)]),
        sustained=given.get("sustained", float(kind in ("D", "L"))),
    )


def _restraints(given: Json) -> tuple[Restraint | None, Restraint | None]:
    choices = MethodChoices(**{key: value for key, value in given.items() if key not in ("x", "y")})

    def restraint(span: Json) -> Restraint:
        if span["lu"] in (STATIONS, STRUCTURE):
            span = span | {"lu": _NAN, "from_structure": span["lu"] == STRUCTURE}
        return Restraint(**span, choices=choices)

    x, y = (restraint(given[axis]) if axis in given else None for axis in "xy")
    return x, y


def _joints(given: Json) -> tuple[Joints, Joints]:
    x, y = (
        Joints(
            top=Joint(**about.get("top", {})),
            bottom=Joint(**about.get("bottom", {})),
            overstrength_shear=about.get("overstrength_shear", _NAN),
        )
        for about in (given.get("x", {}), given.get("y", {}))
    )
    return x, y


def described_member(given: Json, listed_at: int | None = None) -> Member:
    """A member as its fields describe it, in a building's list or in a request of its own."""
    storey, line = place_of(given.get("id"))
    placed = "bottom" in given and "top" in given
    return Member(
        id=given.get("id"),
        type=given.get("type"),
        listed_at=listed_at,
        storey=storey,
        line=line,
        guid=given.get("guid"),
        bottom=Position(**given["bottom"]) if placed else None,
        top=Position(**given["top"]) if placed else None,
        plan_angle=given.get("plan_angle", 0.0),
        pinned=tuple(given.get("pinned", ())),
        height=given.get("height", _NAN),
        framing=framing_in(given),
        restraints=_restraints(given["slenderness"]) if "slenderness" in given else (None, None),
        joints=_joints(given["capacity_design"]) if "capacity_design" in given else None,
        clear_height=given.get("clear_height", _NAN),
        sustained=given.get("sustained"),
        rotation=given.get("rotation", 0),
        weight_modifier=given.get("weight_modifier", 1.0),
    )


def with_bracing(
    member: Member,
    code: DesignCode,
    loads: MemberLoads,
    pointer: str,
    *,
    building_states_sway: bool = False,
) -> Member:
    """The member with its restraints read by the code, which may refuse them."""
    gives_creep = any(each and each.choices.creep is not None for each in member.restraints)
    if gives_creep and "creep" not in code.slenderness_choices:
        detail = f"{code.name} takes creep from each load's 'sustained' share. Leave this out."
        raise RefusalError.at(f"{pointer}/creep", detail)
    greatest_P = float(loads.P[member.rows.start : member.rows.stop].max())

    def span_about(axis: str, restraint: Restraint) -> Span:
        span = code.span(restraint, greatest_P, f"{pointer}/{axis}")
        stated = span.sway or restraint.speaks_of_sway or building_states_sway
        return span._replace(
            sway_is_stated=stated,
            storey_given=span.storey_given or restraint.cantilever,
            clear_height=restraint.clear_height or _NAN,
            restraint=restraint,
            length=member.lengths and member.lengths[axis == "y"],
        )

    x, y = (
        span_about(axis, restraint) if restraint else None
        for axis, restraint in zip("xy", member.restraints, strict=True)
    )
    return member._replace(bracing=(x, y))


def refuse_unknown_modulus(concrete: Json, pointer: str) -> None:
    if concrete.get("lightweight_factor", 1) < 1 and "Ec" not in concrete:
        raise RefusalError.at(
            f"{pointer}/concrete/Ec", "Lightweight concrete needs Ec to buckle by."
        )


def _service_loads(given: Json) -> dict[str, list[ServiceLoad]]:
    listed = {kind: each if isinstance(each, list) else [each] for kind, each in given.items()}
    return {
        kind: [_service_load(kind, load, n, len(loads)) for n, load in enumerate(loads, 1)]
        for kind, loads in listed.items()
    }


def left_open_by_import(request: Request) -> list[Omission]:
    return [OpenItem(**each) for each in request.origin.open] if request.origin else []


def build_member(request: Request) -> tuple[Members, LoadNotes]:
    """The request's one member, built by the same steps as a building's."""
    data, code = request.data, code_of(request)
    by_type = _service_loads(data.get("service_loads", {}))
    loads = service_loads.combine(code, by_type) if by_type else member_loads(data["loads"])
    member = described_member(data)._replace(rows=range(len(loads)))
    if member.framing.frame in GRAVITY_FRAMES:
        member = member._replace(joints=member.joints or NO_BEAMS)
    if any(member.restraints):
        refuse_unknown_modulus(data["column"]["concrete"], "/column")
        member = with_bracing(member, code, loads, "/slenderness")
    members, bracing = as_arrays([member], loads), member.bracing
    warnings = code.span_warnings(bracing, loads)
    carried = [*left_open_by_import(request), *(OpenItem(**e) for e in data.get("unsettled", ()))]
    if not by_type:
        return members, LoadNotes(warnings, carried)
    sways = np.array([bool(span and span.storey_load) for span in bracing])
    unnamed = service_loads.missing_sway_parts(by_type, sways)
    of_sway = [Notice(each.name, each.reason) for each in unnamed]
    return members, LoadNotes(
        code.combinations(by_type).warnings + of_sway + warnings,
        [*carried, *service_loads.omissions(by_type), *unnamed],
        service_loads.gravity_sway(by_type, sways),
        by_type,
    )
