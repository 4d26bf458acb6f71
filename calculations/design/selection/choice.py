"""Gives each place in the stations its part."""

from calculations.design.catalog import Catalog, named
from calculations.design.channels import Carrier, Channels
from calculations.design.equipment import Equipment
from calculations.design.parts import Component, Figure
from calculations.design.request import LinkRequest
from calculations.design.selection import accessories
from calculations.design.selection.components import Components
from calculations.design.selection.feeders import Feeders
from calculations.design.selection.rules import Duty
from calculations.design.station.paths import Hop
from feedline.faults import NoAnswer


def choose(catalog: Catalog, request: LinkRequest, channels: Channels, hop: Hop) -> Equipment:
    # An unknown slug is a malformed request, and is said so before any lack of a suitable part.
    for field, family in (("feeder", catalog.lines), ("filter", catalog.filters), ("circulator", catalog.circulators)):
        if slug := getattr(request, field):
            named(family.by_slug, slug, field)
    duty = Duty(request, channels.carriers)
    extras, fittings = accessories.extras(catalog, duty), accessories.fittings(catalog, duty, hop.kinds)
    feeder = Feeders(catalog, request, channels).best() if any(request.lengths) else None
    go, *back = channels.carriers
    filters = {go: _filter(catalog, request, go)}
    circulators = Components(catalog, "circulator", request, channels.carriers)
    circulator = circulators.named(request.circulator) if request.circulator else circulators.best()
    filters |= {carrier: _filter(catalog, request, carrier) for carrier in back}
    return Equipment(feeder=feeder, filters=filters, circulator=circulator, fittings=fittings, extras=extras)


def _filter(catalog: Catalog, request: LinkRequest, carrier: Carrier) -> Component | Figure:
    """A named filter must suit from A to B. Where it does not suit the way back, another is sought."""
    filters = Components(catalog, "filter", request, [carrier])
    try:
        return filters.named(request.filter) if request.filter else filters.best()
    except NoAnswer:
        if carrier.sender == "a" or not request.filter:
            raise
        return filters.best()
