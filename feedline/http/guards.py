"""Quick refusals, before any view runs: rate, a busy server, a slow or large body, and null characters."""

import ipaddress
import threading
import time
from collections import Counter
from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase

from feedline import limits
from feedline.http import error_responses, turned_away
from feedline.http.workloads import BULK_ROUTES, body_limit
from feedline.i18n.text import Text


def client_address(request: HttpRequest) -> str:
    """The peer's address or, behind the TLS proxy, the one that the proxy itself appended."""
    if settings.TLS_PROXY:
        _, _, last_hop = request.META.get("HTTP_X_FORWARDED_FOR", "").rpartition(",")
        try:
            return str(ipaddress.ip_address(_without_port(last_hop.strip())))
        except ValueError:
            pass
    return request.META.get("REMOTE_ADDR", "")


def _without_port(hop: str) -> str:
    """Some proxies add the client's port, as in 192.0.2.1:4711 and [2001:db8::1]:4711."""
    if hop.startswith("["):
        address, _, _ = hop.removeprefix("[").partition("]")
        return address
    if hop.count(":") == 1:  # An IPv6 address has at least two.
        address, _, _ = hop.partition(":")
        return address
    return hop


class MinuteCounter:
    """Counts by key within the current clock minute, in this process."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.minute = 0
        self.counts: Counter[tuple[str, bool]] = Counter()

    def add(self, key: tuple[str, bool], now: float) -> int:
        """Counts one more, and returns the key's count in this minute."""
        minute = int(now // 60)
        with self.lock:
            if minute != self.minute:
                self.minute = minute
                self.counts = Counter()
            self.counts[key] += 1
            return self.counts[key]


class Guards:
    """Each check returns the response that refuses the request, or None to let it pass."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response
        self.requests = MinuteCounter()

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        return self.check_rate(request) or self.check_request(request) or self.get_response(request)

    def check_rate(self, request: HttpRequest) -> HttpResponseBase | None:
        if not settings.THROTTLE or request.path == "/healthz":
            return None
        is_bulk = bool(BULK_ROUTES.match(request.path))
        limit = settings.BULK_RATE_LIMIT if is_bulk else settings.RATE_LIMIT
        now = time.time()
        count = self.requests.add((client_address(request), is_bulk), now)
        if count <= limit:
            return None
        wait = 60 - int(now % 60)
        message = Text("The limit is {limit} such requests a minute. Try again in {wait} s.", limit=limit, wait=wait)
        return error_responses.respond(request, 429, "throttled", message, retry_after=wait)

    def check_request(self, request: HttpRequest) -> HttpResponseBase | None:
        if refusal := request.META.get(turned_away.ENVIRON_KEY):
            return error_responses.respond(request, refusal.status, refusal.code, refusal.message, refusal.retry_after)
        query = request.META.get("QUERY_STRING", "")
        if "\0" in request.path or "%00" in query or "\0" in query:
            return error_responses.respond(request, 400, "invalid", Text("The address holds a null character."))
        length = request.META.get("CONTENT_LENGTH") or "0"
        if not length.isdecimal() or int(length) <= limits.BODY_BYTES:  # No route has a lower limit.
            return None
        limit = body_limit(request.path)
        if int(length) > limit:
            message = Text("The request is larger than the limit of {limit} MB.", limit=limit // limits.MB)
            return error_responses.respond(request, 413, "too_large", message)
        return None

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponseBase | None:
        return error_responses.storage_failure(request, exception)
