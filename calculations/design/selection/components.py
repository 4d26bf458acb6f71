"""Finds the filters or the circulators that can do a job."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from calculations.design.answers import SITES, Role
from calculations.design.channels.carriers import Carrier, Channels
from calculations.design.channels.wording import describe_carriers
from calculations.design.inventory.catalog import Catalog, look_up
from calculations.design.inventory.index import ComponentIndex
from calculations.design.inventory.parts import AssumedLoss, Component
from calculations.design.outline import LinkOutline
from calculations.design.request import LinkRequest
from calculations.design.selection.refusals import cannot_use, nothing_suits
from calculations.design.selection.rules.checking import carriers_to_check, find_objection
from calculations.design.selection.rules.common import outside_band
from calculations.design.selection.rules.components import (
    CIRCULATOR_RULES,
    FILTER_RULES,
    ComponentRequirements,
    ComponentRule,
)
from calculations.design.selection.shortlist import Shortlist, make_shortlist, reject
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.rf.power import watts

# What a part does in the station. Its role in the answer is coarser: both kinds of filter have the role "filter".
ComponentJob = Literal["filter", "band_filter", "circulator"]

TYPICAL = Text("The textbook's typical figure, for want of a suitable part.")
FROM_SUPPLIER = Text("The supplier's figure, given in the request.")
TEXTBOOK_LOSSES: dict[ComponentJob, AssumedLoss] = {
    "filter": AssumedLoss(1.5, TYPICAL),
    "band_filter": AssumedLoss(1.5, TYPICAL),
    "circulator": AssumedLoss(0.3, TYPICAL),
}


class ComponentSearch(NamedTuple):
    """A family of the catalog, and what a part from it must meet. Its methods only read it."""

    job: ComponentJob
    family: ComponentIndex
    rules: Sequence[ComponentRule]
    requirements: ComponentRequirements
    frequency_ghz: float  # Where the parts are ranked.

    @property
    def role(self) -> Role:
        return _find_role(self.job)

    def in_stations(self, outline: LinkOutline) -> "ComponentSearch":
        """The same search, for a part that must also have the branching's ports and carry its power."""
        request = outline.request
        if not outline.interface.gives_a_port and request.transmit_power_dbm is None:
            return self
        sites = [site for site in SITES if outline.hop.layout.at(site).kind == "indoor"]
        ports = [outline.interface.at(site).radio for site in sites]
        power_w = max([outline.feeder_power_w(site) for site in sites], default=0.0)
        if self.job == "filter" and power_w:
            assert request.transmit_power_dbm is not None
            power_w = watts(request.transmit_power_dbm)  # A channel filter passes one transmitter.
        return self._replace(
            requirements=replace(self.requirements, ports=[port for port in ports if port], power_w=power_w)
        )

    def select(self, slug: str | None, given_loss_db: float | None) -> Component | AssumedLoss:
        """The supplier's figure, or else the named part, or else the best part, or else the textbook's figure."""
        if given_loss_db is not None:
            return AssumedLoss(given_loss_db, FROM_SUPPLIER, is_given=True)
        if slug:
            return self.check_named(slug)
        return self.pick()

    def check_named(self, slug: str) -> Component:
        part = look_up(self.family.by_slug, slug, self.role)
        reason = find_objection(part, self.rules, replace(self.requirements, is_named=True))
        if reason:
            raise cannot_use(self.role, part.name, reason)
        return part

    def pick(self) -> Component | AssumedLoss:
        """The best part or, unless the request is strict, the textbook's figure."""
        suitable, misses = self._rank(most=1)
        if suitable:
            return suitable[0]
        if self.requirements.request.strict:
            raise nothing_suits(describe_strict_refusal(self.job, self.requirements.carriers), self.shortlist(1).misses)
        if misses:
            return replace(TEXTBOOK_LOSSES[self.job], passed_over=misses[0])
        return TEXTBOOK_LOSSES[self.job]

    def shortlist(self, most: int) -> Shortlist[Component]:
        suitable, misses = self._rank(most)
        for part in self.family.neighbours(self.frequency_ghz):
            misses.append(reject(self.role, part, outside_band(part)))
        return Shortlist(suitable, misses)

    def _rank(self, most: int) -> Shortlist[Component]:
        return make_shortlist(self.role, self.family.ranked(self.frequency_ghz), self.rules, self.requirements, most)


def search_filters(
    catalog: Catalog,
    request: LinkRequest,
    carrier: Carrier,
    neighbour: Carrier | None = None,
    job: ComponentJob = "filter",
) -> ComponentSearch:
    """For a filter that passes `carrier` and reflects `neighbour`."""
    requirements = ComponentRequirements(request, [carrier], neighbour=neighbour)
    return ComponentSearch(job, catalog.filters, FILTER_RULES, requirements, carrier.centre_ghz)


def search_circulators(catalog: Catalog, request: LinkRequest, channels: Channels) -> ComponentSearch:
    """One circulator is the duplexer for both directions, so it has to suit every carrier."""
    requirements = ComponentRequirements(request, carriers_to_check(request, channels))
    return ComponentSearch("circulator", catalog.circulators, CIRCULATOR_RULES, requirements, channels.middle_ghz)


def describe_strict_refusal(job: ComponentJob, carriers: Sequence[Carrier]) -> Fault:
    message = Text(
        "{lack} The request is strict, so nothing is estimated. A supplier's figure can be given as {field}.",
        lack=describe_lack(job, describe_carriers(carriers)),
        field=f"{job}_loss_db",
    )
    return Fault(_find_role(job), f"no_{job}", message)


def _find_role(job: ComponentJob) -> Role:
    return "circulator" if job == "circulator" else "filter"


def describe_lack(job: ComponentJob, where: str) -> Text:
    if job == "circulator":
        return Text("No circulator in the catalog suits {where}.", where=where)
    if job == "band_filter":
        return Text("No filter in the catalog can be the band filter for {where}.", where=where)
    return Text("No filter in the catalog suits {where}.", where=where)
