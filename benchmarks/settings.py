"""Feedline's own settings, with the baseline view added to its routes."""

from feedline.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.urls"
