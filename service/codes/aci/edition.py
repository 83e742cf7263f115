"""What an edition of ACI 318 records, and the two sets of constants that it is printed with."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from service.model.customary import KSI, MPA, PSI, inches, mm, mpa, psi
from service.model.working.figures import root

Stress = tuple[float, float]  # in psi, and in MPa
Doubt = Literal["spiral", "fy_cap", "special_fy_cap", "beta1", "Vc", "Cm_floor", "sway_limit"]


@dataclass(frozen=True, kw_only=True)
class Edition:
    """All that differs between editions. A rule reads its field here, and never the year.

    318M constants are rounded, not converted, so a rule states both and the edition picks.
    """

    year: int
    metric: bool = False
    old_chapters: bool  # as they were before the code was rearranged in 2014
    renumbered: Mapping[str, str] = field(compare=False)  # its own clauses, by today's numbers
    unconfirmed: tuple[Doubt, ...] = ()  # rules that a member's verdict warns of

    # Materials (Tables 20.2.2.4(a) and 22.2.2.4.3)
    greatest_fy: Stress
    greatest_special_fy: Stress
    greatest_confining_fyt: Stress
    greatest_special_shear_fyt: Stress
    high_strength_rules: bool  # for bars above Grade 60: psi_g, least Ktr, closer hoops, grade bans
    beta1_falls_from: Stress
    beta1_steps_at_55_MPa: bool

    # Strength reduction (21.2.2)
    spiral_phi: float
    ductile_strain_follows_fy: bool
    axial_load_limits_phi: bool

    # Slenderness (6.2.5, 6.6.4)
    least_Cm: float
    limits_moment_growth: bool  # to 1.4; otherwise k lu / r and delta_s have limits
    sway_always_peaks: bool  # a sway column is magnified along its length, however stocky

    # Shear (22.5) and bond (25.4.2.4)
    metric_Vc_factor: float
    Vc_follows_steel_and_size: bool
    Vc_has_floor: bool
    biaxial_shear: bool
    Ktr_follows_fyt: bool
    greatest_Ktr_factor: float

    # Hooks (25.4.3) and a special frame's couplers (18.2.7)
    hook_formulas: tuple[Literal["linear", "power"], ...] = ("linear",)  # in db; the longest counts
    ductile_coupler: str = "Type 2"
    couples_any_grade_in_hinges: bool = True

    # Loads (5.3)
    strength_level_wind: bool
    strength_level_snow: bool

    # Earthquake (chapter 18)
    seismic_rules: Literal["refused", "not_checked", "checked"]
    intermediate_hoops_follow_grade: bool
    strong_column_waiver: bool
    limits_bar_bond: bool  # in special frames (18.7.4.3)
    ties_may_secure_bond: bool
    eases_gravity_hoops: bool  # 18.14.3.2 leaves out the heavy case, and confines only the ends

    # Joints (chapter 15 and 18.8)
    all_joints_carry_shear: bool = False  # else only a special frame's, by its confined faces
    joint_faces_by_area: bool = False  # a beam confines a face by its area, not only its width
    metric_joint_gamma: float = 1.2  # what 318M prints for 15
    weak_floor_share: float = 1 / 1.4  # of the column's f'c, below which a floor weakens it

    @property
    def name(self) -> str:
        return f"ACI 318{'M' * self.metric}-{self.year % 100:02}"

    def pick(self, us: float, si: float) -> float:
        return si if self.metric else us

    def length(self, us: float, si: float) -> float:
        return mm(si) if self.metric else inches(us)

    def stress(self, us: float, si: float) -> float:
        return mpa(si) if self.metric else psi(us)

    def root(self, us: float, si: float, fc: float) -> float:
        """A multiple of sqrt(f'c), which the code treats as a stress."""
        factor, unit = (si, MPA) if self.metric else (us, PSI)
        stress: float = factor * root(fc / unit) * unit
        return stress

    def clause(self, number: str, old: str) -> str:
        """A clause's number in this edition, from today's and from that of 318-02."""
        return self.renumbered.get(number, old if self.old_chapters else number)

    def stress_text(self, stress: float) -> str:
        return f"{stress:.4g} MPa" if self.metric else f"{stress / KSI:.4g} ksi"
