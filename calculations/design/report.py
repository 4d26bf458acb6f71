"""A priced direction as the answer gives it."""

from calculations.design.answers import ChosenParts, LinkBudget, StationPath
from calculations.design.budget import Budget, PricedPath
from calculations.design.equipment import Equipment
from calculations.design.inventory.parts import Component, Line
from calculations.design.request import LinkRequest
from calculations.design.station.paths import Leg
from feedline.i18n.text import Text


def link_budget(request: LinkRequest, equipment: Equipment, budget: Budget) -> LinkBudget:
    worst, power = budget.worst, request.transmit_power_dbm
    items = worst.items()
    return LinkBudget(
        frequency_ghz=worst.carrier.centre_ghz,
        total_loss_db=worst.losses.total_db,
        feeder_loss_db=worst.losses.feeder_db,
        branching_loss_db=worst.losses.branching_db,
        accessory_loss_db=worst.losses.accessory_db,
        antenna_power_dbm=None if power is None else power - worst.ends[0].total_db,
        parts=_chosen_parts(request, equipment, worst),
        items=items,
        paths=[_station_path(request, one) for one in budget.paths] if request.method == "signal_path" else [],
        estimated_loss_db=sum((item.loss_db for item in items if item.basis == "estimate"), 0.0),
        level=budget.weakest.level if worst.level else None,
    )


def feeders_of(request: LinkRequest, equipment: Equipment) -> tuple[Line | None, Line | None]:
    """The link's feeder, and the one at B if the request named another."""
    at_a, at_b = equipment.feeders.values()
    return (at_a, at_b) if request.feeder_b else (at_a or at_b, None)


def _chosen_parts(request: LinkRequest, equipment: Equipment, worst: PricedPath) -> ChosenParts:
    frequency = worst.carrier.centre_ghz
    feeder, feeder_b = feeders_of(request, equipment)
    channel_filter, circulator = equipment.filters.get(worst.carrier), equipment.circulator
    parts = ChosenParts(
        feeder=feeder.describe(frequency, request.temperature_c) if feeder else None,
        filter=channel_filter.describe(frequency) if isinstance(channel_filter, Component) else None,
        circulator=circulator.describe(frequency) if isinstance(circulator, Component) else None,
    )
    if request.feeder_b:
        parts.feeder_b = feeder_b.describe(frequency, request.temperature_c) if feeder_b else None
    return parts


def _station_path(request: LinkRequest, priced: PricedPath) -> StationPath:
    path = priced.path
    at_a, at_b = priced.ends if path.sending.site == "a" else priced.ends[::-1]
    return StationPath(
        name=name_of(request, priced),
        standby=not path.carries_traffic,
        polarization="VH"[path.radio.chain] if request.cross_polar else None,
        site_a_loss_db=at_a.branching_db,
        site_b_loss_db=at_b.branching_db,
        branching_loss_db=priced.losses.branching_db,
        total_loss_db=priced.losses.total_db,
        channel=priced.carrier.number,
        frequency_ghz=priced.carrier.centre_ghz or None,
        diversity=path.sending.radio.diversity or path.receiving.radio.diversity,
        level=priced.level,
    )


def name_of(request: LinkRequest, priced: PricedPath) -> Text:
    path, (working, _) = priced.path, request.configuration
    if (spare := path.radio.signal - working) > 0:
        name = Text("Protection {number}", number=spare)
    elif request.co_channel and priced.carrier.number:
        name = Text("Channel {number} {side}", number=priced.carrier.number, side="VH"[path.radio.chain])
    else:
        name = Text("Channel {number}", number=priced.carrier.number or path.radio.signal)
    lone_pair = request.protection == "hot_standby" and working == 1
    if path.carries_traffic:
        return Text("Main") if lone_pair else name
    ends = [end for leg in (path.sending, path.receiving) if (end := _how_spare(leg))]
    if all(leg.radio.standby and not leg.radio.diversity for leg in (path.sending, path.receiving)):
        ends = [Text("Standby")]
    name, *more = ends if lone_pair else [name, *ends]
    for end in more:
        name = Text("{name} · {more}", name=name, more=end)
    return name


def _how_spare(leg: Leg) -> Text | None:
    if leg.radio.diversity:
        return Text("Diversity at {site}", site=leg.site.upper())
    return Text("Standby at {site}", site=leg.site.upper()) if leg.radio.standby else None
