"""A function for each route, made from its operation. `__init__.pyi` gives their static types."""

from collections.abc import Callable, Mapping
from inspect import Parameter, Signature
from os import PathLike
from typing import Any

from colcheck._classes import class_for
from colcheck._errors import as_input_errors
from colcheck._input import as_json, as_path
from colcheck._job import Job
from colcheck._record import python_name
from colcheck._result import Result
from service.cli.job import LIMITS
from service.operations.catalogue import OPERATIONS
from service.operations.encoding import to_json
from service.operations.operation import Operation
from service.operations.parts import answer_import, files_of
from service.readers.imported import Imported

_Imported = class_for(Imported)


def import_file(
    file: str | PathLike[str],
    *,
    length_unit: str | None = None,
    model: Mapping[str, Any] | None = None,
) -> Any:
    """Turn an ETABS, SAP2000, spColumn or DXF file into a request. Nothing is checked.

    length_unit: The unit of a drawing, in place of its own.
    model: Fields of the request, which are laid over the file's.
    """
    with as_input_errors():
        path = as_path("file", file)
        parts = {
            "file": path.read_bytes(),
            "length_unit": str(length_unit or "").encode(),
            "model": as_json({} if model is None else model),
        }
        return _Imported(to_json(answer_import(parts, LIMITS)), Job("import", {}, {"file": path}))


def _previous(given: object) -> dict[str, bytes]:
    if isinstance(given, Result):
        return {"previous": given._text}
    if isinstance(given, Mapping):
        return {"previous": as_json(given)}
    return {} if given is None else {"previous": as_path("previous", given).read_bytes()}


def _function_for(operation: Operation) -> Callable[..., Any]:
    result_class = class_for(operation.result)
    fields = {field.data_key or name: field for name, field in operation.schema.fields.items()}
    keys = {python_name(key): key for key in fields}
    file_keys = files_of(operation)

    # The schema judges the keywords, so that one error lists every fault as the route does.
    def function(**keywords: Any) -> Any:
        given = {keys.get(name, name): each for name, each in keywords.items() if each is not None}
        with as_input_errors():
            # The earlier answer is no source, so a revision may be saved over it.
            parts = _previous(given.pop("previous", None)) if operation.takes_previous else {}
            paths = {key: as_path(key, given.pop(key)) for key in file_keys if key in given}
            parts |= {key: path.read_bytes() for key, path in paths.items()}
            job = Job(operation.name, parts | {"model": as_json(given)}, paths)
            answer = job.answer()
        return result_class(operation.render(answer, "json"), job, answer)

    # An export may give what a building's request requires.
    required = [key for key, field in fields.items() if field.required and not file_keys]
    optional = [key for key in (*file_keys, *fields) if key not in required]
    parameters = [Parameter(python_name(key), Parameter.KEYWORD_ONLY) for key in required]
    parameters += [
        Parameter(python_name(key), Parameter.KEYWORD_ONLY, default=None) for key in optional
    ]
    about = dict.fromkeys(file_keys, "The path of a file.")
    about["previous"] = "An earlier schedule, or the path of its JSON. Its passing cages are kept."
    about |= {key: field.metadata.get("description", "") for key, field in fields.items()}
    lines = [f"{python_name(key)}: {about[key]}" for key in required + optional if about[key]]
    function.__name__ = function.__qualname__ = operation.name.replace("-", "_")
    function.__doc__ = "\n".join([(operation.run.__doc__ or "").partition("\n")[0], "", *lines])
    vars(function)["__signature__"] = Signature(parameters, return_annotation=result_class)
    return function


def _public(function: Callable[..., Any]) -> Callable[..., Any]:
    function.__module__ = "colcheck"  # where help() and pickle look for it
    return function


FUNCTIONS = {
    function.__name__: _public(function)
    for function in (*map(_function_for, OPERATIONS.values()), import_file)
}
