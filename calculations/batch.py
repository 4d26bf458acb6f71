"""Many links against one revision of the catalog. A bad one gets its own errors and spoils no other."""

import re
import time
from dataclasses import dataclass, field
from typing import Annotated

from calculations.design.answers import Level, Notice
from calculations.design.budget import losses_of
from calculations.design.inventory.catalog import Catalog
from calculations.design.link import Design, work_out
from calculations.design.report import feeders_of
from calculations.serializers import read_link
from feedline import limits
from feedline.faults import Fault, Refusal, TooLarge
from feedline.i18n.text import Text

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
    estimated_loss_db: Annotated[float | None, "That part."] = None
    feeder_b: str | None = None
    level: Level | None = None
    reverse_level: Level | None = None
    name: str | None = None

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
    return design_of(catalog, row, until)[0]


def design_of(catalog: Catalog, row: object, until: float) -> tuple[LinkResult, Design | None]:
    """A row's result and, unless it was refused, its design."""
    identifier = row.pop("id", None) if isinstance(row, dict) else None
    if not _is_id(identifier):
        return LinkResult.refused(None, Refusal([BAD_ID])), None
    if time.monotonic() > until:
        message = Text(
            "The batch passed its limit of {limit} s before this link. Send it again.", limit=limits.BATCH_SECONDS
        )
        return LinkResult.refused(identifier, TooLarge.of(None, "time_limit", message)), None
    try:
        design = work_out(catalog, read_link(row))
    except Refusal as refusal:
        return LinkResult.refused(identifier, refusal), None
    return _result(identifier, design), design


def _result(identifier: str | int | None, design: Design) -> LinkResult:
    (go, *back), equipment = design.budgets, design.equipment
    worst, estimates = go.worst, go.worst.estimates()
    feeder, feeder_b = feeders_of(design.request, equipment)
    channel_filter, circulator = equipment.filters.get(worst.carrier), equipment.circulator
    return LinkResult(
        id=identifier,
        status=200,
        total_loss_db=worst.losses.total_db,
        feeder_loss_db=worst.losses.feeder_db,
        branching_loss_db=worst.losses.branching_db,
        accessory_loss_db=worst.losses.accessory_db,
        reverse_total_loss_db=back[0].worst.losses.total_db if back else None,
        feeder=feeder.slug if feeder else None,
        filter=(channel_filter and channel_filter.slug) or None,
        circulator=(circulator and circulator.slug) or None,
        has_estimate=bool(estimates),
        warnings=design.warnings,
        estimated_loss_db=losses_of(estimates, worst.carrier.centre_ghz).total_db,
        feeder_b=feeder_b.slug if feeder_b else None,
        level=go.weakest.level if worst.level else None,
        reverse_level=back[0].weakest.level if back and worst.level else None,
        name=design.request.name,
    )


def _is_id(value: object) -> bool:
    if type(value) is str:
        return len(value) <= ID_LENGTH and (value.isascii() or not SURROGATE.search(value))
    return value is None or (type(value) is int and abs(value) < 2**63)
