"""A code's symbols and words, for labels, headings and a report's inputs."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, kw_only=True)
class Language:
    """A code's words. Its `symbols` replace the names that requests and answers use."""

    symbols: Mapping[str, str] = field(default_factory=dict)
    form_labels: Mapping[str, str] = field(default_factory=dict)  # the workbench's, over `symbols`
    # How a report writes an input, by "name" or "name: value". {} is its value, and _ a subscript.
    phrases: Mapping[str, str] = field(default_factory=dict)
    lacks: frozenset[str] = frozenset()  # figures and choices that mean nothing under the code
    has_nominal_strength: bool = True
    multiplies_bars: bool = False  # a cage has a times sign between a count and a size in digits

    def __call__(self, name: str) -> str:
        """Translate a name or a label of the program's own. Never pass a user's text."""
        if name in self.symbols:
            return self.symbols[name]
        return " ".join(self.symbols.get(word, word) for word in name.split(" "))

    def words(self, name: object) -> str:
        return self(self.symbols.get(str(name), str(name)).replace("_", " "))

    def prose(self, sentence: str) -> str:
        """Translate each word of a sentence. Single letters stay, since `a` is also a word."""
        return re.sub(r"\w{2,}", lambda word: self(word[0]), sentence)

    def has(self, name: str) -> bool:
        return self.lacks.isdisjoint(name.split(" "))


def resistances(axial: str, moment: str, joint: str) -> dict[str, str]:
    """Give the nominal and the design strengths one symbol, as factored materials call for."""
    named = {"Pn": axial, "Mn": moment, "Mnx": f"{moment}{joint}x", "Mny": f"{moment}{joint}y"}
    return named | {f"phi{name}": symbol for name, symbol in named.items()}


PLAIN = Language()  # the names of requests and answers, as they are
