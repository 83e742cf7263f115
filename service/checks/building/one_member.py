"""One member taken out of a building, with its loads in the form that /column-check takes."""

from dataclasses import dataclass, field, replace
from math import isnan
from typing import Annotated

import numpy as np

from service.checks.building.geometry import UsedSlenderness, slenderness_of
from service.checks.joint.as_typed import BeamsOfMember
from service.core.arrays import Floats
from service.model import meanings
from service.model.building.building import Building
from service.model.building.member import Member
from service.model.findings import Notice, Omission, RefusalError
from service.model.loads import MemberLoads
from service.model.measures import Forces, Length, Maybe, Moments, Rows


@dataclass(frozen=True, kw_only=True)
class FirstOrderLoad(Rows):
    """A sway moment is added to its end's other moment. A null is a value that is not given."""

    name: Annotated[list[str | None], meanings.LOAD_NAME]
    P: Annotated[Forces, meanings.P]
    Mx_top: Annotated[Moments, "At the top, less any sway part. Positive compresses the +y face."]
    Mx_bottom: Annotated[
        Moments, "At the foot, less any sway part. Positive compresses the +y face."
    ]
    My_top: Annotated[Moments, "At the top, less any sway part. Positive compresses the +x face."]
    My_bottom: Annotated[
        Moments, "At the foot, less any sway part. Positive compresses the +x face."
    ]
    Mx_top_sway: Annotated[Maybe[Moments], "Added to `Mx_top`. Null if no part is named."]
    Mx_bottom_sway: Annotated[Maybe[Moments], "Added to `Mx_bottom`. Null if no part is named."]
    My_top_sway: Annotated[Maybe[Moments], "Added to `My_top`. Null if no part is named."]
    My_bottom_sway: Annotated[Maybe[Moments], "Added to `My_bottom`. Null if no part is named."]
    Vx: Annotated[Maybe[Forces], "The factored shear along x. Null if none is given."]
    Vy: Annotated[Maybe[Forces], "The factored shear along y. Null if none is given."]
    sustained: Annotated[Floats, meanings.SUSTAINED]
    seismic: Annotated[list[bool], "Whether it counts as holding earthquake."]
    storey_share: Annotated[
        Floats | None,
        "The storey's load as a share of its worst. Absent if that is 1 for all the loads.",
    ] = None
    lu_share_x: Annotated[
        Floats | None,
        "Its part's lu about x, over the member's. Absent unless it is judged part by part.",
    ] = None
    lu_share_y: Annotated[
        Floats | None,
        "Its part's lu about y, over the member's. Absent unless it is judged part by part.",
    ] = None


@dataclass(frozen=True)
class LoadsOfMember:
    length: Annotated[Maybe[Length], "From its first station to its last. Null with no stations."]
    loads: Annotated[
        FirstOrderLoad,
        "Its factored first-order loads. /column-check takes them once the nulls are dropped.",
    ]
    capacity_design: Annotated[
        BeamsOfMember | None,
        "What the structure's joints give it, for /column-check. Absent if they have no part.",
    ] = field(default=None, kw_only=True)
    clear_height: Annotated[
        Length | None, "The length that Ve acts over, for /column-check. Absent where it is lu."
    ] = None
    slenderness: Annotated[
        UsedSlenderness | None,
        "Its lengths and sway as they were used, for /column-check. Absent with no length.",
    ] = None


def with_only(building: Building, member_id: str) -> Building:
    members = [member for member in building.members if member.id == member_id][:1]
    if not members:
        raise RefusalError.at("/loads_of", "No member has this id, or the member is skipped.")
    reason = "Only the member that 'loads_of' names is checked."
    return replace(
        building,
        members=members,
        skipped=[],
        warnings=[Notice("other_members", reason), *building.warnings],
        omissions=[Omission("other_members", reason), *building.omissions],
    )


def as_typed(loads: MemberLoads) -> FirstOrderLoad:
    """The loads under the names that a request gives their parts."""
    (Mx, My), (Mx_sway, My_sway) = loads.moments - np.nan_to_num(loads.sway), loads.sway
    lu_x, lu_y = (each if (each < 1).any() else None for each in loads.shares_of_lu)
    return FirstOrderLoad(
        name=loads.names,
        P=loads.P,
        Mx_top=Mx[0],
        Mx_bottom=Mx[1],
        My_top=My[0],
        My_bottom=My[1],
        Mx_top_sway=Mx_sway[0],
        Mx_bottom_sway=Mx_sway[1],
        My_top_sway=My_sway[0],
        My_bottom_sway=My_sway[1],
        Vx=loads.shears[0],
        Vy=loads.shears[1],
        sustained=loads.sustained,
        seismic=loads.seismic.tolist(),
        storey_share=loads.storey_share if (loads.storey_share < 1).any() else None,
        lu_share_x=lu_x,
        lu_share_y=lu_y,
    )


def loads_of(building: Building, member: Member) -> LoadsOfMember:
    loads = as_typed(building.loads.take(np.array(member.rows, int)))
    if not member.framing.resists_earthquake:
        loads = replace(loads, seismic=[False] * len(member.rows))
    clear_height = None if isnan(member.clear_height) else member.clear_height
    return LoadsOfMember(
        member.stations.length, loads, clear_height, slenderness_of(building, member)
    )
