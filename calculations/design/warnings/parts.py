"""Warnings about one part's figures, whichever calculation uses it."""

from collections.abc import Iterable, Iterator

from calculations.design.answers import Notice
from calculations.design.channels.carriers import MHZ_PLACES
from calculations.design.inventory.parts import Accessory, AssumedLoss, Component, Line, Part
from calculations.design.selection.rules.feeders import HIGH_POWER_W, check_power_rating
from feedline.i18n.text import Text

ASSUMED_BRAID = Notice(
    "braided",
    Text(
        "A braid's factor lies anywhere from 1.5 to 3, and 2.25 was assumed. Prefer a datasheet figure for this cable."
    ),
)
CURVE_NAMES = {"isolation_db": Text("isolation"), "return_loss_db": Text("return loss")}


def check_discontinued(part: Part) -> list[Notice]:
    if not part.discontinued:
        return []
    return [Notice("discontinued", Text("{name} is discontinued.", name=part.name))]


def check_line(line: Line, frequencies_ghz: Iterable[float]) -> list[Notice]:
    warnings = check_discontinued(line)
    if line.implausible:
        message = Text("Do not rely on the loss of {name}. {reason}", name=line.name, reason=line.implausible)
        warnings.append(Notice("implausible_loss", message))
    for frequency_ghz in frequencies_ghz:
        warnings += _check_measurement(line, frequency_ghz)
        if line.basis(frequency_ghz) == "estimate":
            warnings.append(_explain_estimate(line))
        if _is_near_cutoff(line, frequency_ghz):
            message = Text(
                "{name} is used close to its cutoff of {cutoff:.4g} GHz, where a higher mode can add loss.",
                name=line.name,
                cutoff=line.cutoff_ghz,
            )
            warnings.append(Notice("near_cutoff", message))
    if line.uncertain_braid:
        warnings.append(ASSUMED_BRAID)
    return warnings


def _is_near_cutoff(line: Line, frequency_ghz: float) -> bool:
    """Whether a cable is used above the frequency up to which it is picked, or above its cutoff."""
    if not line.is_cable or not line.cutoff_ghz:
        return False
    return frequency_ghz > min(line.high_ghz, line.cutoff_ghz)


def _explain_estimate(line: Line) -> Notice:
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


def check_power(line: Line, frequency_ghz: float, power_w: float) -> list[Notice]:
    reason = check_power_rating(line, frequency_ghz, power_w)
    if reason:
        return [Notice(reason.code, Text("{name}: {reason}", name=line.name, reason=reason.message))]
    if line.power or power_w <= HIGH_POWER_W:
        return []
    message = Text("{name} states no average power rating. Check it for {power:.5g} W.", name=line.name, power=power_w)
    return [Notice("power_unstated", message)]


def check_component(part: Component, frequency_ghz: float) -> list[Notice]:
    return check_discontinued(part) + _check_measurement(part, frequency_ghz)


def _check_measurement(part: Part, frequency_ghz: float) -> list[Notice]:
    """Says where a part has a Touchstone file, and yet a stated figure is used."""
    measured = part.measured
    if measured is None:
        return []
    if part.measured_at(frequency_ghz):
        return [_explain_missing_curve(part, measured.file_name, curve) for curve in measured.unmeasured]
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


def _explain_missing_curve(part: Part, file_name: str, curve: str) -> Notice:
    message = Text(
        "{file} does not measure the {figure} of {name}, so the stated figure is used.",
        file=file_name,
        figure=CURVE_NAMES[curve],
        name=part.name,
    )
    return Notice("not_measured", message)


def check_duplex_spacing(part: Component, spacing_mhz: float) -> list[Notice]:
    """Warns if a duplex spacing is too small for a filter's stated rejection."""
    if not part.rejection_offset_mhz or round(spacing_mhz, MHZ_PLACES) >= part.rejection_offset_mhz:
        return []
    message = Text(
        "The duplex spacing of {spacing:g} MHz is inside the {offset:g} MHz at which {name} states its rejection. "
        "No rejection can be claimed.",
        spacing=spacing_mhz,
        offset=part.rejection_offset_mhz,
        name=part.name,
    )
    return [Notice("inside_rejection_offset", message)]


def check_accessories(parts: Iterable[Accessory | AssumedLoss]) -> Iterator[Notice]:
    for part in parts:
        if isinstance(part, Accessory):
            yield from check_discontinued(part)
        if part.estimated:
            yield Notice("accessory_estimated", Text("The loss of “{name}” is an estimate.", name=part.name))
