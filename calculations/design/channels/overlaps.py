"""Refuses listed channels that overlap, or that reach past the frequencies that Feedline takes."""

from itertools import pairwise

from calculations.design.channels.carriers import Carrier
from calculations.design.channels.pairs import refuse_overlapping_pairs
from calculations.design.channels.wording import describe_carrier
from calculations.design.options.conflicts import conflict
from calculations.design.request import LinkRequest
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.bounds import FREQUENCY_GHZ

_, HIGHEST_GHZ = FREQUENCY_GHZ
LEAST_SPACING_MHZ = 0.001  # Between carriers whose width is not known.
ONE_HZ_IN_MHZ = 1e-6
# A plan's own channels may overlap by this share of their width, and then count as touching. Some plans round the width
# up, as the FCC's does with "60 MHz" channels that are 59.3 MHz apart.
PLAN_ROUNDING = 0.02


def refuse_span_outside_limits(request: LinkRequest, span: Carrier) -> None:
    if request.frequency_pairs and span.low_ghz <= 0:
        raise Refusal(conflict("frequency_pairs", "channel_bandwidth_mhz", Text("A channel reaches below 0 Hz.")))
    if span.high_ghz <= HIGHEST_GHZ:
        return
    why = Text("The channels reach past the limit of {limit:g} GHz.", limit=HIGHEST_GHZ)
    if request.frequency_pairs:
        raise Refusal(conflict("frequency_pairs", "channel_bandwidth_mhz", why))
    field = "channel_plan" if request.channel_plan else "channel_spacing_mhz"
    raise Refusal(conflict(field, "channels", why))


def refuse_overlaps(request: LinkRequest, chains: list[list[Carrier]], ascending: list[Carrier]) -> None:
    """Carriers may overlap only if they are sent the same way on opposite polarisations.

    `ascending` has all of the link's carriers from the lowest, and each chain has its own in that order.
    """
    for chain in chains:
        for lower, upper in pairwise(chain):
            _refuse_overlap(request, lower, upper)
    if len(chains) == 1:
        return
    for lower, upper in pairwise(ascending):
        if lower.sender != upper.sender:
            _refuse_overlap(request, lower, upper)


def _refuse_overlap(request: LinkRequest, lower: Carrier, upper: Carrier) -> None:
    spacing_mhz = (upper.centre_ghz - lower.centre_ghz) * 1000
    needed_mhz = lower.width_mhz or LEAST_SPACING_MHZ
    if request.channel_plan:
        needed_mhz *= 1 - PLAN_ROUNDING
    if spacing_mhz >= needed_mhz - ONE_HZ_IN_MHZ:
        return
    why = Text("These overlap: {one} and {other}.", one=describe_carrier(lower), other=describe_carrier(upper))
    if request.frequency_pairs:
        raise refuse_overlapping_pairs(request, why)
    if request.channel_plan:
        raise Refusal(conflict("channels", "channel_plan", why))
    if lower.sender == upper.sender:
        raise Refusal(conflict("channel_bandwidth_mhz", "channel_spacing_mhz", why))
    raise Refusal(conflict("return_frequency_ghz", "channel_spacing_mhz", why))
