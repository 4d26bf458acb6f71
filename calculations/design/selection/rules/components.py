"""The rules for a filter and for a circulator."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.design.answers import Notice
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import Component
from calculations.design.selection.rules.checking import SLACK, Requirements, Rule
from calculations.design.selection.rules.common import (
    covers_the_channel,
    has_ports_for_the_channel,
    is_approved,
    is_current,
    refuse_port,
)
from feedline.i18n.text import Text
from feedline.rf.ports import Port, counterpart, mate

PASSBAND_UNSTATED = Notice("passband_unstated", Text("It states no passband."))


@dataclass(frozen=True, slots=True)
class ComponentRequirements(Requirements):
    neighbour: Carrier | None = None  # The nearest carrier that a filter must reflect.
    ports: Sequence[Port] = ()  # Of the branching at each site, as far as they are known.
    power_w: float = 0.0


def passes_the_channel(part: Component, carrier: Carrier, requirements: ComponentRequirements) -> Notice | None:
    if carrier.width_mhz is None:
        return None
    if part.passband_mhz is None:
        return PASSBAND_UNSTATED
    if part.passband_mhz >= carrier.width_mhz:
        return None
    message = Text(
        "Its passband is {own:g} MHz, under the channel's {least:g} MHz.",
        own=part.passband_mhz,
        least=carrier.width_mhz,
    )
    return Notice("passband", message)


def reflects_its_neighbour(part: Component, carrier: Carrier, requirements: ComponentRequirements) -> Notice | None:
    neighbour = requirements.neighbour
    if neighbour is None:
        return None
    if part.passband_mhz is None:
        return PASSBAND_UNSTATED
    distance_mhz = carrier.distance_mhz(neighbour)
    # At this distance, the edge of the passband just meets the edge of the neighbour's channel.
    least_distance_mhz = (part.passband_mhz + (neighbour.width_mhz or 0)) / 2
    if least_distance_mhz <= distance_mhz + SLACK:
        return None
    message = Text(
        "Its passband of {own:g} MHz would also take in the channel {distance:g} MHz away, at {at:.7g} MHz.",
        own=part.passband_mhz,
        at=neighbour.centre_ghz * 1000,
        distance=distance_mhz,
    )
    return Notice("selectivity", message)


def states_rejection_at_its_neighbour(
    part: Component, carrier: Carrier, requirements: ComponentRequirements
) -> Notice | None:
    """A filter that the request names is used all the same, with a warning."""
    neighbour = requirements.neighbour
    if neighbour is None or requirements.is_named or part.rejection_offset_mhz is None:
        return None
    distance_mhz = carrier.distance_mhz(neighbour)
    if distance_mhz >= part.rejection_offset_mhz:
        return None
    message = Text(
        "It states its rejection at ±{offset:g} MHz, and the channel at {at:.7g} MHz is only {distance:g} MHz away.",
        offset=part.rejection_offset_mhz,
        at=neighbour.centre_ghz * 1000,
        distance=distance_mhz,
    )
    return Notice("inside_rejection_offset", message)


def isolates_enough(part: Component, carrier: Carrier, requirements: ComponentRequirements) -> Notice | None:
    least_db = requirements.request.min_isolation_db
    if least_db is None:
        return None
    isolation_db = part.isolation(carrier.centre_ghz)
    if isolation_db is None:
        return Notice("isolation_unstated", Text("It states no isolation."))
    if isolation_db >= least_db - SLACK:
        return None
    message = Text("Its isolation is {own:.1f} dB, under the {least:g} dB asked for.", own=isolation_db, least=least_db)
    return Notice("isolation", message)


def rejects_enough(part: Component, carrier: Carrier, requirements: ComponentRequirements) -> Notice | None:
    least_db = requirements.request.min_rejection_db
    if least_db is None:
        return None
    if part.rejection_db is None:
        return Notice("rejection_unstated", Text("It states no rejection."))
    if part.rejection_db >= least_db:
        return None
    message = Text(
        "Its rejection is {own:g} dB, under the {least:g} dB asked for.", own=part.rejection_db, least=least_db
    )
    return Notice("rejection", message)


def has_the_stations_port(part: Component, carrier: Carrier, requirements: ComponentRequirements) -> Notice | None:
    """What is ordered to mate with the station's port must mate with this part."""
    if part.port is None:
        return None
    for port in requirements.ports:
        if not mate(part.port, counterpart(port)):
            return refuse_port(part.port, port)
    return None


def carries_the_power(part: Component, carrier: Carrier, requirements: ComponentRequirements) -> Notice | None:
    rating_w = part.average_power_w
    if rating_w is None or requirements.power_w <= rating_w * (1 + SLACK):
        return None
    message = Text("{power:.5g} W is over its rating of {rating:.5g} W.", power=requirements.power_w, rating=rating_w)
    return Notice("power_rating", message)


ComponentRule = Rule[Component, ComponentRequirements]
FILTER_RULES: list[ComponentRule] = [
    is_current,
    covers_the_channel,
    passes_the_channel,
    reflects_its_neighbour,
    states_rejection_at_its_neighbour,
    rejects_enough,
    has_the_stations_port,
    has_ports_for_the_channel,
    carries_the_power,
    is_approved,
]
CIRCULATOR_RULES: list[ComponentRule] = [
    is_current,
    covers_the_channel,
    isolates_enough,
    has_the_stations_port,
    has_ports_for_the_channel,
    carries_the_power,
    is_approved,
]
