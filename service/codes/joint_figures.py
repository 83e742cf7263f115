"""One joint's measures as figures, and all else that a code is told in order to work it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from math import isclose, isnan, pi
from typing import NamedTuple

import numpy as np

from service.codes.joints import ColumnAtJoint, JointDemand
from service.codes.protocol import ColumnRules
from service.core.outline import Circle, Outline
from service.model.findings import Check
from service.model.joint import JointBeam, JointSites, flange_overhang, usual_depth
from service.model.member import Members
from service.model.working.figures import Traced, given, named, root

_ALIKE = ("b", "h", "d", "fc", "fy", "top_steel", "bottom_steel", "slab_steel", "doubtful_steel")


class LoadedColumn(NamedTuple):
    rules: ColumnRules
    member: Members


class FloorSlab(NamedTuple):
    """The slab at a building's joint, from which its beams' flanges were found."""

    thickness: float
    sides: int  # of each beam, on which its bars count
    steel: float  # as a ratio of its section


def _derived_if(value: float, step: Traced, meaning: str = "") -> Traced:
    """The step if the value was found that way, and else the value as an input."""
    if isclose(step.value, value, rel_tol=1e-9):
        return step
    return replace(step, value=value, formula=None, meaning=meaning, fault=None)


@dataclass(frozen=True)
class JointFigures:
    """The beams and the core of one joint. Beams that are alike share a number."""

    sites: JointSites
    outline: Outline  # of the column below
    metric: bool
    ratios: tuple[Traced, Traced] | None = None  # of b d, for beams that give no top or bottom bars
    slab: FloorSlab | None = None
    lettered: bool = False  # in place of numbers, to tell its beams from another joint's

    @cached_property
    def plain_beams(self) -> list[JointBeam]:
        rows = np.array([getattr(self.sites.beams, name)[:, 0] for name in JointBeam._fields]).T
        return [JointBeam(*row) for row in rows.tolist() if row[1]]

    @cached_property
    def numbers(self) -> list[str]:
        kinds: dict[str, int] = {}
        keys = (
            (*(getattr(b, name) for name in _ALIKE), b.flange_width, b.bar_diameter, abs(b.offset))
            for b in self.plain_beams
        )
        places = (kinds.setdefault(str(np.round(key, 5).tolist()), len(kinds)) for key in keys)
        return [chr(ord("A") + at) if self.lettered else str(at + 1) for at in places]

    @cached_property
    def beams(self) -> list[Traced]:
        """Each `JointBeam`, with figures for its sizes, materials and bars."""
        return [self._beam(self.plain_beams[self.numbers.index(n)], n) for n in self.numbers]

    def _material(
        self, symbol: str, strength: Callable[[JointBeam], float], beam: JointBeam, n: str
    ) -> Traced:
        is_shared = len(set(map(strength, self.plain_beams))) == 1
        return given(symbol + ("" if is_shared else n), strength(beam), "stress", "the beam's")

    def _steel(self, value: float, face: int, n: str, area: Traced) -> Traced:
        symbol, words = (f"A_s{n},top", "top") if face == 0 else (f"A_s{n},bot", "bottom")
        if not self.ratios:
            return given(symbol, value, "area")
        step = named(symbol, self.ratios[face] * area[0] * area[1], f"Beam {n}: {words} bars")
        return _derived_if(value, step, "as given")

    def _with_flange(self, beam: JointBeam, own: Traced, n: str) -> Traced:
        if not (self.slab and self.slab.thickness):
            return own._replace(
                slab_steel=given(f"A_s{n},slab", beam.slab_steel, "area"),
                flange_width=given(f"b_f{n}", beam.flange_width, "length"),
            )
        t = given("t", self.slab.thickness, "length", "the slab")
        span = given(f"ℓ_{n}", beam.length + max(self.outline.extents) / 2, "length", "span")
        overhang = named(f"b_o{n}", flange_overhang(t, span), f"Beam {n}: slab on a side", "6.3.2")
        flanges = self.slab.sides * overhang * t
        known = given("ρ_slab", self.slab.steel, None, "the slab's bars") * flanges
        share = beam.doubtful_steel / flanges.value
        doubtful = given("ρ_slab,max", share, None, "taken for bars that are not known") * flanges
        return own._replace(
            slab_steel=named(f"A_s{n},slab", known, f"Beam {n}: slab bars"),
            doubtful_steel=named(f"A_s{n},slab", doubtful, f"Beam {n}: slab bars at the most"),
            flange_width=named(f"b_f{n}", own.b + 2 * overhang, f"Beam {n}: flange"),
        )

    def _beam(self, beam: JointBeam, n: str) -> Traced:
        b, h = given(f"b_{n}", beam.b, "length", "beam"), given(f"h_{n}", beam.h, "length", "beam")
        usual = named(f"d_{n}", usual_depth(h, self.metric), f"Beam {n}: one layer of bars")
        d = _derived_if(beam.d, usual, "as given")
        own = beam._replace(
            b=b,
            h=h,
            d=d,
            fc=self._material("f′_cb", lambda each: each.fc, beam, n),
            fy=self._material("f_yb", lambda each: each.fy, beam, n),
            top_steel=self._steel(beam.top_steel, 0, n, (b, d)),
            bottom_steel=self._steel(beam.bottom_steel, 1, n, (b, d)),
            bar_diameter=given(f"d_b{n}", beam.bar_diameter, "length", "the beam's largest bar"),
        )
        return self._with_flange(beam, own, n)

    def core(self, axis: int) -> tuple[Traced, Traced]:
        """The depth along the shear, and the width across it, for bending about an axis."""
        if isinstance(self.outline, Circle):
            squared = given("D", self.outline.diameter, "length", "the column") ** 2
            if hole := self.outline.inner_diameter:
                squared = squared - given("D_i", hole, "length") ** 2
            side = named("h_c", root(pi * squared / 4), "Side of a square of the column's area")
            return side, side
        of = "its largest leg" if self.sites.is_leg[0] else "the column"
        along, across = "yx"[axis], "xy"[axis]
        return (
            given("h_c", self.sites.depth[axis], "length", f"{of}, along {along}"),
            given("b_c", self.sites.width[axis], "length", f"{of}, along {across}"),
        )

    def with_steel(self, top: Traced, bottom: Traced) -> "JointFigures":
        """Give these ratios of b d to the beams that lack their steel."""
        beams = self.sites.beams.with_steel(top.value, bottom.value)
        return replace(self, sites=replace(self.sites, beams=beams), ratios=(top, bottom))

    @property
    def lack_steel(self) -> bool:
        return any(isnan(beam.top_steel + beam.bottom_steel) for beam in self.plain_beams)


class SteelLimit(NamedTuple):
    top: float
    governs: str


@dataclass(frozen=True, kw_only=True)
class JointToWork:
    """One joint, with all that its check found. A column that has no cage is None."""

    figures: JointFigures
    demand: JointDemand
    columns: tuple[LoadedColumn | None, LoadedColumn | None]  # below and above
    counted: tuple[ColumnAtJoint, ColumnAtJoint]  # what each brings, in the axes of the one below
    turn: float = 0.0  # radians from the section below to that above
    checks: Mapping[str, Check]
    max_spacing: float | None  # of its ties
    steel_limit: SteelLimit | None
