"""The working of the moment magnifier method under CSA A23.3 (10.13 to 10.16)."""

from functools import cached_property

from service.codes.axis_steps import Symbols
from service.codes.common.magnifier import STIFFNESS_REDUCTION, MagnifiedMoments
from service.codes.common.magnifier_steps import MagnifierSteps
from service.codes.csa import slenderness
from service.codes.second_order import inertia_of_bars
from service.model.working.figures import Traced, named, stated
from service.model.working.parts import Line, Remark

_CLAUSES = {"r": "10.14.2", "neglect": "10.15.2", "Cm": "10.15.3.2", "M_min": "10.15.3.1"}


class CsaSlendernessSteps(MagnifierSteps):
    symbols = Symbols("l_u", ("ψ_top", "ψ_bottom"), ("ΣP_f", "ΣP_c"), "β_d")
    bars_symbol = "I_st"
    reduction = stated("φ_m", STIFFNESS_REDUCTION, None, "Factor on the member", "10.15.3")

    @cached_property
    def found(self) -> MagnifiedMoments:
        bent, column = self.bent, self.bent.section.column
        bars = inertia_of_bars(column.cage)
        return slenderness.magnify(column, bent.loads, bent.axis, bent.spans, bars)

    def clause(self, step: str) -> str:
        return _CLAUSES.get(step, "10.15.3")

    def least_eccentricity(self, depth: Traced) -> Traced:
        return slenderness.least_eccentricity(depth)

    def gradient_factor(self, q: Traced) -> Traced:
        return slenderness.moment_gradient_factor(q)

    @cached_property
    def decisions(self) -> list[Line]:
        if self.bent.spans.sway:
            r = named("r_g", self.exact_radius, "Exact radius of gyration", self.clause("r"))
            longest = slenderness.along_length_limit(self.axial_share)
            is_exact = r.value == self.r.value
            return [self.along_length(self.r if is_exact else r, longest, "10.16.4")]
        clause = self.clause("neglect")
        if not self.found.working.limit:
            return [Remark("Is it slender?", "With k above 1 it is not braced, so it is.", clause)]
        limit = slenderness.braced_limit(self.q, self.axial_share)
        return [self.klu_r, self.q, self.against_limit(limit, clause)]
