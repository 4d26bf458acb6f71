"""A path's terms, as the items that add up to its total."""

from typing import NamedTuple

from calculations.design.answers import LossItem
from calculations.design.budget.paths import PathBudget
from calculations.design.inventory.parts import Accessory, AssumedLoss
from calculations.design.runs.terms import AntennaMismatch, Term
from feedline.i18n.text import Text


class ItemHeading(NamedTuple):
    stage: str  # For programs.
    label: str  # For people.


# By step. An accessory's label is its name.
ITEM_HEADINGS: dict[str, ItemHeading] = {
    "filter": ItemHeading("filter", Text("Filter")),
    "band_filter": ItemHeading("filter", Text("Band filter")),
    "circulator": ItemHeading("circulator", Text("Circulator")),
    "duplexer": ItemHeading("circulator", Text("Duplexer")),
    "isolator": ItemHeading("circulator", Text("Transmit isolator")),
    "reflection": ItemHeading("reflection", Text("Reflection off a filter")),
    "switch": ItemHeading("switch", Text("Transmit switch")),
    "second_switch": ItemHeading("switch", Text("Transmit switch")),
    "coupler": ItemHeading("coupler", Text("Receive coupler")),
    "second_coupler": ItemHeading("coupler", Text("Receive coupler")),
    "radio_coupler": ItemHeading("coupler", Text("Coupler")),
    "second_radio_coupler": ItemHeading("coupler", Text("Coupler")),
    "tree_coupler": ItemHeading("coupler", Text("Coupler")),
    "omt": ItemHeading("omt", Text("Orthomode transducer")),
    "branching": ItemHeading("branching", Text("Maker's branching")),
    "feeder": ItemHeading("feeder", Text("Feeder")),
    "mismatch": ItemHeading("mismatch", Text("Standing waves")),
    "returned": ItemHeading("returned", Text("Returned by the antenna")),
}


def report_items(path: PathBudget) -> list[LossItem]:
    """In signal order. A mismatch that costs nothing is left out."""
    items = []
    for term in path.terms():
        item = _report_term(term, path.carrier.centre_ghz)
        if item.loss_db or not isinstance(term.element, AntennaMismatch):
            items.append(item)
    return items


def _report_term(term: Term, frequency_ghz: float) -> LossItem:
    element = term.element
    if term.step == "accessory":
        assert isinstance(element, Accessory | AssumedLoss)
        heading = ItemHeading("accessory", element.name)
    else:
        heading = ITEM_HEADINGS[term.step]
    unit_loss_db = element.loss(frequency_ghz)
    provenance = element.provenance(frequency_ghz)
    return LossItem(
        stage=heading.stage,
        label=heading.label,
        site=term.site,
        part=element.slug or None,
        quantity=term.quantity,
        unit="m" if term.step == "feeder" else "pass",
        unit_loss_db=unit_loss_db,
        loss_db=unit_loss_db * term.quantity,
        basis=provenance.basis,
        source=provenance.source,
    )
