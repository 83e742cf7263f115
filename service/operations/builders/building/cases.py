"""What the model says of a force table's cases: their types, their signs, and which hold E."""

from collections.abc import Collection

import numpy as np

from schemas.fields import Json
from schemas.request import Request
from service.checks.member import service_loads
from service.core.arrays import Mask
from service.model.findings import Fault, Notice, Omission, RefusalError
from service.model.loads import LATERAL
from service.model.verdict import OpenItem
from service.model.wording import listed as in_words
from service.operations.builders.column import code_of
from service.readers.tables.combining import Combined, combine
from service.readers.tables.envelopes import with_unnamed_envelopes, with_unsigned
from service.readers.tables.forces import ForceTable
from service.readers.tables.labels import normal_form
from service.readers.tables.left_out import NamedCases


def _with_earthquake(table: ForceTable, names: Collection[str]) -> Mask:
    """Whether each case holds earthquake: those that `seismic_cases` names, or else all."""
    if not names or table.sheet.header.layout == "piers":
        return np.ones(len(table.cases), bool)
    named = NamedCases(list(map(normal_form, names)))
    named.take_literally(table.cases)
    holds, checked = np.zeros(len(table.cases), bool), np.unique(table.case)
    holds[checked] = [named.includes(table.cases[at]) for at in checked]
    new = set(table.new_cases)  # which the model cannot speak for
    holds |= [case.name in new for case in table.cases]
    if absent := named.unmatched:
        found = list(dict.fromkeys(table.cases[at].name for at in checked))
        detail = f"No case {in_words(absent)} is checked. These are: {in_words(found)}."
        raise RefusalError(Fault("/seismic_cases", detail, found))
    return holds


def factored_loads(request: Request, table: ForceTable) -> Combined:
    if "case_types" not in request.data:
        return Combined(table, _with_earthquake(table, request.data.get("seismic_cases", ())), [])
    types = {normal_form(name): kind for name, kind in request.data["case_types"].items()}
    return combine(table, types, code_of(request), request.limits)


def _may_be_loads(data: Json, table: ForceTable) -> bool:
    """Whether a case with no type may be a load that the combinations should have held."""
    untyped, known = set(table.skipped_cases), set(map(normal_form, data.get("skip_cases", ())))
    return any(
        not (case.is_combination or case.is_mode_shape) and case.names.isdisjoint(known)
        for case in table.cases
        if (case.written or case.name) in untyped
    )


def notes_on_combining(request: Request, table: ForceTable) -> tuple[list[Notice], list[Omission]]:
    if not (types := set(request.data.get("case_types", {}).values())):
        return [], []
    warnings = code_of(request).combinations(types).warnings
    omissions = service_loads.omissions({kind: [] for kind in types})
    if "L" in types:
        reason = "All cases of type L act together: patterns of live load are not tried."
        omissions.append(Omission("pattern_live_load", reason))
    if types.intersection(LATERAL):
        reason = (
            "In a sway frame, gravity is taken to cause no sway about an axis that W or E bends."
        )
        omissions.append(Omission("gravity_sway", reason))
    if untyped := table.skipped_cases:
        name = "untyped_cases"
        reason = f"These have no type in 'case_types', and are not checked: {in_words(untyped)}."
        warnings.append(Notice(name, reason))
        remedy = "Give each a type, or name those that are no loads to design for as 'skip_cases'."
        is_open = _may_be_loads(request.data, table)
        omissions.append(OpenItem(name, reason, remedy) if is_open else Omission(name, reason))
    return warnings, omissions


def open_for_absent_cases(data: Json, table: ForceTable) -> list[OpenItem]:
    """Leave all open if a combination that is expected is neither checked nor set aside."""
    if "expected_cases" not in data or data.keys() & {"cases", "case_types"}:
        return []
    checked = {name for case in table.used_cases for name in case.names}
    known = checked.union(map(normal_form, data.get("skip_cases", ())))
    absent = [
        each["name"]
        for each in data["expected_cases"]
        if normal_form(each["name"]) not in known
        and checked.isdisjoint(map(normal_form, each.get("within", ())))
    ]
    reason = f"The forces lack these strength combinations of the model: {in_words(absent, 5)}."
    remedy = "Export them too, or name all that you design for as 'cases' (--cases)."
    return [OpenItem("absent_combinations", reason, remedy)] if absent else []


def with_envelopes(data: Json, table: ForceTable) -> tuple[ForceTable, list[Notice]]:
    unnamed: list[str] = []
    if "case_types" not in data:  # where a repeated place leaves its member not checked
        table, unnamed = with_unnamed_envelopes(table)
    message = f"These give each place twice, and are taken as Max and Min: {in_words(unnamed, 5)}."
    unsigned = list(map(normal_form, data.get("envelope_cases", ())))
    return with_unsigned(table, unsigned), [Notice("unnamed_envelope", message)] if unnamed else []
