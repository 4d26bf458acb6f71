"""Many links against one revision of the catalog. A bad one gets its own errors and spoils no other."""

import re
import time
from dataclasses import dataclass
from typing import Annotated, Any

from calculations.api.requests import read_link
from calculations.design.answers import Notice
from calculations.design.catalog import Catalog
from calculations.design.plan import plan_link
from feedline import limits
from feedline.faults import Fault, Refusal, TooLarge
from feedline.text import Text

ID_LENGTH = 200
SURROGATE = re.compile("[\ud800-\udfff]")  # JSON can carry one in, and UTF-8 cannot carry it out.
BAD_ID = Fault("id", "invalid", f"An id is a text of at most {ID_LENGTH} characters, or a whole number.")


@dataclass
class LinkResult:
    """One link's totals, parts and warnings or, if `errors` has any, nulls."""

    id: str | int | None
    status: Annotated[int, "What the single request would have got: 200, 400 or 422. 413 if the batch ran out of time."]
    total_loss_db: float | None
    feeder_loss_db: float | None
    branching_loss_db: float | None
    accessory_loss_db: float | None
    reverse_total_loss_db: float | None
    feeder: str | None
    filter: str | None
    circulator: str | None
    has_estimate: Annotated[bool | None, "Whether part of total_loss_db is an estimate."]
    warnings: list[Notice]
    errors: list[Fault]

    @classmethod
    def refused(cls, identifier: str | int | None, refusal: Refusal) -> "LinkResult":
        return cls(identifier, refusal.status, None, None, None, None, None, None, None, None, None, [], refusal.faults)


@dataclass
class LinksAnswer:
    """One result for each link, in order."""

    results: list[LinkResult]
    catalog_revision: int


def deadline() -> float:
    """When a batch that starts now stops. Limits that no part meets make a row scan a whole large catalog."""
    return time.monotonic() + limits.BATCH_SECONDS


def plan_row(catalog: Catalog, row: Any, until: float) -> LinkResult:
    identifier = row.pop("id", None) if isinstance(row, dict) else None
    if not _is_id(identifier):
        return LinkResult.refused(None, Refusal([BAD_ID]))
    if time.monotonic() > until:
        message = Text(
            "The batch passed its limit of {limit} s before this link. Send it again.", limit=limits.BATCH_SECONDS
        )
        return LinkResult.refused(identifier, TooLarge.of(None, "time_limit", message))
    try:
        plan = plan_link(catalog, read_link(row))
    except Refusal as refusal:
        return LinkResult.refused(identifier, refusal)
    go = plan.directions[0]
    return LinkResult(
        identifier,
        200,
        go.total_loss_db,
        go.feeder_loss_db,
        go.branching_loss_db,
        go.accessory_loss_db,
        plan.directions[1].total_loss_db if len(plan.directions) > 1 else None,
        plan.feeder.slug if plan.feeder else None,
        go.filter.slug if go.filter else None,
        plan.circulator.slug if plan.circulator else None,
        plan.has_estimate(),
        plan.warnings,
        [],
    )


def _is_id(value: Any) -> bool:
    if type(value) is str:
        return len(value) <= ID_LENGTH and (value.isascii() or not SURROGATE.search(value))
    return value is None or (type(value) is int and abs(value) < 2**63)
