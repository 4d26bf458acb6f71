"""Each site's losses, split as a path-planning tool asks for them."""

from collections.abc import Mapping
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.link import Design
from calculations.design.runs.terms import Losses
from calculations.design.station.layout import RunPlace
from calculations.quotation.specifications import in_mhz
from designer.presenters.installation import list_arrivals, list_both_directions
from designer.presenters.wording import name_place


class SiteEnd(NamedTuple):
    """What one site loses of a signal that it sends, or of one that it receives."""

    frequency_ghz: float
    losses: Losses[float]


class PlanningRow(NamedTuple):
    name: str
    values: list[float | None]  # One for each place. None where it does not send, or does not receive.
    is_frequency: bool = False


class PlanningTable(NamedTuple):
    places: list[str]  # Each site, followed by its diversity antenna if it has one.
    rows: list[PlanningRow]
    notes: list[str]


def tabulate_site_losses(design: Design) -> PlanningTable:
    """Of each direction's worst path that carries traffic, so that the two sites add up to that direction's total."""
    sent = {}
    received = {}
    for budget in list_both_directions(design):
        worst = budget.worst
        sent[worst.path.sending.run_place] = SiteEnd(worst.carrier.centre_ghz, worst.sending_losses)
        for arrival in list_arrivals(budget, worst):
            received[arrival.path.receiving.run_place] = SiteEnd(arrival.carrier.centre_ghz, arrival.receiving_losses)

    places = sorted(sent.keys() | received.keys())
    transmit = _pick_columns(sent, places)
    receive = _pick_columns(received, places)
    rows = [
        PlanningRow(_("Transmit frequency (MHz)"), _list_frequencies(transmit), is_frequency=True),
        PlanningRow(_("Transmit branching (dB)"), _list_losses(transmit, "branching_db")),
        PlanningRow(_("Transmit feeder (dB)"), _list_losses(transmit, "feeder_db")),
        PlanningRow(_("Transmit accessories (dB)"), _list_losses(transmit, "accessory_db")),
        PlanningRow(_("Receive frequency (MHz)"), _list_frequencies(receive), is_frequency=True),
        PlanningRow(_("Receive branching (dB)"), _list_losses(receive, "branching_db")),
        PlanningRow(_("Receive feeder (dB)"), _list_losses(receive, "feeder_db")),
        PlanningRow(_("Receive accessories (dB)"), _list_losses(receive, "accessory_db")),
    ]
    return PlanningTable([name_place(design.request, place) for place in places], rows, _list_notes(design))


def _list_notes(design: Design) -> list[str]:
    notes = [_("One site's transmit losses and the other's receive losses add up to the worst path's total.")]
    if any(budget.worst.estimated_terms() for budget in design.budgets):
        notes.append(_("Some of these losses are estimates. The loss budget says which."))
    return notes


def _pick_columns(ends: Mapping[RunPlace, SiteEnd], places: list[RunPlace]) -> list[SiteEnd | None]:
    return [ends.get(place) for place in places]


def _list_frequencies(ends: list[SiteEnd | None]) -> list[float | None]:
    return [in_mhz(end.frequency_ghz) if end else None for end in ends]


def _list_losses(ends: list[SiteEnd | None], subtotal: str) -> list[float | None]:
    return [getattr(end.losses, subtotal) if end else None for end in ends]
