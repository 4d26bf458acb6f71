"""Middleware for what HTTP clients expect of any view: OPTIONS and 405 on every route, ETag and 304 in the API."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseNotModified
from django.utils.cache import set_response_etag
from django.utils.http import parse_etags

from feedline.http.error_responses import respond
from feedline.http.workloads import is_api_path
from feedline.i18n.text import Text, shorten


class Conventions:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        response = self.get_response(request)
        if response.status_code == 405:
            return list_allowed_methods(request, response)
        if request.method in ("GET", "HEAD") and response.status_code == 200 and is_api_path(request.path):
            return apply_etag(request, response)
        return response


def list_allowed_methods(request: HttpRequest, refusal: HttpResponseBase) -> HttpResponseBase:
    """The answer to OPTIONS, or a 405 in the usual format."""
    methods = [*refusal["Allow"].split(", "), "OPTIONS"]
    allowed = ", ".join(dict.fromkeys(methods))  # Each once, in order.
    if request.method == "OPTIONS":
        response = HttpResponse()
        del response["Content-Type"]
    else:
        message = Text("This address takes {allowed}, not {method}.", allowed=allowed, method=shorten(request.method))
        response = respond(request, 405, "method_not_allowed", message)
    response["Allow"] = allowed
    return response


def apply_etag(request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
    """The response with an ETag, or a 304 if the client has it already. The tag is the view's, or a content hash."""
    if not response.has_header("ETag"):
        set_response_etag(response)
    # A proxy that compresses marks the tag as weak.
    client_tags = {tag.removeprefix("W/") for tag in parse_etags(request.headers.get("If-None-Match", ""))}
    if "*" not in client_tags and response.get("ETag") not in client_tags:
        return response
    headers = {name: response[name] for name in ("ETag", "Vary") if name in response}
    return HttpResponseNotModified(headers=headers)
