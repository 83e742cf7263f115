"""Which of a model's combinations are for strength, by the factors that they put on its loads."""

from collections import defaultdict
from typing import NamedTuple

from service.readers.csi.combinations import Parts, worked_out
from service.readers.csi.earthquake import is_earthquake
from service.readers.csi.model import Loading, Term
from service.readers.csi.records import fold

_FACTORED = 1.19  # above the dead load of any allowable-stress combination
_LONG_TERM = 1.9  # from which a factor on the dead load is for deflection
_RELIEVING = (0.75, 0.95)
_MOST_ENVELOPES = 100  # that are listed for one combination


class _Factors(NamedTuple):
    """The greatest factor on a load of each kind."""

    dead: float = 0.0
    earthquake: float = 0.0
    other: float = 0.0


def _greatest(parts: Parts[_Factors]) -> _Factors:
    scaled = ([abs(factor or 0) * each for each in part] for factor, part in parts)
    return _Factors(*map(max, zip(_Factors(), *scaled, strict=True)))


def _is_for_strength(factors: _Factors, *, unit_earthquake: bool) -> bool:
    dead, earthquake, other = factors
    if not 0 < dead < _LONG_TERM:
        return False
    relieves = _RELIEVING[0] <= dead <= _RELIEVING[1] and other + earthquake > 0
    is_seismic = earthquake >= 1 and (dead != 1 or unit_earthquake)
    return max(factors) >= _FACTORED or relieves or is_seismic


def strength_combinations(loading: Loading, *, unit_earthquake: bool) -> dict[str, list[str]]:
    """Each of them, with its twins and the envelopes that hold it. A part of a greater sum is none.

    With `unit_earthquake`, the code adds earthquake to the dead load with no factor on either.
    """

    def of_pattern(name: str) -> _Factors:
        kind = fold(loading.pattern_types.get(name, "dead"))  # one of no type may be
        if is_earthquake(kind):
            return _Factors(earthquake=1)
        return _Factors(dead=1) if "dead" in kind else _Factors(other=1)

    def of_case(name: str) -> _Factors:
        if name in loading.seismic_cases or is_earthquake(loading.case_types.get(name, "")):
            return _Factors(earthquake=1)
        terms = loading.case_patterns.get(name)
        return (
            _greatest([(t.factor, of_pattern(t.name)) for t in terms])
            if terms
            else of_pattern(name)
        )

    factors = worked_out(loading, of_case, lambda _, parts: _greatest(parts))
    envelopes = {n for n, kind in loading.combination_types.items() if fold(kind).startswith("env")}
    within, in_a_sum = defaultdict(list), set()
    for name, terms in loading.combinations.items():
        for term in (term for term in terms if not term.is_case):
            if name not in envelopes and len(terms) > 1:
                in_a_sum.add(term.name)
            elif term.factor == 1:
                within[term.name].append(name)

    def make_up(name: str) -> tuple[bool, frozenset[Term]]:
        return name in envelopes, frozenset(loading.combinations[name])

    twins = defaultdict(list)  # as a program makes for slabs, walls and frames
    for name in loading.combinations:
        twins[make_up(name)].append(name)

    def holding(name: str) -> list[str]:
        found = list(dict.fromkeys([name, *twins[make_up(name)][: _MOST_ENVELOPES - 1]]))
        for each in found:
            found += [n for n in within[each][: _MOST_ENVELOPES - len(found)] if n not in found]
        return found[1:]

    def is_one(name: str) -> bool:
        return _is_for_strength(factors.get(name, _Factors()), unit_earthquake=unit_earthquake)

    def is_made_of_others(name: str) -> bool:
        terms = loading.combinations[name]
        only_names = name in envelopes or len(terms) == 1
        return only_names and all(t.factor == 1 and t.name in loading.combinations for t in terms)

    return {
        name: holding(name)
        for name in loading.combinations
        if is_one(name) and not (is_made_of_others(name) or name in in_a_sum)
    }
