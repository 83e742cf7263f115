"""The verdict on one member's ties alone, with the spacing that they need."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.checks.column_result import ColumnResult
from service.checks.member.statics import missing_shears
from service.checks.member.tie_spacing import TieReview, Ties
from service.codes.protocol import ColumnRules
from service.model import meanings
from service.model.findings import Check, Omission, all_ok, checks_of_one
from service.model.loads import MemberLoads
from service.model.measures import OnWire
from service.model.member import Members
from service.model.verdict import Judged, judge


@dataclass(frozen=True, kw_only=True)
class TieSpacing(Judged, Ties, ColumnResult):
    ok: Annotated[bool, "Whether every one of `checks` is met. See `verdict` for the rest."]
    checks: Annotated[list[Check], meanings.CHECKS]
    review: Annotated[TieReview, OnWire.UNSENT]


def tie_spacing(
    rules: ColumnRules, loads: MemberLoads | None, clear_height: float | None, minimum_shear: bool
) -> TieSpacing:
    acting = loads or MemberLoads.of_ends([None], np.zeros(1), np.zeros((2, 2, 1)))
    height = np.array([clear_height or np.nan])
    member = Members(acting, np.array([len(acting)]), [(None, None)], height, loads is not None)
    review = TieReview(rules, member, minimum_shear)
    checks = checks_of_one(review.checks, acting.names)
    omissions = review.not_checked + missing_shears(rules, member, np.array([all_ok(checks)]))
    if not rules.column.transverse.spacing:  # the ties are asked for, and so are their crossties
        omissions = [Omission(o.name, o.reason) if o.name == "crossties" else o for o in omissions]
    return TieSpacing(
        **vars(review.ties),
        ok=all_ok(checks),
        checks=checks,
        review=review,
        **judge(fails=not all_ok(checks), omissions=omissions),
        code=rules.code.name,
        rules=rules,
        warnings=rules.material_warnings() + review.needs.warnings,
    )
