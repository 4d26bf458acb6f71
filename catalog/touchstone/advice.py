"""What whoever saves a part should know of its measurement."""

from collections.abc import Iterator

import numpy as np

from catalog.documents import Document
from catalog.models import Measurement
from catalog.touchstone.components import ISOLATION, RETURN
from catalog.touchstone.curves import Usable
from catalog.touchstone.measurements import usable
from catalog.validation import plausibility
from feedline.faults import Fault
from feedline.i18n.text import Text

SURE_LOSS_DB = 1.0  # Below this, two connectors are a tenth or more of the loss.
DISAGREEMENT = 1.25
NOT_MEASURED = {
    ISOLATION: Text("The file does not measure the isolation, so the stated figure is used."),
    RETURN: Text("The file does not measure the return loss, so the stated figure is used."),
}


def warnings_of(part: Document, measurement: Measurement | None = None) -> Iterator[Fault]:
    """For the measurement that the document names, unless another is given. Any entry's document will do."""
    if measurement is None and not part.get("touchstone"):
        return
    found = usable(measurement or Measurement.objects.get(pk=part["touchstone"]), part)
    if found.cause:
        message = Text("{file} is not used. {cause}", file=found.file_name, cause=found.cause)
        yield Fault("touchstone", "measurement_not_used", message)
    yield from (Fault("touchstone", "not_measured", NOT_MEASURED[name]) for name in found.unmeasured)
    if found.length_m:
        yield from _of_line(found, found.length_m, part)


def _of_line(found: Usable, length_m: float, line: Document) -> Iterator[Fault]:
    frequencies, attenuation = found.curves["frequency_ghz"], found.curves["attenuation_db_per_100m"]
    if (most := float(attenuation.max()) * length_m / 100) < SURE_LOSS_DB:
        message = Text(
            "The piece loses at most {loss:.2f} dB, so its connectors weigh on the result. A longer one is better.",
            loss=most,
        )
        yield Fault("touchstone", "short_piece", message)
    for frequency, stated in reversed(plausibility.points_of(line).values()):
        measured = float(np.sqrt(np.interp(frequency, frequencies, attenuation**2)))
        if found.low_ghz <= frequency <= found.high_ghz and not 1 / DISAGREEMENT < measured / stated < DISAGREEMENT:
            message = Text(
                "At {at:g} GHz the file gives {measured:.3g} dB/100 m, and the datasheet {stated:.3g}. "
                "Check the length that was measured.",
                at=frequency,
                measured=measured,
                stated=stated,
            )
            yield Fault("touchstone", "measurement_differs", message)
            return
