"""What to buy for both sites and both directions: the parts of the station, not the passes through them."""

from collections import Counter
from functools import lru_cache

from calculations.design.answers import BillLine, Site
from calculations.design.budget import LABELS
from calculations.design.parts import Part
from calculations.design.plan import Plan
from calculations.design.station import Layout, build
from feedline.text import Text

NOT_IN_CATALOG = Text("Not in the catalog: source it separately.")
NOTES = {
    "filter": Text("One for each transmitter and receiver, tuned to its channel."),
    "band_filter": Text("Its loss is taken from the channel filter. It must pass every channel: check its width."),
}
NAMES = LABELS | {"load": Text("Matched load")}
ORDER = ["filter", "band_filter", "circulator", "load", "switch", "coupler", "omt"]


def bill_of(plan: Plan) -> list[BillLine]:
    go, back = plan.directions[0].filter, plan.directions[-1].filter
    feeders = 1 + plan.layout.cross_polar
    length_a, length_b = plan.request.lengths
    lines = [_line("feeder", plan.feeder, feeders * length_a, feeders * length_b)] if plan.feeder else []
    lines += _branching(plan.layout, go, back, plan.circulator, *plan.fittings.items())
    for part in dict.fromkeys(part for part, _ in plan.extras):
        wanted = [extra for other, extra in plan.extras if other is part]
        counts = (feeders * sum(extra.quantity for extra in wanted if extra.is_at(site)) for site in "ab")
        lines.append(_line("accessory", part, *counts))
    return lines


@lru_cache(maxsize=2048)
def _branching(
    layout: Layout, go: Part | None, back: Part | None, circulator: Part | None, *fittings: tuple[str, Part]
) -> tuple[BillLine, ...]:
    """Counts each station's nodes. A sends on the go frequency and receives on the return one."""
    parts = {"circulator": circulator, **dict(fittings)}

    def count(site: Site) -> Counter[tuple[str, Part | None]]:
        return Counter(
            (
                node.kind,
                (go if (node.arm == "tx") == (site == "a") else back) if node.kind in NOTES else parts.get(node.kind),
            )
            for node in build(layout, site).nodes
        )

    at_a, at_b = count("a"), count("b")
    return tuple(_line(*key, at_a[key], at_b[key]) for role in ORDER for key in at_a | at_b if key[0] == role)


def _line(role: str, part: Part | None, at_a: float, at_b: float) -> BillLine:
    slug = (part.slug or None) if part else None
    name, maker = (part.name, part.manufacturer) if part else (NAMES[role], "")
    note = NOTES.get(role, "") if slug else NOT_IN_CATALOG
    return BillLine(role, slug, name, maker, at_a + at_b, "m" if role == "feeder" else "each", at_a, at_b, note)
