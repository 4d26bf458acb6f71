"""The warnings about a part's measurement, for whoever saves the part."""

from collections.abc import Iterator

import numpy as np

from catalog.documents import Document
from catalog.models import Measurement
from catalog.touchstone.components import ISOLATION, RETURN
from catalog.touchstone.curves import UsableMeasurement
from catalog.touchstone.measurements import usable
from catalog.validation import plausibility
from feedline.faults import Fault
from feedline.i18n.text import Text

SURE_LOSS_DB = 1.0  # Below this, two connectors are a tenth or more of the loss.
DISAGREEMENT = 1.25  # As a ratio of the measured and the stated loss, either way.
NOT_MEASURED = {
    ISOLATION: Text("The file does not measure the isolation, so the stated figure is used."),
    RETURN: Text("The file does not measure the return loss, so the stated figure is used."),
}


def measurement_warnings(part: Document, measurement: Measurement | None = None) -> Iterator[Fault]:
    """For the measurement that the document names, unless another is given. Any entry's document will do."""
    if measurement is None:
        if not part.get("touchstone"):
            return
        measurement = Measurement.objects.get(pk=part["touchstone"])
    found = usable(measurement, part)
    if found.cause:
        message = Text("{file} is not used. {cause}", file=found.file_name, cause=found.cause)
        yield Fault("touchstone", "measurement_not_used", message)
    for name in found.unmeasured:
        yield Fault("touchstone", "not_measured", NOT_MEASURED[name])
    if found.length_m:
        yield from _check_piece_length(found, found.length_m)
        yield from _compare_with_datasheet(found, part)


def _check_piece_length(found: UsableMeasurement, length_m: float) -> Iterator[Fault]:
    most_db = float(found.curves["attenuation_db_per_100m"].max()) * length_m / 100
    if most_db < SURE_LOSS_DB:
        message = Text(
            "The piece loses at most {loss:.2f} dB, so its connectors weigh on the result. A longer one is better.",
            loss=most_db,
        )
        yield Fault("touchstone", "short_piece", message)


def _compare_with_datasheet(found: UsableMeasurement, line: Document) -> Iterator[Fault]:
    """Warns of the highest datasheet point that the measurement disagrees with."""
    frequencies, attenuation = found.curves["frequency_ghz"], found.curves["attenuation_db_per_100m"]
    for stated in reversed(plausibility.loss_points(line).values()):
        if not found.low_ghz <= stated.frequency_ghz <= found.high_ghz:
            continue
        # The loss goes roughly with √f, so its square is interpolated.
        measured = float(np.sqrt(np.interp(stated.frequency_ghz, frequencies, attenuation**2)))
        if not 1 / DISAGREEMENT < measured / stated.loss < DISAGREEMENT:
            message = Text(
                "At {at:g} GHz the file gives {measured:.3g} dB/100 m, and the datasheet {stated:.3g}. "
                "Check the length that was measured.",
                at=stated.frequency_ghz,
                measured=measured,
                stated=stated.loss,
            )
            yield Fault("touchstone", "measurement_differs", message)
            return
