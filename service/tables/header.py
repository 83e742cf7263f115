"""Finding a force table's columns by name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from service.findings import RefusalError

Row = Sequence[Any]
Layout = Literal["etabs", "sap2000", "plain"]

# By role. Where a table has several of the names, the first one here is read.
_NAMES = {
    "story": "story storey",
    "column": "column",
    "frame": "frame",
    "id": "id",
    "unique": "uniquename",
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
_CSI_ROLES = {"unique", "case_type", "step_type", "step", "station", "element"}
# What a layout must have, and what else is read if it is there.
_LAYOUTS: dict[Layout, tuple[set[str], set[str]]] = {
    "etabs": ({"story", "column", "case", "P", "M2", "M3"}, _CSI_ROLES),
    "sap2000": ({"frame", "case", "P", "M2", "M3"}, _CSI_ROLES),
    "plain": ({"id", "P", "Mx", "My"}, {"case", "station"}),
}
_WITH_UNIT = re.compile(r"(.*?)\s*[(\[](.*)[)\]]\s*", re.S)
WANTED = (
    "It needs ETABS's 'Element Forces - Columns', SAP2000's 'Element Forces - Frames', or the "
    "columns id, name, P, Mx and My."
)


def refusal(detail: str) -> RefusalError:
    return RefusalError.at("/forces", detail)


def text_of(cell: Any) -> str:
    """A spreadsheet holds the label 12 as 12.0."""
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()


def title_of(row: Row) -> str | None:
    first = next(filter(None, map(text_of, row[:8])), "")
    return first[6:].strip() if first[:6].lower() == "table:" else None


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

    def name(self, role: str) -> str:
        return self.cells[self.places[role]]


def read_header(row: Row) -> Header | None:
    cells = [text_of(cell) for cell in row[:500]]
    named: dict[str, list[int]] = {}
    beside = {}
    for place, cell in enumerate(cells):
        split = _WITH_UNIT.fullmatch(cell[:80])
        name = "".join(filter(str.isalnum, (split[1] if split else cell[:80]).lower()))
        named.setdefault(name, []).append(place)
        beside[place] = split[2] if split else ""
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
