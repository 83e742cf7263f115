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

    lu: Annotated[
        Length,
        "The unsupported length: from the floor to under the shallowest beam that braces it.",
    ]
    clear_height: Annotated[
        Length, "The length for Ve: under the deepest beam, in the shortest piece."
    ]
    psi_top: Annotated[
        Maybe[float],
        "Column over beam stiffness at the top; k2 in Eurocode 2. Null where nothing restrains it.",
    ]
    psi_bottom: Annotated[
        Maybe[float],
        "Column over beam stiffness at the foot; k1 in Eurocode 2. Null where nothing restrains it.",
    ]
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

    lu: Annotated[Length, "The unsupported length about this axis."]
    clear_height: Annotated[
        Length | None, "The length that Ve acts over. Absent unless it is this axis's own."
    ] = None
    k: Annotated[
        float | None,
        "The effective length factor. Absent where it is 1 by default, or comes from psi.",
    ] = None
    psi_top: Annotated[
        float | None, "Column over beam stiffness at the top, if it was used. A pin is 1e9."
    ] = None
    psi_bottom: Annotated[
        float | None, "Column over beam stiffness at the foot, if it was used. A pin is 1e9."
    ] = None
    sway: Annotated[
        bool | None, "Whether the storey sways. Absent where nothing says so outright."
    ] = None
    Q: Annotated[float | None, "The storey's stability index, where its sway rests on that."] = None
    sum_Pu: Annotated[
        Force | None, "The storey's factored load, where its sway rests on the sums."
    ] = None
    sum_Pc: Annotated[
        Force | None, "The storey's buckling load, where its sway rests on the sums."
    ] = None
    k_nonsway: Annotated[
        float | None, "The k between the ends of a sway column, if it has one of its own."
    ] = None
    transverse_load: Annotated[
        bool | None, "True where Cm is taken as 1, and otherwise absent."
    ] = None
    cantilever: Annotated[bool | None, "True where its top is free, and otherwise absent."] = None


@dataclass(frozen=True, kw_only=True)
class UsedSlenderness:
    """A member's `slenderness` with its lengths filled in, as /column-check takes it."""

    x: Annotated[UsedSpan | None, "For bending about x. Absent if that axis has no length."] = None
    y: Annotated[UsedSpan | None, "For bending about y. Absent if that axis has no length."] = None
    stiffness: Annotated[
        str | None, "The formula for EI, as a request names it. Absent if it is the default."
    ] = None
    radius: Annotated[
        str | None, "How the radius of gyration is found. Absent if it is the default."
    ] = None
    minimum_moment_Cm: Annotated[
        str | None, "The Cm that goes with the least moment. Absent if it is the default."
    ] = None
    creep: Annotated[
        float | None, "Eurocode 2's effective creep ratio, phi_ef. Absent unless it was given."
    ] = None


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
