"""The members that a request lists, and where in it their faults lie."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from math import dist, isnan, nan

from schemas.batch import MemberList
from schemas.fields import Json, nearest_name, quoted
from schemas.request import Request
from schemas.rows import Columns
from service.model.building.member import Member
from service.model.building.places import place_of
from service.model.findings import Fault
from service.model.member import Restraint
from service.operations.builders.member import described_member
from service.operations.problems import faults_in

_NO_MEMBERS = MemberList([], [], Columns([], {}), {})
SHARED_KEYS = (
    "slenderness",
    "sustained",
    "rotation",
    "frame",
    "capacity_design",
    "resists_earthquake",
)
_FROM_STRUCTURE = Restraint(lu=nan, from_structure=True)
MOST_HINTS = 100  # finding the nearest name is slow
_MOST_FAULTS = 20  # of one member


class Roster:
    def __init__(self, request: Request) -> None:
        data, origin = request.data, request.origin
        self.listed: MemberList = data.get("members", _NO_MEMBERS)
        self.type_names: list[str] = list(data["column_types"])
        self._defaults = {key: data[key] for key in SHARED_KEYS if key in data}
        self._defaults["type"] = data.get("default_type")
        # An export's members follow the user's own, and have no place in the user's JSON.
        self._typed = len((origin.model.get("members") or ()) if origin else self.listed.members)
        self._is_held = any(map(data.get("structure", {}).get, ("beams", "slabs", "supports")))
        self._held_back = origin.held_back if origin else {}

    def members(self) -> list[Member]:
        """The listed members, as yet without their loads."""
        members = [self._measured(self._member(*each)) for each in enumerate(self.listed.members)]
        uses = Counter(member.id for member in members)
        return [
            self.with_fault(member, "id", "Another member has the same id.")
            if member.id is not None and uses[member.id] > 1
            else member
            for member in members
        ]

    def unlisted(self, ids: Sequence[str]) -> list[Member]:
        """Members that only a force table has. They take the model's defaults."""
        usual = self._measured(described_member(self._defaults))
        places = zip(ids, map(place_of, ids), strict=True)
        return [
            usual._replace(id=name, storey=storey, line=line) for name, (storey, line) in places
        ]

    def _measured(self, member: Member) -> Member:
        """The structure gives lu to a member with ends. Any other is left to its stations."""
        height, (x, y) = member.height, member.restraints
        if member.bottom and member.top and isnan(height):
            height = dist(member.bottom, member.top)
        if member.bottom and self._is_held:
            usual = _FROM_STRUCTURE
            if (one := x or y) and not (x and y):
                usual = replace(usual, choices=one.choices)
            x, y = x or usual, y or usual
        elif member.takes_lu_from_structure:
            x, y = (given and replace(given, from_structure=False) for given in (x, y))
        elif not member.bottom:
            return member
        return member._replace(height=height, restraints=(x, y))

    def _member(self, at: int, given: Json) -> Member:
        if not (messages := self.listed.faults.get(at)):
            return described_member(self._defaults | given, at)
        faults = list(islice(faults_in(messages, f"/members/{at}"), _MOST_FAULTS))
        if at >= self._typed:
            faults = [
                Fault("/export", f"Its {fault.pointer.split('/', 3)[-1]}: {fault.detail}")
                for fault in faults
            ]
        sound = {key: value for key, value in given.items() if key not in messages}
        return described_member(self._defaults | sound, at).with_faults(*faults)

    def gives(self, member: Member, key: str) -> bool:
        """Whether the member has a field of its own, and not the model's default."""
        return member.listed_at is not None and key in self.listed.members[member.listed_at]

    def pointer(self, member: Member, key: str) -> str:
        at = member.listed_at
        return f"/members/{at}/{key}" if at is not None and at < self._typed else "/members"

    def source(self, member: Member, key: str) -> str:
        """The pointer to a field that is the member's own or else the model's."""
        return self.pointer(member, key) if self.gives(member, key) else f"/{key}"

    def with_fault(self, member: Member, key: str, detail: str) -> Member:
        return member.with_faults(Fault(self.pointer(member, key), detail))

    def with_type_names_checked(self, members: Sequence[Member]) -> Iterator[Member]:
        known, hints = set(self.type_names), 0
        for member in members:
            if (name := member.type) in known:
                yield member
                continue
            if name is None:
                detail = "It has no type. Give it one, or give a default_type."
            elif name in self._held_back:
                detail = self._held_back[name]
            else:
                hints += 1
                close = hints < MOST_HINTS and nearest_name(name, self.type_names)
                hint = f" Did you mean {quoted(close)}?" if close else ""
                detail = f"There is no column type {quoted(name)}.{hint}"
            yield self.with_fault(member, "type", detail)
