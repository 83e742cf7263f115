"""What a field needs to know of the request around it, and the limits on a request's size."""

from collections.abc import Callable, Collection, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass

from schemas.values.units import Unit


class TooLargeError(Exception):
    def __init__(self, name: str, limit: float, amount: float | None = None, why: str = "") -> None:
        had = f"This request has {amount:,.0f}." if amount else why
        sentences = (
            f"The limit {name} is {limit:,}.",
            had,
            "Split the work into smaller requests.",
        )
        super().__init__(" ".join(filter(None, sentences)))
        self.name, self.limit = name, limit


@dataclass(frozen=True)
class Limits:
    max_body_bytes: int = 64 * 1024 * 1024
    max_json_values: int = 5_000_000
    max_vertices: int = 1_000
    max_bars: int = 2_000
    max_curve_points: int = 5_000
    max_surface_points: int = 100_000
    max_loads: int = 10_000
    max_batch_loads: int = 250_000
    max_members: int = 50_000
    max_structure_parts: int = 150_000
    max_sheet_cells: int = 10_000_000
    max_column_types: int = 1_000
    max_work: int = 15_000_000
    max_seconds: int = 25
    max_memory_bytes: int = 800 * 1024 * 1024

    def enforce(self, name: str, amount: float) -> None:
        if amount > (limit := getattr(self, name)):
            raise TooLargeError(name, limit, amount)
        self.expect(name, amount)

    def expect(self, name: str, amount: float) -> None:
        """Say how much of a limit the work will use. A server orders its requests by that."""

    def check_in(self) -> None:
        """Let a server pause or end the work. Call it between steps."""


@dataclass(frozen=True)
class OfferedCodes:
    """What reading a request needs to know of the service's design codes."""

    names: Sequence[str]
    metric_names: Collection[str]
    resolve: Callable[[str], str | None]  # a typed spelling, to one of the names
    default: str
    metric_default: str


@dataclass(frozen=True)
class Reading:
    bare_units: Mapping[str, Unit]
    metric_code: bool
    limits: Limits
    codes: OfferedCodes


READING: ContextVar[Reading] = ContextVar("reading")
