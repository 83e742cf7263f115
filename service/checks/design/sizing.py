"""Continuous answers: the steel ratio, or the dimension, at which a column just passes."""

from collections.abc import Callable
from dataclasses import replace
from math import exp, log, pi, sqrt

import numpy as np

from service.checks.design.brief import Brief
from service.checks.member.member_strength import member_strength
from service.codes.protocol import ColumnRules
from service.core.solvers.roots import find_roots
from service.model.cage import BarSize

NO_STEEL = 1e-5  # as a ratio; a section needs some for its surface to enclose the origin
TOLERANCE = 1e-7


def least_passing(use: Callable[[float], float], low: float, high: float) -> float | None:
    """The value at which `use` falls to 1, on its safe side; None if even `high` fails."""
    passing = []

    def spare(x: float) -> float:
        used = use(x)
        if used <= 1 + TOLERANCE:
            passing.append(x)
        return 1 / max(used, 1e-9) - 1

    at_high = spare(high)
    if passing and (at_low := spare(low)) < 0:
        a, b, fa, fb = np.array([[low], [high], [at_low], [at_high]])
        find_roots(lambda x, _: np.array([spare(float(x[0]))]), a, b, fa, fb, TOLERANCE)
    return min(passing, default=None)


def with_ratio(rules: ColumnRules, rho: float) -> ColumnRules:
    """The column with the same bar centres, and their areas scaled to a steel ratio."""
    cage = rules.column.cage
    return rules.changed(cage=replace(cage, area=cage.area * (rho / rules.column.rho)))


def _use(brief: Brief, rules: ColumnRules) -> float:
    return float(brief.use(member_strength(rules, brief.members)).max())


def ratio_for_strength(brief: Brief, rules: ColumnRules) -> float:
    """The least steel ratio at which a column that passes would still carry the loads."""
    provided = rules.column.rho
    rho = least_passing(lambda rho: _use(brief, with_ratio(rules, rho)), NO_STEEL, provided)
    return 0.0 if rho == NO_STEEL else rho or provided


def dimension_for(
    brief_at: Callable[[float], Brief], rho: float, low: float, high: float
) -> float | None:
    """The least dimension that carries the loads at a steel ratio.

    It takes the counts that the brief fixes, or else the best of bars on four faces and on two.
    """

    def use_with(brief: Brief, nx: int, ny: int) -> float:
        area = (
            rho
            * brief.blank.column.Ag
            / ((nx if brief.layout.circular else 2 * (nx + ny - 2)) * brief.layout.bundle)
        )
        # No real bar is larger than the largest on offer, so none stands further in.
        diameter = min(sqrt(4 * area / pi), max(size.diameter for size in brief.sizes))
        size = BarSize("", diameter, area)
        if min(brief.spans(size, brief.tie_sizes(size)[0])) <= 0:
            return float("inf")
        rules = brief.column(size, nx, ny)
        return max(_use(brief, rules), float(rules.shear_section_use(brief.members).max()))

    def use(log_size: float) -> float:
        brief = brief_at(exp(log_size))
        usual = [(12, 0)] if brief.layout.circular else [(4, 4), (4, 2), (2, 4)]
        counts = {
            (brief.counts[0] or nx, brief.counts[1] or ny)
            for nx, ny in usual[: 1 if brief.options.equal_faces else None]
        }
        return min(use_with(brief, nx, ny) for nx, ny in counts)

    found = least_passing(use, log(low), log(high))
    return found and exp(found)
