"""Slenderness by the moment magnifier method (6.2.5, 6.6.4).

The printed sign of M1/M2 flipped in 2014. Here `q` is positive in single curvature in all editions.
"""

import numpy as np

from service.codes.aci.edition import Edition
from service.codes.common.spans import StoreyRule
from service.core.arrays import Floats

SWAY_LIMIT = 22.0  # of k lu / r (6.2.5.1(a))
SECOND_ORDER_LIMIT = 1.4  # 6.2.5.3
STOREY_RULE = StoreyRule(  # 6.6.4.3(b), 6.6.4.6.2
    nonsway_Q=0.05, greatest_Q=1 / 3, beyond_greatest_Q="1 / (1 - Q) holds only up to 1.5."
)


def braced_limit(q: Floats) -> Floats:
    """The k lu / r up to which slenderness may be neglected (6.2.5.1(b), (c))."""
    return np.minimum(34 - 12 * q, 40.0)


def moment_gradient_factor(code: Edition, q: Floats) -> Floats:
    """Cm, from the ratio of the end moments (6.6.4.5.3)."""
    Cm = 0.6 + 0.4 * q
    return np.maximum(Cm, code.least_Cm) if code.least_Cm else Cm


def least_eccentricity(code: Edition, depth: float) -> float:
    """M2,min over Pu (6.6.4.5.4)."""
    return code.length(0.6, 15) + 0.03 * depth


def along_length_limit(axial_share: Floats) -> Floats:
    """The lu / r past which a sway column is magnified along its length, up to 318-05 (10.13.5).

    Since then it always is (6.6.4.6.4). `axial_share` is Pu / (f'c Ag).
    """
    limit: Floats = 35 / np.sqrt(np.maximum(axial_share, 1e-12))
    return limit
