"""The only place that prices a step: a path's terms, their losses, and where each came from."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Generic, Literal, NamedTuple

from calculations.design.answers import ChosenParts, LinkBudget, LossItem, Site, StationPath
from calculations.design.channels import Carrier
from calculations.design.equipment import Equipment
from calculations.design.parts import Accessory, Component, F, Figure, Line
from calculations.design.request import DEFAULT_REFLECTION_LOSS_DB, LinkRequest
from calculations.design.run import Echo, Metre
from calculations.design.station.paths import Hop, Leg, Path, Step
from feedline.text import Text

Share = Literal["feeder", "branching", "accessory"]
Element = Component | Accessory | Figure | Metre | Echo

LABELS = {
    "filter": Text("Filter"),
    "band_filter": Text("Band filter"),
    "circulator": Text("Circulator"),
    "duplexer": Text("Duplexer"),
    "reflection": Text("Reflection off a filter"),
    "switch": Text("Transmit switch"),
    "coupler": Text("Receive coupler"),
    "omt": Text("Orthomode transducer"),
    "load": Text("Matched load"),
    "feeder": Text("Feeder"),
    "mismatch": Text("Standing waves"),
    "returned": Text("Returned by the antenna"),
}
STAGES = {"band_filter": "filter", "duplexer": "circulator"}  # Where an item's stage is not its step.
STOP_BAND = Figure(DEFAULT_REFLECTION_LOSS_DB, Text("An assumed stop-band VSWR of 100."))
GIVEN = Text("Given in the request.")


class Term(NamedTuple):
    """So many of one element, at one site."""

    step: str
    site: Site
    quantity: float
    element: Element
    share: Share = "branching"

    def item(self, frequency_ghz: float) -> LossItem:
        unit_db, (basis, source) = self.element.loss(frequency_ghz), self.element.provenance(frequency_ghz)
        return LossItem(
            stage=STAGES.get(self.step, self.step),
            label=LABELS.get(self.step) or getattr(self.element, "name", ""),
            site=self.site,
            part=self.element.slug or None,
            quantity=self.quantity,
            unit="m" if self.step == "feeder" else "pass",
            unit_loss_db=unit_db,
            loss_db=unit_db * self.quantity,
            basis=basis,
            source=source,
        )


@dataclass(slots=True)
class Losses(Generic[F]):
    feeder_db: F
    branching_db: F
    accessory_db: F

    @property
    def total_db(self) -> F:
        return self.feeder_db + self.branching_db + self.accessory_db


class PricedPath(NamedTuple):
    path: Path
    carrier: Carrier
    terms: list[Term]  # In signal order.
    losses: Losses[float]

    def items(self) -> list[LossItem]:
        items = (term.item(self.carrier.centre_ghz) for term in self.terms)
        return [item for item in items if item.loss_db or item.stage not in ("mismatch", "returned")]

    def has_estimate(self) -> bool:
        return any(term.element.provenance(self.carrier.centre_ghz)[0] == "estimate" for term in self.terms)


class Budget(NamedTuple):
    """One direction of a link."""

    paths: list[PricedPath]
    worst: PricedPath  # The first of those that carry traffic and lose the most.


def price(request: LinkRequest, hop: Hop, carrier: Carrier, equipment: Equipment) -> Budget:
    runs = {site: run_terms(request, site, equipment.feeder, equipment) for site in ("a", "b")}
    priced = []
    for path in (hop.followed if request.method == "signal_path" else hop.counted)[carrier.sender]:
        terms = []
        for leg in path.legs:
            for step, count in leg.steps.items():
                if step == "feeder":
                    terms += runs[leg.site] if leg.site == carrier.sender else reversed(runs[leg.site])
                else:
                    terms.append(Term(step, leg.site, count, _element(request, equipment, step, leg, carrier)))
        priced.append(PricedPath(path, carrier, terms, losses_of(terms, carrier.centre_ghz)))
    return Budget(
        priced, max((one for one in priced if not one.path.radio.standby), key=lambda p: round(p.losses.total_db, 9))
    )


def _element(request: LinkRequest, equipment: Equipment, step: Step, leg: Leg, carrier: Carrier) -> Element:
    match step:
        case "filter" | "band_filter":
            return equipment.filters[carrier]
        case "circulator" | "duplexer":
            return equipment.circulator
        case "reflection":
            return STOP_BAND if request.reflection_loss_db is None else Figure(request.reflection_loss_db, GIVEN)
        case "switch" | "coupler" | "omt":
            part = equipment.fittings[step]
            on_standby_port = leg.standby and step != "omt" and isinstance(part, Accessory)
            return replace(part, insertion_loss_db=part.standby_loss_db) if on_standby_port else part
    raise ValueError(f"No signal passes through a {step}.")


def run_terms(request: LinkRequest, site: Site, line: Line | None, equipment: Equipment | None = None) -> list[Term]:
    """From the duplexer to the antenna."""
    extras = equipment.extras if equipment else []
    terms = [Term("accessory", site, extra.quantity, part, "accessory") for part, extra in extras if extra.is_at(site)]
    length, metre = request.lengths[site == "b"], line and Metre(line, request.temperature_c)
    if metre and length:
        terms.append(Term("feeder", site, length, metre, "feeder"))
    if vswr := request.antenna_vswr:
        terms.append(Term("mismatch", site, 1, Echo(metre, length, vswr, returned=False), "feeder"))
        terms.append(Term("returned", site, 1, Echo(metre, length, vswr, returned=True)))
    return terms


def losses_of(terms: Iterable[Term], frequency_ghz: F) -> Losses[F]:
    sums = dict.fromkeys(("feeder", "branching", "accessory"), 0.0 * frequency_ghz)
    for _, _, quantity, element, share in terms:
        sums[share] = sums[share] + quantity * element.loss(frequency_ghz)
    return Losses(*sums.values())


def describe(request: LinkRequest, equipment: Equipment, budget: Budget) -> LinkBudget:
    worst, power = budget.worst, request.transmit_power_dbm
    frequency, items = worst.carrier.centre_ghz, worst.items()
    sent_db = sum(item.loss_db for item in items if item.site == worst.carrier.sender)
    components = equipment.filters[worst.carrier], equipment.circulator
    return LinkBudget(
        frequency_ghz=frequency,
        total_loss_db=worst.losses.total_db,
        feeder_loss_db=worst.losses.feeder_db,
        branching_loss_db=worst.losses.branching_db,
        accessory_loss_db=worst.losses.accessory_db,
        antenna_power_dbm=None if power is None else power - sent_db,
        parts=ChosenParts(
            equipment.feeder.describe(frequency, request.temperature_c) if equipment.feeder else None,
            *(part.describe(frequency) if isinstance(part, Component) else None for part in components),
        ),
        items=items,
        paths=[_station_path(request, one) for one in budget.paths] if request.method == "signal_path" else [],
    )


def _station_path(request: LinkRequest, priced: PricedPath) -> StationPath:
    at_a, at_b = (losses_of((t for t in priced.terms if t.site == site), priced.carrier.centre_ghz) for site in "ab")
    return StationPath(
        name=priced.path.name,
        standby=priced.path.radio.standby,
        polarization="VH"[priced.path.radio.chain] if request.cross_polar else None,
        site_a_loss_db=at_a.branching_db,
        site_b_loss_db=at_b.branching_db,
        branching_loss_db=priced.losses.branching_db,
        total_loss_db=priced.losses.total_db,
    )
