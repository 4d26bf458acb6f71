"""The warnings that go with an answer."""

from collections.abc import Iterable, Iterator

from calculations.design.answers import LossItem, Notice
from calculations.design.channels import Channels
from calculations.design.equipment import Equipment
from calculations.design.parts import Accessory, Component, Figure, Line, Part
from calculations.design.request import DEFAULT_REFLECTION_LOSS_DB, OPTIONS, LinkRequest
from calculations.design.station.wiring import Layout
from feedline.text import Text

SIGNAL_PATH_ONLY = ("band_filters", "compensated", "reflection_loss_db")
BRAID = Notice(
    "braided",
    Text(
        "A braid's factor lies anywhere from 1.5 to 3, and 2.25 was assumed. Prefer a datasheet figure for this cable."
    ),
)
TEXTBOOK_OMITS = Notice(
    "textbook_omits",
    Text("The textbook method counts no switch, coupler or OMT. The signal-path method gives this station's own loss."),
)


def notices_of(request: LinkRequest, channels: Channels, layout: Layout, equipment: Equipment) -> list[Notice]:
    found = of_feeder(equipment.feeder, request.frequencies) if equipment.feeder else []
    for carrier, part in equipment.filters.items():
        if request.filter and part.slug != request.filter:
            name = equipment.filters[channels.carriers[0]].name
            message = Text("{name} does not suit the return frequency, so another filter was sought.", name=name)
            found.append(Notice("return_filter", message))
        found += _of_choice("filter", part, carrier.centre_ghz, request.channel_bandwidth_mhz)
        found += _of_choice("circulator", equipment.circulator, carrier.centre_ghz, request.min_isolation_db)
    if back := request.return_frequency_ghz:
        for part in equipment.filters.values():
            found += of_spacing(part, abs(back - request.frequency_ghz) * 1000) if isinstance(part, Component) else []
    return list(dict.fromkeys([*found, *of_station(request, layout, equipment)]))


def discontinued(part: Part) -> list[Notice]:
    return [Notice("discontinued", Text("{name} is discontinued.", name=part.name))] if part.discontinued else []


def of_feeder(line: Line, frequencies: Iterable[float]) -> list[Notice]:
    assert line.curve
    found = discontinued(line)
    points, cutoff = line.curve.frequencies, line.cutoff_ghz
    for frequency in frequencies:
        if points and not points[0] <= frequency <= points[-1]:
            message = Text(
                "The datasheet of {name} covers {low:g}–{high:g} GHz. Outside that its loss is an estimate.",
                name=line.name,
                low=points[0],
                high=points[-1],
            )
            found.append(Notice("extrapolated", message))
        if cutoff and not line.low_ghz and frequency > min(line.high_ghz, cutoff):
            message = Text(
                "{name} is used close to its cutoff of {cutoff:.4g} GHz, where a higher mode can add loss.",
                name=line.name,
                cutoff=cutoff,
            )
            found.append(Notice("near_cutoff", message))
    return [*found, BRAID] if line.uncertain_braid else found


def of_component(part: Component, frequency_ghz: float) -> list[Notice]:
    if not (measured := part.measured) or part.measured_at(frequency_ghz):
        return discontinued(part)
    message = Text(
        "The measurement of {name} holds for {low:.4g}–{high:.4g} GHz only. Elsewhere the datasheet figure is used.",
        name=part.name,
        low=measured.low_ghz,
        high=measured.high_ghz,
    )
    if measured.cause:
        message = Text("The measurement of {name} is not used. {cause}", name=part.name, cause=measured.cause)
    return [*discontinued(part), Notice("measurement_not_used", message)]


def _of_choice(role: str, part: Component | Figure, frequency_ghz: float, limit: float | None) -> list[Notice]:
    if isinstance(part, Component):
        return of_component(part, frequency_ghz)
    if role == "filter":
        message = Text(
            "No filter in the catalog suits this request. The loss of {loss:g} dB for each is an estimate.",
            loss=part.loss_db,
        )
    else:
        message = Text(
            "No circulator in the catalog suits this request. The loss of {loss:g} dB a pass is an estimate.",
            loss=part.loss_db,
        )
    if limit is not None:
        message = Text("{lack} Your limit on this part is not met by anything listed here.", lack=message)
    return [Notice(f"{role}_estimated", message)]


def of_reflections(request: LinkRequest, items: Iterable[LossItem]) -> list[Notice]:
    """For answers that are read as bare figures. A link's summary and items already say this."""
    if request.reflection_loss_db is not None or not any(item.stage == "reflection" for item in items):
        return []
    message = f"No reflection_loss_db was given. The {DEFAULT_REFLECTION_LOSS_DB} dB of each reflection is an estimate."
    return [Notice("reflection_estimated", message)]


def of_spacing(part: Component, spacing_mhz: float) -> list[Notice]:
    """Warns when a duplex spacing is too small for the filter's stated rejection."""
    if not (part.rejection_offset_mhz and round(spacing_mhz, 6) < part.rejection_offset_mhz):
        return []
    message = Text(
        "The duplex spacing of {spacing:g} MHz is inside the {offset:g} MHz at which {name} states its rejection. "
        "No rejection can be claimed.",
        spacing=spacing_mhz,
        offset=part.rejection_offset_mhz,
        name=part.name,
    )
    return [Notice("inside_rejection_offset", message)]


def _of_accessories(parts: Iterable[Accessory | Figure]) -> Iterator[Notice]:
    for part in parts:
        yield from discontinued(part) if isinstance(part, Accessory) else []
        if isinstance(part, Figure) or part.estimated:
            yield Notice("accessory_estimated", Text("The loss of “{name}” is an estimate.", name=part.name))


def of_station(request: LinkRequest, layout: Layout, equipment: Equipment) -> Iterator[Notice]:
    # What the request sets to no effect is named, so that nobody takes it for counted.
    unused = [
        role for role in ("coupler", "switch", "omt") if getattr(request, role) and role not in equipment.fittings
    ]
    if request.method == "textbook":
        unused += [name for name in SIGNAL_PATH_ONLY if getattr(request, name) != OPTIONS[name].default]
    if unused:
        message = Text("These options play no part in this design's loss: {names}.", names=", ".join(unused))
        yield Notice("option_unused", message)
    if equipment.fittings:
        yield from [TEXTBOOK_OMITS] if request.method == "textbook" else _of_accessories(equipment.fittings.values())
    yield from _of_accessories(part for part, _ in equipment.extras)
    part = next(iter(equipment.filters.values()))
    if layout.band_filters and request.channel_bandwidth_mhz and isinstance(part, Component):
        width = len(layout.chains[0]) * request.channel_bandwidth_mhz
        if width > (part.passband_mhz or width):
            message = Text(
                "The band filters must pass {width:g} MHz, which {name} does not. "
                "Their loss is taken from it all the same.",
                width=width,
                name=part.name,
            )
            yield Notice("band_filter_too_narrow", message)
