"""Who may see the pages: anyone while `PUBLIC_READS` is on, and otherwise only those who have signed in."""

from collections.abc import Callable
from typing import TypeVar

from django.conf import settings
from django.contrib.auth.decorators import user_passes_test
from django.http import HttpResponseBase

View = TypeVar("View", bound=Callable[..., HttpResponseBase])


def for_readers(view: View) -> View:
    return user_passes_test(lambda user: settings.PUBLIC_READS or user.is_authenticated)(view)
