"""The answer to a login that is locked out."""

import math
from typing import Any

from axes.handlers.database import AxesDatabaseHandler
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from feedline.http.error_responses import respond
from feedline.i18n.text import Text


def locked_out(request: HttpRequest, response: HttpResponse, credentials: dict[str, Any] | None) -> HttpResponse:
    """Says how much of the lock-out is left. It runs from the failure that began it, whatever is tried meanwhile."""
    now = timezone.now()
    attempts = AxesDatabaseHandler().get_user_attempts(request, credentials)
    began = max((attempt.attempt_time for found in attempts for attempt in found), default=now)
    seconds = max(1, math.ceil((began + settings.AXES_COOLOFF_TIME - now).total_seconds()))
    message = Text("Too many failed logins. Try again in {minutes} minutes.", minutes=max(2, math.ceil(seconds / 60)))
    return respond(request, 429, "locked_out", message, retry_after=seconds)
