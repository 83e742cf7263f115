"""Writes openapi.yaml from the request schemas and result records: `make generated`."""

import inspect
import json
from collections.abc import Callable, Iterable
from dataclasses import is_dataclass
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

import numpy as np
import yaml
from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin

from schemas import batch, column_types, fields
from schemas.fields import Json, component, nulls
from schemas.request import Code
from schemas.rows import Rows as RowsField
from schemas.values.units import DIMENSIONS
from service import __version__
from service.model.findings import Result
from service.model.measures import Rows
from service.model.record_layout import Slot, published_slots, slots, unwrapped
from service.operations import problems
from service.operations.catalogue import OPERATIONS
from service.operations.importing.files import import_file
from service.operations.operation import OFFERED_CODES, Operation
from service.operations.parts import IMPORT_PARTS, files_of
from service.readers.imported import Imported
from service.web import reference
from service.web.formats import MEDIA_TYPES

_JSON_TYPES = {float: "number", int: "integer", str: "string", bool: "boolean"}
_ELEMENTS = {np.float64: float, np.bool_: bool, np.intp: int}
_FILE: Json = {"type": "string", "format": "binary"}
_TEXT: Json = {"type": "string"}
_PART_SHAPES = {
    "model": _TEXT,
    "length_unit": _TEXT,
    "previous": _FILE | {"contentMediaType": "application/json"},
}


def _described(shape: Json, description: str) -> Json:
    return shape | {"description": description}


def _closed_object(properties: Json, required: list[str]) -> Json:
    shape = {"type": "object", "properties": properties, "additionalProperties": False}
    return shape | {"required": required} if required else shape


_SHARED_COMPONENTS: Json = {
    "Quantity": {
        "description": (
            'As in "16 in"; a bare number is read in the request\'s `units`. '
            'A strength may be a grade, as in "Grade 60", "B500B" or "C30/37".'
        ),
        # Without "integer", generated C# reads a whole number as null, and so drops the load.
        "anyOf": [
            *({"type": kind} for kind in ("string", "number", "integer")),
            component("TaggedValue"),
        ],
    },
    "TaggedValue": _closed_object(
        {
            "value": _described({"type": "number"}, "The amount, measured in `unit`."),
            "unit": _described(_TEXT, "In any usual spelling, such as in, kip-ft or MPa."),
        },
        ["value", "unit"],
    ),
    "BarSize": {
        "description": 'As in "#9", "#25M", "25M", "T20" or "25 mm", or by area.',
        "oneOf": [{"type": "string"}, component("BarArea"), component("TaggedValue")],
    },
    "BarArea": _closed_object(
        {"area": _described(component("Quantity"), "Of one bar, whose diameter follows from it.")},
        ["area"],
    ),
    "Units": _closed_object(
        {key: _described({"type": ["string", "null"]}, reference.UNITS[key]) for key in DIMENSIONS},
        [],
    ),
}


def _describe_field(converter: Any, field: Any, ret: Json) -> Json:
    if isinstance(field, fields.NumberOr):
        number, word = field.json_schema()["oneOf"]
        whole = number | {"type": "integer"}  # as for Quantity
        shape = _without_enums({"anyOf": [number, whole, word]})
        if "default" not in ret:
            return shape
        # Generated Java does not compile with a default on a union.
        about = f"{field.metadata.get('description', '')} Default: {ret.pop('default')}."
        return shape | {"description": about.strip()}
    if isinstance(field, Code):
        codes = OFFERED_CODES
        default = f"Default: {codes.default}, or {codes.metric_default} when fc is metric."
        about = f"{field.metadata['description']} {default}"
        return {"description": about} | fields.Keyword(codes.names).json_schema()
    if isinstance(field, fields.Tagged):
        refs = {tag: converter.resolve_nested_schema(kind) for tag, kind in field.variants.items()}
        mapping = {tag: ref["$ref"] for tag, ref in refs.items()}
        discriminator = {"propertyName": field.tag, "mapping": mapping}
        return {"oneOf": list(refs.values()), "discriminator": discriminator}
    if isinstance(field, fields.OneOrMany):
        one = converter.resolve_nested_schema(field.one.schema)
        return {"oneOf": [one, {"type": "array", "minItems": 1, "items": one}]}
    if isinstance(field, batch.Members):
        return {"type": "array", "items": converter.resolve_nested_schema(field.member)}
    if isinstance(field, column_types.ColumnTypes):
        column = converter.resolve_nested_schema(field.column)
        return {"type": "object", "additionalProperties": column}
    if isinstance(field, fields.Named):
        item = converter.resolve_nested_schema(field.item)
        return {"type": "object", "additionalProperties": item}
    if isinstance(field, RowsField):
        return {"type": "array", "minItems": 1, "items": converter.resolve_nested_schema(field.row)}
    return _without_enums(field.json_schema()) if isinstance(field, fields.Field) else {}


def _or_null(shape: Json) -> Json:
    null = {"type": "null"}
    if "$ref" in shape:
        beside = {key: value for key, value in shape.items() if key != "$ref"}
        return beside | {"oneOf": [{"$ref": shape["$ref"]}, null]}
    for union in shape.keys() & {"oneOf", "anyOf"}:
        return shape | {union: [*shape[union], null]}
    if "enum" in shape:
        shape = shape | {"enum": [*shape["enum"], None]}
    return shape | {"type": [shape["type"], "null"]}


def _without_enums(shape: Json) -> Json:
    """Turn each enum within a union into a pattern, or generated C# would not compile."""
    for union in shape.keys() & {"oneOf", "anyOf"}:
        shape[union] = [
            {"type": "string", "pattern": f"^({'|'.join(each['enum'])})$"}
            if "enum" in each
            else each
            for each in shape[union]
        ]
    return shape


def _enum_component(converter: Any, key: str, shape: Json) -> Json:
    """Make an enum a component of its own, which is not nullable.

    Generated Java reads a misspelt word of a nullable enum as null, and so would drop a
    `"frame": "Special"` without a sign.
    """
    components, words = converter.spec.components, {"type": "string", "enum": shape["enum"]}
    name = f"{key.title().replace('_', '')}Choice"
    if components.schemas.get(name, words) != words:  # another field of the same key
        name = "".join(filter(str.isalnum, shape["enum"][0].title())) + name
    if components.schemas.get(name) != words:
        components.schema(name, words)
    about = shape.get("description", "")
    if "default" in shape and "default" not in about:
        about += f" Default: `{shape['default']}`."
    return component(name) | ({"description": about} if about else {})


def _allow_null(converter: Any, field: Any, ret: Json) -> Json:
    """Mark the optional fields of a request as nullable, except for the loads.

    Generated C# may write a null for every nullable field that is unset. A load's null is often
    refused, so only its description says where one may stand.
    """
    schema, key = field.parent, field.data_key or field.name
    if field.required or not isinstance(schema, fields.Strict):
        return {}
    if key not in schema.load_keys:
        nullable = _or_null(_enum_component(converter, key, ret) if "enum" in ret else ret)
        ret.clear()
        return nullable
    others = " or ".join(f"`{other}`" for other in nulls.alternatives(key, schema.keys))
    rule = f"It may be null only beside {others}." if others else "It may not be null."
    return {"description": f"{ret['description']} {rule}"}


class _ResultSchemas:
    """Describes result records. They stay open, so that clients accept later additions."""

    def __init__(self) -> None:
        self.components: Json = {}

    def record(self, record: Any) -> Json:
        if record.__name__ not in self.components:
            layout = published_slots(record)
            properties = {slot.key: self._slot(record, slot) for slot in layout}
            # Generated C# cannot read a null into an enum that is required.
            nullable_enums = {
                key for key, shape in properties.items() if None in shape.get("enum", ())
            }
            required = [
                slot.key for slot in layout if not slot.omitted and slot.key not in nullable_enums
            ]
            if issubclass(record, Result):
                properties |= {
                    key: _described(component("Units") if key == "units" else _TEXT, about)
                    for key, about in reference.ENVELOPE.items()
                }
                required += ["units", "version"]
            shape = {"type": "object", "properties": properties}
            if not record.__doc__.startswith(f"{record.__name__}("):
                shape["description"] = " ".join(record.__doc__.split())
            self.components[record.__name__] = shape | ({"required": required} if required else {})
        return component(record.__name__)

    def _slot(self, record: type, slot: Slot) -> Json:
        if slot.row_of:
            table = next(other.type for other in slots(record) if other.name == slot.row_of)
            shape = {"type": "object", "additionalProperties": self.record(table)}
        else:
            shape = self._type(slot.type, in_rows=issubclass(record, Rows))
        shape = _or_null(shape) if slot.nullable else shape
        dimension = slot.measure and slot.measure.dimension
        doc = f"{dimension.capitalize()}. {slot.doc}".strip() if dimension else slot.doc
        return shape | {"description": doc} if doc else shape

    def _type(self, hint: Any, in_rows: bool = False) -> Json:
        hint, marks = unwrapped(hint)
        origin, args = get_origin(hint), get_args(hint)
        if origin in (list, tuple):
            shape = (
                self._type(args[0]) if in_rows else {"type": "array", "items": self._type(args[0])}
            )
        elif origin is np.ndarray:
            kind = _ELEMENTS[get_args(args[1])[0]]
            shape = self._type(kind if in_rows else list[list[int]] if kind is int else list[float])
        elif origin is Literal:
            shape = {"type": "string", "enum": list(args)}
        elif origin is dict and args[1] is Any:
            shape = {"type": "object", "additionalProperties": True}
        elif origin is dict:
            shape = {"type": "object", "additionalProperties": self._type(args[1])}
        elif is_dataclass(hint):
            as_list = issubclass(hint, Rows) and not in_rows  # type: ignore[arg-type]
            shape = {"type": "array", "items": self.record(hint)} if as_list else self.record(hint)
        else:
            shape = {"type": _JSON_TYPES[hint]}
        return _or_null(shape) if marks and type(None) in marks else shape


def _account(function: Callable[..., Any]) -> Json:
    """A route's id, summary and description, from its function's name and docstring."""
    summary, *paragraphs = (inspect.getdoc(function) or "").split("\n\n")
    description = "\n\n".join(" ".join(each.split()) for each in paragraphs)
    return {"operationId": function.__name__, "summary": summary, "description": description}


def _multipart(names: Iterable[str], required: list[str]) -> Json:
    parts = {
        name: _described(_PART_SHAPES.get(name, _FILE), reference.PARTS[name]) for name in names
    }
    return {"multipart/form-data": {"schema": _closed_object(parts, required)}}


def _query_parameters(operation: Operation) -> list[Json]:
    forms = ["json", *operation.views]
    meanings = "; ".join(f"`{form}` is {reference.FORMATS[form]}" for form in forms)
    about = f"The form of the answer, in place of the Accept header: {meanings}."
    found = [_described({"name": "format", "schema": _TEXT | {"enum": forms}}, about)]
    if "book" in forms:
        found.append(_described({"name": "member", "schema": _TEXT}, reference.MEMBER))
    return [each | {"in": "query"} for each in found]


def _exchange(takes: Json, gives: Json, meaning: str, results: _ResultSchemas) -> Json:
    headers = {name: {"$ref": f"#/components/headers/{name}"} for name in reference.HEADERS}
    responses: Json = {"200": {"description": meaning, "headers": headers, "content": gives}}
    for status, cause in reference.PROBLEMS.items():
        content = {problems.MEDIA_TYPE: {"schema": results.record(problems.Problem)}}
        responses[status] = {"description": cause, "content": content}
    pause = _described({"schema": {"type": "integer"}}, reference.RETRY_AFTER)
    responses["503"]["headers"] = {"Retry-After": pause}
    return {"requestBody": {"required": True, "content": takes}, "responses": responses}


def _post(operation: Operation, results: _ResultSchemas, examples: Path) -> Json:
    example = json.loads((examples / f"{operation.name}.json").read_text(encoding="utf-8"))
    takes: Json = {"application/json": {"schema": operation.schema, "example": example}}
    if operation.takes_forces:
        takes |= _multipart(["model", *files_of(operation)], [])
    gives: Json = {"application/json": {"schema": results.record(operation.result)}}
    gives |= {MEDIA_TYPES[form]: {} for form in operation.views}
    query = {"parameters": _query_parameters(operation)} if operation.views else {}
    exchange = _exchange(takes, gives, "The result, pass or fail.", results)
    tags = {"tags": [operation.run.__module__.rpartition(".")[2]]}
    return {"post": _account(operation.run) | tags | query | exchange}


def _import(results: _ResultSchemas) -> Json:
    takes = _multipart(IMPORT_PARTS, ["file"])
    gives = {"application/json": {"schema": results.record(Imported)}}
    exchange = _exchange(takes, gives, "The request, ready to post.", results)
    return {"post": _account(import_file) | {"tags": ["files"]} | exchange}


def _get(name: str, summary: str, description: str, content: Json) -> Json:
    account = {"operationId": name, "summary": summary, "description": description}
    responses = {"200": {"description": summary, "content": content}}
    return {"get": account | {"tags": ["service"], "responses": responses}}


def _service_routes() -> Json:
    limits = {"type": "object", "additionalProperties": {"type": "integer"}}
    properties = {
        key: _described(limits if key == "limits" else _TEXT, about)
        for key, about in reference.HEALTH_FIELDS.items()
    }
    health = {
        "schema": {"type": "object", "properties": properties},
        "example": {"status": "ok", "version": __version__, "limits": {"max_bars": 2000}},
    }
    return {
        "health": _get("health", *reference.HEALTH, {"application/json": health}),
        "metrics": _get("metrics", *reference.METRICS, {"text/plain": {"schema": _TEXT}}),
    }


def _add_routes(spec: APISpec, routes: Json) -> None:
    """Add the routes in the groups that /docs shows. Tags name the classes of generated clients."""
    for group, names in reference.GROUPS.items():
        for name in names.split():
            ((method, route),) = routes.pop(name).items()
            spec.path(f"/{name}", operations={method: route | {"x-group": group}})
    if routes:
        raise LookupError(f"Give these routes a place in reference.GROUPS: {', '.join(routes)}.")


def document(examples: Path) -> str:
    plugin = MarshmallowPlugin()
    about = {"info": {"description": reference.ABOUT}, "security": [{}, {"key": []}]}
    spec = APISpec("colcheck", __version__, "3.1.0", [plugin], **about)
    converter: Any = plugin.converter
    converter.add_attribute_function(_describe_field)
    converter.add_attribute_function(_allow_null)
    results = _ResultSchemas()
    routes = {name: _post(each, results, examples) for name, each in OPERATIONS.items()}
    _add_routes(spec, routes | {"import": _import(results)} | _service_routes())

    components = spec.components
    for (schema, *_), name in converter.refs.items():
        if schema.__doc__:
            components.schemas[name]["description"] = " ".join(schema.__doc__.split())
    components.security_scheme(
        "key", _described({"type": "http", "scheme": "bearer"}, reference.KEY)
    )
    for name, meaning in reference.HEADERS.items():
        components.header(name, _described({"schema": _TEXT}, meaning))
    for name, shape in (_SHARED_COMPONENTS | results.components).items():
        components.schema(name, shape)
    plain = json.loads(json.dumps(spec.to_dict()))  # without shared objects, which YAML would alias
    order = ("openapi", "info", "security", "paths", "components")
    ordered = {key: plain[key] for key in order if key in plain}
    return yaml.safe_dump(ordered, sort_keys=False, allow_unicode=True, width=100)


if __name__ == "__main__":
    Path("openapi.yaml").write_text(document(Path("examples/requests")), encoding="utf-8")
