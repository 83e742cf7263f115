"""Allocator and interpreter settings for a long-lived worker."""

import ctypes
import gc
import platform
import sys
import threading

_TRIM_THRESHOLD, _MMAP_THRESHOLD, _ARENA_MAX = -1, -3, -8  # from malloc.h


def tune() -> None:
    """Tune the process, once the application is loaded and before its threads start.

    glibc gives each thread its own heap, and hands freed arrays straight back to the kernel.
    One heap that keeps a few megabytes holds memory flat, and spares each request its page faults.
    """
    if platform.libc_ver()[0] == "glibc":
        mallopt = ctypes.CDLL(None).mallopt
        mallopt(_ARENA_MAX, 1)
        mallopt(_MMAP_THRESHOLD, 8 << 20)
        mallopt(_TRIM_THRESHOLD, 16 << 20)
    gc.freeze()  # the collector need not walk the imported modules again and again
    gc.set_threshold(20_000)  # nor a large request's rows, which hold no cycles
    threading.stack_size(2 << 20)  # at 8 MB each, waiting threads would fill a capped address space
    sys.setswitchinterval(0.0005)  # what a short request pays each time it takes the GIL back
