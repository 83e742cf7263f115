"""Bar designations: ASTM A615 and A615M, and CSA G30.18."""

import re
from math import pi
from typing import NamedTuple

from schemas.units import UnitError


class Size(NamedTuple):
    name: str  # reads back as the same bar under any code
    diameter: float
    area: float


_INCH_BARS = {
    3: (0.375, 0.11), 4: (0.500, 0.20), 5: (0.625, 0.31), 6: (0.750, 0.44),
    7: (0.875, 0.60), 8: (1.000, 0.79), 9: (1.128, 1.00), 10: (1.270, 1.27),
    11: (1.410, 1.56), 14: (1.693, 2.25), 18: (2.257, 4.00),
}  # fmt: skip
_SOFT_METRIC_BARS = {
    10: (9.5, 71), 13: (12.7, 129), 16: (15.9, 199), 19: (19.1, 284),
    22: (22.2, 387), 25: (25.4, 510), 29: (28.7, 645), 32: (32.3, 819),
    36: (35.8, 1006), 43: (43.0, 1452), 57: (57.3, 2581),
}  # fmt: skip
_CSA_BARS = {
    10: (11.3, 100), 15: (16.0, 200), 20: (19.5, 300), 25: (25.2, 500),
    30: (29.9, 700), 35: (35.7, 1000), 45: (43.7, 1500), 55: (56.4, 2500),
}  # fmt: skip

_DESIGNATION = re.compile(r"(#|no\.?)?(\d{1,3})(m|us)?", re.A)


def round_bar(diameter: float) -> Size:
    return Size(f"{diameter:.12g} mm", diameter, pi / 4 * diameter**2)


def designated_size(text: str, metric_code: bool) -> Size | None:
    """None if the text is not shaped like a designation, and may be a diameter."""
    if not (match := _DESIGNATION.fullmatch("".join(text.lower().split()))):
        return None
    hashed, number, suffix = match[1], int(match[2]), match[3]
    if not hashed and suffix != "m":
        raise UnitError(
            f"'{text}' may be bar #{number} or a diameter. Write '#{number}' or '{number} mm'."
        )
    if not hashed and number in _CSA_BARS:
        return Size(f"{number}M", *_CSA_BARS[number])
    if hashed and number == 10 and metric_code and not suffix:
        raise UnitError(
            "Under a 318M code '#10' may be the 9.5 mm bar or the 1.27 in bar. "
            "Write '#10M' for the first or '#10US' for the second."
        )
    if hashed and suffix != "m" and number in _INCH_BARS:
        diameter, area = _INCH_BARS[number]
        name = "#10US" if number == 10 and metric_code else f"#{number}"
        return Size(name, diameter * 25.4, area * 25.4**2)
    if hashed and suffix != "us" and number in _SOFT_METRIC_BARS:
        return Size(f"#{number}M", *_SOFT_METRIC_BARS[number])
    raise UnitError(
        f"There is no bar '{text}'. Sizes are #3 to #11, #14 and #18; #10M to #57M; CSA 10M to "
        '55M; a diameter such as \'25 mm\'; or {"area": "490 mm2"}.'
    )
