"""A column's axial load through a floor of weaker concrete (15.5)."""

import numpy as np

from service.codes.aci.materials import BLOCK_INTENSITY
from service.codes.aci.strength import Strength
from service.codes.joints import Floors
from service.core.arrays import Floats
from service.model.findings import ROUNDING


def restrained_fc(fc: float, floor: Floats) -> Floats:
    """The strength that counts where the floor restrains the joint on all four sides."""
    return np.minimum(fc, 0.75 * np.minimum(fc, 2.5 * floor) + 0.35 * floor)


def effective_fc(strength: Strength, floors: Floors) -> Floats:
    """The concrete strength that the column has within each floor; NaN unless the floor is weak."""
    fc, floor = strength.column.fc, floors.fc
    is_weak = floor < strength.column.code.weak_floor_share * fc * (1 - ROUNDING)
    return np.where(is_weak, np.where(floors.surround, restrained_fc(fc, floor), floor), np.nan)


def capped_strength(
    usable: float, fc: Floats, area: float, fy: float, Ast: float, *, deduct: bool
) -> Floats:
    """The usable share of Po (22.4.2), in concrete of this strength."""
    return usable * (BLOCK_INTENSITY * fc * (area - Ast * deduct) + fy * Ast)


def _with_steel(strength: Strength, fc: Floats, Ast: float) -> Floats:
    usable, deduct = strength.phiPn_max / strength.Po, strength.column.deduct_displaced
    area = strength.effective_area
    return capped_strength(usable, fc, area, strength.axial_fy, Ast, deduct=deduct)


def axial_strength(strength: Strength, floors: Floors) -> Floats:
    """The cap of 22.4.2.1 with the effective f'c; infinite unless the floor is weak."""
    found = _with_steel(strength, effective_fc(strength, floors), strength.column.Ast)
    return np.where(np.isnan(found), np.inf, found)


def least_steel(strength: Strength, P: Floats, floors: Floors) -> Floats:
    fc, Ag = effective_fc(strength, floors), strength.column.Ag
    concrete, all_steel = _with_steel(strength, fc, 0.0), _with_steel(strength, fc, Ag)
    return np.fmax((P - concrete) / (all_steel - concrete) * Ag, 0.0)
