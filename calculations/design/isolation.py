"""A circulator as an isolator, and as a duplexer."""

import math
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from calculations.design.answers import ChosenComponent, ChosenFeeder, Notice
from calculations.design.channels import Carrier, unlisted
from calculations.design.inventory.catalog import Catalog, named
from calculations.design.inventory.parts import Component
from calculations.design.request import LinkRequest
from calculations.design.selection.components import Components
from calculations.design.selection.feeders import Feeders
from calculations.design.selection.rules import Duty
from calculations.design.warnings import parts as notices
from feedline.faults import NoAnswer
from feedline.i18n.text import Text
from feedline.rf import mismatch


class IsolationRequest(NamedTuple):
    circulator: str
    frequency_ghz: float | None = None
    filter: str | None = None
    duplex_spacing_mhz: float | None = None
    feeder: str | None = None
    length_m: float = 0.0
    antenna_vswr: float | None = None
    transmit_power_dbm: float | None = None


@dataclass
class Isolator:
    """The circulator with a matched load on its third port."""

    forward_loss_db: float
    reverse_loss_db: float


@dataclass
class Duplexer:
    """How far below the transmitter's power, at the circulator, its leakage into the receiver is."""

    circulator_path_db: Annotated[float, "Straight through the circulator's isolation."]
    antenna_path_db: Annotated[float | None, "By reflection off the antenna. Null for a matched one."]
    combined_db: Annotated[float, "The two added as voltages, which is the worst case."]
    filter_rejection_db: Annotated[float, "0 unless the spacing is at or beyond the filter's stated offset."]
    isolation_db: Annotated[float, "combined_db and filter_rejection_db together."]
    leakage_dbm: Annotated[float | None, "At the receiver, if transmit_power_dbm was given."]


@dataclass
class IsolationAnswer:
    """A circulator as an isolator and as a duplexer."""

    frequency_ghz: Annotated[float, "The one asked, or else the centre of the circulator's band."]
    isolator: Isolator
    duplexer: Duplexer
    circulator: ChosenComponent
    filter: ChosenComponent | None
    feeder: ChosenFeeder | None
    warnings: list[Notice]
    catalog_revision: int


def isolation(catalog: Catalog, request: IsolationRequest) -> IsolationAnswer:
    circulator = named(catalog.circulators.by_slug, request.circulator, "circulator")
    receive_filter = named(catalog.filters.by_slug, request.filter, "filter") if request.filter else None
    frequency = request.frequency_ghz or round((circulator.low_ghz + circulator.high_ghz) / 2, 9)
    channels = unlisted(at := LinkRequest(frequency))
    line = Feeders(catalog, channels, Duty(at, channels.carriers)).named(request.feeder) if request.feeder else None
    Components.circulators(catalog, at, channels).choose(request.circulator, None)
    if (reverse := circulator.isolation(frequency)) is None:
        raise NoAnswer.of("circulator", "isolation_unstated", Text("{name} states no isolation.", name=circulator.name))
    warnings = notices.of_component(circulator, frequency) + (notices.of_feeder(line, [frequency]) if line else [])
    if not request.frequency_ghz and (line or circulator.measured):
        message = Text("No frequency was given, so the figures are for {at:g} GHz.", at=frequency)
        warnings.append(Notice("frequency_assumed", message))
    forward = circulator.loss(frequency)
    feeder_db = line.attenuation(frequency, None) * request.length_m / 100 if line else 0.0
    return_loss = mismatch.return_loss_db(mismatch.gamma_of_vswr(request.antenna_vswr or 1))
    reflected = None if return_loss is None else 2 * forward + 2 * feeder_db + return_loss
    if request.antenna_vswr is None:
        message = Text("No antenna VSWR was given. A real antenna's reflection adds to this leakage.")
        warnings.append(Notice("antenna_matched", message))
    combined = reverse if reflected is None else -20 * math.log10(10 ** (-reverse / 20) + 10 ** (-reflected / 20))
    rejection, tuned = _rejection(catalog, receive_filter, frequency, request.duplex_spacing_mhz, warnings)
    warnings += _out_of_reach(request, circulator, receive_filter)
    power = request.transmit_power_dbm
    total = combined + rejection
    return IsolationAnswer(
        frequency_ghz=frequency,
        isolator=Isolator(forward, reverse),
        duplexer=Duplexer(reverse, reflected, combined, rejection, total, None if power is None else power - total),
        circulator=circulator.describe(frequency),
        filter=receive_filter.describe(tuned) if receive_filter else None,
        feeder=line.describe(frequency, None) if line else None,
        warnings=warnings,
        catalog_revision=catalog.revision,
    )


def _out_of_reach(request: IsolationRequest, circulator: Component, receive_filter: Component | None) -> list[Notice]:
    """Warns if no receive frequency one spacing away suits both parts, so that this duplexer cannot be built."""
    if (spacing := request.duplex_spacing_mhz) is None:
        return []
    parts = [part for part in (circulator, receive_filter) if part]
    low, high = max(part.low_ghz for part in parts), min(part.high_ghz for part in parts)
    first, last = request.frequency_ghz or circulator.low_ghz, request.frequency_ghz or circulator.high_ghz
    shifts = (spacing / 1000, -spacing / 1000)
    if any(max(low, round(first + shift, 9)) <= min(high, round(last + shift, 9)) for shift in shifts):
        return []
    names = Text("{one} and {other}", one=circulator.name, other=parts[1].name) if receive_filter else circulator.name
    message = Text("No receive frequency {spacing:g} MHz away suits {names}.", spacing=spacing, names=names)
    return [Notice("receive_outside_band", message)]


def _rejection(
    catalog: Catalog, part: Component | None, frequency_ghz: float, spacing_mhz: float | None, warnings: list[Notice]
) -> tuple[float, float]:
    """The rejection that can be claimed, and the frequency at which the receive filter is shown."""
    if part is None:
        return 0.0, frequency_ghz
    # The filter is tuned to the receive frequency, which lies one spacing to either side.
    shift = (spacing_mhz or 0) / 1000
    tuned = next(filter(part.covers, (frequency_ghz, frequency_ghz + shift, frequency_ghz - shift)), frequency_ghz)
    Components.filters(catalog, LinkRequest(tuned), Carrier.at("a", tuned), None).choose(part.slug, None)
    if spacing_mhz is None:
        doubts = [Notice("no_spacing", Text("No duplex spacing was given, so no rejection is claimed."))]
    elif part.rejection_db is None or part.rejection_offset_mhz is None:
        message = Text("{name} states no rejection and offset, so none is claimed.", name=part.name)
        doubts = [Notice("rejection_unstated", message)]
    else:
        doubts = notices.of_spacing(part, spacing_mhz)
    warnings += notices.discontinued(part) + doubts
    return 0.0 if doubts else part.rejection_db or 0.0, tuned
