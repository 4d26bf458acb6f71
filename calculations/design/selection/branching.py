"""Gives the stations their channel filters, band filters and circulator, where their wiring has places for them."""

from collections.abc import Sequence

from calculations.design.answers import SITES
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import AssumedLoss, Component
from calculations.design.outline import LinkOutline
from calculations.design.selection.components import search_circulators, search_filters
from calculations.design.selection.fittings import Fittings
from calculations.design.selection.selected import BandFilters, BranchingParts, ChainDirection, Filters
from calculations.design.station.layout import OTHER_SITE
from feedline.faults import NoAnswer


def select_branching(catalog: Catalog, outline: LinkOutline, fittings: Fittings) -> BranchingParts:
    request = outline.request
    filters = select_channel_filters(catalog, outline, request.filter)
    band_filters = select_band_filters(catalog, outline, filters)
    circulator = None
    if "circulator" in outline.hop.roles:
        circulators = search_circulators(catalog, request, outline.channels).in_stations(outline)
        circulator = circulators.select(request.circulator, request.circulator_loss_db)
    return BranchingParts(fittings, filters, band_filters, circulator)


def adopt_branching_port(outline: LinkOutline, parts: BranchingParts) -> LinkOutline | None:
    """The outline with a chosen part's own port wherever the request gives no radio port. None if nothing changes."""
    components = [parts.circulator, *parts.band_filters.values(), *parts.filters.values()]
    ports = [part.port for part in components if isinstance(part, Component) and part.port]
    if not ports or not outline.request.terminations:
        return None
    interface = outline.interface
    for site in SITES:
        given = interface.at(site)
        if given.radio is None and outline.hop.layout.at(site).kind == "indoor":
            interface = interface.with_site(site, given._replace(radio=ports[0], is_radio_adopted=True))
    if interface == outline.interface:
        return None
    return outline._replace(interface=interface)


def select_channel_filters(catalog: Catalog, outline: LinkOutline, named_slug: str | None) -> Filters:
    """A named filter must suit every channel from A to B. Where it does not suit from B to A, another is picked."""
    filters: dict[Carrier, Component | AssumedLoss] = {}
    for carrier in _list_filtered_carriers(outline):
        search = search_filters(catalog, outline.request, carrier, outline.channels.neighbours.get(carrier))
        search = search.in_stations(outline)
        try:
            filters[carrier] = search.select(named_slug, outline.request.filter_loss_db)
        except NoAnswer:
            if carrier.sender == "a" or not named_slug:
                raise
            filters[carrier] = search.pick()
    return filters


def _list_filtered_carriers(outline: LinkOutline) -> Sequence[Carrier]:
    channels = outline.channels
    signals = outline.hop.filtered_signals
    if not signals:
        return ()
    if not outline.request.one_way:
        return channels.carriers
    # One of two polarisations may have a single frequency, and so no filter.
    return list(dict.fromkeys(channels.chain_carriers("a", sorted(signals))))


def select_band_filters(catalog: Catalog, outline: LinkOutline, channel_filters: Filters) -> BandFilters:
    band_filters = {}
    for chain in outline.hop.chains_with_band_filters:
        for sender in outline.hop.layout.senders:
            direction = ChainDirection(sender, chain)
            band_filters[direction] = _select_band_filter(catalog, outline, direction, channel_filters)
    return band_filters


def _select_band_filter(
    catalog: Catalog, outline: LinkOutline, direction: ChainDirection, channel_filters: Filters
) -> Component | AssumedLoss:
    """It passes its chain's channels in one direction, and reflects those that go the other way."""
    request = outline.request
    channels = outline.channels
    if not channels.is_listed and request.band_filter_loss_db is None:
        # With no channels there is nothing to choose it by, so it borrows the channel filter's loss.
        return channel_filters[channels.carrier(direction.sender, 1)]

    band = channels.chain_band(direction.sender, direction.chain)
    neighbour = None
    if channels.has_return:
        signals = outline.hop.chains[direction.chain]
        neighbour = band.nearest(channels.chain_carriers(OTHER_SITE[direction.sender], signals))
    search = search_filters(catalog, request, band, neighbour, job="band_filter").in_stations(outline)
    return search.select(slug=None, given_loss_db=request.band_filter_loss_db)
