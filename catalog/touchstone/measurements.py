"""A file as the measurement of a part: reading it, storing it, and finding where it holds."""

import hashlib
from typing import Any

import numpy as np
import orjson

from catalog.documents import Document
from catalog.models import LINES, Circulator, Measurement, Part
from catalog.touchstone import components, curves, lines, ports, reader
from catalog.touchstone.curves import Curves, Usable, refuse
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten

EDITION = 2  # Of the stored curves. The first has no such key, and says nothing of gain or of the ports.
AMPLIFIER_DB = 3.0


def measure(
    model: type[Part], part: Document, content: bytes, file_name: str, length_m: float | None = None
) -> Measurement:
    """The unsaved measurement that a file gives a part, or a refusal with the cause. A line needs `length_m`."""
    measurement = _read(model, content, file_name, length_m)
    if components.ISOLATION in _judge(measurement, part).unmeasured:
        message = Text(
            "The reverse direction was not measured: it is written as 0 or −200 dB, as a one-path analyser does. "
            "Without it nothing shows that this is a circulator. Measure both directions."
        )
        raise refuse("not_measured", message)
    return measurement


def restore(model: type[Part], content: bytes, file_name: str, length_m: float | None = None) -> Measurement:
    """The measurement in an exported file, refused only if it could be no such part's at any frequency.

    The part may have been edited since the upload. `usable` keeps the curves from where they do not hold.
    """
    measurement = _read(model, content, file_name, length_m)
    stored = _arrays(measurement)
    span = float(stored["frequency_ghz"][0]), float(stored["frequency_ghz"][-1])
    if "gain_db" in stored and np.median(stored["gain_db"]) > AMPLIFIER_DB and model not in LINES:
        curves.check_passive(stored, span)
    if model is Circulator and stored[components.INSERTION].min() < curves.UNMEASURED_DB:
        components.check_one_way(stored, span)
    return measurement


def usable(measurement: Measurement, part: Document) -> Usable:
    """What a stored measurement says of a part as it is now, and where."""
    try:
        return _judge(measurement, part)
    except Refusal as refusal:
        return Usable(measurement.file_name, cause=refusal.faults[0].message)


def attach(part: Any, measurement: Measurement | None) -> None:
    """Gives a part its measurement, or takes it away. Call it inside `editing`."""
    if measurement:
        Measurement.objects.bulk_create([measurement], ignore_conflicts=True)
    part.touchstone = measurement
    part.save(update_fields=["touchstone"])


def _read(model: type[Part], content: bytes, file_name: str, length_m: float | None) -> Measurement:
    if model in LINES:
        _check_length(length_m)
    file_name = shorten(file_name.replace("\\", "/").rpartition("/")[2][-200:], 200)
    frequencies, s, imbalance = reader.read(content, file_name, (2, 3) if model is Circulator else (2,))
    component_curves = components.circulator_curves if model is Circulator else components.filter_curves
    found = {"frequency_ghz": frequencies} | (lines.line_curves(s) if model in LINES else component_curves(s))
    if (gain := curves.gain_db(s)).max() > curves.GAIN_TOLERANCE_DB:
        found["gain_db"] = gain
    if imbalance.max() > curves.IMPEDANCE_TOLERANCE:
        found["port_imbalance"] = imbalance
    facts = {"edition": EDITION, "ports": s.shape[1]} | ({"length_m": length_m} if model in LINES else {})
    digest = hashlib.sha256(orjson.dumps([model.family, file_name, facts]) + content).hexdigest()
    return Measurement(digest, file_name, content, {name: values.tolist() for name, values in found.items()} | facts)


def _check_length(length_m: float | None) -> None:
    least, most = lines.LENGTH_M
    if length_m is None or not least <= length_m <= most:
        message = Text("Give the length that was measured, from {least:g} to {most:g} m.", least=least, most=most)
        raise Refusal.of("length_m", "required" if length_m is None else "invalid", message)


def _arrays(measurement: Measurement) -> Curves:
    stored = {name: np.array(values, float) for name, values in measurement.curves.items() if isinstance(values, list)}
    if "edition" not in measurement.curves:
        text = reader.decode(bytes(measurement.content))
        stored["port_imbalance"] = ports.imbalance(text, measurement.curves["ports"], len(stored["frequency_ghz"]))
        if measurement.curves["ports"] == 3:  # Only one sense of rotation was kept.
            stored |= {other: stored[name] for name, other in components.OTHER_SENSE.items()}
    return stored


def _judge(measurement: Measurement, part: Document) -> Usable:
    if length_m := measurement.curves.get("length_m"):
        span, found = lines.judge(_arrays(measurement), part, length_m)
        return Usable(measurement.file_name, *span, found, length_m=length_m)
    span, found, unmeasured = components.judge(_arrays(measurement), part)
    return Usable(measurement.file_name, *span, found, unmeasured=unmeasured)
