"""Each workload has its own threads and its own bounded queue, so that none can take another's."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple, TypeVar

from feedline import limits
from feedline.http.turned_away import busy
from feedline.http.workloads import Workload

T = TypeVar("T")
CONNECTIONS = 512  # The most that one worker accepts. A connection carries one request at a time.


class LaneSize(NamedTuple):
    threads: int
    waiting: int  # The requests that may wait for a thread.


# A worker's threads share one interpreter lock, so more of them would only lengthen the slowest requests.
# docs/deployment.md has this table.
SIZES = {
    Workload.HEALTH: LaneSize(threads=1, waiting=256),
    Workload.CALCULATION: LaneSize(threads=2, waiting=256),
    Workload.READ: LaneSize(threads=2, waiting=128),
    Workload.BATCH: LaneSize(threads=1, waiting=3),
    Workload.EXPORT: LaneSize(threads=1, waiting=7),
    Workload.WRITE: LaneSize(threads=2, waiting=64),
    Workload.IMPORT: LaneSize(threads=1, waiting=7),
}


class Lane:
    """The threads and the queue of one workload. Use it from one event loop only."""

    def __init__(self, name: str, threads: int, waiting: int) -> None:
        self.pool = ThreadPoolExecutor(threads, name)
        self.free_places = threads + waiting

    async def run(self, work: Callable[[], T]) -> T:
        """Raises `TurnedAway`, with `work` never started, if the queue is full or its turn does not come in time."""
        if not self.free_places:
            raise busy()
        self.free_places -= 1
        job = self.pool.submit(work)
        deadline = asyncio.get_running_loop().call_later(limits.TURN_SECONDS, job.cancel)  # A job that runs goes on.
        try:
            return await asyncio.wrap_future(job)
        except asyncio.CancelledError:
            if job.cancelled():
                raise busy() from None
            raise
        finally:
            deadline.cancel()
            self.free_places += 1


def build_lanes() -> dict[Workload, Lane]:
    return {workload: Lane(workload.value, size.threads, size.waiting) for workload, size in SIZES.items()}
