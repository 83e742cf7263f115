"""The fields of a request that say which of a table's cases to check, and what is in them."""

from collections.abc import Iterable

from schemas.fields import Json
from schemas.fields.base import LONGEST_TEXT
from service.codes.protocol import DesignCode
from service.readers.csi import combinations, earthquake
from service.readers.csi.model import Loading
from service.readers.csi.notes import Notes
from service.readers.csi.strength_combinations import strength_combinations
from service.readers.imported import ImportOptions
from service.readers.tables.labels import Case, normal_form
from service.readers.tables.left_out import NamedCases

_MOST_CASES = 10_000  # in one list of a request


def _sendable(names: Iterable[str]) -> list[str]:
    fit = [name for name in dict.fromkeys(names) if name.strip() and len(name) <= LONGEST_TEXT]
    return fit[:_MOST_CASES]


def _expected(loading: Loading, code: DesignCode) -> Json:
    found = strength_combinations(loading, unit_earthquake=not code.has_seismic_categories)
    expected = [
        {"name": name} | ({"within": within} if (within := _sendable(found[name])) else {})
        for name in _sendable(found)
    ]
    return {"expected_cases": expected} if expected else {}


def to_check(loading: Loading, code: DesignCode, notes: Notes) -> Json:
    if not (cases := list(dict.fromkeys(loading.for_design))):
        message = "No combination is marked for concrete design. Unless you give cases, every"
        notes.warn("no_design_combinations", f"{message} combination of the forces is checked.")
        return _expected(loading, code)
    marked = set(cases)
    if unmarked := [name for name in loading.combinations if name not in marked]:
        reason = "Unless you give cases, combinations not marked for concrete design are left out:"
        notes.omit("unmarked_combinations", reason, *unmarked, warn=False)
    if loading.adds_defaults:
        notes.leave_open(
            "automatic_combinations",
            "The program also designs for combinations of its own, which the file does not list.",
            remedy="Add them to the model and export it again, or name the combinations to check.",
        )
    known = [*loading.combinations, *loading.cases, *loading.pattern_types]
    fields = {"cases": cases, "skip_cases": _sendable(n for n in known if n not in marked)}
    seismic = earthquake.seismic_combinations(loading, cases)
    if earthquake.shows_earthquake(loading) and 0 < len(seismic) < len(cases):
        fields["seismic_cases"] = seismic
    return fields


def what_they_hold(loading: Loading) -> Json:
    fields: Json = {}
    if unsigned := _sendable(combinations.unsigned(loading)):
        fields["envelope_cases"] = unsigned
    factors = combinations.self_weight_factors(loading)
    if weighty := _sendable(name for name, factor in factors.items() if 0 < abs(factor) < 1000):
        fields["self_weight"] = {name: factors[name] for name in weighty}
    return fields


def sway_in_the_forces(
    loading: Loading, options: ImportOptions, notes: Notes, has_geometry: bool
) -> Json:
    """Only the cases that are checked count: the user's, or else the file's."""
    if options.cases:
        checked = _matching(options, [*loading.combinations, *loading.cases])
    else:
        checked = loading.for_design or list(loading.combinations)
    if not (holds := combinations.hold_p_delta(loading, checked)):
        if loading.preset_p_delta or loading.p_delta_cases:
            said = "The model has a P-delta analysis, but not in every case that is checked."
        elif loading.preset_p_delta is None:
            said = "The model does not say whether it has a P-delta analysis."
        else:
            said = "The model has no P-delta analysis."
        outcome = "Members are taken as braced, and no sway is added."
        if has_geometry:
            outcome = "Each storey's sway is judged from the structure, where that is possible."
        notes.warn("no_p_delta", f"{said} {outcome}")
    return {"second_order": holds}


def _matching(options: ImportOptions, known: list[str]) -> list[str]:
    """The known names that are among the user's cases, and those of her cases that match none."""
    named = NamedCases(list(map(normal_form, options.cases[:_MOST_CASES])))
    cases = [Case.read({"case": normal_form(name)}) for name in known]
    named.take_literally(cases)
    found = []
    for name, case in zip(known, cases, strict=True):
        options.watchdog()
        if named.includes(case):
            found.append(name)
    return [*found, *named.unmatched]
