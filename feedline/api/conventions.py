"""What HTTP clients expect of every route, whichever kind of view serves it."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseNotModified
from django.utils.cache import set_response_etag
from django.utils.http import parse_etags

from feedline.http.error_responses import respond
from feedline.i18n.text import Text, shorten


class Conventions:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        response = self.get_response(request)
        if response.status_code == 405:
            return allowed_methods(request, response)
        if request.method in ("GET", "HEAD") and response.status_code == 200 and request.path.startswith("/api/"):
            return unless_cached(request, response)
        return response


def allowed_methods(request: HttpRequest, refusal: HttpResponseBase) -> HttpResponseBase:
    """The answer to OPTIONS, or a 405 in the usual format."""
    allowed = ", ".join(dict.fromkeys([*refusal["Allow"].split(", "), "OPTIONS"]))
    if request.method == "OPTIONS":
        response = HttpResponse()
        del response["Content-Type"]
    else:
        message = Text("This address takes {allowed}, not {method}.", allowed=allowed, method=shorten(request.method))
        response = respond(request, 405, "method_not_allowed", message)
    response["Allow"] = allowed
    return response


def unless_cached(request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
    """A 304 if the caller holds this very answer. A view's own ETag counts, and else a hash of the content."""
    if not response.has_header("ETag"):
        set_response_etag(response)
    # A proxy that compresses marks the tag as weak.
    held = {tag.removeprefix("W/") for tag in parse_etags(request.headers.get("If-None-Match", ""))}
    if not held & {"*", response.get("ETag")}:
        return response
    return HttpResponseNotModified(headers={name: response[name] for name in ("ETag", "Vary") if name in response})
