"""The memory that this process holds, and giving back what it no longer needs."""

import ctypes
import gc
import mmap
import platform
from pathlib import Path

SLACK = 48 << 20  # bytes that may build up between clearings
_STATUS = Path("/proc/self/statm")
_is_known = _STATUS.exists()
_trim = ctypes.CDLL(None).malloc_trim if platform.libc_ver()[0] == "glibc" else None


def resident_bytes() -> int:
    """Read the resident size on Linux. Elsewhere it counts as zero."""
    return int(_STATUS.read_bytes().split()[1]) * mmap.PAGESIZE if _is_known else 0


def _clear() -> int:
    gc.collect()
    if _trim:
        _trim(0)
    return resident_bytes()


def exceeds(most_bytes: int) -> bool:
    """Whether the process holds more than this, even once its garbage is cleared."""
    return resident_bytes() > most_bytes + SLACK and _clear() > most_bytes


class Sweeper:
    """Clears the cycles that long requests leave, which would otherwise add up."""

    def __init__(self) -> None:
        self._cleared_to = resident_bytes()

    def sweep(self) -> None:
        if not _is_known or resident_bytes() > self._cleared_to + SLACK:
            self._cleared_to = _clear()
