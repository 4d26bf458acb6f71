"""These tests start real servers and commands, each on a database of its own."""

import pytest

from benchmarks.harness import site
from tests.sites import ready_site


@pytest.fixture
def place():
    """An installation with the shipped catalog and the user `admin`."""
    with ready_site() as place:
        yield place


@pytest.fixture
def empty_place():
    """An installation whose database has no tables yet."""
    with site() as place:
        yield place
