"""Finds a link's carriers: from its frequency pairs, on a channel plan or a raster, or at its bare frequencies."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from calculations.design.answers import Site
from calculations.design.channels.carriers import GHZ_PLACES, Carrier, Channels
from calculations.design.channels.overlaps import refuse_overlaps, refuse_span_outside_limits
from calculations.design.channels.pairs import list_licensed_channels
from calculations.design.channels.signals import Signals
from calculations.design.inventory.catalog import Catalog, ChannelPlan, look_up
from calculations.design.options.conflicts import conflict, is_described
from calculations.design.request import FrequencyPair, LinkRequest
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.channels import nth_centre

ONE_HZ_IN_GHZ = 1e-9


class Raster(NamedTuple):
    """Evenly spaced channels."""

    first_go_ghz: float  # The centre of the first channel from A to B.
    first_back_ghz: float | None  # The same from B to A.
    step_mhz: float
    width_mhz: float | None
    plan: ChannelPlan | None = None

    @property
    def first_number(self) -> int:
        return self.plan.first_channel if self.plan else 1


def list_channels(catalog: Catalog, request: LinkRequest, signals: Signals) -> Channels:
    if request.frequency_pairs:
        return _list_pairs(request, request.frequency_pairs, signals)
    if request.channel_plan:
        plan = look_up(catalog.channel_plans, request.channel_plan, "channel_plan")
        return _list_on_raster(request, _plan_raster(plan, request.high_site), signals)
    if not request.frequency_ghz:
        raise Refusal.of("frequency_ghz", "required", Text("Give frequency_ghz, channel_plan or frequency_pairs."))
    if request.channel_spacing_mhz:
        raster = Raster(
            first_go_ghz=request.frequency_ghz,
            first_back_ghz=request.return_frequency_ghz,
            step_mhz=request.channel_spacing_mhz,
            width_mhz=request.channel_bandwidth_mhz,
        )
        return _list_on_raster(request, raster, signals)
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
            chain_bands={},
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
        middle_ghz=min(go.centre_ghz, back.centre_ghz),
        has_return=True,
        is_listed=False,
        neighbours=neighbours,
        chain_bands={},
    )


def _plan_raster(plan: ChannelPlan, high_site: Site | None) -> Raster:
    lower_ghz = plan.first_lower_mhz / 1000
    upper_ghz = (plan.first_lower_mhz + plan.duplex_spacing_mhz) / 1000
    if high_site == "a":
        return Raster(upper_ghz, lower_ghz, plan.step_mhz, plan.channel_width_mhz, plan)
    return Raster(lower_ghz, upper_ghz, plan.step_mhz, plan.channel_width_mhz, plan)


def _list_on_raster(request: LinkRequest, raster: Raster, signals: Signals) -> Channels:
    numbers = _find_channel_numbers(request, raster)
    go = _make_carriers("a", raster.first_go_ghz, raster, numbers)
    back: tuple[Carrier, ...] = ()
    if raster.first_back_ghz is not None and not request.one_way:
        back = _make_carriers("b", raster.first_back_ghz, raster, numbers)
    return _list_carriers(request, signals, go, back, raster.plan.waveguide_size if raster.plan else "")


def _find_channel_numbers(request: LinkRequest, raster: Raster) -> Sequence[int]:
    needed = request.frequencies_needed
    numbers = request.channels or range(raster.first_number, raster.first_number + needed)
    if len(numbers) != needed:
        why = Text("It needs {needed} channels, not {given}.", needed=needed, given=len(numbers))
        raise Refusal(conflict("channels", "configuration", why))
    if len(set(numbers)) < len(numbers):
        message = Text("A channel is listed twice. To use each on both polarisations, set co_channel.")
        raise Refusal.of("channels", "duplicate", message)
    if raster.plan:
        _refuse_numbers_outside_plan(request, raster.plan, numbers)
    return numbers


def _refuse_numbers_outside_plan(request: LinkRequest, plan: ChannelPlan, numbers: Sequence[int]) -> None:
    first = plan.first_channel
    last = first + plan.channels - 1
    outside = [number for number in numbers if not first <= number <= last]
    if not outside:
        return
    number = max(outside)
    if first == 1:
        why = Text("The plan has {count} channels, so there is no channel {number}.", count=last, number=number)
    else:
        why = Text(
            "The plan's channels are {first} to {last}, so there is no channel {number}.",
            first=first,
            last=last,
            number=number,
        )
    field = "channels" if request.channels else "configuration"
    raise Refusal(conflict(field, "channel_plan", why))


def _make_carriers(sender: Site, first_ghz: float, raster: Raster, numbers: Sequence[int]) -> tuple[Carrier, ...]:
    carriers = []
    for number in numbers:
        position = number - raster.first_number + 1
        carriers.append(_make_carrier(sender, first_ghz, raster.step_mhz, raster.width_mhz, position, number))
    return tuple(carriers)


@lru_cache(maxsize=4096)  # Links share a few plans, so the same carriers recur.
def _make_carrier(
    sender: Site, first_ghz: float, step_mhz: float, width_mhz: float | None, position: int, number: int
) -> Carrier:
    centre_ghz = round(nth_centre(first_ghz, step_mhz / 1000, position), GHZ_PLACES)
    return Carrier.centred(sender, centre_ghz, width_mhz, number)


def _list_pairs(request: LinkRequest, pairs: Sequence[FrequencyPair], signals: Signals) -> Channels:
    """The channels are numbered from 1, in the order of the pairs."""
    width_mhz = request.channel_bandwidth_mhz
    go = []
    back = []
    for number, channel in enumerate(list_licensed_channels(pairs), 1):
        go.append(Carrier.centred("a", round(channel.go_mhz / 1000, GHZ_PLACES), width_mhz, number))
        if channel.return_mhz is not None:
            back.append(Carrier.centred("b", round(channel.return_mhz / 1000, GHZ_PLACES), width_mhz, number))
    return _list_carriers(request, signals, tuple(go), tuple(back), waveguide_size="")


def _list_carriers(
    request: LinkRequest, signals: Signals, go: tuple[Carrier, ...], back: tuple[Carrier, ...], waveguide_size: str
) -> Channels:
    """`back` is empty if B has no frequencies of its own."""
    carriers = go + back
    ascending = sorted(carriers, key=attrgetter("centre_ghz"))
    outermost = ascending[0], ascending[-1]
    span = Carrier.spanning(outermost)
    refuse_span_outside_limits(request, span)
    chains = _split_by_polarisation(signals, go, ascending)
    refuse_overlaps(request, chains, ascending)
    chain_bands: dict[Site, list[Carrier]] = {"a": _span_chains(signals, go), "b": _span_chains(signals, back or go)}
    return Channels(
        go=go,
        back=back or go,
        carriers=carriers,
        span=span,
        outermost=outermost,
        middle_ghz=min([Carrier.spanning(bands).centre_ghz for bands in chain_bands.values()]),
        has_return=bool(back),
        is_listed=True,
        neighbours=_find_neighbours(chains),
        chain_bands=chain_bands,
        channel_positions=signals.channel_positions,
        waveguide_size=waveguide_size,
    )


def _span_chains(signals: Signals, carriers: Sequence[Carrier]) -> list[Carrier]:
    """The band of each chain, given the carriers of one direction."""
    bands = []
    for chain in signals.chains:
        bands.append(Carrier.spanning([carriers[signals.channel_positions[signal - 1]] for signal in chain]))
    return bands


def _split_by_polarisation(signals: Signals, go: Sequence[Carrier], ascending: list[Carrier]) -> list[list[Carrier]]:
    """The carriers of each chain, in both directions and from the lowest."""
    if len(signals.chains) == 1:
        return [ascending]
    chains = []
    for chain in signals.chains:
        numbers = {go[signals.channel_positions[signal - 1]].number for signal in chain}
        chains.append([carrier for carrier in ascending if carrier.number in numbers])
    return chains


def _find_neighbours(chains: list[list[Carrier]]) -> dict[Carrier, Carrier]:
    """The nearest carrier to each one, in any chain that has it. Of two that are equally near, it is the lower."""
    neighbours: dict[Carrier, Carrier] = {}
    gaps_ghz: dict[Carrier, float] = {}
    for chain in chains:
        for lower, upper in pairwise(chain):
            gap_ghz = upper.centre_ghz - lower.centre_ghz
            for carrier, other in ((lower, upper), (upper, lower)):
                if gap_ghz < gaps_ghz.get(carrier, math.inf) - ONE_HZ_IN_GHZ:
                    neighbours[carrier] = other
                    gaps_ghz[carrier] = gap_ghz
    return neighbours
