"""What every request passes through, apart from `guards` and `conventions`."""

import logging
import time
from collections.abc import Callable
from typing import Any, cast

from corsheaders.middleware import CorsMiddleware
from django.conf import settings
from django.contrib.messages.middleware import MessageMiddleware
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponseBase
from django.middleware.common import CommonMiddleware
from django.middleware.locale import LocaleMiddleware
from django.utils import translation
from django.utils.encoding import escape_uri_path

from feedline.http.guards import client_address
from feedline.http.workloads import is_api_path

log = logging.getLogger("feedline.requests")
Handler = Callable[[HttpRequest], HttpResponseBase]


class RequestLog:
    """Logs one line for each request. The query, headers and body stay out, since they can hold secrets."""

    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        start = time.perf_counter()
        response = self.get_response(request)
        log.info(
            "%s %s %s %d %.1fms%s",
            client_address(request),
            request.method,
            escape_uri_path(request.path[:300]),
            response.status_code,
            (time.perf_counter() - start) * 1000,
            getattr(response, "log_note", ""),
        )
        return response


class CrossOrigin(CorsMiddleware):
    """Takes no part in any request unless an origin is allowed."""

    def __init__(self, get_response: Handler) -> None:
        if not settings.CORS_ALLOWED_ORIGINS:
            raise MiddlewareNotUsed
        super().__init__(get_response)


class PageLanguage(LocaleMiddleware):
    """Pages follow the reader's language. The API always speaks English."""

    def __call__(self, request: HttpRequest) -> Any:
        if not is_api_path(request.path):
            return super().__call__(request)
        translation.activate("en")
        response = cast(HttpResponseBase, self.get_response(request))
        response["Content-Language"] = "en"
        return response


class PageMessages(MessageMiddleware):
    """Only pages show Django's messages, so the API is spared setting up their storage."""

    def __call__(self, request: HttpRequest) -> Any:
        if is_api_path(request.path):
            return self.get_response(request)
        return super().__call__(request)


class AppendSlash(CommonMiddleware):
    """Only a read is redirected to its trailing slash: clients follow a 301 with a GET and drop the body."""

    def should_redirect_with_slash(self, request: HttpRequest) -> bool:
        return request.method in ("GET", "HEAD") and super().should_redirect_with_slash(request)


class ContentPolicy:
    """Pages load nothing from another host and run no inline script."""

    POLICY = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"

    def __init__(self, get_response: Handler) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        response = self.get_response(request)
        response["Content-Security-Policy"] = self.POLICY
        return response
