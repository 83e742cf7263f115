"""Which combinations hold earthquake, by the types of the loads that they are made of."""

import re

from service.readers.csi.combinations import worked_out
from service.readers.csi.model import Loading
from service.readers.csi.records import fold

_EARTHQUAKE = re.compile(r"seismic|quake|spec")
_MODES = re.compile(r"(lin)?modal(?!hist)")


def is_earthquake(kind: str) -> bool:
    """Whether a pattern's or a case's type is that of an earthquake."""
    return bool(_EARTHQUAKE.search(fold(kind)))


def shows_earthquake(loading: Loading) -> bool:
    types = [*loading.pattern_types.values(), *loading.case_types.values()]
    return bool(loading.seismic_cases) or any(map(is_earthquake, types))


def may_hold_earthquake(loading: Loading) -> bool:
    cases = [
        case for case in loading.cases if not _MODES.match(fold(loading.case_types.get(case, "")))
    ]
    return not cases or shows_earthquake(loading) or not all(_is_free(c, loading) for c in cases)


def _is_free(case: str, loading: Loading) -> bool:
    """Whether the file shows that a case holds no earthquake."""
    kind = fold(loading.case_types.get(case, "static"))
    terms = loading.case_patterns.get(case, [])
    patterns = [fold(loading.pattern_types.get(term.name, "")) for term in terms]
    known = bool(patterns) and all(patterns) and "static" in kind
    return (
        known and case not in loading.seismic_cases and not any(map(_EARTHQUAKE.search, patterns))
    )


def seismic_combinations(loading: Loading, names: list[str]) -> list[str]:
    """Of the `names`, all but those that are shown to hold no earthquake."""
    free = worked_out(
        loading,
        lambda case: _is_free(case, loading),
        lambda _, parts: all(is_free for _, is_free in parts),
    )
    return [name for name in names if not free.get(name)]
