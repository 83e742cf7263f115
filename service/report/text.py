"""Numbers and users' text, as they are printed."""

import re
from math import ceil, floor, isfinite, log10
from typing import Any, TypeGuard

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_POWERS = str.maketrans("2346", "²³⁴⁶")
MINUS, NOTHING = "\u2212", "\u2013"


def printable(text: object) -> str:
    """The text without control characters, which XML cannot hold even when they are escaped."""
    return _UNPRINTABLE.sub("\ufffd", str(text))


def shortened(text: str, most: int) -> str:
    """The text within so many letters. Names often differ only at the end, so that is kept."""
    return text if len(text) <= most else f"{text[: most * 2 // 3]}\u2026{text[1 - most // 3 :]}"


def is_number(value: object) -> TypeGuard[float]:
    return isinstance(value, int | float) and isfinite(value)


def number(value: Any, digits: int = 4) -> str:
    """A number to about `digits` figures, with no trailing zeros."""
    if not is_number(value):
        return NOTHING
    if abs(value) < 1e-12 or not 1e-6 <= abs(value) < 1e10:
        return "0" if abs(value) < 1e-12 else f"{value:.{digits - 1}e}".replace("-", MINUS)
    places = max(0, digits - 1 - floor(log10(abs(value))))
    text = f"{value:,.{places}f}" if abs(value) >= 1e4 else f"{value:.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text).replace("-", MINUS)


def significant(value: float, digits: int) -> float:
    return 0.0 if abs(value) < 1e-12 else float(f"{value:.{digits}g}")


def digits_apart(one: float, other: float, least: int = 4) -> int:
    """How many digits it takes for two figures that differ to be printed differently."""
    enough = (n for n in range(least, 12) if significant(one, n) != significant(other, n))
    return next(enough, least)


def ratio(value: Any) -> str:
    """A ratio to three decimals. One that fails never prints as 1.000."""
    if not is_number(value):
        return NOTHING
    return f"{ceil(value * 1000) / 1000 if 1 < value < 1.001 else value:.3f}"


def plain(value: Any) -> str:
    """A value of any kind: a number, yes or no, a text, or a dash for none."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return number(value, 5) if value is None or isinstance(value, int | float) else str(value)


def unit(name: str) -> str:
    return name.translate(_POWERS)


def dimension(value: float) -> str:
    return number(value, 5)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def load_name(name: str | None, index: int) -> str:
    return printable(name or f"Load {index + 1}")
