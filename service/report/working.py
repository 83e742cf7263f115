"""The parts of a calculation as rows to print: each step once, before the line that needs it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from math import isfinite
from typing import NamedTuple

from markupsafe import Markup

from service.model.findings import ROUNDING
from service.model.working.figures import DIMENSIONS, Figure
from service.model.working.parts import Comparison, Line, Part, Remark, Table
from service.report import text
from service.report.display import Display
from service.report.formulas import (
    DIGITS,
    fault_in,
    in_numbers,
    in_symbols,
    quantity,
    symbols,
    unit_of,
)

_EQUALS = Markup(" = ")
_CHAIN = Markup('<span class="chain">{}</span>')
_UNWORKED = Markup('{} <span class="unworked" title="{}">(its working cannot be shown)</span>')


@dataclass(frozen=True)
class Row:
    meaning: Markup
    working: Markup
    clause: str
    ok: bool | None = None  # of a check
    check: str = ""  # its name in the answer


@dataclass(frozen=True)
class PrintedTable:
    head: list[Markup]
    rows: list[list[str]]
    has_total: bool


@dataclass(frozen=True)
class PrintedPart:
    title: str
    load: str | None
    taken: list[Markup] = field(default_factory=list)  # what is new, or has had another value since
    blocks: list[list[Row] | PrintedTable] = field(default_factory=list)


def _identity(figure: Figure) -> tuple[str | None, str]:
    return figure.symbol, f"{figure.value:.8g}"


def _inputs(step: Figure, formula: Figure) -> dict[str | None, str]:
    """The figures that a step puts in, and its reason."""
    return dict(_identity(term) for term in formula.terms() if term.symbol) | {None: step.meaning}


class _Derivation(NamedTuple):
    part: str
    inputs: dict[str | None, str]


class _Printer:
    def __init__(self, display: Display) -> None:
        self._display = display
        self._derived: dict[tuple[str | None, str], list[_Derivation]] = {}
        self._latest: dict[str | None, str] = {}  # the value that each symbol was last printed with
        self._title = ""
        self._in_part: set[tuple[str | None, str]] = set()
        self._taken: list[Markup] = []

    def _chain(self, symbol: str | None, expression: Figure, digits: int = DIGITS) -> Markup:
        """symbol = formula = numbers = result, without the links that would only repeat another."""
        display = self._display
        links = [symbols(symbol)] if symbol else []
        result = quantity(expression, display, digits)
        fault = None if expression.is_constant else fault_in(expression, display)
        if fault := expression.fault or fault:
            return _UNWORKED.format(_EQUALS.join([*links, result]), fault)
        if expression.stated_in or not expression.is_constant:
            links.append(in_symbols(expression, display))
        if expression.operation and expression.is_finite:
            links.append(in_numbers(expression, display, digits))
        return _CHAIN.format(_EQUALS.join(dict.fromkeys([*links, result])))

    def _value(self, figure: Figure, digits: int = DIGITS) -> Markup:
        """A figure that has been introduced already, or an expression of such."""
        if figure.symbol:
            return self._chain(figure.symbol, Figure(figure.value, figure.dimension), digits)
        return self._chain(None, figure, digits)

    def _source(self, term: Figure) -> str | None:
        """Where a figure comes from; None if the page has yet to derive it.

        Other figures that reach the same cap do not derive it.
        """
        if term.formula is None:
            return term.meaning
        own = _inputs(term, term.formula)
        for part, earlier in () if term.fault else self._derived.get(_identity(term), ()):
            if all(earlier[symbol] == own[symbol] for symbol in earlier.keys() & own.keys()):
                return f"from '{part}'"
        return None

    def _take(self, term: Figure, source: str) -> None:
        shown = self._value(term)
        shown = _UNWORKED.format(shown, term.fault) if term.fault else shown
        self._taken.append(shown + Markup(" ({})").format(symbols(source)) if source else shown)

    def _introduce(self, expression: Figure) -> Iterator[Row]:
        """Yield the steps that an expression rests on, and list its inputs at the part's head.

        A symbol stands for the value that it was last printed with, so that one is not listed.
        """
        for term in expression.terms():
            if not term.symbol or (identity := _identity(term)) in self._in_part:
                continue
            self._in_part.add(identity)
            symbol, value = identity
            if (source := self._source(term)) is None and term.formula is not None:
                derivation = _Derivation(self._title, _inputs(term, term.formula))
                self._derived.setdefault(identity, []).append(derivation)
                yield from self._step(term, term.formula)
            elif term.fault or self._latest.get(symbol) != value:
                self._take(term, source or "")
            self._latest[symbol] = value

    def _step(self, step: Figure, formula: Figure, digits: int = DIGITS) -> Iterator[Row]:
        for each in (*step.because, formula):
            yield from self._introduce(each)
        shown = replace(formula, value=step.value, dimension=step.dimension, fault=step.fault)
        yield Row(symbols(step.meaning), self._chain(step.symbol, shown, digits), step.clause)

    def _comparison(self, line: Comparison) -> Iterator[Row]:
        left, right, check = line.left, line.right, line.check
        yield from self._introduce(left)
        yield from self._introduce(right)
        factor = unit_of(left.dimension, self._display)[1]
        allowance = ROUNDING * abs(right.value)
        if check:
            sign = {"max": "≤>", "min": "≥<"}[check.bound][not check.ok]
            sign = "≥" if sign == ">" and left.value <= right.value else sign
        else:
            sign = ">" if left.value > right.value + allowance else "≤"
        differ = sign in "<>"
        digits = text.digits_apart(left.value / factor, right.value / factor) if differ else DIGITS
        if not (isfinite(left.value) and isfinite(right.value)):
            sign = "against"
        sides = Markup("{} <b>{}</b> {}").format(
            self._value(left, digits), sign, self._value(right, digits)
        )
        working = sides + Markup(": ") + symbols(line.outcome) if line.outcome else sides
        row = Row(symbols(line.meaning), working, line.clause)
        yield replace(row, ok=check.ok, check=check.name) if check else row

    def _remark(self, line: Remark) -> Iterator[Row]:
        for figure in line.figures:
            yield from self._introduce(figure)
        figures = Markup(", ").join(map(self._value, line.figures))
        yield Row(symbols(line.meaning), symbols(line.text) + " " + figures, line.clause)

    def _table(self, table: Table) -> PrintedTable:
        units = [unit_of(DIMENSIONS[dimension], self._display) for _, dimension in table.head]
        head = [
            symbols(f"{name} ({unit})" if unit else name)
            for (name, _), (unit, _) in zip(table.head, units, strict=True)
        ]
        rows = [
            [
                text.number(cell / factor) if isinstance(cell, float) else str(cell or "")
                for cell, (_, factor) in zip(row, units, strict=True)
            ]
            for row in table.rows
        ]
        return PrintedTable(head, rows, table.has_total)

    def _rows(self, line: Figure | Comparison | Remark) -> Iterator[Row]:
        if isinstance(line, Figure):
            return self._introduce(line)
        return self._comparison(line) if isinstance(line, Comparison) else self._remark(line)

    def _blocks(self, lines: Iterable[Line]) -> Iterator[list[Row] | PrintedTable]:
        rows: list[Row] = []
        for line in lines:
            if isinstance(line, Table):
                yield from filter(None, [rows, self._table(line)])
                rows = []
            else:
                rows += self._rows(line)
        yield from filter(None, [rows])

    def part(self, part: Part) -> PrintedPart:
        self._in_part, self._taken, self._title = set(), [], part.title
        load = None if part.load is None else text.load_name(part.load_name, part.load)
        return PrintedPart(part.title, load, self._taken, list(self._blocks(part.lines)))


def printed(parts: Iterable[Part], display: Display) -> list[PrintedPart]:
    """Lay the parts out in the user's units. Any choice of parts stands alone."""
    return list(map(_Printer(display).part, parts))
