"""The shear that a column's own hinges induce, and strong column with weak beam.

Special frames: 18.7.3 and 18.7.6. Gravity columns: 18.7.6, by 18.14.3. Intermediate frames:
18.4.3.1. Short columns of ordinary ones: 18.3.3.
"""

from dataclasses import replace
from functools import cached_property
from math import inf
from typing import Any

import numpy as np

from service.codes.aci.column import AciColumn
from service.codes.aci.heights import between_hinges, may_be_short
from service.codes.aci.shear import PHI
from service.codes.aci.shear_check import check_shear
from service.codes.aci.strength import PROBABLE_OVERSTRENGTH, Strength
from service.codes.capacity import (
    AxisCapacity,
    CapacityDesign,
    CapacityResult,
    JointStrength,
    StrongColumn,
)
from service.codes.common.webs import Web
from service.codes.transverse import ShearResult, SpacingRule
from service.core.arrays import Floats, Indices, Mask
from service.model.findings import CheckEach, each_at_least
from service.model.loads import MemberLoads
from service.model.member import Members

COLUMN_OVER_BEAMS = 1.2  # 18.7.3.2
SHEAR_CONTROLLED_PHI = 0.60  # 21.2.4.1
_NOMINAL_CLAUSES = {"intermediate": "18.4.3.1", "ordinary": "18.3.3"}


def seismic_loads(members: Members) -> Mask:
    """The loads that hold earthquake. A member that has none is given all of its loads."""
    return members.loads.seismic | ~members.any(members.loads.seismic)[members.owner]


def seismic_Mn(strength: Strength, members: Members, axis: int) -> Floats:
    """The nominal strength under each load; infinite where it is not seismic."""
    Mn = strength.moment_envelope(axis, strength.column.fy).least_at(members.loads.P)
    return np.where(seismic_loads(members), Mn, np.inf)


def least_Mn(strength: Strength, members: Members, axis: int) -> Floats:
    """Each member's least nominal strength under any seismic load (18.7.3.2)."""
    return members.least(seismic_Mn(strength, members, axis))


def light_load(column: AciColumn) -> float:
    """The P below which a column that stops at a joint need not outlast the beams (18.7.3.1)."""
    return column.Ag * column.fc / 10


def may_be_weak(column: AciColumn, members: Members) -> Mask:
    """The members so lightly loaded that, at a roof, they need not outlast the beams (18.7.3.1)."""
    P = members.greatest(np.where(seismic_loads(members), members.loads.P, -np.inf))
    return (light_load(column) > P) & column.code.strong_column_waiver


def end_moment(Mpr: Floats, share: Floats, Mprb: Floats) -> Floats:
    """A hinge's moment, or the beams' share if that is given and less (18.7.6.1.1)."""
    return np.fmin(Mpr, share * Mprb)


def design_shear(
    top: Floats, bottom: Floats, lu: Floats, overstrength: Floats, analysed: Floats
) -> Floats:
    """Ve: that of hinges at both ends, and at least the analysis's (18.7.6.1.1, 18.4.3.1, 18.3.3).

    It need not exceed the shear with `overstrength`, which is NaN where it does not count.
    """
    return np.fmax(np.fmin((top + bottom) / lu, overstrength), analysed)


def shear_for_reduced_phi(Mn: Floats, lu: Floats, Ve: Floats) -> Floats:
    """The shear to check at the usual phi, so that Vn reaches Ve / 0.60 or 2 Mn / lu (21.2.4.1)."""
    return PHI * np.minimum(2 * Mn / lu, Ve / SHEAR_CONTROLLED_PHI)


class CapacityCheck:
    """The capacity design of each member, for bending about one axis."""

    def __init__(
        self, strength: Strength, webs: dict[str, Web], members: Members, axis: int
    ) -> None:
        assert members.joints
        self.strength, self.webs, self.members, self.axis = strength, webs, members, axis
        self.column, self.xy = strength.column, "xy"[axis]
        self.probable = self.column.has_probable_shear
        joints = [each[axis] for each in members.joints]
        # Each is (end, member), top first.
        self.Mnb, self.Mprb, self.Mnc_other, self.share, self.in_structure = np.array(
            [(j.top, j.bottom) for j in joints]
        ).T
        self.overstrength_shear = np.array([each.overstrength_shear for each in joints])
        self.lu = between_hinges(members)[axis]
        short = may_be_short(self.column, self.lu, axis)
        self.required = short | (self.column.frame != "ordinary")
        self.checked = self.required & ~np.isnan(self.lu) & bool(webs)

        self.seismic = seismic_loads(members)
        self.lightest = members.worst(np.where(self.seismic, -members.loads.P, -np.inf))
        self.least_P = members.loads.P[self.lightest]
        self.greatest_P = members.greatest(np.where(self.seismic, members.loads.P, -np.inf))
        # A cap on fy is safe for a strength, but not for the demand that the strength makes.
        yields_at = self.column.steel.fy * (PROBABLE_OVERSTRENGTH if self.probable else 1)
        envelope = strength.moment_envelope(axis, yields_at)
        self.Mpr, self.P = envelope.greatest_between(self.least_P, self.greatest_P)
        unused = np.full((2, 1), np.nan)
        self.end_moments = end_moment(self.Mpr, self.share, self.Mprb if self.probable else unused)
        analysed = np.abs(members.loads.shears[1 - axis])
        self.analysed = members.greatest(np.where(self.seismic & (analysed > 0), analysed, 0.0))
        self.shear_cap = unused[0] if self.probable else self.overstrength_shear
        top, bottom = self.end_moments
        Ve = design_shear(top, bottom, self.lu, self.shear_cap, self.analysed)
        self.Ve = np.where(self.checked, Ve, np.nan)
        self.clause = "18.7.6.1.1" if self.probable else _NOMINAL_CLAUSES[self.column.frame]
        self.shear = self._check_shear(self.Ve, "capacity", self.clause)

    def _check_shear(self, shear: Floats, name: str, clause: str) -> ShearResult:
        """Check a shear as one more load on each member, with the least P, which gives the least Vc."""
        count, applies = len(shear), ~np.isnan(shear)
        loads = MemberLoads.of_ends([None] * count, self.least_P, np.zeros((2, 2, count)))
        shears = np.full((2, count), np.nan)
        shears[1 - self.axis] = shear
        each = replace(
            self.members, loads=replace(loads, shears=shears), counts=np.ones(count, np.intp)
        )
        found = check_shear(self.column, self.webs, each, by_zone=True)

        def renamed(rules: list[SpacingRule]) -> list[SpacingRule]:
            plain = (rule.name.removesuffix("_x").removesuffix("_y") for rule in rules)
            return [
                replace(r, name=f"{name}_{n}_{self.xy}") for r, n in zip(rules, plain, strict=True)
            ]

        own: dict[str, Any] = {"applies": applies, "load": self.lightest}
        return replace(
            found,
            spacing=renamed(found.spacing),
            end_spacing=renamed(found.end_spacing),
            section_checks=[
                replace(check, name=f"{name}_shear_section_{self.xy}", **own)
                for check in found.section_checks
            ],
            strength_checks=[
                replace(check, name=f"{name}_shear_{self.xy}", clause=clause, **own)
                for check in found.strength_checks
            ],
        )

    @property
    def beams_limit_Ve(self) -> bool:
        return bool((self.end_moments < self.Mpr).any())

    def greatest_Mn(self) -> tuple[Floats, Floats]:
        """The greatest nominal moment over the seismic loads' range of P, and the P that gives it."""
        nominal = self.strength.moment_envelope(self.axis, self.column.steel.fy)
        return nominal.greatest_between(self.least_P, self.greatest_P)

    @cached_property
    def shear_results(self) -> list[ShearResult]:
        """Where the beams limit Ve, the column may fail in shear before it hinges.

        phi is then 0.60, unless Vn reaches the shear at its nominal moments (21.2.4.1).
        """
        if not self.beams_limit_Ve:
            return [self.shear]
        needed = shear_for_reduced_phi(self.greatest_Mn()[0], self.lu, self.Ve)
        return [
            self.shear,
            self._check_shear(
                np.where(needed > self.Ve, needed, np.nan), "reduced_phi", "21.2.4.1"
            ),
        ]

    @cached_property
    def weakest(self) -> tuple[Indices, Floats]:
        """Each member's seismic load with the least nominal strength, and that strength."""
        Mn = seismic_Mn(self.strength, self.members, self.axis)
        load = self.members.worst(-Mn)
        return load, Mn[load]

    @cached_property
    def sum_Mnc(self) -> Floats:
        """The columns' strength at each joint, as (end, member), under the worst seismic P (18.7.3.2)."""
        total: Floats = self.weakest[1] + np.fmax(self.Mnc_other, 0)
        return total

    @cached_property
    def waived(self) -> Mask:
        """The joints, as (end, member), that top a lightly loaded column with none above (18.7.3.1)."""
        light = may_be_weak(self.column, self.members)
        return np.array([light & (self.Mnc_other[0] == 0), np.zeros_like(light)])

    @cached_property
    def has_beams(self) -> Mask:
        given: Mask = ~np.isnan(self.Mnb)
        return given & (self.column.frame == "special")

    def strong_column_checks(self) -> list[CheckEach]:
        return [
            replace(
                each_at_least(
                    f"strong_column_{self.xy}_{end}",
                    "18.7.3.2",
                    self.sum_Mnc[at],
                    COLUMN_OVER_BEAMS * self.Mnb[at],
                    "moment",
                ),
                applies=self.has_beams[at] & ~self.waived[at],
                load=self.weakest[0],
            )
            for at, end in enumerate(("top", "bottom"))
            if self.has_beams[at].any()
        ]

    def figure(self, name: str) -> Floats:
        """Read one figure of the shear's working, for each member."""
        directions = vars(self.shear.working).values() if self.shear.working else ()
        return np.where(
            self.checked,
            next((getattr(direction, name) for direction in directions if direction), np.nan),
            np.nan,
        )

    @property
    def shear_ratio(self) -> Floats:
        """Each member's shear over its strength, with the reduced phi where that governs."""
        ratios = [
            direction.ratio
            for found in self.shear_results
            if found.working
            for direction in vars(found.working).values()
            if direction
        ]
        return np.where(self.checked, np.max(ratios, axis=0) if ratios else np.nan, np.nan)

    def _joint(self, end: int, member: int) -> JointStrength | None:
        if not self.has_beams[end, member]:
            return None
        columns, beams = float(self.sum_Mnc[end, member]), float(self.Mnb[end, member])
        ratio = COLUMN_OVER_BEAMS * beams / columns if columns > 0 else inf
        return JointStrength(
            sum_Mnc=columns, sum_Mnb=beams, ratio=ratio, waived=bool(self.waived[end, member])
        )

    def working(self, member: int) -> AxisCapacity | None:
        if not self.required[member]:
            return None
        top, bottom = self.end_moments
        figures = {
            "Mpr": self.Mpr,
            "P": self.P,
            "M_top": top,
            "M_bottom": bottom,
            "lu": self.lu,
            "Ve": self.Ve,
        }
        figures |= {name: self.figure(name) for name in ("Vc", "Vs", "phiVn", "ratio")}
        return AxisCapacity(
            **{name: float(values[member]) for name, values in figures.items()},
            strong_column=StrongColumn(self._joint(0, member), self._joint(1, member)),
        )


def capacity_result(axes: list[CapacityCheck]) -> CapacityResult:
    x, y = axes
    ratio = np.fmax(x.shear_ratio, y.shear_ratio)
    return CapacityResult(
        ratio, lambda member: CapacityDesign(x.working(member), y.working(member))
    )
