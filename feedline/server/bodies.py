"""Receives a request's body on the event loop, where a slow sender costs no thread and can be timed out."""

import asyncio
from collections.abc import AsyncIterable
from contextlib import suppress
from tempfile import SpooledTemporaryFile

from feedline import limits
from feedline.database.failures import DISK_FULL
from feedline.http.turned_away import TurnedAway, busy
from feedline.i18n.text import Text

IN_MEMORY_BYTES = 256 * 1024


class Body:
    """A request's body: in memory if it is small, else in a temporary file."""

    held_bytes = 0  # The total of all the bodies in this process.

    def __init__(self) -> None:
        self.file = SpooledTemporaryFile(IN_MEMORY_BYTES)  # noqa: SIM115 (`close` closes it)
        self.size = 0

    async def receive(self, chunks: AsyncIterable[bytes], enough_bytes: int) -> None:
        """Reads to the end, or until it has `enough_bytes`."""
        now = asyncio.get_running_loop().time
        start = now()
        try:
            async with asyncio.timeout(limits.BODY_SILENCE_SECONDS) as timeout:
                async for chunk in chunks:
                    self._add(chunk)
                    if self.size >= enough_bytes:
                        break
                    # The sender may neither fall silent nor fall behind the lowest rate for longer than the limit.
                    due_at_lowest_rate = start + self.size / limits.BODY_BYTES_PER_SECOND
                    timeout.reschedule(min(now(), due_at_lowest_rate) + limits.BODY_SILENCE_SECONDS)
            self.file.seek(0)
        except TimeoutError:
            raise TurnedAway(408, "body_timeout", Text("The request's body came too slowly. Send it again.")) from None
        except OSError:
            raise TurnedAway(503, DISK_FULL.code, DISK_FULL.message, DISK_FULL.retry_after) from None

    def _add(self, chunk: bytes) -> None:
        self.size += len(chunk)
        Body.held_bytes += len(chunk)
        if self.size > IN_MEMORY_BYTES and Body.held_bytes > limits.HELD_BODY_BYTES:
            raise busy()
        self.file.write(chunk)

    def close(self) -> None:
        Body.held_bytes -= self.size
        with suppress(OSError):  # A full disk refuses the last flush too.
            self.file.close()
