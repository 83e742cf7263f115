"""A pause for Python's garbage collector."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event

_is_paused = Event()


@contextmanager
def collector_paused() -> Iterator[None]:
    """Keep the collector from walking many small records that will soon be freed without it.

    Only the call that stopped it starts it again, so overlapping requests cannot keep it off.
    """
    stops_it = gc.isenabled()
    if stops_it:
        gc.disable()
        _is_paused.set()
    try:
        yield
    finally:
        if stops_it:
            _is_paused.clear()
            gc.enable()


def end_pause() -> None:
    """Start the collector early, for other work that may need it."""
    if _is_paused.is_set():
        gc.enable()
