"""The marks of a bar list."""

import re
from collections.abc import Iterable, Mapping
from itertools import pairwise
from math import atan2, degrees
from typing import NamedTuple

from service.checks.schedule.bars.paths import cross, direction, dot, legs_of
from service.core.arrays import Floats
from service.model.detailing.bar_set import Role

_LETTERS: dict[Role, str] = {"main": "V", "dowel": "D", "tie": "T", "crosstie": "X", "spiral": "S"}
_NUMBERED = re.compile(r"([A-Z])([0-9]{1,9})")


class BarIdentity(NamedTuple):
    """All that tells one bar from another. Lengths are in tenths of a mm."""

    role: Role
    size: str
    fy: int
    shape: str
    dimensions: tuple[tuple[str, int], ...]
    twists: tuple[int, ...]

    @classmethod
    def of(
        cls,
        role: Role,
        size: str,
        fy: float,
        shape: str,
        dimensions: Mapping[str, float],
        corners: Floats | None,
    ) -> "BarIdentity":
        letters = tuple(sorted((letter, _tenths(each)) for letter, each in dimensions.items()))
        is_bent_twice = corners is not None and role in ("main", "dowel") and len(corners) > 3
        twists = _twists(corners) if corners is not None and is_bent_twice else ()
        return cls(role, size, _tenths(fy), shape, letters, twists)


def _tenths(figure: float) -> int:
    return round(figure * 10 + 0.0137)  # a round figure, in mm or in inches, is never on the edge


def _twists(corners: Floats) -> tuple[int, ...]:
    """The degrees between each bend's plane and the next's, which tell a bar from its mirror."""
    legs = [direction(leg) for leg in legs_of(corners)]
    planes = pairwise(cross(*pair) for pair in pairwise(legs))
    angles = (
        atan2(dot(cross(*pair), leg), dot(*pair))
        for pair, leg in zip(planes, legs[1:-1], strict=True)
    )
    return tuple(round(degrees(angle) + 0.0137) % 360 for angle in angles)


class BarMarks:
    """Numbers the bars of each role in turn. An earlier list's marks stay with their bars."""

    def __init__(self, earlier: Iterable[tuple[str, BarIdentity]] = ()) -> None:
        self._marks: dict[BarIdentity, str] = {}
        self._last: dict[str, int] = {}
        for mark, bar in dict(earlier).items():
            self._marks.setdefault(bar, mark)
            if match := _NUMBERED.fullmatch(mark):
                self._last[match[1]] = max(self._last.get(match[1], 0), int(match[2]))

    def of(self, bar: BarIdentity) -> str:
        if bar not in self._marks:
            letter = _LETTERS[bar.role]
            self._last[letter] = self._last.get(letter, 0) + 1
            self._marks[bar] = f"{letter}{self._last[letter]}"
        return self._marks[bar]
