"""A part's figures at one frequency."""

from calculations.design.answers import ChosenComponent, ChosenFeeder, ChosenParts
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import Component, Line
from calculations.design.request import LinkRequest
from calculations.design.selection.selected import FeederParts, SelectedParts


def report_line(line: Line, frequency_ghz: float, temperature_c: float | None) -> ChosenFeeder:
    provenance = line.provenance(frequency_ghz)
    match = line.match(frequency_ghz)
    return ChosenFeeder(
        slug=line.slug,
        name=line.name,
        manufacturer=line.manufacturer,
        source=provenance.source,
        datasheet_url=line.datasheet_url,
        notes=line.notes,
        basis=provenance.basis,
        kind=line.traits.kind,
        attenuation_db_per_100m=line.attenuation(frequency_ghz, temperature_c),
        band_low_ghz=line.low_ghz,
        band_high_ghz=line.high_ghz,
        cutoff_ghz=line.cutoff_ghz,
        impedance_ohm=line.traits.impedance_ohm,
        vswr=match.vswr,
        return_loss_db=match.return_loss_db,
        average_power_kw=line.average_power_kw(frequency_ghz),
    )


def report_component(part: Component, frequency_ghz: float) -> ChosenComponent:
    provenance = part.provenance(frequency_ghz)
    match = part.match(frequency_ghz)
    return ChosenComponent(
        slug=part.slug,
        name=part.name,
        manufacturer=part.manufacturer,
        source=provenance.source,
        datasheet_url=part.datasheet_url,
        notes=part.notes,
        basis=provenance.basis,
        insertion_loss_db=part.loss(frequency_ghz),
        band_low_ghz=part.low_ghz,
        band_high_ghz=part.high_ghz,
        vswr=match.vswr,
        return_loss_db=match.return_loss_db,
        passband_mhz=part.passband_mhz,
        isolation_db=part.isolation(frequency_ghz),
    )


def report_chosen_parts(request: LinkRequest, parts: SelectedParts, carrier: Carrier) -> ChosenParts:
    """With their figures on one carrier."""
    frequency_ghz = carrier.centre_ghz
    chosen = ChosenParts(feeder=None, filter=None, circulator=None)
    feeder, feeder_b = find_reported_feeders(request, parts.feeders)
    if feeder:
        chosen.feeder = report_line(feeder, frequency_ghz, request.temperature_c)

    channel_filter = parts.branching.filters.get(carrier)
    if isinstance(channel_filter, Component):
        chosen.filter = report_component(channel_filter, frequency_ghz)
    if isinstance(parts.branching.circulator, Component):
        chosen.circulator = report_component(parts.branching.circulator, frequency_ghz)

    if request.feeder_b or feeder_b:  # Setting the field, even to None, is what makes the API send it.
        chosen.feeder_b = report_line(feeder_b, frequency_ghz, request.temperature_c) if feeder_b else None
    return chosen


def find_reported_feeders(request: LinkRequest, parts: FeederParts) -> tuple[Line | None, Line | None]:
    """The lines for an answer's `feeder` and `feeder_b`."""
    link_line = parts.link_feeder.line if parts.link_feeder else None
    if request.feeder_b:
        return link_line, parts.line_at("b")
    if request.terminations:
        at_a, at_b = parts.line_at("a"), parts.line_at("b")
        if at_a and at_b and at_a is not at_b:  # The ports of one site call for a cable.
            return at_a, at_b
    return link_line, None
