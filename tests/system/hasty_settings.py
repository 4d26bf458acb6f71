"""Feedline's settings, with limits that a test can reach soon."""

from feedline import limits
from feedline.settings import *  # noqa: F403

limits.BODY_SILENCE_SECONDS = 2
limits.HELD_BODY_BYTES = 2 * limits.MB
