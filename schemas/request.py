"""What every request shares: its `units`, its `code`, and how it is read."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from time import thread_time
from typing import Any

from marshmallow import ValidationError

from schemas.fields import Field, Json, Keyword, Strict, Text, component, unknown_key
from schemas.reading import READING, Limits, OfferedCodes, Reading
from schemas.values.quantities import LONGEST, read_quantity
from schemas.values.units import DIMENSIONS, Unit, UnitError, find_unit, system


class UnitSystem(Field):
    _PRESET = Keyword(("US", "SI"))

    def read(self, value: Any) -> dict[str, Unit]:
        if not isinstance(value, dict):
            return system(self._PRESET.read(value) == "SI")
        if len(value) > 2 * len(DIMENSIONS):
            raise ValidationError(f"Too many keys: use {', '.join(DIMENSIONS)}.")
        units, faults = {}, {}
        for dimension, name in value.items():
            if dimension not in DIMENSIONS:
                faults[dimension] = [unknown_key(dimension, DIMENSIONS)]
            elif name is None:
                continue
            elif not isinstance(name, str) or len(name) > LONGEST:
                faults[dimension] = [f"Name a unit, such as '{system(False)[dimension].name}'."]
            else:
                try:
                    units[dimension] = find_unit(name, dimension)
                except UnitError as error:
                    faults[dimension] = [str(error)]
        if faults:
            raise ValidationError(faults)
        return units

    def json_schema(self) -> Json:
        return {"oneOf": [self._PRESET.json_schema(), component("Units")]}


class Code(Field):
    """The name of a design code, in any spelling that the codes on offer know."""

    def read(self, value: Any) -> str:
        return _code_name(value, READING.get().codes)


def _code_name(value: Any, codes: OfferedCodes) -> str:
    name = codes.resolve(value[:LONGEST]) if isinstance(value, str) else None
    return name or Keyword(codes.names).read(value)


@dataclass(frozen=True)
class Origin:
    """What the answer to a request that was imported from a file must pass on."""

    model: Json  # what the user laid over the import
    warnings: list[Json]
    not_imported: list[Json]
    open: list[Json]  # those of them that leave a verdict open, with their remedies
    advised: list[Json] = field(default_factory=list)  # faults to add to any refusal
    held_back: dict[str, str] = field(default_factory=dict)  # by a type that was not read, why
    gives_forces: bool = False  # the force table is looked for in the same file


@dataclass(frozen=True)
class Request:
    data: Json
    units: dict[str, Unit]  # of the response
    reading: Reading
    forces: bytes | None = None  # a table that came with it
    started: float = field(default_factory=thread_time)  # CPU seconds
    origin: Origin | None = None
    previous: bytes | None = None  # an earlier answer that came with it
    sources: tuple[str, ...] = ()  # the names of the files that it was read from
    checksums: tuple[tuple[str, str], ...] = ()  # the name and the SHA-256 of all that was read
    report_of: str | None = None  # the id of the building's member that its page is to be about

    @property
    def limits(self) -> Limits:
        return self.reading.limits


class RequestSchema(Strict):
    # Where to look, in order, for the quantity whose system the results follow. * is any key.
    system_from: tuple[tuple[str, str], ...] = ()

    units = UnitSystem(
        "The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, "
        "MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own "
        "unit, and the results follow the system of the main strength, such as `fc`."
    )
    title = Text("A heading of your own. It is echoed, and shown on drawings and reports.")

    def read(self, body: Any, limits: Limits, codes: OfferedCodes) -> Request:
        """Validate a body, and convert its quantities to N and mm.

        Bare numbers and bar names depend on `units` and `code`, so those are looked at first.
        """
        top = body if isinstance(body, dict) else {}
        try:
            bare = self._peek(top, "units") or {}
        except ValidationError:
            bare = system(False)  # the fault is reported once, not again at every bare number
        metric = self._is_metric(top, bare)
        code = codes.metric_default if metric else codes.default
        if "code" in self.fields and top.get("code") is not None:
            with suppress(ValidationError):
                code = _code_name(top["code"], codes)

        reading = Reading(bare, code in codes.metric_names, limits, codes)
        token = READING.set(reading)
        try:
            data = self.load(body)
        finally:
            READING.reset(token)
        return Request({"code": code} | data, system(metric) | bare, reading)

    def _peek(self, body: Json, key: str) -> Any:
        if body.get(key) is None or key not in self.fields:
            return None
        return self.fields[key].deserialize(body[key])

    def _is_metric(self, body: Json, bare: dict[str, Unit]) -> bool:
        for path, dimension in self.system_from:
            keys = path.split("/")
            for raw in _at(body, keys):
                with suppress(UnitError):
                    return read_quantity(raw, dimension, bare, keys[-1])[1].metric
        return any(unit.metric for unit in bare.values())


class CodeRequestSchema(RequestSchema):
    code = Code("The design code and its edition. A 318M edition is ACI's metric one.")


def _at(node: Any, path: list[str]) -> Iterator[Any]:
    if not path:
        yield node
    elif isinstance(node, dict):
        for key in node if path[0] == "*" else node.keys() & {path[0]}:
            yield from _at(node[key], path[1:])
