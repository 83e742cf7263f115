"""What a result of any kind says beside its figures, for the head and foot of a page or screen."""

from collections.abc import Sequence
from dataclasses import dataclass, fields

from service.model.findings import Check, Notice, Omission, Result
from service.model.verdict import OpenItem, Verdict
from service.report import text
from service.report.display import present

VERDICT_WORDS = {"pass": "OK", "fail": "NOT OK", "incomplete": "INCOMPLETE", None: "NO VERDICT"}
VERDICTS_IN_A_TABLE = {"pass": "ok", "fail": "FAILS", "incomplete": "incomplete"}


@dataclass(frozen=True, kw_only=True)
class Outcome:
    """The fields that results share by name. One that a result lacks keeps its default."""

    ok: bool | None = None
    verdict: Verdict | None = None
    ratio: float | None = None
    shear_ratio: float | None = None
    reason: str | None = None
    checks: Sequence[Check] = ()
    open: Sequence[OpenItem] = ()
    warnings: Sequence[Notice] = ()
    not_checked: Sequence[Omission] | None = None


OUTCOME_FIELDS = {field.name for field in fields(Outcome)}


def outcome_of(result: Result) -> Outcome:
    """The outcome of a result. One that has no verdict of its own goes by its `ok`."""
    given = present(result)
    if "ok" in given and given.get("applicable", True):
        given.setdefault("verdict", "pass" if given["ok"] else "fail")
    return Outcome(**{name: given[name] for name in OUTCOME_FIELDS & given.keys()})


def side_by_side(check: Check) -> tuple[str, str]:
    """A check's figure and its limit. If it fails, they have the digits that tell them apart."""
    if check.limit == 1 and not check.dimension:
        return text.ratio(check.provided), "1"
    digits = 4 if check.ok else text.digits_apart(check.provided, check.limit)
    return text.number(check.provided, digits), text.number(check.limit, digits)
