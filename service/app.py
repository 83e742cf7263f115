"""The Flask application."""

import logging
from functools import partial

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException

from service.api import problems
from service.api.body import read_json
from service.api.catalogue import OPERATIONS
from service.api.encoding import Encoder, encode, to_json
from service.api.operation import Operation
from service.api.pages import pages
from service.settings import Settings


def create_app(settings: Settings | None = None) -> Flask:
    settings = settings or Settings.from_environment()
    app = Flask(__name__, static_folder=None)
    app.register_blueprint(pages(settings))
    for name, operation in OPERATIONS.items():
        app.add_url_rule(f"/{name}", name, partial(_answer, operation, settings), methods=["POST"])
    app.register_error_handler(Exception, _refuse)
    return app


def _answer(operation: Operation, settings: Settings) -> Response:
    limits = settings.limits
    limits.enforce("max_body_bytes", request.content_length or 0)
    read = operation.schema.read(read_json(request.get_data(), limits), limits)
    return Response(to_json(encode(operation.run(read), read.units)), mimetype="application/json")


def _refuse(error: Exception) -> Response:
    if isinstance(error, problems.INPUT_ERRORS):
        problem = problems.problem_for(error)
    elif isinstance(error, HTTPException):
        problem = problems.problem(error.code or 500, error.description or "")
    else:
        logging.getLogger("colcheck").exception("fault")
        problem = problems.problem(500, "The service failed, and nothing was checked.")
    return Response(
        to_json(Encoder({}).record(problem)), problem.status, mimetype=problems.MEDIA_TYPE
    )
