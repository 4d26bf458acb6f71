"""What to know about one part's figures, whichever calculation uses it."""

from collections.abc import Iterable, Iterator

from calculations.design.answers import Notice
from calculations.design.inventory.parts import Accessory, Component, Figure, Line, Part
from calculations.design.selection.rules import over_rating
from feedline.i18n.text import Text

UNSTATED_POWER_W = 50.0  # Our own threshold: thin cables are rated about this low.
BRAID = Notice(
    "braided",
    Text(
        "A braid's factor lies anywhere from 1.5 to 3, and 2.25 was assumed. Prefer a datasheet figure for this cable."
    ),
)
CURVES = {"isolation_db": Text("isolation"), "return_loss_db": Text("return loss")}


def discontinued(part: Part) -> list[Notice]:
    return [Notice("discontinued", Text("{name} is discontinued.", name=part.name))] if part.discontinued else []


def of_feeder(line: Line, frequencies: Iterable[float]) -> list[Notice]:
    found = discontinued(line)
    if line.implausible:
        message = Text("Do not rely on the loss of {name}. {reason}", name=line.name, reason=line.implausible)
        found.append(Notice("implausible_loss", message))
    for frequency in frequencies:
        found += _of_measurement(line, frequency)
        if line.basis(frequency) == "estimate":
            found.append(_why_estimated(line))
        if (cutoff := line.cutoff_ghz) and not line.low_ghz and frequency > min(line.high_ghz, cutoff):
            message = Text(
                "{name} is used close to its cutoff of {cutoff:.4g} GHz, where a higher mode can add loss.",
                name=line.name,
                cutoff=cutoff,
            )
            found.append(Notice("near_cutoff", message))
    return [*found, BRAID] if line.uncertain_braid else found


def _why_estimated(line: Line) -> Notice:
    if line.estimated or not line.stated:
        message = Text("The loss of {name} is an estimate, not a published figure. Ask its maker.", name=line.name)
        return Notice("feeder_estimated", message)
    message = Text(
        "The datasheet of {name} covers {low:g}–{high:g} GHz. Outside that its loss is an estimate.",
        name=line.name,
        low=line.stated.frequencies[0],
        high=line.stated.frequencies[-1],
    )
    return Notice("extrapolated", message)


def of_power(line: Line, frequency_ghz: float, power_w: float) -> list[Notice]:
    if reason := over_rating(line, frequency_ghz, power_w):
        return [Notice(reason.code, Text("{name}: {reason}", name=line.name, reason=reason.message))]
    if line.power or power_w <= UNSTATED_POWER_W:
        return []
    message = Text("{name} states no average power rating. Check it for {power:.5g} W.", name=line.name, power=power_w)
    return [Notice("power_unstated", message)]


def of_component(part: Component, frequency_ghz: float) -> list[Notice]:
    return discontinued(part) + _of_measurement(part, frequency_ghz)


def _of_measurement(part: Part, frequency_ghz: float) -> list[Notice]:
    if not (measured := part.measured):
        return []
    if part.measured_at(frequency_ghz):
        return [
            Notice(
                "not_measured",
                Text(
                    "{file} does not measure the {figure} of {name}, so the stated figure is used.",
                    file=measured.file_name,
                    figure=CURVES[curve],
                    name=part.name,
                ),
            )
            for curve in measured.unmeasured
        ]
    if measured.cause:
        message = Text("The measurement of {name} is not used. {cause}", name=part.name, cause=measured.cause)
    else:
        message = Text(
            "The measurement of {name} holds for {low:.4g}–{high:.4g} GHz only. "
            "Elsewhere the datasheet figure is used.",
            name=part.name,
            low=measured.low_ghz,
            high=measured.high_ghz,
        )
    return [Notice("measurement_not_used", message)]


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


def of_accessories(parts: Iterable[Accessory | Figure]) -> Iterator[Notice]:
    for part in parts:
        yield from discontinued(part) if isinstance(part, Accessory) else []
        if isinstance(part, Figure) or part.estimated:
            yield Notice("accessory_estimated", Text("The loss of “{name}” is an estimate.", name=part.name))
