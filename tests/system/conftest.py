"""These tests start real servers and commands, each on a database of its own."""

import pytest

from benchmarks.harness import site


@pytest.fixture
def place():
    with site() as place:
        yield place
