"""Refuses options that make no sense together, and fills in those that follow from others."""

from collections.abc import Iterator, Sequence
from operator import attrgetter

from calculations.design.options.polarisations import find_contradiction, list_polarisations, shares_a_channel
from calculations.design.request import OPTIONS, PORT_OPTIONS, FrequencyPair, LinkRequest, Method, SiteRequest
from feedline.faults import Fault, Refusal
from feedline.i18n.text import Text

# Each of these options stands in for the ones beside it, so they cannot be given together.
EXCLUDES = {
    "channel_plan": ("frequency_ghz", "return_frequency_ghz", "channel_bandwidth_mhz", "channel_spacing_mhz"),
    "frequency_pairs": (
        "frequency_ghz",
        "return_frequency_ghz",
        "channel_spacing_mhz",
        "channel_plan",
        "channels",
        "high_site",
    ),
    "filter_loss_db": ("filter",),
    "circulator_loss_db": ("circulator",),
}
# Each of these options is of no use without the ones beside it.
NEEDS = {
    "high_site": ("channel_plan",),
    "distance_km": ("antenna_gain_a_dbi", "transmit_power_dbm"),
    "antenna_gain_a_dbi": ("distance_km",),
    "antenna_gain_b_dbi": ("distance_km",),
    "receiver_threshold_dbm": ("distance_km",),
    "other_path_loss_db": ("distance_km",),
    "water_vapour_g_per_m3": ("distance_km",),
    "rain_rate_mm_per_h": ("distance_km",),
    "receiver_overload_dbm": ("distance_km",),
    "min_fade_margin_db": ("receiver_threshold_dbm",),
}
INDOOR_PARTS = ("filter", "circulator", "switch", "filter_loss_db", "band_filter_loss_db", "circulator_loss_db")
NO_RETURN_FREQUENCY = Text("A one-way link has no return frequency.")

_get_ports = attrgetter(*PORT_OPTIONS)
_get_describing_options = attrgetter(*(name for name, option in OPTIONS.items() if option.describes))
_NOTHING_DESCRIBED = _get_describing_options(LinkRequest())


def resolve_defaults(request: LinkRequest) -> LinkRequest:
    """The request with its method and polarisations decided. Raises a Refusal if its options contradict each other."""
    faults = [*_check_configuration(request), *_check_exclusions(request), *_check_needs(request)]
    if request.frequency_pairs or request.polarisation:
        faults += _check_polarisations(request)
    default_method: Method = "textbook"
    if is_described(request):
        faults += _check_described_link(request)
        default_method = "signal_path"
        if gives_a_port(request):
            faults += _check_ports(request)
            request = request._replace(terminations=True)
    if faults:
        raise Refusal(dict.fromkeys(faults))  # Each once: both sites can give the same fault.
    if request.frequency_pairs:
        request = _follow_stated_polarisations(request, request.frequency_pairs)
    cross_polar = request.cross_polar or bool(request.co_channel)
    return request._replace(method=request.method or default_method, cross_polar=cross_polar)


def _follow_stated_polarisations(request: LinkRequest, pairs: Sequence[FrequencyPair]) -> LinkRequest:
    if shares_a_channel(pairs):
        return request._replace(co_channel=True)
    if len(list_polarisations(pairs)) == 2:
        return request._replace(cross_polar=True)
    return request


def is_described(request: LinkRequest) -> bool:
    """Whether it gives channels or describes a station."""
    return _get_describing_options(request) != _NOTHING_DESCRIBED


def gives_a_port(request: LinkRequest) -> bool:
    return any(_get_ports(request))


def conflict(one: str, other: str, why: Text) -> list[Fault]:
    """A fault for each of two fields that do not go together."""
    message = Text("{one} and {other} do not go together. {why}", one=one, other=other, why=why)
    return [Fault(one, "conflict", message), Fault(other, "conflict", message)]


def _check_configuration(request: LinkRequest) -> Iterator[Fault]:
    configuration = request.configuration
    is_hot_standby = request.protection == "hot_standby"
    if is_hot_standby and configuration.working != configuration.spare:
        yield Fault("protection", "invalid", Text("Hot standby protection needs a configuration of N+N, such as 1+1."))

    if request.signal_count > 1:
        return
    if request.co_channel:
        yield from conflict("co_channel", "configuration", Text("Two polarisations need at least two signals."))
    elif request.cross_polar and is_hot_standby:
        yield Fault("cross_polar", "invalid", Text("1+1 hot standby has one signal, so it cannot be cross-polar."))
    elif request.cross_polar:
        yield Fault("cross_polar", "invalid", Text("A cross-polar configuration needs at least two radios."))


def _check_polarisations(request: LinkRequest) -> list[Fault]:
    cross_polar = request.cross_polar or None  # False is its default, so it may have been left out.
    found = find_contradiction(request.frequency_pairs or (), request.polarisation, cross_polar, request.co_channel)
    return conflict(*found) if found else []


def _check_exclusions(request: LinkRequest) -> Iterator[Fault]:
    for name, excluded in EXCLUDES.items():
        if getattr(request, name) is None:
            continue
        for other in excluded:
            if getattr(request, other):
                yield from conflict(name, other, Text("The first stands in for the second: give one of them."))


def _check_needs(request: LinkRequest) -> Iterator[Fault]:
    for name, needed in NEEDS.items():
        if getattr(request, name) is None:
            continue
        for other in needed:
            if getattr(request, other) is None:
                yield from _incomplete(name, other, Text("{one} needs {other}.", one=name, other=other))


def _incomplete(given: str, missing: str, message: Text) -> list[Fault]:
    return [Fault(missing, "required", message), Fault(given, "incomplete", message)]


def _check_described_link(request: LinkRequest) -> Iterator[Fault]:
    has_raster = request.channel_plan or request.channel_spacing_mhz
    if request.channels and not has_raster and not request.frequency_pairs:
        message = Text("{one} needs channel_plan or channel_spacing_mhz.", one="channels")
        yield from _incomplete("channels", "channel_plan", message)
    if request.one_way:
        yield from _check_one_way(request)
    if request.if_length_a_m or request.if_length_b_m:
        yield from _check_if_lengths(request)
    if request.band_filter_loss_db is not None and not request.band_filters:
        yield from conflict("band_filter_loss_db", "band_filters", Text("The stations have no band filters."))

    site_a = request.site("a")
    site_b = request.site("b")
    if not site_a.is_modelled_indoors and not site_b.is_modelled_indoors:
        yield from _check_no_indoor_options(request, site_a)
    for site in (site_a, site_b):
        if site.outdoor:
            yield from _check_outdoor_site(request, site)


def _check_ports(request: LinkRequest) -> list[Fault]:
    if request.terminations is not False:
        return []
    port = next(name for name in PORT_OPTIONS if getattr(request, name))
    return conflict(port, "terminations", Text("A port is of use only to a run with its terminations."))


def _check_if_lengths(request: LinkRequest) -> Iterator[Fault]:
    only_outdoors = Text("Only an outdoor radio has an IF cable.")
    if request.if_length_b_m and not request.site("b").outdoor:
        yield from conflict("if_length_b_m", request.field_for("mounting_{}", "b"), only_outdoors)
        return
    is_default_for_b = request.if_length_b_m is None and request.site("b").outdoor
    if request.if_length_a_m and not request.site("a").outdoor and not is_default_for_b:
        yield from conflict("if_length_a_m", "mounting_a", only_outdoors)
    elif not request.if_cable:
        given = "if_length_a_m" if request.if_length_a_m else "if_length_b_m"
        yield from _incomplete(given, "if_cable", Text("{one} needs {other}.", one=given, other="if_cable"))


def _check_one_way(request: LinkRequest) -> Iterator[Fault]:
    if request.return_frequency_ghz:
        yield from conflict("return_frequency_ghz", "one_way", NO_RETURN_FREQUENCY)
    if request.duplexer == "four_port":
        yield from conflict("duplexer", "one_way", Text("A one-way link has no duplexer."))
    if request.method == "textbook":
        yield from conflict("method", "one_way", Text("The textbook's count is for two-way stations only."))


def _check_no_indoor_options(request: LinkRequest, site_a: SiteRequest) -> Iterator[Fault]:
    given = [name for name in INDOOR_PARTS if getattr(request, name) is not None]
    if request.duplexer == "four_port":
        given.append("duplexer")
    if request.transmit_isolators:
        given.append("transmit_isolators")

    cause = "mounting_a" if site_a.outdoor else "branching_loss_a_db"
    for name in given:
        yield from conflict(name, cause, Text("Neither site has indoor branching to put this in."))


def _check_outdoor_site(request: LinkRequest, site: SiteRequest) -> Iterator[Fault]:
    if request.method == "textbook":
        why = Text("The textbook's count is for indoor stations only.")
        yield from conflict("method", request.field_for("mounting_{}", site.letter), why)
    if site.diversity_length_m is not None and request.configuration.working != request.configuration.spare:
        why = Text("Outdoors, the diversity antenna takes the second radio of each pair, so it needs N+N.")
        yield from conflict(request.field_for("diversity_length_{}_m", site.letter), "configuration", why)
