"""One moment diagram for a column that is drawn in pieces.

Each piece takes the whole column's end moments, load by load. Where the pieces' moments do not lie
on one straight line, it takes their greatest as uniform.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from service.checks.structure.connecting import SHORTEST_CLEAR
from service.core.arrays import Floats, Indices, Mask, rows_in_runs
from service.model.building.braced_length import BracedLength
from service.model.building.member import Member
from service.model.loads import MemberLoads, rows_in

_STRAIGHT = 0.01  # of a diagram's greatest moment
_NO_ECCENTRICITY = 0.015  # mm


def _joined_length(member: Member, axis: int) -> BracedLength | None:
    restraint, length = member.restraints[axis], member.lengths and member.lengths[axis]
    is_joined = length and restraint and restraint.from_structure and len(length.pieces) > 1
    return length if is_joined and length else None


def _bounds(values: Floats, starts: Indices) -> Floats:
    """The greatest and the least of each run."""
    return np.array([f.reduceat(values, starts, axis=-1) for f in (np.fmax, np.fmin)])


class _Cases:
    """What each member's loads of one name have in common. A table gives several for one case."""

    def __init__(self, members: Sequence[Member], loads: MemberLoads) -> None:
        rows, counts = rows_in([m.rows for m in members]), [len(m.rows) for m in members]
        numbers: dict[str | int, int] = {}
        keys = [  # loads with no name go by their order
            numbers.setdefault(name or at, len(numbers))
            for member in members
            for at, name in enumerate(loads.names[member.rows.start : member.rows.stop])
        ]
        self._keys = len(numbers)
        codes = np.arange(len(members)).repeat(counts) * self._keys + keys
        order = codes.argsort(kind="stable")
        self._codes, starts = np.unique(codes[order], return_index=True)
        self.member, self.key = np.divmod(self._codes, self._keys)
        self.row, own = rows[order][starts], loads.take(rows[order])
        self.P = _bounds(own.P, starts)
        # (axis, end, case), and then the same with the greatest and the least in place of the ends.
        self.ends, self.sway = own.moments[..., starts], own.sway[..., starts]
        (high, low), sways = _bounds(own.moments, starts), _bounds(own.sway, starts)
        self.has_one_diagram = (high == low).all(axis=1)
        self.extremes = np.stack([high.max(axis=1), low.min(axis=1)], axis=1)
        self.sway_extremes = np.stack([sways[0].max(axis=1), sways[1].min(axis=1)], axis=1)
        self.shears = _bounds(np.abs(own.shears[::-1]), starts)[0]  # by the moment they go with
        self.sustained = _bounds(own.sustained, starts)[0]
        self.storey_share = _bounds(own.storey_share, starts)[0]
        self.seismic = np.logical_or.reduceat(own.seismic, starts)

    def find(self, member: Indices, key: Indices) -> tuple[Indices, Mask]:
        wanted = member * self._keys + key
        at = self._codes.searchsorted(wanted).clip(max=len(self._codes) - 1)
        return at, self._codes[at] == wanted


@dataclass(frozen=True)
class _Diagrams:
    """The whole column's diagram about one axis, for each case of each member."""

    ends: Floats  # (end, case)
    sway: Floats
    extremes: Floats  # the greatest and the least
    sway_extremes: Floats
    is_straight: Mask
    is_whole: Mask  # every piece has the case
    P: Floats
    shear: Floats
    sustained: Floats

    def to_check(self) -> Iterator[tuple[Floats, Floats, Mask]]:
        """End moments with their sway parts, and the cases that they apply to."""
        high, low = self.extremes
        yield self.ends, self.sway, self.is_straight
        senses = (high > 0) | (low >= 0), low < 0
        for peak, part, applies in zip(self.extremes, self.sway_extremes, senses, strict=True):
            # The whole peak sways, unless gravity opposes a sway part that is greater still.
            sway = np.where(part * peak > peak**2, part, np.nan)
            yield np.array([peak, peak]), np.array([sway, sway]), applies & ~self.is_straight


def _links(
    members: Sequence[Member], axis: int, position: Mapping[str | None, int]
) -> tuple[Floats, Indices]:
    """A row for each piece of each member's column, and how many each member has.

    A row holds the piece's position, or -1; the angle from its axes to the member's; and the least
    and the greatest share of the way up at which its bottom and its top moment may act.
    """
    rows, counts = [], []
    for at, member in enumerate(members):
        if not (length := _joined_length(member, axis)):
            rows.append((at, 0.0, 0.0, 0.0, 1.0, 1.0))
            counts.append(1)
            continue
        foot, last = length.pieces[0].bottom, length.pieces[-1]
        longest, shortest = last.top - foot, max(last.soffit - foot, 1.0)
        # The end moments of a piece that runs on past a floor are not those of this length.
        if foot < -SHORTEST_CLEAR or last.soffit > length.lu + SHORTEST_CLEAR:
            longest = shortest = np.nan
        for piece in length.pieces:
            other = position.get(piece.id, -1)
            turn = member.plan_angle - members[other].plan_angle if other >= 0 else 0.0
            bottom, soffit, top = piece.bottom - foot, piece.soffit - foot, piece.top - foot
            shares = bottom / longest, bottom / shortest, soffit / longest, top / shortest
            rows.append((other, turn, *shares))
        counts.append(len(length.pieces))
    return np.array(rows).T, np.array(counts)


def _diagrams(cases: _Cases, axis: int, links: Floats, per_member: Indices) -> _Diagrams:
    counts = per_member[cases.member]
    link = rows_in_runs((per_member.cumsum() - per_member)[cases.member], counts)
    own, starts = np.arange(len(counts)).repeat(counts), counts.cumsum() - counts
    found, is_found = cases.find(links[0, link].astype(np.intp), cases.key[own])
    source, turn = np.where(is_found, found, own), np.radians(links[1, link]) * is_found
    factors = np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]])[axis]
    factors = factors.round(12)[:, None]

    def turned(by_axis: Floats, by: Floats = factors) -> Floats:
        total: Floats = np.where(by != 0, by * by_axis[..., source], 0.0).sum(axis=0)
        return total

    def extremes(by_axis: Floats) -> Floats:
        high, low = turned(by_axis, factors.clip(min=0)) + turned(
            by_axis[:, ::-1], factors.clip(max=0)
        )
        return np.array([_bounds(high, starts)[0], _bounds(low, starts)[1]])

    ends, sway, peaks = turned(cases.ends), turned(cases.sway), extremes(cases.extremes)
    top, bottom, P = ends[0, starts + counts - 1], ends[1, starts], cases.P[0, source]
    chord = bottom[own] + (top - bottom)[own] * links[2:, link].clip(0, 1).reshape(2, 2, -1)[::-1]
    off_chord = np.maximum(ends - chord.max(axis=1), chord.min(axis=1) - ends).max(axis=0)
    noise = _STRAIGHT * np.abs(peaks).max(axis=0)[own] + _NO_ECCENTRICITY * np.abs(P)
    is_plain = (cases.has_one_diagram[:, source] | (factors[:, 0] == 0)).all(axis=0)
    return _Diagrams(
        ends=np.array([top, bottom]),
        sway=np.array([sway[0, starts + counts - 1], sway[1, starts]]),
        extremes=peaks,
        sway_extremes=extremes(cases.sway_extremes),
        is_straight=np.logical_and.reduceat(is_found & is_plain & (off_chord <= noise), starts),
        is_whole=np.logical_and.reduceat(is_found, starts),
        P=_bounds(P, starts)[0],
        shear=_bounds(turned(cases.shears[:, None], np.abs(factors))[0], starts)[0],
        sustained=_bounds(cases.sustained[source], starts)[0],
    )


def _combinations(
    cases: _Cases, x: _Diagrams, y: _Diagrams, ends_differ: Mask
) -> Iterator[tuple[Indices, Floats, Floats, Floats]]:
    """Each set of loads, as their cases, P, moments and sway parts.

    Where the two axes' lengths end at different floors, either end of one may meet either of the
    other. A piece buckles under the column's greatest P, and is also checked under its own least.
    """
    greatest, least = np.maximum(x.P, y.P), cases.P[1]
    swapped = y.ends[::-1], y.sway[::-1], x.is_straight & y.is_straight & ends_differ
    swapped[2][(x.ends[0] == x.ends[1]) | (y.ends[0] == y.ends[1])] = False
    forces = (greatest, True), (least, least < greatest)
    for (P, wanted), about_x, about_y in product(forces, x.to_check(), [*y.to_check(), swapped]):
        at = np.flatnonzero(wanted & about_x[2] & about_y[2])
        moments, sway = (np.array([about_x[part], about_y[part]])[..., at] for part in (0, 1))
        yield at, P[at], moments, sway


class Joined(NamedTuple):
    members: list[Member]
    loads: MemberLoads  # the building's, followed by the new ones
    incomplete: tuple[str, ...]  # the members with a load that another piece lacks


def _ids(length: BracedLength | None) -> list[str | None]:
    return [piece.id for piece in length.pieces] if length else []


def with_one_diagram(members: Sequence[Member], loads: MemberLoads) -> Joined:
    joined = {
        at: ids
        for at, member in enumerate(members)
        if member.is_in_parts and member.rows and not member.faults
        if any(ids := [_ids(_joined_length(member, axis)) for axis in (0, 1)])
    }
    if not joined:
        return Joined(list(members), loads, ())
    named = {name for x, y in joined.values() for name in x + y}
    places = [at for at, m in enumerate(members) if m.id in named and m.rows and not m.faults]
    pieces = [members[at] for at in places]
    position = {piece.id: at for at, piece in enumerate(pieces)}
    cases = _Cases(pieces, loads)
    x, y = (_diagrams(cases, axis, *_links(pieces, axis, position)) for axis in (0, 1))
    differ = np.array([at in joined and joined[at][0] != joined[at][1] for at in places])
    sets = zip(*_combinations(cases, x, y, differ[cases.member]), strict=True)
    case, P, moments, sway = (np.concatenate(each, axis=-1) for each in sets)
    new = MemberLoads(
        [loads.names[row] for row in cases.row[case].tolist()],
        P,
        moments,
        sway,
        np.array([y.shear, x.shear])[:, case],
        np.maximum(x.sustained, y.sustained)[case],
        cases.seismic[case],
        np.full(len(case), np.nan),
        cases.storey_share[case],
    ).take(order := np.lexsort([cases.row[case], cases.member[case]]))
    bounds = len(loads) + cases.member[case[order]].searchsorted(np.arange(len(pieces) + 1))
    found = list(members)
    for at, rows in zip(places, pairwise(bounds.tolist()), strict=True):
        if at in joined:
            found[at] = found[at]._replace(rows=range(*rows))
    lacking = np.unique(cases.member[~(x.is_whole & y.is_whole)]).tolist()
    return Joined(found, loads.followed_by(new), tuple(pieces[at].id or "" for at in lacking))
