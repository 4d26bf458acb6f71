"""Refuses options that make no sense together, and fills in those that follow from others."""

from collections.abc import Iterator
from operator import attrgetter

from calculations.design.request import OPTIONS, LinkRequest
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text

DESCRIBING = attrgetter(*(name for name, option in OPTIONS.items() if option.describes))
UNDESCRIBED = DESCRIBING(LinkRequest())
EXCLUDES = {
    "channel_plan": ("frequency_ghz", "return_frequency_ghz", "channel_bandwidth_mhz", "channel_spacing_mhz"),
    "filter_loss_db": ("filter",),
    "circulator_loss_db": ("circulator",),
}
NEEDS = {
    "high_site": ("channel_plan",),
    "distance_km": ("antenna_gain_a_dbi", "transmit_power_dbm"),
    "antenna_gain_a_dbi": ("distance_km",),
    "antenna_gain_b_dbi": ("distance_km",),
    "receiver_threshold_dbm": ("distance_km",),
    "other_path_loss_db": ("distance_km",),
    "min_fade_margin_db": ("receiver_threshold_dbm",),
}
INDOOR_PARTS = ("filter", "circulator", "switch", "filter_loss_db", "band_filter_loss_db", "circulator_loss_db")


def settled(request: LinkRequest) -> LinkRequest:
    """The request with its method decided, or a refusal."""
    described = is_described(request)
    if faults := [*_in_configuration(request), *_in_pairs(request), *(_in_stations(request) if described else ())]:
        raise Refusal(dict.fromkeys(faults))
    method = request.method or ("signal_path" if described else "textbook")
    return request._replace(method=method, cross_polar=request.cross_polar or bool(request.co_channel))


def is_described(request: LinkRequest) -> bool:
    """Whether it gives channels or describes a station."""
    return DESCRIBING(request) != UNDESCRIBED


def conflict(one: str, other: str, why: Text) -> list[Fault]:
    """A fault for each of two fields."""
    message = Text("{one} and {other} do not go together. {why}", one=one, other=other, why=why)
    return [Fault(one, "conflict", message), Fault(other, "conflict", message)]


def _in_configuration(request: LinkRequest) -> Iterator[Fault]:
    working, spare = request.configuration
    hot_standby = request.protection == "hot_standby"
    if hot_standby and working != spare:
        yield Fault("protection", "invalid", Text("Hot standby protection needs a configuration of N+N, such as 1+1."))
    if working > 1 or (spare and not hot_standby):
        return
    if request.co_channel:
        yield from conflict("co_channel", "configuration", Text("Two polarisations need at least two signals."))
    elif request.cross_polar and hot_standby:
        yield Fault("cross_polar", "invalid", Text("1+1 hot standby has one signal, so it cannot be cross-polar."))
    elif request.cross_polar:
        yield Fault("cross_polar", "invalid", Text("A cross-polar configuration needs at least two radios."))


def _in_pairs(request: LinkRequest) -> Iterator[Fault]:
    for name, others in EXCLUDES.items():
        if getattr(request, name) is not None:
            for other in (other for other in others if getattr(request, other)):
                yield from conflict(name, other, Text("The first stands in for the second: give one of them."))
    for name, others in NEEDS.items():
        if getattr(request, name) is not None:
            for other in (other for other in others if getattr(request, other) is None):
                message = Text("{one} needs {other}.", one=name, other=other)
                yield from (Fault(other, "required", message), Fault(name, "incomplete", message))


def _in_stations(request: LinkRequest) -> Iterator[Fault]:
    if request.channels and not (request.channel_plan or request.channel_spacing_mhz):
        message = Text("{one} needs channel_plan or channel_spacing_mhz.", one="channels")
        yield from (Fault("channel_plan", "required", message), Fault("channels", "incomplete", message))
    if request.band_filter_loss_db is not None and not request.band_filters:
        yield from conflict("band_filter_loss_db", "band_filters", Text("The stations have no band filters."))
    sites = request.site("a"), request.site("b")
    if not any(site.is_modelled_indoors for site in sites):
        cause = "mounting_a" if sites[0].outdoor else "branching_loss_a_db"
        given = [name for name in INDOOR_PARTS if getattr(request, name) is not None]
        given += ["duplexer"] * (request.duplexer == "four_port")
        given += ["transmit_isolators"] * bool(request.transmit_isolators)
        for name in given:
            yield from conflict(name, cause, Text("Neither site has indoor branching to put this in."))
    for site in (site for site in sites if site.outdoor):
        if request.method == "textbook":
            why = Text("The textbook's count is for indoor stations only.")
            yield from conflict("method", request.field_for("mounting_{}", site.letter), why)
        if site.diversity_length_m is not None and request.configuration.working != request.configuration.spare:
            why = Text("Outdoors, the diversity antenna takes the second radio of each pair, so it needs N+N.")
            yield from conflict(request.field_for("diversity_length_{}_m", site.letter), "configuration", why)
