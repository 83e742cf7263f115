"""The working of a column's areas and materials, and of the limits on its bars."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from math import isclose

from service.codes.common.clearances import diameters_as_one
from service.codes.protocol import ColumnRules
from service.model.findings import Check
from service.model.working.figures import Traced, given, value_of
from service.model.working.parts import Comparison, Part, concluded

# A check's meaning. If it rests on a measure of the drawn section: that one's symbol, and what it is.
_MEANINGS = {
    "min_fc": "Least concrete strength",
    "max_fc": "Greatest concrete strength",
    "min_steel_ratio": "Least steel",
    "max_steel_ratio": "Most steel",
    "bar_size": "Least bar",
    "bar_grade": "Grade of the bars",
    "bar_count": "Least number of bars",
    "clear_spacing": "Least clear spacing",
    "max_clear_spacing": "Greatest clear spacing",
    "cover": "Cover to the ties",
    "bar_cover": "Cover to the bars",
    "bundle_size": "Bars in a bundle",
    "bundle_diameter": "Size of a bundle",
    "corners_without_bars": "A bar in each corner",
}
_MEASURES = {
    "bar_count": ("n_places", "bundles and lone bars"),
    "clear_spacing": ("s_clear", "the tightest gap between bars, as drawn"),
    "max_clear_spacing": ("s_wide", "the widest gap between bars, as drawn"),
    "cover": ("c_t", "the least, as drawn"),
    "bar_cover": ("c_b", "the tightest, as drawn"),
    "bundle_size": ("n_bundle", "in the largest"),
    "bundle_diameter": ("d_bundle", "of one bar with the largest bundle's area"),
    "corners_without_bars": ("n_bare", "corners of the outline with no bar"),
}


def work_materials(rules: ColumnRules) -> Part:
    figures = rules.figures
    lines = [figures.Ag, figures.Ast, figures.rho, figures.fy, *rules.section_working.materials]
    return Part("Section and materials", lines)


def _provided(rules: ColumnRules, check: Check) -> Traced:
    figures, name = rules.figures, check.name
    if name == "bar_count" and figures.bar_count.value == check.provided:
        return figures.bar_count
    if name == "bar_grade":
        capped = figures.fy.formula is not None
        return (
            given(f"{figures.fy.symbol},spec", check.provided, "stress") if capped else figures.fy
        )
    if name in _MEASURES:
        symbol, source = _MEASURES[name]
        return given(symbol, check.provided, check.dimension, source)
    return {"fc": figures.fc, "ratio": figures.rho, "size": figures.smallest_bar}[
        name.rpartition("_")[2]
    ]


def _sizes(rules: ColumnRules) -> Iterator[tuple[Traced, Traced]]:
    """Each size of bar, with the diameter that it counts as: its own, or its bundle's."""
    cage, figures = rules.column.cage, rules.figures
    pairs = zip(cage.diameter.tolist(), diameters_as_one(cage).tolist(), strict=True)
    for own, as_one in sorted(set(pairs), reverse=True):
        known = (each for each in (figures.largest_bar, figures.smallest_bar) if each.value == own)
        bar = next(known, given(figures.bar_symbol, own, "length", "that bar's diameter"))
        bundle = given("d_eq", as_one, "length", "of one bar with its bundle's area")
        yield bar, bundle if as_one > own * 1.001 else bar


def _limit(rules: ColumnRules, check: Check, P: float) -> Traced:
    working, tie = rules.bar_working, rules.figures.tie_diameter

    def at_the_tightest_bar(limit: Callable[[Traced, Traced], Traced]) -> Traced:
        limits = [limit(*size) for size in _sizes(rules)]
        return next((each for each in limits if isclose(value_of(each), check.limit)), limits[0])

    match check.name:
        case "min_steel_ratio":
            return working.least_ratio(P) or check.limit
        case "clear_spacing":
            return at_the_tightest_bar(lambda _, as_one: working.clear_spacing(as_one))
        case "cover":
            return working.cover(tie, tie)
        case "bar_cover":
            return at_the_tightest_bar(working.cover)
    return check.limit


def work_bars(rules: ColumnRules, checks: Sequence[Check], P: float) -> list[Part]:
    """Work the checks of `member_checks` or `bar_checks`, whose greatest axial load is P."""
    prose = rules.code.language.prose

    def conclusion(check: Check) -> Comparison:
        provided, limit = _provided(rules, check), _limit(rules, check, P)
        return concluded(prose(_MEANINGS[check.name]), check, provided, limit)

    by_load = sorted(checks, key=lambda check: check.load is not None)
    return [
        Part(
            "Bars and materials" if load is None else "Least steel",
            [*map(conclusion, own)],
            load,
            name,
        )
        for (load, name), own in groupby(by_load, lambda check: (check.load, check.load_name))
    ]
