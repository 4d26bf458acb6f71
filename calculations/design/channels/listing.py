"""Finds a link's carriers: on a channel plan, on a raster that the request gives, or at its bare frequencies."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from calculations.design.answers import Site
from calculations.design.channels.carriers import GHZ_PLACES, Carrier, Channels
from calculations.design.channels.wording import describe_carrier
from calculations.design.inventory.catalog import Catalog, ChannelPlan, look_up
from calculations.design.options.conflicts import conflict, is_described
from calculations.design.request import LinkRequest
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.bounds import FREQUENCY_GHZ
from feedline.rf.channels import nth_centre

_, HIGHEST_GHZ = FREQUENCY_GHZ
LEAST_SPACING_MHZ = 0.001  # Between carriers whose width is not known.
ONE_HZ_IN_MHZ = 1e-6
ONE_HZ_IN_GHZ = 1e-9


class Raster(NamedTuple):
    """Evenly spaced channels."""

    first_go_ghz: float  # The centre of channel 1 from A to B.
    first_back_ghz: float | None  # The same from B to A.
    step_mhz: float
    width_mhz: float | None
    plan: ChannelPlan | None = None


def list_channels(catalog: Catalog, request: LinkRequest) -> Channels:
    if request.channel_plan:
        plan = look_up(catalog.channel_plans, request.channel_plan, "channel_plan")
        return _list_on_raster(request, _plan_raster(plan, request.high_site))
    if not request.frequency_ghz:
        raise Refusal.of("frequency_ghz", "required", Text("Give frequency_ghz or channel_plan."))
    if request.channel_spacing_mhz:
        raster = Raster(
            first_go_ghz=request.frequency_ghz,
            first_back_ghz=request.return_frequency_ghz,
            step_mhz=request.channel_spacing_mhz,
            width_mhz=request.channel_bandwidth_mhz,
        )
        return _list_on_raster(request, raster)
    return list_bare_frequencies(request)


def list_bare_frequencies(request: LinkRequest) -> Channels:
    """The request's frequency and return frequency, which then stand for every channel."""
    go = Carrier.centred("a", request.frequency_ghz, request.channel_bandwidth_mhz)
    if request.return_frequency_ghz is None:
        return Channels(
            go=(go,),
            back=(go,),
            carriers=(go,),
            span=go,
            outermost=(go,),
            middle_ghz=go.centre_ghz,
            has_return=False,
            is_listed=False,
            neighbours={},
        )

    back = Carrier.centred("b", request.return_frequency_ghz, request.channel_bandwidth_mhz)
    # With one channel each way, each filter must reject the other direction. That rules a filter out only if the
    # station is described. Any other request keeps the filter that it always got, and is warned.
    neighbours = {}
    if request.frequencies_needed == 1 and is_described(request) and go.distance_mhz(back) > 0:
        neighbours = {go: back, back: go}
    return Channels(
        go=(go,),
        back=(back,),
        carriers=(go, back),
        span=Carrier.spanning((go, back)),
        outermost=(go, back),
        middle_ghz=go.centre_ghz,
        has_return=True,
        is_listed=False,
        neighbours=neighbours,
    )


def _plan_raster(plan: ChannelPlan, high_site: Site | None) -> Raster:
    lower_ghz = plan.first_lower_mhz / 1000
    upper_ghz = (plan.first_lower_mhz + plan.duplex_spacing_mhz) / 1000
    if high_site == "a":
        return Raster(upper_ghz, lower_ghz, plan.step_mhz, plan.channel_width_mhz, plan)
    return Raster(lower_ghz, upper_ghz, plan.step_mhz, plan.channel_width_mhz, plan)


def _list_on_raster(request: LinkRequest, raster: Raster) -> Channels:
    numbers = _find_channel_numbers(request, raster.plan)
    go = _make_carriers("a", raster.first_go_ghz, raster, numbers)
    if raster.first_back_ghz is None:
        back = go
        carriers = go
    else:
        back = _make_carriers("b", raster.first_back_ghz, raster, numbers)
        carriers = go + back

    ascending = sorted(carriers, key=attrgetter("centre_ghz"))
    outermost = ascending[0], ascending[-1]
    span = Carrier.spanning(outermost)
    if span.high_ghz > HIGHEST_GHZ:
        field = "channel_plan" if raster.plan else "channel_spacing_mhz"
        why = Text("The channels reach past the limit of {limit:g} GHz.", limit=HIGHEST_GHZ)
        raise Refusal(conflict(field, "channels", why))

    chains = _split_by_polarisation(request, ascending, numbers)
    _refuse_overlaps(request, chains, ascending)
    return Channels(
        go=go,
        back=back,
        carriers=carriers,
        span=span,
        outermost=outermost,
        middle_ghz=Carrier.spanning(go).centre_ghz,
        has_return=raster.first_back_ghz is not None,
        is_listed=True,
        neighbours=_find_neighbours(chains),
        signals_per_channel=2 if request.co_channel else 1,
        waveguide_size=raster.plan.waveguide_size if raster.plan else "",
    )


def _find_channel_numbers(request: LinkRequest, plan: ChannelPlan | None) -> Sequence[int]:
    needed = request.frequencies_needed
    numbers = request.channels or range(1, needed + 1)
    if len(numbers) != needed:
        why = Text("It needs {needed} channels, not {given}.", needed=needed, given=len(numbers))
        raise Refusal(conflict("channels", "configuration", why))
    if len(set(numbers)) < len(numbers):
        message = Text("A channel is listed twice. To use each on both polarisations, set co_channel.")
        raise Refusal.of("channels", "duplicate", message)
    if plan and max(numbers) > plan.channels:
        field = "channels" if request.channels else "configuration"
        why = Text(
            "The plan has {count} channels, so there is no channel {number}.", count=plan.channels, number=max(numbers)
        )
        raise Refusal(conflict(field, "channel_plan", why))
    return numbers


def _make_carriers(sender: Site, first_ghz: float, raster: Raster, numbers: Sequence[int]) -> tuple[Carrier, ...]:
    return tuple([_make_carrier(sender, first_ghz, raster.step_mhz, raster.width_mhz, number) for number in numbers])


@lru_cache(maxsize=4096)  # Links share a few plans, so the same carriers recur.
def _make_carrier(sender: Site, first_ghz: float, step_mhz: float, width_mhz: float | None, number: int) -> Carrier:
    centre_ghz = round(nth_centre(first_ghz, step_mhz / 1000, number), GHZ_PLACES)
    return Carrier.centred(sender, centre_ghz, width_mhz, number)


def _split_by_polarisation(
    request: LinkRequest, ascending: list[Carrier], numbers: Sequence[int]
) -> list[list[Carrier]]:
    """The carriers that share a chain. Co-channel chains have the same carriers, so one list serves for both."""
    if request.co_channel or not request.cross_polar:
        return [ascending]
    vertical_numbers = set(numbers[0::2])  # The channels are dealt to the two polarisations in turn.
    vertical = [carrier for carrier in ascending if carrier.number in vertical_numbers]
    horizontal = [carrier for carrier in ascending if carrier.number not in vertical_numbers]
    return [vertical, horizontal]


def _refuse_overlaps(request: LinkRequest, chains: list[list[Carrier]], ascending: list[Carrier]) -> None:
    """Carriers may overlap only if they are sent the same way on opposite polarisations."""
    for chain in chains:
        for lower, upper in pairwise(chain):
            _refuse_overlap(request, lower, upper)
    if len(chains) > 1:
        for lower, upper in pairwise(ascending):
            if lower.sender != upper.sender:
                _refuse_overlap(request, lower, upper)


def _refuse_overlap(request: LinkRequest, lower: Carrier, upper: Carrier) -> None:
    spacing_mhz = (upper.centre_ghz - lower.centre_ghz) * 1000
    needed_mhz = lower.width_mhz or LEAST_SPACING_MHZ
    if spacing_mhz >= needed_mhz - ONE_HZ_IN_MHZ:
        return
    why = Text("These overlap: {one} and {other}.", one=describe_carrier(lower), other=describe_carrier(upper))
    if request.channel_plan:
        raise Refusal(conflict("channels", "channel_plan", why))
    if lower.sender == upper.sender:
        raise Refusal(conflict("channel_bandwidth_mhz", "channel_spacing_mhz", why))
    raise Refusal(conflict("return_frequency_ghz", "channel_spacing_mhz", why))


def _find_neighbours(chains: list[list[Carrier]]) -> dict[Carrier, Carrier]:
    """The nearest carrier to each one in its chain. Of two that are equally near, it is the lower."""
    neighbours: dict[Carrier, Carrier] = {}
    for chain in chains:
        gap_below_ghz = float("inf")
        for lower, upper in pairwise(chain):
            gap_ghz = upper.centre_ghz - lower.centre_ghz
            if gap_ghz < gap_below_ghz - ONE_HZ_IN_GHZ:
                neighbours[lower] = upper
            neighbours[upper] = lower  # Until the next pair shows a nearer one above.
            gap_below_ghz = gap_ghz
    return neighbours
