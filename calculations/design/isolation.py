"""A circulator as an isolator, and as a duplexer."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

from calculations.design.answers import ChosenComponent, ChosenFeeder, Notice
from calculations.design.channels.carriers import GHZ_PLACES, Carrier
from calculations.design.channels.listing import list_bare_frequencies
from calculations.design.inventory.catalog import Catalog, look_up
from calculations.design.inventory.parts import Component, Line
from calculations.design.report.parts import report_component, report_line
from calculations.design.request import LinkRequest
from calculations.design.selection.components import search_circulators, search_filters
from calculations.design.selection.feeder_search import check_named_line
from calculations.design.selection.rules.feeders import FeederRequirements
from calculations.design.warnings.parts import check_component, check_discontinued, check_duplex_spacing, check_line
from feedline.faults import NoAnswer
from feedline.i18n.text import Text
from feedline.rf.mismatch import vswr_to_return_loss_db
from feedline.rf.power import sum_as_voltages_db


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


class ReceiveFilter(NamedTuple):
    """What the receive filter adds to an answer. The defaults are for a request that names none."""

    figures: ChosenComponent | None = None
    rejection_db: float = 0.0  # What can be claimed.
    warnings: tuple[Notice, ...] = ()


def isolation(catalog: Catalog, request: IsolationRequest) -> IsolationAnswer:
    circulator = look_up(catalog.circulators.by_slug, request.circulator, "circulator")
    filter_part = look_up(catalog.filters.by_slug, request.filter, "filter") if request.filter else None
    frequency_ghz = request.frequency_ghz or round((circulator.low_ghz + circulator.high_ghz) / 2, GHZ_PLACES)
    line = _check_feeder_and_circulator(catalog, request, frequency_ghz)

    reverse_loss_db = circulator.isolation(frequency_ghz)
    if reverse_loss_db is None:
        raise NoAnswer.of("circulator", "isolation_unstated", Text("{name} states no isolation.", name=circulator.name))
    isolator = Isolator(circulator.loss(frequency_ghz), reverse_loss_db)

    feeder = None
    feeder_loss_db = 0.0
    if line:
        feeder = report_line(line, frequency_ghz, temperature_c=None)
        feeder_loss_db = feeder.attenuation_db_per_100m * request.length_m / 100
    receive_filter = ReceiveFilter()
    if filter_part:
        receive_filter = _tune_receive_filter(catalog, filter_part, frequency_ghz, request.duplex_spacing_mhz)

    warnings = _check_transmit_side(request, circulator, line, frequency_ghz)
    warnings += receive_filter.warnings
    warnings += _check_receive_frequency(request, circulator, filter_part)
    return IsolationAnswer(
        frequency_ghz=frequency_ghz,
        isolator=isolator,
        duplexer=_compute_duplexer(request, isolator, feeder_loss_db, receive_filter.rejection_db),
        circulator=report_component(circulator, frequency_ghz),
        filter=receive_filter.figures,
        feeder=feeder,
        warnings=warnings,
        catalog_revision=catalog.revision,
    )


def _check_feeder_and_circulator(catalog: Catalog, request: IsolationRequest, frequency_ghz: float) -> Line | None:
    """Holds both to the rules of a link that names them, and returns the feeder."""
    link = LinkRequest(frequency_ghz)
    channels = list_bare_frequencies(link)
    line = None
    if request.feeder:
        line = check_named_line(catalog, request.feeder, "feeder", FeederRequirements(link, channels.carriers))
    search_circulators(catalog, link, channels).check_named(request.circulator)
    return line


def _compute_duplexer(
    request: IsolationRequest, isolator: Isolator, feeder_loss_db: float, rejection_db: float
) -> Duplexer:
    antenna_path_db = None
    combined_db = isolator.reverse_loss_db
    antenna_return_loss_db = vswr_to_return_loss_db(request.antenna_vswr or 1)
    if antenna_return_loss_db is not None:
        # The reflection crosses the circulator and the feeder on its way up, and again on its way down.
        antenna_path_db = 2 * isolator.forward_loss_db + 2 * feeder_loss_db + antenna_return_loss_db
        combined_db = sum_as_voltages_db(isolator.reverse_loss_db, antenna_path_db)

    isolation_db = combined_db + rejection_db
    leakage_dbm = None
    if request.transmit_power_dbm is not None:
        leakage_dbm = request.transmit_power_dbm - isolation_db
    return Duplexer(
        circulator_path_db=isolator.reverse_loss_db,
        antenna_path_db=antenna_path_db,
        combined_db=combined_db,
        filter_rejection_db=rejection_db,
        isolation_db=isolation_db,
        leakage_dbm=leakage_dbm,
    )


def _tune_receive_filter(
    catalog: Catalog, part: Component, transmit_ghz: float, spacing_mhz: float | None
) -> ReceiveFilter:
    # The receive frequency lies one spacing to either side, so the filter need cover only one of these.
    spacing_ghz = (spacing_mhz or 0) / 1000
    possible_ghz = transmit_ghz, transmit_ghz + spacing_ghz, transmit_ghz - spacing_ghz
    tuned_ghz = next(filter(part.covers, possible_ghz), transmit_ghz)
    search_filters(catalog, LinkRequest(tuned_ghz), Carrier.centred("a", tuned_ghz)).check_named(part.slug)

    reasons_to_claim_none = _check_rejection(part, spacing_mhz)
    rejection_db = 0.0
    if part.rejection_db and not reasons_to_claim_none:
        rejection_db = part.rejection_db
    warnings = *check_discontinued(part), *reasons_to_claim_none
    return ReceiveFilter(report_component(part, tuned_ghz), rejection_db, warnings)


def _check_rejection(part: Component, spacing_mhz: float | None) -> list[Notice]:
    if spacing_mhz is None:
        return [Notice("no_spacing", Text("No duplex spacing was given, so no rejection is claimed."))]
    if part.rejection_db is None or part.rejection_offset_mhz is None:
        message = Text("{name} states no rejection and offset, so none is claimed.", name=part.name)
        return [Notice("rejection_unstated", message)]
    return check_duplex_spacing(part, spacing_mhz)


def _check_transmit_side(
    request: IsolationRequest, circulator: Component, line: Line | None, frequency_ghz: float
) -> list[Notice]:
    warnings = check_component(circulator, frequency_ghz)
    if line:
        warnings += check_line(line, [frequency_ghz])
    depends_on_frequency = line or circulator.measured
    if depends_on_frequency and not request.frequency_ghz:
        message = Text("No frequency was given, so the figures are for {at:g} GHz.", at=frequency_ghz)
        warnings.append(Notice("frequency_assumed", message))
    if request.antenna_vswr is None:
        message = Text("No antenna VSWR was given. A real antenna's reflection adds to this leakage.")
        warnings.append(Notice("antenna_matched", message))
    return warnings


def _check_receive_frequency(
    request: IsolationRequest, circulator: Component, filter_part: Component | None
) -> list[Notice]:
    """Warns if no receive frequency one spacing away suits both parts, so that this duplexer cannot be built."""
    spacing_mhz = request.duplex_spacing_mhz
    if spacing_mhz is None:
        return []
    low_ghz = circulator.low_ghz
    high_ghz = circulator.high_ghz
    names = circulator.name
    if filter_part:
        low_ghz = max(low_ghz, filter_part.low_ghz)
        high_ghz = min(high_ghz, filter_part.high_ghz)
        names = Text("{one} and {other}", one=circulator.name, other=filter_part.name)

    # With no frequency given, the transmitter can be anywhere in the circulator's band.
    lowest_transmit_ghz = request.frequency_ghz or circulator.low_ghz
    highest_transmit_ghz = request.frequency_ghz or circulator.high_ghz
    for shift_ghz in (spacing_mhz / 1000, -spacing_mhz / 1000):
        lowest_receive_ghz = max(low_ghz, round(lowest_transmit_ghz + shift_ghz, GHZ_PLACES))
        highest_receive_ghz = min(high_ghz, round(highest_transmit_ghz + shift_ghz, GHZ_PLACES))
        if lowest_receive_ghz <= highest_receive_ghz:
            return []
    message = Text("No receive frequency {spacing:g} MHz away suits {names}.", spacing=spacing_mhz, names=names)
    return [Notice("receive_outside_band", message)]
