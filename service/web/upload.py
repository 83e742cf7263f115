"""The parts of a multipart body, as the bytes that were sent."""

from collections.abc import Collection
from pathlib import PureWindowsPath
from typing import IO

from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.sansio.multipart import Data, Epilogue, Field, File, MultipartDecoder, NeedData

from schemas.fields import unknown_key
from service.model.findings import RefusalError
from service.operations.json_body import UnreadableError, pointer_to

CHUNK = 1 << 17  # bytes
_DECODER_BUFFER = 1 << 19  # bytes; the decoder keeps a part's headers until they end
_LONGEST_BOUNDARY = 1 << 13
_NO_FILE = ("", "blob")  # a browser gives the latter to data that a page made


class Upload(dict[str, bytes]):
    """The parts by name, with the names of the files that they came from."""

    file_names: dict[str, str]  # by part


def read_upload(body: IO[bytes], boundary: str, names: Collection[str]) -> Upload:
    """Read the parts by name. Each may come as a file or as a plain field."""
    decoder = MultipartDecoder(boundary.encode(errors="replace"), _DECODER_BUFFER)
    parts: dict[str, list[bytes]] = {}
    chunks: list[bytes] = []
    file_names: dict[str, str] = {}
    try:
        while not isinstance(event := decoder.next_event(), Epilogue):
            if isinstance(event, NeedData):
                if decoder.complete:
                    raise ValueError
                decoder.receive_data(_next_lines(body) or None)
            elif isinstance(event, Field | File):
                name = event.name or ""
                if name in parts or name not in names:
                    detail = "Send it once." if name in parts else unknown_key(name, names)
                    raise RefusalError.at(pointer_to(name), detail)
                chunks = parts[name] = []
                if isinstance(event, File):
                    file_names[name] = PureWindowsPath(event.filename).name  # either slash
            elif isinstance(event, Data):
                chunks.append(event.data)
    except (ValueError, RequestEntityTooLarge):
        raise UnreadableError("The multipart body is malformed or cut short") from None
    upload = Upload({name: b"".join(chunks) for name, chunks in parts.items()})
    upload.file_names = {part: name for part, name in file_names.items() if name not in _NO_FILE}
    return upload


def _next_lines(body: IO[bytes]) -> bytes:
    """Read a chunk that ends with a whole line.

    werkzeug adds a stray CR to a part when a chunk ends within the boundary line after it.
    """
    return body.read(CHUNK) + body.readline(_LONGEST_BOUNDARY)
