"""The working of how a member is held: its effective length factors, and its storey's sway."""

from dataclasses import replace
from functools import cached_property
from math import isclose, isinf, nan

from service.checks.structure.lengths import FIXED_BASE
from service.codes.axis_steps import Ends, Storey, Worked
from service.codes.protocol import ColumnRules
from service.codes.second_order import sway_magnifier
from service.model.building.braced_length import PIN, BracedLength, JointStiffness
from service.model.member import Restraint, Span
from service.model.working.figures import Traced, given, greatest, held_to, named, stated, value_of
from service.model.working.parts import Line, Remark, compared

_STRUCTURE = "from the structure"
_STIFFNESSES = (  # in the order of `JointStiffness`
    ("o", "EI / l of this column"),
    ("c", "ΣEI / l of the columns"),
    ("b", "ΣEI / l of the beams"),
    ("s", "ΣEI / l of the slab"),
)


class RestraintSteps:
    """One axis of a member as it is drawn. `span` is None where no length is given."""

    def __init__(self, rules: ColumnRules, name: str, span: Span | None) -> None:
        self._code, self._steps, self.name = rules.code, rules.axis_steps, name
        self._span, self._k = span or Span(nan), rules.axis_steps.symbols.length_factor
        self._given = self._span.restraint or Restraint(lu=self._span.lu)
        self._length = self._span.length if self._given.from_structure else None

    def is_like(self, other: "RestraintSteps") -> bool:
        return (self._given, self._span.length) == (other._given, other._span.length)

    def lu(self, under_load: float) -> Traced:
        """The length that a load acts on, which is a part of the member's if it is held part-way."""
        symbol, whole, length = self._steps.symbols.length, self._span.lu, self._length
        source = _STRUCTURE if length else "unsupported length"
        if length and not isclose(whole, length.lu):
            source += ", times the root of its EI over that of the column's weakest piece"
        if not under_load < whole * (1 - 1e-9):
            return given(symbol, under_load, "length", source)
        share = given("a", under_load / whole, None, "this load's share of the length")
        part = share * given("L", whole, "length", source)
        return named(symbol, part, "Length of the braced part")

    def _factor(self, symbol: str, restraints: Ends, *, sway: bool) -> Worked:
        return self._steps.length_factor(symbol, restraints, self._code.clauses["k"], sway=sway)

    @cached_property
    def _typed_restraints(self) -> Ends | None:
        top, bottom = self._given.psi_top, self._given.psi_bottom
        if top is None or bottom is None:
            return None
        A, B = self._steps.symbols.restraints
        return given(A, top, None, "at the top"), given(B, bottom, None, "at the bottom")

    def _restraint_at(
        self, end: str, symbol: str, psi: float, joint: JointStiffness | None
    ) -> Traced:
        """An end's restraint from what meets there, unless a support or a pin sets it."""
        if not (joint and self._code.end_flexibility(joint) == psi):
            held = "a fixed base" if psi == FIXED_BASE else "a pin"
            return given(symbol, psi, None, f"taken for {held} at the {end}")
        stiffnesses = (
            value and given(f"K_{letter},{end}", value, "moment", f"gross {what}, {_STRUCTURE}")
            for value, (letter, what) in zip(joint, _STIFFNESSES, strict=True)
        )
        found = self._code.end_flexibility(JointStiffness(*stiffnesses))
        return named(symbol, found, f"Restraint at the {end}", self._code.clauses["k"])

    def _restraints_in(self, length: BracedLength) -> Ends:
        A, B = self._steps.symbols.restraints
        return (
            self._restraint_at("top", A, length.psi_top, length.top_joint),
            self._restraint_at("bottom", B, length.psi_bottom, length.bottom_joint),
        )

    def _k_in(self, length: BracedLength) -> Worked | None:
        """k from the structure's own restraint, where that is what the member takes."""
        if isinf(length.psi_top) and isinf(length.psi_bottom):
            return None
        found = self._factor(self._k, self._restraints_in(length), sway=True)
        if length.free_top and found.figure < 2:
            found = self._factor(f"{self._k}′", self._restraints_in(length), sway=True)
            found = found._replace(
                figure=named(self._k, greatest(found.figure, 2.0), "A cantilever's")
            )
        return found if isclose(found.figure.value, self._span.k) else None

    @cached_property
    def k(self) -> Worked:
        span, length = self._span, self._span.length
        if self._typed_restraints:
            found = self._factor(self._k, self._typed_restraints, sway=span.sway)
            return found._replace(figure=held_to(found.figure, span.k))
        if self._given.k is None or (span.k == 1 and not span.sway):
            return Worked(given(self._k, span.k, None, "length factor, braced"))
        if not length:
            return Worked(given(self._k, span.k, None, "length factor, as given"))
        leaning = length._replace(psi_top=PIN, psi_bottom=PIN)
        source = "as given, or else of its worst braced part" if length.is_divided else "as given"
        return (
            self._k_in(length)
            or self._k_in(leaning)
            or Worked(given(self._k, span.k, None, source))
        )

    @cached_property
    def k_nonsway(self) -> Worked:
        span = self._span
        if not span.sway:
            return self.k
        if not self._typed_restraints:
            return Worked(given("k_ns", span.k_nonsway, None, "between its ends, as if braced"))
        found = self._factor("k_ns", self._typed_restraints, sway=False)
        return found._replace(figure=held_to(found.figure, span.k_nonsway))

    @property
    def lines(self) -> list[Line]:
        """The steps to the length factors; none if they are simply given."""
        span, only_with_storey = self._span, self._code.storey_method.magnifies_braced
        takes_both = span.sway and (span.storey_load or not only_with_storey)
        factors = [self.k, self.k_nonsway] if takes_both else [self.k]
        derived = [each for each in factors if each.figure.formula is not None]
        return [line for each in derived for line in (each.figure, *each.lines)]

    @cached_property
    def remarks(self) -> list[Line]:
        found = []
        if self._length and len(self._length.pieces) > 1:
            words = (
                "It is a piece of a longer column, and takes that column's length and end moments."
            )
            found.append(Remark("In pieces", words))
        if self._span.transverse_load:
            words = "Its greatest moment is taken to act along its whole length."
            found.append(Remark("Load between its ends", words))
        return list(found)

    @cached_property
    def _storey_data(self) -> Restraint:
        """The restraint with the storey's data as figures, for the code to read again."""
        typed, (load, buckling) = self._given, self._steps.symbols.storey_sums
        source = f", {_STRUCTURE}" if typed.storey_from_structure else ""

        def figure(symbol: str, value: float | None, dimension: str | None, of: str) -> Traced:
            with_axis = f"{symbol}{',' if '_' in symbol else '_'}{self.name}"
            return value and given(with_axis, value, dimension, f"the storey's {of}{source}")

        return replace(
            typed,
            Q=figure("Q", typed.Q, None, "stability index"),
            sum_Pu=figure(load, typed.sum_Pu, "force", "load"),
            sum_Pc=figure(buckling, typed.sum_Pc, "force", "buckling load"),
        )

    def storey(self, share: float, storey_load: float) -> Storey:
        """`share` is the storey's load in this combination over that in its worst."""
        symbol, clause, data = f"δ_s,{self.name}", self._code.clauses["sway"], self._storey_data
        if not storey_load:
            lines: list[Line] = []
            if data.Q and not self._span.storey_load:
                most = self._code.storey_method.negligible_Q
                lines.append(compared("Does it sway?", data.Q, most, "it is braced", clause))
            return Storey(0.0, stated(symbol, 1.0, None, "No moment sways", clause), lines)
        load: Traced = self._code.span(data, 0.0, "").storey_load
        if share != 1:
            load *= given("s_P", share, None, "the storey's load here, over its greatest")
        if not load.symbol:
            load = named(f"s_{self.name}", load, "Storey's buckling share", clause)
        load = held_to(load, storey_load)
        if value_of(load) < 1:
            delta_s: Traced = named(symbol, sway_magnifier(load), "Sway magnifier", clause)
            return Storey(load, delta_s, [delta_s])
        buckles = compared("Sway magnifier", load, 1.0, "the storey buckles", clause)
        return Storey(load, stated(symbol, nan, None, "It has no magnifier", clause), [buckles])
