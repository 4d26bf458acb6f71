"""What the design page costs, against the API's answer to the same request."""

import statistics
import time
from collections.abc import Iterator
from urllib.parse import urlencode

from benchmarks.harness import Client, site
from benchmarks.report import Result

L6 = {
    "channel_plan": "f383-l6-29",
    "configuration": "3+1",
    "channels": [1, 3, 5, 7],
    "length_a_m": 60,
    "length_b_m": 45,
}
WARM_UP, PAIRS = 20, 200


def _seconds(client: Client, request: bytes, expected: bytes) -> float:
    start = time.perf_counter()
    reply = client.send(request)
    elapsed = time.perf_counter() - start
    if reply.status != 200 or expected not in reply.body:  # A page that refuses its form is a 200 too.
        raise RuntimeError(f"{reply.status}: {reply.body[:300]!r}")
    return elapsed


def pages() -> Iterator[Result]:
    """The two take turns, so that a busy machine slows both alike. The length differs each time."""
    with site() as place:
        client, times = Client(place.serve(workers=1).port), []
        for step in range(WARM_UP + PAIRS):
            link = L6 | {"length_a_m": 60 + step / 100}
            page = client.encode("GET", f"/?{urlencode(link, doseq=True)}")
            call = client.encode("POST", "/api/v1/calculations/link/", link)
            times.append((_seconds(client, page, b'id="total"'), _seconds(client, call, b'"total_loss_db"')))
    shown, answered = (statistics.median(column) for column in zip(*times[WARM_UP:], strict=True))
    detail = f"{shown * 1e3:.1f} and {answered * 1e3:.2f} ms."
    yield Result("design page ÷ API's link, for L6", shown / answered, 10, False, detail)
