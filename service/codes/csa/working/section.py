"""The working of a section's factored resistance (10.1, 10.10), and of the limits on its bars."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from service.codes.bar_working import BarWorking
from service.codes.csa import longitudinal, materials, strength
from service.codes.csa.working.figures import CsaFigures
from service.codes.section_working import Factor, SectionSymbols, SectionWorking
from service.core.kernel import Materials
from service.model.working.figures import Traced, held_to, named
from service.model.working.parts import Line, Remark


class CsaSection(SectionWorking):
    figures: CsaFigures
    strength: strength.Strength
    symbols = SectionSymbols(
        "resistance", ("P_f", "M_fx", "M_fy"), ("P_r", "M_rx", "M_ry"), concrete_force="C_r"
    )
    assumptions = (
        "Plane sections stay plane, concrete crushes at 0.0035 and takes no tension, "
        "and steel is elastic-perfectly plastic. The resistance factors are on the materials."
    )
    steel_factor = CsaFigures.phi_s

    @cached_property
    def _laws(self) -> Materials:
        figures = self.figures
        alpha1 = named("α_1", materials.alpha1(figures.fc), "Block's stress over f′_c", "10.1.7")
        return replace(
            self.strength.materials,
            block_stress=alpha1 * figures.phi_c * figures.fc,
            beta1=named("β_1", materials.beta1(figures.fc), "Block's depth over c", "10.1.7"),
            fy=figures.fy,
            Es=figures.Es,
        )

    @cached_property
    def least_factor(self) -> Traced:
        factor = longitudinal.light_steel_factor(self.figures.rho)
        return named("R_ρ", factor, "On resistances, under 1 % of steel", "10.10.5")

    @property
    def materials(self) -> list[Line]:
        laws: Traced = self._laws
        lines: list[Line] = [*laws.block_stress.terms(), laws.beta1, self.steel_factor]
        if self.strength.light_steel_factor < 1:
            lines.append(self.least_factor)
        if self.strength.spiral_faults:
            said = "The spiral does not meet the rules for one, so P_r,max is that of ties."
            lines.append(Remark("Spiral", said, "10.10.4"))
        return lines

    def laws(self, plain: Materials) -> Materials:
        return self._laws

    @cached_property
    def squash_load(self) -> Traced:
        laws = self._laws
        limits = laws.fy, laws.Es * laws.crushing_strain
        return self._squash_load("P_ro", "10.10.4", laws.block_stress, self.figures.Ag, *limits)

    @cached_property
    def axial_cap(self) -> Traced:
        share = strength.SPIRAL_CAP
        if not self.strength.is_spiral:
            share = strength.tied_cap_share(self.strength.edition, self.figures.least_dimension)
        cap = named("P_r,max", self.least_factor * share * self.squash_load, "Axial cap", "10.10.4")
        return held_to(cap, self.strength.phiPn_max)

    @cached_property
    def tension(self) -> Traced:
        pull = -(self.least_factor * self.steel_factor * self.figures.fy * self.figures.Ast)
        return held_to(named("P_rt", pull, "Pure tension", "8.4.3"), self.strength.phiPnt)

    def factor(self, eps_t: Traced, Pn: Traced, Pn_at: Callable[[float], float]) -> Factor:
        return Factor(self.least_factor, [])


class CsaBars(BarWorking):
    def clear_spacing(self, as_one: Traced) -> Traced:
        return longitudinal.least_clear_spacing(self.concrete, as_one)

    def cover(self, diameter: Traced, as_one: Traced) -> Traced:
        return longitudinal.least_cover(self.concrete, as_one)
