"""Turns every exception in an API view into the one error format."""

from typing import Any

from django.http import Http404, HttpResponse
from rest_framework import exceptions

from feedline.api.serializer_faults import faults_in
from feedline.faults import Refusal
from feedline.http.error_responses import problem


def handle_exception(error: Exception, context: Any) -> HttpResponse | None:
    if isinstance(error, Refusal):
        refusal = problem(error.status, error.faults)
        if seconds := getattr(error, "retry_after", None):
            refusal["Retry-After"] = str(seconds)
        return refusal
    if isinstance(error, Http404):
        error = exceptions.NotFound(*error.args)
    if not isinstance(error, exceptions.APIException):
        return None
    response = problem(error.status_code, list(faults_in(error.detail)))
    if challenge := getattr(error, "auth_header", None):
        response["WWW-Authenticate"] = challenge
    return response
