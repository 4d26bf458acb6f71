"""Checks that a file can be a measurement of a given part, and stores it."""

import hashlib
from typing import Any

import numpy as np

from catalog.models import Circulator, Component, Measurement
from catalog.touchstone import curves, reader
from catalog.touchstone.reader import refuse
from feedline.text import Text, shorten

GAIN_TOLERANCE_DB = 0.2  # Calibration error can show a passive part with this much gain.
NO_PASSBAND_DB = 20.0
ONE_WAY_DB = 3.0  # The least difference between the two directions of a circulator.


def measure(model: type[Component], band: tuple[float, float] | None, content: bytes, file_name: str) -> Measurement:
    """The unsaved measurement that a file gives a part, or a refusal with the cause.

    `band` is the part's. Without it, the file is judged over its own span.
    """
    file_name = shorten(file_name.replace("\\", "/").rpartition("/")[2][-200:], 200)
    frequencies, s = reader.read(content, file_name, (2, 3) if model is Circulator else (2,))
    with np.errstate(over="ignore"):
        power_out = (np.abs(s) ** 2).sum(axis=1).max(axis=1)
    if (gain := 10 * np.log10(max(power_out.max(), 1))) > GAIN_TOLERANCE_DB:
        at = float(frequencies[power_out.argmax()])
        message = Text("This is an active device: it has {gain:.2f} dB of gain at {at:g} GHz.", gain=float(gain), at=at)
        raise refuse("active", message)
    band = band or (frequencies[0], frequencies[-1])
    if (span := curves.within(frequencies, *band)) is None:
        message = Text(
            "The file covers {start:g}–{stop:g} GHz, outside the part's band of {low:g}–{high:g} GHz.",
            start=float(frequencies[0]),
            stop=float(frequencies[-1]),
            low=band[0],
            high=band[1],
        )
        raise refuse("outside_band", message)

    def in_band(values: Any) -> Any:
        return np.interp(curves.across(frequencies, span), frequencies, values)

    loss = -20 * np.log10(np.clip(np.abs(s), 1e-10, 1)) + 0.0
    found = _circulator(loss, in_band) if model is Circulator else {"insertion_loss_db": loss[:, 1, 0]}
    least = float(in_band(found["insertion_loss_db"]).min())
    if least > NO_PASSBAND_DB or not curves.passband(frequencies, found["insertion_loss_db"], span):
        message = Text(
            "The measured passband is outside the part's band, where the least loss is {least:.1f} dB.", least=least
        )
        raise refuse("outside_band", message)
    found |= {"frequency_ghz": frequencies, "return_loss_db": loss.diagonal(axis1=1, axis2=2).min(axis=1)}
    stored = {name: values.tolist() for name, values in found.items()} | {"ports": s.shape[1]}
    digest = hashlib.sha256(f"{model.family}/{file_name}/".encode() + content).hexdigest()
    return Measurement(digest, file_name, content, stored)


def attach(part: Component, measurement: Measurement | None) -> None:
    """Gives a part its measurement, or takes it away. Call it inside `editing`."""
    if measurement:
        Measurement.objects.bulk_create([measurement], ignore_conflicts=True)
    part.touchstone = measurement
    part.save(update_fields=["touchstone"])


def _circulator(loss: Any, in_band: Any) -> dict[str, Any]:
    """Either sense of rotation is taken. A 3-port is as good as the worst of its three paths."""
    inputs, outputs = ([0], [1]) if loss.shape[1] == 2 else ([0, 1, 2], [1, 2, 0])
    forward, reverse = loss[:, outputs, inputs], loss[:, inputs, outputs]
    if forward.max(axis=1).min() > reverse.max(axis=1).min():
        forward, reverse = reverse, forward
    insertion, isolation = forward.max(axis=1), reverse.min(axis=1)
    if in_band(isolation - insertion).max() < ONE_WAY_DB:
        raise refuse(
            "reciprocal", Text("This is no circulator or isolator: in the part's band it passes both ways alike.")
        )
    return {"insertion_loss_db": insertion, "isolation_db": isolation}
