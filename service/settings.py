"""Settings, all read from the environment. docs/operations.md lists them."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, fields

from schemas.reading import Limits

PREFIX = "COLCHECK_"


class SettingsError(ValueError):
    pass


@dataclass(frozen=True)
class Settings:
    limits: Limits = field(default_factory=Limits)

    @classmethod
    def from_environment(cls, environ: Mapping[str, str] = os.environ) -> "Settings":
        def whole(name: str, default: int) -> int:
            text = environ.get(PREFIX + name.upper(), "").strip()
            if text and not (text.isdecimal() and int(text) > 0):
                raise SettingsError(f"{PREFIX}{name.upper()} must be a whole number above zero.")
            return int(text) if text else default

        defaults = Limits()
        names = [limit.name for limit in fields(Limits)]
        return cls(Limits(**{name: whole(name, getattr(defaults, name)) for name in names}))
