"""Receives a request's body on the event loop, where a slow sender costs no thread and can be timed out."""

import asyncio
import logging
from contextlib import suppress
from tempfile import SpooledTemporaryFile

from feedline import limits
from feedline.database.failures import NO_TEMPORARY_FILE, classify_failure
from feedline.http.turned_away import TurnedAway, busy, incomplete_body
from feedline.i18n.text import Text
from feedline.server.asgi import Receive

log = logging.getLogger(__name__)
IN_MEMORY_BYTES = 256 * 1024


class Body:
    """A request's body: in memory if it is small, else in a temporary file."""

    held_bytes = 0  # The total of all the bodies in this process.

    def __init__(self) -> None:
        self.file = SpooledTemporaryFile(IN_MEMORY_BYTES)  # noqa: SIM115 (`close` closes it)
        self.size = 0

    async def receive(self, receive: Receive, limit: int) -> None:
        """Reads to the end, or until it has more than `limit` bytes."""
        try:
            await self._read(receive, limit)
            self.file.seek(0)
        except TimeoutError:
            raise TurnedAway(408, "body_timeout", Text("The request's body came too slowly. Send it again.")) from None
        except OSError as error:
            log.error("Cannot keep a request's body in the temporary folder: %s", error)
            failure = classify_failure(error) or NO_TEMPORARY_FILE
            raise TurnedAway(503, failure.code, failure.message, failure.retry_after) from None

    async def _read(self, receive: Receive, limit: int) -> None:
        now = asyncio.get_running_loop().time
        start = now()
        async with asyncio.timeout(limits.BODY_SILENCE_SECONDS) as timeout:
            while True:
                message = await receive()
                if message["type"] == "http.disconnect":
                    raise incomplete_body()
                self._add(message["body"])
                if not message["more_body"] or self.size > limit:
                    return
                # The sender may neither fall silent nor fall behind the lowest rate for longer than the limit.
                due_at_lowest_rate = start + self.size / limits.BODY_BYTES_PER_SECOND
                timeout.reschedule(min(now(), due_at_lowest_rate) + limits.BODY_SILENCE_SECONDS)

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
