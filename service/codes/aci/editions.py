"""The editions of ACI 318: the oldest in full, and each of the rest as what it changed."""

import re
from dataclasses import replace
from math import inf

from service.codes.aci.edition import Edition

_2002 = Edition(
    year=2002,
    old_chapters=True,
    renumbered={},
    greatest_fy=(80_000, 550),
    greatest_special_fy=(60_000, 420),
    greatest_confining_fyt=(60_000, 420),
    greatest_special_shear_fyt=(60_000, 420),
    high_strength_rules=False,
    beta1_falls_from=(4000, 30),
    beta1_steps_at_55_MPa=False,
    spiral_phi=0.70,
    ductile_strain_follows_fy=False,
    axial_load_limits_phi=False,
    least_Cm=0.4,
    limits_moment_growth=False,
    sway_always_peaks=False,
    metric_Vc_factor=1 / 6,
    Vc_follows_steel_and_size=False,
    Vc_has_floor=False,
    biaxial_shear=False,
    Ktr_follows_fyt=True,
    greatest_Ktr_factor=inf,
    strength_level_wind=False,
    strength_level_snow=False,
    seismic_rules="refused",
    intermediate_hoops_follow_grade=False,
    strong_column_waiver=False,
    limits_bar_bond=False,
    ties_may_secure_bond=False,
    eases_gravity_hoops=False,
)

# Where a change is unconfirmed, the safer of 318-02's and 318-08's rules stands: a spiral's fyt
# stays within 60 ksi, the metric Vc keeps 1/6, and Ktr is the lesser of the two.
_2005 = replace(
    _2002,
    year=2005,
    renumbered={
        "10.7.6.5.2": "11.5.5",
        "10.6.2.1": "11.5.6.1",
        "10.6.2.2": "11.5.6.3",
        "22.5.8.5.3": "11.5.7.2",
        "22.5.1.2": "11.5.7.9",
    },
    unconfirmed=("spiral", "fy_cap", "special_fy_cap", "Vc", "sway_limit"),
    beta1_falls_from=(4000, 28),
    greatest_Ktr_factor=40,
    seismic_rules="not_checked",
)

# Sources differ on whether Cm still has its floor. Keeping it is the safer reading.
_2008 = replace(
    _2005,
    year=2008,
    renumbered={
        "10.7.6.5.2": "11.4.5",
        "10.6.2.1": "11.4.6.1",
        "10.6.2.2": "11.4.6.3",
        "22.5.2.2": "11.2.3",
        "22.5.6.1": "11.2.1.2",
        "22.5.7.1": "11.2.2.3",
        "22.5.8.5.3": "11.4.7.2",
        "22.5.1.2": "11.4.7.9",
        "6.2.5": "10.10.1",
        "6.2.5.3": "10.10.2.1",
        "6.6.4.4": "10.10.6.1",
        "6.6.4.4.3": "10.10.6.3",
        "6.6.4.5": "10.10.6",
        "6.6.4.5.2": "10.10.6",
        "6.6.4.6": "10.10.7",
    },
    unconfirmed=("special_fy_cap", "Cm_floor"),
    greatest_confining_fyt=(100_000, 700),
    spiral_phi=0.75,
    limits_moment_growth=True,
    sway_always_peaks=True,
    metric_Vc_factor=0.17,
    Ktr_follows_fyt=False,
)

_2011 = replace(
    _2008,
    year=2011,
    unconfirmed=("special_fy_cap", "beta1"),
    least_Cm=0.0,
    strength_level_wind=True,
)

_2014 = replace(
    _2011,
    year=2014,
    old_chapters=False,
    renumbered={
        "6.2.5.3": "6.2.6",
        "20.5.1.3.1": "20.6.1.3.1",
        "22.5.8.5.3": "22.5.10.5.3",
        "15.5": "15.3",
    },
    unconfirmed=(),
    beta1_steps_at_55_MPa=True,
    seismic_rules="checked",
)

_2019 = replace(
    _2014,
    year=2019,
    renumbered={},
    greatest_fy=(100_000, 690),
    greatest_special_fy=(80_000, 550),
    greatest_confining_fyt=(100_000, 690),
    greatest_special_shear_fyt=(80_000, 550),
    high_strength_rules=True,
    ductile_strain_follows_fy=True,
    Vc_follows_steel_and_size=True,
    biaxial_shear=True,
    intermediate_hoops_follow_grade=True,
    strong_column_waiver=True,
    limits_bar_bond=True,
    eases_gravity_hoops=True,
    all_joints_carry_shear=True,
    weak_floor_share=0.7,
    hook_formulas=("power",),
    couples_any_grade_in_hinges=False,
)

_2025 = replace(
    _2019,
    year=2025,
    axial_load_limits_phi=True,
    Vc_has_floor=True,
    strength_level_snow=True,
    ties_may_secure_bond=True,
    renumbered={"15.3.1": "15.7.1", "15.4.2.3": "15.5.2.1", "15.5": "15.8"},
    joint_faces_by_area=True,
    metric_joint_gamma=1.3,
    hook_formulas=("linear", "power"),  # its own is unconfirmed
    ductile_coupler="Class S",
    couples_any_grade_in_hinges=True,
)

RECORDS = [
    replace(edition, metric=metric)
    for metric in (False, True)
    for edition in (_2002, _2005, _2008, _2011, _2014, _2019, _2025)
]

# Of the letters and digits alone. 318-19 was reapproved unchanged in 2022.
_EDITION = re.compile(
    r"(?:aci)?(?:code)?318(?P<M>m)?(?:20)?(?P<year>\d\d)(?P<late_M>m)?"
    r"(?P<reapproved>(?:r|reapproved)?(?:20)?22)?(?P<SI>si|metric)?"
)


def edition_name(folded: str) -> str | None:
    """The usual name for `ACI CODE-318-19(22)`, `318-2019` or `ACI 318-19M`, offered or not."""
    found = _EDITION.fullmatch(folded)
    if not found or (found["reapproved"] and found["year"] != "19"):
        return None
    metric = any(found.group("M", "late_M", "SI"))
    return f"ACI 318{'M' * metric}-{found['year']}"
