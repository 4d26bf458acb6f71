"""The main job: from a request to its parts, losses, bill and warnings."""

from typing import NamedTuple

from calculations.design.alternatives import MOST_ALTERNATIVES, runners_up
from calculations.design.answers import LinkAnswer, LinkChannel, Notice, Site
from calculations.design.bill import bill_of
from calculations.design.budget import Budget, paths_for, price
from calculations.design.channels import Channels, channels_of
from calculations.design.equipment import Equipment
from calculations.design.inventory.catalog import Catalog
from calculations.design.options.conflicts import settled
from calculations.design.report import link_budget
from calculations.design.request import LinkRequest
from calculations.design.selection.choice import Choice
from calculations.design.station.paths import Hop, wire
from calculations.design.station.wiring import Layout
from calculations.design.warnings.link import notices_of

__all__ = ["MOST_ALTERNATIVES", "Design", "design_link", "explain", "work_out"]


class Design(NamedTuple):
    """What each stage made of a request. A batch, a sweep and a diagram stop here."""

    request: LinkRequest
    channels: Channels
    hop: Hop
    choice: Choice
    budgets: list[Budget]  # From A to B and, where that can differ, from B to A.
    warnings: list[Notice]

    @property
    def equipment(self) -> Equipment:
        return self.choice.equipment


def design_link(catalog: Catalog, request: LinkRequest) -> LinkAnswer:
    return explain(catalog, work_out(catalog, request))


def work_out(catalog: Catalog, request: LinkRequest) -> Design:
    request = settled(request)
    channels = channels_of(catalog, request)
    hop = wire(Layout.of(request))
    choice = Choice(catalog, request, channels, hop)
    paths = [paths_for(request, channels, hop, sender) for sender in _senders(channels, hop)]
    budgets = [price(request, channels, choice.equipment, one_way) for one_way in paths]
    warnings = notices_of(choice, budgets)
    return Design(request, channels, hop, choice, budgets, warnings)


def _senders(channels: Channels, hop: Hop) -> tuple[Site, ...]:
    return ("a", "b") if channels.has_return or channels.listed or hop.layout.a != hop.layout.b else ("a",)


def explain(catalog: Catalog, plan: Design) -> LinkAnswer:
    """Adds the items, the bill, and the parts that came second."""
    request, channels, _, choice, budgets, warnings = plan
    go, *back = (link_budget(request, choice.equipment, budget) for budget in budgets)
    alternatives, rejected = runners_up(choice, budgets[0])
    feeders = " and ".join(dict.fromkeys(line.name for line in choice.equipment.feeders.values() if line))
    estimated = ", with estimates" if any(item.basis == "estimate" for item in go.items) else ""
    filters = {carrier: part.slug or None for carrier, part in choice.equipment.filters.items()}
    return LinkAnswer(
        **vars(go),
        summary=f"{feeders or 'No feeder'}, {go.total_loss_db:.3f} dB{estimated}",
        configuration=str(request.configuration),
        method=str(request.method),
        reverse=back[0] if back else None,
        bill_of_materials=bill_of(choice),
        alternatives=alternatives,
        rejected=rejected,
        warnings=warnings,
        catalog_revision=catalog.revision,
        channels=[
            LinkChannel(one.number, one.sender, one.centre_ghz, one.low_ghz, one.high_ghz, filters.get(one))
            for one in channels.carriers
        ],
        name=request.name,
        name_a=request.name_a,
        name_b=request.name_b,
    )
