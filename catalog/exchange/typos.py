"""Figures that are possible but more likely mistyped. They give warnings, never errors."""

import math
from collections.abc import Iterator
from itertools import pairwise

from catalog.documents import Document
from catalog.models import COMPONENTS, Cable, Entry
from feedline.faults import Fault
from feedline.text import Text

HIGHEST_USUAL_GHZ = 110
HIGHEST_USUAL_LOSS_DB = 10
JUMP = 2.0


def suspects(model: type[Entry], entry: Document) -> Iterator[Fault]:
    def suspect(name: str, message: str) -> Fault:
        return Fault(name, "likely_typo", message)

    for name in ("band_high_ghz", "max_frequency_ghz"):
        if (entry.get(name) or 0) > HIGHEST_USUAL_GHZ:
            yield suspect(name, Text("{value:g} GHz is unusually high. Is it in MHz?", value=entry[name]))
    if model in COMPONENTS and entry["insertion_loss_db"] > HIGHEST_USUAL_LOSS_DB:
        yield suspect(
            "insertion_loss_db", Text("{value:g} dB is an unusually high loss.", value=entry["insertion_loss_db"])
        )
    vswr, return_loss = entry.get("vswr"), entry.get("return_loss_db")
    if vswr and vswr > 1 and return_loss and abs((due := 20 * math.log10((vswr + 1) / (vswr - 1))) - return_loss) > 1:
        message = Text("A VSWR of {vswr:g} means a return loss of {due:.1f} dB.", vswr=vswr, due=due)
        yield suspect("return_loss_db", message)
    points = [(point["frequency_ghz"], point["attenuation_db_per_100m"]) for point in entry.get("attenuation", [])]
    for index, ((low, low_loss), (high, high_loss)) in enumerate(pairwise(points), 1):
        values = {"name": entry["name"], "low": low, "high": high}
        expected = low_loss * math.sqrt(high / low) if model is Cable else low_loss
        if model is Cable and high_loss < low_loss:
            message = Text("The loss of {name} falls between {low:g} and {high:g} GHz. A cable's rises.", **values)
        elif not 1 / JUMP < high_loss / expected < JUMP:
            message = Text("The loss of {name} jumps between {low:g} and {high:g} GHz.", **values)
        else:
            continue
        yield suspect(f"attenuation[{index}]", message)
