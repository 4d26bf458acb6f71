"""Sorts requests by what they may cost, without parsing them. List each new heavy route or upload route here."""

import re
from enum import Enum

from feedline import limits

FORM_OVERHEAD = 64 * 1024  # Room for what an upload's form sends besides the file.
SMALL_BATCH_BYTES = 32 * 1024  # About 300 links.
CALCULATIONS = "/api/v1/calculations/"
BATCH = "/api/v1/calculations/links/"
SWEEP = "/api/v1/calculations/sweep/"
IMPORTS = re.compile(r"/api/v1/imports/|/admin/.*/import/$")
EXPORTS = re.compile(r"/api/v1/exports/|/admin/.*/export/$")
# These count against BULK_RATE_LIMIT instead of RATE_LIMIT.
BULK_ROUTES = re.compile(rf"{IMPORTS.pattern}|{EXPORTS.pattern}|{BATCH}|/plan/")
# The routes that take more than limits.BODY_BYTES.
BODY_LIMITS = [
    (re.compile(BATCH), limits.BATCH_BODY_BYTES),
    (re.compile(rf"{IMPORTS.pattern}|/plan/"), limits.FILE_BYTES + FORM_OVERHEAD),
    (
        re.compile(r"/api/v1/.*/touchstone/$|/admin/catalog/(filter|circulator|cable|waveguide)/"),
        limits.TOUCHSTONE_BYTES + FORM_OVERHEAD,
    ),
]


class Workload(Enum):
    """Kinds of request that must not hold each other up."""

    HEALTH = "health"
    CALCULATION = "calculation"
    READ = "read"
    BATCH = "batch"
    EXPORT = "export"
    WRITE = "write"
    IMPORT = "import"


def is_api_path(path: str) -> bool:
    return path.startswith("/api/")


def classify_request(method: str, path: str, body_bytes: int = 0) -> Workload:
    if path == "/healthz":
        return Workload.HEALTH
    if path == BATCH and body_bytes > SMALL_BATCH_BYTES:
        return Workload.BATCH
    if path in (BATCH, SWEEP):  # A small batch or a sweep takes too long to share the lane of single calculations.
        return Workload.READ
    if path.startswith(CALCULATIONS):
        return Workload.CALCULATION
    if EXPORTS.match(path):
        return Workload.EXPORT
    if method in ("GET", "HEAD", "OPTIONS") or path == "/language/":
        return Workload.READ
    if path == "/plan/":
        return Workload.BATCH
    if IMPORTS.match(path):
        return Workload.IMPORT
    return Workload.WRITE


def body_limit(path: str) -> int:
    for route, limit in BODY_LIMITS:
        if route.match(path):
            return limit
    return limits.BODY_BYTES
