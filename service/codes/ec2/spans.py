"""Whether a member is braced, and its effective length (5.8.3.2)."""

from dataclasses import replace
from math import inf, isinf

from service.codes.common.spans import share_of_sum_Pc
from service.codes.storey_method import StoreyMethod
from service.model.building.braced_length import JointStiffness
from service.model.findings import RefusalError, within
from service.model.member import Restraint, Span
from service.model.working.figures import greatest, root

LEAST_FLEXIBILITY = 0.1  # no end is fully fixed (note to 5.8.3.2(3))
ASSUMED_CREEP = (1 / 0.7 - 1) / 0.2  # gives the A = 0.7 of 5.8.3.1(1), for creep that is not known
GREATEST_CREEP = 3.0  # a creep coefficient of 4 (Figure 3.1) under a load that is all permanent
NEGLIGIBLE_SWAY = 1 - 1 / 1.1  # the storey load that adds 10 % (5.8.2(6))
# EI is the nominal 0.3 Ecd Ic / (1 + 0.5 phi_ef) of 5.26, with Ecd = Ecm / 1.2. H.7 and H.8 follow.
STOREY_METHOD = StoreyMethod(
    stiffness=0.3 / 1.2,
    creep=0.5 * GREATEST_CREEP,
    Pc_factor=1.0,
    Q_factor=1.0,
    negligible_load=NEGLIGIBLE_SWAY,
    negligible_Q=NEGLIGIBLE_SWAY,
    greatest_Q=inf,
    magnifies_braced=True,
)


def end_flexibility(joint: JointStiffness) -> float:
    """k1 or k2 (5.8.3.2(3)), with each beam's stiffness halved for cracking as in PD 6687."""
    k: float = greatest(joint.column / (2 * (joint.beams + joint.slab)), LEAST_FLEXIBILITY)
    return k


def braced_length_factor(k1: float, k2: float) -> float:
    """A braced member's l0 / l (5.15), written so that a pin's flexibility may be infinite."""
    k: float = 0.5 * root((1 + 1 / (1 + 0.45 / k1)) * (1 + 1 / (1 + 0.45 / k2)))
    return k


def unbraced_length_factor(k1: float, k2: float) -> float:
    """An unbraced member's l0 / l (5.16), written so that a pin's flexibility may be infinite."""
    product = (1 + 1 / (1 + 1 / k1)) * (1 + 1 / (1 + 1 / k2))
    k: float = greatest(root(1 + 10 / (1 / k1 + 1 / k2)), product)
    return k


def _length_factor(given: Restraint, unbraced: bool, pointer: str) -> float:
    if given.psi_top is None or given.psi_bottom is None:
        if unbraced and (given.k is None or given.k < 1):
            detail = "An unbraced column needs a k of 1 or more, or psi."
            raise RefusalError.at(f"{pointer}/k", detail)
        return given.k or 1.0
    k1, k2 = (max(end, LEAST_FLEXIBILITY) for end in (given.psi_top, given.psi_bottom))
    if not unbraced:
        return braced_length_factor(k1, k2)
    if isinf(k1) and isinf(k2):
        detail = "Pinned at both ends, it leans on the others. Check it as braced, with k = 1."
        raise RefusalError.at(f"{pointer}/psi_top", detail)
    return unbraced_length_factor(k1, k2)


def _braced_factor(given: Restraint, pointer: str) -> float:
    """The k of a member between its ends, once the storey's sway is in its end moments."""
    return given.k_nonsway or min(_length_factor(given, False, pointer), 1.0)


def span(given: Restraint, greatest_P: float, pointer: str) -> Span:
    unbraced = bool(given.sway) or not within(given.k or 1.0, 1.0)
    of_a_storey = (given.Q, given.sum_Pu, given.k_nonsway)
    if given.sway is None and not unbraced and any(each is not None for each in of_a_storey):
        detail = "A storey's data does not tell Eurocode 2 whether the column is unbraced: say so."
        raise RefusalError.at(f"{pointer}/sway", detail)
    k, choices = _length_factor(given, unbraced, pointer), given.choices
    storey_load = share_of_sum_Pc(given, greatest_P, pointer) or given.Q or 0.0  # H.7, H.8
    return Span(
        lu=given.lu,
        k=k,
        k_nonsway=_braced_factor(given, pointer) if unbraced else k,
        sway=unbraced,
        storey_load=storey_load if unbraced or storey_load >= NEGLIGIBLE_SWAY else 0.0,
        storey_given=given.Q is not None or given.sum_Pu is not None,
        uniform_moment=given.transverse_load,
        transverse_load=given.transverse_load,
        choices=replace(choices, creep=ASSUMED_CREEP) if choices.creep is None else choices,
        greatest_creep=GREATEST_CREEP if choices.creep is None else choices.creep,
    )
