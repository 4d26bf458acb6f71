"""Many links against one revision of the catalog. A bad one gets its own errors and spoils no other."""

import re
import time
from dataclasses import dataclass, field
from typing import Annotated

from calculations.design.answers import Notice
from calculations.design.catalog import Catalog
from calculations.design.link import work_out
from calculations.serializers import read_link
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
    total_loss_db: float | None = None
    feeder_loss_db: float | None = None
    branching_loss_db: float | None = None
    accessory_loss_db: float | None = None
    reverse_total_loss_db: float | None = None
    feeder: str | None = None
    filter: str | None = None
    circulator: str | None = None
    has_estimate: Annotated[bool | None, "Whether part of total_loss_db is an estimate."] = None
    warnings: list[Notice] = field(default_factory=list)
    errors: list[Fault] = field(default_factory=list)

    @classmethod
    def refused(cls, identifier: str | int | None, refusal: Refusal) -> "LinkResult":
        return cls(identifier, refusal.status, errors=refusal.faults)


@dataclass
class LinksAnswer:
    """One result for each link, in order."""

    results: list[LinkResult]
    catalog_revision: int


def deadline() -> float:
    """When a batch that starts now stops. Limits that no part meets make a row scan a whole large catalog."""
    return time.monotonic() + limits.BATCH_SECONDS


def result_of(catalog: Catalog, row: object, until: float) -> LinkResult:
    identifier = row.pop("id", None) if isinstance(row, dict) else None
    if not _is_id(identifier):
        return LinkResult.refused(None, Refusal([BAD_ID]))
    if time.monotonic() > until:
        message = Text(
            "The batch passed its limit of {limit} s before this link. Send it again.", limit=limits.BATCH_SECONDS
        )
        return LinkResult.refused(identifier, TooLarge.of(None, "time_limit", message))
    try:
        design = work_out(catalog, read_link(row))
    except Refusal as refusal:
        return LinkResult.refused(identifier, refusal)
    go, *back = (budget.worst for budget in design.budgets)
    return LinkResult(
        id=identifier,
        status=200,
        total_loss_db=go.losses.total_db,
        feeder_loss_db=go.losses.feeder_db,
        branching_loss_db=go.losses.branching_db,
        accessory_loss_db=go.losses.accessory_db,
        reverse_total_loss_db=back[0].losses.total_db if back else None,
        feeder=design.equipment.feeder.slug if design.equipment.feeder else None,
        filter=design.equipment.filters[go.carrier].slug or None,
        circulator=design.equipment.circulator.slug or None,
        has_estimate=go.has_estimate(),
        warnings=design.warnings,
    )


def _is_id(value: object) -> bool:
    if type(value) is str:
        return len(value) <= ID_LENGTH and (value.isascii() or not SURROGATE.search(value))
    return value is None or (type(value) is int and abs(value) < 2**63)
