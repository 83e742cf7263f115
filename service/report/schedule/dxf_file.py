"""A DXF file: its units, text that CAD shows as it was typed, and the same bytes on every run."""

import re
from collections.abc import Callable
from io import StringIO

from ezdxf import units
from ezdxf.document import CREATED_BY_EZDXF, WRITTEN_BY_EZDXF, Drawing
from ezdxf.filemanagement import new
from ezdxf.graphicsfactory import CreatorInterface
from ezdxf.lldxf.tagwriter import TagWriter

from service.report.svg import XY
from service.report.text import printable

_UNITS = {1.0: units.MM, 10.0: units.CM, 1000.0: units.M, 25.4: units.IN, 304.8: units.FT}
_NEW_ENTITY = 0  # a group code
_NO_DATE = 2451545.0  # the first day of 2000
_NO_GUID = "{00000000-0000-0000-0000-000000000000}"


def literal(text: str) -> str:
    """The text with the codes that a TEXT entity reads (%%c, ^J and \\U+00D8) escaped."""
    text = re.sub("%{2,}", lambda run: "%%%" * len(run[0]), printable(text))
    return re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text.replace("^", "^ "), flags=re.IGNORECASE)


def drawing_unit(unit: float) -> float:
    """The user's length unit in mm, or 1 if a DXF has no name for it."""
    return round(unit, 6) if round(unit, 6) in _UNITS else 1.0


def new_drawing(unit: float) -> Drawing:
    named = _UNITS[drawing_unit(unit)]
    document = new("R2010", units=named)
    document.header["$MEASUREMENT"] = int(named not in (units.IN, units.FT))
    document.styles.add("SCHEDULE", font="arial.ttf")
    document.styles.add("SCHEDULE-BOLD", font="arialbd.ttf")
    return document


def add_circle(space: CreatorInterface, layer: str, at: XY, radius: float, filled: bool) -> None:
    space.add_circle(at, radius, dxfattribs={"layer": layer})
    if filled:
        hatch = space.add_hatch(color=256, dxfattribs={"layer": layer})  # by layer
        hatch.paths.add_edge_path().add_arc(at, radius)


class _WatchedWriter(TagWriter):
    def __init__(self, out: StringIO, version: str, watchdog: Callable[[], None]) -> None:
        super().__init__(out, dxfversion=version)
        self._watchdog = watchdog

    def write_tag2(self, code: int, value: object) -> None:
        if code == _NEW_ENTITY:
            self._watchdog()
        super().write_tag2(code, value)


def as_bytes(document: Drawing, right: float, bottom: float, watchdog: Callable[[], None]) -> bytes:
    """The file, set to open on the whole drawing, which hangs from the origin."""
    space = document.modelspace()
    space.dxf.extmin, space.dxf.extmax = (0, bottom, 0), (right, 0, 0)
    document.set_modelspace_vport(1.1 * max(-bottom, right), (right / 2, bottom / 2))
    # These are the steps of `write`, which would add the time and order the classes by chance.
    document.commit_pending_changes()
    document.update_all()
    for name in ("$TDCREATE", "$TDUCREATE", "$TDUPDATE", "$TDUUPDATE"):
        document.header[name] = _NO_DATE
    document.header["$VERSIONGUID"] = document.header["$FINGERPRINTGUID"] = _NO_GUID
    for name in (CREATED_BY_EZDXF, WRITTEN_BY_EZDXF):
        document.ezdxf_metadata()[name] = "colcheck"
    document.classes.classes = dict(sorted(document.classes.classes.items()))
    out = StringIO()
    document.export_sections(_WatchedWriter(out, document.dxfversion, watchdog))
    return out.getvalue().encode()
