"""The working of a base plate."""

from dataclasses import replace

from service.handbook.base_plate import METHODS, BasePlate, ColumnBase, base_plate
from service.model.working.figures import Traced, given, held_to, stated
from service.model.working.parts import Line, Part, Remark, concluded

_INPUTS = {
    "d": ("d", "length"),
    "bf": ("b_f", "length"),
    "P": ("P", "force"),
    "fc": ("f′_c", "stress"),
    "Fy": ("F_y", "stress"),
    "B": ("B", "length"),
    "N": ("N", "length"),
    "A2": ("A_2", "area"),
    "thickness": ("t", "length"),
}


def work_base_plate(base: ColumnBase, found: BasePlate) -> list[Part]:
    figures = {
        name: given(symbol, value, dimension)
        for name, (symbol, dimension) in _INPUTS.items()
        if (value := getattr(base, name))
    }
    for side, size, along in (("B", found.B, "flanges"), ("N", found.N, "web")):
        figures.setdefault(side, stated(side, size, "length", f"Chosen, along the {along}", ""))
    traced: Traced = base_plate(found.method, replace(base, **figures), 0.0)
    bearing, *bending = found.checks
    lines: list[Line] = [
        Remark("Factors", METHODS[found.method].factors),
        held_to(traced.A1_required, found.A1_required),
        concluded("Bearing", bearing, figures["P"], traced.bearing_capacity),
        held_to(traced.thickness, found.thickness),
        *(concluded("Thickness", each, figures["thickness"], traced.thickness) for each in bending),
    ]
    return [Part("Bearing and thickness", lines)]
