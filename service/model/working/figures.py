"""Numbers that remember how they were found.

A rule is plain arithmetic on floats or arrays. Called with figures instead, the same lines return
a figure that holds the formula, so that what a report prints is what the check computed.
"""

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import reduce
from math import inf, isclose, isfinite, isnan, sqrt
from typing import Any, NamedTuple, TypeVar

import numpy as np

from service.model.customary import Constant

Number = TypeVar("Number")
Traced = Any  # a `Figure`, which stands in for whichever of a float and an array a rule takes


class Dimension(NamedTuple):
    """The powers of force and of length."""

    force: float = 0
    length: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(round(a + power * b, 9) for a, b in zip(self, other, strict=True)))


PLAIN = Dimension()
DIMENSIONS: dict[str | None, Dimension] = {
    None: PLAIN,
    "length": Dimension(0, 1),
    "area": Dimension(0, 2),
    "inertia": Dimension(0, 4),
    "force": Dimension(1, 0),
    "moment": Dimension(1, 1),
    "stress": Dimension(1, -2),
    "stiffness": Dimension(1, 2),
}
_NEGLIGIBLE = 1e-6  # a guard against a division by zero, or an allowance for rounding

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "add": np.add,
    "subtract": np.subtract,
    "multiply": np.multiply,
    "divide": np.divide,
    "power": np.power,
    "negative": np.negative,
    "absolute": np.absolute,
    "sqrt": np.sqrt,
    "minimum": lambda *values: np.min(values),
    "maximum": lambda *values: np.max(values),
    "log": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "arcsin": np.arcsin,
    "radians": np.radians,
    "ceil": np.ceil,
    "floor": np.floor,
}
_OF_LIKE_TERMS = {"add", "subtract", "minimum", "maximum", "negative", "absolute"}


def _forward(name: str) -> Callable[["Figure", Any], "Figure"]:
    return lambda self, other: _apply(name, self, other)


def _reflected(name: str) -> Callable[["Figure", Any], "Figure"]:
    return lambda self, other: _apply(name, other, self)


def _comparing(test: Callable[[Any, Any], Any]) -> Callable[["Figure", Any], np.bool_]:
    return lambda self, other: np.bool_(test(self.value, value_of(other)))


@dataclass(frozen=True, eq=False, repr=False)
class Figure:
    """One number in N and mm: a constant, an operation on others, or a figure with a symbol.

    It cannot be made a float or put in an array, since that would lose its formula in silence.
    """

    value: float
    dimension: Dimension = PLAIN
    operation: str | None = None
    operands: tuple["Figure", ...] = ()
    symbol: str | None = None  # what follows an underscore is a subscript
    formula: "Figure | None" = None  # of a figure with a symbol; None if it is given
    meaning: str = ""
    clause: str = ""
    stated_in: type[Constant] | None = None  # the unit of a code's constant
    fault: str | None = None  # why its formula cannot be printed
    because: tuple["Figure", ...] = ()  # the figures that chose its formula, which print before it

    __add__, __radd__ = _forward("add"), _reflected("add")
    __sub__, __rsub__ = _forward("subtract"), _reflected("subtract")
    __mul__, __rmul__ = _forward("multiply"), _reflected("multiply")
    __truediv__, __rtruediv__ = _forward("divide"), _reflected("divide")
    __pow__, __rpow__ = _forward("power"), _reflected("power")
    __lt__, __le__ = _comparing(operator.lt), _comparing(operator.le)
    __gt__, __ge__ = _comparing(operator.gt), _comparing(operator.ge)

    def __neg__(self) -> "Figure":
        return _apply("negative", self)

    def __abs__(self) -> "Figure":
        return _apply("absolute", self)

    def __bool__(self) -> bool:
        return bool(self.value)

    def __repr__(self) -> str:
        return f"Figure({self.symbol or self.operation or 'constant'} = {self.value})"

    def __array__(self, *_: object, **__: object) -> Any:
        raise TypeError("A figure loses its formula in an array.")

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        name = ufunc.__name__
        if method != "__call__" or options:
            return NotImplemented
        if name in _OPERATIONS:
            return _apply(name, *inputs)
        if name in ("fmin", "fmax"):
            known = [each for each in inputs if not isnan(value_of(each))] or inputs
            return _apply("minimum" if name == "fmin" else "maximum", *known)
        if name == "hypot":
            return _apply("sqrt", inputs[0] ** 2 + inputs[1] ** 2)
        found = ufunc(*map(value_of, inputs))
        return found if isinstance(found, np.bool_) or name == "sign" else NotImplemented

    def __array_function__(self, function: Any, _: Any, inputs: Any, options: Any) -> Any:
        if function is np.where:
            return figure_of(inputs[1] if value_of(inputs[0]) else inputs[2])
        if function is np.clip:
            return np.minimum(np.maximum(inputs[0], inputs[1]), inputs[2])
        return NotImplemented

    @property
    def is_constant(self) -> bool:
        return not (self.symbol or self.operation)

    @property
    def is_finite(self) -> bool:
        """Whether an expression is a number, and so is each step within it."""
        return isfinite(self.value) and all(each.is_finite for each in self.operands)

    def terms(self) -> Iterator["Figure"]:
        """The symbols and constants that an expression is written with, from left to right."""
        if not self.operation:
            yield self
        for operand in self.operands:
            yield from operand.terms()


def value_of(number: Any) -> float:
    """The value of a figure, a number, or an array of one."""
    return number.value if isinstance(number, Figure) else float(np.asarray(number).item())


def figure_of(number: Any) -> Figure:
    """A figure as it is, or a number as a constant."""
    if isinstance(number, Figure):
        return number
    if isinstance(number, Constant):
        return Figure(float(number), DIMENSIONS[number.dimension], stated_in=type(number))
    return Figure(value_of(number))


def evaluate(operation: str, values: list[float]) -> float:
    with np.errstate(all="ignore"):
        return float(_OPERATIONS[operation](*values))


def _is_plain(figure: Figure, value: float) -> bool:
    is_bare = figure.is_constant and not figure.stated_in
    return is_bare and isclose(figure.value, value, abs_tol=_NEGLIGIBLE)


def _without_idle_terms(name: str, operands: list[Figure], value: float) -> list[Figure]:
    """Leave out what a checker need not read, such as a factor of 1 or a limit of infinity."""
    first, last = operands[0], operands[-1]
    if name in ("add", "multiply"):
        idle = 1.0 if name == "multiply" else 0.0
        return [each for each in operands if not _is_plain(each, idle)] or [first]
    if name in ("subtract", "divide", "power"):
        return [first] if _is_plain(last, 0.0 if name == "subtract" else 1.0) else operands
    if name in ("minimum", "maximum"):
        flat = [
            t for each in operands for t in (each.operands if each.operation == name else [each])
        ]
        return [each for each in flat if each.value == value or not _is_no_limit(each)] or flat
    return operands


def _is_no_limit(figure: Figure) -> bool:
    size = abs(figure.value)
    return figure.is_constant and (size == inf or 0 < size <= _NEGLIGIBLE)


def _alike(operands: list[Figure]) -> list[Figure]:
    """Terms that are added or compared, with each bare constant in the others' dimension."""
    dimension = next((each.dimension for each in operands if each.dimension != PLAIN), PLAIN)
    return [
        replace(each, dimension=dimension) if each.is_constant and not each.stated_in else each
        for each in operands
    ]


def _dimension(name: str, operands: list[Figure]) -> Dimension | None:
    """The dimension of an operation's result; None if its terms do not fit together."""
    first, last = operands[0].dimension, operands[-1].dimension
    if name in _OF_LIKE_TERMS:
        return first if all(each.dimension == first for each in operands) else None
    if name in ("multiply", "divide"):
        return first.times(last, 1 if name == "multiply" else -1)
    if name in ("power", "sqrt"):
        return PLAIN.times(first, 0.5 if name == "sqrt" else operands[-1].value)
    return PLAIN if first == PLAIN else None


def _negated(figure: Figure) -> Figure | None:
    """For a term such as 12 (-q), the term 12 q. None for any other."""
    if figure.operation != "multiply":
        return None
    factor, rest = figure.operands
    return (
        factor * rest.operands[0] if factor.is_constant and rest.operation == "negative" else None
    )


def _apply(name: str, *numbers: Any) -> Figure:
    operands = list(map(figure_of, numbers))
    if name in ("add", "subtract") and (term := _negated(operands[1])) is not None:
        return _apply("add" if name == "subtract" else "subtract", operands[0], term)
    value = evaluate(name, [each.value for each in operands])
    if name == "multiply" and any(each.is_constant and each.value == 0 for each in operands):
        return Figure(value)
    kept = _without_idle_terms(name, operands, value)
    if len(kept) == 1 and (len(operands) > 1 or name in ("minimum", "maximum")):
        return replace(kept[0], value=value)
    kept = _alike(kept) if name in _OF_LIKE_TERMS else kept
    dimension = _dimension(name, kept)
    fault = next((each.fault for each in kept if each.fault and not each.symbol), None)
    if dimension is None:
        fault = f"the terms of '{name}' have unlike dimensions"
    return Figure(value, dimension or PLAIN, name, tuple(kept), fault=fault)


def given(symbol: str, value: Any, dimension: str | None = None, meaning: str = "") -> Traced:
    """A figure that is an input, or that `meaning` says where to find: "the tie's area", say."""
    return Figure(value_of(value), DIMENSIONS[dimension], symbol=symbol, meaning=meaning)


def named(symbol: str, number: Number, meaning: str, clause: str = "") -> Number:
    """Make a figure a step of its own, with a symbol. A plain number or array comes back as it is."""
    if not isinstance(number, Figure):
        return number
    step: Any = Figure(
        number.value,
        number.dimension,
        symbol=symbol,
        formula=number,
        meaning=meaning,
        clause=clause,
        fault=None if number.symbol else number.fault,
    )
    return step  # type: ignore[no-any-return]


def because(step: Number, *reasons: Any) -> Number:
    """Print the figures that chose a step's formula before it. A plain number comes back as it is."""
    return replace(step, because=reasons) if isinstance(step, Figure) else step


def stated(symbol: str, value: Any, dimension: str | None, meaning: str, clause: str) -> Traced:
    """A step with no formula: a value that the clause states, or that a solver or a table gives."""
    figure = Figure(value_of(value), DIMENSIONS[dimension], symbol=symbol, meaning=meaning)
    return replace(figure, clause=clause, formula=Figure(figure.value, figure.dimension))


def held_to(figure: Traced, checked: Any) -> Traced:
    """The figure, if it is the value that the check used. If not, that value with no formula."""
    figure, value = figure_of(figure), value_of(checked)
    if isclose(figure.value, value, rel_tol=1e-6, abs_tol=1e-9):
        return figure
    if isnan(figure.value) and isnan(value):
        return figure
    return replace(figure, value=value, fault=f"it gives {figure.value:g}, and the check {value:g}")


def least(*numbers: Any) -> Any:
    """`min` for rules that work on floats, where the built-in would hide the terms that lose."""
    return _extreme(min, np.minimum, numbers)


def greatest(*numbers: Any) -> Any:
    """`max`, as `least` is `min`."""
    return _extreme(max, np.maximum, numbers)


def _extreme(plain: Callable[..., Any], traced: np.ufunc, numbers: tuple[Any, ...]) -> Any:
    for number in numbers:
        if type(number) is Figure:
            return reduce(traced, map(figure_of, numbers))
    return plain(numbers)


def root(number: Any) -> Any:
    """`math.sqrt`, for a float or a figure."""
    return _apply("sqrt", number) if type(number) is Figure else sqrt(number)
