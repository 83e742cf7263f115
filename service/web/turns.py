"""Whose turn it is to calculate: short requests go first, and longer ones singly and in order.

A request starts in the first lane, and moves down when its size or the time that it has used says
so. If it must then wait, it drops what it has built, and starts again from its spooled body.
"""

from bisect import insort
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from math import inf
from threading import Condition, Event, Lock
from time import monotonic, thread_time
from typing import TypeVar

from schemas.reading import Limits, TooLargeError
from service.operations.collector import end_pause
from service.settings import Settings
from service.web import footprint

Result = TypeVar("Result")

LOOK_SECONDS = 0.1  # between looks at a request's client, and at the worker's memory
STOP_MARGIN = 3  # seconds that a stopping worker keeps for sending its refusals
# Work earns the right to stand aside, so that a stream of short requests cannot starve it.
ASIDE_PER_SECOND, MOST_ASIDE = 3, 0.5


@dataclass(frozen=True)
class Lane:
    seconds: float  # of CPU time
    most: Mapping[str, float]  # by the name of a limit; these bound the memory of a request

    def takes(self, name: str, amount: float) -> bool:
        return amount <= (self.seconds if name == "max_seconds" else self.most.get(name, inf))


_SHORT_AND_MEDIUM = {
    "max_body_bytes": (1 << 16, 1 << 20),
    "max_vertices": (100, 300),
    "max_bars": (200, 600),
    "max_curve_points": (500, inf),
    "max_surface_points": (5000, inf),
    "max_loads": (500, inf),
    "max_batch_loads": (1000, 20_000),
    "max_members": (100, 2000),
    "max_sheet_cells": (20_000, 500_000),
    "max_work": (100_000, 2_000_000),
}
LANES = (
    Lane(0.05, {name: most for name, (most, _) in _SHORT_AND_MEDIUM.items()}),
    Lane(0.5, {name: most for name, (_, most) in _SHORT_AND_MEDIUM.items()}),
    Lane(inf, {}),
)


# These pass through the readers, some of which take any Exception for a damaged file.
class Busy(BaseException):
    """The worker cannot take or finish this request now. Its text says why."""


class ClientGone(BaseException):
    pass


class _StartAgain(BaseException):
    pass


@dataclass(order=True)
class _Place:
    arrival: int
    called: Event = field(default_factory=Event, compare=False)


class Turns:
    """A worker's lanes. The first runs `threads` requests at once, and each of the others one."""

    def __init__(self, settings: Settings, lanes: Sequence[Lane] = LANES) -> None:
        self.settings, self.lanes = settings, lanes
        self.closes_at = inf
        self.running = [0 for _ in lanes]
        self.waiting: list[list[_Place]] = [[] for _ in lanes]
        self._room = [settings.threads] + [1 for _ in lanes[1:]]
        self._arrivals, self._sweeper = count(), footprint.Sweeper()
        self._lock = Lock()
        self._turn_ended = Condition(self._lock)

    def run(
        self, work: Callable[[Limits], Result], size: int, has_gone: Callable[[], bool]
    ) -> Result:
        """Do the work on a body of this size in its turn. It may be called more than once."""
        turn = _Turn(self, next(self._arrivals), has_gone)
        turn.wanted = turn.lane_for("max_body_bytes", size)
        limits = _WatchedLimits(**vars(self.settings.limits), turn=turn)
        while True:
            try:
                turn.begin()
                return work(limits)
            except _StartAgain:
                pass
            except (Busy, ClientGone) as stop:
                raise stop.with_traceback(None) from None  # which holds all that was built
            finally:
                if turn.is_long:
                    self._sweeper.sweep()
                turn.end()

    def close_soon(self) -> None:
        """Refuse whatever is still unanswered just before the stopping worker would be killed."""
        seconds = self.settings.shutdown_timeout
        self.closes_at = min(self.closes_at, monotonic() + max(seconds - STOP_MARGIN, seconds / 2))

    def enter_if_free(self, lane: int) -> bool:
        with self._lock:
            return self._enter_if_free(lane)

    def _enter_if_free(self, lane: int) -> bool:
        is_free = self.running[lane] < self._room[lane]
        self.running[lane] += is_free
        return is_free

    def enter(self, lane: int, arrival: int, look: Callable[[], None]) -> None:
        """Wait for a turn, in order of arrival. `look` may raise, to give up the place."""
        with self._lock:
            if self._enter_if_free(lane):
                return
            if lane and len(self.waiting[lane]) >= self.settings.queue_length:
                raise Busy("Too many long requests are waiting.")
            insort(self.waiting[lane], place := _Place(arrival))
        patience = monotonic() + self.settings.queue_timeout
        try:
            while not place.called.wait(2 * LOOK_SECONDS):
                look()
                if monotonic() > patience:
                    raise Busy("This request waited too long behind others.")
            look()
        except BaseException:
            with self._lock:
                if place.called.is_set():
                    self._pass_on(lane)
                else:
                    self.waiting[lane].remove(place)
            raise

    def leave(self, lane: int) -> None:
        with self._lock:
            self._pass_on(lane)

    def _pass_on(self, lane: int) -> None:
        if self.waiting[lane]:
            self.waiting[lane].pop(0).called.set()
        else:
            self.running[lane] -= 1
            self._turn_ended.notify_all()

    def has_shorter(self, lane: int) -> bool:
        return any(self.running[:lane])

    def stand_aside(self, lane: int, most_seconds: float) -> None:
        """Leave the interpreter to shorter requests, which would wait for it after each numpy call."""
        with self._lock:
            self._turn_ended.wait_for(lambda: not self.has_shorter(lane), most_seconds)


class _Turn:
    """One request's way through the lanes."""

    def __init__(self, turns: Turns, arrival: int, has_gone: Callable[[], bool]) -> None:
        self._turns, self._arrival, self._has_gone = turns, arrival, has_gone
        self.wanted = 0
        self._lane: int | None = None
        self._started = self._used = self._next_look = self._may_stand_aside = 0.0
        self._memory_before = 0

    @property
    def is_long(self) -> bool:
        return self._lane == len(self._turns.lanes) - 1

    def begin(self) -> None:
        self._turns.enter(self.wanted, self._arrival, self._look)
        self._started, self._used = thread_time(), 0
        self._settle()

    def _settle(self) -> None:
        left, self._lane = self._lane, self.wanted
        if left is None:
            end_pause()  # or this request's garbage would pile up while another's batch runs
        else:
            self._turns.leave(left)
        if self.is_long:
            self._memory_before = footprint.resident_bytes()
        self._next_look, self._may_stand_aside = monotonic() + LOOK_SECONDS, MOST_ASIDE

    def end(self) -> None:
        lane, self._lane = self._lane, None
        if lane is not None:
            self._turns.leave(lane)

    def lane_for(self, name: str, amount: float) -> int:
        lanes = self._turns.lanes
        return next(at for at in range(self.wanted, len(lanes)) if lanes[at].takes(name, amount))

    def expect(self, name: str, amount: float) -> None:
        if self._turns.lanes[self.wanted].takes(name, amount):
            return
        self.wanted = self.lane_for(name, amount)
        if not self._turns.enter_if_free(self.wanted):
            if not self._may_wait_as_it_is():
                raise _StartAgain
            self.end()
            self._turns.enter(self.wanted, self._arrival, self._look)
        self._settle()

    def _may_wait_as_it_is(self) -> bool:
        """Whether it holds no more than a short request, and few others wait before it."""
        few_wait = len(self._turns.waiting[self.wanted]) < self._turns.settings.threads
        return (self._lane, self.wanted) == (0, 1) and few_wait

    def check_in(self) -> None:
        used = thread_time() - self._started
        self.expect("max_seconds", used)
        earned, self._used = ASIDE_PER_SECOND * (used - self._used), used
        self._may_stand_aside = min(self._may_stand_aside + earned, MOST_ASIDE)
        now = monotonic()
        if self._may_stand_aside > 0 and self._turns.has_shorter(self.wanted):
            self._turns.stand_aside(self.wanted, self._may_stand_aside)
            self._may_stand_aside -= monotonic() - now
        if now >= self._next_look:
            self._next_look = now + LOOK_SECONDS
            self._look()
            self._refuse_if_swollen()

    def _look(self) -> None:
        if self._has_gone():
            raise ClientGone
        if monotonic() > self._turns.closes_at:
            raise Busy("The service is stopping.")

    def _refuse_if_swollen(self) -> None:
        most = self._turns.settings.limits.max_memory_bytes
        if self.is_long and footprint.exceeds(self._memory_before + most):
            raise TooLargeError("max_memory_bytes", most)


@dataclass(frozen=True, kw_only=True)
class _WatchedLimits(Limits):
    turn: _Turn

    def expect(self, name: str, amount: float) -> None:
        self.turn.expect(name, amount)
        self.turn.check_in()

    def check_in(self) -> None:
        self.turn.check_in()
