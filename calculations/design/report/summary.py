"""What an answer says of the link as a whole."""

from calculations.design.answers import LinkBudget, LinkChannel
from calculations.design.inventory.parts import Component
from calculations.design.outline import LinkOutline
from calculations.design.selection.selected import Filters, SelectedParts


def summarise(parts: SelectedParts, forward: LinkBudget) -> str:
    names = dict.fromkeys(line.name for line in parts.feeders.lines_by_site)
    summary = f"{' and '.join(names) or 'No feeder'}, {forward.total_loss_db:.3f} dB"
    if any(item.basis == "estimate" for item in forward.items):
        summary += ", with estimates"
    return summary


def report_channels(outline: LinkOutline, filters: Filters) -> list[LinkChannel]:
    polarisations = _find_polarisations(outline)
    reported = []
    for carrier in outline.channels.carriers:
        part = filters.get(carrier)
        channel = LinkChannel(
            channel=carrier.number,
            sender=carrier.sender,
            center_ghz=carrier.centre_ghz,
            band_low_ghz=carrier.low_ghz,
            band_high_ghz=carrier.high_ghz,
            filter=part.slug if isinstance(part, Component) else None,
            polarisation=polarisations.get(carrier.number),
        )
        reported.append(channel)
    return reported


def _find_polarisations(outline: LinkOutline) -> dict[int | None, str]:
    """V, H or VH, by the channel's number. Empty if the link's one polarisation is not stated."""
    found: dict[int | None, str] = {}
    for chain, signals in enumerate(outline.hop.chains):
        polarisation = outline.polarisation(chain)
        if polarisation is None:
            continue
        for number in {carrier.number for carrier in outline.channels.chain_carriers("a", signals)}:
            found[number] = found.get(number, "") + polarisation
    return found
