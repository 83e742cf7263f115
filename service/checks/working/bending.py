"""The working from a load's first-order moments to the forces that its section is checked for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from math import inf, isnan

from service.checks.member.bending import Bowing, plastic_offset, possible_bendings
from service.checks.member.member_strength import spans_of, strength_checks
from service.checks.member.verdicts import Verdicts
from service.checks.working.bowed_load import BowedLoad, unless_cancelled
from service.checks.working.governing_section import (
    TriedSection,
    governing_among,
    sections_compared,
    tried_sections,
)
from service.checks.working.restraint import RestraintSteps
from service.codes.axis_steps import Source, Worked, nearest
from service.codes.second_order import AxisMoments
from service.model.findings import Check, checks_of_one
from service.model.working.figures import Traced, held_to, named, stated
from service.model.working.parts import Comparison, Line, Part, Remark

_Subject = tuple[BowedLoad, int]  # with its axis of bending


def _value_of_check(axis: AxisMoments, name: str, load: int) -> float:
    """A NaN is the worst of all, as it is when a check's load is chosen."""
    values = next((each.values for each in axis.limits if each.name == name), axis.instability)
    return inf if isnan(value := float(values[load])) else value


def _once(lines: Sequence[Line]) -> list[Line]:
    """Leave out a line that is repeated, and a decision that has been made already."""
    found: dict[object, Line] = {}
    for line in lines:
        key = line.meaning if isinstance(line, Comparison) and not line.check else id(line)
        found.setdefault(key, line)
    return list(found.values())


class BendingWorking:
    """The working of the only member of `verdicts`, whose section is checked under `load`."""

    def __init__(self, verdicts: Verdicts, load: int) -> None:
        rules, members = verdicts.rules, verdicts.members
        self._verdicts, self._load = verdicts, load
        self._bendings = possible_bendings(rules, members.loads, spans_of(rules, members))
        self._restraints = [
            RestraintSteps(rules, name, span)
            for name, span in zip("xy", members.bracing[0], strict=True)
        ]
        self._bowed: dict[int, list[BowedLoad]] = {}

    def _ways_to_bow(self, load: int) -> list[BowedLoad]:
        if load not in self._bowed:
            self._bowed[load] = [
                BowedLoad(self._verdicts, self._restraints, load, bending, bool(origin))
                for bending in self._bendings
                for origin in range(len(bending.bowings))
            ]
        return self._bowed[load]

    @cached_property
    def _tried(self) -> list[TriedSection]:
        return [each for way in self._ways_to_bow(self._load) for each in tried_sections(way)]

    @cached_property
    def _section(self) -> TriedSection:
        return governing_among(self._tried, self._verdicts.strength.forces[:, self._load])

    @cached_property
    def _moments(self) -> list[Worked]:
        """The governing section's, about the axes of bending."""
        bowed, sources, moments, _ = self._section
        if not bowed.steps:
            return [Worked(ends[sources[0].kind == "bottom"]) for ends in bowed.first_order]
        return [
            nearest(steps.design_moments(source), moment)
            for steps, source, moment in zip(bowed.steps, sources, moments.tolist(), strict=True)
        ]

    @cached_property
    def forces(self) -> tuple[Traced, Traced, Traced]:
        """The P, Mx and My that the section is checked for, under the code's symbols."""
        bowed, own = self._section.bowed, [each.figure for each in self._moments]
        Mx, My = (
            unless_cancelled(named(symbol, moment, f"Checked about {xy}"), value, own)
            if moment.operation and not bowed.is_as_drawn
            else held_to(named(symbol, moment, f"Checked about {xy}"), value)
            for xy, symbol, moment, value in zip(
                "xy",
                self._verdicts.rules.section_working.symbols.loads[1:],
                bowed.as_drawn(own),
                self._verdicts.strength.forces[1:, self._load].tolist(),
                strict=True,
            )
        )
        return bowed.P, Mx, My

    def _worst_for(self, name: str, axes: Sequence[int], load: int) -> _Subject:
        """The way of bowing, and its axis, that comes nearest a limit of the method."""
        ways = [way for way in self._ways_to_bow(load) if not way.offset.any()]
        subjects = [(way, axis) for way in ways for axis in axes]

        def rank(subject: _Subject) -> tuple[float, bool]:
            way, axis = subject
            value = _value_of_check(way.bowing.axes[axis], name, load)
            return float(f"{value:.9g}"), way is self._section.bowed

        return max(subjects, key=rank)

    @cached_property
    def _checks(self) -> dict[_Subject, list[Line]]:
        """The steps to each check of the method, under the load that governs that check."""
        verdicts = self._verdicts
        found: dict[_Subject, list[Line]] = {}
        each = strength_checks(
            verdicts.rules.code, verdicts.members, verdicts.strength, verdicts.governing
        )
        strength, *limits = checks_of_one(each, verdicts.members.loads.names)
        wanted: list[tuple[str, list[int], Check]] = [
            (check.name[:-2], ["xy".index(check.name[-1])], check) for check in limits
        ]
        if self.buckles:
            wanted.append(("strength", [0, 1], strength))
        for name, axes, check in wanted:
            assert check.load is not None
            way, axis = subject = self._worst_for(name, axes, check.load)
            found.setdefault(subject, []).extend(way.steps[axis].check(name, check))
        return found

    @property
    def buckles(self) -> bool:
        """Whether buckling takes the place of the section's strength, and concludes its check."""
        return bool(self._verdicts.strength.unstable[self._load])

    def _part(self, title: str, lines: Sequence[Line], load: int) -> Part:
        return Part(title, _once(lines), load, self._verdicts.members.loads.names[load])

    def _length_parts(self) -> Iterator[Part]:
        x, y = self._restraints
        for name, each in [("x and y", x)] if x.is_like(y) else [("x", x), ("y", y)]:
            if lines := each.lines:
                yield Part(f"Effective length about {name}", lines)

    def _parts_about(
        self, way: BowedLoad, by_axis: dict[int, list[Line]], title: str
    ) -> Iterator[Part]:
        first = way.change_of_axes
        for axis, lines in by_axis.items():
            if lines:
                lines = [*first, *way.opening(axis), *lines]
                yield self._part(f"{title} about {way.names[axis]}", lines, way.load)
                first = []

    def _to_moment(self, axis: int) -> list[Line]:
        way, (figure, lines) = self._section.bowed, self._moments[axis]
        remarks = way.restraint(axis).remarks if way.steps else []
        return [*remarks, *lines, *(term for term in figure.terms() if term.formula is not None)]

    def _other_origin(self) -> Iterator[Line]:
        """Say where the plastic centroid lies, if bowing about it is tried and does not govern."""
        own = self._section.bowed
        if own.offset.any() or not any(way.offset.any() for way in self._ways_to_bow(self._load)):
            return
        for along, arm in zip("yx", plastic_offset(self._verdicts.rules).tolist(), strict=True):
            if abs(arm) > 1e-6:
                yield stated(
                    f"e_p{along}", arm, "length", f"To the plastic centroid, along {along}", ""
                )
        words = "Bowing about axes through the plastic centroid is also tried, and is no worse."
        yield Remark("Other axes", words)

    @property
    def to_forces(self) -> list[Part]:
        """The parts that lead to `forces`, with those checks of the method that the load governs."""
        way = self._section.bowed
        by_axis = {axis: self._checks.get((way, axis), []) for axis in (0, 1)}
        if self.buckles:
            return [*self._length_parts(), *self._parts_about(way, by_axis, "Slenderness")]
        by_axis = {axis: [*self._to_moment(axis), *checks] for axis, checks in by_axis.items()}
        compared = sections_compared(self._verdicts, self._tried, self._section)
        axes = [] if any(by_axis.values()) else way.change_of_axes
        lines = [*axes, *self._other_origin(), *compared, *self.forces]
        return [
            *self._length_parts(),
            *self._parts_about(way, by_axis, "Design moment"),
            self._part("Forces at the section", lines, self._load),
        ]

    def for_shear(self, load: int, axis: int) -> list[Part]:
        """A load's design moment about x or y as drawn, unless `to_forces` has derived it."""
        own = self._section.bowed
        if load == own.load and own.is_as_drawn and not (own.bending.mirrored or self.buckles):
            return []
        rules, members = self._verdicts.rules, self._verdicts.members
        axes = rules.second_order(members.loads, members.spans)
        bowing = Bowing(rules, members.loads, members.spans, axes)
        drawn = replace(self._bendings[0], turn=0.0, bowings=[bowing])
        way = BowedLoad(self._verdicts, self._restraints, load, drawn)
        lines = way.steps[axis].design_moments(Source("top"))[0].lines
        return list(self._parts_about(way, {axis: list(lines)}, "Design moment"))

    @property
    def other_checks(self) -> list[Part]:
        """The checks of the method that another load governs, or another way of bowing."""
        ways: dict[BowedLoad, dict[int, list[Line]]] = {}
        for (way, axis), lines in self._checks.items():
            if way is not self._section.bowed:
                ways.setdefault(way, {})[axis] = lines
        return [
            part
            for way, by_axis in ways.items()
            for part in self._parts_about(way, by_axis, "Slenderness")
        ]
