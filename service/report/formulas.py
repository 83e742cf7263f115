"""A figure's formula as it is printed: in symbols, and again with its numbers and their units."""

import re
from collections.abc import Callable
from enum import IntEnum
from fractions import Fraction
from math import floor, isclose, isfinite, log10, pi
from typing import NamedTuple

from markupsafe import Markup, escape

from service.model.working.figures import DIMENSIONS, PLAIN, Dimension, Figure, evaluate
from service.report import text
from service.report.display import Display

DIGITS, MOST_DIGITS = 4, 12
_NAMES = {dimension: name for name, dimension in DIMENSIONS.items() if name}
_SUBSCRIPT = re.compile(r"_(\w+(?:[,.]\w+)*)")
_FUNCTIONS = {"minimum": "min", "maximum": "max", "log": "ln", "arcsin": "asin", "sqrt": "√"}
_WITH_PI = {pi: "π", pi**2: "π<sup>2</sup>", 2 * pi: "2 π", pi / 2: "π / 2", pi / 4: "π / 4"}
_TIMES, _SPACE = " × ", "\u00a0"


class _Binding(IntEnum):
    SUM = 0
    QUOTIENT = 1
    PRODUCT = 2
    QUANTITY = 3  # a number with its unit
    POWER = 4
    ATOM = 5


class _Written(NamedTuple):
    html: str
    binding: _Binding = _Binding.ATOM

    def at_least(self, binding: _Binding) -> str:
        return self.html if self.binding >= binding else f"({self.html})"


def symbols(words: str) -> Markup:
    """Words with their subscripts lowered, as the u of P_u."""
    return Markup(_SUBSCRIPT.sub(r"<sub>\1</sub>", str(escape(words))))


def unit_of(dimension: Dimension, display: Display) -> tuple[str, float]:
    """The name of the user's unit for any dimension, and its size in N and mm."""
    if (name := _NAMES.get(dimension, "")) in display.units:
        unit = display.units[name]
        return text.unit(unit.name), unit.factor
    above: list[str] = []
    below: list[str] = []
    factor = 1.0
    for base, power in dimension._asdict().items():
        if power:
            unit = display.units[base]
            factor *= unit.factor**power
            raised = text.unit(f"{unit.name}{abs(power):g}") if abs(power) != 1 else unit.name
            (above if power > 0 else below).append(raised)
    return "/".join(["-".join(above), *below]), factor


def _quantity(value: float, unit: str, digits: int) -> _Written:
    number = text.number(text.significant(value, digits), digits)
    if not isfinite(value):
        return _Written(number)
    html = f"{number}{_SPACE}{unit}" if unit else number
    if number.startswith(text.MINUS):
        return _Written(html, _Binding.SUM)
    return _Written(html, _Binding.QUANTITY if unit else _Binding.ATOM)


def quantity(figure: Figure, display: Display, digits: int = DIGITS) -> Markup:
    """A figure's value with its unit."""
    unit, factor = unit_of(figure.dimension, display)
    return Markup(_quantity(figure.value / factor, unit, digits).html)


def _is_round(value: float) -> bool:
    return isclose(value, float(f"{value:.5g}"), rel_tol=1e-8, abs_tol=1e-6)


def _plain_constant(value: float) -> _Written | None:
    """A number as a code would print it; None if it is not one that a code would print."""
    if _is_round(value):
        return _quantity(float(f"{value:.5g}") if abs(value) > 1e-6 else 0.0, "", 5)
    for known, html in _WITH_PI.items():
        if isclose(value, known):
            return _Written(html, _Binding.QUOTIENT if " " in html else _Binding.POWER)
    fraction = Fraction(value).limit_denominator(400) if isfinite(value) else Fraction(0)
    if value > 0 and isclose(value, fraction):
        return _Written(f"{fraction.numerator}/{fraction.denominator}", _Binding.QUOTIENT)
    return None


def _constant(figure: Figure, display: Display) -> _Written | None:
    if kind := figure.stated_in:
        return _quantity(figure.value / kind.factor, kind.unit, 6)
    if figure.dimension == PLAIN or abs(figure.value) <= 1e-6:
        return _plain_constant(figure.value)
    return None  # a length or a stress that nothing explains


def fault_in(expression: Figure, display: Display) -> str | None:
    """Why an expression cannot be printed as a formula, if it cannot."""
    bare = [t.value for t in expression.terms() if t.is_constant and not _constant(t, display)]
    return expression.fault or (f"it holds the bare number {bare[0]:g}" if bare else None)


def _is_unit(figure: Figure) -> bool:
    return bool(figure.stated_in and figure.value == figure.stated_in.factor)


def _as_plain_number(figure: Figure) -> Figure | None:
    """For a symbol that is divided by a unit, as f'c in psi, the plain figure that it then is."""
    if figure.operation != "divide":
        return None
    over, under = figure.operands
    is_one = over.symbol and _is_unit(under) and figure.dimension == PLAIN
    return Figure(figure.value, symbol=over.symbol) if is_one else None


def _product(left: _Written, right: _Written, *, in_symbols: bool) -> _Written:
    first, second = left.at_least(_Binding.PRODUCT), right.at_least(_Binding.PRODUCT)
    joint = " " if in_symbols and not second[0].isdigit() else _TIMES
    return _Written(first + joint + second, _Binding.PRODUCT)


class _Writer:
    """Writes an expression. `term` writes each figure that has a symbol."""

    def __init__(self, display: Display, term: Callable[[Figure], _Written], in_symbols: bool):
        self._display, self._term, self._in_symbols = display, term, in_symbols

    def __call__(self, figure: Figure) -> _Written:
        figure = _as_plain_number(figure) or figure
        if figure.symbol:
            return self._term(figure)
        if not figure.operation:
            return _constant(figure, self._display) or _Written(text.NOTHING)
        first, last = self(figure.operands[0]), self(figure.operands[-1])
        match figure.operation:
            case "add" | "subtract":
                sign = "+" if figure.operation == "add" else text.MINUS
                needs_brackets = sign != "+" or last.html.startswith(text.MINUS)
                second = last.at_least(_Binding.QUOTIENT) if needs_brackets else last.html
                return _Written(f"{first.html} {sign} {second}", _Binding.SUM)
            case "multiply" if (unit := figure.operands[1].stated_in) and _is_unit(
                figure.operands[1]
            ):
                ends_in_a_root = first.binding == _Binding.PRODUCT and first.html.endswith(")")
                number = first.html if ends_in_a_root else f"({first.html})"
                return _Written(f"{number}{_SPACE}{unit.unit}", _Binding.PRODUCT)
            case "multiply":
                return _product(first, last, in_symbols=self._in_symbols)
            case "divide":
                over, under = first.at_least(_Binding.PRODUCT), last.at_least(_Binding.QUANTITY)
                return _Written(f"{over} / {under}", _Binding.QUOTIENT)
            case "power":
                base = first.at_least(_Binding.ATOM)
                return _Written(f"{base}<sup>{last.html}</sup>", _Binding.POWER)
            case "negative":
                return _Written(text.MINUS + first.at_least(_Binding.QUOTIENT), _Binding.SUM)
            case "radians":
                return first if self._in_symbols else _Written(f"{first.at_least(_Binding.ATOM)}°")
            case "absolute" if "|" not in first.html:
                return _Written(f"|{first.html}|")
        name = _FUNCTIONS.get(figure.operation, figure.operation.removesuffix("olute"))
        return _Written(f"{name}({', '.join(self(each).html for each in figure.operands)})")


def in_symbols(expression: Figure, display: Display) -> Markup:
    def symbol(figure: Figure) -> _Written:
        name = figure.symbol or ""
        is_compound = "/" in name or " " in name
        return _Written(str(symbols(name)), _Binding.QUOTIENT if is_compound else _Binding.ATOM)

    return Markup(_Writer(display, symbol, True)(expression).html)


def _rounded(figure: Figure, display: Display, digits: int) -> float:
    """What a checker's calculator gives, from the numbers as they are printed."""
    figure = _as_plain_number(figure) or figure
    if figure.operation:
        operands = [_rounded(each, display, digits) for each in figure.operands]
        return evaluate(figure.operation, operands)
    if figure.is_constant:
        return figure.value if abs(figure.value) > 1e-6 else 0.0
    factor = unit_of(figure.dimension, display)[1]
    return text.significant(figure.value / factor, digits) * factor


def in_numbers(expression: Figure, display: Display, result_digits: int = DIGITS) -> Markup:
    """The expression with its numbers put in, to as many digits as it takes to give its result."""
    factor = unit_of(expression.dimension, display)[1]
    printed = text.significant(expression.value / factor, result_digits)
    place = 10.0 ** (floor(log10(abs(printed))) + 1 - result_digits) if printed else 1e-9
    digits = DIGITS
    while digits < MOST_DIGITS and not (
        abs(_rounded(expression, display, digits) / factor - printed) < 0.999 * place
    ):
        digits += 1

    def number(figure: Figure) -> _Written:
        unit, size = unit_of(figure.dimension, display)
        return _quantity(figure.value / size, unit, digits)

    return Markup(_Writer(display, number, False)(expression).html)
