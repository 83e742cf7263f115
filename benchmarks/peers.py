"""The benchmark column in two open libraries, in N and mm. Each job returns a function to time."""

import warnings
from functools import partial

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import rectangular_section
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import BeamSection

B, H, FC, FY, ES, LOAD = 508.0, 609.6, 34.47, 413.7, 200_000.0, 2.2e6
BARS = [
    ((B - 127) * (i / 3 - 0.5), (H - 127) * (j / 3 - 0.5))
    for i in range(4)
    for j in range(4)
    if {i, j} & {0, 3}
]
warnings.simplefilter("ignore")


def structuralcodes_jobs():
    """With the fibre integrator, its fastest. The section and its mesh are built beforehand."""
    steel = ReinforcementEC2_2004(fyk=FY, Es=ES, ftk=FY, epsuk=0.07, gamma_s=1)
    geometry = RectangularGeometry(B, H, ConcreteEC2_2004(FC, gamma_c=1, alpha_cc=0.85))
    for place in BARS:
        geometry = add_reinforcement(geometry, place, 28.65, steel)
    calculator = BeamSection(geometry, integrator="fiber").section_calculator
    return {
        "curve": partial(calculator.calculate_nm_interaction_domain, theta=0, num=100),
        "surface": partial(calculator.calculate_nmm_interaction_domain, num_theta=36, num=50),
        "load": partial(calculator.calculate_bending_strength, theta=0.5, n=-LOAD),
    }


def concreteproperties_jobs():
    block = profiles.RectangularStressBlock(FC, 0.85, 0.8, 0.003)
    concrete = Concrete("concrete", 2.4e-6, profiles.ConcreteLinear(27_600), "grey", block, 3.6)
    steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(FY, ES, 0.07), "black")
    geometry = rectangular_section(d=H, b=B, material=concrete)
    for x, y in BARS:
        geometry = add_bar(geometry, 645.16, steel, x + B / 2, y + H / 2)
    section = ConcreteSection(geometry)
    return {
        "curve": partial(section.moment_interaction_diagram, n_points=100, progress_bar=False),
        "load": partial(section.ultimate_bending_capacity, theta=0.5, n=LOAD),
    }
