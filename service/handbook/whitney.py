"""Whitney's approximations to Pn at an eccentricity e from the plastic centroid."""

from dataclasses import dataclass

import numpy as np

from service.core.arrays import Floats
from service.model.working.figures import named


@dataclass(frozen=True)
class TwoFaces:
    """A rectangle with tension steel at depth d, and compression steel at d_top."""

    b: float
    h: float
    d: float
    d_top: float
    As: float
    As_top: float
    arm: float  # from the plastic centroid to the tension steel
    fc: float
    fy: float

    def balanced(self, beta1: float, yield_strain: float) -> tuple[float, float]:
        """The balanced load Pb, and its eccentricity eb."""
        a = named("a_b", beta1 * self.d * 0.003 / (0.003 + yield_strain), "Balanced block")
        concrete, top, bottom = (
            named("C_c", 0.85 * self.fc * self.b * a, "Its force"),
            self.As_top * self.fy,
            self.As * self.fy,
        )
        reach = self.d - self.arm
        Mb = concrete * (reach - a / 2) + top * (reach - self.d_top) + bottom * self.arm
        Pb = named("P_b", concrete + top - bottom, "Balanced load")
        return Pb, named("M_b", Mb, "Balanced moment") / Pb if Pb > 0 else 0.0

    def tension(self, e: Floats) -> Floats:
        """Pn where tension governs and both layers yield. The layers may differ, or the top be empty."""
        m, bd = named("m", self.fy / (0.85 * self.fc), "Ratio of strengths"), self.b * self.d
        pull = named("ω", self.As / bd * m, "Index of the tension steel")
        push = named("ω′", self.As_top / bd * (m - 1), "Index of the compression steel")
        far = named("e′ / d", (e + self.arm) / self.d, "From the tension steel")
        root = np.sqrt(
            (1 - far) ** 2 + 2 * ((pull - push) * far + push * (1 - self.d_top / self.d))
        )
        Pn: Floats = 0.85 * self.fc * bd * (push - pull + 1 - far + root)
        return Pn

    def compression(self, e: Floats) -> Floats:
        """Pn where compression governs, for equal layers of steel."""
        steel = self.As_top * self.fy / (e / (self.d - self.d_top) + 0.5)
        return steel + self.b * self.h * self.fc / (3 * self.h * e / self.d**2 + 1.18)


@dataclass(frozen=True)
class OnCircle:
    """Bars on a circle of diameter Ds, in a circle or a square that is D across."""

    D: float
    Ds: float
    Ag: float
    Ast: float
    fc: float
    fy: float
    square: bool

    @property
    def _steel_index(self) -> float:
        return named("ω", self.Ast / self.Ag * self.fy / (0.85 * self.fc), "Index of the steel")

    @property
    def eb(self) -> float:
        """The balanced eccentricity of a circular section."""
        return (0.24 + 0.39 * self._steel_index) * self.D

    def tension(self, e: Floats) -> Floats:
        lean, lever = (e / self.D - 0.5, 0.67) if self.square else (0.85 * e / self.D - 0.38, 0.4)
        root: Floats = np.sqrt(lean**2 + lever * self._steel_index * self.Ds / self.D)
        return 0.85 * self.fc * self.D**2 * (root - lean)

    def compression(self, e: Floats) -> Floats:
        h = self.D if self.square else 0.8 * self.D
        steel = self.Ast * self.fy / (3 * e / self.Ds + 1)
        return steel + self.Ag * self.fc / (12 * h * e / (h + 0.67 * self.Ds) ** 2 + 1.18)


def straight_line(Po: float, Pb: float, eb: float, e: Floats) -> Floats:
    """The chord from pure compression to the balanced point."""
    return Po / (1 + (Po / Pb - 1) * e / eb)
