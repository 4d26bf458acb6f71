"""How any accessory is picked or checked, and the accessories that a request adds to its runs."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from calculations.design.inventory.catalog import Catalog, look_up
from calculations.design.inventory.parts import Accessory
from calculations.design.outline import LinkOutline
from calculations.design.request import Extra
from calculations.design.runs.pieces import Runs
from calculations.design.selection.refusals import cannot_use
from calculations.design.selection.rules.accessories import ACCESSORY_RULES, AccessoryRequirements
from calculations.design.selection.rules.checking import find_objection
from feedline.faults import Refusal
from feedline.i18n.text import Text

MOST_LISTED_SINGLY = 10  # More of one accessory are one piece with a quantity, so that an answer stays small.
TYPICAL = Text("A typical figure: the catalog has no such part.")


class AddedAccessory(NamedTuple):
    """One entry of a request's `accessories`."""

    part: Accessory
    extra: Extra  # How many, and at which sites.
    field: str  # As a refusal names it.


def accessory_requirements(outline: LinkOutline) -> AccessoryRequirements:
    channels = outline.channels
    return AccessoryRequirements(
        outline.request,
        channels.carriers,
        # The first channel of the lower direction, so that it does not matter which site is A.
        ranking_ghz=min(channels.go[0].centre_ghz, channels.back[0].centre_ghz),
        waveguide_size=outline.interface.size,
    )


def list_accessories(catalog: Catalog, kind: str) -> list[Accessory]:
    return [part for part in catalog.accessories.values() if part.kind == kind]


def pick_accessory(parts: Iterable[Accessory], requirements: AccessoryRequirements) -> Accessory | None:
    return next(rank_suitable_accessories(parts, requirements), None)


def rank_suitable_accessories(parts: Iterable[Accessory], requirements: AccessoryRequirements) -> Iterator[Accessory]:
    """The shortest first. Among equals, one with published figures comes first, and then the lowest loss.

    For a strict request, published figures come before the length.
    """

    def rank(part: Accessory) -> tuple[bool, float, bool, float]:
        would_be_refused = part.estimated and requirements.request.strict
        return would_be_refused, part.length_mm or math.inf, part.estimated, part.loss(requirements.ranking_ghz)

    of_this_size = [part for part in parts if part.waveguide_size in ("", requirements.waveguide_size)]
    for part in sorted(of_this_size, key=rank):
        if not find_objection(part, ACCESSORY_RULES, requirements):
            yield part


def check_named_accessory(part: Accessory, field: str, requirements: AccessoryRequirements) -> None:
    reason = find_objection(part, ACCESSORY_RULES, replace(requirements, is_named=True))
    if reason:
        raise cannot_use(field, part.name, reason)


def find_added_accessories(catalog: Catalog, outline: LinkOutline) -> tuple[AddedAccessory, ...]:
    """Checks their bands and sizes. `check_added_accessories_fit` follows once the feeders are chosen."""
    added = []
    for index, extra in enumerate(outline.request.accessories):
        field = f"accessories[{index}].slug"
        part = look_up(catalog.accessories, extra.slug, field)
        check_named_accessory(part, field, _requirements_for_added(outline, part))
        if part.ports and outline.request.terminations and extra.quantity > MOST_LISTED_SINGLY:
            message = Text("A run takes at most {limit} of a part that states its ports.", limit=MOST_LISTED_SINGLY)
            raise Refusal.of(f"accessories[{index}].quantity", "max_value", message)
        added.append(AddedAccessory(part, extra, field))
    return tuple(added)


def _requirements_for_added(outline: LinkOutline, part: Accessory) -> AccessoryRequirements:
    """The ports can be of several waveguide sizes, and the part may be of any of them."""
    requirements = accessory_requirements(outline)
    ports = outline.interface.a.waveguide_ports + outline.interface.b.waveguide_ports
    if any(port.size == part.waveguide_size for port in ports):
        return replace(requirements, waveguide_size=part.waveguide_size)
    return requirements


def check_added_accessories_fit(outline: LinkOutline, added: Sequence[AddedAccessory], runs: Runs) -> None:
    for accessory in added:
        requirements = _requirements_for_added(outline, accessory.part)
        lines = [runs[place].line for place in sorted(runs) if accessory.extra.is_at(place.site)]
        check_named_accessory(accessory.part, accessory.field, replace(requirements, lines=lines))
