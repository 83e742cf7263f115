"""The units that codes and handbooks print their constants in, as N and mm."""

from typing import ClassVar


class Constant(float):
    """A constant in N and mm, which a printed formula shows in the unit that its code states."""

    __slots__ = ()
    unit: ClassVar[str]
    factor: ClassVar[float]
    dimension: ClassVar[str]


POUND = 4.4482216152605


class InMillimetres(Constant):
    __slots__ = ()
    unit, factor, dimension = "mm", 1.0, "length"


class InInches(Constant):
    __slots__ = ()
    unit, factor, dimension = "in", 25.4, "length"


class InMegapascals(Constant):
    __slots__ = ()
    unit, factor, dimension = "MPa", 1.0, "stress"


class InPsi(Constant):
    __slots__ = ()
    unit, factor, dimension = "psi", POUND / 25.4**2, "stress"


def mm(length: float) -> float:
    return InMillimetres(length)


def inches(length: float) -> float:
    return InInches(length * InInches.factor)


def mpa(stress: float) -> float:
    return InMegapascals(stress)


def psi(stress: float) -> float:
    return InPsi(stress * InPsi.factor)


# An empirical formula divides by these for a plain number, and multiplies by them for its result.
MM, INCH, MPA, PSI = mm(1), inches(1), mpa(1), psi(1)
KSI = psi(1000)
