"""Editions of CSA A23.3, what differs between them, and the ways that people write them."""

import re
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Edition:
    year: int
    thin_columns_capped: bool  # Pr,max of a tied column falls with its least side (10.10.4)
    spiral_power_law: bool  # the spiral ratio has the exponent 1.4 (10.9.4)
    building_code: str  # whose load combinations go with it
    gravity_companion: float  # on snow beside live load, and on live load beside snow

    @property
    def name(self) -> str:
        return f"CSA A23.3-{self.year % 100:02}"


EDITIONS = (
    Edition(
        year=2004,
        thin_columns_capped=False,
        spiral_power_law=False,
        building_code="NBCC 2005",
        gravity_companion=0.5,
    ),
    Edition(
        year=2014,
        thin_columns_capped=True,
        spiral_power_law=True,
        building_code="NBCC 2015",
        gravity_companion=1.0,
    ),
    Edition(
        year=2019,
        thin_columns_capped=True,
        spiral_power_law=True,
        building_code="NBCC 2020",
        gravity_companion=1.0,
    ),
)

# Of the letters and digits alone. A reaffirmed edition, such as -04 (R2010), is unchanged.
_SPELLING = re.compile(r"(?:can)?(?:csa)?a233(?:20)?(?P<year>\d\d)(?:r20\d\d)?")


def edition_name(folded: str) -> str | None:
    """The usual name for `CSA A23.3:19`, `CAN/CSA-A23.3-04` or `A23.3-2014`, offered or not."""
    found = _SPELLING.fullmatch(folded)
    return f"CSA A23.3-{found['year']}" if found else None
