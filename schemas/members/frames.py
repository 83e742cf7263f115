"""The kinds of frame that a column may belong to."""

from typing import Any

from schemas.fields import Keyword

FRAMES = ("ordinary", "intermediate", "special", "gravity", "gravity_elastic")


def frame_field(**options: Any) -> Keyword:
    doc = (
        "The column's moment frame, which sets its seismic rules: `ordinary` by default, "
        "`intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system, "
        "in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads "
        "hold the forces at the design drift (18.14.3.2)."
    )
    return Keyword(FRAMES, doc, **options)
