"""The working of the moment magnifier method under ACI 318 (6.2.5, 6.6.4)."""

from collections.abc import Sequence
from functools import cached_property

from service.codes.aci import slenderness
from service.codes.aci.column import AciColumn
from service.codes.aci.magnification import magnify
from service.codes.axis_steps import Symbols
from service.codes.common.magnifier import MagnifiedMoments
from service.codes.common.magnifier_steps import MagnifierSteps
from service.codes.second_order import inertia_of_bars
from service.model.findings import Check
from service.model.member import PLACES
from service.model.working.figures import Traced
from service.model.working.parts import Line, compared, concluded

_CLAUSES = {  # today's, and the topic that older editions have it under
    "r": ("6.2.5", "neglect"),
    "neglect": ("6.2.5", "neglect"),
    "EI": ("6.6.4.4.4", "EI"),
    "Pc": ("6.6.4.4.2", "delta"),
    "Mc": ("6.6.4.5.1", "delta"),
    "delta": ("6.6.4.5.2", "delta"),
    "Cm": ("6.6.4.5.3", "delta"),
    "M_min": ("6.6.4.5.4", "delta"),
}


class AciSlendernessSteps(MagnifierSteps):
    symbols = Symbols("l_u", ("ψ_top", "ψ_bottom"), ("ΣP_u", "ΣP_c"), "β_dns")
    bars_symbol = "I_se"

    @property
    def column(self) -> AciColumn:
        column = self.bent.section.column
        assert isinstance(column, AciColumn)
        return column

    @cached_property
    def found(self) -> MagnifiedMoments:
        bent, bars = self.bent, inertia_of_bars(self.column.cage)
        return magnify(self.column, bent.loads, bent.axis, bent.spans, bars)

    def clause(self, step: str) -> str:
        code, (number, topic) = self.column.code, _CLAUSES[step]
        if step == "r":
            return code.clause(number, "10.11.2")
        return self.clauses[topic] if code.old_chapters else number

    @property
    def single_curvature_is_negative(self) -> bool:
        return not self.column.code.old_chapters  # the sign was turned as they were rearranged

    def least_eccentricity(self, depth: Traced) -> Traced:
        return slenderness.least_eccentricity(self.column.code, depth)

    def gradient_factor(self, q: Traced) -> Traced:
        return slenderness.moment_gradient_factor(self.column.code, q)

    @cached_property
    def decisions(self) -> list[Line]:
        clause = self.clause("neglect")
        if not self.bent.spans.sway:
            limit = slenderness.braced_limit(self.q)
            return [self.klu_r, self.q, self.against_limit(limit, clause)]
        if self.column.code.sway_always_peaks:
            return [self.against_limit(slenderness.SWAY_LIMIT, clause)]
        lines = [self.against_limit(slenderness.SWAY_LIMIT, "10.13.2")]
        if self.found.working.slender:
            longest = slenderness.along_length_limit(self.axial_share)
            lines.append(self.along_length(self.r, longest, "10.13.5"))
        return lines

    @property
    def _why_nothing_grows(self) -> Sequence[Line]:
        """The reason, where one holds for all loads. One load's working would not show it."""
        if self.bent.storey.load or self.klu_r > slenderness.SWAY_LIMIT:
            return []
        outcome, least = "not under any load", slenderness.SWAY_LIMIT
        return [compared("Is it slender?", self.klu_r, least, outcome, self.clause("neglect"))]

    def check(self, name: str, check: Check) -> list[Line]:
        if name != "second_order_ratio":
            return super().check(name, check)
        (limit,) = self.found.limits
        assert limit.place is not None
        if limit.values == 1:
            none = concluded("Growth: none under any load", check, 1.0, check.limit)
            return [*self._why_nothing_grows, none]
        growth, lines = self.growth(PLACES[limit.place[0]])
        return [*lines, concluded("Growth of the moments", check, growth, check.limit)]
