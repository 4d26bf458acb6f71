"""What a supplier must be told of an item in order to quote for it."""

from collections.abc import Sequence

from calculations.design.answers import Specification
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import KIT_ROLES, Accessory, AssumedLoss, Component, Line
from calculations.design.ordering.items import OrderItem
from calculations.design.outline import LinkOutline
from calculations.design.request import DEFAULT_IMPEDANCE_OHM
from calculations.design.runs.pieces import End
from calculations.design.runs.terms import Element, LineMetre
from calculations.design.selection.pool import COAX_UP_TO_GHZ
from calculations.design.station.layout import OTHER_SITE
from feedline.i18n.text import Text
from feedline.rf.ports import CoaxPort, WaveguidePort
from feedline.rf.power import watts

# Of the filters and circulators in the textbook's annexes. Where they differ, this is the lower figure.
TYPICAL_DB = {"min_rejection_db": 40.0, "min_return_loss_db": 14.0, "min_isolation_db": 23.0}
LOAD_RETURN_LOSS_DB = 20.0  # Our own assumption.
CARRY_ONE_TRANSMITTER = ("filter", "switch")
PARTS_WITH_A_LOSS = Component, Accessory, AssumedLoss


def describe_station_ports(outline: LinkOutline, lines: Sequence[Line]) -> str:
    """For a bill without terminations. They are coaxial if the feeders are, unless a flange or a plan states a size."""
    if lines:
        is_coaxial = all(line.is_cable for line in lines)
        impedance_ohm = lines[0].traits.impedance_ohm
    else:
        is_coaxial = outline.channels.middle_ghz <= COAX_UP_TO_GHZ
        impedance_ohm = None
    if is_coaxial and not outline.interface.is_stated:
        return Text("Coaxial, {impedance:g} Ω", impedance=impedance_ohm or DEFAULT_IMPEDANCE_OHM)
    return str(outline.interface)


def specify(outline: LinkOutline, item: OrderItem, station_ports: str) -> Specification:
    if item.role in KIT_ROLES:
        return Specification(interface=item.for_line.name if item.for_line else None)

    band = item.if_carrier or item.carrier or outline.channels.span
    specification = Specification(
        band_low_ghz=band.low_ghz,
        band_high_ghz=band.high_ghz,
        interface=_describe_interface(outline, item, station_ports) or None,
        length_mm=item.length_mm,
        power_w=_power_w(outline, item),
    )
    _add_loss(specification, outline, item)
    if item.carrier:
        _add_filter_figures(specification, outline, item, item.carrier)
    elif item.role == "circulator":
        _add_isolation(specification, outline, item)
    elif item.role == "load":
        specification.min_return_loss_db = LOAD_RETURN_LOSS_DB
        specification.assumed.append("min_return_loss_db")
    return specification


def _add_loss(specification: Specification, outline: LinkOutline, item: OrderItem) -> None:
    """A filter's at its centre, and any other item's on the outermost carrier where it loses more."""
    element: Element
    if isinstance(item.part, Line):
        element = LineMetre(item.part, outline.request.temperature_c)
        quantity = (item.length_mm or 0) / 1000
    elif isinstance(item.part, PARTS_WITH_A_LOSS):
        element = item.part
        quantity = 1
    else:
        return
    if own_carrier := item.if_carrier or item.carrier:
        frequency_ghz = own_carrier.centre_ghz
    else:
        frequency_ghz = max([carrier.centre_ghz for carrier in outline.channels.outermost], key=element.loss)
    specification.max_loss_db = quantity * element.loss(frequency_ghz)
    fields = ["max_loss_db"]
    if item.role == "coupler":
        specification.standby_loss_db = specification.max_loss_db
        if isinstance(element, Accessory):
            specification.standby_loss_db = element.standby_loss_db
        fields.append("standby_loss_db")

    is_suppliers_figure = isinstance(element, AssumedLoss) and element.is_given
    is_estimate = element.provenance(frequency_ghz).basis == "estimate" and not is_suppliers_figure
    is_no_makers_figure = isinstance(element, Accessory) and not element.manufacturer and not item.is_stock_part
    if is_estimate or is_no_makers_figure:
        specification.assumed += fields


def _add_filter_figures(specification: Specification, outline: LinkOutline, item: OrderItem, band: Carrier) -> None:
    # A band filter's centre and width follow from the channels, so it has none unless they are listed.
    if item.role == "filter" or outline.channels.is_listed:
        specification.center_ghz = band.centre_ghz
        specification.passband_mhz = band.width_mhz
        specification.reject_offset_mhz = _reject_offset_mhz(outline, item.role, band)

    part = item.part if isinstance(item.part, Component) else None
    has_nothing_to_reject = outline.request.one_way and item.role == "band_filter"
    if not has_nothing_to_reject:
        known_db = outline.request.min_rejection_db
        if known_db is None and part:
            known_db = part.rejection_db
        specification.min_rejection_db = _or_typical(specification, "min_rejection_db", known_db)
    stated_db = part.stated_match.return_loss_db if part else None
    specification.min_return_loss_db = _or_typical(specification, "min_return_loss_db", stated_db)


def _add_isolation(specification: Specification, outline: LinkOutline, item: OrderItem) -> None:
    known_db = outline.request.min_isolation_db
    if not outline.request.terminations:
        specification.min_isolation_db = known_db
        return
    if known_db is None and isinstance(item.part, Component):
        known_db = item.part.isolation_db
    specification.min_isolation_db = _or_typical(specification, "min_isolation_db", known_db)


def _or_typical(specification: Specification, field: str, known_db: float | None) -> float:
    """A figure that neither the request nor the part gives is the typical one, and is marked as assumed."""
    if known_db is not None:
        return known_db
    specification.assumed.append(field)
    return TYPICAL_DB[field]


def _power_w(outline: LinkOutline, item: OrderItem) -> float | None:
    if outline.request.transmit_power_dbm is None or item.if_carrier or item.is_receive_only:
        return None
    if item.role in CARRY_ONE_TRANSMITTER:
        return watts(outline.request.transmit_power_dbm)
    feeder_power_w = max(outline.feeder_power_w("a"), outline.feeder_power_w("b"))
    if item.role == "omt":
        return 2 * feeder_power_w  # Both feeders meet in it.
    return feeder_power_w


def _reject_offset_mhz(outline: LinkOutline, role: str, carrier: Carrier) -> float | None:
    channels = outline.channels
    if role == "filter" and channels.is_listed:
        nearest = channels.neighbours.get(carrier)
    elif outline.knows_every_carrier and channels.has_return:
        nearest = carrier.nearest(channels.sent_by(OTHER_SITE[carrier.sender]))
    else:
        nearest = None
    return carrier.distance_mhz(nearest) if nearest else None


def _describe_interface(outline: LinkOutline, item: OrderItem, station_ports: str) -> str:
    if not item.ends:
        return station_ports
    if isinstance(item.part, Line):
        return item.part.name
    line = item.for_line
    if line is None:
        return describe_ports(outline, item.ends)
    if line.is_cable:
        return Text("{feeder}, {impedance:g} Ω", feeder=line.name, impedance=line.traits.impedance_ohm)
    return Text("{feeder} to {size}", feeder=line.name, size=describe_ports(outline, item.ends))


def describe_ports(outline: LinkOutline, ends: Sequence[End]) -> str:
    """Their waveguide size and flange, or their impedance. A line's `ports` has the rest."""
    kinds: list[str] = []
    for end in ends:
        if isinstance(end, WaveguidePort):
            kinds.append(f"{end.size}, {end.flange}" if end.flange else end.size)
        elif isinstance(end, CoaxPort):
            impedance_ohm = outline.request.impedance_ohm or DEFAULT_IMPEDANCE_OHM
            kinds.append(Text("Coaxial, {impedance:g} Ω", impedance=impedance_ohm))
    first, last = kinds[0], kinds[-1]
    if first == last:
        return first
    return Text("{one} to {other}", one=first, other=last)
