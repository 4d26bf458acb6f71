"""How an error is sent: problem+json for programs, a short page for people."""

import sys
from dataclasses import dataclass
from http import HTTPStatus

import orjson
from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string

from feedline.database.failures import classify_failure
from feedline.faults import Fault
from feedline.http.workloads import is_api_path
from feedline.i18n.text import Text, shorten


@dataclass
class Problem:
    """An RFC 9457 problem, with one entry in `errors` for each thing that is wrong."""

    type: str
    title: str
    status: int
    detail: str
    errors: list[Fault]


def problem(status: int, faults: list[Fault]) -> HttpResponse:
    detail = str(faults[0])
    if len(faults) > 1:
        detail += f" ({len(faults) - 1} more in errors)"
    body = Problem("about:blank", HTTPStatus(status).phrase, status, detail, faults)
    return HttpResponse(orjson.dumps(body), status=status, content_type="application/problem+json")


def respond(request: HttpRequest, status: int, code: str, message: str, retry_after: int = 0) -> HttpResponse:
    if is_api_path(request.path) or request.path.startswith("/healthz"):
        response = problem(status, [Fault(None, code, message)])
    else:
        response = HttpResponse(render_to_string("error.html", {"status": status, "message": message}), status=status)
    if retry_after:
        response["Retry-After"] = retry_after
    return response


def storage_failure(request: HttpRequest, error: BaseException | None) -> HttpResponse | None:
    """A 503, if the database, the disk or the system is to blame. The cause goes to the log alone."""
    failure = classify_failure(error)
    if failure is None:
        return None
    response = respond(request, 503, failure.code, failure.message, failure.retry_after)
    response.log_note = f" {shorten(error, 200)}"  # type: ignore[attr-defined]
    return response


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        return respond(request, 400, "host", Text("This host name is not in FEEDLINE_ALLOWED_HOSTS."))
    return respond(request, 400, "invalid", Text("The request is malformed: {cause}", cause=shorten(exception, 200)))


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return respond(request, 403, "permission_denied", Text("You do not have permission to do this."))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if is_api_path(request.path) and not request.path.endswith("/"):
        return respond(request, 404, "not_found", "There is nothing at this address. API routes end with a slash.")
    return respond(request, 404, "not_found", Text("There is nothing at this address."))


def server_error(request: HttpRequest) -> HttpResponse:
    """Also reached by what fails in a middleware, such as the saving of a session."""
    message = Text("Feedline failed. The server's log has the cause.")
    return storage_failure(request, sys.exception()) or respond(request, 500, "server_error", message)
