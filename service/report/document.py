"""Pages from templates. Each is one HTML file that needs nothing else."""

from base64 import b64encode
from collections.abc import Sequence
from functools import cache
from hashlib import sha256
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined, pass_context
from jinja2.runtime import Context
from markupsafe import Markup

from service.codes.language import Language
from service.model.findings import Result
from service.report import descriptions, text
from service.report.display import Display, present, rows
from service.report.fact_tables import FactSheet, InputSheet
from service.report.formulas import symbols
from service.report.outcome import VERDICT_WORDS, outcome_of, side_by_side
from service.report.paper import running_head, strips
from service.report.svg import Panel

_STYLE = "".join(  # one sheet, so that one hash in the policy allows every page
    (files("service.report") / "templates" / name).read_text(encoding="utf-8")
    for name in ("report.css", "schedule.css", "book.css")
)
STYLE_SOURCE = f"'sha256-{b64encode(sha256(_STYLE.encode()).digest()).decode()}'"
POLICY = f"default-src 'none'; style-src {STYLE_SOURCE}; img-src data:; base-uri 'none'; form-action 'none'"


def _shown(value: Any) -> Any:
    return text.printable(value) if type(value) is str else value


@pass_context
def _words(context: Context, name: object) -> str:
    language: Language = context["language"]
    return language.words(name)


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("service.report"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"n": text.number, "ratio": text.ratio, "unit": text.unit}
    environment.filters |= {"words": _words, "plain": text.plain, "symbols": symbols}
    environment.tests["figure"] = lambda value: text.is_number(value) and type(value) is not bool
    environment.globals |= {"style": Markup(_STYLE), "policy": POLICY, "load_name": text.load_name}
    environment.globals |= {"verdict_words": VERDICT_WORDS, "descriptions": descriptions}
    environment.globals |= {"rows": rows, "present": present, "strips": strips}
    environment.globals["side_by_side"] = side_by_side
    return environment


def render(template: str, display: Display, **context: Any) -> bytes:
    pieces = templates().get_template(f"{template}.html").generate(display=display, **context)
    return "".join(display.watched(pieces, 500)).encode()


def report(
    template: str,
    heading: str,
    result: Result,
    display: Display,
    inputs: InputSheet | FactSheet,
    panels: Sequence[Panel] = (),
    subject: str | None = None,
    verdict_in_header: str = "{}",
    **context: Any,
) -> bytes:
    """A page that extends report.html. The `context` is in the user's units already.

    The `subject` is a user's name for what the page is about, and follows the heading.
    `verdict_in_header` may put words round the running header's verdict, to say what it covers.
    """
    outcome = outcome_of(shown := display.in_units(result))
    heading = " ".join(filter(None, [display.language.prose(heading), subject]))
    verdict = verdict_in_header.format(VERDICT_WORDS[outcome.verdict])
    return render(
        template,
        display,
        heading=heading,
        running=running_head(display, verdict, heading),
        result=shown,
        outcome=outcome,
        language=display.language,
        units={dimension: unit.name for dimension, unit in display.units.items()},
        inputs=inputs,
        drawings=[Markup(panel.markup()) for panel in panels],  # ElementTree has escaped their text
        **context,
    )
