"""Turns every exception in an API view into the one error format."""

from collections.abc import Iterator
from typing import Any

from django.http import Http404, HttpResponse
from rest_framework import exceptions

from feedline.errors import problem
from feedline.faults import Fault, Refusal
from feedline.text import shorten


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


def handle_exception(error: Exception, context: Any) -> HttpResponse | None:
    if isinstance(error, Refusal):
        return problem(error.status, error.faults)
    if isinstance(error, Http404):
        error = exceptions.NotFound(*error.args)
    if not isinstance(error, exceptions.APIException):
        return None
    response = problem(error.status_code, list(faults_in(error.detail)))
    if challenge := getattr(error, "auth_header", None):
        response["WWW-Authenticate"] = challenge
    return response
