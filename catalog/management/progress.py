"""The progress of a command that works through a long file."""

import time

from django.core.management.base import OutputWrapper

LONG_FILE_ROWS = 2000  # A shorter file gets no progress lines.


class ProgressPrinter:
    """Prints a line when a stage begins, and then at most one a second."""

    def __init__(self, stream: OutputWrapper) -> None:
        self.stream = stream
        self.last_stage = ""
        self.last_printed_at = 0.0

    def __call__(self, stage: str, done: int, total: int) -> None:
        if total < LONG_FILE_ROWS:
            return
        now = time.monotonic()
        if stage != self.last_stage or now - self.last_printed_at > 1:
            self.last_stage = stage
            self.last_printed_at = now
            self.stream.write(f"{stage} {done} of {total}", style_func=str)
