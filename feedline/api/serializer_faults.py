"""What a serializer found wrong, as faults."""

from collections.abc import Iterator
from typing import Any

from feedline.faults import Fault
from feedline.i18n.text import shorten


def faults_in(detail: Any, path: str = "") -> Iterator[Fault]:
    """DRF's nested error details as a flat list, with paths such as `attenuation[2].frequency_ghz`."""
    if isinstance(detail, str):
        yield Fault(path or None, getattr(detail, "code", None) or "invalid", shorten(detail, 400))
        return
    for key, inner in detail.items() if isinstance(detail, dict) else enumerate(detail):
        if key == "non_field_errors" or (isinstance(detail, list) and isinstance(inner, str)):
            yield from faults_in(inner, path)
        elif isinstance(key, int):
            yield from faults_in(inner, f"{path}[{key}]")
        else:
            yield from faults_in(inner, f"{path}.{key}" if path else key)
