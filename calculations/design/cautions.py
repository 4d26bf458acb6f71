"""The warnings that go with an answer."""

from collections.abc import Iterable
from functools import cache

from calculations.design.answers import LossItem, Notice
from calculations.design.parts import Accessory, Component, Line, Part
from calculations.design.request import DEFAULT_REFLECTION_LOSS_DB, LinkRequest
from calculations.design.station import Layout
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
    found = discontinued(part)
    if (measured := part.measured) and not part.measured_at(frequency_ghz):
        if measured.low_ghz <= measured.high_ghz:
            message = Text(
                "The measurement of {name} holds for {low:.4g}–{high:.4g} GHz only. "
                "Elsewhere the datasheet figure is used.",
                name=part.name,
                low=measured.low_ghz,
                high=measured.high_ghz,
            )
        else:
            message = Text(
                "The measurement of {name} lies outside its band. The datasheet figure is used.", name=part.name
            )
        found.append(Notice("measurement_not_used", message))
    return found


def lack_of(role: str, frequency_ghz: float) -> Text:
    if role == "filter":
        return Text("No filter in the catalog suits this request at {at:g} GHz.", at=frequency_ghz)
    return Text("No circulator in the catalog suits this request at {at:g} GHz.", at=frequency_ghz)


@cache
def of_estimate(role: str, loss_db: float, limited: bool) -> Notice:
    if role == "filter":
        message = Text(
            "No filter in the catalog suits this request. The loss of {loss:g} dB for each is an estimate.",
            loss=loss_db,
        )
    else:
        message = Text(
            "No circulator in the catalog suits this request. The loss of {loss:g} dB a pass is an estimate.",
            loss=loss_db,
        )
    if limited:
        message = Text("{lack} Your limit on this part is not met by anything listed here.", lack=message)
    return Notice(f"{role}_estimated", message)


def of_reflections(request: LinkRequest, items: Iterable[LossItem]) -> list[Notice]:
    """For answers that are read as bare figures. A link's summary and items already say this."""
    if request.reflection_loss_db is not None or not any(item.stage == "reflection" for item in items):
        return []
    message = f"No reflection_loss_db was given. The {DEFAULT_REFLECTION_LOSS_DB} dB of each reflection is an estimate."
    return [Notice("reflection_estimated", message)]


def of_spacing(part: Component | None, spacing_mhz: float) -> list[Notice]:
    """Warns when a duplex spacing is too small for the filter's stated rejection."""
    if not (part and part.rejection_offset_mhz and round(spacing_mhz, 6) < part.rejection_offset_mhz):
        return []
    message = Text(
        "The duplex spacing of {spacing:g} MHz is inside the {offset:g} MHz at which {name} states its rejection. "
        "No rejection can be claimed.",
        spacing=spacing_mhz,
        offset=part.rejection_offset_mhz,
        name=part.name,
    )
    return [Notice("inside_rejection_offset", message)]


def of_accessories(parts: Iterable[Accessory]) -> list[Notice]:
    found = []
    for part in parts:
        found += discontinued(part)
        if part.estimated:
            found.append(Notice("accessory_estimated", Text("The loss of “{name}” is an estimate.", name=part.name)))
    return found


def of_options(request: LinkRequest, fittings: dict[str, Accessory]) -> list[Notice]:
    """Names what the request sets to no effect, so that nobody takes it for counted."""
    names = [role for role in ("coupler", "switch", "omt") if getattr(request, role) and role not in fittings]
    if request.method == "textbook":
        names += [name for name in SIGNAL_PATH_ONLY if getattr(request, name) != LinkRequest._field_defaults[name]]
    if not names:
        return []
    return [
        Notice(
            "option_unused", Text("These options play no part in this design's loss: {names}.", names=", ".join(names))
        )
    ]


def of_station(
    request: LinkRequest,
    layout: Layout,
    fittings: dict[str, Accessory],
    extras: list[Accessory],
    channel_filter: Component | None,
) -> list[Notice]:
    found = of_options(request, fittings)
    if fittings:
        found += [TEXTBOOK_OMITS] if request.method == "textbook" else of_accessories(fittings.values())
    if extras:
        found += of_accessories(extras)
    channels = 1 if layout.hot_standby else (layout.radios + 1) // 2 if layout.cross_polar else layout.radios
    width = channels * (request.channel_bandwidth_mhz or 0)
    if layout.band_filters and channel_filter and width > (channel_filter.passband_mhz or width):
        message = Text(
            "The band filters must pass {width:g} MHz, which {name} does not. "
            "Their loss is taken from it all the same.",
            width=width,
            name=channel_filter.name,
        )
        found.append(Notice("band_filter_too_narrow", message))
    return found
