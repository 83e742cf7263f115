"""Taking a request's body off the socket within the limits on size and memory."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from tempfile import SpooledTemporaryFile
from threading import Lock
from time import monotonic
from typing import IO

from flask import Response, request
from werkzeug.exceptions import ClientDisconnected, RequestTimeout

from schemas.reading import Limits

LARGE = 1 << 20  # bytes
PATIENCE = 10  # seconds


class Intake:
    """Large bodies wait on disk and are worked on in turn, so threads do not multiply memory."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._large_turn = Lock()

    @contextmanager
    def body(self) -> Iterator[IO[bytes]]:
        promised = request.content_length or 0
        self._limits.enforce("max_body_bytes", promised)
        with SpooledTemporaryFile(LARGE) as body:
            while chunk := _next_chunk():
                body.write(chunk)
                self._limits.enforce("max_body_bytes", body.tell())  # a chunked body has no length
            size = body.tell()
            if size < promised:
                raise _incomplete()
            body.seek(0)
            with self._large_turn if size > LARGE else nullcontext():
                yield body


def hear_out(response: Response) -> Response:
    """Most clients read no answer until they have sent all, so a refused body is still taken."""
    if response.status_code in (401, 404, 413) and (request.content_length or 0) > 0:
        stream, deadline = request.environ["wsgi.input"], monotonic() + PATIENCE

        @response.call_on_close
        def discard() -> None:
            with suppress(OSError, ValueError):
                while monotonic() < deadline and stream.read(1 << 16):
                    pass

    return response


def _next_chunk() -> bytes:
    try:
        return request.stream.read(LARGE)
    except (OSError, ClientDisconnected):
        raise _incomplete() from None


def _incomplete() -> RequestTimeout:
    return RequestTimeout("The body did not arrive whole and in time. Send it again.")
