"""What a path loses inside the two stations. Each step that it meets is matched with the element that has its loss."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from calculations.design.answers import Polarisation
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import Accessory, AssumedLoss
from calculations.design.outline import LinkOutline
from calculations.design.request import DEFAULT_REFLECTION_LOSS_DB, LinkRequest
from calculations.design.runs.terms import Element
from calculations.design.selection.selected import BranchingParts, ChainDirection
from calculations.design.station.paths import Leg, Path
from calculations.design.station.tracing import Step
from feedline.i18n.text import Text

GIVEN = Text("Given in the request.")
FROM_MAKER = Text("The radio maker's figure, given in the request.")
ASSUMED_REFLECTION = AssumedLoss(DEFAULT_REFLECTION_LOSS_DB, Text("An assumed stop-band VSWR of 100."))


@dataclass(slots=True)
class LegBranching:
    """One station's share of a path, without its run."""

    leg: Leg
    elements: Mapping[Step, Element]
    loss_db: float


@dataclass(slots=True)
class PathBranching:
    path: Path
    carrier: Carrier
    polarisation: Polarisation | None  # None if the link is on one that the request does not state.
    sending: LegBranching
    receiving: LegBranching

    @property
    def loss_db(self) -> float:
        return self.sending.loss_db + self.receiving.loss_db


def compute_branching(outline: LinkOutline, parts: BranchingParts, paths: Iterable[Path]) -> list[PathBranching]:
    """Each path at its own frequency."""
    request = outline.request
    shared_elements = _find_shared_elements(request, parts)
    results = []
    for path in paths:
        sender = path.sending.site
        carrier = outline.channels.carrier(sender, path.transmitter.signal)
        elements = shared_elements.copy()
        channel_filter = parts.filters.get(carrier)
        if channel_filter:
            elements["filter"] = channel_filter
        band_filter = parts.band_filters.get(ChainDirection(sender, path.transmitter.chain))
        if band_filter:
            elements["band_filter"] = band_filter
        sending = _compute_leg(request, path.sending, elements, carrier.centre_ghz)
        receiving = _compute_leg(request, path.receiving, elements, carrier.centre_ghz)
        polarisation = outline.polarisation(path.transmitter.chain)
        results.append(PathBranching(path, carrier, polarisation, sending, receiving))
    return results


def _find_shared_elements(request: LinkRequest, parts: BranchingParts) -> dict[Step, Element]:
    """The element of each step that is the same on every channel. `tracing.Step` explains the steps."""
    elements: dict[Step, Element] = {"reflection": ASSUMED_REFLECTION}
    if request.reflection_loss_db is not None:
        elements["reflection"] = AssumedLoss(request.reflection_loss_db, GIVEN)
    if parts.circulator:
        elements["circulator"] = parts.circulator
        elements["duplexer"] = parts.circulator
        elements["isolator"] = parts.circulator
    for role, part in parts.fittings.items():
        elements[role] = part
        if role == "switch":
            elements["second_switch"] = _through_second_port(part)
        elif role == "coupler":
            elements["radio_coupler"] = part
            elements["second_coupler"] = elements["second_radio_coupler"] = _through_second_port(part)
    return elements


def _through_second_port(part: Accessory | AssumedLoss) -> Accessory | AssumedLoss:
    if isinstance(part, AssumedLoss):
        return part
    return replace(part, insertion_loss_db=part.standby_loss_db)


def _compute_leg(
    request: LinkRequest, leg: Leg, elements: Mapping[Step, Element], frequency_ghz: float
) -> LegBranching:
    if "branching" in leg.steps:  # The maker's figure for this site stands for the whole station.
        elements = {"branching": AssumedLoss(request.site(leg.site).branching_loss_db or 0.0, FROM_MAKER)}
    loss_db = 0.0
    for step, count in leg.steps.items():
        if step != "feeder":
            loss_db += count * elements[step].loss(frequency_ghz)
    return LegBranching(leg, elements, loss_db)
