"""The rules and reasons that several kinds of part share."""

from functools import lru_cache

from calculations.design.answers import Notice
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import Accessory, Component, Line, Part
from calculations.design.selection.rules.checking import Requirements
from feedline.i18n.text import Text
from feedline.rf.ports import Port, carries

DISCONTINUED = Notice("discontinued", Text("It is discontinued."))
NOT_APPROVED = Notice("not_approved", Text("It is not approved, and only approved parts are asked for."))
ESTIMATE_REFUSED = Notice("estimate", Text("Its loss is an estimate, and the request is strict."))


def is_current(part: Part, carrier: Carrier, requirements: Requirements) -> Notice | None:
    if part.discontinued and not requirements.is_named:
        return DISCONTINUED
    return None


def is_approved(part: Part, carrier: Carrier, requirements: Requirements) -> Notice | None:
    if requirements.request.approved_only and not part.approved and not requirements.is_named:
        return NOT_APPROVED
    return None


def covers_the_channel(part: Part, carrier: Carrier, requirements: Requirements) -> Notice | None:
    high_ghz = part.high_ghz
    if requirements.is_named and isinstance(part, Line):
        high_ghz = part.limit_ghz
    if part.low_ghz <= carrier.low_ghz and carrier.high_ghz <= high_ghz:
        return None
    return outside_band(part)


def has_ports_for_the_channel(
    part: Accessory | Component, carrier: Carrier, requirements: Requirements
) -> Notice | None:
    for port in part.ports:
        if not carries(port, carrier.low_ghz, carrier.high_ghz):
            return Notice("port", Text("Its port, {port}, is not used at this frequency.", port=str(port)))
    return None


def refuse_port(own: Port, stations: Port) -> Notice:
    return Notice("port", Text("Its port is {own}, and the station's is {port}.", own=str(own), port=str(stations)))


@lru_cache(maxsize=1024)  # The same few near misses are named in answer after answer.
def outside_band(part: Part) -> Notice:
    """The reason against a part whose band misses a frequency."""
    if not isinstance(part, Line) or part.low_ghz:
        message = Text("Its band is {low:g}–{high:g} GHz.", low=part.low_ghz, high=part.high_ghz)
    elif part.high_ghz == part.limit_ghz:
        message = Text("It is rated up to {high:g} GHz.", high=part.high_ghz)
    else:
        message = Text(
            "It is picked up to {high:.4g} GHz, which is 0.9 × its cutoff of {cutoff:.4g} GHz.",
            high=part.high_ghz,
            cutoff=part.limit_ghz,
        )
    return Notice("outside_band", message)
