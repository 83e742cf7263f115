"""Requests that come in named parts: a model's JSON, and files."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from hashlib import sha256
from typing import Any

from schemas.fields import Json
from schemas.reading import Limits
from schemas.request import Request
from service.model.findings import RefusalError
from service.operations.importing import files
from service.operations.importing.designs import refuse_unless_designs, with_designs
from service.operations.json_body import read_json
from service.operations.operation import Operation

BUILDING_FILES = ("forces", "export", "design")
IMPORT_PARTS = ("file", "length_unit", "model")


def files_of(operation: Operation) -> tuple[str, ...]:
    """The parts that may come beside the route's `model`."""
    return BUILDING_FILES * operation.takes_forces + ("previous",) * operation.takes_previous


def checksums_of(contents: Iterable[tuple[str, bytes]]) -> tuple[tuple[str, str], ...]:
    """Each name with the SHA-256 of its content, in the order of the names."""
    return tuple(sorted((name, sha256(content).hexdigest()) for name, content in contents))


def _model_in(parts: Mapping[str, bytes], limits: Limits) -> Any:
    return read_json(parts["model"], limits) if "model" in parts else {}


def read_building_parts(
    operation: Operation, parts: Mapping[str, bytes], limits: Limits
) -> Request:
    if not parts.keys() & {"model", "export"}:
        detail = "Send the model's JSON as a part named 'model', or a program's as 'export'."
        raise RefusalError.at("/model", detail)
    model = _model_in(parts, limits)
    forces, designs = parts.get("forces"), [parts["design"]] if "design" in parts else []
    refuse_unless_designs(designs, limits)
    if "export" in parts:
        found = files.read_export(operation, parts["export"], model, forces, limits, designs)
    else:
        found = replace(operation.read(with_designs(model, designs, limits), limits), forces=forces)
    return replace(found, previous=parts.get("previous"))


def answer_import(parts: Mapping[str, bytes], limits: Limits) -> Json:
    if "file" not in parts:
        detail = "Send the file as a multipart part named 'file', as curl -F file=@NAME does."
        raise RefusalError.at("/file", detail)
    unit = parts.get("length_unit", b"").decode(errors="replace").strip()
    return files.as_body(files.import_file(parts["file"], _model_in(parts, limits), limits, unit))
