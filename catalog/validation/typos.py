"""Figures that are more likely mistyped than true. They give warnings, never errors, on an import and on a save."""

from collections.abc import Iterator
from itertools import pairwise

from catalog.documents import Document
from catalog.models import COMPONENTS, LINES, Cable, ChannelPlan, Entry
from catalog.validation import plausibility, ratings, sizes
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.rf.attenuation import scale_by_skin_effect
from feedline.rf.mismatch import vswr_to_return_loss_db

HIGHEST_USUAL_LOSS_DB = 10
RETURN_LOSS_TOLERANCE_DB = 1  # Between the stated return loss and the one that the stated VSWR implies.
JUMP_FACTOR = 2.0  # Between a point's loss and what the point before it predicts.


def likely_typos(model: type[Entry], entry: Document) -> Iterator[Fault]:
    """The warnings for a valid document."""
    yield from _check_frequencies(entry)
    if model in COMPONENTS:
        yield from _check_insertion_loss(entry)
    yield from _check_return_loss(entry)
    if model is Cable and entry["size"]:
        yield from _check_size(entry)
    if model in LINES:
        yield from _check_attenuation(model, entry)
        yield from ratings.likely_typos(entry)
    if model is ChannelPlan:
        yield from _check_first_channel(entry)


def _likely_typo(field: str, message: str) -> Fault:
    return Fault(field, "likely_typo", message)


def _check_frequencies(entry: Document) -> Iterator[Fault]:
    for name in ("band_high_ghz", "max_frequency_ghz"):
        if (entry.get(name) or 0) > sizes.HIGHEST_USUAL_GHZ:
            yield _likely_typo(name, Text("{value:g} GHz is unusually high. Is it in MHz?", value=entry[name]))


def _check_insertion_loss(component: Document) -> Iterator[Fault]:
    loss_db = component["insertion_loss_db"]
    if loss_db > HIGHEST_USUAL_LOSS_DB:
        yield _likely_typo("insertion_loss_db", Text("{value:g} dB is an unusually high loss.", value=loss_db))


def _check_return_loss(entry: Document) -> Iterator[Fault]:
    vswr = entry.get("vswr")
    stated_db = entry.get("return_loss_db")
    if not vswr or not stated_db:
        return
    implied_db = vswr_to_return_loss_db(vswr)
    if implied_db is not None and abs(implied_db - stated_db) > RETURN_LOSS_TOLERANCE_DB:
        message = Text("A VSWR of {vswr:g} means a return loss of {due:.1f} dB.", vswr=vswr, due=implied_db)
        yield _likely_typo("return_loss_db", message)


def _check_first_channel(plan: Document) -> Iterator[Fault]:
    """A table's "first channel" may be that channel's frequency, and not its number."""
    first_channel = plan["first_channel"]
    if first_channel > 1 and abs(first_channel - plan["first_lower_mhz"]) <= plan["channel_width_mhz"]:
        message = Text("{value} looks like the first channel's frequency. Give its number.", value=first_channel)
        yield _likely_typo("first_channel", message)


def _check_size(cable: Document) -> Iterator[Fault]:
    size = cable["size"]
    width_mm = sizes.size_mm(cable)
    if width_mm is None:
        message = Text(
            "The size “{size}” cannot be read, so it is not used. Write it as 7/8, 1 5/8 or 12 mm.", size=size
        )
        yield Fault("size", "unreadable_size", message)
    elif sizes.assumed_metric_size_mm(cable):
        message = Text(
            "The size “{size}” has no unit. It is taken as {width:g} mm, since inches do not fit the other figures.",
            size=size,
            width=width_mm,
        )
        yield Fault("size", "assumed_unit", message)
    elif sizes.is_rated_above(cable, sizes.OVERMODED_MM_GHZ / width_mm):
        message = Text(
            "The size “{size}” means {width:.3g} mm, too wide for {rated:g} GHz.",
            size=size,
            width=width_mm,
            rated=cable["max_frequency_ghz"],
        )
        yield _likely_typo("size", message)


def _check_attenuation(model: type[Entry], line: Document) -> Iterator[Fault]:
    breaks = list(_breaks_in_curve(model, line))
    if breaks:
        yield from breaks
    elif unusual := _first_unusual_loss(line):
        yield unusual
    # A valid document can hold an impossible loss: one that was already stored, restored or imported from an export.
    if impossible := next(plausibility.impossible_losses(line), None):
        yield _likely_typo(f"attenuation[{impossible.row}]", impossible.reason)


def _breaks_in_curve(model: type[Entry], line: Document) -> Iterator[Fault]:
    """Points that do not follow from the point before."""
    points = plausibility.loss_points(line).values()
    for index, (low, high) in enumerate(pairwise(points), 1):
        values = {"name": line["name"], "low": low.frequency_ghz, "high": high.frequency_ghz}
        expected = low.loss
        if model is Cable:
            expected = scale_by_skin_effect(low.loss, low.frequency_ghz, high.frequency_ghz)
        if model is Cable and high.loss < low.loss:
            message = Text("The loss of {name} falls between {low:g} and {high:g} GHz. A cable's rises.", **values)
        elif not 1 / JUMP_FACTOR < high.loss / expected < JUMP_FACTOR:
            message = Text("The loss of {name} jumps between {low:g} and {high:g} GHz.", **values)
        else:
            continue
        yield _likely_typo(f"attenuation[{index}]", message)


def _first_unusual_loss(line: Document) -> Fault | None:
    """The first loss that is possible for the line's size, but rare."""
    for index, point in plausibility.loss_points(line).items():
        limits = plausibility.loss_limits(line, point.frequency_ghz)
        if limits is None or limits.is_usual(point.loss) or not limits.is_possible(point.loss):
            continue
        values = {"loss": point.loss, "at": point.frequency_ghz, "subject": limits.subject}
        if point.loss < limits.usual_least:
            message = Text(
                "{loss:.4g} dB/100 m at {at:g} GHz is unusually low for {subject}. Is it per 100 ft?", **values
            )
        else:
            message = Text("{loss:.4g} dB/100 m at {at:g} GHz is unusually high for {subject}.", **values)
        return _likely_typo(f"attenuation[{index}]", message)
    return None
