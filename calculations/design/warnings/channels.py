"""Warnings about a link's channels, and about what a request leaves unsaid of them."""

from collections.abc import Iterator

from calculations.design.answers import Notice
from calculations.design.channels.wording import describe_carrier
from calculations.design.outline import LinkOutline
from calculations.design.selection.selected import SelectedParts
from feedline.i18n.text import Text

CHANNELS_NOT_CHECKED = Notice(
    "channels_not_checked",
    Text(
        "This configuration uses several channels, but the request does not say which. The parts are not checked "
        "against them, nor the filters for selectivity. Give a channel plan or a channel spacing before ordering."
    ),
)
RETURN_NOT_CHECKED = Notice(
    "return_not_checked",
    Text("No return frequency was given. B is taken to send on A's channels, which no real link does."),
)
EDGES_NOT_CHECKED = Notice(
    "edges_not_checked",
    Text("No channel bandwidth was given, so the parts are checked at the channels' centres only."),
)


def check_channels(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    channels = outline.channels
    lacks_return = not channels.has_return and not outline.request.one_way
    if channels.is_listed:
        if lacks_return:
            yield RETURN_NOT_CHECKED
        if not channels.go[0].width_mhz:
            yield EDGES_NOT_CHECKED
    elif outline.request.frequencies_needed > 1:
        yield CHANNELS_NOT_CHECKED
    elif outline.request.terminations and parts.branching.filters:
        # A bare frequency is usually a quick estimate. With terminations, its filters are about to be ordered.
        if lacks_return:
            yield RETURN_NOT_CHECKED
        if not channels.go[0].width_mhz:
            yield EDGES_NOT_CHECKED


def check_adjacent_channels(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    """Warns once, of the first two channels that touch on one polarisation."""
    if not outline.channels.is_listed:
        return
    for carrier, neighbour in outline.channels.neighbours.items():
        if not carrier.width_mhz or carrier.distance_mhz(neighbour) > carrier.width_mhz:
            continue
        if outline.request.co_channel:
            remedy = Text("This link uses both polarisations, so they cannot alternate. Leave a channel free between.")
        else:
            remedy = Text("Alternate the polarisation from one channel to the next, or leave a channel free between.")
        message = Text(
            "These touch on one polarisation: {one} and {other}. No filter can part them without cutting into both. "
            "{remedy}",
            one=describe_carrier(carrier),
            other=describe_carrier(neighbour),
            remedy=remedy,
        )
        yield Notice("adjacent_channels", message)
        return
