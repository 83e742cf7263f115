"""One call's input, answered in this process by the operation that its route runs."""

import sys
from dataclasses import dataclass, replace
from pathlib import Path

from service.cli.job import LIMITS
from service.operations.catalogue import OPERATIONS
from service.operations.importing.files import explaining_faults
from service.operations.json_body import read_json
from service.operations.operation import Answer, Operation
from service.operations.parts import checksums_of, read_building_parts

# The command, too, does whatever work a building takes.
_BUILDING_LIMITS = replace(LIMITS, max_work=sys.maxsize)


@dataclass(frozen=True)
class Job:
    route: str
    parts: dict[str, bytes]  # the `model` as JSON, and the files' contents
    files: dict[str, Path]  # by part

    @property
    def operation(self) -> Operation:
        return OPERATIONS[self.route]

    @property
    def formats(self) -> list[str]:
        return ["json", *(self.operation.views if self.route in OPERATIONS else ())]

    def answer(self) -> Answer:
        operation = self.operation
        if operation.takes_forces:
            request = read_building_parts(operation, self.parts, _BUILDING_LIMITS)
        else:
            request = operation.read(read_json(self.parts["model"], LIMITS, batch=False), LIMITS)
        with explaining_faults(request.origin):
            sources = tuple(path.name for path in self.files.values())
            return operation.answer(replace(request, sources=sources))

    def checksums(self) -> tuple[tuple[str, str], ...]:
        names = {"model": "the keywords, as JSON", "previous": "the previous schedule"}
        names |= {part: path.name for part, path in self.files.items()}
        return checksums_of((names[part], content) for part, content in self.parts.items())
