"""The pieces of every member of a line, and what stands in the way of building them."""

from dataclasses import replace
from typing import NamedTuple

from service.checks.schedule.bars.clashes import faults_of
from service.checks.schedule.bars.paths import Piece
from service.checks.schedule.bars.shaping import Shaper, hook_of
from service.checks.schedule.bars.ties import TieCage
from service.checks.schedule.bars.uprights import Shaft, uprights
from service.codes.bending import BarBending
from service.codes.protocol import DesignCode
from service.model.detailing.line import DesignedLine, LineMember
from service.model.findings import within
from service.model.verdict import OpenItem

_NO_TIES = OpenItem(
    "ties_not_listed",
    "No hoops are known that suit its outline, so the bar list and the steel leave its ties out.",
    "Detail its ties by other means.",
)
_NO_ROOM = OpenItem(
    "hook_has_no_room",
    "A bar's hook cannot keep its cover inside the column, even at 180 degrees.",
    "Use smaller bars or a larger section, or anchor the bars by other means.",
)
_TIE_COVER = OpenItem(
    "tie_lacks_cover",
    "As its ties are laid out, a hook or a bend would stand in the cover.",
    "Detail its ties by other means, or change its crossties.",
)
_TOO_LONG = OpenItem(
    "bar_longer_than_stock",
    "One of its bars is longer than `stock_length`.",
    "Raise `candidates.stock_length` if such bars can be had, or add a splice by other means.",
)
_BUNDLES = OpenItem(
    "bundles_not_staggered",
    "Its bundled bars are listed with one length each, but their ends must be staggered.",
    "Detail their splices by other means, or use single bars.",
)


class MemberPieces(NamedTuple):
    pieces: list[Piece]
    open: list[OpenItem]


class LineBars:
    """Places the bars of a building's lines. Lines that are built alike are worked once."""

    def __init__(self, code: DesignCode, stock_length: float) -> None:
        self._code, self._stock_length = code, stock_length
        self._cages: dict[object, tuple[BarBending, TieCage]] = {}
        self._lines: dict[object, list[MemberPieces]] = {}

    def of(self, line: DesignedLine) -> list[MemberPieces]:
        shafts = [Shaft(member) for member in line.members]
        line.members[0].column.watchdog()
        key = tuple(self._as_built(shaft, shafts[0]) for shaft in shafts)
        if key not in self._lines:
            self._lines[key] = self._placed(shafts)
        return self._lines[key]

    @staticmethod
    def _as_built(shaft: Shaft, lowest: Shaft) -> object:
        """All that a member's bars depend on, wherever in plan its line stands."""
        member, splice, origin = shaft.member, shaft.member.splice, lowest.member.bottom.z
        points = [(shaft.axis(z) - lowest.axis(origin)) / lowest.turn for z in (0.0, 1e4)]
        place = [(round(each.real, 2), round(each.imag, 2)) for each in points]
        return (
            *(member.mark, member.column.frame, member.column.transverse),
            *(*place, member.plan_angle - lowest.member.plan_angle),
            *(member.bottom.z, member.top.z, *member.ties, *member.ends[1:]),
            splice and replace(splice, bars=tuple(splice.bars)),
        )

    def _cage(self, member: LineMember) -> tuple[BarBending, TieCage]:
        """How the member's bars are bent, and its set of ties, whatever their spacing."""
        column, ties = member.column, member.column.transverse
        section = column.outline, id(column.cage), column.concrete, column.steel
        key = section, column.frame, column.is_seismic, ties.size, ties.spiral, ties.crossties
        if key not in self._cages:
            bending = self._code.rules_for(column).bending
            self._cages[key] = bending, TieCage(column, bending)
        return self._cages[key]

    def _placed(self, shafts: list[Shaft]) -> list[MemberPieces]:
        bars, cages = uprights(shafts), [self._cage(shaft.member) for shaft in shafts]
        shapers = [Shaper(shaft, cage[0]) for shaft, cage in zip(shafts, cages, strict=True)]
        faults = list(faults_of(shafts, bars))
        for bar in bars:
            hook = hook_of(bar, shafts, shapers[bar.member].bending)
            piece = shapers[bar.member].add(bar, hook)
            if hook and not hook.fits:
                faults.append((bar.member, _NO_ROOM))
            if not within(piece.bent.length, self._stock_length):
                faults.append((bar.member, _TOO_LONG))
        found = []
        for at, (shaft, shaper, (_, ties)) in enumerate(zip(shafts, shapers, cages, strict=True)):
            member, own = shaft.member, [item for where, item in faults if where == at]
            own += [_NO_TIES] * (not ties.is_known)
            own += [_TIE_COVER] * (not ties.keeps_cover)
            own += [_BUNDLES] * bool(member.splice and member.column.cage.bundle > 1)
            pieces = [*shaper.pieces.values(), *ties.pieces(member.ties)]
            found.append(MemberPieces(pieces, list(dict.fromkeys(own))))
        return found
