"""Each workload has its own threads and its own bounded queue, so that none can take another's."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from feedline import limits
from feedline.http.workloads import Workload
from feedline.server.turned_away import busy

T = TypeVar("T")
CONNECTIONS = 512  # That one worker accepts. A connection carries one request at a time.

# Threads, and requests that may wait for one. A worker's threads share one interpreter lock, so more of them would
# only lengthen the slowest requests. docs/deployment.md has this table.
SIZES = {
    Workload.HEALTH: (1, 256),
    Workload.CALCULATION: (2, 256),
    Workload.READ: (2, 128),
    Workload.BATCH: (1, 3),
    Workload.EXPORT: (1, 7),
    Workload.WRITE: (2, 64),
    Workload.IMPORT: (1, 7),
}


class Lane:
    """For use on one event loop."""

    def __init__(self, name: str, threads: int, waiting: int) -> None:
        self.pool = ThreadPoolExecutor(threads, name)
        self.free_threads = asyncio.Semaphore(threads)
        self.free_places = threads + waiting

    async def run(self, work: Callable[[], T]) -> T:
        """Raises `TurnedAway`, with `work` never started, if the queue is full or its turn does not come in time."""
        if not self.free_places:
            raise busy()
        self.free_places -= 1
        try:
            await self._turn()
            try:
                return await asyncio.get_running_loop().run_in_executor(self.pool, work)
            finally:
                self.free_threads.release()
        finally:
            self.free_places += 1

    async def _turn(self) -> None:
        try:
            async with asyncio.timeout(limits.TURN_SECONDS):
                await self.free_threads.acquire()
        except TimeoutError:
            raise busy() from None


def new_lanes() -> dict[Workload, Lane]:
    return {workload: Lane(workload.value, *size) for workload, size in SIZES.items()}
