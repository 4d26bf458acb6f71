"""What a supplier must be told of an item that is made to order, or that the catalog does not have."""

from collections.abc import Sequence

from calculations.design.answers import Specification
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import Accessory, AssumedLoss, Component, Line
from calculations.design.ordering.items import OrderItem
from calculations.design.outline import LinkOutline
from calculations.design.request import DEFAULT_IMPEDANCE_OHM
from calculations.design.selection.feeder_search import COAX_UP_TO_GHZ
from calculations.design.station.interface import Interface
from calculations.design.station.layout import OTHER_SITE
from feedline.i18n.text import Text
from feedline.rf.power import watts

CARRY_NO_SIGNAL = ("grounding_kit", "hanger", "dry_air")
CARRY_ONE_TRANSMITTER = ("filter", "switch")
PARTS_WITH_A_LOSS = Component, Accessory, AssumedLoss


def describe_station_ports(outline: LinkOutline, lines: Sequence[Line]) -> str:
    """They are coaxial if the feeders are, unless a flange or a channel plan states a waveguide size."""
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
    if item.for_line and item.role in CARRY_NO_SIGNAL:
        return Specification(interface=item.for_line.name)

    band = item.carrier or outline.channels.span
    specification = Specification(
        band_low_ghz=band.low_ghz,
        band_high_ghz=band.high_ghz,
        max_loss_db=_budgeted_loss_db(outline, item),
        interface=_describe_interface(outline.interface, item, station_ports) or None,
        length_mm=item.length_mm,
        power_w=_power_w(outline, item.role),
    )
    if item.role == "circulator":
        specification.min_isolation_db = outline.request.min_isolation_db
    elif item.role == "coupler":
        specification.standby_loss_db = specification.max_loss_db
        if isinstance(item.part, Accessory):
            specification.standby_loss_db = item.part.standby_loss_db

    # A band filter's centre and width follow from the channels, so it has none unless they are listed.
    is_tuned = item.role == "filter" or outline.channels.is_listed
    if item.carrier and is_tuned:
        specification.center_ghz = item.carrier.centre_ghz
        specification.passband_mhz = item.carrier.width_mhz
        specification.reject_offset_mhz = _reject_offset_mhz(outline, item.role, item.carrier)
    return specification


def _budgeted_loss_db(outline: LinkOutline, item: OrderItem) -> float | None:
    """A filter's at its centre, and any other item's on the link's highest carrier."""
    if not isinstance(item.part, PARTS_WITH_A_LOSS):
        return None
    if item.carrier:
        return item.part.loss(item.carrier.centre_ghz)
    return item.part.loss(max([carrier.centre_ghz for carrier in outline.channels.outermost]))


def _power_w(outline: LinkOutline, role: str) -> float | None:
    if outline.request.transmit_power_dbm is None:
        return None
    if role in CARRY_ONE_TRANSMITTER:
        return watts(outline.request.transmit_power_dbm)
    feeder_power_w = max(outline.feeder_power_w("a"), outline.feeder_power_w("b"))
    if role == "omt":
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


def _describe_interface(interface: Interface, item: OrderItem, station_ports: str) -> str:
    if item.for_line:
        return _describe_connector(item.for_line, interface)
    if item.role in ("flex", "window"):  # These are waveguide, even in a station that is otherwise coaxial.
        return str(interface)
    return station_ports


def _describe_connector(line: Line, interface: Interface) -> str:
    if line.is_cable:
        return Text("{feeder}, {impedance:g} Ω", feeder=line.name, impedance=line.traits.impedance_ohm)
    if interface.size:
        return Text("{feeder} to {size}", feeder=line.name, size=str(interface))
    return line.name
