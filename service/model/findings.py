"""What a calculation can say beside its figures: checks, warnings and refusals."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np

from service.core.arrays import Floats, Indices, Mask
from service.model.measures import Maybe, Measured

# A value typed at its limit, in any unit, meets it.
ROUNDING = 1e-9


def within(value: float, limit: float) -> bool:
    return bool(value <= limit + ROUNDING * abs(limit))


@dataclass(frozen=True)
class Check:
    """One rule, applied."""

    name: Annotated[
        str,
        "The rule's stable key, such as `cover`. An `_x` or `_y` at its end is the axis of "
        "bending, or the direction of a shear.",
    ]
    clause: Annotated[str, "Where the rule stands, in the code or method that was applied."]
    provided: Annotated[
        Maybe[Measured],
        "The column's own figure, or the demand on it. Null if it has no finite value.",
    ]
    limit: Annotated[
        Maybe[Measured], "The bound that `provided` is held to. Null if it has no finite value."
    ]
    ok: Annotated[bool, "Whether the rule is met."]
    bound: Annotated[
        Literal["min", "max"],
        "`min` if `provided` must reach the limit, or `max` if it must stay within it.",
    ]
    dimension: Annotated[
        str | None, "The key of `units` that both figures are in. Null for plain numbers."
    ]
    load: Annotated[
        int | None, "The index, from 0, of the load that governs it. Absent if it names none."
    ] = None
    load_name: Annotated[str | None, "The label of that load. Absent if it has none."] = None
    location: Annotated[
        str | None, "The place along the member that governs, for a rule that is tried at several."
    ] = None
    message: Annotated[str | None, "Only if it fails: the same in words, with its figures."] = None


def at_least(
    name: str, clause: str, provided: float, limit: float, dimension: str | None = None
) -> Check:
    return Check(name, clause, provided, limit, within(limit, provided), "min", dimension)


def at_most(
    name: str, clause: str, provided: float, limit: float, dimension: str | None = None
) -> Check:
    return Check(name, clause, provided, limit, within(provided, limit), "max", dimension)


@dataclass(frozen=True)
class CheckEach:
    """One rule, applied to each of several members. The arrays hold a value for each."""

    name: str
    clause: str | list[str]
    provided: Floats
    limit: Floats
    ok: Mask
    bound: Literal["min", "max"]
    dimension: str | None = None
    applies: Mask | bool = True
    load: Indices | None = None  # among all the members' loads
    location: list[str] | None = None

    @property
    def fails(self) -> Mask:
        return ~self.ok & self.applies


MemberCheck = Check | CheckEach  # a plain check holds for every member alike


def _side_by_side(provided: Floats | float, limit: Floats | float) -> tuple[Floats, Floats]:
    """Two arrays of one length. This takes a fraction of the time of `np.broadcast_arrays`."""
    one, other = np.atleast_1d(provided), np.atleast_1d(limit)
    if len(one) == len(other):
        return one, other
    return (one.repeat(len(other)), other) if len(one) == 1 else (one, other.repeat(len(one)))


def each_at_most(
    name: str,
    clause: str | list[str],
    provided: Floats | float,
    limit: Floats | float,
    dimension: str | None = None,
) -> CheckEach:
    given, most = _side_by_side(provided, limit)
    return CheckEach(
        name, clause, given, most, given <= most + ROUNDING * abs(most), "max", dimension
    )


def each_at_least(
    name: str,
    clause: str,
    provided: Floats | float,
    limit: Floats | float,
    dimension: str | None = None,
) -> CheckEach:
    given, least = _side_by_side(provided, limit)
    return CheckEach(
        name, clause, given, least, least <= given + ROUNDING * abs(given), "min", dimension
    )


def only_for(members: Mask, check: MemberCheck) -> MemberCheck:
    if members.all():
        return check
    if isinstance(check, CheckEach):
        return replace(check, applies=members & check.applies)
    provided, limit, ok = (
        np.full(len(members), v) for v in (check.provided, check.limit, check.ok)
    )
    return CheckEach(
        check.name, check.clause, provided, limit, ok, check.bound, check.dimension, members
    )


def any_fails(check: MemberCheck) -> bool:
    return not check.ok if isinstance(check, Check) else bool(check.fails.any())


def checks_of_member(
    checks: Sequence[MemberCheck], position: int, load_names: list[str | None], first_load: int = 0
) -> list[Check]:
    """The checks that apply to one of the members, whose loads begin at `first_load`."""

    def single(each: CheckEach) -> Check:
        at = position if len(each.ok) > 1 else 0
        clause = each.clause if isinstance(each.clause, str) else each.clause[at]
        figures = float(each.provided[at]), float(each.limit[at]), bool(each.ok[at])
        rule = each.name, clause, *figures, each.bound, each.dimension
        if each.load is None:
            return Check(*rule)
        load, location = int(each.load[at]), each.location[at] if each.location else None
        return Check(*rule, load - first_load, load_names[load], location)

    def applies(each: CheckEach) -> bool:
        return bool(
            each.applies[position] if isinstance(each.applies, np.ndarray) else each.applies
        )

    return [
        check if isinstance(check, Check) else single(check)
        for check in checks
        if isinstance(check, Check) or applies(check)
    ]


def checks_of_one(checks: Sequence[MemberCheck], load_names: list[str | None]) -> list[Check]:
    """The checks as they are reported when there is only one member."""
    return checks_of_member(checks, 0, load_names)


def all_ok(checks: list[Check]) -> bool:
    return all(check.ok for check in checks)


@dataclass(frozen=True)
class Notice:
    """A warning. `code` is stable; `message` is for people."""

    code: Annotated[str, "A stable key for programs to test, such as `light_steel`."]
    message: Annotated[str, "What was noticed, in words for the engineer."]


def superseded(method: str, successor: str) -> Notice:
    return Notice("superseded_method", f"{method} is superseded. For new work use {successor}.")


@dataclass(frozen=True)
class Omission:
    """Something that a verdict does not cover. `name` is stable; `reason` is for people."""

    name: Annotated[str, "A stable key for programs to test, such as `slenderness`."]
    reason: Annotated[str, "What was left out or is in doubt, in words for the engineer."]


@dataclass(frozen=True, kw_only=True)
class Result:
    warnings: Annotated[
        list[Notice], "What the engineer should read. A warning never changes `ok` or a verdict."
    ]


@dataclass(frozen=True, kw_only=True)
class CodeResult(Result):
    code: Annotated[str, "The design code and the edition that were applied."]


@dataclass(frozen=True)
class Fault:
    pointer: Annotated[
        str, "A JSON pointer to the faulty field, such as `/loads/0/P`. Empty for the whole body."
    ]
    detail: Annotated[str, "What is wrong there, and how to mend it."]
    names: Annotated[
        list[str] | None, "In full, a list that `detail` may cut short. Absent if it has none."
    ] = None


class RefusalError(Exception):
    """The input is impossible, contradictory, or outside what can be answered safely."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__("; ".join(f"{fault.pointer}: {fault.detail}" for fault in faults))
        self.faults = list(faults)

    @classmethod
    def at(cls, pointer: str, detail: str) -> "RefusalError":
        return cls(Fault(pointer, detail))


def refuse_any(faults: list[Fault]) -> None:
    if faults:
        raise RefusalError(*faults)
