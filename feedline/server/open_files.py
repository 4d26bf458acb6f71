"""A process may have only so many files and sockets open. Each connection takes one, and each large body another."""

import codecs
import sys
import tempfile
from contextlib import suppress

from django.conf import settings
from django.template.loader import render_to_string
from django.urls import get_resolver
from django.utils import translation

from feedline.server.lanes import CONNECTIONS

WANTED = 8 * CONNECTIONS  # The usual limit is 1,024 on Linux and 256 on macOS, which a busy worker would reach.


def raise_limit() -> None:
    """Raises this process's limit, as far as the system allows. Its workers inherit that."""
    if sys.platform == "win32":
        return
    import resource  # Windows has no such module.

    limit, ceiling = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = WANTED
    if ceiling != resource.RLIM_INFINITY:
        wanted = min(wanted, ceiling)
    if limit != resource.RLIM_INFINITY and limit < wanted:
        with suppress(ValueError, OSError):  # macOS has a further limit of its own.
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, ceiling))


def prepare_for_shortage() -> None:
    """Loads all that an error's answer needs, so that it can be sent when no more files can be opened."""
    get_resolver().resolve_error_handler(500)
    codecs.lookup("unicode_escape")  # Django logs every error response with it.
    for language, _ in settings.LANGUAGES:
        with translation.override(language):
            render_to_string("error.html", {"status": 503, "message": ""})
    with suppress(FileNotFoundError):  # Without a temporary folder, only large bodies are refused.
        tempfile.gettempdir()  # Its first call tries out the folders by opening a file, and hides why that failed.
