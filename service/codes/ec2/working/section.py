"""The working of a section's design resistance (3.1.7, 6.1), and of the limits on its bars."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from service.codes.bar_working import BarWorking
from service.codes.ec2 import longitudinal, materials
from service.codes.ec2.column import Ec2Column
from service.codes.ec2.working.figures import Ec2Figures
from service.codes.section_working import SectionSymbols, SectionWorking
from service.core.kernel import Materials
from service.model.working.figures import Figure, Traced, given, held_to, named, stated
from service.model.working.parts import Line


class Ec2Section(SectionWorking):
    figures: Ec2Figures
    column: Ec2Column
    symbols = SectionSymbols(
        "resistance",
        ("N_Ed", "M_Ed,x", "M_Ed,y"),
        ("N_Rd", "M_Rd,x", "M_Rd,y"),
        neutral_depth="x",
        block_depth="x_b",
        concrete_force="F_c",
        bar_stress="σ_s",
    )
    assumptions = (
        "Plane sections stay plane, concrete takes no tension, and steel has a horizontal top "
        "branch. The partial factors are on the materials."
    )

    def _by_class(
        self, symbol: str, rule: Callable[[float], float], meaning: str, clause: str = "Table 3.1"
    ) -> Traced:
        """A property of the concrete, which has a formula only above C50."""
        found: Traced = rule(self.figures.fc)
        if isinstance(found, Figure):
            return named(symbol, found, meaning, clause)
        return stated(symbol, found, None, meaning, clause)

    @property
    def materials(self) -> list[Line]:
        return [self.figures.fcd, self.figures.fyd]

    def laws(self, plain: Materials) -> Materials:
        figures, by_class, law = self.figures, self._by_class, 2 if plain.exponent else 3
        peak = materials.peak_strain if plain.exponent else materials.block_pivot_strain
        laws = replace(
            plain,
            block_stress=figures.fcd,
            crushing_strain=by_class(f"ε_cu{law}", materials.ultimate_strain, "Ultimate strain"),
            pivot_strain=by_class(f"ε_c{law}", peak, "Limit in uniform compression"),
            fy=figures.fyd,
            Es=figures.Es,
        )
        if plain.exponent:
            exponent = by_class("n_p", materials.parabola_exponent, "Exponent of the parabola")
            return replace(laws, exponent=exponent)
        eta = by_class("η", materials.block_stress_factor, "Block's stress over f_cd", "3.1.7(3)")
        stress = eta * figures.fcd
        if stress > plain.block_stress * 1.001:
            meaning = "Block's stress, where its width may narrow"
            stress = named("σ_c", materials.NARROWING_FACTOR * stress, meaning, "3.1.7(3)")
        depth = by_class("λ_b", materials.block_depth_factor, "Block's depth over x", "3.1.7(3)")
        return replace(laws, block_stress=stress, beta1=depth)

    @cached_property
    def squash_load(self) -> Traced:
        laws = self.laws(self.strength.surface.concentric.materials)
        limits = laws.fy, laws.Es * laws.uniform_strain
        return self._squash_load("N_Rd,o", "6.1(5)", laws.block_stress, self.figures.Ag, *limits)

    @cached_property
    def tension(self) -> Traced:
        pull = named("N_Rd,t", -(self.figures.fyd * self.figures.Ast), "Pure tension", "6.1(2)")
        return held_to(pull, self.strength.phiPnt)


class Ec2Bars(BarWorking):
    figures: Ec2Figures

    @cached_property
    def _column(self) -> Ec2Column:
        """The column, with the figure that its cover rests on."""
        column = self.figures.column
        source = "" if column.options.durability_cover else "Table 4.4N, for its exposure"
        for_durability = given("c_min,dur", longitudinal.durability_cover(column), "length", source)
        options = replace(column.options, durability_cover=for_durability)
        return replace(column, options=options)

    def least_ratio(self, P: float) -> Traced:
        NEd = given("N_Ed", P, "force", "the greatest")
        return longitudinal.least_ratio_for(NEd, self.figures.fyd, self.figures.Ag)

    def clear_spacing(self, as_one: Traced) -> Traced:
        return longitudinal.least_clear_spacing(self.figures.column, as_one)

    def cover(self, diameter: Traced, as_one: Traced) -> Traced:
        return longitudinal.nominal_cover(self._column, as_one)
