"""Each placed member's unsupported length, clear height and end restraint, axis by axis."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import accumulate, chain, pairwise
from math import cos, dist, inf, nan, radians, sin

from service.checks.structure.connecting import SHORTEST_CLEAR
from service.checks.structure.holds import Hold, Movement, holds_against, is_beside_a_wall
from service.codes.protocol import DesignCode
from service.model.building.braced_length import PIN, BracedLength, Doubt, JointStiffness, Piece
from service.model.building.column_type import ColumnType
from service.model.building.connections import TOUCHING, Connections, Stack
from service.model.building.member import End, Member
from service.model.column import Concrete
from service.model.member import Restraint

FIXED_BASE = 1.0
_SHORTEST = 100.0  # mm, as for a length that is typed
_GREATEST_K = 100.0
_USUAL_CONCRETE = Concrete(fc=25.0)

Lengths = tuple[BracedLength | None, BracedLength | None]  # None where nothing is under it


def sway_k(length: BracedLength, code: DesignCode) -> float:
    """The k of a column whose ends move sideways. At least one of them is restrained."""
    ends = Restraint(lu=1.0, psi_top=length.psi_top, psi_bottom=length.psi_bottom, sway=True, Q=0.0)
    return min(code.span(ends, 0.0, "").k, _GREATEST_K)


def own_k(length: BracedLength, code: DesignCode) -> float:
    """A column's k before any sway of its storey: 1, or that of a cantilever."""
    return max(sway_k(length, code), 2.0) if length.free_top else 1.0


class _Frame:
    """What all the stacks of one building share."""

    def __init__(self, types: Mapping[str, ColumnType], code: DesignCode, ground: float) -> None:
        self.types, self.code, self.ground = types, code, ground
        self._EI: dict[tuple[str | None, float], float] = {}

    def least_modulus(self, stack: Stack) -> float:
        known = map(self.types.get, {member.type or "" for member in stack.members})
        concretes = (kind.concrete if kind else _USUAL_CONCRETE for kind in known)
        return min(map(self.code.concrete_modulus, concretes))

    def EI(self, member: Member, heading: float) -> float:
        """A member's gross EI for movement along a heading; NaN if it is unknown."""
        name, direction = key = member.type if member.id else None, heading - member.plan_angle
        if key not in self._EI:
            if not (kind := self.types.get(name or "")):
                return nan
            unit = [cos(radians(direction)), sin(radians(direction))]
            Ec = self.code.concrete_modulus(kind.concrete)
            self._EI[key] = Ec * float(unit @ kind.outline.spread @ unit)
        return self._EI[key]


class _Axis:
    """A stack's axis, which may lean and bend."""

    def __init__(self, stack: Stack) -> None:
        ends = [(m.bottom, m.top) for m in stack.members if m.bottom and m.top]
        self.bottoms, self.tops = [low.z for low, _ in ends], [high.z for _, high in ends]
        self._rake = [dist(low, high) / (high.z - low.z) for low, high in ends]
        self._is_plumb = max(self._rake) < 1 + 1e-9
        lengths = (
            (high - low) * rake
            for (low, high), rake in zip(pairwise(self.bottoms), self._rake, strict=False)
        )
        self._starts = list(accumulate(lengths, initial=0.0))

    def _along(self, z: float) -> float:
        at = max(bisect_right(self.bottoms, z) - 1, 0)
        return self._starts[at] + (z - self.bottoms[at]) * self._rake[at]

    def between(self, low: float, high: float, least: float = _SHORTEST) -> float:
        length = high - low if self._is_plumb else self._along(high) - self._along(low)
        return length if length > least else least

    def members_between(self, low: Hold, high: Hold) -> range:
        """The pieces that reach between two holds, with any that lie wholly in the upper joint."""
        start = bisect_right(self.tops, low.high + TOUCHING)
        clear = bisect_left(self.bottoms, high.low - TOUCHING)
        last = bisect_right(self.tops, high.high + TOUCHING)
        return range(start, clear if clear > last else last)


class _Direction:
    """A stack as it is held against moving along one heading."""

    def __init__(
        self, frame: _Frame, stack: Stack, axis: _Axis, heading: float, holds: list[Hold]
    ) -> None:
        self._frame, self._stack, self._axis, self._heading = frame, stack, axis, heading
        self._holds, self._EI = holds, [frame.EI(member, heading) for member in stack.members]
        self._foot_doubt = self._add_foot()
        self._lowest_held = self._junction_under(self._holds[0]) if self._holds else inf
        top = axis.tops[-1]
        self._free_top = bool(self._holds) and top > self._holds[-1].high + TOUCHING
        if self._free_top:
            self._holds.append(Hold(top, top, top, top))
        self._pieces = list(map(axis.members_between, holds, holds[1:]))
        self._heights = [axis.between(low.floor, high.floor) for low, high in pairwise(holds)]
        # By the bottom or the top, and then by the length.
        self._end_EI = [
            [self._EI[own[at]] if own else nan for own in self._pieces] for at in (0, -1)
        ]
        self._pinned = self._pinned_lengths("bottom"), self._pinned_lengths("top")
        self._of_member: list[list[BracedLength]] = [[] for _ in stack.members]
        for at, pieces in enumerate(self._pieces):
            length = self._length(at)
            for piece in pieces:
                self._of_member[piece].append(length)

    def _add_foot(self) -> Doubt | None:
        """Pin a foot that stands on something which does not hold it in this direction."""
        holds, foot = self._holds, self._axis.bottoms[0]
        under = self._stack.junction_at(foot)
        if holds and holds[0].low <= max(foot + TOUCHING, under.high if under else -inf):
            return None
        on_the_ground = foot <= self._frame.ground + TOUCHING and bool(self._stack.junctions)
        if not (under or on_the_ground):
            return None
        holds.insert(0, Hold(foot, foot, foot, foot, support="pinned"))
        return "no_support" if on_the_ground else "unbraced_foot"

    def _junction_under(self, hold: Hold) -> float:
        """The level from which a member counts as standing on a hold."""
        junction = self._stack.junction_at(hold.floor)
        return min(hold.low, junction.low if junction else inf) - SHORTEST_CLEAR

    def _pinned_lengths(self, end: End) -> set[int]:
        top, members = end == "top", self._stack.members
        levels = self._axis.tops if top else self._axis.bottoms
        return {
            at
            for at, (pieces, hold) in enumerate(zip(self._pieces, self._holds[top:], strict=False))
            if pieces and end in members[piece := pieces[-top]].pinned
            if hold.low - TOUCHING <= levels[piece] <= hold.high + SHORTEST_CLEAR
        }

    def _psi(self, at: int, lu: float, *, top: bool) -> tuple[float, JointStiffness | None]:
        hold, own = self._holds[at + top], self._end_EI[top][at]
        columns, beyond = own / self._heights[at], at + (1 if top else -1)
        restrained = len(self._pieces) - self._free_top  # a free end takes no moment from a joint
        if 0 <= beyond < restrained and beyond not in self._pinned[not top]:
            other = self._end_EI[not top][beyond]
            columns += (other if other > 0 else own) / self._heights[beyond]
        psi, joint = inf, None
        if hold.beams or hold.slab:
            joint = JointStiffness(own / lu, columns, hold.beams, hold.slab)
            psi = self._frame.code.end_flexibility(joint)
        if hold.support:
            psi = FIXED_BASE if hold.support == "fixed" else min(psi, PIN)
        elif at == 0 and not top and psi == inf:
            psi = PIN
        return max(psi, PIN) if at in self._pinned[top] else psi, joint

    def _clear_height(self, at: int) -> float:
        """No hinge forms beside a wall, so a piece that has one takes its storey's height."""
        holds, low, high = self._holds, at, at + 1
        stack, heading = self._stack, self._heading
        if stack.walls and is_beside_a_wall(stack, heading, holds[low].high, holds[high].low):
            while low > 0 and holds[low].by_wall_alone:
                low -= 1
            while high < len(holds) - 1 and holds[high].by_wall_alone:
                high += 1
        return self._axis.between(holds[low].high, holds[high].low)

    def _has_hinge_within(self, at: int) -> bool:
        members = self._stack.members
        return any(
            "top" in members[lower].pinned or "bottom" in members[upper].pinned
            for lower, upper in pairwise(self._pieces[at])
        )

    def _piece(self, at: int, position: int) -> Piece:
        member, axis = self._stack.members[position], self._axis
        floor, top = self._holds[at].floor, axis.tops[position]
        joint = self._stack.junction_at(top)
        ends = axis.bottoms[position], min(joint.low, top) if joint else top, top
        return Piece(member.id, self._EI[position], *(axis.between(floor, z, -inf) for z in ends))

    def _length(self, at: int) -> BracedLength:
        low, high = self._holds[at], self._holds[at + 1]
        lu = self._axis.between(low.floor, high.soffit)
        free_top = self._free_top and at == len(self._pieces) - 1
        psi_top, top_joint = (inf, None) if free_top else self._psi(at, lu, top=True)
        psi_bottom, bottom_joint = self._psi(at, lu, top=False)
        doubt = self._foot_doubt if at == 0 else None
        if free_top and psi_bottom in (PIN, inf):
            psi_bottom, doubt = PIN, "loose_cantilever"
        pieces: tuple[Piece, ...]
        if len(own := self._pieces[at]) == 1:
            pieces = (Piece(self._stack.members[own[0]].id, self._EI[own[0]]),)
        else:
            pieces = tuple(self._piece(at, position) for position in own)
            doubt = "hinge_between_floors" if self._has_hinge_within(at) else doubt
        return BracedLength(
            lu,
            self._clear_height(at),
            psi_top,
            psi_bottom,
            low.floor,
            high.floor,
            pieces,
            free_top,
            doubt,
            (),
            top_joint,
            bottom_joint,
        )

    def _pedestal(self, position: int) -> BracedLength:
        """A member that lies wholly within the lowest joint, as one under a ground beam may."""
        bottom, top = self._axis.bottoms[position], self._axis.tops[position]
        length = self._axis.between(bottom, top)
        piece = Piece(self._stack.members[position].id, self._EI[position])
        return BracedLength(length, length, PIN, PIN, bottom, top, (piece,), False, None)

    def length_of(self, position: int) -> BracedLength | None:
        """A member that is held part-way takes its longest length, and its shortest clear height."""
        found = self._of_member[position]
        if self._axis.bottoms[position] < self._lowest_held:
            return None
        if not found:
            return self._pedestal(position)
        if len(found) > 1 and found[-1].free_top and found[-1].lu < SHORTEST_CLEAR:
            found = found[:-1]
        if len(found) == 1:
            return found[0]
        longest = max(found, key=lambda each: each.lu * own_k(each, self._frame.code))
        return longest._replace(
            clear_height=min(each.clear_height for each in found if not each.free_top),
            doubt=longest.doubt or next(filter(None, (each.doubt for each in found)), None),
            parts=tuple(found),
        )


def _headings(member: Member) -> tuple[float, float]:
    """Bending about x moves a member along its y."""
    return (member.plan_angle + 90) % 180, member.plan_angle % 180


def _of_stack(
    frame: _Frame, stack: Stack, holds: Mapping[float, list[Hold]]
) -> Iterator[tuple[str, Lengths]]:
    axis = _Axis(stack)
    along = {
        heading: _Direction(frame, stack, axis, heading, own) for heading, own in holds.items()
    }
    for position, member in enumerate(stack.members):
        if member.id is not None:
            x, y = _headings(member)
            yield member.id, (along[x].length_of(position), along[y].length_of(position))


def braced_lengths(
    connections: Connections, types: Mapping[str, ColumnType], code: DesignCode
) -> dict[str, Lengths]:
    """By member's id, how it is held for bending about x and about y."""
    stacks = connections.stacks
    feet = (stack.members[0].bottom for stack in stacks)
    frame = _Frame(types, code, min((foot.z for foot in feet if foot), default=nan))
    movements: list[Movement] = []
    for number, stack in enumerate(stacks):
        turned = {member.plan_angle: member for member in stack.members if member.id is not None}
        headings, Ec = set(chain(*map(_headings, turned.values()))), frame.least_modulus(stack)
        movements += [Movement(number, heading, Ec) for heading in headings]
    if not movements:
        return {}
    holds: dict[int, dict[float, list[Hold]]] = defaultdict(dict)
    found = holds_against(movements, connections, code.concrete_modulus)
    for movement, own in zip(movements, found, strict=True):
        holds[movement.stack][movement.heading] = own
    return dict(chain(*(_of_stack(frame, stacks[at], own) for at, own in holds.items())))
