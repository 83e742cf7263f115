"""The time and the work that a calculation may spend.

The clock only refuses. A search that may stop early counts its work, so that it has one answer.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from time import thread_time


@dataclass(frozen=True)
class Budget:
    limits: Mapping[str, float]  # by name: max_seconds, max_work and max_bars
    deadline: float  # in this thread's CPU seconds
    error: type[Exception]  # raised with a limit's name, its value and any amount that exceeds it
    check_in: Callable[[], None]  # lets a server pause the work, or end it
    expect: Callable[[str, float], None]  # tells a server how much of a limit the work will use

    def watchdog(self) -> None:
        """End a solve that has outrun the deadline. Call it between steps of long work."""
        self.check_in()
        if thread_time() > self.deadline:
            raise self.error("max_seconds", self.limits["max_seconds"])

    def afford(self, name: str, amount: float) -> None:
        """Refuse work beforehand if its amount is past the limit of that name."""
        if amount > self.limits[name]:
            raise self.error(name, self.limits[name], amount)
        self.expect(name, amount)
