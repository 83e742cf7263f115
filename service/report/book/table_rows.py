"""From a force table's rows to the loads that are worked."""

from collections.abc import Iterator, Sequence
from math import isnan

import numpy as np

from service.core.arrays import Indices
from service.model.building.building import Building
from service.model.building.force_rows import Cell, ForceRows
from service.model.building.member import Member
from service.model.loads import MemberLoads
from service.model.working.parts import Part, Remark
from service.report import text
from service.report.display import Display

_BOUNDS = {1: "Max", -1: "Min", 0: ""}
_DIGITS = 6  # enough to find the figure in the file


def _forces(loads: MemberLoads, at: int) -> Iterator[tuple[str, str, float]]:
    """A load's forces, each with its name and the end that it acts at."""
    yield "P", "", loads.P[at]
    for name, (top, bottom) in zip(("Mx", "My"), loads.moments[..., at], strict=True):
        if top == bottom:
            yield name, "both ends" * isnan(loads.station[at]), top
        else:
            yield from ((name, "the top", top), (name, "the foot", bottom))
    for name, shear in zip(("Vx", "Vy"), loads.shears[:, at], strict=True):
        if not isnan(shear):
            yield name, "", shear


def _cell_in_words(cell: Cell | None, table: ForceRows) -> str:
    if not cell:
        return "an estimate between the stations"
    station = [f"at {text.number(cell.station)} {table.station.unit}"] if table.station else []
    place = " ".join(filter(None, [_BOUNDS[cell.bound], *station]))
    figure = f"{cell.heading} = {text.number(cell.value, _DIGITS)} {cell.unit}"
    return f"{figure} ({place})" if place else figure


def _nearest_first(table: ForceRows, rows: Indices, station: float, end: str) -> Indices:
    if table.station and not isnan(station):
        return rows[np.argsort(abs(table.station.values[rows] - station), kind="stable")]
    return rows[::-1] if end == "the top" else rows


def _traced(building: Building, member: Member, load: int, display: Display) -> Iterator[Part]:
    table, loads, at = building.force_rows, building.loads, member.rows[load]
    if not (table and len(rows := table.rows_of(member.id, loads.names[at]))):
        return
    sources, found = table.mappings[member.rotation], []
    for name, end, force in _forces(loads, at):
        unit = display.units["moment" if name.startswith("M") else "force"]
        near = _nearest_first(table, rows, loads.station[at], end)
        cell = table.cell_of(near, sources[name], force, signed=not name.startswith("V"))
        found.append(
            f"{display.language(name)} = {text.number(float(force) / unit.factor)} {unit.name}"
            f"{f' at {end}' * bool(end)}, from {_cell_in_words(cell, table)}"
        )
    origin = "Its cases, once combined" if table.is_combined else "Its rows"
    remark = Remark(origin, f"{'; '.join(found)}.")
    yield Part("From the force table", [remark], load, loads.names[at])


def with_table_rows(
    parts: Sequence[Part], building: Building, member: Member, display: Display
) -> list[Part]:
    """A member's working, with the rows behind each load before that load's first use."""
    found, seen = list[Part](), set[int]()
    for part in parts:
        if part.load is not None and part.load not in seen:
            seen.add(part.load)
            found += _traced(building, member, part.load, display)
        found.append(part)
    return found
