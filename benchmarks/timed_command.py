"""Runs inside any tree, by `releases.run_script`: the CPU time of one management command, without start-up."""

import io
import resource
from typing import Any

from django.core.management import CommandError, call_command


def _cpu_seconds() -> float:
    """Of this process, and of its children that have ended."""
    usages = resource.getrusage(resource.RUSAGE_SELF), resource.getrusage(resource.RUSAGE_CHILDREN)
    return sum(usage.ru_utime + usage.ru_stime for usage in usages)


def _call(arguments: list[str]) -> str:
    output = io.StringIO()
    try:
        call_command(*arguments, stdout=output, stderr=io.StringIO())
    except CommandError as refusal:
        return str(refusal)
    return output.getvalue()


def run(job: dict[str, list[str]]) -> dict[str, Any]:
    """The warm-up is the same command on a tiny file, which imports the modules and loads the catalog."""
    _call(job["warm_up"])
    start = _cpu_seconds()
    output = _call(job["command"])
    return {"seconds": _cpu_seconds() - start, "output": output}
