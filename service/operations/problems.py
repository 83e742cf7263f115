"""Errors as RFC 9457 problem details."""

from collections.abc import Iterator
from dataclasses import dataclass
from http import HTTPStatus
from itertools import islice
from typing import Annotated, Any

from marshmallow import ValidationError

from schemas.reading import TooLargeError
from service.core.surface import NotConvergedError
from service.model.findings import Fault, RefusalError
from service.operations.json_body import MOST_FAULTS, UnreadableError, pointer_to
from service.report.ifc.needs import MissingExtraError

MEDIA_TYPE = "application/problem+json"
INPUT_ERRORS = (
    ValidationError,
    RefusalError,
    UnreadableError,
    TooLargeError,
    NotConvergedError,
    MissingExtraError,
)


@dataclass(frozen=True, kw_only=True)
class Problem:
    type: Annotated[str, "Always `about:blank`: `status` tells the kind of error (RFC 9457)."]
    title: Annotated[str, "The standard phrase for the HTTP status."]
    status: Annotated[int, "The HTTP status code of this response."]
    detail: Annotated[
        str, "What went wrong, in words for the user. With 422, the first of `errors`."
    ]
    errors: Annotated[list[Fault] | None, "With 422: every fault found, up to 200."] = None
    line: Annotated[
        int | None, "With 400: where the JSON stops being readable, counted from 1."
    ] = None
    column: Annotated[int | None, "With 400: the character within that line, counted from 1."] = (
        None
    )
    limit: Annotated[str | None, "With 413: the setting that was passed, as /health names it."] = (
        None
    )


def problem(status: int, detail: str, **extra: Any) -> Problem:
    title = HTTPStatus(status).phrase
    return Problem(type="about:blank", title=title, status=status, detail=detail, **extra)


def faults_in(messages: Any, path: str = "") -> Iterator[Fault]:
    """Flatten marshmallow's nested messages into faults with JSON pointers."""
    if isinstance(messages, dict):
        for key, inner in messages.items():
            yield from faults_in(inner, path if key == "_schema" else path + pointer_to(key))
    elif isinstance(messages, list):
        for inner in messages:
            yield from faults_in(inner, path)
    else:
        yield Fault(path, str(messages))


def problem_for(error: Exception) -> Problem:
    """Describe one of the INPUT_ERRORS as a problem, with its HTTP status."""
    if isinstance(error, UnreadableError):
        return problem(400, str(error), line=error.line, column=error.column)
    if isinstance(error, TooLargeError):
        return problem(413, str(error), limit=error.name)
    if isinstance(error, MissingExtraError):
        return problem(406, str(error))
    unlisted = 0
    if isinstance(error, ValidationError):
        faults = list(islice(faults_in(error.messages), MOST_FAULTS))
    elif isinstance(error, RefusalError):
        faults, unlisted = error.faults[:MOST_FAULTS], len(error.faults[MOST_FAULTS:])
    else:
        detail = "The solver did not converge on this section, so nothing was checked."
        faults = [Fault("/column", detail)]
    more = f" (and {len(faults) - 1} more in `errors`)" if len(faults) > 1 else ""
    more += f" ({unlisted:,} more are not listed)" if unlisted else ""
    return problem(
        422, f"{faults[0].pointer or 'The body'}: {faults[0].detail}{more}", errors=faults
    )
