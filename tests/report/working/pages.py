"""Parts of a calculation, printed by themselves."""

from schemas.values.units import find_unit, system
from service.report.display import Display
from service.report.document import templates
from service.report.working import printed

ODD_UNITS = {"length": "m", "area": "cm2", "stress": "kgf/cm2", "force": "N", "moment": "N-mm"}
SYSTEMS = {
    "US": system(False),
    "SI": system(True),
    "odd": system(True) | {kind: find_unit(name, kind) for kind, name in ODD_UNITS.items()},
}


def page_of(parts, units="SI"):
    macros = templates().get_template("working.html").module
    return str(macros.parts(printed(parts, Display(SYSTEMS[units]))))
