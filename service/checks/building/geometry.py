"""What an answer says of a member's lengths and restraint."""

from dataclasses import dataclass, fields
from typing import Annotated

from service.model.building.braced_length import BracedLength
from service.model.building.building import Building
from service.model.building.member import Member
from service.model.measures import Force, Length, Maybe
from service.model.member import MethodChoices, Restraint, Span

_PINNED = 1e9  # the greatest psi that a request takes as a number


@dataclass  # not frozen, which would treble the time to make two for every member
class AxisGeometry:
    """How a member is held, for bending about one axis."""

    lu: Annotated[Length, "From the floor to the underside of the shallowest beam that braces it."]
    clear_height: Annotated[Length, "For Ve: under the deepest beam, in the shortest piece."]
    psi_top: Annotated[Maybe[float], "In Eurocode 2, k2. Null where nothing restrains the end."]
    psi_bottom: Annotated[Maybe[float], "In Eurocode 2, k1. Null likewise."]
    k: Annotated[float, "The effective length factor: 1 where the column is braced."]
    delta_s: Annotated[Maybe[float], "The greatest sway magnifier. Null if the storey buckles."]
    pieces: Annotated[list[str], "The ids of the members that lu runs over, from the bottom up."]


@dataclass(frozen=True)
class MemberGeometry:
    x: Annotated[AxisGeometry, "For bending about x, which beams on the y faces restrain."]
    y: Annotated[AxisGeometry, "For bending about y, which beams on the x faces restrain."]


def _about(member: Member, given: Restraint, span: Span, found: BracedLength) -> AxisGeometry:
    lu = found.lu if given.from_structure else span.lu
    clear = member.clear_height if member.clear_height > 0 else lu
    return AxisGeometry(
        lu,
        min(lu, clear, given.clear_height or lu),
        found.psi_top if given.psi_top is None else given.psi_top,
        found.psi_bottom if given.psi_bottom is None else given.psi_bottom,
        span.k,
        1 / (1 - span.storey_load) if span.storey_load < 1 else float("nan"),
        [piece.id for piece in found.pieces if piece.id is not None],
    )


def geometry_of(member: Member) -> MemberGeometry | None:
    if not member.lengths:
        return None
    (given_x, given_y), (span_x, span_y), (x, y) = member.restraints, member.bracing, member.lengths
    if not (given_x and given_y and span_x and span_y):
        return None
    return MemberGeometry(_about(member, given_x, span_x, x), _about(member, given_y, span_y, y))


@dataclass(frozen=True, kw_only=True)
class UsedSpan:
    """One axis of `slenderness`, with the fields that /column-check gives it."""

    lu: Length
    clear_height: Length | None = None
    k: float | None = None
    psi_top: float | None = None
    psi_bottom: float | None = None
    sway: bool | None = None
    Q: float | None = None
    sum_Pu: Force | None = None
    sum_Pc: Force | None = None
    k_nonsway: float | None = None
    transverse_load: bool | None = None
    cantilever: bool | None = None


@dataclass(frozen=True, kw_only=True)
class UsedSlenderness:
    """A member's `slenderness` with its lengths filled in, as /column-check takes it."""

    x: UsedSpan | None = None
    y: UsedSpan | None = None
    stiffness: str | None = None
    radius: str | None = None
    minimum_moment_Cm: str | None = None
    creep: float | None = None


def _used_span(given: Restraint, span: Span, second_order: bool) -> UsedSpan:
    values = {field.name: getattr(given, field.name) for field in fields(UsedSpan)}
    ends = {key: min(values[key], _PINNED) for key in ("psi_top", "psi_bottom") if values[key]}
    flags = {key: values[key] or None for key in ("cantilever", "transverse_load")}
    values.update(ends, **flags)
    if second_order and not (given.speaks_of_sway or span.sway or span.k > 1):
        values["sway"] = False  # since it is in the forces
    return UsedSpan(**values)


def slenderness_of(building: Building, member: Member) -> UsedSlenderness | None:
    if not any(member.bracing):
        return None
    x, y = (
        _used_span(given, span, bool(building.structure.second_order)) if given and span else None
        for given, span in zip(member.restraints, member.bracing, strict=True)
    )
    choices, usual = vars(next(filter(None, member.restraints)).choices), vars(MethodChoices())
    return UsedSlenderness(x=x, y=y, **{k: v for k, v in choices.items() if v != usual[k]})
