"""The accessories of a design: those that its stations need, those that end its runs, and those that are added."""

import math
from collections.abc import Container, Iterable, Mapping

from calculations.design.equipment import Ends, Equipment, Fitting, Place
from calculations.design.inventory.catalog import Catalog, named
from calculations.design.inventory.parts import Accessory, Figure, Line
from calculations.design.request import Extra, LinkRequest
from calculations.design.selection.rules import ACCESSORY_RULES, ASSUMED, Duty, reason_against
from calculations.design.selection.shortlist import cannot_use
from feedline.faults import Refusal
from feedline.i18n.text import Text

TYPICAL = Text("A typical figure: the catalog has no such part.")
EQUAL_WITHIN_DB = 0.5  # Between the ports of an equal coupler.
# The part that each role takes unless one is named or fits better, and what stands in when the catalog lacks it.
USUAL: dict[Fitting, tuple[str, Figure]] = {
    "switch": ("rf-switch", Figure(0.5, TYPICAL, Text("Transmit switch"))),
    "coupler": ("coupler-equal", Figure(3.5, TYPICAL, Text("Equal coupler"))),
    "omt": ("omt", Figure(0.3, TYPICAL, Text("Orthomode transducer"))),
}
# The catalog's general pieces fit nothing in particular, so only their losses are used. These are the shipped ones'.
STAND_INS = {
    "coax-connector": Figure(0.0, TYPICAL, Text("Coaxial connector"), db_per_sqrt_ghz=0.05),
    "elliptical-connector": Figure(0.01, TYPICAL, Text("Waveguide connector")),
    "pressure-window": Figure(0.2, TYPICAL, Text("Pressure window")),
    "flex-twist": Figure(0.15, TYPICAL, Text("Flexible twist")),
}


def fittings(catalog: Catalog, duty: Duty, needed: Container[str]) -> dict[Fitting, Accessory | Figure]:
    found: dict[Fitting, Accessory | Figure] = {}
    for role in USUAL:
        if slug := getattr(duty.request, role):
            part = named(catalog.accessories, slug, role)
            if part.kind != role:
                raise Refusal.of(role, "wrong_kind", Text("{name} is another kind of accessory.", name=part.name))
            if role in needed or (role == "coupler" and "tree_coupler" in needed and _is_equal(part)):
                found[role] = _checked(part, role, duty)
        elif role in needed:
            found[role] = _usual(catalog, role, duty)
    if "tree_coupler" in needed:
        pair = found.get("coupler")
        found["tree_coupler"] = pair if pair and _is_equal(pair) else _usual(catalog, "coupler", duty)
    return found


def _is_equal(part: Accessory | Figure) -> bool:
    return isinstance(part, Figure) or abs(part.standby_loss_db - part.insertion_loss_db) <= EQUAL_WITHIN_DB


def _usual(catalog: Catalog, role: Fitting, duty: Duty) -> Accessory | Figure:
    slug, stand_in = USUAL[role]
    sized = (part for part in _of_kind(catalog, role) if part.waveguide_size and (role != "coupler" or _is_equal(part)))
    general = (part for part in _of_kind(catalog, role) if part.slug == slug)
    return _best(sized, duty) or _best(general, duty) or stand_in


def ends(catalog: Catalog, duty: Duty, line: Line | None, length_m: float) -> Ends:
    """A run with a length but no line is one flexible twist."""
    duty = duty._replace(feeders=[line])

    def piece(kind: str, stand_in: str, least_mm: float = 0) -> Accessory | Figure:
        # A waveguide size alone does not say which line a connector takes.
        fitting = (p for p in _of_kind(catalog, kind) if (p.fits if kind == "connector" else p.says_what_it_fits))
        long_enough = [part for part in fitting if (part.length_mm or 0) >= least_mm]
        return _best(long_enough, duty) or _at_least(_stand_in(catalog, stand_in), long_enough, duty)

    if not line:
        return Ends(flex=piece("flex", "flex-twist", round(length_m * 1000, 6)) if length_m else None)
    if line.is_cable:
        return Ends(connector=piece("connector", "coax-connector"))
    connector = piece("connector", "elliptical-connector")
    return Ends(connector, window=piece("window", "pressure-window"), flex=piece("flex", "flex-twist"))


def _of_kind(catalog: Catalog, kind: str) -> Iterable[Accessory]:
    return (part for part in catalog.accessories.values() if part.kind == kind)


def _best(parts: Iterable[Accessory], duty: Duty) -> Accessory | None:
    """The shortest, and then one with published figures and the least loss. A strict request puts the figures first."""

    def rank(part: Accessory) -> tuple[bool, float, bool, float]:
        loss = part.loss(duty.carriers[0].centre_ghz)
        return part.estimated and duty.request.strict, part.length_mm or math.inf, part.estimated, loss

    sized = (part for part in parts if part.waveguide_size in ("", duty.waveguide_size))
    return next((part for part in sorted(sized, key=rank) if not reason_against(part, ACCESSORY_RULES, duty)), None)


def _stand_in(catalog: Catalog, slug: str) -> Figure:
    if not (part := catalog.accessories.get(slug)):
        return STAND_INS[slug]
    source = Text("No part in the catalog fits, so “{name}” stands in. {source}", name=part.name, source=part.source)
    return Figure(part.insertion_loss_db, source, STAND_INS[slug].name, part.loss_db_per_sqrt_ghz)


def _at_least(stand_in: Figure, others: list[Accessory], duty: Duty) -> Figure:
    """Smaller guide loses more, so a piece is not assumed to lose less than the catalog's for the next band down."""
    at = duty.carriers[0].centre_ghz
    below = [part for part in others if part.waveguide_size and part.high_ghz < at and not part.discontinued]
    nearest = min(below, key=lambda part: (-part.high_ghz, part.loss(part.high_ghz)), default=None)
    if not nearest or (loss := nearest.loss(nearest.high_ghz)) <= stand_in.loss(at):
        return stand_in
    source = Text("No part in the catalog fits. This is “{name}”, for a lower band: expect more.", name=nearest.name)
    return Figure(loss, source, stand_in.name)


def extras(catalog: Catalog, duty: Duty) -> list[tuple[Accessory, Extra]]:
    """Whether each fits its feeder is checked once that is chosen."""
    return [
        (_checked(named(catalog.accessories, extra.slug, _field(index)), _field(index), duty), extra)
        for index, extra in enumerate(duty.request.accessories)
    ]


def check_extras(duty: Duty, added: list[tuple[Accessory, Extra]], lines: Mapping[Place, Line | None]) -> None:
    for index, (part, extra) in enumerate(added):
        _checked(part, _field(index), duty._replace(feeders=[line for at, line in lines.items() if extra.is_at(at[0])]))


def _field(index: int) -> str:
    return f"accessories[{index}].slug"


def _checked(part: Accessory, field: str, duty: Duty) -> Accessory:
    if reason := reason_against(part, ACCESSORY_RULES, duty._replace(named=True)):
        raise cannot_use(field, part.name, reason)
    return part


def refuse_estimates(request: LinkRequest, equipment: Equipment) -> None:
    """For a strict request. The textbook's count has no switch, coupler or OMT."""
    counted = [(_field(index), part) for index, (part, _) in enumerate(equipment.extras)]
    fitted = equipment.fittings.items() if request.method == "signal_path" else ()
    ending = [("terminations", piece) for pieces in equipment.ends.values() for piece in pieces if piece]
    for field, part in [*counted, *fitted, *ending]:
        if isinstance(part, Figure) or part.estimated:
            raise cannot_use(field.removeprefix("tree_"), part.name, ASSUMED)
