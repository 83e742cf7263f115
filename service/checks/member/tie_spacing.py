"""Size, spacing and arrangement of ties or a spiral, for restraint, shear and confinement."""

from dataclasses import dataclass
from functools import cached_property
from math import isnan
from typing import Annotated, Literal

import numpy as np

from service.codes.protocol import TieRules
from service.codes.transverse import SpacingRule, TransverseNeeds, tightest
from service.core.arrays import Floats
from service.model.findings import (
    ROUNDING,
    CheckEach,
    Omission,
    each_at_least,
    each_at_most,
    within,
)
from service.model.measures import Length
from service.model.member import Members


@dataclass(frozen=True)
class SpacingLimit:
    name: Annotated[str, "The rule's stable key, which `governs` refers to."]
    clause: Annotated[str, "Where the rule stands in the code."]
    value: Annotated[Length, "The widest spacing that this rule allows."]


@dataclass(frozen=True, kw_only=True)
class MidZone:
    """Between the more closely tied ends."""

    max_spacing: Annotated[Length, "The widest allowed between the end zones."]
    governs: Annotated[str, "The name of the least of `limits`."]
    recommended_spacing: Annotated[
        Length | None, "A round spacing within that. Null if no spacing of this size will do."
    ]
    limits: Annotated[list[SpacingLimit], "Each rule that bounds the spacing there."]


@dataclass(frozen=True, kw_only=True)
class Ties:
    type: Annotated[
        Literal["tied", "spiral"], "`tied` for ties, hoops or links, or a continuous `spiral`."
    ]
    size: Annotated[str, "The tie bar that the limits are for: as given, or else the smallest."]
    min_size: Annotated[str, "The smallest tie bar that the code allows here."]
    max_spacing: Annotated[
        Length,
        "The widest allowed, centre to centre; at the ends, if there is a `confined_length`.",
    ]
    governs: Annotated[str, "The name of the least of `limits`."]
    recommended_spacing: Annotated[
        Length | None, "A round spacing within that. Null if no spacing of this size will do."
    ]
    limits: Annotated[list[SpacingLimit], "Each rule that bounds the spacing."]
    crossties: Annotated[
        list[int] | None,
        "The bars, by index from 0, that need a crosstie or an inner hoop. Absent for a spiral that needs none.",
    ] = None
    rho_s_min: Annotated[
        float | None,
        "The least volume of a spiral, or of round seismic hoops, over the core's. Else absent.",
    ] = None
    confined_length: Annotated[
        Length | None, "How far the closer ties run from each end (lo). Absent with no end zones."
    ] = None
    mid_zone: Annotated[
        MidZone | None, "The limits between the end zones. Absent with no end zones."
    ] = None


def _rounded_down(spacing: Floats, step: float) -> Floats:
    return np.floor(spacing / step * (1 + ROUNDING)) * step


class Zone:
    """A stretch of each member's height, and the rules that bound the spacing along it."""

    def __init__(self, rules: list[SpacingRule], advised: list[SpacingRule], count: int) -> None:
        self.rules = rules
        self.limits = np.empty((len(rules), count))
        for row, rule in zip(self.limits, rules, strict=True):
            row[:] = rule.value
        self.max_spacing: Floats = np.fmin.reduce(self.limits, axis=0)
        self.best_spacing = tightest(rules + advised, count)

    def check(self, name: str, spacing: float) -> CheckEach:
        governing = (self.limits == self.max_spacing).argmax(axis=0).tolist()
        clauses = [self.rules[rule].clause for rule in governing]
        return each_at_most(name, clauses, spacing, self.max_spacing, "length")

    def for_all_members(self, needs: TransverseNeeds) -> MidZone:
        values = np.fmin.reduce(self.limits, axis=1).tolist()
        limits = [
            SpacingLimit(rule.name, rule.clause, value)
            for rule, value in zip(self.rules, values, strict=True)
            if not isnan(value)
        ]
        top = min(limits, key=lambda limit: limit.value)
        rounded = float(_rounded_down(np.fmin.reduce(self.best_spacing), needs.spacing_step))
        return MidZone(
            max_spacing=top.value,
            governs=top.name,
            recommended_spacing=rounded if within(needs.least_spacing, rounded) else None,
            limits=limits,
        )


class TieReview:
    """The ties that are given, held to what the code needs of them in each member."""

    def __init__(self, rules: TieRules, members: Members, minimum_shear: bool = False) -> None:
        self.rules, self.members, self.minimum_shear = rules, members, minimum_shear
        self._given, self._code = rules.column.transverse, rules.code
        self.needs = needs = rules.transverse(members, minimum_shear)
        everywhere, count = needs.restraint + needs.shear.spacing, len(members)
        advised = needs.shear.advised
        if needs.zones:
            # The ends' own rules for shear are listed only where they are the closer ones.
            anywhere = tightest(everywhere, count)
            end_shear = [rule.only_for(rule.value < anywhere) for rule in needs.shear.end_spacing]
            ends = everywhere + needs.zones.ends + end_shear
            # The ends are never tied more sparsely than the middle.
            own = tightest(ends, count)
            ends += [rule.only_for(rule.value < own) for rule in needs.zones.middle]
            self.ends, self.middle = (
                Zone(ends, advised, count),
                Zone(everywhere + needs.zones.middle, advised, count),
            )
        else:
            self.ends = self.middle = Zone(everywhere, advised, count)
        self.checks, self.not_checked = list(needs.checks), list(needs.not_checked)
        self._check_spacing()
        self._check_first_and_last()

    @property
    def rounded_spacing(self) -> Floats:
        """The widest round spacing at each member's ends."""
        return _rounded_down(self.ends.best_spacing, self.needs.spacing_step)

    @cached_property
    def ties(self) -> Ties:
        """The ties that suit all the members."""
        given, needs = self._given, self.needs
        return Ties(
            type="spiral" if given.spiral else "tied",
            size=given.size.name,
            min_size=needs.least_size.name,
            crossties=needs.crossties if needs.crossties or not given.spiral else None,
            rho_s_min=needs.rho_s,
            confined_length=float(needs.zones.length.max()) if needs.zones else None,
            mid_zone=self.middle.for_all_members(needs) if needs.zones else None,
            **vars(self.ends.for_all_members(needs)),
        )

    def _check_spacing(self) -> None:
        given = self._given
        spacings = list(filter(None, (given.spacing, given.mid_spacing)))
        closest = min(spacings) if spacings else self.ends.max_spacing
        clause = self._code.clauses["spiral_clearance" if given.spiral else "tie_clearance"]
        least = np.full(len(self.ends.max_spacing), self.needs.least_spacing)
        self.checks.append(each_at_least("room_between_ties", clause, closest, least, "length"))
        if given.spacing:
            self.checks.append(self.ends.check("tie_spacing", given.spacing))
        else:
            reason = "No spacing is given. It must be within max_spacing."
            self.not_checked.append(Omission("tie_spacing", reason))
        if between := given.mid_spacing or (self.needs.zones and given.spacing):
            self.checks.append(self.middle.check("mid_tie_spacing", between))

    def _check_first_and_last(self) -> None:
        given, code = self._given, self._code
        places = {"first_tie": given.first_tie, "last_tie": given.last_tie}
        if not self.needs.places_end_ties:
            reason = f"{code.name} sets no limit on its place, so that is not used."
            self.not_checked += [Omission(key, reason) for key in places if places[key] is not None]
            return
        clause = code.clauses["first_tie"]
        half = (given.spacing or self.ends.max_spacing) / 2 * np.ones(len(self.ends.max_spacing))
        for name, place in places.items():
            if place is not None:
                self.checks.append(each_at_most(name, clause, place, half, "length"))
            elif not given.spiral:
                reason = "Its place is not given. It must be within half a spacing."
                self.not_checked.append(Omission(name, reason))
