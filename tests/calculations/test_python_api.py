"""What scripts may import, with the arguments in the order in which they were released."""

import doctest
import importlib
import inspect

import pytest

from benchmarks.harness import ROOT
from calculations.design.link import design_link
from calculations.design.request import Configuration, LinkRequest
from calculations.snapshot import current
from feedline.faults import Refusal

SIGNATURE_FILES = sorted((ROOT / "tests/calculations").glob("release_*_signatures.txt"))
RELEASED = list(dict.fromkeys(line for file in SIGNATURE_FILES for line in file.read_text().splitlines()))


@pytest.mark.parametrize("line", RELEASED, ids=lambda line: line.split()[0])
def test_a_released_name_takes_its_arguments_in_order_and_needs_no_new_one(line):
    path, *released = line.split()
    module, _, name = path.rpartition(".")
    found = getattr(importlib.import_module(module), name)
    if released:
        parameters = list(inspect.signature(found).parameters.values())
        positional = [parameter.name for parameter in parameters if parameter.kind is not parameter.KEYWORD_ONLY]
        assert positional[: len(released)] == released
        assert all(new.default is not new.empty for new in parameters if new.name not in released)


def test_the_manuals_example_runs(db):
    results = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False, optionflags=doctest.ELLIPSIS)
    assert (results.failed, results.attempted > 8) == (0, True)


def test_a_script_meets_the_same_refusals_as_the_api(db):
    with pytest.raises(Refusal, match="N\\+N"):
        design_link(current(), LinkRequest(5.8, 10, 10, Configuration(7, 1), "hot_standby"))
    with pytest.raises(Refusal, match="frequency_ghz"):
        design_link(current(), LinkRequest(length_a_m=10))
