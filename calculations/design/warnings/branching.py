"""What to know about a link's channels, filters and circulators."""

from collections.abc import Iterable, Iterator, Mapping

from calculations.design.answers import LossItem, Notice
from calculations.design.channels import Carrier, describe
from calculations.design.equipment import Equipment
from calculations.design.inventory.parts import Component, Figure
from calculations.design.request import DEFAULT_REFLECTION_LOSS_DB, OPTIONS, LinkRequest
from calculations.design.selection.choice import Choice
from calculations.design.selection.components import STAND_INS, Job, lack_of
from calculations.design.selection.rules import Duty, reason_against, reflects_its_neighbour
from calculations.design.station.paths import OTHER, Hop
from calculations.design.warnings import parts
from feedline.i18n.text import Text

SIGNAL_PATH_ONLY = ("band_filters", "compensated", "reflection_loss_db", "band_filter_loss_db", "transmit_isolators")
LIMIT_BEHIND = {"passband": "channel_bandwidth_mhz", "isolation": "min_isolation_db"}
TEXTBOOK_OMITS = Notice(
    "textbook_omits",
    Text("The textbook method counts no switch, coupler or OMT. The signal-path method gives this station's own loss."),
)
CHANNELS_NOT_CHECKED = Notice(
    "channels_not_checked",
    Text(
        "This configuration uses several channels, but the request does not say which. The parts are not checked "
        "against them, nor the filters for selectivity. Give a channel plan or a channel spacing before ordering."
    ),
)


def _estimated(job: Job, lack: str) -> Notice:
    message = Text(
        "{lack} Order to the specification in the bill. The loss of {loss:g} dB a pass is an estimate.",
        lack=lack,
        loss=STAND_INS[job].loss_db,
    )
    return Notice(f"{job}_estimated", message)


HOLES = {job: _estimated(job, lack_of(job, Text("this frequency"))) for job in STAND_INS}


def of_channels(choice: Choice) -> Iterator[Notice]:
    channels = choice.channels
    if not channels.listed and choice.request.frequencies_needed > 1:
        yield CHANNELS_NOT_CHECKED
    elif not channels.has_return and (channels.listed or (choice.request.terminations and choice.equipment.filters)):
        message = Text("No return frequency was given. B is taken to send on A's channels, which no real link does.")
        yield Notice("return_not_checked", message)
    if channels.listed and not channels.go[0].width_mhz:
        message = Text("No channel bandwidth was given, so the parts are checked at the channels' centres only.")
        yield Notice("edges_not_checked", message)


def of_filters(choice: Choice) -> Iterator[Notice]:
    request, filters = choice.request, choice.equipment.filters
    if request.filter and (others := [carrier for carrier, part in filters.items() if part.slug != request.filter]):
        name, where = choice.catalog.filters.by_slug[request.filter].name, describe(others)
        message = Text("{name} does not suit {where}, so another filter was sought.", name=name, where=where)
        yield Notice("return_filter", message)
    yield from _of_parts(request, "filter", filters)
    if choice.channels.listed:
        bands = choice.equipment.band_filters.items()
        arms = {choice.channels.band(sender, choice.hop.chains[chain]): part for (sender, chain), part in bands}
        yield from _of_parts(request, "band_filter", arms)


def of_circulator(choice: Choice) -> Iterator[Notice]:
    if circulator := choice.equipment.circulator:
        carriers = choice.channels.carriers if isinstance(circulator, Figure) else choice.channels.outermost
        yield from _of_parts(choice.request, "circulator", dict.fromkeys(carriers, circulator))


def _of_parts(request: LinkRequest, job: Job, chosen: Mapping[Carrier, Component | Figure]) -> Iterator[Notice]:
    lacking: dict[Carrier, Figure] = {}
    for carrier, part in chosen.items():
        if isinstance(part, Component):
            yield from parts.of_component(part, carrier.centre_ghz)
        elif not part.given:
            lacking[carrier] = part
    if not lacking:
        return
    first, stand_in = next(iter(lacking.items()))
    if not (first.number or first.width_mhz or request.return_frequency_ghz or stand_in.miss):
        yield HOLES[job]
        return
    message = _estimated(job, lack_of(job, describe(list(lacking)))).message
    for miss in {(miss.slug, miss.code): miss for part in reversed(lacking.values()) if (miss := part.miss)}.values():
        message = Text("{lack} “{name}” was passed over. {reason}", lack=message, name=miss.name, reason=miss.reason)
        if job != "band_filter" and getattr(request, LIMIT_BEHIND.get(miss.code.removesuffix("_unstated"), ""), None):
            message = Text("{lack} Your limit on this part is not met by anything listed here.", lack=message)
    yield Notice(f"{job}_estimated", message)


def of_rejection(choice: Choice) -> Iterator[Notice]:
    """Once for each filter, at the closest that it has to reject."""
    channels = choice.channels
    closest: dict[Component, tuple[float, Carrier, Carrier]] = {}
    for carrier, part in choice.equipment.filters.items():
        if not isinstance(part, Component):
            continue
        if other := channels.neighbours.get(carrier):
            pair = carrier.distance_mhz(other), carrier, other
            closest[part] = min(closest.get(part, pair), pair, key=lambda pair: pair[0])
        elif channels.has_return:
            opposite = channels.carrier(OTHER[carrier.sender], 1)
            yield from parts.of_spacing(part, carrier.distance_mhz(opposite))
            duty = Duty(choice.request, [carrier], neighbour=opposite)
            if part.passband_mhz and (reason := reason_against(part, [reflects_its_neighbour], duty)):
                yield Notice("selectivity", Text("{name}: {reason}", name=part.name, reason=reason.message))
    for part, (distance, carrier, other) in closest.items():
        if distance < (part.rejection_offset_mhz or 0):
            message = Text(
                "The filter for {own} must reject {other}, {distance:g} MHz away. That is inside the {offset:g} MHz "
                "at which {name} states its rejection, so none can be claimed.",
                own=carrier.describe(),
                other=other.describe(),
                distance=distance,
                offset=part.rejection_offset_mhz,
                name=part.name,
            )
            yield Notice("inside_rejection_offset", message)


def of_borrowed_band_filter(choice: Choice) -> Iterator[Notice]:
    each, part = choice.request.channel_bandwidth_mhz, choice.equipment.band_filters.get(("a", 0))
    if each and not choice.channels.listed and isinstance(part, Component):
        width = len(choice.hop.chains[0]) * each
        if width > (part.passband_mhz or width):
            message = Text(
                "The band filters must pass {width:g} MHz, which {name} does not. "
                "Their loss is taken from it all the same.",
                width=width,
                name=part.name,
            )
            yield Notice("band_filter_too_narrow", message)


def of_fittings(request: LinkRequest, hop: Hop, equipment: Equipment) -> Iterator[Notice]:
    if equipment.fittings:
        yield from (
            [TEXTBOOK_OMITS] if request.method == "textbook" else parts.of_accessories(equipment.fittings.values())
        )
    if request.cross_polar and "maker" in (hop.layout.a.build, hop.layout.b.build):
        message = Text("The maker's branching figure is taken to cover the OMT, which is not in that site's bill.")
        yield Notice("omt_not_counted", message)


def unused_options(request: LinkRequest, hop: Hop, equipment: Equipment) -> list[str]:
    unused = [
        role for role in ("coupler", "switch", "omt") if getattr(request, role) and role not in equipment.fittings
    ]
    if request.method == "textbook":
        unused += [name for name in SIGNAL_PATH_ONLY if getattr(request, name) not in (OPTIONS[name].default, None)]
        unused += ["duplexer"] * hop.layout.four_port
        unused += ["diversity_length_a_m"] * (hop.layout.a.diversity or hop.layout.b.diversity)
    elif request.band_filter_loss_db is not None and not hop.band_filtered:
        unused.append("band_filter_loss_db")
    if request.min_isolation_db is not None and not equipment.circulator:
        unused.append("min_isolation_db")
    return unused


def of_unused(names: list[str]) -> list[Notice]:
    """What the request sets to no effect is named, so that nobody takes it for counted."""
    if not names:
        return []
    message = Text("These options play no part in this design's loss: {names}.", names=", ".join(names))
    return [Notice("option_unused", message)]


def of_reflections(request: LinkRequest, items: Iterable[LossItem]) -> list[Notice]:
    """For answers that are read as bare figures. A link's summary and items already say this."""
    if request.reflection_loss_db is not None or not any(item.stage == "reflection" for item in items):
        return []
    message = f"No reflection_loss_db was given. The {DEFAULT_REFLECTION_LOSS_DB} dB of each reflection is an estimate."
    return [Notice("reflection_estimated", message)]
