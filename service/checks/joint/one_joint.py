"""The verdict on one joint that is described by itself."""

from dataclasses import dataclass, replace
from typing import Annotated, NamedTuple

import numpy as np

from service.checks.column_result import ColumnResult
from service.checks.joint.results import JointResult, JointTies
from service.checks.joint.verdicts import JointVerdicts, closest_ties, not_built
from service.codes.joint_figures import LoadedColumn
from service.codes.joints import ColumnAtJoint
from service.model import meanings
from service.model.building.column_type import Framing
from service.model.findings import Check, Omission, all_ok, at_most
from service.model.joint import JointSite, JointSites
from service.model.measures import Maybe, OnWire
from service.model.verdict import Judged, OpenItem, judge

_NEVER_CHECKED = [
    Omission("columns", "The columns' own strength and detailing are for /column-check."),
    Omission("beams", "The beams, and the punching of a slab, are not checked."),
    Omission(
        "beam_bars", "Beam bars are checked for anchorage only in a special frame, by bar_size."
    ),
]
_NO_STEEL = OpenItem(
    "beam_steel",
    "A beam gives no steel, so the forces that it puts on the joint are not known.",
    "Give each beam's top_steel and bottom_steel. beam_steel_limit is the most that will do.",
)
_NO_SPACING = OpenItem(
    "joint_ties",
    "The joint needs ties, and no spacing is given.",
    "Give tie_spacing, within ties.max_spacing.",
)
_NO_SEISMIC_LOAD = OpenItem(
    "seismic_loads",
    "No load is seismic, so the columns' strength is taken under all the loads.",
    "Add the combinations that hold earthquake, or mark them as seismic.",
)


class JointBasis(NamedTuple):
    """What a joint was worked from."""

    verdicts: JointVerdicts
    below: LoadedColumn
    above: LoadedColumn | None


@dataclass(frozen=True, kw_only=True)
class JointCheck(Judged, JointResult, ColumnResult):
    ratio: Annotated[
        Maybe[float],
        "The greatest in joint shear or for the strong column; above 1 fails. Null with neither.",
    ]
    failed: Annotated[list[str], meanings.FAILED]
    basis: Annotated[JointBasis | None, OnWire.UNSENT]  # None where the code has no joints


def _greatest_ratio(joint: JointResult) -> float:
    axes = [axis for axis in (joint.x, joint.y) if axis]
    strong = [axis.strong_column for axis in axes if axis.strong_column]
    ratios = [axis.ratio for axis in axes] + [each.ratio for each in strong if not each.waived]
    return float(np.fmax.reduce([np.nan, *ratios]))


def _tie_checks(ties: JointTies | None, spacing: float | None) -> list[Check]:
    if not (ties and spacing):
        return []
    return [at_most("joint_tie_spacing", ties.clause, spacing, ties.max_spacing, "length")]


def _checked(
    site: JointSite, below: LoadedColumn, above: LoadedColumn | None, spacing: float | None
) -> tuple[JointResult, list[Omission], JointBasis | None]:
    code, column = below.rules.code, below.rules.column
    if not (rules := code.joint_rules):
        return JointResult(ok=True, checks=[]), [not_built(code)], None
    sites = JointSites.of_one(Framing(column.frame, column.resists_earthquake), site)
    demand = rules.demand(sites)
    lower = rules.column(*below, demand, np.arange(1))
    upper = rules.column(*above, demand, np.arange(1)) if above else ColumnAtJoint.filled(1, 0.0)
    verdicts = JointVerdicts(rules, sites, demand, lower, upper)
    limits = rules.tie_limits(below.rules, np.maximum(lower.P, upper.P), demand.tie_zones)
    (joint,) = verdicts.results(closest_ties(limits, 1))
    checks = joint.checks + _tie_checks(joint.ties, spacing)
    lacking = (
        (_NO_STEEL, verdicts.lack_steel[0]),
        (_NO_SPACING, joint.ties and not spacing),
        (_NO_SEISMIC_LOAD, column.frame == "special" and not below.member.loads.seismic.any()),
    )
    omissions = [*verdicts.omissions, *(item for item, lacks in lacking if lacks)]
    return (
        replace(joint, checks=checks, ok=all_ok(checks)),
        omissions,
        JointBasis(verdicts, below, above),
    )


def joint_check(
    site: JointSite, below: LoadedColumn, above: LoadedColumn | None, tie_spacing: float | None
) -> JointCheck:
    """Check a joint. Its ties are those of the column below, at `tie_spacing` if that is given."""
    rules = below.rules
    spacing = tie_spacing or rules.column.transverse.spacing
    joint, omissions, basis = _checked(site, below, above, spacing)
    warnings = rules.material_warnings() + (above.rules.material_warnings() if above else [])
    return JointCheck(
        **vars(joint),
        ratio=_greatest_ratio(joint),
        failed=[check.name for check in joint.checks if not check.ok],
        **judge(fails=not joint.ok, omissions=[*omissions, *_NEVER_CHECKED]),
        code=rules.code.name,
        rules=rules,
        basis=basis,
        warnings=list(dict.fromkeys(warnings)),
    )
