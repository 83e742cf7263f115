"""Concrete and steel: resistance factors, the stress block, and the strengths that design may use."""

from service.core.kernel import Materials
from service.model.column import Column, Concrete
from service.model.customary import MPA, mm, mpa
from service.model.working.figures import greatest, root

PHI_C, PHI_S = 0.65, 0.85  # 8.4.2, 8.4.3
CRUSHING_STRAIN = 0.0035  # 10.1.3
STEEL_MODULUS = 200_000.0  # 8.5.4.1
GREATEST_FY = mpa(500)  # 8.5.1
LEAST_FC, GREATEST_FC = mpa(20), mpa(80)  # 8.6.1.1
USUAL_FYT = 400.0  # the grade that ties are commonly made of
USUAL_AGGREGATE = mm(20)  # where the request gives none


def alpha1(fc: float) -> float:
    """The block's stress over f'c (10.1.7)."""
    share: float = greatest(0.85 - 0.0015 * (fc / MPA), 0.67)
    return share


def beta1(fc: float) -> float:
    """The block's depth over c (10.1.7)."""
    share: float = greatest(0.97 - 0.0025 * (fc / MPA), 0.67)
    return share


def design_fy(column: Column) -> float:
    """The bars' strength, within its cap (8.5.1)."""
    return min(column.steel.fy, GREATEST_FY)


def design_fyt(column: Column) -> float:
    """The strength of ties and spirals, within its cap (8.5.1, 10.9.4)."""
    return min(column.steel.fyt, GREATEST_FY)


def usual_modulus(fc: float) -> float:
    """Ec of concrete of 2,300 kg/m3 (8.6.2.2)."""
    modulus: float = (3300 * root(fc / MPA) + 6900) * MPA
    return modulus


def concrete_modulus(concrete: Concrete) -> float:
    return concrete.Ec or usual_modulus(concrete.fc)


def aggregate_size(column: Column) -> float:
    return column.concrete.aggregate or USUAL_AGGREGATE


def factored_materials(column: Column) -> Materials:
    """The laws of 10.1. phi_s scales Es as well as fy, so that bars still yield at fy / Es."""
    return Materials(
        block_stress=alpha1(column.fc) * PHI_C * column.fc,
        beta1=beta1(column.fc),
        crushing_strain=CRUSHING_STRAIN,
        fy=PHI_S * design_fy(column),
        Es=PHI_S * column.steel.Es,
        deduct_displaced=column.deduct_displaced,
    )
