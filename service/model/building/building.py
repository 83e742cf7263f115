"""A whole building, free of any design code, in N and mm."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

import numpy as np

from service.core.arrays import Indices
from service.model.building.column_type import ColumnType
from service.model.building.connections import Connections
from service.model.building.force_rows import ForceRows
from service.model.building.member import Member
from service.model.building.structure import Level, Structure
from service.model.findings import Fault, Notice, Omission
from service.model.loads import MemberLoads
from service.model.measures import OnWire
from service.model.table_read import TableRead


@dataclass(frozen=True)
class Skipped:
    """A member that the model says is no concrete column."""

    id: Annotated[str, "The member's name, as `skip` gives it."]
    reason: Annotated[str, "Why it is no concrete column, as `skip` gives it."]
    has_ends: Annotated[bool, OnWire.UNSENT] = False


@dataclass(frozen=True, kw_only=True)
class Building:
    levels: Sequence[Level]  # from the top down
    lines: Sequence[str]  # the names of the column lines
    members: Sequence[Member]
    column_types: Mapping[str, ColumnType]
    structure: Structure
    connections: Connections
    loads: MemberLoads  # of all the members, each of which knows its rows

    # What reading it has left to say.
    undesignable: Mapping[str, list[Fault]]  # why each of these open types can take no cage
    skipped: list[Skipped]
    warnings: list[Notice]
    omissions: list[Omission]
    table: TableRead | None
    force_rows: ForceRows | None = None  # of that table

    def type_of(self, member: Member) -> ColumnType | None:
        """The member's column type, unless that is unknown or cannot be built."""
        return self.column_types.get(member.type or "")

    def can_check(self, member: Member) -> bool:
        column_type = self.type_of(member)
        return not (member.faults or column_type is None or column_type.is_open)

    def ends_differ(self, member: Member) -> bool:
        """Whether any of the member's loads has other moments at the top than at the bottom."""
        before = self._unequal_ends_before
        return bool(before[member.rows.stop] > before[member.rows.start])

    def shears_given(self, member: Member) -> tuple[bool, ...]:
        """Whether any of the member's loads gives Vx, and whether any gives Vy."""
        return tuple(bool(n[member.rows.stop] > n[member.rows.start]) for n in self._shears_before)

    @cached_property
    def _unequal_ends_before(self) -> Indices:
        top, bottom = self.loads.moments.swapaxes(0, 1)
        return np.append(0, (top != bottom).any(axis=0).cumsum())

    @cached_property
    def _shears_before(self) -> list[Indices]:
        """For Vx and for Vy, how many of the loads before each one give it."""
        return [np.append(0, (~np.isnan(shears)).cumsum()) for shears in self.loads.shears]
