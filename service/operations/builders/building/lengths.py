"""What a member's stations and height say of its lu and of its clear height."""

from collections.abc import Sequence
from dataclasses import replace
from math import inf, isnan, nan

import numpy as np

from service.core.arrays import Mask
from service.model.building.member import Member, Stations
from service.model.findings import Notice, RefusalError
from service.model.member import Restraint
from service.model.verdict import OpenItem
from service.model.wording import listed
from service.readers.tables.continuing import continuing
from service.readers.tables.forces import ForceTable
from service.readers.tables.stations import pieces_between_joints

_DEEPEST_BEAM = 1200.0  # mm, or a third of the height
_ROUNDING = 25.0  # mm, so that a beam of 4 ft is a usual one too
_SHORTEST_PIECE = 600.0  # mm; a shorter one is a part of the joint
_SHORTEST_LU, _LONGEST_LU = 100, 2e5  # mm, as for one that is typed
_SAME_HEIGHT, _PAST_THE_HEIGHT = 0.99, 1.15


def _under_the_deepest_beam(height: float) -> float:
    return height - min(_DEEPEST_BEAM, height / 3)


def _is_piece(restraint: Restraint | None, length: float, height: float) -> bool:
    if not (restraint and length > 0):
        return False
    lu = restraint.lu
    return length < _under_the_deepest_beam(lu) if isnan(height) else lu > _PAST_THE_HEIGHT * height


def pieces_of_columns(members: Sequence[Member]) -> Mask:
    """By axis and member, whether the stations cover clearly less than the lu that is given."""
    found = [[_is_piece(r, m.stations.length, m.height) for r in m.restraints] for m in members]
    return np.array(found, dtype=bool).reshape(-1, 2).T


def open_for_pieces(ids: tuple[str, ...]) -> list[OpenItem]:
    reason = (
        "Its stations cover only a piece of its lu. Its greatest moment is taken as uniform, but a "
        "greater one may lie in another piece of the column."
    )
    remedy = (
        "Check the whole column as one member: give its rows one id, with stations from its foot. "
        "If the member is whole, give it its own lu."
    )
    return [OpenItem("piece_of_a_column", reason, remedy, ids)] if ids else []


def _takes_lu_from_stations(member: Member) -> bool:
    return any(r and isnan(r.lu) and not r.from_structure for r in member.restraints)


def open_for_continuing(table: ForceTable, members: Sequence[Member]) -> list[OpenItem]:
    """Leave open the members whose stations give lu, though nothing seems to hold one end."""
    ids = tuple(continuing(table, np.array(list(map(_takes_lu_from_stations, members)))))
    reason = (
        "Its forces run on unchanged into another member's, as if no floor lay between them. Its "
        "stations, which give its lu, may cover only a piece of the column."
    )
    remedy = (
        "Send the model's geometry, or give the pieces' rows one id, with stations from the foot. "
        "If it is braced there, give it its own slenderness.lu."
    )
    return [OpenItem("piece_of_a_column", reason, remedy, ids)] if ids else []


def with_lu_measured(member: Member, pointer: str) -> Member:
    """The member with its stations' length in each restraint that waits for an lu."""
    if not any(restraint and isnan(restraint.lu) for restraint in member.restraints):
        return member
    if not _SHORTEST_LU <= (length := member.stations.length) <= _LONGEST_LU:
        detail = (
            "Its stations give no possible length. Give lu, or a station at each end, with its "
            "unit. A column with several Unique Names needs lu."
        )
        raise RefusalError.at(pointer, detail)
    x, y = (replace(r, lu=length) if r and isnan(r.lu) else r for r in member.restraints)
    return member._replace(restraints=(x, y))


def open_for_short_stations(table: ForceTable, members: Sequence[Member]) -> list[OpenItem]:
    """Leave open the members whose stations leave out more of their height than a beam does."""
    short, single = [], []
    for name, member in zip(table.ids, members, strict=True):
        left_out = member.height - member.stations.length
        if member.stations.length == 0 and not isnan(member.height):
            single.append(name)
        elif left_out > _DEEPEST_BEAM + _ROUNDING and _takes_lu_from_stations(member):
            short.append(name)
    found = [
        OpenItem(
            "short_stations",
            "Its stations, which give its lu, leave out more than 1.2 m (4 ft) of its height.",
            "If the storey was raised after the analysis, run it and export the forces again. If "
            "its beams are that deep, give the member's slenderness.lu.",
            tuple(short),
        ),
        OpenItem(
            "single_station",
            "The table has only one of its stations, and a greater moment may lie at another.",
            "Export the forces at both of its ends.",
            tuple(single),
        ),
    ]
    return [item for item in found if item.members]


def open_for_other_stations(members: Sequence[Member]) -> list[OpenItem]:
    """Leave open the members whose stations stop well short of the beams that the structure has."""

    def stop_short(member: Member) -> bool:
        left_out = member.height - member.stations.length
        if not (member.lengths and member.stations.length and left_out > _DEEPEST_BEAM + _ROUNDING):
            return False
        joints = max(each.top - each.bottom - each.clear_height for each in member.lengths)
        return member.takes_lu_from_structure and left_out > joints + _ROUNDING

    reason = "Its stations leave out over 1.2 m (4 ft) of its height, which no beam explains."
    remedy = (
        "If the storey was raised after the analysis, run it and export the forces again. If a "
        "deep beam is missing from the structure, add it, or give the member's slenderness.lu."
    )
    ids = tuple(member.id or "" for member in filter(stop_short, members))
    return [OpenItem("short_stations", reason, remedy, ids)] if ids else []


def stations_with_joints(table: ForceTable, members: Sequence[Member]) -> list[Stations]:
    """Each member's stations, with where something meets it and whether they run into joints."""
    # The stations of a member that was drawn in pieces do not say where those meet.
    pieces = {**pieces_between_joints(table), **{at: [nan] for at in table.in_pieces.tolist()}}
    # SAP2000 sets no end offsets unless it is told to.
    no_offset = (table.ends()[0] == 0) & (table.sheet.header.layout == "sap2000")
    return [
        Stations(
            length, pieces.get(at, ()), bare and isnan(m.height) and _takes_lu_from_stations(m)
        )
        for at, (m, length, bare) in enumerate(
            zip(members, table.lengths().tolist(), no_offset.tolist(), strict=True)
        )
    ]


def _is_met_only_at_its_ends(member: Member) -> bool:
    return not any(length.is_divided for length in member.lengths or ())


def _with_clear_height(member: Member) -> Member:
    may_hinge = member.framing.resists_earthquake and any(member.bracing)
    if not (may_hinge and isnan(member.clear_height)):
        return member
    lu, pieces = min(span.lu for span in member.bracing if span), member.stations.pieces
    # The structure knows the clear height, unless the forces show a joint that it lacks.
    if member.lengths and not (pieces and pieces[0] > 0 and _is_met_only_at_its_ends(member)):
        return member
    height = inf if isnan(member.height) else member.height
    least = nan
    if pieces:
        least = _under_the_deepest_beam(min(lu, np.nan_to_num(min(pieces), nan=_SHORTEST_PIECE)))
    elif member.stations.run_into_joints or lu >= _SAME_HEIGHT * height:
        least = _under_the_deepest_beam(min(lu, height))
    # More joints than one are those of a wall's mesh, between which no hinges form.
    free = [piece for piece in pieces if _SHORTEST_PIECE <= piece < lu and len(pieces) == 2]
    return member._replace(clear_height=min(free, default=nan), least_clear_height=least)


def with_clear_heights(members: Sequence[Member]) -> tuple[list[Member], list[Notice]]:
    """Give each member that may hinge its clear height, or the least that this may be."""
    found = list(map(_with_clear_height, members))
    shortened = [
        after.id or ""
        for before, after in zip(members, found, strict=True)
        if isnan(before.clear_height) and not isnan(after.clear_height)
    ]
    message = (
        "The forces show a beam or a wall that meets these members part-way, so Ve is taken over "
        f"the shorter piece: {listed(shortened, 5)}. Give clear_height to change that."
    )
    return found, [Notice("met_part_way", message)] if shortened else []
