"""Finding a force table's columns by name."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Literal

from schemas.units import UnitError, find_unit
from service.findings import RefusalError

Row = Sequence[Any]
Layout = Literal["etabs", "sap2000", "plain"]

# By role. Where a table has several of the names, the first one here is read.
_NAMES = {
    "story": "story storey",
    "column": "column",
    "frame": "frame",
    "id": "id",
    "type": "type columntype",
    "case": "outputcase loadcasecombo combo name load",
    "case_type": "casetype",
    "step_type": "steptype",
    "step": "stepnumber stepnum",
    "station": "station loc",
    "element": "element frameelem",
    "P": "p",
    "M2": "m2",
    "M3": "m3",
    "Mx": "mx",
    "My": "my",
}
_OPTIONAL = {"case", "case_type", "step_type", "step", "station", "element"}
# What a layout must have, and what else is read if it is there.
_LAYOUTS: dict[Layout, tuple[set[str], set[str]]] = {
    "etabs": ({"story", "column", "case", "P", "M2", "M3"}, _OPTIONAL),
    "sap2000": ({"frame", "case", "P", "M2", "M3"}, _OPTIONAL),
    "plain": ({"id", "P", "Mx", "My"}, _OPTIONAL | {"type"}),
}
_OTHER_FORCES = ("v2", "v3", "t", "vx", "vy", "elemstation")
_BARE_UNIT = re.compile(r"(p|m[23xy]|station)[\s_,]+(.+)", re.I | re.S)
_WITH_UNIT = re.compile(r"(.*?)\s*[(\[](.*)[)\]]\s*", re.S)
WANTED = (
    "It needs the columns Story, Column, Output Case, P, M2 and M3 (ETABS's column forces); or "
    "Frame, OutputCase, P, M2 and M3 (SAP2000's frame forces); or id, name, P, Mx and My."
)


def dimension_of(role: str) -> str:
    return {"p": "force", "station": "length"}.get(role.lower(), "moment")


def may_hold_forces(title: str | None, header: "Header") -> bool:
    """Hinge states, for one, have the same columns."""
    return header.layout == "plain" or not title or "force" in title.lower()


def refusal(detail: str) -> RefusalError:
    return RefusalError.at("/forces", detail)


def text_of(cell: Any) -> str:
    """A spreadsheet holds the label 12 as 12.0."""
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()


def title_of(row: Row) -> str | None:
    first = next(filter(None, map(text_of, row[:8])), "")
    return " ".join(first[6:].split()) if first[:6].lower() == "table:" else None


@dataclass(frozen=True)
class Header:
    layout: Layout
    cells: list[str]
    places: dict[str, int]  # by role
    units: dict[str, str]  # those written beside a name
    repeated: list[str]

    @property
    def forces(self) -> tuple[str, str, str]:
        """The roles that become P, Mx and My."""
        return ("P", "Mx", "My") if self.layout == "plain" else ("P", "M3", "M2")

    @property
    def measured(self) -> list[str]:
        return [role for role in (*self.forces, "station") if role in self.places]

    @property
    def other_forces(self) -> list[int]:
        return [
            at for at, cell in enumerate(self.cells) if _name_and_unit(cell)[0] in _OTHER_FORCES
        ]

    @property
    def unread(self) -> list[str]:
        read = self.places.values()
        return [cell[:80] for at, cell in enumerate(self.cells) if cell and at not in read]

    def name(self, role: str) -> str:
        return self.cells[self.places[role]]


def _name_and_unit(cell: str) -> tuple[str, str]:
    cell = cell[:80]
    split = _WITH_UNIT.fullmatch(cell)
    if not split and (bare := _BARE_UNIT.fullmatch(cell)):
        with suppress(UnitError):
            find_unit(bare[2], dimension_of(bare[1]))
            split = bare
    name = split[1] if split else cell
    sign = "-" * name.startswith(("-", "\u2212"))  # -P is not P
    return sign + "".join(filter(str.isalnum, name.lower())), split[2] if split else ""


def read_header(row: Row) -> Header | None:
    cells = [text_of(cell) for cell in row[:500]]
    while cells and not cells[-1]:
        cells.pop()
    named: dict[str, list[int]] = {}
    beside = {}
    for place, cell in enumerate(cells):
        name, beside[place] = _name_and_unit(cell)
        named.setdefault(name, []).append(place)
    found = {
        role: named[name]
        for role, names in _NAMES.items()
        for name in reversed(names.split())
        if name in named
    }
    units = {role: beside[places[0]] for role, places in found.items()}
    for layout, (needed, optional) in _LAYOUTS.items():
        if needed <= found.keys():
            used = {role: found[role] for role in found if role in needed | optional}
            repeated = [cells[at] for places in used.values() if places[1:] for at in places]
            return Header(layout, cells, {r: at[0] for r, at in used.items()}, units, repeated)
    return None
