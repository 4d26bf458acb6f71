"""The last defence against a misread power rating: the heat that a line of its size can shed. No Django.

The rating and the loss at its frequency give the heat in each metre. A rating is judged by how hot the line's surface
would have to be to shed that. Whatever the line does not state is assumed in the rating's favour.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from catalog.validation import plausibility, sizes
from catalog.validation.plausibility import LineDocument
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.rf import coax, heat, waveguide
from feedline.rf.cable_sizes import WIDEST_MM

HOTTEST_USUAL_C = 200.0  # PTFE cable is rated for this at its inner conductor, which is hotter than its surface.
HOTTEST_C = 300.0  # Inside such a surface, even PTFE melts.
JACKET_FACTOR = 1.3  # A jacket's diameter over the nominal size or the conductor's, for a line that states none.
LOSSIEST_FACTOR = 8  # A cable of unknown size may be this many times as wide as an ideal line with its loss.
SIZE_FIELDS = ("size", "outer_conductor_diameter_mm", "inner_conductor_diameter_mm", "jacket_diameter_mm", "height_mm")


class Rating(NamedTuple):
    frequency_ghz: float
    power_kw: float


Ratings = dict[int, Rating]  # By their index in the document's `power`.


def refusals(line: LineDocument, before: LineDocument | None) -> list[Fault]:
    """The first impossible rating that a write brings in.

    One that is already stored blocks nothing, not even the new size or loss that shows it to be impossible.
    """
    stored = set(list_ratings(before or {}).values())
    brought_in = {row: rating for row, rating in list_ratings(line).items() if rating not in stored}
    impossible = _find_impossible(line, brought_in)
    if not impossible:
        return []
    row = min(impossible)
    return [Fault(f"power[{row}].average_power_kw", "implausible", _explain_impossible(impossible[row]))]


def likely_typos(line: LineDocument) -> list[Fault]:
    """Warns of one rating at most: the first that is impossible, else unusual, else above the peak rating."""
    ratings = list_ratings(line)
    unusual = _find_hotter_than(HOTTEST_USUAL_C, line, ratings)
    if impossible := _find_impossible(line, unusual):
        return _warn_of_first(impossible, _explain_impossible)
    if unusual:
        return _warn_of_first(unusual, _explain_unusual)
    peak_kw = line.get("peak_power_kw") or math.inf
    if above_peak := {row: rating for row, rating in ratings.items() if rating.power_kw > peak_kw}:
        return _warn_of_first(above_peak, partial(_explain_above_peak, peak_kw=peak_kw))
    return []


def _warn_of_first(ratings: Ratings, explain: Callable[[Rating], Text]) -> list[Fault]:
    row = min(ratings)
    return [Fault(f"power[{row}]", "likely_typo", explain(ratings[row]))]


def list_ratings(line: LineDocument) -> Ratings:
    """Leaves out any point that lacks one of its numbers, or at which nothing propagates."""
    cutoff_ghz = line.get("cutoff_ghz") or 0
    ratings = {}
    for index, row in enumerate(line.get("power", ())):
        frequency_ghz = row.get("frequency_ghz") or 0
        power_kw = row.get("average_power_kw")
        if power_kw and frequency_ghz > cutoff_ghz:
            ratings[index] = Rating(float(frequency_ghz), float(power_kw))
    return ratings


def _find_impossible(line: LineDocument, ratings: Ratings) -> Ratings:
    """The ratings that are too hot for the line as it is stated, and also without its doubtful figures."""
    too_hot = _find_hotter_than(HOTTEST_C, line, ratings)
    if not too_hot:
        return {}
    return _find_hotter_than(HOTTEST_C, _drop_doubtful_figures(line), too_hot)


def _drop_doubtful_figures(line: LineDocument) -> LineDocument:
    """A size with no unit is doubtful. So are both the size and the loss, if they contradict each other."""
    doubtful: tuple[str, ...] = ()
    if any(plausibility.impossible_losses(line)):
        doubtful = (*SIZE_FIELDS, "attenuation")
    elif sizes.has_unitless_size(line):
        doubtful = ("size",)
    return {name: value for name, value in line.items() if name not in doubtful}


def _find_hotter_than(surface_c: float, line: LineDocument, ratings: Ratings) -> Ratings:
    if not ratings:
        return {}
    diameter_mm = _guide_surface_mm(line) if "shape" in line else _cable_surface_mm(line)
    if diameter_mm is None:
        return {}
    most_w_per_m = heat.shed_heat_w_per_m(diameter_mm, surface_c)
    loss_at = _choose_loss(line, ratings)
    return {
        row: rating
        for row, rating in ratings.items()
        if heat.dissipated_heat_w_per_m(rating.power_kw, loss_at(rating.frequency_ghz)) > most_w_per_m
    }


def _choose_loss(line: LineDocument, ratings: Ratings) -> Callable[[float], float]:
    """The loss by frequency: from the line's points or, if it has none, the least that is usual for its size."""
    frequencies_ghz = [rating.frequency_ghz for rating in ratings.values()]
    if curve := plausibility.loss_curve(line, (min(frequencies_ghz), max(frequencies_ghz))):
        return curve.at
    return partial(_least_usual_loss, line)


def _least_usual_loss(line: LineDocument, frequency_ghz: float) -> float:
    limits = plausibility.loss_limits(line, frequency_ghz)
    return limits.usual_least if limits else 0.0


def _cable_surface_mm(cable: LineDocument) -> float:
    """The diameter of the surface that sheds the heat."""
    inside_mm = max(cable.get("outer_conductor_diameter_mm") or 0, sizes.size_mm(cable) or 0)
    if jacket_mm := cable.get("jacket_diameter_mm"):
        return max(jacket_mm, inside_mm)
    return JACKET_FACTOR * (inside_mm or _widest_cable_mm(cable))


def _widest_cable_mm(cable: LineDocument) -> float:
    """The most that its maximum frequency and its loss allow a cable of unknown size."""
    widest_mm = WIDEST_MM
    if sizes.is_rated_above(cable, 0):
        widest_mm = min(widest_mm, coax.widest_air_line_mm(cable["max_frequency_ghz"]))
    if ideal_mm := sizes.ideal_diameter_mm(cable):
        widest_mm = min(widest_mm, LOSSIEST_FACTOR * ideal_mm)
    return widest_mm


def _guide_surface_mm(guide: LineDocument) -> float | None:
    """The diameter of a cylinder with as much surface as a rectangular guide that has the same cutoff."""
    if not guide.get("cutoff_ghz"):
        return None
    width_mm = waveguide.size_mm("rectangular", guide["cutoff_ghz"])
    height_mm = max(guide.get("height_mm") or 0, width_mm / 2)
    inside_mm = 2 * (width_mm + height_mm) / math.pi
    return max(guide.get("jacket_diameter_mm") or 0, JACKET_FACTOR * inside_mm)


def _explain_impossible(rating: Rating) -> Text:
    return Text(
        "{power:g} kW at {at:g} GHz would make far more heat than a line of this size and loss can shed. "
        "Check the unit (W or kW), and that it is the average rating and not the peak.",
        power=rating.power_kw,
        at=rating.frequency_ghz,
    )


def _explain_unusual(rating: Rating) -> Text:
    return Text(
        "{power:g} kW at {at:g} GHz is unusually high for a line of this size and loss. Is it the peak rating?",
        power=rating.power_kw,
        at=rating.frequency_ghz,
    )


def _explain_above_peak(rating: Rating, peak_kw: float) -> Text:
    return Text(
        "The average power of {power:g} kW at {at:g} GHz is above the peak rating of {peak:g} kW.",
        power=rating.power_kw,
        at=rating.frequency_ghz,
        peak=float(peak_kw),
    )
