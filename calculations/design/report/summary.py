"""What an answer says of the link as a whole."""

from calculations.design.answers import LinkBudget, LinkChannel
from calculations.design.channels.carriers import Channels
from calculations.design.inventory.parts import Component
from calculations.design.selection.selected import Filters, SelectedParts


def summarise(parts: SelectedParts, forward: LinkBudget) -> str:
    names = dict.fromkeys(line.name for line in parts.feeders.lines_by_site)
    summary = f"{' and '.join(names) or 'No feeder'}, {forward.total_loss_db:.3f} dB"
    if any(item.basis == "estimate" for item in forward.items):
        summary += ", with estimates"
    return summary


def report_channels(channels: Channels, filters: Filters) -> list[LinkChannel]:
    reported = []
    for carrier in channels.carriers:
        part = filters.get(carrier)
        slug = part.slug if isinstance(part, Component) else None
        reported.append(
            LinkChannel(carrier.number, carrier.sender, carrier.centre_ghz, carrier.low_ghz, carrier.high_ghz, slug)
        )
    return reported
