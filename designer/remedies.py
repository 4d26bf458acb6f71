"""When nothing fits: the smallest changes to the request that do give an answer. Each has been tried."""

from collections.abc import Iterator

from calculations.api.requests import FEEDER_KINDS, read_link
from calculations.design.catalog import Catalog
from calculations.design.objections import pool_of
from calculations.design.plan import Plan, plan_link
from calculations.labels import LABELS, NAMED_PARTS
from designer.forms import Link
from feedline.faults import Refusal
from feedline.text import Text

LIMITS = ["strict", "max_feeder_loss_db", "min_return_loss_db", "min_isolation_db", "channel_bandwidth_mhz"]
LIMITS += ["feeder_manufacturer", "impedance_ohm", "return_frequency_ghz", "accessories", *NAMED_PARTS]


def remedies(catalog: Catalog, link: Link) -> Iterator[tuple[Text, Link, Plan]]:
    for description, changed in _candidates(catalog, link):
        try:
            yield description, changed, plan_link(catalog, read_link(changed))
        except Refusal:
            continue


def _candidates(catalog: Catalog, link: Link) -> Iterator[tuple[Text, Link]]:
    given = [name for name in LIMITS if name in link]
    for name in given:
        yield Text("Leave out “{option}”", option=str(LABELS[name])), {k: v for k, v in link.items() if k != name}
    if len(given) > 1:
        yield Text("Leave out every limit and named part"), {k: v for k, v in link.items() if k not in given}
    yield Text("Allow every kind of feeder, rigid rectangular guide included"), link | {"feeder_kinds": FEEDER_KINDS}
    request = read_link(link)
    for line in catalog.lines.neighbours(request.frequency_ghz, lambda line: pool_of(request).admits(line.traits)):
        edge = line.low_ghz if line.low_ghz > request.frequency_ghz else int(line.high_ghz * 1e6 + 1e-3) / 1e6
        yield Text("Move to {edge:g} GHz", edge=edge), link | {"frequency_ghz": edge}
    yield Text("Mount the radios on the antennas"), link | {"length_a_m": 0, "length_b_m": 0}
