"""The loss that is assumed for a piece of a run that the catalog has no part for."""

from collections.abc import Sequence

from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, AssumedLoss
from calculations.design.inventory.practice import KitRules
from calculations.design.selection.accessories import TYPICAL
from feedline.i18n.text import Text
from feedline.rf.ports import CoaxPort, Port

# The catalog's general pieces, by slug. They fit nothing in particular, so they lend their loss and are not billed.
# If a catalog lacks one, the loss here is used, which is that of the shipped part.
STAND_INS = {
    "coax-connector": AssumedLoss(0.0, TYPICAL, Text("Coaxial connector"), db_per_sqrt_ghz=0.05),
    "elliptical-connector": AssumedLoss(0.01, TYPICAL, Text("Waveguide connector")),
    "pressure-window": AssumedLoss(0.2, TYPICAL, Text("Pressure window")),
    "flex-twist": AssumedLoss(0.15, TYPICAL, Text("Flexible twist")),
    "coax-adapter": AssumedLoss(0.25, TYPICAL, Text("Waveguide-to-coax adapter")),
}
WAVEGUIDE_ADAPTER = AssumedLoss(
    0.05, Text("Our own assumption, for a short piece that joins two flanges or sizes."), Text("Waveguide adapter")
)


def find_stand_in(catalog: Catalog, slug: str) -> AssumedLoss:
    part = catalog.accessories.get(slug)
    if part is None:
        return STAND_INS[slug]
    source = Text("No part in the catalog fits, so “{name}” stands in. {source}", name=part.name, source=part.source)
    return AssumedLoss(part.insertion_loss_db, source, STAND_INS[slug].name, part.loss_db_per_sqrt_ghz)


def assume_loss(catalog: Catalog, parts: Sequence[Accessory], stand_in_slug: str, frequency_ghz: float) -> AssumedLoss:
    """The stand-in's loss, or that of the nearest of `parts` for a lower band if that is more.

    Smaller guide loses more, so the real piece cannot be expected to do better than the one for the lower band.
    """
    stand_in = find_stand_in(catalog, stand_in_slug)
    lower = _find_nearest_below(parts, frequency_ghz)
    if lower is None:
        return stand_in
    lower_loss_db = lower.loss(lower.high_ghz)
    if lower_loss_db <= stand_in.loss(frequency_ghz):
        return stand_in
    source = Text("No part in the catalog fits. This is “{name}”, for a lower band: expect more.", name=lower.name)
    return AssumedLoss(lower_loss_db, source, stand_in.name)


def assume_twist_by_the_metre(model: Accessory, length_m: float, is_for_lower_band: bool) -> AssumedLoss:
    """A twist that is made to order, at the loss per metre of a shorter one."""
    assert model.length_mm
    scale = length_m * 1000 / model.length_mm
    source = Text("Made to order, at the loss per metre of “{name}”.", name=model.name)
    if is_for_lower_band:
        source = Text("{note} {more}", note=source, more=Text("That is for a lower band: expect more."))
    name = STAND_INS["flex-twist"].name
    return AssumedLoss(model.insertion_loss_db * scale, source, name, model.loss_db_per_sqrt_ghz * scale)


def assume_adapter(catalog: Catalog, one: Port, other: Port) -> AssumedLoss:
    coaxial_ends = [port for port in (one, other) if isinstance(port, CoaxPort)]
    if len(coaxial_ends) == 1:
        return find_stand_in(catalog, "coax-adapter")
    if not coaxial_ends:
        return WAVEGUIDE_ADAPTER
    connector = find_stand_in(catalog, "coax-connector")
    source = Text("Our own assumption: it loses as much as a coaxial connector.")
    return AssumedLoss(connector.loss_db, source, Text("Coaxial adapter"), connector.db_per_sqrt_ghz)


def assume_arrestor(kit: KitRules) -> AssumedLoss:
    return AssumedLoss(kit.arrestor_loss_db, Text("The practice's estimate."), Text("Surge arrestor"))


def list_nearest_below(parts: Sequence[Accessory], frequency_ghz: float) -> list[Accessory]:
    """The current waveguide parts whose band ends nearest below a frequency."""
    current = [part for part in parts if part.waveguide_size and not part.discontinued]
    below = [part for part in current if part.high_ghz < frequency_ghz]
    highest_ghz = max([part.high_ghz for part in below], default=0)
    return [part for part in below if part.high_ghz == highest_ghz]


def _find_nearest_below(parts: Sequence[Accessory], frequency_ghz: float) -> Accessory | None:
    """Among equals, the one that loses least."""
    return min(list_nearest_below(parts, frequency_ghz), key=lambda part: part.loss(part.high_ghz), default=None)
