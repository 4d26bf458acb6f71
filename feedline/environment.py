"""Reads settings from the environment. A bad value stops the start with one line that names its variable.

Values are taken as they are, so a `$` means nothing. An empty one counts as unset.
"""

import os
import re
import warnings
import zoneinfo
from typing import Any

import environ
from django.core.exceptions import ImproperlyConfigured

from feedline.i18n.text import shorten

ON = ("on", "true", "yes", "1")
OFF = ("off", "false", "no", "0")
LOG_LEVELS = ("DEBUG", "INFO", "WARNING", "ERROR", "CRITICAL")
LOG_LEVEL_ALIASES = ("WARN", "FATAL", "NOTSET")
SQLITE = "django.db.backends.sqlite3"
POSTGRESQL = "django.db.backends.postgresql"


def text(name: str) -> str:
    return os.environ.get(name, "").strip()


def empty_variables() -> list[str]:
    """The variables that are set to nothing, which is often a slip in a script."""
    ours = [name for name in os.environ if name.startswith(("FEEDLINE_", "DATABASE_URL"))]
    return sorted(name for name in ours if not text(name))


def _wrong(name: str, expected: str, value: str) -> ImproperlyConfigured:
    return ImproperlyConfigured(f"{name} must be {expected}, not {shorten(value)!r}.")


def switch(name: str, default: bool) -> bool:
    value = text(name).lower()
    if not value:
        return default
    if value not in ON + OFF:
        raise _wrong(name, "on or off", value)
    return value in ON


def whole_number(name: str, default: int, least: int) -> int:
    expected = f"a whole number of at least {least}"
    try:
        number = int(text(name) or default)
    except ValueError:
        raise _wrong(name, expected, text(name)) from None
    if number < least:
        raise _wrong(name, expected, text(name))
    return number


def names(name: str) -> list[str]:
    return [item.strip() for item in text(name).split(",") if item.strip()]


def origins(name: str) -> list[str]:
    for origin in names(name):
        if origin not in ("null", "file://") and not re.fullmatch(r"[A-Za-z][\w+.-]*://[^/?#\s]+", origin):
            raise _wrong(name, "origins such as https://planner.example.com, with no path", origin)
    return names(name)


def log_level(name: str) -> str:
    level = text(name).upper() or "INFO"
    if level not in LOG_LEVELS + LOG_LEVEL_ALIASES:
        raise _wrong(name, f"one of {', '.join(LOG_LEVELS)}", text(name))
    return level


def time_zone(name: str) -> str:
    try:
        return zoneinfo.ZoneInfo(text(name) or "UTC").key
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError):
        raise _wrong(name, "a time zone such as America/Sao_Paulo", text(name)) from None


def database(name: str) -> dict[str, Any] | None:
    """The DATABASES entry for the URL in a variable. An error never quotes the URL, which can hold a password."""
    url = text(name)
    if not url:
        return None
    try:
        with warnings.catch_warnings(action="ignore"):
            config = environ.Env.db_url_config(url)
    except ValueError:
        config = {}
    is_named = config.get("NAME") not in (None, "", ":memory:") or "service" in config.get("OPTIONS", {})
    if config.get("ENGINE") not in (SQLITE, POSTGRESQL) or not is_named:
        raise ImproperlyConfigured(
            f"{name} must look like postgres://user:password@host:5432/name, with any of : / ? # @ in the password "
            "percent-encoded, or be unset for SQLite."
        )
    return config
