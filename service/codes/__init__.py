"""The list of design codes. Each keeps its rules behind the protocols of `protocol.py`."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from service.codes.aci import code as aci
from service.codes.aci import editions as aci_editions
from service.codes.csa import code as csa
from service.codes.csa import edition as csa_edition
from service.codes.ec2 import code as ec2
from service.codes.ec2 import spelling as ec2_spelling
from service.codes.protocol import DesignCode


class Standard(NamedTuple):
    editions: Sequence[DesignCode]
    edition_name: Callable[[str], str | None]  # from a spelling's lower-case letters and digits


_STANDARDS = [
    Standard(aci.EDITIONS, aci_editions.edition_name),
    Standard(ec2.EDITIONS, ec2_spelling.edition_name),
    Standard(csa.EDITIONS, csa_edition.edition_name),
]

CODES: dict[str, DesignCode] = {
    code.name: code for standard in _STANDARDS for code in standard.editions
}

# For good: a request that names no code must never change its answer.
_DEFAULTS = {False: "ACI 318-19", True: "ACI 318M-19"}


def default_code(*, metric: bool) -> DesignCode:
    return CODES[_DEFAULTS[metric]]


def code_name(typed: str) -> str | None:
    """The name in `CODES` that a spelling stands for."""
    folded = "".join(filter(str.isalnum, typed.lower()))
    names = (standard.edition_name(folded) for standard in _STANDARDS)
    return next((name for name in names if name in CODES), None)
