"""One calculation route: its schema, its work and its result."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import get_type_hints

from schemas.request import Request, RequestSchema
from service.findings import Result


@dataclass(frozen=True)
class Operation:
    """The function's name gives the path, and its docstring the description in the spec."""

    schema: RequestSchema
    run: Callable[[Request], Result]

    @property
    def name(self) -> str:
        return self.run.__name__.replace("_", "-")

    @property
    def result(self) -> type[Result]:
        result: type[Result] = get_type_hints(self.run)["return"]
        return result
