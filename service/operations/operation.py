"""One calculation route: its schema, its work, its result and the forms that it can take."""

from collections.abc import Callable, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, get_type_hints

from schemas.fields import Json
from schemas.reading import Limits, OfferedCodes
from schemas.request import Origin, Request, RequestSchema
from service import __version__
from service.codes import CODES, code_name, default_code
from service.model.findings import CodeResult, Notice, Omission, Result
from service.operations.builders.column import budget_of
from service.operations.collector import collector_paused
from service.operations.encoding import encode, to_json
from service.report.display import Display

OFFERED_CODES = OfferedCodes(
    names=list(CODES),
    metric_names={name for name, code in CODES.items() if code.metric},
    resolve=code_name,
    default=default_code(metric=False).name,
    metric_default=default_code(metric=True).name,
)


def _with_origin(result: Any, origin: Origin | None) -> Any:
    """The result with what an import warned of and left out.

    A result that has no `not_checked` tells of the latter among its warnings.
    """
    if not origin:
        return result
    warnings = [Notice(**each) for each in origin.warnings] + result.warnings
    lost = [Omission(**each) for each in origin.not_imported]
    if hasattr(result, "not_checked"):
        own = [each for each in result.not_checked if each not in lost]
        return replace(result, warnings=warnings, not_checked=lost + own)
    told = {each.message for each in warnings}
    untold = [Notice("not_imported", each.reason) for each in lost if each.reason not in told]
    return replace(result, warnings=untold + warnings)


@dataclass(frozen=True)
class Answer:
    """A result, with the request that it answers."""

    schema: RequestSchema
    request: Request
    result: Any  # in N and mm
    version: str = __version__  # of the colcheck that worked it out

    @cached_property
    def body(self) -> Json:
        """The result as JSON has it, in the request's units."""
        return encode(self.result, self.request, self.version)

    @cached_property
    def display(self) -> Display:
        code = self.result.code if isinstance(self.result, CodeResult) else None
        request = self.request
        title, watchdog = request.data.get("title"), budget_of(request).watchdog
        return Display(request.units, code, title, self.version, request.sources, watchdog)


View = Callable[[Answer], bytes]


@dataclass(frozen=True)
class Operation:
    """A route. The name of `run` gives its path, and the docstring its description in the spec."""

    schema: RequestSchema
    run: Callable[[Request], Result]
    views: Mapping[str, View] = field(default_factory=dict)  # by format, beside JSON
    takes_forces: bool = False
    takes_previous: bool = False
    pauses_collector: bool = False  # for its JSON; only if its work leaves next to no cycles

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
        return self.answer_with(request, self.run(request))

    def answer_with(self, request: Request, result: Result) -> Answer:
        """The answer for a result that was worked out elsewhere, as the command does in parts."""
        return Answer(self.schema, request, _with_origin(result, request.origin))

    def render(self, answer: Answer, form: str) -> bytes:
        if form == "json":
            return to_json(
                encode(answer.result, answer.request, answer.version, only_to_write=True)
            )
        return self.views[form](answer)

    def respond(self, request: Request, form: str) -> bytes:
        with collector_paused() if self.pauses_collector and form == "json" else nullcontext():
            return self.render(self.answer(request), form)
