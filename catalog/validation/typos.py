"""Figures that are more likely mistyped than true. They give warnings, never errors, on an import and on a save."""

import math
from collections.abc import Iterator
from itertools import pairwise

from catalog.documents import Document
from catalog.models import COMPONENTS, LINES, Cable, Entry
from catalog.validation import plausibility
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.rf.cable_sizes import nominal_mm

HIGHEST_USUAL_GHZ = 110
HIGHEST_USUAL_LOSS_DB = 10
JUMP = 2.0
OVERMODED = 3.0  # A cable rated this far above the cutoff of its size does not have that size.


def suspects(model: type[Entry], entry: Document) -> Iterator[Fault]:
    """The warnings for a valid document."""
    for name in ("band_high_ghz", "max_frequency_ghz"):
        if (entry.get(name) or 0) > HIGHEST_USUAL_GHZ:
            yield _suspect(name, Text("{value:g} GHz is unusually high. Is it in MHz?", value=entry[name]))
    if model in COMPONENTS and entry["insertion_loss_db"] > HIGHEST_USUAL_LOSS_DB:
        yield _suspect(
            "insertion_loss_db", Text("{value:g} dB is an unusually high loss.", value=entry["insertion_loss_db"])
        )
    vswr, return_loss = entry.get("vswr"), entry.get("return_loss_db")
    if vswr and vswr > 1 and return_loss and abs((due := 20 * math.log10((vswr + 1) / (vswr - 1))) - return_loss) > 1:
        message = Text("A VSWR of {vswr:g} means a return loss of {due:.1f} dB.", vswr=vswr, due=due)
        yield _suspect("return_loss_db", message)
    if model is Cable and entry["size"]:
        yield from _size(entry)
    if model in LINES:
        yield from list(_breaks(model, entry)) or _unusual(entry)
        for index, _, reason in list(plausibility.objections(entry))[:1]:
            yield _suspect(f"attenuation[{index}]", reason)


def _suspect(name: str, message: str) -> Fault:
    return Fault(name, "likely_typo", message)


def _size(cable: Document) -> Iterator[Fault]:
    size, rated = cable["size"], cable["max_frequency_ghz"]
    if (width := nominal_mm(size)) is None:
        message = Text(
            "The size “{size}” cannot be read, so it is not used. Write it as 7/8, 1 5/8 or 12 mm.", size=size
        )
        yield Fault("size", "unreadable_size", message)
    elif rated and rated <= HIGHEST_USUAL_GHZ and rated > OVERMODED * plausibility.WIDEST_MM_GHZ / width:
        message = Text(
            "The size “{size}” means {width:.3g} mm, too wide for {rated:g} GHz. Without a unit it is in inches.",
            size=size,
            width=width,
            rated=rated,
        )
        yield _suspect("size", message)


def _breaks(model: type[Entry], line: Document) -> Iterator[Fault]:
    """Points that do not follow from their neighbours."""
    for index, ((low, low_loss), (high, high_loss)) in enumerate(pairwise(plausibility.points_of(line).values()), 1):
        values = {"name": line["name"], "low": low, "high": high}
        expected = low_loss * math.sqrt(high / low) if model is Cable else low_loss
        if model is Cable and high_loss < low_loss:
            message = Text("The loss of {name} falls between {low:g} and {high:g} GHz. A cable's rises.", **values)
        elif not 1 / JUMP < high_loss / expected < JUMP:
            message = Text("The loss of {name} jumps between {low:g} and {high:g} GHz.", **values)
        else:
            continue
        yield _suspect(f"attenuation[{index}]", message)


def _unusual(line: Document) -> Iterator[Fault]:
    """The first loss that is possible for the line's size, but rare."""
    for index, (frequency, loss) in plausibility.points_of(line).items():
        limits = plausibility.allowed(line, frequency)
        if not limits or limits.usual_least <= loss <= limits.usual_most or not limits.least <= loss <= limits.most:
            continue
        values = {"loss": loss, "at": frequency, "subject": limits.subject}
        if loss < limits.usual_least:
            message = Text(
                "{loss:.4g} dB/100 m at {at:g} GHz is unusually low for {subject}. Is it per 100 ft?", **values
            )
        else:
            message = Text("{loss:.4g} dB/100 m at {at:g} GHz is unusually high for {subject}.", **values)
        yield _suspect(f"attenuation[{index}]", message)
        return
