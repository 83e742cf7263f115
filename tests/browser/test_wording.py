"""The page speaks to engineers, and has a field or a button for what it asks of them."""

import ast
import re
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.buildings import EXPORT, FORCES

SERVICE = Path(__file__).parents[2] / "service"
API_WORDS = re.compile(
    r"\b[a-zA-Z]+_[a-zA-Z_]+\b|--[a-z]|\s/[a-z]|JSON model|\b(slenderness|steel|structure|options)\.[a-z]"
)


def text_of(node):
    """A string's text, with a mark for each figure that is put in."""
    if isinstance(node, ast.JoinedStr):
        return "".join(
            getattr(part, "value", "") if isinstance(part, ast.Constant) else "x"
            for part in node.values
        )
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""


def remedies():
    """Every message of a check, a rule or a file's reader that says what to give."""
    found = set()
    for folder in ("checks", "codes", "readers"):
        for path in (SERVICE / folder).rglob("*.py"):
            nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
            docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
            parts = {
                part for node in nodes if isinstance(node, ast.JoinedStr) for part in node.values
            }
            descriptions = {  # of fields, which only the reference shows
                part
                for node in nodes
                if isinstance(node, ast.Subscript) and getattr(node.value, "id", "") == "Annotated"
                for part in ast.walk(node)
            }
            found |= {text_of(node) for node in set(nodes) - docstrings - parts - descriptions}
    return sorted(text for text in found if re.search(r"\b[Gg]ive ", text))


def test_no_remedy_reaches_the_page_in_the_words_of_the_api(bench):
    messages = remedies()
    shown = bench.page.evaluate(
        """async messages => {
            const { inWords } = await import("./static/workbench/common/wording.js");
            return messages.map(inWords);
        }""",
        messages,
    )
    assert len(messages) > 40
    assert [text for text in shown if API_WORDS.search(text)] == []


def test_a_failing_rule_is_named_in_words(bench):
    bench.enter(scope="member", fc=2, frame="special")
    bench.says("NOT OK")
    assert not API_WORDS.search(bench.page.inner_text("body"))


def test_all_that_a_model_lacks_is_asked_for_at_once(bench):
    lines = EXPORT.read_text().splitlines(keepends=True)
    kept = (line for line in lines if not re.search("CONCRETEPREFERENCE|PDELTA", line))
    bench.drop({"tower.e2k": re.sub(r" FY [\d.]+", "", "".join(kept)), "forces.csv": FORCES})
    asked = bench.page.locator("#given .asked :is(input, select)")
    names = asked.evaluate_all("all => all.map(field => field.name)")
    assert {"given_fy", "given_code", "given_second_order"} <= set(names)
    assert not API_WORDS.search(bench.page.inner_text("#building .answer"))
    bench.enter(given_fy="420 MPa", given_code="ACI 318M-19", given_second_order="yes")
    bench.says("1 passed")
    expect(bench.page.locator("#needed")).to_be_empty()
