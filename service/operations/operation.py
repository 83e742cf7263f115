"""One calculation route: its schema, its work, its result and the forms that it can take."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, get_type_hints

from schemas.fields import Json
from schemas.reading import Limits, OfferedCodes
from schemas.request import Request, RequestSchema
from service.codes import CODES, code_name, default_code
from service.model.findings import Result
from service.operations.encoding import encode, to_json

OFFERED_CODES = OfferedCodes(
    names=list(CODES),
    metric_names={name for name, code in CODES.items() if code.metric},
    resolve=code_name,
    default=default_code(metric=False).name,
    metric_default=default_code(metric=True).name,
)


@dataclass(frozen=True)
class Answer:
    schema: RequestSchema
    request: Request
    result: Any
    body: Json  # the result, as JSON has it


View = Callable[[Answer], bytes]


@dataclass(frozen=True)
class Operation:
    """The function's name gives the path, and its docstring the description in the spec."""

    schema: RequestSchema
    run: Callable[[Request], Result]
    views: Mapping[str, View] = field(default_factory=dict)  # by format, beside JSON
    takes_forces: bool = False

    @property
    def name(self) -> str:
        return self.run.__name__.replace("_", "-")

    @property
    def result(self) -> type[Result]:
        result: type[Result] = get_type_hints(self.run)["return"]
        return result

    def read(self, body: Any, limits: Limits) -> Request:
        return self.schema.read(body, limits, OFFERED_CODES)

    def answer(self, request: Request) -> Answer:
        result = self.run(request)
        return Answer(self.schema, request, result, encode(result, request))

    def render(self, answer: Answer, form: str) -> bytes:
        return to_json(answer.body) if form == "json" else self.views[form](answer)

    def respond(self, request: Request, form: str) -> bytes:
        """As rendering the answer, but sooner for JSON, which no view has to read."""
        if form == "json":
            return to_json(encode(self.run(request), request, only_to_write=True))
        return self.render(self.answer(request), form)
