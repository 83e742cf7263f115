"""A table's text columns: which member and which load case each row belongs to."""

import re
import unicodedata
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from operator import itemgetter
from typing import Any

import numpy as np

from service.core.arrays import Indices
from service.tables.header import Header, Row, refusal, text_of

_BOUND = re.compile(r"(max|min)(?:imum|\.)?", re.I)
_BOUND_IN_NAME = re.compile(r"(.*\S) (max|min)", re.I)


def normal_form(name: str) -> str:
    """Names that look alike are alike, whatever their spaces and however their accents are held."""
    return " ".join(unicodedata.normalize("NFC", name).replace("\u200b", "").split())


@dataclass(frozen=True)
class Case:
    name: str
    type: str
    step: str
    bound: int  # +1 for an envelope's Max, -1 for its Min, else 0

    @classmethod
    def read(cls, texts: dict[str, str]) -> "Case":
        step = texts.get("step_type", "")
        bound = _BOUND.fullmatch(step)
        step = "" if bound else f"{step} {texts.get('step', '')}".strip()
        return cls(
            texts.get("case", ""), texts.get("case_type", ""), step, _sign(bound and bound[1])
        )

    @property
    def is_combination(self) -> bool:
        return self.type.lower().startswith("comb")

    @property
    def as_envelope(self) -> "Case":
        """Older exports write an envelope's Max or Min after its name."""
        named = not (self.bound or self.step) and _BOUND_IN_NAME.fullmatch(self.name)
        return replace(self, name=named[1], bound=_sign(named[2])) if named else self


def _sign(bound: str | None) -> int:
    return {"max": 1, "min": -1}.get((bound or "").lower(), 0)


def with_named_envelopes(cases: list[Case], header: Header) -> list[Case]:
    """Where a lone 'ULS max' may be just a name, only a pair makes an envelope."""
    if header.layout == "plain":
        return cases
    older = "load" in header.name("case").lower()
    read = [case.as_envelope for case in cases]
    present = set(read)
    return [
        new if older or replace(new, bound=-new.bound) in present else old
        for old, new in zip(cases, read, strict=True)
    ]


def joined(texts: dict[str, str]) -> str:
    return "/".join(texts.values())


class Labels:
    """Numbers the distinct values of some columns. Each is looked at once, on its first row."""

    def __init__(
        self,
        header: Header,
        roles: list[str],
        read: Callable[[dict[str, str]], Any] = joined,
        required: Collection[str] = (),
    ) -> None:
        self._roles = [role for role in roles if role in header.places]
        self._header, self._read, self._required = header, read, required
        self._codes: dict[Any, int] = {}
        self.values: dict[Any, int] = {}

    def number(self, rows: list[Row], numbers: list[int]) -> Indices:
        if not self._roles:
            self.values.setdefault(self._read({}), 0)
            return np.zeros(len(rows), dtype=np.intp)
        keys = list(map(itemgetter(*(self._header.places[role] for role in self._roles)), rows))
        for key in dict.fromkeys(keys):
            if key not in self._codes:
                cells = map(text_of, key if len(self._roles) > 1 else [key])
                texts = dict(zip(self._roles, map(normal_form, cells), strict=True))
                for role, text in texts.items():
                    if len(text) > 500 or (role in self._required and not text):
                        where = f"Row {numbers[keys.index(key)]}, column {self._header.name(role)}"
                        raise refusal(f"{where}: it is {'too long' if text else 'empty'}.")
                self._codes[key] = self.values.setdefault(self._read(texts), len(self.values))
        return np.fromiter(map(self._codes.__getitem__, keys), np.intp, len(keys))
