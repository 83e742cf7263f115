"""The steel, concrete and bars of a composite column. Inertias are about x, then about y."""

from dataclasses import dataclass
from math import pi

import numpy as np

from service.core.arrays import Floats
from service.core.outline import Circle, Outline
from service.model.customary import KSI
from service.model.working.figures import named, root

PCF = 0.45359237 / 0.3048**3  # kg/m3
NORMAL_WEIGHT, LIGHT_BELOW = 145 * PCF, 135 * PCF


@dataclass(frozen=True)
class Part:
    area: float
    inertia: Floats

    def __sub__(self, other: "Part") -> "Part":
        return Part(self.area - other.area, self.inertia - other.inertia)


@dataclass(frozen=True)
class Wall:
    thickness: float
    flat: float  # the widest face between its corners, or the diameter


@dataclass(frozen=True)
class Rebar:
    part: Part
    fy: float
    least_area: float
    widest_spacing: float
    cover: float  # clear, to the ties
    tie_area: float
    tie_spacing: float | None


@dataclass(frozen=True, kw_only=True)
class Composite:
    outline: Outline
    gross: Part
    steel: Part
    wall: Wall | None  # None: the steel is encased
    rebar: Rebar | None
    Fy: float
    Es: float
    fc: float
    density: float
    Ec: float
    effective_length: float

    @property
    def bars(self) -> Part:
        return self.rebar.part if self.rebar else Part(0.0, np.zeros(2))

    @property
    def concrete(self) -> Part:
        rest = self.gross - self.steel - self.bars
        return Part(named("A_c", rest.area, "Area of the concrete"), rest.inertia)

    @property
    def is_round(self) -> bool:
        return isinstance(self.outline, Circle)

    @property
    def is_light(self) -> bool:
        return self.density < LIGHT_BELOW * (1 - 1e-9)


def modulus_by_weight(pcf: float, fc: float) -> float:
    """The concrete's modulus Ec, from its weight in lb/ft3 and its strength (AISC 360 I2.1b)."""
    modulus: float = pcf**1.5 * root(fc / KSI) * KSI
    return named("E_c", modulus, "Modulus of the concrete", "I2.1b")


def concrete_modulus(density: float, fc: float) -> float:
    return modulus_by_weight(density / PCF, fc)


def rounded_rectangle(b: float, h: float, radius: float) -> Part:
    """The area and inertias of a rectangle with rounded corners. If they meet, it is a circle."""
    corner = (1 - pi / 4) * radius**2  # the area that rounding takes from each
    about_centre = (1 / 3 - pi / 16) * radius**4

    def inertia(width: float, depth: float) -> float:
        arm = depth / 2 - radius
        lacking = about_centre + arm * radius**3 / 3 + corner * arm**2
        return width * depth**3 / 12 - 4 * lacking

    return Part(b * h - 4 * corner, np.array([inertia(b, h), inertia(h, b)]))


def solid(outline: Outline, corner_radius: float = 0.0, inset: float = 0.0) -> Part:
    """The area and inertias of all that lies more than `inset` inside the outline."""
    b, h = outline.extents
    radius = b / 2 if isinstance(outline, Circle) else corner_radius
    return rounded_rectangle(b - 2 * inset, h - 2 * inset, max(0.0, radius - inset))
