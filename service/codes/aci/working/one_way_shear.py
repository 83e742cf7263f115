"""The working of one shear on one web: Vc, Vs, the section's limit, and the spacing it needs."""

from dataclasses import dataclass

from service.codes.aci.column import AciColumn
from service.codes.aci.shear import PHI, Shear, least_P_for_Vc
from service.codes.common.webs import Web
from service.model.findings import ROUNDING
from service.model.working.figures import Traced, least, named, stated, value_of
from service.model.working.parts import Comparison, Line, Remark, compared


@dataclass(frozen=True)
class Demand:
    """A shear, and the load whose P goes with it."""

    title: str
    direction: str
    web: Web  # in figures
    load: int
    P: Traced
    V: Traced
    hinges: bool  # whether the ends may yield to and fro under it


def _decision(line: Line) -> str | None:
    is_decision = isinstance(line, Remark) or (isinstance(line, Comparison) and not line.check)
    return getattr(line, "meaning", None) if is_decision else None


class WorkedShear(Shear):
    """A shear on figures. Each method that works a step adds it to its part."""

    def __init__(self, column: AciColumn, demand: Demand, *, hinges: bool) -> None:
        super().__init__(column, demand.web, demand.P, demand.V, hinges)
        code = column.code
        self._lines: list[Line] = []
        self._opening: list[Line] = []
        self.phi = stated("φ", PHI, None, "Factor for shear", code.clause("21.2.1", "9.3.2.3"))
        self._steel_clause = code.clause("22.5.8.5.3", "11.5.6.2")
        self._depth_clause = code.clause("10.7.6.5.2", "11.5.4")
        if self.loses_Vc:
            self.Vc = self.Vc_bare = stated("V_c", 0.0, "force", "Concrete", "18.7.6.2.1")
        elif code.Vc_follows_steel_and_size:
            self.Vc = named("V_c", self.Vc, "Concrete, with A_v,min", "22.5.5.1(a), (b)")
            self.Vc_bare = named("V_c,0", self.Vc_bare, "Concrete, below A_v,min", "22.5.5.1(c)")
        else:
            clauses = ("22.5.6.1", "11.3.1.2") if demand.P >= 0 else ("22.5.7.1", "11.3.2.3")
            self.Vc = self.Vc_bare = named("V_c", self.Vc, "Concrete", code.clause(*clauses))

    def join(self, lines: list[Line], opening: list[Line]) -> None:
        """Add steps to the `lines` of a part, which other shears may share, after its `opening`."""
        self._lines, self._opening = lines, opening

    def add(self, *lines: Line) -> None:
        """Add lines to the part, but for decisions that it has made already."""
        made = {_decision(each) for each in self._lines} - {None}
        self._lines += [each for each in (*self._opening, *lines) if _decision(each) not in made]

    def hinge_line(self) -> Line:
        outcome = "the concrete counts" + " for nothing" * bool(self.loses_Vc)
        return compared("At a hinge", least_P_for_Vc(self.column), self.P, outcome, "18.7.6.2.1")

    @property
    def _least_steel_spacing(self) -> Traced:
        rules = self.least_steel_limits
        widest = least(*(rule.value for rule in rules))
        return named("s_Av", widest, "Spacing that gives A_v,min", rules[0].clause)

    def _shares(self, spacing: Traced) -> tuple[Traced, Traced, list[Line]]:
        """Vc and Vs as `shares` chooses them, and the reasons."""
        if not spacing:
            return self.Vc_bare, 0.0, [Remark("Ties", "No spacing is given, so they do not count.")]
        count, widest = self.ties_count(spacing), self.widest_spacing(heavy=False)
        outcome = "the ties count" if count else "too far apart to count"
        why: list[Line] = [
            compared("Ties across a crack", spacing, widest, outcome, self._depth_clause)
        ]
        if not count:
            return self.Vc_bare, 0.0, why
        enough = self.has_least_steel(spacing)
        if self.Vc is not self.Vc_bare:
            outcome = f"A_v is {'at least' if enough else 'below'} A_v,min"
            widest = self._least_steel_spacing
            why.append(compared("Least shear steel", spacing, widest, outcome, widest.clause))
        Vs = named("V_s", self.Vs(spacing), "Ties", self._steel_clause)
        return self.Vc if enough else self.Vc_bare, Vs, why

    def tied_strength(self, spacing: Traced) -> tuple[Traced, list[Line]]:
        """phi Vn with ties at a spacing, which may be None, and the lines that lead to it."""
        (Vc, Vs, why), clause = self._shares(spacing), self.column.code.clause("22.5.1.1", "11.1.1")
        return named("φV_n", self.strength(Vc, Vs), "Design strength", clause), [*why, Vc]

    @property
    def urgency(self) -> tuple[float, float]:
        """What ranks the shears on one web by the spacing that they need."""
        use = self.Vu / self.Vc_bare if self.Vu else 0.0
        return max(value_of(self.Vs_needed), 0.0), value_of(use)

    def spacing_limit(self, symbol: str) -> Traced | None:
        """The least of `spacing_rules`; None if this shear needs no ties."""
        needed, code = bool(self.needs_ties), self.column.code
        outcome, clause = (
            "shear steel is needed" if needed else "no shear steel is needed",
            code.clause("10.6.2.1", "11.5.5.1"),
        )
        self.add(
            compared("Need of ties for shear", self.Vu, self.most_without_ties, outcome, clause)
        )
        if not needed:
            return None
        Vs: Traced = named(
            "V_s,req", self.Vs_needed, "Left to the ties", code.clause("22.5.1.1", "11.1.1")
        )
        limits = []
        heavy = bool(Vs > self.heavy_Vs * (1 + ROUNDING))
        if Vs > 0:
            outcome = f"s_d is {'halved' if heavy else 'not halved'}"
            self.add(compared("Heavy shear", Vs, self.heavy_Vs, outcome, self._depth_clause))
            by_strength = self.Vs_times_spacing / Vs
            limits.append(named("s_V", by_strength, "Spacing for strength", self._steel_clause))
        by_depth = self.widest_spacing(heavy=heavy)
        limits += [named("s_d", by_depth, "Spacing by depth", self._depth_clause)]
        widest = least(*limits, self._least_steel_spacing)
        self.add(limit := named(symbol, widest, "Widest spacing for shear"))
        return limit
