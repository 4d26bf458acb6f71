"""The answer to a login that is locked out."""

import math
from itertools import chain
from typing import Any

from axes.handlers.database import AxesDatabaseHandler
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from feedline.http.error_responses import respond
from feedline.i18n.text import Text


def locked_out(request: HttpRequest, response: HttpResponse, credentials: dict[str, Any] | None) -> HttpResponse:
    """Says how long the lockout still lasts. It counts from the failure that began it: later tries do not extend it."""
    now = timezone.now()
    querysets = AxesDatabaseHandler().get_user_attempts(request, credentials)
    began = max((attempt.attempt_time for attempt in chain.from_iterable(querysets)), default=now)
    remaining = began + settings.AXES_COOLOFF_TIME - now
    seconds = max(1, math.ceil(remaining.total_seconds()))
    minutes = max(2, math.ceil(seconds / 60))  # The message has no singular.
    message = Text("Too many failed logins. Try again in {minutes} minutes.", minutes=minutes)
    return respond(request, 429, "locked_out", message, retry_after=seconds)
