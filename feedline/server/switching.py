"""Keeps long work from starving a worker's other threads of the interpreter lock.

A thread that waits for the lock may demand it after one switch interval. That wait starts again each time the holder
lets go, as NumPy and file writes do for an instant, thousands of times a second. Where threads are slow to wake, as on
many virtual machines, the holder always has the lock back first, and an ordinary request can wait for seconds.

An interval that is shorter than the gaps between those instants prevents this. It also slows threads that run side by
side, so it applies only while long work is in progress.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

SHORT_INTERVAL_SECONDS = 0.0001


class ThreadSwitching:
    """Use it from one event loop only."""

    def __init__(self) -> None:
        self.usual_interval_seconds = sys.getswitchinterval()
        self.long_jobs = 0

    @contextmanager
    def during_long_job(self) -> Iterator[None]:
        self.long_jobs += 1
        sys.setswitchinterval(SHORT_INTERVAL_SECONDS)
        try:
            yield
        finally:
            self.long_jobs -= 1
            if not self.long_jobs:
                sys.setswitchinterval(self.usual_interval_seconds)
