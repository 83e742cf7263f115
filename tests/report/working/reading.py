"""A checker's reading of a printed calculation: the page's text alone, a calculator, and pint.

It shares no code with the service, so it finds a formula that does not give its printed result.
"""

import math
import re
from dataclasses import dataclass, field
from functools import cache
from html import unescape

import pint

_REGISTRY = pint.UnitRegistry()
_PINT_NAMES = {"lb": "lbf", "tonf": "metric_ton_force", "ksf": "kip/ft**2", "psf": "lbf/ft**2"}
_PINT_NAMES |= {"in": "inch", "kN": "kilonewton", "N": "newton"}
_NUMBER = r"\d+(?:,\d{3})*(?:\.\d+)?(?:e[+−]\d+)?"
_UNIT = r"\u00a0(/?[A-Za-z][A-Za-z²³⁴⁶/-]*)"
_RESULT = re.compile(rf"(−?{_NUMBER})(?:{_UNIT})?")
_POWERS = {"²": "**2", "³": "**3", "⁴": "**4", "⁶": "**6"}


@cache
def _unit(name):
    spelled = re.sub("[A-Za-z]+", lambda word: _PINT_NAMES.get(word[0], word[0]), name)
    spelled = re.sub("[²³⁴⁶]", lambda power: _POWERS[power[0]], spelled).replace("-", "*")
    return _REGISTRY.Quantity(f"1{spelled}" if spelled[0] == "/" else spelled).to_base_units() * 1.0


def _plain(function):
    return lambda value: function(_REGISTRY.Quantity(value).m_as("dimensionless"))


_CALCULATOR = {
    "__builtins__": {},
    "unit": _unit,
    "sqrt": lambda value: value**0.5,
    "min": lambda *terms: min(terms) + 0 * sum(terms),  # so that a zero takes the others' unit
    "max": lambda *terms: max(terms) + 0 * sum(terms),
    "abs": abs,
    "pi": math.pi,
    "ln": _plain(math.log),
    **{
        name: _plain(getattr(math, name)) for name in ("sin", "cos", "tan", "asin", "ceil", "floor")
    },
}


def _number(printed):
    return float(printed.replace(",", "").replace("−", "-"))


def calculate(html):
    """Key a printed expression into a calculator that knows units."""
    units = []

    def unit(name):
        units.append(name)
        return f"unit(names[{len(units) - 1}])"

    def quantity(found):
        return f"({_number(found[1])} * {unit(found[2])})" if found[2] else repr(_number(found[1]))

    keyed = html.replace("<sup>", "**(").replace("</sup>", ")")
    keyed = re.sub(rf"({_NUMBER})(?:{_UNIT})?", quantity, keyed)
    keyed = re.sub(_UNIT, lambda found: f" * {unit(found[1])}", keyed)
    keyed = re.sub(r"\|([^|]*)\|", r"abs(\1)", keyed).replace(" π", " * π").replace("* *", "*")
    for sign, key in {"×": "*", "−": "-", "√": "sqrt", "π": "pi", "°": " * (pi / 180)"}.items():
        keyed = keyed.replace(sign, key)
    keyed = re.sub(r"([*/+(,-]) \* pi", r"\1 pi", keyed)
    return _REGISTRY.Quantity(eval(keyed, _CALCULATOR | {"names": units}))


def _last_place(printed):
    """One unit of the last digit. Results have at least four digits, less their trailing zeros."""
    value = abs(_number(printed))
    digits = len(re.sub(r"e.*|\D", "", printed).strip("0"))
    return 10.0 ** (math.floor(math.log10(value)) + 1 - max(digits, 4)) if value else 1e-9


def _words(html):
    return unescape(re.sub("<[^>]+>", "", html.replace("<sub>", "_")))


def numbers_in(html):
    """The sizes of the numbers in some of a page, to three digits, rounded down and up."""
    text = re.sub(r"<style>.*?</style>|<svg.*?</svg>|<[^>]+>", " ", html, flags=re.DOTALL)
    sizes = [_number(each) for each in re.findall(_NUMBER, text)]
    return {float(f"{size * nudge:.3g}") for size in sizes for nudge in (0.9993, 1.0007)}


@dataclass
class ReadPart:
    title: str
    load: str | None
    values: dict = field(default_factory=dict)  # by symbol, as printed last: "V_c": "60.8 kip"
    conclusions: list = field(default_factory=list)  # (meaning, clause, ok)
    checks: list = field(default_factory=list)  # (the name in the answer, ok)
    unsourced: list = field(default_factory=list)  # symbols that it takes with no word of whence
    tabulated: set = field(default_factory=set)  # the numbers in its tables
    evaluated: int = 0
    text: str = ""
    earlier: dict = field(default_factory=dict)  # as `values`, on the page before this part

    def __getitem__(self, symbol):
        return _number(_RESULT.match((self.earlier | self.values)[symbol])[1])


def _follow(chain, part):
    """Evaluate one line's numbers, and hold them to its result."""
    links = chain.split(" = ")
    result = _RESULT.fullmatch(links[-1])
    if len(links) > 1:
        symbol, known = _words(links[0]), part.values.get(_words(links[0]))
        if known and result and (before := _RESULT.fullmatch(known)):
            gap = abs(_number(before[1]) - _number(result[1]))
            assert gap <= _last_place(before[1]), f"{symbol} is both {known} and {links[-1]}"
        part.values[symbol] = links[-1]
    letters = re.sub(
        rf"{_UNIT}|<[^>]+>|min|max|abs|ln|a?sin|cos|tan|ceil|floor|\de|π", "", links[-2:][0]
    )
    if len(links) < 2 or not result or re.search(r"[^\W\d]", letters):
        return
    found = calculate(links[-2])
    if found.magnitude:
        found = (found / _unit(result[2]) if result[2] else found).m_as("dimensionless")
    gap = abs(float(getattr(found, "magnitude", found)) - _number(result[1]))
    assert gap <= _last_place(result[1]), f"{_words(chain)}, but the numbers give {found}"
    part.evaluated += 1


def _compare(row):
    """A line that says one figure exceeds another must show it, in its printed numbers."""
    sides = re.search(r"([^=>]*)</span> <b>(&lt;|&gt;|≤|≥)</b> (<span.*?</span>)", row)
    if not sides:
        return
    left = calculate(sides[1].strip())
    right = calculate(re.sub("<[^>]+>", "", sides[3].split(" = ")[-1]))
    gap = (left - right).to_base_units().magnitude
    slack = 1e-3 * abs(left.to_base_units().magnitude)
    holds = {"&gt;": gap > 0, "&lt;": gap < 0, "≤": gap <= slack, "≥": gap >= -slack}
    assert holds[sides[2]], _words(row)


def _add_up(table):
    """A table's row of totals is the sum of the rows above, within their rounding."""
    if 'class="total"' not in table:
        return
    rows = [re.findall("<td>(.*?)</td>", row) for row in re.findall("<tr.*?</tr>", table)[1:]]
    for *terms, total in list(zip(*rows, strict=True))[1:]:
        if total:
            terms = [each for each in terms if each]
            slack = sum(map(_last_place, [*terms, total]))
            assert abs(sum(map(_number, terms)) - _number(total)) <= slack, (
                f"{terms} is not {total}"
            )


def read_parts(page):
    """Follow every part of a page, and fail at the first line that does not hold."""
    unworked = re.search(r'([^\n]{0,300})<span class="unworked" title="([^"]*)"', page)
    assert not unworked, f"{_words(unworked[1])}: {unescape(unworked[2])}"
    parts = []
    for section in re.findall(r'<section class="part">(.*?)</section>', page, re.DOTALL):
        heading = re.search(r'<h3>(.*?)(?:, under <span class="load">(.*?)</span>)?</h3>', section)
        part = ReadPart(
            _words(heading[1]), heading[2] and unescape(heading[2]), text=_words(section)
        )
        part.earlier = parts[-1].earlier | parts[-1].values if parts else {}
        for chain in re.findall(r'<span class="chain">(.*?)</span>', section):
            _follow(chain, part)
        for kind, meaning, row, clause in re.findall(
            r"<tr([^>]*)><td>(.*?)</td><td>(.*?)</td><td>([^<]*)</td></tr>", section
        ):
            _compare(row)
            if "conclusion" in kind:
                part.conclusions.append((_words(meaning), clause, "FAILS" not in row))
                part.checks.append((re.search('data-check="(.*?)"', kind)[1], "FAILS" not in row))
        for taken in re.findall(r'<p class="taken">(.*?)</p>', section):
            bare = re.findall(r'<span class="chain">([^=]*) = [^<]*</span>(?! \()', taken)
            part.unsourced += map(_words, bare)
        for table in re.findall(r'<table class="figures.*?</table>', section, re.DOTALL):
            part.tabulated |= numbers_in(table)
            _add_up(table)
        parts.append(part)
    return parts
