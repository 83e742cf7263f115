"""What a design code answers about shear, ties and spirals."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Annotated

import numpy as np

from service.codes.capacity import CapacityResult
from service.core.arrays import Floats, Mask
from service.model.cage import BarSize
from service.model.findings import CheckEach, MemberCheck, Notice, Omission, each_at_most
from service.model.loads import MemberLoads
from service.model.measures import (
    Areas,
    Forces,
    Lengths,
    Maybe,
    Rows,
    RowsByCode,
)
from service.model.member import Members
from service.model.working.figures import Traced
from service.model.working.parts import Part


@dataclass(frozen=True)
class SpacingRule:
    """The widest spacing that one rule allows: for all members, or for each (NaN where it is void)."""

    name: str
    clause: str
    value: float | Floats

    def only_for(self, members: Mask) -> "SpacingRule":
        return SpacingRule(self.name, self.clause, np.where(members, self.value, np.nan))


def tightest(rules: Sequence[SpacingRule], count: int) -> Floats:
    """The closest spacing that any of the rules sets, for each of `count` members."""
    return reduce(np.fmin, (rule.value for rule in rules), np.full(count, np.inf))


@dataclass(frozen=True)
class ShearWorking(RowsByCode):
    Vu: Annotated[Forces, "The size of the factored shear (Vf, VEd)."]
    bw: Annotated[Lengths, "The width of the web that carries it."]
    effective_depth: Annotated[
        Lengths, "The d to the tension bars, along the shear."
    ]  # a field named `d` breaks clients from openapi-python-client
    Av: Annotated[Areas, "Of the tie legs along the shear, in one set (Asw)."]
    Vc: Annotated[Forces, "The concrete's share, before ACI 318's phi (VRd,c in Eurocode 2)."]
    Vs: Annotated[
        Forces,
        "The ties' share, before ACI 318's phi (VRd,s in Eurocode 2). Zero unless they are given, "
        "and close enough to count.",
    ]
    phiVn: Annotated[
        Forces,
        "The design shear strength: phi (Vc + Vs) within its cap, CSA A23.3's Vr, or Eurocode 2's "
        "VRd, which does not add the two shares.",
    ]
    ratio: Annotated[Maybe[Floats], "Vu over phiVn; above 1 fails. Null if nothing can be carried."]


@dataclass(frozen=True)
class LoadShear(Rows):
    """By the direction that the force acts in. A circle takes the resultant."""

    x: Annotated[
        ShearWorking | None, "For Vx. Absent in a round section, or if no load gives it."
    ] = None
    y: Annotated[
        ShearWorking | None, "For Vy. Absent in a round section, or if no load gives it."
    ] = None
    resultant: Annotated[
        ShearWorking | None, "For Vx and Vy together, in a round section only."
    ] = None


@dataclass(frozen=True, kw_only=True)
class ShearResult:
    working: LoadShear | None  # None if no load gives a shear that can be checked
    use: Floats  # by load: above 1 where it fails in shear, in either direction or in both at once
    spacing: list[SpacingRule]
    end_spacing: list[SpacingRule] = field(default_factory=list)  # in the end zones alone
    advised: list[SpacingRule] = field(default_factory=list)  # to leave nothing open; not limits
    section_checks: list[CheckEach]  # what no amount of ties can mend
    strength_checks: list[CheckEach]  # with the ties as given; with no spacing, without them

    def with_least_steel(self, rules: list[SpacingRule]) -> "ShearResult":
        """Add the limits that make the ties the least shear steel, whatever the loads."""
        return replace(self, spacing=rules + self.spacing)

    def joined(self, other: "ShearResult") -> "ShearResult":
        """Add the limits and checks of a further shear, which is not one of the loads' own."""
        return replace(
            self,
            spacing=self.spacing + other.spacing,
            end_spacing=self.end_spacing + other.end_spacing,
            advised=self.advised + other.advised,
            section_checks=self.section_checks + other.section_checks,
            strength_checks=self.strength_checks + other.strength_checks,
        )


@dataclass(frozen=True)
class EndZones:
    """Where a code ties a member's ends more closely than its middle."""

    length: Floats  # by member
    ends: list[SpacingRule]
    middle: list[SpacingRule]


@dataclass(frozen=True, kw_only=True)
class TransverseNeeds:
    """All that a code needs of the ties. Spacings are from centre to centre."""

    least_size: BarSize
    least_spacing: float  # that leaves room for the concrete
    spacing_step: float  # that a recommended spacing is rounded down to
    restraint: list[SpacingRule]  # of the bars and the core, whatever the loads
    shear: ShearResult
    zones: EndZones | None = None
    crossties: list[int]  # the bars that need one, in any of the members
    places_end_ties: bool = True  # whether the clause `first_tie` limits where they stand
    rho_s: float | None = None
    capacity: CapacityResult | None = None
    checks: list[MemberCheck]
    not_checked: list[Omission]
    warnings: list[Notice]


@dataclass(frozen=True)
class TransverseWorking:
    """A code's working of one member's ties. The spacing, which all codes share, follows it.

    `limits` are the code's spacing rules again, under the same names, with figures as values. One
    that rests on a load has a symbol of its own, and is derived in one of the `parts`.
    """

    parts: list[Part]
    limits: list[SpacingRule]
    least_spacing: Traced  # as `TransverseNeeds` has it
    end_length: Traced = None  # of the end zones, if there are any
    magnified: Sequence[tuple[int, int]] = ()  # each load and axis whose design moment it takes


def shear_forces(loads: MemberLoads) -> dict[str, Floats]:
    """The size of each load's shear, in each direction that any load gives."""
    absent = np.isnan(loads.shears)
    has_x, has_y = np.asarray(~absent.all(axis=1)).tolist()
    Vx, Vy = np.abs(np.where(absent, 0.0, loads.shears))
    found = {"x": (has_x, Vx), "y": (has_y, Vy), "resultant": (has_x or has_y, np.hypot(Vx, Vy))}
    return {direction: force for direction, (given, force) in found.items() if given}


def share_used(Vu: Floats, resistance: Floats) -> Floats:
    """Shear over resistance, which is zero with no shear even where there is no resistance."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(Vu > 0, Vu / resistance, 0.0)


def named_for(direction: str, name: str) -> str:
    return name if direction == "resultant" else f"{name}_{direction}"


def check_each_direction(
    members: Members, name: str, clause: str, forces: Mapping[str, tuple[Floats, Floats | float]]
) -> list[CheckEach]:
    """Check each direction's force against its limit, at each member's worst load."""
    found = []
    for direction, (force, limit) in forces.items():
        limits, own_name = np.full(len(force), limit), named_for(direction, name)
        worst = members.worst(force / np.maximum(limits, 1e-9))
        check = each_at_most(own_name, clause, force[worst], limits[worst], "force")
        found.append(replace(check, load=worst))
    return found


def shear_strength_checks(
    members: Members, clause: str, working: Mapping[str, ShearWorking]
) -> list[CheckEach]:
    forces = {direction: (each.Vu, each.phiVn) for direction, each in working.items()}
    return check_each_direction(members, "shear_strength", clause, forces)


def rules_by_direction(rules: Mapping[str, list[SpacingRule]]) -> list[SpacingRule]:
    """List every direction's rules, each named for its direction."""
    return [
        SpacingRule(named_for(direction, rule.name), rule.clause, rule.value)
        for direction, own in rules.items()
        for rule in own
    ]


def missing_shears(loads: MemberLoads) -> list[Omission]:
    found, absent = [], np.isnan(loads.shears).all(axis=1)
    if absent.any():
        names = " or ".join(np.array(["Vx", "Vy"])[absent])
        name = "shear" if absent.all() else f"shear_{names[1]}"
        found.append(Omission(name, f"No load gives {names}."))
    if silent := np.isnan(loads.shears[~absent]).any(axis=0).sum():
        which = "one load omits" if silent == 1 else f"{silent} loads omit"
        reason = f"Shear is taken as zero where {which} it."
        found.append(Omission("shear_in_some_loads", reason))
    return found
