"""Quick refusals, before any view runs: rate, a busy server, a slow or large body, and null characters."""

import ipaddress
import threading
import time
from collections import Counter
from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase

from feedline import limits
from feedline.http import error_responses
from feedline.http.workloads import BULK_ROUTES, body_limit
from feedline.i18n.text import Text
from feedline.server import turned_away


def client_address(request: HttpRequest) -> str:
    """The peer's address or, behind the TLS proxy, the one that the proxy itself appended."""
    if settings.TLS_PROXY:
        try:
            return str(ipaddress.ip_address(request.META.get("HTTP_X_FORWARDED_FOR", "").rpartition(",")[2].strip()))
        except ValueError:
            pass
    return request.META.get("REMOTE_ADDR", "")


class MinuteCounter:
    """Counts by key within the current clock minute, in this process."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.minute = 0
        self.counts: Counter[tuple[str, bool]] = Counter()

    def add(self, key: tuple[str, bool], now: float) -> int:
        with self.lock:
            if (minute := int(now // 60)) != self.minute:
                self.minute, self.counts = minute, Counter()
            self.counts[key] += 1
            return self.counts[key]


class Guards:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response
        self.requests = MinuteCounter()

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        return self.too_fast(request) or self.unacceptable(request) or self.get_response(request)

    def too_fast(self, request: HttpRequest) -> HttpResponseBase | None:
        if not settings.THROTTLE or request.path == "/healthz":
            return None
        bulk = bool(BULK_ROUTES.match(request.path))
        limit = settings.BULK_RATE_LIMIT if bulk else settings.RATE_LIMIT
        now = time.time()
        if self.requests.add((client_address(request), bulk), now) <= limit:
            return None
        wait = 60 - int(now % 60)
        message = Text("The limit is {limit} such requests a minute. Try again in {wait} s.", limit=limit, wait=wait)
        return error_responses.respond(request, 429, "throttled", message, retry_after=wait)

    def unacceptable(self, request: HttpRequest) -> HttpResponseBase | None:
        if refusal := request.META.get(turned_away.ENVIRON_KEY):
            return error_responses.respond(request, refusal.status, refusal.code, refusal.message, refusal.retry_after)
        query = request.META.get("QUERY_STRING", "")
        if "\0" in request.path or "%00" in query or "\0" in query:
            return error_responses.respond(request, 400, "invalid", Text("The address holds a null character."))
        length = request.META.get("CONTENT_LENGTH") or "0"
        if length.isdecimal() and int(length) > limits.BODY_BYTES and int(length) > (limit := body_limit(request.path)):
            message = Text("The request is larger than the limit of {limit} MB.", limit=limit // limits.MB)
            return error_responses.respond(request, 413, "too_large", message)
        return None

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponseBase | None:
        return error_responses.storage_failure(request, exception)
