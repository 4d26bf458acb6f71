"""A 7+1 sweep against scikit-rf's `Circuit` for the same chain, both in this process."""

import os
import timeit
from collections.abc import Iterator
from typing import Any
from unittest.mock import patch

import django
import numpy as np

from benchmarks.circuit import chain_loss_db
from benchmarks.harness import site
from benchmarks.report import BenchmarkResult

REQUEST = {
    "start_ghz": 5.4,
    "stop_ghz": 5.9,
    "points": 1001,
    "configuration": "7+1",
    "method": "signal_path",
    "length_a_m": 60,
}


def sweep() -> Iterator[BenchmarkResult]:
    with site(DJANGO_SETTINGS_MODULE="feedline.settings") as place, patch.dict(os.environ, place.env):
        place.run("migrate")
        place.run("load_catalog")
        django.setup()
        from calculations.api.requests import SweepSerializer
        from calculations.api.views import calculate_sweep

        reader = SweepSerializer()
        answer = calculate_sweep(reader.read(REQUEST))

        def circuit() -> Any:
            return chain_loss_db(
                answer.frequency_ghz,
                count=8,
                sent_at=1,
                received_at=8,
                filter_db=2.0,
                circulator_db=0.15,
                reflection_db=0.17,
                band_filters=True,
                between_db=np.array(answer.feeder_loss_db),
            )

        np.testing.assert_allclose(answer.total_loss_db, circuit(), atol=0.01)
        theirs = min(timeit.repeat(circuit, number=1, repeat=3))
        ours = min(timeit.repeat(lambda: calculate_sweep(reader.read(REQUEST)), number=1, repeat=3))
    detail = f"{theirs * 1e3:.0f} and {ours * 1e3:.2f} ms."
    yield BenchmarkResult("Circuit's time ÷ sweep's", theirs / ours, target=20, detail=detail, higher_is_better=True)
