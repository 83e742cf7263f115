"""Pass, fail or incomplete. Every verdict is derived here, from what failed and what is open."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal, TypedDict

from service.core.arrays import Mask
from service.model import meanings
from service.model.findings import Omission
from service.model.measures import OnWire

Verdict = Literal["pass", "fail", "incomplete"]


@dataclass(frozen=True)
class OpenItem(Omission):
    """A check that the input calls for and that was not made, or a guess that could overturn it."""

    remedy: Annotated[str, "What to give, or do, to settle it."]
    members: Annotated[
        tuple[str, ...] | None,
        "The ids of the members that it bears on. Absent if it bears on all.",
    ] = None
    # The same among members that are worked together, which have positions but no ids.
    applies: Annotated[Mask | None, OnWire.UNSENT] = field(default=None, compare=False)


@dataclass(frozen=True, kw_only=True)
class Judged:
    """The part of an answer that says how far its `ok` can be relied on."""

    verdict: Annotated[Verdict, meanings.VERDICT]
    open: Annotated[list[OpenItem], meanings.OPEN]
    not_checked: Annotated[list[Omission], "All that the verdict leaves out, open or not."]


class Judgement(TypedDict):
    verdict: Verdict
    open: list[OpenItem]
    not_checked: list[Omission]


def verdict_of(*, fails: bool, open_items: list[OpenItem]) -> Verdict:
    if fails:
        return "fail"
    return "incomplete" if open_items else "pass"


def open_among(omissions: Iterable[Omission]) -> list[OpenItem]:
    return list(dict.fromkeys(each for each in omissions if isinstance(each, OpenItem)))


def without_remedies(omissions: Iterable[Omission]) -> list[Omission]:
    """The omissions as `not_checked` lists them: each once, and with no remedy."""
    return list(dict.fromkeys(Omission(each.name, each.reason) for each in omissions))


def judge(*, fails: bool, omissions: Iterable[Omission]) -> Judgement:
    """The fields of `Judged`. The open items are those omissions that have a remedy."""
    omissions = list(omissions)
    open_items = open_among(omissions)
    return Judgement(
        verdict=verdict_of(fails=fails, open_items=open_items),
        open=open_items,
        not_checked=without_remedies(omissions),
    )


def open_for(members: Mask, name: str, reason: str, remedy: str) -> list[OpenItem]:
    """An item for some of the members that are worked together; none if it bears on none."""
    return [OpenItem(name, reason, remedy, applies=members)] if members.any() else []


def open_by_position(omissions: Iterable[Omission], count: int) -> list[list[OpenItem]]:
    """The open items of each of `count` members that were worked together."""
    found: list[list[OpenItem]] = [[] for _ in range(count)]
    for item in omissions:
        if isinstance(item, OpenItem):
            own = replace(item, applies=None)
            for at in range(count) if item.applies is None else item.applies.nonzero()[0].tolist():
                found[at].append(own)
    return found


class OpenInBuilding:
    """The open items of a building as a whole, shared out among its members by id."""

    def __init__(self, omissions: Iterable[Omission]) -> None:
        items = open_among(omissions)
        self._of_all = [item for item in items if item.members is None]
        self._by_id: dict[str | None, list[OpenItem]] = {}
        for item in items:
            own = replace(item, members=None)
            for member_id in item.members or ():
                self._by_id.setdefault(member_id, []).append(own)

    def of(self, member_id: str | None, own: Iterable[OpenItem] = ()) -> list[OpenItem]:
        """A member's share, followed by the items that its own check left open."""
        items = [*self._of_all, *self._by_id.get(member_id, ()), *own]
        return list(dict.fromkeys(items)) if len(items) > 1 else items


def not_checked_because(reason: str) -> OpenItem:
    """The open item of a member that a fault kept from being checked at all."""
    return OpenItem("member_not_checked", reason, "Mend that, and run it again.")


def judge_building(
    members: list[tuple[str | None, Verdict, list[OpenItem]]], omissions: Iterable[Omission]
) -> Judgement:
    """Judge a building by each member's id, verdict and open items.

    An item that bears on only some members names them.
    """
    bears_on: dict[OpenItem, list[str]] = {}
    for member_id, _, items in members:
        for item in items:
            bears_on.setdefault(item, []).append(member_id or "")
    open_items = [
        item if len(ids) == len(members) else replace(item, members=tuple(ids))
        for item, ids in bears_on.items()
    ]
    if not members:
        remedy = "Send a model that has concrete columns."
        open_items.append(OpenItem("no_members", "There is no member to check.", remedy))
    fails = any(verdict == "fail" for _, verdict, _ in members)
    return Judgement(
        verdict=verdict_of(fails=fails, open_items=open_items),
        open=open_items,
        not_checked=without_remedies(omissions),
    )
