"""The shape of a verification case. The tests assert these, and docs/verification.md lists them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, partial

from tests.support import post


@dataclass(frozen=True)
class Figure:
    label: str
    compute: Callable[[], float]
    printed: float | None  # as the source has it
    exact: float | None  # by an independent model, where the source rounds, errs or is silent
    slack: float  # absolute, for figures near zero or printed to few digits

    @property
    def expected(self):
        return self.printed if self.exact is None else self.exact

    @property
    def tolerance(self):
        return max(self.slack, abs(self.expected) * (0.005 if self.exact is None else 0.001))


@dataclass
class Case:
    title: str
    about: str
    figures: list = field(default_factory=list)

    def ask(self, route, body, prefix="", at=""):
        return Answer(self, cache(partial(post, route, body)), prefix, at)


@dataclass(frozen=True)
class Answer:
    """Part of one response, which is not requested until a figure of it is wanted."""

    case: Case
    response: Callable[[], dict]
    prefix: str = ""
    path: str = ""

    def at(self, path, prefix):
        return Answer(self.case, self.response, prefix, path)

    def value(self, path):
        """Follows a dotted path. In a list, a step is a position or an item's `name`."""
        node = self.response()
        for step in filter(None, f"{self.path}.{path}".split(".")):
            if isinstance(node, list) and not step.isdigit():
                (node,) = (item for item in node if item["name"] == step)
            else:
                node = node[int(step) if isinstance(node, list) else step]
        return node

    def gives(self, path, printed=None, exact=None, label="", slack=1e-9, through=None):
        def compute():
            return through(self.value(path)) if through else self.value(path)

        label = ", ".join(filter(None, (self.prefix, label or path.rpartition(".")[2])))
        self.case.figures.append(Figure(label, compute, printed, exact, slack))
        return self

    def printed(self, **figures):
        for path, figure in figures.items():
            self.gives(path, printed=figure)
        return self

    def exactly(self, **figures):
        for path, figure in figures.items():
            self.gives(path, exact=figure)
        return self
