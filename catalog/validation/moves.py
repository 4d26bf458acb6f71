"""Warns of an import that moves a stored figure a long way, as a wrong unit, column or part would."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from catalog.documents import Document
from catalog.validation import plausibility
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.rf.attenuation import Curve
from feedline.rf.power import rating_at

LARGE_SHARE = 0.25  # Of the stored figure.
LARGE_STEP_C = 10  # A share of a temperature in °C means nothing. This step moves a loss by 2%.
ROUNDING = 1e-9  # Keeps a move of exactly 25% from counting.
POINT_FIGURES = {"attenuation": "attenuation_db_per_100m", "power": "average_power_kw"}
POINT_UNITS = {"attenuation": "dB/100 m", "power": "kW"}


class Move(NamedTuple):
    row: int  # The point's index in the new document.
    frequency_ghz: float
    old: float
    new: float

    @property
    def factor(self) -> float:
        return max(self.old / self.new, self.new / self.old)


def large_changes(before: Document, after: Document, changed_fields: Iterable[str]) -> Iterator[Fault]:
    """One warning for each field or list, at most."""
    for name in changed_fields:
        if name in POINT_FIGURES:
            yield from _check_points(name, before, after)
        elif name == "bands":
            yield from _check_bands(before["bands"], after["bands"])
        elif _is_large(name, before[name], after[name]):
            message = Text("The stored figure changes from {old:g} to {new:g}.", old=before[name], new=after[name])
            yield Fault(name, "large_change", message)


def _is_large(name: str, old: object, new: object) -> bool:
    """False unless both are numbers. Any move from a stored 0 is large."""
    if isinstance(old, bool) or not isinstance(old, int | float) or not isinstance(new, int | float):
        return False
    allowed = LARGE_STEP_C if name.endswith("_c") else LARGE_SHARE * abs(old)
    return abs(new - old) > allowed * (1 + ROUNDING)


def _check_points(name: str, before: Document, after: Document) -> Iterator[Fault]:
    """Quotes the point that moves furthest, and counts them all."""
    moves = list(_find_moves(name, before, after))
    if not moves:
        return
    furthest = max(moves, key=lambda move: move.factor)
    message = Text(
        "At {at:g} GHz, {name} changes from {old:.4g} to {new:.4g} {unit}.",
        at=furthest.frequency_ghz,
        name=after["name"],
        old=furthest.old,
        new=furthest.new,
        unit=POINT_UNITS[name],
    )
    if len(moves) > 1:
        message = Text("{change} In all, {count} points move by more than 25%.", change=message, count=len(moves))
    yield Fault(f"{name}[{furthest.row}]", "large_change", message)


def _find_moves(name: str, before: Document, after: Document) -> Iterator[Move]:
    """A point between two stored ones is compared with the stored curve. One beyond them moves nothing."""
    figure = POINT_FIGURES[name]
    stored = {point["frequency_ghz"]: point[figure] for point in before[name]}
    if not stored:
        return
    lowest_ghz, highest_ghz = min(stored), max(stored)
    interpolate = None  # Most imports keep the stored frequencies, and need no curve.
    for row, point in enumerate(after[name]):
        frequency_ghz = point["frequency_ghz"]
        old = stored.get(frequency_ghz)
        if old is None and lowest_ghz < frequency_ghz < highest_ghz:
            interpolate = interpolate or _build_interpolation(name, before, stored)
            old = interpolate(frequency_ghz)
        if old and _is_large(figure, old, point[figure]):
            yield Move(row, frequency_ghz, old, point[figure])


def _build_interpolation(name: str, line: Document, points: dict[float, float]) -> Callable[[float], float | None]:
    """The stored figure by frequency, as a design would take it."""
    if name == "power":
        return partial(rating_at, sorted(points.items()))
    return partial(_interpolate_loss, plausibility.loss_curve(line))


def _interpolate_loss(curve: Curve | None, frequency_ghz: float) -> float | None:
    """None below a guide's cutoff, where only a script can have stored a point."""
    if curve is None or frequency_ghz <= curve.cutoff_ghz:
        return None
    return curve.at(frequency_ghz)


def _check_bands(stored_bands: list[Document], bands: list[Document]) -> Iterator[Fault]:
    """The first band that keeps its edges, and whose VSWR or return loss moves."""
    stored = {(band["band_low_ghz"], band["band_high_ghz"]): band for band in stored_bands}
    for row, band in enumerate(bands):
        low_ghz, high_ghz = band["band_low_ghz"], band["band_high_ghz"]
        for name, old in stored.get((low_ghz, high_ghz), {}).items():
            if _is_large(name, old, band[name]):
                message = Text(
                    "In the band from {low:g} to {high:g} GHz, the stored figure changes from {old:g} to {new:g}.",
                    low=low_ghz,
                    high=high_ghz,
                    old=old,
                    new=band[name],
                )
                yield Fault(f"bands[{row}]", "large_change", message)
                return
