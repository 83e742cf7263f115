"""The working of capacity design: the hinges' moments, Ve, the reduced phi and the strong column."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import isnan

from service.codes.aci import capacity_design
from service.codes.aci.capacity_design import COLUMN_OVER_BEAMS, CapacityCheck
from service.codes.aci.column import AciColumn
from service.codes.aci.heights import SHORT
from service.codes.aci.strength import PROBABLE_OVERSTRENGTH
from service.codes.aci.working.confinement import specified_fy
from service.codes.aci.working.figures import AciFigures
from service.codes.aci.working.one_way_shear import Demand
from service.codes.aci.working.shear import ShearParts
from service.model.findings import Check
from service.model.working.figures import Traced, given, held_to, named, stated
from service.model.working.parts import Line, Part, Remark, compared, concluded

_ENDS = ("top", "bottom")


class CapacityParts:
    """The capacity design of one member, about one axis. Its shears join those of `shears`."""

    def __init__(
        self,
        design: CapacityCheck,
        figures: AciFigures,
        column: AciColumn,
        checks: Mapping[str, Check],
        shears: ShearParts,
    ) -> None:
        self._design, self._figures, self._column = design, figures, column
        self._checks, self._shears = checks, shears
        self._lu = given("l_u", design.lu, "length", "between the hinges")
        self._title = f"Shear from hinges about {design.xy}"
        self._strength_title = f"Strength for the hinges about {design.xy}"
        self._lines = list(self._design_shear())

    def _greatest_moment(self, symbol: str, M: Traced, P: Traced, bars: Traced) -> list[Traced]:
        """The P at which the solver finds the greatest moment, and that moment."""
        at = "P_" + symbol.replace("_", "")
        kind = "Probable" if symbol == "M_pr" else "Nominal"
        meaning = f"{kind} moment, solved at {at}, with {bars.symbol} and φ = 1"
        return [
            stated(
                at,
                P,
                "force",
                f"P in that range for the greatest {symbol}",
                self._design.clause,
            ),
            stated(symbol, M, "moment", meaning, "22.2"),
        ]

    def _hinges(self) -> tuple[list[Line], list[Traced]]:
        """The lines that lead to the moments at the two ends, and those moments."""
        design, fy = self._design, specified_fy(self._figures)
        which = "seismic loads" if design.members.loads.seismic.any() else "loads"
        lines: list[Line] = [
            given("P_min", design.least_P, "force", f"the least of the {which}"),
            given("P_max", design.greatest_P, "force", "their greatest"),
        ]
        if not design.probable:
            P, Mn = self._greatest_moment("M_n", design.Mpr, design.P, fy)
            return [*lines, fy, P, Mn], [Mn, Mn]
        bars = named("f_pr", PROBABLE_OVERSTRENGTH * fy, "Probable stress in the bars", "2.2")
        P, Mpr = self._greatest_moment("M_pr", design.Mpr, design.P, bars)
        moments = []
        for end, share, Mprb in zip(_ENDS, design.share, design.Mprb, strict=True):
            of_beams = given(f"ΣM_prb,{end}", Mprb, "moment", "the beams")
            moment = capacity_design.end_moment(
                Mpr, given(f"k_{end}", share, None, "this column's share"), of_beams
            )
            meaning = f"At the {end}" + ", no beams given" * isnan(of_beams.value)
            moments.append(named(f"M_{end}", moment, meaning, design.clause))
        return [*lines, bars, P, Mpr], moments

    def _design_shear(self) -> Iterator[Line]:
        design = self._design
        if self._column.frame == "ordinary" and not isnan(self._lu.value):
            depth = given("c_1", design.column.outline.extents[1 - design.axis], "length", "depth")
            outcome = "it is short" if design.required[0] else "V_e need not be checked"
            yield compared("Short column", self._lu, SHORT * depth, outcome, design.clause)
        if not design.checked[0]:
            if design.required[0]:
                yield Remark(
                    "Design shear", "V_e is not checked: see the open items.", design.clause
                )
            return
        lines, (top, bottom) = self._hinges()
        yield from lines
        cap = given("V_Ω", design.shear_cap, "force", "with Ω_o E")
        analysed = given("V_u,max", design.analysed, "force", "their greatest shear")
        Ve = capacity_design.design_shear(top, bottom, self._lu, cap, analysed)
        meaning = f"Design shear, along {'yx'[design.axis]}"
        yield (Ve := held_to(named("V_e", Ve, meaning, design.clause), design.Ve))
        demand = self._demand(Ve)
        self._conclude(demand, "capacity", "r_Ve")
        if design.beams_limit_Ve:
            yield from self._reduced_phi(demand)

    def _reduced_phi(self, demand: Demand) -> Iterator[Line]:
        design, clause, fy = self._design, "21.2.4.1", specified_fy(self._figures)
        text = "The beams limit V_e, so φ is 0.60 unless V_n reaches the shear at M_n."
        yield Remark("Shear before hinging", text, clause)
        P, Mn = self._greatest_moment("M_n", *design.greatest_Mn(), fy)
        V = capacity_design.shear_for_reduced_phi(Mn, self._lu, demand.V)
        V = named("V_φ", V, "The same, as a shear at φ = 0.75", clause)
        governs = bool(demand.V < V)
        yield P
        yield compared("Reduced φ", V, demand.V, "checked" if governs else "V_e covers it", clause)
        if governs:
            self._conclude(replace(demand, V=V), "reduced_phi", None)

    def _demand(self, Ve: Traced) -> Demand:
        design, load = self._design, int(self._design.lightest[0])
        direction = "resultant" if "resultant" in design.webs else "yx"[design.axis]
        web, P = self._shears.web(direction, design.webs[direction]), self._shears.axial_load(load)
        return Demand(self._strength_title, direction, web, load, P, Ve, design.probable)

    def _conclude(self, demand: Demand, name: str, ratio: str | None) -> None:
        shears, xy = self._shears, self._design.xy
        if check := self._checks.get(f"{name}_shear_{xy}"):
            shears.conclude_strength(demand, check, ratio)
        shears.conclude_section(demand, self._checks[f"{name}_shear_section_{xy}"])
        shears.add_demand(demand)

    def _strong_column(self) -> Iterator[Line]:
        design = self._design
        load, Mn = design.weakest
        meaning = "Least M_n, solved at P_u with φ = 1"
        own = stated("M_nc", Mn, "moment", meaning, "22.2")
        for at, end in enumerate(_ENDS):
            if check := self._checks.get(f"strong_column_{design.xy}_{end}"):
                other = given(f"M_nc,{end}", design.Mnc_other[at], "moment", "the next column")
                beams = given(f"ΣM_nb,{end}", design.Mnb[at], "moment", "the beams")
                columns = own + other if other > 0 else own
                yield self._shears.axial_load(int(load[0]))
                yield concluded(f"At the {end}", check, columns, COLUMN_OVER_BEAMS * beams)
            elif design.has_beams[at, 0]:
                P = given("P_max", design.greatest_P, "force", "under the seismic loads")
                light, outcome = (
                    capacity_design.light_load(self._column),
                    "waived, as it stops here",
                )
                yield compared(f"At the {end}", light, P, outcome, "18.7.3.1")

    def parts(self) -> Iterator[Part]:
        """The parts, once `shears` has worked the spacing."""
        design = self._design
        yield Part(self._title, self._lines)
        yield from self._shears.parts(self._strength_title)
        if design.has_beams.any():
            load = int(design.weakest[0][0])
            title = f"Strong column, bending about {design.xy}"
            yield Part(title, list(self._strong_column()), load, design.members.loads.names[load])
