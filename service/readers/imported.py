"""What every reader of another program's model is given, and what it gives back."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Annotated

from schemas.fields import Json
from schemas.reading import Limits
from service.model.findings import Fault, Omission, RefusalError, Result
from service.model.measures import Maybe
from service.model.verdict import OpenItem, open_among

POINTER = "/file"
CODE_NOT_OFFERED = "code_not_offered"
# The remedy for a guess: a request that the user sends herself holds none.
CONFIRM_THE_REQUEST = "import the file, confirm or correct the request, and check that instead."


@dataclass(frozen=True)
class ImportOptions:
    limits: Limits = field(default_factory=Limits)
    code: str | None = None  # that the user names; it then stands in for the file's
    length_unit: str | None = None  # of a drawing; it overrules the drawing's own
    cases: tuple[str, ...] = ()  # that the user names, to be checked or combined
    frame: str | None = None  # that the user gives to all members
    member_frames: frozenset[str] = frozenset()  # that she gives to single ones
    results: tuple[bytes, ...] = ()  # files that come with it, and may hold design or storey tables
    table_length: str = ""  # the unit that the user names for tables that show none
    gathers_faults: bool = False  # a code that is not offered is then refused later, with the rest
    watchdog: Callable[[], None] = lambda: None  # may raise, to end a long reading


@dataclass(frozen=True, kw_only=True)
class Imported(Result):
    format: Annotated[str, "What the file was found to be, such as `spColumn .cti`."]
    route: Annotated[str, "Where to post `request`, such as `/batch`."]
    request: Annotated[Json, "The body for that route, as a user could have typed it."]
    not_imported: Annotated[list[Omission], "Whatever bears on the answer and was left out."]
    open: Annotated[list[OpenItem], "Those of `not_imported` that keep a verdict from `pass`."] = (
        field(init=False)
    )
    max_ratio: Annotated[
        Maybe[float] | None,
        "The file's utilization limit, for /schedule's `candidates.max_ratio`. Null unless it is under 1.",
    ] = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "open", open_among(self.not_imported))


# None if the file is not of the reader's kind. One that is, but cannot be read, is refused.
Reader = Callable[[bytes, ImportOptions], Imported | None]


def refusal(detail: str) -> RefusalError:
    return RefusalError(Fault(POINTER, detail))
