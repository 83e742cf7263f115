"""One load as figures, about the axes and the origin of one way that its member may bow."""

from collections.abc import Sequence
from functools import cached_property
from math import degrees, isnan

import numpy as np

from service.checks.member.bending import Bending, plastic_offset
from service.checks.member.bending_axes import is_round, resolved
from service.checks.member.member_strength import spans_of
from service.checks.member.verdicts import Verdicts
from service.checks.working.restraint import RestraintSteps
from service.codes.axis_steps import AxisSteps, BentAxis, Ends, Storey
from service.codes.inertia_figures import TURNED_AXES, InertiaFigures
from service.codes.second_order import sway_moments, with_sway
from service.model.member import Spans
from service.model.working.figures import Traced, given, held_to, named, stated, value_of
from service.model.working.parts import Line, Remark

_ENDS = ("top", "bottom")
_HOW_IT_IS_HELD = ("lu", "k", "k_nonsway", "sway", "given", "uniform_moment", "transverse_load")


def unless_cancelled(figure: Traced, value: float, terms: Sequence[Traced]) -> Traced:
    """Hold a step to its value. One whose terms cancel is stated as zero, which no digits show."""
    if abs(value) > 1e-8 * max(abs(value_of(term)) for term in terms):
        return held_to(figure, value)
    return stated(figure.symbol, 0.0, "moment", f"{figure.meaning}: nothing is left", "")


def _as_the_codes_write_it(moment: Traced, part: Traced, delta_s: Traced) -> Traced:
    """An end's moment with sway, as Mns + δs Ms where the page has those parts."""
    found: Traced = with_sway(moment, part, delta_s)
    if part.symbol == moment.symbol:
        return held_to(delta_s * moment, found)
    terms = moment.formula.operands if moment.formula is not None else ()
    if terms and terms[-1].symbol == part.symbol:
        return held_to(terms[0] + delta_s * part, found)
    return found


class BowedLoad:
    """`about_plastic` picks the bending's second origin, the plastic centroid."""

    def __init__(
        self,
        verdicts: Verdicts,
        restraints: Sequence[RestraintSteps],
        load: int,
        bending: Bending,
        about_plastic: bool = False,
    ) -> None:
        self._rules, self._restraints, self.load = verdicts.rules, restraints, load
        self.bending, self.bowing = bending, bending.bowings[about_plastic]
        row, members = np.array([load]), verdicts.members
        self._sent, self._loads = members.loads.take(row), self.bowing.loads.take(row)
        self._drawn_spans = [each.take(row) for each in spans_of(self._rules, members)]
        self._spans = [each.take(row) for each in self.bowing.spans]
        self.turn = float(np.broadcast_to(bending.turn, len(members.loads))[load])
        self.offset = plastic_offset(self._rules) * about_plastic
        self.is_as_drawn = not (self.turn or about_plastic)
        self.names = "xy" if self.is_as_drawn else TURNED_AXES
        self.P = given(self._rules.section_working.symbols.loads[0], self._sent.P, "force")

    def _sent_moment(self, axis: int, end: int, *, sway: bool) -> Traced:
        """An end's whole moment, which is a sum if it has a sway part, or else that part."""
        is_reversed, place = bool(axis and self.bending.mirrored), f"{'xy'[axis]},{_ENDS[end]}"
        whole, part = (value_of(each[axis, end]) for each in (self._sent.moments, self._sent.sway))

        def moment(kind: str, value: float, meaning: str) -> Traced:
            meaning += ", reversed" * is_reversed
            return given(f"M_{kind}{place}", -value if is_reversed else value, "moment", meaning)

        if isnan(part) or not (sway or (part and part != whole)):
            return moment("", whole, "first-order")
        if not (sway or (self._drawn_spans and self._drawn_spans[axis].sway)):
            return moment("", whole, "first-order, with any lateral load's")
        swaying = moment("s,", part, "sway part")
        if sway:
            return swaying
        total = moment("ns,", whole - part, "without sway") + swaying
        return named(f"M_{place}", total, f"First-order moment at the {_ENDS[end]}")

    @cached_property
    def _storeys(self) -> list[Storey]:
        """As they are drawn, about x and y."""
        share = value_of(self._sent.storey_share)
        return [
            restraint.storey(share, value_of(spans.storey_load))
            for restraint, spans in zip(self._restraints, self._drawn_spans, strict=True)
        ]

    def _storey(self, axis: int) -> Storey:
        own = value_of(self._spans[axis].storey_load)
        return self._storeys[
            axis if value_of(self._drawn_spans[axis].storey_load) == own else 1 - axis
        ]

    def restraint(self, axis: int) -> RestraintSteps:
        def is_alike(drawn: Spans) -> bool:
            return all(getattr(drawn, f) == getattr(self._spans[axis], f) for f in _HOW_IT_IS_HELD)

        return self._restraints[axis if is_alike(self._drawn_spans[axis]) else 1 - axis]

    @cached_property
    def _angle(self) -> Traced:
        axes = "its larger end moment's" if is_round(self._rules) else "the drawn section's own"
        meaning = f"in degrees from +y toward +x, to {axes} axes"
        return np.radians(given("θ", degrees(self.turn), None, meaning))

    @cached_property
    def _axial_moments(self) -> list[Traced]:
        """Those of the axial load at the plastic centroid, about x and y; zero if it is not used."""
        return [
            self.P * given(f"e_p{along}", arm, "length", f"to the plastic centroid, along {along}")
            if abs(arm) > 1e-6
            else 0.0
            for along, arm in zip("yx", self.offset.tolist(), strict=True)
        ]

    def _moved(self, pair: Sequence[Traced], end: int, *, sway: bool) -> list[Traced]:
        """One end's two moments about the axes of bending."""
        values = (self._loads.sway if sway else self._loads.moments)[:, end, 0]
        moved = resolved(pair[0], pair[1], self._angle) if self.turn else pair
        meaning = f"{'Sway part' if sway else 'First-order moment'} at the {_ENDS[end]}"
        return [
            unless_cancelled(
                named(f"M_{'s,' * sway}{name},{_ENDS[end]}", moment, meaning), value, pair
            )
            for name, moment, value in zip(self.names, moved, values.tolist(), strict=True)
        ]

    @cached_property
    def first_order(self) -> list[Ends]:
        """By axis of bending."""
        ends = [[self._sent_moment(axis, end, sway=False) for axis in (0, 1)] for end in (0, 1)]
        if not self.is_as_drawn:
            ends = [
                self._moved(
                    [M - P_e for M, P_e in zip(pair, self._axial_moments, strict=True)],
                    end,
                    sway=False,
                )
                for end, pair in enumerate(ends)
            ]
        return list(zip(*ends, strict=True))

    def _sway_in_one_storey(self, axis: int, end: int) -> Traced:
        """A sway part, cut down where the turned axes both take the other axis's magnifier."""
        part, own, used = (
            self._sent_moment(axis, end, sway=True),
            self._storeys[axis],
            self._storey(axis),
        )
        if own is used:
            return part
        return part * ((own.delta_s - 1) / (used.delta_s - 1)) if value_of(own.load) else 0.0

    @cached_property
    def _turned_sway_parts(self) -> list[list[Traced]]:
        """By end, and then by axis of bending."""
        pairs = ([self._sway_in_one_storey(axis, end) for axis in (0, 1)] for end in (0, 1))
        return [self._moved(pair, end, sway=True) for end, pair in enumerate(pairs)]

    def _sway_parts(self, axis: int) -> list[Traced]:
        if np.array_equal(self._loads.sway[axis], self._loads.moments[axis]):
            return list(self.first_order[axis])
        if not self.turn:
            return [self._sent_moment(axis, end, sway=True) for end in (0, 1)]
        return [pair[axis] for pair in self._turned_sway_parts]

    def _swayed(self, axis: int) -> Ends:
        delta_s, ends = self._storey(axis).delta_s, self.first_order[axis]
        if not (delta_s > 1 and sway_moments(self._loads.moments, self._loads.sway)[axis].any()):
            return ends
        parts = self._sway_parts(axis)
        how = "all of it swaying" if parts[0].symbol == ends[0].symbol else "with sway"
        top, bottom = (
            named(
                f"M′_{self.names[axis]},{end}",
                _as_the_codes_write_it(moment, part, delta_s),
                f"At the {end}, {how}",
                self._rules.code.clauses["sway"],
            )
            for end, moment, part in zip(_ENDS, ends, parts, strict=True)
        )
        return top, bottom

    def _steps_about(self, axis: int) -> AxisSteps:
        rules, spans = self._rules, self._spans[axis]
        restraint = self.restraint(axis)
        bent = BentAxis(
            name=self.names[axis],
            axis=axis,
            section=InertiaFigures(rules.figures, self.bowing.rules.column, axis),
            loads=self._loads,
            spans=spans,
            P=self.P,
            first_order=self.first_order[axis],
            swayed=self._swayed(axis),
            storey=self._storey(axis),
            lu=restraint.lu(value_of(spans.lu)),
            k=restraint.k.figure,
            k_nonsway=restraint.k_nonsway.figure,
        )
        return rules.axis_steps(rules.figures, rules.code.clauses, bent)

    @cached_property
    def steps(self) -> list[AxisSteps]:
        """By axis of bending; none where moments are used as sent."""
        return [self._steps_about(axis) for axis in range(len(self._spans))]

    def opening(self, axis: int) -> list[Line]:
        """Say whose restraint a turned axis takes, where those about x and y differ."""
        if not self.turn or self._restraints[0].is_like(self._restraints[1]):
            return []
        words = f"It takes the length and the restraint about {self.restraint(axis).name}."
        return [Remark("Restraint", words)]

    @property
    def change_of_axes(self) -> list[Line]:
        """Say which axes it bends about, where those are not x and y."""
        lines: list[Line] = []
        if self.bending.mirrored:
            lines.append(Remark("Sign", "The column may lie mirrored, so M_y is also reversed."))
        if self.is_as_drawn:
            return lines
        ways = ["are turned by θ from x and y"] * bool(self.turn)
        ways += ["pass through the plastic centroid"] * bool(self.offset.any())
        words = f"It may bow about ξ and η, which {' and '.join(ways)}."
        return [*lines, Remark("Axes", words)]

    def as_drawn(self, moments: Sequence[Traced]) -> list[Traced]:
        """Two moments about the axes of bending, as Mx and My about the loads' origin."""
        back = resolved(moments[0], moments[1], -self._angle) if self.turn else moments
        return [M + P_e for M, P_e in zip(back, self._axial_moments, strict=True)]
