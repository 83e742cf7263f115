"""The spacing of the column's ties within a joint (15.3, 18.4.4.4, 18.8.3 and 18.14.3)."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from service.codes.aci.column import AciColumn
from service.codes.aci.detailing import seismic, ties
from service.codes.joints import TieZones
from service.codes.transverse import SpacingRule
from service.core.arrays import Floats
from service.model.hoop import outer_hoop
from service.model.tie_set import TieSet, tie_set
from service.model.working.figures import Figure, figure_of


def _cap(column: AciColumn, length: float) -> float:
    """A constant that keeps its unit through `only_for`, where the column is one of figures."""
    return figure_of(length) if isinstance(column.fc, Figure) else length


def _of_any_joint(column: AciColumn, zones: TieZones, width: float) -> list[SpacingRule]:
    """Chapter 15, which waives them where the joint is confined and resists no earthquake."""
    code, has_beams = column.code, np.isfinite(zones.shallowest_beam)
    confined = np.where(has_beams, zones.four_wide_beams, zones.slab_all_round)
    needed = ~confined | column.is_seismic
    half_depth = np.where(has_beams, zones.shallowest_beam / 2, np.nan)
    if code.all_joints_carry_shear:
        clause = code.clause("15.3.1", "")
        own = [SpacingRule("joint_spacing_cap", clause, _cap(column, code.length(8, 200)))]
        own += [] if column.transverse.spiral else ties.spacing_limits(column)
    else:
        clause = "15.4.2"
        per_width = 2 * column.transverse.size.area / width
        own = [
            replace(each, clause=clause) for each in ties.minimum_shear_limits(column, per_width)
        ]
    return [rule.only_for(needed) for rule in [SpacingRule("two_layers", clause, half_depth), *own]]


def _as_in_special_frame(
    column: AciColumn, at_ends: list[SpacingRule], zones: TieZones
) -> Iterator[SpacingRule]:
    """The hoops of the column's ends (18.8.3.1), or half of them between four wide beams."""
    eased = zones.four_wide_beams & (column.frame == "special")
    for rule in at_ends:
        relaxed = 2 * rule.value if rule.name.startswith("confinement") else np.nan
        yield replace(rule, value=np.where(eased, relaxed, rule.value))
    cap = _cap(column, column.code.length(6, 150))
    yield SpacingRule("joint_spacing_cap", "18.8.3.2", cap).only_for(eased)


def limits_with(
    column: AciColumn, zones: TieZones, width: float, at_ends: Callable[[], list[SpacingRule]]
) -> list[SpacingRule]:
    """The limits, given the column's greatest width and those on a special frame's end hoops."""
    found, newer = _of_any_joint(column, zones, width), column.code.all_joints_carry_shear
    if column.frame == "special" or (column.frame == "gravity" and not newer):
        return [*found, *_as_in_special_frame(column, at_ends(), zones)]
    if column.frame in ("intermediate", "gravity") and newer:
        ends = seismic.intermediate(column, np.inf).end_limits
        return found + [replace(rule, clause="18.4.4.4") for rule in ends]
    return found


def hoops_as_given(column: AciColumn) -> TieSet:
    return tie_set(column, outer_hoop(column), column.transverse.crossties or ())


def spacing_limits(column: AciColumn, P: Floats, zones: TieZones) -> list[SpacingRule]:
    def at_ends() -> list[SpacingRule]:
        heavy, held = seismic.is_heavily_loaded(column, P), hoops_as_given(column)
        return [
            rule.only_for(heavy == is_heavy)
            for is_heavy in np.unique(heavy).tolist()
            for rule in seismic.special(column, held, P, heavy=is_heavy).end_limits
        ]

    return limits_with(column, zones, max(column.outline.extents), at_ends)
