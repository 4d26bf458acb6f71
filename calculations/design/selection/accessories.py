"""The accessories of a design: those that its stations need, and those that the request adds."""

from collections.abc import Container

from calculations.design.answers import Notice
from calculations.design.catalog import Catalog, named
from calculations.design.equipment import Fitting
from calculations.design.parts import Accessory, Figure
from calculations.design.request import Extra
from calculations.design.selection.rules import ACCESSORY_RULES, Duty, reason_against
from calculations.design.selection.shortlist import cannot_use
from feedline.faults import Refusal
from feedline.text import Text

TYPICAL = Text("A typical figure: the catalog has no such part.")
ASSUMED = Notice("estimate", Text("Its loss is an estimate, and the request is strict."))
# The part that each role takes unless one is named, and what stands in when the catalog lacks it.
USUAL: dict[Fitting, tuple[str, Figure]] = {
    "switch": ("rf-switch", Figure(0.5, TYPICAL, Text("Transmit switch"))),
    "coupler": ("coupler-equal", Figure(3.5, TYPICAL, Text("Receive coupler"))),
    "omt": ("omt", Figure(0.3, TYPICAL, Text("Orthomode transducer"))),
}


def fittings(catalog: Catalog, duty: Duty, needed: Container[str]) -> dict[Fitting, Accessory | Figure]:
    found: dict[Fitting, Accessory | Figure] = {}
    for role, (usual, stand_in) in USUAL.items():
        if slug := getattr(duty.request, role):
            part = named(catalog.accessories, slug, role)
            if part.kind != role:
                raise Refusal.of(role, "wrong_kind", Text("{name} is another kind of accessory.", name=part.name))
            if role in needed:
                found[role] = _in_band(part, role, duty)
        elif role in needed:
            own = catalog.accessories.get(usual)
            found[role] = (
                own if own and own.kind == role and not reason_against(own, ACCESSORY_RULES, duty) else stand_in
            )
        if role in found and duty.request.method == "signal_path":
            _refuse_if_strict(found[role], role, duty)
    return found


def extras(catalog: Catalog, duty: Duty) -> list[tuple[Accessory, Extra]]:
    found = []
    for index, extra in enumerate(duty.request.accessories):
        field = f"accessories[{index}].slug"
        found.append((_in_band(named(catalog.accessories, extra.slug, field), field, duty), extra))
        _refuse_if_strict(found[-1][0], field, duty)
    return found


def _in_band(part: Accessory, field: str, duty: Duty) -> Accessory:
    if reason := reason_against(part, ACCESSORY_RULES, duty._replace(named=True)):
        raise cannot_use(field, part.name, reason)
    return part


def _refuse_if_strict(part: Accessory | Figure, field: str, duty: Duty) -> None:
    if duty.request.strict and part.provenance(duty.carriers[0].centre_ghz)[0] == "estimate":
        raise cannot_use(field, part.name, ASSUMED)
