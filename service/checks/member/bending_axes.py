"""The axes that a member bends about, which its section sets, however that is drawn.

A turn is in radians, from +y toward +x. It takes x and y to a new pair of axes.
"""

from dataclasses import replace
from math import atan2, hypot, pi, radians

import numpy as np

from service.codes.protocol import AppliedCode, ColumnRules, SectionRules
from service.codes.second_order import inertia_of_bars
from service.core.arrays import Floats, length
from service.core.outline import Circle, Outline, Polygon

SAME_AXES = radians(3)  # pairs of axes that lie closer are not told apart
DRAWN_SQUARE = 1e-4  # a smaller turn comes from the rounding of coordinates
_PARALLEL = radians(0.5)
_NO_WEAK_AXIS = 0.01  # the gap between the principal stiffnesses, over their sum
_MOST_FACE_DIRECTIONS = 3  # a regular polygon with more is as good as round
_LONGEST_EDGES = 64
_CRACKED = 0.2  # the share of the concrete's stiffness that acts beside the bars'


def least_turn(turn: Floats | float) -> Floats:
    """The turn of at most 45 degrees that leads to the same pair of axes."""
    least: Floats = np.mod(turn + pi / 4, pi / 2) - pi / 4
    return least


def _to_principal_axes(spread: Floats) -> list[float]:
    """The turn to the principal axes; none if the section is about as stiff in every direction."""
    (xx, xy), (_, yy) = spread.tolist()
    has_weak_axis = hypot(yy - xx, 2 * xy) > _NO_WEAK_AXIS * (xx + yy)
    return [atan2(2 * xy, yy - xx) / 2] if has_weak_axis else []


def _distinct(turns: list[float]) -> list[float]:
    kept: list[float] = []
    for turn in turns:
        if all(abs(least_turn(turn - other)) > SAME_AXES for other in kept):
            kept.append(turn)
    return kept


def _to_faces(outline: Outline, least_share: float) -> list[float]:
    """The turns to the axes that most of the faces lie along, if over `least_share` of them do."""
    if not isinstance(outline, Polygon):
        return []
    edges = (outline.ends - outline.starts).T
    sizes, turns = length(edges), np.arctan2(*edges)
    tried = turns[np.argsort(-sizes, kind="stable")[:_LONGEST_EDGES]]
    shares = (np.abs(least_turn(tried[:, None] - turns)) < _PARALLEL) @ sizes / sizes.sum()
    found = _distinct(tried[shares > max(0.99 * shares.max(), least_share)].tolist())
    return found if len(found) <= _MOST_FACE_DIRECTIONS else []


def _to_cracked_axes(rules: SectionRules) -> list[float]:
    column = rules.column
    bars = column.steel.Es * inertia_of_bars(column.cage)[..., 0]
    return _to_principal_axes(_CRACKED * rules.Ec * column.outline.spread + bars)


def is_round(rules: SectionRules) -> bool:
    """Whether it is a circle or a ring whose bars give it no weak axis."""
    return isinstance(rules.column.outline, Circle) and not _to_cracked_axes(rules)


def turns_to_bend_about(rules: SectionRules) -> list[float]:
    """The turns to the concrete's principal axes, to its faces, and to the cracked section's axes."""
    outline, cracked = rules.column.outline, _to_cracked_axes(rules)
    of_concrete = _to_principal_axes(outline.spread)
    of_faces = _to_faces(outline, least_share=0.51 if of_concrete else 0.0)
    turns = least_turn(np.array(_distinct(of_concrete + of_faces + cracked) or [0.0]))
    return sorted((turn if abs(turn) > DRAWN_SQUARE else 0.0 for turn in turns.tolist()), key=abs)


def resolved(Mx: Floats, My: Floats, turn: Floats | float) -> tuple[Floats, Floats]:
    """Resolve two moments about the turned axes."""
    cos, sin = np.cos(turn), np.sin(turn)
    return Mx * cos + My * sin, My * cos - Mx * sin


def turned_moments(moments: Floats, turn: Floats | float) -> Floats:
    """Resolve Mx and My, which lie along the array's first dimension, about the turned axes."""
    return np.array(resolved(moments[0], moments[1], turn))


def drawn_on(rules: AppliedCode, turn: float) -> ColumnRules:
    """Draw the column again with the turned axes as its x and y."""

    def redrawn(points: Floats) -> Floats:
        return turned_moments(points[::-1], turn)[::-1]  # a point is an eccentricity, (ex, ey)

    outline, cage = rules.column.outline, rules.column.cage
    if isinstance(outline, Polygon):
        boundary, *holes = (redrawn(ring.T).T for ring in outline.rings)
        outline = Polygon(boundary, holes)
    return rules.changed(outline=outline, cage=replace(cage, position=redrawn(cage.position)))
