"""The failure surface of one section, as a map from two coordinates to forces.

`turn` is the neutral axis's angle after the section is stretched to equal inertia about every
axis, so a long wall is as well-behaved as a square. `depth` is c / (c + dt): 0 in pure tension,
1 in pure compression, and one value of eps_t at every turn while any bar is in tension.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from service.core import grids
from service.core.arrays import Floats, Indices, Mask, bearing, heading, length
from service.core.folds import Cells, Grid, ray_cells
from service.core.kernel import Materials, section_forces
from service.core.outline import Circle, Outline, Polygon
from service.core.square_on import SquareOn
from service.core.steel import Bars, Steel, mirrors_of

POLE = 1e-14  # depths stay this far inside 0 and 1, where c is zero or infinite
ANGLE_NOISE = 1e-3  # radians; near a pole, the forces hardly tell the angle
CACHED_ELEMENTS = 40_000  # per working array; larger chunks fall out of the cache


class NotConvergedError(ArithmeticError):
    """A solve missed its tolerance. Its figure is never used."""


class Reduction(Protocol):
    """A design code's strength reduction factor."""

    @property
    def strain_limits(self) -> tuple[float, float]:
        """The values of eps_t between which phi varies."""

    @property
    def least(self) -> float: ...

    @property
    def greatest(self) -> float: ...

    def phi(self, eps_t: Floats, Pn: Floats, Pn_at: Callable[[float], Floats]) -> Floats:
        """Each state's factor. `Pn_at` gives the axial force at another eps_t and the same angles."""


@dataclass(frozen=True)
class UniformReduction:
    """A strength reduction that is the same in every strain state."""

    strain_limits: tuple[float, float]  # which then only name the zones of the surface
    factor: float

    @property
    def least(self) -> float:
        return self.factor

    @property
    def greatest(self) -> float:
        return self.factor

    def phi(self, eps_t: Floats, Pn: Floats, Pn_at: Callable[[float], Floats]) -> Floats:
        return np.full(len(eps_t), self.factor)


@dataclass(frozen=True)
class NoReduction(UniformReduction):
    """A factor of 1, for nominal strength and for codes that factor the materials instead."""

    factor: float = 1.0


@dataclass(frozen=True)
class States:
    """Strain states and their nominal forces. c is infinite under uniform compression."""

    forces: Floats
    phi: Floats
    c: Floats
    eps_t: Floats
    angle: Floats

    def __getitem__(self, which: Indices | Mask | slice) -> "States":
        return States(*(values[..., which] for values in vars(self).values()))

    def take(self, rows: Indices) -> "States":
        """Select states as indexing does, in a third of the time."""
        return States(*[values.take(rows, -1) for values in vars(self).values()])

    def joined(self, other: "States") -> "States":
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return States(*(np.concatenate(pair, axis=-1) for pair in pairs))


def _inverse_root(matrix: Floats) -> Floats:
    (a, b), (_, d) = matrix.tolist()
    if abs(b) < 1e-12 * (a * d) ** 0.5:
        b = 0.0
    root = (a * d - b * b) ** 0.5
    inverse: Floats = np.array([[d + root, -b], [-b, a + root]])
    return inverse / float(root * (a + d + 2 * root) ** 0.5)


class FailureSurface:
    def __init__(
        self,
        outline: Outline,
        bars: Bars,
        materials: Materials,
        reduction: Reduction,
        axial_cap: float,
        moment_origin: tuple[float, float] = (0.0, 0.0),
        watchdog: Callable[[], None] = lambda: None,
    ) -> None:
        """`axial_cap` is infinite if there is none.

        `watchdog` is called between chunks of work, and may raise to end the solve.
        """
        self.outline, self.bars, self.materials = outline, bars, materials
        self.reduction, self.axial_cap = reduction, axial_cap
        self.watchdog = watchdog
        self.square_on: SquareOn[FailureSurface] | None = None
        self._transfer = np.array(moment_origin[::-1])[:, None] if any(moment_origin) else None
        self._stretch = _inverse_root(outline.spread / outline.area)
        self._chunk = max(48, CACHED_ELEMENTS // max(len(bars.area), 2 * outline.size))
        self._tables: dict[tuple[bool, bool], Grid] = {}

        self.force_scale = materials.block_stress * outline.area + materials.fy * float(
            bars.area.sum()
        )
        self.scale = np.eye(3)  # makes forces dimensionless, and the surface about as wide as tall
        self.scale[1:, 1:] = self._stretch[::-1, ::-1]
        self.scale /= self.force_scale

    def at_angle(self, degrees: float) -> "FailureSurface":
        """The surface that holds for a moment, or a neutral axis, in that direction."""
        square_on = self.square_on
        return square_on.surface if square_on and square_on.serves_angle(degrees) else self

    @property
    def concentric(self) -> "FailureSurface":
        """The surface that holds for a load with no moment, which is never the weaker."""
        return self.square_on.surface if self.square_on else self

    @property
    def is_off_centre(self) -> bool:
        """Whether moments are taken about a point other than the centroid."""
        return self._transfer is not None

    def normal(self, turn: Floats) -> Floats:
        stretched = self._stretch.dot(heading(turn))
        normal: Floats = stretched / length(stretched)
        return normal

    def turn_of(self, angle: Floats) -> Floats:
        """The turn of a neutral-axis angle in degrees."""
        (a, b), (_, d) = self._stretch.tolist()
        x, y = heading(np.radians(angle))
        turn: Floats = np.arctan2(d * x - b * y, a * y - b * x)
        return turn

    def depth_at(self, eps_t: float) -> float:
        crushing = self.materials.crushing_strain
        return crushing / (2 * crushing + eps_t)

    def evaluate(self, normal: Floats, depth: Floats, steel: Steel | None = None) -> Floats:
        """Pn, Mnx, Mny and c of each state, as rows. `steel` stands in for the section's own bars."""
        count = len(depth)
        if steel is None and count > self._chunk:
            parts = (slice(at, at + self._chunk) for at in range(0, count, self._chunk))
            return np.hstack([self.evaluate(normal[:, part], depth[part]) for part in parts])
        self.watchdog()
        depth = depth.clip(POLE, 1 - POLE)
        result = section_forces(
            self.outline, steel or self.bars, self.materials, normal, depth / (1.0 - depth)
        )
        if self._transfer is not None:
            result[1:3] -= self._transfer * result[0]
        return result

    def nominal_points(self, turn: Floats, depth: Floats, steel: Steel | None = None) -> Floats:
        return self.scale @ self.evaluate(self.normal(turn), depth, steel)[:3]

    def design_points(self, turn: Floats, depth: Floats, reduced: Mask | bool = True) -> Floats:
        """Scaled points of the design surface with no cap. Only the `reduced` states get phi."""
        normal = self.normal(turn)
        forces = self.evaluate(normal, depth)[:3]
        phi = np.where(reduced, np.full(len(depth), self.reduction.least), 1.0)
        # Until a bar yields, phi needs no working out, which in 318-25 takes a second state.
        yielded = ((depth < self.transition[1]) & reduced).nonzero()[0]
        if len(yielded):
            eps_t = self._strain(depth[yielded])
            phi[yielded] = self._phi(normal.take(yielded, 1), eps_t, forces[0][yielded])
        return self.scale @ (forces * phi)

    def states(self, turn: Floats, depth: Floats, steel: Steel | None = None) -> States:
        normal = self.normal(turn)
        result = self.evaluate(normal, depth, steel)
        return self._described(normal, depth, result[:3], result[3], steel)

    def states_with(self, turn: Floats, depth: Floats, forces: Floats) -> States:
        """Describe states whose forces a solve has just found, without working those out again."""
        normal, inside = self.normal(turn), depth.clip(POLE, 1 - POLE)
        c = self._deepest_bar(normal) * (inside / (1.0 - inside))
        return self._described(normal, depth, forces, c, None)

    def _deepest_bar(self, normal: Floats) -> Floats:
        dt: Floats = self.outline.reach(normal) - self.bars.levels(normal).min(axis=0)
        return dt

    def _described(
        self, normal: Floats, depth: Floats, forces: Floats, c: Floats, steel: Steel | None
    ) -> States:
        eps_t = self._strain(depth)
        if (materials := self.materials).pivot_strain:
            h = materials.turning_depth(self.outline, normal)
            eps_t *= materials.top_strain(c, h) / materials.crushing_strain
        phi = self._phi(normal, eps_t, forces[0], steel)
        force, moment = 1e-13 * self.force_scale, 1e-13 * self.force_scale * self.outline.radius
        forces[np.abs(forces) < np.array([[force], [moment], [moment]])] = 0.0  # rounding error
        stretched = depth <= POLE
        c[stretched], eps_t[stretched] = 0.0, np.inf
        c[depth >= 1 - POLE] = np.inf
        # With no moment about one axis, a neutral axis this near to the other is along it.
        normal = np.where((forces[:0:-1] == 0) & (np.abs(normal) < ANGLE_NOISE), 0.0, normal)
        return States(forces, phi, c, eps_t, bearing(normal[0], normal[1]))

    def _strain(self, depth: Floats) -> Floats:
        return (1.0 / np.maximum(depth, POLE) - 2.0) * self.materials.crushing_strain

    def _phi(self, normal: Floats, eps_t: Floats, Pn: Floats, steel: Steel | None = None) -> Floats:
        def Pn_at(strain: float) -> Floats:
            force: Floats = self.evaluate(normal, np.full(len(Pn), self.depth_at(strain)), steel)[0]
            return force

        return self.reduction.phi(eps_t, Pn, Pn_at)

    def full_depth(self, turn: Floats) -> Floats:
        """The least depth at which nothing more can be compressed."""
        normal, materials = self.normal(turn), self.materials
        spare_strain = 1 - materials.fy / (materials.Es * materials.uniform_strain)
        if spare_strain <= 0 or materials.exponent:
            return np.ones(len(turn))
        dt, h = self._deepest_bar(normal), self.outline.width(normal)
        pivot = materials.pivot_depth(h, materials.turning_depth(self.outline, normal))
        c = np.maximum(pivot + (dt - pivot) / spare_strain, h / materials.beta1)
        depth: Floats = c / (c + dt)
        return depth

    @cached_property
    def transition(self) -> tuple[float, float]:
        """The depths between which phi varies, the tension-controlled end first."""
        balanced, tension_controlled = self.reduction.strain_limits
        if tension_controlled == balanced:  # no phi: the grids still want rows past first yield
            tension_controlled += self.materials.crushing_strain
        return self.depth_at(tension_controlled), self.depth_at(balanced)

    @cached_property
    def _pole_forces(self) -> Floats:
        materials = self.materials
        stress = materials.steel_stress(np.array([np.inf, 0.0]), materials.uniform_strain)
        stress[1] -= materials.block_stress * materials.deduct_displaced
        forces = self.bars.resultant(np.ones((len(self.bars.area), 1))) * stress
        forces[0, 1] += materials.block_stress * self.outline.area
        if self._transfer is not None:
            forces[1:] -= self._transfer * forces[0]
        return forces

    @cached_property
    def poles(self) -> Floats:
        """Scaled nominal forces in pure tension and in pure compression, as two columns."""
        return self.scale @ self._pole_forces

    @property
    def design_poles(self) -> Floats:
        """The forces in pure tension and pure compression, in N and mm, with phi and no cap."""
        phi: Floats = np.array([self.reduction.greatest, self.reduction.least])
        return self._pole_forces * phi

    @cached_property
    def mirrors(self) -> tuple[bool, bool]:
        """Whether the section is a rectangle or circle that is symmetric in x, and in y."""
        is_plain = not isinstance(self.outline, Polygon) or self.outline.is_rectangle
        return mirrors_of(self.bars.position, self.bars.area) if is_plain else (False, False)

    @property
    def is_mirrored(self) -> bool:
        return self.mirrors == (True, True)

    @cached_property
    def may_fold(self) -> bool:
        """Whether a ray may meet the surface more than once, which it cannot on the plain shapes."""
        if isinstance(self.outline, Circle):
            off_centre = np.hypot(*(self.bars.position @ self.bars.area)) / self.bars.area.sum()
            return bool(self.outline.inner_diameter or off_centre > 1e-6 * self.outline.radius)
        return not self.is_mirrored

    @cached_property
    def mesh(self) -> Grid:
        """A dense grid, closed at the seam, that is densest beside the surface's creases."""
        return self._grid(grids.mesh_turns(self._creases()), grids.mesh_depths(self.transition))

    @cached_property
    def ray_cells(self) -> Cells:
        return ray_cells(self.mesh, self.cap_level)

    @property
    def cap_level(self) -> float:
        """The scaled Pn above which the axial cap always governs."""
        return self.axial_cap / self.reduction.least / self.force_scale

    def _grid(self, meridians: Floats, rows: Floats, *, quarter: bool = False) -> Grid:
        shape = len(meridians), len(rows)
        turn, depth = meridians.repeat(shape[1]), rows[None].repeat(shape[0], axis=0).ravel()
        normal = self.normal(meridians).repeat(shape[1], axis=1)
        forces = self.evaluate(normal, depth)[:3]

        def Pn_at(strain: float) -> Floats:
            row = np.abs(rows - self.depth_at(strain)).argmin()
            force: Floats = forces[0, row :: shape[1]].repeat(shape[1])
            return force

        phi = self.reduction.phi(self._strain(depth), forces[0], Pn_at)
        return Grid(turn, depth, self.scale @ forces, phi, shape, quarter)

    def table(self, *, fine: bool, whole: bool = True) -> Grid:
        """The grid from which solves start. Unless `whole`, a mirrored section's is one quarter."""
        quarter = not whole and self.is_mirrored and not self.is_off_centre
        if (fine, quarter) not in self._tables:
            meridians = grids.fine_turns(self._creases()) if fine else grids.COARSE_TURNS
            if quarter:
                meridians = grids.first_quarter(meridians)
            rows = grids.table_depths(self.transition, fine=fine)
            self._tables[fine, quarter] = self._grid(meridians, rows, quarter=quarter)
        return self._tables[fine, quarter]

    def _creases(self) -> Floats:
        return self.turn_of(self.outline.creases())
