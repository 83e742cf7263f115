"""Columns whose place in the structure is not known, and the joints that they may stand on."""

from math import inf

from service.model.building.building import Building
from service.model.building.connections import TOUCHING
from service.model.building.member import Member
from service.model.building.places import place_of


class UnplacedColumns:
    """The members with no ends or impossible ones, and the skipped ones that name a line."""

    def __init__(self, building: Building) -> None:
        places = building.connections.places
        named = (place_of(each.id) for each in building.skipped if not each.has_ends)
        unplaced = [place for place in named if place[1]]
        if len(places) < len(building.members):
            columns = (member for member in building.members if member.kind == "column")
            unplaced += [(m.storey, m.line) for m in columns if m.id not in places]
        placed = (m for m in building.members if m.id in places) if unplaced else ()
        levels = {member.storey: member.top.z for member in placed if member.storey and member.top}
        self._highest: dict[str | None, float] = {}  # by line; None may be any
        for storey, line in unplaced:
            level = levels.get(storey or "", inf)
            self._highest[line] = max(level, self._highest.get(line, level))

    def may_stand_on(self, below: Member, z: float) -> bool:
        lines = (below.line, None) if below.line else self._highest
        return any(self._highest.get(line, -inf) > z + TOUCHING for line in lines)
