"""What a revised schedule adds to its answer."""

from dataclasses import dataclass
from typing import Annotated, Literal

from service.model.measures import OnWire

Cause = Literal["added", "removed", "input", "fails", "neighbour", "other"]


@dataclass(frozen=True)
class Change:
    id: Annotated[str, "The member whose mark differs."]
    was: Annotated[str | None, "Its mark in `previous`. Null if it had none, or is new."]
    now: Annotated[str | None, "Its mark now. Null if it has none, or was removed."]
    why: Annotated[str, "The cause, in words for the engineer, with its figures."]
    cause: Annotated[Cause, OnWire.UNSENT] = "other"


@dataclass(frozen=True)
class RetiredNames:
    """Names that earlier revisions used, and that no later one may give again."""

    marks: Annotated[list[str], "The cages' names that have dropped out."]
    labels: Annotated[list[str], "The short names for drawings that have dropped out."]
    elevations: Annotated[list[str], "The names of lines built alike that have dropped out."]
    bars: Annotated[list[str], "The bar list's marks that have dropped out."]
