"""The sheets of elevations: each distinct line is cut into strips, which stand side by side."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from service.report.schedule.sheets.bar_plans import BarPlan
from service.report.schedule.sheets.elevation import Strip
from service.report.schedule.sheets.figure import HEADING, LINE, ROOM, Phrase, Sheet, broken
from service.report.schedule.sheets.job import Job, named
from service.report.schedule.sheets.line_view import LineView

_CAPTION = 2 * HEADING + 3 * LINE
_HEIGHT = ROOM.top - ROOM.bottom - _CAPTION - LINE
_WIDEST_COLUMN = 60.0  # on paper
_LARGEST, _SMALLEST = 24, 64  # the usual scales are the first at or beyond these, and those between
_KEY = (
    "+50: 9 @ 100 (800) is 9 sets of ties at 100, over 800, the first 50 above the floor. Each bar is "
    "drawn again beside its column, with its number, size and mark. Dowels are green."
)


def _scale(view: LineView, usual: int) -> int:
    """The usual scale, unless a storey is too tall for it or the column too wide."""
    tallest = max(view.span(range(at, at + 1)).length for at in range(len(view.storeys)))
    left, right = view.extent
    return view.job.scale_for(max(usual, tallest / _HEIGHT, (right - left) / _WIDEST_COLUMN))


def _strips(view: LineView, scale: int) -> list[Strip]:
    """Cut a line into as few strips as fit a sheet, and as evenly as may be."""

    def fits(positions: range) -> bool:
        words = sum(map(view.room_for_words, positions)) + LINE
        return max(view.span(positions).length / scale, words) <= _HEIGHT

    def cuts(most: int) -> Iterator[range]:
        start = 0
        for at in range(1, count):
            if at - start == most or not fits(range(start, at + 1)):
                yield range(start, at)
                start = at
        yield range(start, count)

    count = len(view.storeys)
    fewest = list(cuts(count))
    even = list(cuts(-(-count // len(fewest))))
    return [Strip(view, each, scale) for each in min(even, fewest, key=len)]


def _caption(strip: Strip, part: int, parts: int) -> list[Phrase]:
    lines = strip.view.lines
    name = lines[0].elevation + f", part {part} of {parts}" * (parts > 1)
    beams = f"The beams are those of {lines[0].name}." * (len(lines) > 1)
    phrases = [Phrase(name, True, height=HEADING), Phrase(f"{named(lines)}. {beams}")]
    return broken(phrases, strip.width - 8, 3)


def elevations(job: Job, plans: Mapping[str, BarPlan]) -> list[Sheet]:
    views = [LineView(job, lines, plans) for lines in job.watched(job.alike) if lines[0].elevation]
    tallest = max((view.span(range(len(view.storeys))).length for view in views), default=0.0)
    usual = job.scale_for(min(max(tallest / _HEIGHT, _LARGEST), _SMALLEST))
    by_scale = defaultdict(list)
    for view in views:
        by_scale[_scale(view, usual)].append(view)
    sheets: list[Sheet] = []
    for scale, same in sorted(by_scale.items()):
        left, names = ROOM.right, list[str]()
        for strips in (_strips(view, scale) for view in same):
            for part, strip in enumerate(job.watched(strips), 1):
                if left + strip.width > ROOM.right:
                    left, names = ROOM.left, []
                    sheets.append(Sheet("", scale))
                    sheets[-1].write(
                        [Phrase(_KEY.replace("ties", job.language("ties")))], left, ROOM.bottom + 1
                    )
                names.append(strip.view.lines[0].elevation)
                sheets[-1].title = f"Elevations: {', '.join(dict.fromkeys(names))}"
                sheets[-1].write(_caption(strip, part, len(strips)), left, ROOM.top)
                strip.draw(sheets[-1], left, ROOM.top - _CAPTION - strip.height)
                left += strip.width
    return sheets
