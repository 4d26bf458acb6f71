"""Feedline's settings, with a read's timeout that a test can reach soon, and a probe that is sent before it."""

from feedline.database import timeouts
from feedline.database.postgresql import watch
from feedline.settings import *  # noqa: F403

timeouts.READ_SECONDS = 0.6
watch.SUSPICIOUS_SECONDS = 0.2
