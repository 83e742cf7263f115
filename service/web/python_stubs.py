"""Writes the type stubs of the `colcheck` package from openapi.yaml: `make generated`."""

import json
from collections.abc import Iterator
from keyword import iskeyword
from pathlib import Path

import yaml

from schemas.fields import Json

_NOTICE = "# Written by `make generated` from openapi.yaml. Do not edit.\n"
_FUNCTIONS_HEAD = """\
from collections.abc import Iterable, Mapping
from os import PathLike
from typing import Any, SupportsFloat, SupportsIndex, TypeAlias

import numpy as np

from colcheck import results
from colcheck._errors import InputError
from colcheck._record import Record
from colcheck._result import Result

_Flag: TypeAlias = bool | np.bool_
_Object: TypeAlias = Mapping[Any, Any] | Record
_Path: TypeAlias = str | PathLike[str]
_Quantity: TypeAlias = str | SupportsFloat | _Object

__version__: str
"""
_RESULTS_HEAD = """\
from typing import Any, Literal

from colcheck._record import Record
from colcheck._result import Result
"""
# What may be passed is looser than what comes back. A dict kept in a variable is no TypedDict to
# a type checker, and a word may come in any letter case, so neither is narrowed.
_ACCEPTED = {
    "string": "str",
    "number": "SupportsFloat",
    "integer": "SupportsIndex",
    "boolean": "_Flag",
    "object": "_Object",
    "null": "None",
}
_RETURNED = {
    "string": "str",
    "number": "float",
    "integer": "int",
    "boolean": "bool",
    "null": "None",
}


def _python_name(key: str) -> str:
    return f"{key}_" if iskeyword(key) else key


def _docstring(paragraphs: list[str]) -> str:
    """A docstring within a class or a function, which an editor shows for the name before it."""
    text = "\n\n    ".join(paragraphs).replace("\\", "\\\\").replace('"', '\\"')
    return f'    """{text}"""'


def _name_in(reference: Json) -> str:
    return str(reference["$ref"]).rpartition("/")[2]


def _alternatives(shape: Json) -> Iterator[Json]:
    """The members of a union, each a reference or of one type."""
    if union := shape.get("oneOf") or shape.get("anyOf"):
        for member in union:
            yield from _alternatives(member)
    elif isinstance(shape.get("type"), list):
        yield from (shape | {"type": kind} for kind in shape["type"])
    else:
        yield shape


def _union(types: list[str], optional: bool = False) -> str:
    with_none = optional or "None" in types
    return " | ".join([*dict.fromkeys(t for t in types if t != "None"), *["None"] * with_none])


class _Stubs:
    def __init__(self, spec: Json) -> None:
        self.components: Json = spec["components"]["schemas"]
        self.posts = [path["post"] for path in spec["paths"].values() if "post" in path]
        self.classes: dict[str, str] = {}  # the text of each result class that has been met

    def _resolved(self, shape: Json) -> Json:
        return dict(self.components[_name_in(shape)]) if "$ref" in shape else shape

    def _accepted(self, shape: Json) -> Iterator[str]:
        for each in _alternatives(shape):
            if "$ref" in each and _name_in(each) == "Quantity":
                yield "_Quantity"
            elif "$ref" in each:
                yield from self._accepted(self._resolved(each))
            elif each["type"] == "array":
                # A row may also be a named tuple, a dataclass or a row of a table.
                item = _union(list(self._accepted(each["items"])))
                yield f"Iterable[{'object' if item == '_Object' else item}]"
            elif each.get("contentMediaType") == "application/json" and "format" in each:
                yield "_Path | _Object"  # an earlier answer, as a file or as a result
            else:
                yield "_Path" if each.get("format") == "binary" else _ACCEPTED[each["type"]]

    def _returned(self, shape: Json, optional: bool = False) -> str:
        return _union([self._returned_one(each) for each in _alternatives(shape)], optional)

    def _returned_one(self, shape: Json) -> str:
        if "$ref" in shape:
            return self._class(_name_in(shape))
        if shape["type"] == "array":
            return f"list[{self._returned(shape['items'])}]"
        if shape["type"] == "object":
            values = shape["additionalProperties"]
            return f"dict[str, {'Any' if values is True else self._returned(values)}]"
        if shape["type"] == "string" and "enum" in shape:
            return f"Literal{json.dumps(list(filter(None, shape['enum'])))}"
        return _RETURNED[shape["type"]]

    def _class(self, name: str) -> str:
        if name not in self.classes:
            shape = self.components[name]
            is_whole_answer = shape["properties"].keys() >= {"units", "version", "warnings"}
            lines = [f"class {name}({'Result' if is_whole_answer else 'Record'}):"]
            for key, field in shape["properties"].items():
                optional = key not in shape.get("required", ())
                lines.append(f"    {_python_name(key)}: {self._returned(field, optional)}")
                lines.append(_docstring([field["description"]]))
            self.classes[name] = "\n".join(lines) + "\n"
        return name

    def _parameters(self, content: Json) -> tuple[list[str], list[str]]:
        """The function's parameters as it declares them, and as its docstring describes them."""
        upload = content.get("multipart/form-data", {}).get("schema", {})
        parts = upload.get("properties", {})
        if "application/json" in content:
            body = self._resolved(content["application/json"]["schema"])
            files = {key: part for key, part in parts.items() if key != "model"}
            fields, first = files | body["properties"], []
            required = [] if files else body.get("required", [])  # an export may give them
        else:
            model = {"type": "object", "description": "Fields to lay over the file's request."}
            fields, first, required = parts | {"model": model}, upload["required"], []

        def declared(key: str) -> str:
            optional = key not in first + required
            hint = _union(list(self._accepted(fields[key])), optional)
            return f"{_python_name(key)}: {hint}{' = None' * optional}"

        keywords = sorted((k for k in fields if k not in first), key=lambda k: k not in required)
        described = [f"{_python_name(k)}: {fields[k]['description']}" for k in first + keywords]
        return [*map(declared, first), "*", *map(declared, keywords)], described

    def _function(self, post: Json) -> str:
        answer = post["responses"]["200"]["content"]["application/json"]["schema"]
        parameters, described = self._parameters(post["requestBody"]["content"])
        listed = "".join(f"    {parameter},\n" for parameter in parameters)
        signature = f"def {post['operationId']}(\n{listed}) -> results.{self._returned(answer)}:"
        return f"{signature}\n{_docstring([post['summary'], *described])}\n"

    def files(self) -> dict[str, str]:
        functions = [self._function(post) for post in self.posts]
        names = ["InputError", "Result", "results", *(post["operationId"] for post in self.posts)]
        exported = f"__all__ = {json.dumps(sorted(names), indent=4)[:-2]},\n]\n"
        classes = [text for _, text in sorted(self.classes.items())]
        return {
            "__init__.pyi": "\n".join([_NOTICE, _FUNCTIONS_HEAD, exported, *functions]),
            "results.pyi": "\n".join([_NOTICE, _RESULTS_HEAD, *classes]),
        }


def stubs(spec: Path) -> dict[str, str]:
    """The text of each stub, by its name within the package."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return _Stubs(yaml.load(spec.read_text(encoding="utf-8"), loader)).files()


if __name__ == "__main__":
    for name, text in stubs(Path("openapi.yaml")).items():
        Path("colcheck", name).write_text(text, encoding="utf-8")
