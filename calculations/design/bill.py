"""What to buy for both sites and both directions: the parts of the stations, not the passes through them."""

from collections import Counter

from calculations.design.answers import BillLine, Site
from calculations.design.budget import LABELS
from calculations.design.channels import Channels
from calculations.design.equipment import Equipment
from calculations.design.parts import Figure, Part
from calculations.design.request import LinkRequest
from calculations.design.station.paths import Hop
from calculations.design.station.wiring import Node
from feedline.text import Text

NOT_IN_CATALOG = Text("Not in the catalog: source it separately.")
NOTES = {
    "filter": Text("One for each transmitter and receiver, tuned to its channel."),
    "band_filter": Text("Its loss is taken from the channel filter. It must pass every channel: check its width."),
}
ORDER = ["feeder", "filter", "band_filter", "circulator", "load", "switch", "coupler", "omt", "accessory"]


def part_at(node: Node, site: Site, channels: Channels, equipment: Equipment) -> Part | Figure | None:
    match node.kind:
        case "filter" | "band_filter":
            return equipment.filters[channels.carrier("a" if (node.arm == "tx") == (site == "a") else "b")]
        case "circulator":
            return equipment.circulator
        case "feeder":
            return equipment.feeder
        case "switch" | "coupler" | "omt":
            return equipment.fittings[node.kind]
    return None


def bill_of(request: LinkRequest, channels: Channels, hop: Hop, equipment: Equipment) -> list[BillLine]:
    counts: dict[tuple[str, Part | Figure | None], dict[Site, float]] = {}

    def add(role: str, part: Part | Figure | None, site: Site, quantity: float) -> None:
        counts.setdefault((role, part), {"a": 0, "b": 0})[site] += quantity

    for site, station in hop.stations.items():
        for node, count in Counter(Node(node.kind, arm=node.arm) for node in station.nodes).items():
            if node.kind == "feeder":
                if equipment.feeder:
                    add("feeder", equipment.feeder, site, count * request.lengths[site == "b"])
                for part, extra in equipment.extras:
                    add("accessory", part, site, count * extra.quantity * extra.is_at(site))
            elif node.kind in ORDER:
                add(node.kind, part_at(node, site, channels, equipment), site, count)
    return sorted(
        (_line(*key, at["a"], at["b"]) for key, at in counts.items()), key=lambda line: ORDER.index(line.role)
    )


def _line(role: str, part: Part | Figure | None, at_a: float, at_b: float) -> BillLine:
    listed = isinstance(part, Part)
    return BillLine(
        role=role,
        part=(part.slug or None) if part else None,
        name=(part and part.name) or LABELS[role],
        manufacturer=part.manufacturer if part else "",
        quantity=at_a + at_b,
        unit="m" if role == "feeder" else "each",
        site_a=at_a,
        site_b=at_b,
        note=NOTES.get(role, "") if listed else NOT_IN_CATALOG,
    )
