"""Timings and trials against a real server on loopback. docs/performance.md has the results."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # for the peers too
