"""The working of a seismic frame's hoops: proportions, hx, lo, and the confining steel."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from service.codes.aci.column import AciColumn
from service.codes.aci.detailing import seismic
from service.codes.aci.detailing.transverse import AciTies
from service.codes.aci.working.figures import AciFigures
from service.codes.aci.working.section import AciSection
from service.codes.common.spirals import pitch_for, volume_ratio
from service.codes.common.tie_figures import core_in_figures
from service.codes.transverse import SpacingRule
from service.model.findings import Check
from service.model.hoop import Core, circular_core
from service.model.limbs import limbs_of, own_extents
from service.model.tie_set import TieSet, confined_core
from service.model.working.figures import Traced, given, greatest, least, named
from service.model.working.parts import Line, Part, compared, concluded


def specified_fy(figures: AciFigures) -> Traced:
    """The bars' yield strength before any cap."""
    return next(figures.fy.formula.terms()) if figures.fy.formula else figures.fy


class ConfiningSteel:
    """Table 18.7.5.4 under one axial load. `limits` gathers its rules on spacing as it is worked."""

    def __init__(
        self,
        figures: AciFigures,
        column: AciColumn,
        checks: Mapping[str, Check],
        Pu: Traced,
        *,
        heavy: bool,
    ) -> None:
        self._figures, self._column, self._checks = figures, column, checks
        self._Pu, self._heavy = Pu, heavy
        self._share, self._clause, spacing = seismic.confining_terms(column)
        self._spacing: Traced = spacing
        self.limits: list[SpacingRule] = []

    def heavy_case(self) -> Iterator[Line]:
        if limits := seismic.heavy_case(self._column):
            (most_P, most_fc), clause = limits, "18.7.5.2(f)"
            more = "more hoops are needed"
            by_load = bool(self._heavy and self._Pu > most_P)
            yield compared("High axial load", self._Pu, most_P, more if by_load else "no", clause)
            if not by_load:
                outcome = more if self._heavy else "no"
                yield compared("Strong concrete", self._column.fc, most_fc, outcome, clause)

    def _ratio(self, symbol: str, core_area: Traced, held: Traced | None) -> Traced:
        Pu = self._Pu if self._heavy else None
        ratio = self._share * seismic.confining_ratio(self._column, core_area, held, Pu)
        return named(symbol, ratio, "Confining ratio needed", self._clause)

    def _limit(self, name: str, symbol: str, spacing: Traced) -> Traced:
        limit = named(symbol, spacing, "Spacing that gives it", self._clause)
        self.limits.append(SpacingRule(name, self._clause, limit))
        return limit

    def _circular_steel(self, measured: Core) -> Iterator[Line]:
        column, core = self._column, core_in_figures(self._figures, measured)
        yield (needed := self._ratio("ρ_s,req", core.area, None))
        if check := self._checks.get("confinement"):
            provided = volume_ratio(column, core, self._spacing)
            yield concluded("Confining steel", check, provided, needed)
        yield self._limit("confinement", "s_c", pitch_for(column, core, needed))

    def _rectilinear_steel(self, ties: TieSet) -> Iterator[Line]:
        column, core = self._column, confined_core(self._figures.column, ties)
        widths = [
            given(f"b_c,{xy}", width, "length", f"the core across the legs along {xy}")
            for xy, width in zip("xy", core.widths, strict=True)
        ]
        area = named("A_ch", widths[0] * widths[1], "Core, to the outside of the hoops")
        if ties.limbs_core:
            area = given("A_ch", core.area, "area", "the core, to the outside of the hoops")
        yield (ratio := self._ratio("ρ_sh", area, given("n_l", ties.held, None, "bars held")))
        for xy, legs, bc in zip("xy", core.legs, widths, strict=True):
            name, count = f"confinement_{xy}", given(f"n_{xy}", legs, None, f"legs along {xy}")
            Ash = named(f"A_sh,{xy}", count * column.transverse.size.area, f"Legs along {xy}")
            if check := self._checks.get(name):
                needed = seismic.Ash_needed(ratio, self._spacing, bc)
                yield concluded(f"Confining steel along {xy}", check, Ash, needed)
            yield self._limit(name, f"s_c,{xy}", seismic.spacing_for_Ash(Ash, ratio, bc))

    def lines(self, ties: TieSet) -> Iterator[Line]:
        if not ties.is_rectilinear and (core := circular_core(self._figures.column)):
            return self._circular_steel(core)
        return self._rectilinear_steel(ties)


def greatest_side(figures: AciFigures) -> Traced:
    return figures.h if figures.b.symbol == figures.h.symbol else greatest(figures.b, figures.h)


class ConfinementParts:
    """The hoops of one member. `limits` gathers their rules on spacing as the parts are worked."""

    def __init__(
        self, review: AciTies, figures: AciFigures, column: AciColumn, checks: Mapping[str, Check]
    ) -> None:
        self._review, self._figures, self._column, self._checks = review, figures, column, checks
        self._Pu = given("P_u", review.Pu, "force", "the greatest")
        (self._heavy,) = review.loadings
        self._steel = ConfiningSteel(figures, column, checks, self._Pu, heavy=self._heavy)
        self.limits = self._steel.limits

    def end_length(self) -> Traced:
        outline, depth = self._review.column.outline, greatest_side(self._figures)
        if limbs_of(outline):
            depth = given("h_max", max(own_extents(outline)), "length", "the longer limb")
        height = given(
            "l_n", seismic.greatest_height(self._review.members), "length", "clear height"
        )
        clause = "18.4.3.3" if self._column.frame == "intermediate" else "18.7.5.1"
        length = seismic.end_zone_length(self._column.code, depth, height)
        return named("l_o", length, "Length of each end zone", clause)

    def _proportions(self) -> tuple[Traced, Traced]:
        """The short side, and the short side over the long one."""
        figures = self._figures
        if limbs := limbs_of(self._review.column.outline):
            t = [given(f"t_{at + 1}", limbs.thicknesses[at], "length", "a limb") for at in (0, 1)]
            h = [given(f"h_{at + 1}", limbs.lengths[at], "length", "its length") for at in (0, 1)]
            return least(*t), least(t[0] / h[0], t[1] / h[1])
        return figures.least_dimension, figures.least_dimension / greatest_side(figures)

    def _frame(self) -> Iterator[Line]:
        plain, (short, aspect) = self._review.column, self._proportions()
        subjects = {
            "least_dimension": ("Short side", short),
            "aspect_ratio": ("Short side over long", aspect),
            "aspect_ratio_of_limb": ("A limb's thickness over its length", aspect),
            "bar_grade": ("Grade of the bars", specified_fy(self._figures)),
            "max_lightweight_fc": ("Lightweight concrete", self._figures.fc),
        }
        for rule in seismic.frame_checks(plain):
            if check := self._checks.get(rule.name):
                yield concluded(subjects[rule.name][0], check, subjects[rule.name][1], rule.limit)

    def _under_Pu(self, title: str, lines: list[Line]) -> Part:
        member = self._review.members
        load = int(member.loads.P.argmax()) if member.loads_given else None
        return Part(title, lines, load, member.loads.names[load or 0])

    def loading(self) -> Part:
        """What the greatest axial load decides about the hoops."""
        review, lines = self._review, list(self._steel.heavy_case())
        if self._column.checked_as == "gravity_elastic" and review.tie_sets:
            outcome = "half of Table 18.7.5.4 is needed" if review.confined[0] else "none needed"
            Po = AciSection(self._figures, review.strength).squash_load
            limit = seismic.CONFINED_FROM * Po
            lines.append(compared("Confining steel", self._Pu, limit, outcome, "18.14.3.2"))
        return self._under_Pu("Axial load on the hoops", lines)

    def _layout(self, ties: TieSet) -> Line:
        column = self._column
        ties = replace(ties, hx=given("h_x", ties.hx, "length", "the widest between held bars"))
        if column.checked_as == "gravity_elastic":
            self.limits += seismic.elastic_gravity_spacings(column)
        else:
            spacings = seismic.special_spacings(column, ties)
            self.limits += spacings.end_limits + spacings.mid_limits
        rule = seismic.layout_check(column, ties, heavy=self._heavy)
        return concluded("Spacing of held bars", self._checks["hx"], rule.provided, rule.limit)

    def parts(self, least_d: Traced) -> list[Part]:
        """`least_d` is the lesser of the webs' effective depths."""
        review, limits = self._review, list(self._frame())
        steel: list[Line] = []
        ties = review.tie_sets.get(self._heavy)
        if ties and self._column.checked_as == "intermediate":
            found = seismic.intermediate(self._column, least_d)
            self.limits += found.end_limits + found.mid_limits
        elif ties:
            limits.append(self._layout(ties))
            if review.confined[0]:
                steel += self._steel.lines(ties)
        confinement = (self._under_Pu if self._heavy else Part)("Confinement", steel)
        return [Part("Limits of a seismic frame", limits), confinement]
