"""A member's hoops, crossties and spirals, bent round its bars."""

from cmath import phase, rect
from collections.abc import Iterator, Sequence
from math import ceil, degrees, pi, radians

import numpy as np

from service.checks.schedule.bars.paths import Piece, Run, along_bends, as_array, flat_hook
from service.codes.bending import SPIRAL_END_TURNS, BarBending, BentBar
from service.model.column import Column
from service.model.detailing.bar_set import Placement, Role
from service.model.detailing.line import TieZone
from service.model.hoop import has_plain_hoop, reach_of_bars, runs_round
from service.model.tie_layout import ClosedHoop, Crosstie, crosstie_between, tie_layout

_CHORDS = 24  # to a turn of a circle
_JOINS_ON = 0.01  # mm
_BULGE = 5.0  # mm by which a hook, being wider than its bar, may stand out beyond the hoop


class TieCage:
    """The pieces of one set of a column's ties. Those that cross lie one under another."""

    def __init__(self, column: Column, bending: BarBending) -> None:
        self._column, self._bending, ties = column, bending, column.transverse
        self._db = ties.size.diameter
        self._round = runs_round(column.outline, column.cage, ties.spiral)
        self._diameter = 2 * (float(reach_of_bars(column.cage).max()) + self._db)
        self._pieces: dict[object, Piece] = {}
        self.keeps_cover = True
        crossties: Sequence[Crosstie] = ()
        layers = 1
        if self._round and has_plain_hoop(column):
            crossties = list(self._diameters())
            if not ties.spiral:
                self._add_round_tie()
        elif layout := tie_layout(column, ties.crossties or ()):
            crossties, layers = layout.crossties, len(layout.hoops)
            for layer, hoop in enumerate(layout.hoops):
                self._add_hoop(hoop, layer)
        for crosstie in crossties:
            self._add_crosstie(crosstie, layers)
        self._is_spiral = ties.spiral and self._round and has_plain_hoop(column)

    @property
    def is_known(self) -> bool:
        """Whether ties are known that suit the outline."""
        return self._is_spiral or bool(self._pieces)

    def pieces(self, zones: Sequence[TieZone]) -> list[Piece]:
        if not (runs := _joined(zones)):
            return []
        spirals = list(self._spirals(runs)) if self._is_spiral else []
        return spirals + [piece._replace(runs=runs) for piece in self._pieces.values()]

    def _add(self, role: Role, bent: BentBar, path: Sequence[complex], place: Placement) -> None:
        corners = as_array([(point, 0.0) for point in path])
        size, key = self._column.transverse.size, (role, (corners.round(2) + 0.0).tobytes())
        is_round = self._round and role == "tie"
        new = Piece(role, size, bent, corners, [], (), bent.radius + self._db / 2, is_round)
        self._pieces.setdefault(key, new).places.append(place)
        self.keeps_cover &= self._has_cover(path, new.bend_radius, place)

    def _has_cover(self, path: Sequence[complex], radius: float, place: Placement) -> bool:
        points = np.array(along_bends(path, radius)) * rect(1, radians(place.angle))
        points += complex(place.x, place.y)
        room = self._column.outline.clearance(np.array([points.real, points.imag]))
        return bool(room.min() + self._db / 2 >= self._column.least_bar_cover - _BULGE)

    def _place(self, origin: complex, heading: complex, layer: int) -> Placement:
        return Placement(origin.real, origin.imag, -layer * self._db, degrees(phase(heading)))

    def _add_hoop(self, hoop: ClosedHoop, layer: int) -> None:
        """The hooks are at the start of its longest side, so that equal hoops are bent alike."""
        ring = np.array(hoop.corners) @ np.array([1, 1j])
        ring = np.roll(ring, -int(np.abs(np.roll(ring, -1) - ring).round(2).argmax()))
        heading = (ring[1] - ring[0]) / abs(ring[1] - ring[0])
        corners = (ring - ring[0]) / heading
        sides = np.roll(corners, -1) - corners
        turns = np.angle(sides / np.roll(sides, 1))
        outside = self._db / 2 * np.tan(turns / 2)
        legs = np.abs(sides) + outside + np.roll(outside, -1)
        bent = self._bending.closed_tie(self._db, legs.tolist(), np.degrees(turns).tolist())
        hook, turn = self._bending.tie_hook(self._db), float(turns[0])
        start = flat_hook(0j, -1, -turn, hook)[::-1]
        end = flat_hook(0j, complex(sides[-1] / abs(sides[-1])), turn, hook)
        path = [*start, *corners.tolist(), 0j, *end]
        self._add("tie", bent, path, self._place(complex(ring[0]), complex(heading), layer))

    def _add_crosstie(self, crosstie: Crosstie, layers: int) -> None:
        """Its hooks turn anticlockwise from its leg, which is turned end for end to suit."""
        start, end = (complex(*point) for point in crosstie.ends)
        bar = complex(*self._column.cage.position[:, crosstie.bars[0]])
        if ((bar - start) / (end - start)).imag < 0:
            start, end = end, start
        length, (first, last) = abs(end - start), self._bending.crosstie_hooks(self._db)
        layer = layers + (abs((end - start).imag) > abs((end - start).real))
        place = self._place(start, end - start, layer)
        # A square end runs along a flat face, but out through a curved or a slanting one.
        for hooks in ((first, last), (first, first)):
            path = [*flat_hook(0j, -1, -pi / 2, first)[::-1], 0j, length]
            path += flat_hook(length, 1, pi / 2, hooks[1])
            if self._has_cover(path, first.radius + self._db / 2, place):
                break
        self._add(
            "crosstie", self._bending.crosstie(self._db, length + self._db, hooks), path, place
        )

    def _diameters(self) -> Iterator[Crosstie]:
        """A crosstie from each tied bar of a circle to the one that is farthest from it."""
        column, joined = self._column, set()
        points = np.array([1, 1j]) @ column.cage.places.position
        for place in sorted({column.cage.place_of[at] for at in column.transverse.crossties or ()}):
            if place not in joined:
                joined.add(opposite := int(np.abs(points - points[place]).argmax()))
                yield crosstie_between(column, place, opposite)

    def _add_round_tie(self) -> None:
        (lap, hook), radius = self._bending.round_tie_ends(self._db), self._radius
        sweep, ends = 2 * pi + lap / radius, list[complex]()
        chords = ceil(sweep / (2 * pi) * _CHORDS)
        path = [rect(radius, sweep * at / chords) for at in range(chords + 1)]
        if hook:
            turn, reach = pi / 2, hook.radius + self._db / 2
            first, last = path[0] - path[1], path[-1] - path[-2]
            first, last = first / abs(first), last / abs(last)
            path[0], path[-1] = path[0] + first * reach, path[-1] + last * reach
            ends = flat_hook(path[0], first, -turn, hook)[::-1]
            path += flat_hook(path[-1], last, turn, hook)
        bent = self._bending.round_tie(self._db, self._diameter)
        self._add("tie", bent, [*ends, *path], Placement(0.0, 0.0, 0.0))

    @property
    def _radius(self) -> float:
        return (self._diameter - self._db) / 2

    def _spirals(self, runs: Sequence[Run]) -> Iterator[Piece]:
        """One spiral for each pitch, which climbs to where the next begins."""
        last = runs[-1].first + runs[-1].spacing * (runs[-1].levels - 1)
        for run, top in zip(runs, [*(run.first for run in runs[1:]), last], strict=True):
            if (height := top - run.first) <= 0:
                continue
            pitch = min(run.spacing or height, height)
            bent = self._bending.spiral(self._db, self._diameter, pitch, height)
            turns = np.linspace(0, bent.turns or 0, ceil((bent.turns or 0) * _CHORDS) + 1)
            plan = self._radius * np.exp(2j * pi * turns)
            z = np.clip((turns - SPIRAL_END_TURNS) * pitch, 0, height)
            corners, size = np.column_stack([plan.real, plan.imag, z]), self._column.transverse.size
            places, foot = [Placement(0.0, 0.0, 0.0)], [Run(run.first)]
            yield Piece("spiral", size, bent, corners, places, foot, 0.0, is_round=True)


def _joined(zones: Sequence[TieZone]) -> list[Run]:
    """The zones as runs of levels. One that goes on at the last one's spacing is part of it."""
    runs: list[Run] = []
    for zone in zones:
        if not zone.sets:
            continue
        if runs:
            first, spacing, levels = runs[-1]
            step = zone.spacing if zone.sets > 1 else spacing
            if abs(step - spacing) + abs(first + spacing * levels - zone.first) < _JOINS_ON:
                runs[-1] = Run(first, spacing, levels + zone.sets)
                continue
        runs.append(Run(zone.first, zone.spacing, zone.sets))
    return runs
