"""The working of a member's shear: each check, and each limit on spacing, under its own load."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from service.codes.aci import shear_check
from service.codes.aci.column import AciColumn
from service.codes.aci.detailing.transverse import AciTies
from service.codes.aci.shear import BIAXIAL_FROM, BIAXIAL_SUM, Shear
from service.codes.aci.working.one_way_shear import Demand, WorkedShear
from service.codes.column_figures import ColumnFigures
from service.codes.common.tie_figures import shear_in_figures, web_in_figures
from service.codes.common.webs import Web
from service.codes.transverse import (
    ShearResult,
    SpacingRule,
    named_for,
    rules_by_direction,
    share_used,
)
from service.core.outline import Circle
from service.model.findings import Check
from service.model.working.figures import Traced, given, held_to, named, stated, value_of
from service.model.working.parts import Line, Part, Remark, compared, concluded

_BOTH = "Both shears together"


def _symbol(stem: str, direction: str) -> str:
    return stem + ("res" if direction == "resultant" else direction)


def _most_urgent_load(shear: Shear) -> int:
    """The load that needs the closest ties, or else comes nearest to needing any."""
    needed = shear.Vs_needed
    return int((needed if needed.max() > 0 else share_used(shear.Vu, shear.Vc_bare)).argmax())


class ShearParts:
    """Gathers the lines of each shear by its load and its zone, so that each is worked once."""

    def __init__(
        self,
        review: AciTies,
        figures: ColumnFigures,
        column: AciColumn,
        checks: Mapping[str, Check],
    ) -> None:
        """`column` is the review's, in figures."""
        self._review, self._figures, self._column, self._checks = review, figures, column, checks
        self._loads, self._zoned = review.members.loads, column.has_probable_shear
        self._zoned &= bool(review.capacity)
        self._ends, self._middle = shear_check.zones(
            review.column, review.webs, self._loads, by_zone=self._zoned
        )
        self._lines: dict[str, dict[tuple[int | None, str], list[Line]]] = defaultdict(dict)
        self._further: dict[str, list[Demand]] = defaultdict(list)

    def web(self, direction: str, web: Web) -> Web:
        code, is_round = self._column.code, isinstance(self._column.outline, Circle)
        return web_in_figures(
            self._figures,
            direction,
            web,
            circular_ties=self._review.hoop.circular,
            steel="the bars beyond 2/3 of the depth",
            clause=code.clause("22.5.2.2", "11.3.3") if is_round else code.clause("2.2", "2.1"),
        )

    def axial_load(self, load: int) -> Traced:
        return given("P_u", self._loads.P[load], "force")

    def _demand(self, direction: str, load: int) -> Demand:
        web, loads = self._review.webs[direction], self._loads
        return Demand(
            "Shear" if direction == "resultant" else f"Shear along {direction}",
            direction,
            self.web(direction, web),
            load,
            self.axial_load(load),
            shear_in_figures(loads, load, direction, web),
            bool(loads.seismic[load]) if self._zoned else self._column.has_probable_shear,
        )

    def _worked(self, demand: Demand, *, at_ends: bool) -> WorkedShear:
        """Work a shear in one zone. Its lines join those of the same web, load and Vc."""
        at_hinge = worked = WorkedShear(self._column, demand, hinges=demand.hinges)
        zone = ""
        if self._zoned and at_hinge.loses_Vc:
            zone = ", in the end zones" if at_ends else ", between the end zones"
            worked = at_hinge if at_ends else WorkedShear(self._column, demand, hinges=False)
        opening: list[Traced] = [demand.web.bw, demand.web.d]
        opening += [at_hinge.hinge_line()] if demand.hinges and worked is at_hinge else []
        worked.join(self._lines[demand.title].setdefault((demand.load, zone), []), opening)
        return worked

    def _strength(self, demand: Demand) -> tuple[WorkedShear, Traced]:
        """phi Vn in the weaker zone, with the ties as they are given."""
        ties = self._column.transverse
        zones = [(self._worked(demand, at_ends=True), ties.spacing)] if self._zoned else []
        zones += [(self._worked(demand, at_ends=False), ties.widest_spacing)]
        found = [(worked, *worked.tied_strength(spacing)) for worked, spacing in zones]
        worked, phiVn, lines = min(found, key=lambda each: value_of(each[1]))
        worked.add(*lines)
        return worked, phiVn

    def _ratio(self, direction: str, load: int) -> Traced:
        worked, phiVn = self._strength(self._demand(direction, load))
        ratio: Traced = named(_symbol("r_V", direction), worked.Vu / phiVn, "Shear ratio")
        worked.add(ratio)
        return ratio

    def conclude_strength(self, demand: Demand, check: Check, ratio: str | None) -> None:
        worked, phiVn = self._strength(demand)
        meaning = "Strength of the weaker zone" if self._zoned else "Shear strength"
        worked.add(concluded(meaning, check, demand.V, phiVn))
        if ratio and phiVn > 0:
            worked.add(named(ratio, demand.V / phiVn, "Shear ratio"))

    def conclude_section(self, demand: Demand, check: Check) -> None:
        worked = self._worked(demand, at_ends=True)
        worked.add(concluded("Size of the section", check, demand.V, worked.section_limit))

    def add_demand(self, demand: Demand) -> None:
        """Let a shear that is not one of the loads' own limit the spacing too."""
        self._further[demand.direction].append(demand)

    def conclude_loads(self) -> None:
        """Conclude the checks of the loads' own shears."""
        for direction in self._middle:
            if check := self._checks.get(named_for(direction, "shear_strength")):
                demand = self._demand(direction, check.load or 0)
                self.conclude_strength(demand, check, _symbol("r_V", direction))
            check = self._checks[named_for(direction, "shear_section")]
            self.conclude_section(self._demand(direction, check.load or 0), check)
        if check := self._checks.get("biaxial_shear"):
            x, y = (self._ratio(xy, check.load or 0) for xy in "xy")
            outcome = "both are over it, so they are added"
            self._both(check.load).extend(
                [
                    compared("Lesser ratio", np.minimum(x, y), BIAXIAL_FROM, outcome, "22.5.1.10"),
                    concluded("Sum of the ratios", check, x + y, BIAXIAL_SUM),
                ]
            )
        elif self._adds_shears and "shear_strength_x" in self._checks:
            text = f"Under each load one ratio is within {BIAXIAL_FROM}, so they are not added."
            self._both(None).append(Remark("Sum of the ratios", text, "22.5.1.10"))

    @property
    def _adds_shears(self) -> bool:
        return len(self._middle) == 2 and self._column.code.biaxial_shear

    def _both(self, load: int | None, zone: str = "") -> list[Line]:
        return self._lines[_BOTH].setdefault((load, zone), [])

    def _most_urgent(self, direction: str, *, at_ends: bool) -> WorkedShear:
        """Of all the shears on a web, that which needs the closest ties. It covers the others."""
        own = (self._ends if at_ends else self._middle).get(direction)
        demands = [self._demand(direction, _most_urgent_load(own))] if own else []
        worked = (
            self._worked(each, at_ends=at_ends) for each in demands + self._further[direction]
        )
        return max(worked, key=lambda each: each.urgency)

    def _spacing_for_both(self, symbol: str, *, at_ends: bool) -> Traced | None:
        """The spacing at which the ratios add up to their limit, shown by putting it in."""
        shears, member = self._ends if at_ends else self._middle, self._review.members
        rules = rules_by_direction({xy: each.spacing_rules(member) for xy, each in shears.items()})
        spacings = shear_check.spacing_for_both(shears, rules, member)
        load = int(spacings.argmin())
        if np.isinf(spacings[load]) or (at_ends and not shears["x"].loses_Vc[load]):
            return None
        meaning = f"Spacing at which the two shear ratios add up to {BIAXIAL_SUM}, solved"
        spacing = stated(symbol, spacings[load], "length", meaning, "22.5.1.11")
        ties = symbol if spacing else "best"
        ratios: list[Traced] = []
        for xy in "xy":
            worked = self._worked(self._demand(xy, load), at_ends=at_ends)
            Vs = worked.Vs(spacing) if spacing else worked.most_Vs
            ratio = worked.Vu / worked.strength(worked.Vc, Vs)
            ratios.append(named(f"r′_V{xy}", ratio, f"Ratio at {ties}"))
            worked.add(ratios[-1])
        total = named("Σr′", ratios[0] + ratios[1], f"Their sum at {ties}", "22.5.1.11")
        closing = held_to(total, BIAXIAL_SUM)
        if not spacing:
            closing = compared("With any ties", total, BIAXIAL_SUM, "no spacing will do")
        self._both(load, ", in the end zones" * at_ends).append(closing)
        return spacing

    def spacing_limits(self, found: ShearResult) -> Iterator[SpacingRule]:
        """Work the limits on spacing, and give each of the rules `found` the one that covers it."""
        limits: dict[str, list[Traced]] = defaultdict(list)
        for direction in dict.fromkeys([*self._middle, *self._further]):
            symbol = _symbol("s_", direction)
            limits[direction].append(
                self._most_urgent(direction, at_ends=False).spacing_limit(symbol)
            )
            if self._zoned and (worked := self._most_urgent(direction, at_ends=True)).loses_Vc:
                limits[direction].append(worked.spacing_limit(f"{symbol},end"))
        if self._adds_shears:
            limits["both"].append(self._spacing_for_both("s_xy", at_ends=False))
            if self._zoned:
                limits["both"].append(self._spacing_for_both("s_xy,end", at_ends=True))
        for rule in found.spacing + found.end_spacing:
            for limit in limits[self._direction_of(rule.name)]:
                if limit is not None:
                    yield SpacingRule(rule.name, rule.clause, limit)

    def _direction_of(self, rule: str) -> str:
        """The web that a rule on spacing is for. Those of capacity design name the axis of bending."""
        if rule == "biaxial_shear":
            return "both"
        if "resultant" in self._review.webs:
            return "resultant"
        axis = "xy".index(rule[-1])
        return "yx"[axis] if rule.startswith(("capacity", "reduced_phi")) else "xy"[axis]

    def parts(self, title: str) -> Iterator[Part]:
        for (load, zone), lines in self._lines[title].items():
            if lines:
                name = None if load is None else self._loads.names[load]
                yield Part(title + zone, lines, load, name)

    def parts_of_loads(self) -> Iterator[Part]:
        for title in ("Shear", "Shear along x", "Shear along y", _BOTH):
            yield from self.parts(title)
