"""Closed reads close the pages too."""

from collections.abc import Callable
from typing import TypeVar

from django.conf import settings
from django.contrib.auth.decorators import user_passes_test
from django.http import HttpResponseBase

V = TypeVar("V", bound=Callable[..., HttpResponseBase])


def for_readers(view: V) -> V:
    return user_passes_test(lambda user: settings.PUBLIC_READS or user.is_authenticated)(view)
