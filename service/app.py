"""The Flask application."""

import gc
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import IO

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound, ServiceUnavailable

from schemas.fields import nearest_name
from schemas.reading import Limits
from schemas.request import Request
from service.operations import problems
from service.operations.catalogue import OPERATIONS
from service.operations.encoding import Encoder, to_json
from service.operations.importing import files
from service.operations.json_body import UnreadableError, read_building_json, read_json
from service.operations.operation import Operation
from service.operations.parts import (
    IMPORT_PARTS,
    answer_import,
    checksums_of,
    files_of,
    read_building_parts,
)
from service.operations.views import require_means
from service.settings import Settings
from service.web import access, telemetry
from service.web.formats import MEDIA_TYPES, wanted_format, wanted_member
from service.web.pages import pages
from service.web.receiving import (
    CHUNK,
    discard_refused_body,
    names_other_compression,
    received_body,
    unpacked,
    watch_client,
)
from service.web.turns import Busy, ClientGone, Turns
from service.web.upload import Upload, read_upload

MULTIPART = "multipart/form-data"
RETRY_SECONDS = 10
Work = Callable[[IO[bytes], Limits], Response]


def create_app(settings: Settings | None = None) -> Flask:
    settings = settings or Settings.from_environment()
    app = Flask(__name__, static_folder=None)
    telemetry.add_logs_and_metrics(app)
    if settings.api_keys:
        access.require_keys(app, settings.api_keys)
    if settings.cors_origins:
        access.allow_origins(app, settings.cors_origins)
    app.register_blueprint(pages(settings))
    turns = app.extensions["turns"] = Turns(settings)
    routes: dict[str, Work] = {name: partial(_calculate, op) for name, op in OPERATIONS.items()}
    for name, work in (routes | {"import": _import}).items():
        view = partial(_answer, work, turns)
        app.add_url_rule(f"/{name}", name, view, methods=["POST"], strict_slashes=False)
    app.after_request(discard_refused_body)
    app.after_request(access.add_security_headers)
    app.register_error_handler(Exception, _refuse)
    return app


def _answer(work: Work, turns: Turns) -> Response:
    with received_body(turns.settings.limits) as body:
        try:
            return turns.run(partial(_attempt, work, body), body.tell(), watch_client())
        except ClientGone:
            return Response(status="499 Client Closed Request")  # for the log; nginx's number
        except Busy as busy:
            detail = f"{busy} Nothing was checked. Send it again shortly."
            return _refuse(ServiceUnavailable(detail, retry_after=RETRY_SECONDS))


def _attempt(work: Work, body: IO[bytes], limits: Limits) -> Response:
    with unpacked(body, limits) as content:
        try:
            return work(content, limits)
        except problems.INPUT_ERRORS as error:
            refusal = _refuse(error)
        if content.tell() > CHUNK:
            gc.collect()  # an error's traceback holds the parsed body, in a cycle
        return refusal


def _uploaded_parts(body: IO[bytes], *names: str) -> Upload:
    return read_upload(body, request.mimetype_params.get("boundary", ""), names)


def _import(body: IO[bytes], limits: Limits) -> Response:
    wanted_format(())
    parts = _uploaded_parts(body, *IMPORT_PARTS) if request.mimetype == MULTIPART else {}
    return Response(to_json(answer_import(parts, limits)), mimetype=MEDIA_TYPES["json"])


def _read_building(operation: Operation, body: IO[bytes], limits: Limits, form: str) -> Request:
    member = wanted_member(form)
    if request.mimetype == MULTIPART:
        parts = _uploaded_parts(body, "model", *files_of(operation))
        found, names = read_building_parts(operation, parts, limits), parts.file_names
        contents = [(names.get(part, f"the part '{part}'"), raw) for part, raw in parts.items()]
    else:
        contents, names = [("the request", raw := body.read())], {}
        found = operation.read(read_building_json(raw, limits), limits)
    checksums = checksums_of(contents) if form == "book" else ()
    return replace(found, sources=tuple(names.values()), checksums=checksums, report_of=member)


def _calculate(operation: Operation, body: IO[bytes], limits: Limits) -> Response:
    form = wanted_format(operation.views)
    require_means([form])
    if operation.takes_forces:
        checked_request = _read_building(operation, body, limits, form)
    else:
        checked_request = operation.read(read_json(body.read(), limits, batch=False), limits)
    with files.explaining_faults(checked_request.origin):
        response = Response(operation.respond(checked_request, form), mimetype=MEDIA_TYPES[form])
    if operation.views:
        response.headers.add("Vary", "Accept")
    if form in ("csv", "xlsx", "dxf", "ifc"):
        name = "schedule" if operation.name == "schedule" else "results"
        response.headers["Content-Disposition"] = f'attachment; filename="{name}.{form}"'
    return response


def _refuse(error: Exception) -> Response:
    headers = []
    # Only once reading has failed, since some clients label a plain body with an encoding.
    if isinstance(error, UnreadableError) and names_other_compression():
        problem = problems.problem(415, "Send the body uncompressed, or as gzip.")
    elif isinstance(error, problems.INPUT_ERRORS):
        problem = problems.problem_for(error)
    elif isinstance(error, HTTPException):
        problem = problems.problem(error.code or 500, _http_error_detail(error))
        headers = [header for header in error.get_headers() if header[0] != "Content-Type"]
    else:
        telemetry.log_fault(error)
        problem = problems.problem(500, "The service failed, and nothing was checked.")
    body = to_json(Encoder({}).record(problem))
    return Response(body, problem.status, headers, mimetype=problems.MEDIA_TYPE)


def _http_error_detail(error: HTTPException) -> str:
    if isinstance(error, NotFound):
        close = nearest_name(request.path.strip("/"), [*OPERATIONS, "import"])
        hint = f"Did you mean /{close}? " if close else ""
        return f"There is no such route. {hint}/docs lists them all."
    if isinstance(error, MethodNotAllowed) and "POST" in (error.valid_methods or ()):
        takes = "a file" if request.path.strip("/") == "import" else "a JSON body"
        return f"This route takes a POST with {takes}. /docs has an example."
    return error.description or ""
