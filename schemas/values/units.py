"""A closed table of units with exact factors to N and mm.

A general parser would read `k` as Boltzmann's constant and `kNm` as a yarn count.
"""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from itertools import product


class UnitError(ValueError):
    """The text says what is wrong and how to mend it."""


@dataclass(frozen=True)
class Unit:
    name: str
    factor: float
    metric: bool


POUND, KILOGRAM_FORCE = 4.4482216152605, 9.80665

_LENGTHS = {
    Unit("in", 25.4, False): 'in inch inches "',
    Unit("ft", 304.8, False): "ft foot feet '",
    Unit("mm", 1.0, True): "mm millimeter millimeters millimetre millimetres",
    Unit("cm", 10.0, True): "cm centimeter centimeters centimetre centimetres",
    Unit("m", 1000.0, True): "m meter meters metre metres",
}
_FORCES = {
    Unit("lb", POUND, False): "lb lbs lbf pound pounds",
    Unit("kip", 1000 * POUND, False): "kip kips k kipf",
    Unit("N", 1.0, True): "n newton newtons",
    Unit("kN", 1e3, True): "kn kilonewton kilonewtons",
    Unit("MN", 1e6, True): "mn",
    Unit("kgf", KILOGRAM_FORCE, True): "kgf kg",
    Unit("tonf", 1000 * KILOGRAM_FORCE, True): "tonf tf tonne tonnes tonnef",
}
_NAMED_STRESSES = (
    Unit("psi", POUND / 25.4**2, False),
    Unit("ksi", 1000 * POUND / 25.4**2, False),
    Unit("psf", POUND / 304.8**2, False),
    Unit("ksf", 1000 * POUND / 304.8**2, False),
    Unit("Pa", 1e-6, True),
    Unit("kPa", 1e-3, True),
    Unit("MPa", 1.0, True),
    Unit("GPa", 1e3, True),
)

MAIN_DIMENSIONS = ("length", "area", "stress", "force", "moment")
DIMENSIONS = (*MAIN_DIMENSIONS, "inertia", "warping", "stiffness", "density")
_SYSTEMS = {
    False: ("in", "in2", "ksi", "kip", "kip-ft", "in4", "in6", "kip-in2", "pcf"),
    True: ("mm", "mm2", "MPa", "kN", "kN-m", "mm4", "mm6", "kN-m2", "kg/m3"),
}


def _build_table() -> dict[str, dict[str, Unit]]:
    table: dict[str, dict[str, Unit]] = {dimension: {} for dimension in DIMENSIONS}

    def add(dimension: str, unit: Unit, spellings: list[str]) -> None:
        table[dimension].update(dict.fromkeys(spellings, unit))

    for span, words in _LENGTHS.items():
        spans = words.split()
        for dimension, power in (("length", 1), ("area", 2), ("inertia", 4), ("warping", 6)):
            suffix = str(power) * (power > 1)
            unit = Unit(span.name + suffix, span.factor**power, span.metric)
            add(dimension, unit, [word + suffix for word in spans])
        squares = [f"{square}{word}" for square in ("sq", "square") for word in spans]
        add("area", table["area"][span.name + "2"], squares)
        for force, force_words in _FORCES.items():
            pairs = [(f, s) for f in force_words.split() for s in spans]
            for dimension, joint, suffix, power in (
                ("moment", "-", "", 1),
                ("stiffness", "-", "2", 2),
                ("stress", "/", "2", -2),
            ):
                name = f"{force.name}{joint}{span.name}{suffix}"
                unit = Unit(name, force.factor * span.factor**power, force.metric)
                add(dimension, unit, [f"{f}{joint.strip('-')}{s}{suffix}" for f, s in pairs])
                # Length first is the US habit, and "mN" would clash with the meganewton.
                if dimension == "moment" and not span.metric:
                    add(dimension, unit, [s + f for f, s in pairs])
    for force, words in _FORCES.items():
        add("force", force, words.split())
    for stress in _NAMED_STRESSES:
        add("stress", stress, [stress.name.lower()])
    # Density is held in kg/m3, and a weight per volume as the mass that weighs so much.
    for (force, words), (span, lengths) in product(_FORCES.items(), _LENGTHS.items()):
        mass = force.factor / KILOGRAM_FORCE * (1000 / span.factor) ** 3
        spellings = [f"{f}/{s}3" for f in words.split() for s in lengths.split()]
        add("density", Unit(f"{force.name}/{span.name}3", mass, force.metric), spellings)
    add("density", Unit("pcf", 0.45359237 / 0.3048**3, False), ["pcf", "lb/ft3"])
    add("density", Unit("kg/m3", 1.0, True), ["kg/m3"])
    return table


UNITS = _build_table()
_POWERS = str.maketrans("²³⁴⁶′’″”", "2346''\"\"")  # noqa: RUF001
_SEPARATORS = re.compile(r"[\s.*^_×·⋅•∙\u2010-\u2015\u2212-]")
_TON = re.compile(r"(t|tons?)(m|cm|mm|ft|in|/.*)?")


@lru_cache(maxsize=1024)
def find_unit(spelling: str, dimension: str) -> Unit:
    key = _SEPARATORS.sub("", spelling.translate(_POWERS).lower())
    if unit := UNITS[dimension].get(key):
        return unit
    if _TON.fullmatch(key):
        raise UnitError(
            f"'{spelling}' may be the metric tonne-force (9.807 kN) or the US short ton (2 kip). "
            "Write 'tonf' for the first, or give kips."
        )
    examples = " or ".join(f"'{system(metric)[dimension].name}'" for metric in (False, True))
    for other, units in UNITS.items():
        if key in units:
            raise UnitError(
                f"'{spelling}' is a unit of {other}. Give {dimension}, as in {examples}."
            )
    close = get_close_matches(key, UNITS[dimension], n=1, cutoff=0.7)
    hint = f"Did you mean '{UNITS[dimension][close[0]].name}'?" if close else f"Try {examples}."
    raise UnitError(f"'{spelling}' is not a known unit of {dimension}. {hint}")


@lru_cache
def system(metric: bool) -> dict[str, Unit]:
    names = zip(DIMENSIONS, _SYSTEMS[metric], strict=True)
    return {dimension: find_unit(name, dimension) for dimension, name in names}
