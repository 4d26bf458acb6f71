"""Refuses a port that a part cannot have. One that cannot be read has already failed its own field's check."""

from collections.abc import Iterator

from catalog.documents import Document
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.rf.flanges import usable_band_ghz
from feedline.rf.ports import CoaxPort, Port, WaveguidePort, read_port
from feedline.rf.waveguide_sizes import standard_name

PORT_FIELDS = ("port", "port_1", "port_2")
KINDS_WITH_SIDES = ("coupler", "switch", "omt")  # Port 1 faces the radios, and port 2 the antenna.


def check_ports(part: Document) -> Iterator[Fault]:
    """For a filter, a circulator or an accessory."""
    ports = _read_ports(part)
    faults = list(_check_count(part, ports))
    if not faults:
        faults = list(_check_against_size(part, ports))
    yield from faults
    refused = {fault.field for fault in faults}
    for field, port in ports.items():
        if field not in refused:
            yield from _check_against_band(part, field, port)


def _read_ports(part: Document) -> dict[str, Port]:
    """Those that it states, by field."""
    ports = {}
    for field in PORT_FIELDS:
        if part.get(field) and (port := read_port(part[field])):
            ports[field] = port
    return ports


def _check_count(accessory: Document, ports: dict[str, Port]) -> Iterator[Fault]:
    if "port_2" not in ports:
        return
    kind = accessory.get("kind")
    if kind == "connector" and "port_1" in ports:
        message = Text("A connector has one port, since its other end is the feeder. A piece with two is an adapter.")
        yield Fault("port_2", "impossible", message)
    if kind in KINDS_WITH_SIDES and accessory.get("port_1") == "":
        yield Fault("port_1", "required", Text("Give the port on the radio's side too."))


def _check_against_size(accessory: Document, ports: dict[str, Port]) -> Iterator[Fault]:
    """An adapter may join two sizes, so only one of its flanges need be of the stated size."""
    size = standard_name(accessory.get("waveguide_size") or "")
    if not size:
        return
    if any(field not in accessory or (accessory[field] and field not in ports) for field in ("port_1", "port_2")):
        return  # One of them has failed its own check.
    flanges = {field: port for field, port in ports.items() if isinstance(port, WaveguidePort)}
    if ports and not flanges and accessory.get("kind") != "connector":
        message = Text("The waveguide size is {size}, so give its flange as one of the two ports.", size=size)
        yield Fault(next(iter(ports)), "impossible", message)
    if accessory.get("kind") == "adapter" and any(size in port.sizes for port in flanges.values()):
        return
    for field, port in flanges.items():
        if size not in port.sizes:
            message = Text(
                "This port is for {sizes}, but the waveguide size is {size}.", sizes=", ".join(port.sizes), size=size
            )
            yield Fault(field, "impossible", message)


def _check_against_band(part: Document, field: str, port: Port) -> Iterator[Fault]:
    """The port must work somewhere in the band."""
    low_ghz, high_ghz = part.get("band_low_ghz"), part.get("band_high_ghz")
    if not low_ghz or not high_ghz or low_ghz >= high_ghz:
        return
    if isinstance(port, CoaxPort):
        if low_ghz > port.highest_ghz:
            message = Text(
                "{port} works up to {highest:g} GHz, which is below the part's band.",
                port=str(port),
                highest=port.highest_ghz,
            )
            yield Fault(field, "impossible", message)
        return
    bands = [usable_band_ghz(size) for size in port.sizes]
    lowest_ghz = min(low for low, _high in bands)
    highest_ghz = max(high for _low, high in bands)
    if high_ghz < lowest_ghz or low_ghz > highest_ghz:
        message = Text(
            "{port} works from {lowest:.3g} to {highest:.3g} GHz, which is outside the part's band.",
            port=str(port),
            lowest=lowest_ghz,
            highest=highest_ghz,
        )
        yield Fault(field, "impossible", message)
