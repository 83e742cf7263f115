"""JSON as people and programs really save it."""

import codecs
import json
from collections import Counter
from collections.abc import Iterator
from typing import Any

import orjson

from schemas.fields import quoted
from schemas.reading import Limits
from service.findings import Fault, RefusalError

MOST_FAULTS = 200


class UnreadableError(ValueError):
    def __init__(self, detail: str, line: int = 1, column: int = 1) -> None:
        super().__init__(f"{detail} (line {line}, column {column}).")
        self.line, self.column = line, column


def pointer_to(*keys: object) -> str:
    return "".join("/" + str(key)[:80].replace("~", "~0").replace("/", "~1") for key in keys)


def read_json(raw: bytes, limits: Limits) -> Any:
    raw = _as_utf8(raw)
    if len(raw) > limits.max_json_values:  # a parsed value takes many times its text's memory
        limits.enforce("max_json_values", raw.count(b",") + raw.count(b"[") + raw.count(b"{"))
    try:
        body = orjson.loads(raw)
        rewritten = orjson.dumps(body)
    except orjson.JSONDecodeError as error:
        reason = error.msg if raw.strip() else "it is empty"
        raise UnreadableError(
            f"The body is not JSON: {reason}", error.lineno, error.colno
        ) from None
    except orjson.JSONEncodeError:
        raise UnreadableError("The body is nested too deeply") from None
    # A repeated key is the only way to lose a colon, so the slow search is seldom needed.
    if raw.count(b":") != rewritten.count(b":") or b"\\u003" in raw:
        _refuse_repeated_keys(raw)
    return body


def _as_utf8(raw: bytes) -> bytes:
    encoding = json.detect_encoding(raw)
    if encoding.startswith("utf-8") and raw.isascii():
        return raw
    try:
        return raw.decode(encoding).removeprefix(codecs.BOM_UTF8.decode()).encode()
    except UnicodeDecodeError as error:
        before = raw[: error.start].decode(encoding, errors="replace")
        line, column = before.count("\n") + 1, len(before) - before.rfind("\n")
        detail = "The body is not UTF-8 or UTF-16. Save it as UTF-8"
        raise UnreadableError(detail, line, column) from None


class _Repeating(dict[str, Any]):
    repeated: list[str]


def _refuse_repeated_keys(raw: bytes) -> None:
    def as_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(plain := dict(pairs)) == len(pairs):
            return plain
        marked = _Repeating(plain)
        marked.repeated = [key for key, n in Counter(key for key, _ in pairs).items() if n > 1]
        return marked

    def search(node: Any, path: tuple[object, ...]) -> Iterator[Fault]:
        for key in getattr(node, "repeated", ()):
            yield Fault(pointer_to(*path, key), f"Duplicate key {quoted(key)}. Give it once.")
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            if isinstance(child, dict | list):
                yield from search(child, (*path, key))

    try:
        body = json.loads(raw, object_pairs_hook=as_object)
    except (ValueError, RecursionError):  # in a value that the first reading dropped
        raise UnreadableError("The body repeats a key") from None
    found = search([body], ())
    if faults := [fault for fault, _ in zip(found, range(MOST_FAULTS), strict=False)]:
        raise RefusalError(*(Fault(fault.pointer[2:], fault.detail) for fault in faults))
