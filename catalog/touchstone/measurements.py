"""A file as the measurement of a part: reading it, storing it, and finding where it holds."""

import hashlib
from typing import Any

import numpy as np
import orjson

from catalog.documents import Document
from catalog.models import LINES, Circulator, Measurement, Part
from catalog.touchstone import components, curves, lines, ports, reader
from catalog.touchstone.curves import Curves, UsableMeasurement, file_refusal, full_range
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.rf import scattering

EDITION = 2  # Of the stored curves. Those of edition 1 have no "edition" key, and no curve of gain or imbalance.
AMPLIFIER_DB = 3.0  # A file whose median gain is above this cannot be of a passive part.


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
        raise file_refusal("not_measured", message)
    return measurement


def restore(model: type[Part], content: bytes, file_name: str, length_m: float | None = None) -> Measurement:
    """The measurement in an exported file. It is refused only if it suits no part of this family at any frequency.

    The part may have been edited since the upload, so its band is not checked here. `usable` does that at each use.
    """
    measurement = _read(model, content, file_name, length_m)
    stored = _load_curves(measurement)
    span = full_range(stored["frequency_ghz"])
    is_amplifier = "gain_db" in stored and np.median(stored["gain_db"]) > AMPLIFIER_DB
    if is_amplifier and model not in LINES:
        curves.check_passive(stored, span)
    if model is Circulator and stored[components.INSERTION].min() < curves.UNMEASURED_DB:
        components.check_one_way(stored, span)
    return measurement


def usable(measurement: Measurement, part: Document) -> UsableMeasurement:
    """The curves of a stored measurement that hold for the part as it is, and where. Never refuses."""
    try:
        return _judge(measurement, part)
    except Refusal as refusal:
        return UsableMeasurement(measurement.file_name, cause=refusal.faults[0].message)


def attach(part: Any, measurement: Measurement | None) -> None:
    """Gives a part its measurement, or takes it away. Call it inside `editing`."""
    if measurement:
        Measurement.objects.bulk_create([measurement], ignore_conflicts=True)
    part.touchstone = measurement
    part.save(update_fields=["touchstone"])


def _read(model: type[Part], content: bytes, file_name: str, length_m: float | None) -> Measurement:
    if model in LINES:
        _check_length(length_m)
    file_name = _base_name(file_name)
    port_counts = (2, 3) if model is Circulator else (2,)
    network = reader.read(content, file_name, port_counts)

    facts: dict[str, Any] = {"edition": EDITION, "ports": network.s.shape[1]}
    if model in LINES:
        facts["length_m"] = length_m
    digest = hashlib.sha256(orjson.dumps([model.family, file_name, facts]) + content).hexdigest()
    lists = {name: values.tolist() for name, values in _curves_to_store(model, network).items()}
    return Measurement(digest, file_name, content, lists | facts)


def _base_name(path: str) -> str:
    """Without its folders, and at most 200 characters. The end is kept, because it gives the port count."""
    name = path.replace("\\", "/").split("/")[-1]
    return shorten(name[-200:], 200)


def _check_length(length_m: float | None) -> None:
    least, most = lines.LENGTH_M
    if length_m is None or not least <= length_m <= most:
        message = Text("Give the length that was measured, from {least:g} to {most:g} m.", least=least, most=most)
        raise Refusal.of("length_m", "required" if length_m is None else "invalid", message)


def _curves_to_store(model: type[Part], network: reader.Network) -> Curves:
    """The family's curves, and the gain and the ports' imbalance if they pass their tolerance anywhere."""
    stored = {"frequency_ghz": network.frequency_ghz}
    if model in LINES:
        stored |= lines.line_curves(network.s)
    elif model is Circulator:
        stored |= components.circulator_curves(network.s)
    else:
        stored |= components.filter_curves(network.s)
    gain_db = scattering.gain_db(network.s)
    if gain_db.max() > curves.GAIN_TOLERANCE_DB:
        stored["gain_db"] = gain_db
    if network.port_imbalance.max() > curves.IMPEDANCE_TOLERANCE:
        stored["port_imbalance"] = network.port_imbalance
    return stored


def _load_curves(measurement: Measurement) -> Curves:
    """The stored curves as arrays. Those of edition 1 are filled in from the file, as far as is needed."""
    stored = {name: np.array(values, float) for name, values in measurement.curves.items() if isinstance(values, list)}
    if "edition" in measurement.curves:
        return stored
    port_count = measurement.curves["ports"]
    text = reader.decode(bytes(measurement.content))
    stored["port_imbalance"] = ports.imbalance(text, port_count, len(stored["frequency_ghz"]))
    if port_count == 3:  # Edition 1 has only one sense of rotation.
        stored |= {other: stored[name] for name, other in components.OTHER_SENSE.items()}
    return stored


def _judge(measurement: Measurement, part: Document) -> UsableMeasurement:
    stored = _load_curves(measurement)
    length_m = measurement.curves.get("length_m")
    if length_m:  # Only a line's measurement has one.
        attenuation = lines.judge(stored, part, length_m)
        span = full_range(attenuation["frequency_ghz"])
        return UsableMeasurement(measurement.file_name, span.low, span.high, attenuation, length_m=length_m)
    judged = components.judge(stored, part)
    return UsableMeasurement(
        measurement.file_name, judged.span.low, judged.span.high, judged.curves, unmeasured=judged.unmeasured
    )
