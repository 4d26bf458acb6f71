"""The accessories of a design: those that its station needs, and those that the request adds."""

import math
from typing import Any

from calculations.design import objections
from calculations.design.answers import Notice
from calculations.design.catalog import Catalog, named
from calculations.design.parts import Accessory
from calculations.design.request import Extra, LinkRequest
from calculations.design.selection import cannot_use
from feedline.faults import NoAnswer, Refusal
from feedline.text import Text

STAND_IN = Text("A typical figure: the catalog has no such part.")
# The part that each role takes unless one is named, and the loss that stands in when the catalog lacks it.
DEFAULTS = {
    "switch": ("rf-switch", Text("Transmit switch"), 0.5),
    "coupler": ("coupler-equal", Text("Receive coupler"), 3.5),
    "omt": ("omt", Text("Orthomode transducer"), 0.3),
}
ASSUMED = Notice("estimate", Text("Its loss is an estimate, and the request is strict."))


def station_fittings(catalog: Catalog, request: LinkRequest) -> dict[str, Accessory]:
    """The switch, coupler and OMT that the station has, by role."""
    needed = {"switch", "coupler"} if request.protection == "hot_standby" else {"omt"} if request.cross_polar else ()
    found = {}
    for role, (default, name, loss) in DEFAULTS.items():
        if slug := getattr(request, role):
            part = named(catalog.accessories, slug, role)
            if part.kind != role:
                raise Refusal.of(role, "wrong_kind", Text("{name} is another kind of accessory.", name=part.name))
        elif role not in needed:
            continue
        else:
            part = Accessory("", name, "", STAND_IN, "", "", False, 0.0, math.inf, role, loss, loss, 0.0, True)
            usual = catalog.accessories.get(default)
            if usual and usual.kind == role and not usual.discontinued and all(map(usual.covers, request.frequencies)):
                part = usual
        if role in needed:
            found[role] = _checked(part, role, request, counts=request.method == "signal_path")
    return found


def extras(catalog: Catalog, request: LinkRequest) -> list[tuple[Accessory, Extra]]:
    found = []
    for index, extra in enumerate(request.accessories):
        field = f"accessories[{index}].slug"
        found.append((_checked(named(catalog.accessories, extra.slug, field), field, request), extra))
    return found


def _checked(part: Accessory, field: str, request: LinkRequest, counts: bool = True) -> Accessory:
    if not all(map(part.covers, request.frequencies)):
        raise NoAnswer([cannot_use(field, part, objections.outside_band(part))])
    if request.strict and part.estimated and counts:
        raise NoAnswer([cannot_use(field, part, ASSUMED)])
    return part


def unit_losses(fittings: dict[str, Accessory], frequency_ghz: Any) -> dict[str, Any]:
    return {
        f"{role}_standby" if standby else role: part.loss(frequency_ghz, standby)
        for role, part in fittings.items()
        for standby in (False, True)
    }


def extras_loss(added: list[tuple[Accessory, Extra]], frequency_ghz: Any) -> Any:
    return sum((part.loss(frequency_ghz) * e.quantity * (2 if e.site == "both" else 1) for part, e in added), 0.0)
