"""Runs inside any tree, by `releases.run_script`: reads each file and says what came of it. Nothing is kept.

It may use only what both releases have too, and nothing of `benchmarks`, of which they have their own.
"""

import io
import json
from pathlib import Path
from typing import Any

from django.core.management import CommandError, call_command
from django.db import transaction

from catalog import documents
from catalog.models import FAMILIES

Parts = dict[str, dict[str, Any]]

POINT_KINDS = ("attenuation", "power")
LINE_FAMILIES = ["cables", "waveguides"]


def _call(*arguments: str) -> None:
    call_command(*arguments, stdout=io.StringIO(), stderr=io.StringIO())


def _read_family(family: str) -> Parts:
    return {part["slug"]: part for _, part in documents.read(FAMILIES[family])}


def _import_parts(kind: str, path: str, stored: dict[str, Parts]) -> list[dict[str, Any]]:
    """Each part that the file changes, as it was and as it became. A new one was blank."""
    families = LINE_FAMILIES if kind in POINT_KINDS else [kind]
    changes = []
    with transaction.atomic():
        _call("import_parts", kind, path)
        for family in families:
            blank = documents.blank(FAMILIES[family])
            for slug, after in _read_family(family).items():
                before = stored[family].get(slug, blank)
                if after != before:
                    changes.append({"before": before, "after": after})
        transaction.set_rollback(True)
    return changes


def _plan_links(path: str) -> list[dict[str, Any]]:
    _call("plan_links", path, "planned.json")
    return json.loads(Path("planned.json").read_text())


def run(files: list[dict[str, str]]) -> list[dict[str, Any]]:
    stored = {family: _read_family(family) for family in FAMILIES}
    reports: list[dict[str, Any]] = []
    for file in files:
        try:
            if file["kind"] == "links":
                reports.append({"links": _plan_links(file["path"])})
            else:
                reports.append({"changes": _import_parts(file["kind"], file["path"], stored)})
        except CommandError as refusal:
            reports.append({"refusal": str(refusal)})
        except Exception as error:  # One crash must not hide what becomes of the other files.
            reports.append({"crash": repr(error)})
    return reports
