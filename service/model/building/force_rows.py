"""A force table's rows, kept so that a report can say which row each force of a load came from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from service.core.arrays import Floats, Indices

_SAME = 1e-9  # of a force, between a load and its row


class TableColumn(NamedTuple):
    unit: str
    factor: float  # the size of that unit in N and mm
    values: Floats  # by row, in N and mm


class Cell(NamedTuple):
    """A force as the table has it, in the table's units."""

    heading: str
    value: float
    unit: str
    bound: int  # +1 in a row of Max, -1 in one of Min, else 0
    station: float  # NaN if the table has none


@dataclass(frozen=True, kw_only=True)
class ForceRows:
    ids: Sequence[str | None]
    labels: Sequence[str]  # by case, the name of its loads
    bounds: Sequence[int]  # by case
    member: Indices  # by row
    case: Indices  # by row
    station: TableColumn | None
    columns: Mapping[str, TableColumn]  # by heading
    # By a member's rotation, the heading behind each force. A minus reverses its sign.
    mappings: Mapping[int, Mapping[str, str]]
    is_combined: bool  # the rows are combinations that were made of the table's cases

    def rows_of(self, member_id: str | None, load_name: str | None) -> Indices:
        """The rows of one member under one case, from its first station to its last."""
        place = self.ids.index(member_id) if member_id in self.ids else -1
        own = np.flatnonzero(self.member == place)
        rows = np.array([n for n in own if self.labels[self.case[n]] == (load_name or "")], np.intp)
        return rows[np.argsort(self.station.values[rows], kind="stable")] if self.station else rows

    def cell_of(self, rows: Indices, source: str, force: float, *, signed: bool) -> Cell | None:
        """The first of the rows that gives this force. `source` is a value of `mappings`."""
        heading = source.removeprefix("-")
        unit, factor, values = self.columns[heading]
        read = values[rows] * (1 if heading == source else -1) if signed else abs(values[rows])
        if not len(found := rows[np.isclose(read, force, rtol=_SAME, atol=0)]):
            return None
        row = found[0]
        station = self.station.values[row] / self.station.factor if self.station else np.nan
        bound = self.bounds[self.case[row]]
        return Cell(heading, float(values[row] / factor), unit, bound, float(station))
