"""A file and a model, as /import answers them and as the other routes take them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, replace
from time import thread_time
from typing import Any

from marshmallow import ValidationError

from schemas.fields import Json, Keyword
from schemas.fields.base import LONGEST_TEXT
from schemas.members.frames import frame_field
from schemas.reading import Limits
from schemas.request import Origin, Request, UnitSystem
from schemas.values.units import UnitError, find_unit, system
from service import __version__
from service.model.findings import Fault, Notice, RefusalError
from service.model.verdict import without_remedies
from service.operations.builders.building.assembly import build_building
from service.operations.builders.building.loading import TABLE_KEYS
from service.operations.builders.column import budget_from
from service.operations.builders.unsettled import with_unsettled
from service.operations.catalogue import OPERATIONS
from service.operations.encoding import Encoder
from service.operations.importing import missing
from service.operations.importing.bare_numbers import with_units
from service.operations.importing.chosen_cases import with_marked_cases
from service.operations.importing.cover import make_covers_clear, raise_covers
from service.operations.importing.designs import table_length
from service.operations.importing.missing import EXPORT
from service.operations.importing.overlay import items_in, lay_over, value_at
from service.operations.importing.routes import route_for
from service.operations.importing.settling import CONFIRMED, settled, without_notes
from service.operations.operation import OFFERED_CODES, Operation
from service.operations.problems import faults_in
from service.operations.scheduling import SCHEDULE
from service.readers.imported import POINTER, Imported, ImportOptions
from service.readers.recognise import read_file
from service.readers.tables.header import NoTableError

_FRAME = frame_field()


def import_options(model: Any, limits: Limits, length_unit: str | None = None) -> ImportOptions:
    if not isinstance(model, dict):
        raise RefusalError.at("/model", "Give an object, in braces.")
    code, watchdog = model.get("code"), budget_from(thread_time(), limits).watchdog
    try:
        if code is not None:
            named = OFFERED_CODES.resolve(code[:80]) if isinstance(code, str) else None
            code = named or Keyword(OFFERED_CODES.names).read(code)
        unit = find_unit(length_unit[:80], "length").name if length_unit else None
    except ValidationError as error:
        raise RefusalError(*faults_in(error.messages, "/code")) from None
    except UnitError as error:
        raise RefusalError.at("/length_unit", str(error)) from None
    chosen = model.get("cases") or model.get("case_types")
    names = chosen if isinstance(chosen, list | dict) else ()
    frames = map(_frame_in, items_in(model, "members"))
    return ImportOptions(
        limits,
        code,
        unit,
        cases=tuple(name[:LONGEST_TEXT] for name in names if isinstance(name, str)),
        frame=_frame_in(model),
        member_frames=frozenset(filter(None, frames)),
        table_length=table_length(model),
        watchdog=watchdog,
    )


def _frame_in(given: Any) -> str | None:
    """None too for a faulty one, which the schema will refuse."""
    with suppress(ValidationError):
        return _FRAME.read(frame) if (frame := value_at(given, "frame")) else None
    return None


def _in_the_models_terms(imported: Imported, model: Json) -> Json:
    """The file's `units` never reach the model's bare numbers, nor the model's the file's."""
    request, own = imported.request, OPERATIONS[imported.route.strip("/")]
    readers = [own] if own.takes_forces else OPERATIONS.values()
    has_bare = any(with_units(model, each.schema, system(True)) != model for each in readers)
    if "units" not in request or not (has_bare or model.get("units") is not None):
        return request
    tagged: Json = with_units(request, own.schema, UnitSystem().read(request["units"]))
    del tagged["units"]
    return tagged


def with_model(imported: Imported, model: Json) -> Imported:
    request, route = imported.request, imported.route
    warnings: list[Notice] = []
    if model:
        fields = {
            key: each for key, each in model.items() if key != CONFIRMED or "column" in request
        }
        request, warnings = lay_over(_in_the_models_terms(imported, fields), fields)
        if "column" in imported.request:  # loads turn a drawing's curve into a check
            route = f"/{route_for(request, OPERATIONS[route.strip('/')]).name}"
        imported = settled(imported, request, model)
    request, of_cover = raise_covers(imported.request, request, model)
    request, of_cases = with_marked_cases(imported.request, request)
    warnings = imported.warnings + warnings + of_cases + of_cover
    return replace(imported, route=route, request=request, warnings=warnings)


def import_file(raw: bytes, model: Any, limits: Limits, length_unit: str | None = None) -> Imported:
    """Turn another program's file into a request.

    Use it for an spColumn .cti or a DXF drawing, or to see and edit what is read from an ETABS or
    SAP2000 model. Nothing is checked: post the `request` to the `route`. To check a building in one
    step, send its file to `/batch` as `export`.
    """
    return with_model(read_file(raw, import_options(model, limits, length_unit)), model)


def as_body(imported: Imported) -> Json:
    return {
        "format": imported.format,
        "route": imported.route,
        "request": with_unsettled(imported.request, imported.open),
        "not_imported": list(map(asdict, without_remedies(imported.not_imported))),
        "open": Encoder({}).value(imported.open),
        "max_ratio": imported.max_ratio,
        "warnings": list(map(asdict, imported.warnings)),
        "units": {},
        "version": __version__,
    }


def _for_a_schedule(imported: Imported, model: Json) -> Imported:
    """A schedule chooses the bars that the import's notes ask for, within the file's limit."""
    imported = without_notes(imported, {"placeholder_bars"})
    request, of_cover = make_covers_clear(imported.request, model)
    imported = replace(imported, request=request, warnings=imported.warnings + of_cover)
    candidates = imported.request.get("candidates", {})
    if imported.max_ratio is None or not isinstance(candidates, dict):
        return imported
    imported = without_notes(imported, {"utilization_limit"})
    if candidates.get("max_ratio") is not None:
        return imported
    request = imported.request | {"candidates": candidates | {"max_ratio": imported.max_ratio}}
    message = f"Cages are chosen within the file's utilization limit, {imported.max_ratio:g}."
    warnings = [*imported.warnings, Notice("utilization_limit", message)]
    return replace(imported, request=request, warnings=warnings)


def _origin(imported: Imported, model: Json) -> Origin:
    is_building = "column_types" in imported.request
    return Origin(
        model,
        warnings=list(map(asdict, imported.warnings)),
        not_imported=list(map(asdict, without_remedies(imported.not_imported))),
        open=list(map(asdict, imported.open)),
        advised=list(map(asdict, missing.advised(imported))) if is_building else [],
        held_back=missing.held_back(imported),
    )


def read_imported(operation: Operation, imported: Imported, model: Json, limits: Limits) -> Request:
    """`imported` already has the `model` laid over it."""
    if operation is SCHEDULE:
        imported = _for_a_schedule(imported, model)
    origin = _origin(imported, model)
    with explaining_faults(origin):
        return replace(operation.read(imported.request, limits), origin=origin)


def read_building(
    operation: Operation,
    imported: Imported,
    model: Json,
    export: bytes,
    forces: bytes | None,
    limits: Limits,
) -> Request:
    """The same with its forces. If it lacks a code or a strength, the refusal names all else too."""

    def read(found: Imported) -> Request:
        return with_forces(read_imported(operation, found, model, limits), export, forces)

    if "column_types" not in imported.request or not (lacks := missing.required(imported)):
        return read(imported)
    trial = replace(imported, request=missing.with_stand_ins(imported.request))
    try:
        request = read(trial)
        with explaining_faults(request.origin):
            build_building(request, lenient=True)
    except RefusalError as error:
        raise RefusalError(*lacks, *error.faults) from None
    raise RefusalError(*lacks, *missing.advised(imported))


def with_forces(request: Request, export: bytes, forces: bytes | None) -> Request:
    """Without a table or typed loads, the forces are looked for in the export."""
    typed = "members" in request.data and any(request.data["members"].counts)
    if forces is not None or typed or not request.origin:
        return replace(request, forces=forces)
    if not request.data["column_types"]:  # nothing could be checked, whatever its forces
        return replace(request, data=_without_table_keys(request.data))
    return replace(request, forces=export, origin=replace(request.origin, gives_forces=True))


def _without_table_keys(data: Json) -> Json:
    return {key: value for key, value in data.items() if key not in TABLE_KEYS}


def read_export(
    operation: Operation,
    export: bytes,
    model: Any,
    forces: bytes | None,
    limits: Limits,
    designs: Sequence[bytes] = (),
) -> Request:
    """For any route that takes a building."""
    started = thread_time()
    try:
        results = tuple(filter(None, (forces, *designs)))
        options = replace(import_options(model, limits), gathers_faults=True, results=results)
        imported = with_model(read_file(export, options), model)
    except RefusalError as error:
        faults = [replace(f, pointer=EXPORT) if f.pointer == POINTER else f for f in error.faults]
        raise RefusalError(*faults) from None
    if "column_types" not in imported.request:
        detail = "This file holds one column, not a building. Send it to /import."
        raise RefusalError.at(EXPORT, detail)
    request = read_building(operation, imported, model, export, forces, limits)
    return replace(request, started=started)


@contextmanager
def explaining_faults(origin: Origin | None) -> Iterator[None]:
    try:
        yield
    except (ValidationError, RefusalError) as error:
        if origin is None:
            raise
        faults = (
            error.faults if isinstance(error, RefusalError) else list(faults_in(error.messages))
        )
        if isinstance(error, NoTableError) and origin.gives_forces:
            detail = (
                "The export holds no forces. Export the column forces too, and send both files."
            )
            faults = [Fault("/forces", detail)]
        raise RefusalError(*missing.in_full(faults, origin)) from None
