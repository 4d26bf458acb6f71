"""Gives each place in the stations its part."""

from collections.abc import Callable, Mapping, Sequence

from calculations.design.answers import Site
from calculations.design.budget import losses_of, paths_for, price, run_terms
from calculations.design.channels import Carrier, Channels
from calculations.design.equipment import BandFilters, Equipment, Filters, Place
from calculations.design.inventory.catalog import Catalog, named
from calculations.design.inventory.parts import Line
from calculations.design.request import LinkRequest
from calculations.design.selection import accessories
from calculations.design.selection.components import Components, band_filters, channel_filters
from calculations.design.selection.feeders import COAX_UP_TO_GHZ, Feeders
from calculations.design.selection.rules import Duty, carriers_to_check, on_carrier, short_of_margin
from calculations.design.station.interface import interface_of
from calculations.design.station.paths import Hop
from feedline.faults import NoAnswer
from feedline.rf.power import watts

TWIST_ALONE_UP_TO_M = 1.0


def feeder_loss_with(
    request: LinkRequest, chosen: Mapping[Place, Line], places: Sequence[Place]
) -> Callable[[Line, Carrier], float]:
    """What the main runs of both sites would lose together, with a line in some of the places."""

    def loss_db(line: Line, carrier: Carrier) -> float:
        lines = {**chosen, **dict.fromkeys(places, line)}
        terms = [term for place in lines if not place[1] for term in run_terms(request, place, lines[place])]
        return losses_of(terms, carrier.centre_ghz).feeder_db

    return loss_db


class Choice:
    """A link's equipment, and the means to try other parts in it."""

    def __init__(self, catalog: Catalog, request: LinkRequest, channels: Channels, hop: Hop) -> None:
        self.catalog, self.request, self.channels, self.hop = catalog, request, channels, hop
        self._refuse_unknown_slugs()
        interface = interface_of(request, channels)
        self.duty = Duty(request, channels.carriers, waveguide_size=interface.size)
        self.lengths = {place: request.length_of(*place) for place in hop.runs}
        short = TWIST_ALONE_UP_TO_M if request.terminations and channels.middle_ghz > COAX_UP_TO_GHZ else 0.0
        lined = [place for place, length in self.lengths.items() if length > short]
        self.own_at_b = [place for place in lined if request.feeder_b and place[0] == "b"]
        self.places = [place for place in lined if place not in self.own_at_b]  # Those that take the link's feeder.
        self.feeders: Feeders | None = None
        extras, fittings = accessories.extras(catalog, self.duty), accessories.fittings(catalog, self.duty, hop.roles)
        self.equipment = Equipment(interface, hop.runs, fittings, extras)
        if request.strict:
            accessories.refuse_estimates(request, self.equipment)
        # Only a limit on the fade margin needs the branching first. Otherwise a lack of feeder is the first thing said.
        steps = self._choose_feeders, self._choose_branching
        for step in steps if request.min_fade_margin_db is None else reversed(steps):
            step()
        if request.strict:
            accessories.refuse_estimates(request, self.equipment)
        if request.min_fade_margin_db is not None and not lined:
            self._refuse_low_margin(request.min_fade_margin_db)

    def _refuse_unknown_slugs(self) -> None:
        """That is a malformed request, and is said before any lack of a suitable part."""
        lines, filters, circulators = self.catalog.lines, self.catalog.filters, self.catalog.circulators
        for field, family in (("feeder", lines), ("feeder_b", lines), ("filter", filters), ("circulator", circulators)):
            if slug := getattr(self.request, field):
                named(family.by_slug, slug, field)

    def _choose_branching(self) -> None:
        if "filter" in self.hop.roles:
            self.equipment.filters, self.equipment.band_filters = self.filters_for(self.request)
            circulators = Components.circulators(self.catalog, self.request, self.channels)
            self.equipment.circulator = circulators.choose(self.request.circulator, self.request.circulator_loss_db)

    def _choose_feeders(self) -> None:
        request = self.request
        if request.terminations:
            self.equipment = self.with_line(None, [])
        if self.own_at_b and request.feeder_b:
            line = self._feeders_for(self.own_at_b).named(request.feeder_b, "feeder_b")
            self.equipment = self.with_line(line, self.own_at_b)
        if self.places:
            self.feeders = self._feeders_for(self.places)
            line = self.feeders.named(request.feeder) if request.feeder else self.feeders.best()
            self.equipment = self.with_line(line, self.places)
        self.check_extras(self.equipment)

    def check_extras(self, equipment: Equipment) -> None:
        if equipment.extras:
            lines = {place: equipment.lines.get(place) for place in self.hop.runs}
            accessories.check_extras(self.duty, equipment.extras, lines)

    def filters_for(self, request: LinkRequest) -> tuple[Filters, BandFilters]:
        filters = channel_filters(self.catalog, request, self.channels)
        return filters, band_filters(self.catalog, request, self.channels, self.hop, filters)

    def with_line(self, line: Line | None, places: Sequence[Place]) -> Equipment:
        """With a line in some runs, and each run ended to suit. A run that still awaits its line has no ends."""
        lines = self.equipment.lines | dict.fromkeys(places, line) if line else self.equipment.lines
        if not self.request.terminations:
            return self.equipment.changed(lines=lines)
        ends = {
            place: accessories.ends(self.catalog, self.duty, lines.get(place), length)
            for place, length in self.lengths.items()
            if (place in places if line else place not in (*self.places, *self.own_at_b))
        }
        return self.equipment.changed(lines=lines, ends=self.equipment.ends | ends)

    def power_w(self, site: Site) -> float | None:
        """What the transmitters that share a feeder send together. No branching loss is taken off."""
        power = self.request.transmit_power_dbm
        return None if power is None else watts(power) * self.hop.stations[site].transmitters

    def _feeders_for(self, places: list[Place]) -> Feeders:
        def margin_db(line: Line, carrier: Carrier) -> float:
            return self._margin_db(self.with_line(line, places), carrier)

        duty = Duty(
            self.request,
            carriers_to_check(self.request, self.channels),
            power_w=max([self.power_w(site) or 0.0 for site, _ in places]),
            feeder_loss_db=feeder_loss_with(self.request, self.equipment.lines, places),
            # It refers back to this choice, which only the garbage collector can then free.
            fade_margin_db=None if self.request.min_fade_margin_db is None else margin_db,
        )
        return Feeders(self.catalog, self.channels, duty, max([self.lengths[place] for place in places]))

    def _margin_db(self, equipment: Equipment, carrier: Carrier) -> float:
        """Of the weakest path that carries traffic on a carrier, whichever way it goes."""
        paths = [
            path
            for sender in self.hop.stations
            for path in paths_for(self.request, self.channels, self.hop, sender)
            if path.carries_traffic and self.channels.carrier(sender, path.radio.signal) == carrier
        ]
        level = price(self.request, self.channels, equipment, paths).weakest.level if paths else None
        return level.fade_margin_db if level and level.fade_margin_db is not None else float("inf")

    def _refuse_low_margin(self, least_db: float) -> None:
        for carrier in self.channels.carriers:
            if reason := short_of_margin(self._margin_db(self.equipment, carrier), least_db):
                raise NoAnswer.of("min_fade_margin_db", reason.code, on_carrier(reason, carrier).message)
