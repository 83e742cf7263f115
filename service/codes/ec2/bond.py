"""Bond, and the lengths of anchorages and laps (8.4, 8.7.3).

Only alpha6 is applied. The other factors can only shorten a length, and are 1 in compression.
"""

import numpy as np

from service.codes.ec2.materials import NORMAL_STRENGTH, Annex
from service.codes.splice_steps import as_number, step
from service.model.customary import MM, MPA, mm, mpa
from service.model.working.figures import greatest, least, root

STRONGEST_IN_BOND = mpa(60)  # stronger concrete is more brittle (8.4.2(2))
POOR_BOND = 0.7  # eta1


def bond_strength(annex: Annex, fck: float, diameter: float) -> float:
    """fbd in good conditions, which a vertical bar always has (8.2, with Table 3.1)."""
    if (like := fck) > STRONGEST_IN_BOND:
        fck = step(like, "f_ck,b", least(fck, STRONGEST_IN_BOND), "As counted in bond", "8.4.2(2)")
    if fck <= NORMAL_STRENGTH:
        fctm = 0.3 * (fck / MPA) ** (2 / 3) * MPA
    else:
        fctm = 2.12 * as_number(np.log(1.8 + fck / MPA / 10)) * MPA
    fctm = step(like, "f_ctm", fctm, "Mean tensile strength", "Table 3.1")
    gamma_c = step(like, "γ_c", annex.gamma_c, "Factor on concrete", "2.4.2.4")
    fctd = step(like, "f_ctd", 0.7 * fctm / gamma_c, "Design tensile strength", "3.1.6(2)")
    eta2 = 1.0, "Bars up to 32 mm"
    if diameter > 32:
        eta2 = max(132 - diameter / MM, 1.0) / 100, "Bars above 32 mm"
    fbd = 2.25 * step(diameter, "η_2", *eta2, "8.4.2(2)") * fctd
    return step(diameter, "f_bd", fbd, "Bond strength; η_1 is 1 in vertical bars", "8.4.2(2)")


def basic_length(annex: Annex, fck: float, diameter: float, stress: float) -> float:
    """The basic anchorage length, lb,rqd (8.3)."""
    length = diameter / 4 * stress / bond_strength(annex, fck, diameter)
    return step(diameter, "l_b,rqd", length, "Basic anchorage length", "8.4.3(2)")


def anchorage_length(basic: float, diameter: float) -> float:
    """The design anchorage length, lbd (8.4, 8.6, 8.7)."""
    length = greatest(basic, 10 * diameter, mm(100))
    return step(diameter, "l_bd", length, "Anchorage, with α_1 to α_5 taken as 1", "8.4.4")


def share_factor(share_lapped: float) -> float:
    """alpha6, for the share of the bars that is lapped at one level (8.7.3(1))."""
    factor = least(1.5, greatest(1.0, root(share_lapped / 0.25)))
    return step(share_lapped, "α_6", factor, "For the share that is lapped", "8.7.3(1)")


def lap_length(basic: float, diameter: float, share_lapped: float) -> float:
    """The design lap length, l0 (8.10, 8.11)."""
    length = greatest(share_factor(share_lapped) * basic, 15 * diameter, mm(200))
    return step(diameter, "l_0", length, "Lap, with α_1 to α_5 taken as 1", "8.7.3(1)")
