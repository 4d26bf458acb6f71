"""What a serializer found wrong, as faults."""

from collections.abc import Iterator
from typing import Any

from feedline.faults import Fault
from feedline.i18n.text import shorten


def faults_in(detail: Any, path: str = "") -> Iterator[Fault]:
    """DRF's nested error details as a flat list, with paths such as `attenuation[2].frequency_ghz`."""
    if isinstance(detail, str):
        code = getattr(detail, "code", None) or "invalid"
        yield Fault(path or None, code, shorten(detail, 400))
    elif isinstance(detail, dict):
        for key, inner in detail.items():
            yield from faults_in(inner, _extend_path(path, key))
    else:
        for index, inner in enumerate(detail):
            if isinstance(inner, str):  # One of a field's messages, rather than the errors of a list's item.
                yield from faults_in(inner, path)
            else:
                yield from faults_in(inner, _extend_path(path, index))


def _extend_path(path: str, key: str | int) -> str:
    if key == "non_field_errors":
        return path
    if isinstance(key, int):
        return f"{path}[{key}]"
    return f"{path}.{key}" if path else key
