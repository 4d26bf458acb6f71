"""Fills in the options that a request leaves to its practice."""

from calculations.design.inventory.practice import Practice
from calculations.design.options.conflicts import NEEDS, gives_a_port, is_described
from calculations.design.request import LinkRequest, Unstated

LIMITS_ON_THE_FEEDER = ("feeder_manufacturer", "impedance_ohm", "min_return_loss_db")
ABOUT_THE_IF_CABLE = ("if_cable", "if_frequency_mhz", "max_if_loss_db")


def apply_practice(request: LinkRequest, practice: Practice) -> LinkRequest:
    """A practice serves many kinds of link, so a default that this one has no use for is left out."""
    defaults = {}
    for name, value in practice.defaults.items():
        own = getattr(request, name)
        is_left_out = own is None or isinstance(own, Unstated)
        if is_left_out and _is_of_use(request, name, value):
            defaults[name] = value
    if not defaults.get("gases", request.gases):
        defaults.pop("water_vapour_g_per_m3", None)
    return request._replace(**defaults)  # type: ignore[arg-type]


def _is_of_use(request: LinkRequest, name: str, value: object) -> bool:
    if name in NEEDS:
        return all(getattr(request, needed) is not None for needed in NEEDS[name])
    if name == "gases":
        return request.distance_km is not None
    if name in LIMITS_ON_THE_FEEDER:  # A feeder that the request names overrides them.
        return not request.feeder and not request.feeder_b
    if name in ABOUT_THE_IF_CABLE:
        return bool(request.if_length_m("a") or request.if_length_m("b"))
    if name == "method" and value == "textbook":
        return not is_described(request._replace(practice=None))
    if name == "terminations" and not value:
        return not gives_a_port(request)
    return True
