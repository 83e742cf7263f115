"""Main bars and dowels as they are bent: their hooks, their shapes and their places."""

from cmath import phase
from collections.abc import Sequence
from functools import lru_cache
from math import degrees, hypot, isclose, pi, sqrt

from service.checks.schedule.bars.hooks import TurnedHook, reach_of, turned_inward
from service.checks.schedule.bars.paths import (
    IN_LINE,
    Corner,
    Piece,
    Run,
    Vector,
    as_array,
    cross,
    direction,
    dot,
    legs_of,
    turns_of,
)
from service.checks.schedule.bars.uprights import Shaft, Upright
from service.codes.bending import BarBending, BentBar, Crank, Hook
from service.core.arrays import Floats
from service.model.detailing.bar_set import Placement

_SQUARE = 1e-3  # radians within which a hook is square, or lies in the plane of a crank


def _unit(vector: complex) -> complex:
    return vector / abs(vector) if abs(vector) > IN_LINE else 1 + 0j


def _inside(shaft: Shaft, end: Corner, lead: complex, hooks: tuple[Hook, ...]) -> TurnedHook:
    """Turn a hook into a member: along `lead` if that is inward, and else toward its middle."""
    column, place = shaft.member.column, shaft.in_section(end)
    place = complex(round(place.real, 3), round(place.imag, 3))
    inward, lead = _unit(-place), lead / shaft.turn
    if abs(lead) > IN_LINE and (_unit(lead) / inward).real > 0:
        inward = _unit(complex(round(lead.real, 3), round(lead.imag, 3)))
    found = turned_inward(column.outline, column.least_bar_cover, place, inward, hooks)
    return found._replace(toward=found.toward * shaft.turn)


def hook_of(bar: Upright, shafts: Sequence[Shaft], bending: BarBending) -> TurnedHook | None:
    """The bar's hook, if it has one. Where a square one has no room, it is bent right round."""
    if bar.head_hook_in is None and not bar.foot_hook:
        return None
    db, own = bar.size.diameter, shafts[bar.member]
    hooks = bending.main_hook(db), bending.round_hook(db)
    if bar.head_hook_in is not None:  # in the plane of its crank, so that it can be bent flat
        lead = bar.stem[0].plan - bar.stem[-1].plan + own.lean * (bar.stem[-1].z - bar.stem[0].z)
        return _inside(shafts[bar.head_hook_in], bar.stem[-1], lead, hooks)
    if bar.member and own.stands_on(below := shafts[bar.member - 1]):
        return _inside(below, bar.stem[0], 0j, hooks)
    return TurnedHook(hooks[0], _unit(own.axis(bar.stem[0].z) - bar.stem[0].plan))


def _with_hook(stem: Sequence[Corner], turned: TurnedHook) -> list[Corner]:
    """Add a hook at the last corner, which is moved from the hook's outside to its centre line."""
    (before, end), hook = stem[-2:], turned.hook
    back = (before.plan - end.plan) / abs(before.z - end.z), 1 if before.z > end.z else -1

    def drawn_back(corner: Corner, by: float) -> Corner:
        return Corner(corner.plan + back[0] * by, corner.z + back[1] * by)

    bend = drawn_back(end, hook.db / 2)
    tip = Corner(bend.plan + turned.toward * reach_of(hook), bend.z)
    tail = [] if hook.angle == 90 else [drawn_back(tip, hook.radius + hook.db / 2 + hook.tail)]
    return [*stem[:-1], bend, tip, *tail]


def _crank(stem: Sequence[Vector]) -> Crank | None:
    """The offset bend of a stem whose first and last legs are parallel, with one leg between."""
    if len(stem) != 3:
        return None
    first, slope, last = stem
    along = direction(first)
    if hypot(*cross(along, last)) > IN_LINE:
        return None
    return Crank(hypot(*first), dot(slope, along), hypot(*cross(along, slope)))


def _bent(bar: Upright, corners: Floats, hook: Hook | None, bending: BarBending) -> BentBar:
    """Give a bar a standard shape if it is flat, with one crank and a square-on hook at most."""
    db, points, legs = bar.size.diameter, as_array(bar.stem), legs_of(corners)
    stem, turns = legs_of(points), turns_of(legs)
    crank, is_flat = _crank(stem), max(map(abs, corners[:, 1].tolist())) < 10 * IN_LINE
    at_hook = turns[0 if bar.foot_hook else len(stem) - 1] if hook else pi / 2
    if isclose(at_hook, pi / 2, abs_tol=_SQUARE) and (len(stem) == 1 or (crank and is_flat)):
        height = dot((points[-1] - points[0]).tolist(), direction(stem[0]))
        at_head = bool(hook) and not bar.foot_hook
        return bending.main_bar(
            db, height, foot_hook=bar.foot_hook, head_hook=at_head, crank=crank, hook=hook
        )
    return bending.special_bar(db, [sqrt(dot(leg, leg)) for leg in legs], turns)


@lru_cache(maxsize=4096)  # most corners recur, and rounding to decimals is slow
def _rounded(corner: tuple[complex, float]) -> Vector:
    plan, z = corner
    return round(plan.real, 2), round(plan.imag, 2), round(z, 2)


class Shaper:
    """Gathers the main bars and dowels of one member into pieces."""

    def __init__(self, shaft: Shaft, bending: BarBending) -> None:
        self._shaft, self.bending = shaft, bending
        self.pieces: dict[object, Piece] = {}

    def add(self, bar: Upright, hook: TurnedHook | None) -> Piece:
        """A piece's corners start from its lower end, with its first offset or its hook along x."""
        path, shaft, start = bar.stem, self._shaft, bar.stem[0]
        if hook:
            path = _with_hook(path[::-1], hook)[::-1] if bar.foot_hook else _with_hook(path, hook)
        aside = [plan - start.plan for plan, _ in path]
        heading = _unit(next((each for each in aside if abs(each) > IN_LINE), shaft.turn))
        own = [(each / heading, z - start.z) for each, (_, z) in zip(aside, path, strict=True)]
        key = bar.role, bar.size, start.z, *map(_rounded, own)
        if not (piece := self.pieces.get(key)):
            corners = as_array(own)
            bent = _bent(bar, corners, hook.hook if hook else None, self.bending)
            radius = bent.radius + bar.size.diameter / 2
            piece = Piece(bar.role, bar.size, bent, corners, [], [Run(start.z)], radius)
            self.pieces[key] = piece
        place, angle = shaft.in_section(start), degrees(phase(heading / shaft.turn))
        piece.places.append(Placement(place.real, place.imag, 0.0, angle))
        return piece
