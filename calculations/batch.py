"""Many links against one revision of the catalog. A bad one gets its own errors and spoils no other."""

import re
import time
from dataclasses import dataclass, field
from typing import Annotated, NamedTuple

from calculations.design.answers import Level, Notice
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import AssumedLoss, Part
from calculations.design.link import Design, compute_design
from calculations.design.report.parts import find_reported_feeders
from calculations.design.runs.terms import sum_terms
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
    reverse_total_loss_db: Annotated[float | None, "Null where the `reverse` of a single link is null."] = None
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


class DesignedRow(NamedTuple):
    result: LinkResult
    design: Design | None = None  # None if the row was refused.


def deadline() -> float:
    """When a batch that starts now must stop. A row is slow if no part meets its limits in a large catalog."""
    return time.monotonic() + limits.BATCH_SECONDS


def design_row(catalog: Catalog, row: object, until: float) -> DesignedRow:
    identifier = row.pop("id", None) if isinstance(row, dict) else None
    if not _is_valid_id(identifier):
        return DesignedRow(LinkResult.refused(None, Refusal([BAD_ID])))
    if time.monotonic() > until:
        message = Text(
            "The batch passed its limit of {limit} s before this link. Send it again.", limit=limits.BATCH_SECONDS
        )
        return DesignedRow(LinkResult.refused(identifier, TooLarge.of(None, "time_limit", message)))
    try:
        design = compute_design(catalog, read_link(row))
    except Refusal as refusal:
        return DesignedRow(LinkResult.refused(identifier, refusal))
    return DesignedRow(_summarise(identifier, design), design)


def _summarise(identifier: str | int | None, design: Design) -> LinkResult:
    worst = design.forward.worst
    estimated_terms = worst.estimated_terms()
    feeder, feeder_b = find_reported_feeders(design.request, design.parts.feeders)
    branching = design.parts.branching
    result = LinkResult(
        id=identifier,
        status=200,
        total_loss_db=worst.losses.total_db,
        feeder_loss_db=worst.losses.feeder_db,
        branching_loss_db=worst.losses.branching_db,
        accessory_loss_db=worst.losses.accessory_db,
        feeder=_catalog_slug(feeder),
        feeder_b=_catalog_slug(feeder_b),
        filter=_catalog_slug(branching.filters.get(worst.carrier)),
        circulator=_catalog_slug(branching.circulator),
        has_estimate=bool(estimated_terms),
        estimated_loss_db=sum_terms(estimated_terms, worst.carrier.centre_ghz).total_db,
        warnings=design.warnings,
        level=design.forward.weakest.level,
        name=design.request.name,
    )
    if design.reverse:
        result.reverse_total_loss_db = design.reverse.worst.losses.total_db
        result.reverse_level = design.reverse.weakest.level
    return result


def _catalog_slug(part: Part | AssumedLoss | None) -> str | None:
    return part.slug if isinstance(part, Part) else None


def _is_valid_id(value: object) -> bool:
    # By exact type, because a boolean is an int too.
    if type(value) is str:
        return len(value) <= ID_LENGTH and not SURROGATE.search(value)
    if type(value) is int:
        return abs(value) < 2**63
    return value is None
