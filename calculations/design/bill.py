"""What to buy for both sites and both directions: the parts of the station, not the passes through them."""

from collections import Counter
from functools import cache

from calculations.design.answers import BillLine
from calculations.design.parts import Part
from calculations.design.plan import Plan
from calculations.design.station import Layout, build
from feedline.text import Text

NOT_IN_CATALOG = Text("Not in the catalog: source it separately.")
NOTES = {
    "filter": Text("One for each transmitter and receiver, tuned to its channel."),
    "band_filter": Text("Its loss is taken from the channel filter. It must pass every channel: check its width."),
}
NAMES = {
    "filter": Text("Filter"),
    "band_filter": Text("Band filter"),
    "circulator": Text("Circulator"),
    "load": Text("Matched load"),
}
ORDER = ["feeder", "filter", "band_filter", "circulator", "load", "switch", "coupler", "omt"]


@cache
def counts_of(layout: Layout) -> tuple[tuple[str, str, int], ...]:
    """How many of each kind one site has in each arm. The two sites differ only in the order of their channels."""
    counts = Counter((node.kind, node.arm if node.kind in NOTES else "") for node in build(layout, "a").nodes)
    return tuple((kind, arm, counts[kind, arm]) for kind in ORDER for arm in ("", "tx", "rx") if counts[kind, arm])


def bill_of(plan: Plan) -> list[BillLine]:
    lines: dict[tuple[str, str | None], BillLine] = {}

    def add(role: str, part: Part | None, at_a: float, at_b: float) -> None:
        slug = (part.slug or None) if part else None
        if (line := lines.get((role, slug))) is None:
            name, maker = (part.name, part.manufacturer) if part else (NAMES[role], "")
            note = NOTES.get(role, "") if slug else NOT_IN_CATALOG
            line = lines[role, slug] = BillLine(
                role, slug, name, maker, 0, "m" if role == "feeder" else "each", 0, 0, note
            )
        line.site_a += at_a
        line.site_b += at_b
        line.quantity += at_a + at_b

    go, back = plan.directions[0].filter, plan.directions[-1].filter
    feeders = 0
    for kind, arm, count in counts_of(plan.layout):
        if kind == "feeder":
            feeders = count
            if plan.feeder:
                add(kind, plan.feeder, *(count * length for length in plan.request.lengths))
        elif arm:  # A sends on the go frequency and receives on the return one.
            add(kind, go if arm == "tx" else back, count, 0)
            add(kind, back if arm == "tx" else go, 0, count)
        else:
            add(kind, plan.circulator if kind == "circulator" else plan.fittings.get(kind), count, count)
    for part, extra in plan.extras:
        add("accessory", part, *(feeders * extra.quantity * (extra.site in (site, "both")) for site in "ab"))
    return list(lines.values())
