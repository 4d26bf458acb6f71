import asyncio
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from feedline import limits
from feedline.http.turned_away import TurnedAway
from feedline.http.workloads import Workload, classify_request
from feedline.server import front
from feedline.server.lanes import Lane
from feedline.server.switching import SHORT_INTERVAL_SECONDS


@pytest.mark.parametrize(
    ("request_line", "size", "workload"),
    [
        ("GET /healthz", 0, Workload.HEALTH),
        ("POST /api/v1/calculations/link/", 90, Workload.CALCULATION),
        ("POST /api/v1/calculations/sweep/", 90, Workload.READ),
        ("POST /api/v1/calculations/links/", 900, Workload.READ),
        ("POST /api/v1/calculations/links/", 90_000, Workload.BATCH),
        ("GET /plan/", 0, Workload.READ),
        ("POST /plan/", 900, Workload.BATCH),
        ("GET /api/v1/exports/cables/", 0, Workload.EXPORT),
        ("GET /admin/catalog/cable/export/", 0, Workload.EXPORT),
        ("GET /admin/catalog/cable/import/", 0, Workload.READ),
        ("POST /admin/catalog/cable/import/", 900, Workload.IMPORT),
        ("POST /api/v1/imports/cables/", 900, Workload.IMPORT),
        ("DELETE /api/v1/cables/cf-1-4/", 0, Workload.WRITE),
        ("POST /login/", 90, Workload.WRITE),
        ("POST /language/", 90, Workload.READ),
    ],
)
def test_a_request_is_known_by_its_route(request_line, size, workload):
    assert classify_request(*request_line.split(), size) is workload


def test_work_that_is_refused_or_waits_too_long_never_runs_and_frees_its_place(monkeypatch):
    monkeypatch.setattr(limits, "TURN_SECONDS", 0.01)
    release, ran = threading.Event(), []

    async def crowd():
        lane = Lane("test", threads=1, waiting=1)
        running = asyncio.create_task(lane.run(lambda: release.wait(30)))
        waiting = asyncio.create_task(lane.run(lambda: ran.append("late")))
        await asyncio.sleep(0)
        with pytest.raises(TurnedAway):
            await lane.run(lambda: ran.append("excess"))
        assert not waiting.done()
        with pytest.raises(TurnedAway):
            await waiting
        release.set()
        await running
        monkeypatch.undo()
        with pytest.raises(ZeroDivisionError):
            await lane.run(lambda: 1 / 0)
        await asyncio.gather(lane.run(lambda: ran.append(1)), lane.run(lambda: ran.append(2)))

    with ThreadPoolExecutor(1) as other_thread:  # Playwright may have a loop running in this one.
        other_thread.submit(asyncio.run, crowd()).result()
    assert ran == [1, 2]


def test_threads_switch_quickly_until_the_last_long_job_ends(monkeypatch):
    usual, release = sys.getswitchinterval(), threading.Event()

    def call_django(workload, environ):
        if workload is Workload.IMPORT:
            release.wait(30)
        return sys.getswitchinterval()

    async def intervals():
        server = front.Front()
        before = await server.run_in_lane(Workload.CALCULATION, {})
        importing = asyncio.create_task(server.run_in_lane(Workload.IMPORT, {}))
        await server.run_in_lane(Workload.BATCH, {})
        during = await server.run_in_lane(Workload.CALCULATION, {})
        release.set()
        await importing
        return before, during, await server.run_in_lane(Workload.CALCULATION, {})

    monkeypatch.setattr(front, "call_django", call_django)
    with ThreadPoolExecutor(1) as other_thread:
        seen = other_thread.submit(asyncio.run, intervals()).result()
    assert seen == pytest.approx((usual, SHORT_INTERVAL_SECONDS, usual), abs=2e-6)
