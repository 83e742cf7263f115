"""Settings, all read from the environment. docs/operations.md lists them."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from schemas.reading import Limits

PREFIX = "COLCHECK_"


class SettingsError(ValueError):
    pass


@dataclass(frozen=True)
class Settings:
    limits: Limits = field(default_factory=Limits)
    api_keys: tuple[str, ...] = field(default=(), repr=False)
    cors_origins: tuple[str, ...] = ()
    threads: int = 16
    queue_length: int = 50
    queue_timeout: int = 90
    read_timeout: int = 30
    keepalive: int = 75
    shutdown_timeout: int = 60

    @property
    def most_in_hand(self) -> int:
        """Requests that a worker may run or queue: the short ones, and two lanes of longer ones."""
        return self.threads + 2 * (1 + self.queue_length)

    @classmethod
    def from_environment(cls, environ: Mapping[str, str] = os.environ) -> "Settings":
        return cls(
            Limits(**_values_in_environment(Limits, environ)),
            **_values_in_environment(cls, environ),
        )


def _values_in_environment(record: Any, environ: Mapping[str, str]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for setting in fields(record):
        name = PREFIX + setting.name.upper()
        if not (text := environ.get(name, "").strip()):
            continue
        if isinstance(setting.default, tuple):
            values[setting.name] = tuple(filter(None, map(str.strip, text.split(","))))
            if not values[setting.name]:  # "," must not turn authentication off in silence
                raise SettingsError(f"{name} is set, but lists nothing.")
        elif isinstance(setting.default, int):
            if not (text.isdecimal() and int(text) > 0):
                raise SettingsError(f"{name} must be a whole number above zero.")
            values[setting.name] = int(text)
    return values
