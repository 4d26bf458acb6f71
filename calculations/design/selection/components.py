"""Which filters, and which circulator."""

from dataclasses import replace
from typing import Literal

from calculations.design.channels import Carrier, Channels, describe
from calculations.design.equipment import BandFilters, Filters
from calculations.design.inventory.catalog import Catalog, named
from calculations.design.inventory.parts import Component, Figure
from calculations.design.request import LinkRequest
from calculations.design.selection.rules import (
    CIRCULATOR_RULES,
    FILTER_RULES,
    Duty,
    band_of,
    carriers_to_check,
    reason_against,
)
from calculations.design.selection.shortlist import Shortlist, cannot_use, nothing_suits, rejection, sift
from calculations.design.station.paths import OTHER, Hop
from feedline.faults import Fault, NoAnswer
from feedline.i18n.text import Text

Job = Literal["filter", "band_filter", "circulator"]
TYPICAL = Text("The textbook's typical figure, for want of a suitable part.")
SUPPLIERS = Text("The supplier's figure, given in the request.")
STAND_INS: dict[Job, Figure] = {
    "filter": Figure(1.5, TYPICAL),
    "band_filter": Figure(1.5, TYPICAL),
    "circulator": Figure(0.3, TYPICAL),
}


def lack_of(job: Job, where: str) -> Text:
    if job == "circulator":
        return Text("No circulator in the catalog suits {where}.", where=where)
    if job == "band_filter":
        return Text("No filter in the catalog can be the band filter for {where}.", where=where)
    return Text("No filter in the catalog suits {where}.", where=where)


class Components:
    """The filters or the circulators that could do a job, ranked at one frequency."""

    def __init__(self, catalog: Catalog, job: Job, duty: Duty, frequency_ghz: float) -> None:
        self.job, self.duty, self.frequency_ghz = job, duty, frequency_ghz
        self.role: Literal["filter", "circulator"] = "circulator" if job == "circulator" else "filter"
        self.family = catalog.circulators if job == "circulator" else catalog.filters
        self.rules = CIRCULATOR_RULES if job == "circulator" else FILTER_RULES

    @classmethod
    def circulators(cls, catalog: Catalog, request: LinkRequest, channels: Channels) -> "Components":
        """One circulator is the duplexer for both directions, so it has to suit every carrier."""
        return cls(catalog, "circulator", Duty(request, carriers_to_check(request, channels)), channels.middle_ghz)

    @classmethod
    def filters(cls, catalog: Catalog, request: LinkRequest, carrier: Carrier, other: Carrier | None) -> "Components":
        return cls(catalog, "filter", Duty(request, [carrier], neighbour=other), carrier.centre_ghz)

    def choose(self, slug: str | None, given_db: float | None) -> Component | Figure:
        """The supplier's figure, the named part, the best part, or the textbook's figure."""
        if given_db is not None:
            return Figure(given_db, SUPPLIERS, given=True)
        if slug:
            part = named(self.family.by_slug, slug, self.role)
            if reason := reason_against(part, self.rules, self.duty._replace(named=True)):
                raise cannot_use(self.role, part.name, reason)
            return part
        miss = None
        for part in self.family.ranked(self.frequency_ghz):
            if not (reason := reason_against(part, self.rules, self.duty)):
                return part
            miss = miss or rejection(self.role, part, reason)
        if not self.duty.request.strict:
            return replace(STAND_INS[self.job], miss=miss) if miss else STAND_INS[self.job]
        message = Text(
            "{lack} The request is strict, so nothing is estimated. A supplier's figure can be given as {field}.",
            lack=lack_of(self.job, describe(self.duty.carriers)),
            field=f"{self.job}_loss_db",
        )
        raise nothing_suits(Fault(self.role, f"no_{self.job}", message), self.shortlist(1).misses)

    def shortlist(self, most: int) -> Shortlist[Component]:
        suitable, misses = sift(self.role, self.family.ranked(self.frequency_ghz), self.rules, self.duty, most)
        nearest = self.family.neighbours(self.frequency_ghz)
        return Shortlist(suitable, misses + [rejection(self.role, part, band_of(part)) for part in nearest])


def channel_filters(catalog: Catalog, request: LinkRequest, channels: Channels) -> Filters:
    """A named filter must suit from A to B. Where it does not suit the way back, another is sought."""
    found = {}
    for carrier in channels.carriers:
        filters = Components.filters(catalog, request, carrier, channels.neighbours.get(carrier))
        try:
            found[carrier] = filters.choose(request.filter, request.filter_loss_db)
        except NoAnswer:
            if carrier.sender == "a" or not request.filter:
                raise
            found[carrier] = filters.choose(None, None)
    return found


def band_filters(catalog: Catalog, request: LinkRequest, channels: Channels, hop: Hop, filters: Filters) -> BandFilters:
    """Each passes its arm's channels and reflects those that go the other way.

    Where the channels are not known there is nothing to choose it by, and it borrows the channel filter's loss.
    """
    found: BandFilters = {}
    for chain in hop.band_filtered:
        for sender, receiver in OTHER.items():
            if not channels.listed and request.band_filter_loss_db is None:
                found[sender, chain] = filters[channels.carrier(sender, 1)]
                continue
            band = channels.band(sender, hop.chains[chain])
            other = band.nearest(channels.arm(receiver, hop.chains[chain]))
            duty = Duty(request, [band], neighbour=other if channels.has_return else None)
            candidates = Components(catalog, "band_filter", duty, band.centre_ghz)
            found[sender, chain] = candidates.choose(None, request.band_filter_loss_db)
    return found
