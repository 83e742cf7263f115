"""Receiving a request's body: spooled as it comes, and unpacked in its turn."""

import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from gzip import BadGzipFile, GzipFile
from io import BytesIO
from tempfile import SpooledTemporaryFile
from time import monotonic
from typing import IO

from flask import Response, request
from werkzeug.exceptions import BadRequest, ClientDisconnected, RequestTimeout

from schemas.reading import Limits
from service.operations.json_body import GZIP_MARK

CHUNK = 1 << 17  # bytes; a body waits on disk once it is longer
DISCARD_SECONDS = 10
# In the WSGI environment. Called once the body is in, it gives a test of whether the client has gone.
WATCH_CLIENT = "colcheck.watch_client"
_OTHER_COMPRESSIONS = {"br", "compress", "deflate", "zstd"}


@contextmanager
def received_body(limits: Limits) -> Iterator[IO[bytes]]:
    """Take in the whole body, before its turn, so that a slow client holds up no other."""
    declared_length = request.content_length or 0
    limits.enforce("max_body_bytes", declared_length)
    with BytesIO() if 0 < declared_length <= CHUNK else SpooledTemporaryFile(CHUNK) as body:
        _fill(body, iter(_next_chunk, b""), limits)
        if body.tell() < declared_length:
            raise _incomplete_body_error()
        yield body


@contextmanager
def unpacked(body: IO[bytes], limits: Limits) -> Iterator[IO[bytes]]:
    """Give the body's content from its start, whether or not it came as gzip."""
    if not _is_gzip(body):
        yield body
        return
    with SpooledTemporaryFile(CHUNK) as content:
        _fill(content, _gzip_chunks(body), limits)
        content.seek(0)
        yield content


def _fill(body: IO[bytes], chunks: Iterator[bytes], limits: Limits) -> None:
    """Write within the size limit. A chunked or packed body declares no length."""
    for chunk in chunks:
        limits.enforce("max_body_bytes", body.tell() + len(chunk))
        body.write(chunk)


def watch_client() -> Callable[[], bool]:
    """Start to watch for a hang-up. Under another WSGI server than ours, none is ever seen."""
    start: Callable[[], Callable[[], bool]] | None = request.environ.get(WATCH_CLIENT)
    return start() if start else lambda: False


def discard_refused_body(response: Response) -> Response:
    """Drain a refused body, since most clients read no answer until they have sent it all."""
    if response.status_code in (401, 404, 413) and (request.content_length or 0) > 0:
        stream, deadline = request.environ["wsgi.input"], monotonic() + DISCARD_SECONDS

        @response.call_on_close
        def discard() -> None:
            with suppress(OSError, ValueError):
                while monotonic() < deadline and stream.read(CHUNK):
                    pass

    return response


def _next_chunk() -> bytes:
    try:
        return request.stream.read(CHUNK)
    except (OSError, ClientDisconnected):
        raise _incomplete_body_error() from None


def _incomplete_body_error() -> RequestTimeout:
    return RequestTimeout("The body did not arrive whole and in time. Send it again.")


def _is_gzip(body: IO[bytes]) -> bool:
    body.seek(0)
    first_bytes = body.read(len(GZIP_MARK))
    body.seek(0)
    return first_bytes == GZIP_MARK


def _gzip_chunks(packed: IO[bytes]) -> Iterator[bytes]:
    try:
        with GzipFile(fileobj=packed, mode="rb") as archive:
            while chunk := archive.read(CHUNK):
                yield chunk
    except (BadGzipFile, EOFError, zlib.error):
        raise BadRequest("The gzip body is damaged or cut short.") from None


def names_other_compression() -> bool:
    named = request.headers.get("Content-Encoding", "").lower().replace(",", " ").split()
    return not _OTHER_COMPRESSIONS.isdisjoint(named)
