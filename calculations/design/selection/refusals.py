"""How the selection says that a request has no answer."""

from calculations.design.answers import Notice, Rejection
from calculations.design.inventory.catalog import Catalog, look_up
from calculations.design.request import LinkRequest
from feedline.faults import Fault, NoAnswer
from feedline.i18n.text import Text


def refuse_unknown_slugs(catalog: Catalog, request: LinkRequest) -> None:
    """An unknown slug makes a request malformed, so it is reported before any lack of a suitable part."""
    if request.feeder:
        look_up(catalog.lines.by_slug, request.feeder, "feeder")
    if request.feeder_b:
        look_up(catalog.lines.by_slug, request.feeder_b, "feeder_b")
    if request.filter:
        look_up(catalog.filters.by_slug, request.filter, "filter")
    if request.circulator:
        look_up(catalog.circulators.by_slug, request.circulator, "circulator")


def nothing_suits(headline: Fault, misses: list[Rejection]) -> NoAnswer:
    faults = [headline]
    for miss in misses:
        faults.append(Fault(miss.role, miss.code, Text("{name}: {reason}", name=miss.name, reason=miss.reason)))
    return NoAnswer(faults)


def cannot_use(field: str, name: str, reason: Notice) -> NoAnswer:
    return NoAnswer.of(field, reason.code, Text("{name} cannot be used. {reason}", name=name, reason=reason.message))
