"""Warnings about what a request leaves unsaid of its channels."""

from collections.abc import Iterator

from calculations.design.answers import Notice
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
    if channels.is_listed:
        if not channels.has_return:
            yield RETURN_NOT_CHECKED
        if not channels.go[0].width_mhz:
            yield EDGES_NOT_CHECKED
    elif outline.request.frequencies_needed > 1:
        yield CHANNELS_NOT_CHECKED
    elif not channels.has_return:
        # A bare frequency is usually a quick estimate. With terminations, its filters are about to be ordered.
        is_ordering_filters = outline.request.terminations and parts.branching.filters
        if is_ordering_filters:
            yield RETURN_NOT_CHECKED
