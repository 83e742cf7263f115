"""Design strengths, and the concrete's two stress laws (EN 1992-1-1, 3.1 and 3.2)."""

from dataclasses import dataclass

from service.core.kernel import Materials
from service.model.column import Column, Concrete
from service.model.customary import MPA, mpa

NORMAL_STRENGTH = mpa(50)  # the laws change above it
HIGHEST_CLASS = mpa(90)  # Table 3.1 ends here
GREATEST_FYK = mpa(600)  # 3.2.2(3)
USUAL_FYWK = 500.0  # MPa; the grade that links are commonly made of
NARROWING_FACTOR = 0.9  # on the block's stress, where the width narrows to the top (3.1.7(3))


@dataclass(frozen=True)
class Annex:
    """The factors that each country chooses (2.4.2.4, 3.1.6)."""

    name: str
    alpha_cc: float
    gamma_c: float
    gamma_s: float

    def fcd(self, fck: float) -> float:
        """The concrete's design strength (3.15). Above the highest class it counts as that class."""
        return self.alpha_cc * min(fck, HIGHEST_CLASS) / self.gamma_c

    def fyd(self, fyk: float) -> float:
        """The steel's design strength (3.2.7(2)). Above the code's range it counts as its top."""
        return min(fyk, GREATEST_FYK) / self.gamma_s


RECOMMENDED = Annex("recommended", alpha_cc=1.0, gamma_c=1.5, gamma_s=1.15)
UK = Annex("UK", alpha_cc=0.85, gamma_c=1.5, gamma_s=1.15)


def _above_normal(fck: float) -> float:
    return max(0.0, min(fck, HIGHEST_CLASS) / MPA - NORMAL_STRENGTH / MPA)


def _below_highest(fck: float) -> float:
    return (max(0.0, HIGHEST_CLASS / MPA - fck / MPA) / 100) ** 4


def ultimate_strain(fck: float) -> float:
    """The ultimate strain eps_cu2, which is also eps_cu3 (Table 3.1)."""
    return 0.0035 if fck <= NORMAL_STRENGTH else (2.6 + 35 * _below_highest(fck)) / 1000


def peak_strain(fck: float) -> float:
    """The strain at peak stress, eps_c2 (Table 3.1). Near C90 the ultimate strain caps it."""
    strain: float = (2 + 0.085 * _above_normal(fck) ** 0.53) / 1000
    return min(strain, ultimate_strain(fck))


def parabola_exponent(fck: float) -> float:
    """The parabola's exponent, n (Table 3.1)."""
    return 2.0 if fck <= NORMAL_STRENGTH else 1.4 + 23.4 * _below_highest(fck)


def block_pivot_strain(fck: float) -> float:
    """eps_c3 (Table 3.1), the limit in uniform compression that goes with the block (6.1(5))."""
    return (1.75 + 0.55 * _above_normal(fck) / 40) / 1000


def block_depth_factor(fck: float) -> float:
    """The block's depth over that of the neutral axis, lambda (3.19, 3.20)."""
    return 0.8 - _above_normal(fck) / 400


def block_stress_factor(fck: float) -> float:
    """The block's stress over fcd, eta (3.21, 3.22)."""
    return 1.0 - _above_normal(fck) / 200


def parabola_rectangle(column: Column, annex: Annex) -> Materials:
    """The parabola-rectangle (3.1.7(1)), with steel that has a flat top branch (3.2.7(2)b)."""
    return Materials(
        block_stress=annex.fcd(column.fc),
        beta1=1.0,
        crushing_strain=ultimate_strain(column.fc),
        fy=annex.fyd(column.steel.fy),
        Es=column.steel.Es,
        deduct_displaced=column.deduct_displaced,
        pivot_strain=peak_strain(column.fc),
        exponent=parabola_exponent(column.fc),
    )


def rectangular_block(column: Column, annex: Annex, *, narrowing: bool) -> Materials:
    """The rectangular block (3.1.7(3)), with steel that has a flat top branch (3.2.7(2)b)."""
    stress = block_stress_factor(column.fc) * annex.fcd(column.fc)
    return Materials(
        block_stress=stress * NARROWING_FACTOR if narrowing else stress,
        beta1=block_depth_factor(column.fc),
        crushing_strain=ultimate_strain(column.fc),
        fy=annex.fyd(column.steel.fy),
        Es=column.steel.Es,
        deduct_displaced=column.deduct_displaced,
        pivot_strain=block_pivot_strain(column.fc),
    )


def mean_modulus(fck: float) -> float:
    """Ecm (Table 3.1). No rule of the nominal curvature method rests on it."""
    modulus: float = 22_000 * ((fck / MPA + 8) / 10) ** 0.3 * MPA
    return modulus


def concrete_modulus(concrete: Concrete) -> float:
    return concrete.Ec or mean_modulus(concrete.fc)
