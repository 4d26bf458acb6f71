"""The fittings: the accessories that the stations' wiring has places for. They are the switch, couplers and OMT."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Literal, NamedTuple

from calculations.design.inventory.catalog import Catalog, look_up
from calculations.design.inventory.parts import Accessory, AssumedLoss
from calculations.design.outline import LinkOutline
from calculations.design.selection.accessories import (
    TYPICAL,
    accessory_requirements,
    check_named_accessory,
    list_accessories,
    pick_accessory,
)
from calculations.design.selection.rules.accessories import AccessoryRequirements
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.ports import WaveguidePort

FittingRole = Literal["switch", "coupler", "tree_coupler", "omt"]
Fittings = Mapping[FittingRole, Accessory | AssumedLoss]

EQUAL_WITHIN_DB = 0.5  # Between the two ports of an equal coupler.


class DefaultFitting(NamedTuple):
    slug: str  # Of the general part, which is used unless one is made for the station's waveguide size.
    stand_in: AssumedLoss  # For a catalog that has neither.


# By role. A request names a part for the role in the field of the same name.
DEFAULT_FITTINGS: dict[FittingRole, DefaultFitting] = {
    "switch": DefaultFitting("rf-switch", AssumedLoss(0.5, TYPICAL, Text("Transmit switch"))),
    "coupler": DefaultFitting("coupler-equal", AssumedLoss(3.5, TYPICAL, Text("Equal coupler"))),
    "omt": DefaultFitting("omt", AssumedLoss(0.3, TYPICAL, Text("Orthomode transducer"))),
}


def select_fittings(catalog: Catalog, outline: LinkOutline) -> Fittings:
    """A part for each role that the stations have. A named part that they have no use for is left out."""
    needed = outline.hop.roles
    fittings: dict[FittingRole, Accessory | AssumedLoss] = {}
    for role in DEFAULT_FITTINGS:
        slug = getattr(outline.request, role)
        if slug:
            part = _look_up_fitting(catalog, slug, role)
            can_make_the_tree = "tree_coupler" in needed and _is_equal_coupler(part)
            if role in needed or can_make_the_tree:
                check_named_accessory(part, role, _build_requirements(outline, role))
                fittings[role] = part
        elif role in needed:
            fittings[role] = _pick_default(catalog, role, _build_requirements(outline, role))

    if "tree_coupler" in needed:
        coupler = fittings.get("coupler")
        if coupler is None or not _is_equal_coupler(coupler):
            coupler = _pick_default(catalog, "coupler", _build_requirements(outline, "coupler"))
        fittings["tree_coupler"] = coupler
    return fittings


def _build_requirements(outline: LinkOutline, role: FittingRole) -> AccessoryRequirements:
    """An OMT is where a run ends. The other fittings are on the radios' side of it."""
    ports = []
    for site, station in outline.hop.stations.items():
        given = outline.interface.at(site)
        port = given.antenna if role == "omt" else given.radio
        if port and any(node.kind == role for node in station.node_counts):
            ports.append(port)
    requirements = replace(accessory_requirements(outline), ports=ports)
    if ports and isinstance(ports[0], WaveguidePort):
        return replace(requirements, waveguide_size=ports[0].size)
    return requirements


def _look_up_fitting(catalog: Catalog, slug: str, role: FittingRole) -> Accessory:
    part = look_up(catalog.accessories, slug, role)
    if part.kind != role:
        raise Refusal.of(role, "wrong_kind", Text("{name} is another kind of accessory.", name=part.name))
    return part


def _is_equal_coupler(part: Accessory | AssumedLoss) -> bool:
    if isinstance(part, AssumedLoss):
        return True  # The only coupler that is ever assumed is an equal one.
    return part.kind == "coupler" and abs(part.standby_loss_db - part.insertion_loss_db) <= EQUAL_WITHIN_DB


def _pick_default(catalog: Catalog, role: FittingRole, requirements: AccessoryRequirements) -> Accessory | AssumedLoss:
    default = DEFAULT_FITTINGS[role]
    parts = list_accessories(catalog, role)
    # A part that states only its ports is known to fit only if the request gives the stations' ports.
    sized = [part for part in parts if part.waveguide_size or (part.ports and requirements.ports)]
    if role == "coupler":
        sized = [part for part in sized if _is_equal_coupler(part)]
    general = [part for part in parts if part.slug == default.slug]
    return pick_accessory(sized, requirements) or pick_accessory(general, requirements) or default.stand_in
