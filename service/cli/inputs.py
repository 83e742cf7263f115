"""A command's files, sorted by their content and read as one request."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from schemas.fields import Json
from schemas.request import Request
from service.cli.flags import ModelFlags
from service.cli.job import LIMITS
from service.model.findings import RefusalError
from service.operations.building import BATCH
from service.operations.catalogue import OPERATIONS
from service.operations.importing import files
from service.operations.importing.designs import with_designs
from service.operations.importing.overlay import EVERY_TYPE
from service.operations.importing.routes import route_for
from service.operations.json_body import UnreadableError, read_json
from service.operations.operation import Operation
from service.operations.parts import checksums_of
from service.readers import recognise
from service.readers.csi.result_tables import holds_design
from service.readers.imported import Imported, ImportOptions

_OF_A_COLUMN = {"section", "concrete", "steel", "bars"}


class FileError(Exception):
    """A file cannot be read, or the files do not go together."""


@dataclass(frozen=True)
class Inputs:
    model: Json  # the JSON file, or {}
    imported: Imported | None = None  # with the model laid over it
    export: bytes = b""  # the file that was imported
    forces: bytes | None = None
    sources: tuple[str, ...] = ()  # the files' names
    checksums: tuple[tuple[str, str], ...] = ()

    @property
    def body(self) -> Json:
        return self.imported.request if self.imported else self.model

    @property
    def operation(self) -> Operation:
        """The route that the files ask for."""
        if self.imported:
            return OPERATIONS[self.imported.route.strip("/")]
        is_building = self.forces is not None or self.model.keys() & {"column_types", "members"}
        return BATCH if is_building else route_for(self.model)

    def request(self, operation: Operation) -> Request:
        return replace(self._read(operation), sources=self.sources, checksums=self.checksums)

    def _read(self, operation: Operation) -> Request:
        if self.forces is not None and not operation.takes_forces:
            raise FileError(f"/{operation.name} takes no force table. Give its loads in JSON.")
        if not self.imported:
            return replace(operation.read(self.model, LIMITS), forces=self.forces)
        if not operation.takes_forces:
            return files.read_imported(operation, self.imported, self.model, LIMITS)
        return files.read_building(
            operation, self.imported, self.model, self.export, self.forces, LIMITS
        )


def _json(path: Path, raw: bytes) -> Json:
    try:
        body = read_json(raw, LIMITS)
    except UnreadableError as error:
        raise FileError(f"{path.name}: {error}") from None
    if not isinstance(body, dict):
        raise FileError(f"{path.name}: Give an object, in braces.")
    return body


def _stands_alone(model: Json) -> bool:
    """Whether a model needs only forces: it has whole columns, and gives them to members."""
    types: Any = model.get("column_types")
    if not (isinstance(types, dict) and (model.get("members") or model.get("default_type"))):
        return False
    return all(isinstance(each, dict) and each.keys() >= _OF_A_COLUMN for each in types.values())


def _refused(path: Path, error: RefusalError) -> FileError:
    return FileError(f"{path.name}: {' '.join(fault.detail for fault in error.faults[:20])}")


def _find_export(contents: dict[Path, bytes], options: ImportOptions) -> dict[Path, Imported]:
    found: dict[Path, Imported | RefusalError] = {}
    for path, raw in contents.items():
        try:
            if imported := recognise.read_if_known(raw, options):
                found[path] = imported
        except RefusalError as error:
            found[path] = error
    if len(found) > 1:  # a table of forces may come with some of the model's tables
        plain = [path for path in found if not recognise.holds_forces(contents[path], LIMITS)]
        found = {path: found[path] for path in plain or found}
    if len(found) > 1:
        raise FileError(f"{_names(list(found))} each hold a model. Give one at a time.")
    exports = {}
    for path, outcome in found.items():
        if isinstance(outcome, RefusalError):
            raise _refused(path, outcome)
        exports[path] = outcome
    return exports


def _design_tables(contents: dict[Path, bytes]) -> dict[Path, bytes]:
    """The files that hold ETABS's design tables, and neither its model nor its forces."""
    options = ImportOptions(LIMITS, gathers_faults=True)
    designs = {path: raw for path, raw in contents.items() if holds_design(raw, options)}
    return {
        path: raw
        for path, raw in designs.items()
        if not (recognise.holds_forces(raw, LIMITS) or _find_export({path: raw}, options))
    }


def _names(paths: Sequence[Path]) -> str:
    return " and ".join(path.name for path in paths)


def sort_files(
    paths: Sequence[Path],
    flags: ModelFlags,
    length_unit: str | None = None,
    for_import: bool = False,
) -> Inputs:
    """Sort files into at most one JSON model, one import, one force table and any design tables."""
    contents = {path: path.read_bytes() for path in paths}
    checksums = checksums_of((path.name, raw) for path, raw in contents.items())
    found = _sorted(contents, flags, length_unit, for_import)
    return replace(found, sources=tuple(path.name for path in paths), checksums=checksums)


def _sorted(
    rest: dict[Path, bytes], flags: ModelFlags, length_unit: str | None, for_import: bool
) -> Inputs:
    typed = [
        path
        for path, raw in rest.items()
        if recognise.is_json(raw) or (path.suffix.lower() == ".json" and len(raw.strip()) < 3)
    ]
    if len(typed) > 1:
        raise FileError(f"{_names(typed)} are both JSON. Give one model.")
    model = _json(typed[0], rest.pop(typed[0])) if typed else {}
    model = flags.over_columns(flags.over(model))
    results, designs = tuple(rest.values()), _design_tables(rest)
    rest = {path: raw for path, raw in rest.items() if path not in designs}
    if typed and (not rest or (len(rest) == 1 and _stands_alone(model) and not for_import)):
        model = with_designs(model, list(designs.values()), LIMITS)
        return Inputs(model, forces=next(iter(rest.values()), None))

    options, inputs = files.import_options(model, LIMITS, length_unit), Inputs(model)
    options = replace(options, gathers_faults=not for_import, results=results)
    for path, imported in _find_export(rest, options).items():
        every = ("column",) if "column" in imported.request else ("column_types", EVERY_TYPE)
        model = flags.over_columns(model, *every)
        inputs = Inputs(model, files.with_model(imported, model), rest.pop(path))
    if designs and not inputs.imported:
        if not typed:
            raise FileError(f"{_names(list(designs))} holds only a design. Give its model too.")
        inputs = Inputs(with_designs(model, list(designs.values()), LIMITS))
    if len(rest) > 1 or not (typed or inputs.imported):
        for path, raw in rest.items():
            if path.suffix.lower() == ".json":
                _json(path, raw)  # says where it stops being JSON
            if not recognise.holds_forces(raw, LIMITS):
                what = "of no known kind" if raw.strip() else "empty"
                raise FileError(f"{path.name} is {what}. Give JSON, forces, {recognise.KINDS}.")
        if len(rest) > 1:
            raise FileError(f"{_names(list(rest))} each hold forces. Give one table.")
        raise FileError(f"{_names(list(rest))} holds only forces. Give a model or an export too.")
    return replace(inputs, forces=next(iter(rest.values()), None))
