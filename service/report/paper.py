"""What it takes to print a page: its running header, and tables that fit across it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from service.report import text
from service.report.display import Display

# The digits that go across an upright A4 page, in a table's usual type and in its crowded one.
_ACROSS, _ACROSS_CROWDED = 92, 118
_PADDING = 2.5  # of a cell, in digits
_NAME = 16  # the least room for the first column, whose names may wrap
_LONGEST_NAME = 60  # letters of a title or an id in a header


class RunningHead(NamedTuple):
    """The words in each page's margins. They reach the style sheet as attributes, never as CSS."""

    subject: str
    verdict: str
    basis: str


def running_head(display: Display, verdict: str, *names: str | None) -> RunningHead:
    """The header of a page about the things of these names, under the request's title."""
    subject = (text.shortened(name, _LONGEST_NAME) for name in (display.title, *names) if name)
    units = (text.unit(display.unit(each)) for each in ("length", "stress", "force", "moment"))
    basis = display.code, ", ".join(units), f"colcheck {display.version}"
    return RunningHead(" · ".join(dict.fromkeys(subject)), verdict, " · ".join(filter(None, basis)))


class Strip(NamedTuple):
    """Some of a table's columns, by position. The first is in every strip."""

    columns: list[int]
    is_crowded: bool


def strips(head: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[Strip]:
    """Cut a table whose figures would run off the page into strips, to print one under another."""
    widths = [
        max([*map(len, name.split()), *map(len, cells)], default=0) + _PADDING
        for name, *cells in zip(head, *rows, strict=True)
    ]
    first = min(widths[0], _NAME)
    columns, taken, is_crowded = [0], first, first + sum(widths[1:]) > _ACROSS
    for at, width in enumerate(widths[1:], 1):
        if taken + width > _ACROSS_CROWDED and len(columns) > 1:
            yield Strip(columns, is_crowded)
            columns, taken = [0], first
        columns.append(at)
        taken += width
    yield Strip(columns, is_crowded)
