"""The pieces that complete a run: its connectors, its pressure window and its flexible twist."""

from dataclasses import replace

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, AssumedLoss
from calculations.design.runs.pieces import AccessoryPiece, FeederPiece, Piece
from calculations.design.selection.accessories import TYPICAL, list_accessories, pick_accessory
from calculations.design.selection.rules.accessories import AccessoryRequirements
from feedline.i18n.text import Text

# The catalog's general pieces, by slug. They fit nothing in particular, so they lend their loss and are not billed.
# If a catalog lacks one, the loss here is used, which is that of the shipped part.
STAND_INS = {
    "coax-connector": AssumedLoss(0.0, TYPICAL, Text("Coaxial connector"), db_per_sqrt_ghz=0.05),
    "elliptical-connector": AssumedLoss(0.01, TYPICAL, Text("Waveguide connector")),
    "pressure-window": AssumedLoss(0.2, TYPICAL, Text("Pressure window")),
    "flex-twist": AssumedLoss(0.15, TYPICAL, Text("Flexible twist")),
}


def terminate_feeder(catalog: Catalog, requirements: AccessoryRequirements, feeder: FeederPiece) -> list[Piece]:
    """The feeder with its terminations, from the radio to the antenna."""
    requirements = replace(requirements, lines=[feeder.line])
    # A waveguide size alone does not say which line a connector takes, so it must list the lines that it fits.
    connectors = [part for part in list_accessories(catalog, "connector") if part.fits]
    if feeder.line.is_cable:
        connector = AccessoryPiece("connector", _pick_or_assume(catalog, connectors, "coax-connector", requirements))
        return [connector, feeder, connector]

    windows = _list_specific(catalog, "window")
    twists = _list_specific(catalog, "flex")
    connector = AccessoryPiece("connector", _pick_or_assume(catalog, connectors, "elliptical-connector", requirements))
    window = AccessoryPiece("window", _pick_or_assume(catalog, windows, "pressure-window", requirements))
    twist = AccessoryPiece("flex", _pick_or_assume(catalog, twists, "flex-twist", requirements))
    return [window, connector, feeder, connector, twist]


def select_lone_twist(catalog: Catalog, requirements: AccessoryRequirements, length_m: float) -> AccessoryPiece:
    """The flexible twist that makes a short run on its own."""
    length_mm = round(length_m * 1000, 6)
    long_enough = [part for part in _list_specific(catalog, "flex") if (part.length_mm or 0) >= length_mm]
    requirements = replace(requirements, lines=[None])
    return AccessoryPiece("flex", _pick_or_assume(catalog, long_enough, "flex-twist", requirements))


def _list_specific(catalog: Catalog, kind: str) -> list[Accessory]:
    return [part for part in list_accessories(catalog, kind) if part.says_what_it_fits]


def _pick_or_assume(
    catalog: Catalog, parts: list[Accessory], stand_in_slug: str, requirements: AccessoryRequirements
) -> Accessory | AssumedLoss:
    """If no part suits, the stand-in's loss is assumed, or that of the nearest part for a lower band if that is more.

    Smaller guide loses more, so the real piece cannot be expected to do better than the one for the lower band.
    """
    part = pick_accessory(parts, requirements)
    if part:
        return part

    frequency_ghz = requirements.ranking_ghz
    stand_in = _find_stand_in(catalog, stand_in_slug)
    lower = _find_nearest_below(parts, frequency_ghz)
    if lower is None:
        return stand_in
    lower_loss_db = lower.loss(lower.high_ghz)
    if lower_loss_db <= stand_in.loss(frequency_ghz):
        return stand_in
    source = Text("No part in the catalog fits. This is “{name}”, for a lower band: expect more.", name=lower.name)
    return AssumedLoss(lower_loss_db, source, stand_in.name)


def _find_stand_in(catalog: Catalog, slug: str) -> AssumedLoss:
    part = catalog.accessories.get(slug)
    if part is None:
        return STAND_INS[slug]
    source = Text("No part in the catalog fits, so “{name}” stands in. {source}", name=part.name, source=part.source)
    return AssumedLoss(part.insertion_loss_db, source, STAND_INS[slug].name, part.loss_db_per_sqrt_ghz)


def _find_nearest_below(parts: list[Accessory], frequency_ghz: float) -> Accessory | None:
    """The waveguide part whose band ends nearest below a frequency. Among equals, the one that loses least."""
    current = [part for part in parts if part.waveguide_size and not part.discontinued]
    below = [part for part in current if part.high_ghz < frequency_ghz]
    return min(below, key=lambda part: (-part.high_ghz, part.loss(part.high_ghz)), default=None)
