"""A panel with two axes and round ticks."""

from collections.abc import Sequence
from math import ceil, floor, log10

from service.report.svg import FAINT, GREY, HEIGHT, WIDTH, XY, Box, Panel, text_width
from service.report.text import number


def ticks(low: float, high: float, most: int) -> list[float]:
    """Round values at 1, 2 or 5 times a power of ten, between `low` and `high`."""
    rough = (high - low) / most
    power = 10.0 ** floor(log10(rough))
    step = next(power * times for times in (1, 2, 5, 10) if power * times >= rough)
    return [n * step for n in range(ceil(low / step), floor(high / step) + 1)]


def _span(values: Sequence[float], spare: float = 0.0) -> XY:
    low, high = min(0.0, *values), max(0.0, *values)
    if (size := high - low) < 1e-6:
        return -1.0, 1.0
    return low - 0.08 * size * (low < 0), high + (0.08 + spare) * size


def _scale(span: XY) -> tuple[float, str]:
    """What an axis's ticks are divided by, so that they fit in N-mm, and its title's word on it."""
    return (1e6, ", in millions") if max(map(abs, span)) >= 2e6 else (1.0, "")


class Plot(Panel):
    def __init__(
        self, name: str, title: str, axes: tuple[str, str], data: Sequence[XY], spare: float = 0.0
    ) -> None:
        """Span the origin and all the `data`, with a `spare` share to the right for labels."""
        super().__init__(name, title)
        xs, ys = zip(*data, strict=True)
        self._across, self._up = _span(xs, spare), _span(ys)
        self._ys = ticks(*self._up, 10)
        self._scales = (across, _), (up, _) = _scale(self._across), _scale(self._up)
        left = 28 + max(text_width(number(tick / up)) for tick in self._ys)
        self.room = Box(left, 30, WIDTH - 26, HEIGHT - 80)
        for most in (9, 6, 4, 2):
            self._xs = ticks(*self._across, most)
            widest = max(text_width(number(tick / across)) for tick in self._xs)
            if widest + 6 < (self.room.right - left) / most:
                break
        self.room = self.room._replace(right=WIDTH - max(14, widest / 2 + 2))
        self._draw_axes(*axes)

    def at(self, x: float, y: float) -> XY:
        (left, top, right, bottom), xs, ys = self.room, self._across, self._up
        across, up = (x - xs[0]) / (xs[-1] - xs[0]), (y - ys[0]) / (ys[-1] - ys[0])
        return left + across * (right - left), bottom - up * (bottom - top)

    def _draw_axes(self, x_title: str, y_title: str) -> None:
        left, top, right, bottom = self.room
        (across, x_scale), (up, y_scale) = self._scales
        x_title, y_title = x_title + x_scale, y_title + y_scale
        self.line([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)], FAINT)
        for tick in self._xs:
            x = self.at(tick, 0)[0]
            self.line([(x, top), (x, bottom)], FAINT if tick else GREY)
            self.text((x, bottom + 16), number(tick / across), "middle", fill=GREY)
        for tick in self._ys:
            y = self.at(0, tick)[1]
            self.line([(left, y), (right, y)], FAINT if tick else GREY)
            self.text((left - 5, y + 4), number(tick / up), "end", fill=GREY)
        self.text(((left + right) / 2, bottom + 34), x_title, "middle")
        self.text((-(top + bottom) / 2, 15.0), y_title, "middle", transform="rotate(-90)")
