"""The working of a section's strength (22.2, 22.4, 21.2.2), and of the limits on its bars."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from service.codes.aci import materials, strength
from service.codes.aci.column import AciColumn, effective_share
from service.codes.aci.detailing import longitudinal
from service.codes.aci.working.figures import AciFigures
from service.codes.bar_working import BarWorking
from service.codes.section_working import Factor, SectionSymbols, SectionWorking
from service.core.kernel import Materials
from service.model.working.figures import (
    Traced,
    figure_of,
    greatest,
    held_to,
    named,
    stated,
)
from service.model.working.parts import Line, Remark, compared


class AciSection(SectionWorking):
    figures: AciFigures
    strength: strength.Strength
    column: AciColumn
    symbols = SectionSymbols("strength", ("P_u", "M_ux", "M_uy"), ("P_n", "M_nx", "M_ny"))
    assumptions = (
        "Plane sections stay plane, concrete crushes at 0.003 and takes no tension, "
        "and steel is elastic-perfectly plastic."
    )

    @cached_property
    def _phi_clause(self) -> str:
        return self.column.code.clause("21.2.2", "9.3.2")

    @cached_property
    def _area(self) -> Traced:
        """The area that the strength rests on."""
        figures, column = self.figures, self.column
        if column.effective_share == 1:
            return figures.Ag
        area, clause = effective_share(figures.rho) * figures.Ag, ("10.3.1.2", "10.8.4")
        step = named("A_e", area, "Reduced effective area", column.code.clause(*clause))
        return held_to(step, column.effective_area)

    @cached_property
    def _laws(self) -> Materials:
        figures, code = self.figures, self.column.code
        laws = materials.section_materials(code, figures.fc, figures.fy, figures.Es, deduct=True)
        clause = code.clause("22.2.2.4.3", "10.2.7.3")
        beta1: Traced = named("β_1", figure_of(laws.beta1), "Depth of the block over c", clause)
        return replace(laws, beta1=beta1)

    @property
    def materials(self) -> list[Line]:
        lines: list[Line] = [self._area, figure_of(self._laws.beta1)]
        if self.strength.spiral_faults:
            said = "The spiral does not meet the rules for one, so the factors are those of ties."
            lines.append(Remark("Spiral", said, self._phi_clause))
        return lines

    def laws(self, plain: Materials) -> Materials:
        if self._area is self.figures.Ag:
            return self._laws
        share = strength.thinning(self._area, self.figures.Ag, self.displaced)
        stress = named("f_e", self._laws.block_stress * share, "Block's stress, thinned to A_e")
        return replace(self._laws, block_stress=stress)

    @cached_property
    def squash_load(self) -> Traced:
        code, figures = self.column.code, self.figures
        clause, steel = code.clause("22.4.2.2", "10.3.6"), (code, figures.fy, figures.Es)
        limits = strength.limits_on_axial_fy(*steel)
        return self._squash_load("P_o", clause, self._laws.block_stress, self._area, *limits)

    @cached_property
    def least_factor(self) -> Traced:
        meaning = f"In compression, with {'a spiral' if self.strength.is_spiral else 'ties'}"
        return stated("φ_o", self.strength.phi.least, None, meaning, self._phi_clause)

    @cached_property
    def axial_cap(self) -> Traced:
        cap = self.strength.cap_share * self.least_factor * self.squash_load
        clause = self.column.code.clause("22.4.2.1", "10.3.6")
        return held_to(named("φP_n,max", cap, "Axial cap", clause), self.strength.phiPn_max)

    @cached_property
    def tension(self) -> Traced:
        pull = -(strength.TENSION_PHI * self.figures.fy * self.figures.Ast)
        clause = self.column.code.clause("22.4.3.1", "9.3.2.1")
        return held_to(named("φP_nt", pull, "Pure tension", clause), self.strength.phiPnt)

    def _by_strain(self, eps_t: Traced) -> Factor:
        clause, least, most = self._phi_clause, self.least_factor, self.strength.phi.greatest
        yielding = named("ε_ty", self.figures.fy / self.figures.Es, "Yield strain", clause)
        if eps_t <= yielding:
            return Factor(least, [compared("Zone", eps_t, yielding, "compression governs", clause)])
        limit = strength.ductile_strain(self.column.code, yielding)
        ductile = named("ε_tc", limit, "Tension-controlled from", clause)
        if eps_t > ductile:
            zone = compared("Zone", eps_t, ductile, "tension governs", clause)
            return Factor(figure_of(most), [zone])
        zone = compared("Zone", eps_t, ductile, "in the transition, since ε_t is past ε_ty", clause)
        return Factor(least + (most - least) * (eps_t - yielding) / (ductile - yielding), [zone])

    def factor(self, eps_t: Traced, Pn: Traced, Pn_at: Callable[[float], float]) -> Factor:
        (phi, lines), rule, clause = self._by_strain(eps_t), self.strength.phi, self._phi_clause
        if phi is self.least_factor:
            return Factor(phi, lines)
        if rule.limited_from is not None and Pn > rule.limited_from:
            clause, meaning = "21.2.2.3", "P_n where ε_t = ε_ty, at the same angle"
            balanced = stated("P_n,bal", Pn_at(rule.strain_limits[0]), "force", meaning, clause)
            start = strength.limit_on_phi_from(self.figures.fc, self._area)
            traced = replace(rule, least=self.least_factor, limited_from=start)
            phi = traced.limited(named("φ_ε", phi, "By strain", self._phi_clause), Pn, balanced)
        return Factor(named("φ", phi, "Strength reduction factor", clause), lines)


class AciBars(BarWorking):
    figures: AciFigures

    def clear_spacing(self, as_one: Traced) -> Traced:
        return longitudinal.least_clear_spacing(self.figures.column.code, self.concrete, as_one)

    def cover(self, diameter: Traced, as_one: Traced) -> Traced:
        column = self.figures.column
        small, large = longitudinal.tabulated_covers(column)
        tabulated = small if diameter <= longitudinal.NUMBER_5 else large
        if as_one is diameter:
            return tabulated
        return greatest(tabulated, longitudinal.bundle_cover(column.code, as_one))
