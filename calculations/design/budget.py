"""The only place that prices a step: a path's terms, their losses, and where each came from."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Generic, Literal, NamedTuple

from calculations.design.answers import Level, LossItem, Site
from calculations.design.channels import Carrier, Channels
from calculations.design.equipment import Ends, Equipment, Place
from calculations.design.inventory.parts import Accessory, Component, Figure, Line
from calculations.design.level import level_of
from calculations.design.request import DEFAULT_REFLECTION_LOSS_DB, LinkRequest
from calculations.design.run import Echo, Metre
from calculations.design.station.paths import Hop, Leg, Path, Step
from feedline.i18n.text import Text
from feedline.rf.arrays import FloatOrArray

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
    "second_radio_coupler": ("coupler", Text("Coupler")),
    "second_coupler": ("coupler", Text("Receive coupler")),
    "second_switch": ("switch", Text("Transmit switch")),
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
Elements = dict[Step, Element]
SAME_DB = 1e-9  # Equal losses that are summed in another order can differ by less.
NO_ENDS = Ends()


@dataclass(slots=True)
class Term:
    """So many of one element, at one site."""

    step: Step | Literal["accessory", "mismatch", "returned"]
    site: Site
    quantity: float
    element: Element
    share: Share = "branching"

    def item(self, frequency_ghz: float) -> LossItem:
        step, site, quantity, element = self.step, self.site, self.quantity, self.element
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
class Losses(Generic[FloatOrArray]):
    feeder_db: FloatOrArray
    branching_db: FloatOrArray
    accessory_db: FloatOrArray
    total_db: FloatOrArray

    def plus(self, other: "Losses[FloatOrArray]") -> "Losses[FloatOrArray]":
        feeder, accessory = self.feeder_db + other.feeder_db, self.accessory_db + other.accessory_db
        branching = self.branching_db + other.branching_db
        return Losses(feeder, branching, accessory, feeder + branching + accessory)


@dataclass(slots=True)
class PricedPath:
    path: Path
    carrier: Carrier
    elements: tuple[Elements, Elements]  # Each of these pairs is for the sending site, and then the receiving one.
    runs: tuple[list[Term], list[Term]]
    stations_db: float  # All but the runs.
    ends: tuple[Losses[float], Losses[float]]
    losses: Losses[float]
    level: Level | None

    def terms(self) -> list[Term]:
        """In signal order."""
        (sending, receiving, _), (near, far) = self.path, self.runs
        terms: list[Term] = []
        for leg, elements, run in ((sending, self.elements[0], near), (receiving, self.elements[1], far[::-1])):
            for step, count in leg.steps.items():
                terms += run if step == "feeder" else [Term(step, leg.site, count, elements[step])]
        return terms

    def items(self) -> list[LossItem]:
        items = [term.item(self.carrier.centre_ghz) for term in self.terms()]
        return [item for item in items if item.loss_db or item.stage not in ("mismatch", "returned")]

    def estimates(self) -> list[Term]:
        return [term for term in self.terms() if term.element.provenance(self.carrier.centre_ghz)[0] == "estimate"]


class Budget(NamedTuple):
    """One direction of a link."""

    paths: list[PricedPath]
    worst: PricedPath  # The first of those that carry traffic and lose the most.

    @classmethod
    def of(cls, paths: list[PricedPath]) -> "Budget":
        live = [one for one in paths if one.path.carries_traffic]
        most = max([one.losses.total_db for one in live]) - SAME_DB
        return cls(paths, next(one for one in live if one.losses.total_db >= most))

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
    shared, runs = _shared_elements(request, equipment), runs_of(request, equipment)
    priced = []
    for path in paths:
        sending, receiving, _ = path
        carrier = channels.carrier(sending.site, sending.radio.signal)
        own = shared.copy()
        if equipment.filters:
            own["filter"] = equipment.filters[carrier]
        if equipment.band_filters and (key := (sending.site, sending.radio.chain)) in equipment.band_filters:
            own["band_filter"] = equipment.band_filters[key]
        frequency, elements = carrier.centre_ghz, (_at(request, sending, own), _at(request, receiving, own))
        both_runs = runs[sending.site, sending.radio.diversity], runs[receiving.site, receiving.radio.diversity]
        sent_db, received_db = (
            _passes_db(sending, elements[0], frequency),
            _passes_db(receiving, elements[1], frequency),
        )
        near, far = losses_of(both_runs[0], frequency, sent_db), losses_of(both_runs[1], frequency, received_db)
        losses = near.plus(far)
        level = (
            level_of(request, sending.site, frequency, near.total_db, losses.total_db) if request.distance_km else None
        )
        priced.append(PricedPath(path, carrier, elements, both_runs, sent_db + received_db, (near, far), losses, level))
    return Budget.of(priced)


def worst_with_other_runs(budget: Budget, runs: dict[Place, list[Term]]) -> tuple[Carrier, Losses[float]]:
    """The stations lose what they did, which spares most of the work of trying another feeder."""
    sending, receiving, _ = budget.worst.path
    both = runs[sending.site, False] + runs[receiving.site, False]
    if (
        len(budget.paths) > 1 and len(both) == 2 and both[0].element == both[1].element
    ):  # Two bare runs of one line are one longer run.
        both = [Term(both[0].step, sending.site, both[0].quantity + both[1].quantity, both[0].element, both[0].share)]
    live = [one for one in budget.paths if one.path.carries_traffic]
    tried = [(one.carrier, losses_of(both, one.carrier.centre_ghz, one.stations_db)) for one in live]
    return max(tried, key=lambda pair: pair[1].total_db) if len(tried) > 1 else tried[0]


def _shared_elements(request: LinkRequest, equipment: Equipment) -> Elements:
    """What prices each step that is the same for every channel."""
    given = request.reflection_loss_db
    found: Elements = {"reflection": STOP_BAND if given is None else Figure(given, GIVEN)}
    if circulator := equipment.circulator:
        found["circulator"] = found["duplexer"] = found["isolator"] = circulator
    for role, part in equipment.fittings.items():
        found[role] = part
        if role == "coupler":
            found["radio_coupler"] = part
            found["second_coupler"] = found["second_radio_coupler"] = _second_port(part)
        elif role == "switch":
            found["second_switch"] = _second_port(part)
    return found


def _second_port(part: Accessory | Figure) -> Accessory | Figure:
    return replace(part, insertion_loss_db=part.standby_loss_db) if isinstance(part, Accessory) else part


def _at(request: LinkRequest, leg: Leg, elements: Elements) -> Elements:
    if "branching" not in leg.steps:
        return elements
    return {"branching": Figure(request.site(leg.site).branching_loss_db or 0.0, MAKERS)}


def _passes_db(leg: Leg, elements: Elements, frequency_ghz: float) -> float:
    return sum([count * elements[step].loss(frequency_ghz) for step, count in leg.steps.items() if step != "feeder"])


def runs_of(request: LinkRequest, equipment: Equipment) -> dict[Place, list[Term]]:
    return {place: run_terms(request, place, equipment.lines.get(place), equipment) for place in equipment.places}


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


def losses_of(terms: Iterable[Term], frequency_ghz: FloatOrArray, stations_db: float = 0.0) -> Losses[FloatOrArray]:
    """Of some terms, with what the stations are already known to lose."""
    feeder = accessory = 0.0 * frequency_ghz
    branching = feeder + stations_db
    for term in terms:
        loss = term.quantity * term.element.loss(frequency_ghz)
        if term.share == "branching":
            branching = branching + loss
        elif term.share == "feeder":
            feeder = feeder + loss
        else:
            accessory = accessory + loss
    return Losses(feeder, branching, accessory, feeder + branching + accessory)
