"""The only place that prices a step: a path's terms, their losses, and where each came from."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Generic, Literal, NamedTuple

from calculations.design.answers import Level, LossItem, Site
from calculations.design.channels import Carrier, Channels
from calculations.design.equipment import Ends, Equipment, Place
from calculations.design.level import level_of
from calculations.design.parts import Accessory, Component, Figure, Line
from calculations.design.request import DEFAULT_REFLECTION_LOSS_DB, LinkRequest
from calculations.design.run import Echo, Metre
from calculations.design.station.paths import Hop, Leg, Path, Step
from calculations.physics import F
from feedline.text import Text

Share = Literal["feeder", "branching", "accessory"]
Element = Component | Accessory | Figure | Metre | Echo

# The stage and the label of each step's item. An accessory's label is its name.
ITEMS: dict[str, tuple[str, str]] = {
    "filter": ("filter", Text("Filter")),
    "band_filter": ("filter", Text("Band filter")),
    "circulator": ("circulator", Text("Circulator")),
    "duplexer": ("circulator", Text("Duplexer")),
    "isolator": ("circulator", Text("Transmit isolator")),
    "reflection": ("reflection", Text("Reflection off a filter")),
    "switch": ("switch", Text("Transmit switch")),
    "coupler": ("coupler", Text("Receive coupler")),
    "radio_coupler": ("coupler", Text("Coupler")),
    "tree_coupler": ("coupler", Text("Coupler")),
    "omt": ("omt", Text("Orthomode transducer")),
    "branching": ("branching", Text("Maker's branching")),
    "feeder": ("feeder", Text("Feeder")),
    "mismatch": ("mismatch", Text("Standing waves")),
    "returned": ("returned", Text("Returned by the antenna")),
}
STOP_BAND = Figure(DEFAULT_REFLECTION_LOSS_DB, Text("An assumed stop-band VSWR of 100."))
GIVEN = Text("Given in the request.")
MAKERS = Text("The radio maker's figure, given in the request.")
NO_ENDS = Ends()


class Term(NamedTuple):
    """So many of one element, at one site."""

    step: Step | Literal["accessory", "mismatch", "returned"]
    site: Site
    quantity: float
    element: Element
    share: Share = "branching"

    def item(self, frequency_ghz: float) -> LossItem:
        step, site, quantity, element, _ = self
        unit_db, (basis, source) = element.loss(frequency_ghz), element.provenance(frequency_ghz)
        stage, label = (
            (step, element.name) if step == "accessory" and isinstance(element, Accessory | Figure) else ITEMS[step]
        )
        return LossItem(
            stage=stage,
            label=label,
            site=site,
            part=element.slug or None,
            quantity=quantity,
            unit="m" if step == "feeder" else "pass",
            unit_loss_db=unit_db,
            loss_db=unit_db * quantity,
            basis=basis,
            source=source,
        )


@dataclass(slots=True)
class Losses(Generic[F]):
    feeder_db: F
    branching_db: F
    accessory_db: F
    total_db: F


class PricedPath(NamedTuple):
    path: Path
    carrier: Carrier
    terms: list[Term]  # In signal order.
    losses: Losses[float]
    level: Level | None

    def items(self) -> list[LossItem]:
        items = [term.item(self.carrier.centre_ghz) for term in self.terms]
        return [item for item in items if item.loss_db or item.stage not in ("mismatch", "returned")]

    def estimates(self) -> list[Term]:
        return [term for term in self.terms if term.element.provenance(self.carrier.centre_ghz)[0] == "estimate"]

    def at(self, site: Site) -> Losses[float]:
        return losses_of([term for term in self.terms if term.site == site], self.carrier.centre_ghz)


class Budget(NamedTuple):
    """One direction of a link."""

    paths: list[PricedPath]
    worst: PricedPath  # The first of those that carry traffic and lose the most.

    @classmethod
    def of(cls, paths: list[PricedPath]) -> "Budget":
        live = [one for one in paths if one.path.carries_traffic]
        return cls(paths, max(live, key=lambda one: round(one.losses.total_db, 9)) if len(live) > 1 else live[0])

    @property
    def weakest(self) -> PricedPath:
        """The path that carries traffic and arrives lowest. Free space costs more on a higher channel."""
        live = [one for one in self.paths if one.path.carries_traffic]
        return min(live, key=lambda one: round(one.level.received_level_dbm if one.level else -one.losses.total_db, 9))


def paths_for(request: LinkRequest, channels: Channels, hop: Hop, sender: Site) -> list[Path]:
    if request.method == "signal_path":
        return hop.followed[sender]
    return hop.counted[sender] if channels.listed else hop.counted[sender][:1]


def price(request: LinkRequest, channels: Channels, equipment: Equipment, paths: Iterable[Path]) -> Budget:
    """Each path at its own frequency."""
    runs: dict[Place, list[Term]] = {}
    priced = []
    for path in paths:
        sender = path.sending.site
        carrier = channels.carrier(sender, path.sending.radio.signal)
        terms: list[Term] = []
        for leg in (path.sending, path.receiving):
            for step, count in leg.steps.items():
                if step != "feeder":
                    terms.append(Term(step, leg.site, count, _element(request, equipment, step, leg, sender, carrier)))
                    continue
                if (place := (leg.site, leg.radio.diversity)) not in runs:
                    runs[place] = run_terms(request, place, equipment.lines.get(place), equipment)
                terms += runs[place] if leg.site == sender else reversed(runs[place])
        one = PricedPath(path, carrier, terms, losses_of(terms, carrier.centre_ghz), None)
        if request.distance_km:
            sent, total = one.at(sender).total_db, one.losses.total_db
            one = one._replace(level=level_of(request, sender, carrier.centre_ghz, sent, total))
        priced.append(one)
    return Budget.of(priced)


def _element(
    request: LinkRequest, equipment: Equipment, step: Step, leg: Leg, sender: Site, carrier: Carrier
) -> Element:
    match step:
        case "filter":
            return equipment.filters[carrier]
        case "circulator" | "duplexer" | "isolator" if equipment.circulator:
            return equipment.circulator
        case "band_filter":
            return equipment.band_filters[sender, leg.radio.chain]
        case "reflection":
            return STOP_BAND if request.reflection_loss_db is None else Figure(request.reflection_loss_db, GIVEN)
        case "omt" | "tree_coupler":
            return equipment.fittings[step]
        case "switch" | "coupler" | "radio_coupler":
            part = equipment.fittings["switch" if step == "switch" else "coupler"]
            if leg.second_port and isinstance(part, Accessory):
                return replace(part, insertion_loss_db=part.standby_loss_db)
            return part
        case "branching":
            return Figure(request.site(leg.site).branching_loss_db or 0.0, MAKERS)
    raise ValueError(f"No signal passes through a {step}.")


def run_terms(request: LinkRequest, place: Place, line: Line | None, equipment: Equipment | None = None) -> list[Term]:
    """From the branching to the antenna. Without `equipment`, the line alone."""
    site, length = place[0], request.length_of(*place)
    metre = Metre(line, request.temperature_c) if line else None
    terms = [Term("feeder", site, length, metre, "feeder")] if metre and length else []
    if equipment and (equipment.ends or equipment.extras):
        connector, window, flex = equipment.ends.get(place, NO_ENDS)
        added = [
            Term("accessory", site, n.quantity, part, "accessory") for part, n in equipment.extras if n.is_at(site)
        ]
        terms = [*added, *_pieces(site, window, connector), *terms, *_pieces(site, connector, flex)]
    if vswr := request.antenna_vswr:
        terms.append(Term("mismatch", site, 1, Echo(metre, length, vswr, returned=False), "feeder"))
        terms.append(Term("returned", site, 1, Echo(metre, length, vswr, returned=True)))
    return terms


def _pieces(site: Site, *pieces: Accessory | Figure | None) -> list[Term]:
    return [Term("accessory", site, 1, piece, "accessory") for piece in pieces if piece]


def losses_of(terms: Iterable[Term], frequency_ghz: F) -> Losses[F]:
    feeder = branching = accessory = 0.0 * frequency_ghz
    for _, _, quantity, element, share in terms:
        loss = quantity * element.loss(frequency_ghz)
        if share == "branching":
            branching = branching + loss
        elif share == "feeder":
            feeder = feeder + loss
        else:
            accessory = accessory + loss
    return Losses(feeder, branching, accessory, feeder + branching + accessory)
