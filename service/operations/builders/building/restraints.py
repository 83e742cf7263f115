"""Members' restraints from the structure, and what its geometry leaves in doubt."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import isinf, isnan, sqrt
from typing import Any

from service.checks.structure.lengths import Lengths, own_k, sway_k
from service.codes.protocol import DesignCode
from service.model.building.braced_length import BracedLength
from service.model.building.member import Member
from service.model.findings import Notice, RefusalError
from service.model.loads import MemberLoads
from service.model.member import Restraint
from service.model.verdict import OpenItem
from service.model.wording import listed
from service.operations.builders.building.roster import Roster

_FLOATS = (
    "It floats: no support, column, beam, slab or wall is under it. Check its ends, or add a "
    "support. If it hangs, give it its own slenderness."
)
_OWN_SLENDERNESS = "or give the member its own slenderness."
_OPEN: dict[str, tuple[str, str]] = {
    "unbraced_foot": (
        "It stands on a beam or a wall, and nothing holds its foot across that. It is taken as "
        "pinned there.",
        f"Add the slab or the beam that holds it, {_OWN_SLENDERNESS}",
    ),
    "loose_cantilever": (
        "Nothing braces its top about one axis, and nothing keeps its foot from turning.",
        f"Add the slab or the beams that hold it, {_OWN_SLENDERNESS}",
    ),
    "swaying_cantilever": (
        "Nothing braces its top, so it is checked alone, without the storey's sway that is given.",
        f"Add the slab or the beams that tie it to the others, {_OWN_SLENDERNESS}",
    ),
    "hinge_between_floors": (
        "Two of its pieces are pinned to each other where nothing braces them.",
        f"Add what holds the hinge, {_OWN_SLENDERNESS}",
    ),
    "moment_part_way": (
        "A beam, a slab or a wall meets it part-way, and its loads do not give the moment there.",
        "Give it as two members, or give its loads by station.",
    ),
}
_WARNINGS = {
    "no_support": "No support is under these members, so their bases are taken as pinned: {}.",
    "free_top": "Nothing braces these members' tops about an axis, so they are cantilevers: {}.",
    "met_part_way": (
        "These members are braced part-way. Each takes its shortest part for Ve. If it sways, or its "
        "stations do not give each part's moments, it takes its longest for buckling, with Cm = 1: {}."
    ),
    "stepped_column": (
        "These members are stiffer than other pieces of their columns, and are magnified with the "
        "buckling load of the weakest: {}."
    ),
}
_DEEPEST_BEAM = 1200.0  # mm
_STEP = 1.01  # in EI, from which two pieces differ


def _stiffer_by(member: Member, length: BracedLength) -> float:
    """The member's EI over that of the column's most flexible piece."""
    if len(length.pieces) == 1:
        return 1.0
    known = {piece.id: piece.EI for piece in length.pieces if not isnan(piece.EI)}
    ratio = known[member.id] / min(known.values()) if member.id in known else 1.0
    return ratio if ratio > _STEP else 1.0


def _shown_by_structure(
    member: Member, given: Restraint, length: BracedLength, code: DesignCode
) -> dict[str, Any]:
    """What the engineer gives of k, psi and sway wins over what the structure shows."""
    found: dict[str, Any] = {}
    if isnan(member.clear_height) and given.clear_height is None:
        found["clear_height"] = length.clear_height
    if given.from_structure:
        # A stiffer piece buckles with the column's weakest, as if it were longer.
        found["lu"] = length.lu * sqrt(_stiffer_by(member, length))
        found["transverse_load"] = given.transverse_load or length.is_divided
        if given.k is None and given.psi_top is None:
            if length.free_top:
                found |= {"k": own_k(length, code), "cantilever": True}
            elif _sways(given, code):
                found |= _in_a_sway_frame(given, length, code)
    if found.get("cantilever"):  # the storey's data is of the floors that are held together
        found |= dict.fromkeys(("sway", "Q", "sum_Pu", "sum_Pc", "k_nonsway"))
    return found


def _sways(given: Restraint, code: DesignCode) -> bool:
    """Whether the code reads what is given of the storey as a sway frame."""
    if not given.speaks_of_sway:
        return False
    try:
        return code.span(replace(given, lu=1.0, k=1.0), 0.0, "").sway
    except RefusalError:  # which the member's own span reports
        return False


def _in_a_sway_frame(given: Restraint, length: BracedLength, code: DesignCode) -> dict[str, float]:
    def k_of(part: BracedLength) -> float:
        leans_on_others = isinf(part.psi_top) and isinf(part.psi_bottom)
        return 1.0 if leans_on_others else sway_k(part, code)

    return {"k": length.greatest_k(k_of), "k_nonsway": given.k_nonsway or 1.0}


def _doubted(length: BracedLength, given: Restraint | None, code: DesignCode) -> BracedLength:
    if length.free_top and given and given.k is given.psi_top is None and _sways(given, code):
        return length._replace(doubt="swaying_cantilever")
    return length


def with_lengths(
    roster: Roster, members: Sequence[Member], lengths: Mapping[str, Lengths], code: DesignCode
) -> list[Member]:
    made: dict[object, Restraint] = {}  # since typical floors repeat a few of them

    def restraint(member: Member, given: Restraint, length: BracedLength) -> Restraint:
        shown = _shown_by_structure(member, given, length, code)
        if not (found := made.get(key := (id(given), *shown.items()))):
            found = made[key] = Restraint(**vars(given) | shown)
        return found

    def held(member: Member) -> Member:
        if member.faults or (found := lengths.get(member.id or "")) is None:
            return member
        (given_x, given_y), (x, y) = member.restraints, found
        if not (x and y):
            floats = member.takes_lu_from_structure
            return roster.with_fault(member, "bottom", _FLOATS) if floats else member
        x, y = _doubted(x, given_x, code), _doubted(y, given_y, code)
        restraints = (
            given_x and restraint(member, given_x, x),
            given_y and restraint(member, given_y, y),
        )
        return member._replace(restraints=restraints, lengths=(x, y))

    return list(map(held, members))


def _used(members: Sequence[Member]) -> Iterator[tuple[Member, BracedLength]]:
    for member in members:
        if member.lengths and not member.faults:
            for restraint, length in zip(member.restraints, member.lengths, strict=True):
                if restraint and restraint.from_structure:
                    yield member, length


def _gives_only_its_ends(member: Member, loads: MemberLoads) -> bool:
    top, bottom = loads.moments[..., member.rows.start : member.rows.stop].swapaxes(0, 1)
    return not member.stations.length > 0 and bool((top != bottom).any())


def notes_on_lengths(
    members: Sequence[Member], loads: MemberLoads
) -> tuple[list[Notice], list[OpenItem]]:
    found: dict[str, dict[str, None]] = defaultdict(dict)
    for member, length in _used(members):
        name = member.id or ""
        if length.doubt:
            found[length.doubt][name] = None
        if length.free_top:
            found["free_top"][name] = None
        if length.is_divided:
            found["met_part_way"][name] = None
            if _gives_only_its_ends(member, loads):
                found["moment_part_way"][name] = None
        if _stiffer_by(member, length) > 1:
            found["stepped_column"][name] = None
    warnings = [
        Notice(name, message.format(listed(list(found[name]), 5)))
        for name, message in _WARNINGS.items()
        if name in found
    ]
    return warnings, [OpenItem(n, *_OPEN[n], tuple(found[n])) for n in _OPEN if n in found]


def open_for_short_default_lu(roster: Roster, members: Sequence[Member]) -> list[OpenItem]:
    """Leave open the members that take the model's lu, though nothing holds them near its end."""

    def is_longer(member: Member) -> bool:
        if member.faults or not member.lengths or roster.gives(member, "slenderness"):
            return False
        given = [each.lu for each in member.restraints if each and not each.from_structure]
        return bool(given) and min(each.lu for each in member.lengths) - _DEEPEST_BEAM > max(given)

    reason = "It takes the model's lu, but the structure shows it to be over 1.2 m (4 ft) longer."
    remedy = 'Give it its own slenderness, with an lu of "structure" or the true one.'
    ids = tuple(member.id or "" for member in filter(is_longer, members))
    return [OpenItem("longer_than_lu", reason, remedy, ids)] if ids else []


def open_for_missing_pieces(ids: tuple[str, ...]) -> list[OpenItem]:
    reason = (
        "Another piece of its column lacks some of its loads, so a greater moment may lie there."
    )
    remedy = f"Give every piece the same loads, under the same names, {_OWN_SLENDERNESS}"
    return [OpenItem("piece_of_a_column", reason, remedy, ids)] if ids else []
