"""Concrete and steel: the stress block, the moduli, and the strengths that design may use."""

from math import isclose, sqrt

from service.codes.aci.edition import Edition
from service.core.kernel import Materials
from service.model.column import Frame
from service.model.findings import within
from service.model.working.figures import greatest

CRUSHING_STRAIN = 0.003  # 22.2.2.1
BLOCK_INTENSITY = 0.85  # 22.2.2.4.1
MIN_RATIO, MAX_RATIO = 0.01, 0.08  # of longitudinal steel (10.6.1.1)
DUCTILE_FRAMES: tuple[Frame, ...] = ("special", "gravity")  # share their materials (18.14.3.3)


def beta1(code: Edition, fc: float) -> float:
    """Depth of the stress block over c (Table 22.2.2.4.3). 318M-14 on steps down at 55 MPa."""
    if code.metric and code.beta1_steps_at_55_MPa and within(55, fc):
        return 0.65
    knee = code.stress(*code.beta1_falls_from)
    if fc <= knee:
        return 0.85
    share: float = greatest(0.85 - 0.05 * (fc - knee) / code.stress(1000, 7), 0.65)
    return share


def section_materials(code: Edition, fc: float, fy: float, Es: float, deduct: bool) -> Materials:
    """The design assumptions of 22.2."""
    return Materials(BLOCK_INTENSITY * fc, beta1(code, fc), CRUSHING_STRAIN, fy, Es, deduct)


def concrete_modulus(code: Edition, fc: float) -> float:
    """Ec of normalweight concrete (19.2.2.1)."""
    return code.root(57_000, 4700, fc)


def is_usual_modulus(Ec: float, fc: float) -> bool:
    """Whether Ec is within 1 % of the metric formula, and so of the inch-pound one (19.2.2.1)."""
    return isclose(Ec, 4700 * sqrt(fc), rel_tol=0.01)


def steel_modulus(code: Edition) -> float:
    """Es of reinforcing bars (20.2.2.2)."""
    return code.stress(29e6, 200_000)


def least_fc(code: Edition, frame: Frame = "ordinary") -> float:
    """The weakest concrete that a frame may use (Table 19.2.1.1)."""
    return code.stress(3000, 21) if frame in DUCTILE_FRAMES else code.stress(2500, 17)


def greatest_fy(code: Edition, frame: Frame = "ordinary") -> float:
    """The cap on fy for longitudinal bars (Table 20.2.2.4(a))."""
    if frame == "intermediate":
        return code.stress(80_000, 550)
    return code.stress(*(code.greatest_special_fy if frame in DUCTILE_FRAMES else code.greatest_fy))


def greatest_confining_fyt(code: Edition, *, gravity_hoops: bool = False) -> float:
    """The cap on fyt in spirals and confining hoops; lower in gravity hoops (Table 20.2.2.4(a))."""
    cap = code.stress(*code.greatest_confining_fyt)
    return min(cap, code.stress(80_000, 550)) if gravity_hoops else cap


def greatest_shear_fyt(code: Edition, frame: Frame) -> float:
    """The cap on fyt in shear (Table 20.2.2.4(a))."""
    if frame == "special":
        return code.stress(*code.greatest_special_shear_fyt)
    return code.stress(60_000, 420)
