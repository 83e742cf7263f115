"""The working of a factored load from the service loads that make it."""

from collections.abc import Sequence

import numpy as np

from service.checks.member.service_loads import cases, sway_part
from service.codes.protocol import ColumnRules
from service.core.arrays import Floats
from service.model.loads import ServiceLoads
from service.model.member import Members
from service.model.working.figures import given, held_to, named
from service.model.working.parts import Line, Part, Table

_ENDS = [f"{axis},{end}" for axis in "xy" for end in ("top", "bottom")]


def _table(
    head: list[tuple[str, str]], labels: Sequence[str], terms: Floats, totals: Floats
) -> list[Table]:
    """The terms of each sum, less the sums that nothing adds to or that the check does not use."""
    kept = np.flatnonzero(terms.any(axis=0) & ~np.isnan(totals))
    figures = np.vstack([terms, totals])[:, kept].tolist()
    rows = [[label, *row] for label, row in zip([*labels, "Sum"], figures, strict=True)]
    heads = [("Load, factored", None), *(head[at] for at in kept)]
    return [Table(heads, rows, has_total=True)] if len(kept) else []


def work_combination(
    rules: ColumnRules, service: ServiceLoads, member: Members, load: int, *, is_bent: bool
) -> Part:
    """Add up one of a member's loads from the `service` loads that were combined into them.

    Its sway parts and its sustained share are shown only if its bending is worked.
    """
    loads = member.loads
    _, terms, axial = list(cases(rules.code, service))[load]
    labels = [f"{'−' * (factor < 0)}{abs(factor):g} × {each.label}" for factor, _, each in terms]
    factors, P = np.array([[factor] for factor, _, _ in terms]), rules.figures.axial_symbol
    forces = [
        [force, *each.moments.ravel(), *np.nan_to_num(each.shears)]
        for (_, _, each), force in zip(terms, axial, strict=True)
    ]
    head = [(P, "force"), *((f"M_{end}", "moment") for end in _ENDS)]
    head += [("V_x", "force"), ("V_y", "force")]
    totals = np.array([loads.P[load], *loads.moments[..., load].ravel(), *loads.shears[:, load]])
    factored = factors * forces

    creep = rules.axis_steps.symbols.creep
    creeps = creep and is_bent and member.spans and 0 < loads.sustained[load] < 1
    lasting = factored[:, 0] * [each.sustained for _, _, each in terms]
    if creeps:
        head.append(("P_sus", "force"))
        factored, totals = np.column_stack([factored, lasting]), np.append(totals, lasting.sum())
    lines: list[Line] = [*_table(head, labels, factored, totals)]

    sway = [sway_part(kind, each).ravel() for _, kind, each in terms]
    head = [(f"Sway part of M_{end}", "moment") for end in _ENDS]
    sways = np.repeat([bool(is_bent and span and span.sway) for span in member.bracing[0]], 2)
    lines += _table(head, labels, factors * sway * sways, loads.sway[..., load].ravel())

    if creeps:
        source = "the sustained parts: all of D and L, unless a share is given"
        sustained = given("P_sus", lasting.sum(), "force", source)
        share = sustained / given(P, loads.P[load], "force", "the sum")
        lines.append(held_to(named(creep, share, "Sustained share"), loads.sustained[load]))
    return Part(
        f"Load combination ({rules.code.clauses['combinations']})", lines, load, loads.names[load]
    )
