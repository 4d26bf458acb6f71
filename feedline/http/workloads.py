"""What a request may cost, told from its route alone, before any of it is read."""

import re
from enum import Enum

from feedline import limits

FORM_OVERHEAD = 64 * 1024
SMALL_BATCH_BYTES = 32 * 1024  # About 300 links.
CALCULATIONS, BATCH, SWEEP = "/api/v1/calculations/", "/api/v1/calculations/links/", "/api/v1/calculations/sweep/"
IMPORTS = re.compile(r"/api/v1/imports/|/admin/.*/import/$")
EXPORTS = re.compile(r"/api/v1/exports/|/admin/.*/export/$")
BULK_ROUTES = re.compile(rf"{IMPORTS.pattern}|{EXPORTS.pattern}|{BATCH}|/plan/")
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


def workload_of(method: str, path: str, body_bytes: int = 0) -> Workload:
    if path == "/healthz":
        return Workload.HEALTH
    if path == BATCH:
        return Workload.BATCH if body_bytes > SMALL_BATCH_BYTES else Workload.READ
    if path.startswith(CALCULATIONS):
        return Workload.READ if path == SWEEP else Workload.CALCULATION
    if EXPORTS.match(path):
        return Workload.EXPORT
    if method in ("GET", "HEAD", "OPTIONS") or path == "/language/":
        return Workload.READ
    if path == "/plan/":
        return Workload.BATCH
    return Workload.IMPORT if IMPORTS.match(path) else Workload.WRITE


def body_limit(path: str) -> int:
    return next((limit for route, limit in BODY_LIMITS if route.match(path)), limits.BODY_BYTES)
